"""Chooses a TCVN 1789 chain and its head wheel for a conveyor. The method is ours: the standard has none."""

from collections.abc import Iterator, Mapping, Sequence
from functools import partial
from typing import NamedTuple

from sprocketgen import profiles
from sprocketgen.catalog import chains, data
from sprocketgen.catalog.chain import Chain, ChainFamily
from sprocketgen.catalog.chains import Catalog, CatalogFiles, load
from sprocketgen.design import merit
from sprocketgen.design.advice import Change, changes_that_work
from sprocketgen.design.chain import ratings
from sprocketgen.design.chain.wheels import maker
from sprocketgen.design.choice import Candidate, as_worked, choose, needs_a_change
from sprocketgen.design.drive import Design, Drive, Kinds, WheelSpec, made_by
from sprocketgen.design.merit import Traits
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.errors import InputError
from sprocketgen.figures.dimension import Dimension
from sprocketgen.figures.formula import Term, cos, of_degrees
from sprocketgen.options import conveyor as options
from sprocketgen.options.chain import OWN_CHAINS
from sprocketgen.options.command_line import words_for
from sprocketgen.options.record import Values, documented
from sprocketgen.reading import Number
from sprocketgen.reading.quantities import is_bare
from sprocketgen.words import Message

_USUAL_TEETH = 8
_PREFERRED_TEETH = (25, 20, 16, 13, 10, 8, 6, 4)  # tried in this order against a limit on diameter
_SHARE_OF_TWO_CHAINS = 0.6  # of the whole pull, that each takes
_DOUBTFUL_SPEED = 1.0  # m/min; a number up to this with no unit may well be m/s
_CHANGES = (
    Change("try_unpinned", leaves_out=[options.PULLING_CHAIN]),
    Change("try_more_room", leaves_out=[options.MAX_DIAMETER]),
    Change("try_two_chains", {options.CHAINS: 2}),
)
_SUMMARY = (
    "pitch",
    "teeth",
    "design_pull",
    "breaking_load",
    "wheel_speed",
    "power",
    "torque1",
    "d1",
    "speed_variation",
)


class _Loading(NamedTuple):
    """What a conveyor asks of its chains, as symbols on the worksheet."""

    pull: Term  # kN, on all its chains together
    speed: Term  # m/min
    share: Term  # of the pull, on one chain
    design_pull: Term  # kN, on one chain
    least_safety: Term


@documented(options.CONVEYOR, OWN_CHAINS)
def design_conveyor(
    *,
    pull: Number | None = None,
    chain_speed: Number | None = None,
    conveyor: str | None = None,
    chains: Number | None = None,
    teeth: Number | None = None,
    chain: str | None = None,
    max_diameter: Number | None = None,
    bore: Number | None = None,
    hub: str | None = None,
    material: str | None = None,
    catalog: CatalogFiles | Catalog | None = None,
) -> Design:
    """Chooses the weakest chain that holds, then the shortest pitch; or checks a chain that is named."""
    given = Values([options.CONVEYOR], locals())
    given.needed(options.PULL)  # a missing option is reported before any chain file is read
    speed = given.needed(options.CHAIN_SPEED)
    known_chains = load(catalog)
    design = _design(given, known_chains)
    if needs_a_change(design):
        working = changes_that_work(_CHANGES, given, [options.CONVEYOR], partial(_design, catalog=known_chains))
        design.advice.extend(working or [Message("lighten_conveyor")])
    if speed <= _DOUBTFUL_SPEED and isinstance(chain_speed, str) and is_bare(chain_speed):
        design.warnings.append(Message("per_second_meant", value=speed))
    typed = dict(given.typed)
    pinned = _pinned_chain(given, known_chains)
    if pinned and pinned.file:
        typed["catalog"] = pinned.file
    return made_by(design, "design", "conveyor", *words_for([options.CONVEYOR, OWN_CHAINS], typed))


def _design(given: Values, catalog: Catalog) -> Design:
    fitting = {key: value for key, value in given.typed.items() if key in ("bore", "hub", "material")}
    pinned = _pinned_chain(given, catalog)
    return choose(_candidates(given, pinned), [fitting], is_pinned=pinned is not None)


def _pinned_chain(given: Values, catalog: Catalog) -> Chain | None:
    """Returns the chain that the options name, if any. It must be a pulling chain of known strength."""
    name = given[options.PULLING_CHAIN]
    if name is None:
        return None
    chain, _, _ = chains.resolve(name, None, catalog)
    if chain.form.family != ChainFamily.PULLING:
        raise InputError("not_a_conveyor_chain", chain=chain.name)
    if not chain.breaking_load:
        raise InputError("strength_unknown", chain=chain.name)
    return chain


def _candidates(given: Values, pinned: Chain | None) -> Iterator[Candidate]:
    """Yields the chains by their strength alone. Of equally strong ones, the shorter pitch is yielded first."""
    among = [pinned] if pinned else sorted(_standard_chains(), key=lambda chain: chain.pitch)
    for chain in among:
        for teeth in _tooth_counts(given):
            drive = _conveyor_drive(given, chain, teeth)
            traits = Traits(drive.wheels[0].pitch_diameter, drive.reserve)
            yield Candidate(merit.size_points(chain.breaking_load[0]), traits, chain.name, as_worked(drive))


def _standard_chains() -> list[Chain]:
    return [chain for chain in chains.built_in().chains if chain.form.family == ChainFamily.PULLING and not chain.base]


def _tooth_counts(given: Values) -> Sequence[int]:
    """Returns the head wheel's tooth counts that are tried, in order of preference."""
    pinned = given[options.TEETH]
    if pinned:
        return [pinned]
    return _PREFERRED_TEETH if given[options.MAX_DIAMETER] else [_USUAL_TEETH]


def _conveyor_drive(given: Values, chain: Chain, teeth: int, kinds: Kinds = ()) -> Drive:
    """Works one chain on one head wheel. `Drive.rework` passes `kinds`, but no figure here depends on the material."""
    sizes = profiles.build(profiles.Request(chain, teeth)).dimensions
    sheet = Worksheet("conveyor", "chain")
    sheet.results |= {"chain": chain.name, "type": chain.form.family.value}
    loading = _loading_step(sheet, given)
    pitch = _chain_step(sheet, chain, loading)
    z, diameter = _wheel_step(sheet, given, teeth, sizes)
    torque = _power_step(sheet, loading, pitch, z, diameter)
    _speed_variation_step(sheet, sizes)
    sheet.chapter = "chapter_fitting"
    sheet.remark(Message("conveyor_fitting"))
    order = Message("order_conveyor_chain", count=given[options.CHAINS], chain=f"{chain.name} {chain.standard}".strip())
    return Drive(
        kind="conveyor",
        name=f"{chain.name}, z {teeth}",
        sheet=sheet,
        wheels=(WheelSpec(float(diameter), maker(chain, 1, teeth), torque),),
        incline=0.0,
        summary_keys=_SUMMARY,
        load_checks=("safety_factor",),
        rework=partial(_conveyor_drive, given, chain, teeth),
        shock=1,
        to_order=(order,),
        next_sizes=partial(_next_sizes, given, chain, teeth),
    )


def _next_sizes(given: Values, chain: Chain, teeth: int) -> Iterator[Drive]:
    """Yields the drive with each stronger chain, the weakest first."""
    for other in sorted(_standard_chains(), key=lambda other: (other.breaking_load[0], other.pitch)):
        if other.breaking_load[0] > chain.breaking_load[0]:
            yield _conveyor_drive(given, other, teeth)


def _loading_step(sheet: Worksheet, given: Values) -> _Loading:
    """Writes the duty down, and works out the breaking load that one chain needs."""
    sheet.chapter = "chapter_duty"
    pull = sheet.step("pull", "F", given.needed(options.PULL), "kN")
    speed = sheet.step("conveyor_speed", "v", given.needed(options.CHAIN_SPEED), "m/min")
    count = sheet.step("chains", "", given[options.CHAINS])

    sheet.chapter = "chapter_type"
    sheet.remark(Message("type_conveyor"))

    sheet.chapter = "chapter_rating"
    table = ratings.table()["conveyor"]
    kind = given[options.KIND]
    share = sheet.step("chain_share", "ks", _SHARE_OF_TWO_CHAINS if count > 1 else 1.0)
    use = sheet.step("use_factor", "k", table["use"][kind], note=f"conveyor_{kind}")
    design_pull = sheet.step("design_pull", "Ft", pull * share * use, "kN")
    least_safety = sheet.step("least_safety", "[s]", data.up_to(table["safety"], speed))
    sheet.step("least_breaking_load", "Qmin", design_pull * least_safety, "kN")
    return _Loading(pull, speed, share, design_pull, least_safety)


def _chain_step(sheet: Worksheet, chain: Chain, loading: _Loading) -> Term:
    """Checks the chain's strength, and returns its pitch in mm."""
    sheet.chapter = "chapter_chain"
    pitch = sheet.step("pitch", "t", chain.pitch, "mm", Message("chain_is", chain=chain.name))
    breaking_load = sheet.step("breaking_load", "Q", 1000 * chain.breaking_load[0], "N")
    safety = sheet.step("safety_factor", "s", breaking_load / (1000 * loading.design_pull))
    sheet.check("safety_factor", safety, "≥", loading.least_safety)
    return pitch


def _wheel_step(sheet: Worksheet, given: Values, teeth: int, sizes: Mapping[str, Dimension]) -> tuple[Term, Term]:
    """Checks the head wheel against the room, and returns its teeth and its pitch diameter in mm."""
    sheet.chapter = "chapter_diameters"
    z = sheet.step("teeth", "Z", teeth, note="pinned" if given[options.TEETH] else "conveyor_teeth_rule")
    diameter = sheet.step("d1", "Dc", sizes["pitch_diameter"].value, "mm", "from_tooth_form")
    tip = sheet.step("da1", "De", sizes["tip_diameter"].value, "mm", "from_tooth_form")
    if given[options.MAX_DIAMETER]:
        sheet.check("room_diameter", tip, "≤", given[options.MAX_DIAMETER], "mm")
    return z, diameter


def _power_step(sheet: Worksheet, loading: _Loading, pitch: Term, z: Term, diameter: Term) -> Term:
    """Works out the head wheel's speed and the power, and returns the torque on one wheel in N·m."""
    sheet.chapter = "chapter_forces"
    sheet.step("wheel_speed", "n", 1000 * loading.speed / (2 * z * pitch), "rpm")  # a tooth spans two pitches
    sheet.step("power", "P", loading.pull * loading.speed / 60, "kW")
    return sheet.step("torque1", "T", loading.pull * loading.share * diameter / 2, "N·m")


def _speed_variation_step(sheet: Worksheet, sizes: Mapping[str, Dimension]) -> None:
    larger_angle = max(sizes["gap_centre_angle"].value, sizes["tooth_centre_angle"].value)
    half_angle = sheet.step("half_angle", "α", larger_angle, "°")
    sheet.step("speed_variation", "Δv", 100 * (1 - cos(of_degrees(half_angle))), "%")
