"""The commands design chain, design belt and design conveyor."""

from collections.abc import Callable, Mapping, Sequence
from typing import TYPE_CHECKING, Any

import click

from sprocketgen.cli.bilingual import BilingualGroup
from sprocketgen.cli.commands import command, take_out
from sprocketgen.cli.console import Console, fields_of
from sprocketgen.errors import InputError
from sprocketgen.options import belt_drive, chain_drive, duty, files
from sprocketgen.options import conveyor as conveyor_options
from sprocketgen.options.chain import OWN_CHAINS
from sprocketgen.options.record import Values

if TYPE_CHECKING:
    from sprocketgen.design.drive import Design, Drive

_FILES = (files.TARGET, files.NAMING, files.EXCHANGE, files.DRAWING)
_CHECK_FIELDS = ("key", "value", "limit", "passed", "relation", "unit", "margin", "advisory")


@command(
    duty.DUTY,
    chain_drive.SERVICE,
    duty.ROOM,
    chain_drive.PINS,
    OWN_CHAINS,
    duty.WHEELS,
    *_FILES,
    files.CUTTING,
    files.SHOWING,
    examples=[
        "design chain --power 2.5 --speed 140 --ratio 2.5 --incline 65",
        "design chain --power 7.5 --speed 1450 --driven-speed 500 --type silent",
        "design chain --power 2 --speed 160 --chain 12B --z1 25 --z2 75 --links 132",
        "design chain --torque 170 --speed 140 --ratio 2 --bore1 35 --bore2 45 --keyway -o out",
        "design chain --hp 6.5 --speed 3600 --prime-mover engine --chain 35 --z1 12 --z2 60 --method strength",
    ],
)
def chain(console: Console, **given: Any) -> bool:
    """Designs a chain drive."""
    from sprocketgen.design.chain.selection import design_chain

    return run_design(console, design_chain, given)


@command(
    duty.DUTY,
    belt_drive.SERVICE,
    duty.ROOM,
    belt_drive.PINS,
    duty.WHEELS,
    *_FILES,
    files.SHOWING,
    examples=[
        "design belt --power 6 --speed 968 --ratio 3.15",
        "design belt --motor 4A112M4 --driven-speed 600 --bore2 40 --finished",
        "design belt --power 15 --speed 1450 --ratio 2 --type narrow --bore1 42 --bore2 50 --keyway -o out",
        "design belt --type toothed --power 2.2 --speed 1450 --ratio 3",
    ],
)
def belt(console: Console, **given: Any) -> bool:
    """Designs a belt drive."""
    from sprocketgen.design.belt.selection import design_belt

    return run_design(console, design_belt, given)


@command(
    conveyor_options.CONVEYOR,
    OWN_CHAINS,
    *_FILES,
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

    return run_design(console, design_conveyor, given)


design = BilingualGroup(
    "design",
    examples=["design chain --power 2.5 --speed 140 --ratio 2.5", "design belt --power 6 --speed 968 --ratio 3.15"],
    modules={"chain": "drives", "belt": "drives", "conveyor": "drives"},
)


def run_design(
    console: Console, designer: Callable[..., "Design"], given: dict[str, Any], names: Mapping[str, str] = {}
) -> bool:
    """Designs a drive, shows it, and writes its files if a folder was given. Returns whether it passes.

    `names` says what messages should call the options that are no flags of this command.
    """
    folder = given.pop("folder")
    formats = given.pop("formats")
    settings = take_out(given, *files.SETTINGS)
    if formats and folder is None:
        raise InputError("option_needs", option="--format", needed="--out")
    units = Values(files.SETTINGS, settings)[files.UNITS]

    result = designer(**given)
    messages = list(result.warnings)
    paths: Sequence[object] = []
    replaced: Sequence[object] = []
    if result.drive and folder is not None:
        from sprocketgen.export.drive_files import write_design

        written = write_design(result, folder, formats or None, lang=console.lang, **settings)
        messages += written.warnings
        paths = written.files
        replaced = written.replaced

    warnings = console.warn(message.renaming(names) for message in messages)
    advice = console.texts(message.renaming(names) for message in result.advice)
    if console.as_json:
        remarks = {"advice": advice, "warnings": warnings, "files": paths, "replaced": replaced}
        console.json(_design_as_json(console, result) | remarks)
    else:
        _show(console, result, units)
        console.wrote(paths, replaced)
    if result.drive is None:
        console.aside(console.say("no_design"))
    for line in advice:
        console.aside(line)
    return result.passed


def _design_as_json(console: Console, result: "Design") -> dict[str, object]:
    document: dict[str, object] = {
        "results": result.results,
        "checks": [fields_of(check, *_CHECK_FIELDS) for check in result.checks],
        "alternatives": [_alternative_as_json(drive) for drive in result.alternatives],
        "closest": result.closest.sheet.results if result.closest else None,
    }
    if result.wheels:
        document["wheels"] = result.wheels
    document["to_order"] = console.texts(result.drive.to_order) if result.drive else []
    return document


def _alternative_as_json(drive: "Drive") -> dict[str, object]:
    return {
        "name": drive.name,
        **drive.sheet.results,
        "margin": drive.least_margin[1],
        "margins": drive.margins,
        "compact": drive.is_compact,
        "advantages": list(drive.advantages),
    }


def _show(console: Console, result: "Design", units: str) -> None:
    from sprocketgen.export import tables

    drive = result.drive or result.closest
    if drive is None:
        return
    lang = console.lang
    sections = [tables.summary_table(drive, lang, units)]
    if drive.shafts:
        sections.append(tables.shafts_table(drive, lang, units))
    sections.append(tables.checks_table(drive, lang, units))
    if result.alternatives:
        sections.append(tables.alternatives_table(result.alternatives, lang, units))

    click.echo(drive.name if result.drive else console.say("closest_drive", drive=drive.name))
    for rows in sections:
        if rows:
            click.echo()
            console.table(rows)
    if drive.sheet.results.get("motor_source") == "assumed":
        click.echo()
        click.echo(console.say("how_to_name_a_motor"))
