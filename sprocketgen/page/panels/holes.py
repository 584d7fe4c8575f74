"""The controls of bolt holes: for each circle a count, a diameter and the circle, and then any seats for the heads."""

import math
from typing import Any

from sprocketgen import reading
from sprocketgen.catalog import threads
from sprocketgen.options.record import Option
from sprocketgen.page import wording
from sprocketgen.page.panels.panel import Panel
from sprocketgen.page.panels.parts import Parts, empty_choice, plain_choices, stand_alone, worded_choices
from sprocketgen.page.replies import Choice
from sprocketgen.parts.features.holes import MOST_CIRCLES, MOST_HOLES
from sprocketgen.reading import notations, units
from sprocketgen.reading.notations import HolesText

_HEAD_PARTS = {"": (), "cbore": ("head_diameter", "head_depth"), "csk": ("head_diameter",)}
_MAIN_PARTS = ("count", "diameter", "thread", "circle", "spacing")  # a circle with none of these has no holes


def ask(panel: Panel, option: Option[Any]) -> None:
    """Shows each circle of holes. The first is always there, and gives no holes while it is empty."""
    if not panel.take_up(option):
        return
    numbers = [1, *(number for number in range(2, MOST_CIRCLES + 1) if _keys_of(panel, option, number))]
    circles = []
    for number in numbers:
        title = panel.say("section_circle", number=number) if len(numbers) > 1 else ""
        with panel.section(f"{option.key}.{number}", title):
            circles.append(_ask_circle(panel, option, number))
    panel.give(option, "; ".join(circle for circle in circles if circle))
    if all(circles) and len(numbers) < MOST_CIRCLES:
        free = min(set(range(1, MOST_CIRCLES + 1)) - set(numbers))
        changes = {f"{panel.prefix}{option.key}.{free}.size_as": "diameter"}
        panel.button(f"{option.key}.add", panel.say("add_circle"), changes, f"{panel.prefix}{option.key}.{free}.count")


def _keys_of(panel: Panel, option: Option[Any], number: int) -> list[str]:
    """Returns the keys of one circle's fields that hold something. In a layout, they include the wheel's number."""
    start = f"{panel.prefix}{option.key}.{number}."
    return [key for key, text in panel.fields.items() if key.startswith(start) and text]


def _ask_circle(panel: Panel, option: Option[Any], number: int) -> str:
    """Shows one circle, and returns its value, or "" while it is not complete."""
    parts = Parts(panel, option, number)
    is_begun = any(parts.text(part) for part in _MAIN_PARTS)
    count = parts.count("count", 1, MOST_HOLES, is_required=is_begun, placeholder=panel.say("empty_none"))
    size, thread = _ask_hole(panel, parts, is_begun)
    circle = _ask_bolt_circle(panel, parts, count, is_begun)
    value = ""
    if is_begun:
        angle = _ask_angle(panel, parts)
        head, head_sizes, is_at_back = _ask_head(panel, parts)

        def written(hole: str, on_circle: str, *of_head: str) -> HolesText:
            return HolesText(count, thread or hole, on_circle, angle, head, of_head, is_at_back)

        if count and (size or thread) and circle and all(head_sizes):
            value = panel.joined(written, size, circle, *head_sizes)
    if is_begun or number > 1:
        emptied = dict.fromkeys(_keys_of(panel, option, number), "")
        panel.button(parts.key("remove"), panel.say("remove_circle"), emptied)
    return value


def _ask_hole(panel: Panel, parts: Parts, is_required: bool) -> tuple[str, str]:
    """Returns a hole's diameter, or else its thread."""
    chooser = panel.either(parts.key("size_as"), {part: parts.label(part) for part in ("diameter", "thread")})
    if chooser["value"] == "diameter":
        return parts.size("diameter", chooser=chooser, is_required=is_required), ""
    choices = [Choice(value="", label="–"), *plain_choices(threads.names())]
    return "", parts.choose("thread", choices, chooser=chooser, is_required=is_required)


def _ask_bolt_circle(panel: Panel, parts: Parts, count: str, is_required: bool) -> str:
    """Returns the circle's diameter, which may be given by the distance from one hole to the next."""
    chooser = panel.either(parts.key("circle_as"), {part: parts.label(part) for part in ("circle", "spacing")})
    size = parts.size(chooser["value"], chooser=chooser, is_required=is_required)
    if chooser["value"] == "circle" or not size:
        return size
    name = wording.quoted(parts.label("count"))
    if not count or not panel.reads(parts.key("count"), lambda: reading.count(name, count, 2, MOST_HOLES)):
        return ""
    figure, unit = reading.split_unit(size)
    diameter = float(figure) / math.sin(math.pi / int(count))
    return f"{round(diameter, 4 if unit == 'in' else 2):.10g}{unit}"


def _ask_angle(panel: Panel, parts: Parts) -> str:
    key, label = parts.key("angle"), parts.label("angle")
    help_text = wording.own_help("holes_angle", panel.lang)
    text = panel.show("number", key, label, unit="°", placeholder="0", help=help_text)

    def degrees() -> float:
        return reading.quantity(wording.quoted(label), text, units.DEGREE, -360, 360)

    return f"{degrees():.12g}" if text and panel.reads(key, degrees) else ""


def _ask_head(panel: Panel, parts: Parts) -> tuple[str, list[str], bool]:
    """Returns the kind of seat for the bolts' heads, its sizes, and whether it is at the back."""
    head = parts.choose("head", [empty_choice(panel, "none"), *worded_choices(panel, "head", ("cbore", "csk"))])
    sizes = [parts.size(part, is_required=True) for part in _HEAD_PARTS[head]]
    is_at_back = bool(head) and panel.switch(parts.key("at_back"), parts.label("at_back"))
    return head, sizes, is_at_back


def taken_apart(text: str) -> dict[str, str] | None:
    """Returns the fields of every circle, with keys such as `1.count`; or None if the controls cannot hold them."""
    circles = notations.hole_circles(text)
    if not 1 <= len(circles) <= MOST_CIRCLES:
        return None
    fields: dict[str, str] = {}
    for number, circle in enumerate(circles, 1):
        holes = notations.holes_text(circle)
        parts = _fields_of_circle(holes) if holes else None
        if parts is None:
            return None
        fields |= {f"{number}.{part}": held for part, held in parts.items()}
    return fields


def _fields_of_circle(holes: HolesText) -> dict[str, str] | None:
    sizes = [holes.circle, *holes.head_sizes]
    if holes.is_tapped:
        thread = threads.listed_name(holes.size)
        if thread is None:
            return None
        fields = {"size_as": "thread", "thread": thread}
    else:
        sizes.append(holes.size)
        fields = {"diameter": holes.size}
    if not stand_alone(sizes) or len(holes.head_sizes) != len(_HEAD_PARTS[holes.head]):
        return None
    fields |= {"count": holes.number, "circle": holes.circle, "angle": holes.angle, "head": holes.head}
    fields |= dict(zip(_HEAD_PARTS[holes.head], holes.head_sizes, strict=True))
    return fields | {"at_back": "yes" if holes.is_at_back else ""}
