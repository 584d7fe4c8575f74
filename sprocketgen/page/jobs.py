"""The slow work of the page, which runs in the worker processes. Each job gives a name and bytes, or an answer."""

import base64
import io
import zipfile
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any

import sprocketgen
from sprocketgen.batch.summary import Outcome
from sprocketgen.errors import InputError
from sprocketgen.export import tables
from sprocketgen.export.drive_files import DriveRendering
from sprocketgen.export.formats import Rendering, read_formats
from sprocketgen.page.answers import Answer, command_of, command_without_files, own_words, said, table
from sprocketgen.page.asking import Asked
from sprocketgen.page.forms import FORMS
from sprocketgen.words import Message, in_language, say

_OF_A_WHEEL = ("sprocket", "pulley")
_MESH_SHARE = 1 / 2500  # of the wheel's diameter: finer than a screen shows
_MOST_ROWS_SHOWN = 200


def warm(with_the_kernel: bool) -> None:
    """Loads all that the jobs will need."""
    example = Asked("sprocket", FORMS["sprocket"].example)
    mesh(example)
    sheet(example)
    if with_the_kernel:
        files(example, ["cut", "pdf", "step"])


def mesh(asked: Asked) -> bytes:
    """The wheel as an STL, for the screen."""
    from sprocketgen.export.mesh import stl

    wheel = asked.wheel()
    return stl.render(wheel, wheel.name, 2 * wheel.outline.reach * _MESH_SHARE, "")


def sheet(asked: Asked) -> bytes:
    """The real sheet, as SVG."""
    from sprocketgen.export.drawing import layout, sketch_svg

    if asked.form in _OF_A_WHEEL:
        return sketch_svg.of_sheet(Rendering(asked.wheel(), asked.settings).composed).encode()
    if (drive := asked.design().drive) is None or drive.kind == "conveyor":
        raise InputError("no_design")
    return sketch_svg.of_sheet(layout.sheet(drive, asked.settings)).encode()


def report(asked: Asked) -> bytes:
    """A drive's, as HTML."""
    return DriveRendering(asked.design(), asked.settings).report()


def files(asked: Asked, formats: Sequence[str]) -> tuple[str, bytes, list[str]]:
    """One file, or a zip of several; and what must be said of them."""
    rendering: Rendering | DriveRendering
    if asked.form in _OF_A_WHEEL:
        rendering = Rendering(asked.wheel(), asked.settings)
        made, stem = rendering.files(read_formats(formats)), rendering.name
    else:
        rendering = DriveRendering(asked.design(), asked.settings)
        made, stem = rendering.files(read_formats(formats, ["docx"])), rendering.stem
        made = {name: made[name] for name in made if name.endswith(".docx")} if list(formats) == ["docx"] else made
    name, content = next(iter(made.items())) if len(made) == 1 else (f"{stem}.zip", _zipped(made))
    return name, content, said(asked, rendering.warnings)


def _zipped(contents: Mapping[str, bytes]) -> bytes:
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in contents.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, 3)
    return stream.getvalue()


def _without_folder(texts: Sequence[str], upload: Path) -> list[str]:
    return [text.replace(str(upload), upload.name) for text in texts]


def check(asked: Asked, upload: Path) -> Answer:
    """Of a file that was dropped on the page."""
    from sprocketgen.export.reports.overlay import overlay_picture
    from sprocketgen.inspection import telling

    found, lang = sprocketgen.check(upload, **asked.arguments, catalog=asked.chains), asked.lang
    shown = []
    for number, wheel in enumerate(found.wheels[:_MOST_ROWS_SHOWN], 1):
        title = telling.numbered(wheel, number).text(lang) if len(found.wheels) > 1 else say("checks", lang)
        if wheel.is_measured:
            marks = [each.passed for each in wheel.checks]
            shown.append(table(title, tables.inspection_table(wheel, lang), marks=marks, is_wide=True))
        elif len(found.wheels) > 1:
            lines = said(asked, [*telling.failures(wheel), *telling.verdicts(wheel)])
            shown.append(table(title, [[" ".join(lines)]], has_heading=False, is_wide=True))
    return {
        "title": telling.heading(found, upload.name).text(lang),
        "verdict": {"passed": found.passed, "text": say("page_passes" if found.passed else "page_fails", lang)},
        "image": "data:image/png;base64," + base64.b64encode(overlay_picture(found, "png", lang)).decode(),
        "advice": said(asked, [*telling.failures(found), *telling.verdicts(found)]),
        "warnings": _without_folder(said(asked, found.warnings), upload),
        "tables": shown,
        "command": command_without_files(asked, "check", upload.name),
    }


def parts_list(asked: Asked, upload: Path, formats: Sequence[str], progress: Callable[[Any], None]) -> Answer:
    """Makes a dropped list into `parts.zip`, beside its folder."""
    folder, lang = upload.parent.with_name("made"), asked.lang

    def tell(outcome: Outcome, done: int, total: int) -> None:
        progress({"done": done, "total": total, "failed": outcome.error and _row(outcome, lang)})

    given = {**asked.arguments, **asked.file_options}
    made = sprocketgen.make_all(upload, folder, formats, jobs=1, catalog=asked.chains, progress=tell, **given)
    with zipfile.ZipFile(folder.with_name("parts.zip"), "w", zipfile.ZIP_DEFLATED, compresslevel=3) as archive:
        for path in sorted(folder.iterdir()):
            archive.write(path, path.name)
            path.unlink()
    outcomes = sorted(made.outcomes, key=lambda outcome: (outcome.error is None, not outcome.warnings))
    failed, shown = sum(outcome.error is not None for outcome in outcomes), outcomes[:_MOST_ROWS_SHOWN]
    rows = [
        [say(key, lang) for key in ("row", "status", "part", "page_remarks")],
        *(_row(each, lang) for each in shown),
    ]
    return {
        "title": say("batch_total", lang, made=len(outcomes) - failed, failed=failed),
        "warnings": _without_folder(said(asked, made.warnings), upload),
        "tables": [table(upload.name, rows, marks=[each.error is None for each in shown], is_wide=True)],
        "command": command_of(asked, *own_words(asked, "batch", upload.name), "-f", ",".join(formats)),
    }


def _row(outcome: Outcome, lang: str) -> list[str]:
    remarks: list[Message] = [outcome.error] if outcome.error else outcome.warnings
    status = say("row_failed" if outcome.error else "row_made", lang)
    return [str(outcome.row), status, outcome.name, " ".join(in_language(each, lang) for each in remarks)]
