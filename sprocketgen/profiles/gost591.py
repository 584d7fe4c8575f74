"""GOST 591-69: the form that the textbooks give for ПР roller chains."""

from sprocketgen import reading
from sprocketgen.catalog.chain import ToothForm
from sprocketgen.errors import InputError
from sprocketgen.profiles import rim, roller, three_arc
from sprocketgen.profiles.profile import Profile, Request

OPTIONS = ()
FEWEST_TEETH = 6  # with 5 the straight's length is negative
# The factor K, after the ratio of the pitch to the roller up to which it holds.
TIP_FACTORS = ((1.5, 0.480), (1.6, 0.532), (1.7, 0.555), (1.8, 0.575), (2.0, 0.565))
# By strands: the tooth's share of the chain's inner width, and the mm that are then taken off.
WIDTHS = {1: (0.93, 0.15), 2: (0.90, 0.15), 3: (0.90, 0.15), 4: (0.86, 0.30)}


def usual_tip(request: Request) -> float:
    """Returns the tip diameter in mm, De = t·(K + cot(180°/z))."""
    pitch = request.chain.pitch
    d1 = request.chain.sizes["roller"]
    for up_to, factor in TIP_FACTORS:
        if pitch / d1 <= up_to + 1e-9:
            return factor * pitch + roller.polygon_diameter(request)
    raise InputError("roller_too_small", roller=d1, pitch=pitch, least=reading.round_up(pitch / 2))


def build(request: Request, form: ToothForm) -> Profile:
    """Returns the profile: the three-arc gap, and a side radius of 1.7 roller diameters."""
    chain = request.chain
    tip = usual_tip(request)
    d1 = chain.sizes["roller"]
    factor, allowance = WIDTHS[request.strands]
    side = roller.Side(
        tooth_width=factor * chain.sizes["inner_width"] - allowance,
        relief_radius=1.7 * d1,
        relief_width=rim.relief_width(1.7 * d1, 0.8 * d1),
        largest_hub=roller.polygon_diameter(request) - 1.3 * roller.plate_depth(request),
    )
    return roller.assemble(request, form, three_arc.gap(request, c=0.05, k=1.24, tip=tip), side)
