"""The deviations and run-outs that TCVN 1789 allows: as its table 3 prints them, or else by formulas fitted to it."""

import math
from typing import NamedTuple

from sprocketgen.catalog import data
from sprocketgen.catalog.chain import Chain
from sprocketgen.figures.dimension import Grade


class Limits(NamedTuple):
    """What a wheel may deviate by, in mm. Each pair is the upper and the lower deviation."""

    root_radius: tuple[float, float]
    thickness: float  # ±
    tooth_pitch: tuple[float, float]
    runout: float  # both radial and axial
    pitch_grade: Grade = "inferred"
    runout_grade: Grade = "inferred"


def limits_of(chain: Chain, teeth: int, pitch_diameter: float, root_radius: float, thickness: float) -> Limits:
    """Returns the limits of a wheel with these sizes in mm."""
    fitted = Limits(
        root_radius=(0.005 * math.sqrt(root_radius), -0.025 * math.sqrt(root_radius)),
        thickness=0.012 * math.sqrt(thickness),
        tooth_pitch=(0.028 * math.sqrt(chain.pitch), -0.084 * math.sqrt(chain.pitch)),
        runout=0.0162 * math.sqrt(pitch_diameter),
    )
    table = data.read("tcvn1789")["tooth_form"]
    printed = table["printed"].get(chain.base or chain.name)
    if printed is None:
        return fitted
    # A chain's row may end before the table's last tooth count.
    printed_runouts = dict(zip(table["teeth"], printed["runout"], strict=False))
    if teeth not in printed_runouts:
        return fitted

    # The copy at hand has lost which columns each cell spans, so the cell that is nearest to the formula is taken.
    _, fitted_sink = fitted.root_radius
    rise, sink = min(printed["root_radius"], key=lambda pair: abs(pair[1] - fitted_sink))
    thickness_limit = min(
        printed["thickness"], key=lambda limit: abs(limit - fitted.thickness), default=fitted.thickness
    )
    upper, lower = printed["tooth_pitch"]
    limits = Limits((rise, sink), thickness_limit, (upper, lower), fitted.runout, pitch_grade="")
    runout = printed_runouts[teeth]  # 0 where the cell cannot be read
    if runout:
        return limits._replace(runout=runout, runout_grade="")
    return limits
