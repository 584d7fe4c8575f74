"""ANSI B29.1 roller chain sprockets."""

from sprocketgen.catalog.chain import ToothForm
from sprocketgen.dimension import Dimension
from sprocketgen.profiles import roller, three_arc
from sprocketgen.profiles.profile import Profile, Request

OPTIONS = ()
FEWEST_TEETH = 5


def usual_tip(request: Request) -> float:
    """p·(0.6 + cot(180°/z))."""
    return 0.6 * request.chain.pitch + roller.polygon_diameter(request)


def build(request: Request, form: ToothForm) -> Profile:
    """Tooth width 0.93W − 0.006 in (0.90W with more strands); hub at most p·(cot(180°/z) − 1) − 0.030 in."""
    chain, single = request.chain, request.strands == 1
    side = roller.Side(
        tooth_width=(0.93 if single else 0.90) * chain.sizes.get("nominal_width", chain.sizes["inner_width"]) - 0.15,
        relief_radius=1.063 * chain.pitch,
        relief_width=chain.pitch / 8,
        largest_hub=roller.polygon_diameter(request) - chain.pitch - 0.76,
        width_grade="" if single else "inferred",
        relief_grade="inferred",
    )
    gap = three_arc.gap(request, c=0.038, k=1.4, tip=usual_tip(request))
    # The standard's tables leave out the seat's allowance, so they stand a little above the outline's lowest point.
    tabulated = Dimension("tabulated_root_diameter", "d−d1", roller.pitch_diameter(request) - chain.sizes["roller"])
    return roller.assemble(request, form, gap._replace(dimensions=[tabulated, *gap.dimensions]), side)
