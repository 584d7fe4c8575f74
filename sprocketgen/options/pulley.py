"""The options that shape a pulley's rim."""

from sprocketgen.options.kinds import Choice, Count, Length, Notation
from sprocketgen.options.record import Group

LARGEST_DIAMETER = 5000.0
MOST_GROOVES = 60

PULLEY = Group("Pulley", "Bánh đai")
SECTION = PULLEY.add(
    "section",
    Notation("SECTION"),
    ("Belt section", "Tiết diện đai"),
    ("Z to E, SPZ to SPC, or PH to PM.", "Z đến E, SPZ đến SPC, hoặc PH đến PM."),
    is_argument=True,
    names="belt; đai; bản đai; tiết diện; loại đai",
)
DIAMETER = PULLEY.add(
    "diameter",
    Length(high=LARGEST_DIAMETER, may_be_thousands=True),
    ("Datum diameter", "Đường kính"),
    ("Of a ribbed pulley, over the rib tips.", "Với bánh đai nhiều chêm, đo qua đỉnh chêm."),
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
    Choice(("auto", "solid", "webbed")),
    ("Body", "Thân"),
    (
        "Unless given, it is webbed from 250 mm when there is a bore.",
        "Nếu không cho, bánh từ 250 mm có lỗ trục sẽ có dạng đĩa.",
    ),
)
