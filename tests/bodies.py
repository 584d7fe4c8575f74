"""Seeded random wheels, with any mixture of the things that a body can have."""

import random

from sprocketgen import InputError, pulley, sprocket
from sprocketgen.catalog.toothed_belts import toothed_belts

CHAINS = ("04C", "06B", "08B", "08B-2", "10B", "12B-3", "16B", "24B", "35", "40", "60-2", "80", "520", "PR-19.05")
BUSHES = (1008, 1108, 1210, 1215, 1310, 1610, 1615, 2012, 2517, 3020, 3030)
BEARINGS = (608, 6001, 6202, 6203, 6204, 6205, 6306, 6904)
STOPS = (None, None, "both", "shoulder", "circlips", "none")
SPLINES = ("6x11x14", "6x16x20", "6x23x26", "8x32x36", "8x46x54", "10x72x78", "13x20x24x2.5")


def _rim(chance):
    """What makes the wheel, and its first arguments."""
    kind = chance.random()
    if kind < 0.65:
        return sprocket, (chance.choice(CHAINS), chance.choice([chance.randint(9, 30), chance.randint(9, 80)]))
    if kind < 0.70:
        return sprocket, (chance.choice(["KT1-65-45", "KT1-100-150"]), chance.randint(6, 12))
    if kind < 0.75:
        return sprocket, (chance.choice(["PZ-12.7-22.5", "PZ-19.05-93"]), chance.randint(17, 50))
    section, least = chance.choice([("Z", 63), ("A", 90), ("B", 125), ("SPA", 100), ("SPB", 140), ("PK", 60)])
    return pulley, (section, round(least * chance.uniform(1, 3.5)), chance.randint(1, 4) + 2 * (section == "PK"))


def _body(chance, room):
    bore = max(6, round(room * chance.uniform(0.1, 0.45)))
    inches = f"{max(7, round(bore / 25.4 * 16))}/16in"
    shaped = [f"hex:{bore}", f"square:{bore}", f"d:{bore}x{0.9 * bore:.1f}", f"spline:{chance.choice(SPLINES)}"]
    shaped += [f"bush:{chance.choice(BUSHES)}"] * 2
    is_round = chance.random() < 0.6
    hub = round(bore * chance.uniform(1.5, 2.4))
    count, hole, screw = chance.randint(3, 8), chance.choice([4, 6.6, 9, 13.5]), chance.choice(["M4", "M6", "M10"])
    holes = chance.choice([hole, hole, screw, f"{hole}cbore{1.7 * hole:.1f}x2", f"{hole}csk{hole + 3}"])
    circle = round(chance.choice([(bore + hub) / 2, room * chance.uniform(0.5, 0.8)]))
    offers = [
        (1, "bore", chance.choice([bore, f"{bore}H7", f"{bore}N7", inches] if is_round else shaped)),
        (0.3, "finished", True),
        (0.3 * is_round, "key", chance.choice(["din", "asme", f"{round(bore / 4)}x{bore / 9:.1f}"])),
        (0.6, "hub", chance.choice(["auto", f"{hub}x{round(bore * chance.uniform(1.2, 2.2)) + 10}"])),
        (0.15, "hub_sides", 2),
        (0.12, "back_hub", chance.choice([f"{round(0.9 * hub)}", f"{round(1.1 * hub)}x5"])),
        (0.3, "set_screws", chance.randint(1, 2)),
        (0.35, "chamfer", chance.choice(["auto", 0.5, 1])),
        (0.35, "fillet", chance.choice(["auto", 1, 2])),
        (0.4, "holes", f"{count}x{holes}@{circle}" + chance.choice(["", "", ":45", ":15"])),
        (0.3, "windows", chance.randint(3, 8)),
        (0.2, "web", chance.choice([3, 5, 8, 12])),
    ]
    return {key: value for share, key, value in offers if chance.random() < share}


def random_wheel(seed):
    """The first of a seed's wheels that is not refused, and how it was asked for."""
    chance = random.Random(seed)
    make, arguments = _rim(chance)
    while True:
        options = _body(chance, 0.8 * make(*arguments).dimensions["root_diameter"].value)
        options |= {"key_on_tooth": True} if make is sprocket and "key" in options and seed % 2 else {}
        try:
            return make(*arguments, **options), (arguments, options)
        except InputError:
            if chance.random() < 0.05:
                make, arguments = _rim(chance)


def _large_rim(chance):
    """Up to 150 teeth, or up to 1000 mm."""
    while True:
        if chance.random() < 0.8:
            make, arguments = sprocket, (chance.choice([*CHAINS, "20B", "100", "PZ-19.05-93"]), chance.randint(57, 150))
        else:
            section = chance.choice(["A", "B", "C", "SPB", "SPC", "PL"])
            make, arguments = pulley, (section, chance.randint(355, 980), chance.randint(1, 8))
        plain = make(*arguments)
        if plain.dimensions["tip_diameter"].value <= 1000:
            return make, arguments, plain


def large_wheel(seed):
    """As `random_wheel`, but large, and always with a web and fillets; most have windows too."""
    chance = random.Random(seed)
    while True:
        make, arguments, plain = _large_rim(chance)
        room = plain.dimensions["root_diameter"].value * chance.uniform(0.3, 0.8)
        options = _body(chance, room) | {
            "web": round(plain.rim_width * chance.uniform(0.2, 0.8), 1),
            "fillet": chance.choice(["auto", "auto", 0.5, 1, 3]),
            "windows": chance.choice([0, 3, 4, 5, 6, 8]),
        }
        try:
            return make(*arguments, **options), (arguments, options)
        except InputError:
            continue


def _stock_options(chance, make, plain):
    """One of the newer kinds of body, for a wheel of this size."""
    root, width = plain.dimensions["root_diameter"].value, plain.rim_width
    shaft = max(6, round(root * chance.uniform(0.1, 0.6)))
    kinds = [
        {"hub": "stock", "bore": chance.choice([None, max(8, round(shaft / 2))])},
        {"hub": "stock", "bore": "bush:auto"},
        {"bore": f"bush:{chance.choice([*BUSHES, 3525, 3535, 4040, 5050])}"},
        {"bore": f"dd:{shaft}x{0.8 * shaft:.1f}"},
        {"bore": f"bearing:{chance.choice(BEARINGS)}", "bearing_stop": chance.choice(STOPS)},
    ]
    if make is pulley:
        short = f"auto x {width * chance.uniform(0.4, 0.95):.0f}"
        bore = chance.choice([round(shaft / 2), f"bush:{chance.choice(BUSHES)}"])
        kinds += [{"bore": bore, "hub": short, "hub_offset": chance.choice([None, 0, 4])}] * 2
        return chance.choice(kinds)
    bolts = f"{chance.randint(4, 8)}x{chance.choice([5.5, 6.6, 8.5])}@{round(shaft + 0.25 * (root - shaft))}"
    kinds += [
        {"bore": chance.choice([shaft, f"{round(shaft / 25.4 * 16)}/16in"]), "finished": True},
        {"bore": round(0.5 * root), "hub": f"{0.97 * root:.0f}x{width + 24:.0f}", "keyway": chance.random() < 0.6},
        {"double_single": True, "bore": chance.choice([shaft, "bush:auto"])},
        {"split": True, "bore": shaft, "holes": bolts},
    ]
    return chance.choice(kinds)


def stock_wheel(seed):
    """As `random_wheel`, but always with a stock hub, a groove, a bush, a bearing or the like among the rest."""
    chance = random.Random(seed)
    while True:
        make, arguments = _rim(chance)
        if make is sprocket and chance.random() < 0.3:
            arguments = (chance.choice(CHAINS), chance.randint(9, 16))
        try:
            plain = make(*arguments)
        except InputError:
            continue
        wanted = _stock_options(chance, make, plain)
        for _ in range(8):
            others = _body(chance, 0.8 * plain.dimensions["root_diameter"].value)
            options = {key: value for key, value in others.items() if key != "hub" and chance.random() < 0.7} | wanted
            try:
                return make(*arguments, **options), (arguments, options)
            except InputError:
                continue


def toothed_wheel(seed):
    """As `random_wheel`, but a toothed pulley of any belt, with any flanges and any kind of body."""
    chance = random.Random(seed)
    while True:
        belt = chance.choice(list(toothed_belts().values()))
        teeth = belt.fewest_teeth + chance.choice([chance.randint(0, 12), chance.randint(0, 70)])
        rim = {"teeth": teeth, "belt_width": chance.choice(belt.widths), "flanges": chance.randint(0, 2)}
        if chance.random() < 0.3:
            rim["clearance"] = round(0.01 * belt.pitch * chance.randint(1, 5), 2)
        try:
            plain = pulley(belt.name, **rim)
        except InputError:
            continue
        root = plain.dimensions["root_diameter"].value
        for _ in range(12):
            options = _body(chance, 0.8 * root) | rim
            if chance.random() < 0.35:
                options |= _stock_options(chance, chance.choice([pulley, pulley, sprocket]), plain)
            elif plain.flanges and root < 30 and chance.random() < 0.6:  # a hub as large as the flange, or larger
                hub = plain.dimensions["flange_diameter"].value + chance.choice([-1, 0, 2])
                options = rim | {"bore": chance.choice([3, 5]), "hub": (hub, plain.rim_width + 7), "set_screws": 2}
            options.pop("double_single", None)
            options |= {"key_on_tooth": True} if "key" in options and seed % 2 else {}
            try:
                wheel = pulley(belt.name, **options)
            except InputError:
                continue
            if wheel.body.bore:
                return wheel, (belt.name, options)
