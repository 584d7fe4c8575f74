"""A picture of a checked outline: the wheel on the standard's, and every gap laid on its limits."""

import io
import os
from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING, Any

from sprocketgen import reading
from sprocketgen.export.files import check_folder, write_all
from sprocketgen.words import say

if TYPE_CHECKING:
    from sprocketgen.inspection.check import Inspection

_UNDATED: dict[str, dict[str, Any]] = {"png": {}, "svg": {"Date": None}, "pdf": {"CreationDate": None}}


def picture_format(path: str | os.PathLike[str]) -> str:
    check_folder(Path(path).parent)
    return reading.choice("--overlay", Path(path).suffix, [f".{ending}" for ending in _UNDATED])[1:]


def write_overlay(inspection: "Inspection", path: str | os.PathLike[str], lang: str = "en") -> Path:
    """PNG, SVG or PDF, by the name's ending."""
    from matplotlib import rc_context
    from matplotlib.figure import Figure

    ending, profile, gauge = picture_format(path), inspection.profile, inspection.profile.gauge
    assert gauge is not None
    figure = Figure(figsize=(13, 6.5), layout="constrained")
    wheel, gap = figure.subplots(1, 2)
    _plot(wheel, [profile.outline.points(0.005)], "#0b5cad", say("overlay_standard", lang))
    _plot(wheel, inspection.gaps, "black", say("overlay_file", lang))
    reach = gauge.tip_range[1] / 2
    for flank, colour, key in (
        (gauge.tight_flank, "#17813a", "overlay_tight"),
        (gauge.loose_flank, "#d97a00", "overlay_loose"),
    ):
        points = [point for s in flank for point in (s.at(step / 100) for step in range(101)) if abs(point) <= reach]
        _plot(gap, [points, [-point.conjugate() for point in points]], colour, say(key, lang))
    _plot(gap, inspection.aligned, "black", say("overlay_every_gap", lang))
    worst, label = inspection.worst_aligned, f"{say('gap_limits_check', lang)} {inspection.worst_deviation:.3f} mm"
    if inspection.worst_deviation >= 0.0005:
        gap.plot(worst.real, worst.imag, "o", color="#c01818", fillstyle="none", markersize=16, label=label)
    for axes in (wheel, gap):
        axes.set_aspect("equal", adjustable="datalim")
        axes.set_xlabel("mm")
        axes.legend(loc="center" if axes is wheel else "upper center")
    verdict = say("passed" if inspection.passed else "failed", lang)
    figure.suptitle(
        f"{profile.request.chain.name}, z{inspection.teeth}, {profile.form.standard}: {verdict}", parse_math=False
    )
    stream = io.BytesIO()
    with rc_context({"svg.hashsalt": "sprocketgen"}):
        figure.savefig(stream, format=ending, dpi=130, metadata=_UNDATED[ending])
    return write_all(Path(path).parent, {Path(path).name: stream.getvalue()})[0]


def _plot(axes: Any, runs: Iterable[Iterable[complex]], colour: str, label: str) -> None:
    points = [point for run in runs for point in (*run, complex("nan"))]
    axes.plot(
        [point.real for point in points], [point.imag for point in points], color=colour, linewidth=0.7, label=label
    )
