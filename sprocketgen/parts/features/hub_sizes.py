"""The hub's dimensions, and their callouts."""

from sprocketgen.figures.callouts import Length
from sprocketgen.figures.dimension import Dimension
from sprocketgen.options.record import Values
from sprocketgen.parts.body import BACK, FLUSH, FRONT, SIDES, Body
from sprocketgen.parts.features import web
from sprocketgen.parts.features.hub_request import HubRequest
from sprocketgen.words import Message


def add(body: Body, given: Values, request: HubRequest) -> None:
    """Adds the hub's diameters, its length, and the one size that places it on the rim."""
    hub = body.hub
    assert hub is not None
    body.dimensions += [
        Dimension("hub_diameter", "", hub.diameter, grade="" if request.diameter else "ours"),
        Dimension("hub_length", "L", hub.length, grade="" if request.length else "ours"),
    ]
    if request.back_diameter:
        body.dimensions.append(Dimension("back_hub_diameter", "", request.back_diameter))
    _add_place(body, request)

    is_hidden = not web.is_wanted(given) and all(body.projection(side) < FLUSH for side in SIDES)
    if is_hidden and hub.length < body.room.width - FLUSH:
        body.labels["hub_diameter"] = Message("recess_diameter")
    elif is_hidden:
        body.off_the_sheet.add("hub_diameter")  # it is flush on both sides, so nothing has that diameter


def _add_place(body: Body, request: HubRequest) -> None:
    """Adds the size from a face of the rim to a face of the hub, unless the two are flush on one side."""
    front = body.projection(FRONT)
    back = body.projection(BACK)
    if front < -FLUSH:
        body.dimensions.append(Dimension("hub_offset", "", -front))
    elif back > FLUSH:
        body.dimensions.append(Dimension("hub_projection", "", back))
        if not request.is_centred:
            body.labels["hub_projection"] = Message("back_hub_projection")
    elif back < -FLUSH and front > FLUSH:
        body.dimensions.append(Dimension("front_projection", "", front, grade="ours"))


def describe(body: Body, given: Values) -> None:
    """Adds the callouts of the hub's sizes. It runs after `edges.add`, whose chamfers move the hub's corners."""
    hub = body.hub
    if hub is None:
        return
    callouts = body.section.callouts
    if len(body.sides[FRONT]) > 1:
        callouts.append(_diameter(body, "hub_diameter", FRONT, hub.diameter))
    elif len(body.sides[BACK]) > 1 and not body.back_hub_diameter:
        callouts.append(_diameter(body, "hub_diameter", BACK, hub.diameter))
    if body.back_hub_diameter:
        callouts.append(_diameter(body, "back_hub_diameter", BACK, body.back_hub_diameter))

    if abs(hub.length - body.room.width) > FLUSH:
        callouts.append(Length("hub_length", _lower_edge(body, BACK), _lower_edge(body, FRONT), -1j))
    places = {"hub_projection": BACK, "hub_offset": FRONT, "front_projection": FRONT}
    for size in body.dimensions:
        if size.key in places:
            side = places[size.key]
            callouts.append(Length(size.key, _lower_edge(body, side), _on_rim_face(body, side), -1j))


def _diameter(body: Body, key: str, side: int, diameter: float) -> Length:
    """Returns the callout of a diameter on one side, from behind the hub's chamfer or at a recess's mouth."""
    outward = 1 if side == FRONT else -1
    z = body.span[side]
    if body.is_recessed(side):
        z = body.room.faces[side]
    elif abs(body.projection(side)) > FLUSH:
        z -= outward * body.chamfer
    radius = 0.5j * diameter
    return Length(key, z - radius, z + radius, outward, "Ø")


def _lower_edge(body: Body, side: int) -> complex:
    """Returns where the hub's face ends on one side, in the section's lower half. A flush side has no corner there."""
    corners = body.sides[side]
    if len(corners) > 1:
        return corners[1].at.conjugate()
    assert body.hub is not None
    # The hub at the other side may be larger than all of this face.
    highest = min(body.room.radius, body.hub.diameter / 2) if body.room.is_boss_usual else body.hub.diameter / 2
    return complex(corners[0].at.real, -highest)


def _on_rim_face(body: Body, side: int) -> complex:
    """Returns the innermost point of the rim's face on one side, in the section's lower half."""
    last = body.sides[side][-1]
    return last.at.conjugate() - 1j * last.fillet
