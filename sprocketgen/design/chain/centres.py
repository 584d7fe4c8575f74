"""The centre distances that whole numbers of links give on two wheels, with no duty."""

import math
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.catalog import chains
from sprocketgen.catalog.chain import Chain, ChainFamily
from sprocketgen.catalog.chains import Catalog, CatalogFiles
from sprocketgen.design.chain.catalogue import OFFSET_LINK
from sprocketgen.design.chain.fitting import usual_slack
from sprocketgen.design.chain.geometry import LEAST_WRAP
from sprocketgen.design.chain.wheels import station_of
from sprocketgen.design.route import Route, root_between, route_round, sag_length
from sprocketgen.design.toothed.centres import BeltCentres, belt_centres
from sprocketgen.errors import InputError
from sprocketgen.options import centres as options
from sprocketgen.options.chain import CHAIN, MEASURED, OWN_CHAINS, measured_sizes
from sprocketgen.options.record import Values, documented
from sprocketgen.reading import Number
from sprocketgen.words import Message


class Centre(NamedTuple):
    """A count of links, and the centre distance that it gives."""

    links: int
    centre_distance: float  # mm, with the chain taut
    mounted_distance: float  # mm, shortened to leave the slack
    slack: float  # per cent of the span
    wrap_angle: float  # on the small wheel, in degrees
    load_factor: float  # what an offset link leaves of the allowed load


class Centres(NamedTuple):
    """The centre distances that are open to one chain on two wheels."""

    chain: str
    teeth: list[int]  # the fewer first
    options: list[Centre]  # the shortest first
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
) -> Centres | BeltCentres:
    """Returns the link counts just shorter and longer than a wanted centre distance, or the distance for some links.

    For a toothed belt, such as HTD5M, they are the stock belts, and `links` are the belt's teeth.
    """
    given = Values([options.CENTRES, MEASURED], locals())
    if chains.load(catalog).is_a_toothed_belt(given.needed(CHAIN)):
        return belt_centres(given)
    known_chain, strands, warnings = chains.resolve(given.needed(CHAIN), None, catalog, measured_sizes(given))
    wanted_distance = given[options.CENTRE_DISTANCE]
    pinned_links = given[options.LINKS]
    if (wanted_distance is None) == (pinned_links is None):
        raise InputError("give_one_of", options=[options.CENTRE_DISTANCE.flag, options.LINKS.flag])
    teeth = sorted((given.needed(options.Z1), given.needed(options.Z2)))
    allows_odd = given[options.ODD] and known_chain.form.family != ChainFamily.PULLING
    pair = _Pair(known_chain, teeth, stride=1 if allows_odd else 2)
    if pinned_links is None:
        counts = pair.counts_near(given.needed(options.CENTRE_DISTANCE))
    else:
        pair.require_enough(pinned_links)
        counts = [pinned_links]
    choices = [pair.centre(count, given[options.SLACK]) for count in counts]
    return Centres(known_chain.designation(strands), teeth, choices, warnings + _warnings_about(choices))


def _warnings_about(choices: list[Centre]) -> list[Message]:
    warnings = [Message("offset_link_derates", links=centre.links) for centre in choices if centre.links % 2 == 1]
    wrap = min(centre.wrap_angle for centre in choices)
    if wrap < LEAST_WRAP:
        warnings.append(Message("little_wrap", wrap=round(wrap)))
    return warnings


class _Pair:
    """Two wheels of one chain, whose links come in multiples of `stride`. Distances are mm, and slack is per cent."""

    def __init__(self, chain: Chain, teeth: list[int], stride: int) -> None:
        self._pitch = chain.pitch
        self._stride = stride
        self._small, self._large = (station_of(chain, count) for count in teeth)
        self._touching = self._small.tip + self._large.tip  # the centre distance at which their teeth meet
        # The hundredth keeps the teeth apart where they would meet at a whole count.
        self._fewest_links = stride * math.ceil(self._links_at(self._touching) / stride + 0.01)

    def require_enough(self, links: int) -> None:
        """Refuses a chain so short that the wheels would touch."""
        if links < self._links_at(self._touching):
            raise InputError("too_few_links", value=links, least=self._fewest_links)

    def counts_near(self, distance: float) -> list[int]:
        """Returns the link counts on either side of a centre distance, less one with which the wheels would touch."""
        if distance < self._touching:
            least = reading.round_up(self._distance_for(self._fewest_links), 1)
            raise InputError("wheels_would_touch", value=distance, least=least, links=self._fewest_links)
        shorter = self._stride * math.floor(self._links_at(distance) / self._stride + 1e-6)
        return [count for count in (shorter, shorter + self._stride) if count >= self._fewest_links]

    def centre(self, links: int, slack: float | None) -> Centre:
        """Returns what so many links give, with the usual slack unless one is named."""
        exact = self._distance_for(links)
        route = self._route(exact)
        if slack is None:
            slack = usual_slack(route.spans[0].length, is_touchy=False)
        return Centre(
            links=links,
            centre_distance=exact,
            mounted_distance=self._distance_for(links, slack),
            slack=slack,
            wrap_angle=math.degrees(route.wraps[0]),
            load_factor=OFFSET_LINK if links % 2 == 1 else 1.0,
        )

    def _route(self, distance: float) -> Route:
        route = route_round([self._small, self._large._replace(centre=distance)])
        assert route is not None
        return route

    def _links_at(self, distance: float, slack: float = 0.0) -> float:
        route = self._route(distance)
        return route.links(self._pitch) + sag_length(route.spans[0].length, slack) / self._pitch

    def _distance_for(self, links: int, slack: float = 0.0) -> float:
        def excess_links(distance: float) -> float:
            return self._links_at(distance, slack) - links

        return root_between(excess_links, 0.98 * self._touching, links * self._pitch)
