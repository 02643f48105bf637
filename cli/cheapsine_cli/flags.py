"""The library's options as flags, for every command that takes a core."""

import functools
import inspect
from collections import Counter
from collections.abc import Callable
from typing import Annotated, Any

import typer
from typer.core import TyperCommand

from cheapsine.request.cores import ALL_KINDS, DDS_COMPILER, Kind
from cheapsine.request.declaration import Group, Option, flag
from cheapsine.request.options import FLAGS
from cheapsine.request.parsers import Flag
from cheapsine.vivado.reading import SUFFIXES

from .terminal import remark

Core = Annotated[
    str,
    typer.Argument(
        metavar="CORE",
        help="sine, nco or mixer; a manifest, FILE.json; or AMD's DDS Compiler, as FILE.xci, "
        "FILE.bd, FILE.tcl or dds-compiler.",
    ),
]
#: The options that were given, as they were typed. The library reads and checks them.
Keywords = dict[str, Any]

_COMMON_TITLE = "Most used"
_COMMON = {"output", "frequency", "sample_rate", "device", "clock", "output_width", "min_sfdr"}
_COMMON |= {"quadrature", "interface", "mode", "input_width"}
# The flags of `generate` that are about a step, which a sine core lacks.
_STEP_FLAGS = ("frequency", "alias", "stop_frequency", "duration")
_KIND = "cheapsine.kind"
_DDS_TITLE = "DDS Compiler"
_INSTANCE = typer.Option(
    "--instance", metavar="NAME|N", help="Which one in the file: its name, or its number from 1."
)
_SET = typer.Option(
    "--set", metavar="NAME=VALUE", help="Give a setting, by AMD's name. May be repeated."
)
_DDS_FLAGS = {
    "instance": Annotated[str | None, _INSTANCE],
    "set": Annotated[list[str] | None, _SET],
}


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
        typed = {name: values.pop(name) for name in (*FLAGS, *_DDS_FLAGS)}
        command(options={k: v for k, v in typed.items() if v not in (None, False, [])}, **values)

    shared = list(map(_parameter, FLAGS, FLAGS.values()))
    for name, annotation in _DDS_FLAGS.items():
        keyword = inspect.Parameter.KEYWORD_ONLY
        shared.append(inspect.Parameter(name, keyword, default=None, annotation=annotation))
    parameters = [p.replace(kind=p.KEYWORD_ONLY) for p in (core, *shared, *own)]
    wrapper.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    wrapper.__annotations__ = {p.name: p.annotation for p in parameters}
    return wrapper


class Command(TyperCommand):
    """A command whose help is for the kind of core that is named, if one is."""

    def parse_args(self, ctx: Any, args: list[str]) -> list[str]:
        """Parse the words. If an option is given twice, the last value holds, with a note."""
        values, _, given = self.make_parser(ctx).parse_args(list(args))
        core = str(values.get("core")).lower()
        ctx.meta[_KIND] = DDS_COMPILER if core.endswith(SUFFIXES) else ALL_KINDS.get(core)
        for parameter, times in Counter(given).items():
            value = values[str(parameter.name)]
            if times > 1 and isinstance(value, str):
                remark(
                    f"note: {parameter.opts[-1]} is given {times} times; the last, {value}, holds"
                )
        return super().parse_args(ctx, args)

    def format_options(self, ctx: Any, formatter: Any) -> None:
        """Write the flags: those that most users need first, and a core's by what they decide."""
        titles = ["Arguments", _COMMON_TITLE, "Options", *(group.value for group in Group)]
        titles.append(_DDS_TITLE)
        sections: dict[str, list[tuple[str, str]]] = {title: [] for title in titles}
        for parameter in self.get_params(ctx):
            record = parameter.get_help_record(ctx)
            if record and _is_for(ctx.meta.get(_KIND), str(parameter.name)):
                sections[self._section(parameter)].append(record)
        for title, rows in sections.items():
            if rows:
                with formatter.section(title):
                    formatter.write_dl(rows)

    def _section(self, parameter: Any) -> str:
        if parameter.param_type_name == "argument":
            return "Arguments"
        if "core" not in (each.name for each in self.params):
            return "Options"
        if parameter.name in _DDS_FLAGS:
            return _DDS_TITLE
        if parameter.name in _COMMON:
            return _COMMON_TITLE
        return FLAGS[parameter.name].group.value if parameter.name in FLAGS else "Options"


def _is_for(kind: Kind | None, name: str) -> bool:
    """Whether this kind of core takes the flag. With no kind, every flag is shown."""
    if kind is None:
        return True
    if name in _DDS_FLAGS:
        return kind is DDS_COMPILER
    if name in _STEP_FLAGS:
        return "step" in kind.ports
    return name not in FLAGS or kind.takes(name, FLAGS[name].default)
