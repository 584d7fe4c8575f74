"""What the straight-flanked forms share: TCVN 1789 and silent chains."""

import cmath
import math

from sprocketgen.figures.callouts import Angle, Callout, Length
from sprocketgen.geometry import Line, direction
from sprocketgen.profiles.flank import tooth_axis


def flank_line(teeth: int, half_angle: float, height: float, thickness: float) -> Line:
    """The rising flank, 1 mm of it, of a tooth `thickness` thick at `height` along its axis from the wheel's centre."""
    point = tooth_axis(teeth) * complex(height, thickness / 2)
    return Line(point, point + tooth_axis(teeth) * direction(-half_angle))


def silent_tooth(teeth: int, pitch: float, hinge: float, tip_diameter: float) -> tuple[float, float, float]:
    """γ = 30° − 360°/z; then how far from the wheel's centre the tooth is measured, and ty there."""
    gamma = math.radians(30 - 360 / teeth)
    height = tip_diameter / 2 - hinge * math.sin(gamma) - 0.1 * pitch * math.cos(gamma)
    return gamma, height, pitch - 2 * (hinge * math.cos(gamma) - 0.1 * pitch * math.sin(gamma))


def callouts(teeth: int, flank: Line, tip_diameter: float, height: float, thickness: float) -> list[Callout]:
    """Thickness and its depth on the tooth at +X, the flank's angle on the tooth at -X."""
    axis = tooth_axis(teeth)
    near, far = (axis * complex(height, side * thickness / 2) for side in (1, -1))
    tip = axis * tip_diameter / 2
    half_angle = cmath.phase(axis / flank.heading(0))
    apex = axis * (height + thickness / 2 / math.tan(half_angle))
    # A pointed tooth ends at the apex itself, so its angle is taken lower down.
    rays = (tip, flank.end) if abs(apex - tip) > 0.01 else (axis * height, near)
    return [
        Length("tooth_thickness", near, far, axis, "ty = "),
        Length("measuring_depth", tip, far, axis * -1j, "y = "),
        Angle("flank_angle", *(-point.conjugate() for point in (apex, *rays))),
    ]
