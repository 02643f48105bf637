"""The stand-in on each clock: by hand for each rule, and against the reference for any settings."""

import pytest

from bench import dds_settings
from cheapsine.vectors import packing
from cheapsine.vectors.dds_stimulus import Stimulus
from cheapsine.vectors.run import rows_of
from cheapsine_sim.verification import recorded
from vivado_files import dds

PHASE, VALID = "m_axis_phase_tdata", "m_axis_phase_tvalid"
#: Only a phase generator, whose 8 bits fill its `tdata`.
GENERATOR = {"PartsPresent": "Phase_Generator_only", "Phase_Width": 8, "Latency": 2}
STREAMING, PROGRAMMABLE = {"Phase_Increment": "Streaming"}, {"Phase_Increment": "Programmable"}


def play(settings, clocks, **inputs):
    """The outputs before each edge. An input keeps its last value; one that is not given is 1."""
    top = dds(**GENERATOR | settings)
    assert inputs.keys() <= top.inputs.keys()
    given = {port: inputs.get(port, [1]) for port in top.inputs if port != top.clock}
    return recorded(top, {p: (v + v[-1:] * clocks)[:clocks] for p, v in given.items()}, clocks)


def test_the_first_sample_has_its_own_increment_and_the_offset():
    fixed = {"PINC1": "11", "Phase_offset": "Fixed", "POFF1": "1000000", "Latency": 3}
    outputs = play(fixed, 6)
    assert outputs[VALID] == [0, 0, 0, 1, 1, 1]
    assert outputs[PHASE] == [0, 0, 0, 67, 70, 73]


def test_without_tready_the_inputs_tvalid_is_a_clock_enable():
    valid = [1, 0, 1, 0, 0, 1, 1, 0, 1]
    outputs = play(STREAMING, 9, s_axis_phase_tvalid=valid, s_axis_phase_tdata=list(range(1, 10)))
    assert outputs[VALID] == [0, 0, 0, 0, 0, 1, 1, 0, 1]
    assert [outputs[PHASE][clock] for clock in (5, 6, 8)] == [1, 1 + 3, 1 + 3 + 6]


def test_with_tready_a_sample_takes_the_latency_and_the_last_ones_come_out():
    settings = STREAMING | {"Has_TREADY": True, "Latency": 3}
    outputs = play(settings, 9, s_axis_phase_tvalid=[1, 1, 0, 1, 0], s_axis_phase_tdata=[5])
    assert outputs["s_axis_phase_tready"] == [0] + [1] * 8
    assert outputs[VALID] == [0, 0, 0, 0, 1, 0, 1, 0, 0]
    assert outputs[PHASE][:7] == [0, 0, 0, 0, 5, 5, 10]


def test_each_output_stream_is_taken_on_its_own_and_nothing_is_lost():
    settings = {"PartsPresent": "Phase_Generator_and_SIN_COS_LUT", "Has_TREADY": True}
    settings |= {"Output_Selection": "Sine", "Output_Width": 8, "PINC1": "1000000"}
    readies = {"m_axis_data": [0] * 6 + [1] * 14, "m_axis_phase": [1, 1, 1, 0] * 5}
    outputs = play(settings, 20, **{f"{name}_tready": ready for name, ready in readies.items()})
    taken = {}
    for name, ready in readies.items():
        offers = zip(outputs[f"{name}_tdata"], outputs[f"{name}_tvalid"], ready, strict=True)
        taken[name] = [word for word, valid, is_ready in offers if valid and is_ready][:8]
    assert taken["m_axis_phase"] == [64, 128, 192, 0] * 2
    assert taken["m_axis_data"] == [126, 256 - 2, 256 - 126, 2] * 2
    assert outputs[VALID][2]  # while the other stream's first sample waits


def test_resync_starts_the_total_again_and_padding_is_ignored():
    settings = STREAMING | {"Phase_offset": "Streaming", "Resync": True, "Phase_Width": 7}
    words = [0x00_00_05, 0xFE_90_85, 0x01_00_02, 0x00_00_02]
    assert play(settings, 6, s_axis_phase_tdata=words)[PHASE][2:] == [5, 10 + 16, 2, 4]


def test_the_phase_is_sign_extended_unless_it_is_rasterized():
    assert play({"Phase_Width": 4, "PINC1": "101"}, 5)[PHASE][2:] == [5, 0xFA, 0xFF]
    rasterized = {"Mode_of_Operation": "Rasterized", "Modulus": 12, "Phase_Width": 4}
    assert play(rasterized | {"PINC1": "101"}, 5)[PHASE][2:] == [5, 10, 3]


def test_the_cosine_is_below_the_sine_and_each_is_sign_extended():
    table = {"PartsPresent": "SIN_COS_LUT_only", "Output_Width": 6, "Negative_Sine": True}
    outputs = play(table, 5, s_axis_phase_tdata=[0, 64, 128])
    assert outputs["m_axis_data_tdata"][2:] == [0x00_1E, 0xE2_00, 0x00_E2]


def test_a_write_serves_the_sample_that_enters_on_the_next_clock():
    settings = PROGRAMMABLE | {"PINC1": "1", "DATA_Has_TLAST": "Config_Triggered"}
    outputs = play(settings, 7, s_axis_config_tvalid=[0, 0, 1, 0], s_axis_config_tdata=[10])
    assert outputs[PHASE][2:] == [1, 2, 3, 13, 23]
    assert outputs["m_axis_phase_tlast"][2:] == [0, 0, 1, 0, 0]


def test_a_set_of_channels_applies_whole_when_they_next_wrap():
    settings = PROGRAMMABLE | {"Channels": 3, "PINC1": "1", "PINC2": "10", "PINC3": "11"}
    settings |= {"M_PHASE_Has_TUSER": "Chan_ID_Field", "DATA_Has_TLAST": "Vector_Framing"}
    config = {"tvalid": [0, 1, 1, 1, 0], "tdata": [0, 10, 20, 30], "tlast": [0, 0, 0, 1]}
    outputs = play(settings, 11, **{f"s_axis_config_{n}": each for n, each in config.items()})
    assert outputs[PHASE][2:] == [1, 2, 3, 2, 4, 6, 12, 24, 36]
    assert outputs["m_axis_phase_tuser"][2:] == [0, 1, 2] * 3
    assert outputs["m_axis_phase_tlast"][2:] == [0, 0, 1] * 3
    assert not any(
        outputs["event_s_config_tlast_missing"] + outputs["event_s_config_tlast_unexpected"]
    )


def test_with_on_packet_a_set_waits_for_the_inputs_tlast():
    settings = PROGRAMMABLE | {"Channels": 2, "PINC1": "1", "PINC2": "1"}
    settings |= {"Phase_offset": "Streaming", "S_CONFIG_Sync_Mode": "On_Packet"}
    settings |= {"DATA_Has_TLAST": "Packet_Framing"}
    config = {"tvalid": [1, 1, 0], "tdata": [10, 20], "tlast": [0, 1]}
    inputs = {f"s_axis_config_{name}": each for name, each in config.items()}
    last = [0, 0, 0, 0, 0, 1, 0, 0]
    outputs = play(settings, 10, s_axis_phase_tdata=[0], s_axis_phase_tlast=last, **inputs)
    assert outputs[PHASE][2:] == [1, 1, 2, 2, 3, 3, 13, 23]
    assert outputs["m_axis_phase_tlast"][2:] == last


def test_an_event_is_high_on_the_clock_of_its_fault():
    settings = STREAMING | {"Channels": 2, "S_PHASE_Has_TUSER": "User_and_Chan_ID_Field"}
    settings |= {"Mode_of_Operation": "Rasterized", "Modulus": 200, "S_PHASE_TUSER_Width": 3}
    settings |= {"M_PHASE_Has_TUSER": "User_Field"}
    inputs = {"tlast": [0, 1, 1, 0], "tuser": [0b1010, 0b0111, 0b0001], "tdata": [199, 200, 0]}
    outputs = play(settings, 4, **{f"s_axis_phase_{n}": each for n, each in inputs.items()})
    assert outputs["event_s_phase_tlast_unexpected"] == [0, 0, 1, 0]
    assert outputs["event_s_phase_tlast_missing"] == [0, 0, 0, 1]
    assert outputs["event_s_phase_chanid_incorrect"] == [0, 0, 1, 0]
    assert outputs["event_pinc_invalid"] == [0, 1, 0, 0]
    assert outputs["m_axis_phase_tuser"][2:] == [0b101, 0b011]


def test_aclken_stops_everything_and_a_reset_overrides_it():
    settings = PROGRAMMABLE | {"PINC1": "1", "Has_ACLKEN": True, "Has_ARESETn": True}
    outputs = play(
        settings,
        12,
        aclken=[1, 1, 1, 0, 1, 1, 1, 0, 1],
        aresetn=[1, 1, 1, 1, 1, 1, 1, 0, 1],
        s_axis_config_tvalid=[0, 0, 1, 1, 0],
        s_axis_config_tdata=[0, 0, 10, 50],
    )
    assert outputs[PHASE] == [0, 0, 1, 2, 2, 3, 13, 23, 0, 0, 1, 2]
    assert outputs[VALID] == [0, 0, 1, 1, 1, 1, 1, 1, 0, 0, 1, 1]


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(175))
def test_any_settings_follow_the_reference_through_gaps_stalls_resets_and_writes(seed):
    top = dds_settings.core(seed)
    assert top.latency == top.spec.request.settings.latency
    test = Stimulus(top, seed).at_random(500).test
    outputs = recorded(top, test.inputs, test.clocks)
    assert packing.first_difference(top, test.outputs, rows_of(outputs)) is None


def test_the_random_inputs_have_each_disturbance():
    settings = STREAMING | {"Phase_offset": "Programmable", "Channels": 2}
    top = dds(**settings, Has_TREADY=True, Has_ACLKEN=True, Has_ARESETn=True)
    test = Stimulus(top).at_random(500).test
    for port, levels in (test.inputs | test.outputs).items():
        assert len(set(levels[1:])) > 1, port
    for stream in "m_axis_data", "m_axis_phase":
        flags = zip(test.outputs[f"{stream}_tvalid"], test.inputs[f"{stream}_tready"], strict=True)
        assert (1, 0) in flags
