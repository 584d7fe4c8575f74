"""The options of a chain drive."""

from sprocketgen.options import chain
from sprocketgen.options.choices import ChainType, Method
from sprocketgen.options.kinds import Amount, Choice, Count, Name, Quantity
from sprocketgen.options.record import Group
from sprocketgen.reading import units

SERVICE = Group("Service", "Điều kiện làm việc")
TYPE = SERVICE.add("type", Choice(tuple(ChainType)), ("Type of chain", "Loại xích"), default=ChainType.ROLLER)
SERIES = SERVICE.add(
    "series",
    Choice(("pr", "iso", "a", "b", "ansi", "bush", "light", "any")),
    ("Series", "Họ xích"),
    (
        "The textbook's ПР chains unless given; iso is the A and B series together, bush is TCVN 6376, and light the "
        "narrow and very small chains.",
        "Nếu không cho thì dùng xích ПР của giáo trình; iso là cả dãy A và B, bush là TCVN 6376, light là các "
        "xích hẹp và rất nhỏ.",
    ),
)
METHOD = SERVICE.add(
    "method",
    Choice(tuple(Method)),
    ("Method", "Phương pháp"),
    (
        "Unless given, the textbook's for ПР and silent chains, and catalogue ratings for the others. With "
        "strength, a kart's, motorcycle's or bicycle's chain is checked by its pull alone.",
        "Nếu không cho: theo giáo trình với xích ПР và xích răng, theo catalô với các xích khác. Với strength, xích "
        "xe kart, xe máy, xe đạp chỉ được kiểm nghiệm theo lực kéo.",
    ),
)
EDITION = SERVICE.add(
    "edition", Choice(("current", "1986")), ("Edition of ANSI B29.1", "Phiên bản ANSI B29.1"), default="current"
)
LOAD = SERVICE.add("load", Choice(("smooth", "shock", "heavy")), ("Load", "Tải trọng"), default="smooth")
INCLINE = SERVICE.add(
    "incline",
    Quantity("DEG", units.DEGREE, 0, 90),
    ("Incline", "Góc nghiêng"),
    ("Of the line of centres, from 0 (level) to 90.", "Của đường nối tâm, từ 0 (nằm ngang) đến 90."),
    default=0.0,
)
ADJUSTMENT = SERVICE.add(
    "adjustment",
    Choice(("movable", "idler", "fixed"), none_is_an_answer=True),
    ("Adjustment", "Cách điều chỉnh"),
    ("How slack is taken up.", "Cách căng xích."),
    default="movable",
)
LUBRICATION = SERVICE.add(
    "lubrication",
    Choice(("continuous", "stream", "bath", "drip", "periodic"), none_is_an_answer=True),
    ("Lubrication", "Bôi trơn"),
    (
        "Unless given, the chain is rated as for drip, and you are told what it needs.",
        "Nếu không cho thì tính như bôi trơn nhỏ giọt, và kết quả cho biết cách bôi trơn cần dùng.",
    ),
)

PINS = Group("Pinned: checked, not chosen", "Ấn định: chỉ kiểm nghiệm, không chọn")
CHAIN = PINS.add("chain", Name("CHAIN", "chain"), ("Chain", "Xích"))
STRANDS = PINS.add("strands", chain.STRANDS.kind, ("Strands", "Số dãy"))
Z1 = PINS.add("z1", Count(9, chain.MOST_TEETH), ("Teeth of the small sprocket", "Số răng đĩa xích nhỏ"))
Z2 = PINS.add("z2", Count(9, chain.MOST_TEETH), ("Teeth of the large sprocket", "Số răng đĩa xích lớn"))
LINKS = PINS.add("links", Count(10, 5000), ("Number of links", "Số mắt xích"))
BREAKING_LOAD = PINS.add(
    "breaking_load",
    Quantity("KN", units.KN, 0.1, 10_000),
    ("Breaking load", "Tải trọng phá hỏng"),
    (
        "Of your own chain, from its maker, for the strength method.",
        "Của xích đang dùng, theo nhà sản xuất, cho phương pháp strength.",
    ),
)
SERVICE_FACTOR = PINS.add("service_factor", Amount("K", 0.5, 20), ("Service factor", "Hệ số điều kiện sử dụng"))
RATING_SPEED = PINS.add(
    "rating_speed",
    Quantity("RPM", units.RPM, 1, 100_000),
    ("Column of the power table, n01", "Số vòng quay cơ sở n01"),
)
SLACK = PINS.add(
    "slack",
    Quantity("SHARE", units.SHARE, 0, 0.02),
    ("Shortening of the centre distance", "Hệ số rút ngắn khoảng cách trục"),
    ("Such as 0.003.", "Ví dụ 0,003."),
)
SHAFT_LOAD_FACTOR = PINS.add(
    "shaft_load_factor", Amount("KT", 1, 3), ("Shaft load factor, kt", "Hệ số xét đến trọng lượng xích kt")
)
