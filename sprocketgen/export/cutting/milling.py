"""The G-code for a mill: climb milling in equal passes, with tabs that hold the wheel in its stock."""

import math
from collections.abc import Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.export.cutting import paths
from sprocketgen.export.cutting.controllers import Controller, Program
from sprocketgen.export.cutting.paths import Route
from sprocketgen.geometry import Contour, Segment, cross, polyline, unit
from sprocketgen.options import files as options
from sprocketgen.options.record import Values
from sprocketgen.parts.shapes import Opening
from sprocketgen.parts.wheel import Wheel
from sprocketgen.profiles import Profile
from sprocketgen.words import Message

_USUAL_CUTTERS = (3.0, 2.0, 1.5, 1.0, 0.5)  # diameters in mm, in the order in which they are tried
_FEED = 200.0  # mm/min
_SPINDLE_SPEED = 8000  # rpm
_MOST_PASSES = 500
_DEEPEST_OVERCUT = 3.0  # mm into the spoilboard before it looks like a mistake
_SHORTEST_PIECE = 1e-3  # mm that the edge of a tab may cut off a segment


class _Depths(NamedTuple):
    """How deep a program cuts. The depths are mm below the top of the stock."""

    total: float
    passes: int
    underside: float  # of the stock, where the tabs stand
    tab_height: float  # mm above the underside

    @property
    def levels(self) -> list[float]:
        """The Z of each pass."""
        return [-self.total * number / self.passes for number in range(1, self.passes + 1)]

    @property
    def tab_top(self) -> float:
        """The Z at which the cutter passes over a tab."""
        return self.tab_height - self.underside


class _Cut(NamedTuple):
    """A piece of the cutter's route."""

    segment: Segment
    is_over_tab: bool = False


def program_for(
    wheel: Wheel, profile: Profile, settings: Values, controller: Controller, comments: list[str]
) -> tuple[Program, list[Message]]:
    """Returns the program that mills the openings and then the outline, and the warnings."""
    cutter, cutter_warnings = _choose_cutter(wheel, settings)
    *inner, outer = paths.routes(wheel, cutter, "--tool-diameter")
    inner, corner_warnings = _treat_corners(inner, wheel.body.openings, cutter / 2)
    depths = _plan_depths(profile.rim.row_width, settings)
    loops = [[_Cut(segment) for segment in route] for route in inner]
    loops.append(_with_tabs(outer, profile.request.teeth, cutter, settings))

    program = Program(controller, [*comments, *_setup_comments(depths, cutter, controller)])
    program.take_tool(settings[options.SAFE_HEIGHT])
    program.switch_on(settings[options.SPINDLE] or _SPINDLE_SPEED)
    for loop in loops:
        _mill_loop(program, loop, depths, settings)
    program.switch_off()
    return program, [*cutter_warnings, *corner_warnings, *_depth_warnings(depths.total, profile.rim.row_width)]


def _choose_cutter(wheel: Wheel, settings: Values) -> tuple[float, list[Message]]:
    """Returns the cutter's diameter in mm, and the warnings."""
    warnings = []
    if settings[options.KERF]:
        warnings.append(Message("kerf_not_for_milling"))
    cutter = settings[options.TOOL_DIAMETER]
    if cutter is None:
        fitting = (size for size in _USUAL_CUTTERS if paths.tightest(wheel, size) is None)
        cutter = next(fitting, _USUAL_CUTTERS[-1])
        warnings.append(Message("tool_assumed", value=cutter))
    return cutter, warnings


def _treat_corners(
    routes: list[Route], openings: Sequence[Opening], radius: float
) -> tuple[list[Route], list[Message]]:
    """Returns the openings' routes with their corners relieved where they must be sharp, and the warnings."""
    routes = list(routes)
    warnings = []
    for index, opening in enumerate(openings):
        if opening.needs_sharp_corners:
            routes[index] = _with_corner_relief(routes[index], opening.contour, radius)
            warnings.append(Message("corners_relieved"))
        elif _inside_corners(opening.contour):
            warnings.append(Message("keyway_corners", value=radius))
    return routes, warnings


def _inside_corners(opening: Contour) -> list[complex]:
    """Returns the corners of an opening that a round cutter cannot reach."""
    neighbours = pairwise([*opening.segments, opening.segments[0]])
    return [segment.end for segment, following in neighbours if cross(segment.heading(1), following.heading(0)) > 1e-6]


def _with_corner_relief(route: Route, opening: Contour, radius: float) -> Route:
    """Returns a route on which the cutter goes into each corner until it touches the very point, and comes back."""
    leaves_from = {corner: _ending_nearest(route, corner) for corner in _inside_corners(opening)}
    relieved: Route = []
    for segment in route:
        relieved.append(segment)
        for corner, nearest in leaves_from.items():
            if nearest is segment:
                touching = corner + unit(segment.end - corner) * radius
                relieved += polyline(segment.end, touching, segment.end)
    return relieved


def _ending_nearest(route: Route, point: complex) -> Segment:
    return min(route, key=lambda segment: abs(segment.end - point))


def _plan_depths(plate: float, settings: Values) -> _Depths:
    """Returns the depths for a plate of some thickness. Refuses too many passes, and tabs as high as the stock."""
    depth = settings[options.DEPTH] or plate
    passes = math.ceil(depth / settings[options.PASS_DEPTH] - 1e-9)
    if passes > _MOST_PASSES:
        least = reading.round_up(depth / _MOST_PASSES)
        raise InputError("too_many_passes", value=settings[options.PASS_DEPTH], most=_MOST_PASSES, least=least)
    # A cut that stops short may mean thinner stock, and tabs must hold either way.
    underside = min(depth, plate)
    tab_height = settings[options.TAB_HEIGHT] or min(1.0, underside / 3)
    if settings[options.TABS] and tab_height >= underside:
        raise InputError("tab_too_high", value=tab_height, depth=reading.round_down(underside))
    return _Depths(depth, passes, underside, tab_height)


def _depth_warnings(depth: float, plate: float) -> list[Message]:
    if depth < plate - 0.005:
        return [Message("not_cut_through", depth=depth, plate=round(plate, 2))]
    if depth > plate + _DEEPEST_OVERCUT:
        return [Message("deep_into_spoilboard", depth=depth, plate=round(plate, 2))]
    return []


def _with_tabs(route: Route, teeth: int, cutter: float, settings: Values) -> list[_Cut]:
    """Returns the outline's route, split where each tab begins and ends. Places are measured in mm along the route."""
    joints = [0.0, *accumulate(segment.length for segment in route)]
    span = settings[options.TAB_WIDTH] + cutter  # the cutter's centre stays up for this far
    middles = _tab_middles(joints[-1], teeth, span, settings)
    tab_edges = sorted(middle + side * span / 2 for middle in middles for side in (-1, 1))
    cuts = []
    for segment, (start, end) in zip(route, pairwise(joints), strict=True):
        within = [edge for edge in tab_edges if start + _SHORTEST_PIECE < edge < end - _SHORTEST_PIECE]
        for first, last in pairwise([start, *within, end]):
            piece = segment.part((first - start) / segment.length, (last - start) / segment.length)
            is_over_tab = any(abs((first + last) / 2 - middle) < span / 2 for middle in middles)
            cuts.append(_Cut(piece, is_over_tab))
    return cuts


def _tab_middles(route_length: float, teeth: int, span: float, settings: Values) -> list[float]:
    """Returns how far along the route each tab's middle is. Tabs stand on tooth tips, where they file off easily."""
    tabs = settings[options.TABS]
    most = min(teeth, math.floor(route_length / 2 / span))
    if tabs > most:
        raise InputError("tabs_too_long", value=tabs, width=settings[options.TAB_WIDTH], most=most)
    if not tabs:
        return []
    tooth_length = route_length / teeth
    # The route starts and ends in the middle of the first tab, so that tab is listed at both ends.
    return [round(i * teeth / tabs) * tooth_length for i in range(tabs + 1)]


def _setup_comments(depths: _Depths, cutter: float, controller: Controller) -> list[str]:
    tool_call = " as T1 with length offset H1" if controller.calls_tool else ""
    return [
        f"Z0 is the top of the stock, {depths.underside:.3f} thick, depth {depths.total:.3f}",
        f"cutter {cutter:g}{tool_call}, climb milling",
    ]


def _mill_loop(program: Program, loop: list[_Cut], depths: _Depths, settings: Values) -> None:
    """Adds every pass round one contour. The cutter starts and ends at the safe height."""
    feed = settings[options.FEED] or _FEED
    program.go("G0", loop[0].segment.start)
    current_z = settings[options.SAFE_HEIGHT]
    for level in depths.levels:
        for segment, is_over_tab in loop:
            z = max(level, depths.tab_top) if is_over_tab else level
            if z != current_z:
                program.add("G1", Z=z, F=settings[options.PLUNGE_FEED])
                current_z = z
            program.follow(segment, feed)
    program.add("G0", Z=settings[options.SAFE_HEIGHT])
