"""The formats of one part, and writing them."""

import re
import sys
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import cached_property, partial
from typing import TYPE_CHECKING, Unpack

from sprocketgen import reading
from sprocketgen.export.files import Folder, Written, check_folder, write_all
from sprocketgen.options import files as options
from sprocketgen.options.choices import Lettering
from sprocketgen.options.command_line import command_line, words_for
from sprocketgen.options.files import Options
from sprocketgen.options.record import Values, documented, options_of, read_strictly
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

# The keys of the settings that change each format. A sheet or a report has those of `_SETTINGS_OF_SHEETS`.
_SETTINGS_OF_FORMAT: dict[str, Collection[str]] = {
    "cut": ("kerf", "dxf_version", "loose"),
    "svg": ("kerf",),
    "stl": ("stl_tolerance",),
    "step": (),
    "gcode": options_of([options.CUTTING]),
}
_SETTINGS_OF_SHEETS = options_of([options.LANGUAGE, options.SHOWING, options.DRAWING])


def read_formats(formats: Formats, also: Iterable[str] = ()) -> tuple[str, ...]:
    """Returns each format once, from a list or from text such as "cut,pdf". `also` names further formats to accept."""
    if formats is None:
        return DEFAULT_FORMATS
    typed = formats if isinstance(formats, str) else ",".join(formats)
    names = [name for name in re.split(r"[,;\s]+", typed) if name]
    if not names:
        names = [typed]  # so that it is refused by name
    accepted = [*ENDINGS, *also]
    return tuple(dict.fromkeys(reading.choice("--format", name, accepted) for name in names))


def words_shaping(format: str, settings: Values) -> list[str]:
    """Returns the flags that ask for one format, with those of the settings that change that file."""
    keys = _SETTINGS_OF_FORMAT.get(format, _SETTINGS_OF_SHEETS)
    relevant = {key: value for key, value in settings.typed.items() if key in keys}
    return [*words_for(options.SETTINGS, relevant), "-f", format]


class Rendering:
    """One part's files as bytes. The sheet and the solid are each made once, however many files need them."""

    def __init__(self, wheel: Wheel, settings: Values, command: Callable[[str], str] | None = None) -> None:
        """`command` gives the command to record in each format, for a part that is made with others, as in a drive."""
        self.wheel = wheel
        self.settings = settings
        self.command = command or self._own_command
        self.name = file_stem(settings[options.NAME]) if settings[options.NAME] else wheel.name
        self.warnings: list[Message] = name_warnings(settings[options.NAME])

    def _own_command(self, format: str) -> str:
        words = list(self.wheel.command)
        if self.name != self.wheel.name:
            words += words_for([options.NAMING], {"name": self.name})
        return command_line(*words, *words_shaping(format, self.settings))

    @property
    def sibling_names(self) -> list[str]:
        """The names of the part's files in all formats."""
        return [self.name + ending for ending in ENDINGS.values()]

    def files(self, formats: Sequence[str], *, may_start_a_process: bool = False) -> dict[str, bytes]:
        """Returns the files by name, in the order of `formats`.

        With `may_start_a_process`, a second process makes the solid while the sheet is drawn, where that saves time.
        """
        self.warnings += dict.fromkeys(filter(None, map(self.wheel.warnings_by_format.get, formats)))
        has_a_sheet = "drawing" in formats or "pdf" in formats
        if may_start_a_process and "step" in formats and has_a_sheet and "OCP" not in sys.modules:
            contents = self._render_side_by_side(formats)
        else:
            # The solid comes last, so that any other fault is told before the kernel's slow import.
            contents = self._render(sorted(formats, key=lambda format: format == "step"))
        return {self.name + ENDINGS[format]: contents[format] for format in formats}

    def _render(self, formats: Iterable[str]) -> dict[str, bytes]:
        renderers = {
            "cut": self.cut,
            "drawing": self.drawing,
            "pdf": self.pdf,
            "step": self.step,
            "svg": self.svg,
            "stl": self.stl,
            "gcode": self.gcode,
        }
        return {format: renderers[format]() for format in formats}

    def _render_side_by_side(self, formats: Sequence[str]) -> dict[str, bytes]:
        from sprocketgen.workers.meanwhile import done_meanwhile

        with done_meanwhile(partial(_step_file, self.wheel, self.name, self.command("step"))) as wait_for_step:
            contents = self._render(format for format in formats if format != "step")
            contents["step"] = wait_for_step()
        return contents

    @cached_property
    def composed(self) -> "Sheet":
        """The sheet, with its views and its tables laid out."""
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
        """Returns the outline to cut, as DXF."""
        from sprocketgen.export.cutting import cut_dxf

        if self.settings[options.DXF_VERSION] == "R12":
            self.warnings.append(Message("r12_has_no_units"))
        return cut_dxf.render(self.wheel, self.settings, self.command("cut"))

    def drawing(self) -> bytes:
        """Returns the sheet as DXF."""
        from sprocketgen.export import dxf

        as_outlines = self.settings[options.LETTERING] == Lettering.OUTLINES
        document = self._document(as_outlines=True) if as_outlines else self.sheet
        return dxf.to_bytes(document, self.command("drawing"))

    def pdf(self) -> bytes:
        """Returns the sheet as PDF."""
        from sprocketgen.export.drawing import pdf

        return pdf.render(self.sheet, self.settings[options.TITLE] or self.name, self.command("pdf"))

    def step(self) -> bytes:
        """Returns the checked solid as a STEP file."""
        from sprocketgen.export.solid import step

        return step.part(self.built, self.name, self.command("step"))

    def svg(self) -> bytes:
        """Returns the outline to cut, as SVG."""
        from sprocketgen.export.cutting import svg

        return svg.render(self.wheel, self.settings, self.command("svg"))

    def stl(self) -> bytes:
        """Returns the part as a binary STL mesh."""
        from sprocketgen.export.mesh import stl

        return stl.render(self.wheel, self.name, self.settings[options.STL_TOLERANCE], self.command("stl"))

    def gcode(self) -> bytes:
        """Returns the program that cuts the part from plate."""
        from sprocketgen.export.cutting import gcode

        program, warnings = gcode.render(self.wheel, self.settings, self.name, self.command("gcode"))
        self.warnings += warnings
        return program


def _step_file(wheel: Wheel, name: str, command: str) -> bytes:
    """Returns the STEP file. This is the job of the second process, which has no `Rendering`."""
    from sprocketgen.export.solid import build, step

    return step.part(build.build(wheel), name, command)


@documented(*options.SETTINGS)
def write(wheel: Wheel, folder: Folder = ".", formats: Formats = None, **settings: Unpack[Options]) -> Written:
    """Writes a sprocket's or a pulley's files into `folder`, all of them or none.

    `formats` is a list, or text such as "cut,pdf", of: cut, drawing, pdf, step (the default four), svg, stl, gcode.
    """
    return write_files(wheel, folder, formats, settings, may_start_a_process=False)


def write_files(
    wheel: Wheel, folder: Folder, formats: Formats, settings: Mapping[str, object], *, may_start_a_process: bool
) -> Written:
    """Does what `write` does. Only a whole program, such as the command line, should let it start a process."""
    chosen = read_formats(formats)
    rendering = Rendering(wheel, read_strictly(options.SETTINGS, settings))
    check_folder(folder)
    contents = rendering.files(chosen, may_start_a_process=may_start_a_process)
    return write_all(folder, contents, rendering.warnings, rendering.sibling_names)


def solid(wheel: Wheel) -> "cadquery.Solid | cadquery.Compound":
    """Returns the part as a checked cadquery solid, in millimetres. A split wheel is a compound of its two halves."""
    from sprocketgen.export.solid.build import build

    shape = build(wheel).shape
    import cadquery

    return cadquery.Compound(shape) if wheel.body.partings else cadquery.Solid(shape)
