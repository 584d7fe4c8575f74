"""The belt drives that are worth working, each with the traits that it is judged by."""

import math
from collections.abc import Iterator

from sprocketgen.catalog import belts
from sprocketgen.catalog.belts import Section, SectionFamily
from sprocketgen.design import merit
from sprocketgen.design.belt import geometry, ratings, stock
from sprocketgen.design.belt.length import USUAL_RUNS
from sprocketgen.design.belt.procedures import belt_drive, most_belts
from sprocketgen.design.belt.request import BeltRequest, belt_table, figures_of
from sprocketgen.design.belt.stock import Series
from sprocketgen.design.choice import Candidate, as_worked, ranked
from sprocketgen.design.drive import Drive, Rival
from sprocketgen.design.duty import Duty, torque_of
from sprocketgen.design.merit import Flaw, Traits
from sprocketgen.errors import InputError
from sprocketgen.options.choices import BeltType, Method

_GOOD_LIFE = 2000  # hours
_GOOD_SPEED = 30  # m/s
# From so many classical belts, or so many kW, narrow belts are tried too.
_MANY_BELTS = 5
_MUCH_POWER = 15
_NEAR_FIRST_GUESS = 0.3  # of |ln(d1/d0)|, for a ribbed belt's small pulley
_MOST_GROWTH = 3.6  # times a section's first small pulley, up to which others are tried
_OVER_LEAST_DIAMETER = 1.2  # the textbook starts a V-belt's small pulley at so many times the least
_STEEPEST_GAIN = 2.5  # a belt's rating grows more slowly than its small pulley's diameter to this power
_OVER_LIMIT = 1.05  # pulleys are tried a little past the limits of room and speed, since the real ratio differs
_FLAW_BY_SERIES = {Series.R40: Flaw.SECOND_CHOICE, Series.TURNED: Flaw.TURNED_PULLEY}
_FLAW_BY_ADVICE = {"clears_motor": Flaw.NEAR_THE_MOTOR, "motor_pulley": Flaw.SMALL_FOR_THE_MOTOR}


class _Search:
    """Works sections on ever larger pulleys, for as long as those could give the best drive or an alternative."""

    def __init__(self, request: BeltRequest) -> None:
        self._request = request
        self._refusal: InputError | None = None
        self.best: Candidate | None = None
        self._sections: list[Section] = []
        self._worked: list[tuple[Candidate, Drive]] = []

    def try_sections(self, sections: list[Section], flaws: tuple[Flaw, ...] = ()) -> None:
        """Adds the drives of some sections, those that suit the duty first. Drives that fail are among them."""
        self._sections += sections
        duty = self._request.duty
        for section in sorted(sections, key=lambda section: not _suits_the_duty(section, duty)):
            own_flaws = flaws if _suits_the_duty(section, duty) else (*flaws, Flaw.UNUSUAL_SECTION)
            self._try_section(section, own_flaws)

    def _try_section(self, section: Section, flaws: tuple[Flaw, ...]) -> None:
        """Works the small pulleys that may be of use. If none passes, the largest shows how near the section comes."""
        diameters = _small_diameters(self._request, section)
        last: Drive | None = None
        for small in diameters:
            belts = _fewest_belts(section, small, last)
            is_hopeless = belts > most_belts(self._request) and small != diameters[-1]
            if not is_hopeless and self._may_be_of_use(section, small, belts, flaws):
                last = self._try(section, small, flaws) or last

    def candidates(self, is_pinned: bool) -> list[Candidate]:
        """Returns all that were worked. A size that one drive refuses is an error only if they all refuse it."""
        if self._refusal and not self._worked:
            raise self._refusal
        rivals = () if is_pinned else tuple(map(self._rival, self._sections))
        return [found._replace(work=as_worked(drive._replace(rivals=rivals))) for found, drive in self._worked]

    def _rival(self, section: Section) -> Rival:
        by_points = sorted(self._worked, key=lambda worked: worked[0].points)
        own = (drive for _, drive in by_points if drive.sheet.results["section"] == section.name)
        best = next((drive for drive in own if not drive.failures), None)
        return Rival(section.name, figures_of(section).get("torque"), best)

    def _may_be_of_use(self, section: Section, small: float, belts: int, flaws: tuple[Flaw, ...]) -> bool:
        """Returns whether a small pulley could give the best drive; or an alternative, if it is a usual one."""
        if self.best is None:
            return True
        large = self._request.d2 or small * self._request.duty.wheel_ratio
        extra_points = merit.points(Traits(large, belts=belts, flaws=flaws)) - self.best.points
        is_usual = stock.series_of(section, small) == Series.R20 and Flaw.UNUSUAL_SECTION not in flaws
        return extra_points <= (merit.MOST_EXTRA_POINTS if is_usual else 0)

    def _try(self, section: Section, small: float, flaws: tuple[Flaw, ...]) -> Drive | None:
        try:
            drive = belt_drive(self._request, section, small)
        except InputError as error:
            self._refusal = self._refusal or error
            return None
        if drive is None or (not drive.failures and drive.strength < self._request.least_strength):
            return drive
        traits = _traits(self._request, section, drive, flaws)
        candidate = ranked(traits, (section.name, drive.sheet.results["belts"]), as_worked(drive))
        self._worked.append((candidate, drive))
        if not drive.failures and (self.best is None or candidate.points < self.best.points):
            self.best = candidate
        return drive


def _fewest_belts(section: Section, small: float, smaller: Drive | None) -> int:
    """Returns the fewest V-belts that a small pulley could do with, judged by a drive on a `smaller` one."""
    if smaller is None or section.family == SectionFamily.RIBBED:
        return 1
    results = smaller.sheet.results
    gain = math.pow(small / float(results["d1"]), _STEEPEST_GAIN)
    return math.ceil(float(results["belts_exact"]) / gain)


def candidates(
    request: BeltRequest, family: str, pinned: Section | None, may_be_narrow: bool = False
) -> list[Candidate]:
    """Returns the drives of a family of belts, or of one pinned section. Those that fail are among them.

    If the type `may_be_narrow`, those of narrow belts are added where they may well be better.
    """
    search = _Search(request)
    search.try_sections([pinned] if pinned else sections_to_try(request.duty, family))
    if may_be_narrow and search.best and _is_hard_for_classical(request.duty, search.best.traits):
        search.try_sections(sections_to_try(request.duty, BeltType.NARROW), (Flaw.OTHER_TYPE,))
    return search.candidates(is_pinned=pinned is not None)


def _is_hard_for_classical(duty: Duty, best: Traits) -> bool:
    return duty.power >= _MUCH_POWER or best.belts >= _MANY_BELTS or Flaw.UNUSUAL_SECTION in best.flaws


def sections_to_try(duty: Duty, family: str) -> list[Section]:
    """Returns the sections whose torque range holds the duty, and their neighbours. The lightest comes first."""
    rated = belt_table()["section"]
    sections = [section for section in belts.sections().values() if section.family == family and section.name in rated]
    torque = torque_of(duty.power, _small_pulley_rpm(duty))
    suited = [index for index, section in enumerate(sections) if _is_in_torque_range(section, torque)]
    if not suited:
        suited = [len(sections) - 1]
    heavier_neighbours = 2 if family == BeltType.NARROW else 1
    first = max(0, suited[0] - 1)
    last = suited[-1] + heavier_neighbours
    return sections[first : last + 1]


def _suits_the_duty(section: Section, duty: Duty) -> bool:
    """Returns whether a section is meant for as much torque and power as the duty has."""
    figures = figures_of(section)
    _, most_torque = figures.get("torque", (0, math.inf))
    torque = torque_of(duty.power, _small_pulley_rpm(duty))
    return torque <= most_torque and duty.power <= figures.get("most_power", math.inf)


def _is_in_torque_range(section: Section, torque: float) -> bool:
    least, most = figures_of(section).get("torque", (0, math.inf))
    return least <= torque <= most


def _small_pulley_rpm(duty: Duty) -> float:
    return duty.speed * duty.wheel_ratio if duty.raises_speed else duty.speed


def _small_diameters(request: BeltRequest, section: Section) -> list[float]:
    """Returns the stock diameters in mm to try for the small pulley.

    If all are too fast or too large, the first is tried anyway, to show what stops them.
    """
    if request.d1:
        return [request.d1]
    least, most = _diameter_range(request, section)
    stocked = sorted(diameter for series in stock.STOCK_SERIES for diameter in stock.diameters_of(section, series))
    in_range = [float(diameter) for diameter in stocked if least <= diameter <= most]
    largest = min(_MOST_GROWTH * _OVER_LEAST_DIAMETER * least, _largest_useful_diameter(request, section))
    return [diameter for diameter in in_range if diameter <= largest] or in_range[:1]


def _diameter_range(request: BeltRequest, section: Section) -> tuple[float, float]:
    """Returns the least and the largest small pulley in mm that the method chooses among."""
    least = geometry.least_diameter(request, section)
    most = request.d2 or math.inf
    if request.method == Method.CATALOGUE:
        _, largest_fitted = ratings.fitted_for(section)["diameters"]
        return least, min(most, largest_fitted)
    if section.family == SectionFamily.RIBBED or request.duty.most_diameter:
        return least, most
    return _OVER_LEAST_DIAMETER * least, most


def _largest_useful_diameter(request: BeltRequest, section: Section) -> float:
    """Returns the small pulley in mm above which the belt is too fast, or the large pulley has no room."""
    duty = request.duty
    fastest = _OVER_LIMIT * geometry.highest_speed(request.method, section)
    by_speed = 60_000 * fastest / math.pi / _small_pulley_rpm(duty)
    by_room = (duty.most_diameter or math.inf) / duty.wheel_ratio * _OVER_LIMIT
    return min(by_speed, by_room)


def _traits(request: BeltRequest, section: Section, drive: Drive, flaws: tuple[Flaw, ...]) -> Traits:
    results = drive.sheet.results
    is_ribbed = section.family == SectionFamily.RIBBED
    flaws += tuple(_flaws_of_fit(request.duty, drive))
    flaws += tuple(_flaws_of_size(request, section, drive))
    flaws += tuple(_flaws_of_running(request, drive))
    return Traits(
        size=drive.wheels[1].pitch_diameter,
        reserve=drive.reserve,
        belts=1 if is_ribbed else int(results["belts"]),
        ratio_error=float(results["ratio_error"]),
        distance_error=request.duty.distance_error(drive.centre_distance),
        flaws=flaws,
    )


def _flaws_of_fit(duty: Duty, drive: Drive) -> Iterator[Flaw]:
    """Yields a flaw for each way in which the drive does not suit its motor."""
    for check in drive.sheet.checks:
        if check.key in _FLAW_BY_ADVICE and not check.passed:
            yield _FLAW_BY_ADVICE[check.key]
    if merit.overhangs(float(drive.sheet.results["pulley_width"]), duty):
        yield Flaw.OVERHANGS


def _flaws_of_size(request: BeltRequest, section: Section, drive: Drive) -> Iterator[Flaw]:
    """Yields a flaw for each size that is not the usual one."""
    results = drive.sheet.results
    for wheel in drive.wheels:
        series = stock.series_of(section, wheel.pitch_diameter)
        if series in _FLAW_BY_SERIES:
            yield _FLAW_BY_SERIES[series]
    if request.method == Method.TEXTBOOK and results["length"] not in stock.standard_lengths():
        yield Flaw.SECOND_CHOICE
    is_ribbed = section.family == SectionFamily.RIBBED
    if is_ribbed and abs(math.log(float(results["d1"]) / float(results["first_diameter"]))) > _NEAR_FIRST_GUESS:
        yield Flaw.UNUSUAL_SECTION


def _flaws_of_running(request: BeltRequest, drive: Drive) -> Iterator[Flaw]:
    results = drive.sheet.results
    if float(results["belt_speed"]) > _GOOD_SPEED:
        yield Flaw.ROUGH
    if request.method == Method.TEXTBOOK and float(results["runs_per_second"]) > USUAL_RUNS:
        yield Flaw.SPECIAL_CASE
    if drive.centre_distance > float(results["most_centre_distance"]):
        yield Flaw.SPECIAL_CASE
    if results["rating_source"] == "doubtful":
        yield Flaw.SPECIAL_CASE
    life = float(results.get("life", _GOOD_LIFE))
    halvings = math.ceil(math.log2(_GOOD_LIFE / life))
    for _ in range(halvings):
        yield Flaw.SHORT_LIFE
