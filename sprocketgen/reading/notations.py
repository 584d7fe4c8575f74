"""Takes apart the values that hold several sizes: a bore, a circle of holes, a hub, a key and an edge.

The sizes stay text. The body's features read them, each with its own limits.
"""

import re
from enum import StrEnum
from typing import NamedTuple

from sprocketgen.reading.quantities import is_bare, split_unit
from sprocketgen.reading.text import is_plain_figure, plain_figures, without_accents


class BoreShape(StrEnum):
    """The shapes that a bore can have."""

    ROUND = "round"
    HEX = "hex"
    SQUARE = "square"
    D = "d"
    DOUBLE_D = "dd"
    SPLINE = "spline"
    BUSH = "bush"
    BEARING = "bearing"


# The patterns stay text, so that none is compiled until a value needs it. Their Vietnamese has no accents.

_TIMES = r" ?[x×*х] ?"  # between the sizes of 45x30; the last letter is Cyrillic

# Bores.
_TAPER_LOCK = r"(?:taper(?:ed)?[ -]?(?:lock)?|tl|tb)[ -]?(?:bushing|bush)?"  # taper, taper-lock bush, TL
_WORDS_BY_SHAPE = {
    BoreShape.HEX: "hexagonal|hexagon|hex|luc giac|luc lang",
    BoreShape.SQUARE: "square|sq|vuong",
    BoreShape.DOUBLE_D: "dd|double[ -]?d|(?:two|2)[ -]?flats?|(?:hai|2) (?:mat )?vat|lo det|det",
    BoreShape.D: r"d(?= ?:)|d[ -]?(?:shaft|bore|flat)|chu d",  # a lone d needs its colon, since d20 is a diameter
    BoreShape.SPLINE: "splined?|then hoa",
    BoreShape.BEARING: "(?:ball )?bearing|brg|o bi|o lan|vong bi|bac dan",
    BoreShape.BUSH: f"{_TAPER_LOCK}|bushing|bush|bac con|con rut|bac",
}
_WORDS_BEFORE_A_BORE = r"^(?:(?:bore|shaft|axle|lo|truc|cot)\b ?:? ?)+"  # shaft bore: 25, lỗ trục 25
_WORD_AFTER_A_BORE = r" (?:bore|shaft|axle|dia\.?|id)$"  # 25 dia.
_END_OF_A_SIZE = r"[\d\"”″′'.nmh]"  # a digit, an inch or foot mark, a dot, or the last letter of in, mm or inch
_FIT = r"(?:JS|Js|js|[FGHKMNPfghkmnp])\d{1,2}"  # H7, js6
_SIZE_AND_FIT = rf"(?P<size>.*{_END_OF_A_SIZE})[ -]?\(?(?P<fit>{_FIT})\)?"  # 25H7, 25 mm (H7)
_BUSH_AND_SHAFT = r"(?P<bush>\d{4}|auto) ?(?:[-/x×*] ?| )(?P<shaft>\S.*)"  # 1610-25, 1610 1-1/8
_SEALS = r"(?:[ /-]{0,2}(?:2?(?:rs[hlr1]?|rz|z)|zz|ddu?|llu|llb|c[2-4]))+"  # -2RS, ZZ, -2Z/C3
_BEARING_NUMBER = rf"(?P<number>6\d{{2,3}})(?P<seals>{_SEALS})?[ -]?(?:\(?(?P<fit>{_FIT})\)?)?"  # 6203-2RS N7
_ACROSS_FLATS = r" ?(?:a/?f|across flats)$"  # 17 A/F
_CENTRING_SURFACE = r"^[db] ?- ?"  # GOST and TCVN write it in front of a spline: d-6x23x26

# Circles of holes.
_PCD = r"p\.? ?c\.? ?d\.?"  # PCD, P.C.D.
_BOLT_CIRCLE = r"b\.? ?[ch]\.? ?[cd]?\.?"  # BC, B.C.D., BHC
_CIRCLE = rf"(?:@|{_PCD}|{_BOLT_CIRCLE}|bolt circle|vong tam|tam lo|tam)"
_ON = r"\bon(?: an?)?\b|\btren\b"  # 4x8 on a 60 BC
_TURNED_BY = r",? (?:xoay|lech|turned(?: by)?|rotated) "  # 4x8@60, turned by 30
_AFTER_THE_COUNT = (
    r" ?[x×*х-] ?"  # 4x8, 4-8
    r"| ?(?:holes?|lo)\b ?[x×*,-]? ?"  # 4 holes, 8
    r"| ?(?=[ø⌀φϕ∅фm])"  # 4Ø8, 4M8
    r"| "  # 4 8
)
_COUNT_AND_REST = rf"\(?(?P<count>\d+)\)?(?:{_AFTER_THE_COUNT})(?P<rest>.+)"
_IDLE_WORDS = r"holes?|lo|ren|thru|through|suot|tapped|equally spaced|eq\.? ?sp|cach deu|deu"
_IDLE_TEXT = rf"°|\b(?:{_IDLE_WORDS})\b\.?|[,;](?!\d)"  # a comma before a digit is a decimal mark
_CIRCLE_NAMED_ONLY_AFTER = rf"^(?P<hole>[^@]*) (?P<circle>\S+) ?{_CIRCLE}$"  # 8 60 PCD
_CIRCLE_NAMED_AGAIN = rf"(?<=[\d\"nmyih]) ?{_CIRCLE}(?= ?(?::|$))"  # the BC of 8 @ 60 BC, after a figure or a unit
_CIRCLE_NAMED_BEFORE = rf"[ (/-]*(?:(?<!c){_CIRCLE} ?)+[=:]? ?"  # " (PCD = " in 8 (PCD = 60)
_HEAD = r" ?(?P<head>c'?bore|cb|c'?sink|csk|cs) ?(?P<head_sizes>.+?)(?P<back> ?back)?"  # cbore15x6 back
_HOLE_ON_CIRCLE = rf"(?P<size>[^@]+?)(?:{_HEAD})?@(?P<circle>[^:@]+)(?::(?P<angle>.+))?"  # 9csk17@60:30
_THREAD = r"m ?\d.*|#.*|.*un[cf]|[\d/]+\"?-\d+"  # M8, #10, 1/4 UNC, 1/4-20
# The space before 6x8, 6-Ø8, 6 lỗ or 6 holes, but not before 1-1/4. This pattern sees the text as it was typed.
_SPACE_BEFORE_A_COUNT = r",?\s+(?=\d+\s*(?:[x×*]|-\s*(?!\d+/)|lỗ|holes))"
_CIRCLE_AND_ITS_SIZE = rf"(?:{_CIRCLE}|\bon\b)\D*\d"  # @60, on a 4" BC

# Hubs, keys and edges.
_OD_IN_FRONT = r"^od ?=? ?"  # OD = 45
_WORD_AFTER_A_SIZE = r" ?\b(?:od|dia|ltb|long|lg|wide|deep)\b\.?(?= ?[x×*,]|$)"  # 45 OD x 30 long
_BEFORE_A_NAMED_LENGTH = rf"(?:{_TIMES}|,? )(?:l|ltb|dai|sau) ?=? ?(?=[\d.])"  # 45 x L30, 45 dài 30
_EDGE_LETTER = r"^[rc] ?=? ?"  # R2, C1
_AT_45_DEGREES = rf"{_TIMES}45 ?(?:°|o|deg|do)?$"  # 1x45°


class BoreText(NamedTuple):
    """A bore, taken apart. `str()` gives it in its standard spelling."""

    shape: BoreShape
    sizes: list[str]  # of a bush, the shaft's size if one is typed
    fit: str = ""
    number: str = ""  # a spline's count, or the number of a bush or a bearing

    def __str__(self) -> str:
        separator = "-" if self.shape == BoreShape.BUSH else "x"
        figures = separator.join(figure for figure in (self.number, *self.sizes) if figure)
        prefix = "" if self.shape == BoreShape.ROUND else f"{self.shape}:"
        return prefix + figures + self.fit


class HolesText(NamedTuple):
    """A circle of holes, taken apart. `str()` gives it in its standard spelling."""

    number: str
    size: str  # a diameter, or a thread
    circle: str  # the diameter of the circle
    angle: str = ""
    head: str = ""  # "cbore", "csk" or nothing
    head_sizes: tuple[str, ...] = ()
    is_at_back: bool = False

    @property
    def is_tapped(self) -> bool:
        """Returns whether `size` names a thread."""
        return bool(re.fullmatch(_THREAD, self.size))

    def __str__(self) -> str:
        size = self.size.upper() if self.is_tapped else self.size
        head = self.head + "x".join(self.head_sizes)
        side = "back" if self.is_at_back else ""
        angle = f":{self.angle}" if self.angle else ""
        return f"{self.number}x{size}{head}{side}@{self.circle}{angle}"


def bore_text(typed: str) -> BoreText:
    """Returns the parts of a bore such as `25 (H7)`, `hex 1/2in`, `d6x5.5`, `6x23x26`, `taper 2012` or `1610-25`."""
    if is_plain_figure(typed):
        return BoreText(BoreShape.ROUND, [typed])
    text = _in_plain_letters(typed)
    bearing = _bearing_text(None, text)
    if bearing is not None:
        return bearing
    shape, text = _split_shape(text)
    if shape == BoreShape.BEARING:
        return _bearing_text(shape, text) or BoreText(shape, [], number=text)
    bush = _bush_text(shape, text)
    if bush is not None:
        return bush
    text, fit = _split_fit(text)
    text = re.sub(_ACROSS_FLATS, "", text.lower())
    sizes = re.split(_TIMES, text)
    if shape is None:
        shape = _shape_of(sizes)
    if shape == BoreShape.SPLINE:
        splines = re.sub(_CENTRING_SURFACE, "", sizes[0])
        return BoreText(shape, sizes[1:], fit, number=splines)
    return BoreText(shape, sizes, fit)


def _split_shape(text: str) -> tuple[BoreShape | None, str]:
    """Returns the shape that a bore's words name, or None if they name none; and the text without those words."""
    # The whole text is tried first, since "bore" and "shaft" may belong to a shape's name: 6x5.5 D shaft.
    trimmed = re.sub(f"{_WORDS_BEFORE_A_BORE}|{_WORD_AFTER_A_BORE}", "", text, flags=re.IGNORECASE)
    for candidate in (text, trimmed):
        has_a_word = re.search("[a-z]{2}|d ?:", candidate, re.IGNORECASE)
        if not has_a_word:
            continue
        for shape, words in _WORDS_BY_SHAPE.items():
            words_first = rf"(?:{words}) ?[:#-]? ?(?P<after>.*)"
            words_last = rf"(?P<before>.*?) ?(?:{words})"
            match = re.fullmatch(f"{words_first}|{words_last}", candidate, re.IGNORECASE)
            if match:
                return shape, match["after"] or match["before"] or ""
    return None, trimmed


def _bearing_text(shape: BoreShape | None, text: str) -> BoreText | None:
    """Returns the parts of a ball bearing's number, or None. `6203-2RS` is a bearing though no word says so."""
    match = re.fullmatch(_BEARING_NUMBER, text, re.IGNORECASE)
    if match is None or not (shape or match["seals"]):
        return None
    return BoreText(BoreShape.BEARING, [], match["fit"] or "", match["number"])


def _bush_text(shape: BoreShape | None, text: str) -> BoreText | None:
    """Returns the parts of a taper bush, or None for any other bore. `1610-25` is a bush though no word says so."""
    match = re.fullmatch(_BUSH_AND_SHAFT, text)
    if match is None:
        return BoreText(BoreShape.BUSH, [], number=text) if shape == BoreShape.BUSH else None
    shaft_figure, _ = split_unit(match["shaft"])
    if shape == BoreShape.BUSH or (shape is None and shaft_figure):
        return BoreText(BoreShape.BUSH, [_shaft_in_bush(match["shaft"])], number=match["bush"])
    return None


def _shaft_in_bush(text: str) -> str:
    """Returns the shaft's size. Catalogues print inches as bare fractions, and the bush sets the fit."""
    size, _ = _split_fit(text)
    return with_unit(size, "in") if "/" in size else size


def _split_fit(text: str) -> tuple[str, str]:
    """Returns the text before a fit such as H7, and that fit, which is "" if there is none."""
    match = re.fullmatch(_SIZE_AND_FIT, text)
    if match is None:
        return text, ""
    return match["size"], match["fit"]


def _shape_of(sizes: list[str]) -> BoreShape:
    """Returns the shape that a bore's sizes imply, where no word names one."""
    if len(sizes) == 2 and re.match(r"d ?[\d.]", sizes[0]):
        return BoreShape.D
    if len(sizes) > 2:
        # In 25x8x3.3, a bore and its keyway, the last diameter is not the larger.
        minor = re.match(r"\d+", sizes[1])
        major = re.match(r"\d+", sizes[2])
        if minor and major and float(minor[0]) <= float(major[0]):
            return BoreShape.SPLINE
    return BoreShape.ROUND


def holes_text(typed: str) -> HolesText | None:
    """Returns the parts of a circle of holes, or None for any other text.

    It takes `6x8@60:30`, `4-Ø8 PCD 60`, `4 lỗ M8 tâm 60`, `4x 3/8" on 4" BC` and the like.
    """
    text = _in_plain_letters(typed).lower()
    text = re.sub(_ON, "@", text)
    text = re.sub(_TURNED_BY, ":", text)
    counted = re.fullmatch(_COUNT_AND_REST, text)
    if counted is None:
        return None
    match = re.fullmatch(_HOLE_ON_CIRCLE, _with_circle_marked(counted["rest"]))
    if match is None:
        return None

    parts = {name: part.strip() for name, part in match.groupdict("").items()}
    holes = HolesText(counted["count"], parts["size"], parts["circle"], parts["angle"])
    if not parts["head"]:
        return holes
    head = "cbore" if "b" in parts["head"] else "csk"
    head_sizes = tuple(re.split(_TIMES, parts["head_sizes"]))
    return holes._replace(head=head, head_sizes=head_sizes, is_at_back=bool(parts["back"]))


def _with_circle_marked(text: str) -> str:
    """Returns what follows the count without its idle words, and with one `@` for any name of the circle."""
    text = " ".join(re.sub(_IDLE_TEXT, " ", text).split())
    text = re.sub(_CIRCLE_NAMED_ONLY_AFTER, r"\g<hole>@\g<circle>", text)
    text = re.sub(_CIRCLE_NAMED_AGAIN, "", text)
    text = re.sub(_CIRCLE_NAMED_BEFORE, "@", text)
    return text.removesuffix(")")


def hole_circles(typed: str) -> list[str]:
    """Returns the text of each circle of holes. They are parted by `;`, `+`, `|`, a new line, or only a space."""
    circles = []
    for piece in re.split(r"[;+|\n]", typed):
        circles += _split_at_spaces(piece)
    return [circle.strip() for circle in circles if circle.strip()]


def _split_at_spaces(text: str) -> list[str]:
    """Splits the text at each space that stands after a whole circle of holes and before another count."""
    circles = []
    start = 0
    for space in re.finditer(_SPACE_BEFORE_A_COUNT, text):
        before = text[start : space.start()]
        if re.search(_CIRCLE_AND_ITS_SIZE, without_accents(before).lower()):
            circles.append(before)
            start = space.end()
    circles.append(text[start:])
    return circles


def sizes_text(typed: str) -> list[str]:
    """Returns a hub's or a key's sizes, from `45x30`, `Ø45 x L30`, `phi 45 dài 30` or `2.5" OD x 1.5" LTB`."""
    text = _in_plain_letters(typed).lower()
    sizes = text.split("x")
    if all(size == "auto" or is_plain_figure(size) for size in sizes):
        return sizes
    text = re.sub(f"{_OD_IN_FRONT}|{_WORD_AFTER_A_SIZE}", "", text)
    return re.split(f"{_BEFORE_A_NAMED_LENGTH}|{_TIMES}", text)


def edge_text(typed: str) -> str:
    """Returns the size of a chamfer or a fillet, from `1`, `C1`, `1x45°` or `R2`."""
    return re.sub(f"{_EDGE_LETTER}|{_AT_45_DEGREES}", "", _in_plain_letters(typed).lower())


def _in_plain_letters(typed: str) -> str:
    text = plain_figures(typed)
    if text.isascii():
        return text
    # Taking the accents off figures too would turn 10² into 102.
    return "".join(letter if letter.isnumeric() else without_accents(letter) for letter in text)


def with_unit(size: str, unit: str) -> str:
    """Returns one size with `unit` after it, unless it has a unit already or is no figure."""
    return size + unit if is_bare(size) else size


def bore_with_unit(typed: str, unit: str) -> str:
    """Returns a bore with `unit` after each bare size."""
    bore = bore_text(typed)
    sizes = [with_unit(size, unit) for size in bore.sizes]
    return str(bore._replace(sizes=sizes))


def holes_with_unit(typed: str, unit: str) -> str:
    """Returns circles of holes with `unit` after each bare size."""
    return "; ".join(_circle_with_unit(circle, unit) for circle in hole_circles(typed))


def _circle_with_unit(typed: str, unit: str) -> str:
    holes = holes_text(typed)
    if holes is None:
        return typed
    size = holes.size if holes.is_tapped else with_unit(holes.size, unit)
    head_sizes = tuple(with_unit(head_size, unit) for head_size in holes.head_sizes)
    return str(holes._replace(size=size, circle=with_unit(holes.circle, unit), head_sizes=head_sizes))


def sizes_with_unit(typed: str, unit: str) -> str:
    """Returns a hub or a key with `unit` after each bare size."""
    sizes = sizes_text(typed)
    if not any(is_bare(size) for size in sizes):
        return typed
    return "x".join(with_unit(size, unit) for size in sizes)


def edge_with_unit(typed: str, unit: str) -> str:
    """Returns a chamfer or a fillet with `unit` after a bare size."""
    return with_unit(edge_text(typed), unit)
