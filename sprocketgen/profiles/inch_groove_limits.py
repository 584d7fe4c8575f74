"""The tolerances of RMA sheaves. Those of the grooves are the standards'; the rest are two sheave makers'."""

from sprocketgen.catalog import data
from sprocketgen.catalog.belts import SectionFamily
from sprocketgen.figures.dimension import Dimension, Grade
from sprocketgen.profiles.groove import Grooves
from sprocketgen.profiles.groove_sizes import GrooveSizes
from sprocketgen.reading import INCH
from sprocketgen.words import Measure, Message


def toleranced(grooves: Grooves) -> list[Dimension]:
    """Returns every size of the rim, with its limits. The tables and the rules are in inches."""
    section = grooves.section
    outside = 2 * grooves.tip_radius / INCH
    row = data.read("tables/tolerances")["inch_grooves"][section.name]
    edge_upper, edge_lower = row["edge"]
    sizes = GrooveSizes(grooves.dimensions)
    sizes.limit_evenly("groove_angle", row["angle"])
    sizes.limit_evenly("groove_pitch", row["pitch"] * INCH)
    sizes.limit("edge_distance", edge_upper * INCH, edge_lower * INCH)
    sizes.limit_evenly("top_width", row["top"] * INCH)
    sizes.limit_evenly("tip_diameter", _outside_limit(outside) * INCH, _makers_grade(grooves, outside < 58))
    sizes.qualify("min", "groove_depth")
    sizes.qualify("reference", "root_diameter", "pitch_diameter", "datum_width", "datum_depth")

    dimensions = sizes.dimensions
    if section.family == SectionFamily.INCH_NARROW and grooves.number > 1:
        most = _groove_to_groove(outside, grooves.number) * INCH
        dimensions.append(Dimension("groove_to_groove", "", most, qualifier="max"))
    return [
        *dimensions,
        Dimension("radial_runout", "", 0.001 * max(10, outside) * INCH, grade=_makers_grade(grooves, outside <= 10)),
        Dimension("axial_runout", "", 0.001 * outside * INCH, grade=_makers_grade(grooves, outside <= 20)),
    ]


def _makers_grade(grooves: Grooves, is_in_their_range: bool) -> Grade:
    """Returns the grade of a makers' limit. They print them only for classical grooves, and up to some diameter."""
    is_classical = grooves.section.family == SectionFamily.INCH_CLASSICAL
    return "" if is_classical and is_in_their_range else "ours"


def _outside_limit(outside: float) -> float:
    """Returns the ± limit of an outside diameter. Both are in inches."""
    if outside < 12:
        return 0.020
    if outside < 24:
        return 0.040
    return 0.060


def _groove_to_groove(outside: float, groove_count: int) -> float:
    """Returns the inches by which the grooves of a narrow sheave may differ. More grooves may differ by more."""
    if outside < 20:
        return 0.010 + 0.0005 * max(0, groove_count - 6)
    return 0.015 + 0.0005 * max(0, groove_count - 10)


def summed_pitches(grooves: Grooves) -> Message:
    """Returns the note on how far the pitches' errors may add up."""
    most = data.read("tables/tolerances")["inch_grooves"][grooves.section.name]["summed"]
    return Message("rib_pitches_sum", most=Measure(most * INCH))
