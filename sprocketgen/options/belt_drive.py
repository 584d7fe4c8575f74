"""The options of a belt drive."""

from sprocketgen.options import chain, chain_drive, pulley
from sprocketgen.options.choices import BeltType, Method
from sprocketgen.options.kinds import Amount, Choice, Count, Length, Name, Quantity
from sprocketgen.options.record import Group
from sprocketgen.reading import units

_PULLEY = Length(10, pulley.LARGEST_DIAMETER, may_be_thousands=True)
_TEETH = Count(4, chain.MOST_TEETH)

SERVICE = Group("Service", "Điều kiện làm việc")
TYPE = SERVICE.add("type", Choice(tuple(BeltType)), ("Type of belt", "Loại đai"), default=BeltType.CLASSICAL)
METHOD = SERVICE.add(
    "method",
    Choice((Method.TEXTBOOK, Method.CATALOGUE)),
    ("Method", "Phương pháp"),
    (
        "The textbook's unless given; catalogue rates Optibelt's V-belts. A toothed belt is always rated by its maker.",
        "Nếu không cho thì theo giáo trình; catalogue tính theo đai thang của Optibelt. Đai răng luôn tính theo số "
        "liệu của hãng.",
    ),
)
# The chain method's "smooth" and "heavy" are taken too.
LOAD = SERVICE.add(
    "load",
    Choice(("steady", "light", "strong", "shock"), unlisted=("smooth", "heavy")),
    ("Load", "Tải trọng"),
    ("How much it swings.", "Mức dao động của tải."),
    default="steady",
)
SLIP = SERVICE.add("slip", Quantity("SHARE", units.SHARE, 0, 0.05), ("Slip", "Hệ số trượt"), default=0.01)
INCLINE = chain_drive.INCLINE
SERVICE.borrow(INCLINE)

PINS = Group("Pinned: checked, not chosen", "Ấn định: chỉ kiểm nghiệm, không chọn")
SECTION = PINS.add(
    "section",
    Name("SECTION", "section"),
    ("Belt section", "Tiết diện đai"),
    (
        "Such as B, SPA, 5V or HTD8M; or a whole name, such as A-52 or 1200-8M-30.",
        "Như B, SPA, 5V hoặc HTD8M; hoặc cả ký hiệu đai, như A-52 hoặc 1200-8M-30.",
    ),
)
D1 = PINS.add("d1", _PULLEY, ("Small pulley", "Đường kính bánh đai nhỏ"))
D2 = PINS.add("d2", _PULLEY, ("Large pulley", "Đường kính bánh đai lớn"))
Z1 = PINS.add("z1", _TEETH, ("Teeth of the small pulley", "Số răng bánh đai nhỏ"))
Z2 = PINS.add("z2", _TEETH, ("Teeth of the large pulley", "Số răng bánh đai lớn"))
BELT_TEETH = PINS.add("belt_teeth", Count(10, 5000), ("Teeth of the belt", "Số răng của đai"))
BELT_WIDTH = PINS.add(
    "belt_width", pulley.BELT_WIDTH.kind, ("Belt width", "Chiều rộng đai"), ("Of a toothed belt.", "Của đai răng.")
)
LENGTH = PINS.add("length", Length(10, may_be_thousands=True), ("Belt length", "Chiều dài đai"))
BELTS = PINS.add("belts", Count(1, pulley.MOST_GROOVES), ("Number of belts or ribs", "Số đai hoặc số chêm"))
RATED_POWER = PINS.add(
    "rated_power",
    Quantity("KW", units.KW, 0.001, 1000),
    ("Rated power", "Công suất cho phép"),
    (
        "[P0] of one belt or rib, or of a toothed belt at its width, from a maker's catalogue.",
        "[P0] của một đai, một chêm, hoặc của đai răng với chiều rộng đã cho, theo catalô của nhà sản xuất.",
    ),
)
LOAD_FACTOR = PINS.add("load_factor", Amount("CR", 0.2, 1), ("Load factor, Cr", "Hệ số chế độ tải trọng Cr"))
SERVICE_FACTOR = PINS.add(
    "service_factor",
    Amount("C2", 1, 3),
    ("Service factor, c2", "Hệ số chế độ làm việc c2"),
    ("Of the catalogue method.", "Của phương pháp catalô."),
)
