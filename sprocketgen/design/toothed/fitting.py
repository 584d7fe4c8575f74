"""What the fitter of a toothed belt needs: its tension, the note that it then sounds, and the travel of the shaft."""

from sprocketgen.catalog.toothed_belts import ToothedBelt
from sprocketgen.design.duty import DutyTerms
from sprocketgen.design.toothed import ratings
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import sqrt
from sprocketgen.words import Message

_TENSION_TO_PULL = 0.55
_TAKE_UP = 0.004  # of the centre distance


def tension_step(sheet: Worksheet, terms: DutyTerms) -> None:
    """Works out the pull, the tension of each span at rest, and the load on the shafts."""
    sheet.chapter = "chapter_tension"
    pull = sheet.step("tangential_force", "Ft", 1000 * terms.power / sheet.known("belt_speed"), "N")
    tension = sheet.step("span_tension", "F0", _TENSION_TO_PULL * pull, "N")
    sheet.step("shaft_load", "Fr", 2 * tension, "N")


def fitting_step(sheet: Worksheet, belt: ToothedBelt, width: float, are_both_flanged: bool) -> None:
    """Writes the fitter's chapter."""
    sheet.chapter = "chapter_fitting"
    distance, d1, d2 = (sheet.known(key) for key in ("centre_distance", "d1", "d2"))
    mass = sheet.step("belt_mass", "q", belt.mass * width / 10_000, "kg/m")
    span = sheet.step("span", "ln", sqrt(distance**2 - ((d2 - d1) / 2) ** 2), "mm")
    sheet.step("span_frequency", "fn", 500 * sqrt(sheet.known("span_tension") / mass) / span, "Hz")
    sheet.step("take_up", "Δa", _TAKE_UP * distance, "mm")
    sheet.step("slackening", "Δa'", _slackening(belt.pitch, are_both_flanged), "mm")
    sheet.remark(Message("toothed_fitting"))


def _slackening(pitch: float, are_both_flanged: bool) -> float:
    """Returns the mm that a shaft must move in to fit the belt: the row of the nearest pitch, scaled past the last."""
    rows = ratings.table()["slackening"]
    tabled_pitch, over_one, over_two = min(rows, key=lambda row: (abs(row[0] - pitch), -row[0]))
    travel = over_two if are_both_flanged else over_one
    return float(round(travel * max(1.0, pitch / tabled_pitch)))
