"""A designed drive's files: the report, both wheels, the layout and the assembly."""

from typing import Unpack

from sprocketgen.design.drive import Design, Drive
from sprocketgen.errors import InputError
from sprocketgen.export.files import Folder, Written, check_folder, write_all
from sprocketgen.export.formats import Formats, Rendering, read_formats
from sprocketgen.file_names import file_stem, name_warnings
from sprocketgen.options import duty
from sprocketgen.options import files as options
from sprocketgen.options.files import Options
from sprocketgen.options.record import Values, documented, read_only
from sprocketgen.parts.wheel import Wheel
from sprocketgen.reading import Number
from sprocketgen.words import Message, say


def wheels_of(drive: Drive, given: Values, lang: str = "en") -> list[Wheel]:
    """The small and the large wheel, or nothing where their form is not covered. Each bore gets the keyway."""
    bores, hubs = (given[duty.BORE1], given[duty.BORE2]), (given[duty.HUB1], given[duty.HUB2])
    if given[duty.KEYWAY] and bores == (None, None):
        raise InputError("option_needs", option="--keyway", needed="--bore1 / --bore2")
    wheels = []
    for index, (spec, bore, hub) in enumerate(zip(drive.wheels, bores, hubs, strict=True), 1):
        material = given[duty.MATERIAL] or (say(spec.material, lang) if spec.material else None)
        try:
            if spec.make:
                wheels.append(
                    spec.make(bore=bore, keyway=given[duty.KEYWAY] and bore is not None, hub=hub, material=material)
                )
        except InputError as error:
            reason = error.message.renaming({"bore": f"--bore{index}", "hub": f"--hub{index}"})
            raise InputError("in_wheel", index=index, reason=reason) from None
    return wheels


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
    """Writes all of a drive's files into `folder`, or none. With `step` among the `formats` comes the assembly."""
    bodies = Values([duty.WHEELS], locals())
    from sprocketgen.export import dxf
    from sprocketgen.export.drawing import layout
    from sprocketgen.export.reports import web_page

    drive, chosen, settings = design.drive, read_formats(formats), read_only(options.SETTINGS, more)
    if drive is None:
        raise InputError("no_design")
    check_folder(folder)
    wheels = wheels_of(drive, bodies, settings[options.LANG])
    stem = file_stem(settings[options.NAME] or f"{drive.kind}-drive")
    contents: dict[str, bytes] = {}
    renderings, warnings = [], name_warnings(settings[options.NAME])
    for index, (wheel, spec) in enumerate(zip(wheels, drive.wheels, strict=False), 1):
        treatment = say(f"{spec.material}_treatment", settings[options.LANG]) if spec.material and not material else ""
        number = settings[options.DRAWING_NUMBER]
        own = settings.changed(
            {
                options.NAME: wheel.name + f"_{index}" * (wheels[0].name == wheels[1].name),
                options.TITLE: "",
                options.DRAWING_NUMBER: number and f"{number}-{index}",
                options.HEAT_TREATMENT: settings[options.HEAT_TREATMENT] or treatment,
            }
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
    page = web_page.render(design, drive, wheels, settings, [*design.warnings, *warnings])
    siblings = [f"{stem}.assembly.step", *(name for rendering in renderings for name in rendering.every_name)]
    return write_all(folder, {f"{stem}.report.html": page, **contents}, warnings, siblings)
