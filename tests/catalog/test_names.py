"""Chains by the names that people type, and users' own chain files."""

from pathlib import Path

import pytest
from measuring import size

from sprocketgen import InputError, pulley, reading, sprocket
from sprocketgen.catalog.chains import built_in
from sprocketgen.reading.units import RPM

SPELLINGS = {
    "08B-1": [
        "08b",
        "8B",
        "ISO 08B-1",
        "08 B - 1",
        "08B1",
        "ISO 606 08B",
        "08В",
        "1/2 x 5/16",
        '1/2"x5/16"',
        "12.7x7.75",
    ],
    "08B-2": ["08B-2", "08b–2"],
    "04C-2": ["04 C – 2 – TCVN 6376 : 1998", "04C-2 TCVN 6376:1998"],
    "KT2-100-150": ["KT2-100-15.104", "kt2 100 150", "КТ2-100-15.10⁴"],
    "KT1-80-106": ["KT1-80-10,6.10^4", "KT1-80-10.6x10^4"],
    "KT1-160-400": ["KT1-160-4.105", "KT1-160-400"],
    "ANSI-40-1": [
        "40",
        "#40",
        "RS40",
        "ANSI 40",
        "No. 40",
        "RS-40-1",
        "#40B",
        "#40A",
        "ANSI 40B",
        "RS40B",
        "No.40C",
        "40-1R",
        "xích 40",
        "Xích #40B",
        "40 roller chain",
    ],
    "ANSI-60-2": ["ANSI 60-2", "60-2", "RS60-2"],
    "40B-1": ["40B", "ISO 40B", "DIN 40B"],
    "081": ["081", "81", "bicycle 1/8", "410", "410H"],
    "ANSI-25-1": ["25H"],
    "ANSI-40-2": ["#40B-2", "RS40-2B", "40-2R", "40-2SS"],
    "415": ["415H"],
    "428": ["428H", "sên 428", "428HD"],
    "520": ["520H", "520 O-ring", "DID 520VX3"],
    "12B-1": ["3/4 x 7/16", "12B-1R", "12BSS", "12B-1x100", "RS12B", "BS 12B"],
    "PR-19.05-31.8": ["ПР-19,05-3180", "Цепь ПР-19,05-31,8"],
    "PR-25.4-56.7": ["ПР-25,4-56700", "PR-25.4-60", "пр 25,4", "ПР-25,4-6000", "25.4", "ПР-25,4-60 ГОСТ 13568-97"],
    "2PR-25.4-56.7": ["2PR-25.4", "2ПР-25,4-114", "2ПР-25,4-11340"],
    "2PR-12.7-18.2": ["2PR-12.7"],
    "PR-12.7-18.2": ["ПР-12,7-18000-2", "ПР-12,7-1820-2", "PR-12.7-18.2-2"],
    "PR-12.7-18.2-1": ["ПР-12,7-18000-1", "ПР-12,7-1820-1", "PR-12.7-18.2-1"],
    "PR-15.875-23": ["ПР-15,875-23000-2"],
    "PZ-12.7-22.5": ["ПЗ-12,7-22,5", "ПЗ-1-12,7-26-22,5"],
}


@pytest.mark.parametrize(
    ("typed", "meant"), [(typed, meant) for meant, all_typed in SPELLINGS.items() for typed in all_typed]
)
def test_spellings(typed, meant):
    assert sprocket(typed, 20).designation == meant


def test_every_designation_reads_back():
    for chain in built_in().chains:
        for strands in range(1, chain.most_strands + 1):
            found, count, _ = built_in().find(chain.designation(strands))
            assert (found.name, count or 1) == (chain.name, strands)


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("08BB", "Nearest: 08B"),
        ("PR-12.7", "PR-12.7-9, PR-12.7-18.2-1, PR-12.7-18.2"),
        ("PR-25.4-2", "2PR-25.4-56.7"),
        ("06C-4", "from 1 to 3"),
        ("08B-0", "from 1 to 6"),
        ("520-2", "from 1 to 1"),
        ("", "unknown"),
        ("66B", r"06B \(9.525 mm\).*'custom'"),
        ("ПР-12,7-900-1", "unknown"),
        *((f"{n}B", f"ANSI {n}, of {pitch} mm") for n, pitch in ((50, 15.875), (60, 19.05), (80, 25.4))),
    ],
)
def test_names_that_are_refused(typed, said):
    with pytest.raises(InputError, match=said):
        sprocket(typed, 20)


@pytest.mark.parametrize(
    ("typed", "mm"),
    [
        ("20,5", 20.5),
        ("15,875", 15.875),
        ("3/4in", 19.05),
        ('1-1/4"', 31.75),
        ("1 1/4 in", 31.75),
        ("0,5in", 12.7),
        (" 20 mm", 20),
        *((typed, 20) for typed in ("Ø20", "φ20", "Φ 20mm", "phi 20", "⌀20", "D=20", "２０", "2 cm", "20 ly")),
        *((typed, 31.75) for typed in ('1¼"', "1 ¼in", "1.1/4in", "1-1/4''")),
    ],
)
def test_lengths(typed, mm):
    assert reading.length("x", typed) == mm


@pytest.mark.parametrize(
    ("typed", "whole", "decimal"), [("1,450", "1450", "1.45"), ("1.450", "1450", "1.45"), ("1.428", "1428", "1.4280")]
)
def test_a_mark_that_may_group_thousands_is_not_guessed(typed, whole, decimal):
    def speed(value):
        return reading.quantity("--speed", value, RPM, 1, 1e5)

    with pytest.raises(InputError, match=f"{whole} or {decimal}"):
        speed(typed)
    assert speed(whole) == 1000 * speed(decimal) == 1000 * speed(float(decimal))
    assert reading.count("--teeth", "19.000", 5, 1000) == 19


def test_a_link_end_wider_than_its_chain_is_refused():
    Path("own.toml").write_text('[[chain]]\nname = "X"\nsame_as = "KT1-100-150"\nend_radius = 30\n')
    with pytest.raises(InputError, match=r"end_radius 30 mm .* is 16 mm"):
        sprocket("X", 8, catalog="own.toml")


def test_form_puts_a_chain_on_another_standard():
    assert size(sprocket("08A", 25, form="ansi"), "tooth_width") == size(sprocket("40", 25), "tooth_width")
    assert "working_radius" in sprocket("08B", 25, form="gost591").dimensions
    with pytest.raises(InputError, match="not for chains like"):
        sprocket("KT1-65-45", 8, form="iso606")


OWN = """format = 1
form = "iso606"

[[chain]]
name = "219"
aliases = ["kart"]
pitch = 7.774
roller = "4,59"
inner_width = 5.0

[[chain]]
name = "Xích thử"
same_as = "08B"
form = "ansi"
"""


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_own_chains(encoding, run_json):
    Path("own.toml").write_bytes(OWN.replace("\n", "\r\n").encode(encoding))
    assert run_json("info kart -z 20 --catalog own.toml")["dimensions"]["roller_diameter"]["value"] == 4.59
    assert run_json("info -z 20 --catalog own.toml", "xích thử-2")["name"] == "Xich-thu-2_z20"


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("pitch = 7.774\n", "", ["219", "'pitch' is missing"]),
        ("7.774", "-1", ["219", "pitch -1"]),
        ("7.774", "nan", ["219", "pitch"]),
        ("7.774", "true", ["219", "pitch"]),
        ("7.774", '"7.774', ["line 7", "not closed"]),
        ("7.774", "7.774\nbreaking_load = [18,2]", ["219", "falls"]),
        ('"4,59"', "7.5", ["219", "roller 7.5", "6.21"]),
        ("inner_width", "inner", ["219", "'inner' is unknown"]),
        ('"219"', '"08b"', ["already means 08B"]),
        ('"08B"', '"nothing"', ["same_as"]),
        ("format = 1", "format = 2", ["Upgrade"]),
        ('"iso606"', '"din"', ["219", "form 'din'"]),
    ],
)
def test_faults_in_own_chains_are_named(old, new, said, run):
    Path("own.toml").write_text(OWN.replace(old, new), encoding="utf-8")
    message = run("info 08B -z 20 --catalog own.toml", status=2).stderr
    assert all(words in message for words in ["own.toml", *said]), message


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("#40B", "hub style"),
        ("40B", "63.5 mm"),
        ("40A-2", "write 40"),
        ("1/2x5/16", "ANSI-40"),
        ("ISO 40B", ""),
        ("48B", ""),
    ],
)
def test_a_name_that_could_mean_two_chains_is_warned_of(typed, said, run):
    warned = run("info -z 19", typed).stderr
    assert said in warned and bool(warned) == bool(said)


@pytest.mark.parametrize(
    ("typed", "command"),
    [
        *((typed, "ANSI-40 -z 19") for typed in ("40B19", "H40B19", "40BS19", "40A19", "RS40-1B19T", "40-19T")),
        *((typed, "08B -z 19") for typed in ("08B-1-19", "08B19", "08B z19", "08B-19T")),
        ("D60B25", "ANSI-60-2 -z 25"),
        ("40B9", "ANSI-40 -z 9"),
        ("16B19", "16B -z 19"),
        ("428-14T", "428 -z 14"),
    ],
)
def test_a_sprockets_part_number_is_answered_with_its_command(typed, command, run):
    assert run("make", typed, status=2).stderr.strip().endswith(f"sprocketgen make {command}")


@pytest.mark.parametrize(
    ("typed", "designation", "warned"),
    [
        ("XPZ", "1SPZ", ""), ("AX", "1A", ""), ("6PK", "6PK", ""), ("3-SPA", "3SPA", ""), ("M", "1PM", "write Z"),
        ("A-52", "1A", "length"), ("6PK1200", "6PK", "length"),
    ],
)  # fmt: skip
def test_belt_sections_as_they_are_sold(typed, designation, warned):
    wheel = pulley(typed, 200)
    assert wheel.designation == f"{designation} 200" and len(wheel.warnings) == bool(warned)
    assert all(warned in str(warning) for warning in wheel.warnings)


def test_grooves_given_twice_must_agree():
    with pytest.raises(InputError, match="names 6 grooves"):
        pulley("6PK", 100, 5)


@pytest.mark.parametrize("teeth", ["19T", "Z19", "z = 19", "19 răng", "19 teeth"])
def test_teeth_with_their_noun_and_dashes_for_none(teeth):
    wheel = sprocket("08B", teeth, bore="-", hub="–", holes="-", thickness="không")
    assert wheel.volume == sprocket("08B", 19).volume


@pytest.mark.parametrize(
    ("typed", "said"), [("3/4", "write 3/4in"), ("10²", "not a length"), ("20 25", "not a length")]
)
def test_lengths_that_are_not_guessed(typed, said):
    with pytest.raises(InputError, match=said):
        reading.length("x", typed)


@pytest.mark.parametrize(
    ("options", "meant"),
    [
        ("--bore 1 --units in", "1in"), ("--bore 0.75", "0.75in"), ("--thickness 0.25 --units in", "0.25in"),
        ("--holes 4x0.5@40 --units in", "0.5in"), ("--bore 1mm --units in", ""), ("--bore 20 --units in", ""),
    ],
)  # fmt: skip
def test_a_bare_number_that_may_be_inches(options, meant, run):
    said = run(f"make 40 -z 19 -f svg {options}").stderr
    assert (f"write {meant}" in said) == bool(meant) and ("inches" in said) == bool(meant)


def test_a_users_chain_keeps_a_name_that_the_trade_uses_too():
    Path("own.toml").write_text("".join(f'[[chain]]\nname = "{n}"\nsame_as = "05B"\n' for n in ("410", "50B", "428H")))
    assert [sprocket(name, 20, catalog="own.toml").chain.pitch for name in ("410", "#50B", "428H")] == [8, 8, 8]
