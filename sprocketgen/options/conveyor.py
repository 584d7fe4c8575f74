"""The options of a conveyor's chain and head wheel."""

from sprocketgen.options import body, duty
from sprocketgen.options.kinds import Choice, Count, Name, Quantity, Text
from sprocketgen.options.record import Group
from sprocketgen.reading import units

CONVEYOR = Group("Conveyor", "Xích tải")
PULL = CONVEYOR.add(
    "pull",
    Quantity("KN", units.KN, 0.01, 1000),
    ("Pull", "Lực kéo"),
    ("The greatest, of all its chains together, in kN.", "Lực kéo lớn nhất của tất cả các nhánh xích, tính bằng kN."),
)
CHAIN_SPEED = CONVEYOR.add(
    "chain_speed",
    Quantity("M_PER_MIN", units.M_PER_MIN, 0.1, 60),
    ("Chain speed", "Vận tốc xích"),
    ("In m/min.", "Tính bằng m/ph."),
)
KIND = CONVEYOR.add(
    "conveyor",
    Choice(("slat", "flow", "bucket")),
    ("Kind of conveyor", "Loại xích tải"),
    ("Flow is a scraper; bucket is an elevator.", "slat: băng tấm; flow: xích cào; bucket: gầu tải."),
    default="slat",
)
CHAINS = CONVEYOR.add("chains", Count(1, 2), ("Chains side by side", "Số nhánh xích song song"), default=1)
TEETH = CONVEYOR.add(
    "teeth",
    Count(4, 30),
    ("Teeth", "Số răng"),
    ("8, or as many as --max-diameter allows.", "8, hoặc nhiều nhất mà --max-diameter cho phép."),
    flags="-z",
)
PULLING_CHAIN = CONVEYOR.add(
    "chain", Name("CHAIN", "chain"), ("Chain", "Xích"), ("To be checked, not chosen.", "Chỉ kiểm nghiệm, không chọn.")
)
MAX_DIAMETER = CONVEYOR.add(
    "max_diameter", duty.MAX_DIAMETER.kind, ("Greatest outside diameter", "Đường kính ngoài lớn nhất")
)
BORE = CONVEYOR.add(
    "bore",
    body.BORE.kind,
    ("Bore", "Đường kính lỗ"),
    ("Its key is checked. Without it, a pilot bore.", "Then sẽ được kiểm nghiệm. Nếu không cho thì để lỗ mồi."),
)
HUB = CONVEYOR.add("hub", body.HUB.kind, ("Hub", "Moay ơ"))
MATERIAL = CONVEYOR.add("material", Text(), ("Material", "Vật liệu"), default="")
