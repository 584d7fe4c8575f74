"""The centre distances that whole numbers of links give on two wheels, with no duty."""

import math
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.catalog import chains
from sprocketgen.catalog.chain import Chain
from sprocketgen.catalog.chains import Catalog, CatalogFiles
from sprocketgen.design.chain.catalogue import OFFSET_LINK
from sprocketgen.design.chain.fitting import usual_slack
from sprocketgen.design.chain.wheels import station_of
from sprocketgen.design.route import Route, root_between, route_round, sag_length
from sprocketgen.errors import InputError
from sprocketgen.options import centres as options
from sprocketgen.options.chain import CHAIN, MEASURED, OWN_CHAINS, measured_sizes
from sprocketgen.options.record import Values, documented
from sprocketgen.reading import Number
from sprocketgen.words import Message

_LEAST_WRAP = 120  # degrees


class Centre(NamedTuple):
    """`centre_distance` is exact, with the chain taut; `mounted_distance` leaves the slack. Both are mm."""

    links: int
    centre_distance: float
    mounted_distance: float
    slack: float  # per cent of the span
    wrap_angle: float  # on the small wheel, in degrees
    load_factor: float  # what an offset link leaves of the allowed load


class Centres(NamedTuple):
    """`options` are shortest first."""

    chain: str
    teeth: list[int]  # the fewer first
    options: list[Centre]
    warnings: list[Message]


@documented(options.CENTRES, MEASURED, OWN_CHAINS)
def centres(
    chain: str,
    *,
    z1: Number | None = None,
    z2: Number | None = None,
    centre_distance: Number | None = None,
    links: Number | None = None,
    odd: bool = False,
    slack: Number | None = None,
    pitch: Number | None = None,
    roller: Number | None = None,
    inner_width: Number | None = None,
    transverse_pitch: Number | None = None,
    plate_depth: Number | None = None,
    catalog: CatalogFiles | Catalog | None = None,
) -> Centres:
    """The link counts just shorter and longer than a wanted centre distance, or the distance for given links."""
    given = Values([options.CENTRES, MEASURED], locals())
    found, strands, warnings = chains.resolve(given.needed(CHAIN), None, catalog, measured_sizes(given))
    wanted, count = given[options.CENTRE_DISTANCE], given[options.LINKS]
    if (wanted is None) == (count is None):
        raise InputError("give_one_of", options=[options.CENTRE_DISTANCE.flag, options.LINKS.flag])
    teeth = sorted((given.needed(options.Z1), given.needed(options.Z2)))
    pair = _Pair(found, teeth)
    stride = 1 if given[options.ODD] and found.form.family != "pulling" else 2
    fewest = stride * math.ceil(pair.links_at(pair.touching) / stride + 0.01)
    if count is not None and count < pair.links_at(pair.touching):
        raise InputError("too_few_links", value=count, least=fewest)
    if wanted is not None and wanted < pair.touching:
        raise InputError(
            "wheels_would_touch", value=wanted, least=reading.round_up(pair.distance_for(fewest, 0), 1), links=fewest
        )
    counts = (
        [count]
        if count
        else [stride * (math.floor(pair.links_at(wanted or 0) / stride + 1e-6) + more) for more in (0, 1)]
    )
    listed = [pair.option(each, given[options.SLACK]) for each in counts if count or each >= fewest]
    warnings += [Message("offset_link_derates", links=each.links) for each in listed if each.links % 2]
    if (wrap := min(each.wrap_angle for each in listed)) < _LEAST_WRAP:
        warnings.append(Message("little_wrap", wrap=round(wrap)))
    return Centres(found.designation(strands), teeth, listed, warnings)


class _Pair:
    def __init__(self, chain: Chain, teeth: list[int]) -> None:
        self._pitch, self._wheels = chain.pitch, [station_of(chain, each) for each in teeth]
        self.touching = sum(wheel.tip for wheel in self._wheels)

    def _route(self, distance: float) -> Route:
        route = route_round([self._wheels[0], self._wheels[1]._replace(centre=distance)])
        assert route is not None
        return route

    def links_at(self, distance: float, slack: float = 0.0) -> float:
        route = self._route(distance)
        return route.links(self._pitch) + sag_length(route.spans[0].length, slack) / self._pitch

    def distance_for(self, links: int, slack: float) -> float:
        return root_between(lambda a: self.links_at(a, slack) - links, 0.98 * self.touching, links * self._pitch)

    def option(self, links: int, slack: float | None) -> Centre:
        exact = self.distance_for(links, 0)
        route = self._route(exact)
        slack = usual_slack(route.spans[0].length, False) if slack is None else slack
        wrap = math.degrees(route.wraps[0])
        return Centre(links, exact, self.distance_for(links, slack), slack, wrap, OFFSET_LINK if links % 2 else 1.0)
