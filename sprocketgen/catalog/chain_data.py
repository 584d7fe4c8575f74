"""All that is known of a chain itself: its links, its loads, how it is tested, and its attachments."""

from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from sprocketgen.catalog import data
from sprocketgen.catalog.chain import Chain
from sprocketgen.catalog.links import link_sizes
from sprocketgen.figures.dimension import Grade

_OWN = {
    **{"pitch": "p", "roller": "d1", "inner_width": "b1", "pin": "d2", "bush_length": "", "plate_depth": "h2"},
    **{"transverse_pitch": "pt", "width": "b", "end_radius": "R", "plate": "s"},
}
_OF_THE_LINKS = {
    **{"bush_bore": "d3", "path_depth": "h1", "outer_depth": "h3", "plates": "", "link_width": "b2"},
    **{"outer_width": "b3", "over_pins": "b4", "fastener": "b7"},
}
_OF_THE_OFFSET_LINK = {"offset_inner": "l1", "offset_outer": "l2", "offset_clearance": "c"}
_INFERRED = {("04C", "bush_bore"), ("06C", "offset_inner"), ("ANSI-180H", "plates"), ("ANSI-240H", "plates")}


class Fact(NamedTuple):
    """Several values are for one strand, two, and so on; of `plates`, the inner and the outer."""

    key: str
    symbol: str
    values: tuple[float, ...]
    unit: str = "mm"
    grade: Grade = ""


def facts_of(chain: Chain) -> list[Fact]:
    """Sizes, then loads, then attachments."""
    table, name = data.read("tables/chain-links"), chain.base or chain.name
    links = link_sizes(chain)
    tcvn = table["tcvn6376"].get(name, {}) if chain.form.key == "tcvn6376" else {}

    def listed(symbols: Mapping[str, str], sizes: Mapping[str, Any], unit: str = "mm") -> Iterator[Fact]:
        for key, symbol in symbols.items():
            if values := sizes.get(key):
                is_inferred = key in chain.inferred or (name, key) in _INFERRED
                label = "bush" if key == "roller" and "bush" in chain.sizes else key
                figures = tuple(map(float, values if isinstance(values, list | tuple) else [values]))
                yield Fact(label, symbol, figures, unit, "inferred" if is_inferred else "")

    facts = [*listed(_OWN, chain.sizes), *listed(_OF_THE_LINKS, links), *listed(_OF_THE_OFFSET_LINK, tcvn)]
    facts += listed({"breaking_load": "Q", "mean_load": ""}, {**links, "breaking_load": chain.breaking_load}, "kN")
    if tcvn:
        facts.append(Fact("proof_load", "", tuple(load / 3 for load in chain.breaking_load), "kN"))
        facts += listed({"measuring_force": ""}, tcvn, "N")
        facts += [Fact("measured_length", "", (610.0,)), Fact("length_tolerance", "", (0.15,), "%", "inferred")]
    facts += listed({"mass": "q"}, {"mass": chain.mass}, "kg/m")
    facts += [Fact(key, "", (size,), grade="inferred") for key, size in tcvn.get("attachments", {}).items()]
    if bent := table["bent_plates"].get(name):
        height, hole = bent
        facts += [
            Fact("platform_height", "", (height,)),
            Fact("platform_reach", "", (chain.pitch,)),
            Fact("attachment_hole", "", (hole,)),
        ]
    return facts
