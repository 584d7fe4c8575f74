"""Toothed pulleys against the makers' printed figures, and their outlines as a cutting file holds them."""

import cmath
import math
from itertools import pairwise

import numpy as np
import pytest
import shapely
from measuring import contour_ring, dxf_rings, radii, size

from sprocketgen import InputError, pulley, write
from sprocketgen.catalog.toothed_belts import toothed_belts
from sprocketgen.profiles.belt_grooves import groove_of

BELTS = toothed_belts()
each_belt = pytest.mark.parametrize("belt", BELTS.values(), ids=BELTS)


def limits(wheel, key):
    return wheel.dimensions[key].upper, wheel.dimensions[key].lower


@pytest.mark.parametrize(
    ("name", "teeth", "printed"),
    [
        ("MXL", 20, 12.43), ("XL", 10, 15.66), ("H", 20, 79.48), ("XH", 24, 166.99), ("3M", 20, 18.34),
        ("5M", 24, 37.05), ("8M", 40, 100.49), ("T5", 32, 50.10), ("T10", 20, 61.80),
        ("8M", 28, 70.08), ("8M", 33, 82.68), ("8M", 34, 85.21), ("14M", 28, 122.12), ("14M", 40, 175.49),
    ],
)  # fmt: skip
def test_the_printed_outside_diameter_is_in_the_cut_file(name, teeth, printed):
    wheel = pulley(name, teeth=teeth)
    (outline,) = dxf_rings(write(wheel, ".", "cut").files[0])
    within = 0.012 if name.startswith("T") else 0.005
    assert 2 * radii(outline)[1] == pytest.approx(printed, abs=within)
    assert size(wheel, "outside_diameter") == pytest.approx(printed, abs=within)


@pytest.mark.parametrize(
    ("name", "teeth", "outside", "points"),
    [
        ("XL", 20, None, (0.7704 + 14.5029j, 1.2081 + 15.4416j, 1.8631 + 15.8067j)),
        ("T5", 32, 50.10, (0.8841 + 23.3310j, 1.4848 + 24.6193j, 2.0784 + 24.9636j)),
        ("HTD5M", 36, None, (1.5181 + 27.4117j, 1.5223 + 27.5316j, 2.0456 + 28.0013j)),
        ("2GT", 20, None, (0.5067 + 5.6909j, 0.5812 + 5.9411j, 0.7477 + 6.0663j)),
    ],
)
def test_the_check_points(name, teeth, outside, points):
    groove = groove_of(BELTS[name], teeth, outside=outside)
    assert (groove.side.start, groove.tip_arc.start, groove.land.start) == pytest.approx(points, abs=8e-5)
    (outline,) = dxf_rings(write(pulley(name, teeth=teeth), ".", "cut").files[0])
    for point in (*points, *(-point.conjugate() for point in points)):
        assert outline.distance(shapely.Point(point.real, point.imag)) < (0.006 if outside else 2e-4)


@each_belt
def test_every_form_is_closed_and_tangent_from_its_fewest_teeth_to_250(belt):
    for teeth in range(belt.fewest_teeth, 251):
        toothing = pulley(belt.name, teeth=teeth).toothing
        period = toothing.period
        for before, after in pairwise([*period, period[0].placed(cmath.rect(1, math.tau / teeth))]):
            assert abs(after.start - before.end) < 1e-9 and abs(after.heading(0) - before.heading(1)) < 1e-9
        assert min(segment.length for segment in period) > 0.03
        assert toothing.flank[0].start == pytest.approx(1j * (toothing.rim.tip_radius - belt.groove(teeth).depth))
    assert contour_ring(toothing.outline, 1e-3).is_simple


@pytest.mark.parametrize(
    ("name", "teeth", "sizes"),
    [
        ("L", 30, {"groove_floor_width": 3.05, "groove_depth": 2.67, "groove_flank_angle": 20, "tip_radius": 1.17}),
        ("T5", 20, {"groove_top_width": 2.96, "groove_depth": 1.25, "groove_root_radius": 0.4}),
        ("T5", 21, {"groove_top_width": 3.32, "groove_depth": 1.95, "groove_flank_angle": 25}),
        ("5M", 25, {"groove_flat": 0.64, "groove_depth": 2.009, "groove_flank_angle": 6}),
        ("5M", 26, {"groove_flat": 0.162, "groove_depth": 2.052, "groove_root_radius": 1.438}),
        ("3GT", 24, {"groove_depth": 1.14, "groove_root_radius": 0.85, "flank_radius": 1.52, "tip_radius": 0.25}),
    ],
)
def test_the_sizes_taken_from_the_groove_are_the_tables(name, teeth, sizes):
    wheel = pulley(name, teeth=teeth)
    assert {key: size(wheel, key) for key in sizes} == pytest.approx(sizes)


def test_the_limits():
    inch, t, htd = pulley("XH", teeth=60), pulley("T10", teeth=20), pulley("14M", teeth=64)
    assert limits(inch, "outside_diameter") == (0.18, 0) and limits(inch, "groove_depth") == (0, -0.13)
    assert (size(inch, "radial_runout"), size(inch, "axial_runout")) == (0.24, 0.33)
    assert limits(t, "outside_diameter") == (0, -0.08) and t.dimensions["outside_diameter"].grade == "inferred"
    assert (size(htd, "radial_runout"), size(htd, "summed_pitch_error")) == (0.14, 0.15)


@pytest.mark.parametrize(
    ("name", "width", "faces"),
    [
        ("5M", 15, (19, 19, 17)), ("XL", "3/8in", (12.2, 12.2, 10.4)), ("XL", "037", (12.2, 12.2, 10.4)),
        ("T10", 32, (37, 37, 34)), ("GT2", 10, (14, 14, 12)), ("8M", 100, (109, 109, 105)),
    ],
)  # fmt: skip
def test_the_face_follows_the_belt_and_the_flanges(name, width, faces):
    made = [pulley(name, teeth=30, belt_width=width, flanges=count) for count in range(3)]
    assert [size(wheel, "face_width") for wheel in made] == pytest.approx(faces)
    for count, wheel in enumerate(made[1:], 1):
        assert wheel.rim_width == pytest.approx(faces[count] + count * size(wheel, "flange_thickness"))


@each_belt
def test_a_flange_is_as_high_as_the_belt_needs(belt):
    wheel = pulley(belt.name, teeth=40)
    height = (size(wheel, "flange_diameter") - size(wheel, "outside_diameter")) / 2
    assert belt.flange_height <= height < belt.flange_height + 0.5 and 8 <= size(wheel, "flange_angle") <= 25


@each_belt
def test_a_clearance_widens_the_groove_all_round_and_keeps_the_outside(belt):
    plain, loose = (pulley(belt.name, teeth=36, clearance=clearance) for clearance in (0, 0.1))
    outline = contour_ring(plain.outline, 1e-5)
    floor_and_sides = loose.toothing.flank[:-2]
    points = np.array([segment.at(share) for segment in floor_and_sides for share in (0, 0.3, 0.6)])
    assert shapely.distance(outline, shapely.points(points.real, points.imag)) == pytest.approx(0.1, abs=2e-3)
    assert shapely.Polygon(outline).buffer(1e-3).contains(contour_ring(loose.outline))
    assert size(loose, "outside_diameter") == size(plain, "outside_diameter") and "widened" in str(loose.notes[0])


@pytest.mark.parametrize(("name", "teeth"), [("T2.5", 12), ("GT2", 16), ("8M", 30), ("XXH", 30)])
def test_too_much_clearance_is_refused_with_the_most_that_works(name, teeth):
    with pytest.raises(InputError, match="largest that works") as refusal:
        pulley(name, teeth=teeth, clearance=50)
    most = refusal.value.message.values["most"]
    assert contour_ring(pulley(name, teeth=teeth, clearance=most).outline).is_simple
    with pytest.raises(InputError):
        pulley(name, teeth=teeth, clearance=most + 0.011)


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("pulley 5M", "needs --teeth"), ("pulley 5M -z 11", "at least 12"), ("pulley 8M -z 18", "at least 22"),
        ("pulley XL -d 40", "--teeth 25"), ("pulley T5 -z 20 --grooves 2", "Leave out --grooves"),
        ("pulley B -d 100 -z 20", "leave out --teeth"), ("pulley B -z 20", "--diameter"),
        ("pulley B -d 100 --flanges 0", "leave out --flanges"), ("pulley XL037 -z 20 --belt-width 6.4", "names 9.5 mm"),
        ("pulley 24-5M-15 -z 30", "names 24"), ("pulley 5M-15 -z 30 --face-width 15", "at least 17"),
        ("pulley 5M -z 30 --flanges 0 --flange-diameter 60", "no flanges"), ("pulley XXH -z 600", "494"),
        ("pulley 5M -z 30 --flange-diameter 46", "47.5"), ("pulley HTD -z 30", "HTD5M"),
        ("pulley GT2 -z 20 --bore 5 --hub 16x16 --flanges 0", "reaches the grooves"),
        ("pulley GT2 -z 16 --bore 10", "largest"), ("pulley 5M -z 14 --bore bush:auto", "bush"),
    ],
)  # fmt: skip
def test_what_cannot_be_made_is_refused_with_a_remedy(line, said, run):
    assert said in run(line, status=2).stderr


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ({"section": "GT2"}, "belt of 6 mm"),
        ({"section": "L", "belt_width": 100}, "width code 100"),
        ({"section": "5M", "belt_width": 20}, "not among the tabled widths"),
        ({"section": "5M-15", "face_width": 6, "flanges": 0}, "narrow for a belt"),
        ({"section": "5M-15", "flange_diameter": 64}, "may climb"),
        ({"section": "14M-40"}, "single transcription"),
        ({"section": "5M-15", "teeth": 201}, "tabled up to 200"),
    ],
)
def test_what_is_doubtful_gets_one_warning(options, said):
    (warning,) = pulley(**{"teeth": 40, **options}).warnings
    assert said in str(warning)


def test_an_ordinary_pulley_gets_no_warning_and_its_command_makes_it_again(run_json):
    told = run_json("pulley 450-5M-15 -z 24 --bore 12 --finished --flanges 1 -f svg")
    wheel = pulley("450-5M-15", teeth=24, bore=12, finished=True, flanges=1)
    assert told["warnings"] == [] and told["designation"] == "24-5M-15"
    assert run_json("", *wheel.command, "-f", "svg")["dimensions"] == told["dimensions"]
    assert told["dimensions"]["pitch_diameter"]["value"] == pytest.approx(120 / math.pi)


def test_the_stock_gt2_pulley_has_a_hub_larger_than_its_teeth():
    wheel = pulley("GT2", teeth=20, belt_width=6, bore=5, hub="16x16", set_screws=2)
    assert not wheel.warnings and wheel.reach == 8 and wheel.span == (0, 16)
    assert size(pulley("GT2", teeth=16, bore=5, finished=True), "hub_diameter") > 10


@pytest.mark.parametrize(
    ("name", "teeth", "bore", "bush"),
    [("8M-30", 36, "bush:auto", 1615), ("5M-15", 60, "bush:auto", 1310), ("8M-50", 64, "bush:auto/55", 2517)],
)
def test_a_bush_of_our_choosing_suits_the_pulley_and_its_shaft(name, teeth, bore, bush):
    wheel = pulley(name, teeth=teeth, bore=bore)
    assert size(wheel, "bush") == bush and any("No maker's catalogue" in str(note) for note in wheel.notes)


def test_set_screws_bring_their_own_hub():
    wheel = pulley("GT2", teeth=20, bore=5, set_screws=2)
    assert wheel.dimensions == pulley("GT2", teeth=20, bore=5, set_screws=2, hub="auto").dimensions


@pytest.mark.parametrize(
    ("name", "teeth", "body", "is_webbed"),
    [
        ("14M-85", 90, {"bore": 60, "finished": True}, True),
        ("8M-30", 144, {"bore": "bush:auto"}, True),
        ("8M-30", 144, {"bore": 40, "body": "solid"}, False),
        ("8M-30", 144, {"bore": 110, "holes": "5x10.5@140"}, False),
        ("8M-30", 90, {"bore": 40}, False),
        ("5M-9", 200, {"bore": 20}, False),
    ],
)
def test_a_large_wide_pulley_is_webbed_unless_it_bolts_on(name, teeth, body, is_webbed):
    assert ("web_thickness" in pulley(name, teeth=teeth, **body).dimensions) == is_webbed


def test_balancing_is_asked_for_only_at_a_speed_that_a_shaft_may_reach():
    # A belt of 8 mm pitch on 36 teeth runs at 30 m/s at 6250 rpm.
    assert "Above 6250 rpm, balance in two planes." in map(str, pulley("8M", teeth=36).notes)
    assert not any("balance" in str(note) for note in pulley("2GT", teeth=16).notes)
