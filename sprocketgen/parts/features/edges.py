"""Chamfers, at 45° on the bore's mouths and the hub's edges; and fillets, in the inside corners of the body."""

import math
from collections.abc import Callable

from sprocketgen import reading
from sprocketgen.catalog import data
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Label, Radius
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import Line
from sprocketgen.options.body import BORE, CHAMFER, FILLET, FINISHED, HUB
from sprocketgen.options.record import Option, Values
from sprocketgen.parts.body import LEAST_WALL, SLACK, Body
from sprocketgen.parts.shapes import Corner, Lines, fillet_at
from sprocketgen.reading import notations
from sprocketgen.words import Message

_LEAST = 0.1  # mm; of a chamfer or a fillet, and of the face that they leave
_HUNDREDTH = 0.01 * reading.INCH
_INSIDE_THE_PUNCH = 0.2  # how far a chamfer's cone runs on into a bore that is cut afterwards


def usual_chamfer(body: Body, given: Values) -> float:
    """As typed, or by the bore if it is "auto"; before it is fitted to the room."""
    size = body.bore.size if body.bore else body.hub.diameter / 1.6 if body.hub else 0.0
    return _asked(body, CHAMFER, given, lambda: data.up_to(data.read("tables/mounting")["chamfers"], size))


def usual_fillet(body: Body, given: Values) -> float:
    """As typed, or to suit the rim if it is "auto"; before it is fitted to the room."""
    return _asked(body, FILLET, given, lambda: body.room.usual_fillet)


def _asked(body: Body, option: Option[object], given: Values, usual: Callable[[], float]) -> float:
    if given[option] is None:
        return 0.0
    if _is_auto(option, given):
        return round(usual() / _HUNDREDTH) * _HUNDREDTH if body.bore and body.bore.in_inches else float(usual())
    return reading.length(option.flag, notations.edge_text(str(given[option])), 0.0, 100)


def _is_auto(option: Option[object], given: Values) -> bool:
    return str(given[option]).strip().lower() == "auto"


def add(body: Body, given: Values) -> None:
    """An automatic size shrinks to fit, or is left out. One that was typed is refused if it does not fit."""
    if chamfer := usual_chamfer(body, given):
        if body.bore is None and body.hub is None:
            raise InputError("option_needs", option=CHAMFER.flag, needed=f"{BORE.flag} / {HUB.flag}")
        body.chamfer = _fitted(CHAMFER, given, chamfer, _largest_chamfer(body))
    elif given[CHAMFER] is not None and _is_auto(CHAMFER, given):
        raise InputError("option_needs", option=CHAMFER.flag, needed=f"{BORE.flag} / {HUB.flag}")
    if fillet := usual_fillet(body, given):
        if any(len(side) > 1 for side in body.sides):
            body.fillet = _fitted(FILLET, given, fillet, _largest_fillet(body))
        elif not given[FINISHED]:
            raise InputError("option_needs", option=FILLET.flag, needed=HUB.flag)
    if body.fillet:
        _round(body, is_ours=_is_auto(FILLET, given))
    if body.chamfer:
        _chamfer(body, is_ours=_is_auto(CHAMFER, given))


def _fitted(option: Option[object], given: Values, size: float, most: float) -> float:
    if _is_auto(option, given):
        return size if size <= most + SLACK else max(0.0, reading.round_down(most, 1))
    if size > most + SLACK:
        remedy = Message("largest_size", most=reading.round_down(most)) if most >= _LEAST else Message("leave_it_out")
        raise InputError("edge_too_large", name=option.flag, value=size, remedy=remedy)
    return size if size >= _LEAST else reading.length(option.flag, size, _LEAST)


def _stands_out(body: Body, side: int) -> bool:
    """Whether the hub has an edge on that side to be chamfered."""
    return len(body.sides[side]) > 1 and abs(body.span[side] - side * body.room.width) > 1e-6


def _is_chamfered(body: Body) -> bool:
    """A bush's cone is left sharp: its large end is the size that is measured."""
    return body.bore is not None and body.bore.shape != "bush"


def _largest_chamfer(body: Body) -> float:
    bore, limits = body.bore, [math.inf]
    inner = bore.size / 2 if bore else 0.0
    for side in (0, 1):
        face, has_edge = body.steps(side)[0].inner, _stands_out(body, side)
        if has_edge:
            limits.append(abs(body.sides[side][1].at - body.sides[side][2].at) - _LEAST)
            limits.append(face - LEAST_WALL - (bore.reach if bore else 0.0))
        if _is_chamfered(body):
            limits.append((face - LEAST_WALL - inner) / (1 + has_edge))
    if bore and _is_chamfered(body):
        limits.append((body.span[1] - body.span[0] - LEAST_WALL) / 2 - (inner - _pilot(body)))
    if body.key:
        limits.append(body.key.depth - _LEAST)
    return min(limits) if len(limits) > 1 else 0.0


def _pilot(body: Body) -> float:
    """The radius that is turned."""
    assert body.bore is not None
    return body.bore.contour.distance(0) - _INSIDE_THE_PUNCH * (not body.bore.opening.is_turned)


def _largest_fillet(body: Body) -> float:
    limits = []
    for side, corners in enumerate(body.sides):
        if len(corners) > 1:
            limits.append(abs(corners[1].at - corners[2].at) - _LEAST - body.chamfer * _stands_out(body, side))
        if len(corners) > 3:
            limits += [(abs(corners[2].at - corners[3].at) - _LEAST) / 2, abs(corners[3].at - corners[4].at) - _LEAST]
        elif len(corners) > 1:
            # Beside the teeth, the fillet must clear the chain as the hub does.
            limits.append(min(body.room.largest_hub / 2, body.room.radius - _LEAST) - corners[2].at.imag)
    return min(limits)


def _round(body: Body, is_ours: bool) -> None:
    arcs = []
    for corners in body.sides:
        for index in range(2, min(len(corners), 4)):
            corners[index] = corners[index]._replace(fillet=body.fillet)
            after = corners[index + 1].at if index + 1 < len(corners) else corners[index].at + 1j
            arcs.append(fillet_at(corners[index - 1].at, corners[index], after))
    body.dimensions.append(Dimension("fillet", "R", body.fillet, grade="ours" if is_ours else ""))
    below = [arc.mirrored().placed(-1) for arc in arcs]
    body.section.callouts.append(Radius("fillet", (*reversed(arcs), *below), f"{len(arcs)}× " * (len(arcs) > 1)))


def _chamfer(body: Body, is_ours: bool) -> None:
    size, middles = body.chamfer, []
    has_edge = [_stands_out(body, side) for side in (0, 1)]
    for corners, inward, is_cut in zip(body.sides, (1, -1), has_edge, strict=True):
        if is_cut:
            edge = corners[1].at
            corners[1:2] = [Corner(edge - 1j * size), Corner(edge + inward * size)]
            middles.append(edge + (inward - 1j) * size / 2)
    if body.bore and _is_chamfered(body):
        radius, pilot = body.bore.size / 2, _pilot(body)
        for corners, inward, face in zip(body.sides, (1, -1), body.span, strict=True):
            corners[0] = Corner(complex(face, radius + size))
            body.wall.append(Corner(complex(face + inward * (size + radius - pilot), pilot)))
            if body.key:
                mouth = body.bore.contour.segments[0].start.imag
                edge = face + inward * size
                body.section.lines.append(Lines("OUTLINE", (Line(complex(edge, -radius), complex(edge, mouth)),)))
            middles.append(complex(face + inward * size / 2, radius + size / 2))
        body.bore = body.bore._replace(mouth=radius + size)
    body.dimensions.append(Dimension("chamfer", "×45°", size, grade="ours" if is_ours else ""))
    points = tuple(middle.conjugate() for middle in middles)
    body.section.callouts.append(Label("chamfer", points, f"{len(middles)}× " * (len(middles) > 1), "×45°"))
