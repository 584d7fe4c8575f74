"""The picture of a form that has no answer: a wheel whose body is still being typed, or a layout that is wrong."""

from sprocketgen.design.route import Station, route_round
from sprocketgen.errors import InputError
from sprocketgen.geometry import Line
from sprocketgen.options import body
from sprocketgen.page import arranging, pictures, sized_pictures
from sprocketgen.page.arranging import Sketched
from sprocketgen.page.panels.panel import Panel
from sprocketgen.page.replies import Drawn

_BODY_KEYS = {"split", *(option.key for group in (body.BODY, body.TOOTHED) for option in group.options)}
_LEAST_SKETCH = 4  # wheel radii from the middle, so that a lone driver does not fill the picture


def drawn(panel: Panel) -> Drawn:
    """Returns whatever can be drawn of a form, which may be nothing."""
    form = panel.submission.form
    if form == "layout":
        return _layout_sketch(arranging.sketched_wheels(panel))
    if form == "identify":
        return Drawn(picture=sized_pictures.what_to_measure())
    return Drawn()


def wheel_so_far(panel: Panel) -> Drawn:
    """Returns a wheel with as much of its body as is complete. Raises InputError if even its rim is refused."""
    submission = panel.submission._replace(values=panel.values)
    try:
        wheel = submission.wheel()
    except InputError:
        rim_values = {key: text for key, text in panel.values.items() if key not in _BODY_KEYS}
        wheel = submission._replace(values=rim_values).wheel()
    return Drawn(picture=sized_pictures.wheel_with_sizes(wheel, submission.lang, submission.units))


def has_its_rim(panel: Panel) -> bool:
    """Returns whether the form is a wheel's, and all that it lacks belongs to the body."""
    is_a_wheel = panel.submission.form in ("sprocket", "pulley")
    return is_a_wheel and all(missing["key"].partition(".")[0] in _BODY_KEYS for missing in panel.missing)


def _layout_sketch(wheels: list[Sketched]) -> Drawn:
    """Returns the wheels as circles that can be dragged, with the chain as it would have to run."""
    if not wheels:
        return Drawn()
    low, high = _bounds(wheels)
    elements = [pictures.path([[wheel.travel]], "travel") for wheel in wheels if wheel.travel]
    for wheel in wheels:
        disc = pictures.circles([0j], wheel.radius, "metal" if wheel.has_teeth else "metal unknown")
        station = Station(wheel.centre, wheel.radius, 1)
        elements.append(pictures.numbered_wheel(wheel.number, station, [disc], abs(high - low)))
    elements.append(_tentative_chain(wheels))
    handles_by_number = {wheel.number: wheel.handles for wheel in wheels}
    handles = [handles_by_number.get(number, {}) for number in range(1, wheels[-1].number + 1)]
    return Drawn(picture=pictures.framed(elements, low, high), handles=handles)


def _bounds(wheels: list[Sketched]) -> tuple[complex, complex]:
    points = []
    for wheel in wheels:
        reach = (1 + 1j) * wheel.radius * (_LEAST_SKETCH if len(wheels) == 1 else 1.1)
        points += [wheel.centre - reach, wheel.centre + reach]
        if wheel.travel:
            points += [wheel.travel.start, wheel.travel.end]
    return pictures.box_round(points)


def _tentative_chain(wheels: list[Sketched]) -> str:
    """Returns the shorter of the two paths round the wheels in their order, or else lines between their centres."""
    if len(wheels) < 2:
        return ""
    routes = []
    for loop in (1, -1):
        stations = [Station(wheel.centre, wheel.radius, loop if wheel.is_inside else -loop) for wheel in wheels]
        route = route_round(stations)
        if route:
            routes.append(route.contour.segments)
    if routes:
        return pictures.path([min(routes, key=lambda route: sum(piece.length for piece in route))], "tentative")
    pairs = zip(wheels, [*wheels[1:], wheels[0]], strict=True)
    return pictures.path([[Line(one.centre, other.centre)] for one, other in pairs], "tentative")
