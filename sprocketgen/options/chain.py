"""The options that choose a chain and shape its teeth."""

import math

from sprocketgen.options.kinds import Choice, Count, Length, Location, Name, Switch
from sprocketgen.options.record import Group, Values
from sprocketgen.reading import LARGEST_PITCH, SMALLEST_PITCH
from sprocketgen.words.choices import STRAND_WORDS

MOST_TEETH = 1000
_MOST_STRANDS = 9  # each chain has its own, lower limit


def _tooth_forms() -> list[str]:
    from sprocketgen.catalog.chain import tooth_forms

    return list(tooth_forms())


SPROCKET = Group("Chain and teeth", "Xích và răng")
CHAIN = SPROCKET.add(
    "chain",
    Name("CHAIN", "chain"),
    ("Chain", "Xích"),
    ("Its name, such as 08B-2, 40 or ПР-25,4; or 'custom'.", "Ký hiệu như 08B-2, 40, ПР-25,4; hoặc 'custom'."),
    is_argument=True,
    names="chain size; chain no; chain number; chain type; size xích; số xích; sên; loại xích; ký hiệu xích; kí "
    "hiệu xích; mã xích; cỡ xích; kiểu xích",
)
# The tooth form knows the fewest teeth that work.
TEETH = SPROCKET.add(
    "teeth",
    Count(-math.inf, MOST_TEETH),
    ("Number of teeth", "Số răng"),
    flags="-z",
    names="z; no of teeth; # of teeth; teeth no; teeth count; tooth count; răng; số răng z",
)
STRANDS = SPROCKET.add(
    "strands",
    Count(1, _MOST_STRANDS, STRAND_WORDS),
    ("Strands", "Số dãy"),
    ("Rows of teeth, if the chain's name does not say.", "Nếu tên xích không ghi."),
    names="no of strands; # of strands; number of strands; rows; dãy; số dãy xích",
)
DOUBLE_CUT = SPROCKET.add(
    "double_cut",
    Switch(),
    ("Double cut", "Răng kép"),
    (
        "For a double-pitch chain: two gaps to a pitch. --teeth counts all that are cut.",
        "Cho xích bước đôi: hai rãnh răng trên một bước. --teeth là tổng số răng được cắt.",
    ),
    default=False,
)
DOUBLE_SINGLE = SPROCKET.add(
    "double_single",
    Switch(),
    ("Double-single", "Hai vành cho hai xích đơn"),
    (
        "Two rows of teeth, far enough apart for two separate single chains.",
        "Hai vành răng đủ xa nhau để chạy hai sợi xích một dãy riêng biệt.",
    ),
    default=False,
    names="double simplex; hai xích đơn",
)
SPLIT = SPROCKET.add(
    "split",
    Switch(),
    ("Split in two", "Bổ đôi"),
    (
        "A plate in two halves, parted through two gaps, that bolts on without taking the axle out. It needs --bore "
        "and --holes.",
        "Đĩa gồm hai nửa, cắt qua hai rãnh răng, bắt bu lông vào mà không phải tháo trục. Cần có --bore và --holes.",
    ),
    default=False,
    names="split sprocket; two piece; hai nửa; hai mảnh",
)
FORM = SPROCKET.add(
    "form",
    Choice(_tooth_forms, "FORM"),
    ("Tooth form", "Prôfin răng"),
    (
        "tcvn6376, iso606, ansi or gost591, instead of the chain's own.",
        "tcvn6376, iso606, ansi hoặc gost591, thay cho prôfin riêng của xích.",
    ),
    names="dạng răng; prôfin",
)
GAP = SPROCKET.add(
    "gap",
    Choice(("min", "mean", "max")),
    ("Gap form", "Dạng rãnh răng"),
    ("Of ISO 606 and TCVN 6376; mean unless given.", "Theo ISO 606 và TCVN 6376; nếu không cho thì lấy mean."),
    names="dạng rãnh",
)
ANGLES = SPROCKET.add(
    "angles",
    Choice(("exact", "table")),
    ("Angles", "Các góc"),
    (
        "Of TCVN 1789: by the exact formulas unless given, or as printed.",
        "Theo TCVN 1789: tính chính xác nếu không cho, hoặc lấy theo bảng.",
    ),
    names="góc",
)
TIP_DIAMETER = SPROCKET.add(
    "tip_diameter",
    Length(),
    ("Tip diameter", "Đường kính vòng đỉnh"),
    ("Instead of the standard's.", "Thay cho trị số tiêu chuẩn."),
    names="tip dia; đường kính đỉnh",
)
THICKNESS = SPROCKET.add(
    "thickness",
    Length(high=math.inf),  # the chain sets the most
    ("Plate thickness", "Chiều dày"),
    ("Instead of the standard's tooth width.", "Thay cho chiều rộng răng tiêu chuẩn."),
    names="tooth width; thk; bề dày; độ dày; chiều rộng răng",
)
CLEARANCE = SPROCKET.add(
    "clearance",
    Length(0, math.inf),  # the pitch sets the most
    ("Clearance", "Khe hở"),
    (
        "Widens the gaps all round, for printed or plated parts.",
        "Nới đều rãnh răng, cho chi tiết in 3D hoặc có lớp mạ.",
    ),
    default=0.0,
)

MEASURED = Group("The chain 'custom'", "Xích 'custom'")
PITCH = MEASURED.add("pitch", Length(SMALLEST_PITCH, LARGEST_PITCH), ("Pitch", "Bước xích"), names="bước")
ROLLER = MEASURED.add("roller", Length(0.5, 500), ("Roller diameter", "Đường kính con lăn"), names="con lăn")
INNER_WIDTH = MEASURED.add(
    "inner_width",
    Length(0.5, 500),
    ("Width between the inner plates", "Khoảng cách má trong"),
    names="chiều rộng trong",
)
MEASURED.add(
    "plate_depth",
    Length(0.5, 500),
    ("Inner plate depth", "Chiều cao má xích"),
    ("0.95 of the pitch unless given.", "Nếu không cho thì lấy 0,95 bước xích."),
)
MEASURED.add("transverse_pitch", Length(0.5, 500), ("Distance from strand to strand", "Bước ngang"))

OWN_CHAINS = Group("Your own chains", "Xích của bạn")
OWN_CHAINS.add_repeating(
    "catalog", Location("FILE"), ("Chain catalogue", "Danh mục xích"), ("A TOML file.", "Tệp TOML.")
)


def measured_sizes(given: Values) -> dict[str, float]:
    """Returns the sizes that were given for the chain "custom", in mm, by key."""
    return {option.key: given[option] for option in MEASURED.options if option in given}
