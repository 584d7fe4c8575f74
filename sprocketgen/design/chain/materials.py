"""Each roller chain sprocket's material, by its contact stress and its use."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from sprocketgen.design.chain import tables
from sprocketgen.design.chain.geometry import Links, Teeth
from sprocketgen.design.chain.request import ChainRequest
from sprocketgen.design.chain.tables import Material
from sprocketgen.design.chain.textbook import Service
from sprocketgen.design.drive import ANY_MATERIAL
from sprocketgen.design.tables import interpolated
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import TEN, Term, sqrt
from sprocketgen.parts.features.material import MaterialKind
from sprocketgen.words import Message

_STEEL_MODULUS = 2.1e5  # MPa
_HARD_STEELS = ("hardened_steel", "carburised_steel")


class Loading(NamedTuple):
    """What presses on a tooth."""

    pull: float  # N
    service: Service
    area: float  # mm², of one strand's hinge
    is_binding: bool = True  # a catalogue's rating presumes hardened teeth, and stands whatever this stress is


class Use(NamedTuple):
    """What a wheel is put to."""

    teeth: float
    speed: float  # m/s of the chain
    load: str
    is_driven: bool


class _Choice(NamedTuple):
    """The material that a wheel gets."""

    material: Material
    allowed_stress: float  # MPa
    reason: str  # the key of the words that say why

    def describe(self) -> Message:
        key = self.material.key
        return Message(self.reason, material=Message(key), treatment=Message(f"{key}_treatment"))


def materials_step(
    sheet: Worksheet, request: ChainRequest, links: Links, teeth: Teeth, loading: Loading
) -> tuple[str | None, str | None]:
    """Chooses the small and the large wheel's materials, and returns their keys; None for one that the table lacks."""
    load = request.textbook_load
    small_use = Use(teeth.z1, teeth.speed, load, is_driven=request.duty.raises_speed)
    large_use = Use(teeth.z2, teeth.speed, load, is_driven=not request.duty.raises_speed)
    small_kind, large_kind = request.kinds
    impact = impact_step(sheet, links, teeth)
    small = wheel_step(sheet, 1, small_use, small_kind, loading, impact)
    large = wheel_step(sheet, 2, large_use, large_kind, loading, impact)
    return small, large


def impact_step(sheet: Worksheet, links: Links, teeth: Teeth) -> float:
    """Works out the force with which the rollers strike the teeth, in N."""
    sheet.chapter = "chapter_material"
    sheet.results["modulus"] = _STEEL_MODULUS
    return sheet.step("impact_force", "Fvđ", 13 * TEN**-7 * teeth.n1 * links.pitch**3 * links.strands, "N")


def wheel_step(sheet: Worksheet, index: int, use: Use, kind: str, loading: Loading, impact: float) -> str | None:
    """Chooses one wheel's material among those of its `kind`, and checks its contact stress.

    Returns the material's key, or None if the table has no material of that kind.
    """
    result_key = f"material{index}"
    materials = [material for material in tables.materials() if kind == ANY_MATERIAL or kind in material.kinds]
    if not materials:
        sheet.results[result_key] = "other"
        sheet.warnings.append(Message("material_not_rated", wheel=sheet.wheel_name(index)))
        return None
    hardest = materials[-1]
    sheet.results[result_key] = hardest.key  # until the stress shows that another will do
    kr = _contact_factor_step(sheet, index, int(use.teeth))
    if kr is None:
        return hardest.key

    choice = _choose_material(materials, use, unit_stress=float(_contact_stress(kr, loading, impact, modulus=1.0)))
    sheet.results[result_key] = choice.material.key
    iron_under_shock = Message("iron_under_shock")
    if choice.material.no_shock and use.load != "smooth" and iron_under_shock not in sheet.warnings:
        sheet.warnings.append(iron_under_shock)
    note = "iron_modulus" if choice.material.modulus else None
    modulus = sheet.step(f"modulus{index}", f"E{index}", _modulus_of(choice.material), "MPa", note)
    stress = sheet.step(f"contact_stress{index}", f"σH{index}", _contact_stress(kr, loading, impact, modulus), "MPa")
    limit = choice.allowed_stress
    allowed = sheet.step(f"allowed_contact_stress{index}", f"[σH{index}]", limit, "MPa", note=choice.describe())
    if loading.is_binding or stress <= allowed or kind == MaterialKind.IRON:
        sheet.check(f"contact_stress{index}", stress, "≤", allowed, "MPa")
    else:
        wheel = sheet.wheel_name(index)
        sheet.warnings.append(Message("teeth_will_wear", wheel=wheel, stress=round(stress), most=limit))
    return choice.material.key


def _contact_factor_step(sheet: Worksheet, index: int, teeth: int) -> Term | None:
    """Writes down the tooth factor kr. For too few teeth, it warns and returns None."""
    table = tables.factors()["contact"]
    fewest_teeth = table[0][0]
    most_teeth = table[-1][0]
    if teeth < fewest_teeth:
        # kr rises as teeth fall, so the table's first figure would understate the stress.
        sheet.warnings.append(Message("no_contact_factor", teeth=teeth))
        return None
    note = "kr_above_table" if teeth > most_teeth else None
    return sheet.step(f"contact_factor{index}", f"kr{index}", interpolated(table, teeth), note=note)


def _contact_stress(kr: float, loading: Loading, impact: float, modulus: float) -> float:
    """Returns σH = 0.47·√(kr·(Ft·kđ + Fvđ)·E/(A·kx)) in MPa, by Trịnh Chất and Lê Văn Uyển."""
    force = loading.pull * loading.service.dynamic + impact
    return 0.47 * sqrt(kr * force * modulus / (loading.area * loading.service.strands))


def _modulus_of(material: Material) -> float:
    return material.modulus or _STEEL_MODULUS


def _choose_material(materials: Sequence[Material], use: Use, unit_stress: float) -> _Choice:
    """Returns the first material that is strong enough and meant for the use.

    Failing that, it is one that is strong enough, a hard steel if possible; or else the hardest, at the top of its
    range. `unit_stress` is the contact stress at a modulus of 1 MPa.
    """
    strong = [material for material in materials if _is_strong_enough(material, unit_stress)]
    if not strong:
        hardest = materials[-1]
        return _Choice(hardest, float(hardest.stress[1]), "material_at_its_limit")
    for material in strong:
        if _is_meant_for(material, use):
            return _Choice(material, float(material.stress[0]), "material_fits")
    hard_steels = [material for material in strong if material.key in _HARD_STEELS]
    material = hard_steels[0] if hard_steels else strong[0]
    return _Choice(material, float(material.stress[0]), "material_by_default")


def _is_strong_enough(material: Material, unit_stress: float) -> bool:
    return unit_stress * math.sqrt(_modulus_of(material)) <= material.stress[0]


def _is_meant_for(material: Material, use: Use) -> bool:
    if material.driven_only and not use.is_driven:
        return False
    if material.no_shock and use.load != "smooth":
        return False
    if material.no_heavy_shock and use.load == "heavy":
        return False
    return material.teeth_above < use.teeth < material.teeth_below and use.speed < material.speed_below
