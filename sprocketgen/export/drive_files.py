"""A designed drive's files: the report, the wheels, the layout and the assembly."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any, Unpack

from sprocketgen.design import mounting
from sprocketgen.design.choice import stopped_by
from sprocketgen.design.drive import Design, Drive, WheelSpec
from sprocketgen.errors import InputError
from sprocketgen.export.files import Folder, Written, check_folder, write_all
from sprocketgen.export.formats import Formats, Rendering, read_formats, words_shaping
from sprocketgen.options import duty
from sprocketgen.options import files as options
from sprocketgen.options.choices import ChainType, Lettering
from sprocketgen.options.command_line import command_line, words_for
from sprocketgen.options.files import Options
from sprocketgen.options.record import Option, Values, documented, options_of, read_strictly
from sprocketgen.reading import Number
from sprocketgen.reading.file_names import file_stem, name_warnings
from sprocketgen.words import Message

if TYPE_CHECKING:
    from sprocketgen.export.reports.blocks import Block


@documented(duty.WHEELS, *options.SETTINGS)
def write_design(
    design: Design,
    folder: Folder = ".",
    formats: Formats = None,
    *,
    bore1: Number | None = None,
    bore2: Number | None = None,
    keyway: bool = False,
    hub1: str | None = None,
    hub2: str | None = None,
    material: str | None = None,
    no_keyway: bool = False,
    finished: bool = False,
    windows: Number | None = None,
    **file_options: Unpack[Options],
) -> Written:
    """Writes all of a drive's files into `folder`, or none. With `step` among the `formats` comes the assembly, and
    with `docx` the report for Word. A bore, hub or material given here mounts the wheels again, and checks the keys.
    """
    wheel_options = Values([duty.WHEELS], locals())
    chosen = read_formats(formats, ["docx"])
    settings = read_strictly(options.SETTINGS, file_options)
    drive = design.drive
    if drive is None:
        raise InputError("no_design")
    check_folder(folder)
    drive, failures = _remounted(drive, wheel_options, material)
    rendering = DriveRendering(design._replace(drive=drive, advice=failures or design.advice), settings)
    files = rendering.files(chosen)
    return write_all(folder, files, [*failures, *rendering.warnings], rendering.sibling_names)


def _remounted(drive: Drive, wheel_options: Values, material: str | None) -> tuple[Drive, list[Message]]:
    """Returns the drive with the bores, hubs and material that were given, and what then fails, with its remedies.

    If none was given, it returns the drive as it is, and no messages.
    """
    changes = mounting.fittings_of(wheel_options, drive.fittings)
    if not any(changes):
        return drive, []
    # Bores and hubs are given for the first two wheels, but a layout's further wheels take the material too.
    material_alone = {"material": material} if material else {}
    further_changes = [material_alone for _ in drive.wheels[len(changes) :]]
    drive = mounting.remounted(drive, [*changes, *further_changes])
    drive = drive._replace(command=(*drive.command, *words_for([duty.WHEELS], wheel_options.typed)))
    failures = [stopped_by(drive, check) for check in drive.failures]
    return drive, [*failures, *mounting.advice(drive)]


class DriveRendering:
    """A design's files as bytes. `warnings` grows as they are rendered."""

    def __init__(self, design: Design, settings: Values) -> None:
        if design.drive is None:
            raise InputError("no_design")
        self._design = design
        self._drive = design.drive
        self._settings = settings
        self.stem = file_stem(settings[options.NAME] or self._drive.title or f"{self._drive.kind}-drive")
        self.warnings = name_warnings(settings[options.NAME])
        self._wheels = self._wheel_renderings()

    @property
    def sibling_names(self) -> list[str]:
        """The names of all the files that only some formats bring."""
        names = [self.stem + ending for ending in (".assembly.step", ".report.docx", ".layout.pdf")]
        for rendering in self._wheels:
            names += rendering.sibling_names
        return names

    def files(self, chosen: Sequence[str]) -> dict[str, bytes]:
        """Returns the files of the chosen formats by name, the HTML report first."""
        files = self._wheel_files([name for name in chosen if name != "docx"])
        if "step" in chosen and self._drive.sheet.results["type"] == ChainType.SILENT:
            self.warnings.append(Message("no_silent_links"))
        if self._drive.kind != "conveyor":
            files |= self._layout_sheets("pdf" in chosen)
            if self._wheels and self._drive.kind == "layout":
                files[f"{self.stem}.parts.csv"] = self._parts_list()
            if self._wheels and "step" in chosen:
                files[f"{self.stem}.assembly.step"] = self._assembly()
        if "docx" in chosen:
            files[f"{self.stem}.report.docx"] = self._word_report()
        return {f"{self.stem}.report.html": self.report(), **files}

    def report(self) -> bytes:
        """Returns the report as HTML."""
        from sprocketgen.export.reports import web_page

        return web_page.render(self._blocks("pdf"), self._settings[options.LANG])

    def _word_report(self) -> bytes:
        from sprocketgen.export.reports import word_file

        return word_file.render(self._blocks("docx"), self._settings[options.LANG])

    def _blocks(self, format: str) -> "list[Block]":
        from sprocketgen.export.reports import contents

        return contents.blocks(
            self._design, self._drive, self._settings, self._drive.sheet.warnings, self._command(format)
        )

    def _command(self, format: str) -> str:
        """Returns the command line that makes the drive's files of one format again."""
        naming = words_for([options.NAMING], self._settings.typed)
        return command_line(*self._drive.command, *naming, *words_shaping(format, self._settings), "-o", ".")

    def _wheel_renderings(self) -> list[Rendering]:
        """Returns a rendering of each wheel that was built. Names that would clash get the wheel's number."""
        part_names = [wheel.name for wheel in self._drive.built]
        taken: set[str] = set()
        renderings = []
        for number, (wheel, spec) in enumerate(zip(self._drive.built, self._drive.wheels, strict=False), 1):
            name = f"{wheel.name}_{number}" if part_names.count(wheel.name) > 1 else wheel.name
            rendering = Rendering(wheel, self._wheel_settings(number, name, spec), self._command)
            # A layout file may name its wheels itself.
            if rendering.name.lower() in taken:
                rendering.name += f"_{number}"
            taken.add(rendering.name.lower())
            renderings.append(rendering)
        return renderings

    def _wheel_settings(self, number: int, name: str, spec: WheelSpec) -> Values:
        """Returns the drive's settings as they apply to one wheel. Those that a layout file gives it come last."""
        settings = self._settings
        drawing_number = settings[options.DRAWING_NUMBER]
        if drawing_number:
            drawing_number = f"{drawing_number}-{number}"
        rated_treatment = spec.treatment.text(settings[options.LANG]) if spec.treatment else ""
        changes: dict[Option[Any], object] = {
            options.NAME: name,
            options.TITLE: "",
            options.DRAWING_NUMBER: drawing_number,
            options.HEAT_TREATMENT: settings[options.HEAT_TREATMENT] or rated_treatment,
        }
        options_by_key = options_of(options.SETTINGS)
        for key, value in spec.settings.items():
            option = options_by_key[key]
            changes[option] = option.read(value)
        return settings.changed(changes)

    def _wheel_files(self, formats: Sequence[str]) -> dict[str, bytes]:
        files: dict[str, bytes] = {}
        too_wide = []
        for number, rendering in enumerate(self._wheels, 1):
            try:
                files |= rendering.files(formats)
            except InputError as error:
                if error.message.key != "cutter_too_wide":
                    raise
                too_wide.append(error)
            reasons = (*rendering.wheel.warnings, *rendering.warnings)
            self.warnings += [mounting.about_wheel(self._drive, number, reason) for reason in reasons]
        if too_wide:
            # One cutter or kerf serves every wheel, so the narrowest opening of them all sets the most.
            raise min(too_wide, key=_widest_cutter)
        return files

    def _layout_sheets(self, with_pdf: bool) -> dict[str, bytes]:
        from sprocketgen.export import dxf
        from sprocketgen.export.drawing import layout, pdf, sheet_dxf

        settings = self._settings
        units = settings[options.UNITS]
        lang = settings[options.LANG]
        sheet = layout.sheet(self._drive, settings)
        as_outlines = settings[options.LETTERING] == Lettering.OUTLINES
        document = sheet_dxf.document(sheet, units, lang, as_outlines)
        files = {f"{self.stem}.layout.dxf": dxf.to_bytes(document, self._command("drawing"))}
        if with_pdf:
            with_text = sheet_dxf.document(sheet, units, lang, False)
            title = settings[options.TITLE] or self.stem
            files[f"{self.stem}.layout.pdf"] = pdf.render(with_text, title, self._command("pdf"))
        return files

    def _parts_list(self) -> bytes:
        from sprocketgen.export import parts_list

        rows = []
        for rendering, spec in zip(self._wheels, self._drive.wheels, strict=True):
            row: dict[str, object] = dict(rendering.wheel.asked)
            row["heat_treatment"] = rendering.settings[options.HEAT_TREATMENT]
            row.update(spec.settings)
            row["name"] = rendering.name
            rows.append(row)
        rows[-1]["# made by"] = self._command("cut")
        return parts_list.render(rows)

    def _assembly(self) -> bytes:
        from sprocketgen.export.solid import assembly, step

        names = [rendering.name for rendering in self._wheels]
        shapes = [rendering.built.shape for rendering in self._wheels]
        return step.assembly(self.stem, assembly.members(self._drive, names, shapes), self._command("step"))


def _widest_cutter(error: InputError) -> float:
    """Returns the width that a "cutter_too_wide" error allows."""
    return float(str(error.message.values["most"]))
