"""Checks every sprocket in a DXF or STEP file, names its chain, and names whatever else is toothed."""

import os
from collections.abc import Callable
from typing import NamedTuple

from sprocketgen.catalog import chains
from sprocketgen.catalog.chains import Catalog, CatalogFiles
from sprocketgen.errors import InputError
from sprocketgen.inspection import archive, telling
from sprocketgen.inspection.dxf.model_space import read_model_space
from sprocketgen.inspection.inspector import Inspector, checkable_chains
from sprocketgen.inspection.progress import Progress
from sprocketgen.inspection.ring_search import MOST_WHEELS, find_rings
from sprocketgen.inspection.specified_chain import read_specified_chain
from sprocketgen.inspection.units import UNITS, file_unit, fits_in_another_unit
from sprocketgen.inspection.verdicts import Inspection
from sprocketgen.inspection.wheel_selection import select_wheels
from sprocketgen.inspection.workpiece import Row, Workpiece
from sprocketgen.options import checking as options
from sprocketgen.options.chain import OWN_CHAINS
from sprocketgen.options.record import Values, documented
from sprocketgen.reading import INCH, Number
from sprocketgen.reading.input_files import read_bytes
from sprocketgen.words import Message

LARGEST_FILE_MB = 50
# A file of more bytes than this takes some seconds to read, and nothing can be said meanwhile.
_LONG_STEP, _LONG_DXF = 3_000_000, 8_000_000


class _Contents(NamedTuple):
    """The toothed things in a file, and what had to be left out."""

    found: list[Workpiece]
    warnings: list[Message]
    declared: float | None  # millimetres to one of the file's units
    converted: float  # what the reader has already multiplied the file's lengths by
    refusal: InputError  # for the case that none of them is a wheel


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
    plate_depth: Number | None = None,
    transverse_pitch: Number | None = None,
    catalog: CatalogFiles | Catalog | None = None,
    progress: Callable[[Message], object] | None = None,
) -> Inspection:
    """Measures every sprocket in a DXF or STEP file of up to 50 MB, which may be zipped.

    Returns the worst wheel's `passed` (to the standard), `chain_runs`, `chain` and `checks`; `wheels` has them all.
    A gear has `is_sprocket` False. It and a broken wheel have `is_measured` False, and no checks.
    `progress` is called with a message every few seconds of a long check.
    """
    typed, known = Values((options.CHECK, options.CUSTOM), locals()), chains.load(catalog)
    asked, name_warnings = read_specified_chain(typed, known)
    pace = Progress(progress)
    contents = _contents_of(path, pace)
    candidates = [asked.chain, *checkable_chains(known)] if asked else checkable_chains(known)
    if options.UNITS in typed:
        unit, unit_warnings = UNITS[typed.needed(options.UNITS)], list[Message]()
    else:
        rings = [found.ring.scaled(1 / contents.converted) for found in contents.found]
        unit, unit_warnings = file_unit(rings, contents.declared, candidates)
    judge = Inspector(known, asked, unit / contents.converted, typed[options.TOLERANCE])

    things = select_wheels([judge.recognised(found) for found in contents.found], judge.factor)
    if not things.wheels:
        raise contents.refusal
    results = []
    for number, thing in enumerate(things.wheels, 1):
        pace.report(Message("measuring_wheel", number=number, count=len(things.wheels)))
        results.append(judge.verdict(thing))

    for thing, result in zip(things.wheels, results, strict=True):
        as_drawn = thing.ring.scaled(1 / contents.converted)
        if result.is_sprocket and not thing.fits and fits_in_another_unit(as_drawn, unit, candidates):
            unit_warnings.append(Message("wheel_in_other_unit", teeth=result.teeth))
    left_out = telling.left_out(things, results, judge.factor)
    warnings = [*contents.warnings, *name_warnings, *unit_warnings, *left_out]
    worst = max(results, key=lambda result: result.shortfall)
    return worst._replace(warnings=list(dict.fromkeys(warnings)), wheels=results)


def _contents_of(path: str | os.PathLike[str], progress: Progress) -> _Contents:
    content = read_bytes(path, LARGEST_FILE_MB)
    if archive.is_zip(content):
        path, content = archive.unpack_drawing(path, content, LARGEST_FILE_MB)
    is_step = b"ISO-10303-21" in content[:1000]
    if len(content) > (_LONG_STEP if is_step else _LONG_DXF):
        progress.announce(Message("reading_file", file=path, size=round(len(content) / 1e6)))
    contents = _solids(path, content, progress) if is_step else _drawing(path, content, progress)
    if not contents.found:
        raise contents.refusal
    if len(contents.found) > MOST_WHEELS:
        raise InputError("too_many_wheels", file=path, most=MOST_WHEELS)
    return contents


def _solids(path: str | os.PathLike[str], content: bytes, progress: Progress) -> _Contents:
    from sprocketgen.inspection.step.bodies import declares_inches
    from sprocketgen.inspection.step.wheels import wheels_in

    found, warnings = wheels_in(path, content, progress)
    unit = INCH if declares_inches(content) else 1.0
    return _Contents(found, warnings, unit, unit, _refusal(InputError("no_toothed_solid", file=path), warnings))


def _drawing(path: str | os.PathLike[str], content: bytes, progress: Progress) -> _Contents:
    curves, declared, warnings = read_model_space(path, content)
    progress.report(Message("searching_curves", count=len(curves)))
    found = [Workpiece([Row(ring)]) for ring in find_rings(curves)]
    return _Contents(found, warnings, declared, 1.0, _refusal(InputError("not_a_sprocket", file=path), warnings))


def _refusal(error: InputError, warnings: list[Message]) -> InputError:
    """Returns the error with the last warning added, since what was left out may be the wheel."""
    return InputError("and_also", first=error.message, second=warnings[-1]) if warnings else error
