"""What the straight-flanked forms share: TCVN 1789 and silent chains."""

import cmath
import math

from sprocketgen.figures.callouts import Angle, Callout, Length
from sprocketgen.geometry import Line, direction
from sprocketgen.profiles.flank import tooth_axis


def flank_line(teeth: int, half_angle: float, height: float, thickness: float) -> Line:
    """Returns 1 mm of the rising flank of a tooth, from where it is `thickness` thick.

    That place is `height` from the wheel's centre along the tooth's axis, to which the flank leans at `half_angle`.
    """
    point = tooth_axis(teeth) * complex(height, thickness / 2)
    return Line(point, point + tooth_axis(teeth) * direction(-half_angle))


def callouts(teeth: int, flank: Line, tip_diameter: float, height: float, thickness: float) -> list[Callout]:
    """Returns callouts for the thickness and its depth on the tooth at +X, and for the flank's angle on that at −X."""
    axis = tooth_axis(teeth)
    near, far = axis * complex(height, thickness / 2), axis * complex(height, -thickness / 2)
    tip = axis * tip_diameter / 2
    half_angle = cmath.phase(axis / flank.heading(0))
    apex = axis * (height + thickness / 2 / math.tan(half_angle))
    if abs(apex - tip) > 0.01:
        on_axis, on_flank = tip, flank.end
    else:
        # A pointed tooth ends at the apex itself, so its angle is taken lower down.
        on_axis, on_flank = axis * height, near
    return [
        Length("tooth_thickness", near, far, axis, "ty = "),
        Length("measuring_depth", tip, far, axis * -1j, "y = "),
        Angle("flank_angle", _mirrored(apex), _mirrored(on_axis), _mirrored(on_flank)),
    ]


def _mirrored(point: complex) -> complex:
    return -point.conjugate()
