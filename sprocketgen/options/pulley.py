"""The options that shape a pulley's rim."""

from sprocketgen.options import body, chain
from sprocketgen.options.choices import FlangeForm, PulleyBody
from sprocketgen.options.kinds import Choice, Count, Length, Name
from sprocketgen.options.record import Group
from sprocketgen.words.choices import FLANGE_WORDS

LARGEST_DIAMETER = 5000.0  # mm
MOST_GROOVES = 60
WIDEST_FACE = 500.0  # mm, of a toothed pulley

PULLEY = Group("Pulley", "Bánh đai")
SECTION = PULLEY.add(
    "section",
    Name("SECTION", "section"),
    ("Belt section", "Tiết diện đai"),
    (
        "Z to E, SPZ to SPC, PH to PM, 3V, 5V, 8V, or RMA-A to RMA-D. Toothed: MXL to XXH, T2.5 to T10, HTD3M "
        "to HTD14M, 2GT or 3GT.",
        "Z đến E, SPZ đến SPC, PH đến PM, 3V, 5V, 8V, hoặc RMA-A đến RMA-D. Đai răng: MXL đến XXH, T2.5 đến T10, "
        "HTD3M đến HTD14M, 2GT hoặc 3GT.",
    ),
    is_argument=True,
    names="belt; đai; bản đai; tiết diện; loại đai; đai răng; belt type",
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

TOOTHED = Group("Toothed pulley", "Bánh đai răng")
TOOTHED.borrow(chain.TEETH)
BELT_WIDTH = TOOTHED.add(
    "belt_width",
    Length(1, WIDEST_FACE),
    ("Belt width", "Chiều rộng đai"),
    (
        "The face follows from it. Unless given here or in a name such as XL037, it is the commonest width.",
        "Chiều rộng vành răng được lấy theo đó. Nếu không cho ở đây hay trong tên như XL037 thì lấy cỡ thông dụng "
        "nhất.",
    ),
    names="bề rộng đai; rộng đai; bản rộng; bản rộng đai",
)
FLANGES = TOOTHED.add(
    "flanges",
    Count(0, 2, FLANGE_WORDS),
    ("Flanges", "Số vành chặn"),
    (
        "They keep the belt on. Unless given there are two; a single one stands on the hub's side.",
        "Giữ cho đai không tuột. Nếu không cho thì có hai vành; nếu chỉ một thì vành nằm ở phía moay ơ.",
    ),
    names="flange; flanged; no of flanges; number of flanges; vành chặn; gờ chặn",
)
FLANGE_FORM = TOOTHED.add(
    "flange_form",
    Choice(tuple(FlangeForm)),
    ("Form of the flanges", "Dạng vành chặn"),
    (
        "Printable ones slope at 45°, and need no support. Unless given, they are printable if there is a clearance, "
        "or if the material is PLA, PETG, ABS or ASA.",
        "Dạng in 3D nghiêng 45° nên không cần cột đỡ. Nếu không cho thì lấy dạng in 3D khi có khe hở, hoặc khi vật "
        "liệu là PLA, PETG, ABS hay ASA.",
    ),
)
FLANGE_DIAMETER = TOOTHED.add("flange_diameter", Length(), ("Flange diameter", "Đường kính vành chặn"))
FACE_WIDTH = TOOTHED.add(
    "face_width",
    Length(0.5, WIDEST_FACE),
    ("Face width", "Chiều rộng vành răng"),
    (
        "The length of the teeth, between any flanges. Unless given, it is the least that the belt needs.",
        "Chiều dài răng, giữa các vành chặn nếu có. Nếu không cho thì lấy trị số nhỏ nhất mà đai cần.",
    ),
)
TOOTHED.borrow(chain.CLEARANCE, chain.SPLIT, body.KEY_ON_TOOTH)

GROUPS = (PULLEY, TOOTHED, body.BODY)  # all that `pulley()` takes
