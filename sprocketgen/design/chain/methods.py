"""Each way of rating a chain whose teeth and length are settled, for drives on two wheels and on many."""

from collections.abc import Callable
from enum import StrEnum
from typing import NamedTuple

from sprocketgen.catalog.chain import Chain, ChainFamily
from sprocketgen.design.chain import catalogue, forces, ratings, strength, tables, textbook
from sprocketgen.design.chain.geometry import Links, Span, Teeth
from sprocketgen.design.chain.materials import Loading
from sprocketgen.design.chain.request import ChainRequest
from sprocketgen.design.duty import DutyTerms
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.errors import InputError
from sprocketgen.figures.formula import symbol
from sprocketgen.options.choices import Method
from sprocketgen.words import Message

LOAD_CHECKS = ("rated_power", "allowable_load", "speed_limit", "hinge_pressure", "impacts", "safety_factor")
_LEAST_TEXTBOOK_SAFETY = 7  # the lowest figure in the textbooks' table


class ChainMethod(StrEnum):
    """How a chain is rated."""

    TEXTBOOK = "textbook"  # the textbooks' method for roller chains
    SILENT = "silent"  # the textbooks' method for silent chains
    CATALOGUE = "catalogue"
    STRENGTH = "strength"  # by its pull, for a short life
    UNRATED = "unrated"  # nothing rates it, so only the textbooks' least safety factor is asked of it


class Laid(NamedTuple):
    """A chain on its wheels, ready to be rated."""

    request: ChainRequest
    terms: DutyTerms
    links: Links
    teeth: Teeth
    span: Span
    pull: float  # N


def _rate_roller_chain(sheet: Worksheet, laid: Laid) -> Loading:
    request, terms, links, teeth, span, pull = laid
    service = textbook.service_step(sheet, request, links, span)
    textbook.roller_power_step(sheet, request, terms, links, teeth, service)
    textbook.speed_step(sheet, links, teeth)
    sheet.chapter = "chapter_wear"
    area = textbook.hinge_area_step(sheet, links)
    textbook.pressure_step(sheet, links, teeth, service, pull, area)
    textbook.impacts_step(sheet, links, teeth, span)
    _check_safety(sheet, laid, tables.least_safety(links.chain, teeth.n1))
    return Loading(pull, service, area)


def _rate_silent_chain(sheet: Worksheet, laid: Laid) -> None:
    """Rates a silent chain. Its hinge area is not at hand, so its pressure and its wheels' stress are not checked."""
    request, terms, links, teeth, span, _ = laid
    service = textbook.service_step(sheet, request, links, span)
    textbook.silent_power_step(sheet, request, terms, links, teeth, service)
    textbook.speed_step(sheet, links, teeth)
    sheet.chapter = "chapter_wear"
    textbook.impacts_step(sheet, links, teeth, span)
    _check_safety(sheet, laid, tables.least_safety(links.chain, teeth.n1), "silent_safety")


def _rate_by_catalogue(sheet: Worksheet, laid: Laid) -> Loading:
    request, terms, links, teeth, span, pull = laid
    strand_factor = catalogue.rating_step(sheet, request, terms, links, teeth, span, pull)
    forces.safety_step(sheet, request, links, teeth, span, pull)
    # The service factor covers shock already, so it is the steady pull that is held to a sixth of the breaking load.
    steady_safety = sheet.step("steady_safety", "s0", links.breaking_load / pull)
    sheet.check("safety_factor", steady_safety, "≥", symbol("[s]", ratings.LEAST_SAFETY))
    sheet.chapter = "chapter_material"
    dynamic_factor = textbook.dynamic_step(sheet, request)
    service = textbook.Service(dynamic_factor, sheet.known("service_factor"), strand_factor)
    area = textbook.hinge_area_step(sheet, links)
    return Loading(pull, service, area, is_binding=False)


def _rate_for_a_short_life(sheet: Worksheet, laid: Laid) -> None:
    strength.strength_step(sheet, laid.request, laid.links, laid.teeth, laid.pull)


def _check_unrated_chain(sheet: Worksheet, laid: Laid) -> None:
    sheet.results["rating_source"] = "none"
    name = laid.links.chain.name
    if not laid.links.breaking_load:
        sheet.warnings.append(Message("geometry_only", chain=name))
        return
    sheet.warnings.append(Message("strength_only", chain=name))
    _check_safety(sheet, laid, _LEAST_TEXTBOOK_SAFETY)


def _check_safety(sheet: Worksheet, laid: Laid, least: float | None, note: str | None = None) -> None:
    safety = forces.safety_step(sheet, laid.request, laid.links, laid.teeth, laid.span, laid.pull, note)
    limit = None if least is None else symbol("[s]", least)
    sheet.check("safety_factor", safety, "≥", limit)


# Each returns what presses on the teeth, where their stress can be worked out.
METHODS: dict[str, Callable[[Worksheet, Laid], Loading | None]] = {
    ChainMethod.TEXTBOOK: _rate_roller_chain,
    ChainMethod.SILENT: _rate_silent_chain,
    ChainMethod.CATALOGUE: _rate_by_catalogue,
    ChainMethod.STRENGTH: _rate_for_a_short_life,
    ChainMethod.UNRATED: _check_unrated_chain,
}


def method_for(chain: Chain, strands: int, asked: str | None) -> ChainMethod:
    """Returns the method that was asked for if it rates the chain; else the catalogue's, and then the textbook's."""
    if chain.form.family == ChainFamily.PULLING:
        raise InputError("conveyor_chain", chain=chain.name)
    if asked == Method.STRENGTH:
        return ChainMethod.STRENGTH
    in_textbook = tables.covers(chain, strands)
    in_catalogue = ratings.is_listed(chain) and tables.for_strands(chain.breaking_load, strands) > 0
    if asked == Method.CATALOGUE and in_textbook and not in_catalogue:
        raise InputError("no_catalogue_rating", chain=chain.name)
    if in_textbook and (asked == Method.TEXTBOOK or not in_catalogue):
        return ChainMethod.SILENT if tables.is_silent(chain) else ChainMethod.TEXTBOOK
    return ChainMethod.CATALOGUE if in_catalogue else ChainMethod.UNRATED
