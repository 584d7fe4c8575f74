"""The words of the motor that a drive's wheel sits on."""

WORDS: dict[str, tuple[str, str]] = {
    "motor": ("Motor", "Động cơ"),
    "motor_named": ("{motor}, shaft {shaft}", "{motor}, trục {shaft}"),
    "motor_assumed": ("{motor}, shaft {shaft} (assumed)", "{motor}, trục {shaft} (giả định)"),
    "motor_shaft": ("Diameter of the motor's shaft", "Đường kính trục động cơ"),
    "motor_shaft_length": ("Length of the motor's shaft", "Chiều dài đầu trục động cơ"),
    "motor_body": ("Diameter of the motor's body", "Đường kính thân động cơ"),
    "motor_distance": ("Least centre distance beside the motor", "Khoảng cách trục nhỏ nhất để không chạm động cơ"),
    "clears_motor": ("Centre distance, clear of the motor", "Khoảng cách trục, không chạm động cơ"),
    "motor_pulley": ("Pulley on the motor", "Bánh đai trên trục động cơ"),
    "driven_by_named_motor": (
        "The driving wheel sits on the shaft of an electric motor, {motor}.",
        "Bộ truyền được dẫn động trực tiếp từ trục động cơ điện {motor}.",
    ),
    "driven_by_assumed_motor": (
        "The speed is an electric motor's own, so the driving wheel is taken to sit on the usual motor for this "
        "power, {motor}.",
        "Số vòng quay đã cho là của động cơ điện, nên giả thiết bộ truyền được dẫn động trực tiếp từ động cơ thông "
        "dụng cho công suất này, {motor}.",
    ),
    "shaft_of_air": ("That of the series АИР; inferred for 4A.", "Lấy theo dãy АИР; với dãy 4A là trị số giả định."),
    "body_estimated": (
        "It is not listed, and is taken as 2.2 times the shaft height.",
        "Không có số liệu nên lấy bằng 2,2 lần chiều cao tâm trục.",
    ),
    "why_motor_distance": (
        "The driven wheel, or a machine as large as the motor, must pass the motor's body by 30 mm.",
        "Chi tiết bị dẫn, hoặc thân máy cỡ bằng động cơ, phải cách thân động cơ 30 mm.",
    ),
    "why_check_motor_pulley": (
        "NEMA MG 1's least, for the motor's bearings. A motor for 50 Hz is read at the same torque.",
        "Trị số nhỏ nhất theo NEMA MG 1, để bảo vệ ổ trục động cơ. Động cơ 50 Hz được tra theo cùng mômen.",
    ),
    "shaft_of_motor": ("The motor's shaft.", "Bằng đường kính trục động cơ."),
    "shaft_for_torque": (
        "The next usual size whose key holds, and at least a twentieth of the pitch diameter. If you know the real "
        "shaft, give it as the bore.",
        "Cỡ trục thông dụng kế tiếp có then đủ bền, và không nhỏ hơn 1/20 đường kính tính toán. Nếu đã biết trục "
        "thật, hãy cho nó làm đường kính lỗ.",
    ),
    "shaft_like_motors": (
        "The next usual size whose key holds, and in proportion to the motor's shaft.",
        "Cỡ trục thông dụng kế tiếp có then đủ bền, và tương xứng với trục động cơ.",
    ),
    "hub_for_motor": ("The length of the motor's shaft.", "Bằng chiều dài đầu trục động cơ."),
    "bore_from_motor": (
        "The bore is for the shaft of motor {motor}, by the {series} series. Measure the shaft before boring: other "
        "series differ.",
        "Lỗ lấy theo trục động cơ {motor}, dãy {series}. Hãy đo trục trước khi doa: các dãy khác có cỡ trục khác.",
    ),
    "screws_toward_the_motor": (
        "The hub is longer than the motor's shaft, which is {length} long. Fit the wheel with its set screws toward "
        "the motor.",
        "Moay ơ dài hơn đầu trục động cơ (dài {length}). Hãy lắp bánh với các vít hãm quay về phía động cơ.",
    ),
    "too_near_the_motor": (
        "The usual motor for this duty, {motor}, needs the shafts {least} apart. Check that yours has room; --motor "
        "names it.",
        "Động cơ thông dụng cho trường hợp này, {motor}, cần hai trục cách nhau {least}. Hãy kiểm tra chỗ lắp động "
        "cơ thật; dùng --motor để cho loại động cơ.",
    ),
    "pulley_small_for_motor": (
        "The pulley on motor {motor} is under the {least} that NEMA MG 1 allows: the belts' pull may overload its "
        "bearings.",
        "Bánh đai trên động cơ {motor} nhỏ hơn mức {least} mà NEMA MG 1 cho phép: lực căng đai có thể làm quá tải ổ "
        "trục động cơ.",
    ),
    "no_room_for_motor": (
        "The motor's shaft is {shaft} mm, but the largest keyed bore that this wheel takes is {most} mm. Give it "
        "more teeth, or a larger diameter.",
        "Trục động cơ là {shaft} mm, nhưng lỗ có then lớn nhất lắp được chỉ là {most} mm. Hãy tăng số răng hoặc "
        "đường kính.",
    ),
    "no_room_for_engine": (
        "Such an engine has a crankshaft of about {shaft} mm, but the largest keyed bore that this wheel takes is "
        "{most} mm. Make it larger, or buy it as part of a clutch.",
        "Động cơ cỡ này có trục khuỷu khoảng {shaft} mm, nhưng lỗ có then lớn nhất của bánh này là {most} mm. Hãy "
        "dùng bánh lớn hơn, hoặc mua loại liền với ly hợp.",
    ),
    "bore_is_not_the_motors": (
        "The given bore is kept, though the shaft of motor {motor} is {shaft}.",
        "Giữ đường kính lỗ đã cho, dù trục động cơ {motor} là {shaft}.",
    ),
    "motors_shaft_unknown": (
        "The shaft of motor {motor} is not listed. Measure it, and give it as --bore.",
        "Không có số liệu về trục động cơ {motor}. Hãy đo và cho nó bằng --bore.",
    ),
    "no_frame_listed": (
        "No frame is listed for so large a motor. Give its shaft as the driving wheel's bore, and its room as "
        "--min-centre-distance.",
        "Không có số liệu cho động cơ lớn như vậy. Hãy cho trục của nó làm đường kính lỗ, và cho chỗ lắp bằng "
        "--min-centre-distance.",
    ),
    "motor_too_weak": (
        "Motor {motor} is rated at {rated} kW, which is less than the {power} kW asked for.",
        "Động cơ {motor} có công suất {rated} kW, nhỏ hơn {power} kW đã cho.",
    ),
    "not_the_motors_speed": (
        "{speed} rpm is not the speed of motor {motor}. If a gearbox stands between, leave out --motor and give the "
        "gearbox's shaft as the bore.",
        "{speed} vg/ph không phải số vòng quay của động cơ {motor}. Nếu có hộp giảm tốc ở giữa, hãy bỏ --motor và "
        "cho trục ra của hộp làm đường kính lỗ.",
    ),
    "unknown_motor": (
        "{name} '{value}' is not a listed motor. Give an IEC frame such as 100L or 132M-4, a type such as 4A112M4 or "
        "K160S4, a NEMA frame such as 184T, auto or none. For any other, give its shaft as --bore1.",
        "{name} '{value}' không có trong danh mục động cơ. Hãy cho cỡ IEC như 100L hoặc 132M-4, kiểu như 4A112M4 "
        "hoặc K160S4, cỡ NEMA như 184T, auto hoặc none. Với loại khác, hãy cho trục của nó bằng --bore1.",
    ),
    "frame_has_no_rating": (
        "--motor '{value}' gives the size of the motor, but not its power or its speed. Give --power and --speed from "
        "its nameplate.",
        "--motor '{value}' chỉ cho biết cỡ động cơ, không cho biết công suất và số vòng quay. Hãy cho --power và "
        "--speed theo nhãn động cơ.",
    ),
    "motor_and_engine": (
        "--motor '{value}' is an electric motor, but --prime-mover is an engine. Leave one out; give an engine's "
        "shaft as --bore1.",
        "--motor '{value}' là động cơ điện, nhưng --prime-mover là động cơ đốt trong. Hãy bỏ một trong hai; trục máy "
        "nổ thì cho bằng --bore1.",
    ),
    "a0_beside_motor": (
        "The table of a/d2 gives less than the motor needs, so it is the least beside the motor.",
        "Bảng a/d2 cho trị số nhỏ hơn chỗ cần cho động cơ, nên lấy bằng khoảng cách nhỏ nhất để không chạm động cơ.",
    ),
    "how_to_name_a_motor": (
        "The motor is assumed from the power and the speed. --motor names another, or none.",
        "Động cơ được giả định theo công suất và số vòng quay. Dùng --motor để cho loại khác, hoặc none nếu không có.",
    ),
    "bush_is_not_for_the_motor": (
        "Bush {bush} is not sold for the {shaft} shaft of motor {motor}. With --bore=bush:auto, one that is will be "
        "chosen.",
        "Bạc {bush} không có cỡ lỗ cho trục {shaft} của động cơ {motor}. Dùng --bore=bush:auto để chọn bạc phù hợp.",
    ),
    "shaft_of_engine": (
        "An engine's shaft is taken as 1.35 times that, for the peaks of its torque. Measure the real one, and give "
        "it as the bore.",
        "Trục động cơ đốt trong lấy bằng 1,35 lần trị số trên, để kể đến mômen đỉnh. Hãy đo trục thật và cho nó làm "
        "đường kính lỗ.",
    ),
}
