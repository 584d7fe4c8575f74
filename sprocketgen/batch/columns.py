"""What a parts list's columns may be called. Case, accents, spaces and dashes do not matter."""

import re

from sprocketgen import reading
from sprocketgen.export.settings import Settings

BODY = ("bore", "keyway", "hub", "hub_sides", "holes", "material", "density")
SPROCKET = (
    "chain", "teeth", "strands", "form", "gap", "angles", "tip_diameter", "thickness", "clearance", "pitch", "roller",
    "inner_width", "plate_depth", "transverse_pitch",
)  # fmt: skip
PULLEY = ("section", "diameter", "grooves", "body", "web")
# Carried to the summary, or only there for people.
REMARKS = ("quantity", "note", "number")

_OTHER_NAMES = {
    "chain": "xích; loại xích; ký hiệu xích; kí hiệu xích; mã xích; cỡ xích; kiểu xích",
    "teeth": "z; number of teeth; tooth count; số răng; răng; số răng z",
    "strands": "số dãy; dãy; số dãy xích",
    "form": "tooth form; dạng răng; prôfin răng; prôfin",
    "gap": "gap form; dạng rãnh; dạng rãnh răng",
    "angles": "góc; các góc",
    "tip_diameter": "đường kính đỉnh; đường kính vòng đỉnh",
    "thickness": "chiều dày; bề dày; độ dày; chiều rộng răng",
    "clearance": "khe hở",
    "pitch": "bước; bước xích",
    "roller": "con lăn; đường kính con lăn",
    "inner_width": "chiều rộng trong; khoảng cách má trong",
    "plate_depth": "chiều cao má xích",
    "transverse_pitch": "bước ngang",
    "bore": "lỗ; lỗ trục; đường kính lỗ; đường kính trục; đường kính lỗ trục",
    "keyway": "then; rãnh then",
    "hub": "moay ơ; may ơ",
    "hub_sides": "số phía moay ơ; phía moay ơ",
    "holes": "lỗ phụ; lỗ bu lông; các lỗ",
    "material": "vật liệu",
    "density": "khối lượng riêng",
    "section": "tiết diện; tiết diện đai; loại đai",
    "diameter": "đường kính; đường kính bánh đai",
    "grooves": "số rãnh",
    "body": "thân",
    "web": "chiều dày đĩa",
    "format": "formats; định dạng",
    "name": "file name; tên; tên tệp; tên file",
    "title": "tên gọi; tên chi tiết",
    "drawing_number": "số bản vẽ; số hiệu bản vẽ",
    "company": "công ty",
    "author": "người vẽ",
    "date": "ngày",
    "heat_treatment": "nhiệt luyện",
    "lang": "language; ngôn ngữ",
    "sheet": "khổ giấy",
    "scale": "tỷ lệ; tỉ lệ",
    "kerf": "mạch cắt",
    "quantity": "qty; số lượng; sl",
    "note": "notes; remarks; comment; ghi chú",
    "number": "no; item; stt; tt",
}


def _squeezed(name: str) -> str:
    return re.sub(r"[\W_]", "", reading.without_accents(name).lower())


NAMES = {
    _squeezed(name): (key, name.strip())
    for key in (*SPROCKET, *PULLEY, *BODY, "format", *Settings._fields, *REMARKS)
    for name in (key, *filter(None, _OTHER_NAMES.get(key, "").split(";")))
}


def meaning(heading: str) -> tuple[str, bool] | None:
    """The option that a heading names, and whether it says that its column is in inches."""
    unit = re.fullmatch(
        r"(.+?)[\s,_]*(?:[(\[]\s*(mm|in|inch|inches)\s*[)\]]|[\s,_](mm|in|inch))", heading.strip(), re.IGNORECASE
    )
    name, said = (unit[1], (unit[2] or unit[3]).lower()) if unit else (heading, "mm")
    known = NAMES.get(_squeezed(name))
    return (known[0], said != "mm") if known else None


def nearest(heading: str) -> list[str]:
    from difflib import get_close_matches

    return [NAMES[name][1] for name in get_close_matches(_squeezed(heading), NAMES, 3, 0.0)]
