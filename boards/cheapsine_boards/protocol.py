"""The frames that pass between ``cheapsine tune`` and a board, at 115200 baud, 8N1.

A frame is a start byte, some septets with the least significant first, and a CRC-7 of the septets.
Only a start byte has its top bit set, so a new frame is found whatever became of the last one.
"""

from typing import Any

from amaranth.lib import data
from amaranth.lib.crc import catalog

BAUD = 115200
CRC: Any = catalog.CRC7_MMC(data_width=7)

#: A command's start byte, and its fields. Without ``apply`` it only asks for an answer.
COMMAND = 0xC5
COMMAND_FIELDS = data.StructLayout({"step": 32, "amplitude": 16, "apply": 1})
COMMAND_SEPTETS = 7
FULL_AMPLITUDE = 1 << 15

#: An answer's start byte says what became of the command. Its number is the clock rate in hertz.
READY, APPLIED, REJECTED = 0xA3, 0xB4, 0xD8
ANSWER_SEPTETS = 4


def frame(start: int, number: int, septets: int) -> bytes:
    body = [number >> 7 * place & 0x7F for place in range(septets)]
    return bytes([start, *body, CRC.compute(body)])


def command(step: int = 0, amplitude: int = 0, apply: bool = False) -> bytes:
    fields = COMMAND_FIELDS.const({"step": step, "amplitude": amplitude, "apply": apply})
    return frame(COMMAND, fields.as_bits(), COMMAND_SEPTETS)


def answer(status: int, clock_hz: int) -> bytes:
    return frame(status, clock_hz, ANSWER_SEPTETS)


def read_answer(received: bytes) -> tuple[int, int] | None:
    """The status and the clock rate, if the bytes end in a sound answer."""
    tail = received[-ANSWER_SEPTETS - 2 :]
    if len(tail) < ANSWER_SEPTETS + 2 or tail[0] not in (READY, APPLIED, REJECTED):
        return None
    clock_hz = sum(septet << 7 * place for place, septet in enumerate(tail[1:-1]))
    return (tail[0], clock_hz) if clock_hz and tail == answer(tail[0], clock_hz) else None
