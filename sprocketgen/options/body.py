"""The options that shape what lies inside the rim, of sprockets and pulleys alike."""

from sprocketgen.options.kinds import Amount, Count, Notation, Switch, Text
from sprocketgen.options.record import Group

BODY = Group("Body", "Thân")
BORE = BODY.add(
    "bore",
    Notation("MM", holds_lengths=True),
    ("Bore", "Đường kính lỗ"),
    ("H8. Without it the centre is solid.", "Dung sai H8. Nếu không cho thì tâm để đặc."),
    names="bore dia; bore diameter; bore size; bore d; lỗ d; đk lỗ; lỗ cốt; cốt; phi lỗ; lỗ; lỗ trục; đường kính "
    "trục; đường kính lỗ trục",
    loose_names="shaft; shaft dia; shaft diameter; shaft size; trục",
)
KEYWAY = BODY.add(
    "keyway", Switch(), ("Keyway", "Rãnh then"), ("To DIN 6885.", "Theo DIN 6885."), default=False, names="keyed; then"
)
HUB = BODY.add(
    "hub",
    Notation("DxL", holds_lengths=True),
    ("Hub", "Moay ơ"),
    ("Diameter, and length through the bore, such as 45x30.", "Đường kính và chiều dài suốt lỗ, như 45x30."),
    names="may ơ",
)
HUB_SIDES = BODY.add("hub_sides", Count(1, 2), ("Sides with a hub", "Số phía moay ơ"), default=1, names="phía moay ơ")
HOLES = BODY.add_repeating(
    "holes",
    Notation("NxD@PCD", holds_lengths=True),
    ("Bolt holes", "Lỗ bu lông"),
    ("A circle of holes: 6x8@60, or 6x8@60:30 turned by 30°.", "Một vòng lỗ: 6x8@60, hoặc 6x8@60:30 nếu xoay 30°."),
    names="lỗ giảm khối lượng; lỗ phụ; các lỗ",
)
MATERIAL = BODY.add(
    "material",
    Text(),
    ("Material", "Vật liệu"),
    (
        "For the title block and the mass; steel unless given.",
        "Dùng cho khung tên và khối lượng; nếu không cho thì là thép.",
    ),
    default="",
)
DENSITY = BODY.add(
    "density",
    Amount("KG/M3", 100, 25_000, may_be_thousands=True),
    ("Density", "Khối lượng riêng"),
    ("For a material that is not recognised.", "Cho vật liệu không nhận ra được."),
)
