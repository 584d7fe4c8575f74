"""Warnings, and the notes on drawings."""

WORDS: dict[str, tuple[str, str]] = {
    # Notes on drawings
    "marking": (
        "Mark with the maker's name, z{teeth} and {chain}.",
        "Ghi nhãn: tên nhà chế tạo, z{teeth} và {chain}.",
    ),
    "pulley_marking": ("Mark with the maker's name and {designation}.", "Ghi nhãn: tên nhà chế tạo và {designation}."),
    "heat_treatment": ("Heat treatment: {value}.", "Nhiệt luyện: {value}."),
    "as_agreed": ("as agreed with the customer", "theo thỏa thuận với khách hàng"),
    "general_tolerance_mm": (
        "Sizes in millimetres. General tolerances ISO 2768-m. Remove burrs. Roughness in µm, by sprocketgen's "
        "convention.",
        "Kích thước tính bằng milimét. Dung sai chung ISO 2768-m. Làm sạch ba via. Độ nhám (µm) theo quy ước của "
        "sprocketgen.",
    ),
    "general_tolerance_in": (
        "Sizes in inches. General tolerances ISO 2768-m. Remove burrs. Roughness in µm, by sprocketgen's convention.",
        "Kích thước tính bằng inch. Dung sai chung ISO 2768-m. Làm sạch ba via. Độ nhám (µm) theo quy ước của "
        "sprocketgen.",
    ),
    "bore_to_suit": (
        "Bore to suit the shaft, H8. Its axis is datum A.",
        "Gia công lỗ theo trục, dung sai H8. Đường tâm lỗ là chuẩn A.",
    ),
    "sizes_inferred": (
        "Value or limits inferred, not printed in the standard: {names}.",
        "Trị số hoặc dung sai được suy ra, không in trong tiêu chuẩn: {names}.",
    ),
    "sizes_ours": (
        "Value or limits by sprocketgen's convention: {names}.",
        "Trị số hoặc dung sai theo quy ước của sprocketgen: {names}.",
    ),
    "gap_limits": (
        "Each gap must lie between the smallest form ({smallest}) and the largest ({largest}).",
        "Rãnh răng phải nằm giữa dạng nhỏ nhất ({smallest}) và dạng lớn nhất ({largest}).",
    ),
    "tolerances_borrowed": (
        "Tolerances and run-outs are those of ISO 606, not this standard's own.",
        "Dung sai và độ đảo lấy theo ISO 606, không theo bảng của tiêu chuẩn này.",
    ),
    "runouts_borrowed": ("Run-outs are those of ISO 606.", "Độ đảo lấy theo ISO 606."),
    "pulley_tolerances": (
        "The groove standard's own tolerances are not given here; run-outs are those of ISO 606.",
        "Bản vẽ không ghi dung sai riêng của tiêu chuẩn rãnh đai; độ đảo lấy theo ISO 606.",
    ),
    "welded_runout": (
        "A welded wheel may have an axial run-out of 0.25 mm.",
        "Đĩa xích hàn cho phép độ đảo hướng trục 0.25 mm.",
    ),
    "recess_not_modelled": (
        "The recess of length l is not drawn or modelled: its place and depth are unknown.",
        "Phần lõm dài l không được vẽ và không có trong mô hình vì chưa rõ vị trí và chiều sâu.",
    ),
    "construction_inferred": (
        "The outline is inferred from the standard's formulas; the straight taper from Dc is sprocketgen's convention.",
        "Prôfin được suy ra từ các công thức của tiêu chuẩn; đoạn vát thẳng từ Dc là quy ước của sprocketgen.",
    ),
    # Both warnings and notes
    "clearance_departs": (
        "The gaps are widened by {value} mm all round: this wheel departs from the standard.",
        "Rãnh răng được nới rộng đều {value} mm: đĩa xích này không theo đúng tiêu chuẩn.",
    ),
    "thickness_differs": (
        "The tooth width is {value} mm, not the standard's {standard} mm.",
        "Chiều rộng răng là {value} mm, khác trị số tiêu chuẩn {standard} mm.",
    ),
    "plate_depth_assumed": (
        "The chain's plate depth is unknown: hub clearance assumes 0.95 of the pitch, {value} mm.",
        "Chưa biết chiều cao má xích: đường kính vai được tính với 0.95 bước xích, tức {value} mm.",
    ),
    # Warnings
    "beyond_fit_table": (
        "ISO 286 gives no tolerance above 3150 mm, so the largest diameters have no limits: agree them with the maker.",
        "ISO 286 không có dung sai trên 3150 mm nên các đường kính lớn nhất chưa có sai lệch: hãy thỏa thuận với nhà "
        "chế tạo.",
    ),
    "letters_missing": (
        "The PDF's font lacks these letters, which will show as boxes: {letters}",
        "Phông chữ của PDF thiếu các ký tự sau, chúng sẽ hiện thành ô vuông: {letters}",
    ),
}
