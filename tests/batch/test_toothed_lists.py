"""Toothed pulleys in a parts list, alone and among other wheels."""

from pathlib import Path

import pytest

from sprocketgen import make_all


def outcomes_of(text):
    Path("list.csv").write_text(text, encoding="utf-8")
    return make_all("list.csv", "out", "svg", jobs=1)[0]


def test_toothed_pulleys_stand_among_sprockets_and_grooved_pulleys():
    outcomes = outcomes_of(
        "Chain,Belt,Teeth,Diameter,Belt width,Flanges,Bore,Clearance\n"
        "08B,,19,,,,20,\n,B,,180,,,38,\n,HTD 5M,24,,15,none,12,\n,L,20,,3/4in,1,,\n,GT2 "
        "20T,,,6,yes,5,0.1\n,L,,100,,,,\n"
    )
    assert [each.name for each in outcomes] == [
        "08B-1_z19", "B-1_d180", "HTD5M-15_z24", "L-19.1_z20", "2GT-6_z20", "PL-1_d100",
    ]  # fmt: skip
    assert outcomes[2].sizes["tip_diameter"] == pytest.approx(37.05, abs=0.005)
    assert "--flanges 0" in outcomes[2].files[0].read_text() and "--clearance 0.1" in outcomes[4].files[0].read_text()


def test_a_vietnamese_list_of_toothed_pulleys_alone():
    (outcome,) = outcomes_of("STT;Loại đai;Số răng;Bản rộng;Vành chặn;Lỗ\n1;XL;15;10;không;8\n")
    assert outcome.name == "XL-10_z15" and "--flanges 0" in outcome.files[0].read_text()


def test_a_row_that_lacks_its_teeth_or_has_a_sprockets_cell_is_refused():
    lacking, mixed, misplaced = outcomes_of("chain,belt,teeth,strands\n,T5,,\n,T5,20,2\nT5,,20,\n")
    assert "needs" in str(lacking.error) and mixed.error.key == "cell_not_for_part"
    assert "column 'belt'" in str(misplaced.error)


def test_the_new_headings_do_not_stop_an_older_list():
    sprocket, grooved = outcomes_of("chain,teeth,belt,diameter,Flange,Belt width\n08B,19,,,F07,\n,,B,180,,17\n")
    assert sprocket.files and grooved.files
    assert "F07" in str(sprocket.warnings[0]) and "'17'" in str(grooved.warnings[0])
