"""The command batch."""

import sys
from typing import TYPE_CHECKING, Any

import click

from sprocketgen.cli import options
from sprocketgen.cli.console import Console, with_console
from sprocketgen.cli.options import together, value

if TYPE_CHECKING:
    from sprocketgen.batch.summary import Outcome


@click.command()
@click.argument("file")
@together(
    options.FORMATS,
    options.FOLDER,
    value("-j --jobs", "N", "Parts made at once. Default: one for each core."),
    value("--encoding", "NAME", "Of a CSV file that is neither Unicode nor Windows-1258."),
    value("--worksheet", "NAME", "Default: the first that holds a parts list."),
)
@together(options.CATALOG, options.UNITS, options.SHOWING, options.SHEET, options.CUTTING)
@with_console
def batch(console: Console, file: str, folder: str, formats: tuple[str, ...], **given: Any) -> bool:
    """Make every part of a CSV or xlsx parts list.

    Columns are named as the options of make and pulley (chain, teeth, bore, keyway, hub, ...) or in Vietnamese (xích,
    số răng, lỗ, rãnh then, moay ơ, ...). A row's cells win over the options given here.

    \b
    Example:
      sprocketgen batch parts.csv -o out -f cut,pdf
    """
    import gc
    import signal

    from sprocketgen.batch.run import make_all
    from sprocketgen.dimension import plain
    from sprocketgen.words import Message

    def progress(outcome: "Outcome", done: int, total: int) -> None:
        if outcome.error:
            console.complain(Message("in_row", row=outcome.row, reason=outcome.error))
        console.warn(Message("in_row", row=outcome.row, reason=warning) for warning in outcome.warnings)
        if sys.stderr.isatty():
            click.echo(f"[{done}/{total}]\r", err=True, nl=done == total)
        else:
            console.aside(f"[{done}/{total}] {outcome.name}")

    gc.enable()  # this is the one long run
    before = signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        result = make_all(file, folder, formats or None, progress=progress, lang=console.lang, **given)
    finally:
        signal.signal(signal.SIGTERM, before)
    warnings = console.warn(result.warnings)
    failed = sum(outcome.error is not None for outcome in result.outcomes)
    if console.as_json:
        described = [
            {
                "row": outcome.row, "name": outcome.name, "files": outcome.files,
                "warnings": console.texts(outcome.warnings),
                "error": outcome.error and outcome.error.text(console.lang), **outcome.sizes,
            }
            for outcome in result.outcomes
        ]  # fmt: skip
        files = [*(path for outcome in result.outcomes for path in outcome.files), result.workbook, result.summary]
        console.json(
            {"rows": described, "failed": failed, "summary": result.summary, "warnings": warnings, "files": files}
        )
        return not failed
    rows = [[console.say(key) for key in ("row", "status", "part", "tip_diameter", "mass")]]
    for outcome in result.outcomes:
        sizes = [
            f"{plain(outcome.sizes[k], 2)} {unit}" if outcome.sizes else ""
            for k, unit in (("tip_diameter", "mm"), ("mass", "kg"))
        ]
        rows.append(
            [str(outcome.row), console.say("row_failed" if outcome.error else "row_made"), outcome.name, *sizes]
        )
    console.table(rows)
    click.echo(console.say("batch_total", made=len(result.outcomes) - failed, failed=failed))
    console.wrote([result.summary, result.workbook])
    return not failed
