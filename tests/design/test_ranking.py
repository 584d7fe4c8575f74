"""What makes one passing drive better than another."""

import random

import pytest
from drives import warned

from sprocketgen import design_belt, design_chain, design_conveyor


@pytest.mark.parametrize("more", [{}, {"series": "iso"}, {"series": "any"}, {"series": "ansi"}, {"speed": 2900}])
def test_a_motor_gets_an_industrial_chain(more):
    for power in (0.12, 0.75, 2.2):
        design = design_chain(**{"power": power, "speed": 1450, "ratio": 3} | more)
        for drive in (design.drive, *design.alternatives):
            chain = drive.built[0].chain
            assert chain.pitch > 9 and chain.sizes["inner_width"] >= 0.5 * chain.pitch, chain.name


def test_a_light_chain_comes_when_it_is_asked_for_or_the_drive_is_tiny():
    assert design_chain(power=2.2, speed=1450, ratio=3, series="light").results["breaking_load"] <= 18_200
    assert design_chain(power=0.04, speed=500, ratio=2, series="ansi").results["chain"] == "ANSI-25-1"


@pytest.mark.parametrize(
    ("duty", "section", "most_belts"),
    [
        ({"power": 7.5, "speed": 2900, "ratio": 3.05}, "A", 3), ({"power": 2.2, "speed": 2850, "ratio": 1.2}, "A", 1),
        ({"horsepower": 3, "speed": 1420, "ratio": 2}, "A", 2), ({"power": 0.37, "speed": 1400, "ratio": 2}, "Z", 1),
        ({"power": 11, "speed": 1460, "ratio": 1.5}, "B", 3), ({"power": 55, "speed": 1480, "ratio": 2}, "SP", 4),
    ],
)  # fmt: skip
def test_the_section_suits_the_power(duty, section, most_belts):
    design = design_belt(**duty)
    assert design.results["section"].startswith(section) and design.results["belts"] <= most_belts
    assert "pulley_small_for_motor" not in warned(design)


def test_a_chain_that_only_just_passes_gets_two_teeth_more():
    duty = {"power": 2.65, "speed": 140, "ratio": 2.5, "incline": 65}
    by_the_rule, chosen = design_chain(z1=25, **duty), design_chain(**duty)
    assert by_the_rule.drive.reserve < 0.02 < 0.05 < chosen.drive.reserve
    assert (chosen.results["chain"], chosen.results["z1"]) == (by_the_rule.results["chain"], 27)


def test_alternatives_differ_for_a_reason_and_none_is_far_too_strong():
    chance, offered = random.Random(7), 0
    designs = [design_conveyor(pull=pull, chain_speed=18) for pull in (1, 12)]
    for _ in range(25):
        duty = {"power": 10 ** chance.uniform(-0.5, 1.5), "ratio": round(chance.uniform(1, 4), 1)}
        designs.append(design_belt(speed=chance.choice([960, 1450, 2900]), **duty))
        designs.append(design_chain(speed=chance.choice([50, 300, 960]), series=chance.choice([None, "iso"]), **duty))
    for design in designs:
        reasons = [drive.advantages for drive in design.alternatives]
        assert all(reasons) and len(set(reasons)) == len(reasons)
        for drive in design.alternatives:
            offered += 1
            assert not drive.failures and drive.least_margin[1] <= 2.05
            is_smaller = drive.wheels[-1].pitch_diameter < 0.89 * design.drive.wheels[-1].pitch_diameter
            assert is_smaller or not drive.is_compact
    assert offered > 50
