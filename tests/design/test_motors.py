"""The motor that a drive's wheel sits on."""

import csv

import pytest
from drives import assert_formulas_give_their_results, failed, warned
from measuring import ROOT, size

from sprocketgen import InputError, design_belt, design_chain
from sprocketgen.catalog import motors

with open(ROOT / "tests/data/motors.csv", encoding="utf-8") as file:
    ROWS = list(csv.DictReader(file))


def test_every_listed_motor_is_found_by_its_name_and_each_iec_one_by_its_nameplate():
    assert len(ROWS) == 201
    for row in ROWS:
        motor = motors.find(row["type"], "--motor", None)
        assert (motor.power, motor.speed, motor.shaft) == (float(row["kw"]), int(row["rpm"]), int(row["shaft_d"] or 0))
        if row["series"] == "IEC":
            assert motors.usual(motor.power, motors.winding_for(motor.speed)) == motor


@pytest.mark.parametrize(
    ("name", "rpm", "shaft"),
    [
        ("100L", 1450, 28), ("iec 132", 1450, 38), ("Y2-132M-4", 1450, 38), ("Y132S1-2", 2900, 38), ("90L4", 1450, 24),
        ("225M", 2950, 55), ("225M", 1450, 60), ("4A112M4Y3", 1450, 32), ("4А112М4У3", 1450, 32), ("АИР80B4", 1420, 22),
        ("56", 2760, 9), ("56", 1750, 15.875), ("56C", 1450, 15.875), ("NEMA 184T", 1750, 28.575),
        ("145TC", 1750, 22.225),
    ],
)  # fmt: skip
def test_names_as_nameplates_write_them(name, rpm, shaft):
    assert design_belt(power=0.12, speed=rpm, ratio=2, motor=name).results["motor_shaft"] == pytest.approx(shaft)


@pytest.mark.parametrize("more", [{"motor": "GX200"}, {"motor": "324TS"}, {"motor": "100L", "prime_mover": "engine"}])
def test_a_motor_that_is_not_listed_is_refused(more):
    with pytest.raises(InputError, match="bore1"):
        design_belt(power=2, speed=1450, ratio=2, **more)


@pytest.mark.parametrize("designer", [design_belt, design_chain])
def test_the_usual_motor_is_assumed_and_its_shaft_sizes_the_hub(designer):
    design = designer(power=2.2, speed=1450, ratio=3)
    results, wheel = design.results, design.drive.built[0]
    assert (results["motor"], results["motor_shaft"], results["shaft_diameter1"]) == ("IEC 100LA-4", 28, 28)
    assert size(wheel, "hub_diameter") >= 1.5 * 28 > 2 * size(wheel, "bore") and results["shaft_diameter2"] >= 28
    assert "IEC 100LA-4, shaft 28 mm (assumed)" in str(design.drive.facts[0][1])
    assert_formulas_give_their_results(design.drive)


@pytest.mark.parametrize("more", [{"motor": "none"}, {"prime_mover": "engine"}, {"speed": 500}, {"speed": 2200}])
def test_no_motor_is_assumed_where_there_is_none(more):
    design = design_belt(**{"power": 2.2, "speed": 1450, "ratio": 3} | more)
    assert design.passed and "motor" not in design.results
    assert ("none" in design.drive.command) == ("motor" in more)


def test_sixty_hertz_has_nema_frames():
    results = design_belt(horsepower=5, speed=1750, ratio=2).results
    assert (results["motor"], results["motor_shaft"], results["key_width1"]) == ("NEMA 184T", 28.575, 6.35)
    assert [results["shaft_diameter2"] / 25.4, results["pilot_bore2"] / 25.4] == pytest.approx([1.125, 0.5])


def test_a_named_motor_gives_a_finished_bore_and_its_own_duty():
    design = design_chain(motor="4A112M4", ratio=3)
    wheel = design.drive.built[0]
    assert (design.results["power"], design.results["n1"]) == (5.5, 1445)
    assert (size(wheel, "bore"), size(wheel, "keyway_width")) == (32, 10) and "4A series" in str(wheel.notes[-1])


def test_a_given_bore_wins():
    assumed, named = (design_belt(power=2.2, speed=1450, ratio=2, bore1=24, motor=name) for name in (None, "100L"))
    assert assumed.results["bore1"] == named.results["bore1"] == 24
    assert "bore_is_not_the_motors" in warned(named) and "bore_is_not_the_motors" not in warned(assumed)


@pytest.mark.parametrize("motor", ["132M-4", "213T"])
@pytest.mark.parametrize("known", [{}, {"speed": 1450}, {"power": 7.5}])
def test_a_frame_alone_asks_for_the_nameplate(motor, known):
    with pytest.raises(InputError, match=f"{motor}.*nameplate"):
        design_belt(motor=motor, ratio=2, **known)


def test_a_drive_that_raises_the_speed_has_its_large_wheel_on_the_motor():
    results = design_belt(power=3, speed=1450, ratio=0.5, motor="100L").results
    assert results["bore2"] == 28 and "bore1" not in results


@pytest.mark.parametrize(
    ("more", "said"),
    [
        ({"motor": "K160S4"}, "motors_shaft_unknown"), ({"motor": "90L-4"}, "motor_too_weak"),
        ({"motor": "100L-2"}, "not_the_motors_speed"), ({"power": 160}, "no_frame_listed"),
        ({"section": "SPZ", "d1": 63}, "pulley_small_for_motor"),
    ],
)  # fmt: skip
def test_what_is_doubtful_about_a_motor_is_said(more, said):
    design = design_belt(**{"power": 3, "speed": 1450, "ratio": 2} | more)
    assert design.passed and said in warned(design)


@pytest.mark.parametrize("ratio", [1, 1.2, 1.5])
def test_a_two_pole_motor_has_room(ratio):
    design = design_belt(power=2.2, speed=2850, ratio=ratio)
    assert design.passed and design.results["centre_distance"] > 195 + 30 and design.results["belts"] <= 2


def test_too_short_a_distance_fails_only_beside_a_named_motor():
    duty = {"power": 2.2, "speed": 1450, "section": "SPZ", "d1": 80, "d2": 100, "length": 710}
    assumed = design_belt(**duty)
    assert assumed.passed and "too_near_the_motor" in warned(assumed)
    assert failed(design_belt(motor="100L", **duty)) == ["clears_motor"]


@pytest.mark.parametrize("motor", ["112M", "4A100L4"])
def test_a_wide_pulleys_hub_and_key_end_with_the_motors_shaft(motor):
    results = design_belt(power=4, speed=1450, ratio=2, section="A", d1=125, belts=5, motor=motor).results
    assert results["pulley_width"] > results["hub_length1"] == 60 > results["key_length1"]


def test_the_sheets_say_which_bore_is_a_guess_and_which_way_a_long_hub_faces():
    def notes(**more):
        wheels = design_belt(motor="4A180M6", ratio=3.2, finished=True, section="C", d1=315, **more).drive.built
        return [{note.key for note in wheel.notes} for wheel in wheels]

    wide, narrow = notes(belts=4), notes(belts=3, bore2=70)
    assert {"bore_from_motor", "screws_toward_the_motor"} <= wide[0] and "bore_for_assumed_shaft" in wide[1]
    assert "screws_toward_the_motor" not in narrow[0] and "bore_for_assumed_shaft" not in narrow[1]


@pytest.mark.parametrize(("horsepower", "crankshaft"), [(6.5, 19.05), (13, 25)])
def test_the_hub_takes_a_small_engines_crankshaft(horsepower, crankshaft):
    duty = {"horsepower": horsepower, "speed": 3600, "ratio": 3, "prime_mover": "engine"}
    for design in (design_belt(**duty), design_chain(method="strength", **duty)):
        assert crankshaft <= design.results["shaft_diameter1"] <= 1.15 * crankshaft and "key_length1" in design.results


def test_a_wheel_too_small_for_the_crankshaft_warns_of_the_crankshaft_and_not_of_its_wall():
    design = design_chain(horsepower=6.5, speed=3600, prime_mover="engine", chain="35", z1=12, z2=60, method="strength")
    assert design.passed and "no_room_for_engine" in warned(design)
    assert "wall" not in " ".join(map(str, design.warnings))


def test_a_sheet_that_asks_for_the_largest_bore_says_how_thin_the_wall_will_be():
    design = design_chain(horsepower=6.5, speed=3600, prime_mover="engine", chain="35", z1=12, z2=60, method="strength")
    small, large = (" ".join(map(str, wheel.notes)) for wheel in design.drive.built)
    assert "shaft of 18 mm" in small and "only 1.02 mm thick" in small and "wall" not in large


def test_a_motorcycles_sprocket_is_not_on_its_crankshaft():
    design = design_chain(power=8, speed=2400, prime_mover="engine", chain="428", z1=14, z2=42, method="strength")
    assert 17 <= design.results["shaft_diameter1"] <= 22
