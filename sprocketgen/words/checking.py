"""The words of `check` and `identify`."""

WORDS: dict[str, tuple[str, str]] = {
    "not_a_dxf": (
        "{file} is not a readable DXF or STEP file ({reason}). Export it from your CAD program as one of those.",
        "{file} không phải tệp DXF hay STEP đọc được ({reason}). Hãy xuất lại từ phần mềm CAD theo một trong hai dạng "
        "đó.",
    ),
    "dxf_too_busy": (
        "{file} holds more than {most} curves, or too many points, once its blocks are expanded. Save the outline "
        "alone to a new file.",
        "{file} có hơn {most} đường hoặc quá nhiều điểm sau khi rã các khối. Hãy lưu riêng đường bao sang tệp mới.",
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
        "The file declares no units; by its size it is read in {units}. If that is wrong, give --units={other}.",
        "Tệp không khai báo đơn vị; theo kích thước, tệp được đọc bằng {units}. Nếu sai, hãy cho --units={other}.",
    ),
    "units_assumed": (
        "The file declares no units, so it is read in {units}. If that is wrong, give --units={other}.",
        "Tệp không khai báo đơn vị nên được đọc bằng {units}. Nếu sai, hãy cho --units={other}.",
    ),
    "units_conflict": (
        "The file declares its unit as '{declared}', but by its size it is drawn in '{units}', and it is read so. A "
        "program that trusts the file will cut the wrong size: correct the unit in your CAD program.",
        "Tệp khai báo đơn vị là '{declared}' nhưng theo kích thước thì được vẽ bằng '{units}', và đã được đọc như vậy. "
        "Phần mềm nào tin khai báo này sẽ cắt sai kích thước: hãy sửa đơn vị trong phần mềm CAD.",
    ),
    "wheel_in_other_unit": (
        "A wheel of {teeth} teeth would fit a chain if it were read in another unit. The whole file is read in one "
        "unit: check the wheel's scale, and any --units.",
        "Một đĩa {teeth} răng sẽ khớp xích nếu đọc bằng đơn vị khác. Cả tệp chỉ được đọc bằng một đơn vị: hãy xem lại "
        "tỉ lệ của đĩa này, và --units nếu có.",
    ),
    "closed": ("Opening in the outline", "Khe hở của đường bao"),
    "pitch_error": ("Worst pitch error", "Sai số bước lớn nhất"),
    "roller_seats": ("Seat pinches the roller by", "Mặt tựa chèn vào con lăn"),
    "roller_swings": ("Roller cuts a tooth by", "Con lăn cắt vào răng"),
    "low_teeth": ("Tooth too low for the roller by", "Răng thấp hơn mức giữ được con lăn"),
    "gap_limits_check": ("Gap outside its limits by", "Rãnh răng vượt giới hạn"),
    "check_heading": (
        "{file}: {teeth} teeth, against {chain} ({standard})",
        "{file}: {teeth} răng, so với {chain} ({standard})",
    ),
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
    "replacement": ("To make the replacement:", "Để tạo chi tiết thay thế:"),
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
        "No chain fits these readings, and no toothed belt does; the nearest are listed. Count the teeth and measure "
        "again, or add the chain with --catalog.",
        "Không có xích hay đai răng nào khớp các số đo này; bảng liệt kê các loại gần nhất. Hãy đếm răng và đo lại, "
        "hoặc thêm xích bằng --catalog.",
    ),
    "not_step": (
        "{file} is a damaged or empty STEP file. Export the solid again.",
        "{file} là tệp STEP bị hỏng hoặc rỗng. Hãy xuất lại mô hình khối.",
    ),
    "step_too_busy": (
        "{file} holds more than {most} solids. Export the sprocket alone.",
        "{file} có hơn {most} khối. Hãy xuất riêng đĩa xích.",
    ),
    "no_toothed_solid": (
        "{file} holds no sprocket: no solid has a ring of 4 to 1000 like teeth. Export the wheel with its teeth "
        "modelled.",
        "{file} không có đĩa xích: không khối nào có vành từ 4 đến 1000 răng giống nhau. Hãy xuất đĩa xích có dựng đủ "
        "răng.",
    ),
    "too_many_wheels": (
        "{file} holds more than {most} wheels. Split it into several files.",
        "{file} có hơn {most} đĩa xích. Hãy tách thành nhiều tệp.",
    ),
    "decimal_commas": (
        "The file writes its numbers with decimal commas, and they are read so. Other programs may cut them to whole "
        "numbers.",
        "Tệp ghi số bằng dấu phẩy thập phân và đã được đọc đúng như vậy. Phần mềm khác có thể cắt mất phần lẻ.",
    ),
    "entities_skipped": (
        "{count} thing(s) in the file were skipped: {which}.",
        "Đã bỏ qua {count} đối tượng trong tệp: {which}.",
    ),
    "damaged_entity": ("a damaged {kind} at line {line}", "{kind} bị hỏng ở dòng {line}"),
    "missing_block": (
        "the block '{name}' at line {line}, which the file does not define",
        "khối '{name}' ở dòng {line}, không được định nghĩa trong tệp",
    ),
    "looped_block": (
        "the block '{name}' at line {line}, which holds itself or lies too deep",
        "khối '{name}' ở dòng {line}, tự chứa chính nó hoặc lồng quá sâu",
    ),
    "repeated_points": ("a repeated point of the SPLINE at line {line}", "điểm trùng của SPLINE ở dòng {line}"),
    "hidden_skipped": (
        "{count} thing(s) that are frozen, switched off or invisible were not measured (layers: {layers}). Some "
        "cutting programs load them all the same.",
        "Không đo {count} đối tượng bị đóng băng, bị tắt hoặc bị ẩn (lớp: {layers}). Một số phần mềm cắt vẫn nạp các "
        "đối tượng này.",
    ),
    "dxf_cut_short": (
        "The file ends before its entities do, so some may be missing.",
        "Tệp kết thúc giữa chừng nên có thể thiếu đối tượng.",
    ),
    "ring_is_an_opening": (
        "A ring of {teeth} teeth inside a wheel fits no chain. It is taken for a spline or an opening, and is not "
        "checked.",
        "Một vành {teeth} răng nằm trong đĩa xích không khớp xích nào. Nó được coi là lỗ then hoa hoặc lỗ khoét và "
        "không được kiểm tra.",
    ),
    "row_alignment": ("Rows out of line by", "Độ lệch răng giữa các dãy"),
    "wheel_at": ("Wheel {number}, at {at}", "Đĩa {number}, tại {at}"),
    "coordinate": ("{axis} {value}", "{axis} {value}"),
    "wheels_total": (
        "{count} wheels: the chain runs on {running}, and {passed} are to the standard.",
        "{count} đĩa xích: xích chạy được trên {running} đĩa, {passed} đĩa đúng tiêu chuẩn.",
    ),
    "chain_runs": ("The chain {chain} will run on it.", "Xích {chain} chạy được trên đĩa này."),
    "chain_does_not_run": ("The chain {chain} will NOT run on it.", "Xích {chain} KHÔNG chạy được trên đĩa này."),
    "is_to_standard": ("It is to the standard, {standard}.", "Đĩa đúng tiêu chuẩn {standard}."),
    "is_not_to_standard": ("It is NOT to the standard, {standard}.", "Đĩa KHÔNG đúng tiêu chuẩn {standard}."),
    "no_chain_fits": (
        "No chain in the catalogue runs on it; the nearest is {chain}.",
        "Không xích nào trong danh mục chạy được trên đĩa này; gần nhất là {chain}.",
    ),
    "is_wheel_for": ("This is a wheel for {chain}.", "Đây là đĩa cho xích {chain}."),
    "also_fits": ("These chains run on it too: {chains}.", "Các xích sau cũng chạy được trên đĩa này: {chains}."),
    "failed_at": (
        "{check}: worst at {place} ({at} in the file); {count} of {teeth} fail.",
        "{check}: nặng nhất ở {place} ({at} trong tệp); {count}/{teeth} không đạt.",
    ),
    "at_tip": ("the tip of tooth {tooth}", "đỉnh răng {tooth}"),
    "at_gap": ("the gap after tooth {tooth}", "rãnh sau răng {tooth}"),
    "at_across": ("the pitch across tooth {tooth}", "bước qua răng {tooth}"),
    "at_clockwise": ("the clockwise flank of tooth {tooth}", "sườn phía thuận chiều kim đồng hồ của răng {tooth}"),
    "at_counterclockwise": (
        "the counter-clockwise flank of tooth {tooth}",
        "sườn phía ngược chiều kim đồng hồ của răng {tooth}",
    ),
    "zip_holds_none": (
        "{file} is a zip that holds no DXF or STEP file (.dxf, .step or .stp). Unpack it, and export the wheel as one "
        "of those.",
        "{file} là tệp zip không chứa tệp DXF hay STEP nào (.dxf, .step hoặc .stp). Hãy giải nén rồi xuất đĩa xích "
        "theo một trong các dạng đó.",
    ),
    "zip_holds_several": (
        "{file} holds {count} DXF or STEP files ({names}). Unpack it, and check them one at a time.",
        "{file} chứa {count} tệp DXF hoặc STEP ({names}). Hãy giải nén rồi kiểm tra từng tệp.",
    ),
    "zip_encrypted": (
        "{file} is locked with a password. Unpack it yourself, and check the file inside.",
        "{file} bị khóa bằng mật khẩu. Hãy tự giải nén rồi kiểm tra tệp bên trong.",
    ),
    "zip_method": (
        "{file} is packed by a method that is not read here. Unpack it yourself, and check the file inside.",
        "{file} được nén theo phương pháp chưa đọc được. Hãy tự giải nén rồi kiểm tra tệp bên trong.",
    ),
    "zip_damaged": (
        "{file} is a damaged zip. Download it again, or unpack it and check the file inside.",
        "{file} là tệp zip bị hỏng. Hãy tải lại, hoặc giải nén rồi kiểm tra tệp bên trong.",
    ),
    "at_break": ("a break near tooth {tooth}", "chỗ hở gần răng {tooth}"),
    "open_at": ("The outline is open: {place} ({at} in the file).", "Đường bao bị hở: {place} ({at} trong tệp)."),
    "passed_by_tolerance": ("passed only by the tolerance", "chỉ đạt nhờ sai số cho phép"),
    "no_standard_wheel": (
        "{standard} has no wheel of {teeth} teeth for this chain, so it is NOT to the standard.",
        "{standard} không có đĩa {teeth} răng cho xích này, nên đĩa KHÔNG đúng tiêu chuẩn.",
    ),
    "unmeasured_heading": (
        "{file}: {teeth} teeth, {diameter} mm over the tips",
        "{file}: {teeth} răng, đường kính đỉnh {diameter} mm",
    ),
    "is_no_sprocket": (
        "This is not a sprocket. It has {teeth} teeth, and is {diameter} mm in diameter.",
        "Đây không phải đĩa xích. Chi tiết có {teeth} răng, đường kính {diameter} mm.",
    ),
    "teeth_like_gear": (
        "Its gaps are deep and narrow like a gear's, with no seat for a roller.",
        "Rãnh răng sâu và hẹp như của bánh răng, không có mặt tựa cho con lăn.",
    ),
    "teeth_like_pulley": (
        "Its grooves are like those of a pulley for a toothed belt, or of a splined shaft.",
        "Các rãnh giống rãnh của bánh đai răng hoặc trục then hoa.",
    ),
    "teeth_like_ratchet": (
        "Its teeth lean one way, like a ratchet's or a saw's.",
        "Răng nghiêng về một phía như răng bánh cóc hoặc lưỡi cưa.",
    ),
    "teeth_like_knurl": (
        "Its grooves are V-shaped like a knurl's, with no seat for a roller.",
        "Các rãnh có hình chữ V như vân nhám, không có mặt tựa cho con lăn.",
    ),
    "is_for_silent_chain": (
        "This wheel is NOT measured. It has the sizes of a silent chain's wheel, and those cannot be checked.",
        "Đĩa này KHÔNG được đo. Nó có kích thước của đĩa xích răng, loại chưa kiểm tra được.",
    ),
    "is_not_whole": (
        "The wheel of {teeth} teeth at {at} is broken or incomplete, and is NOT measured. Mend its outline, and "
        "check it again. A split wheel can be checked only as a whole one.",
        "Đĩa {teeth} răng tại {at} bị hỏng hoặc chưa đủ nên KHÔNG được đo. Hãy sửa đường bao rồi kiểm tra lại. Đĩa "
        "bổ đôi chỉ kiểm tra được ở dạng nguyên.",
    ),
    "teeth_missing": (
        "Teeth that are missing or broken off: {count} of {teeth}. One belongs at {at}.",
        "Số răng bị thiếu hoặc gãy: {count}/{teeth}. Một răng lẽ ra ở {at}.",
    ),
    "gaps_missing": (
        "Gaps that are missing or misshapen: {count} of {teeth}. One belongs at {at}.",
        "Số rãnh răng bị thiếu hoặc sai dạng: {count}/{teeth}. Một rãnh lẽ ra ở {at}.",
    ),
    "outline_not_followed": (
        "Its teeth do not join into one even ring.",
        "Các răng không nối thành một vành đều và liền.",
    ),
    "overlay_missing_tooth": ("A tooth belongs here", "Ở đây thiếu răng"),
    "overlay_missing_gap": ("A gap belongs here", "Ở đây thiếu rãnh răng"),
    "wheel_not_measured": ("{wheel}, is not measured.", "{wheel}, không được đo."),
    "wheel_is_no_sprocket": (
        "{wheel}, is not a sprocket, and is not measured.",
        "{wheel}, không phải đĩa xích và không được đo.",
    ),
    "wheels_unmeasured": ("Not measured: {count}.", "Không được đo: {count}."),
    "toothed_thing": ("{teeth} teeth on Ø{diameter} mm ({at})", "{teeth} răng trên Ø{diameter} mm ({at})"),
    "taken_for_no_wheels": (
        "{count} toothed thing(s) are taken for splines, knurls, chain or extra views, and are not measured: {which}.",
        "{count} chi tiết có răng được coi là then hoa, vân nhám, dây xích hoặc hình phụ và không được đo: {which}.",
    ),
    "solids_skipped": (
        "{count} solid(s) are too damaged to be looked at, and are not measured.",
        "{count} khối bị hỏng đến mức không xem được nên không được đo.",
    ),
    "unread_entities": (
        "{count} region(s), solid(s) or mesh(es) in the file cannot be read, and are not measured ({kinds}). If one is "
        "a wheel, explode it into lines and arcs, or export it as STEP.",
        "Không đọc được và không đo {count} miền, khối hoặc lưới trong tệp ({kinds}). Nếu đó là đĩa xích, hãy rã thành "
        "đoạn thẳng và cung tròn, hoặc xuất sang STEP.",
    ),
    "reading_file": ("Reading {file} ({size} MB)…", "Đang đọc {file} ({size} MB)…"),
    "searching_curves": ("Looking for teeth among {count} curves…", "Đang tìm răng trong {count} đường…"),
    "searching_solid": ("Looking for teeth on solid {number} of {count}…", "Đang tìm răng trên khối {number}/{count}…"),
    "measuring_wheel": ("Measuring wheel {number} of {count}…", "Đang đo đĩa {number}/{count}…"),
    "sizes_need_custom": (
        "{option} is a size of a chain of your own. Give --chain=custom with it.",
        "{option} là kích thước của xích tự nhập. Hãy cho thêm --chain=custom.",
    ),
    "check_name_has_teeth": (
        "'{value}' names a sprocket, not a chain: {teeth} teeth for {chain}, of {pitch} mm pitch. The teeth are "
        "counted in the file, so give only --chain={chain}.",
        "'{value}' là tên đĩa xích chứ không phải tên xích: {teeth} răng cho xích {chain}, bước {pitch} mm. Số răng "
        "được đếm trong tệp, nên chỉ cần cho --chain={chain}.",
    ),
    "outline_is_oval": (
        "It is oval: one way it is only {share} % as wide as the other. Was it scaled unevenly, or seen at a slant?",
        "Đường bao bị méo: một chiều chỉ bằng {share} % chiều kia. Có phải nó bị co giãn không đều, hay bị nhìn xiên?",
    ),
    "is_only_a_face": (
        "This wheel is NOT measured: it is a flat face with no thickness. Export it as a solid, or as a DXF.",
        "Đĩa này KHÔNG được đo vì chỉ là một mặt phẳng không có bề dày. Hãy xuất thành khối, hoặc thành tệp DXF.",
    ),
    "in_tooth_row": ("{place}, row {row}", "{place}, dãy {row}"),
}
