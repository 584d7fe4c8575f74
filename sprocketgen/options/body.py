"""The options that shape what lies inside the rim, of sprockets and pulleys alike."""

import math

from sprocketgen.options.choices import BearingStop
from sprocketgen.options.kinds import (
    BackHubSizes,
    BoreSizes,
    Choice,
    Count,
    EdgeSize,
    HoleSizes,
    HubSizes,
    KeySizes,
    Length,
    Name,
    Quantity,
    Switch,
    Text,
)
from sprocketgen.options.record import Group
from sprocketgen.reading import units

BODY = Group("Body", "Thân")
BORE = BODY.add(
    "bore",
    BoreSizes(),
    ("Bore", "Đường kính lỗ"),
    (
        "Also 20H7, 3/4in, hex:1/2in, square:25, d:6x5.5, dd:10x8.5, spline:6x23x26, bush:1610, bush:auto or "
        "bearing:6203. Without it the centre is solid.",
        "Có thể ghi 20H7, 3/4in, hex:1/2in, square:25, d:6x5.5, dd:10x8.5, spline:6x23x26, bush:1610, bush:auto hoặc "
        "bearing:6203. Nếu không cho thì tâm để đặc.",
    ),
    names="bore dia; bore diameter; bore size; bore d; lỗ d; đk lỗ; lỗ cốt; cốt; phi lỗ; lỗ; lỗ trục; đường kính "
    "trục; đường kính lỗ trục",
    loose_names="shaft; shaft dia; shaft diameter; shaft size; trục",
)
FINISHED = BODY.add(
    "finished",
    Switch(),
    ("Finished bore", "Gia công hoàn chỉnh"),
    (
        "As catalogues sell it: hub, H7, keyway, two set screws, chamfers and fillets.",
        "Như hàng bán sẵn: có moay ơ, lỗ H7, rãnh then, hai vít chặn, vát mép và góc lượn.",
    ),
    default=False,
    names="hoàn chỉnh",
)
KEYWAY = BODY.add(
    "keyway",
    Switch(),
    ("Keyway", "Rãnh then"),
    (
        "ASME B17.1 if the bore is typed in inches, else DIN 6885.",
        "Theo ASME B17.1 nếu lỗ ghi bằng inch, nếu không thì theo DIN 6885.",
    ),
    default=False,
    names="keyed; keyseat; then; rãnh cavet; rãnh lavet",
)
KEY = BODY.add(
    "key",
    KeySizes(),
    ("Key", "Cỡ then"),
    (
        "A standard (also 'rectangular', of ASME), the key's width, or the keyway's width and its depth in the hub.",
        "Tên tiêu chuẩn (cả 'rectangular' của ASME), chiều rộng then, hoặc chiều rộng và chiều sâu rãnh trên moay ơ.",
    ),
    names="key size; keyway size; loại then",
)
KEY_FIT = BODY.add(
    "key_fit",
    Choice(("JS9", "P9", "D10")),
    ("Fit of the keyway", "Dung sai rãnh then"),
    ("Normal, tight or sliding.", "Lắp thường, chặt hoặc trượt."),
)
BEARING_STOP = BODY.add(
    "bearing_stop",
    Choice(tuple(BearingStop), none_is_an_answer=True),
    ("What holds the bearing", "Cách chặn ổ lăn"),
    (
        "A shoulder and a circlip (both), a shoulder alone, two circlips, or the fit alone. Unless given: both, or as "
        "much as the hub has room for.",
        "Vai và vòng hãm (both), chỉ có vai, hai vòng hãm, hoặc chỉ nhờ lắp chặt. Nếu không cho: cả vai và vòng hãm, "
        "hoặc tùy chỗ mà moay ơ còn.",
    ),
    names="chặn ổ",
)
HUB = BODY.add(
    "hub",
    HubSizes(),
    ("Hub", "Moay ơ"),
    (
        "Diameter, and length through the bore, such as 45x30. With auto it suits the bore; with stock it is the "
        "makers' hub for this wheel.",
        "Đường kính và chiều dài suốt lỗ, như 45x30. Với auto: chọn theo lỗ; với stock: lấy theo bánh bán sẵn.",
    ),
    names="may ơ",
)
HUB_SIDES = BODY.add("hub_sides", Count(1, 2), ("Sides with a hub", "Số phía moay ơ"), default=1, names="phía moay ơ")
BACK_HUB = BODY.add(
    "back_hub",
    BackHubSizes(),
    ("Hub on the other side", "Moay ơ phía sau"),
    (
        "Its diameter, and how far it stands out; without that, as far as the first.",
        "Đường kính và phần nhô; nếu không cho phần nhô thì bằng phía trước.",
    ),
)
SET_SCREWS = BODY.add(
    "set_screws",
    Count(0, 2),
    ("Set screws", "Số vít chặn"),
    ("One over the keyway, and one at 90°.", "Một vít trên rãnh then, một vít lệch 90°."),
    names="set screw; grub screw; grub screws; vít chặn; vít trí; ốc trí; vít hãm",
)
SET_SCREW_SIZE = BODY.add(
    "set_screw_size",
    Name("M8", "thread"),
    ("Set screw size", "Cỡ vít chặn"),
    (
        "Metric, or UNC such as 1/4-20; by the bore unless given.",
        "Ren hệ mét, hoặc UNC như 1/4-20; nếu không cho thì chọn theo lỗ.",
    ),
)
CHAMFER = BODY.add(
    "chamfer",
    EdgeSize(),
    ("Chamfer", "Vát mép"),
    ("At 45°, on the bore and the hub.", "Vát 45° ở lỗ và moay ơ."),
    names="chamfers",
)
FILLET = BODY.add(
    "fillet",
    EdgeSize(),
    ("Fillet", "Góc lượn"),
    ("Where the hub and any web meet the rest.", "Ở chân moay ơ và hai bên phần đĩa mỏng."),
    names="fillets",
)
HOLES = BODY.add_repeating(
    "holes",
    HoleSizes(),
    ("Bolt holes", "Lỗ bu lông"),
    (
        "A circle of them: 6x8@60, or 6x8@60:30 turned by 30°. Tapped: 4xM8@60. With heads: 4x9cbore15x6@60, "
        "4x9csk17@60.",
        "Một vòng lỗ: 6x8@60, hoặc 6x8@60:30 nếu xoay 30°. Lỗ ren: 4xM8@60. Lỗ bậc, lỗ côn: 4x9cbore15x6@60, "
        "4x9csk17@60.",
    ),
    names="lỗ giảm khối lượng; lỗ phụ; các lỗ",
)
WINDOWS = BODY.add(
    "windows",
    Count(0, 24),
    ("Lightening windows", "Số ô khoét"),
    ("Between as many spokes.", "Xen giữa bấy nhiêu nan hoa."),
    names="spokes; số nan; nan hoa",
)
SPOKE_WIDTH = BODY.add("spoke_width", Length(2, 500), ("Spoke width", "Chiều rộng nan hoa"))
WEB = BODY.add(
    "web",
    Length(1, math.inf),  # the rim sets the most
    ("Web thickness", "Chiều dày đĩa"),
    ("Thins the body between the hub and the rim.", "Làm mỏng thân giữa moay ơ và vành."),
)
MATERIAL = BODY.add(
    "material",
    Text(),
    ("Material", "Vật liệu"),
    (
        "For the title block and the mass; unless given, C45 steel, or grey iron for a pulley.",
        "Dùng cho khung tên và khối lượng; nếu không cho: thép C45, hoặc gang xám với bánh đai.",
    ),
    default="",
)
DENSITY = BODY.add(
    "density",
    Quantity("KG/M3", units.KG_PER_M3, 100, 25_000),
    ("Density", "Khối lượng riêng"),
    ("For a material that is not recognised.", "Cho vật liệu không nhận ra được."),
)

TOOTHED = Group("Body", "Thân")
KEY_ON_TOOTH = TOOTHED.add(
    "key_on_tooth",
    Switch(),
    ("Keyway under a tooth", "Rãnh then trùng tâm răng"),
    ("On its centre line, as wheels that share a shaft need.", "Cần cho các đĩa lắp chung một trục."),
    default=False,
)
