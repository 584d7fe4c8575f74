"""The tolerances of RMA sheaves. Those of the grooves are the standards'; the rest are two sheave makers'."""

from sprocketgen.catalog import data
from sprocketgen.figures.dimension import Dimension, Grade
from sprocketgen.profiles.groove import Grooves
from sprocketgen.reading import INCH
from sprocketgen.words import Measure, Message


def toleranced(grooves: Grooves) -> list[Dimension]:
    """Every size of the rim, with its limits."""
    section, outside = grooves.section, 2 * grooves.tip_radius / INCH
    limits = data.read("tables/tolerances")["inch_grooves"][section.name]
    sizes = {size.key: size for size in grooves.dimensions}
    makers: Grade = "" if section.family == "inch_classical" else "ours"  # they print them for classical grooves

    def limit(key: str, upper: float, lower: float | None = None, grade: Grade = "") -> None:
        unit = 1.0 if key == "groove_angle" else INCH
        sizes[key] = sizes[key]._replace(
            upper=upper * unit, lower=(-upper if lower is None else lower) * unit, grade=grade
        )

    limit("groove_angle", limits["angle"])
    limit("groove_pitch", limits["pitch"])
    limit("edge_distance", *limits["edge"])
    limit("top_width", limits["top"])
    limit(
        "tip_diameter",
        0.020 if outside < 12 else 0.040 if outside < 24 else 0.060,
        grade=makers if outside < 58 else "ours",
    )
    sizes["groove_depth"] = sizes["groove_depth"]._replace(qualifier="min")
    for key in sizes.keys() & {"root_diameter", "pitch_diameter", "datum_width", "datum_depth"}:
        sizes[key] = sizes[key]._replace(qualifier="reference")
    between = []
    if section.family == "inch_narrow" and grooves.number > 1:
        first, included = (0.010, 6) if outside < 20 else (0.015, 10)
        between = [
            Dimension(
                "groove_to_groove", "", (first + 0.0005 * max(0, grooves.number - included)) * INCH, qualifier="max"
            )
        ]
    return [
        *sizes.values(),
        *between,
        Dimension("radial_runout", "", 0.001 * max(10, outside) * INCH, grade=makers if outside <= 10 else "ours"),
        Dimension("axial_runout", "", 0.001 * outside * INCH, grade=makers if outside <= 20 else "ours"),
    ]


def summed_pitches(grooves: Grooves) -> Message:
    """The note on how far the pitches' errors may add up."""
    most = data.read("tables/tolerances")["inch_grooves"][grooves.section.name]["summed"]
    return Message("rib_pitches_sum", most=Measure(most * INCH))
