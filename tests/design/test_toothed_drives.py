"""Toothed belt drives against Optibelt's example and tables, and as an engineer would read them."""

import cmath
import csv
import math
import random
import re
import shlex
import zipfile

import cadquery as cq
import pytest
import shapely
from measuring import ROOT, contour_ring, size

from sprocketgen import InputError, centres, design_belt, write_design
from sprocketgen.catalog.toothed_belts import toothed_belts
from sprocketgen.design.toothed.outline import belt_outline
from sprocketgen.design.toothed.ratings import table_watts

BELTS = toothed_belts()
EXAMPLE = {"power": 18.5, "speed": 2850, "section": "1200-8M-30", "z1": 36, "z2": 56}


def toothed(**duty):
    return design_belt(type="toothed", **duty)


def pinned(section, teeth, speed, **more):
    """The results of a light 1:1 drive, whose rating is that of the small pulley alone."""
    return toothed(**{"power": 0.01, "speed": speed, "section": section, "z1": teeth, "z2": teeth, **more}).results


def said(messages):
    return " ".join(map(str, messages))


def test_optibelts_example():
    results = design_belt(**EXAMPLE).results
    assert (results["section"], results["belt_teeth"], results["belt_width"]) == ("HTD8M", 150, 30)
    assert results["centre_distance"] == pytest.approx(415.22, abs=0.005) and results["teeth_in_mesh"] == 17
    assert results["belt_speed"] == pytest.approx(13.68) and results["span_frequency"] == pytest.approx(78.9, abs=0.05)
    assert (results["span_tension"], results["shaft_load"]) == pytest.approx((744, 1488), abs=0.5)
    assert results["rated_power"] == pytest.approx(9.67 * 1.58)


def test_every_cell_of_the_htd_tables():
    with open(ROOT / "tests" / "data" / "toothed_ratings.csv") as file:
        cells = list(csv.DictReader(file))
    assert len(cells) == 1281
    for cell in cells:
        watts = table_watts(BELTS[f"HTD{cell['profile']}"], int(cell["teeth"]), float(cell["rpm"]))
        assert watts == pytest.approx(float(cell["watts"])), cell


@pytest.mark.parametrize(
    ("section", "teeth", "printed"),
    [("L100", 16, 0.62), ("H100", 20, 2.63), ("800-5M-9", 40, 0.552), ("1200-8M-20", 40, 4.80)],
)
def test_the_printed_powers_at_1000_rpm(section, teeth, printed):
    assert pinned(section, teeth, 1000)["rated_power"] == pytest.approx(printed, rel=0.01)


def test_between_the_cells_and_with_the_factors():
    assert table_watts(BELTS["HTD5M"], 22, 1100) == pytest.approx((234 + 291 + 268 + 334) / 4)
    assert pinned("440-5M-15", 40, 1000)["rated_power"] == pytest.approx(0.552 * 1.87 * 0.8)
    assert pinned("450-5M-25", 40, 1000)["rated_power"] == pytest.approx(0.552 * 3.40 * 0.9)
    assert pinned("3500-14M-55", 40, 1000)["rated_power"] == pytest.approx(22.1 * 1.5 * 1.1)


def test_a_t_belt_is_held_by_its_teeth_or_by_its_cords():
    assert pinned("10 T5/455", 20, 1000)["rated_power"] == pytest.approx(15.88 * 10 * 1 * (100 / 60) / 1000)
    assert pinned("10 T5/455", 40, 1000)["rated_power"] == pytest.approx(15.88 * 12 * 1 * (200 / 60) / 1000)
    assert pinned("4 T2.5/200", 30, 50)["rated_power"] == pytest.approx(39 * (75 * 50 / 60_000) / 1000)


@pytest.mark.parametrize(
    ("section", "teeth", "speed"),
    [("8M-20", 30, 99), ("8M-20", 30, 3001), ("5M-9", 12, 1000), ("5M-9", 81, 1000), ("T5-10", 20, 6001),
     ("XL037", 60, 3400), ("MXL012", 30, 1000)],
)  # fmt: skip
def test_nothing_is_read_beyond_a_table(section, teeth, speed):
    design = toothed(power=0.001, speed=speed, section=section, z1=teeth, z2=teeth)
    assert not design.passed and "rated_power" not in design.results and "Nothing is assumed" in said(design.warnings)


@pytest.mark.parametrize(
    ("duty", "factor"),
    [
        ({}, 1.3), ({"load": "light", "shifts": 2}, 1.6), ({"load": "strong", "shifts": 3}, 2.0),
        ({"prime_mover": "engine"}, 1.6), ({"ratio": 0.8}, 1.3), ({"ratio": 0.5}, 1.5), ({"ratio": 0.25}, 1.7),
        ({"service_factor": 1.1}, 1.1),
    ],
)  # fmt: skip
def test_the_service_factor(duty, factor):
    assert toothed(**{"power": 1, "speed": 700, "ratio": 2, **duty}).results["service_factor"] == pytest.approx(factor)


def test_few_teeth_in_mesh_lessen_the_rating():
    design = toothed(power=0.05, speed=500, section="5M-15", z1=14, z2=112, belt_teeth=130)
    results = design.results
    assert results["teeth_in_mesh"] == 4 and results["mesh_factor"] == pytest.approx(0.6)
    assert results["rated_power"] == pytest.approx(0.091 * 1.87 * 0.6) and "Only 4 teeth" in said(design.warnings)


@pytest.mark.parametrize(
    ("section", "whose"),
    [("8M", "Optibelt's OMEGA"), ("H", "Optibelt's inch"), ("T10", "Synchroflex"), ("MXL", "SDP/SI"), ("GT2", "NOT")],
)
def test_it_is_said_whose_rating_it_is(section, whose):
    assert whose in said(design_belt(power=0.01, speed=600, ratio=2, section=section).warnings)


def test_a_gt_drive_has_its_geometry_and_no_rating():
    design = design_belt(power=0.005, speed=600, section="200-2GT-6", z1=20, z2=60)
    assert design.passed and "rated_power" not in design.results and design.drive.reserve is None
    assert design.results["centre_distance"] == pytest.approx(58.61, abs=0.005)
    assert "SDP/SI" in said(design_belt(power=0.5, speed=600, section="GT2", z1=20, z2=60).warnings)
    rated = {"speed": 600, "section": "GT2 6mm", "z1": 20, "z2": 60, "rated_power": 0.02}
    assert design_belt(power=0.015, **rated).passed and not design_belt(power=0.016, **rated).passed


def length_round(results):
    """The length of a thread round both pitch circles, as shapely finds it."""
    circles = [
        shapely.Point(x, 0).buffer(results[d] / 2, 512) for x, d in ((0, "d1"), (results["centre_distance"], "d2"))
    ]
    return shapely.union_all(circles).convex_hull.length


@pytest.mark.parametrize("seed", range(40))
def test_a_seeded_duty_gets_a_drive_that_can_be_bought_and_built(seed):
    chance = random.Random(seed)
    speed = chance.choice([200, 700, 960, 1450, 1450, 2900])
    power = round(10 ** chance.uniform(-1.3, 1.4) * min(1, speed / 1000), 3)
    ratio = chance.choice([0.5, 1, 1.5, 2, 2.5, 3, 4, round(chance.uniform(1, 5), 2)]) if speed < 2000 else 2
    design = toothed(power=power, speed=speed, ratio=ratio, load=chance.choice(["steady", "light", "strong"]))
    results, (small, large) = design.results, design.drive.built
    belt = BELTS[results["section"]]
    assert design.passed and all(check.passed for check in design.checks), design.drive.name
    assert results["belt_teeth"] in belt.stock_lengths and results["belt_width"] in belt.widths
    assert length_round(results) == pytest.approx(results["belt_teeth"] * belt.pitch, abs=0.01)
    assert results["driven_speed"] == pytest.approx(speed / ratio, rel=0.031)
    assert small.reach + large.reach < results["centre_distance"] and small.flanges == 2
    assert size(small, "root_diameter") >= 1.6 * results["shaft_diameter1"]
    again = toothed(power=power, speed=speed, ratio=ratio, section=results["belt"], z1=small.teeth, z2=large.teeth)
    assert again.drive.name == design.drive.name


@pytest.mark.parametrize(
    ("duty", "name"),
    [
        ({"power": 0.75, "speed": 3000, "ratio": 3, "bore1": 19, "motor": "none"}, "560-5M-15, z 24/72"),
        ({"power": 2.2, "speed": 1450, "ratio": 3}, "1120-8M-20, z 30/90"),
        ({"power": 37, "speed": 1470, "ratio": 2}, "1890-14M-85, z 40/80"),
        ({"power": 4, "speed": 1400, "ratio": 2, "section": "H"}, "370H150, z 20/40"),
    ],
)
def test_ordinary_duties(duty, name):
    assert toothed(**duty).drive.name == name


def test_the_room_is_kept_and_a_long_drive_is_flanged_twice():
    near = toothed(power=4, speed=1450, ratio=2, centre_distance=400)
    assert near.results["centre_distance"] == pytest.approx(400, abs=5) and near.drive.built[1].flanges == 0
    assert toothed(power=1, speed=1450, ratio=2, centre_distance=1000).drive.built[1].flanges == 2
    small = toothed(power=2.2, speed=1450, ratio=3, max_diameter=200, min_centre_distance=300)
    assert 2 * small.drive.built[1].reach <= 200 and small.results["centre_distance"] >= 300


@pytest.mark.parametrize(
    "line",
    [
        "--power 18.5 --speed 2850 --section 1200-8M-30 --z1 36 --z2 56",
        "--power 11 --speed 1450 --ratio 2 --section 5M",
        "--power 3 --speed 1450 --section L050 --z1 14 --z2 28",
        "--power 1.5 --speed 1450 --ratio 3 --type toothed --max-diameter 120",
        "--power 250 --speed 1480 --ratio 2 --type toothed",
    ],
)
def test_each_change_that_is_advised_works(line, run_json):
    advice = run_json(f"design belt {line}", status=1)["advice"]
    changes = [re.search(r": (.*)\. That gives (.*), which passes", each) for each in advice if "That gives" in each]
    assert changes
    for how, drive in (change.groups() for change in changes):
        words = shlex.split(line)
        given = dict(zip(words[::2], words[1::2], strict=True))
        to_set, _, to_leave_out = how.partition("leave out ")
        given |= dict(re.findall(r"(--\S+) ([^\s,]+)", to_set))
        kept = [f"{flag}={value}" for flag, value in given.items() if flag not in to_leave_out.split(", ")]
        results = run_json("design belt", *kept)["results"]
        assert results["belt"] in drive


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("--type toothed --d1 80", "Leave out --d1"), ("--type toothed --method textbook", "Leave out --method"),
        ("--section B --z1 20", "--type toothed"), ("--type narrow --section 8M", "not of --type"),
        ("--type toothed --section SPA", "HTD8M"), ("--section AT10", "no sound figures"),
        ("--section 8M --z1 18", "at least 22"), ("--section 8M --length 1003", "1000 mm"),
        ("--section 8M --z1 30 --belt-teeth 40", "fewest that works"), ("--type toothed --belt-teeth 100", "--section"),
        ("--section 800-8M-20 --belt-teeth 120", "different lengths"), ("--type toothed --belt-width 13", "--section"),
    ],
)  # fmt: skip
def test_options_that_do_not_go_together(line, said, run):
    assert said in run(f"design belt --power 1 --speed 1450 --ratio 2 {line}", status=2).stderr


@pytest.mark.parametrize("belt", BELTS.values(), ids=BELTS)
@pytest.mark.parametrize("ratio", [1, 3])
def test_the_belts_teeth_lie_in_the_grooves_and_touch_no_metal(belt, ratio):
    teeth = belt.fewest_teeth + 3
    drive = toothed(power=0.001, speed=500, section=belt.name, z1=teeth, z2=ratio * teeth, incline=20).drive
    plan = drive.plan()
    outline = belt_outline(plan, belt)
    rubber = shapely.Polygon(contour_ring(outline.back), [contour_ring(outline.toothed)])
    assert rubber.is_valid
    for station, wheel, seated in zip(plan.route.stations, drive.built, outline.seated, strict=True):
        metal = wheel.outline.placed(cmath.rect(1, cmath.phase(seated / 1j)), station.centre)
        blank = shapely.Point(station.centre.real, station.centre.imag).buffer(wheel.tip_radius, 256)
        assert rubber.intersection(shapely.Polygon(contour_ring(metal))).area < 1e-3 * belt.pitch**2
        assert rubber.intersection(blank).area > 0.01 * wheel.teeth * belt.pitch**2


@pytest.mark.parametrize("lang", ["en", "vi"])
def test_the_report_and_the_assembly(lang):
    design = toothed(power=0.3, speed=700, ratio=0.5, section="5M-15", bore1=10, bore2=14, motor="none")
    files = {path.name: path for path in write_design(design, ".", "step,docx", lang=lang).files}
    report = files["belt-drive.report.html"].read_text("utf-8")
    assert all(words in report for words in (design.results["belt"], "OMEGA", "Hz")) and "V-Belt" not in report
    assert b"OMEGA" in zipfile.ZipFile(files["belt-drive.report.docx"]).read("word/document.xml")
    small, large, belt = cq.importers.importStep(str(files["belt-drive.assembly.step"])).solids().vals()
    assert belt.isValid() and belt.BoundingBox().zlen == pytest.approx(15)
    start = design.drive.built[0].toothing.start
    assert belt.BoundingBox().zmin == pytest.approx(start + 1) and large.BoundingBox().zmin == pytest.approx(start - 1)
    assert small.BoundingBox().zmin == pytest.approx(0, abs=1e-5)


def test_centres_gives_the_stock_belts_on_either_side(run_json):
    shorter, longer = run_json("centres HTD8M --z1 56 --z2 36 --centre-distance 416")["options"]
    assert (shorter["belt"], shorter["links"], longer["belt_teeth"]) == ("1200-8M", 150, 152)
    assert shorter["centre_distance"] == pytest.approx(415.22, abs=0.005) and shorter["teeth_in_mesh"] == 17
    assert shorter.keys() >= run_json("centres 08B --z1 19 --z2 38 --links 100")["options"][0].keys()
    (named,) = centres("1200-8M-30", z1=36, z2=56).options
    assert named.centre_distance == shorter["centre_distance"] and named.belt == "1200-8M-30"


@pytest.mark.parametrize("belt", BELTS.values(), ids=BELTS)
def test_a_belt_and_its_centres_agree(belt):
    chance = random.Random(belt.name)
    for _ in range(10):
        z1, z2 = belt.fewest_teeth + chance.randint(0, 10), belt.fewest_teeth + chance.randint(0, 40)
        d1, d2 = (teeth * belt.pitch / math.pi for teeth in (z1, z2))
        wanted = (d1 + d2) * chance.uniform(0.9, 4)
        *shorter, longer = centres(belt.name, z1=z1, z2=z2, centre_distance=wanted).options
        assert all(option.centre_distance <= wanted for option in shorter) and wanted < longer.centre_distance
        between = range(shorter[0].links + 1 if shorter else longer.links, longer.links)
        assert not set(between) & set(belt.stock_lengths)
        length = length_round({"d1": d1, "d2": d2, "centre_distance": longer.centre_distance})
        assert length == pytest.approx(longer.length, abs=0.01)


def test_centres_says_what_is_not_stocked_or_cannot_be():
    assert "not in our list" in said(centres("5M", z1=20, z2=20, links=91).warnings)
    assert centres("5M", z1=20, z2=20, links=91).options[0].centre_distance == pytest.approx(71 * 5 / 2)
    assert "No list" in said(centres("GT2", z1=20, z2=60, centre_distance=60).warnings)
    for wrong, words in (({"links": 25}, "fewest"), ({"centre_distance": 30}, "touch"), ({"odd": True}, "Leave out")):
        with pytest.raises(InputError, match=words):
            centres("5M", z1=20, z2=20, **wrong)
