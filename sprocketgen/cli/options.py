"""Options that several commands share. Values stay text: the library reads them, for every caller alike."""

from collections.abc import Callable
from typing import Any, TypeVar

import click

Command = TypeVar("Command", bound=Callable[..., Any])
Decorator = Callable[[Any], Any]


def value(flags: str, metavar: str, text: str, **more: Any) -> Decorator:
    return click.option(*flags.split(), metavar=metavar, help=text, **more)


def flag(flags: str, text: str) -> Decorator:
    return click.option(*flags.split(), is_flag=True, help=text)


def together(*decorators: Decorator) -> Callable[[Command], Command]:
    def decorate(command: Command) -> Command:
        for decorator in reversed(decorators):
            command = decorator(command)
        return command

    return decorate


SHOWING = together(
    click.option(
        "--lang", type=click.Choice(["en", "vi"], case_sensitive=False), default="en", envvar="SPROCKETGEN_LANG",
        help="Language of the words. Default: en, or $SPROCKETGEN_LANG.",
    ),
    flag("--json as_json", "Print JSON, in millimetres at full precision."),
)  # fmt: skip
UNITS = value("--units", "mm|in", "Units shown in the terminal and on drawings. Geometry stays in mm.")
CATALOG = value("--catalog", "FILE", "A TOML file of your own chains. May be repeated.", multiple=True)
CUSTOM = together(
    value("--pitch", "MM", "Pitch of the chain 'custom'."),
    value("--roller", "MM", "Its roller diameter."),
    value("--inner-width", "MM", "Its width between the inner plates."),
)
FORM = value("--form", "FORM", "tcvn6376, iso606, ansi or gost591. Default: the chain's own.")
TEETH = value("-z --teeth", "N", "Number of teeth, at most 1000.")

SPROCKET = together(
    click.argument("chain", nargs=-1, required=True, metavar="CHAIN"),
    TEETH,
    value("--strands", "N", "Rows of teeth, if the chain's name does not say."),
    FORM,
    value("--gap", "min|mean|max", "Gap form of ISO 606 and TCVN 6376. Default: mean."),
    value("--angles", "exact|table", "TCVN 1789: exact formulas, or the printed angles. Default: exact."),
    value("--tip-diameter", "MM", "Instead of the standard's."),
    value("--thickness", "MM", "Plate thickness, instead of the standard's tooth width."),
    value("--clearance", "MM", "Widens the gaps all round, for printed or plated parts."),
    CUSTOM,
    value("--plate-depth", "MM", "Its inner plate depth. Default: 0.95 of the pitch."),
    value("--transverse-pitch", "MM", "Its distance from strand to strand."),
    CATALOG,
)
BODY = together(
    value("--bore", "MM", "Bore, H8. Default: none."),
    flag("--keyway", "A DIN 6885 keyway."),
    value("--hub", "DxL", "Hub diameter and length through the bore, such as 45x30."),
    value("--hub-sides", "1|2", "Hub on one side or both. Default: 1."),
    value(
        "--holes", "NxD@PCD", "A circle of holes: 6x8@60, or 6x8@60:30 turned by 30°. May be repeated.", multiple=True
    ),
    value("--material", "TEXT", "For the title block and the mass. Default: steel."),
    value("--density", "KG/M3", "For a material that is not recognised."),
)
SHEET = together(
    value("--sheet", "A4..A0", "Default: chosen to fit."),
    value("--scale", "1:2", "Default: the largest standard scale that fits."),
    value("--title", "TEXT", "Title block: the part's name."),
    value("--drawing-number", "TEXT", "Title block."),
    value("--company", "TEXT", "Title block."),
    value("--author", "TEXT", "Title block."),
    value("--date", "TEXT", "Title block. Default: blank."),
    value("--heat-treatment", "TEXT", "For the notes."),
    value("--dxf-version", "R12..R2018", "Of the cut file. Default: R2000."),
    flag("--loose", "Cut file with loose arcs and lines instead of polylines."),
    value("--stl-tolerance", "MM", "How far the STL may stray from the solid. Default: 0.01."),
)
CUTTING = together(
    value("--kerf", "MM", "Width of the cut. Offsets cut, svg and laser or plasma gcode."),
    value("--process", "mill|laser|plasma", "What the G-code is for. Default: mill."),
    value("--controller", "grbl|linuxcnc|fanuc", "The machine's control. Default: grbl."),
    value("--tool-diameter", "MM", "Mill: the cutter. Default: 3, or less if that does not fit."),
    value("--depth", "MM", "Mill: depth of cut. Default: the tooth width."),
    value("--pass-depth", "MM", "Mill: most per pass. Default: 0.5."),
    value("--feed", "MM/MIN", "Default: mill 200, laser 1000, plasma 1500."),
    value("--plunge-feed", "MM/MIN", "Mill. Default: 60."),
    value("--spindle", "S", "Spindle speed or beam power. Default: mill 8000, laser 1000, plasma full on."),
    value("--safe-height", "MM", "Mill: height of rapid moves. Default: 5."),
    value("--tabs", "N", "Mill: holding tabs on tooth tips. Default: 4."),
    value("--tab-width", "MM", "Default: 3."),
    value("--tab-height", "MM", "Default: 1, or a third of the depth if less."),
    value("--lead-in", "MM", "Laser, plasma: from the pierce to the outline. Default: 3."),
    value("--pierce-time", "SECONDS", "Laser, plasma. Default: 0.5."),
)
FORMATS = value(
    "-f --format --formats formats", "FORMAT,...",
    "Any of cut, drawing, pdf, step, svg, stl, gcode. Default: cut,drawing,pdf,step.", multiple=True,
)  # fmt: skip
FOLDER = value("-o --out --output folder", "DIR", "Folder for the files. Default: the current one.", default=".")
NAME = value("--name", "STEM", "The files' name, without the ending.")


def file_options(options: dict[str, Any]) -> dict[str, Any]:
    """Takes the options that shape files out of `options`, leaving those that shape the part."""
    from sprocketgen.export.settings import Settings

    return {field: options.pop(field) for field in Settings._fields if field in options}
