"""A pulley's tolerances, its size over rollers, and its notes on run-out and balance."""

import math
from typing import NamedTuple, NotRequired, TypedDict

from sprocketgen.catalog import data
from sprocketgen.catalog.belts import Section, SectionFamily
from sprocketgen.catalog.fits import fitted
from sprocketgen.figures.dimension import Dimension, Grade
from sprocketgen.profiles import inch_groove_limits
from sprocketgen.profiles.groove import Grooves
from sprocketgen.profiles.groove_sizes import GrooveSizes
from sprocketgen.words import Measure, Message

_FLANK_RUNOUT = 0.10 / 100  # of the diameter: GOST 20889's, above 960 rpm
_NARROW_OVERSIZE = 0.016  # of the datum diameter
_NARROW_DEEPER = 0.6  # mm that a groove may be too deep
_RIBBED_RUNOUT = 0.25  # mm
_OVER_BALLS = 0.6  # ± mm on a ribbed pulley's size over balls
_SUM_OF_RIB_PITCHES = 0.3  # mm that their errors may add up to
_BALANCED_FROM = 5  # m/s at the rim
_UNBALANCE_ALLOWED = ((10, 6), (15, 3), (20, 2), (30, 1))  # up to a rim speed in m/s, in g·m
_LARGE_DIAMETER = 500  # mm: above it, the grooves may differ more from each other


class _TableRow(TypedDict):
    """One section's limits in `tables/tolerances.toml`, in mm and degrees."""

    pitch: float  # ±
    angle: float  # ±
    wide_angle: NotRequired[float]  # ±, for a groove of over 34°
    edge: NotRequired[tuple[float, float]]  # the upper and the lower deviation
    groove_to_groove: tuple[float, float]  # on a small and on a large pulley
    roller: float  # the diameter of a gauge roller or ball
    roller_rise: NotRequired[float]  # from the datum diameter to the top of a roller


class _Inspection(NamedTuple):
    """What one family of pulleys is measured by."""

    over_rollers: Dimension
    runout: float  # mm, both radial and axial
    runout_grade: Grade


def toleranced(grooves: Grooves) -> list[Dimension]:
    """Returns every size of the rim, with its standard's limits."""
    section = grooves.section
    if section.is_inch:
        return inch_groove_limits.toleranced(grooves)
    sizes = GrooveSizes(grooves.dimensions)
    _limit_grooves(sizes, grooves)
    if section.family == SectionFamily.CLASSICAL:
        inspection = _limit_classical(sizes, grooves)
    elif section.family == SectionFamily.NARROW:
        inspection = _limit_narrow(sizes, grooves)
    else:
        inspection = _limit_ribbed(sizes, grooves)
    dimensions = [
        *sizes.dimensions,
        Dimension("gauge_roller", "", float(_table_row(section)["roller"]), grade=inspection.over_rollers.grade),
        inspection.over_rollers,
    ]
    if grooves.number > 1:
        dimensions.append(_groove_to_groove(grooves))
    return [
        *dimensions,
        Dimension("radial_runout", "", inspection.runout, grade=inspection.runout_grade),
        Dimension("axial_runout", "", inspection.runout, grade=inspection.runout_grade),
    ]


def _table_row(section: Section) -> _TableRow:
    row: _TableRow = data.read("tables/tolerances")["grooves"][section.name]
    return row


def _borrows_limits(section: Section) -> bool:
    """Returns whether a section takes the limits of PK, as the other ribbed ones do."""
    return section.family == SectionFamily.RIBBED and section.name != "PK"


def _grade(section: Section) -> Grade:
    return "ours" if _borrows_limits(section) else ""


def _limit_grooves(sizes: GrooveSizes, grooves: Grooves) -> None:
    """Sets the limits that every family has: those of the grooves' angle and of their places."""
    section = grooves.section
    row = _table_row(section)
    angle_limit = row["angle"]
    if section.groove_angle(grooves.diameter) > 34:
        angle_limit = row.get("wide_angle", angle_limit)
    sizes.limit_evenly("groove_angle", angle_limit, _grade(section))
    sizes.limit_evenly("groove_pitch", row["pitch"], _grade(section))
    if "edge" in row:
        upper, lower = row["edge"]
        sizes.limit("edge_distance", upper, lower)
    # The grooves are held by their size over rollers, and the outside follows from the grooves. With limits of its own
    # it would close a chain of sizes that could not all hold.
    sizes.qualify("reference", "root_diameter", "top_width", "tip_diameter")
    sizes.qualify("basic", "datum_width")


def _limit_classical(sizes: GrooveSizes, grooves: Grooves) -> _Inspection:
    datum = fitted("pitch_diameter", "d", grooves.diameter, "h11")
    sizes.replace(datum)
    sizes.qualify("min", "groove_depth")
    size_over_rollers = grooves.diameter + 2 * _table_row(grooves.section)["roller_rise"]
    over_rollers = Dimension("over_rollers", "", size_over_rollers, datum.upper, datum.lower)
    runout = max(0.1, round(_FLANK_RUNOUT * grooves.diameter, 2))
    return _Inspection(over_rollers, runout, "ours")


def _limit_narrow(sizes: GrooveSizes, grooves: Grooves) -> _Inspection:
    oversize = float(round(_NARROW_OVERSIZE * grooves.diameter, 1))
    sizes.limit("pitch_diameter", oversize, 0)
    sizes.limit("groove_depth", _NARROW_DEEPER, 0)
    over_rollers = Dimension("over_rollers", "", _size_over_rollers(grooves), oversize, 0.0, grade="ours")
    runout = data.up_to(data.read("tables/tolerances")["narrow"]["runout"], grooves.diameter)
    return _Inspection(over_rollers, runout, "inferred")


def _limit_ribbed(sizes: GrooveSizes, grooves: Grooves) -> _Inspection:
    sizes.qualify("min", "edge_distance", "groove_depth")
    sizes.qualify("reference", "pitch_diameter")
    grade = _grade(grooves.section)
    over_rollers = Dimension("over_rollers", "", _size_over_rollers(grooves), _OVER_BALLS, -_OVER_BALLS, grade=grade)
    return _Inspection(over_rollers, _RIBBED_RUNOUT, grade)


def _size_over_rollers(grooves: Grooves) -> float:
    """Returns the size in mm over two rollers. Each centre stands r/sin(γ/2) above where the flanks would meet."""
    roller = _table_row(grooves.section)["roller"]
    flank = grooves.wall[1]
    apex = flank.start.imag - flank.start.real / math.tan(grooves.half_angle)
    return 2 * apex + roller / math.sin(grooves.half_angle) + roller


def _groove_to_groove(grooves: Grooves) -> Dimension:
    """Returns the most by which one groove may differ from another."""
    section = grooves.section
    is_large = grooves.diameter > _LARGE_DIAMETER
    when_small, when_large = _table_row(section)["groove_to_groove"]
    grade: Grade
    if section.name in ("D", "E", "PK") or (section.name in ("A", "B", "C") and is_large):
        grade = ""
    elif _borrows_limits(section):
        grade = "ours"
    else:
        grade = "inferred"
    return Dimension("groove_to_groove", "", when_large if is_large else when_small, grade=grade, qualifier="max")


def notes(grooves: Grooves) -> list[Message]:
    """Returns the notes for the machinist."""
    section = grooves.section
    if section.family == SectionFamily.CLASSICAL:
        return [Message("rollers_govern"), Message("flank_runout_note"), _static_balance(grooves)]
    messages = []
    if not section.is_inch:
        messages.append(Message("rollers_govern"))
    if section.family == SectionFamily.RIBBED:
        messages.append(Message("rib_pitches_sum", most=Measure(_SUM_OF_RIB_PITCHES)))
    if section.is_inch:
        messages.append(inch_groove_limits.summed_pitches(grooves))
    is_wide = grooves.diameter < 4 * section.width(grooves.number)
    rim_speed = 20 if is_wide else 30
    messages.append(Message("graded_balance", rpm=_rpm_at(rim_speed, grooves)))
    return messages


def _static_balance(grooves: Grooves) -> Message:
    """Returns GOST 20889's demand for balance, with its rim speeds turned into this pulley's rpm."""
    steps = [
        Message("unbalance_up_to", unbalance=unbalance, rpm=_rpm_at(rim_speed, grooves))
        for rim_speed, unbalance in _UNBALANCE_ALLOWED
    ]
    return Message("static_balance", rpm=_rpm_at(_BALANCED_FROM, grooves), steps=steps)


def _rpm_at(rim_speed: float, grooves: Grooves) -> int:
    """Returns the speed in rpm at which the rim runs at `rim_speed` m/s."""
    return round(60_000 * rim_speed / math.pi / grooves.diameter)


def conventions(grooves: Grooves) -> tuple[Message, ...]:
    """Returns the message that says which limits are not the standard's own."""
    family = "inch" if grooves.section.is_inch else grooves.section.family
    return (Message(f"{family}_limits"),)
