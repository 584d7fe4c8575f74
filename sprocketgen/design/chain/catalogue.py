"""The catalogue rating of a chain, step by step: power × service factor ≤ rating × strand factor."""

from sprocketgen.catalog.chain import Chain
from sprocketgen.design.chain import ratings
from sprocketgen.design.chain.geometry import Links, Span, Teeth
from sprocketgen.design.chain.request import ChainRequest
from sprocketgen.design.duty import KW_PER_HP, Given
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import least
from sprocketgen.reading import INCH
from sprocketgen.words import Message

OFFSET_LINK = 0.65  # of the load that the plates allow


def service_factor(request: ChainRequest, chain: Chain) -> float:
    """By the load and the prime mover, unless it is pinned."""
    by_mover = ratings.table()["service"][ratings.figures_of(chain).get("rating", "ansi")]
    return request.service_factor or float(by_mover[request.duty.prime_mover][request.load])


def capacity(request: ChainRequest, chain: Chain, teeth: int, rpm: float) -> float:
    """The kW of duty that one strand can take."""
    speed = teeth * chain.pitch * rpm / 60_000
    slow = ratings.speed_factor(speed)
    by_load = ratings.allowable_load(chain) * speed / 1000 / slow if slow else 0.0
    return max(ratings.kilowatts(chain, teeth, rpm, request.edition), by_load) / service_factor(request, chain)


def rating_step(
    sheet: Worksheet, request: ChainRequest, given: Given, links: Links, teeth: Teeth, span: Span, pull: float
) -> float:
    """Returns the strand factor. A slow chain that its power rating does not cover is held to its allowable load."""
    sheet.chapter, chain = "chapter_service", links.chain
    rating = ratings.figures_of(chain).get("rating", "")
    reason = Message(f"service_{rating or 'ansi'}", load=Message(f"load_{request.load}"))
    service = sheet.step(
        "service_factor", "k", service_factor(request, chain), note="pinned" if request.service_factor else reason
    )
    count = int(links.strands)
    strands = sheet.step(
        "strand_factor", "kx", ratings.table()["strands"][count - 1], note=Message("for_strands", count=count)
    )
    sheet.chapter = "chapter_rating"
    power = sheet.step("design_power", "Pt", given.power * service, "kW")
    sheet.chapter = "chapter_chain"
    rated = (
        sheet.step("drive_rating", "[P]", _strand_step(sheet, request, links, teeth, span) * strands, "kW")
        if rating
        else 0.0
    )
    slow, allowable = ratings.speed_factor(teeth.speed), ratings.allowable_load(chain)
    holds_slowly = slow and allowable and not span.is_odd and pull * service * slow <= allowable * strands
    if slow and (not rating or (power > rated and holds_slowly)):
        factor = sheet.step("slow_factor", "kv", slow)
        load = sheet.step("design_pull", "Ftt", pull * service * factor / 1000, "kN")
        one = sheet.step("strand_load", "[F1]", allowable / 1000 * (OFFSET_LINK if span.is_odd else 1), "kN")
        sheet.check("allowable_load", load, "≤", sheet.step("allowable_load", "[F]", one * strands, "kN"), "kN")
        sheet.results["rating_source"] = "allowable_load"
        sheet.warnings.append(Message("rated_by_allowable_load"))
    else:
        sheet.check("rated_power", power, "≤", rated if rating else None, "kW")
    if ratings.galls_early(chain, teeth.n1, teeth.speed):
        sheet.warnings.append(Message("may_gall"))
    return strands


def _strand_step(sheet: Worksheet, request: ChainRequest, links: Links, teeth: Teeth, span: Span) -> float:
    figures = ratings.figures_of(links.chain)
    if is_estimate := figures["rating"] == "iso":
        area = sheet.step("plate_area", "Ai", ratings.plate_area(links.chain), "mm²")
        limits, unit, source = ratings.iso_limits(area, teeth.z1, teeth.n1, links.pitch), "kW", "iso_estimate"
        sheet.warnings.append(Message("rating_iso_estimate"))
    else:
        inches = sheet.step("pitch_in_inches", "pin", links.pitch / INCH, "in")
        limits = ratings.ansi_limits(figures, teeth.z1, teeth.n1, inches, request.edition)
        unit, source = "hp", f"ansi_{request.edition}"
    sheet.results["rating_source"] = source
    plate = sheet.step(
        "plate_limit",
        "P1",
        limits.plate * OFFSET_LINK if span.is_odd else limits.plate,
        unit,
        "offset_link" if span.is_odd else None,
    )
    worked = [plate, sheet.step("impact_limit", "P2", limits.impact, unit)]
    if limits.galling is not None:
        worked.append(sheet.step("galling_limit", "P3", limits.galling, unit))
    lowest = least(*worked) if is_estimate else KW_PER_HP * least(*worked)
    return sheet.step("strand_rating", "[P1]", lowest if lowest > 0 else 0.0, "kW", f"rating_{source}")
