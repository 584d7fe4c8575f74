"""The options of `serve`."""

from sprocketgen.options.kinds import Count, Switch
from sprocketgen.options.record import Group

SERVE = Group("Page", "Trang")
PORT = SERVE.add(
    "port",
    Count(0, 65_535),
    ("Port", "Cổng"),
    ("If it is busy, the next free one is taken.", "Nếu đang bận thì lấy cổng trống kế tiếp."),
    default=8606,
)
NO_BROWSER = SERVE.add("no_browser", Switch(), ("Do not open a browser", "Không mở trình duyệt"), default=False)
