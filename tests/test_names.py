"""Chains by the names that people type, and users' own chain files."""

from pathlib import Path

import pytest
from measuring import size

from sprocketgen import InputError, reading, sprocket
from sprocketgen.catalog.chains import built_in

SPELLINGS = {
    "08B-1": ["08b", "8B", "ISO 08B-1", "08 B - 1", "08B1", "ISO 606 08B", "08В"],
    "08B-2": ["08B-2", "08b–2"],
    "04C-2": ["04 C – 2 – TCVN 6376 : 1998", "04C-2 TCVN 6376:1998"],
    "KT2-100-150": ["KT2-100-15.104", "kt2 100 150", "КТ2-100-15.10⁴"],
    "KT1-80-106": ["KT1-80-10,6.10^4", "KT1-80-10.6x10^4"],
    "KT1-160-400": ["KT1-160-4.105", "KT1-160-400"],
    "ANSI-40-1": ["40", "#40", "RS40", "ANSI 40", "No. 40", "RS-40-1"],
    "ANSI-60-2": ["ANSI 60-2", "60-2", "RS60-2"],
    "40B-1": ["40B"],
    "081": ["081", "81", "bicycle 1/8"],
    "PR-25.4-56.7": ["ПР-25,4-56700", "PR-25.4-60", "пр 25,4", "25.4", "ПР-25,4-60 ГОСТ 13568-97"],
    "2PR-25.4-56.7": ["2PR-25.4", "2ПР-25,4-114", "2ПР-25,4-11340"],
    "2PR-12.7-18.2": ["2PR-12.7"],
    "PR-12.7-18.2": ["ПР-12,7-18000-2", "PR-12.7-18.2-2"],
    "PR-12.7-18.2-1": ["ПР-12,7-18000-1", "PR-12.7-18.2-1"],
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
            found, count = built_in().find(chain.designation(strands))
            assert (found.name, count or 1) == (chain.name, strands)


@pytest.mark.parametrize(
    ("typed", "said"),
    [
        ("08BB", "Nearest: 08B"),
        ("PR-12.7", "PR-12.7-9, PR-12.7-18.2-1, PR-12.7-18.2"),
        ("PR-25.4-2", "2PR-25.4-56.7"),
        ("08B-4", "from 1 to 3"),
        ("08B-0", "from 1 to 3"),
        ("520-2", "from 1 to 1"),
        ("PZ-25.4-57", "type II"),
        ("", "unknown"),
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
    ],
)
def test_lengths(typed, mm):
    assert reading.length("x", typed) == mm


@pytest.mark.parametrize(
    ("typed", "whole", "decimal"), [("1,450", "1450", "1.45"), ("1.450", "1450", "1.45"), ("1.455", "1455", "1.4550")]
)
def test_a_mark_that_may_group_thousands_is_not_guessed(typed, whole, decimal):
    def speed(value):
        return reading.number("--speed", value, 1, 1e5, may_be_thousands=True)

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
        ("7.774", "7,774", ["line 7"]),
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
