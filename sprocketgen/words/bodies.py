"""Errors and warnings about what lies inside the rim."""

WORDS: dict[str, tuple[str, str]] = {
    "no_key": (
        "DIN 6885 has no key for a {bore} mm bore. With --keyway the bore must be from {least} to {most} mm.",
        "DIN 6885 không có then cho lỗ {bore} mm. Với --keyway, lỗ phải từ {least} đến {most} mm.",
    ),
    "hub_syntax": (
        "--hub '{value}' is not a diameter and a length. Write it like 45x30.",
        "--hub '{value}' không phải đường kính và chiều dài. Hãy viết như 45x30.",
    ),
    "holes_syntax": (
        "--holes '{value}' is not NxD@PCD. Write it like 6x8@60, or 6x8@60:30 to turn them by 30°.",
        "--holes '{value}' không đúng dạng NxD@PCD. Hãy viết như 6x8@60, hoặc 6x8@60:30 để xoay 30°.",
    ),
    "too_many_hole_circles": (
        "--holes is given {value} times. The most is {most}.",
        "--holes được cho {value} lần. Nhiều nhất là {most}.",
    ),
    "hub_too_large": (
        "--hub: a diameter of {value} mm {cause}. The largest that works is {most} mm.",
        "--hub: đường kính {value} mm {cause}. Trị số lớn nhất dùng được là {most} mm.",
    ),
    "fouls_the_chain": ("would foul the chain's plates", "sẽ chạm vào má xích"),
    "reaches_the_grooves": ("reaches the grooves", "chạm tới rãnh đai"),
    "hub_too_short": (
        "--hub: the length is taken through the bore, rim included, so {value} mm is too short. The shortest that "
        "works is {least} mm.",
        "--hub: chiều dài được tính suốt lỗ, kể cả vành, nên {value} mm là quá ngắn. Trị số nhỏ nhất dùng được là "
        "{least} mm.",
    ),
    "bore_too_large": ("{what} breaks into {into}. {remedy}", "{what} phạm vào {into}. {remedy}"),
    "plain_bore": ("--bore {value} mm", "--bore {value} mm"),
    "bore_with_keyway": ("--bore {value} mm with its keyway", "--bore {value} mm cùng rãnh then"),
    "largest_bore": ("The largest bore that works is {most} mm.", "Lỗ lớn nhất dùng được là {most} mm."),
    "no_bore_fits": (
        "No such bore fits: leave out --keyway, or use a larger hub or wheel.",
        "Không có lỗ nào như vậy vừa: hãy bỏ --keyway, hoặc dùng moay ơ hay đĩa lớn hơn.",
    ),
    "holes_break_in": ("--holes {value} break into {into}. {remedy}", "--holes {value} phạm vào {into}. {remedy}"),
    "holes_meet_holes": (
        "--holes {value} break into the holes {other}. {remedy}",
        "--holes {value} phạm vào các lỗ {other}. {remedy}",
    ),
    "largest_hole": ("The largest hole that works there is {most} mm.", "Lỗ lớn nhất dùng được ở đó là {most} mm."),
    "hole_circle_range": (
        "Holes of this size fit on a circle of {least} to {most} mm.",
        "Các lỗ cỡ này vừa trên vòng tâm từ {least} đến {most} mm.",
    ),
    "move_holes": (
        "Move them to another circle, or turn them, as in 6x8@60:30.",
        "Hãy dời sang vòng tâm khác, hoặc xoay đi như 6x8@60:30.",
    ),
    "no_room": (
        "They fit on no circle: use fewer or smaller holes.",
        "Không vòng tâm nào đủ chỗ: hãy dùng ít lỗ hơn hoặc lỗ nhỏ hơn.",
    ),
    "the_teeth": ("the teeth", "răng"),
    "the_space_between_rows": ("the space between the rows of teeth", "khoảng trống giữa các dãy răng"),
    "the_hub_wall": ("the hub's wall", "thành moay ơ"),
    "the_bore": ("the bore", "lỗ trục"),
    "the_next_hole": ("one another", "nhau"),
    "the_axis": ("the wheel's centre, where only --bore may be", "tâm đĩa, nơi chỉ dành cho --bore"),
    "the_rim": ("the rim", "vành"),
    "the_grooves": ("the grooves", "rãnh đai"),
    "the_seat": ("the bottom of the tooth gap", "đáy rãnh răng"),
    "the_keyway": ("the keyway", "rãnh then"),
    "a_hole": ("a hole", "lỗ phụ"),
    "pulley_too_small": (
        "A diameter of {value} mm is too small for section {section}. The smallest is {least} mm.",
        "Đường kính {value} mm quá nhỏ cho tiết diện {section}. Trị số nhỏ nhất là {least} mm.",
    ),
    "no_room_for_web": (
        "A {hub} mm hub leaves no room for a web. Use --body=solid, or a hub of at most {most} mm.",
        "Moay ơ {hub} mm không chừa chỗ cho đĩa. Hãy dùng --body=solid, hoặc moay ơ không quá {most} mm.",
    ),
    "web_thickness_range": (
        "A web of {value} mm does not suit this rim. Give --web from 1 to {most} mm, or use --body=solid.",
        "Đĩa dày {value} mm không hợp với vành này. Hãy cho --web từ 1 đến {most} mm, hoặc dùng --body=solid.",
    ),
    "thin_wall": (
        "The wall round the bore is only {wall} mm thick at its thinnest.",
        "Thành quanh lỗ chỉ dày {wall} mm ở chỗ mỏng nhất.",
    ),
    "density_assumed": (
        "The density of '{material}' is unknown, so the mass is that of steel. Give --density in kg/m³.",
        "Chưa biết khối lượng riêng của '{material}' nên khối lượng được tính theo thép. Hãy cho --density (kg/m³).",
    ),
}
