"""The textbooks' rating of a chain (Trịnh Chất and Lê Văn Uyển; Nguyễn Hữu Lộc): power, speed, wear and impacts."""

from typing import NamedTuple

from sprocketgen.design.chain import tables
from sprocketgen.design.chain.geometry import Links, Span, Teeth
from sprocketgen.design.chain.request import ChainRequest
from sprocketgen.design.duty import Given
from sprocketgen.design.tables import first_at_or_above, interpolated
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import Term, number, symbol
from sprocketgen.words import Message

_TABLE_TEETH = 25  # for which the power table is printed


class Service(NamedTuple):
    """The factors for the load alone, for the whole service, and for the strands."""

    dynamic: float
    whole: float
    strands: float


def dynamic_step(sheet: Worksheet, request: ChainRequest) -> Term:
    """kđ, for the load alone."""
    load = request.textbook_load
    note = Message("load_for_engine", load=Message(f"load_{load}")) if load != request.load else f"load_{load}"
    return sheet.step("dynamic_factor", "kđ", tables.factors()["load"][load], note=note)


def service_step(sheet: Worksheet, request: ChainRequest, links: Links, span: Span) -> Service:
    """k = kđ·ka·k0·kđc·kb·kc."""
    sheet.chapter, factors = "chapter_service", tables.factors()

    def by_choice(key: str, name: str, table: str, choice: str) -> Term:
        return sheet.step(key, name, factors[table][choice], note=f"{table}_{choice}")

    dynamic = dynamic_step(sheet, request)
    if request.service_factor:
        whole = sheet.step("service_factor", "k", request.service_factor, note="pinned")
    else:
        pitches = span.aimed_at / links.pitch
        note = Message("distance_in_pitches", value=round(pitches, 1))
        product = (
            dynamic
            * sheet.step("distance_factor", "ka", interpolated(factors["distance"], pitches), note=note)
            * sheet.step("incline_factor", "k0", 1.25 if request.incline > 60 else 1.0, note="k0_rule")
            * by_choice("adjustment_factor", "kđc", "adjustment", request.adjustment)
            * by_choice("lubrication_factor", "kb", "lubrication", request.lubrication or "untold")
            * sheet.step("shift_factor", "kc", factors["shifts"][request.duty.shifts - 1])
        )
        whole = sheet.step("service_factor", "k", product)
    strands = sheet.step(
        "strand_factor",
        "kx",
        factors["strands"][int(links.strands) - 1],
        note=Message("for_strands", count=int(links.strands)),
    )
    return Service(dynamic, whole, strands)


def _design_power(
    sheet: Worksheet, request: ChainRequest, given: Given, teeth: Teeth, service: Service, above_table: str
) -> tuple[Term, float | None]:
    """Pt = P·k·(25/z1)·(n01/n1)/kx, in kW, and the table's column n01. Above the table no column applies."""
    sheet.chapter, speeds, pinned = "chapter_rating", tables.rating_speeds(), request.rating_speed
    column, power = first_at_or_above(speeds, speeds, teeth.n1), given.power * service.whole * (_TABLE_TEETH / teeth.z1)
    if column is None:
        return sheet.step("design_power", "Pt", power / service.strands, "kW", above_table), None
    if pinned and pinned < column:
        sheet.warnings.append(Message("low_rating_column", value=pinned, speed=round(teeth.n1, 1)))
    column = sheet.step("rating_speed", "n01", pinned or column, "rpm", "pinned" if pinned else "n01_rule")
    return sheet.step("design_power", "Pt", power * (column / teeth.n1) / service.strands, "kW"), column


def roller_power_step(
    sheet: Worksheet, request: ChainRequest, given: Given, links: Links, teeth: Teeth, service: Service
) -> None:
    """The design power against the table's."""
    power, column = _design_power(sheet, request, given, teeth, service, "pressure_rates_alone")
    sheet.chapter = "chapter_chain"
    if not tables.power_row(links.chain):
        sheet.warnings.append(Message("no_power_row", chain=links.chain.name))
    elif column:
        if allowed := tables.allowed_power(links.chain, column):
            allowed = sheet.step("allowed_power", "[P]", allowed, "kW", "power_table")
        sheet.check("rated_power", power, "≤", allowed, "kW")


def silent_power_step(
    sheet: Worksheet, request: ChainRequest, given: Given, links: Links, teeth: Teeth, service: Service
) -> None:
    """The design power against the table's, which is for 10 mm of width."""
    power, column = _design_power(sheet, request, given, teeth, service, "silent_above_table")
    sheet.chapter = "chapter_chain"
    if allowed := tables.allowed_power(links.chain, column or tables.rating_speeds()[-1]):
        per_width = sheet.step("allowed_power_per_width", "[P10]", allowed, "kW", "silent_width_inferred")
        sheet.step("least_width", "bmin", 10 * power / per_width, "mm")
        allowed = sheet.step("allowed_power", "[P]", per_width * symbol("b", links.chain.sizes["width"]) / 10, "kW")
    sheet.check("rated_power", power, "≤", allowed, "kW")


def speed_step(sheet: Worksheet, links: Links, teeth: Teeth) -> None:
    """The small wheel's speed against the limit for the pitch."""
    note = "figure_inferred" if tables.speed_limit_is_inferred(links.chain) else "speed_table"
    limit = sheet.step("highest_speed", "[n1]", tables.speed_limit(links.chain, teeth.z1), "rpm", note)
    sheet.check("speed_limit", teeth.n1, "≤", limit, "rpm")


def hinge_area_step(sheet: Worksheet, links: Links) -> Term:
    """Pin diameter times bush length, or 0.28p² where those are unknown; in mm²."""
    sizes = links.chain.sizes
    if "pin" in sizes and "bush_length" in sizes:
        return sheet.step("hinge_area", "S", number(sizes["pin"]) * sizes["bush_length"], "mm²", "pin_by_bush")
    return sheet.step("hinge_area", "S", 0.28 * links.pitch**2, "mm²")


def pressure_step(sheet: Worksheet, links: Links, teeth: Teeth, service: Service, pull: float, area: float) -> None:
    """The hinge pressure, k·Ft/(S·kx), against the table's."""
    pressure = sheet.step("hinge_pressure", "ph", service.whole * pull / (area * service.strands), "MPa")
    allowed = tables.allowed_pressure(links.chain, teeth.n1)
    sheet.check("hinge_pressure", pressure, "≤", allowed and symbol("[p]", allowed), "MPa")


def impacts_step(sheet: Worksheet, links: Links, teeth: Teeth, span: Span) -> None:
    """Each link's impacts a second, z1·n1/(15X) on two wheels, against the table's."""
    passing = teeth.z1 * teeth.n1
    rate = passing / (15 * span.links) if span.wheels == 2 else span.wheels * passing / (30 * span.links)
    sheet.check(
        "impacts",
        sheet.step("impacts", "i", rate, "1/s"),
        "≤",
        symbol("[i]", tables.allowed_impacts(links.chain)),
        "1/s",
    )
