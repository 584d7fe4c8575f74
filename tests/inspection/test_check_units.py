"""A file is read in one unit, and a doubt about it is named."""

import pytest
from outlines import belt_pulley, drawn, gear, wheel

from sprocketgen import check

NONE, INCHES, MM, METRES = 0, 1, 4, 6


def said(result):
    return " ".join(map(str, result.warnings))


@pytest.mark.parametrize("chain", [None, "08B", "16B"])
@pytest.mark.parametrize(
    ("declared", "factor", "words"),
    [
        (MM, 25.4, "as 'mm', but by its size it is drawn in 'in'"),
        (INCHES, 1, "as 'in', but"),
        (METRES, 1, "as 'm', but"),
    ],
)
def test_a_declared_unit_that_is_wrong_is_named(declared, factor, words, chain):
    result = check(drawn(wheel() / factor, units=declared), chain)
    assert result.factor == factor and words in said(result) and result.passed == (chain != "16B")


@pytest.mark.parametrize("chain", [None, "08B"])
def test_two_wheels_are_never_read_in_two_units(chain):
    result = check(drawn(wheel(), wheel("08B", 15) / 25.4 + 100, units=NONE), chain)
    assert [(each.factor, each.passed) for each in result.wheels] == [(1, True), (1, False)]
    assert "15 teeth would fit a chain if it were read in another unit" in said(result)


def test_most_wheels_decide_the_unit():
    inches = [wheel("40", 12) / 25.4, wheel("35", 30) / 25.4 + 10, gear(0.1, 20) + 20]
    result = check(drawn(*inches, wheel() + 100, units=NONE))
    assert {each.factor for each in result.wheels} == {25.4} and sum(each.passed for each in result.wheels) == 2


@pytest.mark.parametrize("points", [gear(0.667, 19), gear(1, 12), belt_pulley("GT2", 16), wheel() * 1.12])
@pytest.mark.parametrize("chain", [None, "32B"])
@pytest.mark.parametrize("declared", [NONE, MM, METRES])
def test_no_unit_is_chosen_for_a_bad_fit(points, chain, declared):
    result = check(drawn(points, units=declared), chain)
    assert result.factor == 1 and bool(result.warnings) == (declared != MM)


def test_the_option_settles_it():
    result = check(drawn(gear(0.1, 18), units=MM), units="in")
    assert result.diameter == pytest.approx(50.8) and result.warnings == []


def test_a_sprocket_too_fine_for_any_chain_in_mm_is_in_inches():
    assert check(drawn(wheel() * 1.12 / 25.4, units=NONE)).factor == 25.4
