"""Printing: results to standard output, progress and errors to standard error."""

import io
import json
import logging
import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from typing import Any

import typer

from cheapsine.errors import CheckError, RequestError, missing_extra

_LOGGERS = ("cheapsine", "cheapsine_sim", "cheapsine_boards", "cheapsine_cli")
# For each module that an extra installs: the name of the extra, and of the package.
_EXTRAS = {
    "serial": ("boards", "pyserial"),
    "matplotlib": ("all", "matplotlib"),
    "jinja2": ("all", "jinja2"),
    "yaml": ("all", "fusesoc"),
}


class _Progress(logging.Handler):
    """Shows the packages' latest log message beside a spinner, on a terminal only."""

    def __init__(self) -> None:
        super().__init__()
        self._status: Any = None

    def emit(self, record: logging.LogRecord) -> None:
        if not sys.stderr.isatty():
            return
        from rich.console import Console
        from rich.text import Text

        if self._status is None:
            self._status = Console(stderr=True).status("")
            self._status.start()
        self._status.update(Text(record.getMessage()))

    def clear(self) -> None:
        if self._status is not None:
            self._status.stop()
            self._status = None


_progress = _Progress()


@contextmanager
def working() -> Iterator[None]:
    """Show progress, and turn the errors that users can meet into a message and an exit status."""
    for stream in sys.stdout, sys.stderr:
        if isinstance(stream, io.TextIOWrapper):  # its encoding may lack a letter of a file's name
            stream.reconfigure(errors="backslashreplace")
    for name in _LOGGERS:
        logging.getLogger(name).setLevel(logging.INFO)
        logging.getLogger(name).addHandler(_progress)
    try:
        try:
            yield
        except ModuleNotFoundError as error:
            extra = _EXTRAS.get((error.name or "").partition(".")[0])
            if extra is None:
                raise
            raise missing_extra(*extra) from None
    except (RequestError, CheckError) as error:
        remark(f"error: {error}")
        raise typer.Exit(2 if isinstance(error, RequestError) else 1) from None
    finally:
        _progress.clear()


def say(*lines: str) -> None:
    _progress.clear()
    print(*lines, sep="\n", flush=True)


def remark(text: str) -> None:
    _progress.clear()
    print(text, file=sys.stderr)


def say_json(value: Any) -> None:
    say(json.dumps(value, indent=2))


def say_facts(title: str, facts: Mapping[str, object]) -> None:
    width = max(map(len, facts))
    say(title, *(f"  {label:<{width}}  {fact}" for label, fact in facts.items()))


def say_table(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """Print a table. It is never cut or wrapped to fit, because a cut number is a wrong number."""
    from rich import box
    from rich.console import Console
    from rich.table import Table

    table = Table(*headings, box=box.SIMPLE_HEAD, show_edge=False, padding=0)
    for row in rows:
        table.add_row(*map(str, row))
    console = Console(width=10_000, markup=False, highlight=False)
    with console.capture() as capture:
        console.print(table)
    say(*(line.rstrip() for line in capture.get().splitlines()))
