"""Pictures with sizes on them: a wheel beside its section, and a worn wheel with what to measure on it."""

import html
import math
from functools import cache

import sprocketgen
from sprocketgen.geometry import Arc, Line, direction
from sprocketgen.page import pictures
from sprocketgen.parts.wheel import Wheel
from sprocketgen.reading.notations import BoreShape
from sprocketgen.words import say, with_mark

_LETTER_TO_WIDTH = 1 / 38  # of the whole picture
_STEP = 1.9  # from one dimension line to the next, in letter heights
_ACROSS_FLATS = (BoreShape.HEX, BoreShape.SQUARE)
_WORN_EXAMPLE = ("10B", 14)


class _Sizes:
    """Collects dimension lines and their figures. Lengths are mm, and the letters are `letter` high."""

    def __init__(self, letter: float) -> None:
        self.letter = letter
        self.elements: list[str] = []

    def between(self, start: complex, end: complex, offset: complex, text: str) -> None:
        """Adds a dimension of two points, whose line stands `offset` away from them."""
        first, last = start + offset, end + offset
        overshoot = 0.3 * self.letter * offset / abs(offset)
        lines = [[Line(first, last)], [Line(start, first + overshoot)], [Line(end, last + overshoot)]]
        along = (last - first) / abs(last - first)
        slash = 0.28 * self.letter * along * direction(math.pi / 4)
        self.elements.append(pictures.path(lines, "size"))
        self.elements.append(pictures.path([[Line(tip - slash, tip + slash)] for tip in (first, last)], "size slash"))
        middle = (first + last) / 2
        if along.real:
            self.label(middle + 1j * self.letter * (0.4 if offset.imag > 0 else -1.15), text)
        else:
            self.label(middle + 1.1 * self.letter, text, is_turned=True)

    def label(self, place: complex, text: str, is_turned: bool = False) -> None:
        """Adds text whose baseline has its middle at a place."""
        turn = " rotate(-90)" if is_turned else ""
        transform = f"translate({place.real:.2f} {-place.imag:.2f}){turn}"
        self.elements.append(f'<text transform="{transform}">{html.escape(text)}</text>')

    def group(self, css_class: str = "sizes") -> str:
        """Returns all of them as one element."""
        return f'<g class="{css_class}" font-size="{self.letter:.2f}">{"".join(self.elements)}</g>'


def wheel_with_sizes(wheel: Wheel, lang: str, units: str) -> str:
    """Returns a wheel's front view and its section, with the sizes that say whether it will fit."""

    def figure(key: str) -> str:
        return with_mark(wheel.dimensions[key].nominal(units), lang)

    elements, reach = pictures.front_view(wheel)
    start, end = wheel.body.extent
    sizes = _Sizes(_LETTER_TO_WIDTH * (2.9 * reach + end - start))
    step = _STEP * sizes.letter
    shift = reach + 1.3 * step - start
    elements += pictures.section_of(wheel, shift)
    elements.append(pictures.path([[Line(shift + start - step / 2, shift + end + step / 2)]], "centre"))

    place = shift + end
    for key, prefix, at in _diameters(wheel):
        place += step
        radius = 0.5j * wheel.dimensions[key].value
        sizes.between(shift + at - radius, shift + at + radius, place - shift - at, prefix + figure(key))
    tip = wheel.reach
    width = wheel.dimensions["overall_width"]._replace(value=wheel.rim_width)
    top = shift + 1j * tip
    sizes.between(top, top + wheel.rim_width, 0.6j * step, with_mark(width.nominal(units), lang))
    if wheel.body.hub and "hub_length" in wheel.dimensions:
        hub_start, hub_end = (shift + z - 0.5j * wheel.body.hub.diameter for z in wheel.span)
        below = 1j * (wheel.body.hub.diameter / 2 - tip - 0.6 * step)
        sizes.between(hub_start, hub_end, below, figure("hub_length"))

    hole_circles = [size.value for key, size in wheel.dimensions.items() if key.startswith("hole_circle")]
    elements += [pictures.circles([0j], diameter / 2, "centre") for diameter in hole_circles]
    if hole_circles:
        sizes.label(-1j * (reach + 0.9 * step), _holes_in_words(wheel, lang, units))
    margin = 1.1j * step
    return pictures.framed([*elements, sizes.group()], -reach * (1 + 1j) - margin, place + step + 1j * reach + margin)


def _diameters(wheel: Wheel) -> list[tuple[str, str, float]]:
    """Returns the key, the sign and the z of each diameter to show, the smallest first."""
    bore, end = wheel.body.bore, wheel.span[1]
    shown = []
    if bore and "bore" in wheel.dimensions:
        shown.append(("bore", "" if bore.shape in _ACROSS_FLATS else "Ø", end))
    if wheel.body.hub and "hub_diameter" in wheel.dimensions:
        shown.append(("hub_diameter", "Ø", end))
    shown += [(key, "Ø", wheel.rim_width) for key in ("pitch_diameter", wheel.tip_key) if key in wheel.dimensions]
    return sorted(shown, key=lambda diameter: wheel.dimensions[diameter[0]].value)


def _holes_in_words(wheel: Wheel, lang: str, units: str) -> str:
    """Returns the holes on the first circle, as `4 holes Ø10.5 on Ø90`."""
    hole, circle = (wheel.dimensions[f"{key}_1"] for key in ("hole_diameter", "hole_circle"))
    thread = wheel.dimensions.get("hole_thread_1")
    size = thread.name if thread else f"Ø{hole.nominal(units)}"
    drilled = [opening.contour.segments[0] for opening in wheel.body.holes if len(opening.contour.segments) == 1]
    count = sum(isinstance(edge, Arc) and math.isclose(2 * abs(edge.centre), circle.value) for edge in drilled)
    return with_mark(say("page_holes_on", lang, count=count, hole=size, circle=circle.nominal(units)), lang)


@cache
def what_to_measure() -> str:
    """Returns a sprocket with the letters of the three caliper readings: A the tips, B the roots and C the width."""
    wheel = sprocketgen.sprocket(*_WORN_EXAMPLE, bore=20, hub="36x22")
    tip = wheel.outline.reach
    root = wheel.dimensions["root_diameter"].value / 2
    sizes = _Sizes(0.2 * tip)
    shift = 1.55 * tip
    # With these teeth a gap stands at the top and at the bottom, and a tooth at either side.
    sizes.between(-tip, tip, -1.2j * tip, "A")
    sizes.between(-1j * root, 1j * root, -1.3 * tip, "")
    sizes.label(-1.45 * tip - 0.07j * tip, "B")
    below_relief = shift + 0.9j * root
    sizes.between(below_relief, below_relief + wheel.rim_width, 1j * (1.12 * tip - 0.9 * root), "C")
    elements = [*pictures.face_of(wheel), *pictures.section_of(wheel, shift), sizes.group("sizes readings")]
    return pictures.framed(elements, complex(-1.55 * tip, -1.45 * tip), complex(shift + 24, 1.4 * tip))
