"""A wheel that is not whole is named with its place, and what only looks toothed is let alone."""

import math
from pathlib import Path

import numpy as np
import pytest
from matplotlib.textpath import TextPath
from outlines import drawn, gear, kept, lowered, tooth_numbers, wheel

from sprocketgen import check, sprocket, write

GOOD = wheel()


def without(points, teeth, which):
    return points[~np.isin(tooth_numbers(points, teeth), which)]


# Each gives closed outlines, and open runs.
FAULTS = {
    "a tooth cut off": lambda w, z: ([lowered(w, z, [2])], []),
    "a tooth broken off": lambda w, z: ([lowered(w, z, [2], 0.4)], []),
    "a tooth closed over": lambda w, z: ([without(w, z, [2])], []),
    "two teeth together": lambda w, z: ([without(w, z, [2, 3])], []),
    "every third tooth": lambda w, z: ([lowered(w, z, range(1, z + 1, 3))], []),
    "half the teeth": lambda w, z: ([lowered(w, z, range(1, z // 2 + 1))], []),
    "a gap filled": lambda w, z: ([w[np.abs(np.angle(w / 1j)) > 0.97 * math.pi / z]], []),
    "a piece broken out": lambda w, z: ([np.where(tooth_numbers(w, z) == 2, w / 2, w)], []),
    "a small break": lambda w, z: ([], [kept(w, z, z)[:-4]]),
    "open by a tooth": lambda w, z: ([], [kept(w, z, z - 1)]),
    "an open half": lambda w, z: ([], [kept(w, z, z // 2)]),
    "a closed half": lambda w, z: ([kept(w, z, z // 2)], []),
    "two closed halves": lambda w, z: (np.array_split(kept(w, z, z), 2), []),
    "loose pieces": lambda w, z: ([], [piece[:-2] for piece in np.array_split(w, 3 * z)]),
    "half in loose pieces": lambda w, z: ([], [piece[:-1] for piece in np.array_split(kept(w, z, z // 2), 2 * z)]),
    "oval": lambda w, z: ([w.real + 0.93j * w.imag], []),
}


@pytest.mark.parametrize("fault", FAULTS)
@pytest.mark.parametrize(("chain", "teeth", "asked"), [("08B", 19, "08B"), ("25", 10, None), ("40", 45, None)])
def test_a_broken_wheel_beside_sound_ones(fault, chain, teeth, asked):
    closed, runs = ([part * np.exp(2j) + 300 for part in parts] for parts in FAULTS[fault](wheel(chain, teeth), teeth))
    result = check(drawn(GOOD, *closed, GOOD + 600, runs=runs), asked)
    assert sorted(each.passed for each in result.wheels) == [False, True, True]
    assert (result.passed, result.is_sprocket, result.teeth) == (False, True, teeth)
    assert result.in_file() == pytest.approx((300, 0), abs=0.02 * result.diameter)


def test_the_missing_tooth_is_named_and_marked(run, run_json):
    told = run_json(f"check {drawn(GOOD, lowered(GOOD, 19, [10]) + 100)} --overlay o.svg", status=1)
    assert [(each["is_measured"], each["chain_runs"]) for each in told["wheels"]] == [(True, True), (False, False)]
    assert told["warnings"] == ["Wheel 2, at X 100, Y 0, is not measured."]
    assert "1 of 19. One belongs at X 100, Y -41.2" in told["verdicts"][1] and "belongs" in Path("o.svg").read_text()
    assert "Not measured: 1." in run("check x.dxf", status=1).stdout


def test_a_broken_wheel_alone_is_named_too(run):
    assert "10 of 19" in run(f"check {drawn(runs=[kept(GOOD, 19, 9)])}", status=1).stdout


def test_a_small_break_is_measured_and_placed(run_json):
    run = kept(GOOD, 19, 19)[4:-4]
    failed, *_ = run_json(f"check {drawn(runs=[run])}", status=1)["checks"]
    assert failed["key"] == "closed" and complex(*failed["at"]) == pytest.approx((run[0] + run[-1]) / 2, abs=1e-3)


def test_a_broken_wheel_nested_in_another():
    result = check(drawn(wheel("08B", 60), lowered(GOOD, 19, [3])), "08B")
    assert [(each.teeth, each.passed) for each in result.wheels] == [(60, True), (19, False)]


def test_half_a_gear_is_no_sprocket():
    result = check(drawn(GOOD, runs=[kept(gear(2, 30), 30, 15) + 200]))
    assert (result.is_sprocket, result.teeth) == (False, 30)


def test_lettering_zigzags_and_small_details_raise_no_alarm():
    text = TextPath((0, -100), "MWM EEE wmwm 08B-1 Z19 3333 SS & @ # * % ЖШЩ ~~~", size=12).to_polygons()
    zigzag = np.arange(40) * 3 + 4j * (np.arange(40) % 2) + 100j
    two_teeth = 5 * kept(GOOD, 19, 2) + 400
    result = check(drawn(GOOD, *(shape @ [1, 1j] for shape in text), runs=[zigzag, two_teeth]), "08B")
    assert result.passed and len(result.wheels) == 1 and result.warnings == []


@pytest.mark.parametrize("view", [4 * kept(GOOD, 19, 4), GOOD.real + 0.58j * GOOD.imag], ids=["detail", "slanted"])
def test_another_view_of_the_wheel_is_named_and_does_not_fail_it(view):
    result = check(drawn(GOOD, runs=[np.append(view, view[:1] if len(view) == len(GOOD) else []) + 400]), "08B")
    assert result.passed and len(result.wheels) == 1 and "19 teeth on" in str(result.warnings[0])


@pytest.mark.parametrize(
    ("chain", "teeth", "body"),
    [
        ("08B", 19, {"bore": 20, "finished": True}),
        ("40-2", 20, {"bore": "1in", "finished": True}),
        ("520", 45, {"bore": 58, "holes": "4x10.5@90", "windows": 6}),
        ("KT1-65-45", 4, {"bore": 20}),
    ],
)
def test_our_own_sheets_hold_one_wheel_and_nothing_to_warn_of(chain, teeth, body):
    result = check(write(sprocket(chain, teeth, **body), ".", "drawing").files[0])
    assert result.passed and len(result.wheels) == 1 and result.warnings == []
