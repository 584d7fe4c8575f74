"""Each roller chain sprocket's material, by its contact stress and its use."""

import math
from collections.abc import Mapping
from typing import Any

from sprocketgen.design import chain_tables
from sprocketgen.design.tables import interpolated
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.words import Message

_HARD = ("hardened_steel", "carburised_steel")


def choose(sheet: Worksheet, load: str, raises_speed: bool) -> tuple[str, str]:
    """The keys of the small and the large wheel's materials."""
    sheet.chapter, known = "chapter_material", sheet.values
    sheet.step(
        "impact_force", "Fvđ", 13e-7 * known["n1"] * known["p"] ** 3 * known["x"], "N", "13·10^(−7)·{n1}·{p}^3·{x}"
    )
    sheet.step("modulus", "E", 2.1e5, "MPa")
    return _wheel(sheet, 1, load, is_driven=raises_speed), _wheel(sheet, 2, load, is_driven=not raises_speed)


def _wheel(sheet: Worksheet, index: int, load: str, is_driven: bool) -> str:
    known, materials, table = sheet.values, chain_tables.materials(), chain_tables.factors()["contact"]
    teeth = known[f"z{index}"]
    if teeth < table[0][0]:
        # kr rises as teeth fall, so the table's first figure would understate the stress.
        sheet.warnings.append(Message("no_contact_factor", teeth=teeth, material=Message(_HARD[-1])))
        sheet.results[f"material{index}"] = _HARD[-1]
        return _HARD[-1]
    note = "kr_above_table" if teeth > table[-1][0] else "from_table"
    kr = sheet.step(f"contact_factor{index}", f"kr{index}", interpolated(table, teeth), note=note)
    stress = 0.47 * math.sqrt(kr * (known["Ft"] * known["kđ"] + known["Fvđ"]) * known["E"] / known["S"] / known["kx"])
    formula = f"0.47·√({{kr{index}}}·({{Ft}}·{{kđ}} + {{Fvđ}})·{{E}}/({{S}}·{{kx}}))"
    sheet.step(f"contact_stress{index}", f"σH{index}", stress, "MPa", formula)

    strong_enough = [material for material in materials if stress <= material["stress"][0]]
    fitting = [material for material in strong_enough if _use_fits(material, teeth, known["v"], load, is_driven)]
    chosen = next(iter([*fitting, *(m for m in strong_enough if m["key"] in _HARD)]), materials[-1])
    allowed = float(chosen["stress"][0 if strong_enough else 1])
    reason = "material_fits" if fitting else "material_by_default" if strong_enough else "material_at_its_limit"
    described = Message(reason, material=Message(chosen["key"]), treatment=Message(f"{chosen['key']}_treatment"))
    sheet.step(f"allowed_contact_stress{index}", f"[σH{index}]", allowed, "MPa", note=described)
    sheet.check(f"contact_stress{index}", f"σH{index}", stress, "≤", allowed, "MPa")
    key: str = chosen["key"]
    sheet.results[f"material{index}"] = key
    return key


def _use_fits(material: Mapping[str, Any], teeth: float, speed: float, load: str, is_driven: bool) -> bool:
    return bool(
        (is_driven or not material.get("driven_only"))
        and material.get("teeth_above", 0) < teeth < material.get("teeth_below", math.inf)
        and speed < material.get("speed_below", math.inf)
        and not (load == "heavy" and material.get("no_heavy_shock"))
    )
