"""Gears, pulleys and the like are told that they are no sprockets, and poor sprockets are not."""

import math
from pathlib import Path

import numpy as np
import outlines
import pytest
from outlines import belt_pulley, drawn, gear, wheel

from sprocketgen import check, sprocket, write
from sprocketgen.geometry.offset import offset

GOOD = wheel()


def assert_no_sprocket(points, teeth, chain=None):
    result = check(drawn(points * np.exp(0.3j) + 40), chain)
    assert (result.is_sprocket, result.teeth, result.checks, result.passed) == (False, teeth, [], False)
    assert result.diameter == pytest.approx(2 * np.abs(points).max(), abs=0.01) and not result.warnings


@pytest.mark.parametrize("teeth", [6, 11, 17, 36, 120])
@pytest.mark.parametrize(
    ("module", "angle", "shift", "round_root"),
    [(0.5, 20, 0, False), (2, 14.5, 0, True), (3, 25, 0.4, False), (4, 20, -0.3, True), (12, 20, 0.5, False)],
)
def test_a_gear(teeth, module, angle, shift, round_root):
    assert_no_sprocket(gear(module, teeth, angle, shift, round_root=round_root), teeth, "08B" if teeth % 2 else None)


@pytest.mark.parametrize("belt", outlines.BELTS)
@pytest.mark.parametrize("teeth", [22, 36, 60])
def test_a_toothed_pulley(belt, teeth):
    assert_no_sprocket(belt_pulley(belt, teeth), teeth, "05B")
    result = check(drawn(belt_pulley(belt, teeth)))
    assert (result.is_sprocket, result.teeth, result.chain, result.chain_runs) == (False, teeth, None, False)


@pytest.mark.parametrize(
    ("points", "teeth"),
    [
        (outlines.ratchet(80, 8), 8),
        (outlines.ratchet(120, 48), 48),
        (outlines.saw_blade(250, 40), 40),
        (outlines.knurl(20, 36), 36),
        (outlines.splined_shaft(23, 26, 6, 6), 6),
        (outlines.splined_shaft(21, 25, 4, 6), 4),
        (outlines.splined_shaft(72, 82, 10, 12), 10),
        (gear(2, 20, 30, addendum=0.5), 20),
    ],
)
def test_other_teeth(points, teeth):
    assert_no_sprocket(points, teeth)


def test_a_gear_is_told_so_with_every_key_of_a_sprockets_answer(run, run_json):
    sprockets = run_json(f"check {drawn(GOOD)}")
    told = run_json(f"check {drawn(gear(2, 30))} --overlay o.svg", status=1)
    assert told.keys() == sprockets.keys() and told["wheels"][0].keys() == sprockets["wheels"][0].keys()
    assert sprockets["is_sprocket"] is True and told["is_sprocket"] is told["wheels"][0]["is_sprocket"] is False
    assert told["chain"] is told["compared_with"] is told["worst_at"] is None and Path("o.svg").exists()
    said = run("check x.dxf --chain 16B", status=1).stdout
    assert "This is not a sprocket. It has 30 teeth, and is 64 mm" in said and "16B" not in said


@pytest.mark.parametrize("other", [gear(0.7, 19), gear(4, 60), belt_pulley("GT2", 20), outlines.ratchet(60, 12)])
def test_beside_a_sprocket_it_is_told_too(other):
    result = check(drawn(GOOD, other + 300), "08B")
    assert sorted((each.is_sprocket, each.passed) for each in result.wheels) == [(False, False), (True, True)]
    assert not result.passed and result.in_file() == pytest.approx((300, 0), abs=0.01)


def poor_sprockets():
    radii = np.abs(GOOD)
    outline = sprocket("08B", 19).outline
    yield "worn", outlines.worn(GOOD, 19, 0.15)
    yield "tips worn down", GOOD / radii * np.minimum(radii, 39.3)
    yield "kerf outside", np.array(offset(outline, 0.4).points(0.002))
    yield "kerf inside", np.array(offset(outline, -0.4).points(0.002))
    yield "faceted", np.array(outline.points(0.35))
    yield "straight flanks", outlines.polar(19, (0.2, 34.3), (0.43, 41), (0.57, 41), (0.8, 34.3))
    yield "scaled", GOOD * 1.12
    yield "small roller", wheel("custom", 19, pitch=30, roller=9, inner_width=10)
    yield "large roller", wheel("custom", 19, pitch=14, roller=10.5, inner_width=10)
    yield "pulling chain", wheel("KT1-100-150", 19) * 1.15
    # A disc with a ring of holes, turned down to just outside their centres, looks much like a pulley.
    centre = 1j * 12.7 / 2 / math.sin(math.pi / 19)
    hole = outlines.arc(centre, centre - 4.3j, centre + 4.3)
    yield "drilled", outlines.from_half_gap([*hole, hole[-1] + 1.2j], 19)


@pytest.mark.parametrize("points", dict(poor_sprockets()).values(), ids=dict(poor_sprockets()))
@pytest.mark.parametrize("chain", [None, "08B"])
def test_a_poor_sprocket_is_still_measured(points, chain):
    result = check(drawn(points), chain)
    assert (result.is_sprocket, result.is_measured, result.teeth, result.factor) == (True, True, 19, 1)


@pytest.mark.parametrize(("chain", "teeth"), [("PZ-12.7-22.5", 17), ("PZ-19.05-45", 60), ("PZ-25.4-57", 24)])
def test_a_silent_chains_wheel_is_a_sprocket_that_is_not_measured(chain, teeth, run_json):
    told = run_json(f"check {write(sprocket(chain, teeth), '.', 'cut').files[0]}", status=1)
    assert told["is_sprocket"] and not told["is_measured"] and "silent chain" in told["verdicts"][0]


@pytest.mark.parametrize("bore", ["spline:13x20x24x2.5", "spline:6x23x26x6"])
def test_a_splined_bore_and_its_enlarged_view_are_no_wheels(bore):
    result = check(write(sprocket("520", 14, bore=bore), ".", "drawing").files[0], "520")
    assert result.passed and len(result.wheels) == 1 and len(result.warnings) == 2
