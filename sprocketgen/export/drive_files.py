"""A designed drive's files: the report, both wheels, the layout and the assembly."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any, Unpack

from sprocketgen.design import mounting
from sprocketgen.design.choice import stopped_by
from sprocketgen.design.drive import Design
from sprocketgen.errors import InputError
from sprocketgen.export.files import Folder, Written, check_folder, write_all
from sprocketgen.export.formats import Formats, Rendering, read_formats, words_shaping
from sprocketgen.options import duty
from sprocketgen.options import files as options
from sprocketgen.options.command_line import command_line, words_for
from sprocketgen.options.files import Options
from sprocketgen.options.record import Option, Values, documented, options_of, read_only
from sprocketgen.reading import Number
from sprocketgen.reading.file_names import file_stem, name_warnings
from sprocketgen.words import Message

if TYPE_CHECKING:
    from sprocketgen.export.reports.contents import Block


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
    **more: Unpack[Options],
) -> Written:
    """Writes all of a drive's files into `folder`, or none. With `step` among the `formats` comes the assembly, and
    with `docx` the report for Word. A bore, hub or material given here mounts the wheels again, and checks the keys.
    """
    bodies, drive = Values([duty.WHEELS], locals()), design.drive
    chosen, settings = read_formats(formats, ["docx"]), read_only(options.SETTINGS, more)
    if drive is None:
        raise InputError("no_design")
    check_folder(folder)
    changes, failures = mounting.fittings_of(bodies, drive.fittings), []
    if any(changes):
        others = [{"material": material} if material else {}] * len(drive.wheels)
        drive = mounting.remounted(drive, [*changes, *others])
        drive = drive._replace(command=(*drive.command, *words_for([duty.WHEELS], bodies.typed)))
        failures = [*(stopped_by(drive, check) for check in drive.failures), *mounting.advice(drive)]
    made = DriveRendering(design._replace(drive=drive, advice=failures or design.advice), settings)
    return write_all(folder, made.files(chosen), [*failures, *made.warnings], made.every_name)


class DriveRendering:
    """A design's files as bytes."""

    def __init__(self, design: Design, settings: Values) -> None:
        if design.drive is None:
            raise InputError("no_design")
        self._design, self._drive, self._settings = design, design.drive, settings
        self.stem = file_stem(settings[options.NAME] or self._drive.title or f"{self._drive.kind}-drive")
        self.warnings = name_warnings(settings[options.NAME])
        self._wheels = list(self._renderings())

    @property
    def every_name(self) -> list[str]:
        """Of the files that only some formats bring."""
        own = [self.stem + ending for ending in (".assembly.step", ".report.docx", ".layout.pdf")]
        return own + [name for rendering in self._wheels for name in rendering.every_name]

    def files(self, chosen: Sequence[str]) -> dict[str, bytes]:
        """The report first."""
        files: dict[str, bytes] = {}
        too_wide = []
        for index, rendering in enumerate(self._wheels, 1):
            try:
                files |= rendering.files([name for name in chosen if name != "docx"])
            except InputError as error:
                if error.message.key != "cutter_too_wide":
                    raise
                too_wide.append(error)
            reasons = (*rendering.wheel.warnings, *rendering.warnings)
            self.warnings += [mounting.said_of_wheel(self._drive, index, reason) for reason in reasons]
        if too_wide:
            # One cutter or kerf serves every wheel, so the narrowest opening of them all sets the most.
            raise min(too_wide, key=lambda error: float(str(error.message.values["most"])))
        if "step" in chosen and self._drive.sheet.results["type"] == "silent":
            self.warnings.append(Message("no_silent_links"))
        if self._drive.kind != "conveyor":
            files |= self._together(chosen)
        if "docx" in chosen:
            from sprocketgen.export.reports import word_file

            files[f"{self.stem}.report.docx"] = word_file.render(self._blocks("docx"), self._settings[options.LANG])
        return {f"{self.stem}.report.html": self.report(), **files}

    def report(self) -> bytes:
        """As HTML."""
        from sprocketgen.export.reports import web_page

        return web_page.render(self._blocks("pdf"), self._settings[options.LANG])

    def _blocks(self, format: str) -> "list[Block]":
        from sprocketgen.export.reports import contents

        return contents.blocks(
            self._design, self._drive, self._settings, self._drive.sheet.warnings, self._command(format)
        )

    def _command(self, format: str) -> str:
        named = words_for([options.NAMING], self._settings.typed)
        return command_line(*self._drive.command, *named, *words_shaping(format, self._settings), "-o", ".")

    def _renderings(self) -> Iterator[Rendering]:
        drive, settings = self._drive, self._settings
        names, number = [wheel.name for wheel in drive.built], settings[options.DRAWING_NUMBER]
        by_key, taken = options_of(options.SETTINGS), set[str]()
        for index, (wheel, spec) in enumerate(zip(drive.built, drive.wheels, strict=False), 1):
            treatment = spec.treatment.text(settings[options.LANG]) if spec.treatment else ""
            own: dict[Option[Any], object] = {
                options.NAME: wheel.name + f"_{index}" * (names.count(wheel.name) > 1),
                options.TITLE: "",
                options.DRAWING_NUMBER: number and f"{number}-{index}",
                options.HEAT_TREATMENT: settings[options.HEAT_TREATMENT] or treatment,
            }
            own |= {by_key[key]: by_key[key].read(value) for key, value in spec.settings.items()}
            rendering = Rendering(wheel, settings.changed(own), self._command)
            rendering.name += f"_{index}" * (rendering.name.lower() in taken)
            taken.add(rendering.name.lower())
            yield rendering

    def _together(self, chosen: Sequence[str]) -> dict[str, bytes]:
        from sprocketgen.export import dxf, parts_list
        from sprocketgen.export.drawing import layout, pdf, sheet_dxf

        drive, settings, stem, wheels = self._drive, self._settings, self.stem, self._wheels
        on_paper = partial(
            sheet_dxf.document, layout.sheet(drive, settings), settings[options.UNITS], settings[options.LANG]
        )
        as_outlines = settings[options.LETTERING] == "outlines"
        files = {f"{stem}.layout.dxf": dxf.to_bytes(on_paper(as_outlines), self._command("drawing"))}
        if "pdf" in chosen:
            files[f"{stem}.layout.pdf"] = pdf.render(
                on_paper(False), settings[options.TITLE] or stem, self._command("pdf")
            )
        if drive.kind == "layout" and wheels:
            last = {"# made by": self._command("cut")}
            rows = [
                {
                    **each.wheel.asked,
                    "heat_treatment": each.settings[options.HEAT_TREATMENT],
                    **spec.settings,
                    "name": each.name,
                }
                for each, spec in zip(wheels, drive.wheels, strict=True)
            ]
            files[f"{stem}.parts.csv"] = parts_list.render([*rows[:-1], rows[-1] | last])
        if wheels and "step" in chosen:
            from sprocketgen.export.solid import assembly, step

            members = assembly.members(drive, [each.name for each in wheels], [each.built.shape for each in wheels])
            files[f"{stem}.assembly.step"] = step.assembly(stem, members, self._command("step"))
        return files
