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
    "teeth_outside_range": (
        "{teeth} teeth is outside the range of {least} to {most} for {standard}.",
        "{teeth} răng nằm ngoài khoảng {least} đến {most} của {standard}.",
    ),
    "teeth_not_listed": (
        "TCVN 1789 does not list {teeth} teeth; λ is taken from {listed} teeth.",
        "TCVN 1789 không có số răng {teeth}; λ được lấy theo {listed} răng.",
    ),
    "tip_lowered": (
        "The flanks meet at or below the usual tip diameter, {default} mm; it is lowered to {tip} mm to leave a land.",
        "Hai sườn răng gặp nhau trước vòng đỉnh thông thường {default} mm; vòng đỉnh được hạ xuống {tip} mm.",
    ),
    "teeth_pointed": (
        "The flanks meet below {asked} mm: the teeth are pointed, and the real tip diameter is {tip} mm.",
        "Hai sườn răng gặp nhau trước {asked} mm: răng bị nhọn, đường kính vòng đỉnh thực là {tip} mm.",
    ),
    "tip_out_of_reach": (
        "The flanks do not reach {asked} mm: the real tip diameter is {tip} mm.",
        "Sườn răng không vươn tới {asked} mm: đường kính vòng đỉnh thực là {tip} mm.",
    ),
    "tip_outside_limits": (
        "The tip diameter {tip} mm is outside the standard's limits, {least} to {most} mm.",
        "Đường kính vòng đỉnh {tip} mm nằm ngoài giới hạn tiêu chuẩn {least} đến {most} mm.",
    ),
    "fillet_reduced": (
        "The gap's floor is too narrow for the standard's fillet; its radius is cut to {value} mm.",
        "Đáy rãnh quá hẹp so với góc lượn tiêu chuẩn; bán kính lượn được giảm còn {value} mm.",
    ),
    "beyond_fit_table": (
        "ISO 286 gives no tolerance above 3150 mm, so the largest diameters have no limits: agree them with the maker.",
        "ISO 286 không có dung sai trên 3150 mm nên các đường kính lớn nhất chưa có sai lệch: hãy thỏa thuận với nhà "
        "chế tạo.",
    ),
    "thin_wall": (
        "The wall round the bore is only {wall} mm thick at its thinnest.",
        "Thành quanh lỗ chỉ dày {wall} mm ở chỗ mỏng nhất.",
    ),
    "density_assumed": (
        "The density of '{material}' is unknown, so the mass is that of steel. Give --density in kg/m³.",
        "Chưa biết khối lượng riêng của '{material}' nên khối lượng được tính theo thép. Hãy cho --density (kg/m³).",
    ),
    "cyrillic_ve": (
        "Cyrillic В is section C. For section B type a Latin B or a Cyrillic Б.",
        "Chữ Nga В là tiết diện C. Muốn tiết diện B, hãy gõ chữ Latinh B hoặc chữ Nga Б.",
    ),
    "letters_missing": (
        "The PDF's font lacks these letters, which will show as boxes: {letters}",
        "Phông chữ của PDF thiếu các ký tự sau, chúng sẽ hiện thành ô vuông: {letters}",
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
    "units_guessed": (
        "The file declares no usable units; by its size it is read in {units}.",
        "Tệp không khai báo đơn vị dùng được; theo kích thước, tệp được đọc bằng {units}.",
    ),
    "code_page_assumed": (
        "{file} is not Unicode, and is read as Windows-1258. If its letters come out wrong, give --encoding.",
        "{file} không phải Unicode nên được đọc theo Windows-1258. Nếu chữ bị sai, hãy cho --encoding.",
    ),
    "other_sheets_left": (
        "Only the worksheet '{name}' is read; these also look like parts lists: {others}. Choose with --worksheet.",
        "Chỉ trang tính '{name}' được đọc; các trang sau cũng giống danh sách chi tiết: {others}. Chọn bằng "
        "--worksheet.",
    ),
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
