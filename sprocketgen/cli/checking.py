"""The commands check and identify."""

from typing import TYPE_CHECKING, Any

import click

from sprocketgen.cli.commands import command
from sprocketgen.cli.console import Console
from sprocketgen.options import chain
from sprocketgen.options import checking as options

if TYPE_CHECKING:
    from sprocketgen.inspection.verdicts import Inspection


@command(
    options.CHECK,
    options.PICTURE,
    options.CUSTOM,
    chain.OWN_CHAINS,
    takes="FILE",
    examples=["check 08B-1_z19.cut.dxf --chain 08B --overlay check.png", "check sprocket.step"],
)
def check(console: Console, file: str, overlay: str | None, **given: Any) -> bool:
    """Checks a file's wheels."""
    from sprocketgen.export.reports.overlay import picture_format, write_overlay
    from sprocketgen.inspection import check as checking
    from sprocketgen.inspection import telling

    if overlay is not None:
        picture_format(overlay)
    result = checking.check(file, progress=lambda message: console.aside(message.text(console.lang)), **given)
    files = [] if overlay is None else [write_overlay(result, overlay, console.lang)]
    warnings = console.warn(result.warnings)
    if console.as_json:
        wheels = [_described(console, wheel) for wheel in result.wheels]
        console.json({**_described(console, result), "wheels": wheels, "warnings": warnings, "files": files})
        return result.passed
    for number, wheel in enumerate(result.wheels, 1):
        _show(console, wheel, file, number if len(result.wheels) > 1 else None)
    if len(result.wheels) > 1:
        click.echo("\n" + " ".join(console.texts(telling.total(result.wheels))))
    console.wrote(files)
    return result.passed


def _described(console: Console, wheel: "Inspection") -> dict[str, Any]:
    from sprocketgen.export.tables import BODY_SIZES
    from sprocketgen.inspection import telling

    checks = []
    for check in wheel.checks:
        limit = check.high if check.low is None else [check.low, check.high]
        told = {"key": check.key, "value": check.value, "limit": limit, "passed": check.passed}
        told["passed_by_tolerance"] = check.passed_by_tolerance
        place = wheel.places.get(check.key)
        if place and not check.passed:
            told |= {"tooth": place.tooth, "part": place.part, "row": place.row, "at": wheel.in_file(place)}
        checks.append(told)
    return {
        "is_sprocket": wheel.is_sprocket,
        "is_measured": wheel.is_measured,
        "teeth": wheel.teeth,
        "diameter": wheel.diameter,
        "chain": wheel.chain,
        "chain_runs": wheel.chain_runs,
        "passed": wheel.passed,
        "compared_with": wheel.compared_with.name if wheel.compared_with else None,
        "same_sizes": wheel.same_sizes[0] if wheel.same_sizes else [],
        "fitting_chains": wheel.fitting,
        "checks": checks,
        "worst_deviation": wheel.worst_deviation,
        "worst_at": None if wheel.worst_at is None else [wheel.worst_at.real, wheel.worst_at.imag],
        "centre": wheel.in_file(),
        "axis": wheel.found.axes[2] if wheel.found.axes else None,
        "strands": len(wheel.found.rows) if wheel.found.axes else None,
        "sizes": {key: wheel.sizes[key] for key in BODY_SIZES if key in wheel.sizes},
        "verdicts": console.texts([*telling.verdicts(wheel), *telling.failures(wheel)]),
    }


def _show(console: Console, wheel: "Inspection", file: str, number: int | None) -> None:
    from sprocketgen.export.tables import inspection_table
    from sprocketgen.inspection import telling

    if number and number > 1:
        click.echo()
    heading = telling.heading(wheel, telling.numbered(wheel, number) if number else file)
    click.echo(heading.text(console.lang) + "\n")
    if wheel.is_measured:
        console.table(inspection_table(wheel, console.lang))
        click.echo()
    click.echo("\n".join(console.texts([*telling.failures(wheel), *telling.verdicts(wheel)])))


@command(options.READINGS, chain.OWN_CHAINS, examples=["identify -z 19 --tip-diameter 81.5 --tooth-width 7.1"])
def identify(console: Console, **given: Any) -> bool:
    """Names a worn wheel's chain."""
    from sprocketgen.export.tables import candidates_table
    from sprocketgen.inspection import identify as identifying

    result = identifying.identify(**given)
    advice = console.texts(result.advice)
    catalogs = "".join(f' --catalog "{path}"' for path in given["catalog"])
    if console.as_json:
        candidates = [
            {
                "chain": each.name,
                "fits": each.fits,
                "misfit": each.misfit,
                "pitch": each.chain.pitch,
                **{key: size.caliper for key, size in each.expected.items()},
                "command": each.command + catalogs,
            }
            for each in result.candidates
        ]
        console.json({"candidates": candidates, "ambiguous": len(result.fitting) > 1, "advice": advice})
        return bool(result.fitting)
    console.table(candidates_table(result, console.lang))
    click.echo("\n".join([console.say("sizes_as_new"), "", *advice]))
    if result.fitting:
        click.echo(f"\n{console.say('replacement')}\n  {result.fitting[0].command}{catalogs}")
    return bool(result.fitting)
