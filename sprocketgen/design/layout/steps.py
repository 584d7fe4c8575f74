"""Works a layout's steps in their order, rates its chain, and gathers the results as a drive."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import NamedTuple

from sprocketgen.design.chain import fitting, geometry, materials, tables
from sprocketgen.design.chain.geometry import Links, Span, Teeth
from sprocketgen.design.chain.materials import Loading
from sprocketgen.design.chain.methods import LOAD_CHECKS, METHODS, Laid
from sprocketgen.design.chain.procedures import type_step
from sprocketgen.design.chain.request import LOADS, ChainRequest
from sprocketgen.design.chain.teeth import MOST_TEETH
from sprocketgen.design.chain.wheels import maker
from sprocketgen.design.drive import Drive, Kinds, WheelSpec
from sprocketgen.design.duty import Duty, DutyTerms
from sprocketgen.design.layout import loads
from sprocketgen.design.layout.faults import span_name
from sprocketgen.design.layout.idlers import idlers_step
from sprocketgen.design.layout.job import Job
from sprocketgen.design.layout.path import path_step
from sprocketgen.design.route import Plan
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import Term, symbol
from sprocketgen.options import layout as options
from sprocketgen.words import Message

_SUMMARY = (
    "pitch",
    "strands",
    "links_exact",
    "links",
    "chain_speed",
    "power",
    "design_power",
    "drive_rating",
    "greatest_pull",
    "take_up_left",
)


class _Diameters(NamedTuple):
    """One wheel's diameters in mm."""

    pitch: float
    tip: float


def worked(job: Job, kinds: Kinds) -> Drive:
    """Returns the layout as a drive, with every step on its worksheet. `kinds` are those of the wheels' materials."""
    sheet = Worksheet("layout", job.method, "chain")
    powers = loads.powers_step(sheet, job)
    is_rated = powers[0] > 0
    type_step(sheet, job.chain, job.method, is_rated)
    links = geometry.chain_step(sheet, job.chain, job.strands)
    teeth = _teeth_step(sheet, job)
    diameters = [_Diameters(*geometry.diameters_step(sheet, links, number, z)) for number, z in enumerate(teeth, 1)]
    link_count = path_step(sheet, job)
    speeds, torques = loads.speeds_step(sheet, job, links, teeth, powers)
    tensions: list[float] = []
    material_keys: list[str | None] = [None] * len(teeth)
    if is_rated:
        tensions = loads.tensions_step(sheet, job, links, powers)
        pair = _rated_pair(job, teeth, diameters, speeds, sheet.known("chain_speed"))
        loading = _rating_step(sheet, job, links, pair, link_count, powers[0])
        if loading:
            pulls = _pulls_on_teeth(job, powers, tensions, pair.speed)
            material_keys = _materials_step(sheet, job, links, pair, loading, pulls, kinds)
    _fitting_step(sheet, job, links, max(teeth))

    centrifugal = float(sheet.results.get("centrifugal_force", 0.0))
    shafts = loads.shafts_of(job, speeds, tensions, centrifugal)
    bearings_to_order = idlers_step(sheet, job, shafts) if is_rated else []
    return Drive(
        kind="layout",
        name=_drive_name(job),
        sheet=sheet,
        wheels=_wheel_specs(job, diameters, torques, material_keys),
        incline=0.0,
        summary_keys=_SUMMARY,
        load_checks=LOAD_CHECKS,
        rework=partial(worked, job),
        shock=LOADS.index(_request(job, power=0.0).textbook_load),
        to_order=(*fitting.to_order(sheet, links, job.placing.links), *bearings_to_order),
        next_sizes=partial(_with_more_strands, job, kinds),
        plan=partial(_plan, job),
        shafts=shafts,
    )


def _with_more_strands(job: Job, kinds: Kinds) -> Iterator[Drive]:
    """Yields the layout with one strand more, if its chain is rated so. A larger pitch would need another path."""
    if job.strands < min(tables.rated_strands(job.chain), tables.LISTED_STRANDS):
        yield worked(job._replace(strands=job.strands + 1), kinds)


def _teeth_step(sheet: Worksheet, job: Job) -> list[Term]:
    sheet.chapter = "chapter_teeth"
    teeth = [sheet.step(f"z{number}", f"z{number}", wheel.teeth) for number, wheel in enumerate(job.layout.wheels, 1)]
    sheet.check("most_teeth", max(teeth), "≤", MOST_TEETH)
    return teeth


def _rated_pair(
    job: Job, teeth: Sequence[Term], diameters: Sequence[_Diameters], speeds: Sequence[Term], chain_speed: Term
) -> Teeth:
    """Returns the smallest and the largest loaded wheel, as the pair that the chain is rated on."""
    small = job.threader.smallest
    large = max(job.threader.loaded, key=lambda index: teeth[index])
    d1, da1 = diameters[small]
    d2, da2 = diameters[large]
    return Teeth(teeth[small], teeth[large], speeds[small], chain_speed, d1, d2, da1, da2)


def _request(job: Job, power: float) -> ChainRequest:
    """Returns the layout's duty and service, as the rating methods take those of a drive on two wheels."""
    given = job.layout.given
    duty = Duty(
        power=power,
        speed=given[options.SPEED] or 0.0,
        ratio=1.0,
        shifts=given[options.SHIFTS],
        centre_distance=None,
        least_distance=None,
        most_distance=None,
        most_diameter=None,
        prime_mover=given[options.PRIME_MOVER],
    )
    return ChainRequest(
        duty=duty,
        load=given[options.LOAD],
        incline=0.0,
        adjustment=_adjustment(job),
        lubrication=given[options.LUBRICATION],
        service_factor=given[options.SERVICE_FACTOR],
    )


def _adjustment(job: Job) -> str:
    """Returns how the wear is taken up, as a choice of the `adjustment` option."""
    if job.threader.mover is None:
        return "fixed"
    return "movable" if job.threader.mover in job.threader.loaded else "idler"


def _rating_step(
    sheet: Worksheet, job: Job, links: Links, pair: Teeth, link_count: Term, power: float
) -> Loading | None:
    """Rates the chain at the smallest loaded wheel, with the whole power. Returns what presses on the teeth."""
    sheet.chapter = "chapter_chain"
    sheet.remark(Message("rated_at_wheel", wheel=job.threader.smallest + 1))
    pull = sheet.step("tangential_force", "Ft", 1000 * power / pair.speed, "N")
    terms = DutyTerms(power, pair.n1, 1.0)
    laid = Laid(_request(job, float(power)), terms, links, pair, _rated_span(job, link_count), pull)
    return METHODS[job.method](sheet, laid)


def _pulls_on_teeth(job: Job, powers: Sequence[float], tensions: Sequence[float], speed: float) -> list[float]:
    """Returns the pull in N on each wheel's teeth. An idler on a tight span bears that span's, and any other none."""
    pulls = []
    for index, power in enumerate(powers):
        if power:
            pulls.append(1000 * power / speed)
        elif job.threader.is_on_a_tight_span(index):
            pulls.append(symbol(f"F{index + 1}", tensions[index]))
        else:
            pulls.append(0.0)
    return pulls


def _materials_step(
    sheet: Worksheet, job: Job, links: Links, pair: Teeth, loading: Loading, pulls: Sequence[float], kinds: Kinds
) -> list[str | None]:
    """Returns the key of each wheel's material, or None where none is chosen. An idler's stress only warns."""
    impact = materials.impact_step(sheet, links, pair)
    load = _request(job, power=0.0).textbook_load
    material_keys: list[str | None] = []
    for index, (wheel, pull, kind) in enumerate(zip(job.layout.wheels, pulls, kinds, strict=True)):
        if not pull:
            material_keys.append(None)
            continue
        use = materials.Use(wheel.teeth, pair.speed, load, is_driven=index > 0)
        own_loading = loading if index == 0 else loading._replace(pull=pull)
        if index not in job.threader.loaded:
            own_loading = own_loading._replace(is_binding=False)
        material_keys.append(materials.wheel_step(sheet, index + 1, use, kind, own_loading, impact))
    return material_keys


def _rated_span(job: Job, link_count: Term) -> Span:
    # ka goes by how often a link comes round, which half the free chain tells as a centre distance would.
    half_free_chain = sum(span.length for span in job.placing.route.spans) / 2
    is_odd = job.placing.links % 2 == 1
    return Span(link_count, symbol("ln", job.slack_span_length), half_free_chain, is_odd, len(job.layout.wheels))


def _fitting_step(sheet: Worksheet, job: Job, links: Links, most_teeth: float) -> None:
    """Writes the fitter's chapter: the lubrication, the slack, and the wear with its take-up."""
    if "chain_speed" in sheet.results:
        fitting.lubrication_step(sheet, job.layout.given[options.LUBRICATION], links.pitch, sheet.known("chain_speed"))
    sheet.chapter = "chapter_fitting"
    route = job.placing.route
    note = Message("slack_span_is", span=span_name(route, job.slack_span))
    slack_span = sheet.step("span", "ln", job.slack_span_length, "mm", note)
    sheet.step("slack_movement", "f", sheet.known("slack") * slack_span / 100, "mm")
    fitting.wear_step(sheet, links, most_teeth, max(span.length for span in route.spans))
    mover = job.threader.mover
    worn = job.placing.when_worn
    if mover is None or worn is None:
        sheet.remark(Message("no_take_up"))
    else:
        sheet.remark(Message("mover_when_worn", wheel=mover + 1, x=round(worn.real, 1), y=round(worn.imag, 1)))


def _drive_name(job: Job) -> str:
    teeth = "/".join(str(wheel.teeth) for wheel in job.layout.wheels)
    return f"{job.chain.designation(job.strands)}, z {teeth}"


def _wheel_specs(
    job: Job, diameters: Sequence[_Diameters], torques: Sequence[float], material_keys: Sequence[str | None]
) -> tuple[WheelSpec, ...]:
    specs = []
    for wheel, diameter, torque, material in zip(job.layout.wheels, diameters, torques, material_keys, strict=True):
        make = maker(job.chain, job.strands, wheel.teeth)
        specs.append(WheelSpec(float(diameter.pitch), make, torque, material, wheel.settings))
    return tuple(specs)


def _plan(job: Job) -> Plan:
    mover = job.threader.mover
    return Plan(
        route=job.placing.route,
        driver=0,
        slack_span=job.slack_span,
        runs_on=job.chain,
        abreast=job.strands,
        links=job.placing.links,
        mover=mover,
        travel=None if mover is None else job.layout.wheels[mover].travel,
        when_worn=job.placing.when_worn,
        is_backward=job.threader.is_backward,
    )
