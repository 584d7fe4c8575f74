"""Any wheel cut along the Y axis and seen from the left, so that +Z is to the right."""

import math
from collections.abc import Iterator

from sprocketgen.export.drawing import symbols
from sprocketgen.export.drawing.annotation import annotate
from sprocketgen.export.drawing.front_view import SECTION
from sprocketgen.export.drawing.half_section import Half, draw_half, heights_on_plane
from sprocketgen.export.drawing.layers import Layer
from sprocketgen.export.drawing.marks import Mark, arrow, line
from sprocketgen.export.drawing.sketch import Candidate
from sprocketgen.export.drawing.symbols import BORE_FINISH
from sprocketgen.export.drawing.view import Style, View, box_of
from sprocketgen.figures.callouts import Callout, Detail, Length
from sprocketgen.geometry import Arc, Line, circle, crossings
from sprocketgen.parts.wheel import Wheel
from sprocketgen.words import with_mark


def section(wheel: Wheel, scale: float, style: Style, details: dict[str, Detail]) -> View:
    """Teeth are shown whole and are not hatched. Sizes choose their places before symbols, unless that leaves none."""
    view = _section(wheel, scale, style, details, symbols_first=False)
    return view if view.is_clean else _section(wheel, scale, style, details, symbols_first=True)


def _section(wheel: Wheel, scale: float, style: Style, details: dict[str, Detail], symbols_first: bool) -> View:
    view, body, (start, end) = View(scale, wheel.dimensions, style), wheel.body, wheel.span
    bottom, top = heights_on_plane(body.bore.contour) if body.bore and not body.bore.opening.is_turned else (0.0, 0.0)
    draw_half(view, wheel, Half.UPPER, top)
    draw_half(view, wheel, Half.LOWER, -bottom)
    view.draw(Layer.OUTLINE, _seen_in_the_bore(wheel, bottom, top))
    view.draw(Layer.CENTRE, [Line(start - 3 / scale, end + 3 / scale)])
    pitch = _radius(wheel, "pitch_diameter")
    view.draw(
        Layer.CENTRE, [Line(complex(-2 / scale, y), complex(wheel.rim_width + 2 / scale, y)) for y in (pitch, -pitch)]
    )
    for corners in wheel.sides(0.0) if body.web else ():
        # Behind the cut, the rim's face is seen across the recess.
        face = Line(complex(corners[-1].real, corners[-3].imag), corners[-1])
        view.draw(Layer.OUTLINE, [face, face.mirrored().placed(-1)])
    _draw_cross_holes(view, wheel, top)
    view.draw_lines(body.section.lines)
    extents = {letter: box_of(detail.edges) for letter, detail in details.items() if detail.in_section}
    rings = {letter: view.ring_detail(box.centre.conjugate(), abs(box.half)) for letter, box in extents.items()}
    callouts = [callout for callout in _callouts(wheel) if callout.key not in wheel.off_the_sheet]
    early = [one for one in callouts if one.key == "bore" or not symbols_first]
    annotate(view, early)
    if body.bore and body.bore.opening.is_turned:
        view.place(_bore_finishes(complex(start, -body.bore.contour.reach) * scale, style.lang))
    if "radial_runout" not in wheel.off_the_sheet:
        _mark_runouts(view, wheel)
    annotate(view, [one for one in callouts if one not in early])
    for letter, ring in rings.items():
        view.letter_detail(ring, letter)
    view.add_caption(f"{SECTION}-{SECTION}")
    return view


def _radius(wheel: Wheel, key: str) -> float:
    return wheel.dimensions[key].value / 2


def _seen_in_the_bore(wheel: Wheel, bottom: float, top: float) -> Iterator[Line]:
    """Behind the cut: the edges of its mouths and steps, and the corners of a bore that is not round."""
    bore, (start, end) = wheel.body.bore, wheel.span
    if bore is None:
        return
    mouths = [side[0].at for side in wheel.body.sides]
    for corner in [*mouths, *(corner.at for corner in wheel.body.wall if bore.opening.is_turned)]:
        yield Line(complex(corner.real, min(bottom, -corner.imag)), complex(corner.real, max(top, corner.imag)))
    for corner in (segment.start for segment in bore.contour.segments if not bore.opening.is_turned):
        if corner.real > 1e-6 and bottom + 1e-6 < corner.imag < top - 1e-6:
            sight = Line(1j * corner.imag, corner - 1e-4)
            if not any(crossings(sight, segment) for segment in bore.contour.segments):
                inset = max(0.0, mouths[0].imag - abs(corner))
                yield Line(complex(start + inset, corner.imag), complex(end - inset, corner.imag))


def _draw_cross_holes(view: View, wheel: Wheel, top: float) -> None:
    """One on +Y is cut along its length; one on +X is seen end on, across the bore."""
    beyond, inner = 2 / view.scale, top or wheel.sides(0.0)[1][0].imag - wheel.body.chamfer
    for hole in wheel.body.cross_holes:
        if abs(hole.way.real) < 1e-9:
            crests = (hole.z - hole.thread / 2, hole.z + hole.thread / 2)
            view.draw(Layer.THIN, [Line(complex(z, inner), complex(z, hole.hub_radius)) for z in crests])
            view.draw(Layer.CENTRE, [Line(complex(hole.z, inner - beyond), complex(hole.z, hole.hub_radius + beyond))])
        else:
            view.draw(Layer.OUTLINE, [circle(hole.z, hole.diameter / 2)])
            view.draw(Layer.THIN, [Arc(hole.z, hole.thread / 2, -0.1, 0.8 * math.tau)])
            view.draw(Layer.CENTRE, [Line(-1j, 1j).placed(hole.thread / 2 + beyond, hole.z)])


def _callouts(wheel: Wheel) -> list[Callout]:
    sizes, width, end = wheel.dimensions, wheel.rim_width, wheel.span[1]

    def diameter(key: str, x: float) -> list[Length]:
        radius = _radius(wheel, key) if key in sizes else 0.0
        return [Length(key, complex(x, -radius), complex(x, radius), 1, "Ø")] if radius else []

    tip = _radius(wheel, "tip_diameter")
    tip_corner = max(s.end.real for s in wheel.rim_path if abs(s.end.imag - tip) < 1e-6)
    callouts: list[Callout] = [
        *wheel.body.section.callouts,
        *(diameter("pitch_diameter", width) if _radius(wheel, "pitch_diameter") != tip else []),
        *diameter("tip_diameter", tip_corner),
    ]
    if "root_radius" in sizes:
        callouts.append(Length("root_radius", end, complex(width, sizes["root_radius"].value), 1, "H = "))
    elif wheel.profile:
        callouts += diameter("root_diameter", width)
    if wheel.profile and wheel.profile.rim.rows > 1:
        callouts += diameter("spacer_diameter", width - wheel.profile.rim.row_width)
    if not wheel.profile:
        callouts.append(Length("overall_width", 1j * tip, complex(width, tip), 1j))
    return callouts


def _bore_finishes(corner: complex, lang: str) -> Iterator[Candidate]:
    """Standing on the bore's lower extension line."""
    for reach in range(12, 120, 3):
        left = corner - reach - symbols.finish_width(BORE_FINISH)
        yield Candidate(reach, [line(Layer.SYMBOLS, corner, left), *symbols.finish(left, with_mark(BORE_FINISH, lang))])


def _mark_runouts(view: View, wheel: Wheel) -> None:
    """Radial on the root circle (a pulley's outside), axial on the rim's flat side.

    A plate is bolted by that side, so there the side is datum A, and is held flat instead.
    """
    radial, datums = _radius(wheel, "root_diameter" if wheel.profile else "tip_diameter"), view.style.datums
    flat_end = min(radial, wheel.rim_path[0].start.imag)
    flat_start = max(wheel.sides(0.0)[0][-1].imag + wheel.body.fillet * (wheel.web is None), 0.6 * flat_end)

    def above() -> Iterator[Candidate]:
        for reach in range(7, 120, 4):
            for rise in (9, 16):
                foot = 1j * radial * view.scale
                tip, elbow = foot - reach, foot - reach + 1j * rise
                leader: list[Mark] = [
                    line(Layer.SYMBOLS, foot, tip - 1.5),
                    line(Layer.SYMBOLS, tip, elbow, elbow - 3),
                    arrow(tip, -1j, Layer.SYMBOLS),
                ]
                yield Candidate(
                    reach + rise / 4,
                    [
                        *leader,
                        *symbols.frame(elbow - 3, symbols.Characteristic.RUNOUT, view.figure("radial_runout"), datums),
                    ],
                )

    def on_the_side() -> Iterator[tuple[float, complex]]:
        for rank, share in enumerate((0.5, 0.8, 0.2, 0.95, 0.05)):
            yield from (
                (rank / 2, side * view.scale * (flat_start + share * (flat_end - flat_start))) for side in (1j, -1j)
            )

    def beside() -> Iterator[Candidate]:
        kind, from_datums = (
            (symbols.Characteristic.FLATNESS, "") if len(datums) > 1 else (symbols.Characteristic.RUNOUT, datums)
        )
        for reach in range(8, 120, 4):
            for cost, tip in on_the_side():
                frame = symbols.frame(tip - reach, kind, view.figure("axial_runout"), from_datums)
                if len(datums) > 1:
                    frame += symbols.datum(
                        tip - reach - symbols.frame_width(view.figure("axial_runout"), ""), -1, datums[0]
                    )
                yield Candidate(
                    reach + cost, [line(Layer.SYMBOLS, tip, tip - reach), arrow(tip, 1, Layer.SYMBOLS), *frame]
                )

    view.place(above())
    view.place(beside())
    view.shown |= {"radial_runout", "axial_runout"}
