"""The textbooks' rating of a chain (Trịnh Chất and Lê Văn Uyển; Nguyễn Hữu Lộc): power, speed, wear and impacts."""

from typing import NamedTuple

from sprocketgen.design.chain import tables
from sprocketgen.design.chain.fitting import UPRIGHT
from sprocketgen.design.chain.geometry import Links, Span, Teeth
from sprocketgen.design.chain.request import ChainRequest
from sprocketgen.design.duty import DutyTerms
from sprocketgen.design.tables import first_at_or_above, interpolated
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import Term, number, symbol
from sprocketgen.words import Message

_TABLE_TEETH = 25  # for which the power table is printed
_TABLE_WIDTH = 10  # mm of silent chain, for which its power table is inferred to be printed


class Service(NamedTuple):
    """The factors that a chain is rated with."""

    dynamic: float  # kđ, for the load alone
    whole: float  # k, for all the conditions of service
    strands: float  # kx


def dynamic_step(sheet: Worksheet, request: ChainRequest) -> Term:
    """Writes down kđ, the factor for the load alone."""
    load = request.textbook_load
    note = Message(f"load_{load}")
    if load != request.load:
        note = Message("load_for_engine", load=note)
    return sheet.step("dynamic_factor", "kđ", tables.factors()["load"][load], note=note)


def service_step(sheet: Worksheet, request: ChainRequest, links: Links, span: Span) -> Service:
    """Writes down the load factor, the service factor and the strand factor."""
    sheet.chapter = "chapter_service"
    dynamic = dynamic_step(sheet, request)
    if request.service_factor:
        whole = sheet.step("service_factor", "k", request.service_factor, note="pinned")
    else:
        whole = _service_factor_step(sheet, request, dynamic, pitches=span.aimed_at / links.pitch)
    strands = int(links.strands)
    note = Message("for_strands", count=strands)
    strand_factor = sheet.step("strand_factor", "kx", tables.factors()["strands"][strands - 1], note=note)
    return Service(dynamic, whole, strand_factor)


def _service_factor_step(sheet: Worksheet, request: ChainRequest, dynamic: Term, pitches: float) -> Term:
    """Works out k = kđ·ka·k0·kđc·kb·kc, for a centre distance of so many pitches."""
    factors = tables.factors()

    def step_by_choice(key: str, name: str, table: str, choice: str) -> Term:
        return sheet.step(key, name, factors[table][choice], note=f"{table}_{choice}")

    note = Message("distance_in_pitches", value=round(pitches, 1))
    distance = sheet.step("distance_factor", "ka", interpolated(factors["distance"], pitches), note=note)
    incline = sheet.step("incline_factor", "k0", 1.25 if request.incline > UPRIGHT else 1.0, note="k0_rule")
    adjustment = step_by_choice("adjustment_factor", "kđc", "adjustment", request.adjustment)
    lubrication = step_by_choice("lubrication_factor", "kb", "lubrication", request.lubrication or "untold")
    shifts = sheet.step("shift_factor", "kc", factors["shifts"][request.duty.shifts - 1])
    return sheet.step("service_factor", "k", dynamic * distance * incline * adjustment * lubrication * shifts)


def _design_power_step(
    sheet: Worksheet, request: ChainRequest, terms: DutyTerms, teeth: Teeth, service: Service, note_above_table: str
) -> tuple[Term, float | None]:
    """Works out Pt = P·k·(25/z1)·(n01/n1)/kx. Returns it in kW, and the power table's column n01 in rpm.

    Above the table no column applies: n01 is None, and Pt has no factor for the speed.
    """
    sheet.chapter = "chapter_rating"
    power = terms.power * service.whole * (_TABLE_TEETH / teeth.z1)
    speeds = tables.rating_speeds()
    usual_column = first_at_or_above(speeds, speeds, teeth.n1)
    if usual_column is None:
        return sheet.step("design_power", "Pt", power / service.strands, "kW", note_above_table), None
    pinned = request.rating_speed
    if pinned and pinned < usual_column:
        sheet.warnings.append(Message("low_rating_column", value=pinned, speed=round(teeth.n1, 1)))
    column = sheet.step("rating_speed", "n01", pinned or usual_column, "rpm", "pinned" if pinned else "n01_rule")
    return sheet.step("design_power", "Pt", power * (column / teeth.n1) / service.strands, "kW"), column


def roller_power_step(
    sheet: Worksheet, request: ChainRequest, terms: DutyTerms, links: Links, teeth: Teeth, service: Service
) -> None:
    """Checks the design power against the table's, unless the table lacks the chain or ends below its speed."""
    power, column = _design_power_step(sheet, request, terms, teeth, service, "pressure_rates_alone")
    sheet.chapter = "chapter_chain"
    if not tables.power_row(links.chain):
        sheet.warnings.append(Message("no_power_row", chain=links.chain.name))
        return
    if column is None:
        return
    allowed = tables.allowed_power(links.chain, column)
    if allowed:
        allowed = sheet.step("allowed_power", "[P]", allowed, "kW", "power_table")
    sheet.check("rated_power", power, "≤", allowed, "kW")


def silent_power_step(
    sheet: Worksheet, request: ChainRequest, terms: DutyTerms, links: Links, teeth: Teeth, service: Service
) -> None:
    """Checks the design power against the table's, scaled to the chain's width. Its last column holds above it."""
    power, column = _design_power_step(sheet, request, terms, teeth, service, "silent_above_table")
    sheet.chapter = "chapter_chain"
    printed = tables.allowed_power(links.chain, column or tables.rating_speeds()[-1])
    allowed = None
    if printed:
        per_width = sheet.step("allowed_power_per_width", "[P10]", printed, "kW", "silent_width_inferred")
        sheet.step("least_width", "bmin", _TABLE_WIDTH * power / per_width, "mm")
        width = symbol("b", links.chain.sizes["width"])
        allowed = sheet.step("allowed_power", "[P]", per_width * width / _TABLE_WIDTH, "kW")
    sheet.check("rated_power", power, "≤", allowed, "kW")


def speed_step(sheet: Worksheet, links: Links, teeth: Teeth) -> None:
    """Checks the small wheel's speed against the limit for the pitch."""
    note = "figure_inferred" if tables.speed_limit_is_inferred(links.chain) else "speed_table"
    limit = sheet.step("highest_speed", "[n1]", tables.speed_limit(links.chain, teeth.z1), "rpm", note)
    sheet.check("speed_limit", teeth.n1, "≤", limit, "rpm")


def hinge_area_step(sheet: Worksheet, links: Links) -> Term:
    """Works out one strand's hinge area in mm²: pin diameter times bush length, or 0.28p² where those are unknown."""
    sizes = links.chain.sizes
    if "pin" in sizes and "bush_length" in sizes:
        return sheet.step("hinge_area", "A", number(sizes["pin"]) * sizes["bush_length"], "mm²", "pin_by_bush")
    return sheet.step("hinge_area", "A", 0.28 * links.pitch**2, "mm²")


def pressure_step(sheet: Worksheet, links: Links, teeth: Teeth, service: Service, pull: float, area: float) -> None:
    """Checks the hinge pressure, k·Ft/(A·kx), against the table's."""
    pressure = sheet.step("hinge_pressure", "ph", service.whole * pull / (area * service.strands), "MPa")
    allowed = tables.allowed_pressure(links.chain, teeth.n1)
    limit = None if allowed is None else symbol("[p]", allowed)
    sheet.check("hinge_pressure", pressure, "≤", limit, "MPa")


def impacts_step(sheet: Worksheet, links: Links, teeth: Teeth, span: Span) -> None:
    """Checks each link's impacts a second, which are z1·n1/(15X) on two wheels, against the table's."""
    impacts = sheet.step("impacts", "i", _impacts_a_second(teeth, span), "1/s")
    sheet.check("impacts", impacts, "≤", symbol("[i]", tables.allowed_impacts(links.chain)), "1/s")


def _impacts_a_second(teeth: Teeth, span: Span) -> float:
    links_a_minute = teeth.z1 * teeth.n1
    if span.wheels == 2:  # the same figure, in the form that the textbooks print
        return links_a_minute / (15 * span.links)
    return span.wheels * links_a_minute / (30 * span.links)
