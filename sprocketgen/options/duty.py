"""The options that chain and belt drives share: what the drive must do, its room, and its wheels' bodies."""

import math

from sprocketgen.options import body
from sprocketgen.options.kinds import Choice, Count, Length, Name, Quantity, Ratio, Switch, Text
from sprocketgen.options.record import Group
from sprocketgen.reading import units

RATIOS = Ratio("U", 0.01, 100)
POWERS = Quantity("KW", units.KW, 0.001, 10_000)
_ROOM = Length(10, may_be_thousands=True)

DUTY = Group("Duty", "Số liệu ban đầu")
POWER = DUTY.add(
    "power",
    POWERS,
    ("Power", "Công suất"),
    ("At the driving shaft, in kW.", "Trên trục dẫn, tính bằng kW."),
)
# The limits of the torque and of the driven speed follow from the speed, and are checked with it.
TORQUE = DUTY.add(
    "torque",
    Quantity("NM", units.NM, -math.inf, math.inf),
    ("Torque", "Mômen xoắn"),
    ("Instead of the power: at the driving shaft, in N·m.", "Thay cho công suất: trên trục dẫn, tính bằng N·m."),
)
HORSEPOWER = DUTY.add(
    "horsepower",
    Quantity("HP", units.HP, 0.00134, 13_400),
    ("Horsepower", "Mã lực"),
    ("Instead of the power: 1 hp is 0.7457 kW.", "Thay cho công suất: 1 hp bằng 0,7457 kW."),
    flags="--hp",
)
SPEED = DUTY.add(
    "speed",
    Quantity("RPM", units.RPM, 0.01, 100_000),
    ("Speed of the driving shaft", "Số vòng quay trục dẫn"),
    names="rpm; n; n1; tốc độ; số vòng quay; vòng quay; tốc độ quay",
)
RATIO = DUTY.add(
    "ratio",
    RATIOS,
    ("Ratio", "Tỷ số truyền"),
    (
        "Driving speed over driven speed: 3 or 3:1. Below 1 raises the speed.",
        "Số vòng quay trục dẫn chia cho trục bị dẫn: 3 hoặc 3:1. Nhỏ hơn 1 là tăng tốc.",
    ),
)
DRIVEN_SPEED = DUTY.add(
    "driven_speed",
    Quantity("RPM", units.RPM, -math.inf, math.inf),
    ("Speed of the driven shaft", "Số vòng quay trục bị dẫn"),
    ("Instead of the ratio.", "Thay cho tỷ số truyền."),
)
SHIFTS = DUTY.add("shifts", Count(1, 3), ("Shifts a day", "Số ca làm việc"), default=1, names="số ca; ca")
PRIME_MOVER = DUTY.add(
    "prime_mover",
    Choice(("motor", "engine")),
    ("Prime mover", "Nguồn động lực"),
    ("An electric motor, or a petrol or diesel engine.", "Động cơ điện, hoặc động cơ xăng hay điêzen."),
    default="motor",
)
MOTOR = DUTY.add(
    "motor",
    Name("auto|none|TYPE", "motor", none_is_an_answer=True),
    ("Motor", "Động cơ"),
    (
        "The one that carries the driving wheel, such as 100L, 132M-4, 4A112M4 or 184T. Unless given, the usual one is "
        "assumed if the speed is a motor's own.",
        "Động cơ mang bánh dẫn, như 100L, 132M-4, 4A112M4 hoặc 184T. Nếu không cho thì giả định loại thông dụng, khi "
        "số vòng quay là của động cơ điện.",
    ),
)

ROOM = Group("Room", "Không gian lắp")
CENTRE_DISTANCE = ROOM.add(
    "centre_distance", _ROOM, ("Centre distance wanted", "Khoảng cách trục mong muốn"), flags="--center-distance"
)
MIN_CENTRE_DISTANCE = ROOM.add("min_centre_distance", _ROOM, ("Least centre distance", "Khoảng cách trục nhỏ nhất"))
MAX_CENTRE_DISTANCE = ROOM.add("max_centre_distance", _ROOM, ("Greatest centre distance", "Khoảng cách trục lớn nhất"))
MAX_DIAMETER = ROOM.add("max_diameter", _ROOM, ("Greatest outside diameter", "Đường kính ngoài lớn nhất"))

WHEELS = Group("Wheels", "Các bánh")
BORE1 = WHEELS.add(
    "bore1",
    body.BORE.kind,
    ("Bore of the small wheel", "Lỗ của bánh nhỏ"),
    (
        "Its key is checked. bush:auto is a taper bush. Without it, a pilot bore, or that of a named motor.",
        "Then sẽ được kiểm nghiệm. bush:auto là bạc côn. Nếu không cho thì để lỗ mồi, hoặc lấy theo động cơ đã cho.",
    ),
)
BORE2 = WHEELS.add("bore2", body.BORE.kind, ("Bore of the large wheel", "Lỗ của bánh lớn"))
KEYWAY = WHEELS.add(
    "keyway",
    Switch(),
    ("Keyway", "Rãnh then"),
    ("Every round bore gets one, even without this.", "Mọi lỗ tròn đều có rãnh then, kể cả khi không cho."),
    default=False,
)
NO_KEYWAY = WHEELS.add(
    "no_keyway",
    Switch(),
    ("No keyway", "Không có rãnh then"),
    ("Plain bores, for clamped or welded hubs.", "Lỗ trơn, cho moay ơ kẹp hoặc hàn."),
    default=False,
)
FINISHED = WHEELS.add(
    "finished",
    Switch(),
    ("Finished bores", "Gia công hoàn chỉnh"),
    (
        "As catalogues sell them: H7, keyway, two set screws, chamfers and fillets.",
        "Như hàng bán sẵn: lỗ H7, rãnh then, hai vít chặn, vát mép và góc lượn.",
    ),
    default=False,
)
WINDOWS = WHEELS.add(
    "windows",
    body.WINDOWS.kind,
    ("Windows in the large wheel", "Số ô khoét ở bánh lớn"),
    (
        "Unless given, a heavy wheel gets them. 0 for none.",
        "Nếu không cho thì bánh nặng sẽ được khoét. 0: không khoét.",
    ),
)
WHEELS.add("hub1", body.HUB.kind, ("Hub of the small wheel", "Moay ơ của bánh nhỏ"))
WHEELS.add("hub2", body.HUB.kind, ("Hub of the large wheel", "Moay ơ của bánh lớn"))
MATERIAL = WHEELS.add(
    "material",
    Text(),
    ("Material", "Vật liệu"),
    ("For both wheels, instead of the one chosen.", "Cho cả hai bánh, thay cho vật liệu được chọn."),
    default="",
)
