"""The commands design chain and design belt."""

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

import click

from sprocketgen.cli.commands import Commands, command, picked
from sprocketgen.cli.console import Console
from sprocketgen.options import belt_drive, chain_drive, duty, files
from sprocketgen.options import conveyor as conveyor_options
from sprocketgen.options.chain import OWN_CHAINS
from sprocketgen.options.record import Values

if TYPE_CHECKING:
    from sprocketgen.design.drive import Design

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

    return run(console, design_chain, given)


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

    return run(console, design_belt, given)


@command(
    conveyor_options.CONVEYOR,
    OWN_CHAINS,
    *_FILES[1:],
    files.CUTTING,
    files.SHOWING,
    examples=[
        "design conveyor --pull 12 --chain-speed 18",
        "design conveyor --pull 30 --chain-speed 25 --conveyor bucket --chains 2 --bore 110 -o out -f pdf",
    ],
)
def conveyor(console: Console, **given: Any) -> bool:
    """Designs a conveyor's chain and head wheel."""
    from sprocketgen.design.conveyor import design_conveyor

    return run(console, design_conveyor, given)


design = Commands(
    "design",
    ["design chain --power 2.5 --speed 140 --ratio 2.5", "design belt --power 6 --speed 968 --ratio 3.15"],
    {"chain": "drives", "belt": "drives", "conveyor": "drives"},
)


def run(
    console: Console, designer: Callable[..., "Design"], given: dict[str, Any], names: Mapping[str, str] = {}
) -> bool:
    """Designs, shows, and with a folder writes. `names` are for the options that are no flags of this command."""
    from sprocketgen.errors import InputError

    folder, formats, settings = given.pop("folder"), given.pop("formats"), picked(given, *files.SETTINGS)
    if formats and folder is None:
        raise InputError("option_needs", option="--format", needed="--out")
    units = Values(files.SETTINGS, settings)[files.UNITS]
    result = designer(**given)
    advice = [message.renaming(names) for message in result.advice]
    warnings = list(result.warnings)
    paths: Sequence[object] = []
    replaced: Sequence[object] = []
    if result.drive and folder is not None:
        from sprocketgen.export.drive_files import write_design

        written = write_design(result, folder, formats or None, lang=console.lang, **settings)
        paths, replaced = written.files, written.replaced
        warnings += written.warnings
    texts = console.warn(message.renaming(names) for message in warnings)
    if console.as_json:
        console.json(
            {
                **_described(console, result._replace(advice=advice)),
                "warnings": texts,
                "files": paths,
                "replaced": replaced,
            }
        )
    else:
        _show(console, result, units)
        console.wrote(paths, replaced)
    for line in ([] if result.drive else [console.say("no_design")]) + console.texts(advice):
        console.aside(line)
    return result.passed


def _described(console: Console, result: "Design") -> dict[str, Any]:
    fields = ("key", "value", "limit", "passed", "relation", "unit", "margin")
    return {
        "results": result.results,
        "checks": [{field: getattr(check, field) for field in fields} for check in result.checks],
        "alternatives": [
            {"name": drive.name, **drive.sheet.results}
            | {"margin": drive.least_margin[1], "margins": drive.margins, "compact": drive.is_compact}
            for drive in result.alternatives
        ],
        "closest": result.closest.sheet.results if result.closest else None,
        **({"wheels": result.wheels} if result.wheels else {}),
        "to_order": console.texts(result.drive.to_order if result.drive else ()),
        "advice": console.texts(result.advice),
    }


def _show(console: Console, result: "Design", units: str) -> None:
    from sprocketgen.export import tables

    drive, lang = result.drive or result.closest, console.lang
    if drive is None:
        return
    click.echo(drive.name if result.drive else console.say("closest_drive", drive=drive.name))
    for rows in (
        tables.summary_table(drive, lang, units),
        tables.shafts_table(drive, lang, units) if drive.shafts else [],
        tables.checks_table(drive, lang, units),
        tables.alternatives_table(result.alternatives, lang) if result.alternatives else [],
    ):
        if rows:
            click.echo()
            console.table(rows)
