"""The formats of one part, and writing them."""

import re
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any, Unpack

from sprocketgen import reading
from sprocketgen.export.files import Folder, Written, check_folder, write_all
from sprocketgen.options import files as options
from sprocketgen.options.command_line import command_line, words_for
from sprocketgen.options.files import Options
from sprocketgen.options.record import Values, documented, options_of, read_only
from sprocketgen.parts.wheel import Wheel
from sprocketgen.reading.file_names import file_stem, name_warnings
from sprocketgen.words import Message

if TYPE_CHECKING:
    import cadquery
    from ezdxf.document import Drawing

    from sprocketgen.export.drawing.sheet import Sheet
    from sprocketgen.export.solid.build import Built

ENDINGS = {
    "cut": ".cut.dxf",
    "drawing": ".drawing.dxf",
    "pdf": ".pdf",
    "step": ".step",
    "svg": ".svg",
    "stl": ".stl",
    "gcode": ".nc",
}
DEFAULT_FORMATS = ("cut", "drawing", "pdf", "step")
Formats = str | Iterable[str] | None


def read_formats(formats: Formats, also: Iterable[str] = ()) -> tuple[str, ...]:
    """Each format once, from a list or from text such as "cut,pdf"."""
    if formats is None:
        return DEFAULT_FORMATS
    typed = formats if isinstance(formats, str) else ",".join(formats)
    names = [name for name in re.split(r"[,;\s]+", typed) if name] or [typed]
    return tuple(dict.fromkeys(reading.choice("--format", name, [*ENDINGS, *also]) for name in names))


def words_shaping(format: str, settings: Values) -> list[str]:
    """The flags that ask for one format, with those of the settings that bear on it."""
    on_paper = options_of([options.LANGUAGE, options.SHOWING, options.DRAWING])
    bearing = {"cut": ["kerf", "dxf_version", "loose"], "svg": ["kerf"], "stl": ["stl_tolerance"], "step": []}
    keys = {**bearing, "gcode": [*options_of([options.CUTTING])]}.get(format, on_paper)
    return [
        *words_for(options.SETTINGS, {key: value for key, value in settings.typed.items() if key in keys}),
        "-f",
        format,
    ]


class Rendering:
    """One part's files as bytes. Each method is named after its format; the sheet and the solid are made once."""

    def __init__(self, wheel: Wheel, settings: Values, made_by: Callable[[str], str] | None = None) -> None:
        """`made_by` gives the command for a format, where the part is not made by itself."""
        self.wheel, self.settings, self.command = wheel, settings, made_by or self._own_command
        self.name = file_stem(settings[options.NAME]) if settings[options.NAME] else wheel.name
        self.warnings: list[Message] = name_warnings(settings[options.NAME])

    def _own_command(self, format: str) -> str:
        named = words_for([options.NAMING], {"name": self.name}) * (self.name != self.wheel.name)
        return command_line(*self.wheel.command, *named, *words_shaping(format, self.settings))

    @property
    def every_name(self) -> list[str]:
        """The names of the part's files in all formats."""
        return [self.name + ending for ending in ENDINGS.values()]

    def files(self, formats: Iterable[str]) -> dict[str, bytes]:
        # The solid last: whatever else is wrong should be said before the kernel's slow import.
        made = {name: getattr(self, name)() for name in sorted(formats, key=lambda name: name == "step")}
        return {self.name + ENDINGS[name]: made[name] for name in formats}

    def files_side_by_side(self, formats: Sequence[str]) -> dict[str, bytes]:
        """The same as `files`, sooner, for a program that is free to start a process."""
        if "step" not in formats or not {"drawing", "pdf"} & set(formats) or "OCP" in sys.modules:
            return self.files(formats)
        from sprocketgen.export.ahead import step_made_meanwhile

        with step_made_meanwhile(self.wheel, self.name, self.command("step")) as awaited:
            made = {name: getattr(self, name)() for name in formats if name != "step"}
            made["step"] = awaited() or self.step()
        return {self.name + ENDINGS[name]: made[name] for name in formats}

    @cached_property
    def composed(self) -> "Sheet":
        """The sheet, laid out."""
        from sprocketgen.export.drawing.part_sheet import compose

        sheet, warnings = compose(self.wheel, self.settings)
        self.warnings += warnings
        return sheet

    @cached_property
    def sheet(self) -> "Drawing":
        """The sheet as a DXF document with its lettering as text."""
        return self._document(as_outlines=False)

    def _document(self, as_outlines: bool) -> "Drawing":
        from sprocketgen.export.drawing import sheet_dxf

        return sheet_dxf.document(self.composed, self.settings[options.UNITS], self.settings[options.LANG], as_outlines)

    @cached_property
    def built(self) -> "Built":
        """The checked solid."""
        from sprocketgen.export.solid.build import build

        return build(self.wheel)

    def cut(self) -> bytes:
        from sprocketgen.export.cutting import cut_dxf

        if self.settings[options.DXF_VERSION] == "R12":
            self.warnings.append(Message("r12_has_no_units"))
        return cut_dxf.render(self.wheel, self.settings, self.command("cut"))

    def drawing(self) -> bytes:
        from sprocketgen.export import dxf

        document = self._document(True) if self.settings[options.LETTERING] == "outlines" else self.sheet
        return dxf.to_bytes(document, self.command("drawing"))

    def pdf(self) -> bytes:
        from sprocketgen.export.drawing import pdf

        return pdf.render(self.sheet, self.settings[options.TITLE] or self.name, self.command("pdf"))

    def step(self) -> bytes:
        from sprocketgen.export.solid import step

        return step.part(self.built, self.name, self.command("step"))

    def svg(self) -> bytes:
        from sprocketgen.export.cutting import svg

        return svg.render(self.wheel, self.settings, self.command("svg"))

    def stl(self) -> bytes:
        from sprocketgen.export.mesh import stl

        return stl.render(self.wheel, self.name, self.settings[options.STL_TOLERANCE], self.command("stl"))

    def gcode(self) -> bytes:
        from sprocketgen.export.cutting import gcode

        program, warnings = gcode.render(self.wheel, self.settings, self.name, self.command("gcode"))
        self.warnings += warnings
        return program


@documented(*options.SETTINGS)
def write(wheel: Wheel, folder: Folder = ".", formats: Formats = None, **settings: Unpack[Options]) -> Written:
    """Writes a sprocket's or a pulley's files into `folder`, all of them or none.

    `formats` is a list, or text such as "cut,pdf", of: cut, drawing, pdf, step (the default four), svg, stl, gcode.
    """
    return written(wheel, folder, formats, settings, Rendering.files)


def written(
    wheel: Wheel,
    folder: Folder,
    formats: Formats,
    settings: Mapping[str, Any],
    making: Callable[[Rendering, Sequence[str]], dict[str, bytes]],
) -> Written:
    """As `write`, by one of the ways that a `Rendering` has of making its files."""
    chosen, rendering = read_formats(formats), Rendering(wheel, read_only(options.SETTINGS, settings))
    check_folder(folder)
    contents = making(rendering, chosen)
    return write_all(folder, contents, rendering.warnings, rendering.every_name)


def solid(wheel: Wheel) -> "cadquery.Solid":
    """The part as a checked cadquery solid, in millimetres."""
    shape = Rendering(wheel, Values((), {})).built.shape
    import cadquery

    return cadquery.Solid(shape)
