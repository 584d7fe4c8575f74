"""The commands batch, check and identify."""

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
        files = [*(path for outcome in result.outcomes for path in outcome.files), result.summary]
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
    console.wrote([result.summary])
    return not failed


@click.command()
@click.argument("file")
@together(
    value("--chain", "CHAIN", "The chain that the sprocket should fit.", required=True),
    options.FORM,
    value("--units", "mm|in", "The file's units. Default: as it declares, or by its size."),
    value("--tolerance", "MM", "Allowed beyond each limit, for a faceted or rounded file. Default: 0.01."),
    value("--overlay", "PICTURE", "Draw the outline on the standard's limits, as .png, .svg or .pdf."),
)
@together(options.CUSTOM, options.CATALOG, options.SHOWING)
@with_console
def check(console: Console, file: str, overlay: str | None, **given: Any) -> bool:
    """Measure anyone's sprocket outline in a DXF file against the standard.

    \b
    Example:
      sprocketgen check 08B-1_z19.cut.dxf --chain 08B --overlay check.png
    """
    from sprocketgen.dimension import plain
    from sprocketgen.export.overlay import picture_format, write_overlay
    from sprocketgen.inspection import check as checking

    if overlay is not None:
        picture_format(overlay)
    result = checking.check(file, **given)
    files = [] if overlay is None else [write_overlay(result, overlay, console.lang)]
    warnings, at = console.warn(result.warnings), result.worst_at
    if console.as_json:
        checks = [
            {"key": key, "value": found, "limit": high if low is None else [low, high], "passed": passed}
            for key, found, low, high, passed in result.checks
        ]
        worst = {"worst_deviation": result.worst_deviation, "worst_at": [at.real, at.imag]}
        console.json({"teeth": result.teeth, "checks": checks, **worst, "warnings": warnings, "files": files})
        return result.passed
    standard, chain = result.profile.form.standard, result.profile.request.chain.name
    click.echo(console.say("check_heading", file=file, teeth=result.teeth, chain=chain, standard=standard) + "\n")
    rows = [[console.say("checks"), f"{console.say('value')}, mm", console.say("limit"), console.say("verdict")]]
    for key, found, low, high, passed in result.checks:
        limit = f"≤ {plain(high, 3)}" if low is None else f"{plain(low, 3)} … {plain(high, 3)}"
        label = console.say("gap_limits_check" if key == "gap_form" else key)
        rows.append([label, plain(found, 3), limit, console.say("passed" if passed else "failed")])
    console.table(rows)
    if not result.checks[-1].passed:
        click.echo(console.say("worst_at", x=plain(at.real, 3), y=plain(at.imag, 3)))
    console.wrote(files)
    return result.passed


@click.command()
@together(
    options.TEETH,
    value("--tip-diameter", "MM", "Across the tips, as the calipers show it."),
    value("--root-diameter", "MM", "Across the bottoms of the most nearly opposite gaps."),
    value("--tooth-width", "MM", "Of one row, below the side relief."),
    value("--strands", "N", "Rows of teeth. Default: 1."),
)
@together(options.CATALOG, options.SHOWING)
@with_console
def identify(console: Console, **given: Any) -> bool:
    """Name a worn sprocket's chain from caliper readings.

    \b
    Example:
      sprocketgen identify -z 19 --tip-diameter 81.5 --tooth-width 7.1
    """
    from sprocketgen.inspection import identify as identifying

    result = identifying.identify(**given)
    advice = console.texts(result.advice)
    catalogs = "".join(f' --catalog "{path}"' for path in given["catalog"])
    if console.as_json:
        candidates = [
            {
                "chain": each.name, "fits": each.fits, "misfit": each.misfit, "pitch": each.chain.pitch,
                **{key: size.caliper for key, size in each.expected.items()}, "command": each.command + catalogs,
            }
            for each in result.candidates
        ]  # fmt: skip
        console.json({"candidates": candidates, "ambiguous": len(result.fitting) > 1, "advice": advice})
        return bool(result.fitting)
    rows = [
        [console.say(key) for key in ("chain", "tip_diameter", "root_diameter", "tooth_width", "misfit", "verdict")]
    ]
    for each in result.candidates:
        sizes = (f"{size.caliper:.2f}" for size in each.expected.values())
        rows.append([each.name, *sizes, f"{each.misfit:.2f}", console.say("fits" if each.fits else "does_not_fit")])
    console.table(rows)
    click.echo("\n".join([console.say("sizes_as_new"), "", *advice]))
    if result.fitting:
        click.echo(f"\n{console.say('replacement')}\n  {result.fitting[0].command}{catalogs}")
    return bool(result.fitting)
