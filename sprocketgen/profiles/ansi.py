"""ANSI B29.1 roller chain sprockets."""

import math
from bisect import bisect_right

from sprocketgen.catalog import data
from sprocketgen.catalog.chain import ToothForm
from sprocketgen.figures.dimension import Dimension
from sprocketgen.profiles import double_pitch, roller, three_arc
from sprocketgen.profiles.profile import Profile, Request
from sprocketgen.reading import INCH
from sprocketgen.words import Measure, Message

OPTIONS = ()
FEWEST_TEETH = 5


def usual_tip(request: Request) -> float:
    """p·(0.6 + cot(180°/z))."""
    if request.chain.is_double_pitch:
        return double_pitch.usual_tip(request)
    return 0.6 * request.chain.pitch + roller.polygon_diameter(request)


def build(request: Request, form: ToothForm) -> Profile:
    """Tooth width 0.93W − 0.006 in (0.90W with more strands); hub at most p·(cot(180°/z) − 1) − 0.030 in."""
    if request.chain.is_double_pitch:
        return double_pitch.build(request, form, _build)
    return _build(request, form, usual_tip(request), roller.polygon_diameter(request) - request.chain.pitch - 0.76)


def _build(request: Request, form: ToothForm, tip: float, largest_hub: float) -> Profile:
    chain, single = request.chain, request.strands == 1
    pitch = chain.sizes.get("base_pitch", chain.pitch)
    side = roller.Side(
        tooth_width=(0.93 if single else 0.90) * chain.sizes.get("nominal_width", chain.sizes["inner_width"]) - 0.15,
        relief_radius=1.063 * pitch,
        relief_width=pitch / 8,
        largest_hub=largest_hub,
        width_grade="" if single else "inferred",
        relief_grade="inferred",
    )
    gap = three_arc.gap(request, c=0.038, k=1.4, tip=tip)
    # The standard's tables leave out the seat's allowance, so they stand a little above the outline's lowest point.
    tabulated = Dimension("tabulated_root_diameter", "d−d1", roller.pitch_diameter(request) - chain.sizes["roller"])
    profile = roller.assemble(request, form, gap._replace(dimensions=[tabulated, *gap.dimensions]), side)
    sizes = profile.dimensions | {size.key: size for size in _toleranced(request, profile.dimensions)}
    sizes[tabulated.key] = tabulated._replace(qualifier="reference")
    deeper = Measure((tabulated.value - sizes["root_diameter"].value) / 2)
    return profile._replace(
        dimensions=sizes,
        notes=(Message("caliper_governs", deeper=deeper), *profile.notes),
        conventions=(Message("ansi_runouts"), *profile.conventions[1:]),
        off_the_sheet=("root_diameter", "pin_diameter", "over_pins"),
    )


def _toleranced(request: Request, sizes: dict[str, Dimension]) -> list[Dimension]:
    """B29.1 holds a wheel by its caliper diameter: d − D, or d·cos(90°/z) − D over an odd number of teeth."""
    table, chain, teeth = data.read("tables/tolerances")["ansi"], request.chain, request.teeth
    pitch, band = chain.pitch / INCH, max(0, bisect_right(table["teeth"], teeth) - 1)
    printed = table["caliper"].get(f"{round(pitch, 4):g}", [])[band : band + 1]
    under = INCH / 1000 * (printed[0] if printed else pitch * math.sqrt(table["teeth"][band]) + 3)
    across = math.cos(math.pi / 2 / teeth) if teeth % 2 else 1.0
    caliper = (roller.pitch_diameter(request) - 2 * request.clearance) * across - chain.sizes["roller"]
    # The outline lies below the standard's size, by the seat's allowance.
    over = sizes["tabulated_root_diameter"].value - 2 * request.clearance - sizes["root_diameter"].value
    width = 0.01 * chain.sizes.get("nominal_width", chain.sizes["inner_width"]) + 0.006 * INCH
    radial = data.up_to(table["radial_runout"], sizes["root_diameter"].value / INCH) * INCH
    axial = data.up_to(table["axial_runout"], sizes["tip_diameter"].value / INCH) * INCH
    return [
        Dimension("caliper_diameter", "", caliper, 0.0, -under, decimals=3, grade="" if printed else "inferred"),
        *(
            sizes[key]._replace(upper=over, lower=min(0.0, over - under), fit="")
            for key in ("root_diameter", "over_pins")
        ),
        sizes["tooth_width"]._replace(upper=0.0, lower=-width, fit="", grade="inferred"),
        sizes["radial_runout"]._replace(value=radial),
        sizes["axial_runout"]._replace(value=axial),
    ]
