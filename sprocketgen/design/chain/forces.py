"""The forces in any chain drive, and how its speed swings from tooth to tooth."""

from sprocketgen.design.chain import tables
from sprocketgen.design.chain.geometry import Links, Span, Teeth
from sprocketgen.design.chain.request import ChainRequest
from sprocketgen.design.duty import Given
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import HALF_TURN, PI, TEN, Term, cos

GRAVITY = 9.81


def pull_step(sheet: Worksheet, given: Given, teeth: Teeth) -> Term:
    """The chain's pull, in N."""
    sheet.chapter = "chapter_chain"
    return sheet.step("tangential_force", "Ft", 1000 * given.power / teeth.speed, "N")


def forces_step(sheet: Worksheet, request: ChainRequest, links: Links, teeth: Teeth, span: Span, pull: float) -> None:
    """The load on the shafts, and the swing of the speed."""
    sheet.chapter, pinned = "chapter_forces", request.shaft_load_factor
    usual = 1.15 if request.incline <= 40 else 1.05
    factor = sheet.step("shaft_load_factor", "kt", pinned or usual, note="pinned" if pinned else "kt_rule")
    sheet.step("shaft_load", "Fr", factor * pull, "N")
    if links.mass:
        sheet.step("dynamic_load", "Fđ", span.distance * links.mass * teeth.n1**2 * links.pitch / (18 * TEN**7), "N")
    small, large = cos(HALF_TURN / teeth.z1), cos(HALF_TURN / teeth.z2)
    fastest = sheet.step("chain_speed_max", "vmax", PI * teeth.d1 * teeth.n1 / 60_000, "m/s")
    sheet.step("chain_speed_min", "vmin", fastest * small, "m/s")
    sheet.step("speed_variation", "Δv", 100 * (1 - small), "%")
    sheet.step("ratio_min", "umin", teeth.d2 * large / teeth.d1)
    sheet.step("ratio_max", "umax", teeth.d2 / (teeth.d1 * small))


def safety_step(
    sheet: Worksheet,
    request: ChainRequest,
    links: Links,
    teeth: Teeth,
    span: Span,
    pull: float,
    note: str | None = None,
) -> Term:
    """The safety factor against breaking, s = Q/(ks·Ft + F0 + Fv), by Trịnh Chất and Lê Văn Uyển."""
    sheet.chapter, incline = "chapter_strength", request.incline
    by_load = tables.factors()["safety_load"][request.textbook_load]
    shock = sheet.step("safety_load_factor", "ks", by_load, note=f"load_{request.textbook_load}")
    if not links.mass:
        return sheet.step("safety_factor", "s", links.breaking_load / (shock * pull), note="mass_unknown")
    by_incline = 6 if incline == 0 else 4 if incline <= 40 else 2 if incline < 90 else 1
    sag = sheet.step("sag_factor", "kf", by_incline, note="kf_rule")
    hanging = sheet.step("sag_force", "F0", GRAVITY * sag * links.mass * span.distance / 1000, "N")
    flung = sheet.step("centrifugal_force", "Fv", links.mass * teeth.speed**2, "N")
    return sheet.step("safety_factor", "s", links.breaking_load / (shock * pull + hanging + flung), note=note)
