"""Chains of karts, motorcycles and bicycles, checked by their pull."""

import pytest
from drives import assert_formulas_give_their_results, failed, warned

from sprocketgen import InputError, design_belt, design_chain, layout

KART = {"horsepower": 6.5, "speed": 3600, "prime_mover": "engine", "z1": 12, "z2": 60, "method": "strength"}


def test_a_karts_chain_holds_and_no_life_is_promised():
    design = design_chain(chain="35", **KART)
    speed = 12 * 9.525 * 3600 / 60_000
    pull = 6.5 * 745.7 / speed
    assert design.passed and design.results["safety_factor"] == pytest.approx(
        7900 / (1.2 * pull + 0.33 * speed**2), 1e-4
    )
    assert warned(design) == ["promises_no_life", "hub_over_standard", "no_room_for_engine"]
    assert design.results["lubrication_needed"] == "hand"
    assert_formulas_give_their_results(design.drive)
    assert failed(design_chain(chain="25", **KART)) == ["safety_factor"]


def test_an_unknown_breaking_load_is_asked_for_and_then_used():
    unknown = design_chain(chain="219", **KART)
    assert "breaking_load_needed" in warned(unknown) and "safety_factor" not in unknown.results
    needed = unknown.results["least_breaking_load"]
    assert design_chain(chain="219", breaking_load=1.01 * needed, **KART).passed
    assert not design_chain(chain="219", breaking_load=0.99 * needed, **KART).passed


def test_a_bicycle():
    design = design_chain(power=0.25, speed=70, ratio=16 / 44, z1=16, z2=44, chain="081", method="strength")
    assert design.passed and design.results["safety_factor"] == pytest.approx(8000 / (250 / (44 * 12.7 * 70 / 60_000)))


@pytest.mark.parametrize(
    ("horsepower", "rpm", "chain"), [(6.5, 3600, "ANSI-35-1"), (13, 3600, "420"), (11, 900, "520")]
)
def test_a_vehicles_chain_is_chosen(horsepower, rpm, chain):
    design = design_chain(horsepower=horsepower, speed=rpm, ratio=3, prime_mover="engine", method="strength")
    assert design.passed and design.results["chain"] == chain and 12 <= design.results["z1"] <= 17


def test_a_layout_is_checked_by_its_pull_too():
    wheels = [{"teeth": 12, "at": [0, 0]}, {"teeth": 60, "at": [300, 0], "power": 4.8}]
    design = layout({"chain": "35", "speed": 3600, "method": "strength", "wheel": wheels})
    assert design.results["safety_factor"] > 5 and "promises_no_life" in warned(design)


def test_what_the_method_cannot_do_is_refused():
    with pytest.raises(InputError, match="textbook, catalogue"):
        design_belt(power=2, speed=1450, ratio=2, method="strength")
    with pytest.raises(InputError, match="chain="):
        design_chain(power=2, speed=300, ratio=2, breaking_load=20)
