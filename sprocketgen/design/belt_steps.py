"""Works one belt section, on one small pulley, through the whole method."""

import math
from functools import partial
from typing import Any, NamedTuple

from sprocketgen import reading
from sprocketgen.catalog.belts import Section
from sprocketgen.design import belt_rating
from sprocketgen.design.belt_rating import belt_table
from sprocketgen.design.drive import Drive, WheelSpec
from sprocketgen.design.duty import Duty
from sprocketgen.design.tables import SLACK, by_nearness, interpolated
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.errors import InputError
from sprocketgen.profiles.groove import Grooves
from sprocketgen.words import Message

MOST_BELTS, MOST_RIBS = 6, 36
MOST_RUNS = 10
LEAST_WRAP = 120
GOOD_LIFE = 2000  # hours; ours, for ranking only
_SUMMARY = (
    "d1",
    "d2",
    "length",
    "belts",
    "centre_distance",
    "belt_speed",
    "wrap_angle",
    "initial_tension",
    "shaft_load",
    "life",
)
_LOAD_CHECKS = ("enough_belts", "no_slip", "greatest_stress")


class BeltRequest(NamedTuple):
    duty: Duty
    load: str
    slip: float
    d1: float | None
    d2: float | None
    length: float | None
    belts: int | None
    rated_power: float | None
    load_factor: float | None


def work(request: BeltRequest, section: Section, small: float) -> Drive | None:
    """None if the belt has no rating left at this speed and diameter."""
    working = _Working(request, section)
    sheet, known = working.sheet, working.sheet.values
    working.pulleys(small)
    working.length()
    if not (working.ribs() if section.family == "ribbed" else working.v_belts()):
        return None
    count = int(known["z"])
    sheet.step(
        "shaft_load", "Fr", 2 * known["F0"] * math.sin(math.radians(known["α1"] / 2)), "N", "2·{F0}·sin({α1}°/2)"
    )
    sheet.step("pulley_width", "B", section.width(count), "mm", f"({{z}} − 1)·{section.pitch} + 2·{section.edge}")
    wheels = [WheelSpec(size, partial(_pulley, section, size, count)) for size in (small, known["d2"])]
    if section.family == "ribbed":
        rank: tuple[float, ...] = (round(abs(math.log(small / known["d0"])), 9), known["B"])
    else:
        working.life()
        low, high = working.rated["torque"]
        rank = (known["Lh"] < GOOD_LIFE, not low <= known["T1"] <= high, count > 4, known["d2"], count)
    name = f"{count} × {section.name}-{known['L']:g}, d {small:g}/{known['d2']:g}"
    return Drive("belt", name, sheet, (wheels[0], wheels[1]), 0.0, _SUMMARY, _LOAD_CHECKS, rank, section.name)


def _pulley(section: Section, diameter: float, grooves: int, **body: Any) -> Any:
    from sprocketgen.parts.pulley import pulley

    return pulley(section.name, diameter, grooves, **body)


class _Working:
    def __init__(self, request: BeltRequest, section: Section) -> None:
        self.request, self.duty, self.section = request, request.duty, section
        self.rated, self.factors = belt_table()["section"][section.name], belt_table()["factors"]
        self.sheet = Worksheet()
        self.known = self.sheet.values
        self.duty.record(self.sheet)
        self.sheet.results |= {"section": section.name, "type": section.family}

    def pulleys(self, small: float) -> None:
        sheet, duty, request, section = self.sheet, self.duty, self.request, self.section
        sheet.chapter = "chapter_pulleys"
        sheet.step(
            "d1", "d1", small, "mm", note=Message("d1_pinned" if request.d1 else "d1_rule", section=section.name)
        )
        slip = sheet.step("slip", "ξ", request.slip)
        # Slip always slows the driven pulley, whichever that is.
        kept, there, back = (1 / (1 - slip), "/", "·") if duty.raises_speed else (1 - slip, "·", "/")
        exact = sheet.step("d2_exact", "d2'", small * duty.wheel_ratio * kept, "mm", f"{{d1}}·{{u}}{there}(1 − {{ξ}})")
        large = request.d2 or max(small, by_nearness(belt_table()["diameters"], exact)[0])
        sheet.step("d2", "d2", large, "mm", note="pinned" if request.d2 else "to_the_series")
        real = sheet.step("real_ratio", "u'", large / small / kept, "", f"{{d2}}/{{d1}}{back}(1 − {{ξ}})")
        error = sheet.step("ratio_error", "Δu", 100 * abs(real / duty.wheel_ratio - 1), "%", "100·abs({u'}/{u} − 1)")
        speed = duty.record_speeds(sheet, real)
        torque = sheet.step("torque", "T1", 60_000 / math.tau * duty.power / speed, "N·m", "30000·{P}/(π·{n1})")
        if section.family == "ribbed":
            sheet.step("first_diameter", "d0", 3 * (1000 * torque) ** (1 / 3), "mm", "3·(1000·{T1})^(1/3)")
        belt_speed = sheet.step("belt_speed", "v", math.pi * small * speed / 60_000, "m/s", "π·{d1}·{n1}/60000")
        for index, size in enumerate((small, large), 1):
            sheet.step(
                f"da{index}",
                f"da{index}",
                size + 2 * section.above_datum,
                "mm",
                f"{{d{index}}} + 2·{section.above_datum:g}",
            )
        sheet.check("least_diameter", "d1", small, "≥", self.rated["least_diameter"], "mm")
        sheet.check("ratio_error", "Δu", error, "≤", 3, "%")
        sheet.check("belt_speed", "v", belt_speed, "≤", self.factors["highest_speed"][section.family], "m/s")

    def _length_for(self, distance: float) -> float:
        d1, d2 = self.known["d1"], self.known["d2"]
        return 2 * distance + math.pi * (d1 + d2) / 2 + (d2 - d1) ** 2 / (4 * distance)

    def _distance_for(self, length: float) -> float:
        """Zero if the belt does not go round the pulleys."""
        d1, d2 = self.known["d1"], self.known["d2"]
        k = length - math.pi * (d1 + d2) / 2
        distance = (k + math.sqrt(max(0.0, k**2 - 2 * (d2 - d1) ** 2))) / 4
        return distance if distance >= (d1 + d2) / 2 else 0.0

    def length(self) -> None:
        sheet, duty, known, pinned = self.sheet, self.duty, self.known, self.request.length
        sheet.chapter = "chapter_length"
        d1, d2, (shortest, longest) = known["d1"], known["d2"], self.rated["lengths"]
        # A ribbed belt's height is not at hand; the depth of its groove stands in.
        height = self.rated.get("height") or round(Grooves(self.section, self.section.least_diameter, 1).depth, 1)
        least = sheet.step(
            "least_centre_distance", "amin", 0.55 * (d1 + d2) + height, "mm", f"0.55·({{d1}} + {{d2}}) + {height}"
        )
        most = sheet.step("most_centre_distance", "amax", 2 * (d1 + d2), "mm", "2·({d1} + {d2})")

        def suits(length: float) -> bool:
            distance = self._distance_for(length)
            in_range = least <= distance <= most and duty.within_room(distance) == distance
            return (
                in_range and 1000 * known["v"] / length <= MOST_RUNS and 180 - 57 * (d2 - d1) / distance >= LEAST_WRAP
            )

        if pinned and not self._distance_for(pinned):
            raise InputError("belt_too_short", value=pinned, least=reading.round_up(self._length_for(least), 0))
        length = pinned
        if length is None:
            wanted = duty.centre_distance or duty.within_room(d2 * interpolated(self.factors["distance"], known["u'"]))
            sheet.step(
                "first_centre_distance", "a0", wanted, "mm", note="given" if duty.centre_distance else "belt_a0_rule"
            )
            formula = "2·{a0} + π·({d1} + {d2})/2 + ({d2} − {d1})^2/(4·{a0})"
            exact = sheet.step("length_exact", "L'", self._length_for(wanted), "mm", formula)
            series = [size for size in by_nearness(belt_table()["lengths"], exact) if self._distance_for(size)]
            made = [size for size in series if shortest <= size <= longest]
            length = next(
                (size for size in made if suits(size)), next(iter([*made, *series]), math.ceil(self._length_for(least)))
            )
        sheet.step("length", "L", length, "mm", note="pinned" if pinned else "length_rule")
        sheet.step("free_length", "k", length - math.pi * (d1 + d2) / 2, "mm", "{L} − π·({d1} + {d2})/2")
        distance = sheet.step(
            "centre_distance", "a", self._distance_for(length), "mm", "({k} + √({k}^2 − 2·({d2} − {d1})^2))/4"
        )
        runs = sheet.step("runs_per_second", "i", 1000 * known["v"] / length, "1/s", "1000·{v}/{L}")
        wrap = sheet.step("wrap_angle", "α1", 180 - 57 * (d2 - d1) / distance, "°", "180 − 57·({d2} − {d1})/{a}")
        sheet.check("shortest_belt", "L", length, "≥", shortest, "mm")
        sheet.check("longest_belt", "L", length, "≤", longest, "mm")
        sheet.check("least_distance", "a", distance, "≥", least, "mm")
        sheet.check("most_distance", "a", distance, "≤", most, "mm")
        sheet.check("runs_per_second", "i", runs, "≤", MOST_RUNS, "1/s")
        sheet.check("wrap_angle", "α1", wrap, "≥", LEAST_WRAP, "°")
        duty.check_room(sheet, distance, known["da2"], 0.15 * (duty.centre_distance or 0.0))

    def _start_count(self) -> float:
        sheet, request = self.sheet, self.request
        sheet.chapter = "chapter_belts"
        by_load = self.factors["load"][request.load] - self.factors["shifts"][self.duty.shifts - 1]
        sheet.step(
            "load_factor",
            "Cr",
            request.load_factor or by_load,
            note="pinned" if request.load_factor else f"load_{request.load}",
        )
        return sheet.step("tangential_force", "Ft", 1000 * self.known["P"] / self.known["v"], "N", "1000·{P}/{v}")

    def v_belts(self) -> bool:
        sheet, known, section = self.sheet, self.known, self.section
        pull = self._start_count()
        area = sheet.step("belt_area", "A", self.rated["area"], "mm²")
        capacity = belt_rating.v_belt_capacity(sheet, section, self.request.rated_power)
        if capacity <= 0:
            return False
        groove = sheet.step("groove_angle", "γ", section.groove_angle(max(known["d1"], section.least_diameter)), "°")
        friction = sheet.step(
            "friction", "f'", 0.3 / math.sin(math.radians(groove / 2)), "", "0.3/sin({γ}°/2)", "friction_inferred"
        )
        grip = math.exp(friction * math.radians(known["α1"]))
        formula = "{Ft}/2·(exp({f'}·{α1}·π/180) + 1)/(exp({f'}·{α1}·π/180) − 1)"
        least_tension = sheet.step("least_tension", "F0min", pull / 2 * (grip + 1) / (grip - 1), "N", formula)

        by_power = max(1, math.floor(known["P"] / capacity))
        while by_power < (needed := known["P"] / capacity / belt_rating.share_factor(by_power)) - SLACK:
            by_power = math.ceil(needed - SLACK) if by_power > MOST_BELTS else by_power + 1
        count = self.request.belts or max(by_power, math.ceil(least_tension / 1.5 / area - SLACK))
        share = sheet.step("share_factor", "Cz", belt_rating.share_factor(count), note="from_table")
        needed = sheet.step("belts_exact", "z'", known["P"] / capacity / share, "", "{P}/({Pz}·{Cz})")
        self._record_count(count, needed, MOST_BELTS, "belts_for_grip" if count > by_power else "rounded_up")
        tension = sheet.step("initial_tension", "F0", count * area * 1.5, "N", "{z}·{A}·1.5")
        sheet.check("no_slip", "F0", tension, "≥", least_tension, "N")
        return True

    def ribs(self) -> bool:
        sheet, known = self.sheet, self.known
        pull = self._start_count()
        capacity = belt_rating.rib_capacity(sheet, self.section, self.request.rated_power)
        if capacity <= 0:
            return False
        needed = sheet.step("belts_exact", "z'", pull / capacity, "", "{Ft}/{Fz}")
        count = self.request.belts or max(2, math.ceil(needed - SLACK))
        self._record_count(count, needed, MOST_RIBS, "ribs_rule")
        tension = 0.78 * pull / known["Cα"] + self.rated["mass"] * count * known["v"] ** 2 / 10
        sheet.step("initial_tension", "F0", tension, "N", f"0.78·{{Ft}}/{{Cα}} + {self.rated['mass']}·{{z}}·{{v}}^2/10")
        return True

    def _record_count(self, count: int, needed: float, most: int, rule: str) -> None:
        sheet = self.sheet
        sheet.step("belts", "z", count, note="pinned" if self.request.belts else rule)
        sheet.check("enough_belts", "z", count, "≥", needed)
        sheet.check("most_belts", "z", count, "≤", most)
        sheet.chapter = "chapter_tension"

    def life(self) -> None:
        sheet, known, neutral = self.sheet, self.known, self.rated["neutral"]
        sheet.chapter = "chapter_life"
        stress = (
            (known["F0"] + known["Ft"] / 2) / known["z"] / known["A"]
            + 1200e-6 * known["v"] ** 2
            + 200 * neutral / known["d1"]
        )
        formula = f"{{F0}}/({{z}}·{{A}}) + {{Ft}}/(2·{{z}}·{{A}}) + 1200·{{v}}^2/10^6 + 2·{neutral}·100/{{d1}}"
        sheet.step("greatest_stress", "σmax", stress, "MPa", formula, "stress_terms")
        sheet.check("greatest_stress", "σmax", stress, "≤", 10, "MPa")
        sheet.step("life", "Lh", (9 / stress) ** 8 * 1e7 / (7200 * known["i"]), "h", "(9/{σmax})^8·10^7/(2·3600·{i})")
