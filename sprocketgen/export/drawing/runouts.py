"""The tolerance frames for runout and flatness, which stand to the left of a wheel's section."""

from collections.abc import Iterator
from itertools import chain, product

from sprocketgen.export.drawing import symbols
from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.marks import Mark, arrow, line
from sprocketgen.export.drawing.sketch import Candidate
from sprocketgen.export.drawing.symbols import Characteristic
from sprocketgen.export.drawing.view import View, radius_of
from sprocketgen.parts.wheel import Wheel

_SIDE_SHARES = (0.5, 0.8, 0.2, 0.95, 0.05)  # of the rim's flat side, where an arrow may point; the best first
_BELOW_THE_AXIS = 30  # the cost of a radial runout's frame there
_UNDER_THE_RIM = 160  # the cost of one that points at the rim itself, which is more than that of any other place


def mark_runouts(view: View, wheel: Wheel) -> None:
    """Marks the radial runout on the circle that the wheel names, and the axial one on the rim's flat side."""
    radius = radius_of(wheel, wheel.runout_key)
    view.place(chain(_radial_frames(view, radius), _frames_under_the_rim(view, wheel, radius)))
    view.place(_axial_frames(view, *_flat_side(wheel, radius)))
    view.shown |= {"radial_runout", "axial_runout"}


def _radial_frames(view: View, radius: float) -> Iterator[Candidate]:
    """Yields the places for a frame whose arrow points at an extension line of the radius."""
    places = product(range(7, 120, 4), (9, 16), (1j, -1j))
    for reach, rise, outward in sorted(places, key=lambda place: _radial_cost(*place)):
        foot = outward * radius * view.scale
        tip = foot - reach
        marks = [line(Layer.SYMBOLS, foot, tip - 1.5), *_radial_frame(view, tip, outward, rise)]
        yield Candidate(_radial_cost(reach, rise, outward), marks)


def _frames_under_the_rim(view: View, wheel: Wheel, radius: float) -> Iterator[Candidate]:
    """Yields places whose arrow points at the teeth themselves. A tiny wheel has no room for an extension line."""
    if wheel.toothing is None:
        return
    for rise, share in product(range(12, 70, 4), (0.5, 0.2, 0.8)):
        z = wheel.toothing.start + share * wheel.toothing.rim.row_width
        yield Candidate(_UNDER_THE_RIM + rise, _radial_frame(view, complex(z, -radius) * view.scale, -1j, rise))


def _radial_frame(view: View, tip: complex, outward: complex, rise: float) -> list[Mark]:
    """Returns the frame of the radial runout, on a leader that stands `rise` sheet mm out from its arrow's tip."""
    elbow = tip + outward * rise
    frame_end = elbow - 3
    return [
        line(Layer.SYMBOLS, tip, elbow, frame_end),
        arrow(tip, -outward, Layer.SYMBOLS),
        *symbols.frame(frame_end, Characteristic.RUNOUT, view.figure("radial_runout"), view.style.datums),
    ]


def _radial_cost(reach: float, rise: float, outward: complex) -> float:
    """Returns the cost of a place. The lower half serves only where something is in the way above, such as a datum."""
    half_cost = 0 if outward.imag > 0 else _BELOW_THE_AXIS
    return reach + rise / 4 + half_cost


def _flat_side(wheel: Wheel, largest_radius: float) -> tuple[float, float]:
    """Returns the inner and the outer radius, in mm, between which an arrow may point at the rim's first side."""
    outer = min(largest_radius, wheel.rim_path[0].start.imag)
    first_side, _ = wheel.sides(0.0)
    inner = first_side[-1].imag
    if wheel.web is None:
        inner += wheel.body.fillet
    return max(inner, 0.6 * outer), outer


def _axial_frames(view: View, inner: float, outer: float) -> Iterator[Candidate]:
    """Yields the places for a frame whose arrow points at the rim's side, above the axis or below it."""
    for reach in range(8, 120, 4):
        for rank, share in enumerate(_SIDE_SHARES):
            radius = inner + share * (outer - inner)
            for upward in (1j, -1j):
                tip = upward * view.scale * radius
                frame_end = tip - reach
                leader: list[Mark] = [line(Layer.SYMBOLS, tip, frame_end), arrow(tip, 1, Layer.SYMBOLS)]
                yield Candidate(reach + rank / 2, [*leader, *_axial_frame(view, frame_end)])


def _axial_frame(view: View, right_middle: complex) -> list[Mark]:
    """Returns the frame for the rim's side. A plate is bolted by that side, so there it is datum A and is held flat."""
    tolerance = view.figure("axial_runout")
    datums = view.style.datums
    is_plate = len(datums) > 1
    if not is_plate:
        return symbols.frame(right_middle, Characteristic.RUNOUT, tolerance, datums)
    frame = symbols.frame(right_middle, Characteristic.FLATNESS, tolerance, datums="")
    left_middle = right_middle - symbols.frame_width(tolerance, datums="")
    return frame + symbols.datum(left_middle, -1, datums[0])
