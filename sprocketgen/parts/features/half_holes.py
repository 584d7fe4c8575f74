"""The hub's halves of the holes for a taper bush's screws.

The plain one, against which a screw pushes the bush out, is on +Y. The two tapped ones, which pull it in, are 95° to
either side. These places were measured on makers' models of size 3020, and are inferred for the other sizes.
"""

import cmath
import math
from collections.abc import Sequence

from sprocketgen.catalog.bushes import Bush, BushScrew
from sprocketgen.figures.callouts import Angle, Callout, Detail, Label, Radius
from sprocketgen.figures.dimension import Dimension, Grade
from sprocketgen.geometry import Arc, Contour, Line, Segment, circle, direction, unit
from sprocketgen.geometry.cutting_out import outside
from sprocketgen.options.record import Values
from sprocketgen.parts.body import Body
from sprocketgen.parts.features import bush as cone
from sprocketgen.parts.shapes import Drilling, Lines, Opening, count_prefix
from sprocketgen.words import Measure, Message

_MOUNTING_ANGLE = 95.0  # degrees from the removal hole
_MEASURED_SIZE = "3020"
_POSITION_LIMIT = 0.1  # ± mm on the screws' circle; ours
_ANGLE_LIMIT = 0.25  # ± degrees; ours
_BEYOND = 1.0  # mm outside the wheel at which a drill starts, and at which one that goes through ends


def add(body: Body, given: Values) -> None:
    """Adds the three half holes; or, for a bush whose holes are not known, a note on how to spot them."""
    bush = body.bush
    if bush is None or body.bore is None:
        return
    screw = bush.screw
    screw_circle = circle(0, bush.screw_circle / 2)
    if screw is None:
        body.dimensions.append(Dimension("bush_screw_circle", "", bush.screw_circle, qualifier="reference"))
        body.notes.append(Message("spot_half_holes", screw=bush.screw_size, circle=Measure(bush.screw_circle)))
        body.front.lines.append(Lines("CENTRE", (screw_circle,)))
        return

    drillings = _drillings(body, bush, screw)
    _, *mounting = drillings
    body.drillings += drillings
    small_end = bush.diameter_at(cone.cone_length(body, bush))
    body.bore = body.bore._replace(opening=_notched(small_end / 2, mounting))

    _add_dimensions(body, bush, screw)
    body.notes.append(Message("half_holes_note", european=screw.european_thread, american=screw.american_thread))
    if bush.number != _MEASURED_SIZE:
        body.notes.append(Message("check_half_holes"))
    removal_edge = _removal_edge(bush, screw, drillings[0])
    threads = _thread_arcs(bush, mounting)
    body.front.lines += [Lines("OUTLINE", removal_edge), Lines("THIN", threads)]
    body.details.append(_detail(bush, drillings, threads))


def _drillings(body: Body, bush: Bush, screw: BushScrew) -> list[Drilling]:
    """Returns the removal hole, and then the two mounting holes."""
    lowest, highest = body.extent
    _, large_end = body.span
    on_top = 0.5j * bush.screw_circle
    removal = Drilling(on_top, bush.screw_diameter, highest + _BEYOND, large_end - screw.length, is_blind=True)
    through = Drilling(on_top, screw.tap_drill, highest + _BEYOND, lowest - _BEYOND, thread=bush.screw_diameter)
    turns = [direction(math.radians(angle)) for angle in (_MOUNTING_ANGLE, -_MOUNTING_ANGLE)]
    return [removal, *(through._replace(centre=on_top * turn) for turn in turns)]


def _edge(hole: Drilling) -> Arc:
    """Returns a hole's circle, which starts at its point nearest the axis."""
    return circle(0, hole.diameter / 2).placed(-unit(hole.centre), hole.centre)


def _beyond_radius(edge: Arc, radius: float) -> Segment:
    """Returns the part of a hole's circle that lies outside a bore of this radius."""
    (part,) = outside(edge, [Contour((circle(0, radius),))])
    return part


def _with_notches(radius: float, holes: Sequence[Drilling]) -> Contour:
    """Returns the edge of a round bore and of the holes that it cuts open, counter-clockwise."""
    ordered = sorted(holes, key=lambda hole: cmath.phase(hole.centre))
    notches = [_beyond_radius(_edge(hole), radius) for hole in ordered]
    segments: list[Segment] = []
    for notch, following in zip(notches, [*notches[1:], notches[0]], strict=True):
        start = cmath.phase(notch.end)
        end = cmath.phase(following.start)
        segments += [notch, Arc(0, radius, start, (end - start) % math.tau)]
    return Contour(tuple(segments))


def _notched(radius: float, holes: Sequence[Drilling]) -> Opening:
    """Returns what is seen right through the wheel: the cone's small end, and the holes that go through."""
    contour = _with_notches(radius, holes)
    notch = contour.segments[0]
    return Opening(contour, "a_half_hole", narrowest=abs(notch.end - notch.start), is_turned=True)


def _removal_edge(bush: Bush, screw: BushScrew, removal: Drilling) -> tuple[Segment, ...]:
    """Returns the removal hole's wall as seen from the large end, down to where the cone cuts its floor."""
    return (_beyond_radius(_edge(removal), bush.diameter_at(screw.length) / 2),)


def _thread_arcs(bush: Bush, mounting: Sequence[Drilling]) -> tuple[Segment, ...]:
    crests = (_edge(hole._replace(diameter=hole.thread)) for hole in mounting)
    return tuple(_beyond_radius(crest, bush.large_end / 2) for crest in crests)


def _add_dimensions(body: Body, bush: Bush, screw: BushScrew) -> None:
    grade: Grade = "" if bush.number == _MEASURED_SIZE else "inferred"
    limits = (_POSITION_LIMIT, -_POSITION_LIMIT)
    body.dimensions += [
        Dimension("bush_screw_circle", "", bush.screw_circle, *limits, grade="ours"),
        Dimension("bush_screw", "2×", bush.screw_diameter, name=screw.european_thread),
        Dimension("bush_screw_drill", "", screw.tap_drill),
        Dimension("bush_screw_angle", "", _MOUNTING_ANGLE, _ANGLE_LIMIT, -_ANGLE_LIMIT, unit="deg", grade="inferred"),
        Dimension("bush_removal_hole", "Ø", bush.screw_diameter),
        Dimension("bush_removal_depth", "", screw.length, grade=grade),
    ]


def _detail(bush: Bush, drillings: Sequence[Drilling], threads: tuple[Segment, ...]) -> Detail:
    """Returns the view of the cone's large end, with its half holes."""
    removal, _, right = drillings
    large_radius = bush.large_end / 2
    screw_circle = circle(0, bush.screw_circle / 2)
    reach = 1.12 * bush.over_screws / 2
    removal_edge = _beyond_radius(_edge(removal), large_radius)
    callouts: list[Callout] = [
        Angle("bush_screw_angle", 0, right.centre, removal.centre, count_prefix(2)),
        Label("bush_screw", tuple(arc.at(share) for arc in threads for share in (0.25, 0.75)), count_prefix(2)),
        Label(
            "bush_removal_hole",
            (removal_edge.at(0.75), removal_edge.at(0.25)),
            "Ø",
            then=(("then_deep", "bush_removal_depth"),),
        ),
        Radius("bush_screw_circle", (screw_circle,)),
    ]
    axes = [Line(0, unit(hole.centre) * reach) for hole in drillings]
    return Detail(
        title="half_hole_detail",
        in_section=False,
        edges=_with_notches(large_radius, drillings).segments,
        material=(),
        hatched=(),
        centre_lines=(*axes, Line(0, -1j * reach), screw_circle),
        callouts=tuple(callouts),
        thin_lines=threads,
    )
