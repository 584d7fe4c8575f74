"""The sizes of a chain's links, beyond those that shape its wheels."""

from typing import TypedDict

from sprocketgen.catalog import data
from sprocketgen.catalog.chain import Chain

_PLATES_AND_PINS = 0.95  # of the pitch, outside the inner width; ours


class LinkSizes(TypedDict, total=False):
    """A chain's row of `profiles/tables/chain-links.toml`. Lengths are mm."""

    bush_bore: float
    path_depth: float
    outer_depth: float
    plates: list[float]  # the thickness of the inner plate, and of the outer
    link_width: float
    outer_width: float
    over_pins: list[float]  # for one strand, two strands, ...
    fastener: float
    mean_load: float  # kN


def width_over_pins(chain: Chain) -> float:
    """Returns the width in mm of one strand over its pins. Where none is listed, it is more than any listed chain's."""
    listed = link_sizes(chain).get("over_pins")
    if listed:
        return listed[0]
    return chain.sizes["inner_width"] + _PLATES_AND_PINS * chain.sizes.get("base_pitch", chain.pitch)


def link_sizes(chain: Chain) -> LinkSizes:
    """Returns the sizes that are listed for the chain, or else for its base. The result is empty if there are none."""
    table: dict[str, LinkSizes] = data.read("tables/chain-links")
    return table.get(chain.name) or table.get(chain.base, {})
