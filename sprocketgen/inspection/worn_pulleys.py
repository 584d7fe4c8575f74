"""What calipers would show on a toothed pulley, for `identify`. Sizes are mm, and the allowances for wear are ours."""

import math
from collections.abc import Iterator

from sprocketgen.catalog.toothed_belts import ToothedBelt, toothed_belts
from sprocketgen.inspection.readings import Expected, caliper_share
from sprocketgen.profiles.belt_groove_limits import outside_diameter

_TIP_WEAR = 0.02  # of the pitch, off the diameter
_ROOT_PLAY = 0.06  # of the pitch, either way on the diameter: makers' grooves differ in depth


def belts_for(teeth: int) -> Iterator[ToothedBelt]:
    """Yields each belt that has a pulley of so many teeth."""
    return (belt for belt in toothed_belts().values() if teeth >= belt.fewest_teeth)


def expected_readings(belt: ToothedBelt, teeth: int, face: float | None) -> dict[str, Expected]:
    """Returns the readings of a new pulley. Makers choose the face freely, so any that takes a belt will do."""
    outside = outside_diameter(belt, teeth)
    root = belt.root_diameter(teeth)
    share = caliper_share(teeth)
    least_face = belt.least_face(width_for(belt, face), is_between_flanges=True)
    return {
        "tip_diameter": Expected(
            caliper=outside.value * share,
            true=outside.value,
            below=-(outside.lower or 0.0) + belt.diameter_doubt + _TIP_WEAR * belt.pitch,
            above=(outside.upper or 0.0) + belt.diameter_doubt,
        ),
        "root_diameter": Expected(root * share, root, _ROOT_PLAY * belt.pitch, _ROOT_PLAY * belt.pitch),
        "tooth_width": Expected(least_face, least_face, below=least_face - belt.widths[0], above=math.inf),
    }


def width_for(belt: ToothedBelt, face: float | None) -> float:
    """Returns the widest stock belt that a measured face takes; or the commonest, if the face was not measured."""
    if face is None:
        return float(belt.usual_width)
    return belt.widest_on(face) or belt.widths[0]
