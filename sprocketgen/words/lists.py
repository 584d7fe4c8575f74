"""The words of parts lists and their summaries."""

WORDS: dict[str, tuple[str, str]] = {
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
    "in_row": ("Row {row}: {reason}", "Dòng {row}: {reason}"),
    "worker_died": (
        "the process that was making it stopped, perhaps for lack of memory. Try again with --jobs 1.",
        "tiến trình đang tạo chi tiết đã dừng, có thể do thiếu bộ nhớ. Hãy thử lại với --jobs 1.",
    ),
    "row_crashed": (
        "sprocketgen itself failed ({reason}). Please report this row.",
        "sprocketgen gặp lỗi nội bộ ({reason}). Xin báo lại dòng này.",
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
    "row": ("Row", "Dòng"),
    "part": ("Part", "Chi tiết"),
    "quantity": ("Quantity", "Số lượng"),
    "status": ("Status", "Tình trạng"),
    "files": ("Files", "Tệp"),
    "remarks": ("Remarks", "Ghi chú"),
    "row_made": ("made", "đã tạo"),
    "row_failed": ("FAILED", "LỖI"),
    "batch_total": ("{made} made, {failed} failed.", "Đã tạo {made}, lỗi {failed}."),
}
