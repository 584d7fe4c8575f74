"""A designed drive's files: the report, both wheels, the layout and the assembly."""

from typing import Unpack

from sprocketgen.design.drive import Design, Drive
from sprocketgen.errors import InputError
from sprocketgen.export.files import Folder, Written, check_folder, write_all
from sprocketgen.export.formats import Formats, Rendering, read_formats
from sprocketgen.export.settings import Options, read_settings
from sprocketgen.file_names import file_stem, name_warnings
from sprocketgen.parts.wheel import Wheel
from sprocketgen.reading import Number
from sprocketgen.words import Message, say


def wheels_of(
    drive: Drive,
    lang: str = "en",
    *,
    bore1: Number | None = None,
    bore2: Number | None = None,
    keyway: bool = False,
    hub1: str | None = None,
    hub2: str | None = None,
    material: str | None = None,
) -> list[Wheel]:
    """The small and the large wheel, or nothing where their form is not covered. Each bore gets the keyway."""
    if keyway and bore1 is None and bore2 is None:
        raise InputError("option_needs", option="--keyway", needed="--bore1 / --bore2")
    wheels = []
    for index, (spec, bore, hub) in enumerate(zip(drive.wheels, (bore1, bore2), (hub1, hub2), strict=True), 1):
        chosen = material or (say(spec.material, lang) if spec.material else None)
        try:
            wheels += (
                [spec.make(bore=bore, keyway=keyway and bore is not None, hub=hub, material=chosen)]
                if spec.make
                else []
            )
        except InputError as error:
            raise InputError("in_wheel", index=index, reason=error.message) from None
    return wheels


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
    **options: Unpack[Options],
) -> Written:
    """Writes all of a drive's files or none. The assembly comes with the format `step`."""
    from sprocketgen.export import dxf, report
    from sprocketgen.export.drawing import layout

    drive, chosen, settings = design.drive, read_formats(formats), read_settings(options)
    if drive is None:
        raise InputError("no_design")
    check_folder(folder)
    wheels = wheels_of(
        drive, settings.lang, bore1=bore1, bore2=bore2, keyway=keyway, hub1=hub1, hub2=hub2, material=material
    )
    stem = file_stem(settings.name or f"{drive.kind}-drive")
    contents: dict[str, bytes] = {}
    renderings, warnings = [], name_warnings(settings.name)
    for index, (wheel, spec) in enumerate(zip(wheels, drive.wheels, strict=False), 1):
        treatment = say(f"{spec.material}_treatment", settings.lang) if spec.material and not material else ""
        own = settings._replace(
            name=wheel.name + f"_{index}" * (wheels[0].name == wheels[1].name),
            title="",
            drawing_number=settings.drawing_number and f"{settings.drawing_number}-{index}",
            heat_treatment=settings.heat_treatment or treatment,
        )
        renderings.append(Rendering(wheel, own))
        contents |= renderings[-1].files(chosen)
        warnings += [
            Message("in_wheel", index=index, reason=reason) for reason in (*wheel.warnings, *renderings[-1].warnings)
        ]
    contents[f"{stem}.layout.dxf"] = dxf.to_bytes(layout.document(drive, wheels, settings))
    if wheels and "step" in chosen:
        from sprocketgen.export.solid import step

        members = [(r.name, r.shape, at) for r, at in zip(renderings, (0, layout.large_centre(drive)), strict=True)]
        contents[f"{stem}.assembly.step"] = step.assembly(stem, members)
    page = report.render(design, drive, wheels, settings, [*design.warnings, *warnings])
    siblings = [f"{stem}.assembly.step", *(name for rendering in renderings for name in rendering.every_name)]
    return write_all(folder, {f"{stem}.report.html": page, **contents}, warnings, siblings)
