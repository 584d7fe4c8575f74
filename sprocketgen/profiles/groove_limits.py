"""A pulley's tolerances, its size over rollers, and its notes on run-out and balance."""

import math

from sprocketgen.catalog import data
from sprocketgen.catalog.fits import fitted
from sprocketgen.figures.dimension import Dimension, Grade
from sprocketgen.profiles import inch_groove_limits
from sprocketgen.profiles.groove import Grooves
from sprocketgen.words import Measure, Message

_FLANK_RUNOUT = 0.10 / 100  # of the diameter: GOST 20889's, above 960 rpm
_RIBBED_RUNOUT, _OVER_BALLS, _SUM_OF_RIB_PITCHES = 0.25, 0.6, 0.3
_NARROW_OVERSIZE, _NARROW_DEEPER = 0.016, 0.6


def toleranced(grooves: Grooves) -> list[Dimension]:
    """Every size of the rim, with its standard's limits."""
    if grooves.section.family.startswith("inch"):
        return inch_groove_limits.toleranced(grooves)
    section, diameter, tables = grooves.section, grooves.diameter, data.read("tables/tolerances")
    limits, sizes = tables["grooves"][section.name], {size.key: size for size in grooves.dimensions}
    borrowed: Grade = "ours" if section.family == "ribbed" and section.name != "PK" else ""

    def limit(key: str, upper: float, lower: float, grade: Grade = "") -> None:
        sizes[key] = sizes[key]._replace(upper=float(upper), lower=float(lower), grade=grade)

    angle = limits.get("wide_angle", limits["angle"]) if section.groove_angle(diameter) > 34 else limits["angle"]
    limit("groove_angle", angle, -angle, borrowed)
    limit("groove_pitch", limits["pitch"], -limits["pitch"], borrowed)
    if "edge" in limits:
        limit("edge_distance", *limits["edge"])
    for key in sizes.keys() & {"root_diameter", "top_width"}:
        sizes[key] = sizes[key]._replace(qualifier="reference")
    over = Dimension("over_rollers", "", _over_rollers(grooves, limits["roller"]), grade="ours")
    runout_grade: Grade = "ours"
    if section.family == "classical":
        sizes["pitch_diameter"] = datum = fitted("pitch_diameter", "d", diameter, "h11")
        sizes["groove_depth"] = sizes["groove_depth"]._replace(qualifier="min")
        over = Dimension("over_rollers", "", diameter + 2 * limits["roller_rise"], datum.upper, datum.lower)
        runout = max(0.1, round(_FLANK_RUNOUT * diameter, 2))
    elif section.family == "narrow":
        limit("pitch_diameter", round(_NARROW_OVERSIZE * diameter, 1), 0)
        limit("groove_depth", _NARROW_DEEPER, 0)
        over = over._replace(upper=sizes["pitch_diameter"].upper, lower=0.0)
        runout, runout_grade = data.up_to(tables["narrow"]["runout"], diameter), "inferred"
    else:
        sizes["edge_distance"] = sizes["edge_distance"]._replace(qualifier="min")
        sizes["groove_depth"] = sizes["groove_depth"]._replace(qualifier="min")
        over = over._replace(upper=_OVER_BALLS, lower=-_OVER_BALLS, grade=borrowed)
        runout, runout_grade = _RIBBED_RUNOUT, borrowed
    between = Dimension("groove_to_groove", "", limits["groove_to_groove"][diameter > 500], qualifier="max")
    is_printed = section.name in ("D", "E", "PK") or (section.name in ("A", "B", "C") and diameter > 500)
    return [
        *sizes.values(),
        Dimension("gauge_roller", "", float(limits["roller"]), grade=over.grade),
        over,
        *([between._replace(grade="" if is_printed else borrowed or "inferred")] if grooves.number > 1 else []),
        Dimension("radial_runout", "", runout, grade=runout_grade),
        Dimension("axial_runout", "", runout, grade=runout_grade),
    ]


def _over_rollers(grooves: Grooves, roller: float) -> float:
    """A roller's centre stands r/sin(γ/2) above the point where the flanks would meet."""
    flank = grooves.wall[1]
    apex = flank.start.imag - flank.start.real / math.tan(grooves.half_angle)
    return 2 * apex + roller / math.sin(grooves.half_angle) + roller


def notes(grooves: Grooves) -> list[Message]:
    """For the machinist."""

    def rpm_at(speed: float) -> int:
        return round(60_000 * speed / math.pi / grooves.diameter)

    if grooves.section.family == "classical":
        return [Message("flank_runout_note"), Message("static_balance", rpm=rpm_at(5))]
    summed = [Message("rib_pitches_sum", most=Measure(_SUM_OF_RIB_PITCHES))] * (grooves.section.family == "ribbed")
    summed += [inch_groove_limits.summed_pitches(grooves)] if grooves.section.family.startswith("inch") else []
    is_wide = grooves.diameter < 4 * grooves.section.width(grooves.number)
    return [*summed, Message("graded_balance", rpm=rpm_at(20 if is_wide else 30))]


def conventions(grooves: Grooves) -> tuple[Message, ...]:
    """Where the limits are not all the standard's own."""
    return (Message(f"{grooves.section.family.partition('_')[0]}_limits"),)
