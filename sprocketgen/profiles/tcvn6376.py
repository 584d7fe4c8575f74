"""TCVN 6376:1998: the gap of ISO 606 with its own tooth widths and shroud."""

from sprocketgen.catalog.chain import ToothForm
from sprocketgen.profiles import iso606, roller
from sprocketgen.profiles.profile import Profile, Request

OPTIONS = iso606.OPTIONS
FEWEST_TEETH = iso606.FEWEST_TEETH
WIDTH_FACTORS = {1: 0.93, 2: 0.91, 3: 0.88}  # the tooth's share of the chain's inner width, by strands


def build(request: Request, form: ToothForm) -> Profile:
    """Returns the profile. Its shroud is at most p·cot(180°/z) − 1.05h2 − 1."""
    chain = request.chain
    side = roller.Side(
        tooth_width=WIDTH_FACTORS[request.strands] * chain.sizes["inner_width"],
        relief_radius=chain.pitch,
        relief_width=iso606.RELIEF_RATIO * chain.pitch,
        # The standard takes off twice the shroud's fillet too; ours has none.
        largest_hub=roller.polygon_diameter(request) - 1.05 * roller.plate_depth(request) - 1.0,
    )
    return roller.assemble(request, form, iso606.gap(request), side)
