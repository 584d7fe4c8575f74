"""The bore as a cutting file holds it. A fit such as N7 or P9 excludes its own nominal size, so that is not cut."""

from sprocketgen.figures.dimension import Dimension
from sprocketgen.options.record import Values
from sprocketgen.parts.body import Body, Bore
from sprocketgen.parts.features import keyway, shaped_bores
from sprocketgen.parts.shapes import Opening, turned_opening
from sprocketgen.reading.notations import BoreShape


def add(body: Body, given: Values) -> None:
    """Gives the bore an opening whose sizes are at the nearest limit, where the nominal ones lie outside theirs."""
    bore = body.bore
    sizes = {size.key: size for size in body.dimensions}
    fitted = [sizes[key] for key in ("bore", "keyway_width") if key in sizes]
    if bore is None or all(_within_limits(size) == size.value for size in fitted):
        return
    has_shoulder = bore.opening.is_turned and bore.opening.narrowest < bore.size
    if not has_shoulder:
        body.bore = bore._replace(as_cut=_opening(body, bore, sizes))


def _within_limits(size: Dimension) -> float:
    """Returns the nominal size in mm if its limits allow it, and otherwise the nearer limit."""
    least = size.value + (size.lower or 0.0)
    most = size.value + (size.upper or 0.0)
    return min(max(size.value, least), most)


def _opening(body: Body, bore: Bore, sizes: dict[str, Dimension]) -> Opening:
    size = _within_limits(sizes["bore"])
    if body.key:
        depth = sizes["keyway_height"].value - size
        key = body.key._replace(width=_within_limits(sizes["keyway_width"]), depth=depth)
        return keyway.keyed(bore._replace(size=size), key).opening
    if bore.opening.is_turned:
        return turned_opening(size)
    others = [sizes[key].value for key in ("bore_flat", "spline_diameter", "spline_width") if key in sizes]
    count = [sizes["splines"].value] if bore.shape == BoreShape.SPLINE else []
    return shaped_bores.bore_for(bore.shape, [*count, size, *others]).opening
