"""The computer's end of the serial protocol."""

import errno
import time
from dataclasses import dataclass

import serial

from cheapsine import Tuning, tuning
from cheapsine.errors import CheckError, RequestError
from cheapsine.request.frequency import Hertz, hertz
from cheapsine.request.parsers import Positive
from cheapsine.request.quantities import FULL_SCALE_UNITS, SECONDS, number

from . import protocol

_TRIES = 3
_HINTS: dict[int | None, str] = {
    errno.ENOENT: "there is no such port; python -m serial.tools.list_ports lists those there are",
    errno.EACCES: "permission denied; on Linux, join the group that owns it, often dialout",
    errno.EBUSY: "it is busy; close the program that has it open",
    errno.EAGAIN: "it is busy; close the program that has it open",
}


@dataclass(frozen=True)
class Tuned:
    tuning: Tuning
    amplitude: float
    clock_hz: int


def tune(
    port: str, frequency: Hertz, amplitude: float | str = 1, timeout: float | str = 0.5
) -> Tuned:
    """Ask the board for its clock rate, then set its tone. ``timeout`` is for each answer."""
    wanted = hertz(frequency)
    timeout = Positive("SECONDS", "0.5", SECONDS, below=3600).read("timeout in seconds", timeout)
    part = number("amplitude", amplitude, FULL_SCALE_UNITS)
    if part is None or not 0 <= part <= 1:
        raise RequestError(f"amplitude must be from 0 to 1, not {amplitude}; 50% or -6dB will do")
    level = round(part * protocol.FULL_AMPLITUDE)
    try:
        link = serial.serial_for_url(
            port, protocol.BAUD, timeout=0.05, write_timeout=timeout, exclusive=True
        )
    except (OSError, ValueError) as error:
        reason = _HINTS.get(getattr(error, "errno", None), str(error))
        raise RequestError(f"cannot open {port}: {reason}") from None
    try:
        with link:
            clock_hz = _exchange(link, protocol.command(), protocol.READY, timeout)
            tone = tuning(wanted, clock_hz)
            _exchange(link, protocol.command(tone.step, level, True), protocol.APPLIED, timeout)
    except OSError as error:
        raise CheckError(f"lost {port}: {error}") from None
    return Tuned(tone, level / protocol.FULL_AMPLITUDE, clock_hz)


def _exchange(link: serial.Serial, command: bytes, expected: int, timeout: float) -> int:
    """Send a command until it is acknowledged. To repeat one does no harm."""
    rejected = False
    for _ in range(_TRIES):
        link.reset_input_buffer()
        link.write(command)
        received, deadline = b"", time.monotonic() + timeout
        while time.monotonic() < deadline:
            received = received[-len(command) :] + link.read(1)
            status, clock_hz = protocol.read_answer(received) or (None, 0)
            if status == expected:
                return clock_hz
            if status == protocol.REJECTED:
                rejected = True
                break
    if rejected:
        raise CheckError(f"commands reach the board on {link.port} damaged; check the cable")
    unsure = ", so the tone may or may not have changed" if expected == protocol.APPLIED else ""
    raise CheckError(
        f"no answer on {link.port} in {_TRIES} tries of {timeout:g} s{unsure}; check that this is "
        "the board's port, and that it runs the bitstream from cheapsine build"
    )
