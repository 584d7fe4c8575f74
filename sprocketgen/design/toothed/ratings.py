"""What a toothed belt carries, by its maker's figures. Nothing is read beyond the end of a table."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from sprocketgen.catalog import data
from sprocketgen.catalog.toothed_belts import BeltFamily, ToothedBelt
from sprocketgen.design.tables import ROUNDING, interpolated
from sprocketgen.design.toothed.geometry import FULL_MESH, LEAST_MESH
from sprocketgen.design.toothed.request import ToothedRequest
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.figures.formula import Term, least, symbol
from sprocketgen.reading import INCH
from sprocketgen.words import Message

_MOST_TEETH_THAT_PULL = 12  # of a T belt
_THREE_SHIFTS = 3


class Running(NamedTuple):
    """A belt as it runs on its small pulley."""

    belt: ToothedBelt
    teeth: int  # of that pulley
    rpm: float
    speed: float  # m/s of the belt
    in_mesh: int
    length: float  # mm


def table() -> dict[str, Any]:
    """Returns the contents of `profiles/tables/toothed-drives.toml`."""
    return data.read("tables/toothed-drives")


def mesh_factor(in_mesh: int) -> float:
    """Returns c1: each tooth short of six in mesh takes a fifth off the rating."""
    return max(0, min(in_mesh, FULL_MESH) - 1) / (FULL_MESH - 1)


def is_rated(request: ToothedRequest, belt: ToothedBelt) -> bool:
    """Returns whether there is a rating to check. A GT belt has none, unless the user gives one."""
    return belt.family != BeltFamily.GT or request.rated_power is not None


def service_factor_step(sheet: Worksheet, request: ToothedRequest) -> Term:
    """Returns the factor for the load, the hours a day, and any raising of the speed."""
    if request.service_factor:
        return sheet.step("service_factor", "c2", request.service_factor, note="pinned")
    load = Message(f"load_{request.load}")
    if request.rated_load != request.load:
        load = Message("load_for_engine", load=load)
    note = Message("service_of_toothed_belts", load=load)
    base = sheet.step("base_service_factor", "c0", table()["service"][request.rated_load], note=note)
    hours = sheet.step("added_for_hours", "c8", table()["longer_hours"] if request.duty.shifts == _THREE_SHIFTS else 0)
    for_speeding_up = next((added for ratio, added in table()["speeding_up"] if request.duty.ratio < ratio), 0)
    speeding_up = sheet.step("added_for_speeding_up", "c6", for_speeding_up)
    return sheet.step("service_factor", "c2", base + hours + speeding_up)


def rating_step(sheet: Worksheet, request: ToothedRequest, running: Running, width: float) -> Term | None:
    """Returns the kW that a belt of this width carries in the drive, or None if its maker's table does not say."""
    if running.in_mesh < LEAST_MESH:
        return None
    if request.rated_power:
        given = sheet.step("table_power", "[P0]", request.rated_power, "kW", "rating_given")
        return sheet.step("rated_power", "[P]", given * _mesh_step(sheet, running), "kW")
    steps = {BeltFamily.HTD: _htd_step, BeltFamily.INCH: _inch_step, BeltFamily.T: _t_step}
    return steps[running.belt.family](sheet, running, width)


def _mesh_step(sheet: Worksheet, running: Running) -> Term:
    return sheet.step("mesh_factor", "c1", mesh_factor(running.in_mesh))


def _within(points: Sequence[Sequence[float]], x: float) -> float | None:
    """Returns y at `x`, on straight lines between the (x, y) points; or None if `x` lies beyond them."""
    if not points[0][0] - ROUNDING <= x <= points[-1][0] + ROUNDING:
        return None
    return interpolated(points, x)


def table_watts(belt: ToothedBelt, teeth: int, rpm: float) -> float | None:
    """Returns the watts of an HTD belt of the table's own width, or None if the table has no such pulley or speed."""
    figures = table()["htd"][belt.name]
    if not figures["teeth"][0] <= teeth <= figures["teeth"][-1]:
        return None
    rows = figures["watts"]
    above = next((index for index, row in enumerate(rows) if row[0] >= rpm), len(rows) - 1)
    by_speed = [
        (speed, interpolated(list(zip(figures["teeth"], cells, strict=True)), teeth))
        for speed, *cells in rows[max(0, above - 1) : above + 1]
    ]
    return _within(by_speed, float(rpm))


def _htd_step(sheet: Worksheet, running: Running, width: float) -> Term | None:
    figures = table()["htd"][running.belt.name]
    watts = table_watts(running.belt, running.teeth, running.rpm)
    for_width = _within(figures["width_factors"], width)
    if watts is None or for_width is None:
        return None
    power = sheet.step("table_power", "[P0]", watts / 1000, "kW", "htd_table_power")
    width_factor = sheet.step("width_factor", "kw", for_width)
    length_factor = sheet.step("length_factor", "c7", data.up_to(figures["length_factors"], running.length))
    return sheet.step("rated_power", "[P]", power * width_factor * length_factor * _mesh_step(sheet, running), "kW")


def _inch_step(sheet: Worksheet, running: Running, width: float) -> Term | None:
    figures = table()["inch"][running.belt.name]
    for_width = _within(table()["inch"]["width_factors"], width)
    if for_width is None or running.speed > figures["speed"]:
        return None
    tension = sheet.step("allowed_tension", "Ta", figures["tension"], "N")
    mass = sheet.step("rated_mass", "m'", figures["mass"], "kg/m")
    speed = symbol("v", running.speed)
    power = sheet.step("table_power", "[P0]", (tension - mass * speed**2) * speed / 1000, "kW", "inch_table_power")
    width_factor = sheet.step("width_factor", "kw", for_width)
    return sheet.step("rated_power", "[P]", power * width_factor * _mesh_step(sheet, running), "kW")


def _t_step(sheet: Worksheet, running: Running, width: float) -> Term | None:
    figures = table()["t"][running.belt.name]
    for_speed = _within(list(zip(table()["t"]["speeds"], figures["pull"], strict=True)), running.rpm)
    for_width = _within(figures["cord"], width)
    if for_speed is None or for_width is None:
        return None
    per_tooth = sheet.step("pull_per_tooth", "f", for_speed, "N")
    pulling = least(symbol("ze", running.in_mesh), _MOST_TEETH_THAT_PULL)
    by_teeth = sheet.step("pull_of_teeth", "Fz", per_tooth * pulling * symbol("bs", width) / 10, "N")
    by_cords = sheet.step("pull_of_cords", "Fc", for_width, "N")
    return sheet.step("rated_power", "[P]", least(by_teeth, by_cords) * symbol("v", running.speed) / 1000, "kW")


def rated_by(request: ToothedRequest, belt: ToothedBelt) -> Message:
    """Returns the words that say whose belts the rating is for, or that there is none."""
    if request.rated_power:
        return Message("rated_by_the_user")
    return Message("rates_mxl" if belt.name == "MXL" else f"rates_{belt.family}")


def doubts(request: ToothedRequest, running: Running, is_off_table: bool) -> list[Message]:
    """Returns what a belt's table covers, if the drive lies outside it; or why so slow a drive has no HTD belt."""
    if is_off_table and running.in_mesh >= LEAST_MESH:
        return [Message("off_the_makers_table", covers=_what_is_covered(running.belt))]
    slowest = min(figures["watts"][0][0] for figures in table()["htd"].values())
    if request.belt is None and running.rpm < slowest:
        return [Message("too_slow_for_htd", least=slowest)]
    return []


def _what_is_covered(belt: ToothedBelt) -> Message:
    if belt.family == BeltFamily.HTD:
        figures = table()["htd"][belt.name]
        teeth, speeds = figures["teeth"], [row[0] for row in figures["watts"]]
        sizes = Message("htd_table_covers", fewest=teeth[0], most=teeth[-1], slowest=speeds[0], fastest=speeds[-1])
        widths = figures["width_factors"]
    elif belt.family == BeltFamily.T:
        sizes = Message("t_table_covers", fastest=table()["t"]["speeds"][-1])
        widths = table()["t"][belt.name]["cord"]
    else:
        sizes = Message("inch_table_covers", fastest=table()["inch"][belt.name]["speed"])
        widths = table()["inch"]["width_factors"]
    return Message("table_covers", belt=belt.title, sizes=sizes, narrowest=widths[0][0], widest=widths[-1][0])


def most_gt_pull(belt: ToothedBelt, width: float) -> float:
    """Returns a pull in N that is surely too much for a GT belt: its share of a belt one inch wide."""
    return float(table()["gt"][belt.name]) * width / INCH
