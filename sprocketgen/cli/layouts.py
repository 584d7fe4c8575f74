"""The commands centres and layout."""

from functools import partial
from typing import Any

import click

from sprocketgen.cli.commands import command
from sprocketgen.cli.console import Console
from sprocketgen.cli.drives import run_design
from sprocketgen.options import files
from sprocketgen.options.centres import CENTRES
from sprocketgen.options.chain import MEASURED, OWN_CHAINS
from sprocketgen.options.record import options_of
from sprocketgen.words import as_argument


@command(
    CENTRES,
    MEASURED,
    OWN_CHAINS,
    files.SHOWING,
    examples=[
        "centres 25 --z1 16 --z2 48 --centre-distance 6in --units in",
        "centres 08B --z1 19 --z2 38 --links 100",
        "centres HTD5M --z1 18 --z2 36 --centre-distance 150",
    ],
)
def centres(console: Console, units: str | None, **given: Any) -> None:
    """Shows the centre distances that whole links give."""
    from sprocketgen.design.chain.centres import centres as find_centres
    from sprocketgen.export.tables import centres_table

    shown_units = files.UNITS.read(units)
    result = find_centres(**given)
    warnings = console.warn(result.warnings)
    if console.as_json:
        options = [option._asdict() for option in result.options]
        console.json({"chain": result.chain, "options": options, "warnings": warnings})
    else:
        click.echo(f"{result.chain}\n")
        console.table(centres_table(result, console.lang, shown_units))


@command(
    OWN_CHAINS,
    files.TARGET,
    files.NAMING,
    files.EXCHANGE,
    files.DRAWING,
    files.CUTTING,
    files.SHOWING,
    takes="FILE",
    examples=["layout samples/layout.toml", "layout samples/layout.toml -o out -f pdf,step"],
)
def layout(console: Console, file: str, **given: Any) -> bool:
    """Solves a layout of several wheels."""
    from sprocketgen.design.layout.procedure import layout as solve
    from sprocketgen.options import layout as fields

    if not given["folder"]:
        given["folder"] = "." if given["formats"] else None
    # What a layout file sets is called by its field, as in bore=28: this command has no such flag.
    names = {key: as_argument(key) for key in options_of([fields.LAYOUT, fields.WHEEL, *fields.PART_GROUPS])}
    return run_design(console, partial(solve, file), given, names)
