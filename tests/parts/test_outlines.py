"""Every chain's outline over its tooth range: sound as a shape, and right for its rollers."""

import cmath
import math
import random
from itertools import pairwise

import numpy as np
import pytest
import shapely
from measuring import contour_ring, radii, size

from sprocketgen import InputError, sprocket
from sprocketgen.catalog.chains import built_in

CHAINS = [chain for chain in built_in().chains if chain.form.family != "silent" or "plate" in chain.sizes]
TEETH = {"roller": (9, 150), "pulling": (4, 25), "silent": (17, 96)}
VARIANTS = {"iso606": "gap", "tcvn6376": "gap", "tcvn1789": "angles"}
CHOICES = {"gap": ("min", "mean", "max"), "angles": ("exact", "table")}


def wheels_of(chain):
    low, high = TEETH[chain.form.family]
    option = VARIANTS.get(chain.form.key)
    counts = [*range(4, 15), 16, 18, 20, 22, 25] if option == "angles" else range(low, high + 1)
    return [
        sprocket(chain.name, teeth, **({option: choice} if option else {}))
        for teeth in counts
        for choice in CHOICES.get(option, [None])
    ]


def points_of(segments, steps=60):
    return np.array([segment.at(step / steps) for segment in segments for step in range(steps + 1)])


def assert_period_is_sound(wheel):
    """One period of the outline, which the rest repeats."""
    segments, turn = wheel.toothing.tooth, cmath.rect(1, math.tau / wheel.teeth)
    tip = size(wheel, "tip_diameter") / 2
    for a, b in pairwise([*segments, segments[0].placed(turn)]):
        assert abs(a.end - b.start) < 1e-6
        assert abs(a.end) > tip - 1e-6 or abs(a.heading(1) - b.heading(0)) < 1e-6, "a corner below the tip"
    points = points_of(segments, 12)
    assert np.all(np.angle(points[1:] / points[:-1]) > -1e-9), "the outline turns back, and so could cross itself"
    assert np.abs(points).max() == pytest.approx(tip, abs=1e-6)
    assert np.abs(points).min() == pytest.approx(size(wheel, "root_diameter") / 2, abs=1e-6)
    assert np.abs(points + points[::-1].conj() * turn).max() < 1e-6, "the two flanks are not mirror images"


def assert_rollers_run(wheel):
    sizes, teeth = wheel.chain.sizes, wheel.teeth
    radius = sizes["roller"] / 2 if "roller" in sizes else sizes["end_radius"]
    across_tooth = size(wheel, "tooth_centre_angle") if "end_radius" in sizes else 180 / teeth
    first, second = (
        cmath.rect(size(wheel, "pitch_diameter") / 2, math.radians(90 + 180 / teeth + side * across_tooth))
        for side in (-1, 1)
    )
    points = points_of(wheel.toothing.tooth, 40)
    swing = np.exp(1j * np.radians(np.arange(0, 91, 2)))
    centres = np.concatenate([second + (first - second) * swing, first + (second - first) / swing])
    nearest = np.abs(points[:, None] - centres).min(axis=0)
    assert nearest.min() > radius - 1e-6, "a roller cuts the tooth"
    assert nearest[0] < radius + 0.0026 * 2 * radius + 0.06, "the roller is not seated"


@pytest.mark.parametrize("chain", CHAINS, ids=lambda chain: chain.name)
def test_every_tooth_count_and_form(chain):
    for wheel in wheels_of(chain):
        assert_period_is_sound(wheel)
        if chain.form.family != "silent":
            assert_rollers_run(wheel)


@pytest.mark.parametrize("chain", CHAINS, ids=lambda chain: chain.name)
def test_whole_outline_is_closed_simple_and_centred(chain):
    low, high = TEETH[chain.form.family]
    for teeth in (low, low + 1, high - 1):
        wheel = sprocket(chain.name, teeth)
        segments, ring = wheel.outline.segments, contour_ring(wheel.outline, 1e-3)
        assert max(abs(a.end - b.start) for a, b in pairwise([*segments, segments[0]])) < 1e-6
        assert ring.is_simple and ring.is_ccw
        assert shapely.Polygon(ring).centroid.distance(shapely.Point(0, 0)) < 1e-6
        assert wheel.outline.distance(0.5j * size(wheel, "root_diameter")) < 1e-6, "no gap on +Y"


def test_random_custom_chains_are_sound_or_refused():
    rng, made = random.Random(1), 0
    for _ in range(400):
        pitch = rng.uniform(4, 120)
        options = {
            "pitch": pitch,
            "roller": pitch * rng.uniform(0.2, 0.8),
            "inner_width": pitch * rng.uniform(0.15, 0.8),
        }
        try:
            wheel = sprocket(
                "custom",
                rng.choice([rng.randint(5, 12), rng.randint(9, 300)]),
                form=rng.choice(["iso606", "ansi", "gost591"]),
                **options,
            )
        except InputError:
            continue
        made += 1
        assert contour_ring(wheel.outline, 0.01).is_simple
        assert_rollers_run(wheel)
    assert made > 250


@pytest.mark.parametrize("chain", ["PZ-12.7-22.5", "PZ-19.05-93"])
@pytest.mark.parametrize("teeth", [13, 17, 60, 96, 140])
def test_silent_flank_stands_off_its_hinge_by_u(chain, teeth):
    wheel = sprocket(chain, teeth)
    hinge, flank = 0.5j * size(wheel, "pitch_diameter"), wheel.profile.flank[2]
    assert abs(((hinge - flank.start) / flank.heading(0)).imag) == pytest.approx(wheel.chain.sizes["hinge_to_flank"])


@pytest.mark.parametrize("chain", ["KT1-65-45", "KT1-160-400", "PZ-15.875-38"])
def test_thickness_at_depth_is_what_a_gauge_finds(chain):
    wheel = sprocket(chain, 20)
    upright = shapely.affinity.rotate(shapely.Polygon(contour_ring(wheel.outline)), 180 / 20, origin=(0, 0))
    level, thickness = size(wheel, "tip_diameter") / 2 - size(wheel, "measuring_depth"), size(wheel, "tooth_thickness")
    assert upright.intersection(shapely.LineString([(-thickness, level), (thickness, level)])).length == pytest.approx(
        thickness, abs=1e-3
    )


def test_default_tip_is_midway_while_a_land_is_left():
    wheel = sprocket("08B", 150)
    middle = (size(wheel, "least_tip_diameter") + size(wheel, "largest_tip_diameter")) / 2
    assert size(wheel, "tip_diameter") == pytest.approx(middle) and not wheel.warnings


def test_default_tip_is_lowered_but_not_below_the_limit():
    wheel = sprocket("08B", 19, gap="max")
    assert 80.279 <= size(wheel, "tip_diameter") < 82.4
    assert wheel.profile.flank[-1].length > 0.1
    assert [warning.key for warning in wheel.warnings] == ["tip_lowered"]


def test_tip_asked_for_gives_points_and_the_real_diameter():
    wheel = sprocket("08B", 19, gap="max", tip_diameter=84.52)
    assert size(wheel, "tip_diameter") == pytest.approx(2 * radii(contour_ring(wheel.outline))[1], abs=1e-6)
    assert size(wheel, "tip_diameter") < 83
    assert "pointed" in str(wheel.warnings[0])


@pytest.mark.parametrize("chain", ["08B", "60", "KT1-100-150", "PZ-12.7-22.5"])
def test_clearance_widens_the_gap_and_keeps_the_tip(chain):
    standard, eased = sprocket(chain, 20), sprocket(chain, 20, clearance=0.15)
    assert size(eased, "tip_diameter") == size(standard, "tip_diameter")
    assert size(eased, "root_diameter") == pytest.approx(size(standard, "root_diameter") - 0.3)
    assert standard.outline.distance(eased.profile.flank[1].at(0.5)) == pytest.approx(0.15)
    assert "departs from the standard" in str(eased.notes[0])


def test_narrow_tooth_keeps_a_third_of_its_width_at_the_tip():
    wheel = sprocket("082", 19)
    assert size(wheel, "side_relief") == pytest.approx(size(wheel, "tooth_width") / 3)
    assert size(sprocket("081", 19), "side_relief") == pytest.approx(0.06 * 12.7)
