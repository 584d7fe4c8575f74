"""Each roller chain sprocket's material, by its contact stress and its use."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

from sprocketgen.design.chain import tables
from sprocketgen.design.chain.geometry import Links, Teeth
from sprocketgen.design.chain.request import ChainRequest
from sprocketgen.design.chain.textbook import Service
from sprocketgen.design.tables import interpolated
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import TEN, sqrt
from sprocketgen.words import Message

_STEEL_MODULUS = 2.1e5
_HARD = ("hardened_steel", "carburised_steel")


class Loading(NamedTuple):
    """What presses on a tooth: the pull in N, the service factors, and the hinge's area in mm²."""

    pull: float
    service: Service
    area: float
    is_binding: bool = True  # a catalogue's rating presumes hardened teeth, and stands whatever this stress is


class Use(NamedTuple):
    """What a wheel is put to: the chain's speed is in m/s."""

    teeth: float
    speed: float
    load: str
    is_driven: bool


def materials_step(
    sheet: Worksheet, request: ChainRequest, links: Links, teeth: Teeth, loading: Loading
) -> tuple[str | None, ...]:
    """The keys of the small and the large wheel's materials; None for one that the table lacks."""
    raises_speed, load = request.duty.raises_speed, request.textbook_load
    uses = (Use(teeth.z1, teeth.speed, load, raises_speed), Use(teeth.z2, teeth.speed, load, not raises_speed))
    impact = impact_step(sheet, links, teeth)
    return tuple(
        wheel_step(sheet, index, use, kind, loading, impact)
        for index, (use, kind) in enumerate(zip(uses, request.kinds, strict=True), 1)
    )


def impact_step(sheet: Worksheet, links: Links, teeth: Teeth) -> float:
    """The force with which the rollers strike the teeth, in N."""
    sheet.chapter = "chapter_material"
    sheet.results["modulus"] = _STEEL_MODULUS
    return sheet.step("impact_force", "Fvđ", 13 * TEN**-7 * teeth.n1 * links.pitch**3 * links.strands, "N")


def wheel_step(sheet: Worksheet, index: int, use: Use, kind: str, loading: Loading, impact: float) -> str | None:
    """σH = 0.47·√(kr·(Ft·kđ + Fvđ)·E/(S·kx)), by Trịnh Chất and Lê Văn Uyển, with the E of the wheel's own material."""
    materials = [material for material in tables.materials() if kind in ("", *material["kinds"])]
    table, teeth, wheel = tables.factors()["contact"], int(use.teeth), sheet.wheel_name(index)
    sheet.results[f"material{index}"] = materials[-1]["key"] if materials else "other"
    if not materials:
        sheet.warnings.append(Message("material_not_rated", wheel=wheel))
        return None
    if teeth < table[0][0]:
        # kr rises as teeth fall, so the table's first figure would understate the stress.
        sheet.warnings.append(Message("no_contact_factor", teeth=teeth))
        return str(materials[-1]["key"])
    note = "kr_above_table" if teeth > table[-1][0] else None
    kr = sheet.step(f"contact_factor{index}", f"kr{index}", interpolated(table, teeth), note=note)
    pull, service, area, is_binding = loading

    def stress_with(modulus: float) -> float:
        return 0.47 * sqrt(kr * (pull * service.dynamic + impact) * modulus / (area * service.strands))

    unit_stress = float(stress_with(1.0))
    strong_enough = [
        m for m in materials if unit_stress * math.sqrt(m.get("modulus", _STEEL_MODULUS)) <= m["stress"][0]
    ]
    fitting = [material for material in strong_enough if _use_fits(material, use)]
    chosen = next(iter([*fitting, *(m for m in strong_enough if m["key"] in _HARD), *strong_enough]), materials[-1])
    note = "iron_modulus" if "modulus" in chosen else None
    modulus = sheet.step(f"modulus{index}", f"E{index}", chosen.get("modulus", _STEEL_MODULUS), "MPa", note)
    stress = sheet.step(f"contact_stress{index}", f"σH{index}", stress_with(modulus), "MPa")
    reason = "material_fits" if fitting else "material_by_default" if strong_enough else "material_at_its_limit"
    described = Message(reason, material=Message(chosen["key"]), treatment=Message(f"{chosen['key']}_treatment"))
    limit = float(chosen["stress"][0 if strong_enough else 1])
    allowed = sheet.step(f"allowed_contact_stress{index}", f"[σH{index}]", limit, "MPa", note=described)
    if is_binding or stress <= allowed or kind == "iron":
        sheet.check(f"contact_stress{index}", stress, "≤", allowed, "MPa")
    else:
        sheet.warnings.append(Message("teeth_will_wear", wheel=wheel, stress=round(stress), most=limit))
    sheet.results[f"material{index}"] = key = str(chosen["key"])
    return key


def _use_fits(material: Mapping[str, Any], use: Use) -> bool:
    teeth, speed, load, is_driven = use
    return bool(
        (is_driven or not material.get("driven_only"))
        and material.get("teeth_above", 0) < teeth < material.get("teeth_below", math.inf)
        and speed < material.get("speed_below", math.inf)
        and not (load == "heavy" and material.get("no_heavy_shock"))
    )
