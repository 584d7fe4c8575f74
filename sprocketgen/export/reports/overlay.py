"""A picture of a checked outline: the wheel on the standard's, and every gap laid on its limits."""

import cmath
import io
import math
import os
import threading
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from sprocketgen import reading
from sprocketgen.export.files import check_folder, write_all
from sprocketgen.words import say, with_mark

if TYPE_CHECKING:
    from matplotlib.axes import Axes

    from sprocketgen.geometry import Segment
    from sprocketgen.inspection.verdicts import Inspection

_ONE_AT_A_TIME = threading.Lock()
# By format, the metadata that leaves the date out of the file.
_UNDATED: dict[str, dict[str, None]] = {"png": {}, "svg": {"Date": None}, "pdf": {"CreationDate": None}}

_FILE_COLOUR = "black"
_STANDARD_COLOUR = "#0b5cad"
_TIGHT_COLOUR = "#17813a"
_LOOSE_COLOUR = "#d97a00"
_FAILURE_COLOUR = "#c01818"
_NUMBER_COLOUR = "#555555"
_FAILURE_MARKERS = "osD^vp*h"  # matplotlib's shapes, one for each failed check
_MOST_TOOTH_NUMBERS = 40
_MOST_VERDICTS = 3  # in the title
_SAGITTA = 0.005  # mm


def picture_format(path: str | os.PathLike[str]) -> str:
    """Returns "png", "svg" or "pdf", by the name's ending. It fails early if the folder cannot be written."""
    check_folder(Path(path).parent)
    suffix = reading.choice("--overlay", Path(path).suffix, [f".{ending}" for ending in _UNDATED])
    return suffix.removeprefix(".")


def write_overlay(inspection: "Inspection", path: str | os.PathLike[str], lang: str = "en") -> Path:
    """Draws a result of `check`, with each failure marked, as PNG, SVG or PDF by the name's ending."""
    picture = overlay_picture(inspection, picture_format(path), lang)
    return write_all(Path(path).parent, {Path(path).name: picture}).files[0]


def overlay_picture(inspection: "Inspection", ending: str, lang: str) -> bytes:
    """Returns the picture of a result of `check`, in the format "png", "svg" or "pdf"."""
    from matplotlib import style
    from matplotlib.figure import Figure

    from sprocketgen.inspection import messages

    stream = io.BytesIO()
    # matplotlib's settings are global: the host program's are set aside, and put back.
    with _ONE_AT_A_TIME, style.context(["default", {"svg.hashsalt": "sprocketgen", "text.parse_math": False}]):
        figure = Figure(figsize=(13, 7), layout="constrained")
        if inspection.gap_limits is None:
            _draw_without_standard(figure.subplots(), inspection, lang)
        else:
            wheel_axes, gap_axes = figure.subplots(1, 2)
            _draw_wheel(wheel_axes, inspection, lang)
            _draw_gaps(gap_axes, inspection, lang)
        for axes in figure.axes:
            axes.set_aspect("equal", adjustable="datalim")
            axes.set_xlabel("mm")
            axes.legend(loc="upper center", bbox_to_anchor=(0.5, -0.09), fontsize=9, frameon=False)
        verdicts = " ".join(verdict.text(lang) for verdict in messages.verdicts(inspection)[:_MOST_VERDICTS])
        figure.suptitle(f"z{inspection.teeth}. {verdicts}", wrap=True)
        figure.savefig(stream, format=ending, dpi=130, metadata=_UNDATED[ending])
    return stream.getvalue()


def _draw_without_standard(axes: "Axes", inspection: "Inspection", lang: str) -> None:
    """Draws a wheel that has no standard to lie on, and marks what it lacks."""
    rings = [row.ring for row in inspection.found.rows]
    ring = next((ring for ring in rings if ring.damage), rings[0])
    damage = ring.damage
    runs = [outline - ring.centre for outline in damage.outlines] if damage else ring.gaps
    _plot(axes, [run * inspection.factor for run in runs], _FILE_COLOUR, say("overlay_file", lang))
    if damage is None:
        return
    if damage.missing_teeth:
        key, places = "overlay_missing_tooth", damage.missing_teeth
    else:
        key, places = "overlay_missing_gap", damage.missing_gaps
    for index, place in enumerate(places):
        label = say(key, lang) if index == 0 else ""  # the legend names them once
        _mark(axes, place * inspection.factor, "o", label)


def _draw_wheel(axes: "Axes", inspection: "Inspection", lang: str) -> None:
    """Draws the wheel on the standard's outline, turned as the file has it, and marks where each check fails."""
    from sprocketgen.inspection import messages

    assert inspection.gap_limits is not None
    standard_outline = inspection.gap_limits.outline.placed(inspection.turn).points(_SAGITTA)
    _plot(axes, [standard_outline], _STANDARD_COLOUR, say("overlay_standard", lang))
    _plot(axes, [gap * inspection.turn for gap in inspection.gaps], _FILE_COLOUR, say("overlay_file", lang))
    _number_teeth(axes, inspection)
    for check, marker in zip(messages.placed_failures(inspection), _FAILURE_MARKERS, strict=False):
        place = inspection.places[check.key]
        label = f"{messages.label(check.key).text(lang)}: {messages.tooth_place(place).text(lang)}"
        _mark(axes, place.point, marker, label)


def _number_teeth(axes: "Axes", inspection: "Inspection") -> None:
    teeth = inspection.teeth
    radius = 0.9 * min(abs(point) for point in inspection.gaps[0])
    for tooth in range(1, teeth + 1, 1 + teeth // _MOST_TOOTH_NUMBERS):
        at = inspection.turn * cmath.rect(radius, math.pi / 2 + (tooth - 0.5) * math.tau / teeth)
        axes.text(at.real, at.imag, str(tooth), ha="center", va="center", fontsize=8, color=_NUMBER_COLOUR)


def _draw_gaps(axes: "Axes", inspection: "Inspection", lang: str) -> None:
    """Draws every gap on the standard's two limits, and marks the point that lies furthest outside them."""
    from sprocketgen.inspection.findings import LEAST_SHOWN

    assert inspection.gap_limits is not None and inspection.worst_deviation is not None
    _, tight_flank, loose_flank, tip_radius = inspection.gap_limits
    _plot(axes, _both_flanks(tight_flank, tip_radius), _TIGHT_COLOUR, say("overlay_tight", lang))
    _plot(axes, _both_flanks(loose_flank, tip_radius), _LOOSE_COLOUR, say("overlay_loose", lang))
    _plot(axes, inspection.aligned, _FILE_COLOUR, say("overlay_every_gap", lang))
    if inspection.worst_deviation >= LEAST_SHOWN:
        deviation = with_mark(f"{inspection.worst_deviation:.3f}", lang)
        _mark(axes, inspection.worst_aligned, "o", f"{say('gap_limits_check', lang)} {deviation} mm")


def _both_flanks(flank: Sequence["Segment"], tip_radius: float) -> list[list[complex]]:
    """Returns the points of a flank up to the tip, and those of its mirror image across the gap."""
    points = [segment.at(step / 100) for segment in flank for step in range(101)]
    points = [point for point in points if abs(point) <= tip_radius]
    return [points, [-point.conjugate() for point in points]]


def _mark(axes: "Axes", at: complex, marker: str, label: str) -> None:
    axes.plot(at.real, at.imag, marker, color=_FAILURE_COLOUR, fillstyle="none", markersize=14, label=label)


def _plot(axes: "Axes", runs: Iterable[Iterable[complex]], colour: str, label: str) -> None:
    """Draws several runs of points as one line, so that the legend names them once."""
    points: list[complex] = []
    for run in runs:
        points += [*run, complex("nan")]  # matplotlib lifts its pen at a NaN
    xs = [point.real for point in points]
    ys = [point.imag for point in points]
    axes.plot(xs, ys, color=colour, linewidth=0.7, label=label)
