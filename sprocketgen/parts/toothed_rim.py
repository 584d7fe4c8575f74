"""Reads what the options ask of a toothed pulley's rim: its belt, its teeth, its face and its flanges."""

import math
from typing import NamedTuple

from sprocketgen.catalog import toothed_names
from sprocketgen.catalog.toothed_belts import ToothedBelt
from sprocketgen.catalog.toothed_names import NamedBelt
from sprocketgen.errors import InputError
from sprocketgen.geometry.bisection import largest_where
from sprocketgen.options import pulley as options
from sprocketgen.options.chain import CLEARANCE, TEETH
from sprocketgen.options.choices import FlangeForm
from sprocketgen.options.record import Option, Values
from sprocketgen.parts import flanges
from sprocketgen.parts.body import LEAST_WALL, ROUNDING
from sprocketgen.profiles.belt_grooves import BeltGroove, groove_of
from sprocketgen.profiles.rim import square_rim
from sprocketgen.profiles.toothing import Toothing
from sprocketgen.reading import round_down
from sprocketgen.words import Measure, Message

_MOST_CLEARANCE = 0.15  # of the pitch; ours


class ToothedRim(NamedTuple):
    """A checked rim. Sizes are mm."""

    belt: ToothedBelt
    belt_width: float
    groove: BeltGroove
    toothing: Toothing
    clearance: float
    flange_form: FlangeForm
    warnings: tuple[Message, ...]


def read(given: Values) -> ToothedRim:
    """Returns the rim that the options ask for."""
    named = toothed_names.find(given.needed(options.SECTION), teeth=given[TEETH])
    belt = named.belt
    teeth = _teeth(named, given)
    flange_count = flanges.count_of(given)
    width, width_warnings = _belt_width(named, given)
    face, face_warnings = _face(belt, width, flange_count, given)
    groove = _groove(belt, teeth, given[CLEARANCE])

    rim = square_rim(face, groove.land.radius, largest_hub=2 * (groove.root_radius - LEAST_WALL))
    toothing = Toothing(teeth, groove.flank, rim)
    form = flanges.form_of(given)
    warnings = [*named.warnings, *width_warnings, *face_warnings]
    if flange_count:
        flange = flanges.flange_for(belt, teeth, form, given[options.FLANGE_DIAMETER])
        toothing = toothing._replace(front_flange=flange, back_flange=flange if flange_count == 2 else None)
        warnings += flanges.warnings_about(flange, belt, teeth)
    return ToothedRim(belt, width, groove, toothing, given[CLEARANCE], form, tuple(warnings))


def _teeth(named: NamedBelt, given: Values) -> int:
    """Returns the checked number of teeth, from its option or else from the name."""
    name = given[options.SECTION]
    _refuse_sizes_of_a_grooved_pulley(named.belt, given)
    typed = given[TEETH]
    if named.pulley_teeth and typed not in (None, named.pulley_teeth):
        raise InputError("name_disagrees", value=name, named=named.pulley_teeth, option=TEETH.flag, asked=typed)
    teeth = named.pulley_teeth if typed is None else typed
    if teeth is None:
        raise InputError("toothed_needs_teeth", value=name)
    check_teeth(named.belt, TEETH.read(teeth), TEETH.flag)
    return teeth


def check_teeth(belt: ToothedBelt, teeth: int, flag: str) -> None:
    """Refuses a pulley with fewer teeth than any groove is tabled for, or one that is too large."""
    if teeth < belt.fewest_teeth:
        raise InputError("too_few_for_the_belt", name=flag, value=teeth, belt=belt.title, least=belt.fewest_teeth)
    most = math.floor(math.pi * options.LARGEST_DIAMETER / belt.pitch)
    if teeth > most:
        raise InputError("too_large", name=flag, value=teeth, most=most, unit="")


def _refuse_sizes_of_a_grooved_pulley(belt: ToothedBelt, given: Values) -> None:
    """Refuses a diameter, with the teeth that come nearest to it; and a number of grooves."""
    name = given[options.SECTION]
    diameter = given[options.DIAMETER]
    if diameter is not None:
        nearest = max(belt.fewest_teeth, round(math.pi * diameter / belt.pitch))
        outside = Measure(belt.outside_diameter(nearest))
        remedy = Message("nearest_teeth", teeth=nearest, outside=outside)
        ribs = toothed_names.ribs_meant(name)
        if ribs:
            remedy = Message("nearest_teeth_or_ribs", remedy=remedy, ribs=ribs)
        raise InputError("toothed_has_no_diameter", value=name, remedy=remedy)
    if given[options.GROOVES] is not None:
        raise InputError("toothed_has_no_grooves", value=name)


def typed_width(named: NamedBelt, given: Values, name_option: Option[object]) -> float | None:
    """Returns the belt's width in mm from its option or else from its name, or None if neither gives it."""
    belt = named.belt
    width = given[options.BELT_WIDTH]
    if width is None:
        return named.width
    text = str(given.typed[options.BELT_WIDTH.key]).strip()
    if text.startswith("0"):  # as in 037, which is no number of millimetres
        width = toothed_names.width_of_code(belt, text) or width
    width = belt.stock_width(width) or width
    if named.width not in (None, width):
        name, flag = given[name_option], options.BELT_WIDTH.flag
        raise InputError("name_disagrees", value=name, named=Measure(named.width), option=flag, asked=Measure(width))
    return width


def width_warnings(belt: ToothedBelt, width: float) -> list[Message]:
    """Returns a warning if a width is not a stock one. It says so if the figure may have been meant as a code."""
    if belt.stock_width(width):
        return []
    coded = toothed_names.width_of_code(belt, f"{width:03g}")
    if coded:
        return [Message("width_may_be_a_code", value=width, code=f"{width:03g}", width=coded)]
    return [Message("width_not_stocked", value=Measure(width), belt=belt.title, widths=belt.widths)]


def _belt_width(named: NamedBelt, given: Values) -> tuple[float, list[Message]]:
    """Returns the belt's width in mm: as typed, or the widest for a typed face, or the commonest."""
    belt = named.belt
    width = typed_width(named, given, options.SECTION)
    if width is not None:
        return width, width_warnings(belt, width)
    face = given[options.FACE_WIDTH]
    width = float(belt.usual_width) if face is None else belt.widest_on(face) or belt.widths[0]
    return width, [Message("width_assumed", width=Measure(width), widths=belt.widths)]


def _face(belt: ToothedBelt, width: float, flange_count: int, given: Values) -> tuple[float, list[Message]]:
    """Returns the length of the teeth in mm. Without a flange on each side, the belt needs more room to wander."""
    least = belt.least_face(width, is_between_flanges=flange_count == 2)
    face = given[options.FACE_WIDTH]
    if face is None:
        return least, []
    if face >= least - ROUNDING:
        return face, []
    if flange_count == 2 and face <= width:
        raise InputError("face_pinches_the_belt", value=face, width=width, least=least)
    return face, [Message("narrow_face", value=Measure(face), width=Measure(width), least=Measure(least))]


def _groove(belt: ToothedBelt, teeth: int, clearance: float) -> BeltGroove:
    """Returns the groove. A clearance that would leave the teeth no tips is refused, with the largest that works."""

    def leaves_teeth(trial: float) -> bool:
        return trial <= _MOST_CLEARANCE * belt.pitch + ROUNDING and groove_of(belt, teeth, trial).has_a_tooth

    if not leaves_teeth(clearance):
        most = round_down(largest_where(leaves_teeth, 0.0, min(clearance, belt.pitch)))
        raise InputError("clearance_leaves_no_teeth", value=clearance, most=most)
    return groove_of(belt, teeth, clearance)
