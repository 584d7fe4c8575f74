"""The grooves of a toothed pulley, as tangent lines and arcs. The groove's axis is +Y, and sizes are mm."""

import cmath
import math
from typing import NamedTuple

from sprocketgen.catalog.toothed_belts import BeltFamily, GrooveForm, ToothedBelt
from sprocketgen.geometry import Arc, Line, Segment, direction, dot, polyline, unit

_LEAST_LAND = 0.01  # on the tip of a tooth, so that the outside diameter is still there to be measured
_LEAST_TIP_SHARE = 1 / 3  # of a tip's radius that a clearance leaves; ours


class BeltGroove(NamedTuple):
    """One groove of a pulley, from the middle of its floor toward +X, up to the middle of the next tooth."""

    floor: tuple[Segment, ...]  # half of its flat, if it has one
    floor_arc: Arc
    side: Segment  # a straight flank, or a GT's arc
    tip_arc: Arc
    land: Arc

    @property
    def flank(self) -> tuple[Segment, ...]:
        return (*self.floor, self.floor_arc, self.side, self.tip_arc, self.land)

    @property
    def root_radius(self) -> float:
        """The distance from the pulley's axis to the middle of the floor."""
        return abs(self.flank[0].start)

    @property
    def angle(self) -> float:
        """The angle in degrees between the start of its side and its axis."""
        return round(90 - math.degrees(cmath.phase(self.side.heading(0))), 9)

    @property
    def floor_corner(self) -> complex:
        """Where a straight side would meet the floor, if no arc rounded that corner."""
        start, upward = self.side.start, self.side.heading(0)
        return start - upward * (start.imag - self.flank[0].start.imag) / upward.imag

    @property
    def top_corner(self) -> complex:
        """Where a straight side would meet the outside circle, if no arc rounded that corner."""
        start, upward = self.side.start, self.side.heading(0)
        return start + upward * _way_to_circle(start, upward, self.land.radius)

    @property
    def has_a_tooth(self) -> bool:
        """Whether the groove leaves a land on the tooth beside it."""
        return -2 * self.land.sweep * self.land.radius >= _LEAST_LAND


def groove_of(belt: ToothedBelt, teeth: int, clearance: float = 0.0, outside: float | None = None) -> BeltGroove:
    """Returns a pulley's groove, on its usual outside diameter unless another is given.

    A `clearance` moves the floor and the flanks into the metal. The tips keep their diameter, which sets the pitch,
    and their corners grow sharper.
    """
    form = belt.groove(teeth)
    form = form._replace(tip_radius=max(form.tip_radius - clearance, _LEAST_TIP_SHARE * form.tip_radius))
    radius = (outside or belt.outside_diameter(teeth)) / 2
    centre = complex(_half_flat(belt.family, form, radius), radius - form.depth + form.floor_radius)
    floor_radius = form.floor_radius + clearance
    side: Segment
    if belt.family == BeltFamily.GT:
        side, tip_centre = _curved_side(form, radius, centre, clearance)
    else:
        side, tip_centre = _straight_side(form, radius, centre, floor_radius)

    bottom = centre - 1j * floor_radius
    on_the_outside = unit(tip_centre) * radius
    mid_tooth = math.pi / 2 - math.pi / teeth
    start_of_land = cmath.phase(on_the_outside)
    return BeltGroove(
        floor=tuple(polyline(1j * bottom.imag, bottom)),
        floor_arc=_arc_about(centre, bottom, side.start),
        side=side,
        tip_arc=_arc_about(tip_centre, side.end, on_the_outside),
        land=Arc(0, radius, start_of_land, mid_tooth - start_of_land),
    )


def _half_flat(family: BeltFamily, form: GrooveForm, radius: float) -> float:
    """Returns half the length of the floor's flat, between the two floor arcs."""
    angle = math.radians(form.angle)
    rounded_off = form.floor_radius * math.tan(math.pi / 4 - angle / 2)  # of each sharp corner
    if family == BeltFamily.INCH:
        return form.floor_width / 2 - rounded_off
    if family == BeltFamily.T:
        half_top = form.top_width / 2
        flank_height = form.depth - radius + math.sqrt(radius**2 - half_top**2)
        return half_top - flank_height * math.tan(angle) - rounded_off
    return form.half_flat


def _straight_side(form: GrooveForm, radius: float, centre: complex, floor_radius: float) -> tuple[Line, complex]:
    """Returns the flank that leaves the floor's arc, and the centre of the tip's arc that it runs into."""
    upward = direction(math.pi / 2 - math.radians(form.angle))
    into_the_metal = -1j * upward
    start = centre + floor_radius * into_the_metal
    # The tip's centre lies on a parallel to the flank, where that comes within a tip radius of the outside circle.
    parallel = start + form.tip_radius * into_the_metal
    length = _way_to_circle(parallel, upward, radius - form.tip_radius)
    return Line(start, start + length * upward), parallel + length * upward


def _way_to_circle(start: complex, heading: complex, radius: float) -> float:
    """Returns how far a line runs from a point inside a circle about the axis until it meets that circle."""
    along = dot(start, heading)
    return -along + math.sqrt(along**2 - abs(start) ** 2 + radius**2)


def _curved_side(form: GrooveForm, radius: float, centre: complex, clearance: float) -> tuple[Arc, complex]:
    """Returns a GT's flank, about a point of the outside circle across the groove; and the tip arc's centre."""
    flank_centre = _on_circle(radius, centre, form.flank_radius - form.floor_radius, turn=1)
    flank_radius = form.flank_radius + clearance
    tip_centre = _on_circle(radius - form.tip_radius, flank_centre, flank_radius + form.tip_radius, turn=-1)
    start = flank_centre + flank_radius * unit(centre - flank_centre)
    end = flank_centre + flank_radius * unit(tip_centre - flank_centre)
    return _arc_about(flank_centre, start, end), tip_centre


def _on_circle(radius: float, point: complex, distance: float, turn: int) -> complex:
    """Returns the place on a circle about the axis that is `distance` from a point. `turn` is 1 for the left one."""
    cosine = (radius**2 + abs(point) ** 2 - distance**2) / (2 * radius * abs(point))
    return radius * unit(point) * direction(turn * math.acos(cosine))


def _arc_about(centre: complex, start: complex, end: complex) -> Arc:
    """Returns the shorter arc from one point to another."""
    return Arc(centre, abs(start - centre), cmath.phase(start - centre), cmath.phase((end - centre) / (start - centre)))
