"""The library's options as flags, for every command that takes a core."""

import functools
import inspect
from collections import Counter
from collections.abc import Callable
from typing import Annotated, Any

import typer
from typer.core import TyperCommand

from cheapsine.request.declaration import Group, Option, flag
from cheapsine.request.options import FLAGS
from cheapsine.request.parsers import Flag

from .terminal import remark

Core = Annotated[
    str, typer.Argument(metavar="CORE", help="sine, nco or mixer; or a manifest, FILE.json.")
]
#: The options that were given, as they were typed. The library reads and checks them.
Keywords = dict[str, Any]


def _parameter(name: str, option: Option) -> inspect.Parameter:
    default, parser, text, _ = option
    annotation: Any = Annotated[bool, typer.Option(flag(name), help=f"{text}.")]
    if not isinstance(parser, Flag):
        text += f". {parser.limits[0].upper()}{parser.limits[1:]}."
        if default is not None:
            text += f" Default: {default}."
        annotation = Annotated[
            str | None, typer.Option(flag(name), metavar=parser.metavar, help=text)
        ]
    unset = False if isinstance(parser, Flag) else None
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


class Command(TyperCommand):
    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        """Parse the words. If an option is given twice, the last value holds, with a note."""
        values, _, given = self.make_parser(ctx).parse_args(list(args))
        for parameter, times in Counter(given).items():
            value = values[str(parameter.name)]
            if times > 1 and isinstance(value, str):
                remark(
                    f"note: {parameter.opts[-1]} is given {times} times; the last, {value}, holds"
                )
        return super().parse_args(ctx, args)

    def format_options(self, ctx: Any, formatter: Any) -> None:
        """Write the flags: the command's own first, and then a core's, by what they decide."""
        titles = ["Arguments", "Options", *(group.value for group in Group)]
        sections: dict[str, list[tuple[str, str]]] = {title: [] for title in titles}
        for parameter in self.get_params(ctx):
            title = "Arguments" if parameter.param_type_name == "argument" else "Options"
            if parameter.name in FLAGS and "core" in (each.name for each in self.params):
                title = FLAGS[parameter.name].group.value
            sections[title] += filter(None, [parameter.get_help_record(ctx)])
        for title, rows in sections.items():
            if rows:
                with formatter.section(title):
                    formatter.write_dl(rows)
