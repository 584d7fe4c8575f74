"""Chooses a TCVN 1789 chain and its head wheel for a conveyor. The method is ours: the standard has none."""

from collections.abc import Iterator
from functools import partial

from sprocketgen import profiles
from sprocketgen.catalog import chains, data
from sprocketgen.catalog.chain import Chain
from sprocketgen.catalog.chains import Catalog, CatalogFiles, load
from sprocketgen.design import mounting
from sprocketgen.design.advice import Change, changes_that_work
from sprocketgen.design.chain.wheels import maker
from sprocketgen.design.choice import Candidate, choose, needs_a_change
from sprocketgen.design.drive import Design, Drive, Kinds, WheelSpec, made_by
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.errors import InputError
from sprocketgen.figures.formula import cos, of_degrees
from sprocketgen.options import conveyor as options
from sprocketgen.options.chain import OWN_CHAINS
from sprocketgen.options.command_line import words_for
from sprocketgen.options.record import Values, documented
from sprocketgen.reading import Number
from sprocketgen.reading.quantities import is_bare
from sprocketgen.words import Message

_USUAL_TEETH, _PREFERRED_TEETH = 8, (25, 20, 16, 13, 10, 8, 6, 4)
_OF_TWO_CHAINS = 0.6  # of the whole pull, that each takes
_SLOWEST_BARE = 1.0  # m/min; a smaller number with no unit may well be m/s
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
    given.needed(options.PULL), given.needed(options.CHAIN_SPEED)
    known = load(catalog)
    design, pinned = _designed(given, known), _named(given[options.PULLING_CHAIN], known)
    if needs_a_change(design):
        working = changes_that_work(_CHANGES, given, [options.CONVEYOR], partial(_designed, catalog=known))
        design.advice.extend(working or [Message("lighten_conveyor")])
    speed = given.needed(options.CHAIN_SPEED)
    if speed <= _SLOWEST_BARE and isinstance(chain_speed, str) and is_bare(chain_speed):
        design.warnings.append(Message("per_second_meant", value=speed))
    own = {"catalog": pinned.file} if pinned and pinned.file else {}
    return made_by(design, "design", "conveyor", *words_for([options.CONVEYOR, OWN_CHAINS], given.typed | own))


def _designed(given: Values, catalog: Catalog) -> Design:
    fitting = {key: value for key, value in given.typed.items() if key in ("bore", "hub", "material")}
    pinned = _named(given[options.PULLING_CHAIN], catalog)
    return choose(_candidates(given, pinned), [fitting], bool(pinned))


def _named(name: str | None, catalog: Catalog) -> Chain | None:
    if name is None:
        return None
    chain = chains.resolve(name, None, catalog)[0]
    if chain.form.family != "pulling":
        raise InputError("not_a_conveyor_chain", chain=chain.name)
    if not chain.breaking_load:
        raise InputError("strength_unknown", chain=chain.name)
    return chain


def _candidates(given: Values, pinned: Chain | None) -> Iterator[Candidate]:
    listed = [chain for chain in chains.built_in().chains if chain.form.family == "pulling" and not chain.base]
    is_open = given[options.MAX_DIAMETER] and not given[options.TEETH]
    counts = _PREFERRED_TEETH if is_open else [given[options.TEETH] or _USUAL_TEETH]
    kinds = mounting.kinds_of([{"material": given[options.MATERIAL]}])
    for chain in [pinned] if pinned else listed:
        for place, teeth in enumerate(counts):
            rank = (chain.breaking_load[0], chain.pitch, place)
            yield Candidate(rank, chain.breaking_load, chain.name, partial(_drive, given, chain, teeth, kinds))


def _drive(given: Values, chain: Chain, teeth: int, _: Kinds) -> Drive:
    sheet, table, kind = (
        Worksheet("conveyor", "chain"),
        data.read("tables/chain-ratings")["conveyor"],
        given[options.KIND],
    )
    sheet.results |= {"chain": chain.name, "type": chain.form.family}
    sheet.chapter, sizes = "chapter_duty", profiles.build(profiles.Request(chain, teeth)).dimensions
    pull = sheet.step("pull", "F", given.needed(options.PULL), "kN")
    speed = sheet.step("conveyor_speed", "v", given.needed(options.CHAIN_SPEED), "m/min")
    count = sheet.step("chains", "", given[options.CHAINS])
    sheet.chapter = "chapter_type"
    sheet.remark(Message("type_conveyor"))
    sheet.chapter = "chapter_rating"
    share = sheet.step("chain_share", "ks", _OF_TWO_CHAINS if count > 1 else 1.0)
    use = sheet.step("use_factor", "k", table["use"][kind], note=f"conveyor_{kind}")
    design_pull = sheet.step("design_pull", "Ft", pull * share * use, "kN")
    safety = sheet.step("least_safety", "[s]", data.up_to(table["safety"], speed))
    sheet.step("least_breaking_load", "Qmin", design_pull * safety, "kN")
    sheet.chapter = "chapter_chain"
    pitch = sheet.step("pitch", "t", chain.pitch, "mm", Message("chain_is", chain=chain.name))
    strength = sheet.step("breaking_load", "Q", 1000 * chain.breaking_load[0], "N")
    sheet.check("safety_factor", sheet.step("safety_factor", "s", strength / (1000 * design_pull)), "≥", safety)
    sheet.chapter = "chapter_diameters"
    z = sheet.step("teeth", "Z", teeth, note="pinned" if given[options.TEETH] else "conveyor_teeth_rule")
    diameter = sheet.step("d1", "Dc", sizes["pitch_diameter"].value, "mm", "from_tooth_form")
    tip = sheet.step("da1", "De", sizes["tip_diameter"].value, "mm", "from_tooth_form")
    if given[options.MAX_DIAMETER]:
        sheet.check("room_diameter", tip, "≤", given[options.MAX_DIAMETER], "mm")
    sheet.chapter = "chapter_forces"
    sheet.step("wheel_speed", "n", 1000 * speed / (2 * z * pitch), "rpm")
    sheet.step("power", "P", pull * speed / 60, "kW")
    torque = sheet.step("torque1", "T", pull * share * diameter / 2, "N·m")
    half = sheet.step(
        "half_angle", "α", max(sizes[key].value for key in ("gap_centre_angle", "tooth_centre_angle")), "°"
    )
    sheet.step("speed_variation", "Δv", 100 * (1 - cos(of_degrees(half))), "%")
    sheet.chapter = "chapter_fitting"
    sheet.remark(Message("conveyor_fitting"))
    order = Message("order_conveyor_chain", count=given[options.CHAINS], chain=f"{chain.name} {chain.standard}".strip())
    wheel = WheelSpec(float(diameter), maker(chain, 1, teeth), torque)
    rework = partial(_drive, given, chain, teeth)
    return Drive(
        "conveyor", f"{chain.name}, z {teeth}", sheet, (wheel,), 0.0, _SUMMARY, ("safety_factor",), rework, 1, (order,)
    )
