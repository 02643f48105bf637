"""Reading the user's files, and writing ours, each whole or not at all."""

import codecs
import os
import shutil
import signal
import threading
import uuid
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from ..errors import RequestError

# The suffixes of languages and formats that a file of ours could be taken for.
_SUFFIXES = """
    .v .sv .vh .svh .vhd .vhdl .vho .vht .il .rtlil .blif .edf .edif .fir .scala .bsv .tdf .xci
    .core .c .h .cc .cpp .cxx .hh .hpp .s .py .ipynb .m .rs .go .java .js .ts .cs .jl .sh .tcl .do
    .xdc .sdc .pcf .lpf .ucf .cst .qsf .hex .mem .mif .coe .bin .bit .vcd .fst .ghw .fsdb .wlf
    .json .yaml .yml .toml .xml .csv .html .htm .md .tex .pdf .docx .png .svg .jpg .wav .zip .gz
    """.split()  # noqa: SIM905
_ENDING_SIGNALS = [
    each for each in signal.Signals if each.name in ("SIGTERM", "SIGINT", "SIGHUP", "SIGQUIT")
]


def check_suffix(path: Path, what: str, *ours: str) -> None:
    """Refuse the suffix of another language or format. An unknown one will do."""
    if path.suffix.lower() in set(_SUFFIXES) - set(ours):
        raise RequestError(
            f"cannot write {what} to {path}: {path.suffix} is for another language or format; "
            f"use {' or '.join(ours)}"
        )


def read(path: Path, what: str, most_mib: int) -> bytes:
    try:
        if path.exists() and not path.is_file():
            raise RequestError(f"cannot read {what} {path}: it is not a regular file")
        with path.open("rb") as file:
            content = file.read((most_mib << 20) + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise RequestError(f"cannot read {what} {path}: {reason}") from None
    if len(content) > most_mib << 20:
        raise RequestError(f"{path} is too large for {what}: the limit is {most_mib} MiB")
    return content


def read_hdl(path: Path) -> str:
    return read(path, "a core", 64).decode("utf-8-sig", errors="replace")


@contextmanager
def _refusing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        reason = error.strerror or str(error)
        raise RequestError(f"cannot write {path}: {reason}; choose another path") from None


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """A signal that would end the program takes effect only afterwards.

    Python lets only the main thread handle signals.
    """
    caught: list[int] = []
    handlers = {}
    if threading.current_thread() is threading.main_thread():
        # A handler that is None was not set from Python, and could not be put back.
        numbers = (each for each in _ENDING_SIGNALS if signal.getsignal(each) is not None)
        handlers = {each: signal.signal(each, lambda n, _: caught.append(n)) for each in numbers}
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        for each in caught:
            signal.raise_signal(each)


@contextmanager
def _staging(path: Path) -> Iterator[Path]:
    """An empty file beside this one, which one rename puts in its place.

    It is in no folder of its own, as on Windows it would keep that private folder's access list.
    """
    with _uninterrupted(), _refusing(path):
        real = Path(os.path.realpath(path))
        with suppress(FileNotFoundError, NotADirectoryError):
            real.lstat()  # which refuses a name that the file system would not take
        if path.exists() and not path.is_file():
            kind = "a folder" if path.is_dir() else "not a regular file"
            raise RequestError(f"cannot write {path}: it is {kind}; name a file")
        if not real.parent.is_dir():
            raise RequestError(
                f"cannot write {path}: there is no folder {path.parent}; make it first"
            )
        if path.exists() and not os.access(path, os.W_OK):
            raise RequestError(f"cannot write {path}: it is read-only; choose another path")
        staged = real.with_name(f".cheapsine-{uuid.uuid4().hex}")
        staged.touch(exist_ok=False)
        try:
            yield staged
        finally:
            staged.unlink(missing_ok=True)


def check_writable(*paths: Path) -> None:
    """Refuse now, before any long work, what :func:`write` would refuse."""
    for path in paths:
        with _staging(path):
            pass


def existing_text(path: Path) -> str:
    """The text of a file that may be there, or nothing."""
    with _refusing(path):
        content = path.read_bytes() if os.path.isfile(path) else b""  # noqa: PTH113
    is_wide = content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE))
    return content.decode("utf-16" if is_wide else "utf-8-sig", errors="replace")


def check_ours(path: Path, is_ours: Callable[[str], bool], what: str) -> None:
    """Refuse to replace a file that the user did not name, unless it is one that we wrote."""
    check_writable(path)
    text = existing_text(path)
    if text and not is_ours(text):
        raise RequestError(
            f"{path} is in the way, and is not {what} from cheapsine; move it, or write elsewhere"
        )


def write(contents: Mapping[Path, str | bytes | Path], remove: Iterable[Path] = ()) -> None:
    """Write text, bytes or copies of files, in order. None is replaced until all are written."""
    with ExitStack() as stack:
        moves = []
        for path, content in contents.items():
            staged = stack.enter_context(_staging(path))
            if isinstance(content, Path):
                shutil.copyfile(content, staged)
            else:
                staged.write_bytes(content.encode() if isinstance(content, str) else content)
            if path.exists():
                shutil.copymode(path, staged)
            moves.append((staged, os.path.realpath(path)))
        for staged, real in moves:
            staged.replace(real)
        for path in remove:
            with _refusing(path):
                path.unlink(missing_ok=True)


def make_folder(path: Path) -> None:
    with _refusing(path):
        path.mkdir(parents=True, exist_ok=True)
