"""The words of `check` and `identify`."""

WORDS: dict[str, tuple[str, str]] = {
    "not_a_dxf": (
        "{file} is not a readable DXF file ({reason}). Export it from your CAD program as DXF.",
        "{file} không phải tệp DXF đọc được ({reason}). Hãy xuất lại dưới dạng DXF từ phần mềm CAD.",
    ),
    "dxf_too_busy": (
        "{file} holds more than {most} curves once its blocks are expanded. Save the outline alone to a new file.",
        "{file} có hơn {most} đường sau khi rã các khối. Hãy lưu riêng đường bao sang tệp mới.",
    ),
    "not_a_sprocket": (
        "{file} holds no sprocket outline: no ring of 4 to 1000 like teeth was found. Save the outline alone, seen "
        "along the axis, in model space.",
        "{file} không có đường bao đĩa xích: không tìm thấy vòng nào có từ 4 đến 1000 răng giống nhau. Hãy lưu riêng "
        "đường bao, nhìn dọc trục, trong model space.",
    ),
    "form_not_checked": (
        "{standard} wheels cannot be checked. The roller, bush and TCVN 1789 forms can.",
        "Chưa kiểm tra được đĩa xích theo {standard}. Chỉ kiểm tra được xích con lăn, xích bạc lót và TCVN 1789.",
    ),
    "root_above_tip": (
        "--root-diameter {root} mm is not below --tip-diameter {tip} mm. Check which is which.",
        "--root-diameter {root} mm không nhỏ hơn --tip-diameter {tip} mm. Hãy xem có bị ghi nhầm chỗ không.",
    ),
    "units_guessed": (
        "The file declares no usable units; by its size it is read in {units}.",
        "Tệp không khai báo đơn vị dùng được; theo kích thước, tệp được đọc bằng {units}.",
    ),
    "closed": ("Opening in the outline", "Khe hở của đường bao"),
    "pitch_error": ("Worst pitch error", "Sai số bước lớn nhất"),
    "roller_seats": ("Seat pinches the roller by", "Mặt tựa chèn vào con lăn"),
    "roller_swings": ("Roller cuts a tooth by", "Con lăn cắt vào răng"),
    "gap_limits_check": ("Gap outside its limits by", "Rãnh răng vượt giới hạn"),
    "check_heading": (
        "{file}: {teeth} teeth, against {chain} ({standard})",
        "{file}: {teeth} răng, so với {chain} ({standard})",
    ),
    "worst_at": ("The worst deviation is at X {x}, Y {y} in the file.", "Sai lệch lớn nhất ở X {x}, Y {y} trong tệp."),
    "overlay_standard": ("The standard's outline", "Đường bao tiêu chuẩn"),
    "overlay_file": ("The file's outline", "Đường bao trong tệp"),
    "overlay_every_gap": ("Every gap in the file", "Mọi rãnh răng trong tệp"),
    "overlay_tight": ("Smallest gap allowed", "Rãnh nhỏ nhất cho phép"),
    "overlay_loose": ("Largest gap allowed", "Rãnh lớn nhất cho phép"),
    "sizes_as_new": (
        "Sizes are in mm, as calipers would show a new wheel.",
        "Kích thước (mm) là số đo bằng thước cặp trên đĩa mới.",
    ),
    "misfit": ("Misfit", "Độ lệch"),
    "fits": ("fits", "phù hợp"),
    "does_not_fit": ("does not fit", "không phù hợp"),
    "replacement": ("To make the replacement:", "Để tạo đĩa xích thay thế:"),
    "same_wheel": (
        "{chain} cannot be told from {others} by any caliper reading of the wheel: check the chain's own marking.",
        "Không thể phân biệt {chain} với {others} bằng cách đo đĩa xích: hãy xem ký hiệu trên xích.",
    ),
    "measure_next": (
        "These readings cannot tell {chain} from {other}. Next measure: {what} ({first} mm for {chain}, {second} mm "
        "for {other}).",
        "Các số đo này chưa phân biệt được {chain} với {other}. Hãy đo thêm: {what} ({first} mm với {chain}, {second} "
        "mm với {other}).",
    ),
    "chain_roller": ("the chain's roller diameter", "đường kính con lăn của xích"),
    "chain_inner_width": ("the chain's inner width", "khoảng cách hai má trong của xích"),
    "nothing_fits": (
        "No chain fits these readings; the nearest are listed. Count the teeth and measure again, or add the chain "
        "with --catalog.",
        "Không có xích nào khớp các số đo này; bảng liệt kê các xích gần nhất. Hãy đếm răng và đo lại, hoặc thêm xích "
        "bằng --catalog.",
    ),
}
