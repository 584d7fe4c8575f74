"""The options that shape a pulley's rim."""

from sprocketgen.options.choices import PulleyBody
from sprocketgen.options.kinds import Choice, Count, Length, Name
from sprocketgen.options.record import Group

LARGEST_DIAMETER = 5000.0  # mm
MOST_GROOVES = 60

PULLEY = Group("Pulley", "Bánh đai")
SECTION = PULLEY.add(
    "section",
    Name("SECTION", "section"),
    ("Belt section", "Tiết diện đai"),
    (
        "Z to E, SPZ to SPC, PH to PM, 3V, 5V, 8V, or RMA-A to RMA-D.",
        "Z đến E, SPZ đến SPC, PH đến PM, 3V, 5V, 8V, hoặc RMA-A đến RMA-D.",
    ),
    is_argument=True,
    names="belt; đai; bản đai; tiết diện; loại đai",
)
DIAMETER = PULLEY.add(
    "diameter",
    Length(high=LARGEST_DIAMETER, may_be_thousands=True),
    ("Datum diameter", "Đường kính"),
    (
        "Of a ribbed pulley, and of 3V, 5V and 8V, the outside one.",
        "Với bánh đai nhiều chêm và 3V, 5V, 8V: là đường kính ngoài.",
    ),
    flags="-d",
    names="dia; pulley diameter; đường kính bánh đai",
)
GROOVES = PULLEY.add(
    "grooves",
    Count(1, MOST_GROOVES),
    ("Number of grooves", "Số rãnh"),
    ("1, unless given here or in a name such as 6PK.", "Bằng 1, trừ khi cho ở đây hoặc trong tên như 6PK."),
    names="no of grooves; # of grooves; rãnh",
)
BODY = PULLEY.add(
    "body",
    Choice(tuple(PulleyBody)),
    ("Body", "Thân"),
    (
        "Unless given, it is webbed from 250 mm when there is a bore.",
        "Nếu không cho, bánh từ 250 mm có lỗ trục sẽ có dạng đĩa.",
    ),
)
HUB_OFFSET = PULLEY.add(
    "hub_offset",
    Length(0, LARGEST_DIAMETER),
    ("Hub offset", "Độ thụt của moay ơ"),
    (
        "How far the hub's front face lies inside the rim's; 0 is flush. Unless given, a hub shorter than the rim is "
        "centred on a web, and flush at the front of a solid pulley.",
        "Mặt trước của moay ơ thụt vào bao nhiêu so với mặt vành; 0 là ngang mặt. Nếu không cho, moay ơ ngắn hơn vành "
        "được đặt giữa với bánh có đĩa mỏng, và ngang mặt trước với bánh đặc.",
    ),
    names="hub recess; độ thụt",
)
