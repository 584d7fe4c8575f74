"""The commands chains, info, make and pulley."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import click

from sprocketgen.cli.commands import command, picked
from sprocketgen.cli.console import Console
from sprocketgen.options import body, chain, files
from sprocketgen.options.pulley import PULLEY

if TYPE_CHECKING:
    from sprocketgen.catalog.chain import Chain
    from sprocketgen.export.files import Written
    from sprocketgen.parts.wheel import Wheel


_SPROCKET = (chain.SPROCKET, body.BODY, body.TOOTHED, chain.MEASURED, chain.OWN_CHAINS)
_FILES = (files.TARGET, files.NAMING, files.EXCHANGE, files.DRAWING)


@command(
    chain.OWN_CHAINS,
    files.SHOWING,
    takes="[PATTERN]",
    examples=["chains", "chains KT1", "chains 06C", 'chains "1?B" --json'],
)
def chains(console: Console, pattern: tuple[str, ...], catalog: tuple[str, ...], units: str | None) -> None:
    """Lists the chains."""
    from sprocketgen.catalog.chains import load

    known, typed = load(catalog), " ".join(pattern)
    found, named = known.matching(typed), known.named(typed)
    if console.as_json:
        console.json({"chains": [_described(each) for each in found]})
        return
    rows = [
        [
            console.say(key)
            for key in ("chain", "tooth_form", "pitch", "roller_column", "width_column", "strands", "also_called")
        ]
    ]
    for each in found:
        sizes = (each.pitch, each.sizes.get("roller"), each.sizes.get("inner_width", each.sizes.get("width")))
        strands = f"1-{each.most_strands}" if each.most_strands > 1 else "1"
        rows.append(
            [
                each.name,
                each.form.standard,
                *(console.figures(f"{size:g}") if size else "" for size in sizes),
                strands,
                "".join(each.aliases[:1]),
            ]
        )
    console.table(rows)
    for each in [named] if named else found * (len(found) == 1):
        from sprocketgen.export.tables import chain_table

        click.echo(f"\n{each.name} {each.standard}".rstrip())
        console.table(chain_table(each, console.lang, files.UNITS.read(units)))
        click.echo("\n".join(filter(None, (console.say("by_strands"), console.say("legend_inferred"), each.source))))


def _described(each: "Chain") -> dict[str, Any]:
    from sprocketgen.catalog.chain_data import facts_of

    fields = {key: value for key, value in each._asdict().items() if key != "sizes"}
    data = {
        fact.key: {key: getattr(fact, key) for key in ("symbol", "values", "unit", "grade")} for fact in facts_of(each)
    }
    return {**fields, **each.sizes, "form": each.form.key, "most_strands": each.most_strands, "data": data}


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
    body.BODY,
    *_FILES,
    files.SHOWING,
    examples=[
        "pulley B -d 180 --grooves 2 --bore 38 --keyway",
        "pulley SPB -d 560 --grooves 4 --bore 60 --holes 6x80@320 -f pdf",
    ],
)
def pulley(console: Console, **given: Any) -> None:
    """Writes a pulley's files."""
    from sprocketgen.parts import pulley as pulleys

    _write(console, pulleys.pulley, given)


def _write(console: Console, maker: Callable[..., "Wheel"], given: dict[str, Any]) -> None:
    from sprocketgen.export.formats import write_files

    target, settings = picked(given, files.TARGET), picked(given, *files.SETTINGS)
    wheel = maker(**given)
    folder, formats = target["folder"] or ".", target["formats"] or None
    result = write_files(wheel, folder, formats, settings | {"lang": console.lang}, may_start_a_process=True)
    _show(console, wheel, given | settings, settings["units"], result)


def _show(
    console: Console, wheel: "Wheel", typed: dict[str, Any], units: str | None, written: "Written | None" = None
) -> None:
    from sprocketgen.export.tables import sizes_table, under_the_sizes
    from sprocketgen.parts.inch_doubts import inch_doubts
    from sprocketgen.words import in_language

    units, sizes = str(files.UNITS.read(units)), wheel.dimensions.values()
    paths, more, replaced = (*written, written.replaced) if written else ([], [], [])
    warnings = console.warn([*inch_doubts(wheel, typed, units == "in"), *wheel.warnings, *more])
    material = in_language(wheel.body.material, console.lang)
    if console.as_json:
        fields = ("value", "upper", "lower", "unit", "symbol", "fit", "grade", "qualifier", "name")
        dimensions = {size.key: {field: getattr(size, field) for field in fields} for size in sizes}
        named = {"name": wheel.name, "designation": wheel.designation, "standard": wheel.standard}
        told = {"notes": console.texts(wheel.notes), "conventions": console.texts(wheel.conventions)}
        told |= {"warnings": warnings}
        console.json(
            {**named, "material": material, "dimensions": dimensions, **told, "files": paths, "replaced": replaced}
        )
        return
    console.table(sizes_table(wheel, console.lang, units))
    click.echo("\n".join(under_the_sizes(wheel, console.lang)))
    console.wrote(paths, replaced)
