"""The step that gives a chain drive on two wheels its links, its centre distance and its wrap. Lengths are mm."""

import math
from typing import NamedTuple

from sprocketgen.design.chain import length
from sprocketgen.design.chain.fitting import UPRIGHT
from sprocketgen.design.chain.geometry import LEAST_WRAP, Span, Teeth
from sprocketgen.design.chain.request import ChainRequest
from sprocketgen.design.duty import Duty
from sprocketgen.design.tables import half_up
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.errors import InputError
from sprocketgen.figures.formula import HALF_TURN, Term, asin, greatest, in_degrees
from sprocketgen.words import Message

_USUAL_PITCHES = 40  # in the centre distance
MOST_PITCHES = 80
LEAST_TIP_GAP = 30  # mm between the two wheels' teeth
_USUAL_SHORTENING = 0.003  # the share of the centre distance that is given up for slack
_ROUNDING_PITCHES = 1.5  # how far an even count of links may move the centre distance that was asked for


class _Pair(NamedTuple):
    """Two wheels, and the centre distances that they may be mounted at."""

    pitch: float
    teeth: Teeth
    least: float
    most: float
    clear: float  # the least at which they clear the motor
    shortening: float  # a share of the centre distance

    def exact_distance(self, links: int) -> float:
        """Returns the centre distance with the chain taut, or 0 if it is too short."""
        return length.taut_distance(links, self.pitch, self.teeth.z1, self.teeth.z2)


def distance_step(sheet: Worksheet, request: ChainRequest, pitch: float, teeth: Teeth) -> Span:
    """Chooses the links, unless they are pinned, and works out the centre distance and the wrap."""
    sheet.chapter = "chapter_distance"
    pair = _limits_step(sheet, request, pitch, teeth)
    aimed_at = None
    count = request.links
    if count is None:
        aimed_at = _first_distance_step(sheet, request.duty, pair)
        count = _choose_links(sheet, request.duty, pair, aimed_at)
    _require_enough_links(pair, count, is_pinned=request.links is not None)

    links = sheet.step("links", "X", count, note="pinned" if request.links else "links_rule")
    is_odd = count % 2 == 1
    if is_odd:
        sheet.warnings.append(Message("odd_links", links=count))
    sheet.step("chain_length", "L", links * pitch, "mm")
    free = sheet.step("free_links", "m", length.free_links(links, teeth.z1, teeth.z2))
    exact = sheet.step("centre_distance_exact", "ae", length.distance_for(free, pitch, teeth.z1, teeth.z2), "mm")
    slack = sheet.step("slack", "δ", pair.shortening, note="slack_rule" if request.slack is None else "pinned")
    mounted = sheet.step("centre_distance", "a", exact * (1 - slack), "mm")
    wrap = _wrap_step(sheet, teeth, mounted)

    sheet.check("least_distance", mounted, "≥", pair.least, "mm")
    sheet.check("most_distance", mounted, "≤", pair.most, "mm")
    sheet.check("wrap_angle", wrap, "≥", LEAST_WRAP, "°")
    request.duty.check_room(sheet, mounted, teeth.da2, allowed_change=_ROUNDING_PITCHES * pitch + slack * exact)
    return Span(links, mounted, aimed_at or exact, is_odd)


def _limits_step(sheet: Worksheet, request: ChainRequest, pitch: float, teeth: Teeth) -> _Pair:
    for_wrap = teeth.d2 - teeth.d1
    for_tips = (teeth.da1 + teeth.da2) / 2 + LEAST_TIP_GAP
    least = sheet.step("least_centre_distance", "amin", greatest(for_wrap, for_tips), "mm")
    most = sheet.step("most_centre_distance", "amax", MOST_PITCHES * pitch, "mm")
    clear = request.duty.clear_distance_step(sheet, (teeth.da1, teeth.da2))
    return _Pair(pitch, teeth, least, most, clear, _shortening(request))


def _shortening(request: ChainRequest) -> float:
    if request.slack is not None:
        return request.slack
    return _USUAL_SHORTENING if request.incline < UPRIGHT else 0.0


def _first_distance_step(sheet: Worksheet, duty: Duty, pair: _Pair) -> Term:
    """Writes down the centre distance to aim at: the one asked for, or the usual one brought within the room."""
    if duty.centre_distance:
        return sheet.step("first_centre_distance", "a0", float(duty.centre_distance), "mm", "given")
    usual = duty.within_room(max(_USUAL_PITCHES * pair.pitch, pair.least, pair.clear))
    return sheet.step("first_centre_distance", "a0", float(usual), "mm", "a0_rule")


def _choose_links(sheet: Worksheet, duty: Duty, pair: _Pair, aimed_at: float) -> int:
    """Returns the nearest even count of links, or a neighbour of it if only that keeps the distance in its limits."""
    exact = sheet.step("links_exact", "X0", length.links_for(aimed_at, pair.pitch, pair.teeth.z1, pair.teeth.z2))
    nearest = 2 * half_up(exact / 2)
    for least in (max(pair.least, pair.clear), pair.least):
        for count in (nearest, nearest - 2, nearest + 2):
            mounted = pair.exact_distance(count) * (1 - pair.shortening)
            if least <= mounted <= pair.most and duty.within_room(mounted) == mounted:
                return count
    return nearest if pair.exact_distance(nearest) > 0 else nearest + 2


def _require_enough_links(pair: _Pair, count: int, is_pinned: bool) -> None:
    """Refuses a chain that does not go round the wheels, and a pinned one with which their pitch circles overlap."""
    teeth = pair.teeth
    distance = pair.exact_distance(count)
    circles_overlap = distance < (teeth.d1 + teeth.d2) / 2
    if distance == 0 or (is_pinned and circles_overlap):
        least_distance = pair.least / (1 - pair.shortening)
        least_links = length.links_for(least_distance, pair.pitch, teeth.z1, teeth.z2)
        raise InputError("too_few_links", value=count, least=2 * math.ceil(least_links / 2))


def _wrap_step(sheet: Worksheet, teeth: Teeth, distance: float) -> Term:
    """Works out the wrap on the small wheel, in degrees."""
    sine = (teeth.d2 - teeth.d1) / (2 * distance)
    return sheet.step("wrap_angle", "α1", in_degrees(HALF_TURN - 2 * asin(min(sine, 1.0))), "°")
