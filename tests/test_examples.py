import re
import runpy
import sys
import wave
from types import SimpleNamespace

import numpy as np
import pytest

from support import ROOT, cheapsine, shell

pytestmark = pytest.mark.slow

EXAMPLES = ROOT / "examples"


def load(name):
    return SimpleNamespace(**runpy.run_path(EXAMPLES / f"{name}.py"))


def test_the_down_converter_recovers_a_weak_signal_beside_a_strong_one():
    example = load("down_converter")
    time = np.arange(40 * example.DECIMATION) / example.SAMPLE_RATE
    wanted = 300 * np.cos(2 * np.pi * (example.CARRIER - 8e3) * time)
    neighbour = 1500 * np.cos(2 * np.pi * (example.CARRIER + 2e6) * time)
    baseband = example.down_convert(np.rint(wanted + neighbour))
    assert len(baseband) == 39
    assert np.abs(baseband) == pytest.approx(300, rel=0.005)
    turns = np.angle(baseband[1:] / baseband[:-1]) / (2 * np.pi)
    assert turns * example.SAMPLE_RATE / example.DECIMATION == pytest.approx(-8e3, rel=0.005)


@pytest.mark.parametrize(("offset", "phase"), [(150e3, 0.1), (-200e3, 0.45), (0, 0.2)])
def test_the_costas_loop_locks_and_recovers_the_bits(offset, phase):
    example, bits = load("costas"), np.random.default_rng(5).integers(2, size=16)
    data, carriers = example.receive(example.bpsk(bits, example.CARRIER + offset, phase))
    locked = slice(6 * example.SAMPLES_PER_BIT, None)
    assert carriers[locked] == pytest.approx(example.CARRIER + offset, abs=300)
    products = (data * np.repeat(2 * bits - 1, example.SAMPLES_PER_BIT))[locked]
    assert products == pytest.approx(300 * np.sign(products[0]), abs=3)


def test_the_chirp_rises_in_a_line_and_starts_again():
    example = load("chirp")
    first, second = np.reshape(example.record(2 * example.LENGTH), (2, -1))
    hertz = np.angle(first[1:] / first[:-1]) / (2 * np.pi) * example.SAMPLE_RATE
    line = np.linspace(example.START, example.STOP, example.LENGTH + 1)[:-2]
    assert hertz == pytest.approx(line, abs=2)
    assert np.array_equal(first, second)


def test_the_modulated_symbols_can_be_read_back():
    example, symbols = load("psk"), np.random.default_rng(3).integers(4, size=30).tolist()
    samples = np.array(example.modulate(symbols)) / 2**15
    carrier = np.exp(-2j * np.pi * example.CARRIER / example.SAMPLE_RATE * np.arange(len(samples)))
    points = 2j * (samples * carrier).reshape(len(symbols), -1).mean(axis=1)
    assert points == pytest.approx(1j ** np.array(symbols), abs=2e-4)


def test_parks_transform_and_its_inverse_turn_by_the_same_angle():
    example, random = load("park"), np.random.default_rng(4)
    encoder = random.integers(1 << example.ENCODER_BITS, size=100)
    currents = random.integers(-20000, 20000, size=(100, 2)) @ [1, 1j]
    rotor, voltages = example.run(encoder, currents, lambda current: 1j * current.conjugate())
    turn = np.exp(2j * np.pi * example.POLE_PAIRS * encoder / 2**example.ENCODER_BITS)
    bound = np.sqrt(2) * 2e-4 * 2**15  # of a complex error, in codes
    assert np.abs(rotor - currents / turn).max() <= bound
    assert np.abs(voltages - 1j * rotor.conjugate() * turn).max() <= bound


def test_three_phases_stay_at_120_degrees_through_a_ramp_and_a_reversal():
    steps = np.rint(np.interp(np.arange(600), [0, 200, 600], [0, 2**28, -(2**28)]))
    turns = np.cumsum(np.append(0, steps[:-1]))[:, None] / 2**32 - np.arange(3) / 3
    phases = load("three_phase").run(steps) / 2**15
    assert np.abs(phases - np.sin(2 * np.pi * turns)).max() <= 1e-4


def test_the_fsk_burst_ramps_and_keys_with_no_jump_in_phase():
    example, bits = load("fsk"), [0, 1, 1, 0, 1, 0]
    rf, on_air = example.transmit(bits)
    clock, burst = np.arange(len(rf)), len(bits) * example.CLOCKS_PER_BIT
    ramp = np.clip(np.minimum(clock, burst + example.RAMP_CLOCKS - clock), 0, example.RAMP_CLOCKS)
    keyed = np.array(bits)[np.minimum(clock, burst - 1) // example.CLOCKS_PER_BIT]
    turns = np.cumsum(np.append(0, np.array(example.TONES)[keyed[:-1]])) / example.CLOCK
    ideal = ramp / example.RAMP_CLOCKS * np.exp(2j * np.pi * turns)
    # The oscillator ran while the tones were set, so the burst may start at any phase.
    start = np.exp(1j * np.angle(1j * np.sum((2 * rf - 1) * ideal.conjugate())))
    # The running sum of a DAC of first order stays within one step of that of its input.
    assert np.abs(np.cumsum(2 * rf - 1 - (start * ideal).imag)).max() < 2.5
    assert np.array_equal(on_air, ramp > 0)
    assert example.receive(rf, len(bits)) == bits


def test_the_chord_holds_its_notes_and_nothing_else(tmp_path):
    assert "chord.wav" in shell(sys.executable, EXAMPLES / "chord.py", cwd=tmp_path)
    with wave.open(str(tmp_path / "chord.wav")) as file:
        samples, rate = np.frombuffer(file.readframes(-1), "<i2"), file.getframerate()
    window = np.kaiser(len(samples), 16)
    level = np.abs(np.fft.rfft(samples * window, 8 * len(samples))) * 2 / window.sum()
    hertz = np.fft.rfftfreq(8 * len(samples), 1 / rate)
    for note in load("chord").NOTES:
        near = np.abs(hertz - note) < 8
        assert hertz[np.argmax(level * near)] == pytest.approx(note, abs=0.1)
        assert level[near].max() == pytest.approx(8000, rel=0.002)
        level[near] = 0
    assert level.max() < 8000 * 10 ** (-80 / 20)


def test_the_i2s_pins_carry_the_tone():
    example = load("i2s")
    sck, ws, sd = np.transpose(example.record(300))
    rises = np.flatnonzero(np.diff(sck) > 0) + 1
    assert (ws[rises] == ws[rises - 1]).all()
    assert (sd[rises] == sd[rises - 1]).all()
    # A word begins on the bit after word select has changed, with its sign. Low is the left.
    changes = np.diff(ws[rises])
    lefts, rights = (np.flatnonzero(changes == way)[:-2] + 2 for way in (-1, 1))
    weights = np.append(-(2**15), 2 ** np.arange(14, -1, -1))
    left, right = (sd[rises][at[:, None] + np.arange(16)] @ weights for at in (lefts, rights[1:]))
    assert set(np.diff(rises[lefts])) == {12_000_000 // 48_000}
    assert np.array_equal(left[: len(right)], right)
    assert np.abs(left / 2**15 - np.sin(2 * np.pi / 48 * np.arange(len(left)))).max() < 1e-4
    assert len(left) > 290


@pytest.mark.parametrize(
    ("name", "printed"),
    [
        ("down_converter", "amplitude 999, offset 5000 Hz"),
        ("chirp", "+0.000 +0.013 +0.027"),
        ("psk", "[0, 32767, 0, -32767]"),
        ("park", "d 0.000, q 0.610"),
        ("three_phase", "add up to 0.000"),
        ("fsk", "received [1, 0, 1, 1, 0, 0, 1, 0]"),
        ("i2s", "sd 0000100001011010"),
    ],
)
def test_each_runs_as_a_script(name, printed):
    assert printed in shell(sys.executable, "-W", "error", EXAMPLES / f"{name}.py")


def run_as_its_comment_says(name, folder, monkeypatch):
    """Returns what the last command prints."""
    monkeypatch.chdir(folder)
    (folder / "examples").symlink_to(EXAMPLES)
    for command in re.findall(r"(?m)^//     (.*)", (EXAMPLES / name).read_text()):
        program, *words = command.split()
        printed = cheapsine(*words) if program == "cheapsine" else shell(program, *words)
    return printed


@pytest.mark.icarus
def test_the_receiver_around_an_xci_file_finds_both_stations(tmp_path, monkeypatch):
    printed = run_as_its_comment_says("receiver.v", tmp_path, monkeypatch)
    readings = dict(np.array(re.findall(r"(\d+) MHz: amplitude (\d+)", printed), int))
    assert readings == pytest.approx({6: 0, 7: 1500, 8: 0, 9: 0, 10: 40, 11: 0}, abs=1)


@pytest.mark.icarus
def test_the_lock_in_amplifier_measures_its_device_after_each_retune(tmp_path, monkeypatch):
    printed = run_as_its_comment_says("lock_in.v", tmp_path, monkeypatch)
    readings = re.findall(r"at (\S+) of the clock: gain (\S+), phase (\S+) degrees", printed)
    frequency, gain, degrees = np.array(readings, float).T
    assert len(set(frequency)) == 3
    assert gain == pytest.approx(0.5, abs=0.001)
    assert degrees == pytest.approx(-2 * 360 * frequency, abs=0.1)  # it is two clocks late


@pytest.mark.icarus
@pytest.mark.riscv
def test_firmware_in_a_litex_soc_tunes_the_core_and_starts_a_sweep(tmp_path):
    printed = shell(sys.executable, EXAMPLES / "litex_soc.py", tmp_path)
    assert int(re.search(r"(\d+) samples of a tone and 3 sweeps equal", printed)[1]) > 2000
