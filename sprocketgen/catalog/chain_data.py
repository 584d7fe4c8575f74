"""All that is known of a chain itself: its links, its loads, how it is tested, and its attachments."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from sprocketgen.catalog import data
from sprocketgen.catalog.chain import Chain
from sprocketgen.catalog.links import link_sizes
from sprocketgen.figures.dimension import Grade

# The sizes that are listed, in order, each with its symbol.
_CHAIN_SYMBOLS = {
    "pitch": "p",
    "roller": "d1",
    "inner_width": "b1",
    "pin": "d2",
    "bush_length": "",
    "plate_depth": "h2",
    "transverse_pitch": "pt",
    "width": "b",
    "end_radius": "R",
    "plate": "s",
}
_LINK_SYMBOLS = {
    "bush_bore": "d3",
    "path_depth": "h1",
    "outer_depth": "h3",
    "plates": "",
    "link_width": "b2",
    "outer_width": "b3",
    "over_pins": "b4",
    "fastener": "b7",
}
_OFFSET_LINK_SYMBOLS = {"offset_inner": "l1", "offset_outer": "l2", "offset_clearance": "c"}
# The figures of the table of links that are inferred, by chain and key.
_INFERRED = {("04C", "bush_bore"), ("06C", "offset_inner"), ("ANSI-180H", "plates"), ("ANSI-240H", "plates")}


class Fact(NamedTuple):
    """One line of a chain's data."""

    key: str
    symbol: str
    values: tuple[float, ...]  # several are for one strand, two, ...; or, of `plates`, the inner and the outer
    unit: str = "mm"
    grade: Grade = ""


def facts_of(chain: Chain) -> list[Fact]:
    """Returns the chain's sizes, then its loads and its mass, then its attachments."""
    links = link_sizes(chain)
    return [
        *_listed(chain, _CHAIN_SYMBOLS, chain.sizes),
        *_listed(chain, _LINK_SYMBOLS, links),
        *_listed(chain, _OFFSET_LINK_SYMBOLS, _tcvn_row(chain)),
        *_listed(chain, {"breaking_load": "Q"}, {"breaking_load": chain.breaking_load}, "kN"),
        *_listed(chain, {"mean_load": ""}, links, "kN"),
        *_test_facts(chain),
        *_listed(chain, {"mass": "q"}, {"mass": chain.mass}, "kg/m"),
        *_attachment_facts(chain),
    ]


def _name_in_tables(chain: Chain) -> str:
    return chain.base or chain.name


def _tcvn_row(chain: Chain) -> Mapping[str, Any]:
    """Returns what TCVN 6376 says of the chain's offset link, test and attachments. It is empty for other chains."""
    if chain.form.key != "tcvn6376":
        return {}
    rows: dict[str, Mapping[str, Any]] = data.read("tables/chain-links")["tcvn6376"]
    return rows.get(_name_in_tables(chain), {})


def _listed(chain: Chain, symbols: Mapping[str, str], row: Mapping[str, Any], unit: str = "mm") -> list[Fact]:
    """Returns a fact for each key of `symbols` for which the row has a figure, or a list of them."""
    facts = []
    for key, symbol in symbols.items():
        figures = row.get(key)
        if not figures:
            continue
        if not isinstance(figures, list | tuple):
            figures = [figures]
        label = "bush" if key == "roller" and "bush" in chain.sizes else key
        facts.append(Fact(label, symbol, tuple(map(float, figures)), unit, _grade(chain, key)))
    return facts


def _grade(chain: Chain, key: str) -> Grade:
    is_inferred = key in chain.inferred or (_name_in_tables(chain), key) in _INFERRED
    return "inferred" if is_inferred else ""


def _test_facts(chain: Chain) -> list[Fact]:
    """Returns how a chain of TCVN 6376 is proof-loaded, and how its length is measured."""
    row = _tcvn_row(chain)
    if not row:
        return []
    return [
        Fact("proof_load", "", tuple(load / 3 for load in chain.breaking_load), "kN"),
        *_listed(chain, {"measuring_force": ""}, row, "N"),
        Fact("measured_length", "", (610.0,)),
        Fact("length_tolerance", "", (0.15,), "%", "inferred"),
    ]


def _attachment_facts(chain: Chain) -> list[Fact]:
    attachments = _tcvn_row(chain).get("attachments", {})
    facts = [Fact(key, "", (size,), grade="inferred") for key, size in attachments.items()]
    bent_plate = data.read("tables/chain-links")["bent_plates"].get(_name_in_tables(chain))
    if bent_plate:
        height, hole = bent_plate
        facts += [
            Fact("platform_height", "", (height,)),
            Fact("platform_reach", "", (chain.pitch,)),
            Fact("attachment_hole", "", (hole,)),
        ]
    return facts
