"""Works one chain, with one strand count and one pair of wheels, through a method."""

from functools import partial

from sprocketgen.catalog.chain import Chain
from sprocketgen.design.chain import fitting, forces, geometry, materials, tables
from sprocketgen.design.chain.geometry import Counts
from sprocketgen.design.chain.methods import LOAD_CHECKS, METHODS, Laid
from sprocketgen.design.chain.request import LOADS, ChainRequest
from sprocketgen.design.chain.wheels import maker, station_of
from sprocketgen.design.drive import Drive, Kinds, WheelSpec
from sprocketgen.design.route import pair_plan
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.words import Message

_SUMMARY = (
    *("pitch", "strands", "z1", "z2", "links", "centre_distance", "chain_speed"),
    *("design_power", "drive_rating", "shaft_load"),
)


def chain_drive(
    request: ChainRequest, chain: Chain, strands: int, counts: Counts, method: str, kinds: Kinds | None = None
) -> Drive:
    """`kinds` replaces the request's materials."""
    request = request._replace(kinds=kinds or request.kinds)
    sheet = Worksheet(method, "chain", "chain_pair")
    given = request.duty.record(sheet)
    sheet.step("incline", "θ", request.incline, "°")
    type_step(sheet, chain, method)
    links = geometry.chain_step(sheet, chain, strands)
    teeth = geometry.teeth_step(sheet, request, given, links, counts)
    span = geometry.distance_step(sheet, request, links.pitch, teeth)
    pull = forces.pull_step(sheet, given, teeth)
    loading = METHODS[method](sheet, Laid(request, given, links, teeth, span, pull))
    forces.forces_step(sheet, request, links, teeth, span, pull)
    chosen = materials.materials_step(sheet, request, links, teeth, loading) if loading else (None, None)
    fitting.fitting_step(sheet, request, links, teeth, span)
    if counts.fewest <= counts.z1 < 15 and method != "textbook":
        sheet.warnings.append(Message("few_teeth", teeth=counts.z1))
    wheels = tuple(
        WheelSpec(float(diameter), maker(chain, strands, count), sheet.known(f"torque{index}"), material)
        for index, diameter, count, material in zip((1, 2), (teeth.d1, teeth.d2), counts[:2], chosen, strict=True)
    )
    stations = [station_of(chain, count) for count in counts[:2]]
    driver, take_up = int(request.duty.raises_speed), float(sheet.results["take_up"])
    return Drive(
        "chain",
        f"{chain.designation(strands)}, z {counts.z1}/{counts.z2}",
        sheet,
        wheels,
        request.incline,
        _SUMMARY,
        LOAD_CHECKS,
        partial(chain_drive, request, chain, strands, counts, method),
        LOADS.index(request.textbook_load),
        fitting.to_order(sheet, links, int(span.links)),
        float(links.breaking_load),
        partial(
            pair_plan, stations, float(span.distance), request.incline, driver, take_up, chain, strands, int(span.links)
        ),
    )


def type_step(sheet: Worksheet, chain: Chain, method: str, is_rated: bool = True) -> None:
    """The type of chain and why, and how it is rated."""
    sheet.chapter = "chapter_type"
    sheet.results["method"] = "textbook" if method == "silent" else method
    sheet.remark(
        Message("type_silent" if tables.is_silent(chain) else "type_bush" if "bush" in chain.sizes else "type_roller")
    )
    if is_rated:
        sheet.remark(Message(f"chain_by_{sheet.results['method']}"))
