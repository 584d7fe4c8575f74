"""Works one chain, with one strand count and one pair of wheels, through a method."""

from collections.abc import Callable, Iterator
from functools import partial

from sprocketgen.catalog.chain import Chain
from sprocketgen.design.chain import distance, fitting, forces, geometry, materials, ratings, tables
from sprocketgen.design.chain.geometry import Counts
from sprocketgen.design.chain.methods import LOAD_CHECKS, METHODS, ChainMethod, Laid
from sprocketgen.design.chain.request import LOADS, ChainRequest
from sprocketgen.design.chain.teeth import FEW_TEETH
from sprocketgen.design.chain.wheels import maker, station_of
from sprocketgen.design.drive import Drive, Kinds, WheelSpec
from sprocketgen.design.route import Plan, pair_plan
from sprocketgen.design.shafts import on_their_shafts
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.words import Message

_SUMMARY = (
    "pitch",
    "strands",
    "z1",
    "z2",
    "links",
    "centre_distance",
    "chain_speed",
    "design_power",
    "drive_rating",
    "greatest_pull",
    "shaft_load",
)


def chain_drive(
    request: ChainRequest, chain: Chain, strands: int, counts: Counts, method: ChainMethod, kinds: Kinds | None = None
) -> Drive:
    """Works every step of one drive. `kinds` replaces the request's kinds of material."""
    if kinds:
        request = request._replace(kinds=kinds)
    sheet = Worksheet(method.value, "chain", "chain_pair")
    laid = _lay_chain(sheet, request, chain, strands, counts, method)
    _, _, links, teeth, span, pull = laid
    loading = METHODS[method](sheet, laid)
    forces.forces_step(sheet, request, links, teeth, span, pull)
    material1, material2 = materials.materials_step(sheet, request, links, teeth, loading) if loading else (None, None)
    fitting.fitting_step(sheet, request, links, teeth, span)
    if counts.fewest <= counts.z1 < FEW_TEETH and method in (ChainMethod.CATALOGUE, ChainMethod.UNRATED):
        sheet.warnings.append(Message("few_teeth", teeth=counts.z1))

    small = WheelSpec(float(teeth.d1), maker(chain, strands, counts.z1), sheet.known("torque1"), material1)
    large = WheelSpec(float(teeth.d2), maker(chain, strands, counts.z2), sheet.known("torque2"), material2)
    plan = _planner(laid, take_up=float(sheet.results["take_up"]))
    return Drive(
        kind="chain",
        name=f"{chain.designation(strands)}, z {counts.z1}/{counts.z2}",
        sheet=sheet,
        wheels=on_their_shafts(small, large, request.duty, is_vehicle=method == ChainMethod.STRENGTH),
        incline=request.incline,
        summary_keys=(*request.duty.outcome_keys, *_SUMMARY),
        load_checks=LOAD_CHECKS,
        rework=partial(chain_drive, request, chain, strands, counts, method),
        shock=LOADS.index(request.textbook_load),
        to_order=fitting.to_order(sheet, links, int(span.links)),
        strength=float(links.breaking_load),
        next_sizes=partial(_next_sizes, request, chain, strands, counts, method),
        plan=plan,
    )


def _next_sizes(
    request: ChainRequest, chain: Chain, strands: int, counts: Counts, method: ChainMethod
) -> Iterator[Drive]:
    """Yields the drive on the same teeth with the next larger chains, and then with one strand more."""
    request = request._replace(links=None, breaking_load=None)
    for larger in ratings.next_sizes(chain, strands):
        if method not in (ChainMethod.TEXTBOOK, ChainMethod.SILENT) or tables.covers(larger, strands):
            yield chain_drive(request, larger, strands, counts, method)
    if strands < min(tables.rated_strands(chain), tables.LISTED_STRANDS):
        yield chain_drive(request, chain, strands + 1, counts, method)


def _lay_chain(
    sheet: Worksheet, request: ChainRequest, chain: Chain, strands: int, counts: Counts, method: ChainMethod
) -> Laid:
    """Works the steps that come before the rating: the duty, the chain, the teeth, the links and the pull."""
    terms = request.duty.record(sheet)
    sheet.remark(Message("load_is", load=Message(f"load_{request.load}")))
    sheet.step("incline", "θ", request.incline, "°")
    type_step(sheet, chain, method)
    links = geometry.chain_step(sheet, chain, strands)
    teeth = geometry.teeth_step(sheet, request, terms, links, counts)
    span = distance.distance_step(sheet, request, links.pitch, teeth)
    pull = forces.pull_step(sheet, terms, teeth)
    return Laid(request, terms, links, teeth, span, pull)


def _planner(laid: Laid, take_up: float) -> Callable[[], Plan]:
    """Returns a function that places the drive in space, which only its sheet and its assembly need."""
    chain = laid.links.chain
    return partial(
        pair_plan,
        [station_of(chain, int(laid.teeth.z1)), station_of(chain, int(laid.teeth.z2))],
        distance=float(laid.span.distance),
        incline=laid.request.incline,
        driver=1 if laid.request.duty.raises_speed else 0,
        take_up=take_up,
        runs_on=chain,
        count=int(laid.links.strands),
        links=int(laid.span.links),
    )


def type_step(sheet: Worksheet, chain: Chain, method: str, is_rated: bool = True) -> None:
    """Says which type of chain is chosen and why, and how it is rated."""
    sheet.chapter = "chapter_type"
    source = ChainMethod.TEXTBOOK if method == ChainMethod.SILENT else method
    sheet.results["method"] = str(source)
    if tables.is_silent(chain):
        sheet.remark(Message("type_silent"))
    elif "bush" in chain.sizes:
        sheet.remark(Message("type_bush"))
    else:
        sheet.remark(Message("type_roller"))
    if is_rated:
        sheet.remark(Message(f"chain_by_{source}"))
