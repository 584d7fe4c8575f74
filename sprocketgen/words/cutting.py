"""Errors and warnings about cutting files and G-code."""

WORDS: dict[str, tuple[str, str]] = {
    "turned_part": (
        "{option} is for flat cutting, but a grooved pulley is turned. Leave it out; the cut file is the half section "
        "for a lathe.",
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
        "--tab-height {value} mm is not below the plate's thickness. Keep it under {depth} mm.",
        "--tab-height {value} mm không nhỏ hơn chiều dày tấm. Hãy chọn nhỏ hơn {depth} mm.",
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
        "The G-code cuts one flat plate: the hub, any flanges or further rows, and whatever does not go right through "
        "are not in it.",
        "Mã G chỉ cắt một tấm phẳng: không gồm moay ơ, các dãy răng khác và những gì không xuyên suốt.",
    ),
    "not_cut_through": (
        "--depth {depth} mm does not go through the {plate} mm plate. If your stock is thinner, give its --thickness, "
        "so that the tabs stand on its underside.",
        "--depth {depth} mm không cắt đứt tấm dày {plate} mm. Nếu phôi mỏng hơn, hãy cho --thickness để cầu giữ nằm "
        "đúng mặt dưới của phôi.",
    ),
    "deep_into_spoilboard": (
        "--depth {depth} mm goes far below the {plate} mm plate. Check that the spoilboard is thick enough.",
        "--depth {depth} mm xuống quá sâu so với tấm dày {plate} mm. Hãy kiểm tra tấm lót có đủ dày không.",
    ),
    "beam_codes_are_the_builders": (
        "On a Fanuc control the machine's builder chooses the codes that switch the beam. The program uses M3 and M5: "
        "check them against the machine's manual.",
        "Trên hệ Fanuc, mã bật tắt tia cắt do hãng chế tạo máy quy định. Chương trình dùng M3 và M5: hãy đối chiếu "
        "với tài liệu của máy.",
    ),
    "r12_has_no_units": (
        "DXF R12 cannot declare its units: choose millimetres when you open the cut file.",
        "DXF R12 không ghi được đơn vị: hãy chọn milimét khi mở tệp cắt.",
    ),
    "corners_relieved": (
        "The cutter runs into each corner of the bore, so that the shaft enters: it leaves a small relief there.",
        "Dao ăn vào từng góc của lỗ để trục lắp lọt: mỗi góc sẽ có một hốc thoát nhỏ.",
    ),
    "slugs_tabbed": (
        "Tabs hold the waste in the larger openings too. Cut them through afterwards, and file them off.",
        "Phế liệu trong các lỗ lớn cũng được giữ bằng cầu giữ. Sau khi phay hãy cắt đứt và giũa sạch các cầu này.",
    ),
    "slugs_loose": (
        "With --tabs=0 the waste in the larger openings comes loose beside the cutter. Hold it down, as you do the "
        "wheel.",
        "Với --tabs=0, phế liệu trong các lỗ lớn sẽ rời ra ngay cạnh dao. Hãy kẹp giữ chúng như với chi tiết.",
    ),
    "the_flats": (
        "the bore's flats, which the reliefs in its corners would take over half of",
        "các mặt phẳng của lỗ, vì hốc thoát ở góc sẽ ăn mất quá nửa mặt",
    ),
    "the_wall_at_a_corner": (
        "the wall at the bore's corners, where it cuts a relief",
        "thành ở các góc lỗ, nơi dao phải ăn hốc thoát",
    ),
}
