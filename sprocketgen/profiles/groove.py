"""Pulley grooves: V (GOST 20889, DIN 2211) and ribbed (ISO 9982). X runs along the axis; Y is the radius."""

import math
from typing import NamedTuple

from sprocketgen.catalog.belts import Section
from sprocketgen.figures.callouts import Angle, Callout, Length, Radius
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import Arc, Contour, Line, Segment, merged, polyline, trace


class Grooves(NamedTuple):
    """A pulley's rim. `diameter` is the datum diameter; of a ribbed pulley, that over the rib tips."""

    section: Section
    diameter: float
    number: int

    @property
    def half_angle(self) -> float:
        return math.radians(self.section.groove_angle(self.diameter) / 2)

    @property
    def tip_radius(self) -> float:
        return self.diameter / 2 + self.section.above_datum

    @property
    def depth(self) -> float:
        section = self.section
        if section.family != "ribbed":
            return section.above_datum + section.below_datum
        rounding = (section.tip_radius + section.root_radius) * (1 / math.sin(self.half_angle) - 1)
        return section.pitch / 2 / math.tan(self.half_angle) - rounding

    @property
    def wall(self) -> list[Segment]:
        """One wall, from the middle of the floor at X = 0 up to the outside diameter."""
        section, slope = self.section, math.pi / 2 - self.half_angle
        bottom = 1j * (self.tip_radius - self.depth)
        straight = (self.depth - (section.tip_radius + section.root_radius) * (1 - math.cos(slope))) / math.sin(slope)
        rounded_top = [(section.tip_radius, -slope)] if section.tip_radius else []
        if section.root_radius:
            return trace(bottom, [(section.root_radius, slope), straight, *rounded_top])
        foot = bottom + section.datum_width / 2 - section.below_datum * math.tan(self.half_angle)
        side = trace(0, [straight, *rounded_top])
        return [Line(bottom, foot), *(s.placed(complex(math.cos(slope), math.sin(slope)), foot) for s in side)]

    def centre(self, groove: int) -> float:
        return float(self.section.edge + groove * self.section.pitch)

    def path(self) -> list[Segment]:
        """Across every groove, from the rim's first face to its last."""
        groove = [*(s.mirrored().reversed() for s in reversed(self.wall)), *self.wall]
        walls = [s.placed(1, self.centre(index)) for index in range(self.number) for s in groove]
        first, last = 1j * self.tip_radius, complex(self.section.width(self.number), self.tip_radius)
        whole = [*polyline(first, walls[0].start), *walls, *polyline(walls[-1].end, last)]
        return merged(Contour.joining(whole).segments[:-1])

    @property
    def dimensions(self) -> list[Dimension]:
        section = self.section
        top_width = section.datum_width + 2 * section.above_datum * math.tan(self.half_angle)
        v_groove = [
            Dimension("datum_width", "bp", section.datum_width),
            Dimension("datum_depth", "b", section.above_datum),
            Dimension("top_width", "b1", top_width),
        ][0 if section.above_datum else 2 :]
        dimensions = [
            Dimension("pitch_diameter", "d", self.diameter, grade="" if section.datum_width else "ours"),
            Dimension("tip_diameter", "da", 2 * self.tip_radius),
            Dimension("root_diameter", "df", 2 * (self.tip_radius - self.depth)),
            Dimension("overall_width", "B", section.width(self.number)),
            Dimension("groove_angle", "γ", section.groove_angle(self.diameter), unit="deg"),
            Dimension("groove_depth", "t", self.depth),
            Dimension("groove_pitch", "e", section.pitch),
            Dimension("edge_distance", "f", section.edge),
            *(v_groove if section.datum_width else []),
            Dimension("edge_radius", "r", section.tip_radius),
            Dimension("groove_root_radius", "rb", section.root_radius),
        ]
        return [dimension._replace(value=float(dimension.value)) for dimension in dimensions if dimension.value]

    def callouts(self) -> list[Callout]:
        """On the first two grooves."""
        section, top, datum = self.section, 1j * self.tip_radius, 0.5j * self.diameter
        first, second = self.centre(0), self.centre(min(1, self.number - 1))
        flank = self.wall[1]
        apex = flank.start - flank.heading(0) * flank.start.real / flank.heading(0).real
        callouts: list[Callout] = [
            Length("edge_distance", top, top + first, 1j),
            Length("groove_depth", top, self.wall[0].start + first, -1),
            Angle("groove_angle", apex + second, flank.end + second, flank.mirrored().end + second),
        ]
        if self.number > 1:
            callouts.append(Length("groove_pitch", top + first, top + second, 1j))
        if section.datum_width:
            half = section.datum_width / 2
            key = "datum_width" if section.above_datum else "top_width"
            callouts.append(Length(key, datum + first - half, datum + first + half, 1j))
            callouts += [Length("datum_depth", top, datum, -1)] * bool(section.above_datum)
        for key, arc in (("edge_radius", self.wall[-1]), ("groove_root_radius", self.wall[0])):
            if isinstance(arc, Arc):
                callouts.append(
                    Radius(key, tuple(a.placed(1, x) for x in (second, first) for a in (arc, arc.mirrored())))
                )
        return callouts
