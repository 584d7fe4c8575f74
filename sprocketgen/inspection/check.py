"""Checks every sprocket and toothed pulley in a DXF or STEP file, and names whatever else is toothed."""

import os
from collections.abc import Callable, Sequence

from sprocketgen.catalog import chains
from sprocketgen.catalog.chain import Chain
from sprocketgen.catalog.chains import Catalog, CatalogFiles
from sprocketgen.inspection import messages
from sprocketgen.inspection.contents import Contents, read_contents
from sprocketgen.inspection.inspector import Inspector
from sprocketgen.inspection.progress import Progress
from sprocketgen.inspection.specified_chain import possible_chains, read_specified_belt, read_specified_chain
from sprocketgen.inspection.tooth_kinds import ToothKind
from sprocketgen.inspection.units import UNITS, file_unit, fits_in_another_unit
from sprocketgen.inspection.verdicts import Inspection
from sprocketgen.inspection.wheel_selection import ToothedItem, select_wheels
from sprocketgen.options import checking as options
from sprocketgen.options.chain import OWN_CHAINS
from sprocketgen.options.record import Values, documented
from sprocketgen.reading import Number
from sprocketgen.words import Message

LARGEST_FILE_MB = 50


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
    """Measures every sprocket and toothed pulley in a DXF or STEP file of up to 50 MB, which may be zipped.

    Returns the worst wheel's `passed` (to the standard), `chain_runs`, `chain` and `checks`; `wheels` has them all.
    A toothed pulley has `belt` and `belt_runs` instead, and `chain` may name its belt.
    A gear has `is_sprocket` False. It and a broken wheel have `is_measured` False, and no checks.
    `progress` is called with a message every few seconds of a long check.
    """
    given = Values((options.CHECK, options.CUSTOM), locals())
    known_chains = chains.load(catalog)
    belt = read_specified_belt(given, known_chains)
    specified, name_warnings = (None, list(belt.warnings)) if belt else read_specified_chain(given, known_chains)
    reporter = Progress(progress)
    contents = read_contents(path, LARGEST_FILE_MB, reporter)
    candidates = possible_chains(known_chains, specified)
    unit, unit_warnings = _choose_unit(given, contents, candidates)
    mm_per_unit = unit / contents.reader_scale

    inspector = Inspector(known_chains, specified, mm_per_unit, given[options.TOLERANCE], belt)
    selection = select_wheels([inspector.classify(workpiece) for workpiece in contents.workpieces], mm_per_unit)
    if not selection.wheels:
        raise contents.refusal
    results = []
    for number, wheel in enumerate(selection.wheels, 1):
        reporter.report(Message("measuring_wheel", number=number, count=len(selection.wheels)))
        results.append(inspector.verdict(wheel))

    warnings = [
        *contents.warnings,
        *name_warnings,
        *unit_warnings,
        *_other_unit_warnings(selection.wheels, contents, candidates, unit),
        *messages.left_out(selection, results, mm_per_unit),
    ]
    worst = max(results, key=lambda result: result.shortfall)
    return worst._replace(warnings=list(dict.fromkeys(warnings)), wheels=results)


def _choose_unit(given: Values, contents: Contents, candidates: Sequence[Chain]) -> tuple[float, list[Message]]:
    """Returns the millimetres to one of the file's units, and any warning about that choice."""
    if options.UNITS in given:
        return UNITS[given.needed(options.UNITS)], []
    rings = [contents.as_drawn(workpiece.ring) for workpiece in contents.workpieces]
    return file_unit(rings, contents.declared_unit, candidates)


def _other_unit_warnings(
    wheels: Sequence[ToothedItem], contents: Contents, candidates: Sequence[Chain], unit: float
) -> list[Message]:
    """Returns a warning for each sprocket that fits no chain in the file's unit, but would in another."""
    misfits = [wheel.ring for wheel in wheels if wheel.kind == ToothKind.SPROCKET and not wheel.fits_a_chain]
    return [
        Message("wheel_in_other_unit", teeth=ring.teeth)
        for ring in misfits
        if fits_in_another_unit(contents.as_drawn(ring), candidates, unit)
    ]
