"""Loading a bitstream into a board, with the programmer that its platform names."""

import os
import re
import shutil
import subprocess
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import IO

from amaranth.build.run import LocalBuildProducts

from cheapsine.errors import CheckError, RequestError

from .boards import Board, load_platform


def check_programmer(board: Board) -> None:
    if board.programmer is not None:
        command, project = board.programmer
        # The platforms let a variable of the command's name stand in for it.
        if not shutil.which(os.environ.get(command.upper(), command)):
            raise RequestError(
                f"--program needs {command}, which is not on the PATH; install {project}, "
                "or leave out --program"
            )


def program(board: Board, bitstream: Path) -> None:
    failure = None
    with tempfile.TemporaryFile("w+", errors="replace") as log:
        try:
            with _output_into(log):
                products = LocalBuildProducts(bitstream.parent)
                load_platform(board).toolchain_program(products, bitstream.stem)
        except NotImplementedError:
            raise RequestError(
                f"the board names no programmer; load {bitstream} yourself"
            ) from None
        except OSError as error:
            raise RequestError(
                f"cannot run {error.filename}: {error.strerror}; install it"
            ) from None
        except subprocess.CalledProcessError as error:
            failure = (
                f"{error.cmd[0]} failed with status {error.returncode}; is the board plugged in?"
            )
        log.seek(0)
        printed = log.read()
    # iceprog's status is 0 even if the chip did not take the bitstream.
    if not failure and re.findall(r"cdone: (\w+)", printed)[-1:] == ["low"]:
        failure = "the FPGA did not start, as CDONE stayed low; check the board's jumpers."
    if failure:
        about = f"The bitstream is {bitstream}" + (f"; {board.loading}" if board.loading else "")
        raise CheckError("\n".join([f"{failure} {about}", *printed.splitlines()[-10:]]))


@contextmanager
def _output_into(log: IO[str]) -> Iterator[None]:
    """A platform starts its programmer itself, so the only way to read that is to redirect ours."""
    saved = {stream: os.dup(stream) for stream in (1, 2)}
    try:
        for stream in saved:
            os.dup2(log.fileno(), stream)
        yield
    finally:
        for stream, original in saved.items():
            os.dup2(original, stream)
            os.close(original)
