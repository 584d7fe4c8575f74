"""Checks a layout's idlers: the bearing that each needs for the load on its shaft."""

from collections.abc import Sequence

from sprocketgen.catalog import bearings
from sprocketgen.catalog.bearings import Bearing
from sprocketgen.design.layout.job import Job
from sprocketgen.design.layout.loads import Shaft
from sprocketgen.design.worksheet import Worksheet
from sprocketgen.errors import InputError
from sprocketgen.figures.formula import TEN, greatest, number, symbol
from sprocketgen.parts.features.bore import typed_bore
from sprocketgen.reading.notations import BoreShape
from sprocketgen.words import Message

_LIFE = 15_000  # hours, as the chain's own rating has
_LEAST_RATING = 2.5  # times the load, which keeps a slow bearing within its static rating; ours
_LARGEST_SEAT = 0.7  # of the pitch diameter; ours
_USUAL_SERIES = ("62", "63")
_SMALLEST_USUAL_BORE = 17  # mm, as stock idlers have


def idlers_step(sheet: Worksheet, job: Job, shafts: Sequence[Shaft]) -> list[Message]:
    """Checks each idler's bearing, or chooses one if none is named. Returns the lines of the order for them."""
    sheet.chapter = "chapter_idlers"
    orders = []
    for index, shaft in enumerate(shafts):
        if index not in job.threader.loaded:
            bearing = _bearing_step(sheet, job, index + 1, shaft)
            if bearing:
                orders.append(Message("order_bearing", bearing=bearing.number, wheel=index + 1))
    return orders


def _bearing_step(sheet: Worksheet, job: Job, wheel: int, shaft: Shaft) -> Bearing | None:
    """Checks one idler's bearing, and returns it if it holds. Only the check of a named one decides."""
    load = sheet.step(f"idler_load{wheel}", f"Fr{wheel}", (shaft["shaft_load"] or 0.0) / 1000, "kN")
    revolutions = 60 * sheet.known(f"n{wheel}") * symbol("Lh", _LIFE) / TEN**6
    factor = greatest(revolutions ** (number(1) / 3), _LEAST_RATING)
    needed = sheet.step(f"bearing_rating_needed{wheel}", f"Cd{wheel}", load * factor, "kN")

    named = _named_bearing(job, wheel)
    bearing = named or _bearing_for(job, wheel, float(needed))
    if named is None and (bearing is None or bearing.rating < needed):
        sheet.warnings.append(Message("no_bearing_fits", wheel=wheel, load=round(load, 1), rating=round(needed, 1)))
    if bearing is None:
        return None
    sheet.results[f"bearing{wheel}"] = bearing.number
    note = Message("rating_of_bearing", bearing=bearing.number)
    rating = sheet.step(f"bearing_rating{wheel}", f"C{wheel}", bearing.rating, "kN", note)
    check = sheet.check(f"idler_bearing{wheel}", needed, "≤", rating, "kN", advisory=named is None)
    return bearing if check.passed else None


def _typed_seat(job: Job, wheel: int) -> tuple[str, float] | None:
    """Returns the shape and the first size of an idler's bore. A bore that cannot be read is refused later."""
    typed = job.layout.wheels[wheel - 1].fitting.get("bore")
    try:
        bore = None if typed is None else typed_bore(typed)
    except InputError:
        return None
    return (bore.shape, bore.sizes[0]) if bore else None


def _named_bearing(job: Job, wheel: int) -> Bearing | None:
    seat = _typed_seat(job, wheel)
    if seat and seat[0] == BoreShape.BEARING:
        return bearings.by_number()[f"{seat[1]:g}"]
    return None


def _bearing_for(job: Job, wheel: int, needed: float) -> Bearing | None:
    """Returns the smallest bearing of so many kN that fits in the wheel; or else the strongest that fits."""
    fitting = bearings_that_fit(job, wheel)
    strong = [bearing for bearing in fitting if bearing.rating >= needed]
    usual = [bearing for bearing in strong if bearing.bore >= _SMALLEST_USUAL_BORE]
    if strong:
        return (usual or strong)[0]
    return max(fitting, key=lambda bearing: bearing.rating, default=None)


def bearings_that_fit(job: Job, wheel: int) -> list[Bearing]:
    """Returns the usual bearings that fill an idler's plain bore, or else that it has room for, smallest first."""
    listed = sorted(bearings.by_number().values(), key=lambda bearing: (bearing.outside, bearing.rating))
    usual = [bearing for bearing in listed if bearing.number.startswith(_USUAL_SERIES) and len(bearing.number) == 4]
    seat = _typed_seat(job, wheel)
    for_its_seat = [bearing for bearing in usual if seat == (BoreShape.ROUND, bearing.outside)]
    largest = _LARGEST_SEAT * 2 * job.placing.route.stations[wheel - 1].radius
    return for_its_seat or [bearing for bearing in usual if bearing.outside <= largest]
