"""The options that describe a core, declared once for every command that takes one."""

import functools
import inspect
from collections.abc import Callable
from dataclasses import dataclass, fields
from typing import Annotated, Any

import typer


def _option(metavar: str, text: str) -> Any:
    return typer.Option(metavar=metavar, help=text, show_default=False)


def _flag(name: str, text: str) -> Any:
    return typer.Option(name, help=text)


@dataclass(frozen=True)
class CoreOptions:
    """As typed. The library holds the defaults and the limits, so here each is None or False."""

    core: Annotated[str, typer.Argument(metavar="CORE", help="sine (phase in) or nco (step in).")]
    output_width: Annotated[
        int | None, _option("BITS", "4 to 24. Default: 16, or what the target calls for.")
    ] = None
    phase_width: Annotated[int | None, _option("BITS", "4 to 64. Default: 32.")] = None
    format: Annotated[
        str | None, _option("NAME", "signed (the default), offset-binary or unit.")
    ] = None
    max_error: Annotated[
        float | None, _option("E", "Bound on the error. Default: 1e-4 at 16 bits.")
    ] = None
    sfdr: Annotated[float | None, _option("DB", "Least spur-free dynamic range.")] = None
    polynomial: Annotated[
        str | None,
        _option("NAME", "tuned (the default), taylor, hermite, equiripple, chebyshev or remez."),
    ] = None
    terms: Annotated[
        int | None, _option("N", "2 to 6. Default: the fewest that meet the target.")
    ] = None
    segments: Annotated[
        str | None,
        _option("N|auto", "A power of two up to 1024, or auto for the cheapest. Default: 1."),
    ] = None
    device: Annotated[
        str | None, _option("NAME", "generic (the default), up5k, hx1k, hx8k or ecp5.")
    ] = None
    quadrature: Annotated[bool, _flag("--quadrature", "Add a cosine output.")] = False
    interface: Annotated[
        str | None, _option("NAME", "plain (the default), or axis for AXI-Stream.")
    ] = None
    name: Annotated[
        str | None, _option("MODULE", "The module's name. Default: the file's stem.")
    ] = None
    offset: Annotated[bool, _flag("--offset", "NCO: add a phase offset input.")] = False
    amplitude: Annotated[bool, _flag("--amplitude", "NCO: add an amplitude input.")] = False
    sync: Annotated[bool, _flag("--sync", "NCO: add an input that zeroes the phase.")] = False
    modulus: Annotated[
        int | None, _option("M", "NCO: counts in a turn, for exact frequencies; up to 4294967296.")
    ] = None
    channels: Annotated[
        int | None, _option("N", "NCO: oscillators that share the datapath; up to 1024.")
    ] = None
    lanes: Annotated[int | None, _option("N", "NCO: samples on each clock; up to 16.")] = None

    @property
    def keywords(self) -> dict[str, Any]:
        """The options that were given, as the library's keyword arguments."""
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        del values["core"], values["name"]
        if isinstance(self.segments, str) and self.segments.isdecimal():
            values["segments"] = int(self.segments)
        return {
            name: value
            for name, value in values.items()
            if value is not None and value is not False
        }


def takes_core(command: Callable[..., None]) -> Callable[..., None]:
    """Show Typer the fields of :class:`CoreOptions`, in place of a command's first parameter."""
    shared = inspect.signature(CoreOptions).parameters
    _, *own = inspect.signature(command).parameters.values()

    @functools.wraps(command)
    def wrapper(**values: Any) -> None:
        command(CoreOptions(**{name: values.pop(name) for name in shared}), **values)

    parameters = [p.replace(kind=p.KEYWORD_ONLY) for p in (*shared.values(), *own)]
    wrapper.__signature__ = inspect.Signature(parameters)  # type: ignore[attr-defined]
    wrapper.__annotations__ = {p.name: p.annotation for p in parameters}
    return wrapper
