"""The G-code for a mill: climb milling in equal passes, with nothing left loose."""

import math
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.export.cutting import corners, holding, paths
from sprocketgen.export.cutting.controllers import Controller, Program
from sprocketgen.export.cutting.holding import Cut
from sprocketgen.export.cutting.paths import Bottleneck, Route
from sprocketgen.options import files as options
from sprocketgen.options.record import Values
from sprocketgen.parts.shapes import Opening
from sprocketgen.parts.wheel import Wheel
from sprocketgen.words import Message

_USUAL_CUTTERS = (3.0, 2.0, 1.5, 1.0, 0.5)  # diameters in mm, in the order in which they are tried
_FEED = 200.0  # mm/min
_SPINDLE_SPEED = 8000  # rpm
_MOST_PASSES = 500
_DEEPEST_OVERCUT = 3.0  # mm into the spoilboard before it looks like a mistake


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


def program_for(
    wheel: Wheel, plate: float, settings: Values, controller: Controller, comments: list[str]
) -> tuple[Program, list[Message]]:
    """Returns the program that mills each piece's openings and then its outline, and the warnings.

    The stock is `plate` mm thick.
    """
    cutter, warnings = _choose_cutter(wheel, settings)
    paths.refuse_if_too_wide(_tightest(wheel, cutter), cutter, options.TOOL_DIAMETER.flag)
    depths = _plan_depths(plate, settings)
    loops = []
    for routes in paths.routes(wheel, cutter):
        for opening, route in zip(routes.piece.openings, routes.inner, strict=True):
            cuts, opening_warnings = _cuts_of_opening(opening, route, cutter, settings)
            loops.append(cuts)
            warnings += opening_warnings
        loops.append(holding.round_the_outline(routes, cutter, settings))

    program = Program(controller, [*comments, *_setup_comments(depths, cutter, controller)])
    program.take_tool(settings[options.SAFE_HEIGHT])
    program.switch_on(settings[options.SPINDLE] or _SPINDLE_SPEED)
    for loop in loops:
        _mill_loop(program, loop, depths, settings)
    program.switch_off()
    return program, [*dict.fromkeys(warnings), *_depth_warnings(depths.total, plate)]


def _choose_cutter(wheel: Wheel, settings: Values) -> tuple[float, list[Message]]:
    """Returns the cutter's diameter in mm, and the warnings."""
    warnings = []
    if settings[options.KERF]:
        warnings.append(Message("kerf_not_for_milling"))
    cutter = settings[options.TOOL_DIAMETER]
    if cutter is None:
        fitting = (size for size in _USUAL_CUTTERS if _tightest(wheel, size) is None)
        cutter = next(fitting, _USUAL_CUTTERS[-1])
        warnings.append(Message("tool_assumed", value=cutter))
    return cutter, warnings


def _tightest(wheel: Wheel, cutter: float) -> Bottleneck | None:
    """Returns the tightest place that is too narrow for the cutter or for its reliefs, or None if it suits."""
    places = [paths.tightest(wheel, cutter), *(corners.tightest(piece, cutter) for piece in wheel.pieces)]
    return min((place for place in places if place), default=None)


def _cuts_of_opening(
    opening: Opening, route: Route, cutter: float, settings: Values
) -> tuple[list[Cut], list[Message]]:
    """Returns the loop that mills one opening, with its corners relieved if they must be sharp; and the warnings."""
    warnings = []
    relieved = route
    if opening.needs_sharp_corners:
        relieved = corners.with_relief(route, opening.contour, cutter / 2)
        warnings.append(Message("corners_relieved"))
    elif corners.inside_corners(opening.contour):
        warnings.append(Message("keyway_corners", value=cutter / 2))
    held = holding.round_an_opening(opening, route, relieved, cutter, settings)
    if held.is_tabbed:
        warnings.append(Message("slugs_tabbed"))
    if held.is_loose:
        warnings.append(Message("slugs_loose"))
    return held.cuts, warnings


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


def _setup_comments(depths: _Depths, cutter: float, controller: Controller) -> list[str]:
    tool_call = " as T1 with length offset H1" if controller.calls_tool else ""
    return [
        f"Z0 is the top of the stock, {depths.underside:.3f} thick, depth {depths.total:.3f}",
        f"cutter {cutter:g}{tool_call}, climb milling",
    ]


def _mill_loop(program: Program, loop: list[Cut], depths: _Depths, settings: Values) -> None:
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
