"""Errors and warnings about cutting files and G-code."""

WORDS: dict[str, tuple[str, str]] = {
    "turned_part": (
        "{option} is for flat cutting, but a pulley is turned. Leave it out; the cut file is the half section for a "
        "lathe.",
        "{option} dùng cho cắt tấm, còn bánh đai được tiện. Hãy bỏ đi; tệp cut là nửa mặt cắt dùng cho máy tiện.",
    ),
    "cutter_too_wide": (
        "{option} {value} mm is too large for {into}. The largest that fits is {most} mm.",
        "{option} {value} mm quá lớn so với {into}. Trị số lớn nhất còn vừa là {most} mm.",
    ),
    "tabs_too_long": (
        "--tabs {value}, each {width} mm wide, leave too little of the outline to cut. The most that fit is {most}.",
        "--tabs {value}, mỗi cầu giữ rộng {width} mm, chiếm quá nhiều đường bao. Nhiều nhất là {most}.",
    ),
    "tab_too_high": (
        "--tab-height {value} mm is not below the depth of cut. Keep it under {depth} mm.",
        "--tab-height {value} mm không nhỏ hơn chiều sâu cắt. Hãy chọn nhỏ hơn {depth} mm.",
    ),
    "too_many_passes": (
        "--pass-depth {value} mm needs over {most} passes. The smallest that works is {least} mm.",
        "--pass-depth {value} mm cần hơn {most} lượt cắt. Trị số nhỏ nhất dùng được là {least} mm.",
    ),
    "tool_assumed": (
        "No --tool-diameter was given: the G-code is for a {value} mm cutter.",
        "Chưa cho --tool-diameter: mã G được lập cho dao phay {value} mm.",
    ),
    "no_kerf": (
        "No --kerf was given: the beam runs on the outline, so the part will be smaller by half the kerf all round.",
        "Chưa cho --kerf: tia cắt chạy đúng trên đường bao nên chi tiết sẽ hụt đều nửa bề rộng mạch cắt.",
    ),
    "kerf_not_for_milling": (
        "--kerf does not apply to milling: the G-code is offset by the tool's radius alone.",
        "--kerf không dùng cho phay: mã G chỉ bù theo bán kính dao.",
    ),
    "keyway_corners": (
        "The cutter leaves a radius of {value} mm in the keyway's corners: broach or file them.",
        "Dao để lại góc lượn {value} mm trong rãnh then: cần xọc hoặc giũa lại.",
    ),
    "flat_plate_only": (
        "The G-code cuts one flat plate: the hub and any further rows are not in it.",
        "Mã G chỉ cắt một tấm phẳng: không gồm moay ơ và các dãy răng khác.",
    ),
}
