"""The options of `centres`."""

from sprocketgen.options import chain, duty
from sprocketgen.options.kinds import Count, Quantity, Switch
from sprocketgen.options.record import Group
from sprocketgen.reading import units

CENTRES = Group("Chain or toothed belt, and its wheels", "Xích hoặc đai răng, và các bánh")
CENTRES.borrow(chain.CHAIN)
Z1 = CENTRES.add("z1", Count(4, chain.MOST_TEETH), ("Teeth of one wheel", "Số răng bánh thứ nhất"))
Z2 = CENTRES.add("z2", Count(4, chain.MOST_TEETH), ("Teeth of the other", "Số răng bánh thứ hai"))
CENTRE_DISTANCE = duty.CENTRE_DISTANCE
CENTRES.borrow(CENTRE_DISTANCE)
LINKS = CENTRES.add(
    "links",
    Count(6, 5000),
    ("Number of links", "Số mắt xích"),
    (
        "Instead of the centre distance. For a toothed belt, its teeth.",
        "Thay cho khoảng cách trục. Với đai răng: số răng của đai.",
    ),
    flags="--belt-teeth",
)
ODD = CENTRES.add(
    "odd",
    Switch(),
    ("Odd counts too", "Cả số mắt lẻ"),
    ("They need an offset link, which is weaker.", "Cần mắt khuỷu, yếu hơn."),
    default=False,
)
SLACK = CENTRES.add(
    "slack",
    Quantity("PER_CENT", units.PER_CENT, 0, 10),
    ("Slack", "Độ chùng"),
    (
        "The movement by hand, in per cent of the span: 4, or 2 if it is long, upright or shocked.",
        "Dịch chuyển khi lắc tay, theo phần trăm chiều dài nhánh: 4, hoặc 2 nếu nhánh dài, thẳng đứng hay có va đập.",
    ),
)
