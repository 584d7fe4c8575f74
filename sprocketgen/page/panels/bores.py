"""The controls of a bore: its kind, and the sizes that this kind has."""

from collections.abc import Sequence
from typing import Any

from sprocketgen.catalog import bearings, bushes, fits
from sprocketgen.options import body
from sprocketgen.options.record import Option
from sprocketgen.page.panels.panel import Panel
from sprocketgen.page.panels.parts import Parts, empty_choice, plain_choices, stand_alone, worded_choices
from sprocketgen.page.replies import Choice
from sprocketgen.reading import notations
from sprocketgen.reading.notations import BoreShape, BoreText

SHAPES_WITHOUT_A_BUSH = tuple(shape for shape in BoreShape if shape != BoreShape.BUSH)
_AUTO = "auto"
_FEWEST_SPLINES, _MOST_SPLINES = 2, 60
# The parts that hold each shape's sizes, in the order in which they are written.
_SIZE_PARTS = {
    BoreShape.ROUND: ("size",),
    BoreShape.HEX: ("across",),
    BoreShape.SQUARE: ("across",),
    BoreShape.D: ("size", "flat"),
    BoreShape.DOUBLE_D: ("size", "across"),
    BoreShape.SPLINE: ("minor", "major", "width"),
    BoreShape.BUSH: ("shaft",),
    BoreShape.BEARING: (),
}
_OPTIONAL_PARTS = ("flat", "width", "shaft")  # a standard gives the first two
_NUMBER_PARTS = {BoreShape.SPLINE: "splines", BoreShape.BUSH: "bush", BoreShape.BEARING: "bearing"}


def ask(
    panel: Panel, option: Option[Any], shapes: Sequence[BoreShape] = tuple(BoreShape), if_empty: str = "pilot"
) -> BoreShape | None:
    """Shows a bore's controls, and returns its shape. That is None for a bore that is kept as typed.

    `if_empty` names the words for a round bore with no size. Without them, the size is required.
    """
    if not panel.take_up(option):
        return None
    parts = Parts(panel, option)
    shape = shapes[0]
    if len(shapes) > 1:
        shape = BoreShape(parts.choose("shape", worded_choices(panel, "shape", shapes), shapes[0]))
    if shape == BoreShape.ROUND:
        panel.give(option, _round(panel, parts, if_empty))
    elif shape == BoreShape.BUSH:
        panel.give(option, _bush(panel, parts))
    elif shape == BoreShape.BEARING:
        panel.give(option, _bearing(panel, parts))
    else:
        panel.give(option, _shaped(panel, parts, shape))
    return shape


def is_a_bearing(panel: Panel) -> bool:
    """Returns whether the wheel that is being asked for is an idler on a bearing."""
    return panel.value(body.BORE).startswith(BoreShape.BEARING)


def _round(panel: Panel, parts: Parts, if_empty: str) -> str:
    key, label = parts.key("size"), parts.label("size")
    placeholder = panel.say(f"empty_{if_empty}") if if_empty else ""
    text = panel.show("length", key, label, is_required=not if_empty, placeholder=placeholder)
    if not text:
        return ""
    # People write the fit straight after the size, as a drawing does.
    typed = notations.bore_text(text)
    is_one_size = typed.shape == BoreShape.ROUND and len(typed.sizes) == 1
    size = panel.size_text(key, label, typed.sizes[0] if is_one_size else text)
    fit = typed.fit or _fit(panel, parts)
    return _written(panel, BoreShape.ROUND, [size], fit) if size else ""


def _fit(panel: Panel, parts: Parts) -> str:
    return parts.choose("fit", [empty_choice(panel), *plain_choices(fits.hole_fits())])


def _written(panel: Panel, shape: BoreShape, sizes: Sequence[str], fit: str = "", number: str = "") -> str:
    return panel.joined(lambda *figures: BoreText(shape, list(figures), fit, number), *sizes)


def _shaped(panel: Panel, parts: Parts, shape: BoreShape) -> str:
    number = ""
    is_complete = True
    if shape == BoreShape.SPLINE:
        number = parts.count("splines", _FEWEST_SPLINES, _MOST_SPLINES, is_required=True)
        is_complete = bool(number)
    sizes = []
    for part in _SIZE_PARTS[shape]:
        is_required = part not in _OPTIONAL_PARTS
        size = parts.size(
            part, is_required=is_required, placeholder="" if is_required else panel.say("empty_automatic")
        )
        if size:
            sizes.append(size)
        elif is_required:
            is_complete = False
    fit = _fit(panel, parts)
    return _written(panel, shape, sizes, fit, number) if is_complete else ""


def _bush(panel: Panel, parts: Parts) -> str:
    number = parts.choose("bush", [empty_choice(panel), *plain_choices(bushes.numbers())])
    shaft = parts.size("shaft", placeholder=panel.say("empty_optional"))
    return _written(panel, BoreShape.BUSH, [shaft] if shaft else [], number=number or _AUTO)


def _bearing(panel: Panel, parts: Parts) -> str:
    choices = [Choice(value="", label="–")]
    for number, bearing in bearings.by_number().items():
        choices.append(Choice(value=number, label=f"{number} ({bearing.bore:g}×{bearing.outside:g}×{bearing.width:g})"))
    number = parts.choose("bearing", choices, is_required=True)
    fit = _fit(panel, parts)
    return str(BoreText(BoreShape.BEARING, [], fit, number)) if number else ""


def taken_apart(text: str) -> dict[str, str] | None:
    """Returns a bore's fields by their parts' names, or None if its controls cannot hold it."""
    bore = notations.bore_text(text)
    names = _SIZE_PARTS[bore.shape]
    least = len([name for name in names if name not in _OPTIONAL_PARTS])
    if not least <= len(bore.sizes) <= len(names) or not stand_alone(bore.sizes):
        return None
    if bore.fit and bore.fit not in fits.hole_fits():
        return None
    if bore.shape == BoreShape.BUSH and bore.number not in (_AUTO, *bushes.numbers()):
        return None
    if bore.shape == BoreShape.BEARING and bore.number not in bearings.by_number():
        return None
    fields = {"shape": str(bore.shape), "fit": bore.fit, **dict(zip(names, bore.sizes, strict=False))}
    if bore.shape in _NUMBER_PARTS and bore.number != _AUTO:
        fields[_NUMBER_PARTS[bore.shape]] = bore.number
    return fields
