import math
import random
from pathlib import Path

import ezdxf
import pytest
import shapely
from drives import assert_formulas_give_their_results, failed, warned
from measuring import entity_points, size
from sheets import faults_of

from sprocketgen import design_belt
from sprocketgen.catalog import belts, data
from sprocketgen.design.belt.textbook import tabulated_power

EXAMPLE = "design belt --power 6.02 --speed 968 --ratio 3.25 --section B --d1 180 --d2 560 --length 2500"


def test_worked_example_fails_only_its_ratio(run_json):
    told = run_json(f"{EXAMPLE} --rated-power 3.8 --load-factor 0.85 --slip 0.01", status=1)
    printed = {
        "belt_speed": 9.123, "real_ratio": 3.143, "runs_per_second": 3.649, "centre_distance": 640.63,
        "wrap_angle": 146.19, "wrap_factor": 0.9117, "speed_factor": 1.0084, "length_factor": 1.0185,
        "belts_exact": 1.838, "belts": 2, "initial_tension": 414, "tangential_force": 659.9, "shaft_load": 792.2,
        "greatest_stress": 7.240, "life": 2171, "pulley_width": 44,
    }  # fmt: skip
    assert {key: told["results"][key] for key in printed} == pytest.approx(printed, rel=3e-4)
    (failure,) = (check for check in told["checks"] if not check["passed"])
    assert (failure["key"], round(failure["value"], 1), failure["limit"]) == ("ratio_error", 3.3, 3)


def test_rating_is_interpolated_inside_the_table_only():
    section = belts.sections()["B"]
    assert tabulated_power(section, 224, 10) == (4.0, False)
    assert tabulated_power(section, 202, 12.5) == (pytest.approx((3.38 + 4.61 + 4.00 + 5.53) / 4), False)
    assert tabulated_power(section, 180, 7)[1], "a doubtful cell"
    assert [tabulated_power(section, d, v) for d, v in ((315, 10), (180, 2.9), (140, 18), (180, 25.1))] == [None] * 4


@pytest.mark.parametrize(
    ("given", "source"),
    [
        ({"section": "A", "d1": 140}, "table"), ({"section": "A", "d1": 250}, "classical_formula"),
        ({"type": "narrow"}, "narrow_formula"), ({"type": "ribbed"}, "carried_over"),
        ({"section": "SPZ", "d1": 100, "rated_power": 2}, "given"),
    ],
)  # fmt: skip
def test_source_of_the_rating_is_stated(given, source):
    design = design_belt(power=4, speed=1450, ratio=2, **given)
    assert design.results["rating_source"] == source
    assert ("length_factor" in design.results) == ("formula" not in source), (
        "the formulas hold length and speed already"
    )
    assert_formulas_give_their_results(design.drive)


def test_cyrillic_sections(run):
    assert [belts.find(name)[0].name for name in "ОАБВГДКЛМ"] == ["Z", "A", "B", "C", "D", "E", "PJ", "PL", "PM"]
    assert "Cyrillic В is section C" in run("pulley В -d 250 -f cut").stderr


@pytest.mark.parametrize(("ratio", "diameter"), [(2, 250), (3, 375)])
def test_the_large_pulley_is_r20_if_it_can_be_and_else_r40(ratio, diameter):
    design = design_belt(power=3, speed=1450, ratio=ratio, d1=125)
    assert design.passed and design.results["d2"] == diameter


def test_a_ratio_that_no_series_gives_is_turned():
    design = design_belt(power=3, speed=1450, ratio=77.5 / 63 / 0.99, d1=63, section="SPZ")
    assert design.results["d2"] == 78 and "pulley_to_be_turned" in [warning.key for warning in design.warnings]


def test_the_textbook_takes_a_standard_length_and_names_the_trades_belt():
    design = design_belt(power=6, speed=968, ratio=3.15)
    assert (design.results["length"], design.results["buy_instead"]) == (2000, "A-78")
    assert "A-78, of 2010 mm. With it, set the shafts 454.9 mm apart" in str(design.drive.to_order[1])


@pytest.mark.parametrize("distance", [1300, 1750, 2000])
def test_a_long_distance_that_is_asked_for_is_met_and_warned_of(distance):
    design = design_belt(horsepower=15, speed=2200, driven_speed=900, prime_mover="engine", centre_distance=distance)
    is_long = design.results["centre_distance"] > 2 * (design.results["d1"] + design.results["d2"])
    assert design.passed and design.results["centre_distance"] == pytest.approx(distance, rel=0.03)
    assert ("long_belt_span" in warned(design)) == is_long and (is_long or distance < 2000)


def test_a_washing_machine_is_a_special_case():
    design = design_belt(power=0.5, speed=12000, ratio=10, type="ribbed")
    assert design.passed and 10 < design.results["runs_per_second"] <= 20 and "many_runs" in warned(design)


def test_too_few_pinned_belts_fail():
    assert "enough_belts" in failed(design_belt(power=6, speed=968, ratio=3.15, section="B", d1=180, belts=1))


@pytest.mark.parametrize(
    "more",
    [
        "--section X",
        "--section PK",
        "--d1 200 --d2 100",
        "--d1 200 --length 500",
        "--slip 1",
        "--rated-power 2",
        "--section B --type narrow",
    ],
)
def test_nonsense_is_refused(more, run):
    assert run(f"design belt --power 3 --speed 1450 --ratio 2 {more}", status=2).stderr.startswith("Error: ")


def recheck(given, results):
    """The method's checks again, from the chosen sizes alone."""
    rated = data.read("tables/belt-drives")["section"][results["section"]]
    d1, d2, length, count, a = (results[key] for key in ("d1", "d2", "length", "belts", "centre_distance"))
    reduces = given["ratio"] >= 1
    driving, driven = (d1, d2) if reduces else (d2, d1)
    assert 2 * a + math.pi * (d1 + d2) / 2 + (d2 - d1) ** 2 / (4 * a) == pytest.approx(length)
    assert abs(driven / driving / 0.99 / given["ratio"] - 1) <= (0.03 if reduces else 0.031)
    v = math.pi * driving * given["speed"] / 60_000 * (1 if reduces else 0.99)
    pull, wrap = 1000 * given["power"] / v, 180 - 57 * (d2 - d1) / a
    assert v <= (25 if given["type"] == "classical" else 40) and 1000 * v / length <= 20 and wrap >= 120
    assert rated["lengths"][0] <= length <= rated["lengths"][1] and 0.55 * (d1 + d2) + rated.get("height", 0) <= a
    assert a <= given.get("max_centre_distance", math.inf) and d2 <= given.get("max_diameter", math.inf)
    load = {"steady": 0.925, "light": 0.85, "strong": 0.75, "shock": 0.65}[given["load"]] - 0.1 * (given["shifts"] - 1)
    if given["type"] == "ribbed":
        factors = results["wrap_factor"] * results["speed_factor"] * results["size_factor"] * results["length_factor"]
        assert pull / (rated["force"] * factors * load) <= count <= 36
        return
    factors = math.prod(results.get(key, 1) for key in ("wrap_factor", "ratio_factor", "length_factor", "speed_factor"))
    assert (
        given["power"] / (results["rated_power"] * factors * load * (1, 0.95, 0.95, 0.9, 0.9, 0.9)[count - 1]) <= count
    )
    grip = math.exp(0.3 / math.sin(math.radians(results["groove_angle"] / 2)) * math.radians(wrap))
    assert count * rated["area"] * 1.5 >= pull / 2 * (grip + 1) / (grip - 1)
    assert 1.5 + pull / (2 * count * rated["area"]) + 1200e-6 * v**2 + 200 * rated["neutral"] / d1 <= 10


def test_any_recommended_drive_passes_again_and_can_be_made():
    rng, recommended = random.Random(6), 0
    for _ in range(200):
        given = {
            "power": 10 ** rng.uniform(-1, 2.2),
            "speed": 10 ** rng.uniform(2, 3.7),
            "ratio": 7 ** rng.uniform(-0.4, 1),
            "load": rng.choice(["steady", "light", "strong", "shock"]),
            "shifts": rng.randint(1, 3),
            "type": rng.choice(["classical", "narrow", "ribbed"]),
            "method": "textbook",
        } | rng.choice([{}, {}, {"max_centre_distance": 700}, {"max_diameter": 500}, {"centre_distance": 800}])
        design = design_belt(**given)
        assert design.passed or design.advice
        for drive in [design.drive, *design.alternatives[:1]] if design.drive else []:
            recommended += 1
            recheck(given, drive.sheet.results)
            assert_formulas_give_their_results(drive)
            for wheel in drive.built:
                assert size(wheel, "overall_width") == pytest.approx(drive.sheet.results["pulley_width"])
                assert shapely.Polygon([(p.real, p.imag) for p in wheel.cut_contours[0].points(0.01)]).is_valid
    assert recommended > 150


def test_files_of_a_drive(run_json):
    told = run_json("design belt --power 6 --speed 968 --ratio 3.15 --bore1 38 --bore2 50 --keyway -o .")
    assert (
        sorted(Path(file).suffix for file in told["files"]) == [".dxf"] * 5 + [".html"] + [".pdf"] * 3 + [".step"] * 3
    )
    assert "table 4.19" in Path("belt-drive.report.html").read_text("utf-8")
    layout = ezdxf.readfile("belt-drive.layout.dxf")
    (path,) = layout.modelspace().query('*[layer=="PATH"]')
    assert shapely.LineString(entity_points(path)).length == pytest.approx(told["results"]["length"], rel=1e-3)
    assert faults_of(layout) == []
