"""Whether a designed drive can be built. It reads only the answer and the printed tables, and knows no ranking."""

import csv
import tempfile
from pathlib import Path

import sprocketgen

with open(Path(__file__).parents[1] / "tests/data/motors.csv", encoding="utf-8") as file:
    IEC_MOTORS = [row for row in csv.DictReader(file) if row["series"] == "IEC"]

POLES = {700: 8, 960: 6, 1450: 4, 2900: 2}  # by the grid's speeds
KEY_LENGTHS = (6, 8, 10, 12, 14, 16, 18, 20, 22, 25, 28, 32, 36, 40, 45, 50, 56, 63, 70, 80, 90, 100, 110, 125, 140)
KEY_LENGTHS += (160, 180, 200, 220, 250, 280, 320, 360, 400)
CRUSHING = {"steel": (150, 100, 50), "iron": (80, 53, 27)}  # MPa: steady, light shock, heavy shock
SHOCKS = {"smooth": 0, "steady": 0, "light": 1, "strong": 1, "heavy": 2}
HEAVIEST_SOLID_WHEEL = 30  # kg, without its hub


def faults_of(design, power, speed, load="smooth"):
    """Yields each reason why nobody would build the design."""
    drive, results = design.drive, design.results
    shock = SHOCKS.get(load, 1 if drive.kind == "chain" else 2)
    yield from motor_faults(drive, results, power, speed)
    for index, wheel in enumerate(drive.built, 1):
        yield from (f"wheel {index}: {fault}" for fault in wheel_faults(wheel, index, results, shock))
    if len(drive.built) != 2:
        yield "it has no wheels"
    if drive.kind == "chain":
        sizes = drive.built[0].chain.sizes
        if sizes["pitch"] < 9 or sizes.get("inner_width", sizes["pitch"]) < sizes["pitch"] / 2:
            yield "its chain is a light one"


def motor_faults(drive, results, power, speed):
    motors = [row for row in IEC_MOTORS if int(row["poles"]) == POLES.get(speed) and float(row["kw"]) >= power]
    if not motors:
        return
    shaft, length, body = (float(motors[0][key]) for key in ("shaft_d", "shaft_length", "body_dia"))
    if results["centre_distance"] < body / 2 + max(body, results["da2"]) / 2:
        yield "it runs into its motor"
    if results["shaft_diameter1"] != shaft or results["key_length1"] > length:
        yield "its hub or its key is not for the motor's shaft"
    if drive.kind == "belt" and results["pulley_width"] > 1.5 * length:
        yield "its pulley overhangs the motor's shaft"


def wheel_faults(wheel, index, results, shock):
    hub, shaft, key = wheel.body.hub, results[f"shaft_diameter{index}"], results.get(f"key_length{index}")
    if key is None or hub.diameter < 1.3 * shaft:
        yield f"its hub does not take a shaft of {shaft:g}"
        return
    if key not in KEY_LENGTHS or key > hub.length:
        yield f"its key of {key:g} is not sold, or does not fit"
    bearing_area = (key - results[f"key_width{index}"]) * results[f"key_bearing{index}"]
    is_iron = wheel.body.is_iron
    if 2000 * results[f"torque{index}"] / shaft / bearing_area > CRUSHING["iron" if is_iron else "steel"][shock]:
        yield "its key is crushed"
    most_iron_shock = 0 if wheel.profile else 1
    if is_iron and (shock > most_iron_shock or results.get("rim_speed", 0) > 35):
        yield "iron does not suit it"
    if is_needlessly_heavy(wheel, results[f"da{index}"]):
        yield "it is heavy and solid"


def is_needlessly_heavy(wheel, outside_diameter):
    """Returns whether a heavy wheel is solid. One whose hub is over half as large as itself has nothing to take out."""
    hub = wheel.body.hub
    if wheel.web or "windows" in wheel.dimensions or hub.diameter > outside_diameter / 2:
        return False
    hub_kilograms = 7.85e-6 * 0.785 * hub.diameter**2 * hub.length
    return wheel.dimensions["mass"].value - hub_kilograms > HEAVIEST_SOLID_WHEEL


def fault_in_writing(command):
    """Makes a wheel again from its options, and returns why its cutting file or its solid fails, if either does."""
    kind, options = command
    options = dict(options)
    try:
        with tempfile.TemporaryDirectory() as folder:
            sprocketgen.write(getattr(sprocketgen, kind)(**options), folder, "cut,step")
    except sprocketgen.SprocketgenError as error:
        return f"{kind} {options}: {error}"
    return None


def recipe(wheel):
    """Returns what `fault_in_writing` needs to make a wheel again."""
    return "sprocket" if wheel.profile else "pulley", tuple(sorted(wheel.asked.items()))
