"""A toothed pulley's sizes with their limits, and what its sheet must say of them."""

import math

from sprocketgen.catalog import data
from sprocketgen.catalog.toothed_belts import BeltFamily, ToothedBelt
from sprocketgen.figures.dimension import Dimension, Grade
from sprocketgen.geometry import Arc
from sprocketgen.profiles.belt_grooves import BeltGroove
from sprocketgen.words import Measure, Message

PITCH_LIMIT = 0.03  # mm, from one groove to the next
BALANCED_FROM = 30  # m/s
_ANGLE_LIMIT = 1.5  # ± degrees, of a straight flank; inferred
_MOST_TEETH_OF_FORM_SE = 20
_OUT_OF_PARALLEL = 0.001  # mm for each mm of face
_FASTEST_SHAFT = 20_000  # rpm; a note about a higher speed would concern nobody
_LEAST_SHOWN = 0.01  # mm


def diameters(belt: ToothedBelt, teeth: int, groove: BeltGroove) -> list[Dimension]:
    """Returns the pitch diameter, the outside diameter with its limits, and the root diameter."""
    return [
        Dimension("pitch_diameter", "d", belt.pitch_diameter(teeth), qualifier="reference"),
        outside_diameter(belt, teeth),
        Dimension("root_diameter", "df", 2 * groove.root_radius, qualifier="reference"),
    ]


def outside_diameter(belt: ToothedBelt, teeth: int) -> Dimension:
    """Returns the outside diameter. Its limit is a plus, but for a T pulley a minus."""
    outside = belt.outside_diameter(teeth)
    limits = data.read("tables/toothed-belts")["limits"]
    if belt.family == BeltFamily.T:
        under = data.up_to(limits["outside_of_t"], outside)
        return Dimension("outside_diameter", "da", outside, 0.0, -under, grade="inferred")
    return Dimension("outside_diameter", "da", outside, data.up_to(limits["outside"], outside), 0.0)


def groove_sizes(belt: ToothedBelt, teeth: int, groove: BeltGroove) -> list[Dimension]:
    """Returns the sizes of the groove as it is cut, with any clearance."""
    if belt.family in (BeltFamily.INCH, BeltFamily.T):
        return _straight_sided(belt, teeth, groove)
    return _round_bottomed(groove)


def is_depth_a_least(belt: ToothedBelt, teeth: int) -> bool:
    """Returns whether the groove may be deeper than its table says, as a T pulley's of form N may."""
    return belt.family == BeltFamily.T and teeth > _MOST_TEETH_OF_FORM_SE


def _depth(groove: BeltGroove) -> float:
    return groove.land.radius - groove.root_radius


def _straight_sided(belt: ToothedBelt, teeth: int, groove: BeltGroove) -> list[Dimension]:
    width_limit, depth_limit, tip_limit = belt.limits
    depth = Dimension("groove_depth", "h", _depth(groove))
    if belt.family == BeltFamily.INCH:
        width = Dimension("groove_floor_width", "bw", 2 * groove.floor_corner.real, width_limit, -width_limit)
        depth = depth._replace(upper=0.0, lower=-depth_limit)
    else:
        width = Dimension("groove_top_width", "br", 2 * groove.top_corner.real, width_limit, 0.0)
        is_a_least = is_depth_a_least(belt, teeth)
        depth = depth._replace(qualifier="min") if is_a_least else depth._replace(upper=depth_limit, lower=0.0)
    return [
        width,
        depth,
        Dimension("groove_flank_angle", "φ", groove.angle, _ANGLE_LIMIT, -_ANGLE_LIMIT, unit="deg", grade="inferred"),
        Dimension("groove_root_radius", "rb", groove.floor_arc.radius, qualifier="max"),
        Dimension("tip_radius", "rt", groove.tip_arc.radius, tip_limit, 0.0),
    ]


def _round_bottomed(groove: BeltGroove) -> list[Dimension]:
    """Returns an HTD's or a GT's sizes. They are exact, and a note gives the limit on the whole groove."""
    sizes = [
        Dimension("groove_depth", "h", _depth(groove)),
        Dimension("groove_root_radius", "rb", groove.floor_arc.radius),
    ]
    if isinstance(groove.side, Arc):
        sizes.append(Dimension("flank_radius", "r1", groove.side.radius))
        sizes.append(Dimension("flank_centre_offset", "e", -groove.side.centre.real))
    else:
        sizes.append(Dimension("groove_flank_angle", "φ", groove.angle, unit="deg"))
    if groove.floor:
        sizes.append(Dimension("groove_flat", "2X", 2 * groove.floor_arc.centre.real, grade="inferred"))
    sizes.append(Dimension("tip_radius", "rt", groove.tip_arc.radius))
    return [size._replace(decimals=3, qualifier="basic") for size in sizes]


def accuracy(belt: ToothedBelt, teeth: int) -> list[Dimension]:
    """Returns the limits on the pitch and on the run-outs. T and GT pulleys borrow those of ISO 5294."""
    outside = belt.outside_diameter(teeth)
    grade: Grade = "ours" if belt.family in (BeltFamily.T, BeltFamily.GT) else ""
    return [
        Dimension("pitch_error_of_grooves", "", PITCH_LIMIT, grade=grade, qualifier="max"),
        Dimension("summed_pitch_error", "", summed_pitch_limit(outside), grade=grade, qualifier="max"),
        Dimension("radial_runout", "", _radial_runout(belt, outside), grade=grade),
        Dimension("axial_runout", "", _axial_runout(outside), grade=grade),
    ]


def summed_pitch_limit(outside: float) -> float:
    """Returns the mm that the errors of pitch may add up to, over a quarter of a pulley of this outside diameter."""
    return float(data.up_to(data.read("tables/toothed-belts")["limits"]["outside"], outside))


def _radial_runout(belt: ToothedBelt, outside: float) -> float:
    if belt.family == BeltFamily.HTD:
        on_the_diameter = summed_pitch_limit(outside)  # one table gives both
        return round(max(0.10, min(0.0005 * outside, on_the_diameter)), 2)
    return round(0.13 + 0.0005 * max(0.0, outside - 203.2), 2)


def _axial_runout(outside: float) -> float:
    if outside <= 254:
        return round(max(0.10, 0.001 * outside), 2)
    return round(0.25 + 0.0005 * (outside - 254), 2)


def doubts(belt: ToothedBelt, teeth: int) -> list[Message]:
    """Returns the reasons to try a first pulley on its belt. They are both notes and warnings."""
    messages = []
    if belt.is_unconfirmed:
        messages.append(Message("groove_unconfirmed", belt=belt.title))
    if teeth > belt.most_teeth:
        messages.append(Message("groove_beyond_the_table", belt=belt.title, most=belt.most_teeth))
    return messages


def notes(belt: ToothedBelt, teeth: int, face: float) -> list[Message]:
    """Returns the notes for the machinist."""
    messages = [Message("outside_sets_the_pitch")]
    if belt.profile_limit:
        messages.append(Message("groove_profile_limit", most=Measure(belt.profile_limit)))
    out_of_parallel = max(_LEAST_SHOWN, round(_OUT_OF_PARALLEL * face, 2))
    messages.append(Message("grooves_parallel", most=Measure(out_of_parallel)))
    balanced_from = belt.rpm_at(BALANCED_FROM, teeth)
    if balanced_from < _FASTEST_SHAFT:
        messages.append(Message("two_plane_balance", rpm=10 * math.floor(balanced_from / 10)))
    return messages


def origin(belt: ToothedBelt) -> Message:
    """Returns the words that say where the groove's figures come from, and what of it is inferred."""
    return Message(f"{belt.family}_groove_origin")


def form_name(belt: ToothedBelt, teeth: int) -> Message:
    """Returns the name of the groove's form."""
    if belt.family == BeltFamily.T:
        return Message("groove_of_t", form="SE" if teeth <= _MOST_TEETH_OF_FORM_SE else "N")
    return Message(f"groove_of_{belt.family}")
