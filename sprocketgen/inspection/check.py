"""Checks every sprocket in a DXF or STEP file, and names its chain."""

import contextlib
import math
import os
from collections.abc import Sequence

from sprocketgen import profiles, reading
from sprocketgen.catalog import chains
from sprocketgen.catalog.chain import Chain
from sprocketgen.catalog.chains import Catalog, CatalogFiles
from sprocketgen.errors import InputError
from sprocketgen.input_files import read_bytes
from sprocketgen.inspection import archive
from sprocketgen.inspection.dxf.model_space import read_drawn
from sprocketgen.inspection.found import Found, Row
from sprocketgen.inspection.rings import MOST_WHEELS, toothed_rings
from sprocketgen.inspection.verdicts import Inspection, best_fitting, inspect
from sprocketgen.options import checking as options
from sprocketgen.options.chain import FORM, OWN_CHAINS, measured_sizes
from sprocketgen.options.record import Values, documented
from sprocketgen.reading import Number
from sprocketgen.words import Message, as_flag

LARGEST_FILE_MB = 50
_UNITS = {"mm": 1.0, "in": reading.INCH}
_FAMILIES = ("roller", "pulling")


@documented(options.CHECK, options.CUSTOM, OWN_CHAINS)
def check(
    path: str | os.PathLike[str],
    chain: str | None = None,
    *,
    form: str | None = None,
    units: str | None = None,
    tolerance: Number | None = None,
    pitch: Number | None = None,
    roller: Number | None = None,
    inner_width: Number | None = None,
    catalog: CatalogFiles | Catalog | None = None,
) -> Inspection:
    """Measures every sprocket in a DXF or STEP file of up to 50 MB.

    Returns the worst wheel's `passed` (to the standard), `chain_runs`, `chain` and `checks`; `wheels` has them all.
    """
    typed, known = Values((options.CHECK, options.CUSTOM), locals()), chains.load(catalog)
    form, slack, sizes = typed[FORM], typed[options.TOLERANCE], measured_sizes(typed)
    if options.CHAIN not in typed and (form or sizes):
        raise InputError("option_needs", option=as_flag(next(iter(sizes), "form")), needed="--chain")
    name = typed[options.CHAIN]
    asked, strands, warnings = (None, 1, []) if name is None else chains.resolve(name, None, known, sizes)
    if asked and asked.form.family not in _FAMILIES:
        raise InputError("form_not_checked", standard=asked.form.standard)
    given = _UNITS.get(typed[options.UNITS] or "")
    wheels, declared, file_warnings = _wheels_in(path)
    judge = _Judge(known, given or (declared if wheels[0].axes else None), declared, slack)
    results = []
    for wheel in wheels:
        if _lies_inside(wheel, wheels) and not judge.fitting(wheel):
            warnings.append(Message("ring_is_an_opening", teeth=len(wheel.rows[0].ring.gaps)))
        elif asked:
            results.append(judge.against(wheel, asked, strands if strands > 1 else None, form))
        else:
            results.append(judge.named(path, wheel))
    if given is None:
        guessed = (name for name, factor in _UNITS.items() if factor != declared and factor == results[0].factor)
        warnings += [Message("units_guessed", units=name) for name in guessed]
    worst = max(results, key=lambda result: result.shortfall)
    return worst._replace(warnings=list(dict.fromkeys([*file_warnings, *warnings])), wheels=results)


def _wheels_in(path: str | os.PathLike[str]) -> tuple[list[Found], float | None, list[Message]]:
    """Also the millimetres per unit that the file declares, and what had to be left out."""
    content = read_bytes(path, LARGEST_FILE_MB)
    if archive.is_zip(content):
        path, content = archive.unpacked(path, content, LARGEST_FILE_MB)
    declared: float | None
    if b"ISO-10303-21" in content[:1000]:
        from sprocketgen.inspection.step_wheels import wheels_in

        wheels, declared, warnings = wheels_in(path, content), 1.0, list[Message]()
        if not wheels:
            raise InputError("no_toothed_solid", file=path)
    else:
        curves, declared, warnings = read_drawn(path, content)
        wheels = [Found([Row(ring)]) for ring in toothed_rings(curves)]
        if not wheels:
            refusal = InputError("not_a_sprocket", file=path)
            raise InputError("and_also", first=refusal.message, second=warnings[-1]) if warnings else refusal
    if len(wheels) > MOST_WHEELS:
        raise InputError("too_many_wheels", file=path, most=MOST_WHEELS)
    return wheels, declared, warnings


def _lies_inside(wheel: Found, wheels: Sequence[Found]) -> bool:
    """In a drawing, a ring of teeth inside another may be a splined bore, or a wheel nested to save plate."""
    ring = wheel.rows[0].ring
    others = (other.rows[0].ring for other in wheels)
    return not wheel.axes and any(abs(ring.centre - o.centre) + ring.tips.max() < o.root for o in others)


class _Judge:
    """Compares wheels with chains, in the file's units."""

    def __init__(self, catalog: Catalog, given: float | None, declared: float | None, slack: float) -> None:
        self.chains = [chain for chain in catalog.on_every_wheel if chain.form.family in _FAMILIES]
        self.given, self.declared, self.slack = given, declared, slack
        self.factors = [given] if given else list(dict.fromkeys(filter(None, (declared, *_UNITS.values()))))
        self._ranked: dict[tuple[float, ...], list[Inspection]] = {}

    def ranked(self, wheel: Found) -> list[Inspection]:
        """Copies of one wheel, as a nest has them, are ranked once."""
        ring, start, end = wheel.rows[0]
        shape = (len(ring.gaps), len(wheel.rows), *(round(size, 3) for size in (ring.root, ring.height, end - start)))
        if shape not in self._ranked:
            self._ranked[shape] = best_fitting(wheel, self.chains, self.factors, self.slack)
        return self._ranked[shape]

    def fitting(self, wheel: Found) -> list[str]:
        """The chains that run on it, those whose standard it meets first."""
        running = (result for result in self.ranked(wheel) if result.chain_runs)
        return list(dict.fromkeys(result.profile.request.chain.name for result in running))

    def against(self, wheel: Found, chain: Chain, strands: int | None, form: str | None) -> Inspection:
        ring = wheel.rows[0].ring
        needed = profiles.build(profiles.Request(chain, len(ring.gaps)), form).root_radius / ring.root
        result = inspect(wheel, chain, strands, form, self.given or self._likely_factor(needed), self.slack)
        return result if result.chain_runs else result._replace(fitting=self.fitting(wheel))

    def named(self, path: str | os.PathLike[str], wheel: Found) -> Inspection:
        """Against the chain that fits best; if none does, against the nearest, which it then fails."""
        if ranked := self.ranked(wheel):
            result = inspect(wheel, ranked[0].profile.request.chain, None, None, ranked[0].factor, self.slack)
            fitting = self.fitting(wheel)
            return result._replace(chain=next(iter(fitting), None), fitting=fitting)
        ring = wheel.rows[0].ring
        pitch = 2 * (ring.root + 0.6 * ring.height) * self.factors[0] * math.sin(math.pi / len(ring.gaps))
        for chain in sorted(self.chains, key=lambda chain: abs(math.log(chain.pitch / pitch))):
            with contextlib.suppress(InputError):
                return inspect(wheel, chain, None, None, self.factors[0], self.slack)._replace(chain=None)
        raise InputError("not_a_sprocket", file=path)

    def _likely_factor(self, needed: float) -> float:
        """What the file declares, unless that is absurd: many programs declare metres whatever they mean."""

        def miss(factor: float) -> float:
            return abs(math.log(factor / needed))

        nearest = min(_UNITS.values(), key=miss)
        return self.declared if self.declared and miss(self.declared) < 3 and miss(nearest) > 0.05 else nearest
