"""Each way of rating a chain whose teeth and length are settled, for drives on two wheels and on many."""

from collections.abc import Callable
from typing import NamedTuple

from sprocketgen.catalog.chain import Chain
from sprocketgen.design.chain import catalogue, forces, ratings, tables, textbook
from sprocketgen.design.chain.geometry import Links, Span, Teeth
from sprocketgen.design.chain.materials import Loading
from sprocketgen.design.chain.request import ChainRequest
from sprocketgen.design.duty import Given
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.errors import InputError
from sprocketgen.figures.formula import symbol
from sprocketgen.words import Message

LOAD_CHECKS = ("rated_power", "allowable_load", "speed_limit", "hinge_pressure", "impacts", "safety_factor")
_LEAST_TEXTBOOK_SAFETY = 7


class Laid(NamedTuple):
    """A chain on its wheels, with its pull in N."""

    request: ChainRequest
    given: Given
    links: Links
    teeth: Teeth
    span: Span
    pull: float


def _roller(sheet: Worksheet, laid: Laid) -> Loading:
    request, given, links, teeth, span, pull = laid
    service = textbook.service_step(sheet, request, links, span)
    textbook.roller_power_step(sheet, request, given, links, teeth, service)
    textbook.speed_step(sheet, links, teeth)
    sheet.chapter = "chapter_wear"
    area = textbook.hinge_area_step(sheet, links)
    textbook.pressure_step(sheet, links, teeth, service, pull, area)
    textbook.impacts_step(sheet, links, teeth, span)
    _safety(sheet, laid, tables.least_safety(links.chain, teeth.n1))
    return Loading(pull, service, area)


def _silent(sheet: Worksheet, laid: Laid) -> None:
    """Its hinge area is not at hand, so neither its pressure nor its wheels' stress is checked."""
    request, given, links, teeth, span, _ = laid
    textbook.silent_power_step(sheet, request, given, links, teeth, textbook.service_step(sheet, request, links, span))
    textbook.speed_step(sheet, links, teeth)
    sheet.chapter = "chapter_wear"
    textbook.impacts_step(sheet, links, teeth, span)
    _safety(sheet, laid, tables.least_safety(links.chain, teeth.n1), "silent_safety")


def _catalogue(sheet: Worksheet, laid: Laid) -> Loading:
    request, given, links, teeth, span, pull = laid
    strands = catalogue.rating_step(sheet, request, given, links, teeth, span, pull)
    forces.safety_step(sheet, request, links, teeth, span, pull)
    # The service factor covers shock already, so the sixth is of the steady pull.
    steady = sheet.step("steady_safety", "s0", links.breaking_load / pull)
    sheet.check("safety_factor", steady, "≥", symbol("[s]", ratings.LEAST_SAFETY))
    sheet.chapter = "chapter_material"
    service = textbook.Service(textbook.dynamic_step(sheet, request), sheet.known("service_factor"), strands)
    return Loading(pull, service, textbook.hinge_area_step(sheet, links), is_binding=False)


def _unrated(sheet: Worksheet, laid: Laid) -> None:
    sheet.results["rating_source"] = "none"
    sheet.warnings.append(
        Message("strength_only" if laid.links.breaking_load else "geometry_only", chain=laid.links.chain.name)
    )
    if laid.links.breaking_load:
        _safety(sheet, laid, _LEAST_TEXTBOOK_SAFETY)


def _safety(sheet: Worksheet, laid: Laid, least: float | None, note: str | None = None) -> None:
    safety = forces.safety_step(sheet, laid.request, laid.links, laid.teeth, laid.span, laid.pull, note)
    sheet.check("safety_factor", safety, "≥", least and symbol("[s]", least))


# Each returns what presses on the teeth, where their stress can be worked out.
METHODS: dict[str, Callable[[Worksheet, Laid], Loading | None]] = {
    "textbook": _roller,
    "silent": _silent,
    "catalogue": _catalogue,
    "unrated": _unrated,
}


def method_for(chain: Chain, strands: int, asked: str | None) -> str:
    """The one that is asked for if it rates the chain; else the textbook's for its own chains, then the catalogue's."""
    if chain.form.family == "pulling":
        raise InputError("conveyor_chain", chain=chain.name)
    in_textbook = tables.covers(chain, strands)
    in_catalogue = ratings.is_listed(chain) and strands <= len(chain.breaking_load)
    if asked == "catalogue" and in_textbook and not in_catalogue:
        raise InputError("no_catalogue_rating", chain=chain.name)
    if in_textbook and (asked == "textbook" or not in_catalogue):
        return "silent" if tables.is_silent(chain) else "textbook"
    return "catalogue" if in_catalogue else "unrated"
