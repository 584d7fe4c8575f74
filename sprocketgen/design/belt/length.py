"""The step that chooses a belt's length, and gives the centre distance and the wrap. Lengths are mm."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.catalog.belts import Section
from sprocketgen.design.belt import stock
from sprocketgen.design.belt.geometry import Pulleys, Run, groove_depth
from sprocketgen.design.belt.request import BeltRequest, belt_table, figures_of
from sprocketgen.design.duty import Duty
from sprocketgen.design.tables import interpolated
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.errors import InputError
from sprocketgen.figures.formula import PI, Term, sqrt
from sprocketgen.options.choices import Method
from sprocketgen.words import Measure, Message

USUAL_RUNS, _MOST_RUNS = 10, 20  # a second; the textbook allows more than the usual in special cases
_LEAST_WRAP = 120  # degrees
# Shares by which a belt may move the centre distance that was asked for: any belt, and one of the standard series.
_MOST_DISTANCE_CHANGE = 0.15
_MOST_CHANGE_FOR_STANDARD = 0.03


class _Limits(NamedTuple):
    """The limits of the belt's length and of the centre distance."""

    shortest: float
    longest: float
    least_distance: float
    most_distance: float  # only a first choice
    clear_distance: float  # of the motor


class _Trial(NamedTuple):
    """A length that is sold, and what it gives."""

    length: float
    distance: float
    runs: float  # a second; 0 where the method does not count them


def length_for(distance: float, d1: float, d2: float) -> float:
    """Returns the belt's length in mm at a centre distance: L = 2a + π(d1 + d2)/2 + (d2 − d1)²/(4a)."""
    return 2 * distance + _length_on_pulleys(d1, d2) + (d2 - d1) ** 2 / (4 * distance)


def _length_on_pulleys(d1: float, d2: float) -> float:
    pi = PI if isinstance(d1, Term) else math.pi  # plain numbers need no formula
    return pi * (d1 + d2) / 2


def distance_for(free_length: float, d1: float, d2: float) -> float:
    """Returns the centre distance in mm, or zero if the belt is too short: a = (k + √(k² − 2(d2 − d1)²))/4.

    The `free_length` is k = L − π(d1 + d2)/2.
    """
    square = free_length**2 - 2 * (d2 - d1) ** 2
    if square < 0:
        return 0.0
    distance = (free_length + sqrt(square)) / 4
    return distance if distance >= (d1 + d2) / 2 else 0.0


def distance_with(length: float, d1: float, d2: float) -> float:
    """Returns the centre distance that a belt of this length gives, or zero if it is too short."""
    return distance_for(length - _length_on_pulleys(d1, d2), d1, d2)


def wrap_of(distance: float, d1: float, d2: float) -> float:
    """Returns the small pulley's wrap in degrees, by the book's approximation: α1 = 180 − 57(d2 − d1)/a."""
    return 180 - 57 * (d2 - d1) / distance


def length_step(sheet: Worksheet, request: BeltRequest, section: Section, pulleys: Pulleys) -> Run:
    """Chooses the belt's length, and works out and checks the centre distance and the wrap."""
    sheet.chapter = "chapter_length"
    d1, d2 = pulleys.d1, pulleys.d2
    limits = _limits_step(sheet, request, section, pulleys)
    if request.length:
        _refuse_short_belt(request.length, pulleys, limits)
        length = sheet.step("length", "L", request.length, "mm", "pinned")
    else:
        exact = _exact_length_step(sheet, request.duty, pulleys, limits)
        chosen = _stock_length(request, section, pulleys, limits, float(exact))
        is_standard = request.method == Method.TEXTBOOK and chosen in stock.standard_lengths()
        length = sheet.step("length", "L", chosen, "mm", "length_standard" if is_standard else "length_rule")
    free_length = sheet.step("free_length", "k", length - _length_on_pulleys(d1, d2), "mm")
    distance = sheet.step("centre_distance", "a", distance_for(free_length, d1, d2), "mm")
    runs = sheet.step("runs_per_second", "i", 1000 * pulleys.speed / length, "1/s")
    wrap = sheet.step("wrap_angle", "α1", wrap_of(distance, d1, d2), "°")
    run = Run(length, distance, runs, wrap)
    _check_run(sheet, request, run, limits)
    allowed_change = _MOST_DISTANCE_CHANGE * (request.duty.centre_distance or 0.0)
    request.duty.check_room(sheet, distance, pulleys.da2, allowed_change)
    return run


def _check_run(sheet: Worksheet, request: BeltRequest, run: Run, limits: _Limits) -> None:
    """Checks the length, the distance, the runs and the wrap. A long span and many runs are warned of."""
    sheet.check("shortest_belt", run.length, "≥", limits.shortest, "mm")
    sheet.check("longest_belt", run.length, "≤", limits.longest, "mm")
    sheet.check("least_distance", run.distance, "≥", limits.least_distance, "mm")
    if not sheet.check("most_distance", run.distance, "≤", limits.most_distance, "mm", advisory=True).passed:
        sheet.warnings.append(Message("long_belt_span", most=Measure(round(limits.most_distance))))
    if request.method == Method.TEXTBOOK:
        is_special = run.runs > USUAL_RUNS
        sheet.check("runs_per_second", run.runs, "≤", _MOST_RUNS if is_special else USUAL_RUNS, "1/s")
        if USUAL_RUNS < run.runs <= _MOST_RUNS:
            sheet.warnings.append(Message("many_runs", runs=round(run.runs, 1)))
    sheet.check("wrap_angle", run.wrap, "≥", _LEAST_WRAP, "°")


def _limits_step(sheet: Worksheet, request: BeltRequest, section: Section, pulleys: Pulleys) -> _Limits:
    figures = figures_of(section)
    lengths = figures["lengths"] if request.method == Method.TEXTBOOK else stock.lengths_of(section)
    # A ribbed belt's height is not at hand; the depth of its groove stands in.
    height = figures.get("height") or round(groove_depth(section), 1)
    h = sheet.step("belt_height", "h", height, "mm")
    least = sheet.step("least_centre_distance", "amin", 0.55 * (pulleys.d1 + pulleys.d2) + h, "mm")
    most = sheet.step("most_centre_distance", "amax", 2 * (pulleys.d1 + pulleys.d2), "mm")
    clear = request.duty.clear_distance_step(sheet, (sheet.known("da1"), pulleys.da2))
    return _Limits(lengths[0], lengths[-1], least, most, clear)


def _refuse_short_belt(length: float, pulleys: Pulleys, limits: _Limits) -> None:
    d1, d2 = float(pulleys.d1), float(pulleys.d2)
    if not distance_with(length, d1, d2):
        least = length_for(limits.least_distance, d1, d2)
        raise InputError("belt_too_short", value=length, least=reading.round_up(least, 0))


def _exact_length_step(sheet: Worksheet, duty: Duty, pulleys: Pulleys, limits: _Limits) -> Term:
    """Returns the length at the centre distance that was asked for; or else at the usual one, if the motor lets it."""
    if duty.centre_distance:
        a0 = sheet.step("first_centre_distance", "a0", duty.centre_distance, "mm", "given")
    else:
        usual = float(pulleys.d2) * interpolated(belt_table()["factors"]["distance"], pulleys.ratio)
        note = "belt_a0_rule" if usual >= limits.clear_distance else "a0_beside_motor"
        wanted = duty.within_room(max(usual, float(limits.clear_distance)))
        a0 = sheet.step("first_centre_distance", "a0", wanted, "mm", note)
    return sheet.step("length_exact", "L'", length_for(a0, pulleys.d1, pulleys.d2), "mm")


def _stock_length(request: BeltRequest, section: Section, pulleys: Pulleys, limits: _Limits, exact: float) -> float:
    """Returns the length that suits the drive best. If none suits, it returns one that fails.

    The textbook's method takes the standard series, unless only a belt of the trade meets what was asked of the room.
    """
    sold = stock.lengths_of(section)
    if request.method == Method.TEXTBOOK:
        standard = _best(_trials(stock.standard_lengths(), request, pulleys, limits), request.duty, limits, exact)
        if standard and _is_near_enough(standard, request.duty):
            return standard.length
    best = _best(_trials(sold, request, pulleys, limits), request.duty, limits, exact)
    if best:
        return best.length
    at_least_distance = length_for(float(limits.least_distance), float(pulleys.d1), float(pulleys.d2))
    long_enough = [length for length in sold if max(limits.shortest, at_least_distance) <= length <= limits.longest]
    return min(long_enough, key=lambda length: abs(length - exact), default=math.ceil(at_least_distance))


def _is_near_enough(trial: _Trial, duty: Duty) -> bool:
    wanted = duty.centre_distance
    return not wanted or abs(trial.distance / wanted - 1) <= _MOST_CHANGE_FOR_STANDARD


def _trials(lengths: Sequence[float], request: BeltRequest, pulleys: Pulleys, limits: _Limits) -> list[_Trial]:
    """Returns the lengths with which the centre distance, the runs and the wrap pass, the shortest first."""
    d1, d2, speed = float(pulleys.d1), float(pulleys.d2), float(pulleys.speed)
    least_distance = float(limits.least_distance)
    trials = []
    for length in lengths:
        if not limits.shortest <= length <= limits.longest:
            continue
        distance = distance_with(length, d1, d2)
        if distance < least_distance or request.duty.within_room(distance) != distance:
            continue
        runs = 1000 * speed / length if request.method == Method.TEXTBOOK else 0.0
        if runs <= _MOST_RUNS and wrap_of(distance, d1, d2) >= _LEAST_WRAP:
            trials.append(_Trial(length, distance, runs))
    return trials


def _best(trials: list[_Trial], duty: Duty, limits: _Limits, exact: float) -> _Trial | None:
    """Returns the trial nearest to the `exact` length.

    Unless a distance was asked for, it must clear the motor, and keep to the usual distance and runs, if any does.
    """
    if not duty.centre_distance:
        trials = [trial for trial in trials if trial.distance >= limits.clear_distance] or trials
        short_enough = [trial for trial in trials if trial.distance <= limits.most_distance]
        usual = [trial for trial in short_enough if trial.runs <= USUAL_RUNS]
        # Of those that run round too often, the longest lasts best.
        trials = usual or short_enough[-1:] or trials
    return min(trials, key=lambda trial: (abs(trial.length - exact), -trial.length), default=None)
