"""A designed drive's files: the report, both wheels, the layout and the assembly."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any, Unpack

from sprocketgen.design import mounting
from sprocketgen.design.choice import stopped_by
from sprocketgen.design.drive import Design, Drive
from sprocketgen.errors import InputError
from sprocketgen.export.files import Folder, Written, check_folder, write_all
from sprocketgen.export.formats import Formats, Rendering, read_formats
from sprocketgen.file_names import file_stem, name_warnings
from sprocketgen.options import duty
from sprocketgen.options import files as options
from sprocketgen.options.files import Options
from sprocketgen.options.record import Option, Values, documented, options_of, read_only
from sprocketgen.reading import Number
from sprocketgen.words import Message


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
    changes = mounting.fittings_of(Values([duty.WHEELS], locals()), design.drive.fittings if design.drive else ())
    from sprocketgen.export.reports import contents, web_page

    drive, chosen, settings = design.drive, read_formats(formats, ["docx"]), read_only(options.SETTINGS, more)
    if drive is None:
        raise InputError("no_design")
    check_folder(folder)
    warnings = name_warnings(settings[options.NAME])
    if any(changes):
        changes = (*changes, *[{key: changes[0][key] for key in changes[0].keys() & {"material"}}] * len(drive.wheels))
        drive = mounting.remounted(drive, changes)
        warnings += [*(stopped_by(drive, check) for check in drive.failures), *mounting.advice(drive)]
    stem, lang = file_stem(settings[options.NAME] or drive.title or f"{drive.kind}-drive"), settings[options.LANG]
    renderings, files = list(_renderings(drive, settings)), dict[str, bytes]()
    for index, rendering in enumerate(renderings, 1):
        files |= rendering.files([name for name in chosen if name != "docx"])
        reasons = (*rendering.wheel.warnings, *rendering.warnings)
        warnings += [Message("in_wheel", index=index, reason=reason) for reason in reasons]
    if "step" in chosen and drive.sheet.results["type"] == "silent":
        warnings.append(Message("no_silent_links"))
    if drive.kind != "conveyor":
        files |= _together(drive, renderings, stem, chosen, settings)
    report = contents.blocks(design, drive, settings, [*drive.sheet.warnings, *warnings])
    if "docx" in chosen:
        from sprocketgen.export.reports import word_file

        files[f"{stem}.report.docx"] = word_file.render(report, lang)
    siblings = [f"{stem}{ending}" for ending in (".assembly.step", ".report.docx", ".layout.pdf")]
    siblings += [name for rendering in renderings for name in rendering.every_name]
    return write_all(folder, {f"{stem}.report.html": web_page.render(report, lang), **files}, warnings, siblings)


def _renderings(drive: Drive, settings: Values) -> Iterator[Rendering]:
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
        rendering = Rendering(wheel, settings.changed(own))
        rendering.name += f"_{index}" * (rendering.name.lower() in taken)
        taken.add(rendering.name.lower())
        yield rendering


def _together(
    drive: Drive, renderings: Sequence[Rendering], stem: str, chosen: Sequence[str], settings: Values
) -> dict[str, bytes]:
    from sprocketgen.export import dxf, parts_list
    from sprocketgen.export.drawing import layout, pdf, sheet_dxf

    on_paper = partial(
        sheet_dxf.document, layout.sheet(drive, settings), settings[options.UNITS], settings[options.LANG]
    )
    files = {f"{stem}.layout.dxf": dxf.to_bytes(on_paper(settings[options.LETTERING] == "outlines"))}
    if "pdf" in chosen:
        files[f"{stem}.layout.pdf"] = pdf.render(on_paper(False), settings[options.TITLE] or stem)
    if drive.kind == "layout" and renderings:
        rows = [
            {
                **each.wheel.asked,
                "heat_treatment": each.settings[options.HEAT_TREATMENT],
                **spec.settings,
                "name": each.name,
            }
            for each, spec in zip(renderings, drive.wheels, strict=True)
        ]
        files[f"{stem}.parts.csv"] = parts_list.render(rows)
    if renderings and "step" in chosen:
        from sprocketgen.export.solid import assembly, step

        members = assembly.members(drive, [each.name for each in renderings], [each.shape for each in renderings])
        files[f"{stem}.assembly.step"] = step.assembly(stem, members)
    return files
