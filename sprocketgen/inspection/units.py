"""Chooses the one unit that a whole file is read in."""

from collections.abc import Sequence
from functools import cache

from sprocketgen.catalog.chain import Chain
from sprocketgen.inspection import chain_matching
from sprocketgen.inspection.ring import Ring
from sprocketgen.inspection.tooth_kinds import ToothKind, tooth_kind
from sprocketgen.reading import INCH, SMALLEST_PITCH
from sprocketgen.words import Message

UNITS = {"mm": 1.0, "in": INCH}  # millimetres to each
_NAMES = {1.0: "mm", INCH: "in", 10.0: "cm", 304.8: "ft", 1000.0: "m"}
_LARGEST_RADIUS = 1500.0  # mm, of a wheel that fits no chain and is still believed to be in metres or feet


def file_unit(rings: Sequence[Ring], declared: float | None, chains: Sequence[Chain]) -> tuple[float, list[Message]]:
    """Returns the millimetres to one of the file's units, and a warning unless that is what the file declares.

    Only sprockets that really have the size for some chain can overrule the declaration.
    """
    sprockets = [ring for ring in rings if tooth_kind(ring) == ToothKind.SPROCKET]
    usual = _usual_unit(rings, sprockets, declared)

    @cache
    def fitting(factor: float) -> int:
        return sum(any(chain_matching.is_roughly_for(ring, chain, factor) for chain in chains) for ring in sprockets)

    chosen = usual
    if fitting(usual) < len(sprockets):
        chosen = max(filter(None, (usual, declared, *UNITS.values())), key=fitting)
    if chosen == declared:
        return chosen, []
    name, other = _NAMES[chosen], "in" if chosen == 1 else "mm"
    if declared:
        return chosen, [Message("units_conflict", declared=_NAMES[declared], units=name)]
    return chosen, [Message("units_guessed" if fitting(chosen) else "units_assumed", units=name, other=other)]


def fits_in_another_unit(ring: Ring, unit: float, chains: Sequence[Chain]) -> bool:
    """Says whether a sprocket would have the size for some chain in mm or in inches, whichever `unit` is not."""
    others = [factor for factor in UNITS.values() if factor != unit]
    return any(chain_matching.is_roughly_for(ring, chain, factor) for factor in others for chain in chains)


def _usual_unit(rings: Sequence[Ring], sprockets: Sequence[Ring], declared: float | None) -> float:
    """Returns what the file declares, unless that is absurd: many programs declare metres whatever they mean."""
    if declared and (declared <= INCH or max(ring.tip for ring in rings) * declared < _LARGEST_RADIUS):
        return declared
    is_too_fine = bool(sprockets) and max(ring.pitch for ring in sprockets) < SMALLEST_PITCH
    return INCH if is_too_fine else 1.0
