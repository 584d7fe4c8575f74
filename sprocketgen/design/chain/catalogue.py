"""The catalogue rating of a chain, step by step: power × service factor ≤ rating × strand factor."""

from typing import NamedTuple

from sprocketgen.catalog.chain import Chain
from sprocketgen.design.chain import ratings
from sprocketgen.design.chain.geometry import Links, Span, Teeth, chain_speed
from sprocketgen.design.chain.request import ChainRequest
from sprocketgen.design.duty import KW_PER_HP, DutyTerms
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import Term, least
from sprocketgen.reading import INCH
from sprocketgen.words import Message

OFFSET_LINK = 0.65  # the share of the plates' load that a chain with an offset link is allowed


def service_factor(request: ChainRequest, chain: Chain) -> float:
    """Returns the service factor for the load and the prime mover, unless it is pinned."""
    by_mover = ratings.table()["service"][_service_table(chain)]
    return request.service_factor or float(by_mover[request.duty.prime_mover][request.load])


def _service_table(chain: Chain) -> str:
    """Returns the standard whose service factors apply. A chain with no power rating takes ANSI's."""
    return ratings.figures_of(chain).rating or "ansi"


class Capacity(NamedTuple):
    """The kW of duty that one strand can take."""

    by_power: float  # by its power rating
    by_load: float  # by its allowable load; 0 unless it is slow


def capacity(request: ChainRequest, chain: Chain, teeth: int, rpm: float) -> Capacity:
    """Returns what one strand can take on a small wheel of so many teeth and rpm."""
    by_power = ratings.kilowatts(chain, teeth, rpm, request.edition)
    speed = chain_speed(teeth, chain.pitch, rpm)
    slow_factor = ratings.speed_factor(speed)
    by_load = ratings.allowable_load(chain) * speed / 1000 / slow_factor if slow_factor else 0.0
    service = service_factor(request, chain)
    return Capacity(by_power / service, by_load / service)


def rating_step(
    sheet: Worksheet, request: ChainRequest, terms: DutyTerms, links: Links, teeth: Teeth, span: Span, pull: float
) -> float:
    """Checks the chain against its rating, and returns the strand factor.

    A slow chain that its power rating does not cover is held to its allowable load.
    """
    chain = links.chain
    service, strand_factor = _factors_step(sheet, request, links)
    sheet.chapter = "chapter_rating"
    power = sheet.step("design_power", "Pt", terms.power * service, "kW")

    sheet.chapter = "chapter_chain"
    rated_power = None
    if ratings.figures_of(chain).rating:
        strand_rating = _strand_rating_step(sheet, request, links, teeth, span)
        rated_power = sheet.step("drive_rating", "[P]", strand_rating * strand_factor, "kW")

    service_pull = pull * service

    def goes_by_load(slow_factor: float) -> bool:
        if rated_power is None:
            return True
        if power <= rated_power or span.is_odd:
            return False
        return service_pull * slow_factor <= ratings.allowable_load(chain) * strand_factor

    slow_factor = ratings.speed_factor(teeth.speed)
    if slow_factor and goes_by_load(slow_factor):
        _allowable_load_step(sheet, chain, span, service_pull, slow_factor, strand_factor)
    else:
        sheet.check("rated_power", power, "≤", rated_power, "kW")
        if slow_factor and ratings.allowable_load(chain):
            by_load = Worksheet()
            _allowable_load_step(by_load, chain, span, service_pull, slow_factor, strand_factor)
            sheet.keep_for_programs(by_load)
    if ratings.galls_early(chain, teeth.n1, teeth.speed):
        sheet.warnings.append(Message("may_gall"))
    return strand_factor


def _factors_step(sheet: Worksheet, request: ChainRequest, links: Links) -> tuple[Term, Term]:
    """Writes down the service factor and the strand factor, and returns them in that order."""
    sheet.chapter = "chapter_service"
    reason = Message(f"service_{_service_table(links.chain)}", load=Message(f"load_{request.load}"))
    note = "pinned" if request.service_factor else reason
    service = sheet.step("service_factor", "k", service_factor(request, links.chain), note=note)
    strands = int(links.strands)
    strand_note = Message("for_strands", count=strands)
    return service, sheet.step("strand_factor", "kx", ratings.strand_factor(strands), note=strand_note)


def _allowable_load_step(
    sheet: Worksheet, chain: Chain, span: Span, service_pull: float, slow_factor: float, strand_factor: float
) -> None:
    """Checks a slow chain against its allowable load. `service_pull` is the pull in N times the service factor."""
    factor = sheet.step("slow_factor", "kv", slow_factor)
    design_pull = sheet.step("design_pull", "Ftt", service_pull * factor / 1000, "kN")
    kilonewtons = ratings.allowable_load(chain) / 1000
    if span.is_odd:
        kilonewtons *= OFFSET_LINK
    strand_load = sheet.step("strand_load", "[F1]", kilonewtons, "kN")
    allowed = sheet.step("allowable_load", "[F]", strand_load * strand_factor, "kN")
    sheet.check("allowable_load", design_pull, "≤", allowed, "kN")
    sheet.results["rating_source"] = "allowable_load"
    sheet.warnings.append(Message("rated_by_allowable_load"))


def _strand_rating_step(sheet: Worksheet, request: ChainRequest, links: Links, teeth: Teeth, span: Span) -> Term:
    """Works out the power that one strand is rated at, in kW."""
    figures = ratings.figures_of(links.chain)
    source = "iso_estimate" if figures.rating == "iso" else f"ansi_{request.edition}"
    if figures.rating == "iso":
        area = sheet.step("plate_area", "Ai", ratings.plate_area(links.chain), "mm²")
        sheet.warnings.append(Message("rating_iso_estimate"))
        sheet.results["pitch_in_inches"] = links.chain.pitch / INCH
        sheet.results["rating_source"] = source
        limits = ratings.iso_limits(area, teeth.z1, teeth.n1, links.pitch)
        lowest = _limits_step(sheet, limits, "kW", span)
    else:
        inches = sheet.step("pitch_in_inches", "pin", links.pitch / INCH, "in")
        sheet.results["rating_source"] = source
        limits = ratings.ansi_limits(figures, teeth.z1, teeth.n1, inches, request.edition)
        lowest = KW_PER_HP * _limits_step(sheet, limits, "hp", span)
    return sheet.step("strand_rating", "[P1]", max(0.0, lowest), "kW", f"rating_{source}")


def _limits_step(sheet: Worksheet, limits: ratings.Limits, unit: str, span: Span) -> Term:
    """Writes down the limits on one strand's power, and returns the least of them."""
    if span.is_odd:
        plate = sheet.step("plate_limit", "P1", limits.plate * OFFSET_LINK, unit, "offset_link")
    else:
        plate = sheet.step("plate_limit", "P1", limits.plate, unit)
    impact = sheet.step("impact_limit", "P2", limits.impact, unit)
    if limits.galling is None:
        return least(plate, impact)
    galling = sheet.step("galling_limit", "P3", limits.galling, unit)
    return least(plate, impact, galling)
