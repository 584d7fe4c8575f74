"""The commands check and identify."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import click

from sprocketgen.cli.commands import command
from sprocketgen.cli.console import Console
from sprocketgen.options import chain
from sprocketgen.options import checking as options
from sprocketgen.words import Message

if TYPE_CHECKING:
    from sprocketgen.inspection.findings import Finding
    from sprocketgen.inspection.identify import Candidate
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
    from sprocketgen.inspection.check import check as check_file

    def show_progress(message: Message) -> None:
        console.aside(message.text(console.lang))

    if overlay is not None:
        picture_format(overlay)  # refuses a bad name before the check, which may be long
    result = check_file(file, progress=show_progress, **given)
    files = [] if overlay is None else [write_overlay(result, overlay, console.lang)]
    warnings = console.warn(result.warnings)
    if console.as_json:
        wheels = [_wheel_json(console, wheel) for wheel in result.wheels]
        console.json({**_wheel_json(console, result), "wheels": wheels, "warnings": warnings, "files": files})
    else:
        _print_wheels(console, result.wheels, file)
        console.wrote(files)
    return result.passed


def _wheel_json(console: Console, wheel: "Inspection") -> dict[str, object]:
    from sprocketgen.export.tables import BODY_SIZES
    from sprocketgen.inspection import messages

    axes = wheel.found.axes
    return {
        "is_sprocket": wheel.is_sprocket,
        "is_measured": wheel.is_measured,
        "teeth": wheel.teeth,
        "diameter": wheel.diameter,
        "chain": wheel.chain,
        "chain_runs": wheel.chain_runs,
        "belt": wheel.belt,
        "belt_runs": wheel.belt_runs,
        "fitting_belts": wheel.fitting_belts,
        "passed": wheel.passed,
        "compared_with": wheel.compared_with.name if wheel.compared_with else None,
        "same_sizes": wheel.same_sizes[0] if wheel.same_sizes else [],
        "fitting_chains": wheel.fitting,
        "checks": [_finding_json(wheel, finding) for finding in wheel.checks],
        "worst_deviation": wheel.worst_deviation,
        "worst_at": None if wheel.worst_at is None else [wheel.worst_at.real, wheel.worst_at.imag],
        "centre": wheel.in_file(),
        "axis": axes[2] if axes else None,
        "strands": len(wheel.found.rows) if axes else None,
        "sizes": {key: wheel.sizes[key] for key in BODY_SIZES if key in wheel.sizes},
        "verdicts": console.texts([*messages.verdicts(wheel), *messages.failures(wheel)]),
    }


def _finding_json(wheel: "Inspection", finding: "Finding") -> dict[str, object]:
    document: dict[str, object] = {
        "key": finding.key,
        "value": finding.value,
        "limit": finding.high if finding.low is None else [finding.low, finding.high],
        "passed": finding.passed,
        "passed_by_tolerance": finding.passed_by_tolerance,
    }
    place = wheel.places.get(finding.key)
    if place and not finding.passed:
        document |= {"tooth": place.tooth, "part": place.part, "row": place.row, "at": wheel.in_file(place)}
    return document


def _print_wheels(console: Console, wheels: Sequence["Inspection"], file: str) -> None:
    """Prints a single wheel under its file's name, or several by their numbers and then their totals."""
    from sprocketgen.inspection import messages

    if len(wheels) == 1:
        _print_wheel(console, wheels[0], file)
        return
    for number, wheel in enumerate(wheels, 1):
        _print_wheel(console, wheel, messages.numbered(wheel, number))
        click.echo()
    click.echo(" ".join(console.texts(messages.totals(wheels))))


def _print_wheel(console: Console, wheel: "Inspection", name: str | Message) -> None:
    from sprocketgen.export.tables import inspection_table
    from sprocketgen.inspection import messages

    click.echo(messages.heading(wheel, name).text(console.lang) + "\n")
    if wheel.is_measured:
        console.table(inspection_table(wheel, console.lang))
        click.echo()
    click.echo("\n".join(console.texts([*messages.failures(wheel), *messages.verdicts(wheel)])))


@command(options.READINGS, chain.OWN_CHAINS, examples=["identify -z 19 --tip-diameter 81.5 --tooth-width 7.1"])
def identify(console: Console, **given: Any) -> bool:
    """Names a worn wheel's chain or toothed belt."""
    from sprocketgen.export.tables import candidates_table
    from sprocketgen.inspection.identify import identify as identify_wheel

    result = identify_wheel(**given)
    advice = console.texts(result.advice)
    catalog_flags = "".join(f' --catalog "{path}"' for path in given["catalog"])
    if console.as_json:
        candidates = [_candidate_json(candidate, catalog_flags) for candidate in result.candidates]
        console.json({"candidates": candidates, "ambiguous": len(result.fitting) > 1, "advice": advice})
    else:
        console.table(candidates_table(result, console.lang))
        click.echo("\n".join([console.say("sizes_as_new"), "", *advice]))
        if result.fitting:
            click.echo(f"\n{console.say('replacement')}\n  {_command_of(result.fitting[0], catalog_flags)}")
    return bool(result.fitting)


def _command_of(candidate: "Candidate", catalog_flags: str) -> str:
    return candidate.command if candidate.is_belt else candidate.command + catalog_flags


def _candidate_json(candidate: "Candidate", catalog_flags: str) -> dict[str, object]:
    caliper_readings = {key: size.caliper for key, size in candidate.expected.items()}
    return {
        "chain": candidate.name,
        "is_belt": candidate.is_belt,
        "fits": candidate.fits,
        "misfit": candidate.misfit,
        "pitch": candidate.chain.pitch,
        **caliper_readings,
        "command": _command_of(candidate, catalog_flags),
    }
