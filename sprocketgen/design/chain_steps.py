"""Works one chain, with one strand count, through the whole method."""

import math
from functools import partial
from typing import Any, NamedTuple

from sprocketgen.catalog.chain import Chain
from sprocketgen.catalog.chains import Catalog
from sprocketgen.design import chain_materials, chain_tables
from sprocketgen.design.drive import Drive, WheelSpec
from sprocketgen.design.duty import Duty
from sprocketgen.design.tables import SLACK, first_at_or_above, half_up, interpolated
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.errors import InputError
from sprocketgen.profiles import gost591
from sprocketgen.words import Message

HIGHEST_SPEED = 15  # m/s
_SUMMARY = ("pitch", "strands", "z1", "z2", "links", "centre_distance", "chain_speed", "design_power", "shaft_load")
_LOAD_CHECKS = ("rated_power", "speed_limit", "hinge_pressure", "impacts", "safety_factor")


class ChainRequest(NamedTuple):
    duty: Duty
    load: str
    incline: float
    adjustment: str
    lubrication: str
    z1: int | None
    z2: int | None
    links: int | None
    service_factor: float | None
    rating_speed: float | None
    slack: float | None
    shaft_load_factor: float | None


def work(request: ChainRequest, chain: Chain, strands: int) -> Drive:
    working = _Working(request, chain, strands)
    for chapter in (
        working.teeth,
        working.distance,
        working.service,
        working.rating,
        working.forces,
        working.wear,
        working.strength,
    ):
        working.sheet.chapter = f"chapter_{chapter.__name__}"
        chapter()
    sheet, (z1, z2) = working.sheet, working.z
    materials = (
        (None, None) if working.silent else chain_materials.choose(sheet, request.load, request.duty.raises_speed)
    )
    covered = not working.silent or all(field in chain.sizes for field in chain.form.optional)
    if not covered:
        sheet.warnings.append(Message("wheels_missing", chain=chain.name))
    small, large = (
        WheelSpec(sheet.values[diameter], partial(_sprocket, chain, strands, teeth) if covered else None, material)
        for diameter, teeth, material in zip(("d1", "d2"), (z1, z2), materials, strict=True)
    )
    width = chain.sizes["width" if working.silent else "inner_width"]
    rank, group = (strands, chain.pitch, width), chain.pitch if working.silent else strands
    name = f"{chain.designation(strands)}, z {z1}/{z2}"
    return Drive("chain", name, sheet, (small, large), request.incline, _SUMMARY, _LOAD_CHECKS, rank, group)


def _sprocket(chain: Chain, strands: int, teeth: int, **body: Any) -> Any:
    from sprocketgen.parts.sprocket import sprocket

    return sprocket(chain.name, teeth, strands=strands, catalog=Catalog([chain]), **body)


class _Working:
    """Each chapter is a method, and reads what the earlier ones wrote on the sheet."""

    def __init__(self, request: ChainRequest, chain: Chain, strands: int) -> None:
        self.request, self.duty, self.chain, self.strands = request, request.duty, chain, strands
        self.silent, self.factors = chain_tables.is_silent(chain), chain_tables.factors()
        self.sheet = sheet = Worksheet()
        self.known = sheet.values
        self.duty.record(sheet)
        sheet.step("incline", "θ", request.incline, "°")
        sheet.chapter = "chapter_chain"
        sheet.results |= {"chain": chain.designation(strands), "type": chain.form.family}
        sheet.step("pitch", "p", chain.pitch, "mm", note=Message("chain_is", chain=chain.designation(strands)))
        sheet.step("strands", "x", strands)
        if self.silent:
            sheet.step("chain_width", "b", chain.sizes["width"], "mm")
        inferred = "figure_inferred" if "breaking_load" in chain.inferred and strands == 3 else None
        sheet.step("breaking_load", "Q", 1000 * chain.breaking_load[strands - 1], "N", note=inferred)
        sheet.step("chain_mass", "q", chain.mass[strands - 1], "kg/m", note=inferred)
        self.z = self._choose_teeth()

    def _large_teeth(self, z1: int) -> int:
        return self.request.z2 or half_up(self.duty.wheel_ratio * z1)

    def _fewest_teeth(self, z1: int) -> int:
        if self.silent:
            return 17
        return (13 if self.request.z1 else 15) if self._chain_speed(z1) < 2 else 19

    def _chain_speed(self, z1: int) -> float:
        driving = self._large_teeth(z1) if self.duty.raises_speed else z1
        return driving * self.chain.pitch * self.duty.speed / 60_000

    def _tip_diameter(self, teeth: int) -> float:
        """As the wheel's own standard has it; for chains other than ПР, the largest that any allows."""
        pitch, polygon = self.chain.pitch, self.chain.pitch / math.tan(math.pi / teeth)
        if self.silent:
            return polygon
        roller = self.chain.sizes["roller"]
        if self.chain.form.key == "gost591" and (factor := gost591.tip_factor(pitch, roller)):
            return polygon + factor * pitch
        return max(polygon + 0.6 * pitch, pitch / math.sin(math.pi / teeth) + 1.25 * pitch - roller)

    def _choose_teeth(self) -> tuple[int, int]:
        ratio, request = self.duty.wheel_ratio, self.request
        if request.z1 or request.z2:
            z1 = request.z1 or max(9, half_up((request.z2 or 0) / ratio))
            return z1, self._large_teeth(z1)
        if self.silent:
            z1, stride = half_up(interpolated(self.factors["silent_teeth"], ratio)), 1
        else:
            z1, stride = max(15, math.ceil(29 - 2 * ratio - SLACK) | 1), 2
            z1 = max(z1, self._fewest_teeth(z1))

        def too_large(z1: int) -> bool:
            too_wide = self._tip_diameter(self._large_teeth(z1)) > (self.duty.most_diameter or math.inf)
            return too_wide or self._chain_speed(z1) > HIGHEST_SPEED

        while too_large(z1) and z1 - stride >= self._fewest_teeth(z1 - stride):
            z1 -= stride
        return z1, self._large_teeth(z1)

    def teeth(self) -> None:
        sheet, request, (z1, z2), pitch = self.sheet, self.request, self.z, self.chain.pitch
        rule = "z1_from_z2" if request.z2 else "z1_silent_rule" if self.silent else "z1_roller_rule"
        sheet.step("z1", "z1", z1, note="pinned" if request.z1 else rule)
        sheet.step("z2", "z2", z2, note="pinned" if request.z2 else "z2_rule")
        real = sheet.step("real_ratio", "u'", z2 / z1, "", "{z2}/{z1}")
        if abs(real / self.duty.wheel_ratio - 1) > 0.04:
            sheet.warnings.append(Message("ratio_differs", real=round(real, 3), asked=round(self.duty.wheel_ratio, 3)))
        speed = self.duty.record_speeds(sheet, real)
        chain_speed = sheet.step("chain_speed", "v", z1 * pitch * speed / 60_000, "m/s", "{z1}·{p}·{n1}/60000")
        for index, teeth in enumerate(self.z, 1):
            sheet.step(
                f"d{index}", f"d{index}", pitch / math.sin(math.pi / teeth), "mm", f"{{p}}/sin(180°/{{z{index}}})"
            )
            sheet.step(f"da{index}", f"da{index}", self._tip_diameter(teeth), "mm", note="from_tooth_form")
        sheet.check("ratio_limit", "u", self.duty.wheel_ratio, "≤", 8)
        sheet.check("fewest_teeth", "z1", z1, "≥", self._fewest_teeth(z1))
        sheet.check("most_teeth", "z2", z2, "≤", 140 if self.silent else 120)
        sheet.check("chain_speed_limit", "v", chain_speed, "≤", HIGHEST_SPEED, "m/s")

    def _exact_distance(self, links: int) -> float | None:
        z1, z2 = self.z
        m = links - (z1 + z2) / 2
        square = m**2 - 2 * ((z2 - z1) / math.pi) ** 2
        return 0.25 * self.chain.pitch * (m + math.sqrt(square)) if m > 0 and square >= 0 else None

    def _links_for(self, distance: float) -> float:
        (z1, z2), pitch = self.z, self.chain.pitch
        return 2 * distance / pitch + (z1 + z2) / 2 + (z2 - z1) ** 2 * pitch / (4 * math.pi**2 * distance)

    def distance(self) -> None:
        sheet, duty, request, known, pitch = self.sheet, self.duty, self.request, self.known, self.chain.pitch
        least = max(known["d2"] - known["d1"], (known["da1"] + known["da2"]) / 2 + 30)
        sheet.step("least_centre_distance", "amin", least, "mm", "max({d2} − {d1}, ({da1} + {da2})/2 + 30)")
        slack = (0.003 if request.incline < 60 else 0.0) if request.slack is None else request.slack

        def suits(links: int) -> bool:
            mounted = (self._exact_distance(links) or 0.0) * (1 - slack)
            return least <= mounted <= 80 * pitch and duty.within_room(mounted) == mounted

        links = request.links
        if links is None:
            wanted = duty.centre_distance or duty.within_room(max(40 * pitch, least))
            sheet.step("first_centre_distance", "a0", wanted, "mm", note="given" if duty.centre_distance else "a0_rule")
            formula = "2·{a0}/{p} + ({z1} + {z2})/2 + ({z2} − {z1})^2·{p}/(4·π^2·{a0})"
            nearest = 2 * half_up(sheet.step("links_exact", "X0", self._links_for(wanted), "", formula) / 2)
            links = next((count for count in (nearest, nearest - 2, nearest + 2) if suits(count)), nearest)
            links += 0 if self._exact_distance(links) else 2
        exact = self._exact_distance(links)
        if exact is None or (request.links and exact < (known["d1"] + known["d2"]) / 2):
            raise InputError(
                "too_few_links", value=links, least=2 * math.ceil(self._links_for(least / (1 - slack)) / 2)
            )
        sheet.step("links", "X", links, note="pinned" if request.links else "links_rule")
        if links % 2:
            sheet.warnings.append(Message("odd_links", links=links))
        sheet.step("chain_length", "L", links * pitch, "mm", "{X}·{p}")
        sheet.step("free_links", "m", links - sum(self.z) / 2, "", "{X} − ({z1} + {z2})/2")
        sheet.step("centre_distance_exact", "ae", exact, "mm", "0.25·{p}·({m} + √({m}^2 − 2·(({z2} − {z1})/π)^2))")
        sheet.step("slack", "δ", slack, note="slack_rule" if request.slack is None else "pinned")
        mounted = sheet.step("centre_distance", "a", exact * (1 - slack), "mm", "{ae}·(1 − {δ})")
        wrap = 180 - 2 * math.degrees(math.asin(min(1.0, (known["d2"] - known["d1"]) / 2 / mounted)))
        sheet.step("wrap_angle", "α1", wrap, "°", "180° − 2·asin(({d2} − {d1})/(2·{a}))")
        sheet.check("least_distance", "a", mounted, "≥", least, "mm")
        sheet.check("most_distance", "a", mounted, "≤", 80 * pitch, "mm")
        sheet.check("wrap_angle", "α1", wrap, "≥", 120, "°")
        duty.check_room(sheet, mounted, known["da2"], 1.5 * pitch + slack * exact)

    def service(self) -> None:
        sheet, request, factors = self.sheet, self.request, self.factors
        sheet.step("dynamic_factor", "kđ", factors["load"][request.load], note=f"load_{request.load}")
        if request.service_factor:
            sheet.step("service_factor", "k", request.service_factor, note="pinned")
        else:
            pitches = self.known.get("a0", self.known["ae"]) / self.chain.pitch
            note = Message("distance_in_pitches", value=round(pitches, 1))
            sheet.step("distance_factor", "ka", interpolated(factors["distance"], pitches), note=note)
            sheet.step("incline_factor", "k0", 1.25 if request.incline > 60 else 1.0, note="k0_rule")
            sheet.step(
                "adjustment_factor",
                "kđc",
                factors["adjustment"][request.adjustment],
                note=f"adjustment_{request.adjustment}",
            )
            sheet.step(
                "lubrication_factor",
                "kb",
                factors["lubrication"][request.lubrication],
                note=f"lubrication_{request.lubrication}",
            )
            sheet.step("shift_factor", "kc", factors["shifts"][self.duty.shifts - 1], note="from_table")
            sheet.product("service_factor", "k", "", ("kđ", "ka", "k0", "kđc", "kb", "kc"))
        sheet.step("strand_factor", "kx", factors["strands"][self.strands - 1], note="from_table")

    def rating(self) -> None:
        sheet, known, chain, speeds = self.sheet, self.known, self.chain, chain_tables.rating_speeds()
        speed, basis = known["n1"], known["P"] * known["k"] * 25 / known["z1"] / known["kx"]
        column = first_at_or_above(speeds, speeds, speed)
        if column is None:
            # Above the table no column applies, whatever was pinned.
            note = "silent_above_table" if self.silent else "pressure_rates_alone"
            power = sheet.step("design_power", "Pt", basis, "kW", "{P}·{k}·(25/{z1})/{kx}", note)
            column = speeds[-1] if self.silent else None
        else:
            pinned = self.request.rating_speed
            if pinned and pinned < column:
                sheet.warnings.append(Message("low_rating_column", value=pinned, speed=round(speed, 1)))
            column = sheet.step("rating_speed", "n01", pinned or column, "rpm", note="pinned" if pinned else "n01_rule")
            power = sheet.step(
                "design_power", "Pt", basis * column / speed, "kW", "{P}·{k}·(25/{z1})·({n01}/{n1})/{kx}"
            )
        if not chain_tables.power_row(chain):
            sheet.warnings.append(Message("no_power_row", chain=chain.name))
        elif column:
            allowed = chain_tables.allowed_power(chain, column)
            if allowed and self.silent:
                sheet.step("allowed_power_per_width", "[P10]", allowed, "kW", note="silent_width_inferred")
                sheet.step("least_width", "bmin", 10 * power / allowed, "mm", "10·{Pt}/{[P10]}")
                allowed = sheet.step("allowed_power", "[P]", allowed * known["b"] / 10, "kW", "{[P10]}·{b}/10")
            elif allowed:
                sheet.step("allowed_power", "[P]", allowed, "kW", note="from_table")
            sheet.check("rated_power", "Pt", power, "≤", allowed, "kW")
        note = "figure_inferred" if chain_tables.speed_limit_is_inferred(chain) else "from_table"
        limit = sheet.step("highest_speed", "[n1]", chain_tables.speed_limit(chain, self.z[0]), "rpm", note=note)
        sheet.check("speed_limit", "n1", speed, "≤", limit, "rpm")

    def forces(self) -> None:
        sheet, known, pinned = self.sheet, self.known, self.request.shaft_load_factor
        pull = sheet.step("tangential_force", "Ft", 1000 * known["P"] / known["v"], "N", "1000·{P}/{v}")
        factor = pinned or (1.15 if self.request.incline <= 40 else 1.05)
        sheet.step("shaft_load_factor", "kt", factor, note="pinned" if pinned else "kt_rule")
        sheet.step("shaft_load", "Fr", factor * pull, "N", "{kt}·{Ft}")
        dynamic = known["a"] * known["q"] * known["n1"] ** 2 * known["p"] / 18e7
        sheet.step("dynamic_load", "Fđ", dynamic, "N", "{a}·{q}·{n1}^2·{p}/(18·10^7)")
        fastest = sheet.step(
            "chain_speed_max", "vmax", math.pi * known["d1"] * known["n1"] / 60_000, "m/s", "π·{d1}·{n1}/60000"
        )
        small, large = (math.cos(math.pi / teeth) for teeth in self.z)
        sheet.step("chain_speed_min", "vmin", fastest * small, "m/s", "{vmax}·cos(180°/{z1})")
        sheet.step("speed_variation", "Δv", 100 * (1 - small), "%", "100·(1 − cos(180°/{z1}))")
        sheet.step("ratio_min", "umin", known["d2"] * large / known["d1"], "", "{d2}·cos(180°/{z2})/{d1}")
        sheet.step("ratio_max", "umax", known["d2"] / known["d1"] / small, "", "{d2}/({d1}·cos(180°/{z1}))")

    def wear(self) -> None:
        sheet, known, sizes = self.sheet, self.known, self.chain.sizes
        if not self.silent:
            if "pin" in sizes and "bush_length" in sizes:
                sheet.step(
                    "hinge_area",
                    "S",
                    sizes["pin"] * sizes["bush_length"],
                    "mm²",
                    f"{sizes['pin']:g}·{sizes['bush_length']:g}",
                    "pin_by_bush",
                )
            else:
                sheet.step("hinge_area", "S", 0.28 * known["p"] ** 2, "mm²", "0.28·{p}^2")
            pressure = known["k"] * known["Ft"] / known["S"] / known["kx"]
            sheet.step("hinge_pressure", "ph", pressure, "MPa", "{k}·{Ft}/({S}·{kx})")
            sheet.check(
                "hinge_pressure", "ph", pressure, "≤", chain_tables.allowed_pressure(self.chain, known["n1"]), "MPa"
            )
        impacts = sheet.step("impacts", "i", known["z1"] * known["n1"] / 15 / known["X"], "1/s", "{z1}·{n1}/(15·{X})")
        sheet.check("impacts", "i", impacts, "≤", chain_tables.allowed_impacts(self.chain), "1/s")

    def strength(self) -> None:
        sheet, known, incline = self.sheet, self.known, self.request.incline
        shock = sheet.step(
            "safety_load_factor", "ks", self.factors["safety_load"][self.request.load], note=f"load_{self.request.load}"
        )
        sag = sheet.step(
            "sag_factor", "kf", 6 if incline == 0 else 4 if incline <= 40 else 2 if incline < 90 else 1, note="kf_rule"
        )
        hanging = sheet.step(
            "sag_force", "F0", 9.81 * sag * known["q"] * known["a"] / 1000, "N", "9.81·{kf}·{q}·{a}/1000"
        )
        flung = sheet.step("centrifugal_force", "Fv", known["q"] * known["v"] ** 2, "N", "{q}·{v}^2")
        safety = known["Q"] / (shock * known["Ft"] + hanging + flung)
        sheet.step(
            "safety_factor", "s", safety, "", "{Q}/({ks}·{Ft} + {F0} + {Fv})", "silent_safety" if self.silent else None
        )
        sheet.check("safety_factor", "s", safety, "≥", chain_tables.least_safety(self.chain, known["n1"]))
