"""From AMD's parameters to settings. The expected values are worked out by hand."""

import pytest

from bench import dds_settings
from cheapsine import RequestError
from cheapsine.export.subject import subject
from vivado_files import SMALL, settings_of

HARDWARE = {"Parameter_Entry": "Hardware_Parameters"}
TAYLOR, DITHER = {"Noise_Shaping": "Taylor_Series_Corrected"}, {"Noise_Shaping": "Phase_Dithering"}
RASTERIZED = {"Mode_of_Operation": "Rasterized", "Latency": 8}


def sfdr(decibels, **more):
    return {"Spurious_Free_Dynamic_Range": decibels} | more


def widths(phase, output, **more):
    return HARDWARE | {"Phase_Width": phase, "Output_Width": output} | more


@pytest.mark.parametrize(
    ("given", "fields"),
    [
        ({}, {"phase_width": 28, "output_width": 8, "shaping": "none", "phase_out": True}),
        (HARDWARE, {"phase_width": 16, "output_width": 12, "shaping": "none"}),
        ({"DDS_Clock_Rate": 128, "Frequency_Resolution": 1e6 / 2**9}, {"phase_width": 16}),
        ({"DDS_Clock_Rate": 128, "Frequency_Resolution": 1953}, {"phase_width": 17}),
        ({"Channels": 4}, {"phase_width": 26}),
        (sfdr(70), {"shaping": "none", "output_width": 12}),
        (sfdr(76), {"shaping": "dither", "output_width": 13}),
        (sfdr(96), {"shaping": "dither", "output_width": 16}),
        (sfdr(104), {"shaping": "dither", "output_width": 18}),
        (sfdr(110), {"shaping": "taylor", "output_width": 20}),
        (sfdr(108, Output_Width=18), {"shaping": "dither"}),
        (sfdr(108, Output_Width=19), {"shaping": "taylor"}),
        (sfdr(78) | TAYLOR, {"output_width": 14}),
        ({"Output_Frequency1": 10}, {"increments": (26843545,)}),
        ({"Output_Frequency1": -25}, {"increments": (3 << 26,)}),
        ({"Channels": 2, "Output_Frequency2": 12.5}, {"increments": (0, 1 << 25)}),
        ({"Phase_offset": "Fixed", "Phase_Offset_Angles1": 0.25}, {"offsets": (1 << 26,)}),
        ({"Phase_Offset_Angles1": 0.25}, {"offsets": (0,)}),
        (HARDWARE | {"PINC1": "1010"}, {"increments": (10,)}),
        (
            RASTERIZED | {"Modulus": 1000, "Output_Frequency1": 1.2},
            {"phase_width": 10, "modulus": 1000, "increments": (12,)},
        ),
        ({"PartsPresent": "SIN_COS_LUT_only"}, {"phase_width": 16, "output_width": 12}),
        ({"PartsPresent": "Phase_Generator_only", "Has_Phase_Out": False}, {"phase_out": True}),
        ({"config.PHASE_INCREMENT": " streaming "}, {"increment": "Streaming"}),
    ],
    ids=str,
)
def test_the_rules_give_the_settings(given, fields):
    settings = settings_of(**given)
    assert {name: getattr(settings, name) for name in fields} == fields


@pytest.mark.parametrize(
    ("given", "latency"),
    [
        (widths(32, 10), 2 + 1),
        (widths(32, 11), 3 + 1),
        (widths(32, 12), 6 + 1),
        (widths(10, 16), 2 + 1),
        (widths(32, 12) | DITHER, 2 + 1 + 1),
        (widths(32, 13) | DITHER, 3 + 1 + 1),
        (widths(32, 21) | TAYLOR, 7 + 1),
        (widths(32, 23) | TAYLOR, 9 + 1),
        (widths(32, 8, Phase_offset="Fixed"), 2 + 1 + 1),
        (widths(32, 8, Has_TREADY=True), 2 + 1 + 2),
        (widths(32, 8, Has_TREADY=True, Phase_Increment="Programmable"), 2 + 1 + 6),
        (widths(12, 8, PartsPresent="SIN_COS_LUT_only"), 6),
        ({"PartsPresent": "Phase_Generator_only"}, 1),
        (widths(32, 8, DDS_Clock_Rate=400, Optimization_Goal="Area"), 2 + 1),
        (widths(32, 8, Latency=17, Optimization_Goal="Speed"), 17),
    ],
    ids=str,
)
def test_the_latency_is_the_sum_of_its_parts(given, latency):
    assert settings_of(**given).latency == latency


@pytest.mark.parametrize(
    ("given", "message"),
    [
        (sfdr(73), "73 dB is not known for sure.*--set Noise_Shaping="),
        (sfdr(107), "107 dB is not known for sure.*--set Noise_Shaping="),
        (widths(32, 22) | TAYLOR, "22 bits is not known for sure.*--set Latency="),
        ({"Optimization_Goal": "Speed"}, "--set Latency="),
        ({"DDS_Clock_Rate": 300}, "above 256 MHz.*--set Latency="),
        ({"DSP48_Use": "Maximal"}, "--set Latency="),
        ({"Memory_Type": "Distributed_ROM"}, "--set Latency="),
        ({"Mode_of_Operation": "Rasterized"}, "--set Latency="),
        ({"Latency_Configuration": "Configurable"}, "--set Latency="),
        ({"Phase_Widht": 12}, "no setting 'Phase_Widht'. Did you mean Phase_Width"),
        ({"PINC": 1}, "Did you mean PINC1"),
        ({"SFDR": 96}, "Did you mean Spurious_Free_Dynamic_Range"),
        ({"Noise_Shaping": "Taylor"}, "Noise_Shaping must be .*Taylor_Series_Corrected"),
        ({"Output_Type": "Single_Precision"}, "Integer, as no other is built"),
        ({"OUTPUT_FORM": "Sign_and_Magnitude"}, "Twos_Complement, as no other is built"),
        (widths(32, 27), "Output_Width must be .*3 to 26, not .*27"),
        ({"Frequency_Resolution": 1e-9}, "takes a phase of 57 bits"),
        ({"Output_Frequency1": 101}, "is 101, and the limit is 100"),
        (widths(4, 8, PINC1="10000"), "PINC1 is 10000, and the limit is 1111"),
        (widths(16, 8, PINC1="12"), "binary digits"),
        (HARDWARE | sfdr(96), "no effect with Hardware_Parameters; use --set Output_Width"),
        (HARDWARE | {"Output_Frequency1": 1}, "no effect .* --set PINC1"),
        (widths(32, 18), "18 address bits, and the limit is 16"),
        (widths(8, 8, Modulus=1000) | RASTERIZED, "--set Phase_Width=10"),
        ({"DATA_Has_TLAST": "Packet_Framing"}, "needs a phase stream"),
        ({"DATA_Has_TLAST": "Config_Triggered"}, "needs a config stream"),
        ({"M_DATA_Has_TUSER": "User_Field"}, "no phase stream brings one in"),
    ],
    ids=str,
)
def test_what_is_unsure_or_not_built_is_refused(given, message):
    with pytest.raises(RequestError, match=message):
        settings_of(**given)


@pytest.mark.parametrize(
    "option", [{"output_width": 12}, {"quadrature": True}, {"latency": 9}, {"interface": "axis"}]
)
def test_an_option_that_the_settings_decide_is_refused(option):
    with pytest.raises(RequestError, match=r"the settings of a DDS Compiler decide .* --set"):
        subject("dds-compiler", option)


@pytest.mark.parametrize("option", [{"set": ["Latency=8"]}, {"instance": "dds"}])
def test_an_nco_takes_none_of_amds_settings(option):
    with pytest.raises(RequestError, match="is for a DDS Compiler, not for the nco core"):
        subject("nco", option)


def test_each_value_from_a_fitted_rule_is_named():
    by_rule = subject("dds-compiler", {"set": ["Output_Frequency1=25"]}).fitted
    assert by_rule == {
        "Noise_Shaping": "None",
        "Phase_Width": "28",
        "Output_Width": "8",
        "Latency": "3",
        "PINC1": "1" + "0" * 26,
    }
    stated = SMALL | {"Noise_Shaping": "None", "Latency": 3}
    assert not subject("dds-compiler", {"set": stated}).fitted


@pytest.mark.parametrize("seed", range(40))
def test_settings_can_be_stated_as_parameters_that_need_no_rule(seed):
    settings = settings_of(**dds_settings.parameters(seed))
    again = subject("dds-compiler", {"set": settings.parameters})
    assert (again.request.settings, again.fitted) == (settings, {})
