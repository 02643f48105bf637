"""The registers of a core on a bus.

The hardware, the manifest, the C header and the datasheet all follow from this.
A register's offset is the same in every core that has it.
"""

from collections.abc import Mapping
from enum import IntEnum
from typing import NamedTuple

from .controls import CONTROLS, Unit
from .cores import Request
from .options import Options

WORD_BITS = 32
ADDRESS_BITS = 8
CHANNEL_BITS = 16
#: The most bus clocks that a write waits for an apply that is crossing to another clock.
MAX_WAIT_CLOCKS = 1024
#: With a clock of its own, a bus waits this many clocks after its reset.
WAKING_CLOCKS = 3
_NO_CHANNEL = (1 << CHANNEL_BITS) - 1


class Mode(IntEnum):
    OFF = 0
    ONCE = 1
    SAWTOOTH = 2
    TRIANGLE = 3
    SYNCED_SAWTOOTH = 4


class Constant(NamedTuple):
    """A named bit of a register, or one of its values."""

    name: str
    value: int
    meaning: str


class Register(NamedTuple):
    """One register, at a byte ``offset``. It holds ``width`` bits, and the others read as 0.

    A value that is too large for it, or is past its ``constants``, is taken as ``overflow``; or
    with None, it wraps. One that is ``signed`` also takes a negative number that it has room for.
    """

    name: str
    offset: int
    width: int
    meaning: str
    reset: int = 0
    constants: tuple[Constant, ...] = ()
    overflow: int | None = None
    signed: bool = False

    @property
    def size_in_bytes(self) -> int:
        """The bytes that bear on its value."""
        return -(-(self.width if self.overflow is None else WORD_BITS) // 8)

    @property
    def size(self) -> int:
        """How many values it can hold."""
        is_choice = self.constants and self.overflow is not None
        return len(self.constants) if is_choice else 1 << self.width


APPLY = Constant("apply", 1, "all that was written lands together, on the next sample that uses it")
TOGETHER = Constant("together", 8, "with apply: every channel syncs, from channel 0's next beat")
ARM = Constant("arm", 16, "with apply: it lands at the next rising edge of trigger")
CANCEL = Constant("cancel", 32, "withdraws an armed apply, unless it is landing")
#: It is read from ``control``, because released firmware may compare the whole of ``status``.
STALE = Constant(
    "stale", 128, "when read: a write was dropped; no apply is taken until it is redone"
)
#: The bits of ``control`` that an apply takes along.
COMMAND_BITS = ARM.value.bit_length()
PENDING = Constant(
    "pending", 2, "an apply has not landed yet; until then writes wait or are dropped"
)
DROPPED = Constant("dropped", 4, "a write or an apply was dropped; writing 1 clears it")
SWEEP_DONE = Constant(
    "sweep_done", 1, "a sweep has reached an end; an apply clears it, or writing 1"
)
_MODES = (
    Constant("off", Mode.OFF, "the chirp goes on without end"),
    Constant("once", Mode.ONCE, "sweep, and then hold the last frequency"),
    Constant("sawtooth", Mode.SAWTOOTH, "start again from step at each end"),
    Constant("triangle", Mode.TRIANGLE, "reverse at each end"),
    Constant("synced_sawtooth", Mode.SYNCED_SAWTOOTH, "start every sweep from step and phase 0"),
)


def has_sweep(options: Options) -> bool:
    return options.chirp and options.channels == 1


def memory_depth(request: Request) -> int:
    """The words in the memory of the controls. An address is a channel, with a profile above it."""
    profiles, channels = request.file.profiles, request.options.channels
    return profiles << (channels - 1).bit_length() if profiles else channels


def writes_wait_for_clearing(request: Request) -> bool:
    """Whether the memory is cleared from the registers, which must then keep their reset values.

    That saves a gate for each bit. It cannot be done across clocks, nor in a sum, whose amplitudes
    start at 0. Channels alone take writes meanwhile, as the files of earlier releases do.
    """
    return bool(request.file.profiles) and not (request.file.async_bus or request.options.sum)


def _commands(request: Request, widths: Mapping[str, int]) -> tuple[Constant, ...]:
    commands = [APPLY]
    for control in (CONTROLS[name] for name in widths):
        if control.command and control.command != APPLY.value:
            meaning = f"with apply: {control.meaning}"
            commands.append(Constant(control.name, control.command, meaning))
    if request.options.channels > 1 and request.options.sync:
        commands.append(TOGETHER)
    if request.file.trigger:
        commands += [ARM, CANCEL]
    if request.file.defers_applies:
        commands.append(STALE)
    return tuple(commands)


def register_map(request: Request, widths: Mapping[str, int]) -> dict[str, Register]:
    """A core's registers by name, for controls of these ``widths``.

    A control of more than 32 bits goes on in a second register.
    """
    options, commands = request.options, _commands(request, widths)
    registers = [Register("control", 0x00, 0, "takes commands", 0, commands)]
    if options.channels > 1:
        meaning = f"the channel to apply to; an apply to {options.channels} or higher does nothing"
        registers.append(Register("channel", 0x08, CHANNEL_BITS, meaning, overflow=_NO_CHANNEL))
    if profiles := request.file.profiles:
        meaning, bits = (
            f"the profile to apply to; an apply to {profiles} or higher does nothing",
            profiles.bit_length(),
        )
        registers.append(Register("profile", 0x0C, bits, meaning, overflow=(1 << bits) - 1))
    is_binary = options.counts == 1 << options.phase_width
    for control in (CONTROLS[name] for name in widths):
        name, offset, width = control.name, control.register, widths[control.name]
        if offset is None:
            continue
        # A binary phase wraps, so negative values work. With a modulus, a value that is too large
        # is taken as 0.
        reset, wraps = control.idle(width), control.unit is Unit.COUNTS and is_binary
        low = Register(name, offset, min(width, WORD_BITS), control.meaning, reset)
        overflow = None if wraps else 1 if control.unit is Unit.FLAG else reset
        signed = control.unit is Unit.COUNTS and options.takes_negatives
        if width <= WORD_BITS:
            registers.append(low._replace(overflow=overflow, signed=signed))
        else:
            meaning = f"{name}, from bit {WORD_BITS} up"
            high = Register(f"{name}_high", offset + 4, width - WORD_BITS, meaning)
            registers += [low, high._replace(overflow=None if wraps else 1, signed=signed)]
    if has_sweep(options):
        length, longest = "the beats of a sweep; 0 counts as 1", (1 << WORD_BITS) - 1
        modes, at_end = _MODES if options.sync else _MODES[:-1], "what a sweep does at its end"
        registers += [
            Register("sweep_length", 0x30, WORD_BITS, length, overflow=longest),
            Register("sweep_mode", 0x34, modes[-1].value.bit_length(), at_end, 0, modes, Mode.OFF),
        ]
    flags: tuple[Constant, ...] = (SWEEP_DONE,) if has_sweep(options) else ()
    if request.file.defers_applies:
        flags += PENDING, DROPPED
    if flags:
        registers.append(Register("status", 0x04, flags[-1].value.bit_length(), "flags", 0, flags))
    return {each.name: each for each in sorted(registers, key=lambda each: each.offset)}


def unsigned_register_map(registers: dict[str, Register], options: Options) -> dict[str, Register]:
    """The same registers as before version 0.5.0, when a modulus took no negative value."""
    earlier = {name: register._replace(signed=False) for name, register in registers.items()}
    if options.modulus and options.phase_width <= WORD_BITS:
        counts = (
            name for name in earlier if name in CONTROLS and CONTROLS[name].unit is Unit.COUNTS
        )
        earlier |= {name: earlier[name]._replace(overflow=0) for name in counts}
    return earlier


def first_register_map(registers: dict[str, Register]) -> dict[str, Register]:
    """The same registers as version 0.1.0 built them: every value wraps, and a mode has 2 bits."""
    first = {name: register._replace(overflow=None) for name, register in registers.items()}
    if "sweep_mode" in first:
        first["sweep_mode"] = first["sweep_mode"]._replace(width=2)
    commands = tuple(bit for bit in first["control"].constants if bit != TOGETHER)
    return first | {"control": first["control"]._replace(constants=commands)}
