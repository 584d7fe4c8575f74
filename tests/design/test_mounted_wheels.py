"""The hubs and keys of designed wheels."""

import random
import re
from pathlib import Path

import pytest
from drives import failed, warned
from measuring import size

from sprocketgen import design_belt, design_chain, write_design

EXAMPLE = {"power": 2.5, "speed": 140, "ratio": 2.5, "incline": 65}


def test_a_key_by_hand():
    # 200 N·m on a 30 mm shaft, with a key of 8 × 7 × 40.
    duty = {"torque": 200, "speed": 100, "ratio": 1, "chain": "PR-25.4", "bore1": 30, "hub1": "50x50"}
    steady = design_chain(**duty)
    assert [steady.results["key_crushing1"], steady.results["key_shear1"]] == pytest.approx([138.9, 52.1], abs=0.05)
    assert steady.passed and failed(design_chain(load="shock", **duty)) == ["key_crushing1", "key_shear1"]


def test_keys_have_stock_lengths_and_hubs_are_made_for_them():
    design = design_chain(power=3, speed=100, driven_speed=25, load="shock", bore1=45, bore2=70)
    sizes = [design.results[key] for key in ("key_length1", "key_length2", "hub_length1", "hub_length2")]
    assert design.passed and sizes == [56, 100, 70, 125]
    assert "Key 14 × 9 × 56 mm, DIN 6885-1, for the driving sprocket." in map(str, design.drive.to_order)


def test_any_key_is_one_that_is_sold_and_lies_within_its_hub():
    sold = {10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100, 110, 125, 140, 160, 180}
    chance = random.Random(23)
    for _ in range(30):
        designer = chance.choice([design_chain, design_belt])
        duty = {"power": chance.uniform(0.5, 15), "speed": chance.choice([400, 600, 1450]), "ratio": 2}
        results = designer(bore2=chance.choice([None, 42, 55, 65]), **duty).results
        for index in "12":
            assert results[f"key_length{index}"] in sold, duty
            assert results[f"key_length{index}"] <= results[f"hub_length{index}"], duty


def test_an_inch_key_is_ordered_in_inches():
    order = design_chain(power=2, speed=200, ratio=2, series="ansi", bore1="1.25in").drive.to_order
    assert "Key 1/4 × 1/4 × 1-1/4 in, ASME B17.1, for the driving sprocket." in map(str, order)


def test_the_hub_grows_and_steel_replaces_iron():
    piloted, keyed = design_chain(**EXAMPLE), design_chain(bore1=35, bore2=45, **EXAMPLE)
    assert piloted.drive.built[1].body.is_iron and piloted.results["modulus2"] < piloted.results["modulus1"]
    large = keyed.drive.built[1]
    assert keyed.passed and not large.body.is_iron and keyed.results["modulus2"] == 210_000
    assert 1.3 * 45 < size(large, "hub_length") <= 2 * 45 and size(large, "keyway_width") == 14


@pytest.mark.parametrize("bore", [25, "1in"])
def test_a_key_that_fails_names_the_bore_that_works(bore):
    design = design_chain(bore2=bore, **EXAMPLE)
    assert "key_crushing2" in failed(design) and design.results["hub_length2"] == pytest.approx(
        2 * design.results["bore2"]
    )
    works = re.search(r"bore2=(.*)\.", str(design.advice[0]))[1]
    assert design_chain(bore2=works, **EXAMPLE).passed and works.endswith("in") == (bore == "1in")


def test_a_named_material_is_kept_and_rated_as_what_it_is():
    design = design_chain(bore2=45, material="gang xám", **EXAMPLE)
    assert not design.passed and all(wheel.body.is_iron for wheel in (design.drive or design.closest).built)
    plastic = design_chain(material="POM", **EXAMPLE)
    assert "contact_stress1" not in plastic.results and "not checked" in str(plastic.warnings[0])


def test_without_a_bore_the_hub_suits_the_shaft_and_has_a_pilot():
    design = design_belt(power=6, speed=968, ratio=3.15)
    for index, wheel in enumerate(design.drive.built, 1):
        shaft = design.results[f"shaft_diameter{index}"]
        assert shaft >= (1000 * design.results[f"torque{index}"] / 5) ** (1 / 3)
        assert size(wheel, "bore") < 0.6 * shaft and size(wheel, "hub_diameter") >= 1.6 * shaft
        assert "keyway_width" not in wheel.dimensions and "pilot" in str(wheel.notes[-1])


def test_the_drive_is_chosen_to_take_its_shaft():
    free, bored = (design_chain(power=0.75, speed=1400, ratio=3, series="iso", bore1=bore) for bore in (None, 38))
    assert bored.passed and bored.results["d1"] > free.results["d1"] and not bored.drive.built[0].body.warnings


def test_bores_given_with_the_files_are_checked_too():
    written = write_design(design_chain(**EXAMPLE), ".", "cut", bore1=35, bore2=25, keyway=True)
    assert "bore2=" in " ".join(map(str, written.warnings))
    assert "FAILED: Crushing of the key, large sprocket" in Path("chain-drive.report.html").read_text("utf-8")


@pytest.mark.parametrize(("material", "kind"), [(None, "usual_iron"), ("CT3", "plain_steel"), ("gang", "iron")])
def test_a_belt_drives_results_name_the_kind_of_material(material, kind):
    assert design_belt(power=3, speed=1450, ratio=2, material=material).results["material1"] == kind


@pytest.mark.parametrize(
    ("designer", "duty"),
    [
        (design_chain, {"power": 3, "speed": 100, "ratio": 4}),
        (design_chain, {"power": 3, "speed": 100, "ratio": 4, "series": "iso"}),
        (design_belt, {"power": 7.5, "speed": 960, "ratio": 3}),
    ],
)
def test_no_iron_under_shock(designer, duty):
    assert designer(**duty).drive.built[1].body.is_iron
    for load in ("shock", "heavy"):
        assert not any(wheel.body.is_iron for wheel in designer(load=load, **duty).drive.built)


def test_iron_that_is_named_under_shock_is_warned_of():
    assert "iron_under_shock" in warned(design_belt(power=2, speed=960, ratio=2, load="shock", material="gang"))


def test_a_heavy_wheel_is_lightened_unless_that_is_declined():
    duty = {"power": 3, "speed": 100, "driven_speed": 25, "load": "heavy", "lubrication": "periodic"}
    (small, light), (_, solid) = (design_chain(windows=windows, **duty).drive.built for windows in (None, 0))
    assert "windows" not in small.dimensions and size(light, "windows") == 6
    assert size(light, "mass") < 0.7 * size(solid, "mass") and "pilot" in str(light.notes[-1])
    triplex = design_chain(power=15, speed=100, ratio=3, strands=3).drive.built[1]
    assert triplex.web.thickness < triplex.rim_width / 3 and size(triplex, "windows") == 6
    assert size(design_belt(power=30, speed=980, ratio=3.2).drive.built[1], "windows") == 6


@pytest.mark.parametrize("designer", [design_chain, design_belt])
def test_finished_wheels(designer):
    design = designer(power=3, speed=1450, ratio=2, bore2=35, finished=True)
    assert [(size(wheel, "bore"), len(wheel.body.cross_holes)) for wheel in design.drive.built] == [(28, 2), (35, 2)]
    assert design.passed and warned(design).count("shaft_is_assumed") == 1


@pytest.mark.parametrize("finished", [False, True])
def test_the_keyway_can_be_left_out(finished):
    design = design_belt(power=1.5, speed=1450, ratio=2, bore1=24, no_keyway=True, finished=finished)
    assert design.passed and not any("keyway_width" in wheel.dimensions for wheel in design.drive.built)
    assert "Key" not in " ".join(map(str, design.drive.to_order)) and "bore_not_checked" in warned(design)


@pytest.mark.parametrize("designer", [design_chain, design_belt])
def test_a_taper_bush_is_chosen_for_its_shaft_and_ordered(designer):
    design = designer(power=7.5, speed=1450, ratio=2, bore1="bush:auto", bore2="bush:auto-45")
    small, large = (wheel.body.bush for wheel in design.drive.built)
    assert design.passed and small.largest_shaft >= 38 and large.largest_shaft >= 45
    order = " ".join(map(str, design.drive.to_order))
    assert any(str(warning).endswith("bush:auto-38.") for warning in design.warnings)
    assert f"bush {small.number}, bored 38 mm" in order and f"bush {large.number}, bored 45 mm" in order


def test_a_named_bush_is_kept_though_it_is_not_for_the_motor():
    design = design_belt(power=15, speed=1450, ratio=2, bore1="bush:1108")
    assert design.drive.built[0].body.bush.number == "1108" and "bush_is_not_for_the_motor" in warned(design)


def test_a_lightly_loaded_large_wheel_gets_a_shaft_that_holds_it_steady():
    results = design_belt(power=0.2, speed=5000, ratio=4).results
    assert results["least_shaft2"] < 8 and results["shaft_diameter2"] >= results["d2"] / 20
