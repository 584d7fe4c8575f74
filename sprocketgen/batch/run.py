"""Makes the rows on several cores. Only this process writes, so a stop leaves whole files."""

import os
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple, Unpack

from sprocketgen import reading
from sprocketgen.batch import columns, summary
from sprocketgen.batch.jobs import Job, is_chain_or_belt, job_for
from sprocketgen.batch.parts_list import read_rows
from sprocketgen.batch.rows import Row
from sprocketgen.batch.summary import Outcome
from sprocketgen.catalog import chains
from sprocketgen.catalog.chains import Catalog, CatalogFiles
from sprocketgen.errors import SprocketgenError
from sprocketgen.export.files import Folder, write_all
from sprocketgen.export.formats import Formats, Rendering, read_formats
from sprocketgen.options import chain, files, lists
from sprocketgen.options.files import Options
from sprocketgen.options.lists import MOST_JOBS
from sprocketgen.options.record import Values, documented, read_strictly
from sprocketgen.parts.body import Body
from sprocketgen.reading.input_files import user_path
from sprocketgen.words import Message
from sprocketgen.workers.pool import Pool
from sprocketgen.workers.worker import WorkerDiedError, result_or_error


class Batch(NamedTuple):
    """Every row's outcome, the summary's CSV file, and what should be said of the list as a whole."""

    outcomes: list[Outcome]  # in the list's order
    summary: Path
    warnings: list[Message]

    @property
    def workbook(self) -> Path:
        """The summary as xlsx, beside the CSV file."""
        return self.summary.with_suffix(".xlsx")


class _Plan(NamedTuple):
    row: Row
    job: Job | Message  # or why the row cannot be made


class _Rendered(NamedTuple):
    contents: dict[str, bytes]  # by file name
    warnings: list[Message]
    siblings: Sequence[str]  # the part's file names in every format


@documented(lists.LIST, chain.OWN_CHAINS, *files.SETTINGS)
def make_all(
    path: str | os.PathLike[str],
    folder: Folder = ".",
    formats: Formats = None,
    *,
    jobs: reading.Number | None = None,
    encoding: str | None = None,
    worksheet: str | None = None,
    catalog: CatalogFiles | Catalog | None = None,
    progress: Callable[[Outcome, int, int], None] | None = None,
    **options: Unpack[Options],
) -> Batch:
    """Makes every row of a parts list that can be made, into `folder`; `formats` is as for `write`.

    `progress` is called with each row's outcome, the number of rows done and the number in all.
    """
    given = Values([lists.LIST], locals())
    chosen = read_formats(formats)
    lang = read_strictly(files.SETTINGS, options)[files.LANG]
    known_chains = chains.load(catalog)
    is_a_name = partial(is_chain_or_belt, known_chains)
    rows, warnings = read_rows(path, given[lists.ENCODING], given[lists.WORKSHEET], is_a_name)
    summary.check_writable(folder, user_path(path))

    pool = None
    worker_count = min(given[lists.JOBS] or _cores(), len(rows))
    if worker_count > 1:
        try:
            pool = Pool(worker_count)
        except WorkerDiedError:  # each worker imports the calling script, which must be guarded
            warnings.append(Message("workers_need_guard"))

    outcomes: list[Outcome] = []
    replaced: list[Path] = []
    try:
        for plan, rendered in _render_all(_plans(rows, chosen, options, known_chains), pool):
            outcome, older_files = _write(folder, plan, rendered)
            outcomes.append(_named_by_headings(outcome, plan.row))
            replaced += older_files
            if progress:
                progress(outcomes[-1], len(outcomes), len(rows))
    finally:
        if pool:
            pool.close()
        outcomes.sort(key=lambda outcome: outcome.row)
        table, _ = summary.write(folder, outcomes, lang, user_path(path))
    if replaced:
        warnings.append(Message("files_replaced", count=len(replaced), folder=user_path(folder)))
    return Batch(outcomes, table, warnings)


def _cores() -> int:
    """Returns how many cores this process may use."""
    if hasattr(os, "sched_getaffinity"):
        return min(MOST_JOBS, len(os.sched_getaffinity(0)))
    return min(MOST_JOBS, os.cpu_count() or 1)


def _plans(rows: Iterable[Row], formats: tuple[str, ...], options: Options, catalog: Catalog) -> Iterator[_Plan]:
    names_taken: set[str] = set()
    for row in rows:
        try:
            job = row.fault or job_for(row, formats, options, catalog, names_taken)
        except SprocketgenError as error:
            job = error.message
        yield _Plan(row, job)


def _render_all(plans: Iterable[_Plan], pool: Pool | None) -> Iterator[tuple[_Plan, _Rendered | Message]]:
    """Yields each row's files, or why it has none, in the order in which they are finished."""
    jobs = ((plan, partial(_render, plan.job)) for plan in plans)
    results = pool.results(jobs) if pool else ((plan, result_or_error(job)) for plan, job in jobs)
    for plan, result in results:
        if isinstance(result, WorkerDiedError):
            yield plan, Message("worker_died")
        elif isinstance(result, SprocketgenError):
            yield plan, result.message
        else:
            yield plan, result


def _render(job: Job | Message) -> _Rendered | Message:
    if isinstance(job, Message):
        return job
    rendering = Rendering(job.wheel, job.settings)
    contents = rendering.files(job.formats)
    return _Rendered(contents, [*job.warnings, *rendering.warnings], rendering.sibling_names)


def _write(folder: Folder, plan: _Plan, rendered: _Rendered | Message) -> tuple[Outcome, Sequence[Path]]:
    """Writes a row's files. Returns its outcome, and the older files that it replaced."""
    row, job = plan
    if isinstance(rendered, Message):
        return _failure(row, rendered), ()
    assert isinstance(job, Job)
    try:
        written = write_all(folder, rendered.contents, [*row.warnings, *rendered.warnings], rendered.siblings)
    except SprocketgenError as error:
        return _failure(row, error.message), ()
    dimensions = job.wheel.dimensions
    sizes = {key: dimensions[key].value for key in (*summary.SIZES, *summary.BODY_SIZES) if key in dimensions}
    sizes["tip_diameter"] = dimensions[job.wheel.tip_key].value
    name = job.settings[files.NAME]
    outcome = Outcome(row.number, row.values, name, sizes, written.files, written.warnings, None, row.others)
    return outcome._replace(origins=_origins(job.wheel.body)), written.replaced


def _origins(body: Body) -> list[Message]:
    """Returns whose catalogue the body follows, and then its bush, which has to be ordered."""
    if body.origins and body.bush:
        return [*body.origins, Message("takes_bush", bush=body.bush.number)]
    return body.origins


def _failure(row: Row, reason: Message) -> Outcome:
    return Outcome(row.number, row.values, "", {}, [], row.warnings, reason, row.others)


def _named_by_headings(outcome: Outcome, row: Row) -> Outcome:
    """Makes the messages call each option by its column's heading, or by its key if the list has no such column."""
    names = {key: f"'{row.headings.get(key, key)}'" for key in (*columns.PART_KEYS, *row.values)}
    warnings = [warning.renaming(names) for warning in outcome.warnings]
    error = outcome.error.renaming(names) if outcome.error else None
    return outcome._replace(error=error, warnings=warnings)
