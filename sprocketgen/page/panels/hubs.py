"""The controls of a hub, of a second hub, of a key and of an edge."""

from typing import Any

from sprocketgen.options import body
from sprocketgen.options.record import Option
from sprocketgen.page import wording
from sprocketgen.page.panels.panel import Panel
from sprocketgen.page.panels.parts import Parts, stand_alone, worded_choices
from sprocketgen.reading import notations

AUTO = "auto"
_KEY_STANDARDS = ("din", "asme", "rectangular")


def _by(*sizes: str) -> str:
    return "x".join(sizes)


def ask_hub(panel: Panel, option: Option[Any], is_certain: bool = False) -> None:
    """Shows where a hub's sizes come from, and the sizes. Unless it `is_certain`, it may be left to what needs it."""
    if not panel.take_up(option):
        return
    parts = Parts(panel, option)
    sources = (AUTO, "stock") if is_certain else ("needed", AUTO, "stock")
    source = parts.choose("source", worded_choices(panel, "source", sources), sources[0], width=6)
    if source == "stock":
        panel.give(option, source)
        return
    automatic = panel.say("empty_automatic")
    diameter = parts.size("diameter", placeholder=automatic)
    length = parts.size("length", placeholder=automatic)
    if diameter or length:
        panel.give(option, panel.joined(_by, diameter or AUTO, length or AUTO))
    elif source == AUTO:
        panel.give(option, AUTO)


def hub_taken_apart(text: str) -> dict[str, str] | None:
    """Returns a hub's fields by their parts' names, or None if its controls cannot hold it."""
    if text in (AUTO, "stock"):
        return {"source": text}
    sizes = notations.sizes_text(text)
    if len(sizes) != 2 or not stand_alone(sizes):
        return None
    diameter, length = ("" if size == AUTO else size for size in sizes)
    return {"source": AUTO, "diameter": diameter, "length": length}


def ask_back_hub(panel: Panel, option: Option[Any]) -> None:
    """Shows the sizes of a hub at the back that differs from the one in front."""
    if not panel.take_up(option):
        return
    parts = Parts(panel, option)
    automatic = panel.say("empty_automatic")
    diameter = parts.size("diameter", placeholder=automatic)
    length = parts.size("length", placeholder=automatic)
    if length:
        panel.give(option, panel.joined(_by, diameter or AUTO, length))
    elif diameter:
        panel.give(option, panel.joined(_by, diameter))


def back_hub_taken_apart(text: str) -> dict[str, str] | None:
    """Returns a back hub's fields by their parts' names, or None if its controls cannot hold it."""
    sizes = notations.sizes_text(text)
    if len(sizes) > 2 or not stand_alone(sizes) or sizes[-1] == AUTO:
        return None
    return {part: size for part, size in zip(("diameter", "length"), sizes, strict=False) if size != AUTO}


def ask_key(panel: Panel, option: Option[Any]) -> None:
    """Shows the key's standard, or the keyway's own sizes."""
    if not panel.take_up(option):
        return
    parts = Parts(panel, option)
    choices = worded_choices(panel, "standard", ("usual", *_KEY_STANDARDS, "width", "own"))
    standard = parts.choose("standard", choices, "usual")
    if standard in _KEY_STANDARDS:
        panel.give(option, standard)
    elif standard != "usual":
        names = ("width", "depth") if standard == "own" else ("width",)
        sizes = [parts.size(part, is_required=True) for part in names]
        if all(sizes):
            panel.give(option, panel.joined(_by, *sizes))


def key_taken_apart(text: str) -> dict[str, str] | None:
    """Returns a key's fields by their parts' names, or None if its controls cannot hold it."""
    if text.lower() in _KEY_STANDARDS:
        return {"standard": text.lower()}
    sizes = notations.sizes_text(text)
    if len(sizes) > 2 or AUTO in sizes or not stand_alone(sizes):
        return None
    return {"standard": "own" if len(sizes) == 2 else "width", **dict(zip(("width", "depth"), sizes, strict=False))}


def ask_edge(panel: Panel, option: Option[Any]) -> None:
    """Shows whether there is a chamfer or a fillet, and its size. A finished bore has both unless they are refused."""
    if not panel.take_up(option):
        return
    default = AUTO if panel.value(body.FINISHED) else "none"
    label = wording.option_label(option, panel.lang)
    choices = worded_choices(panel, option.key, ("none", AUTO, "given"))
    chosen = panel.choose(f"{option.key}.kind", label, choices, default, help=option.explanation(panel.lang))
    if chosen == "given":
        size = Parts(panel, option).size("size", is_required=True)
        panel.give(option, panel.joined(_by, size))
    elif chosen != default:
        panel.give(option, AUTO if chosen == AUTO else "0")


def edge_taken_apart(text: str) -> dict[str, str] | None:
    """Returns an edge's fields by their parts' names, or None if its controls cannot hold it."""
    size = notations.edge_text(text)
    if size == AUTO:
        return {"kind": AUTO}
    return {"kind": "given", "size": size} if stand_alone([size]) else None
