"""The commands design chain and design belt."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

import click

from sprocketgen.cli.commands import Commands, command, picked
from sprocketgen.cli.console import Console
from sprocketgen.options import belt_drive, chain_drive, duty, files
from sprocketgen.options.chain import OWN_CHAINS
from sprocketgen.options.record import Values

if TYPE_CHECKING:
    from sprocketgen.design.drive import Design, Drive

_FILES = (duty.WHEELS, files.TARGET, files.NAMING, files.EXCHANGE, files.DRAWING)


@command(
    duty.DUTY,
    chain_drive.SERVICE,
    duty.ROOM,
    chain_drive.PINS,
    OWN_CHAINS,
    *_FILES,
    files.CUTTING,
    files.SHOWING,
    examples=[
        "design chain --power 2.5 --speed 140 --ratio 2.5 --incline 65",
        "design chain --power 7.5 --speed 1450 --driven-speed 500 --type silent",
        "design chain --power 2 --speed 160 --chain 12B --z1 25 --z2 75 --links 132",
        "design chain --torque 170 --speed 140 --ratio 2 --bore1 35 --bore2 45 --keyway -o out",
    ],
)
def chain(console: Console, **given: Any) -> bool:
    """Designs a chain drive."""
    from sprocketgen.design.chain.selection import design_chain

    return _run(console, design_chain, given)


@command(
    duty.DUTY,
    belt_drive.SERVICE,
    duty.ROOM,
    belt_drive.PINS,
    *_FILES,
    files.SHOWING,
    examples=[
        "design belt --power 6 --speed 968 --ratio 3.15",
        "design belt --power 15 --speed 1450 --ratio 2 --type narrow --bore1 42 --bore2 50 --keyway -o out",
    ],
)
def belt(console: Console, **given: Any) -> bool:
    """Designs a belt drive."""
    from sprocketgen.design.belt.selection import design_belt

    return _run(console, design_belt, given)


design = Commands(
    "design",
    ["design chain --power 2.5 --speed 140 --ratio 2.5", "design belt --power 6 --speed 968 --ratio 3.15"],
    {"chain": "drives", "belt": "drives"},
)


def _run(console: Console, designer: Callable[..., "Design"], given: dict[str, Any]) -> bool:
    from sprocketgen.errors import InputError

    folder, formats = given.pop("folder"), given.pop("formats")
    settings, bodies = picked(given, *files.SETTINGS), picked(given, duty.WHEELS)
    if formats and folder is None:
        raise InputError("option_needs", option="--format", needed="--out")
    Values(files.SETTINGS, settings)
    result = designer(**given)
    warnings = list(result.warnings)
    paths: Sequence[object] = []
    replaced: Sequence[object] = []
    if result.drive and (folder is not None or any(bodies.values())):
        from sprocketgen.export.drive_files import wheels_of, write_design

        if folder is None:
            wheels_of(result.drive, Values([duty.WHEELS], bodies))
        else:
            written = write_design(result, folder, formats or None, lang=console.lang, **bodies, **settings)
            paths, replaced = written.files, written.replaced
            warnings += written.warnings
    texts = console.warn(warnings)
    if console.as_json:
        console.json({**_described(console, result), "warnings": texts, "files": paths, "replaced": replaced})
    else:
        _show(console, result)
        console.wrote(paths, replaced)
    for line in ([] if result.drive else [console.say("no_design")]) + console.texts(result.advice):
        console.aside(line)
    return result.passed


def _described(console: Console, result: "Design") -> dict[str, Any]:
    fields = ("key", "value", "limit", "passed", "relation", "unit", "margin")
    return {
        "results": result.results,
        "checks": [{field: getattr(check, field) for field in fields} for check in result.checks],
        "alternatives": [
            {"name": drive.name, **drive.sheet.results, "margin": drive.least_margin[1], "margins": drive.margins}
            for drive in result.alternatives
        ],
        "closest": result.closest.sheet.results if result.closest else None,
        "advice": console.texts(result.advice),
    }


def _show(console: Console, result: "Design") -> None:
    from sprocketgen.design import worksheet

    amount = partial(worksheet.amount, lang=console.lang)
    drive: Drive | None = result.drive or result.closest
    if drive is None:
        return
    click.echo((drive.name if result.drive else console.say("closest_drive", drive=drive.name)) + "\n")
    rows = [(console.say(step.key), step.symbol, amount(step.value, step.unit)) for step in drive.summary]
    console.table([*rows, *((console.say(key), "", words.text(console.lang)) for key, words in drive.materials)])
    click.echo()
    checks = [[console.say(key) for key in ("checks", "value", "limit", "verdict")]]
    for check in result.checks:
        limit = (
            console.say("off_table") if check.limit is None else f"{check.relation} {amount(check.limit, check.unit)}"
        )
        verdict = console.say("passed" if check.passed else "failed")
        checks.append([console.say(check.key), amount(check.value, check.unit), limit, verdict])
    console.table(checks)
    if result.alternatives:
        click.echo()
        others = [[console.say(key) for key in ("alternatives", "centre_distance", "least_margin")]]
        for other in result.alternatives:
            key, margin = other.least_margin
            others.append([other.name, amount(other.centre_distance, "mm"), f"{margin:.0%} ({console.say(key)})"])
        console.table(others)
