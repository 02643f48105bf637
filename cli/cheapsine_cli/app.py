"""The commands, their options and their help.

Each imports its work only when it runs. That keeps ``--help`` quick, and lets the base install run
without the extras.
"""

import atexit
import gc
from collections.abc import Callable
from pathlib import Path
from typing import Annotated

import typer

from cheapsine import __version__

from .flags import Command, Core, Keywords, takes_options
from .terminal import working

app = typer.Typer(
    help="Sine, NCO and mixer cores for FPGAs, with an error bound checked over every phase.",
    epilog="Example: cheapsine generate nco --min-sfdr 100 -o nco.v\n\n"
    "Exit status: 0 done, 1 a check failed, 2 the request was refused.",
    add_completion=False,
    no_args_is_help=True,
    rich_markup_mode=None,  # Rich would take longer to load than all the rest of --help
    pretty_exceptions_enable=False,
    context_settings={"help_option_names": ["-h", "--help"], "token_normalize_func": str.lower},
)

_OBJECTS_BETWEEN_COLLECTIONS = 100_000

Json = Annotated[bool, typer.Option("--json", help="Print the figures as JSON.")]


def command(example: str) -> Callable[[Callable[..., None]], object]:
    register = app.command(cls=Command, epilog=f"Example: cheapsine {example}")
    return lambda function: register(working()(takes_options(function)))


def _show_version(asked: bool) -> None:
    if asked:
        print(f"cheapsine {__version__}")
        raise typer.Exit


@app.callback()
def _root(
    version: Annotated[
        bool,
        typer.Option("--version", help="Show the version.", callback=_show_version, is_eager=True),
    ] = False,
) -> None:
    pass


@command("generate nco --min-sfdr 100 --device up5k -o lo.v")
def generate(
    core: Core,
    options: Keywords,
    output: Annotated[
        Path,
        typer.Option(
            "-o", "--output", metavar="FILE.v", help="The file: .v or .vhd. Also writes FILE.json."
        ),
    ],
    frequency: Annotated[
        list[str] | None,
        typer.Option(metavar="HZ", help="Print the step for this frequency. May be repeated."),
    ] = None,
    alias: Annotated[
        bool, typer.Option("--alias", help="Accept a frequency in a higher Nyquist zone.")
    ] = False,
    stop_frequency: Annotated[
        str | None,
        typer.Option(metavar="HZ", help="Print the chirp for a sweep from --frequency to this."),
    ] = None,
    duration: Annotated[
        str | None, typer.Option(metavar="SECONDS", help="The length of that sweep, such as 10us.")
    ] = None,
    json: Json = False,
) -> None:
    """Write a core as Verilog or VHDL, with its manifest beside it."""
    from .generate import run

    run(core, options, output, frequency, alias, stop_frequency, duration, json)


@command("verify lo.v --netlist")
def verify(
    core: Annotated[
        str,
        typer.Argument(metavar="CORE", help="FILE.v or FILE.vhd; or any core that generate takes."),
    ],
    options: Keywords,
    simulator: Annotated[
        str | None,
        typer.Option(
            metavar="NAME",
            help="amaranth, verilator, icarus or ghdl. Default: the first that can.",
        ),
    ] = None,
    netlist: Annotated[
        bool, typer.Option("--netlist", help="Simulate the synthesized netlist.")
    ] = False,
    waveform: Annotated[
        Path | None, typer.Option(metavar="FILE.vcd", help="Keep a waveform of the ports.")
    ] = None,
    quick: Annotated[
        bool, typer.Option("--quick", help="Only segment boundaries and a random sample.")
    ] = False,
    manifest: Annotated[
        Path | None,
        typer.Option(metavar="FILE.json", help="The file's manifest, if it is not beside it."),
    ] = None,
    json: Json = False,
) -> None:
    """Simulate a core against its model and the true sine."""
    from .verify import run

    run(core, options, simulator, netlist, waveform, quick, manifest, json)


@command("synth nco --device hx8k --clock 200MHz")
def synth(core: Core, options: Keywords, json: Json = False) -> None:
    """Place and route a core, and print its cells and clock rate."""
    from .synth import run

    run(core, options, json)


@command("explore nco --min-sfdr 100 --device up5k")
def explore(
    core: Annotated[str, typer.Argument(metavar="CORE", help="sine, nco or mixer.")],
    options: Keywords,
    measure: Annotated[
        bool, typer.Option("--measure", help="Place and route each design.")
    ] = False,
    json: Json = False,
) -> None:
    """List the designs that meet the target, side by side."""
    from .explore import run

    run(core, options, measure, json)


@command("report nco --quadrature -o nco.html")
def report(
    core: Core,
    options: Keywords,
    output: Annotated[
        Path, typer.Option("-o", "--output", metavar="FILE.html", help="The file to write.")
    ],
    measure: Annotated[
        bool, typer.Option("--measure", help="Add cell counts and the clock rate.")
    ] = False,
) -> None:
    """Write a core's datasheet, as one offline HTML file."""
    from .report import run

    run(core, options, output, measure)


@command("polynomials --plot errors.png")
def polynomials(
    file: Annotated[
        Path | None, typer.Argument(metavar="[FILE]", help="The picture: .png, .svg or .pdf.")
    ] = None,
    plot: Annotated[
        bool,
        typer.Option("--plot", help="Draw the error curves into FILE, or into polynomials.png."),
    ] = False,
    terms: Annotated[str, typer.Option(metavar="N", help="The terms of remez, 1 to 32.")] = "3",
    json: Json = False,
) -> None:
    """Show the known polynomials and their errors."""
    from .polynomial_list import run

    run(terms, file or (Path("polynomials.png") if plot else None), json)


@command("build --board icebreaker --frequency 1kHz --program")
def build(
    board: Annotated[
        str,
        typer.Option(
            metavar="NAME",
            help="icebreaker, icestick, icesugar, upduino-v3, hx8k-evn, tinyfpga-bx, ulx3s-12f, "
            "-25f, -45f or -85f; or module:Class, with --pin.",
        ),
    ],
    frequency: Annotated[str, typer.Option(metavar="HZ", help="The tone at power-up.")] = "440Hz",
    pin: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="The tone's pin: of the package, or like pmod_0:1."),
    ] = None,
    output: Annotated[
        Path | None, typer.Option("-o", "--output", metavar="DIR", help="Default: build/BOARD.")
    ] = None,
    program: Annotated[bool, typer.Option("--program", help="Load it into the board.")] = False,
    json: Json = False,
) -> None:
    """Build a bitstream that plays a tone on one pin of a board."""
    from .build import run

    run(board, frequency, pin, output, program, json)


@command("tune --port /dev/ttyUSB1 440Hz --amplitude 0.5")
def tune(
    frequency: Annotated[str, typer.Argument(metavar="FREQUENCY", help="Such as 440Hz or 1.5k.")],
    port: Annotated[str, typer.Option(metavar="DEVICE", help="The board's serial port.")],
    amplitude: Annotated[
        str, typer.Option(metavar="A", help="From 0 to 1, or like 50% or -6dB.")
    ] = "1",
    timeout: Annotated[
        str, typer.Option(metavar="SECONDS", help="How long to wait on each of three tries.")
    ] = "0.5",
    json: Json = False,
) -> None:
    """Set the tone of a board that runs the demo."""
    from .tune import run

    run(port, frequency, amplitude, timeout, json)


def main() -> None:
    # A search makes millions of small objects. Collecting less often saves a third of its time.
    gc.set_threshold(_OBJECTS_BETWEEN_COLLECTIONS)
    atexit.register(gc.freeze)  # skips a slow collection at exit
    app(prog_name="cheapsine")
