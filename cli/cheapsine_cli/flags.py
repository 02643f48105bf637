"""The library's options as flags, for every command that takes a core."""

import functools
import inspect
from collections.abc import Callable
from typing import Annotated, Any

import typer

from cheapsine.request.options import FLAGS, Option, flag
from cheapsine.request.parsers import Flag

Core = Annotated[str, typer.Argument(metavar="CORE", help="sine (phase in) or nco (step in).")]
#: The options that were given, as they were typed. The library reads and checks them.
Keywords = dict[str, Any]


def _parameter(name: str, option: Option) -> inspect.Parameter:
    default, kind, text = option
    annotation: Any = Annotated[bool, typer.Option(flag(name), help=f"{text}.")]
    if not isinstance(kind, Flag):
        text += f". {kind.limits[0].upper()}{kind.limits[1:]}."
        if default is not None:
            text += f" Default: {default}."
        annotation = Annotated[
            str | None, typer.Option(flag(name), metavar=kind.metavar, help=text)
        ]
    unset = False if isinstance(kind, Flag) else None
    return inspect.Parameter(
        name, inspect.Parameter.KEYWORD_ONLY, default=unset, annotation=annotation
    )


def takes_options(command: Callable[..., None]) -> Callable[..., None]:
    """Show Typer a flag for each option, in place of a second parameter named ``options``."""
    if "options" not in command.__annotations__:
        return command
    core, _, *own = inspect.signature(command).parameters.values()

    @functools.wraps(command)
    def wrapper(**values: Any) -> None:
        typed = {name: values.pop(name) for name in FLAGS}
        command(options={k: v for k, v in typed.items() if v not in (None, False)}, **values)

    shared = map(_parameter, FLAGS, FLAGS.values())
    parameters = [p.replace(kind=p.KEYWORD_ONLY) for p in (core, *shared, *own)]
    wrapper.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    wrapper.__annotations__ = {p.name: p.annotation for p in parameters}
    return wrapper
