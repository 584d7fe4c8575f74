"""The commands design chain and design belt."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

import click

from sprocketgen.cli import options
from sprocketgen.cli.console import Console, with_console
from sprocketgen.cli.options import flag, together, value

if TYPE_CHECKING:
    from sprocketgen.design.drive import Design, Drive

_DUTY = together(
    value("--power", "KW", "Power at the driving shaft. 3hp is taken too."),
    value("--torque", "NM", "Instead of --power: torque at the driving shaft, in N·m."),
    value("--horsepower --hp horsepower", "HP", "Instead of --power: 1 hp is 0.7457 kW."),
    value("--speed", "RPM", "Speed of the driving shaft.", required=True),
    value("--ratio", "U", "Driving speed over driven speed. Below 1 raises the speed."),
    value("--driven-speed", "RPM", "Instead of --ratio."),
    value("--shifts", "1|2|3", "Shifts a day. Default: 1."),
    value("--centre-distance --center-distance centre_distance", "MM", "The centre distance wanted."),
    value("--min-centre-distance", "MM", "A limit on it."),
    value("--max-centre-distance", "MM", "A limit on it."),
    value("--max-diameter", "MM", "A limit on the large wheel's outside diameter."),
)
_WHEELS = ("bore1", "bore2", "keyway", "hub1", "hub2", "material")
_FILES = together(
    value("-o --out --output folder", "DIR", "Write the report, both wheels, the layout and the assembly here."),
    options.FORMATS,
    value("--bore1", "MM", "Bore of the small wheel."),
    value("--bore2", "MM", "Bore of the large wheel."),
    flag("--keyway", "A DIN 6885 keyway in each bore."),
    value("--hub1", "DxL", "Hub of the small wheel."),
    value("--hub2", "DxL", "Hub of the large wheel."),
    value("--material", "TEXT", "For both wheels, instead of the one chosen."),
    value("--name", "STEM", "The name of the report, layout and assembly."),
    options.UNITS,
    options.SHOWING,
    options.SHEET,
)


@click.group()
def design() -> None:
    """Design a chain or belt drive, or check an existing one.

    \b
    Examples:
      sprocketgen design chain --power 2.5 --speed 140 --ratio 2.5
      sprocketgen design belt --power 6 --speed 968 --ratio 3.15
    """


@design.command()
@together(
    _DUTY,
    value("--type", "roller|silent", "Default: roller."),
    value("--load", "smooth|shock|heavy", "Default: smooth."),
    value("--incline", "DEG", "Of the line of centres, 0 (level) to 90. Default: 0."),
    value("--adjustment", "movable|idler|fixed", "How slack is taken up. Default: movable."),
    value("--lubrication", "continuous|drip|periodic", "Default: drip."),
    value("--chain", "CHAIN", "Pin the chain."),
    value("--strands", "N", "Pin the strands."),
    value("--z1", "N", "Pin the small sprocket's teeth."),
    value("--z2", "N", "Pin the large sprocket's teeth."),
    value("--links", "N", "Pin the number of links."),
    value("--service-factor", "K", "Pin k."),
    value("--rating-speed", "RPM", "Pin n01, a column of the power table."),
    value("--slack", "SHARE", "Pin the shortening of the centre distance, such as 0.003."),
    value("--shaft-load-factor", "KT", "Pin kt."),
    options.CATALOG,
    _FILES,
    options.CUTTING,
)
@with_console
def chain(console: Console, **given: Any) -> bool:
    """Choose a chain, teeth, links and centre distance.

    \b
    Examples:
      sprocketgen design chain --power 2.5 --speed 140 --ratio 2.5 --incline 65
      sprocketgen design chain --power 7.5 --speed 1450 --driven-speed 500 --type silent
      sprocketgen design chain --power 2 --speed 160 --chain 12B --z1 25 --z2 75 --links 132
      sprocketgen design chain --torque 170 --speed 140 --ratio 2 --bore1 35 --bore2 45 --keyway -o out
    """
    from sprocketgen.design.chain import design_chain

    return _run(console, design_chain, given)


@design.command()
@together(
    _DUTY,
    value("--type", "classical|narrow|ribbed", "Default: classical."),
    value("--load", "steady|light|strong|shock", "How much the load swings. Default: steady."),
    value("--section", "SECTION", "Pin the section."),
    value("--d1", "MM", "Pin the small pulley."),
    value("--d2", "MM", "Pin the large pulley."),
    value("--length", "MM", "Pin the belt's length."),
    value("--belts", "N", "Pin the number of belts or ribs."),
    value("--rated-power", "KW", "Pin [P0] per belt or rib, from a maker's catalogue."),
    value("--load-factor", "CR", "Pin Cr."),
    value("--slip", "SHARE", "Default: 0.01."),
    _FILES,
)
@with_console
def belt(console: Console, **given: Any) -> bool:
    """Choose a belt section, pulleys, length and number of belts.

    \b
    Examples:
      sprocketgen design belt --power 6 --speed 968 --ratio 3.15
      sprocketgen design belt --power 15 --speed 1450 --ratio 2 --type narrow --bore1 42 --bore2 50 --keyway -o out
    """
    from sprocketgen.design.belt import design_belt

    return _run(console, design_belt, given)


def _run(console: Console, designer: Callable[..., "Design"], given: dict[str, Any]) -> bool:
    from sprocketgen.errors import InputError
    from sprocketgen.export.settings import read_settings

    folder, formats = given.pop("folder"), given.pop("formats")
    settings, bodies = options.file_options(given), {key: given.pop(key) for key in _WHEELS}
    if formats and folder is None:
        raise InputError("option_needs", option="-f", needed="-o DIR")
    read_settings(settings)  # type: ignore[arg-type]
    result = designer(**given)
    warnings = list(result.warnings)
    files: Sequence[object] = []
    replaced: Sequence[object] = []
    if result.drive and (folder is not None or any(bodies.values())):
        from sprocketgen.export.drive_files import wheels_of, write_design

        if folder is None:
            wheels_of(result.drive, **bodies)
        else:
            written = write_design(result, folder, formats or None, lang=console.lang, **bodies, **settings)
            files, replaced = written.files, written.replaced
            warnings += written.warnings
    texts = console.warn(warnings)
    if console.as_json:
        console.json({**_described(console, result), "warnings": texts, "files": files, "replaced": replaced})
    else:
        _show(console, result)
        console.wrote(files, replaced)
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
