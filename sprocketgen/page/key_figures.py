"""What stays beside the picture: the few figures that matter most, and what was chosen for each empty control."""

from collections.abc import Mapping

from sprocketgen.design.drive import Drive
from sprocketgen.design.worksheet import amount
from sprocketgen.figures.dimension import Dimension, plain
from sprocketgen.page import wording
from sprocketgen.page.submission import Submission
from sprocketgen.parts.wheel import Wheel
from sprocketgen.reading import INCH, units
from sprocketgen.words import in_language, say, with_mark

_DRIVE_FIGURES = (
    "real_ratio", "n1", "n2", "links", "length", "belts", "belt_width", "centre_distance", "chain_speed", "belt_speed",
    "wheel_speed", "shaft_load", "span_frequency", "take_up_left",
)  # fmt: skip
_CONVEYOR_FIGURES = ("design_pull", "wheel_speed", "power", "torque1", "d1")
# The dimension that gives each control's automatic value.
_DIMENSION_OF_CONTROL = {
    "tip_diameter": "tip_diameter",
    "thickness": "tooth_width",
    "belt_width": "belt_width",
    "face_width": "face_width",
    "flange_diameter": "flange_diameter",
    "hub.diameter": "hub_diameter",
    "hub.length": "hub_length",
    "bore.flat": "bore_flat",
    "bore.width": "spline_width",
    "bore.bush": "bush",
    "set_screw_size": "set_screw",
    "spoke_width": "spoke_width",
    "web": "web_thickness",
    "chamfer.kind": "chamfer",
    "fillet.kind": "fillet",
}
# A drive's result with one of these keys is the automatic value of the control with the same key.
_RESULTS_SHOWN = (
    "chain", "strands", "z1", "z2", "teeth", "links", "centre_distance", "section", "d1", "d2", "length", "belts",
    "service_factor", "load_factor", "rated_power", "rating_speed", "shaft_load_factor", "method", "type",
    "belt_teeth", "belt_width",
)  # fmt: skip


def _with_unit(size: Dimension, submission: Submission) -> str:
    return f"{_figure(size, submission)} {size.shown_unit(submission.units)}".strip()


def _figure(size: Dimension, submission: Submission) -> str:
    return with_mark(size.nominal(submission.units), submission.lang)


def of_wheel(wheel: Wheel, submission: Submission) -> list[list[str]]:
    """Returns a label and a value for each size by which a wheel is ordered or fitted."""
    lang, sizes = submission.lang, wheel.dimensions

    def row(key: str) -> list[str]:
        return [wheel.label(key, lang), _with_unit(sizes[key], submission)]

    width_key = "face_width" if "face_width" in sizes else "overall_width"
    rows = [row(key) for key in ("pitch_diameter", wheel.tip_key, width_key)]
    seat = next((key for key in ("bush", "bearing") if key in sizes), None)
    if seat:
        rows.append([wheel.label(seat, lang), f"{sizes[seat].value:g}"])
    elif "bore" in sizes:
        label, value = row("bore")
        rows.append([label, f"{value} {sizes['bore'].fit}".strip()])
    else:
        rows.append([say("bore", lang), say("page_empty_solid", lang)])
    return rows + [row(key) for key in ("keyway_width", "mass") if key in sizes]


def automatic_of_wheel(wheel: Wheel, submission: Submission) -> dict[str, str]:
    """Returns what the wheel has for each control that may be left to us."""
    sizes = wheel.dimensions
    chosen = {key: _figure(sizes[name], submission) for key, name in _DIMENSION_OF_CONTROL.items() if name in sizes}
    chosen["material"] = in_language(wheel.body.material, submission.lang)
    chosen["density"] = plain(wheel.body.density, 0)
    chosen["name"] = wheel.name
    if "bore" in sizes and sizes["bore"].fit:
        chosen["bore.fit"] = sizes["bore"].fit
    if wheel.body.key:
        chosen["key_fit"] = sizes["keyway_width"].fit
    if wheel.body.cross_holes:
        chosen["set_screws"] = str(len(wheel.body.cross_holes))
    facts = dict(wheel.facts)
    for key, fact in {"form": "tooth_form", "gap": "gap_form", "grooves": "grooves"}.items():
        if fact in facts:
            chosen[key] = in_language(facts[fact], submission.lang)
    return {key: text for key, text in chosen.items() if text}


def of_drive(drive: Drive, submission: Submission) -> list[list[str]]:
    """Returns a label and a value for each of a drive's main results."""
    lang = submission.lang
    keys = _CONVEYOR_FIGURES if drive.kind == "conveyor" else _DRIVE_FIGURES
    rows = [
        [drive.sheet.label(step).text(lang), amount(step.value, step.unit, lang, submission.units)]
        for step in drive.summary
        if step.key in keys
    ]
    if drive.reserve is not None and not drive.failures:
        rows.append([say("reserve", lang), f"{drive.reserve:.0%}"])
    return rows


def automatic_of_drive(drive: Drive, submission: Submission) -> dict[str, str]:
    """Returns what the design has for each control that may be left to it."""
    results: Mapping[str, object] = drive.sheet.results
    keys = [key for key in _RESULTS_SHOWN if key in results and key in submission.form_options]
    chosen = {key: _result_text(key, results[key], submission) for key in keys}
    if "motor" in results:
        chosen["motor.kind"] = str(results["motor"])
    for number, wheel in enumerate(drive.built, 1):
        of_wheel = automatic_of_wheel(wheel, submission)
        if drive.kind == "layout":
            chosen |= {f"{number}.{key}": text for key, text in of_wheel.items()}
            continue
        suffix = "" if drive.kind == "conveyor" else str(number)
        for key, text in of_wheel.items():
            name, _, part = key.partition(".")
            if name in ("hub", "bore"):
                chosen[f"{name}{suffix}.{part}"] = text
        if "bore" in wheel.dimensions and wheel.body.key:  # without a key it is a pilot, as its control already says
            chosen[f"bore{suffix}.size"] = _figure(wheel.dimensions["bore"], submission)
    return chosen


def _result_text(key: str, value: object, submission: Submission) -> str:
    if not isinstance(value, int | float):
        return wording.choice_label(key, str(value), submission.lang)
    if submission.form_options[key].kind.unit == units.MM:
        figure = plain(value / INCH, 3) if submission.units == "in" else plain(value, 1)
    else:
        figure = plain(value, 3)
    return with_mark(figure, submission.lang)
