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
from sprocketgen.formula import TEN, sqrt
from sprocketgen.words import Message

_HARD = ("hardened_steel", "carburised_steel")


class Loading(NamedTuple):
    """What presses on a tooth: the pull in N, the service factors, and the hinge's area in mm²."""

    pull: float
    service: Service
    area: float


class _Use(NamedTuple):
    teeth: float
    speed: float
    load: str
    is_driven: bool


def materials_step(
    sheet: Worksheet, request: ChainRequest, links: Links, teeth: Teeth, loading: Loading
) -> tuple[str, str]:
    """The keys of the small and the large wheel's materials."""
    sheet.chapter, raises_speed = "chapter_material", request.duty.raises_speed
    impact = sheet.step("impact_force", "Fvđ", 13 * TEN**-7 * teeth.n1 * links.pitch**3 * links.strands, "N")
    modulus = sheet.step("modulus", "E", 2.1e5, "MPa")
    return (
        _wheel(sheet, 1, _Use(teeth.z1, teeth.speed, request.load, raises_speed), loading, impact, modulus),
        _wheel(sheet, 2, _Use(teeth.z2, teeth.speed, request.load, not raises_speed), loading, impact, modulus),
    )


def _wheel(sheet: Worksheet, index: int, use: _Use, loading: Loading, impact: float, modulus: float) -> str:
    """σH = 0.47·√(kr·(Ft·kđ + Fvđ)·E/(S·kx)), by Trịnh Chất and Lê Văn Uyển."""
    materials, table, teeth = tables.materials(), tables.factors()["contact"], int(use.teeth)
    if teeth < table[0][0]:
        # kr rises as teeth fall, so the table's first figure would understate the stress.
        sheet.warnings.append(Message("no_contact_factor", teeth=teeth, material=Message(_HARD[-1])))
        sheet.results[f"material{index}"] = _HARD[-1]
        return _HARD[-1]
    note = "kr_above_table" if teeth > table[-1][0] else "from_table"
    kr = sheet.step(f"contact_factor{index}", f"kr{index}", interpolated(table, teeth), note=note)
    pull, service, area = loading
    formula = 0.47 * sqrt(kr * (pull * service.dynamic + impact) * modulus / (area * service.strands))
    stress = sheet.step(f"contact_stress{index}", f"σH{index}", formula, "MPa")

    strong_enough = [material for material in materials if stress <= material["stress"][0]]
    fitting = [material for material in strong_enough if _use_fits(material, use)]
    chosen = next(iter([*fitting, *(m for m in strong_enough if m["key"] in _HARD)]), materials[-1])
    allowed = float(chosen["stress"][0 if strong_enough else 1])
    reason = "material_fits" if fitting else "material_by_default" if strong_enough else "material_at_its_limit"
    described = Message(reason, material=Message(chosen["key"]), treatment=Message(f"{chosen['key']}_treatment"))
    sheet.step(f"allowed_contact_stress{index}", f"[σH{index}]", allowed, "MPa", note=described)
    sheet.check(f"contact_stress{index}", stress, "≤", allowed, "MPa")
    key: str = chosen["key"]
    sheet.results[f"material{index}"] = key
    return key


def _use_fits(material: Mapping[str, Any], use: _Use) -> bool:
    teeth, speed, load, is_driven = use
    return bool(
        (is_driven or not material.get("driven_only"))
        and material.get("teeth_above", 0) < teeth < material.get("teeth_below", math.inf)
        and speed < material.get("speed_below", math.inf)
        and not (load == "heavy" and material.get("no_heavy_shock"))
    )
