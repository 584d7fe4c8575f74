"""The check of a chain by its pull alone, for drives that are run far past any rated life, as a kart's is."""

from typing import Any

from sprocketgen.catalog import chains
from sprocketgen.catalog.chain import Chain
from sprocketgen.design.chain import ratings
from sprocketgen.design.chain.geometry import Links, Teeth
from sprocketgen.design.chain.request import ChainRequest
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import Term, symbol
from sprocketgen.words import Message


def _table() -> dict[str, Any]:
    figures: dict[str, Any] = ratings.table()["strength"]
    return figures


def usual_chains() -> list[Chain]:
    """Returns the chains of karts and motorcycles that are chosen from."""
    return [chain for chain in chains.built_in().chains if chain.name in _table()["chains"]]


def usual_teeth() -> list[int]:
    """Returns the teeth that their small wheels usually have, the fewest first."""
    return list(_table()["teeth"])


def is_for_vehicles(chain: Chain) -> bool:
    """Returns whether the chain is one that karts, motorcycles or bicycles use."""
    is_unrated_roller = not ratings.is_listed(chain) and chain.form.key == "iso606"
    return is_unrated_roller or chain.name in _table()["chains"]


def strength_step(sheet: Worksheet, request: ChainRequest, links: Links, teeth: Teeth, pull: float) -> None:
    """Checks the safety factor s = Q/(k·Ft + Fv). Without a breaking load, it says how much is needed."""
    sheet.results["rating_source"] = "strength"
    sheet.warnings.append(Message("promises_no_life"))
    sheet.chapter = "chapter_strength"
    greatest_pull = _service_factor_step(sheet, request) * pull
    if links.mass:
        greatest_pull += sheet.step("centrifugal_force", "Fv", links.mass * teeth.speed**2, "N")
    tension = sheet.step("greatest_pull", "Fmax", greatest_pull, "N", None if links.mass else "whirling_left_out")
    least_safety = symbol("[s]", _table()["least_safety"])
    needed = sheet.step("least_breaking_load", "Qmin", least_safety * tension / 1000, "kN")
    breaking_load = _breaking_load_step(sheet, request, links)
    if not breaking_load:
        sheet.warnings.append(Message("breaking_load_needed", chain=links.chain.name, least=round(needed, 1)))
        return
    safety = sheet.step("safety_factor", "s", breaking_load / tension)
    sheet.check("safety_factor", safety, "≥", least_safety)


def _service_factor_step(sheet: Worksheet, request: ChainRequest) -> Term:
    if request.service_factor:
        return sheet.step("service_factor", "k", request.service_factor, note="pinned")
    factor = ratings.table()["service"]["ansi"][request.duty.prime_mover][request.load]
    return sheet.step("service_factor", "k", factor, note=Message("service_ansi", load=Message(f"load_{request.load}")))


def _breaking_load_step(sheet: Worksheet, request: ChainRequest, links: Links) -> float:
    """Returns the breaking load in N: the user's, the listed one, or the least of a bicycle's chain; or else 0."""
    if request.breaking_load:
        return sheet.step("breaking_load", "Q", 1000 * request.breaking_load, "N", "given")
    bicycle = _table()["bicycle"]
    if not links.breaking_load and links.chain.name in bicycle["chains"]:
        return sheet.step("breaking_load", "Q", 1000 * bicycle["breaking_load"], "N", "least_of_a_bicycle")
    return links.breaking_load
