"""Toothed pulleys in files and under calipers."""

from pathlib import Path

import numpy as np
import pytest
from measuring import size
from outlines import belt_pulley, drawn

from sprocketgen import check, identify, pulley, sprocket, write
from sprocketgen.catalog.toothed_belts import toothed_belts

BELTS = toothed_belts()
each_belt = pytest.mark.parametrize("belt", BELTS.values(), ids=BELTS)


def points_of(name, teeth, **options):
    return np.array(pulley(name, teeth=teeth, **options).outline.points(5e-4))


def failed(result):
    return [finding.key for finding in result.checks if not finding.passed]


@each_belt
def test_our_own_pulleys_are_named_and_pass(belt):
    for teeth in (belt.fewest_teeth, 31, 100):
        result = check(write(pulley(belt.name, teeth=teeth, bore=2), ".", "cut").files[0])
        assert (result.belt, result.teeth, result.passed, result.belt_runs) == (belt.name, teeth, True, True)
        assert not result.is_sprocket and not result.chain_runs and result.chain is None and not result.warnings


@pytest.mark.parametrize(("drawn_as", "belt"), [("XL", "XL"), ("T5 deep", "T5"), ("5M", "HTD5M"), ("GT2", "2GT")])
def test_a_pulley_that_was_drawn_by_other_figures_runs(drawn_as, belt):
    result = check(drawn(belt_pulley(drawn_as, 22) * np.exp(0.3j) + 40))
    assert result.belt == belt and result.belt_runs


def test_a_pulley_whose_outside_is_its_pitch_circle_does_not_run():
    points = points_of("5M", 30)
    result = check(drawn(points + 0.572 * points / abs(points)))
    assert result.belt == "HTD5M" and "outside_diameter" in failed(result) and not result.belt_runs


def test_narrow_grooves_and_a_misplaced_one_are_found():
    points = points_of("8M", 24)
    turns = np.round(np.angle(points / 1j) * 24 / (2 * np.pi)) * 2 * np.pi / 24
    off_axis = np.angle(points / 1j) - turns
    squeezed = 1j * abs(points) * np.exp(1j * (turns + 0.9 * off_axis))
    narrow = check(drawn(squeezed), "HTD 8M")
    assert "groove_too_tight" in failed(narrow) and not narrow.belt_runs
    misplaced = check(drawn(np.where(turns == 0, points * np.exp(0.004j), points)))
    assert failed(misplaced) == ["pitch_error", "summed_pitch_error"]


@pytest.mark.parametrize(("name", "clearance"), [("GT2", 0.2), ("5M", 0.25), ("T5", 0.3), ("XL", 0.4), ("3M", 0.2)])
def test_a_printers_clearance_runs_but_is_outside_the_limits(name, clearance):
    result = check(drawn(points_of(name, 36, clearance=clearance)))
    assert result.belt_runs and failed(result) == ["groove_too_loose"]


def test_the_wrong_belt_is_told_the_right_one(run, run_json):
    path = drawn(points_of("T5", 24))
    told = run_json(f"check {path} --belt HTD5M --overlay o.png", status=1)
    assert (told["belt"], told["belt_runs"], told["fitting_belts"]) == ("HTD5M", False, ["T5"]) and Path(
        "o.png"
    ).exists()
    assert "toothed pulley for T5" in run(f"check {path} --chain XL", status=1).stdout
    assert "not a sprocket" in run(f"check {path} --chain 04C", status=1).stdout
    assert not check(write(sprocket("06B", 24), ".", "cut").files[0], "L").belt_runs


@pytest.mark.parametrize("flanges", range(3))
def test_a_solid_has_its_face_and_its_bore_measured(flanges):
    wheel = pulley("5M-15", teeth=24, bore=12, finished=True, flanges=flanges)
    (path,) = write(wheel, ".", "step").files
    result = check(path)
    assert result.passed and result.sizes == pytest.approx({"face_width": size(wheel, "face_width"), "bore": 12})
    assert failed(check(path, "5M-25")) == ["face_too_narrow"]


def test_a_file_in_inches_with_no_unit_is_read_in_inches():
    result = check(drawn(points_of("XL", 20) / 25.4, units=0))
    assert result.belt == "XL" and result.passed and "in" in str(result.warnings[0])


@each_belt
@pytest.mark.parametrize("teeth", [30, 45])
def test_a_new_or_slightly_worn_pulley_is_identified(belt, teeth, run_json):
    wheel = pulley(belt.name, teeth=teeth)
    readings = {"root_diameter": size(wheel, "root_diameter"), "tooth_width": size(wheel, "face_width")}
    for wear in (0, 0.015 * belt.pitch):
        fitting = identify(teeth, tip_diameter=size(wheel, "outside_diameter") - wear, **readings).fitting
        (candidate,) = [each for each in fitting if each.name == belt.name]
        assert candidate.belt_width == belt.usual_width and len(fitting) <= 2 and all(each.is_belt for each in fitting)
    assert run_json(candidate.command.removeprefix("sprocketgen "), "-f", "svg")["name"] == wheel.name


def test_one_reading_tells_the_belts_of_five_millimetres_apart(run):
    for outside, name in ((30.7, "HTD5M"), (31.0, "T5"), (31.8, "XL")):
        assert identify(20, tip_diameter=outside).fitting[0].name == name
    assert "Read the name on the belt" in run("identify -z 20 --tip-diameter 18.3").stdout


def test_a_sprockets_readings_list_no_belt():
    assert not any(each.is_belt for each in identify(19, tip_diameter=81.5, tooth_width=7.1).candidates)


def test_no_face_is_made_up_for_a_pulley_whose_width_was_not_read():
    assert identify(30, tip_diameter=75).fitting[0].new_readings[2] is None
    assert identify(30, tip_diameter=75, tooth_width=28).fitting[0].belt_width == 20
