"""The commands chains, info, make and pulley."""

from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import click

from sprocketgen.cli.commands import command, picked
from sprocketgen.cli.console import Console
from sprocketgen.options import body, chain, files
from sprocketgen.options.pulley import PULLEY

if TYPE_CHECKING:
    from sprocketgen.export.files import Written
    from sprocketgen.parts.wheel import Wheel


_SPROCKET = (chain.SPROCKET, body.BODY, body.TOOTHED, chain.MEASURED, chain.OWN_CHAINS)
_FILES = (files.TARGET, files.NAMING, files.EXCHANGE, files.DRAWING)


@command(chain.OWN_CHAINS, takes="[PATTERN]", examples=["chains", "chains KT1", 'chains "1?B" --json'])
def chains(console: Console, pattern: tuple[str, ...], catalog: tuple[str, ...]) -> None:
    """Lists the chains."""
    from sprocketgen.catalog.chains import load

    found = load(catalog).matching(" ".join(pattern))
    if console.as_json:
        described = [
            {**each._asdict(), **each.sizes, "form": each.form.key, "most_strands": each.most_strands} for each in found
        ]
        console.json({"chains": [{key: value for key, value in each.items() if key != "sizes"} for each in described]})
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
    from sprocketgen.export.formats import write

    target, settings = picked(given, files.TARGET), picked(given, *files.SETTINGS)
    wheel = maker(**given)
    written = write(wheel, target["folder"] or ".", target["formats"] or None, lang=console.lang, **settings)
    _show(console, wheel, given, settings["units"], written)


def _show(
    console: Console, wheel: "Wheel", typed: dict[str, Any], units: str | None, written: "Written | None" = None
) -> None:
    from sprocketgen.dimension import GRADE_MARKS
    from sprocketgen.parts.inch_doubts import inch_doubts
    from sprocketgen.words import in_language, with_mark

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
    rows = [(console.say(key), "", in_language(fact, console.lang)) for key, fact in wheel.facts]
    for size in sizes:
        shown = filter(
            None, (with_mark(size.text(units), console.lang), size.shown_unit(units), GRADE_MARKS[size.grade])
        )
        rows.append((wheel.label(size.key, console.lang), size.symbol, " ".join(shown)))
    console.table([*rows, (console.say("material"), "", material)])
    for grade in sorted({size.grade for size in sizes} - {""}):
        click.echo(console.say(f"legend_{grade}"))
    for convention in console.texts(wheel.conventions):
        click.echo(convention)
    console.wrote(paths, replaced)
