"""A picture of a checked outline: the wheel on the standard's, and every gap laid on its limits."""

import cmath
import io
import math
import os
import threading
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from sprocketgen import reading
from sprocketgen.export.files import check_folder, write_all
from sprocketgen.words import say, with_mark

if TYPE_CHECKING:
    from sprocketgen.inspection.verdicts import Inspection

_ONE_AT_A_TIME = threading.Lock()
_UNDATED: dict[str, dict[str, Any]] = {"png": {}, "svg": {"Date": None}, "pdf": {"CreationDate": None}}


def picture_format(path: str | os.PathLike[str]) -> str:
    """ "png", "svg" or "pdf", by the name's ending; it fails early if the folder cannot be written."""
    check_folder(Path(path).parent)
    return reading.choice("--overlay", Path(path).suffix, [f".{ending}" for ending in _UNDATED])[1:]


def write_overlay(inspection: "Inspection", path: str | os.PathLike[str], lang: str = "en") -> Path:
    """Draws a result of `check`, with each failure marked, as PNG, SVG or PDF by the name's ending."""
    picture = overlay_picture(inspection, picture_format(path), lang)
    return write_all(Path(path).parent, {Path(path).name: picture}).files[0]


def overlay_picture(inspection: "Inspection", ending: str, lang: str) -> bytes:
    """The same picture as bytes."""
    from matplotlib import style
    from matplotlib.figure import Figure

    from sprocketgen.inspection import telling

    stream = io.BytesIO()
    # matplotlib's settings are global: the host program's are set aside, and put back.
    with _ONE_AT_A_TIME, style.context(["default", {"svg.hashsalt": "sprocketgen", "text.parse_math": False}]):
        figure = Figure(figsize=(13, 7), layout="constrained")
        if inspection.profile is None:
            _draw_as_found(figure.subplots(), inspection, lang)
        else:
            wheel, gap = figure.subplots(1, 2)
            _draw_wheel(wheel, inspection, lang)
            _draw_gaps(gap, inspection, lang)
        for axes in figure.axes:
            axes.set_aspect("equal", adjustable="datalim")
            axes.set_xlabel("mm")
            axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.09), fontsize=9, frameon=False)
        verdicts = " ".join(verdict.text(lang) for verdict in telling.verdicts(inspection)[:3])
        figure.suptitle(f"z{inspection.teeth}. {verdicts}", wrap=True)
        figure.savefig(stream, format=ending, dpi=130, metadata=_UNDATED[ending])
    return stream.getvalue()


def _draw_as_found(axes: Any, inspection: "Inspection", lang: str) -> None:
    """Draws a wheel that has no standard to lie on, and marks what it lacks."""
    rings, factor = [row.ring for row in inspection.found.rows], inspection.factor
    ring = next((ring for ring in rings if ring.damage), rings[0])
    runs = [outline - ring.centre for outline in ring.damage.outlines] if ring.damage else ring.gaps
    _plot(axes, [run * factor for run in runs], "black", say("overlay_file", lang))
    if ring.damage:
        key = "overlay_missing_tooth" if ring.damage.missing_teeth else "overlay_missing_gap"
        for index, point in enumerate(ring.damage.missing_teeth or ring.damage.missing_gaps):
            _mark(axes, point * factor, "o", "" if index else say(key, lang))


def _draw_wheel(axes: Any, inspection: "Inspection", lang: str) -> None:
    """Turned as the file has it, with its teeth numbered."""
    from sprocketgen.inspection import telling

    profile, teeth, turn = inspection.profile, inspection.teeth, inspection.turn
    assert profile is not None
    _plot(axes, [profile.outline.placed(turn).points(0.005)], "#0b5cad", say("overlay_standard", lang))
    _plot(axes, [gap * turn for gap in inspection.gaps], "black", say("overlay_file", lang))
    inside = 0.9 * min(abs(point) for point in inspection.gaps[0])
    for tooth in range(1, teeth + 1, 1 + teeth // 40):
        at = turn * cmath.rect(inside, math.pi / 2 + (tooth - 0.5) * math.tau / teeth)
        axes.text(at.real, at.imag, str(tooth), ha="center", va="center", fontsize=8, color="#555555")
    failed = [check.key for check in inspection.checks if not check.passed and check.key in inspection.places]
    for key, marker in zip(failed, "osD^vp*h", strict=False):
        place = inspection.places[key]
        words = f"{telling.label(key).text(lang)}: {say(f'at_{place.part}', lang, tooth=place.tooth)}"
        _mark(axes, place.point, marker, words)


def _draw_gaps(axes: Any, inspection: "Inspection", lang: str) -> None:
    gauge = inspection.profile.gauge if inspection.profile else None
    assert gauge is not None and inspection.worst_deviation is not None
    reach = gauge.tip_range[1] / 2
    for flank, colour, key in (
        (gauge.tight_flank, "#17813a", "overlay_tight"),
        (gauge.loose_flank, "#d97a00", "overlay_loose"),
    ):
        points = [point for s in flank for point in (s.at(step / 100) for step in range(101)) if abs(point) <= reach]
        _plot(axes, [points, [-point.conjugate() for point in points]], colour, say(key, lang))
    _plot(axes, inspection.aligned, "black", say("overlay_every_gap", lang))
    if inspection.worst_deviation >= 0.0005:
        words = f"{say('gap_limits_check', lang)} {with_mark(f'{inspection.worst_deviation:.3f}', lang)} mm"
        _mark(axes, inspection.worst_aligned, "o", words)


def _mark(axes: Any, at: complex, marker: str, label: str) -> None:
    axes.plot(at.real, at.imag, marker, color="#c01818", fillstyle="none", markersize=14, label=label)


def _plot(axes: Any, runs: Iterable[Iterable[complex]], colour: str, label: str) -> None:
    points = [point for run in runs for point in (*run, complex("nan"))]
    axes.plot(
        [point.real for point in points], [point.imag for point in points], color=colour, linewidth=0.7, label=label
    )
