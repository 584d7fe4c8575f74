"""A 2D contour program for a mill, a laser or a plasma cutter, in the G-code that LinuxCNC and GRBL share."""

import math
from itertools import accumulate, pairwise

from sprocketgen import reading
from sprocketgen.dimension import plain
from sprocketgen.errors import InputError
from sprocketgen.export import cutting
from sprocketgen.export.settings import Settings
from sprocketgen.geometry import Arc, Contour, Segment
from sprocketgen.parts.wheel import Wheel
from sprocketgen.words import Message

MOST_PASSES = 500
_USUAL_TOOLS = (3.0, 2.0, 1.5, 1.0, 0.5)
_FEEDS = {"mill": 200.0, "laser": 1000.0, "plasma": 1500.0}
_SPINDLES = {"mill": 8000.0, "laser": 1000.0, "plasma": 1.0}
_PLACES = 4


class _Program:
    def __init__(self, comments: list[str]) -> None:
        # G91.1 comes first, so that G90 puts right a controller that takes it for G91.
        self.lines = [*(f"({comment})" for comment in comments), "G91.1", "G17 G21 G40 G90 G94"]
        self._here = 0j

    def add(self, code: str, **words: float) -> None:
        self.lines.append(" ".join([code, *(f"{letter}{plain(value, _PLACES)}" for letter, value in words.items())]))

    def go(self, code: str, to: complex, **words: float) -> None:
        self._here = complex(round(to.real, _PLACES), round(to.imag, _PLACES))
        self.add(code, X=self._here.real, Y=self._here.imag, **words)

    def follow(self, segment: Segment, feed: float) -> None:
        # A very short arc can round to the same two ends, which a controller reads as a whole circle.
        if not isinstance(segment, Arc) or (segment.length < 0.02 and segment.length * abs(segment.sweep) < 0.004):
            self.go("G1", segment.end, F=feed)
            return
        pieces = math.ceil(abs(segment.sweep) / 3.0)
        for piece in range(1, pieces + 1):
            to_centre = segment.centre - self._here
            code = "G3" if segment.sweep > 0 else "G2"
            self.go(code, segment.at(piece / pieces), I=to_centre.real, J=to_centre.imag, F=feed)

    def finish(self) -> bytes:
        return "\n".join([*self.lines, "M2", ""]).encode("ascii")


def render(wheel: Wheel, settings: Settings, name: str) -> tuple[bytes, list[Message]]:
    """`name` is a file stem, and so holds nothing that could end a comment."""
    if wheel.profile is None:
        raise InputError("turned_part", option="-f gcode")
    comments = [f"part {name[:60]}", "mm; X0 Y0 is the wheel axis"]
    program, warnings = (_mill if settings.process == "mill" else _burn)(wheel, settings, comments)
    if wheel.body.hub or wheel.profile.rim.rows > 1:
        warnings.append(Message("flat_plate_only"))
    return program.finish(), warnings


def _routes(wheel: Wheel, width: float, option: str) -> list[list[Segment]]:
    """Inner contours counter-clockwise, then the outer one clockwise from a tip: the waste is on the left."""
    *inner, outer = cutting.paths(wheel, width, option)
    outer = outer.reversed()
    starts = [max(contour.segments, key=lambda s: s.length) for contour in inner]
    starts.append(max(outer.segments, key=lambda s: round(abs(s.at(0.5)), 6)))
    return [_from_middle_of(start, contour) for start, contour in zip(starts, [*inner, outer], strict=True)]


def _from_middle_of(start: Segment, contour: Contour) -> list[Segment]:
    index = contour.segments.index(start)
    return [start.part(0.5, 1), *contour.segments[index + 1 :], *contour.segments[:index], start.part(0, 0.5)]


def _mill(wheel: Wheel, settings: Settings, comments: list[str]) -> tuple[_Program, list[Message]]:
    assert wheel.profile is not None
    warnings = [Message("kerf_not_for_milling")] if settings.kerf else []
    tool = settings.tool_diameter
    if tool is None:
        tool = next((size for size in _USUAL_TOOLS if not cutting.tightest(wheel, size)), _USUAL_TOOLS[-1])
        warnings.append(Message("tool_assumed", value=tool))
    if wheel.body.keyway:
        warnings.append(Message("keyway_corners", value=tool / 2))
    *inner, outer = _routes(wheel, tool, "--tool-diameter")
    depth = settings.depth or wheel.profile.rim.row_width
    passes = math.ceil(depth / settings.pass_depth - 1e-9)
    if passes > MOST_PASSES:
        least = reading.round_up(depth / MOST_PASSES)
        raise InputError("too_many_passes", value=settings.pass_depth, most=MOST_PASSES, least=least)
    tab_height = settings.tab_height or min(1.0, depth / 3)
    if settings.tabs and tab_height >= depth:
        raise InputError("tab_too_high", value=tab_height, depth=depth)
    routes = [[(segment, False) for segment in route] for route in inner]
    routes.append(_with_tabs(outer, wheel.profile.request.teeth, settings, tool))

    program = _Program([*comments, f"Z0 is the top of the stock; cutter {tool:g}; depth {depth:.3f}; climb milling"])
    program.add("G0", Z=settings.safe_height)
    program.add("M3", S=settings.spindle or _SPINDLES["mill"])
    for route in routes:
        program.go("G0", route[0][0].start)
        height = settings.safe_height
        for level in (-depth * number / passes for number in range(1, passes + 1)):
            for segment, on_tab in route:
                wanted = max(level, tab_height - depth) if on_tab else level
                if wanted != height:
                    program.add("G1", Z=(height := wanted), F=settings.plunge_feed)
                program.follow(segment, settings.feed or _FEEDS["mill"])
        program.add("G0", Z=settings.safe_height)
    program.add("M5")
    return program, warnings


def _with_tabs(route: list[Segment], teeth: int, settings: Settings, tool: float) -> list[tuple[Segment, bool]]:
    """Each piece, and whether it passes over a tab. Tabs stand on tooth tips, where they file off easily."""
    ends = [0.0, *accumulate(segment.length for segment in route)]
    span, tooth_length = settings.tab_width + tool, ends[-1] / teeth
    most = min(teeth, math.floor(ends[-1] / 2 / span))
    if settings.tabs > most:
        raise InputError("tabs_too_long", value=settings.tabs, width=settings.tab_width, most=most)
    middles = (
        [round(i * teeth / settings.tabs) * tooth_length for i in range(settings.tabs + 1)] if settings.tabs else []
    )
    cuts = [middle + side * span / 2 for middle in middles for side in (-1, 1)]
    pieces = []
    for segment, (start, end) in zip(route, pairwise(ends), strict=True):
        for first, last in pairwise([start, *sorted(cut for cut in cuts if start + 1e-3 < cut < end - 1e-3), end]):
            on_tab = any(abs((first + last) / 2 - middle) < span / 2 for middle in middles)
            pieces.append((segment.part((first - start) / segment.length, (last - start) / segment.length), on_tab))
    return pieces


def _burn(wheel: Wheel, settings: Settings, comments: list[str]) -> tuple[_Program, list[Message]]:
    process = settings.process
    feed = settings.feed or _FEEDS[process]
    program = _Program([*comments, f"{process}; kerf {settings.kerf:g}; no Z moves"])
    routes = _routes(wheel, settings.kerf, "--kerf")
    for route in routes:
        first = route[0]
        # Inside a hole the lead-in stops at the centre.
        room = first.radius if isinstance(first, Arc) and route is not routes[-1] else math.inf
        program.go("G0", first.start + 1j * first.heading(0) * min(settings.lead_in, room))
        program.add("M3", S=settings.spindle or _SPINDLES[process])
        if settings.pierce_time:
            program.add("G4", P=settings.pierce_time)
        program.go("G1", first.start, F=feed)
        for segment in route:
            program.follow(segment, feed)
        program.add("M5")
    return program, [] if settings.kerf else [Message("no_kerf")]
