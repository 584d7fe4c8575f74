"""The commands chains, info, make and pulley."""

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING, Any

import click

from sprocketgen.cli.commands import command, take_out
from sprocketgen.cli.console import Console, fields_of
from sprocketgen.options import body, files
from sprocketgen.options.chain import MEASURED, OWN_CHAINS, SPROCKET
from sprocketgen.options.pulley import PULLEY, TOOTHED
from sprocketgen.words import in_language

if TYPE_CHECKING:
    from sprocketgen.catalog.chain import Chain
    from sprocketgen.export.files import Written
    from sprocketgen.parts.wheel import Wheel


_SPROCKET = (SPROCKET, body.BODY, body.TOOTHED, MEASURED, OWN_CHAINS)
_FILES = (files.TARGET, files.NAMING, files.EXCHANGE, files.DRAWING)
_CHAIN_COLUMNS = ("chain", "tooth_form", "pitch", "roller_column", "width_column", "strands", "also_called")
_DIMENSION_FIELDS = ("value", "upper", "lower", "unit", "symbol", "fit", "grade", "qualifier", "name")


@command(
    OWN_CHAINS,
    files.SHOWING,
    takes="[PATTERN]",
    examples=["chains", "chains KT1", "chains 06C", 'chains "1?B" --json'],
)
def chains(console: Console, pattern: tuple[str, ...], catalog: tuple[str, ...], units: str | None) -> None:
    """Lists the chains."""
    from sprocketgen.catalog.chains import load

    known = load(catalog)
    typed = " ".join(pattern)
    matches = known.matching(typed)
    shown_in_full = known.named(typed)
    if console.as_json:
        console.json({"chains": [_chain_as_json(match) for match in matches]})
        return
    heading = [console.say(key) for key in _CHAIN_COLUMNS]
    console.table([heading, *(_chain_row(console, match) for match in matches)])
    if shown_in_full is None and len(matches) == 1:
        shown_in_full = matches[0]
    if shown_in_full:
        _show_chain(console, shown_in_full, units)


def _chain_row(console: Console, chain: "Chain") -> list[str]:
    width = chain.sizes.get("inner_width", chain.sizes.get("width"))
    sizes = [console.figures(f"{size:g}") if size else "" for size in (chain.pitch, chain.sizes.get("roller"), width)]
    strands = f"1-{chain.most_strands}" if chain.most_strands > 1 else "1"
    other_name = chain.aliases[0] if chain.aliases else ""
    return [chain.name, chain.form.standard, *sizes, strands, other_name]


def _show_chain(console: Console, chain: "Chain", units: str | None) -> None:
    from sprocketgen.export.tables import chain_table

    click.echo(f"\n{chain.name} {chain.standard}".rstrip())
    console.table(chain_table(chain, console.lang, files.UNITS.read(units)))
    click.echo(console.say("by_strands"))
    click.echo(console.say("legend_inferred"))
    if chain.source:
        click.echo(chain.source)


def _chain_as_json(chain: "Chain") -> dict[str, object]:
    from sprocketgen.catalog.chain_data import facts_of

    fields = {key: value for key, value in chain._asdict().items() if key != "sizes"}
    facts = {fact.key: fields_of(fact, "symbol", "values", "unit", "grade") for fact in facts_of(chain)}
    return {**fields, **chain.sizes, "form": chain.form.key, "most_strands": chain.most_strands, "data": facts}


@command(
    *_SPROCKET,
    files.SHOWING,
    examples=[
        "info 08B-2 -z 19",
        'info "ANSI 40" -z 25 --units in',
        "info custom -z 15 --pitch 1/2in --roller 7,75 --inner-width 4,9 --json",
    ],
)
def info(console: Console, units: str | None, **given: Any) -> None:
    """Shows a sprocket's sizes."""
    from sprocketgen.parts.sprocket import sprocket

    _show(console, sprocket(**given), given, units)


@command(
    *_SPROCKET,
    *_FILES,
    files.CUTTING,
    files.SHOWING,
    examples=[
        "make 10B -z 21 --bore 30 --finished",
        "make 06C-2 -z 21 --bore 20 --keyway --hub 45x30",
        "make KT1-100-150 -z 8 --bore 80 -f cut,step -o out",
        "make 520 -z 45 --bore 110 --holes 6x10.5@140 --kerf 0.2 -f cut,svg",
        "make 08B -z 19 --bore 20 -f gcode --tool-diameter 4",
    ],
)
def make(console: Console, **given: Any) -> None:
    """Writes a sprocket's files."""
    from sprocketgen.parts.sprocket import sprocket

    _write(console, sprocket, given)


@command(
    PULLEY,
    TOOTHED,
    body.BODY,
    *_FILES,
    files.CUTTING,
    files.SHOWING,
    examples=[
        "pulley B -d 180 --grooves 2 --bore 38 --keyway",
        "pulley SPB -d 560 --grooves 4 --bore 60 --holes 6x80@320 -f pdf",
        "pulley HTD5M -z 24 --belt-width 15 --bore 12 --finished",
        "pulley GT2 -z 60 --belt-width 6 --bore 8 --clearance 0.1 --material PETG -f stl",
    ],
)
def pulley(console: Console, **given: Any) -> None:
    """Writes a pulley's files."""
    from sprocketgen.parts import pulley as pulleys

    _write(console, pulleys.pulley, given)


def _write(console: Console, make_wheel: Callable[..., "Wheel"], given: dict[str, Any]) -> None:
    from sprocketgen.export.formats import write_files

    folder = given.pop("folder") or "."
    formats = given.pop("formats") or None
    settings = take_out(given, *files.SETTINGS)
    wheel = make_wheel(**given)
    written = write_files(wheel, folder, formats, settings | {"lang": console.lang}, may_start_a_process=True)
    _show(console, wheel, given | settings, settings["units"], written)


def _show(
    console: Console, wheel: "Wheel", given: dict[str, Any], units: str | None, written: "Written | None" = None
) -> None:
    from sprocketgen.export.tables import size_footnotes, sizes_table
    from sprocketgen.parts.inch_doubts import inch_doubts

    shown_units: str = files.UNITS.read(units)
    messages = [*inch_doubts(wheel, given, shown_units == "in"), *wheel.warnings]
    paths: Sequence[object] = []
    replaced: Sequence[object] = []
    if written:
        messages += written.warnings
        paths = written.files
        replaced = written.replaced
    warnings = console.warn(messages)
    if console.as_json:
        console.json(_wheel_as_json(console, wheel) | {"warnings": warnings, "files": paths, "replaced": replaced})
        return
    console.table(sizes_table(wheel, console.lang, shown_units))
    click.echo("\n".join(size_footnotes(wheel, console.lang)))
    console.wrote(paths, replaced)


def _wheel_as_json(console: Console, wheel: "Wheel") -> dict[str, object]:
    return {
        "name": wheel.name,
        "designation": wheel.designation,
        "standard": wheel.standard,
        "material": in_language(wheel.body.material, console.lang),
        "dimensions": {size.key: fields_of(size, *_DIMENSION_FIELDS) for size in wheel.dimensions.values()},
        "notes": console.texts(wheel.notes),
        "conventions": console.texts(wheel.conventions),
    }
