"""Gives each wheel of a file its verdict: against the chain or belt that was asked for, or the one that fits best."""

import math
from collections.abc import Sequence

import numpy as np

from sprocketgen.catalog.chain import Chain, ChainFamily
from sprocketgen.catalog.chains import Catalog
from sprocketgen.catalog.toothed_names import NamedBelt
from sprocketgen.inspection.belt_gauging import is_cut_for_a_belt
from sprocketgen.inspection.belt_verdicts import pulley_verdict
from sprocketgen.inspection.chain_matching import LikeChains, is_about_its_size, is_cut_for, is_for_silent_chain
from sprocketgen.inspection.loops import twice_area
from sprocketgen.inspection.specified_chain import SpecifiedChain, checkable_chains, possible_chains
from sprocketgen.inspection.tooth_kinds import ToothKind, tooth_kind
from sprocketgen.inspection.units import fits_a_chain
from sprocketgen.inspection.verdicts import Inspection, inspect, unmeasured
from sprocketgen.inspection.wheel_selection import ToothedItem
from sprocketgen.inspection.workpiece import Workpiece


class Inspector:
    """Compares the wheels of one file with chains and toothed belts. `tolerance` eases every limit, in mm."""

    def __init__(
        self,
        catalog: Catalog,
        specified: SpecifiedChain | None,
        mm_per_unit: float,
        tolerance: float,
        belt: NamedBelt | None = None,
    ) -> None:
        self.catalog = catalog
        self.specified = specified
        self.belt = belt
        self.mm_per_unit = mm_per_unit
        self.tolerance = tolerance
        self._catalog_chains = checkable_chains(catalog)
        self._possible_chains = possible_chains(catalog, specified)
        self._like_chains = LikeChains(self._catalog_chains)
        self._rankings: dict[tuple[float, ...], list[Inspection]] = {}  # by a wheel's fingerprint

    def classify(self, workpiece: Workpiece) -> ToothedItem:
        """Returns what a workpiece is. Teeth of any shape are a sprocket's if they are plainly made for a chain."""
        if self.specified is None and is_cut_for_a_belt(workpiece.ring, self.mm_per_unit):
            return ToothedItem(workpiece, ToothKind.PULLEY, fits_a_chain=False)
        kind = tooth_kind(workpiece.ring)
        if kind == ToothKind.SPROCKET:
            return ToothedItem(workpiece, kind, fits_a_chain(workpiece.ring, self._possible_chains, self.mm_per_unit))
        has_roller_seats = any(is_cut_for(workpiece.ring, chain, self.mm_per_unit) for chain in self._possible_chains)
        if has_roller_seats or self._is_for_silent_chain(workpiece) or self._carries_specified_chain(workpiece):
            return ToothedItem(workpiece, ToothKind.SPROCKET, fits_a_chain=True)
        return ToothedItem(workpiece, kind, fits_a_chain=False)

    def verdict(self, item: ToothedItem) -> Inspection:
        """Returns the wheel measured, or else named with the reason why it is not."""
        wheel = item.workpiece
        if self._is_checked_as_a_pulley(item):
            return pulley_verdict(wheel, item.kind, self.belt, self.mm_per_unit, self.tolerance)
        if item.kind != ToothKind.SPROCKET or wheel.is_damaged:
            return unmeasured(wheel, self.mm_per_unit, item.kind)
        if self._is_for_silent_chain(wheel):
            return unmeasured(wheel, self.mm_per_unit, item.kind)._replace(is_for_silent_chain=True)
        result = self._against_specified(wheel, self.specified) if self.specified else self._against_best_chain(wheel)
        return result._replace(same_sizes=self._same_sizes(result))

    def _is_checked_as_a_pulley(self, item: ToothedItem) -> bool:
        """Says whether an item is measured against a belt. If one was named, every undamaged item is."""
        if item.workpiece.is_damaged:
            return False
        if self.belt is not None:
            return True
        return item.kind == ToothKind.PULLEY and self.specified is None

    def _inspect(self, wheel: Workpiece, chain: Chain) -> Inspection:
        """Returns the wheel against a chain in its own tooth form, with no count of strands asked for."""
        return inspect(wheel, SpecifiedChain(chain), self.mm_per_unit, self.tolerance)

    def _is_for_silent_chain(self, wheel: Workpiece) -> bool:
        return is_for_silent_chain(wheel.ring, self.catalog.chains, self.mm_per_unit)

    def _carries_specified_chain(self, wheel: Workpiece) -> bool:
        if self.specified is None or wheel.is_damaged:
            return False
        chain = self.specified.chain
        if chain.is_double_pitch or not is_about_its_size(wheel.ring, chain, self.mm_per_unit):
            return False
        first_outline = wheel._replace(rows=wheel.rows[:1], axes=None)
        return self._inspect(first_outline, chain).chain_runs

    def _against_specified(self, wheel: Workpiece, specified: SpecifiedChain) -> Inspection:
        """Returns the wheel against the specified chain; if that does not run, with the chains that do."""
        result = inspect(wheel, specified, self.mm_per_unit, self.tolerance)
        if result.chain_runs:
            return result
        return result._replace(fitting=self._fitting_chains(self._ranking(wheel)))

    def _against_best_chain(self, wheel: Workpiece) -> Inspection:
        """Returns the wheel against the chain that fits best; if none does, against the nearest, which it fails."""
        ranking = self._ranking(wheel)
        if not ranking:
            result = self._inspect(wheel, self._nearest_in_pitch(wheel))
        elif ranking[0].found is wheel:
            result = ranking[0]
        else:  # the ranking is that of a copy, which lies elsewhere
            result = self._inspect(wheel, _compared_chain(ranking[0]))
        fitting = self._fitting_chains(ranking)
        return result._replace(chain=fitting[0] if fitting else None, fitting=fitting)

    def _nearest_in_pitch(self, wheel: Workpiece) -> Chain:
        pitch = wheel.ring.pitch * self.mm_per_unit

        def pitch_error(chain: Chain) -> float:
            links_to_a_tooth = 2 if chain.form.family == ChainFamily.PULLING else 1
            return abs(math.log(chain.pitch * links_to_a_tooth / pitch))

        return min((chain for chain in self._catalog_chains if not chain.is_double_cut), key=pitch_error)

    def _ranking(self, wheel: Workpiece) -> list[Inspection]:
        """Returns the wheel against each chain of about its size, the best first. Copies in a nest are ranked once."""
        fingerprint = _fingerprint(wheel, self.mm_per_unit)
        if fingerprint not in self._rankings:
            chains = [chain for chain in self._catalog_chains if is_about_its_size(wheel.ring, chain, self.mm_per_unit)]
            results = [self._inspect(wheel, chain) for chain in chains]
            results.sort(key=lambda result: (result.shortfall, not result.has_exact_root))
            self._rankings[fingerprint] = results
        return self._rankings[fingerprint]

    def _fitting_chains(self, ranking: list[Inspection]) -> list[str]:
        """Returns the names of the chains that run, the best first. Those of the same sizes stand together."""
        running = [result for result in ranking if result.chain_runs]
        to_standard = [result.chain for result in running if result.passed]
        names: list[str] = []
        for result in running:
            like_names = self._like_chains.names_like(_compared_chain(result))
            # Of chains that are alike, one whose standard the wheel meets comes before the commoner.
            names += sorted(like_names, key=lambda name: name not in to_standard)
        return list(dict.fromkeys(names))

    def _same_sizes(self, result: Inspection) -> Sequence[Sequence[str]]:
        """Returns the names of the compared chain and then of the fitting ones, in sets that have the same sizes."""
        fitting = [chain for chain in self._catalog_chains if chain.name in result.fitting]
        groups = [self._like_chains.names_like(chain) for chain in (_compared_chain(result), *fitting)]
        return list(dict.fromkeys(groups))


def _compared_chain(result: Inspection) -> Chain:
    assert result.compared_with is not None
    return result.compared_with


def _fingerprint(wheel: Workpiece, mm_per_unit: float) -> tuple[float, ...]:
    """Returns figures that two wheels share only if they are copies of each other, however each is turned."""
    figures = list(wheel.sizes.values())
    for row in wheel.rows:
        ring = row.ring
        areas = [twice_area(np.append(gap, 0)) / ring.pitch for gap in ring.gaps]
        figures += [row.width, row.end - wheel.rows[0].start]
        figures += [*np.sort(areas), *np.sort(ring.roots), *np.sort(ring.tips)]
    return tuple(np.round(np.multiply(figures, mm_per_unit), 2).tolist())
