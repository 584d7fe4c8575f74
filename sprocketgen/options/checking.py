"""The options of checking a file, and of identifying a worn wheel."""

from sprocketgen.options import chain
from sprocketgen.options.kinds import Choice, Count, Length, Location, Name
from sprocketgen.options.record import Group

CHECK = Group("Checking", "Kiểm tra")
CHAIN = CHECK.add(
    "chain",
    Name("CHAIN", "chain"),
    ("Chain", "Xích"),
    (
        "Or the toothed belt, that the wheels should fit; unless given, the one that fits best.",
        "Hoặc đai răng, mà các bánh cần lắp vừa; nếu không cho thì lấy loại hợp nhất.",
    ),
    flags="--belt",
)
CHECK.borrow(chain.FORM)
UNITS = CHECK.add(
    "units",
    Choice(("mm", "in")),
    ("Units of the file", "Đơn vị của tệp"),
    (
        "Unless given, as it declares, or by its size.",
        "Nếu không cho thì theo khai báo trong tệp, hoặc đoán theo kích thước.",
    ),
)
TOLERANCE = CHECK.add(
    "tolerance",
    Length(0.001, 5),
    ("Tolerance", "Sai số cho phép"),
    (
        "Allowed beyond each limit, for a faceted or rounded file.",
        "Được nới thêm ngoài mỗi giới hạn, cho tệp bị chia đoạn hoặc làm tròn.",
    ),
    default=0.01,
)

CUSTOM = Group("The chain 'custom'", "Xích 'custom'")
CUSTOM.borrow(*chain.MEASURED.options)

PICTURE = Group("Checking", "Kiểm tra")
PICTURE.add(
    "overlay",
    Location("PICTURE"),
    ("Overlay", "Hình so sánh"),
    (
        "Draws the outline on the standard's limits, as .png, .svg or .pdf.",
        "Vẽ đường bao lên các giới hạn tiêu chuẩn, dạng .png, .svg hoặc .pdf.",
    ),
)

READINGS = Group("Caliper readings", "Số đo bằng thước cặp")
TEETH = READINGS.add("teeth", Count(4, chain.MOST_TEETH), ("Number of teeth", "Số răng"), flags="-z")
TIP_DIAMETER = READINGS.add(
    "tip_diameter",
    Length(),
    ("Across the tips", "Qua đỉnh răng"),
    ("As the calipers show it.", "Đúng như số đọc trên thước."),
)
ROOT_DIAMETER = READINGS.add(
    "root_diameter",
    Length(),
    ("Across the roots", "Qua đáy răng"),
    ("Between the most nearly opposite gaps.", "Giữa hai rãnh gần đối diện nhất."),
)
TOOTH_WIDTH = READINGS.add(
    "tooth_width",
    Length(),
    ("Tooth width", "Chiều rộng răng"),
    (
        "Of one row, below the side relief; of a toothed pulley, between its flanges.",
        "Của một dãy, phía dưới phần vát; với bánh đai răng: giữa hai vành chặn.",
    ),
)
STRANDS = READINGS.add("strands", Count(1, 4), ("Rows of teeth", "Số dãy răng"), default=1)
