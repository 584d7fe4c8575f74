"""ANSI B29.1 roller chain sprockets."""

import math
from bisect import bisect_right

from sprocketgen.catalog import data
from sprocketgen.catalog.chain import Chain, ToothForm
from sprocketgen.figures.dimension import Dimension, Grade
from sprocketgen.profiles import double_pitch, roller, three_arc
from sprocketgen.profiles.profile import Profile, Request, by_key
from sprocketgen.reading import INCH
from sprocketgen.words import Measure, Message

OPTIONS = ()
FEWEST_TEETH = 5
_CUTTING_MARGIN = 0.01  # mm that the drawn outline must leave of the caliper limit
_LEAST_RUNOUT = 3  # thousandths of an inch; no less is asked of a wheel, whatever its chain


def usual_tip(request: Request) -> float:
    """Returns the tip diameter in mm, p·(0.6 + cot(180°/z))."""
    if request.chain.is_double_pitch:
        return double_pitch.usual_tip(request)
    return 0.6 * request.chain.pitch + roller.polygon_diameter(request)


def build(request: Request, form: ToothForm) -> Profile:
    """Returns the profile. Its hub is at most p·(cot(180°/z) − 1) − 0.030 in."""
    if request.chain.is_double_pitch:
        return double_pitch.build(request, form, _build)
    largest_hub = roller.polygon_diameter(request) - request.chain.pitch - 0.76
    return _build(request, form, usual_tip(request), largest_hub)


def _build(request: Request, form: ToothForm, tip: float, largest_hub: float) -> Profile:
    # The standard's tables leave out the seat's allowance, so they stand a little above the outline's lowest point.
    tabulated_root = roller.pitch_diameter(request) - request.chain.sizes["roller"]
    tabulated = Dimension("tabulated_root_diameter", "d−d1", tabulated_root, qualifier="reference")
    gap = three_arc.gap(request, c=0.038, k=1.4, tip=tip)
    gap = gap._replace(dimensions=[tabulated, *gap.dimensions])
    profile = roller.assemble(request, form, gap, _side(request, largest_hub))

    dimensions = profile.dimensions | by_key(_toleranced(request, profile.dimensions))
    deeper = Measure((tabulated_root - dimensions["root_diameter"].value) / 2)
    # The limits are this standard's own, and not those that were borrowed from ISO 606.
    conventions = [message for message in profile.conventions if message.key != "tolerances_borrowed"]
    return profile._replace(
        dimensions=dimensions,
        notes=(Message("caliper_governs", deeper=deeper), *profile.notes),
        conventions=(Message("ansi_runouts"), *conventions),
        off_the_sheet=("root_diameter", "pin_diameter", "over_pins"),
    )


def _side(request: Request, largest_hub: float) -> roller.Side:
    """Returns the rim's section."""
    chain = request.chain
    is_single = request.strands == 1
    pitch = chain.sizes.get("base_pitch", chain.pitch)
    return roller.Side(
        tooth_width=_tooth_width(request),
        relief_radius=1.063 * pitch,
        relief_width=pitch / 8,
        largest_hub=largest_hub,
        width_grade="" if is_single else "inferred",
        relief_grade="inferred",
    )


def _tooth_width(request: Request) -> float:
    """Returns the width in mm: 0.93W − 0.006 in; 0.90W − 0.006 in with two or three strands; 0.86W − 0.012 in."""
    if request.strands >= roller.MANY_STRANDS:
        return 0.86 * _nominal_width(request.chain) - 0.30
    share = 0.93 if request.strands == 1 else 0.90
    return share * _nominal_width(request.chain) - 0.15


def _nominal_width(chain: Chain) -> float:
    return chain.sizes.get("nominal_width", chain.sizes["inner_width"])


def _toleranced(request: Request, sizes: dict[str, Dimension]) -> list[Dimension]:
    """Returns the dimensions whose limits differ from those of ISO 606.

    B29.1 holds a wheel by its caliper diameter: d − D, or d·cos(90°/z) − D over an odd number of teeth.
    """
    table = data.read("tables/tolerances")["ansi"]
    root = sizes["root_diameter"]
    across = roller.across_gaps(request.teeth)
    caliper = (roller.pitch_diameter(request) - 2 * request.clearance) * across - request.chain.sizes["roller"]
    # The outline lies below the standard's size, by the seat's allowance.
    upper = sizes["tabulated_root_diameter"].value - 2 * request.clearance - root.value
    undersize, caliper_grade = _caliper_tolerance(request, drawn_undersize=upper)
    lower = upper - undersize
    width_tolerance = 0.01 * _nominal_width(request.chain) + 0.006 * INCH
    return [
        Dimension("caliper_diameter", "", caliper, 0.0, -undersize, decimals=3, grade=caliper_grade),
        root._replace(upper=upper, lower=lower, fit=""),
        sizes["over_pins"]._replace(upper=upper, lower=lower, fit=""),
        sizes["tooth_width"]._replace(upper=0.0, lower=-width_tolerance, fit="", grade="inferred"),
        sizes["radial_runout"]._replace(value=data.up_to(table["radial_runout"], root.value / INCH) * INCH),
        sizes["axial_runout"]._replace(value=_axial_runout(request, sizes["axial_runout"].value)),
    ]


def _axial_runout(request: Request, iso_runout: float) -> float:
    """Returns ISO 606's axial run-out in mm, cut to the chain's side play and to whole thousandths of an inch."""
    side_play = request.chain.sizes["inner_width"] - _tooth_width(request)
    thousandths = math.floor(1000 * min(iso_runout, side_play) / INCH)
    return max(thousandths, _LEAST_RUNOUT) * INCH / 1000


def _caliper_tolerance(request: Request, drawn_undersize: float) -> tuple[float, Grade]:
    """Returns the mm by which the caliper diameter may be under, and that figure's grade.

    The limit is that of precision wheels. Where a wheel cut to the drawn outline would fail it, it is that of
    commercial wheels, which is about twice as wide.
    """
    table = data.read("tables/tolerances")["ansi"]
    pitch = request.chain.pitch / INCH
    band = max(0, bisect_right(table["teeth"], request.teeth) - 1)
    printed = table["caliper"].get(f"{round(pitch, 4):g}", [])  # thousandths of an inch, by band
    by_formula = INCH / 1000 * (pitch * math.sqrt(table["teeth"][band]) + 3)
    is_printed = band < len(printed)
    precision = INCH / 1000 * printed[band] if is_printed else by_formula
    if precision < drawn_undersize + _CUTTING_MARGIN:
        return max(2 * by_formula, drawn_undersize), "inferred"
    return precision, "" if is_printed else "inferred"
