"""What a parts list's columns may be called. Case, accents, spaces and dashes do not matter."""

import re
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.export.settings import Settings

BODY = ("bore", "keyway", "hub", "hub_sides", "holes", "material", "density")
SPROCKET = (
    "chain", "teeth", "strands", "form", "gap", "angles", "tip_diameter", "thickness", "clearance", "pitch", "roller",
    "inner_width", "plate_depth", "transverse_pitch",
)  # fmt: skip
PULLEY = ("section", "diameter", "grooves", "body", "web")
# A list may give the hub as two columns.
HUB = ("hub_diameter", "hub_length")
OF_THE_PART = frozenset((*SPROCKET, *PULLEY, *BODY, *HUB))
# Carried to the summary, or only there for people.
REMARKS = ("quantity", "note", "number")

_OTHER_NAMES = {
    "chain": "chain size; chain no; chain number; chain type; size xích; số xích; sên; xích; "
    " loại xích; ký hiệu xích; kí hiệu xích; mã xích; cỡ xích; kiểu xích",
    "teeth": "z; no of teeth; # of teeth; teeth no; teeth count; number of teeth; "
    "tooth count; số răng; răng; số răng z",
    "strands": "no of strands; # of strands; number of strands; rows; số dãy; dãy; số dãy xích",
    "form": "tooth form; dạng răng; prôfin răng; prôfin",
    "gap": "gap form; dạng rãnh; dạng rãnh răng",
    "angles": "góc; các góc",
    "tip_diameter": "tip dia; đường kính đỉnh; đường kính vòng đỉnh",
    "thickness": "plate thickness; tooth width; thk; dày; chiều dày; bề dày; độ dày; chiều rộng răng",
    "clearance": "khe hở",
    "pitch": "bước; bước xích",
    "roller": "con lăn; đường kính con lăn",
    "inner_width": "chiều rộng trong; khoảng cách má trong",
    "plate_depth": "chiều cao má xích",
    "transverse_pitch": "bước ngang",
    "bore": "bore dia; bore diameter; bore size; bore d; lỗ d; đk lỗ; "
    "lỗ cốt; cốt; phi lỗ; lỗ; lỗ trục; đường kính lỗ; đường kính trục; đường kính lỗ trục",
    "keyway": "key way; keyed; then; rãnh then",
    "hub": "moay ơ; may ơ",
    "hub_diameter": "hub dia; hub od; hub d; moay ơ d; đường kính moay ơ; đk moay ơ; đường kính may ơ",
    "hub_length": "hub l; ltb; length through bore; moay ơ l; dài moay ơ; chiều dài moay ơ; chiều dài may ơ",
    "hub_sides": "số phía moay ơ; phía moay ơ",
    "holes": "bolt holes; lỗ giảm khối lượng; lỗ phụ; lỗ bu lông; các lỗ",
    "material": "vật liệu",
    "density": "khối lượng riêng",
    "section": "belt; belt section; đai; bản đai; tiết diện; tiết diện đai; loại đai",
    "diameter": "dia; datum diameter; pulley diameter; đường kính; đường kính bánh đai",
    "grooves": "no of grooves; # of grooves; number of grooves; rãnh; số rãnh",
    "body": "thân",
    "web": "chiều dày đĩa",
    "format": "formats; định dạng",
    "name": "file name; tên; tên tệp; tên file",
    "title": "tên gọi; tên chi tiết",
    "drawing_number": "drawing no; dwg no; số bản vẽ; số hiệu bản vẽ",
    "company": "công ty; cơ quan",
    "author": "người vẽ",
    "date": "ngày",
    "heat_treatment": "nhiệt luyện",
    "lang": "language; ngôn ngữ",
    "sheet": "khổ giấy",
    "scale": "tỷ lệ; tỉ lệ",
    "kerf": "mạch cắt",
    "quantity": "qty; pcs; số lượng; sl",
    "note": "notes; remarks; comment; ghi chú",
    "number": "no; item; item no; số tt; số thứ tự; stt; tt",
}
# These give way to a column that names the same option outright.
_LOOSE_NAMES = {
    "drawing_number": "part no; part number; part #; p/n; mã chi tiết; mã số",
    "title": "part name",
    "bore": "shaft; shaft dia; shaft diameter; shaft size; trục",
}
# Words that a heading shares with an option only by chance, or once its accents are dropped.
_OF_TRADE = re.compile(
    r"\b(?:price|cost|amount|rate|total|unit|customer|supplier|vendor|maker|brand|order|delivery|due|stock|weight|from"
    r"|giá|gia|tiền|khách|hàng|hãng|giao|lô|đvt|đơn vị|tồn|nặng)\b"
)
_SHAPING_WORDS = re.compile(
    r"\b(?:bore|hub|key|keyway|keyseat|teeth|tooth|holes?|grooves?|strands?|thickness|pcd|dia|diameter|od"
    r"|lỗ|moay|then|răng|rãnh|dày|dãy|kính)\b"
)
_UNITS = {"mm": "mm", "cm": "cm", "in": "in", "inch": "in", "inches": "in", '"': "in", "″": "in", "”": "in"}
_COUNTING_WORDS = ("pcs", "pc", "ea", "cai", "chiec", "bo", "t", "z", "n", "rang", "y/n", "yes/no", "co/khong", "kg/m3")
_WITH_UNITS = (
    "bore", "hub", "holes", "tip_diameter", "thickness", "clearance", "pitch", "roller", "inner_width", "plate_depth",
    "transverse_pitch", "diameter", "web", "kerf", "stl_tolerance", "tool_diameter", "depth", "pass_depth",
    "safe_height", "tab_width", "tab_height", "lead_in", *HUB,
)  # fmt: skip


class Column(NamedTuple):
    """A column's option, which is "" if it is unrelated, and the unit that its heading gives."""

    key: str
    heading: str
    unit: str = ""
    is_loose: bool = False


def _squeezed(name: str) -> str:
    return re.sub(r"[\W_]", "", reading.without_accents(name).lower())


def _by_name(names: dict[str, str]) -> dict[str, tuple[str, str]]:
    return {_squeezed(name): (key, name.strip()) for key, listed in names.items() for name in listed.split(";")}


_KEYS = (*SPROCKET, *PULLEY, *BODY, *HUB, "format", *Settings._fields, *REMARKS)
_LOOSE = _by_name(_LOOSE_NAMES)
NAMES = _by_name({key: key for key in _KEYS}) | _by_name(_OTHER_NAMES) | _LOOSE
# Without their accents these would be other words: dãy (strands) and lỗ (bore).
_BY_ACCENT = {"dày": "thickness", "dãy": "strands", "day": "strands", "lô": "", "đáy": ""}


def meaning(heading: str) -> Column | None:
    """The option that a heading names, with any unit: `Bore (in)`, `Teeth (Z)`, `Qty, pcs`."""
    if len(heading) > 80 or (heading.startswith("#") and not re.match(r"# ?of\b", heading, re.IGNORECASE)):
        return None
    name, unit = heading, ""
    if aside := re.fullmatch(r"(.+?)[\s,_]*(?:[(\[]\s*(.*?)\s*[)\]]|[\s,_]([^\s,_]+))", heading.strip()):
        said = aside[2] or aside[3] or ""
        adds_nothing = unit_in(said) == "" or _squeezed(said) in ("", "d", "dxl") or _key(said) == _key(aside[1])
        if _key(aside[1]) and (unit_in(said) or (adds_nothing and _key(heading) is None)):
            name, unit = aside[1], unit_in(said) or ""
    key = _key(name)
    return Column(key, heading, unit, _squeezed(name) in _LOOSE) if key else None


def _key(name: str) -> str | None:
    plain = _squeezed(re.sub("[ø⌀φ]", "", name.lower()))
    return _BY_ACCENT.get(name.strip().lower(), NAMES.get(plain, ("",))[0]) or None


def unit_in(text: str) -> str | None:
    """ "mm", "cm" or "in" for a unit of length, "" for a word such as `pcs`, and None for anything else."""
    word = text.strip("()[]. ").lower()
    return _UNITS.get(word, "" if reading.without_accents(word) in _COUNTING_WORDS else None)


def with_unit(text: str, column: Column) -> str:
    """A cell with its column's unit after each bare size. A count of holes and their angle take none."""
    if column.unit in ("", "mm") or column.key not in _WITH_UNITS:
        return text
    ends = r"(?=\s*(?:$|[@:;+|])|,?\s+\d+\s*[x×*])" if column.key == "holes" else r"(?=\s*(?:$|[x×*]))"
    return re.sub(rf"(:[-\d.,]+)|([\d¼-¾⅛-⅞]){ends}", lambda found: found[1] or found[2] + column.unit, text)


def skips_an_option(heading: str) -> bool:
    """Whether a heading that starts with `#` would otherwise have shaped the part."""
    return meaning(heading) is None and _key(heading.lstrip("# ")) in OF_THE_PART


def mistaken_for(heading: str) -> list[str]:
    """The names that an unknown heading was probably meant to be. None, and it is unrelated."""
    from difflib import get_close_matches

    words = re.sub(r"[\W_]+", " ", heading.lower())
    if _OF_TRADE.search(words):
        return []
    options = {name: known for name, known in NAMES.items() if known[0] not in REMARKS}
    bare = _squeezed(re.sub(r"[(\[].*", "", heading))[:80]
    likeness = 0.0 if _SHAPING_WORDS.search(words) else 0.66 if bare[:1] == "h" and len(bare) == 3 else 0.75
    return [options[name][1] for name in get_close_matches(bare, options, 3, likeness)]
