"""The toothed belt drives that are worth working, each with the traits that it is judged by. The rules are ours."""

import math
from collections.abc import Iterator, Sequence
from functools import cache, partial

from sprocketgen.catalog.toothed_belts import BeltFamily, ToothedBelt, toothed_belts
from sprocketgen.design import key_strength, merit, shafts
from sprocketgen.design.belt.geometry import MOST_RATIO_ERROR
from sprocketgen.design.choice import Candidate, ranked
from sprocketgen.design.drive import Drive, Fitting, Rival, WheelSpec
from sprocketgen.design.duty import torque_of
from sprocketgen.design.merit import Flaw, Traits
from sprocketgen.design.tables import LEAST_RESERVE, ROUNDING, half_up, nearest
from sprocketgen.design.toothed import ratings
from sprocketgen.design.toothed.centres import require_long_enough
from sprocketgen.design.toothed.geometry import FULL_MESH, Pair
from sprocketgen.design.toothed.procedure import Sizes, toothed_drive
from sprocketgen.design.toothed.ratings import Running
from sprocketgen.design.toothed.request import ToothedRequest
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.errors import InputError
from sprocketgen.parts.features.bore import bore_of, typed_bore
from sprocketgen.parts.toothed_rim import check_teeth
from sprocketgen.profiles.belt_groove_limits import BALANCED_FROM
from sprocketgen.reading.notations import BoreShape

# The counts that most makers stock, in most pitches.
USUAL_TEETH = (
    10, 12, 14, 15, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40, 44, 48, 56, 60, 64, 72, 80, 90, 96, 112, 120,
    144, 168, 192,
)  # fmt: skip
_MOST_SMALL_TEETH = 80
_ROOT_TO_SHAFT = 1.6  # the least, for a sound wall under the grooves
_STUBBY = 0.75  # a belt's width over its small pulley's diameter, above which it tracks less well
_ROUND_LENGTHS = range(50, 1001, 10)  # teeth, of a belt with no list of stock lengths
_FLAW_BY_FAMILY = {BeltFamily.T: (Flaw.OTHER_TYPE,), BeltFamily.INCH: (Flaw.OTHER_TYPE, Flaw.SPECIAL_CASE)}
_TOO_WEAK = -1.0  # the reserve of a belt that its maker's table does not rate


def candidates(request: ToothedRequest, fittings: Sequence[Fitting]) -> list[Candidate]:
    """Returns the drives of every rated belt, or of the one that is pinned. Some that fail are among them."""
    search = _Search(request, fittings)
    if request.belt:
        return search.of_belt(request.belt)
    by_belt = {belt.name: search.of_belt(belt) for belt in _belts_to_try(request)}
    if not by_belt:
        raise InputError("no_belt_has_these_sizes")

    @cache
    def rivals() -> tuple[Rival, ...]:
        return tuple(Rival(name, None, _best_of(own)) for name, own in by_belt.items())

    def with_rivals(candidate: Candidate) -> Drive | None:
        drive = candidate.work()
        if drive is None or drive.failures:
            return drive
        section = str(drive.sheet.results["section"])
        return drive._replace(rivals=tuple(rival for rival in rivals() if _is_worth_showing(rival, section)))

    return [each._replace(work=partial(with_rivals, each)) for own in by_belt.values() for each in own]


def _belts_to_try(request: ToothedRequest) -> list[ToothedBelt]:
    """Returns the rated belts that have the width and can have the teeth that are pinned."""
    fewest = request.z1 or request.z2 or math.inf
    return [
        belt
        for belt in toothed_belts().values()
        if belt.family != BeltFamily.GT
        and belt.fewest_teeth <= fewest
        and (request.width is None or belt.stock_width(request.width))
    ]


def _is_worth_showing(rival: Rival, chosen: str) -> bool:
    """Returns whether a belt belongs in the report's comparison: one that is many times too strong does not."""
    return rival.section == chosen or rival.drive is None or not merit.is_needless(rival.drive.reserve)


def _best_of(own: Sequence[Candidate]) -> Drive | None:
    drives = (candidate.work() for candidate in sorted(own, key=lambda candidate: candidate.points))
    return next((drive for drive in drives if drive and not drive.failures), None)


class _Search:
    """Sizes a belt for each pair of pulleys, without writing the calculation down."""

    def __init__(self, request: ToothedRequest, fittings: Sequence[Fitting]) -> None:
        self._request = request
        self._duty = duty = request.duty
        self._design_power = duty.power * float(ratings.service_factor_step(Worksheet(), request))
        self._small_shaft = self._shaft_of_small_pulley(fittings[0])

    def _shaft_of_small_pulley(self, fitting: Fitting) -> float:
        """Returns the diameter in mm that the small pulley's bore takes up: as typed, or as it will be assumed."""
        if fitting.get("bore") is not None:
            typed = typed_bore(fitting["bore"])
            if typed.shape != BoreShape.BUSH:  # a bush has its own least rim, which mounting finds
                return bore_of(typed).size
        duty = self._duty
        rpm = duty.speed * duty.wheel_ratio if duty.raises_speed else duty.speed
        plain = WheelSpec(0.0, None, float(torque_of(duty.power, rpm)))
        small, _ = shafts.on_their_shafts(plain, plain, duty)
        return shafts.expected_shaft(small, key_strength.allowed(is_steel=True, shock=0)).diameter

    def of_belt(self, belt: ToothedBelt) -> list[Candidate]:
        """Returns a belt's drives that carry the power; or, if none does, the one that comes nearest."""
        every = []
        refusal = None
        for pair in self._pairs(belt):
            try:
                every.append(self._candidate(pair))
            except InputError as error:
                refusal = refusal or error
        if refusal and not every and self._request.belt:
            raise refusal
        strong = [candidate for candidate in every if (candidate.traits.reserve or 0.0) >= -ROUNDING]
        if strong or not every:
            return strong
        return [max(every, key=lambda candidate: (candidate.traits.reserve, -candidate.points))]

    def _pairs(self, belt: ToothedBelt) -> Iterator[Pair]:
        """Yields each small pulley with the usual large one that gives the ratio, and with the one that is nearest."""
        request = self._request
        ratio = self._duty.wheel_ratio
        for z1 in self._small_teeth(belt):
            if request.z2:
                yield Pair(belt, z1, request.z2)
                continue
            exact = max(z1, half_up(z1 * ratio))
            usual = int(nearest(USUAL_TEETH, z1 * ratio))
            if usual != exact and usual >= z1 and 100 * abs(usual / z1 / ratio - 1) <= MOST_RATIO_ERROR:
                yield Pair(belt, z1, usual)
            yield Pair(belt, z1, exact)

    def _small_teeth(self, belt: ToothedBelt) -> list[int]:
        request = self._request
        if request.z1:
            return [request.z1]
        if request.z2:
            return [max(belt.fewest_teeth, half_up(request.z2 / self._duty.wheel_ratio))]
        return [teeth for teeth in USUAL_TEETH if belt.fewest_teeth <= teeth <= _MOST_SMALL_TEETH]

    def _candidate(self, pair: Pair) -> Candidate:
        belt, duty = pair.belt, self._duty
        check_teeth(belt, pair.z2, "--z2")
        # The least centre distance that the motor leaves, or 0 if there is no motor.
        clear_of_motor = float(duty.clear_distance_step(Worksheet(), pair.over_flanges))
        belt_teeth = self._belt_teeth(pair, clear_of_motor)
        require_long_enough(pair, belt_teeth)
        distance = pair.distance_with(belt_teeth)
        rpm = duty.speed * pair.z2 / pair.z1 if duty.raises_speed else duty.speed
        speed = pair.z1 * belt.pitch * rpm / 60_000
        running = Running(belt, pair.z1, rpm, speed, pair.teeth_in_mesh(distance), belt_teeth * belt.pitch)
        width, reserve = self._width_and_reserve(running)
        ratio_error = 100 * abs(pair.z2 / pair.z1 / duty.wheel_ratio - 1)
        flaws = [*self._flaws_of_size(pair, ratio_error), *self._flaws_of_fit(pair, width)]
        if distance < clear_of_motor:
            flaws.append(Flaw.NEAR_THE_MOTOR)
        if merit.is_thin(reserve):  # a toothed belt cannot slip under a shock, and jumps instead
            flaws.append(Flaw.ROUGH)
        traits = Traits(
            size=belt.pitch_diameter(pair.z2),
            reserve=reserve,
            width=width,
            ratio_error=ratio_error,
            distance_error=duty.distance_error(distance),
            flaws=(*flaws, *_flaws_of_running(running, width)),
        )
        work = partial(toothed_drive, self._request, Sizes(pair, belt_teeth, width))
        return ranked(traits, (belt.name, width), work)

    def _belt_teeth(self, pair: Pair, clear_of_motor: float) -> int:
        """Returns the stock belt whose centres are nearest to those wanted, or else to the two diameters together.

        Where the centres are ours to choose, a length that two makers list comes first.
        """
        if self._request.belt_teeth:
            return self._request.belt_teeth
        duty = self._duty
        wanted = duty.centre_distance or duty.within_room(max(sum(pair.diameters), clear_of_motor))

        belt = pair.belt
        common = belt.common_lengths or _ROUND_LENGTHS

        def misfit(belt_teeth: int) -> tuple[bool, bool, bool, float]:
            distance = pair.distance_with(belt_teeth)
            is_outside = duty.within_room(distance) != distance
            if duty.centre_distance:
                return is_outside, False, False, abs(distance - wanted)
            return is_outside, distance < clear_of_motor, belt_teeth not in common, abs(distance - wanted)

        lists = (belt.stock_lengths, common)
        beside = {teeth for lengths in lists for teeth in pair.belts_beside(wanted, lengths) if teeth}
        if not beside:
            raise InputError("no_stock_belt_goes_round", belt=belt.title, least=pair.fewest_belt_teeth)
        return min(sorted(beside), key=misfit)

    def _width_and_reserve(self, running: Running) -> tuple[float, float | None]:
        """Returns the narrowest belt that has some reserve, or else the widest that suits; and its reserve."""
        request, belt = self._request, running.belt
        pinned = request.width and (belt.stock_width(request.width) or request.width)
        if not ratings.is_rated(request, belt):
            return pinned or float(belt.usual_width), None
        narrow_enough = [width for width in belt.widths if width <= belt.pitch_diameter(running.teeth)]
        for width in [pinned] if pinned else narrow_enough or belt.widths[:1]:
            power = ratings.rating_step(Worksheet(), request, running, width)
            reserve = _TOO_WEAK if power is None else float(power) / self._design_power - 1
            if reserve >= LEAST_RESERVE:
                break
        return width, reserve

    def _flaws_of_size(self, pair: Pair, ratio_error: float) -> Iterator[Flaw]:
        if not self._request.belt:
            yield from _FLAW_BY_FAMILY.get(pair.belt.family, ())
        if pair.z2 not in USUAL_TEETH:
            yield Flaw.TURNED_PULLEY
        if self._request.is_ratio_typed and ratio_error > 1e-6:
            yield Flaw.INEXACT_RATIO

    def _flaws_of_fit(self, pair: Pair, width: float) -> Iterator[Flaw]:
        belt = pair.belt
        if belt.root_diameter(pair.z1) < _ROOT_TO_SHAFT * self._small_shaft:
            yield Flaw.SMALL_FOR_THE_SHAFT
        if merit.overhangs(belt.least_face(width, is_between_flanges=True), self._duty):
            yield Flaw.OVERHANGS


def _flaws_of_running(running: Running, width: float) -> Iterator[Flaw]:
    belt = running.belt
    if running.teeth < belt.fewest_at(running.rpm):
        yield Flaw.BENDS_THE_BELT
    if running.in_mesh < FULL_MESH:
        yield Flaw.ROUGH
    if running.speed > BALANCED_FROM:
        yield Flaw.ROUGH
    if width > _STUBBY * belt.pitch_diameter(running.teeth):
        yield Flaw.SPECIAL_CASE
