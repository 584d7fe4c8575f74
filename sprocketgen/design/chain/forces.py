"""The forces in any chain drive, and how its speed swings from tooth to tooth."""

from sprocketgen.design.chain import tables
from sprocketgen.design.chain.geometry import Links, Span, Teeth
from sprocketgen.design.chain.request import ChainRequest
from sprocketgen.design.duty import DutyTerms
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import HALF_TURN, PI, TEN, Term, cos

GRAVITY = 9.81  # m/s²
_SHALLOW = 40  # degrees of incline, up to which the textbooks give the chain's weight more effect


def pull_step(sheet: Worksheet, terms: DutyTerms, teeth: Teeth) -> Term:
    """Works out the chain's pull, in N."""
    sheet.chapter = "chapter_chain"
    return sheet.step("tangential_force", "Ft", 1000 * terms.power / teeth.speed, "N")


def forces_step(sheet: Worksheet, request: ChainRequest, links: Links, teeth: Teeth, span: Span, pull: float) -> None:
    """Works out the load on the shafts, the dynamic load, and the swing of the speed."""
    sheet.chapter = "chapter_forces"
    pinned = request.shaft_load_factor
    usual = 1.15 if request.incline <= _SHALLOW else 1.05
    factor = sheet.step("shaft_load_factor", "kt", pinned or usual, note="pinned" if pinned else "kt_rule")
    sheet.step("shaft_load", "Fr", factor * pull, "N")
    if links.mass:
        sheet.step("dynamic_load", "Fđ", span.distance * links.mass * teeth.n1**2 * links.pitch / (18 * TEN**7), "N")
    _chordal_action_step(sheet, teeth)


def _chordal_action_step(sheet: Worksheet, teeth: Teeth) -> None:
    """Works out how the chain's speed and the ratio swing, as each wheel's polygon turns through a tooth."""
    small_cosine = cos(HALF_TURN / teeth.z1)
    large_cosine = cos(HALF_TURN / teeth.z2)
    fastest = sheet.step("chain_speed_max", "vmax", PI * teeth.d1 * teeth.n1 / 60_000, "m/s")
    sheet.step("chain_speed_min", "vmin", fastest * small_cosine, "m/s")
    sheet.step("speed_variation", "Δv", 100 * (1 - small_cosine), "%")
    sheet.step("ratio_min", "umin", teeth.d2 * large_cosine / teeth.d1)
    sheet.step("ratio_max", "umax", teeth.d2 / (teeth.d1 * small_cosine))


def safety_step(
    sheet: Worksheet,
    request: ChainRequest,
    links: Links,
    teeth: Teeth,
    span: Span,
    pull: float,
    note: str | None = None,
) -> Term:
    """Works out the safety factor against breaking, s = Q/(kđ·Ft + F0 + Fv), by Trịnh Chất and Lê Văn Uyển."""
    sheet.chapter = "chapter_strength"
    load = request.textbook_load
    shock = sheet.step("safety_load_factor", "kđ", tables.factors()["safety_load"][load], note=f"load_{load}")
    if not links.mass:
        return sheet.step("safety_factor", "s", links.breaking_load / (shock * pull), note="mass_unknown")
    sag_factor = sheet.step("sag_factor", "kf", _sag_factor(request.incline), note="kf_rule")
    sag_force = sheet.step("sag_force", "F0", GRAVITY * sag_factor * links.mass * span.distance / 1000, "N")
    centrifugal_force = sheet.step("centrifugal_force", "Fv", links.mass * teeth.speed**2, "N")
    tension = shock * pull + sag_force + centrifugal_force
    return sheet.step("safety_factor", "s", links.breaking_load / tension, note=note)


def _sag_factor(incline: float) -> int:
    """Returns kf, by the incline in degrees."""
    if incline == 0:
        return 6
    if incline <= _SHALLOW:
        return 4
    if incline < 90:
        return 2
    return 1
