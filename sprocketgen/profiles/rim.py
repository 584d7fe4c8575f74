"""The rim's axial section. X runs along the wheel's axis from the rim's first face; Y is the radius."""

import math
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.errors import InputError
from sprocketgen.geometry import Arc, Line, Segment, polyline
from sprocketgen.words import Measure, Message


class Rim(NamedTuple):
    """Equal rows of teeth, each alike on both sides: relieved, or square. Sizes are mm."""

    row_width: float
    rows: int
    row_pitch: float
    relief: Segment  # of the first face: from (0, where it starts) to (its width, the tip radius); a point if square
    largest_hub: float  # a diameter
    spacer_diameter: float  # of the body between rows

    @property
    def width(self) -> float:
        """The width over all the rows."""
        return (self.rows - 1) * self.row_pitch + self.row_width

    @property
    def is_relieved(self) -> bool:
        """Whether the teeth narrow toward their tips. If not, their sides are flat all the way up."""
        return self.relief.length > 0

    @property
    def relief_radius(self) -> float:
        """The distance from the axis at which the flat side ends."""
        return self.relief.start.imag

    @property
    def tip_radius(self) -> float:
        return self.relief.end.imag

    def cut_at(self, radius: float) -> float:
        """Returns how far the relief has cut into each side at a distance from the axis."""
        if not self.is_relieved:
            return 0.0
        height = max(0.0, radius - self.relief_radius)
        if isinstance(self.relief, Arc):
            return self.relief.radius - math.sqrt(self.relief.radius**2 - height**2)
        return height * self.relief.end.real / (self.tip_radius - self.relief_radius)

    def path(self) -> list[Segment]:
        """Returns the section's edge over the top of every row, from the first face to the last."""
        path: list[Segment] = []
        for row in range(self.rows):
            rising = self.relief.placed(1, row * self.row_pitch)
            falling = self.relief.mirrored().reversed().placed(1, row * self.row_pitch + self.row_width)
            if path:
                last = path[-1].end
                floor = self.spacer_diameter / 2
                path += polyline(last, complex(last.real, floor), complex(rising.start.real, floor), rising.start)
            path += [rising, *polyline(rising.end, falling.start), falling]
        return path


def square_rim(width: float, tip_radius: float, largest_hub: float) -> Rim:
    """Returns one row of teeth with no relief."""
    corner = 1j * tip_radius
    return Rim(width, 1, width, Line(corner, corner), largest_hub, spacer_diameter=0.0)


def round_relief(tip_diameter: float, radius: float, width: float, row_width: float) -> Arc:
    """Returns an arc tangent to the flat side that cuts in by `width` at the tip, but leaves it a third of the row."""
    cut = min(width, row_width / 3, radius / 2)
    turn = math.acos(1 - cut / radius)
    return Arc(complex(radius, tip_diameter / 2 - radius * math.sin(turn)), radius, math.pi, -turn)


def relief_width(radius: float, depth: float) -> float:
    """Returns how far an arc tangent to the side cuts in over `depth`: r − √(r² − depth²)."""
    return radius - math.sqrt(radius**2 - depth**2)


def taper(start_diameter: float, tip_diameter: float, width: float) -> Line:
    """Returns a straight relief that cuts in by `width` at the tip."""
    return Line(0.5j * start_diameter, complex(width, tip_diameter / 2))


def body_under(relief: Segment, root_diameter: float, allowed: float) -> float:
    """Returns the largest diameter of hub, up to `allowed`, that stands on the flat side and below the teeth."""
    return max(0.0, min(allowed, root_diameter - 1.0, 2 * relief.start.imag - 1.0))


def plate_width(standard_width: float, thickness: float | None, most: float) -> tuple[float, list[Message]]:
    """Returns the tooth width and the warnings. A `thickness` takes the standard's place, if it enters the chain."""
    if thickness is None:
        return standard_width, []
    if thickness > most + 1e-9:
        raise InputError("too_thick", value=thickness, most=reading.round_down(most))
    if abs(thickness - standard_width) < 0.005:
        return thickness, []
    return thickness, [Message("thickness_differs", value=Measure(thickness), standard=Measure(standard_width))]
