"""A 2D contour program for a mill, a laser or a plasma cutter."""

import math
import re
import textwrap
from collections.abc import Sequence
from itertools import accumulate, pairwise

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.export.cutting import paths
from sprocketgen.export.cutting.controllers import CONTROLLERS, Program
from sprocketgen.geometry import Contour, Line, Segment, cross, crossings, polyline, unit
from sprocketgen.options import files as options
from sprocketgen.options.record import Values
from sprocketgen.parts.wheel import Wheel
from sprocketgen.reading import without_accents
from sprocketgen.words import Message

MOST_PASSES = 500
_USUAL_TOOLS = (3.0, 2.0, 1.5, 1.0, 0.5)
_FEEDS = {"mill": 200.0, "laser": 1000.0, "plasma": 1500.0}
_SPINDLE_SPEED, _LASER_POWER = 8000, 1000
_DEEPEST_OVERCUT = 3.0  # mm into the spoilboard before it looks like a mistake


def render(wheel: Wheel, settings: Values, name: str, command: str) -> tuple[bytes, list[Message]]:
    """`name` is a file stem, and so holds nothing that could end a comment."""
    if wheel.profile is None:
        raise InputError("turned_part", option="--format=gcode")
    comments = [
        f"part {name[:60]}",
        f"for {CONTROLLERS[settings[options.CONTROLLER]].title}",
        "mm, X0 Y0 is the wheel axis",
    ]
    # Each line starts with a sign, so that no user's word can begin a comment that a control would act on.
    plain_command = re.sub(r"[^A-Za-z0-9 .,:/@+=_'\"-]", "_", without_accents(command))
    comments += [f"> {line}" for line in textwrap.wrap(plain_command, 72, break_on_hyphens=False)]
    program, warnings = (_mill if settings[options.PROCESS] == "mill" else _burn)(wheel, settings, comments)
    is_turned = len(wheel.body.wall) + sum(map(len, wheel.body.sides)) > 2 or any(h.recess for h in wheel.body.holes)
    if is_turned or wheel.profile.rim.rows > 1:
        warnings.append(Message("flat_plate_only"))
    return program.finish(), warnings


def _routes(wheel: Wheel, width: float, option: str) -> list[list[Segment]]:
    """Inner contours counter-clockwise, then the outer one clockwise from a tip: the waste is on the left."""
    *inner, outer = paths.offset_contours(wheel, width, option)
    outer = outer.reversed()
    starts = [max(contour.segments, key=lambda s: s.length) for contour in inner]
    starts.append(max(outer.segments, key=lambda s: round(abs(s.at(0.5)), 6)))
    return [_from_middle_of(start, contour) for start, contour in zip(starts, [*inner, outer], strict=True)]


def _from_middle_of(start: Segment, contour: Contour) -> list[Segment]:
    index = contour.segments.index(start)
    return [start.part(0.5, 1), *contour.segments[index + 1 :], *contour.segments[:index], start.part(0, 0.5)]


def _mill(wheel: Wheel, settings: Values, comments: list[str]) -> tuple[Program, list[Message]]:
    assert wheel.profile is not None
    warnings = [Message("kerf_not_for_milling")] if settings[options.KERF] else []
    tool = settings[options.TOOL_DIAMETER]
    if tool is None:
        tool = next((size for size in _USUAL_TOOLS if not paths.tightest(wheel, size)), _USUAL_TOOLS[-1])
        warnings.append(Message("tool_assumed", value=tool))
    *inner, outer = _routes(wheel, tool, "--tool-diameter")
    for index, opening in enumerate(wheel.body.openings):
        if opening.needs_sharp_corners:
            inner[index] = _with_relief(inner[index], opening.contour, tool / 2)
            warnings.append(Message("corners_relieved"))
        elif _corners(opening.contour.segments):
            warnings.append(Message("keyway_corners", value=tool / 2))
    plate = wheel.profile.rim.row_width
    depth = settings[options.DEPTH] or plate
    if depth < plate - 0.005:
        warnings.append(Message("not_cut_through", depth=depth, plate=round(plate, 2)))
    elif depth > plate + _DEEPEST_OVERCUT:
        warnings.append(Message("deep_into_spoilboard", depth=depth, plate=round(plate, 2)))
    # A cut that stops short may mean thinner stock, and tabs must hold either way.
    underside = min(depth, plate)
    passes = math.ceil(depth / settings[options.PASS_DEPTH] - 1e-9)
    if passes > MOST_PASSES:
        least = reading.round_up(depth / MOST_PASSES)
        raise InputError("too_many_passes", value=settings[options.PASS_DEPTH], most=MOST_PASSES, least=least)
    tab_height = settings[options.TAB_HEIGHT] or min(1.0, underside / 3)
    if settings[options.TABS] and tab_height >= underside:
        raise InputError("tab_too_high", value=tab_height, depth=reading.round_down(underside))
    routes = [[(segment, False) for segment in route] for route in inner]
    routes.append(_with_tabs(outer, wheel.profile.request.teeth, settings, tool))

    controller = CONTROLLERS[settings[options.CONTROLLER]]
    cutter = f"cutter {tool:g}{' as T1 with length offset H1' * controller.calls_tool}, climb milling"
    stock = f"Z0 is the top of the stock, {underside:.3f} thick, depth {depth:.3f}"
    program = Program(controller, [*comments, stock, cutter])
    program.take_tool(settings[options.SAFE_HEIGHT])
    program.switch_on(settings[options.SPINDLE] or _SPINDLE_SPEED)
    for route in routes:
        program.go("G0", route[0][0].start)
        height = settings[options.SAFE_HEIGHT]
        for level in (-depth * number / passes for number in range(1, passes + 1)):
            for segment, on_tab in route:
                wanted = max(level, tab_height - underside) if on_tab else level
                if wanted != height:
                    program.add("G1", Z=(height := wanted), F=settings[options.PLUNGE_FEED])
                program.follow(segment, settings[options.FEED] or _FEEDS["mill"])
        program.add("G0", Z=settings[options.SAFE_HEIGHT])
    program.add("M5")
    return program, warnings


def _corners(loop: Sequence[Segment]) -> list[Segment]:
    """The segments that end in a corner that a round cutter cannot reach from inside."""
    return [each for each, after in pairwise([*loop, loop[0]]) if cross(each.heading(1), after.heading(0)) > 1e-6]


def _with_relief(route: list[Segment], opening: Contour, radius: float) -> list[Segment]:
    """At each corner the cutter goes in until it touches the very corner, and comes back."""
    corners = [segment.end for segment in _corners(opening.segments)]
    pokes = {corner: min(route, key=lambda segment: abs(segment.end - corner)) for corner in corners}
    relieved: list[Segment] = []
    for segment in route:
        relieved.append(segment)
        for corner in (corner for corner, nearest in pokes.items() if nearest is segment):
            relieved += polyline(segment.end, corner + unit(segment.end - corner) * radius, segment.end)
    return relieved


def _with_tabs(route: list[Segment], teeth: int, settings: Values, tool: float) -> list[tuple[Segment, bool]]:
    """Each piece, and whether it passes over a tab. Tabs stand on tooth tips, where they file off easily."""
    ends = [0.0, *accumulate(segment.length for segment in route)]
    span, tooth_length = settings[options.TAB_WIDTH] + tool, ends[-1] / teeth
    most = min(teeth, math.floor(ends[-1] / 2 / span))
    if settings[options.TABS] > most:
        raise InputError("tabs_too_long", value=settings[options.TABS], width=settings[options.TAB_WIDTH], most=most)
    middles = (
        [round(i * teeth / settings[options.TABS]) * tooth_length for i in range(settings[options.TABS] + 1)]
        if settings[options.TABS]
        else []
    )
    cuts = [middle + side * span / 2 for middle in middles for side in (-1, 1)]
    pieces = []
    for segment, (start, end) in zip(route, pairwise(ends), strict=True):
        for first, last in pairwise([start, *sorted(cut for cut in cuts if start + 1e-3 < cut < end - 1e-3), end]):
            on_tab = any(abs((first + last) / 2 - middle) < span / 2 for middle in middles)
            pieces.append((segment.part((first - start) / segment.length, (last - start) / segment.length), on_tab))
    return pieces


def _burn(wheel: Wheel, settings: Values, comments: list[str]) -> tuple[Program, list[Message]]:
    process = settings[options.PROCESS]
    feed = settings[options.FEED] or _FEEDS[process]
    controller = CONTROLLERS[settings[options.CONTROLLER]]
    program = Program(controller, [*comments, f"{process}, kerf {settings[options.KERF]:g}, no Z moves"])
    routes = _routes(wheel, settings[options.KERF], "--kerf")
    for route in routes:
        first = route[0]
        room = math.inf if route is routes[-1] else _half_way_across(route)
        pierce = first.start + 1j * first.heading(0) * min(settings[options.LEAD_IN], room)
        program.go("G0", pierce)
        # In laser mode GRBL keeps the beam off for as long as G0 is the motion mode.
        program.go("G1", pierce, F=feed)
        program.switch_on(settings[options.SPINDLE] or (_LASER_POWER if process == "laser" else controller.torch_on))
        if settings[options.PIERCE_TIME]:
            program.dwell(settings[options.PIERCE_TIME])
        program.go("G1", first.start, F=feed)
        for segment in route:
            program.follow(segment, feed)
        program.add("M5")
    warnings = [] if settings[options.KERF] else [Message("no_kerf")]
    if settings[options.CONTROLLER] == "fanuc":
        warnings.append(Message("beam_codes_are_the_builders"))
    return program, warnings


def _half_way_across(route: list[Segment]) -> float:
    """Inside an opening the lead-in must stop short of the far wall."""
    first, girth = route[0], sum(segment.length for segment in route)
    ray = Line(first.start, first.start + 1j * first.heading(0) * girth)
    reaches = (share * girth for segment in route for share in crossings(ray, segment))
    return min((reach for reach in reaches if reach > 1e-4), default=0.0) / 2
