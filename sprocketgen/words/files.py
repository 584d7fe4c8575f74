"""Errors and warnings about files that are read or written, and about the solid kernel."""

WORDS: dict[str, tuple[str, str]] = {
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
    "in_file": ("{file}: {reason}", "{file}: {reason}"),
    "newer_format": (
        "format {value} is unknown; this release reads format {known}. Upgrade sprocketgen.",
        "không có format {value}; phiên bản này đọc format {known}. Hãy nâng cấp sprocketgen.",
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
    "not_a_folder": (
        "{path} is a file, not a folder. Give another folder with --out.",
        "{path} là tệp, không phải thư mục. Hãy chọn thư mục khác bằng --out.",
    ),
    "unwritable": (
        "Cannot write {path}: {reason}. Close any program that has it open, or give another folder with --out.",
        "Không ghi được {path}: {reason}. Hãy đóng chương trình đang mở nó, hoặc chọn thư mục khác bằng --out.",
    ),
    "scale_too_large": (
        "At --scale {value} the views do not fit on {sheet}. The largest standard scale that fits is {most}.",
        "Với --scale {value}, các hình không vừa khổ {sheet}. Tỷ lệ tiêu chuẩn lớn nhất còn vừa là {most}.",
    ),
    "sheet_too_small": (
        "The views, table and notes do not fit on {sheet}. Use a larger --sheet.",
        "Các hình, bảng và ghi chú không vừa khổ {sheet}. Hãy dùng --sheet lớn hơn.",
    ),
    "kernel_needs_libraries": (
        "Solids need system libraries that are missing ({reason}). Install them (Debian, Ubuntu: apt install libgl1 "
        "libx11-6), or leave solids out with --format=cut,drawing,pdf.",
        "Mô hình khối cần thư viện hệ thống còn thiếu ({reason}). Hãy cài đặt (Debian, Ubuntu: apt install libgl1 "
        "libx11-6), hoặc bỏ mô hình khối bằng --format=cut,drawing,pdf.",
    ),
    "kernel_missing": (
        "Solids need the kernel binding that sprocketgen is tested with, and it does not load ({reason}). Run pip "
        'install "{binding}", or leave solids out with --format=cut,drawing,pdf.',
        "Mô hình khối cần đúng phiên bản nhân hình học đã được thử với sprocketgen nhưng không nạp được ({reason}). "
        'Hãy chạy pip install "{binding}", hoặc bỏ mô hình khối bằng --format=cut,drawing,pdf.',
    ),
    "bad_solid": (
        "The solid of {name} failed its checks ({solids} solids, {volume} mm³ against {expected} mm³), so nothing was "
        "written. Please report the command; --format=cut,drawing,pdf leaves the solid out.",
        "Mô hình khối của {name} không qua kiểm tra ({solids} khối, {volume} mm³ so với {expected} mm³) nên chưa ghi "
        "tệp nào. Xin báo lại lệnh này; --format=cut,drawing,pdf sẽ bỏ mô hình khối.",
    ),
    "step_failed": (
        "The kernel could not write {name} as STEP, so nothing was written. Please report the command.",
        "Nhân hình học không ghi được {name} sang STEP nên chưa ghi tệp nào. Xin báo lại lệnh này.",
    ),
    "mesh_leaks": (
        "The mesh of {name} is not watertight, so nothing was written. Try another --stl-tolerance.",
        "Lưới của {name} không kín nên chưa ghi tệp nào. Hãy thử --stl-tolerance khác.",
    ),
    "interrupted": ("Stopped. The files already written are whole.", "Đã dừng. Các tệp đã ghi đều nguyên vẹn."),
    "replaced": ("Replaced {file}", "Đã ghi đè {file}"),
    "left_over": (
        "Left over from an earlier run, and perhaps of another part: {files}. Delete or write these again, or keep "
        "parts apart with --name.",
        "Còn sót từ lần chạy trước và có thể là của chi tiết khác: {files}. Hãy xóa hoặc ghi lại các tệp này, hoặc "
        "dùng --name để phân biệt các chi tiết.",
    ),
    "not_restored": (
        "Writing failed, and some old files could not be put back. They are kept as {files}: rename them.",
        "Ghi không thành công và không đặt lại được một số tệp cũ. Chúng được giữ dưới tên {files}: hãy đổi lại tên.",
    ),
    "name_changed": (
        "--name '{value}' is written as '{stem}': file names hold up to {most} Latin letters and digits, for the sake "
        "of machine controls.",
        "--name '{value}' được ghi thành '{stem}': tên tệp chỉ gồm tối đa {most} chữ Latinh và chữ số để bộ điều "
        "khiển máy đọc được.",
    ),
    "fields_disagree": (
        "'{first}' and '{second}' disagree. Keep one of them.",
        "'{first}' và '{second}' mâu thuẫn nhau. Hãy giữ một trong hai.",
    ),
    "read_as_code_page": (
        "{file} is not Unicode, and is read as Windows-1258. If its letters come out wrong, save it as UTF-8.",
        "{file} không phải Unicode nên được đọc theo Windows-1258. Nếu chữ bị sai, hãy lưu lại dưới dạng UTF-8.",
    ),
    "toml_fault": ("{text} cannot be read. {hint}", "không đọc được {text}. {hint}"),
    "toml_field_twice": (
        "This field is already set above. Remove one of the two, or add the heading in double square brackets that "
        "is missing between them.",
        "Trường này đã có ở phía trên. Hãy bỏ một trong hai, hoặc thêm dòng tiêu đề trong hai cặp ngoặc vuông còn "
        "thiếu giữa chúng.",
    ),
    "toml_heading": (
        "A heading is one word in double square brackets, alone on its line: [[wheel]] or [[chain]].",
        "Tiêu đề là một từ trong hai cặp ngoặc vuông, đứng riêng một dòng: [[wheel]] hoặc [[chain]].",
    ),
    "toml_no_equals": (
        "Write = between a field's name and its value, or start a remark with #.",
        "Hãy viết dấu = giữa tên trường và trị số, hoặc bắt đầu dòng ghi chú bằng #.",
    ),
    "toml_no_value": (
        "Its value is missing. Add it, or remove the line.",
        "Còn thiếu trị số. Hãy bổ sung, hoặc xóa dòng này.",
    ),
    "toml_hash": (
        'A # starts a remark. Put a value that has one in quotes, as in "#40".',
        'Dấu # bắt đầu phần ghi chú. Trị số có dấu này phải đặt trong ngoặc kép, như "#40".',
    ),
    "toml_open_quote": (
        "Its quotation mark is not closed at the end of the value. Close it there.",
        "Dấu ngoặc kép chưa được đóng ở cuối trị số. Hãy đóng lại ở đó.",
    ),
    "toml_list": (
        "Close each bracket that it opens, and part its values by commas, as in [250, -40].",
        "Hãy đóng đủ các dấu ngoặc và ngăn các trị số bằng dấu phẩy, như [250, -40].",
    ),
    "toml_field": (
        "Write one field on a line, as name = value.",
        "Mỗi dòng chỉ viết một trường, theo dạng tên = trị số.",
    ),
    "belongs_at_the_top": (
        "the field '{field}' is for the whole file. Move it to the top, above the first heading in square brackets.",
        "trường '{field}' dùng cho cả tệp. Hãy chuyển nó lên đầu tệp, phía trên tiêu đề trong ngoặc vuông đầu tiên.",
    ),
    "belongs_to_a_wheel": (
        "the field '{field}' is for one wheel. Move it below that wheel's [[wheel]].",
        "trường '{field}' dùng cho từng đĩa. Hãy chuyển nó xuống dưới dòng [[wheel]] của đĩa đó.",
    ),
    "falls_with_strands": (
        "{field} = {value} falls from one strand count to the next. Inside brackets a comma parts the figures: write "
        "decimals with a point.",
        "{field} = {value} lại giảm khi số dãy tăng. Trong ngoặc vuông, dấu phẩy dùng để ngăn các trị số: hãy viết "
        "số thập phân bằng dấu chấm.",
    ),
}
