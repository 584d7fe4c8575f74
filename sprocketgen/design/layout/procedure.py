"""Solves a layout: threads its chain, works its steps, and mounts its wheels."""

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from sprocketgen.catalog import chains
from sprocketgen.catalog.chains import Catalog, CatalogFiles
from sprocketgen.design import mounting
from sprocketgen.design.chain import fitting
from sprocketgen.design.chain.methods import method_for
from sprocketgen.design.choice import stopped_by
from sprocketgen.design.drive import Design
from sprocketgen.design.layout import file
from sprocketgen.design.layout.file import LayoutFile
from sprocketgen.design.layout.placing import Threader
from sprocketgen.design.layout.steps import Job, worked
from sprocketgen.errors import InputError
from sprocketgen.options import layout as options
from sprocketgen.words import Message


def layout(
    path: str | os.PathLike[str] | Mapping[str, Any], *, catalog: CatalogFiles | Catalog | None = None
) -> Design:
    """Solves a layout: a TOML file, or a dict of the same shape. `catalog` names files of your own chains.

    The result has `results`, `checks`, `wheels` and `advice`, and `write_design` writes its files. A layout that fails
    a check is a result; one that no chain can run on raises InputError.
    """
    return solved(file.read(path), catalog)


def solved(layout: LayoutFile, catalog: CatalogFiles | Catalog | None = None) -> Design:
    """Of a layout that has been read."""
    given, wheels, source, of_the_file = layout
    with source.blaming(0, "chain"):
        chain, strands, warnings = chains.resolve(str(given.needed(options.CHAIN)), given[options.STRANDS], catalog)
        method = method_for(chain, strands, given[options.METHOD])
    wear = fitting.wear_limit(chain, max(wheel.teeth for wheel in wheels))
    threader = Threader(chain, wheels, given[options.SLACK], given[options.LOAD] != "smooth", float(wear))
    sense = {"counter-clockwise": [1], "clockwise": [-1]}.get(given[options.TURNS] or "", [1, -1])
    with source.blaming(0):
        placed, *others = threader.placings(
            [each if wheels[0].is_inside else -each for each in sense], given[options.LINKS]
        )
    fittings = [wheel.fitting for wheel in wheels]
    drive = worked(Job(layout, chain, strands, method, threader, placed, others), mounting.kinds_of(fittings))
    try:
        drive = mounting.mounted(drive, fittings)
    except InputError as error:
        index, reason = error.message.values["index"], error.message.values["reason"]
        assert isinstance(index, int) and isinstance(reason, Message)
        with source.blaming(index):
            raise InputError("as_said", words=reason) from None
    drive.sheet.warnings += [*of_the_file, *warnings]
    advice = [stopped_by(drive, check) for check in drive.failures]
    remedies = (drive.sheet.words_for(f"remedy_{check.key.rstrip('0123456789')}") for check in drive.failures)
    advice += [
        *dict.fromkeys(filter(None, remedies)),
        *mounting.advice(drive),
        *(() if placed.is_whole else threader.moves(placed)),
    ]
    command = ("layout", Path(source.name).name, *["--catalog", chain.file] * bool(chain.file))
    return Design(drive._replace(title=Path(source.name).stem, command=command), [], None, advice)
