"""The options of making a parts list."""

from sprocketgen.options.kinds import Count, Text
from sprocketgen.options.record import Group

MOST_JOBS = 60  # Windows waits on no more processes at once

LIST = Group("Parts list", "Danh sách chi tiết")
JOBS = LIST.add(
    "jobs",
    Count(1, MOST_JOBS),
    ("Parts made at once", "Số chi tiết tạo cùng lúc"),
    ("One for each core unless given.", "Nếu không cho thì bằng số nhân xử lý."),
    flags="-j",
)
ENCODING = LIST.add(
    "encoding",
    Text("NAME"),
    ("Encoding", "Bảng mã"),
    ("Of a CSV file that is neither Unicode nor Windows-1258.", "Của tệp CSV không phải Unicode hay Windows-1258."),
)
WORKSHEET = LIST.add(
    "worksheet",
    Text("NAME"),
    ("Worksheet", "Trang tính"),
    ("Unless given, the first that holds a parts list.", "Nếu không cho thì lấy trang đầu tiên có danh sách."),
)
