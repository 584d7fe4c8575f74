"""The commands chains, info, make and pulley."""

from typing import TYPE_CHECKING, Any

import click

from sprocketgen.cli import options
from sprocketgen.cli.console import Console, with_console

if TYPE_CHECKING:
    from sprocketgen.export.files import Written
    from sprocketgen.parts.wheel import Wheel


@click.command()
@click.argument("pattern", nargs=-1, metavar="[PATTERN]")
@options.together(options.CATALOG, options.SHOWING)
@with_console
def chains(console: Console, pattern: tuple[str, ...], catalog: tuple[str, ...]) -> None:
    """List the chains, or those that match a pattern.

    \b
    Examples:
      sprocketgen chains
      sprocketgen chains KT1
      sprocketgen chains "1?B" --json
    """
    from sprocketgen.catalog.chains import load

    found = load(catalog).matching(" ".join(pattern))
    if console.as_json:
        described = [
            {**chain._asdict(), **chain.sizes, "form": chain.form.key, "most_strands": chain.most_strands}
            for chain in found
        ]
        console.json(
            {"chains": [{key: value for key, value in chain.items() if key != "sizes"} for chain in described]}
        )
        return
    rows = [
        [
            console.say(key)
            for key in ("chain", "tooth_form", "pitch", "roller_column", "width_column", "strands", "also_called")
        ]
    ]
    for chain in found:
        sizes = (chain.pitch, chain.sizes.get("roller"), chain.sizes.get("inner_width", chain.sizes.get("width")))
        strands = f"1-{chain.most_strands}" if chain.most_strands > 1 else "1"
        rows.append(
            [
                chain.name,
                chain.form.standard,
                *(f"{size:g}" if size else "" for size in sizes),
                strands,
                "".join(chain.aliases[:1]),
            ]
        )
    console.table(rows)


@click.command()
@options.together(options.SPROCKET, options.BODY, options.UNITS, options.SHOWING)
@with_console
def info(console: Console, chain: tuple[str, ...], units: str | None, **part: Any) -> None:
    """Show a sprocket's dimensions and tolerances.

    \b
    Examples:
      sprocketgen info 08B-2 -z 19
      sprocketgen info "ANSI 40" -z 25 --units in
      sprocketgen info custom -z 15 --pitch 1/2in --roller 7,75 --inner-width 4,9 --json
    """
    from sprocketgen.parts.sprocket import sprocket

    _show(console, sprocket(" ".join(chain), **part), part, units)


@click.command()
@options.together(options.SPROCKET, options.BODY, options.FORMATS, options.FOLDER, options.NAME)
@options.together(options.UNITS, options.SHOWING, options.SHEET, options.CUTTING)
@with_console
def make(console: Console, chain: tuple[str, ...], formats: tuple[str, ...], folder: str, **given: Any) -> None:
    """Write a sprocket's drawing, cutting files and solid.

    \b
    Examples:
      sprocketgen make 06C-2 -z 21 --bore 20 --keyway --hub 45x30
      sprocketgen make KT1-100-150 -z 8 --bore 80 -f cut,step -o out
      sprocketgen make 520 -z 45 --bore 110 --holes 6x10.5@140 --kerf 0.2 -f cut,svg
      sprocketgen make 08B -z 19 --bore 20 -f gcode --tool-diameter 4
    """
    from sprocketgen.parts.sprocket import sprocket

    settings = options.file_options(given)
    _write(console, sprocket(" ".join(chain), **given), given, folder, formats, settings)


@click.command()
@click.argument("section")
@options.together(
    options.value("-d --diameter", "MM", "Datum diameter; for a ribbed pulley, over the rib tips.", required=True),
    options.value("--grooves", "N", "Number of grooves. Default: 1, or as in a name such as 6PK."),
    options.value("--body", "auto|solid|webbed", "Default: auto, which is webbed from 250 mm when there is a bore."),
    options.value("--web", "MM", "Thickness of the web."),
)
@options.together(
    options.BODY, options.FORMATS, options.FOLDER, options.NAME, options.UNITS, options.SHOWING, options.SHEET
)
@with_console
def pulley(console: Console, formats: tuple[str, ...], folder: str, **given: Any) -> None:
    """Write a pulley's drawing, lathe section and solid.

    SECTION is Z, A, B, C, D, E, SPZ, SPA, SPB, SPC, PH, PJ, PK, PL or PM.

    \b
    Examples:
      sprocketgen pulley B -d 180 --grooves 2 --bore 38 --keyway
      sprocketgen pulley SPB -d 560 --grooves 4 --bore 60 --holes 6x80@320 -f pdf
    """
    from sprocketgen.parts import pulley as pulleys

    settings = options.file_options(given)
    _write(console, pulleys.pulley(**given), given, folder, formats, settings)


def _write(
    console: Console,
    wheel: "Wheel",
    typed: dict[str, Any],
    folder: str,
    formats: tuple[str, ...],
    settings: dict[str, Any],
) -> None:
    from sprocketgen.export.formats import write

    written = write(wheel, folder, formats or None, lang=console.lang, **settings)
    _show(console, wheel, typed, settings["units"], written)


def _show(
    console: Console, wheel: "Wheel", typed: dict[str, Any], units: str | None, written: "Written | None" = None
) -> None:
    from sprocketgen import reading
    from sprocketgen.dimension import GRADE_MARKS, UNITS
    from sprocketgen.parts.inch_doubts import inch_doubts
    from sprocketgen.words import in_language

    units, sizes = reading.choice("--units", units or "mm", UNITS), wheel.dimensions.values()
    files, more, replaced = (*written, written.replaced) if written else ([], [], [])
    warnings = console.warn([*inch_doubts(wheel, typed, units == "in"), *wheel.warnings, *more])
    if console.as_json:
        fields = ("value", "upper", "lower", "unit", "symbol", "fit", "grade")
        dimensions = {size.key: {field: getattr(size, field) for field in fields} for size in sizes}
        named = {"name": wheel.name, "designation": wheel.designation, "standard": wheel.standard}
        console.json({**named, "dimensions": dimensions, "warnings": warnings, "files": files, "replaced": replaced})
        return
    rows = [(console.say(key), "", in_language(fact, console.lang)) for key, fact in wheel.facts]
    for size in sizes:
        shown = filter(None, (size.text(units), size.shown_unit(units), GRADE_MARKS[size.grade]))
        rows.append((wheel.label(size.key, console.lang), size.symbol, " ".join(shown)))
    console.table(rows)
    for grade in sorted({size.grade for size in sizes} - {""}):
        click.echo(console.say(f"legend_{grade}"))
    console.wrote(files, replaced)
