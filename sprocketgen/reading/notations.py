"""Takes apart the values that hold several sizes: a bore, a circle of holes, a hub, a key and an edge.

The sizes stay text. The body's features read them, each with its own limits.
"""

import re
from typing import NamedTuple

from sprocketgen.reading.quantities import is_bare, split_unit
from sprocketgen.reading.text import is_plain_figure, plain_figures, without_accents

_TIMES = r" ?[x×*х] ?"  # between the sizes of 45x30

_SHAPES = {
    "hex": "hexagonal|hexagon|hex|luc giac|luc lang",
    "square": "square|sq|vuong",
    "d": r"d(?= ?:)|d[ -]?(?:shaft|bore|flat)|chu d",
    "spline": "splined?|then hoa",
    "bush": r"(?:taper(?:ed)?[ -]?(?:lock)?|tl|tb)[ -]?(?:bushing|bush)?|bushing|bush|bac con|con rut|bac",
}
_WORDS_FOR_A_BORE = r"^(?:(?:bore|shaft|axle|lo|truc|cot)\b ?:? ?)+| (?:bore|shaft|axle|dia\.?|id)$"
_FIT = r"(.*[\d\"”″′'.nmh])[ -]?\(?((?:JS|Js|js|[FGHKMNPfghkmnp])\d{1,2})\)?"
_BUSH_AND_SHAFT = r"(\d{4}) ?(?:[-/x×*] ?| )(\S.*)"

_CIRCLE = r"(?:@|p\.? ?c\.? ?d\.?|b\.? ?[ch]\.? ?[cd]?\.?|bolt circle|vong tam|tam lo|tam)"
_HOLE_COUNT = r"\(?(\d+)\)?(?: ?[x×*х-] ?| ?(?:holes?|lo)\b ?[x×*,-]? ?| ?(?=[ø⌀φϕ∅фm])| )"
_IDLE_WORDS = r"°|\b(?:holes?|lo|ren|thru|through|suot|tapped|equally spaced|eq\.? ?sp|cach deu|deu)\b\.?|[,;](?!\d)"
_HEAD = r"(?: ?(c'?bore|cb|c'?sink|csk|cs) ?(.+?)( ?back)?)?"


class BoreText(NamedTuple):
    """A bore. `number` is a spline's count or a bush's number. A bush's `sizes` hold its shaft, if one is typed."""

    shape: str  # round, hex, square, d, spline or bush
    sizes: list[str]
    fit: str = ""
    number: str = ""

    def __str__(self) -> str:
        figures = ("-" if self.shape == "bush" else "x").join(filter(None, (self.number, *self.sizes)))
        return (figures if self.shape == "round" else f"{self.shape}:{figures}") + self.fit


class HolesText(NamedTuple):
    """A circle of holes. `head` is "cbore", "csk" or nothing."""

    number: str
    size: str
    circle: str
    angle: str = ""
    head: str = ""
    head_sizes: tuple[str, ...] = ()
    is_at_back: bool = False

    @property
    def is_tapped(self) -> bool:
        """Whether `size` names a thread."""
        return bool(re.fullmatch(r"m ?\d.*|#.*|.*un[cf]|[\d/]+\"?-\d+", self.size))

    def __str__(self) -> str:
        head = self.head + "x".join(self.head_sizes) + ("back" if self.is_at_back else "")
        size = self.size.upper() if self.is_tapped else self.size
        return f"{self.number}x{size}{head}@{self.circle}" + (f":{self.angle}" if self.angle else "")


def bore_text(typed: str) -> BoreText:
    """From `25 (H7)`, `hex 1/2in`, `d6x5.5`, `6x23x26`, `taper 2012`, `1610-25` and the like."""
    if is_plain_figure(typed):
        return BoreText("round", [typed])
    shape, text = _shape_named(_in_plain_letters(typed))
    with_shaft = re.fullmatch(_BUSH_AND_SHAFT, text)
    if with_shaft and (shape == "bush" or (not shape and split_unit(with_shaft[2])[0])):
        return BoreText("bush", [_shaft(with_shaft[2])], "", with_shaft[1])
    if shape == "bush":
        return BoreText("bush", [], "", text)
    with_fit = re.fullmatch(_FIT, text)
    text, fit = with_fit.groups() if with_fit else (text, "")
    sizes = re.split(_TIMES, re.sub(r" ?(?:a/?f|across flats)$", "", text.lower()))
    shape = shape or _shape_of(sizes)
    if shape == "spline":
        # GOST and TCVN write the centring surface in front: d-6x23x26.
        return BoreText(shape, sizes[1:], fit, re.sub(r"^[db] ?- ?", "", sizes[0]))
    return BoreText(shape, sizes, fit)


def _shaft(text: str) -> str:
    """The size of the shaft in a bush. Catalogues print inches as bare fractions, and the bush sets the fit."""
    with_fit = re.fullmatch(_FIT, text)
    size = with_fit[1] if with_fit else text
    return with_unit(size, "in") if "/" in size else size


def _shape_named(text: str) -> tuple[str, str]:
    """The shape that a bore's words name, or ""; and the text without those words."""
    for candidate in dict.fromkeys((text, re.sub(_WORDS_FOR_A_BORE, "", text, flags=re.IGNORECASE))):
        has_a_word = re.search("[a-z]{2}|d ?:", candidate, re.IGNORECASE)
        if not has_a_word:
            continue
        for shape, words in _SHAPES.items():
            if found := re.fullmatch(rf"(?:{words}) ?[:#-]? ?(.*)|(.*?) ?(?:{words})", candidate, re.IGNORECASE):
                return shape, found[1] or found[2] or ""
    return "", candidate


def _shape_of(sizes: list[str]) -> str:
    if len(sizes) > 2:
        # In 25x8x3.3, a bore and its keyway, the last diameter is not the larger.
        minor, major = (re.match(r"\d+", size) for size in sizes[1:3])
        return "spline" if minor and major and int(minor[0]) <= int(major[0]) else "round"
    return "d" if len(sizes) == 2 and re.match(r"d ?[\d.]", sizes[0]) else "round"


def holes_text(typed: str) -> HolesText | None:
    """From `6x8@60:30`, `4-Ø8 PCD 60`, `4 lỗ M8 tâm 60` or `4x 3/8" on 4" BC`; None for any other text."""
    text = re.sub(r"\bon(?: an?)?\b|\btren\b", "@", _in_plain_letters(typed).lower())
    text = re.sub(r",? (?:xoay|lech|turned(?: by)?|rotated) ", ":", text)
    counted = re.fullmatch(rf"{_HOLE_COUNT}(.+)", text)
    if counted is None:
        return None
    rest = " ".join(re.sub(_IDLE_WORDS, " ", counted[2]).split())
    # The circle's name may stand after its size, where nothing else marks it: 4x8 60 PCD.
    rest = re.sub(rf"^([^@]*) (\S+) ?{_CIRCLE}$", r"\1@\2", rest)
    rest = re.sub(rf"(?<=[\d\"nmyih]) ?{_CIRCLE}(?= ?(?::|$))", "", rest)
    rest = re.sub(rf"[ (/-]*(?:(?<!c){_CIRCLE} ?)+[=:]? ?", "@", rest).removesuffix(")")
    parts = re.fullmatch(rf"([^@]+?){_HEAD}@([^:@]+)(?::(.+))?", rest)
    if parts is None:
        return None
    size, head, head_sizes, back, circle, angle = (part.strip() for part in parts.groups(""))
    head = head and ("cbore" if "b" in head else "csk")
    sizes = tuple(re.split(_TIMES, head_sizes)) if head else ()
    return HolesText(counted[1], size, circle, angle, head, sizes, bool(back))


def hole_circles(typed: str) -> list[str]:
    """The circles of holes in one text. They are parted by `;`, `+`, a new line, or only a space."""
    circles = []
    for piece in re.split(r"[;+|\n]", typed):
        start = 0
        for gap in re.finditer(r",?\s+(?=\d+\s*(?:[x×*]|-\s*(?!\d+/)|lỗ|holes))", piece):
            if re.search(rf"(?:{_CIRCLE}|\bon\b)\D*\d", without_accents(piece[start : gap.start()]).lower()):
                circles.append(piece[start : gap.start()])
                start = gap.end()
        circles.append(piece[start:])
    return [circle.strip() for circle in circles if circle.strip()]


def sizes_text(typed: str) -> list[str]:
    """A hub's or a key's sizes, from `45x30`, `Ø45 x L30`, `phi 45 dài 30` or `2.5" OD x 1.5" LTB`."""
    text = _in_plain_letters(typed).lower()
    if all(size == "auto" or is_plain_figure(size) for size in text.split("x")):
        return text.split("x")
    text = re.sub(r"^od ?=? ?| ?\b(?:od|dia|ltb|long|lg|wide|deep)\b\.?(?= ?[x×*,]|$)", "", text)
    return re.split(rf"(?:{_TIMES}|,? )(?:l|ltb|dai|sau) ?=? ?(?=[\d.])|{_TIMES}", text)


def edge_text(typed: str) -> str:
    """The size of a chamfer or a fillet, from `1`, `C1`, `1x45°` or `R2`."""
    return re.sub(rf"^[rc] ?=? ?|{_TIMES}45 ?(?:°|o|deg|do)?$", "", _in_plain_letters(typed).lower())


def _in_plain_letters(typed: str) -> str:
    # Taking accents off would also turn 10² into 102.
    text = plain_figures(typed)
    return text if text.isascii() else "".join(c if c.isnumeric() else without_accents(c) for c in text)


def with_unit(size: str, unit: str) -> str:
    """One size, with `unit` after it unless it has one already or is no figure."""
    return size + unit if is_bare(size) else size


def bore_with_unit(typed: str, unit: str) -> str:
    """A bore with `unit` after each bare size."""
    bore = bore_text(typed)
    return str(bore._replace(sizes=[with_unit(size, unit) for size in bore.sizes]))


def holes_with_unit(typed: str, unit: str) -> str:
    """Circles of holes with `unit` after each bare size."""
    circles = []
    for text in hole_circles(typed):
        holes = holes_text(text)
        if holes:
            size = holes.size if holes.is_tapped else with_unit(holes.size, unit)
            heads = tuple(with_unit(each, unit) for each in holes.head_sizes)
            holes = holes._replace(size=size, circle=with_unit(holes.circle, unit), head_sizes=heads)
        circles.append(str(holes or text))
    return "; ".join(circles)


def sizes_with_unit(typed: str, unit: str) -> str:
    """A hub or a key with `unit` after each bare size."""
    sizes = sizes_text(typed)
    return "x".join(with_unit(size, unit) for size in sizes) if any(map(is_bare, sizes)) else typed


def edge_with_unit(typed: str, unit: str) -> str:
    """A chamfer or a fillet with `unit` after a bare size."""
    return with_unit(edge_text(typed), unit)
