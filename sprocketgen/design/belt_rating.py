"""What one belt or rib can carry, and so how many are needed."""

import math
from itertools import pairwise
from typing import Any

from sprocketgen.catalog import data
from sprocketgen.catalog.belts import Section
from sprocketgen.design.tables import SLACK, interpolated
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.words import Message


def belt_table() -> Any:
    return data.read("tables/belt-drives")


def tabulated_power(section: Section, diameter: float, speed: float) -> tuple[float, bool] | None:
    """kW per belt, and whether a doubtful cell went into it. None outside the table."""
    rated, speeds = belt_table()["section"][section.name], belt_table()["rating_speeds"]
    rows = {float(size): dict(zip(speeds, row, strict=True)) for size, row in rated.get("power", {}).items()}
    cells = [(d, v, a * b) for d, a in _weights(list(rows), diameter) for v, b in _weights(speeds, speed)]
    if not cells or not all(rows[d][v] for d, v, _ in cells):
        return None
    return sum(rows[d][v] * weight for d, v, weight in cells), any(
        [d, v] in rated.get("doubtful", []) for d, v, _ in cells
    )


def _weights(axis: list[float], value: float) -> list[tuple[float, float]]:
    for low, high in pairwise(axis):
        if low <= value <= high:
            share = (value - low) / (high - low)
            return [(entry, weight) for entry, weight in ((low, 1 - share), (high, share)) if weight > SLACK]
    return []


def v_belt_capacity(sheet: Worksheet, section: Section, given: float | None) -> float:
    """kW per belt in this drive, before the belts' uneven share of the load."""
    known, rated = sheet.values, belt_table()["section"][section.name]
    sheet.step("wrap_factor", "Cα", 1.24 * (1 - math.exp(-known["α1"] / 110)), "", "1.24·(1 − exp(−{α1}/110))")
    tabulated = tabulated_power(section, known["d1"], known["v"])
    if given is None and tabulated is None:
        _power_by_stress(sheet, section)
        factors = ["[P0]", "Cα", "Cr"]
    else:
        power, doubtful = (given, False) if given else tabulated or (0.0, False)
        source = "rating_given" if given else "rating_doubtful" if doubtful else "rating_table"
        _record_rating(sheet, power, "", source)
        sheet.step("speed_factor", "Cv", 1 - 0.05 * (0.01 * known["v"] ** 2 - 1), "", "1 − 0.05·(0.01·{v}^2 − 1)")
        sheet.step("ratio_factor", "Cu", interpolated(belt_table()["factors"]["ratio"], known["u'"]), note="from_table")
        if "test_length" in rated:
            _length_factor(sheet, rated["test_length"])
        else:
            sheet.step("length_factor", "CL", 1.0, note="no_test_length")
        factors = ["[P0]", "Cα", "Cu", "CL", "Cr", "Cv"]
    return sheet.product("power_per_belt", "Pz", "kW", factors)


def _power_by_stress(sheet: Worksheet, section: Section) -> None:
    known = sheet.values
    width, runs, speed = sheet.step("datum_width", "bp", section.datum_width, "mm"), known["i"], known["v"]
    size = known["d1"] * (1.14 - 0.14 * math.exp(2.43 * (1 - known["u'"])))
    sheet.step("equivalent_diameter", "de", size, "mm", "{d1}·(1.14 − 0.14·exp(2.43·(1 − {u'})))")
    if section.family == "narrow":
        stress = (27.1 - 5.1 * math.log10(runs)) * width**-0.421 - 49 * width / size - 0.00112 * speed**2
        formula = "(27.1 − 5.1·lg({i}))·{bp}^(−0.421) − 49·{bp}/{de} − 0.00112·{v}^2"
    else:
        stress = 5.55 / runs**0.09 - 6 * width**1.57 / size - 0.001 * speed**2
        formula = "5.55/{i}^0.09 − 6·{bp}^1.57/{de} − 0.001·{v}^2"
    sheet.step("useful_stress", "σ", stress, "MPa", formula)
    _record_rating(sheet, stress * known["A"] * speed / 1000, "{σ}·{A}·{v}/1000", f"rating_{section.family}_formula")


def _record_rating(sheet: Worksheet, power: float, formula: str, source: str) -> None:
    sheet.step("rated_power", "[P0]", power, "kW", formula, source)
    sheet.results["rating_source"] = source.removeprefix("rating_")
    if source in ("rating_doubtful", "rating_narrow_formula"):
        sheet.warnings.append(Message(source))


def rib_capacity(sheet: Worksheet, section: Section, given: float | None) -> float:
    """Newtons per rib in this drive."""
    known, rated = sheet.values, belt_table()["section"][section.name]
    sheet.step("wrap_factor", "Cα", 1.37 * (1 - math.exp(-known["α1"] / 135)), "", "1.37·(1 − exp(−{α1}/135))")
    _length_factor(sheet, rated["test_length"])
    sheet.results["rating_source"] = "given" if given else "carried_over"
    if given:
        sheet.step("rated_power", "[P0]", given, "kW", note="rating_given")
        sheet.step("rib_force", "[F]", 1000 * given / known["v"], "N", "1000·{[P0]}/{v}")
        return sheet.product("force_per_rib", "Fz", "N", ["[F]", "Cα", "CL", "Cr"])
    source = Message("rating_carried_over", soviet=rated["rated_as"], section=section.name)
    sheet.warnings.append(source)
    sheet.step("rib_force", "[F]", rated["force"], "N", note=source)
    (v0, v1), (d0, d1) = rated["speed_factor"], rated["size_factor"]
    sheet.step("speed_factor", "Cv", v0 - v1 * known["v"], "", f"{v0} − {v1}·{{v}}")
    sheet.step("size_factor", "Cd", d0 - d1 / known["d1"], "", f"{d0} − {d1}/{{d1}}")
    return sheet.product("force_per_rib", "Fz", "N", ["[F]", "Cα", "Cv", "Cd", "CL", "Cr"])


def _length_factor(sheet: Worksheet, test_length: float) -> None:
    sheet.step("length_factor", "CL", (sheet.values["L"] / test_length) ** (1 / 6), "", f"({{L}}/{test_length})^(1/6)")


def share_factor(belts: int) -> float:
    return float(next(factor for least, factor in reversed(belt_table()["factors"]["belts"]) if belts >= least))
