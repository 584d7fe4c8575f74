"""The command batch."""

import sys
from typing import TYPE_CHECKING, Any

import click

from sprocketgen.cli.commands import command
from sprocketgen.cli.console import Console
from sprocketgen.options import chain, files, lists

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
    import gc

    from sprocketgen.batch.run import make_all
    from sprocketgen.figures.dimension import plain
    from sprocketgen.words import Message
    from sprocketgen.workers.interrupts import any_stop_interrupts

    def progress(outcome: "Outcome", done: int, total: int) -> None:
        if outcome.error:
            console.complain(Message("in_row", row=outcome.row, reason=outcome.error))
        console.warn(Message("in_row", row=outcome.row, reason=warning) for warning in outcome.warnings)
        if sys.stderr.isatty():
            click.echo(f"[{done}/{total}]\r", err=True, nl=done == total)
        else:
            console.aside(f"[{done}/{total}] {outcome.name}")

    gc.enable()  # this is the one long run
    with any_stop_interrupts():
        result = make_all(file, folder or ".", formats or None, progress=progress, lang=console.lang, **given)
    warnings = console.warn(result.warnings)
    failed = sum(outcome.error is not None for outcome in result.outcomes)
    if console.as_json:
        described = [
            {
                "row": outcome.row,
                "name": outcome.name,
                "files": outcome.files,
                "warnings": console.texts(outcome.warnings),
                "error": outcome.error and console.texts([outcome.error])[0],
                **outcome.sizes,
            }
            for outcome in result.outcomes
        ]
        paths = [*(path for outcome in result.outcomes for path in outcome.files), result.workbook, result.summary]
        console.json(
            {"rows": described, "failed": failed, "summary": result.summary, "warnings": warnings, "files": paths}
        )
        return not failed
    rows = [[console.say(key) for key in ("row", "status", "part", "tip_diameter", "mass")]]
    for outcome in result.outcomes:
        sizes = [
            console.figures(f"{plain(outcome.sizes[k], 2)} {unit}") if outcome.sizes else ""
            for k, unit in (("tip_diameter", "mm"), ("mass", "kg"))
        ]
        rows.append(
            [str(outcome.row), console.say("row_failed" if outcome.error else "row_made"), outcome.name, *sizes]
        )
    console.table(rows)
    click.echo(console.say("batch_total", made=len(result.outcomes) - failed, failed=failed))
    console.wrote([result.summary, result.workbook])
    return not failed
