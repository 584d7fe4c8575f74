"""The slow work of the page, which runs in the worker processes."""

import base64
import io
import zipfile
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

import sprocketgen
from sprocketgen.batch.summary import Outcome
from sprocketgen.errors import InputError
from sprocketgen.export import tables
from sprocketgen.export.drive_files import DriveRendering
from sprocketgen.export.formats import Rendering, read_formats
from sprocketgen.page.answers import warnings_that_matter
from sprocketgen.page.forms import FORMS
from sprocketgen.page.replies import Answer, ListProgress, Table, table, verdict
from sprocketgen.page.submission import Submission
from sprocketgen.page.uploads import Upload
from sprocketgen.words import in_language, say

if TYPE_CHECKING:
    from sprocketgen.inspection.verdicts import Inspection

_WHEEL_FORMS = ("sprocket", "pulley")
_MESH_TOLERANCE = 1 / 2500  # of the wheel's diameter: finer than a screen shows
_MOST_ROWS_SHOWN = 200
_ZIP_LEVEL = 3  # quick, at some cost in size


class Download(NamedTuple):
    """One file for the browser to save."""

    name: str
    content: bytes
    warnings: list[str]


def warm_up_previews() -> None:
    """Loads all that the previews need, by making them once."""
    mesh(_example())
    sheet(_example())


def warm_up_downloads() -> None:
    """Loads all that the downloads need, the solid kernel among it."""
    warm_up_previews()
    download(_example(), ["cut", "pdf", "step"])


def _example() -> Submission:
    return Submission("sprocket", FORMS["sprocket"].example)


def mesh(submission: Submission) -> bytes:
    """Returns the wheel as an STL that is fine enough for the screen."""
    from sprocketgen.export.mesh import stl

    wheel = submission.wheel()
    return stl.render(wheel, wheel.name, 2 * wheel.outline.reach * _MESH_TOLERANCE, "")


def sheet(submission: Submission) -> bytes:
    """Returns a wheel's drawing, or a drive's layout sheet, as SVG."""
    from sprocketgen.export.drawing import layout, sketch_svg

    if submission.form in _WHEEL_FORMS:
        return sketch_svg.render_sheet(Rendering(submission.wheel(), submission.settings).composed).encode()
    drive = submission.design().drive
    if drive is None or drive.kind == "conveyor":
        raise InputError("no_design")
    return sketch_svg.render_sheet(layout.sheet(drive, submission.settings)).encode()


def report(submission: Submission) -> bytes:
    """Returns a drive's report as HTML."""
    return DriveRendering(submission.design(), submission.settings).report()


def download(submission: Submission, formats: Sequence[str]) -> Download:
    """Returns the files of these formats: one by itself, or several in a zip."""
    if submission.form in _WHEEL_FORMS:
        wheel = submission.wheel()
        rendering = Rendering(wheel, submission.settings)
        contents = rendering.files(read_formats(formats))
        return _packed(rendering.name, contents, submission.texts(warnings_that_matter(wheel, rendering.warnings)))
    drive = DriveRendering(submission.design(), submission.settings)
    contents = drive.files(read_formats(formats, ["docx"]))
    if list(formats) == ["docx"]:  # without the sheet and the report that come with every other format
        contents = {name: content for name, content in contents.items() if name.endswith(".docx")}
    return _packed(drive.stem, contents, submission.texts(drive.warnings))


def _packed(stem: str, contents: Mapping[str, bytes], warnings: list[str]) -> Download:
    if len(contents) == 1:
        [(name, content)] = contents.items()
        return Download(name, content, warnings)
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in contents.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED, _ZIP_LEVEL)
    return Download(f"{stem}.zip", stream.getvalue(), warnings)


def check(submission: Submission, upload: Upload) -> Answer:
    """Checks a file that was dropped on the page."""
    from sprocketgen.export.reports.overlay import overlay_picture
    from sprocketgen.inspection import messages

    lang = submission.lang
    inspection = sprocketgen.check(upload.path, **submission.arguments(), catalog=submission.catalog)
    return Answer(
        title=messages.heading(inspection, upload.name).text(lang),
        verdict=verdict(inspection.passed, lang),
        image="data:image/png;base64," + base64.b64encode(overlay_picture(inspection, "png", lang)).decode(),
        advice=submission.texts([*messages.failures(inspection), *messages.verdicts(inspection)]),
        warnings=[upload.hide_folder(text) for text in submission.texts(inspection.warnings)],
        tables=_tables_of_wheels(submission, inspection.wheels),
        command=submission.command_without_files("check", upload.name),
    )


def _tables_of_wheels(submission: Submission, wheels: Sequence["Inspection"]) -> list[Table]:
    """Returns each measured wheel's checks. Among several wheels, one that was not measured gets its verdict."""
    from sprocketgen.inspection import messages

    lang = submission.lang
    has_several = len(wheels) > 1
    cards = []
    for number, wheel in enumerate(wheels[:_MOST_ROWS_SHOWN], 1):
        title = messages.numbered(wheel, number).text(lang) if has_several else say("checks", lang)
        if wheel.is_measured:
            marks = [check.passed for check in wheel.checks]
            cards.append(table(title, tables.inspection_table(wheel, lang), marks=marks, is_wide=True))
        elif has_several:
            sentences = submission.texts([*messages.failures(wheel), *messages.verdicts(wheel)])
            cards.append(table(title, [[" ".join(sentences)]], has_heading=False, is_wide=True))
    return cards


def parts_list(
    submission: Submission, upload: Upload, formats: Sequence[str], report_progress: Callable[[ListProgress], None]
) -> Answer:
    """Makes the parts of a dropped list into the upload's `parts_zip`."""
    lang = submission.lang
    folder = upload.folder / "made"

    def report_row(outcome: Outcome, done: int, total: int) -> None:
        report_progress(ListProgress(done=done, total=total, failed=_row(outcome, lang) if outcome.error else None))

    options = submission.arguments() | submission.file_options
    batch = sprocketgen.make_all(
        upload.path, folder, formats, jobs=1, catalog=submission.catalog, progress=report_row, **options
    )
    _move_into_zip(folder, upload.parts_zip)
    failed = sum(outcome.error is not None for outcome in batch.outcomes)
    return Answer(
        title=say("batch_total", lang, made=len(batch.outcomes) - failed, failed=failed),
        verdict=verdict(not failed, lang),
        warnings=[upload.hide_folder(text) for text in submission.texts(batch.warnings)],
        tables=[_table_of_outcomes(upload.name, batch.outcomes, lang)],
        command=submission.command("batch", upload.name, *submission.flags(), "-f", ",".join(formats)),
    )


def _move_into_zip(folder: Path, target: Path) -> None:
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED, compresslevel=_ZIP_LEVEL) as archive:
        for path in sorted(folder.iterdir()):
            archive.write(path, path.name)
            path.unlink()


def _table_of_outcomes(title: str, outcomes: Sequence[Outcome], lang: str) -> Table:
    """Returns the rows in the list's order. Of a long list it keeps those that failed or have warnings."""
    by_urgency = sorted(outcomes, key=lambda outcome: (outcome.error is None, not outcome.warnings))
    shown = sorted(by_urgency[:_MOST_ROWS_SHOWN], key=lambda outcome: outcome.row)
    rows = [[say(key, lang) for key in ("row", "status", "part", "page_remarks")]]
    rows += [_row(outcome, lang) for outcome in shown]
    return table(title, rows, marks=[outcome.error is None for outcome in shown], is_wide=True)


def _row(outcome: Outcome, lang: str) -> list[str]:
    remarks = [outcome.error] if outcome.error else outcome.warnings
    status = say("row_failed" if outcome.error else "row_made", lang)
    return [str(outcome.row), status, outcome.name, " ".join(in_language(remark, lang) for remark in remarks)]
