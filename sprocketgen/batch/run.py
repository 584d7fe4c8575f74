"""Makes the rows on several cores. Only this process writes, so a stop leaves whole files."""

import os
import signal
from collections.abc import Callable, Generator, Iterable, Iterator, Sequence
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Future, ProcessPoolExecutor, wait
from contextlib import closing
from functools import partial
from pathlib import Path
from typing import NamedTuple, Unpack

from sprocketgen import reading
from sprocketgen.batch import columns, summary
from sprocketgen.batch.jobs import Job, is_chain_or_belt, job_for
from sprocketgen.batch.parts_list import Row, read_rows
from sprocketgen.batch.summary import Outcome
from sprocketgen.catalog import chains
from sprocketgen.catalog.chains import Catalog, CatalogFiles
from sprocketgen.errors import SprocketgenError
from sprocketgen.export.files import Folder, write_all
from sprocketgen.export.formats import Formats, Rendering, read_formats
from sprocketgen.options import chain, files, lists
from sprocketgen.options.files import Options
from sprocketgen.options.lists import MOST_JOBS
from sprocketgen.options.record import Values, documented, read_only
from sprocketgen.reading.input_files import user_path
from sprocketgen.words import Message


class Batch(NamedTuple):
    """Every row's outcome, the summary's CSV file, and what should be said of the list as a whole."""

    outcomes: list[Outcome]  # in the list's order
    summary: Path
    warnings: list[Message]

    @property
    def workbook(self) -> Path:
        """The summary as xlsx, beside the CSV file."""
        return self.summary.with_suffix(".xlsx")


class _Made(NamedTuple):
    contents: dict[str, bytes]
    warnings: list[Message]
    error: Message | None = None
    siblings: Sequence[str] = ()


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
    chosen, lang, known = read_formats(formats), read_only(files.SETTINGS, options)[files.LANG], chains.load(catalog)
    workers = given[lists.JOBS] or _cores()
    rows, warnings = read_rows(path, given[lists.ENCODING], given[lists.WORKSHEET], partial(is_chain_or_belt, known))
    summary.check_writable(folder, user_path(path))
    pool = _started_pool(workers := min(workers, len(rows)))
    if pool is None and workers > 1:
        warnings.append(Message("workers_need_guard"))
    taken: set[str] = set()

    def planned() -> Iterator[tuple[Row, Job | Message]]:
        for row in rows:
            try:
                yield row, row.fault or job_for(row, chosen, options, known, taken)
            except SprocketgenError as error:
                yield row, error.message

    outcomes: list[Outcome] = []
    replaced: list[Path] = []
    try:
        with closing(_rendered(planned(), pool, workers)) as results:
            for row, job, made in results:
                outcome, older = _written(folder, row, job, made)
                outcomes.append(_in_the_lists_words(outcome, row))
                replaced += older
                if progress:
                    progress(outcomes[-1], len(outcomes), len(rows))
    finally:
        outcomes.sort(key=lambda outcome: outcome.row)
        table, _ = summary.write(folder, outcomes, lang, user_path(path))
    if replaced:
        warnings.append(Message("files_replaced", count=len(replaced), folder=user_path(folder)))
    return Batch(outcomes, table, warnings)


def _cores() -> int:
    return min(MOST_JOBS, len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1)


def _written(folder: Folder, row: Row, job: Job | Message, made: _Made) -> tuple[Outcome, Sequence[Path]]:
    """The row's outcome, and the older files that it replaced."""
    outcome = Outcome(row.number, row.values, "", {}, [], row.warnings, made.error, row.others)
    if isinstance(job, Message) or made.error:
        return outcome, ()
    try:
        written = write_all(folder, made.contents, [*row.warnings, *made.warnings], made.siblings)
    except SprocketgenError as error:
        return outcome._replace(error=error.message), ()
    known = job.wheel.dimensions
    sizes = {key: known[key].value for key in (*summary.SIZES, *summary.BODY_SIZES) if key in known}
    made_row = outcome._replace(
        name=job.settings[files.NAME], sizes=sizes, files=written.files, warnings=written.warnings
    )
    return made_row, written.replaced


def _in_the_lists_words(outcome: Outcome, row: Row) -> Outcome:
    """Options are called by their columns' headings. One that the list lacks, but only a list can give, by its key."""
    names = {key: f"'{row.headings.get(key, key)}'" for key in (*columns.OF_THE_PART, *row.values)}
    warnings = [warning.renaming(names) for warning in outcome.warnings]
    return outcome._replace(error=outcome.error and outcome.error.renaming(names), warnings=warnings)


def _render(job: Job | Message) -> _Made:
    if isinstance(job, Message):
        return _Made({}, [], job)
    rendering = Rendering(job.wheel, job.settings)
    try:
        return _Made(rendering.files(job.formats), [*job.warnings, *rendering.warnings], None, rendering.every_name)
    except SprocketgenError as error:
        return _Made({}, [], error.message)
    except Exception as error:  # one row's bad luck must not cost the others
        return _Made({}, [], Message("row_crashed", reason=repr(error)))


def _started_pool(workers: int) -> ProcessPoolExecutor | None:
    """None for one job, and where workers cannot start: they import the calling script, which must be guarded."""
    if workers == 1:
        return None
    pool = ProcessPoolExecutor(workers, initializer=_leave_signals_to_parent)
    try:
        pool.submit(int).result()
    except (BrokenExecutor, ConnectionError, EOFError):
        pool.shutdown(cancel_futures=True)
        return None
    return pool


def _rendered(
    plans: Iterable[tuple[Row, Job | Message]], pool: ProcessPoolExecutor | None, workers: int
) -> Generator[tuple[Row, Job | Message, _Made], None, None]:
    """In the order that they finish. Only a few rows are under way at once, which keeps memory flat."""
    if pool is None:
        yield from ((row, job, _render(job)) for row, job in plans)
        return
    pending: dict[Future[_Made], tuple[Row, Job | Message]] = {}

    def finished() -> Iterator[tuple[Row, Job | Message, _Made]]:
        for future in wait(pending, return_when=FIRST_COMPLETED).done:
            yield *pending.pop(future), _Made({}, [], Message("worker_died")) if future.exception() else future.result()

    try:
        for row, job in plans:
            try:
                future = pool.submit(_render, job)
            except BrokenExecutor:
                pool = ProcessPoolExecutor(workers, initializer=_leave_signals_to_parent)
                future = pool.submit(_render, job)
            pending[future] = row, job
            if len(pending) >= 2 * workers:
                yield from finished()
        while pending:
            yield from finished()
    finally:
        # Rows under way are let finish: killing a worker that is handing back its bytes would hang the pool.
        pool.shutdown(cancel_futures=True)


def _leave_signals_to_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_DFL)
