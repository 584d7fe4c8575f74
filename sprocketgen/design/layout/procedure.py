"""Solves a layout: threads its chain, works its steps, and mounts its wheels."""

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from sprocketgen.catalog import chains
from sprocketgen.catalog.chains import Catalog, CatalogFiles
from sprocketgen.design import mounting
from sprocketgen.design.choice import stopped_by
from sprocketgen.design.drive import Design, Drive, Fitting
from sprocketgen.design.layout import file
from sprocketgen.design.layout.file import LayoutFile
from sprocketgen.design.layout.job import Job, job_for
from sprocketgen.design.layout.remedies import remedies
from sprocketgen.design.layout.source import HEAD, Source
from sprocketgen.design.layout.steps import worked
from sprocketgen.design.verdict import add_verdict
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
    """Returns the design of a layout that has been read."""
    given = layout.given
    with layout.source.blaming(HEAD, "chain"):
        name = str(given.needed(options.CHAIN))
        chain, strands, chain_warnings = chains.resolve(name, given[options.STRANDS], catalog)
    job = job_for(layout, chain, strands)
    fittings = [wheel.fitting for wheel in layout.wheels]
    drive = _mounted(worked(job, mounting.kinds_of(fittings)), fittings, layout.source)
    drive.sheet.warnings += [*layout.warnings, *chain_warnings]
    add_verdict(drive)
    advice = _advice(drive, job)

    path = Path(layout.source.name)
    command = ["layout", path.name]
    if chain.file:
        command += ["--catalog", chain.file]
    return Design(drive._replace(title=path.stem, command=tuple(command)), [], None, advice)


def _mounted(drive: Drive, fittings: Sequence[Fitting], source: Source) -> Drive:
    """Returns the drive with its wheels built. A wheel that cannot be built is refused at its line in the file."""
    try:
        return mounting.mounted(drive, fittings)
    except InputError as error:
        wheel = error.message.values["index"]
        reason = error.message.values["reason"]
        assert isinstance(wheel, int) and isinstance(reason, Message)
        with source.blaming(wheel):
            raise InputError("as_said", words=reason) from None


def _advice(drive: Drive, job: Job) -> list[Message]:
    """Returns what stops the drive, and then what to do about it."""
    advice = [stopped_by(drive, check) for check in drive.failures]
    advice += remedies(drive, job)
    advice += mounting.advice(drive)
    is_path_sound = all(rule.value >= rule.limit for rule in job.threader.rules(job.placing.route))
    if not job.placing.is_whole and is_path_sound and job.threader.mover is None:
        advice += job.threader.moves(job.placing)
    return advice
