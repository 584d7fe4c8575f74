"""Chains, belts and conveyors as they are sold, against printed tables and examples."""

import csv
import math
import random

import pytest
from drives import assert_formulas_give_their_results, failed, warned
from measuring import ROOT

from sprocketgen import InputError, design_belt, design_chain, design_conveyor
from sprocketgen.catalog import belts, chains
from sprocketgen.design.belt import ratings as belt_ratings
from sprocketgen.design.chain import ratings

with open(ROOT / "tests/data/ansi_horsepower.csv", encoding="utf-8") as file:
    CELLS = [row for row in csv.DictReader(file) if row["edition"] in ("1986", "current")]


def chain_named(name):
    return chains.resolve(name, None, None)[0]


@pytest.mark.parametrize("edition", ["1986", "current"])
def test_ansi_horsepower_tables(edition):
    cells = [cell for cell in CELLS if cell["edition"] == edition]
    assert len(cells) >= 149
    for cell in cells:
        found = ratings.kilowatts(chain_named(cell["chain"]), int(cell["teeth"]), float(cell["rpm"]), edition) / 0.7457
        last_digit = 10 ** -len(cell["printed_hp"].partition(".")[2])
        assert found == pytest.approx(float(cell["printed_hp"]), abs=last_digit * 1.001), cell


@pytest.mark.parametrize(
    ("chain", "teeth", "rpm", "hp"),
    [("25", 25, 1800, 2.35), ("04C", 25, 1800, 2.35), ("40-2", 17, 1000, 1.7 * 7.27), ("80", 35, 1800, 28.15)],
)
def test_a_pinned_chain_is_rated_by_the_catalogue(chain, teeth, rpm, hp):
    design = design_chain(power=1, speed=rpm, ratio=1, chain=chain, z1=teeth)
    assert design.results["drive_rating"] == pytest.approx(0.7457 * hp, rel=0.004)
    assert_formulas_give_their_results(design.drive)


@pytest.mark.parametrize(
    ("chain", "area", "power"),
    [
        *[("05B", 6.2, 0.123), ("06B", 9.8, 0.230), ("08B", 19.0, 0.586), ("10B", 25.9, 0.989), ("12B", 29.2, 1.323)],
        *[("16B", 76.6, 4.524), ("20B", 111.4, 8.023), ("24B", 166.8, 14.04), ("28B", 235.4, 22.50)],
        *[("32B", 267.3, 28.40), ("40B", 381.7, 47.86), ("48B", 615.6, 87.24)],
    ],
)
def test_iso_10823_estimate(chain, area, power):
    design = design_chain(power=0.1, speed=100, ratio=2, chain=chain, z1=19)
    assert design.results["plate_area"] == pytest.approx(area, abs=0.06)
    assert design.results["drive_rating"] == pytest.approx(power, rel=0.005)
    assert "estimate" in " ".join(map(str, design.warnings))


def test_the_standards_example():
    duty = {"power": 1.4, "speed": 100, "z1": 17, "z2": 50, "load": "shock", "centre_distance": 850, "slack": 0}
    results = design_chain(chain="16B", **duty).results
    assert (results["service_factor"], results["links"]) == (1.4, 102)
    assert [results["centre_distance"], results["chain_speed"]] == pytest.approx([859.6, 0.72], abs=0.06)
    assert results["design_power"] < results["drive_rating"] and failed(design_chain(chain="10B", **duty))


def test_a_slow_drive_is_held_to_its_allowable_load():
    # 10 m/min: 08B takes the lesser of 3.14 kN and a sixth of 17.8.
    duty = {"speed": 10_000 / 19 / 12.7, "ratio": 2, "chain": "08B", "z1": 19}
    holds, breaks = (design_chain(power=pull / 6, **duty) for pull in (2.96, 2.98))
    assert holds.passed and holds.results["allowable_load"] == pytest.approx(17.8 / 6) and not breaks.passed
    assert not design_chain(power=2.96 / 6, links=121, **duty).passed, "not with an offset link"


@pytest.mark.parametrize(("series", "names"), [("iso", "AB"), ("ansi", "ANSI-"), ("bush", "C"), ("pr", "PR-")])
def test_series(series, names):
    results = design_chain(power=0.75, speed=700, ratio=2, series=series).results
    assert results["chain"][2] in names if len(names) < 3 else results["chain"].startswith(names)
    assert series == "pr" or (results["z1"], results["z2"]) in ((19, 38), (23, 45))


@pytest.mark.parametrize("series", ["a", "b"])
def test_one_iso_series_alone(series):
    design = design_chain(power=3, speed=200, ratio=2, series=series)
    names = [drive.sheet.results["chain"] for drive in (design.drive, *design.alternatives)]
    assert len(names) > 2 and {name[2] for name in names} == {series.upper()}


def test_the_compact_choice_stands_beside_the_cheapest(run_json):
    told = run_json("design chain --power 5.5 --speed 200 --ratio 3 --series iso")
    best, compact = told["results"], told["alternatives"][0]
    assert best["strands"] == 1 and compact["compact"] and compact["strands"] > 1 and compact["pitch"] < best["pitch"]


@pytest.mark.parametrize(("chain", "said"), [("520", "strength_only"), ("082", "geometry_only")])
def test_a_chain_that_nothing_rates(chain, said):
    design = design_chain(power=1, speed=900, z1=14, z2=42, chain=chain)
    assert design.passed and said in warned(design) and design.results["links"] % 2 == 0
    assert ("safety_factor" in design.results) == (chain == "520")


@pytest.mark.parametrize(
    ("chain", "other"),
    [("PR-12.7-18.2", "08B-1"), ("2PR-15.875-23", "10B-2"), ("PR-25.4", "16A-1"), ("PR-15.875-23-1", None)],
)
def test_the_chain_to_buy_in_place_of_a_soviet_one(chain, other):
    assert design_chain(power=0.5, speed=200, ratio=2, chain=chain).results.get("buy_instead") == other


@pytest.mark.parametrize(("rpm", "needed"), [(280, "drip"), (300, "bath"), (2200, "bath"), (2220, "stream")])
def test_lubrication(rpm, needed):
    # No. 40 on 25 teeth passes 300 ft/min at 288 rpm, and 2300 at 2208.
    for told in (None, "periodic", "drip", "bath", "continuous"):
        design = design_chain(power=0.5, speed=rpm, ratio=1, chain="40", z1=25, lubrication=told)
        is_less = {"drip": (), "bath": ("periodic", "drip"), "stream": ("periodic", "drip", "bath")}[needed]
        assert design.results["lubrication_needed"] == needed
        assert ("lubricate_better" in warned(design)) == (told in is_less)


def test_an_engine_needs_more_chain():
    duty = {"power": 3, "speed": 500, "ratio": 2, "prime_mover": "engine"}
    assert design_chain(series="ansi", load="shock", **duty).results["service_factor"] == 1.4
    assert design_chain(**duty).results["dynamic_factor"] == 1.35


def test_the_textbooks_figures_of_a_pinned_iso_chain_are_still_there():
    duty = {"power": 2, "speed": 160, "chain": "12B", "z1": 25, "z2": 75, "links": 132}
    assert (
        design_chain(**duty).results["hinge_pressure"]
        == design_chain(method="textbook", **duty).results["hinge_pressure"]
    )


def test_the_textbooks_checks_of_a_pinned_iso_chain_advise_and_do_not_decide(run, run_json):
    line = "design chain --power 5 --speed 1700 --chain 12B --z1 19 --z2 38"
    checks = {check["key"]: check for check in run_json(line)["checks"]}
    assert all(checks[key]["advisory"] for key in ("chain_speed_limit", "speed_limit", "hinge_pressure", "impacts"))
    assert (checks["speed_limit"]["limit"], checks["speed_limit"]["passed"]) == (1520, False)
    assert not checks["rated_power"]["advisory"] and "Speed limit" not in run(line).stdout


@pytest.mark.parametrize(
    ("section", "cells"),
    [
        *[("SPZ", (63, 700, 0.50, 160, 1450, 4.96)), ("SPA", (90, 700, 1.17, 250, 1450, 12.58))],
        *[("SPB", (140, 700, 3.46, 355, 1450, 26.59)), ("SPC", (224, 700, 10.46, 560, 1450, 59.36))],
        *[("Z", (45, 700, 0.18, 90, 1450, 1.06)), ("A", (71, 700, 0.52, 150, 1450, 4.19))],
        *[("B", (112, 700, 1.49, 236, 1450, 9.96)), ("C", (180, 700, 4.51, 375, 1450, 23.13))],
        *[("D", (315, 700, 15.30, 560, 950, 42.59)), ("E", (450, 700, 26.44, 750, 950, 50.75))],
        *[("3V", (63, 700, 0.50, 160, 1450, 4.96)), ("5V", (140, 700, 3.46, 355, 1450, 26.59))],
        ("8V", (335, 700, 25.67, 500, 950, 60.03)),
    ],
)
def test_optibelts_printed_cells(section, cells):
    for diameter, rpm, power in (cells[:3], cells[3:]):
        found = belt_ratings.basic_power(belts.sections()[section], diameter / 1000, diameter * rpm / 1e6)
        assert found == pytest.approx(power, abs=0.011)


def test_optibelts_printed_example():
    design = design_belt(power=132, speed=1485, section="SPB 4000", d1=280, d2=500, service_factor=1.3)
    results = design.results
    assert design.passed and results["belts"] == 8 and results["belt"] == "SPB 4000"
    printed = {"basic_power": 20.63, "ratio_power": 1.23, "length_factor": 1.02, "belts_exact": 7.70}
    assert {key: results[key] for key in printed} == pytest.approx(printed, abs=0.011)
    # The example takes 0.19 kg/m, and the maker's table 0.195.
    assert [results["installation_tension"] / 8, results["static_shaft_load"]] == pytest.approx([593, 9452], rel=0.006)
    running = 2 * 8 * (593 - 0.19 * results["belt_speed"] ** 2) * math.sin(math.radians(results["wrap_angle"] / 2))
    assert results["shaft_load"] == pytest.approx(running, rel=0.006)
    assert results["span_frequency"] == pytest.approx(math.sqrt(593 / 0.19) / 2 / results["span"] * 1000, rel=0.02)
    assert "Optibelt" in " ".join(map(str, design.warnings))
    assert_formulas_give_their_results(design.drive)


def test_the_fitters_tension_includes_the_centrifugal_term():
    results = design_belt(power=90, speed=1480, ratio=1.6, type="narrow").results
    whirling = results["belts"] * results["belt_mass"] * results["belt_speed"] ** 2
    assert results["installation_tension"] == pytest.approx(results["initial_tension"] + whirling)
    half_wrap = math.radians(results["wrap_angle"] / 2)
    assert results["static_shaft_load"] == pytest.approx(2 * results["installation_tension"] * math.sin(half_wrap))


def test_belts_go_by_their_trade_names():
    results = design_belt(power=1.5, speed=1450, ratio=2, section="A-52", d1=125).results
    assert (results["belt"], results["length"]) == ("A-52", 1350)
    assert design_belt(power=4, speed=1450, ratio=2, type="narrow").results["belt"].startswith("SPZ ")


@pytest.mark.parametrize(("section", "horsepower", "rpm"), [("3V", 5, 1750), ("5VX", 50, 1770), ("8V", 300, 1180)])
def test_inch_narrow_belts(section, horsepower, rpm):
    design = design_belt(horsepower=horsepower, speed=rpm, ratio=2, section=section)
    results = design.results
    assert design.passed and results["method"] == "catalogue" and results["belts"] <= 5
    assert int(results["belt"].removeprefix(f"{section[:2]} ")) * 2.54 == pytest.approx(results["length"], abs=0.6)
    assert [(wheel.standard, wheel.dimensions["tip_diameter"].value) for wheel in design.drive.built] == [
        ("RMA IP-22", results["d1"]),
        ("RMA IP-22", results["d2"]),
    ]
    assert_formulas_give_their_results(design.drive)


def test_an_inch_belts_name_gives_its_length():
    design = design_belt(horsepower=40, speed=1770, section="5V1000", d1="9in", d2="21.2in")
    assert design.results["length"] == 2540 and design.drive.name.endswith("5V 1000, d 9/21.2 in")
    with pytest.raises(InputError, match="catalogue"):
        design_belt(power=30, speed=1450, ratio=2, section="5V", method="textbook")


def test_a_fast_rim_is_not_of_iron():
    duty = {"power": 30, "speed": 2950, "ratio": 1, "section": "SPA", "d1": 250, "method": "catalogue"}
    assert not any(wheel.body.is_iron for wheel in design_belt(**duty).drive.built)
    assert failed(design_belt(material="gang", **duty)) == ["rim_speed"]


def test_advice_fits_the_cause():
    said = " ".join(map(str, design_belt(power=900, speed=100, ratio=2).advice))
    assert "use a chain" in said and "lubric" not in said and "strands" not in said


@pytest.mark.parametrize(
    ("design", "duty"), [(design_chain, (0.75, 2900, 3)), (design_belt, (37, 2900, 1)), (design_chain, (37, 12, 5))]
)
def test_where_the_textbook_has_nothing_another_method_answers_and_says_so(design, duty):
    found = design(**dict(zip(("power", "speed", "ratio"), duty, strict=True)))
    assert found.passed and warned(found)[0].startswith("fell_back")


def test_ordinary_duties_have_answers_that_grow_with_the_power():
    chance = random.Random(14)
    for design, speeds in ((design_chain, (12, 30, 140, 700, 1450)), (design_belt, (700, 960, 1450, 2900))):
        for _ in range(5):
            duty, carried = {"speed": chance.choice(speeds), "ratio": round(chance.uniform(1, 5), 2)}, []
            for power in (0.12, 0.75, 4, 15, 37):
                found = design(power=power, **duty)
                assert found.passed, (power, duty)
                assert_formulas_give_their_results(found.drive)
                carried.append(found.drive.strength)
            assert carried == sorted(carried), duty


def test_conveyor(run_json):
    results = run_json("design conveyor --pull 12 --chain-speed 18")["results"]
    assert (results["chain"], results["teeth"]) == ("KT1-100-150", 8)
    assert [results[key] for key in ("design_pull", "wheel_speed", "power")] == pytest.approx([16.8, 11.25, 3.6])
    assert_formulas_give_their_results(design_conveyor(pull=12, chain_speed=18).drive)
    assert design_conveyor(pull=12, chain_speed=18, max_diameter=700).results["teeth"] == 10
    assert design_conveyor(pull=12, chain_speed=45, conveyor="bucket", chains=2).results[
        "design_pull"
    ] == pytest.approx(12.6)
    assert failed(design_conveyor(pull=12, chain_speed=18, chain="KT1-80-106")) == ["safety_factor"]
    assert "chains=2" in str(design_conveyor(pull=60, chain_speed=18).advice[1])
    with pytest.raises(InputError, match="60"):
        design_conveyor(pull=12, chain_speed=61)


@pytest.mark.parametrize(("strands", "factor"), [(4, 3.3), (5, 3.9), (6, 4.6)])
def test_four_to_six_strands(strands, factor):
    design = design_chain(power=20, speed=1000, ratio=1, chain="40", z1=17, strands=strands)
    assert design.results["drive_rating"] == pytest.approx(0.7457 * 7.27 * factor, rel=0.004)
    assert design.results["breaking_load"] == pytest.approx(13_900 * strands)
    wheel = design.drive.built[0]
    assert wheel.profile.rim.rows == strands and wheel.dimensions["tooth_width"].grade == "inferred"
    assert wheel.dimensions["tooth_width"].value == pytest.approx(25.4 * (0.86 * 5 / 16 - 0.012), abs=0.01)
    chosen = design_chain(power=30, speed=600, ratio=2, strands=strands)
    assert chosen.passed and chosen.results["strands"] == strands


def test_more_strands_than_a_series_has_are_refused():
    with pytest.raises(InputError, match="the 4 that"):
        design_chain(power=30, speed=600, ratio=2, strands=5, series="pr")
