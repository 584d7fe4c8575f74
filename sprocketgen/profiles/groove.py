"""Pulley grooves: V (GOST 20889, DIN 2211) and ribbed (ISO 9982). X runs along the axis; Y is the radius."""

import math
from typing import NamedTuple

from sprocketgen.catalog.belts import Section, SectionFamily
from sprocketgen.figures.callouts import Angle, Callout, Length, Radius
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import Arc, Contour, Line, Move, Segment, merged, polyline, trace


class Grooves(NamedTuple):
    """A pulley's rim. Sizes are mm."""

    section: Section
    diameter: float  # the datum diameter; for a ribbed pulley, that over the rib tips
    number: int

    @property
    def half_angle(self) -> float:
        """Half the angle between a groove's flanks, in radians."""
        return math.radians(self.section.groove_angle(self.diameter) / 2)

    @property
    def tip_radius(self) -> float:
        """Half the outside diameter."""
        return self.diameter / 2 + self.section.above_datum

    @property
    def depth(self) -> float:
        """The depth of a groove, from the outside diameter to its floor."""
        section = self.section
        if section.family != SectionFamily.RIBBED:
            return section.above_datum + section.below_datum
        lost_to_rounding = (section.tip_radius + section.root_radius) * (1 / math.sin(self.half_angle) - 1)
        return section.pitch / 2 / math.tan(self.half_angle) - lost_to_rounding

    @property
    def wall(self) -> list[Segment]:
        """One wall, from the middle of the floor at X = 0: half the floor, the flank, and its rounded edge if any."""
        section = self.section
        slope = math.pi / 2 - self.half_angle
        bottom = 1j * (self.tip_radius - self.depth)
        straight = (self.depth - (section.tip_radius + section.root_radius) * (1 - math.cos(slope))) / math.sin(slope)
        flank: list[Move] = [straight]
        if section.tip_radius:
            flank.append((section.tip_radius, -slope))
        if section.root_radius:
            return trace(bottom, [(section.root_radius, slope), *flank])
        foot = bottom + section.datum_width / 2 - section.below_datum * math.tan(self.half_angle)
        uphill = complex(math.cos(slope), math.sin(slope))
        return [Line(bottom, foot), *(segment.placed(uphill, foot) for segment in trace(0, flank))]

    def centre(self, groove: int) -> float:
        """Returns the X of a groove's middle. Grooves are counted from 0."""
        return float(self.section.edge + groove * self.section.pitch)

    def path(self) -> list[Segment]:
        """Returns the section's edge across every groove, from the rim's first face to its last."""
        rising = self.wall
        falling = [segment.mirrored().reversed() for segment in reversed(rising)]
        walls: list[Segment] = []
        for groove in range(self.number):
            walls += [segment.placed(1, self.centre(groove)) for segment in (*falling, *rising)]
        first, last = 1j * self.tip_radius, complex(self.section.width(self.number), self.tip_radius)
        pieces = [*polyline(first, walls[0].start), *walls, *polyline(walls[-1].end, last)]
        # Joining adds the lands between the grooves, and a last line back to the start, which is not wanted.
        return merged(Contour.joining(pieces).segments[:-1])

    @property
    def dimensions(self) -> list[Dimension]:
        """The rim's sizes, without limits. Those that are zero are left out."""
        section = self.section
        dimensions = [
            Dimension("pitch_diameter", "d", self.diameter, grade="" if section.datum_width else "ours"),
            Dimension("tip_diameter", "da", 2 * self.tip_radius),
            Dimension("root_diameter", "df", 2 * (self.tip_radius - self.depth)),
            Dimension("overall_width", "B", section.width(self.number)),
            Dimension("groove_angle", "γ", section.groove_angle(self.diameter), unit="deg"),
            Dimension("groove_depth", "t", self.depth),
            Dimension("groove_pitch", "e", section.pitch),
            Dimension("edge_distance", "f", section.edge),
            *self._width_dimensions(),
            Dimension("edge_radius", "r", section.tip_radius),
            Dimension("groove_root_radius", "rb", section.root_radius),
        ]
        return [dimension._replace(value=float(dimension.value)) for dimension in dimensions if dimension.value]

    def callouts(self) -> list[Callout]:
        """Returns the callouts, which are on the first two grooves."""
        wall = self.wall
        top = 1j * self.tip_radius
        first, second = self.centre(0), self.centre(min(1, self.number - 1))
        floor, flank = wall[:2]
        apex = flank.start - flank.heading(0) * flank.start.real / flank.heading(0).real
        callouts: list[Callout] = [
            Length("edge_distance", top, top + first, 1j),
            Length("groove_depth", top, floor.start + first, -1),
            Angle("groove_angle", apex + second, flank.end + second, flank.mirrored().end + second, between_edges=True),
        ]
        if self.number > 1:
            callouts.append(Length("groove_pitch", top + first, top + second, 1j))
        callouts += self._width_callouts()
        for key, segment in (("edge_radius", wall[-1]), ("groove_root_radius", floor)):
            if isinstance(segment, Arc):
                on_both_walls = (segment, segment.mirrored())
                arcs = tuple(arc.placed(1, x) for x in (second, first) for arc in on_both_walls)
                callouts.append(Radius(key, arcs))
        return callouts

    def _width_dimensions(self) -> list[Dimension]:
        """Returns a V-groove's width at its top, and at its datum if that lies lower. A ribbed groove has neither."""
        section = self.section
        if not section.datum_width:
            return []
        top_width = section.datum_width + 2 * section.above_datum * math.tan(self.half_angle)
        at_top = Dimension("top_width", "b1", top_width)
        if not section.above_datum:
            return [at_top]
        return [
            Dimension("datum_width", "bp", section.datum_width),
            Dimension("datum_depth", "b", section.above_datum),
            at_top,
        ]

    def _width_callouts(self) -> list[Callout]:
        section = self.section
        if not section.datum_width:
            return []
        datum = 0.5j * self.diameter
        middle = datum + self.centre(0)
        left, right = middle - section.datum_width / 2, middle + section.datum_width / 2
        if not section.above_datum:
            return [Length("top_width", left, right, 1j)]
        return [Length("datum_width", left, right, 1j), Length("datum_depth", 1j * self.tip_radius, datum, -1)]
