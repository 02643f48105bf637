"""Vivado's files are read, and never run or guessed at."""

import json
import resource
import subprocess

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bench import dds_settings
from cheapsine import RequestError
from cheapsine.export.subject import subject
from support import SCRIPTS, cheapsine, examples
from vivado_files import (
    FORMS,
    SMALL,
    VLNV,
    block_design_in_json,
    saved,
    settings_of,
    tcl_cell,
    tcl_with_a_list,
    xci_in_json,
    xci_in_xml,
)

each_form = pytest.mark.parametrize("form", FORMS, ids=lambda form: form.__name__)
CREATE = f"create_bd_cell -type ip -vlnv {VLNV}"
NINE = "set_property CONFIG.Latency 9"


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("vivado")


def script(folder, text):
    (folder / "system.tcl").write_text(text)
    return folder / "system.tcl"


@examples(60)
@given(
    st.sampled_from(list(FORMS)),
    st.integers(0, 10**6),
    st.from_regex("dds_[a-z0-9]{1,9}", fullmatch=True),
    st.randoms(use_true_random=False),
)
def test_each_form_gives_the_settings_and_the_name(folder, form, seed, name, random):
    parameters = dds_settings.parameters(seed)
    shuffled = dict(random.sample(list(parameters.items()), len(parameters)))
    request = subject(saved(folder, form, name, shuffled), {}).request
    assert (request.settings, request.file.name) == (settings_of(**parameters), name)


@examples(300)
@given(st.sampled_from(list(FORMS)), st.data())
def test_a_damaged_file_gives_a_core_or_a_refusal(folder, form, data):
    path = saved(folder, form, "dds", SMALL | {"Has_TREADY": "true"})
    content = path.read_bytes()
    start = data.draw(st.integers(0, len(content)))
    end = data.draw(st.integers(start, start + 30))
    marks = st.lists(
        st.sampled_from([*'{}[]"<>&$\\:,;#/ \n', "null", "[]", "{*}", "&#0;"]), max_size=4
    )
    noise = data.draw(st.binary(max_size=4) | marks.map("".join).map(str.encode))
    path.write_bytes(content[:start] + noise + content[end:])
    try:
        assert subject(path, {}).request.settings.latency >= 1
    except RequestError as error:
        assert str(error).isprintable()


@each_form
@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_that_windows_saved_gives_the_same_settings(form, encoding, tmp_path):
    path = saved(tmp_path, form, "dds", SMALL)
    text = path.read_text().replace('encoding="UTF-8"', "").replace("\n", "\r\n")
    path.with_suffix(path.suffix.upper()).write_bytes(text.encode(encoding))
    assert settings_of(path.with_suffix(path.suffix.upper())) == settings_of(**SMALL)


@pytest.mark.parametrize("form", [xci_in_xml, xci_in_json])
def test_what_vivado_worked_out_holds_until_its_source_is_set(form, tmp_path):
    parameters = {"Spurious_Free_Dynamic_Range": 73, "Latency": 3, "Output_Frequency1": 1}
    model = {"C_NOISE_SHAPING": 1, "C_OUTPUT_WIDTH": 13, "C_LATENCY": 5}
    model |= {"C_ACCUMULATOR_WIDTH": 28, "C_PHASE_INCREMENT_VALUE": "101,0,0"}
    path = saved(tmp_path, form, "dds", parameters, model)
    own = settings_of(path)
    assert (own.shaping, own.output_width, own.latency, own.increments) == ("dither", 13, 5, (5,))
    assert not subject(path, {}).fitted
    other = settings_of(path, Spurious_Free_Dynamic_Range=60, Output_Frequency1=25)
    assert (other.shaping, other.output_width, other.increments) == ("none", 10, (1 << 26,))


def test_a_stale_value_beside_the_one_in_force_is_ignored(tmp_path):
    stale = {"Output_Frequency1": 25, "PINC1": "1", "Phase_Width": 9, "Output_Width": 5}
    by_system = settings_of(saved(tmp_path, tcl_cell, "dds", stale))
    assert (by_system.phase_width, by_system.output_width) == (28, 8)
    assert by_system.increments == (1 << 26,)
    stale |= {"Parameter_Entry": "Hardware_Parameters", "Frequency_Resolution": "$resolution"}
    by_hardware = settings_of(saved(tmp_path, tcl_cell, "dds", stale))
    assert (by_hardware.phase_width, by_hardware.increments) == (9, (1,))


def test_an_instance_is_chosen_by_its_name_its_path_or_its_number(tmp_path):
    def cell(latency):
        return {"vlnv": VLNV, "parameters": {"Latency": {"value": latency}}}

    cells = {"lo": cell(4), "rx": {"components": {"dds": cell(5)}}}
    cells["tx"] = {"components": {"dds": cell(6)}}
    path = tmp_path / "top.bd"
    path.write_text(json.dumps({"design": {"components": cells}}))
    assert [settings_of(path, each).latency for each in ("lo", "/rx/dds", 3)] == [4, 5, 6]
    for which, message in {
        None: "has 3 DDS Compilers.*1 is 'lo', 2 is 'rx/dds', 3 is 'tx/dds'",
        "dds": "has 2 DDS Compilers called 'dds'.*: 2 is 'rx/dds', 3 is 'tx/dds'",
        "4": "has no DDS Compiler called '4'.*1 is 'lo'",
    }.items():
        with pytest.raises(RequestError, match=message):
            settings_of(path, which)


@pytest.mark.parametrize(
    "text",
    [
        f"{CREATE} a; set_property CONFIG.Latency 4 [get_bd_cells a]\n"
        "set_property CONFIG.Latency 9 [get_bd_cells /a]",
        f"{CREATE} a\nset_property -name CONFIG.Latency -value 9 -objects [get_bd_cells a]",
        f'{CREATE} a\nset_property -dict "CONFIG.Latency 9" [get_bd_cells a]',
        f"set a [{CREATE} a]\nset b [create_bd_cell -vlnv xilinx.com:ip:cordic:6.0 b]\n"
        "set_property CONFIG.Latency 9 $a\nset_property CONFIG.Latency 4 $b",
        f"{CREATE} a\nset_property CONFIG.Latency 9 [get_bd_cells a]\n"
        "# set_property CONFIG.Latency 4 [get_bd_cells a]\n"
        "if {0} {set_property CONFIG.Latency 4 [get_bd_cells a]}\n"
        'puts "set_property CONFIG.Latency 4 a"',
        f"if {{$has_dds}} {{ set a [{CREATE} a]; set_property CONFIG.Latency 9 $a }}",
        f"for {{set i 0}} {{$i < 2}} {{incr i}} {{ cell {VLNV} dds_$i {{ LATENCY 9 }} }}",
        f"{CREATE} a; set_property name lo [get_bd_cells a]; {NINE} [get_bd_cells lo]",
        f"{CREATE} rx/a; current_bd_instance rx; {NINE} [get_bd_cells a]",
        f"{CREATE} a; if {{[catch {{{NINE} [get_bd_cells a]}} why]}} {{ puts $why }}",
        f"{CREATE} a; if {{1}} {{ {NINE} [list [get_bd_cells -quiet a]] }}",
        f"proc configure {{}} {{ {NINE} [get_bd_cells a] }}; {CREATE} a; configure",
        f"{CREATE} a; {NINE} [get_bd_cells a]; set port [create_bd_intf_port -mode Slave s]\n"
        "set_property -dict $all $port; set_property CONFIG.Latency 4 [get_bd_cells elsewhere]",
    ],
)
def test_a_script_is_read_in_order_and_for_the_right_instance(text, tmp_path):
    assert settings_of(script(tmp_path, text)).latency == 9


@pytest.mark.parametrize(
    "text",
    [
        f"set n 4; cell {VLNV} a {{ LATENCY $n }}",
        f"cell {VLNV} a {{ LATENCY [expr {{2 + 2}}] }}",
        f'set a [{CREATE} a]; set_property CONFIG.Latency "1$n" $a',
        f"set a [{CREATE} a]; if {{$fast}} {{ set_property CONFIG.Latency 4 $a }}",
        f"{CREATE} a; set_property CONFIG.Latency 4 $which",
        f"{CREATE} a; proc never_called {{}} {{ {NINE} [get_bd_cells a] }}",
        f"set ip [{CREATE} a]; proc configure {{ip}} {{ {NINE} $ip }}; configure $other",
        f"{CREATE} $name; set name cordic; {NINE} [get_bd_cells $name]",
        f"{CREATE} a; ad_ip_parameter a CONFIG.Latency 4",
    ],
)
def test_a_value_that_only_tcl_can_work_out_needs_set(text, tmp_path):
    with pytest.raises(RequestError, match="add --set Latency=VALUE"):
        settings_of(script(tmp_path, text))
    assert settings_of(script(tmp_path, text), Latency=9).latency == 9


@pytest.mark.parametrize("target", ["$a", "[get_bd_cells $name]"])
def test_settings_in_a_variable_are_refused(target, tmp_path):
    with pytest.raises(RequestError, match=r"which settings line 2 gives; give the core's \.xci"):
        settings_of(script(tmp_path, f"set a [{CREATE} a]\nset_property -dict $all {target}"))


@pytest.mark.parametrize("which", "ab")
def test_a_loop_over_the_cores_leaves_each_unsure(which, tmp_path):
    text = f"{CREATE} a; {CREATE} b; foreach n {{a b}} {{ {NINE} [get_bd_cells $n] }}"
    with pytest.raises(RequestError, match="line 1, perhaps for another instance"):
        settings_of(script(tmp_path, text), which)


def test_no_command_of_a_script_is_run(tmp_path):
    touch = f"exec touch {tmp_path / 'touched'}"
    path = script(tmp_path, f"{touch}\ncell {VLNV} dds$i {{ COMPONENT_NAME [{touch}] }}")
    cheapsine("generate", path, "-o", tmp_path / "lo.v")
    assert sorted(each.name for each in tmp_path.iterdir()) == ["lo.json", "lo.v", "system.tcl"]
    assert "module lo (" in (tmp_path / "lo.v").read_text()  # its own name is a Tcl variable


@each_form
@pytest.mark.parametrize(
    ("vlnv", "parameters", "message"),
    [
        ("xilinx.com:ip:cordic:6.0", {}, "has no DDS Compiler"),
        ("xilinx.com:ip:dds_compiler:5.0", {}, "version '5.0' .* only 6.0"),
        (VLNV, {"Phase_Widht": 16}, "Did you mean Phase_Width"),
        (VLNV, {"Phase_Increment": "Streamed"}, "Phase_Increment must be .*'Streamed'"),
        (VLNV, {"Output_Type": "Single_Precision"}, "no other is built"),
    ],
)
def test_another_ip_or_a_mistyped_setting_is_refused(form, vlnv, parameters, message, tmp_path):
    with pytest.raises(RequestError, match=message):
        settings_of(saved(tmp_path, form, "dds", parameters, vlnv=vlnv))


@each_form
def test_a_file_that_is_cut_inside_a_setting_is_refused(form, tmp_path):
    path = saved(tmp_path, form, "dds", SMALL | {"Phase_Width": 17})
    path.write_text(path.read_text().rpartition("17")[0] + "1")
    with pytest.raises(RequestError, match="is cut short"):
        settings_of(path)


def _xml_bomb():
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
    return f'<!DOCTYPE a [<!ENTITY e0 "ha">{entities}]><a>&e10;</a>'


def _doubling_procs():
    procs = (f"proc p{n + 1} {{}} {{ {NINE} $a; p{n}; p{n} }}\n" for n in range(40))
    return f"{CREATE} a\n{''.join(procs)}p40"


DEEP = 1_000_000
HOSTILE = {
    "bomb.xci": (_xml_bomb, "declares a DTD"),
    "entity.xci": (lambda: '<!DOCTYPE a [<!ENTITY e SYSTEM "dds.v">]><a>&e;</a>', "declares a DTD"),
    "deep.xci": (lambda: "<a>" * DEEP + "</a>" * DEEP, "nested too deep"),
    "deep.bd": (lambda: '{"design":' * DEEP + "0" + "}" * DEEP, "nested too deep"),
    "braces.tcl": (lambda: "if 1 {" * DEEP + "dds_compiler" + "}" * DEEP, "nested too deep"),
    "brackets.tcl": (lambda: "a [" * DEEP + "dds_compiler" + "]" * DEEP, "nested too deep"),
    "large.tcl": (lambda: "# dds_compiler\n" * (17 << 16) * 2, "16 MiB"),
    "number.bd": (lambda: block_design_in_json("a", {"Modulus": "9" * DEEP}), "Modulus must be"),
    "power.tcl": (lambda: tcl_with_a_list("a", {"DDS_Clock_Rate": "9e999999999"}), "Clock_Rate"),
    "calls.tcl": (_doubling_procs, "over 1000 calls"),
    "empty.xci": (lambda: "", "is empty"),
}


@pytest.mark.slow
@pytest.mark.parametrize("name", HOSTILE)
def test_a_hostile_file_is_refused_within_a_gigabyte(name, tmp_path):
    content, message = HOSTILE[name]
    (tmp_path / name).write_text(content())
    (tmp_path / "dds.v").write_text("kept")
    done = subprocess.run(
        [SCRIPTS / "cheapsine", "generate", name, "-o", "dds.v"],
        cwd=tmp_path,
        capture_output=True,
        text=True,
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_DATA, (10**9, 10**9)),
    )
    assert done.returncode == 2
    assert message in done.stderr
    assert len(done.stderr) < 300
    assert (tmp_path / "dds.v").read_text() == "kept"


@pytest.mark.parametrize(
    "text", ["a (); endmodule // ", "<script>", "a\n`include", "\x1bc", "../a"]
)
def test_text_from_a_file_reaches_no_output_but_as_a_checked_name(text, tmp_path):
    with pytest.raises(RequestError, match="name") as refusal:
        subject(saved(tmp_path, xci_in_json, f"{text}-", SMALL), {}).find()
    assert str(refusal.value).isprintable()
    path = saved(tmp_path, xci_in_json, text, SMALL | {"Component_Name": text, "period": text})
    folder = tmp_path / "out"
    folder.mkdir()
    cheapsine("generate", path, "--name lo --testbench --c-model -o", folder / "lo.v")
    assert not any(text in file.read_text() for file in folder.iterdir())
