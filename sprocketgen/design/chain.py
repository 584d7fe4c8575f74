"""Chooses a chain drive: reads the request, works every candidate, and says what to change when none passes."""

from collections.abc import Iterator
from functools import partial

from sprocketgen import reading
from sprocketgen.catalog import chains
from sprocketgen.catalog.chain import Chain
from sprocketgen.catalog.chains import Catalog, CatalogFiles
from sprocketgen.design import chain_tables
from sprocketgen.design.chain_steps import ChainRequest, work
from sprocketgen.design.drive import Design, Drive, Trial, choose, worked
from sprocketgen.design.duty import read_duty
from sprocketgen.errors import InputError
from sprocketgen.reading import Number, optional_count, optional_number
from sprocketgen.words import Message

TYPES = ("roller", "silent")


def design_chain(
    *,
    power: Number | None = None,
    speed: Number | None = None,
    ratio: Number | None = None,
    driven_speed: Number | None = None,
    torque: Number | None = None,
    horsepower: Number | None = None,
    load: str | None = None,
    incline: Number | None = None,
    adjustment: str | None = None,
    lubrication: str | None = None,
    shifts: Number | None = None,
    centre_distance: Number | None = None,
    min_centre_distance: Number | None = None,
    max_centre_distance: Number | None = None,
    max_diameter: Number | None = None,
    type: str | None = None,
    chain: str | None = None,
    strands: Number | None = None,
    z1: Number | None = None,
    z2: Number | None = None,
    links: Number | None = None,
    service_factor: Number | None = None,
    rating_speed: Number | None = None,
    slack: Number | None = None,
    shaft_load_factor: Number | None = None,
    catalog: CatalogFiles | Catalog | None = None,
) -> Design:
    """The arguments are the options of `sprocketgen design chain`."""
    small, large = optional_count("--z1", z1, 9, 1000), optional_count("--z2", z2, 9, 1000)
    if small and large and small > large:
        raise InputError("small_wheel_first", first="--z1", second="--z2", a=small, b=large)
    duty = read_duty(
        power, torque, horsepower, speed, ratio, driven_speed, large / small if small and large else None, shifts,
        centre_distance=centre_distance, min_centre_distance=min_centre_distance,
        max_centre_distance=max_centre_distance, max_diameter=max_diameter,
    )  # fmt: skip
    family = reading.choice("--type", type or "roller", TYPES)
    pinned_chain, rows = None, optional_count("--strands", strands, 1, 3 if family == "roller" else 1)
    warnings: list[Message] = []
    if chain is not None:
        pinned_chain, rows, warnings = chains.resolve(chain, strands, catalog)
        chain_tables.require_rated(pinned_chain, rows)
        if type is not None and family != pinned_chain.form.family:
            raise InputError("type_disagrees", name=pinned_chain.name, type=family)
    factors, column = chain_tables.factors(), optional_number("--rating-speed", rating_speed, 1, 1e5)
    if column is not None and column not in chain_tables.rating_speeds():
        raise InputError("not_a_choice", name="--rating-speed", value=column, choices=chain_tables.rating_speeds())
    request = ChainRequest(
        duty,
        reading.choice("--load", load or "smooth", factors["load"]),
        optional_number("--incline", incline, 0, 90) or 0.0,
        reading.choice("--adjustment", adjustment or "movable", factors["adjustment"]),
        reading.choice("--lubrication", lubrication or "drip", factors["lubrication"]),
        small,
        large,
        optional_count("--links", links, 10, 5000),
        optional_number("--service-factor", service_factor, 0.5, 20),
        column,
        optional_number("--slack", slack, 0, 0.02),
        optional_number("--shaft-load-factor", shaft_load_factor, 1, 3),
    )
    drives = _drives(request, family, pinned_chain, rows)
    for drive in drives:
        drive.sheet.warnings += warnings
    trials = partial(_trials, request, pinned_chain.form.family if pinned_chain else family, pinned_chain, rows)
    return choose(drives, bool(pinned_chain or small or large or request.links), duty.wheel_ratio, trials)


def _drives(request: ChainRequest, family: str, chain: Chain | None, strands: int | None) -> list[Drive]:
    return worked(
        partial(work, request, candidate, rows)
        for candidate in ([chain] if chain else chain_tables.rated_chains(family))
        for rows in range(1, chain_tables.rated_strands(candidate) + 1)
        if strands in (None, rows)
    )


def _trials(
    request: ChainRequest, family: str, chain: Chain | None, strands: int | None, _: Drive | None
) -> Iterator[Trial]:
    unpinned, duty = request._replace(z1=None, z2=None, links=None), request.duty
    if strands and family == "roller":
        yield Message("try_more_strands"), partial(_drives, request, family, chain, None)
    if chain or unpinned != request:
        yield Message("try_unpinned"), partial(_drives, unpinned, family, None, None)
    if request.lubrication != "continuous":
        yield (
            Message("try_lubrication"),
            partial(_drives, request._replace(lubrication="continuous"), family, chain, strands),
        )
    if duty.has_limits:
        yield (
            Message("try_more_room"),
            partial(_drives, request._replace(duty=duty.without_limits()), family, chain, strands),
        )
    other = "silent" if family == "roller" else "roller"
    yield Message(f"try_{other}"), partial(_drives, unpinned, other, None, None)
