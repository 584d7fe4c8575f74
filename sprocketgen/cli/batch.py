"""The command batch."""

import gc
import sys
from functools import partial
from typing import TYPE_CHECKING, Any

import click

from sprocketgen.cli.commands import command
from sprocketgen.cli.console import Console
from sprocketgen.options import chain, files, lists
from sprocketgen.words import Message

if TYPE_CHECKING:
    from sprocketgen.batch.summary import Outcome


@command(
    lists.LIST,
    chain.OWN_CHAINS,
    files.TARGET,
    files.EXCHANGE,
    files.DRAWING,
    files.CUTTING,
    files.SHOWING,
    takes="FILE",
    examples=["batch parts.csv -o out -f cut,pdf"],
)
def batch(console: Console, file: str, folder: str | None, formats: tuple[str, ...], **given: Any) -> bool:
    """Makes a parts list."""
    from sprocketgen.batch.run import make_all
    from sprocketgen.workers.interrupts import any_stop_interrupts

    gc.enable()  # this run is a long one
    progress = partial(_show_progress, console)
    with any_stop_interrupts():
        result = make_all(file, folder or ".", formats or None, progress=progress, lang=console.lang, **given)

    warnings = console.warn(result.warnings)
    failed = sum(outcome.error is not None for outcome in result.outcomes)
    if console.as_json:
        rows = [_outcome_as_json(console, outcome) for outcome in result.outcomes]
        paths = [path for outcome in result.outcomes for path in outcome.files]
        paths += [result.workbook, result.summary]
        console.json({"rows": rows, "failed": failed, "summary": result.summary, "warnings": warnings, "files": paths})
    else:
        heading = [console.say(key) for key in ("row", "status", "part", "tip_diameter", "mass")]
        console.table([heading, *(_outcome_row(console, outcome) for outcome in result.outcomes)])
        click.echo(console.say("batch_total", made=len(result.outcomes) - failed, failed=failed))
        console.wrote([result.summary, result.workbook])
    return failed == 0


def _show_progress(console: Console, outcome: "Outcome", done: int, total: int) -> None:
    if outcome.error:
        console.complain(Message("in_row", row=outcome.row, reason=outcome.error))
    console.warn(Message("in_row", row=outcome.row, reason=warning) for warning in outcome.warnings)
    if sys.stderr.isatty():
        click.echo(f"[{done}/{total}]\r", err=True, nl=done == total)
    else:
        console.aside(f"[{done}/{total}] {outcome.name}")


def _outcome_as_json(console: Console, outcome: "Outcome") -> dict[str, object]:
    return {
        "row": outcome.row,
        "name": outcome.name,
        "files": outcome.files,
        "warnings": console.texts(outcome.warnings),
        "error": console.texts([outcome.error])[0] if outcome.error else None,
        **outcome.sizes,
    }


def _outcome_row(console: Console, outcome: "Outcome") -> list[str]:
    from sprocketgen.figures.dimension import plain

    tip_diameter = mass = ""
    if outcome.sizes:
        tip_diameter = console.figures(f"{plain(outcome.sizes['tip_diameter'], 2)} mm")
        mass = console.figures(f"{plain(outcome.sizes['mass'], 2)} kg")
    status = console.say("row_failed" if outcome.error else "row_made")
    return [str(outcome.row), status, outcome.name, tip_diameter, mass]
