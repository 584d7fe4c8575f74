"""Works out volumes from plain shapes, without the solid kernel, which is checked against them."""

import math
from collections.abc import Sequence
from functools import cache

from sprocketgen.geometry import Contour, Line, Segment, circle, cross, crossings, polyline, split_at_radius
from sprocketgen.geometry.contour import integral_along
from sprocketgen.geometry.crossing import split
from sprocketgen.parts.body import Body
from sprocketgen.parts.shapes import CrossHole, Drilling, Recess
from sprocketgen.profiles.toothing import Toothing


def volume_of_gaps(toothing: Toothing) -> float:
    """Returns the volume in mm³ that the gaps between the teeth take out of the turned shape."""
    rim = toothing.rim
    if not rim.is_relieved:
        half_tooth = Contour.joining([Line(0, toothing.flank[0].start), *toothing.flank]).area
        return rim.rows * rim.row_width * (math.pi * rim.tip_radius**2 - 2 * toothing.teeth * abs(half_tooth))
    row_edge = rim._replace(rows=1).path()
    front_face = polyline(complex(rim.row_width, rim.relief_radius), rim.row_width)
    turned_row = Contour.joining([Line(0, rim.relief.start), *row_edge, *front_face])
    return rim.rows * (turned_row.revolved_volume - _toothed_row(toothing))


def _toothed_row(toothing: Toothing) -> float:
    """Returns the volume in mm³ of one row of teeth, as a solid plate that is relieved on both sides."""
    rim = toothing.rim

    def relief_rate(at: complex, heading: complex) -> float:
        """Returns what the relief takes from a thin wedge that reaches `at`, times the rate at which it turns."""
        ray = Line(rim.relief_radius, abs(at))
        wedge = integral_along(ray, lambda radius, _: rim.cut_at(radius.real) * radius.real)
        return wedge * cross(at, heading) / abs(at) ** 2

    pieces = [piece for segment in toothing.flank for piece in split_at_radius(segment, rim.relief_radius)]
    half_tooth = Contour.joining([Line(0, pieces[0].start), *pieces])
    relieved = [piece for piece in pieces if abs(piece.at(0.5)) > rim.relief_radius]
    relief = sum(integral_along(piece, relief_rate) for piece in relieved)
    return 2 * toothing.teeth * abs(half_tooth.area * rim.row_width - 2 * relief)


def volume_taken(section: Contour, body: Body) -> float:
    """Returns the volume in mm³ that the openings, their recesses and all other holes take out of the turned shape."""
    volume = _punched(section, [opening.contour for opening in body.openings if not opening.is_turned])
    for hole in body.holes:
        if hole.recess:
            volume += _recessed(hole.recess, hole.narrowest)
    volume += sum(_half_drilled(section, hole) for hole in body.drillings)
    if body.bore:
        volume += sum(_drilled(hole, body.bore.contour) for hole in body.cross_holes)
    return volume


def volume_parted(body: Body) -> float:
    """Returns the volume in mm³ of the slots that part a split plate, from its bore out to the bottom of a gap."""
    if not body.partings or body.bore is None or body.room.gaps_to_part is None:
        return 0.0
    length = abs(body.room.gaps_to_part[0]) - body.bore.size / 2
    widths = [min(side.length for side in slot.segments) for slot in body.partings]
    return sum(widths) * length * body.room.width


def _recessed(recess: Recess, hole_diameter: float) -> float:
    """Returns the volume in mm³ of a recess, less that of the hole within it."""
    mouth, floor = recess.mouth_radius, recess.floor_radius
    return math.pi * abs(recess.depth) * ((mouth**2 + mouth * floor + floor**2) / 3 - hole_diameter**2 / 4)


def _drilled(hole: CrossHole, bore: Contour) -> float:
    """Returns the volume in mm³ of a cross hole.

    It is the integral, across the hole, of its height there times its length from the bore to the hub's outside.
    """
    radius = hole.diameter / 2
    upright = bore.placed(1j / hole.way)  # the bore, turned so that the hole lies on +Y

    def slice_at(at: complex, _: complex) -> float:
        """`at` is an angle, whose sine is the share of the radius: that keeps the integrand smooth at the edges."""
        across = radius * math.sin(at.real)
        ray = Line(across, complex(across, hole.hub_radius))
        wall = hole.hub_radius * max(share for segment in upright.segments for share in crossings(ray, segment))
        outside = math.sqrt(hole.hub_radius**2 - across**2)
        return 2 * (radius * math.cos(at.real)) ** 2 * (outside - wall)

    # The integrand jumps or bends at each corner of the bore under the hole, so the integral is split there.
    corners = (segment.start for segment in upright.segments)
    angles = [math.asin(at.real / radius) for at in corners if at.imag > 0 and abs(at.real) < radius]
    stops = sorted([-math.pi / 2, 0.0, math.pi / 2, *angles])
    return sum(integral_along(piece, slice_at) for piece in polyline(*stops))


def _half_drilled(section: Contour, hole: Drilling) -> float:
    """Returns the volume in mm³ of a drilling: the integral along it of its area outside the turned bore."""
    distance = abs(hole.centre)
    reach = distance + hole.diameter / 2
    near_edges = section.pieces_between(-math.inf, reach)

    def area_at(at: complex, _: complex) -> float:
        z = at.real
        ray = Line(z, complex(z, reach))
        shares = [share for edge in near_edges for share in crossings(ray, edge)]
        if not shares:
            return 0.0
        return _outside_circle(hole.radius_at(z), distance, reach * min(shares))

    bottom = hole.floor - hole.point
    corners = (end.real for edge in near_edges for end in (edge.start, edge.end))
    stops = {bottom, hole.floor, hole.top, *(z for z in corners if bottom < z < hole.top)}
    return sum(integral_along(piece, area_at) for piece in polyline(*sorted(stops)))


def _outside_circle(radius: float, distance: float, other_radius: float) -> float:
    """Returns the area of a disc that lies outside a larger circle, whose centre is `distance` from its own."""
    if distance + radius <= other_radius:
        return 0.0
    if distance - radius >= other_radius:
        return math.pi * radius**2
    # The two circles share a chord, and what they have in common is a segment of each.
    to_chord = (distance**2 + radius**2 - other_radius**2) / (2 * distance)
    shared = _segment_area(radius, to_chord) + _segment_area(other_radius, distance - to_chord)
    return math.pi * radius**2 - shared


def _segment_area(radius: float, to_chord: float) -> float:
    """Returns the area of a disc that lies beyond a chord at this distance from its centre."""
    return radius**2 * math.acos(to_chord / radius) - to_chord * math.sqrt(radius**2 - to_chord**2)


def _punched(section: Contour, openings: Sequence[Contour]) -> float:
    """Returns the volume in mm³ that contours which go right through take out of a turned shape.

    By Green's theorem it is the integral round each contour of V(r)·dθ/2π, V(r) being the shape's volume within r.
    """
    radii = sorted({round(segment.start.imag, 9) for segment in section.segments} - {0})
    steps = [circle(0, radius) for radius in radii]

    @cache
    def within(radius: float) -> float:
        """Returns V(r)/π."""
        return abs(sum(_share_within(segment, radius) for segment in section.segments))

    def swept(at: complex, heading: complex) -> float:
        return within(round(abs(at), 10)) * cross(at, heading) / max(abs(at) ** 2, 1e-18) / 2

    total = 0.0
    for opening in openings:
        near = 0.0 if opening.encloses(0) else opening.distance(0)
        far = opening.reach
        crosses_a_step = any(near < radius < far for radius in radii)
        if not crosses_a_step and _is_flat(section, near, far):
            # The volume is the opening's area times the one thickness there.
            total += opening.area * (within(far) - within(near)) / (far**2 - near**2)
            continue
        for segment in opening.segments:
            for piece in split(segment, steps):
                total += sum(integral_along(part, swept) for part in _short_parts(piece))
    return total


def _short_parts(piece: Segment) -> list[Segment]:
    """Divides a segment into equal parts that are short beside its distance from the axis."""
    count = math.ceil(4 * piece.length / max(piece.distance(0), piece.length / 10))
    return [piece.part(index / count, (index + 1) / count) for index in range(count)]


def _share_within(segment: Segment, radius: float) -> float:
    """Returns the integral of min(r, radius)² along the axis, over one segment of a section."""
    length = (segment.end - segment.start).real
    if isinstance(segment, Line):
        low, high = sorted((segment.start.imag, segment.end.imag))
        if high <= radius:
            return length * (low**2 + low * high + high**2) / 3
    else:
        low = segment.centre.imag - segment.radius
    if low >= radius:
        return length * radius**2

    def rate(at: complex, heading: complex) -> float:
        return min(at.imag, radius) ** 2 * heading.real

    level = Line(complex(-1e6, radius), complex(1e6, radius))
    return sum(integral_along(piece, rate) for piece in split(segment, [level]))


def _is_flat(section: Contour, near: float, far: float) -> bool:
    """Returns whether the shape has one thickness from one radius to the other."""
    pieces = section.pieces_between(near, far)
    return all(isinstance(piece, Line) and abs(piece.heading(0).real) < 1e-12 for piece in pieces)
