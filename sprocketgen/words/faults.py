"""Errors. Each names the value, the cause and the remedy."""

WORDS: dict[str, tuple[str, str]] = {
    # Values
    "not_a_number": (
        "{name} '{value}' is not a finite number. Write it like 20 or 20,5; a length may be 0.75in or 3/4in.",
        "{name} '{value}' không phải là số hữu hạn. Hãy viết như 20 hoặc 20,5; chiều dài có thể là 0.75in hoặc 3/4in.",
    ),
    "ambiguous_mark": (
        "{name} '{value}' could be {whole} or {decimal}. Write one of those.",
        "{name} '{value}' có thể là {whole} hoặc {decimal}. Hãy viết theo một trong hai cách đó.",
    ),
    "not_whole": (
        "{name} {value} is not a whole number. Use {below} or {above}.",
        "{name} {value} không phải là số nguyên. Hãy dùng {below} hoặc {above}.",
    ),
    "too_small": (
        "{name} {value} is too small. The smallest allowed is {least}{unit}.",
        "{name} {value} quá nhỏ. Trị số nhỏ nhất cho phép là {least}{unit}.",
    ),
    "too_large": (
        "{name} {value} is too large. The largest allowed is {most}{unit}.",
        "{name} {value} quá lớn. Trị số lớn nhất cho phép là {most}{unit}.",
    ),
    "not_a_choice": (
        "{name} '{value}' is unknown. Choose from: {choices}.",
        "Không có {name} '{value}'. Hãy chọn trong: {choices}.",
    ),
    "text_too_long": (
        "{name} has {length} characters. Shorten it to {most}.",
        "{name} dài {length} ký tự. Hãy rút xuống {most} ký tự.",
    ),
    "option_needs": ("{option} needs {needed}.", "{option} cần có {needed}."),
    "give_one_of": ("Give exactly one of {options}.", "Hãy cho đúng một trong {options}."),
    "give_some_of": ("Give at least one of {options}.", "Hãy cho ít nhất một trong {options}."),
    "either": ("{a} Or: {b}", "{a} Hoặc: {b}"),
    # Chains
    "unknown_chain": (
        "The chain '{value}' is unknown. Nearest: {nearest}. 'sprocketgen chains' lists them all.",
        "Không có xích '{value}'. Gần nhất: {nearest}. Lệnh 'sprocketgen chains' liệt kê tất cả.",
    ),
    "ambiguous_chain": (
        "'{value}' could be any of {choices}. Give the full name.",
        "'{value}' có thể là {choices}. Hãy ghi tên đầy đủ.",
    ),
    "strands_go_in_front": (
        "'{value}': a trailing number on a ПР chain is a width variant, and this chain has no such variant. Strands go "
        "in front: {strands}{chain}.",
        "'{value}': số ở cuối tên xích ПР chỉ loại chiều rộng, mà xích này không có loại đó. Số dãy được ghi phía "
        "trước: {strands}{chain}.",
    ),
    "strands_disagree": (
        "'{chain}' names {named} strand(s), but --strands is {asked}. Give one or the other.",
        "'{chain}' là xích {named} dãy nhưng --strands lại là {asked}. Chỉ nên cho một trong hai.",
    ),
    "too_many_strands": (
        "{chain} is not covered with {value} strands. Use from 1 to {most}.",
        "Không có {chain} với {value} dãy. Hãy dùng từ 1 đến {most}.",
    ),
    "custom_needs": ("This custom chain also needs {options}.", "Xích custom này cần thêm {options}."),
    "only_for_custom": (
        "{options}: only for the chain 'custom'; {chain} has its own sizes.",
        "{options}: chỉ dùng với xích 'custom'; {chain} đã có kích thước riêng.",
    ),
    "out_of_proportion": (
        "{field} {value} mm is too large for {other} {other_value} mm. The largest that works is {most} mm.",
        "{field} {value} mm quá lớn so với {other} {other_value} mm. Trị số lớn nhất dùng được là {most} mm.",
    ),
    "rows_overlap": (
        "transverse_pitch {value} mm leaves no room between the rows. It must be above the inner width, {width} mm.",
        "transverse_pitch {value} mm không chừa chỗ giữa các dãy. Trị số này phải lớn hơn {width} mm.",
    ),
    # Files that are read
    "unreadable": (
        "Cannot read {file}: {reason}. Check its name and permissions.",
        "Không đọc được {file}: {reason}. Hãy kiểm tra tên tệp và quyền truy cập.",
    ),
    "file_too_large": (
        "{file} is too large: the limit is {most} MB. Save only what is needed to a new file.",
        "{file} quá lớn: giới hạn là {most} MB. Hãy lưu riêng phần cần thiết sang tệp mới.",
    ),
    "unknown_encoding": (
        "--encoding '{value}' is unknown. Use a name such as utf-8, cp1258 or cp1251.",
        "Không có --encoding '{value}'. Hãy dùng tên như utf-8, cp1258 hoặc cp1251.",
    ),
    "wrong_encoding": (
        "{file} is not {encoding} text. Save it as UTF-8.",
        "{file} không phải văn bản {encoding}. Hãy lưu lại dưới dạng UTF-8.",
    ),
    "not_toml": (
        "{file} is not valid TOML: {reason}. Numbers need a decimal point, and text needs quotes.",
        "{file} không đúng cú pháp TOML: {reason}. Số phải dùng dấu chấm thập phân, chữ phải đặt trong ngoặc kép.",
    ),
    "in_file": ("{file}: {reason}", "{file}: {reason}"),
    "in_chain_file": ("{file}, chain {chain}: {reason}", "{file}, xích {chain}: {reason}"),
    "newer_format": (
        "format {value} is unknown; this release reads format {known}. Upgrade sprocketgen.",
        "không có format {value}; phiên bản này đọc format {known}. Hãy nâng cấp sprocketgen.",
    ),
    "no_chain_tables": (
        "no chain is defined. Start each chain with a line [[chain]].",
        "chưa có xích nào. Mỗi xích bắt đầu bằng dòng [[chain]].",
    ),
    "missing_field": ("the field '{field}' is missing. Add it.", "thiếu trường '{field}'. Hãy bổ sung."),
    "unknown_field": (
        "the field '{field}' is unknown. Choose from: {choices}.",
        "không có trường '{field}'. Hãy chọn trong: {choices}.",
    ),
    "not_text": (
        "the field '{field}' is {value}, but must be text in quotes.",
        "trường '{field}' đang là {value} nhưng phải là chữ trong ngoặc kép.",
    ),
    "name_taken": (
        "{file}, chain {chain}: its name or an alias already means {other}. Choose another name.",
        "{file}, xích {chain}: tên (name) hoặc tên khác của nó đã được dùng cho {other}. Hãy đặt tên khác.",
    ),
    # Tooth forms
    "form_does_not_fit": (
        "--form {form} is not for chains like {chain}. Choose from: {choices}.",
        "--form {form} không dùng cho loại xích như {chain}. Hãy chọn trong: {choices}.",
    ),
    "option_not_for_form": (
        "{option} has no meaning for {standard}. Leave it out.",
        "{option} không áp dụng cho {standard}. Hãy bỏ tùy chọn này.",
    ),
    "too_few_to_form": ("the standard's formulas give no tooth", "các công thức của tiêu chuẩn không tạo được răng"),
    "needs_more_teeth": (
        "--teeth {value} is too few: {cause}. The fewest that works is {least}.",
        "--teeth {value} quá ít: {cause}. Số răng ít nhất dùng được là {least}.",
    ),
    "roller_cuts_tooth_cause": ("a roller would cut the tooth as it leaves", "con lăn sẽ cắt vào răng khi ra khớp"),
    "no_body_between_rows_cause": ("nothing is left between the rows", "không còn vật liệu giữa các dãy"),
    "roller_cuts_tooth": (
        "A {roller} mm roller at {pitch} mm pitch would cut the tooth as it leaves. Lower --tip-diameter, or try "
        "--gap max or another --form.",
        "Con lăn {roller} mm với bước {pitch} mm sẽ cắt vào răng khi ra khớp. Hãy giảm --tip-diameter, hoặc thử "
        "--gap max hay --form khác.",
    ),
    "no_body_between_rows": (
        "With {teeth} teeth the chain's plates leave nothing between the rows. Check the plate depth.",
        "Với {teeth} răng, má xích không chừa vật liệu giữa các dãy. Hãy kiểm tra chiều cao má xích.",
    ),
    "no_tooth_left": (
        "These sizes leave no sound tooth on a wheel of {teeth} teeth. Check the chain's sizes, or lessen --clearance.",
        "Các kích thước này không tạo được răng cho đĩa {teeth} răng. Hãy kiểm tra kích thước xích hoặc giảm "
        "--clearance.",
    ),
    "tip_too_low": (
        "--tip-diameter {value} mm leaves no tooth above the chain's joints. The smallest that works is {least} mm.",
        "--tip-diameter {value} mm khiến răng không nhô qua bản lề xích. Trị số nhỏ nhất dùng được là {least} mm.",
    ),
    "too_thick": (
        "--thickness {value} mm does not enter the chain. The largest that does is {most} mm.",
        "--thickness {value} mm không lọt vào xích. Trị số lớn nhất dùng được là {most} mm.",
    ),
    "chain_too_narrow": (
        "An inner width of {value} mm leaves no tooth width. It must be at least 0.5 mm.",
        "Khoảng cách má trong {value} mm không đủ cho răng. Trị số này phải từ 0.5 mm trở lên.",
    ),
    "roller_too_small": (
        "GOST 591 needs a pitch of at most twice the roller, but {pitch} mm is more than twice {roller} mm. The "
        "smallest roller that works is {least} mm; or use --form iso606.",
        "GOST 591 yêu cầu bước xích không quá hai lần con lăn, nhưng {pitch} mm lớn hơn hai lần {roller} mm. Con lăn "
        "nhỏ nhất dùng được là {least} mm; hoặc dùng --form iso606.",
    ),
    "no_printed_angle": (
        "TCVN 1789 prints no angles for {teeth} teeth. Use --angles exact, or one of: {choices}.",
        "TCVN 1789 không in các góc cho {teeth} răng. Hãy dùng --angles exact, hoặc một trong: {choices}.",
    ),
    "type_ii_wheel": (
        "{chain} is a two-sided (type II) silent chain, whose wheel is not covered: GOST 13576 type I needs {fields}. "
        "Type I pitches are 12.7, 15.875 and 19.05 mm.",
        "{chain} là xích răng ăn khớp hai phía (kiểu II), chưa hỗ trợ đĩa xích: GOST 13576 kiểu I cần {fields}. "
        "Kiểu I có bước 12.7, 15.875 và 19.05 mm.",
    ),
    # Bodies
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
    # Pulleys
    "pulley_too_small": (
        "A diameter of {value} mm is too small for section {section}. The smallest is {least} mm.",
        "Đường kính {value} mm quá nhỏ cho tiết diện {section}. Trị số nhỏ nhất là {least} mm.",
    ),
    "section_k": (
        "Section 'K' is ambiguous: Soviet К is PJ, not PK. Write PJ or PK.",
        "Tiết diện 'K' không rõ nghĩa: К của Liên Xô là PJ, không phải PK. Hãy viết PJ hoặc PK.",
    ),
    "no_room_for_web": (
        "A {hub} mm hub leaves no room for a web. Use --body solid, or a hub of at most {most} mm.",
        "Moay ơ {hub} mm không chừa chỗ cho đĩa. Hãy dùng --body solid, hoặc moay ơ không quá {most} mm.",
    ),
    "web_thickness_range": (
        "A web of {value} mm does not suit this rim. Give --web from 1 to {most} mm, or use --body solid.",
        "Đĩa dày {value} mm không hợp với vành này. Hãy cho --web từ 1 đến {most} mm, hoặc dùng --body solid.",
    ),
    # Files that are written
    "not_a_folder": (
        "{path} is a file, not a folder. Give another folder with -o.",
        "{path} là tệp, không phải thư mục. Hãy chọn thư mục khác bằng -o.",
    ),
    "unwritable": (
        "Cannot write {path}: {reason}. Close any program that has it open, or give another folder with -o.",
        "Không ghi được {path}: {reason}. Hãy đóng chương trình đang mở nó, hoặc chọn thư mục khác bằng -o.",
    ),
    "scale_too_large": (
        "At --scale {value} the views do not fit on {sheet}. The largest standard scale that fits is {most}.",
        "Với --scale {value}, các hình không vừa khổ {sheet}. Tỷ lệ tiêu chuẩn lớn nhất còn vừa là {most}.",
    ),
    "sheet_too_small": (
        "The views, table and notes do not fit on {sheet}. Use a larger --sheet.",
        "Các hình, bảng và ghi chú không vừa khổ {sheet}. Hãy dùng --sheet lớn hơn.",
    ),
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
    "kernel_needs_libraries": (
        "Solids need system libraries that are missing ({reason}). Install them (Debian, Ubuntu: apt install libgl1 "
        "libx11-6), or leave solids out with -f cut,drawing,pdf.",
        "Mô hình khối cần thư viện hệ thống còn thiếu ({reason}). Hãy cài đặt (Debian, Ubuntu: apt install libgl1 "
        "libx11-6), hoặc bỏ mô hình khối bằng -f cut,drawing,pdf.",
    ),
    "kernel_missing": (
        "Solids need cadquery, which does not load ({reason}). Run 'pip install cadquery', or leave solids out with "
        "-f cut,drawing,pdf.",
        "Mô hình khối cần cadquery nhưng không nạp được ({reason}). Hãy chạy 'pip install cadquery', hoặc bỏ mô hình "
        "khối bằng -f cut,drawing,pdf.",
    ),
    "bad_solid": (
        "The solid of {name} failed its checks ({solids} solids, {volume} mm³ against {expected} mm³), so nothing was "
        "written. Please report the command; -f cut,drawing,pdf leaves the solid out.",
        "Mô hình khối của {name} không qua kiểm tra ({solids} khối, {volume} mm³ so với {expected} mm³) nên chưa ghi "
        "tệp nào. Xin báo lại lệnh này; -f cut,drawing,pdf sẽ bỏ mô hình khối.",
    ),
    "step_failed": (
        "The kernel could not write {name} as STEP, so nothing was written. Please report the command.",
        "Nhân hình học không ghi được {name} sang STEP nên chưa ghi tệp nào. Xin báo lại lệnh này.",
    ),
    "mesh_leaks": (
        "The mesh of {name} is not watertight, so nothing was written. Try another --stl-tolerance.",
        "Lưới của {name} không kín nên chưa ghi tệp nào. Hãy thử --stl-tolerance khác.",
    ),
    # Parts lists
    "not_a_workbook": (
        "{file} cannot be read as a workbook ({reason}). Save it as .xlsx or CSV.",
        "Không đọc được {file} như một bảng tính ({reason}). Hãy lưu lại dưới dạng .xlsx hoặc CSV.",
    ),
    "not_a_list": (
        "{file} is not a CSV or xlsx parts list ({reason}). Save it as .xlsx or CSV.",
        "{file} không phải danh sách CSV hay xlsx ({reason}). Hãy lưu lại dưới dạng .xlsx hoặc CSV.",
    ),
    "no_header": (
        "{file} has no header row. One row must name the columns 'chain' and 'teeth' (or 'xích' and 'số răng').",
        "{file} không có dòng tiêu đề. Cần một dòng có các cột 'xích' và 'số răng' (hoặc 'chain' và 'teeth').",
    ),
    "unknown_column": (
        "{file}, row {row}: the column '{value}' is unknown. Did you mean {nearest}? Start a name with # to skip it.",
        "{file}, dòng {row}: không có cột '{value}'. Có phải là {nearest}? Thêm # trước tên cột để bỏ qua cột đó.",
    ),
    "column_twice": (
        "{file}, row {row}: the columns '{first}' and '{second}' mean the same. Keep one.",
        "{file}, dòng {row}: hai cột '{first}' và '{second}' cùng nghĩa. Hãy giữ một cột.",
    ),
    "no_rows": ("{file} has no parts below its header. Add a row.", "{file} không có chi tiết nào. Hãy thêm một dòng."),
    "too_many_rows": (
        "{file} has more than {most} parts. Split it into several lists.",
        "{file} có hơn {most} chi tiết. Hãy tách thành nhiều danh sách.",
    ),
    "stray_cell": (
        "the cell '{value}' stands under no column name. If it is half of a number with a decimal comma, put the "
        "number in quotes or separate the cells with semicolons.",
        "ô '{value}' không thuộc cột nào. Nếu đó là phần lẻ của số có dấu phẩy thập phân, hãy đặt số trong ngoặc kép "
        "hoặc ngăn các ô bằng dấu chấm phẩy.",
    ),
    "open_quote": (
        "a quotation mark is never closed, so this row and all below it were not read. Close or remove it.",
        "một dấu ngoặc kép chưa được đóng nên dòng này và các dòng sau chưa được đọc. Hãy đóng hoặc xóa nó.",
    ),
    "holes_in_inches": (
        "the column 'holes' cannot be in inches as a whole. Give each size its unit, as in 6x0.5in@4in.",
        "không thể đặt cả cột 'holes' theo inch. Hãy ghi đơn vị cho từng kích thước, như 6x0.5in@4in.",
    ),
    "cell_not_for_part": (
        "the cell '{column}' has no meaning in a row that gives '{other}'. Empty it.",
        "ô '{column}' không áp dụng cho dòng có '{other}'. Hãy để trống.",
    ),
    "empty_cell": ("the cell '{column}' is empty. Fill it in.", "ô '{column}' còn trống. Hãy điền vào."),
    "date_cell": (
        "the spreadsheet turned the cell '{column}' into the date {value}. Format the column as text and type it "
        "again.",
        "bảng tính đã đổi ô '{column}' thành ngày {value}. Hãy định dạng cột là văn bản rồi gõ lại.",
    ),
    "formula_cell": (
        "the cell '{column}' holds a formula with no stored result. Open the workbook and save it again.",
        "ô '{column}' chứa công thức chưa có kết quả. Hãy mở bảng tính và lưu lại.",
    ),
    "not_yes_or_no": (
        "{name} '{value}' is neither yes nor no. Write yes, no, có or không.",
        "{name} '{value}' không phải có hay không. Hãy viết có, không, yes hoặc no.",
    ),
    "in_row": ("Row {row}: {reason}", "Dòng {row}: {reason}"),
    "worker_died": (
        "the process that was making it stopped, perhaps for lack of memory. Try again with --jobs 1.",
        "tiến trình đang tạo chi tiết đã dừng, có thể do thiếu bộ nhớ. Hãy thử lại với --jobs 1.",
    ),
    "row_crashed": (
        "sprocketgen itself failed ({reason}). Please report this row.",
        "sprocketgen gặp lỗi nội bộ ({reason}). Xin báo lại dòng này.",
    ),
    "interrupted": (
        "Stopped. The files already written are whole.",
        "Đã dừng. Các tệp đã ghi đều nguyên vẹn.",
    ),
    # Checking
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
}
