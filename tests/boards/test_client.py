"""`tune` against stand-ins that misbehave."""

import json

import pytest
import serial

from cheapsine_boards import protocol
from support import answering, cheapsine, obliging, serial_port


def test_the_frames_are_as_documented():
    """Boards that were built earlier must go on working, so these bytes may not change."""
    assert protocol.command(157482, 32768, apply=True).hex(" ") == "c5 2a 4e 09 00 00 00 60 34"
    assert protocol.answer(protocol.APPLIED, 12_000_000).hex(" ") == "b4 00 36 5c 05 1e"


def test_noise_and_a_rejection_are_got_over():
    commands = []

    def flaky(command):
        commands.append(command)
        return (
            protocol.answer(protocol.REJECTED, 1)
            if len(commands) == 2
            else b"\xa3boot" + obliging(command)
        )

    with serial_port(answering(flaky)) as port:
        result = json.loads(cheapsine(f"tune --port {port} 1k --timeout 20 --json").stdout)
    assert (result["step"], result["amplitude"], result["clock_hz"]) == (357914, 1, 12_000_000)
    assert commands[1:] == [protocol.command(357914, 32768, apply=True)] * 2


@pytest.mark.parametrize(
    ("reply", "timeout", "message"),
    [
        (lambda command: b"", 0.1, "no answer"),
        (lambda command: command, 0.1, "no answer"),
        (lambda command: obliging(command)[:-1] + b"\0", 0.1, "no answer"),
        (lambda command: protocol.answer(protocol.REJECTED, 1), 20, "damaged"),
    ],
    ids=["silence", "echo", "bad CRC", "rejection"],
)
def test_without_an_acknowledgement_it_fails(reply, timeout, message):
    with serial_port(answering(reply)) as port:
        assert message in cheapsine(f"tune --port {port} 440 --timeout {timeout}", status=1).stderr


def test_a_port_that_is_missing_or_busy_is_refused(tmp_path):
    assert "no such port" in cheapsine("tune 440 --port", tmp_path / "tty", status=2).stderr
    with serial_port(answering(obliging)) as port, serial.Serial(port, exclusive=True):
        assert "busy" in cheapsine(f"tune --port {port} 440", status=2).stderr


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("7MHz", "past Nyquist"),
        ("1,500", "ambiguous"),
        ("440 --amplitude 1.5", "0 to 1, not 1.5"),
        ("440 --amplitude nan", "0 to 1"),
    ],
)
def test_a_tone_that_the_board_cannot_play_is_never_sent(words, message):
    commands = []
    with serial_port(
        answering(lambda command: commands.append(command) or obliging(command))
    ) as port:
        assert message in cheapsine(f"tune --port {port} --timeout 20 {words}", status=2).stderr
    assert set(commands) <= {protocol.command()}
