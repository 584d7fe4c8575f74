"""Chooses the one unit that a whole file is read in. A unit is given as its length in millimetres."""

from collections.abc import Sequence
from functools import cache

from sprocketgen.catalog.chain import Chain
from sprocketgen.inspection.belt_gauging import is_cut_for_a_belt
from sprocketgen.inspection.chain_matching import is_roughly_for
from sprocketgen.inspection.ring import Ring
from sprocketgen.inspection.tooth_kinds import ToothKind, tooth_kind
from sprocketgen.reading import INCH, SMALLEST_PITCH
from sprocketgen.words import Message

UNITS = {"mm": 1.0, "in": INCH}
_NAMES = {1.0: "mm", INCH: "in", 10.0: "cm", 304.8: "ft", 1000.0: "m"}
_LARGEST_RADIUS = 1500.0  # mm, of a wheel that fits no chain and is still believed to be in metres or feet


def file_unit(rings: Sequence[Ring], declared: float | None, chains: Sequence[Chain]) -> tuple[float, list[Message]]:
    """Returns the millimetres to one of the file's units, and a warning unless that is what the file declares.

    Only sprockets that really have the size for some chain, and pulleys that are cut for a belt, can overrule it.
    """
    kinds = [(ring, tooth_kind(ring)) for ring in rings]
    sprockets = [ring for ring, kind in kinds if kind == ToothKind.SPROCKET]
    pulleys = [ring for ring, kind in kinds if kind == ToothKind.PULLEY]

    @cache
    def count_fitting(unit: float) -> int:
        for_chains = [ring for ring in sprockets if fits_a_chain(ring, chains, unit)]
        return len(for_chains) + len([ring for ring in pulleys if is_cut_for_a_belt(ring, unit)])

    chosen = _likely_unit(rings, sprockets, declared)
    if count_fitting(chosen) < len(sprockets) + len(pulleys):
        candidates = [unit for unit in (chosen, declared, *UNITS.values()) if unit]
        chosen = max(candidates, key=count_fitting)

    if chosen == declared:
        return chosen, []
    if declared:
        return chosen, [Message("units_conflict", declared=_NAMES[declared], units=_NAMES[chosen])]
    key = "units_guessed" if count_fitting(chosen) else "units_assumed"
    other = "in" if chosen == UNITS["mm"] else "mm"
    return chosen, [Message(key, units=_NAMES[chosen], other=other)]


def fits_a_chain(ring: Ring, chains: Sequence[Chain], unit: float) -> bool:
    """Says whether a sprocket that is read in `unit` has the size for any of the chains."""
    return any(is_roughly_for(ring, chain, unit) for chain in chains)


def fits_in_another_unit(ring: Ring, chains: Sequence[Chain], unit: float) -> bool:
    """Says whether a sprocket would have the size for some chain in mm or in inches, whichever `unit` is not."""
    return any(fits_a_chain(ring, chains, other) for other in UNITS.values() if other != unit)


def _likely_unit(rings: Sequence[Ring], sprockets: Sequence[Ring], declared: float | None) -> float:
    """Returns what the file declares, unless that is absurd: many programs declare metres whatever they mean."""
    if declared and (declared <= INCH or max(ring.tip for ring in rings) * declared < _LARGEST_RADIUS):
        return declared
    if sprockets and max(ring.pitch for ring in sprockets) < SMALLEST_PITCH:
        return UNITS["in"]
    return UNITS["mm"]
