"""The options that change files, never the part."""

from typing import TypedDict

from sprocketgen.options.choices import Lettering, Process, Projection
from sprocketgen.options.kinds import Choice, Count, Length, Location, Notation, Quantity, Scale, Switch, Text
from sprocketgen.options.record import Group
from sprocketgen.reading import Number, units
from sprocketgen.words import LANGUAGES

TARGET = Group("Files", "Tệp")
FORMATS = TARGET.add_repeating(
    "formats",
    Notation("FORMAT,..."),
    ("Formats", "Định dạng"),
    (
        "Any of cut, drawing, pdf, step, svg, stl, gcode; the first four unless given. "
        "A drive also takes docx, its report for Word.",
        "Chọn trong cut, drawing, pdf, step, svg, stl, gcode; nếu không cho thì lấy bốn dạng đầu. "
        "Bộ truyền có thêm docx: thuyết minh cho Word.",
    ),
    flags="-f --formats",
    names="format",
)
FOLDER = TARGET.add("folder", Location("DIR"), ("Folder for the files", "Thư mục ghi tệp"), flags="-o --output")

NAMING = Group("Files", "Tệp")
NAME = NAMING.add(
    "name",
    Text("STEM"),
    ("File name", "Tên tệp"),
    ("Without the ending.", "Không kèm phần mở rộng."),
    default="",
    names="tên; tên file",
)

EXCHANGE = Group("Files", "Tệp")
DXF_VERSION = EXCHANGE.add(
    "dxf_version",
    Choice(("R12", "R2000", "R2004", "R2007", "R2010", "R2013", "R2018"), "R12..R2018"),
    ("Version of the cut DXF", "Phiên bản DXF của tệp cắt"),
    default="R2000",
)
LOOSE = EXCHANGE.add(
    "loose",
    Switch(),
    ("Loose arcs and lines", "Cung và đoạn thẳng rời"),
    ("In the cut DXF, instead of polylines.", "Trong tệp cắt DXF, thay cho polyline."),
    default=False,
)
STL_TOLERANCE = EXCHANGE.add(
    "stl_tolerance",
    Length(0.001, 1),
    ("STL tolerance", "Sai số STL"),
    ("How far the mesh may stray from the solid.", "Độ lệch lớn nhất của lưới so với khối."),
    default=0.01,
)

LANGUAGE = Group("Showing", "Hiển thị")
LANG = LANGUAGE.add(
    "lang",
    Choice(LANGUAGES),
    ("Language", "Ngôn ngữ"),
    ("SPROCKETGEN_LANG sets it for the command line.", "Có thể đặt sẵn cho dòng lệnh bằng biến SPROCKETGEN_LANG."),
    default="en",
)

SHOWING = Group("Showing", "Hiển thị")
UNITS = SHOWING.add(
    "units",
    Choice(("mm", "in")),
    ("Units shown", "Đơn vị hiển thị"),
    (
        "In the terminal and on drawings. Bare numbers are still read as mm.",
        "Trên màn hình và bản vẽ. Số không ghi đơn vị vẫn được hiểu là mm.",
    ),
    default="mm",
)

DRAWING = Group("Sheet", "Bản vẽ")
SHEET = DRAWING.add(
    "sheet",
    Choice(("A4", "A3", "A2", "A1", "A0", "Letter", "Tabloid"), "A4..A0|Letter|Tabloid"),
    ("Sheet size", "Khổ giấy"),
    ("Chosen to fit unless given.", "Nếu không cho thì tự chọn."),
)
SCALE = DRAWING.add(
    "scale",
    Scale(),
    ("Scale", "Tỷ lệ"),
    ("The largest standard one that fits, unless given.", "Nếu không cho thì lấy tỷ lệ tiêu chuẩn lớn nhất còn vừa."),
    names="tỉ lệ",
)
PROJECTION = DRAWING.add(
    "projection",
    Choice(tuple(Projection)),
    ("Angle of projection", "Góc chiếu"),
    (
        "Unless given, third on Letter and Tabloid, else first.",
        "Nếu không cho: góc thứ ba với khổ Letter và Tabloid, còn lại là góc thứ nhất.",
    ),
)
LETTERING = DRAWING.add(
    "lettering",
    Choice(tuple(Lettering)),
    ("Lettering of the DXF", "Chữ trong DXF"),
    (
        "Outlines show Vietnamese in LibreCAD, but cannot be edited.",
        "Dạng outlines hiện được tiếng Việt trong LibreCAD nhưng không sửa được.",
    ),
    default=Lettering.TEXT,
)
TITLE = DRAWING.add("title", Text(), ("Title", "Tên gọi"), default="", names="tên chi tiết", loose_names="part name")
DRAWING_NUMBER = DRAWING.add(
    "drawing_number",
    Text(),
    ("Drawing number", "Số hiệu bản vẽ"),
    default="",
    names="drawing no; dwg no; số bản vẽ",
    loose_names="part no; part number; part #; p/n; mã chi tiết; mã số",
)
COMPANY = DRAWING.add("company", Text(), ("Company", "Cơ quan"), default="", names="công ty")
AUTHOR = DRAWING.add("author", Text(), ("Drawn by", "Người vẽ"), default="")
CHECKED_BY = DRAWING.add("checked_by", Text(), ("Checked by", "Người kiểm tra"), default="")
APPROVED_BY = DRAWING.add("approved_by", Text(), ("Approved by", "Người duyệt"), default="")
REVISION = DRAWING.add("revision", Text(), ("Revision", "Lần sửa đổi"), default="", names="rev")
DATE = DRAWING.add("date", Text(), ("Date", "Ngày"), ("Blank unless given.", "Nếu không cho thì để trống."), default="")
HEAT_TREATMENT = DRAWING.add(
    "heat_treatment",
    Text(),
    ("Heat treatment", "Nhiệt luyện"),
    ("Instead of the usual hardening of the teeth.", "Thay cho yêu cầu tôi răng mặc định."),
    default="",
)

_RATE = Quantity("MM/MIN", units.MM_PER_MIN, 1, 100_000)
CUTTING = Group("Cutting", "Cắt")
KERF = CUTTING.add(
    "kerf",
    Length(0, 20),
    ("Kerf", "Mạch cắt"),
    (
        "The width of the cut. It offsets cut, svg, and laser or plasma gcode.",
        "Bề rộng mạch cắt, được bù trong cut, svg và gcode cho laser hay plasma.",
    ),
    default=0.0,
)
PROCESS = CUTTING.add(
    "process",
    Choice(tuple(Process)),
    ("Process", "Phương pháp cắt"),
    ("What the G-code is for.", "Loại máy chạy mã G."),
    default=Process.MILL,
)
CONTROLLER = CUTTING.add(
    "controller", Choice(("grbl", "linuxcnc", "fanuc")), ("Machine control", "Bộ điều khiển"), default="grbl"
)
TOOL_DIAMETER = CUTTING.add(
    "tool_diameter",
    Length(0.1, 100),
    ("Cutter diameter", "Đường kính dao"),
    ("Unless given, 3, or less if that does not fit.", "Nếu không cho thì lấy 3, hoặc nhỏ hơn nếu không lọt."),
)
DEPTH = CUTTING.add(
    "depth",
    Length(0.05, 500),
    ("Depth of cut", "Chiều sâu cắt"),
    ("The tooth width unless given.", "Nếu không cho thì bằng chiều rộng răng."),
)
PASS_DEPTH = CUTTING.add("pass_depth", Length(0.02, 500), ("Most depth a pass", "Chiều sâu mỗi lượt"), default=0.5)
FEED = CUTTING.add(
    "feed",
    _RATE,
    ("Feed", "Lượng chạy dao"),
    ("Unless given: mill 200, laser 1000, plasma 1500.", "Nếu không cho: phay 200, laser 1000, plasma 1500."),
)
PLUNGE_FEED = CUTTING.add("plunge_feed", _RATE, ("Plunge feed", "Lượng chạy dao xuống"), default=60.0)
SPINDLE = CUTTING.add(
    "spindle",
    Quantity("S", units.RPM, 1, 100_000),
    ("Spindle speed or beam power", "Tốc độ trục chính hoặc công suất tia"),
    ("Unless given: mill 8000, laser 1000, plasma full on.", "Nếu không cho: phay 8000, laser 1000, plasma bật hết."),
)
SAFE_HEIGHT = CUTTING.add("safe_height", Length(0.5, 500), ("Height of rapid moves", "Chiều cao an toàn"), default=5.0)
TABS = CUTTING.add(
    "tabs",
    Count(0, 50),
    ("Holding tabs", "Số cầu giữ"),
    (
        "On tooth tips, when milling. With 0, large slugs have none either.",
        "Đặt ở đỉnh răng khi phay. Nếu cho 0 thì phế liệu trong các lỗ lớn cũng không được giữ.",
    ),
    default=4,
)
TAB_WIDTH = CUTTING.add("tab_width", Length(0.2, 100), ("Tab width", "Chiều rộng cầu giữ"), default=3.0)
TAB_HEIGHT = CUTTING.add(
    "tab_height",
    Length(0.05, 100),
    ("Tab height", "Chiều cao cầu giữ"),
    (
        "Unless given, 1, or a third of the plate if less.",
        "Nếu không cho thì lấy 1, hoặc một phần ba chiều dày tấm nếu nhỏ hơn.",
    ),
)
LEAD_IN = CUTTING.add(
    "lead_in",
    Length(0, 50),
    ("Lead-in", "Đoạn mồi"),
    ("Laser, plasma: from the pierce to the outline.", "Laser, plasma: từ điểm đục đến đường bao."),
    default=3.0,
)
PIERCE_TIME = CUTTING.add(
    "pierce_time", Quantity("SECONDS", units.SECOND, 0, 60), ("Pierce time", "Thời gian đục"), default=0.5
)

SETTINGS = (NAMING, EXCHANGE, LANGUAGE, SHOWING, DRAWING, CUTTING)


class Options(TypedDict, total=False):
    """The typed signature of SETTINGS. None means the default."""

    name: str | None
    lang: str | None
    units: str | None
    sheet: str | None
    scale: Number | None
    projection: str | None
    lettering: str | None
    title: str | None
    drawing_number: str | None
    company: str | None
    author: str | None
    checked_by: str | None
    approved_by: str | None
    revision: str | None
    date: str | None
    heat_treatment: str | None
    kerf: Number | None
    dxf_version: str | None
    loose: bool | None
    stl_tolerance: Number | None
    process: str | None
    controller: str | None
    tool_diameter: Number | None
    depth: Number | None
    pass_depth: Number | None
    feed: Number | None
    plunge_feed: Number | None
    spindle: Number | None
    safe_height: Number | None
    tabs: Number | None
    tab_width: Number | None
    tab_height: Number | None
    lead_in: Number | None
    pierce_time: Number | None
