"""Gives each wheel of a file its verdict: against the chain that was asked for, or the one that fits it best."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from sprocketgen.catalog.chain import Chain
from sprocketgen.catalog.chains import Catalog
from sprocketgen.inspection import chain_matching
from sprocketgen.inspection.loops import twice_area
from sprocketgen.inspection.tooth_kinds import ToothKind, tooth_kind
from sprocketgen.inspection.verdicts import Inspection, inspect, unmeasured
from sprocketgen.inspection.wheel_selection import ToothedItem
from sprocketgen.inspection.workpiece import Workpiece

FAMILIES = ("roller", "pulling")  # of the chains whose wheels can be checked


class SpecifiedChain(NamedTuple):
    """The chain that the wheels should fit."""

    chain: Chain
    strands: int | None  # if its name asks for more than one
    form: str | None


def checkable_chains(catalog: Catalog) -> list[Chain]:
    """Returns the catalogue's chains whose wheels can be checked."""
    return [chain for chain in catalog.on_every_wheel if chain.form.family in FAMILIES]


class Inspector:
    """Compares wheels with chains. `factor` is the millimetres to one of the file's units."""

    def __init__(self, catalog: Catalog, asked: SpecifiedChain | None, factor: float, slack: float) -> None:
        self.catalog, self.asked, self.factor, self.slack = catalog, asked, factor, slack
        self.chains = checkable_chains(catalog)
        self._alike = chain_matching.LikeChains(self.chains)
        self._rankings: dict[tuple[float, ...], list[Inspection]] = {}

    def recognised(self, wheel: Workpiece) -> ToothedItem:
        """Returns what a toothed thing is. Teeth of any shape are a sprocket's if they are plainly made for a chain."""
        ring, kind = wheel.ring, tooth_kind(wheel.ring)
        chains = [self.asked.chain, *self.chains] if self.asked else self.chains
        if kind == ToothKind.SPROCKET:
            return ToothedItem(
                wheel, kind, any(chain_matching.is_roughly_for(ring, chain, self.factor) for chain in chains)
            )
        is_cut = any(chain_matching.is_cut_for(ring, chain, self.factor) for chain in chains)
        if is_cut or self._is_silent(wheel) or self._carries_the_asked_chain(wheel):
            return ToothedItem(wheel, ToothKind.SPROCKET, True)
        return ToothedItem(wheel, kind, False)

    def verdict(self, thing: ToothedItem) -> Inspection:
        """Returns the wheel measured, or else named with the reason why it is not."""
        wheel = thing.found
        if thing.kind != ToothKind.SPROCKET or wheel.is_damaged:
            return unmeasured(wheel, self.factor, thing.kind)
        if self._is_silent(wheel):
            return unmeasured(wheel, self.factor, thing.kind)._replace(is_for_silent_chain=True)
        result = self._against(wheel, self.asked) if self.asked else self._named(wheel)
        return result._replace(same_sizes=self._same_sizes(result))

    def _is_silent(self, wheel: Workpiece) -> bool:
        return chain_matching.is_for_silent_chain(wheel.ring, self.catalog.chains, self.factor)

    def _carries_the_asked_chain(self, wheel: Workpiece) -> bool:
        if not self.asked or wheel.is_damaged or self.asked.chain.is_double_pitch:
            return False
        chain = self.asked.chain
        if not chain_matching.is_about_its_size(wheel.ring, chain, self.factor):
            return False
        return inspect(
            wheel._replace(rows=wheel.rows[:1], axes=None), chain, None, None, self.factor, self.slack
        ).chain_runs

    def _against(self, wheel: Workpiece, asked: SpecifiedChain) -> Inspection:
        result = inspect(wheel, asked.chain, asked.strands, asked.form, self.factor, self.slack)
        return result if result.chain_runs else result._replace(fitting=self._fitting(self._ranking(wheel)))

    def _named(self, wheel: Workpiece) -> Inspection:
        """Returns the wheel against the chain that fits best; if none does, against the nearest, which it fails."""
        ranking = self._ranking(wheel)
        if ranking and ranking[0].found is wheel:
            result = ranking[0]
        else:
            nearest = ranking[0].compared_with if ranking else None
            result = inspect(wheel, nearest or self._nearest_in_pitch(wheel), None, None, self.factor, self.slack)
        fitting = self._fitting(ranking)
        return result._replace(chain=fitting[0] if fitting else None, fitting=fitting)

    def _nearest_in_pitch(self, wheel: Workpiece) -> Chain:
        pitch = wheel.ring.pitch * self.factor

        def miss(chain: Chain) -> float:
            links_to_a_tooth = 2 if chain.form.family == "pulling" else 1
            return abs(math.log(chain.pitch * links_to_a_tooth / pitch))

        return min((chain for chain in self.chains if not chain.is_double_cut), key=miss)

    def _ranking(self, wheel: Workpiece) -> list[Inspection]:
        """Returns the wheel against each chain of about its size, the best first. Copies in a nest are ranked once."""
        shape = _fingerprint(wheel, self.factor)
        if shape not in self._rankings:
            near = [chain for chain in self.chains if chain_matching.is_about_its_size(wheel.ring, chain, self.factor)]
            results = [inspect(wheel, chain, None, None, self.factor, self.slack) for chain in near]
            self._rankings[shape] = sorted(results, key=lambda result: (result.shortfall, not result.has_exact_root))
        return self._rankings[shape]

    def _fitting(self, ranking: list[Inspection]) -> list[str]:
        """Returns the chains that run on it, the best first. Those of the same sizes stand together."""
        running = [result for result in ranking if result.chain_runs]
        met = [result.chain for result in running if result.passed]
        names: list[str] = []
        for result in running:
            assert result.compared_with is not None
            # Of chains that are alike, one whose standard the wheel meets comes before the commoner.
            names += sorted(self._alike.of(result.compared_with), key=lambda name: name not in met)
        return list(dict.fromkeys(names))

    def _same_sizes(self, result: Inspection) -> Sequence[Sequence[str]]:
        assert result.compared_with is not None
        named = [result.compared_with, *(chain for chain in self.chains if chain.name in result.fitting)]
        return list(dict.fromkeys(self._alike.of(chain) for chain in named))


def _fingerprint(wheel: Workpiece, factor: float) -> tuple[float, ...]:
    """Returns figures that two wheels share only if they are copies of each other, however each is turned."""
    figures = [*wheel.sizes.values()]
    for ring, start, end in wheel.rows:
        areas = [twice_area(np.append(gap, 0)) / ring.pitch for gap in ring.gaps]
        figures += [end - start, end - wheel.rows[0].start, *np.sort(areas), *np.sort(ring.roots), *np.sort(ring.tips)]
    return tuple(np.round(np.multiply(figures, factor), 2).tolist())
