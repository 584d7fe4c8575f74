"""The words of parts lists and their summaries."""

WORDS: dict[str, tuple[str, str]] = {
    "not_a_workbook": (
        "{file} cannot be read as a workbook ({reason}). Save it as .xlsx or CSV.",
        "Không đọc được {file} như một bảng tính ({reason}). Hãy lưu lại dưới dạng .xlsx hoặc CSV.",
    ),
    "not_a_list": (
        "{file} is not a parts list in CSV, xlsx, xls or ods ({reason}). Save it as .xlsx or CSV.",
        "{file} không phải danh sách dạng CSV, xlsx, xls hay ods ({reason}). Hãy lưu lại dưới dạng .xlsx hoặc CSV.",
    ),
    "no_header": (
        "{file} has no header row. One row must name the columns 'chain' and 'teeth' (or 'xích' and 'số răng').",
        "{file} không có dòng tiêu đề. Cần một dòng có các cột 'xích' và 'số răng' (hoặc 'chain' và 'teeth').",
    ),
    "unknown_column": (
        "the column '{value}' is unknown. Did you mean {nearest}? Start a name with # to skip it.",
        "không có cột '{value}'. Có phải là {nearest}? Thêm # trước tên cột để bỏ qua cột đó.",
    ),
    "column_twice": (
        "the columns '{first}' and '{second}' mean the same. Keep one.",
        "hai cột '{first}' và '{second}' cùng nghĩa. Hãy giữ một cột.",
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
    "in_header": ("{file}, row {row}: {reason}", "{file}, dòng {row}: {reason}"),
    "error_cell": (
        "the cell '{column}' shows the spreadsheet error {value}. Mend its formula, or type the value.",
        "ô '{column}' đang báo lỗi bảng tính {value}. Hãy sửa công thức hoặc gõ thẳng trị số.",
    ),
    "formatted_cell": (
        "the cell '{column}' has the number format {value}, which shows something other than the number that it "
        "holds. Format it as text and type it again.",
        "ô '{column}' có định dạng số {value}, nên hiện ra khác với số được lưu. Hãy định dạng ô là văn bản rồi gõ "
        "lại.",
    ),
    "ditto_of_nothing": (
        "the cell '{column}' holds the ditto mark {value}, but no part stands above it. Type the value.",
        "ô '{column}' ghi {value} (như trên) nhưng phía trên chưa có chi tiết nào. Hãy gõ trị số.",
    ),
    "row_hidden": (
        "this row is hidden in the workbook, and is made all the same. Delete it if it is not wanted.",
        "dòng này bị ẩn trong bảng tính nhưng vẫn được tạo. Hãy xóa dòng nếu không cần.",
    ),
    "row_struck_out": (
        "this row has text that is struck out, and is made all the same. Delete it if it is not wanted.",
        "dòng này có chữ bị gạch nhưng vẫn được tạo. Hãy xóa dòng nếu không cần.",
    ),
    "column_hidden": (
        "The column '{value}' is hidden in the workbook, and is used all the same.",
        "Cột '{value}' bị ẩn trong bảng tính nhưng vẫn được dùng.",
    ),
    "column_skipped": (
        "The column '{value}' is skipped, because it starts with #. Take the # away if it should be used.",
        "Cột '{value}' bị bỏ qua vì bắt đầu bằng #. Hãy bỏ dấu # nếu cần dùng cột này.",
    ),
    "columns_carried": (
        "These columns do not shape the parts, and only go to the summary: {names}.",
        "Các cột sau không ảnh hưởng tới chi tiết và chỉ được chép sang bảng tổng hợp: {names}.",
    ),
    "rows_skipped": (
        "These rows look like titles or totals, and are skipped: {rows}.",
        "Các dòng sau giống dòng tiêu đề nhóm hoặc dòng tổng nên được bỏ qua: {rows}.",
    ),
    "title_says_inches": (
        "The text above the table speaks of inches, but a bare number is read as millimetres unless its heading ends "
        "in (in).",
        "Phần chữ phía trên bảng có nhắc tới inch, nhưng số không ghi đơn vị được hiểu là milimét, trừ khi tên cột "
        "kết thúc bằng (in).",
    ),
    "files_replaced": ("Replaced {count} older file(s) in {folder}.", "Đã ghi đè {count} tệp cũ trong {folder}."),
    "workers_need_guard": (
        "The worker processes could not start, so the parts are made one at a time. Each worker imports the calling "
        'script: call make_all under if __name__ == "__main__":, or give jobs=1.',
        "Không khởi động được các tiến trình con nên các chi tiết được tạo lần lượt. Mỗi tiến trình con nạp lại tập "
        'lệnh gọi nó: hãy gọi make_all bên trong if __name__ == "__main__":, hoặc cho jobs=1.',
    ),
    "cells_carried": (
        "These cells are not understood, so they do not shape the parts, and only go to the summary: {cells}.",
        "Các ô sau không hiểu được nên không ảnh hưởng tới chi tiết và chỉ được chép sang bảng tổng hợp: {cells}.",
    ),
    "bush_without_number": (
        "the taper bush is given as '{value}', which does not say which one. Write its number, such as 1610, or auto "
        "for the catalogue's.",
        "bạc côn được ghi là '{value}' nên chưa rõ cỡ nào. Hãy ghi số hiệu, như 1610, hoặc auto để lấy theo catalô.",
    ),
    "hub_style_used": (
        "the type '{value}' is read as a hub style (B on one side, C on both), and the hub's size is chosen for you. "
        "A column 'hub' gives your own.",
        "kiểu '{value}' được hiểu là kiểu moay ơ (B một phía, C hai phía), kích thước moay ơ được tự chọn. Có thể "
        "cho kích thước riêng trong cột 'moay ơ'.",
    ),
    "hub_style_not_used": (
        "the type '{value}' is not used, and the wheel has no hub. For a hub, give a bore, and write auto in a "
        "column 'hub'.",
        "kiểu '{value}' không được dùng, đĩa không có moay ơ. Nếu cần moay ơ, hãy cho lỗ trục và ghi auto trong cột "
        "'moay ơ'.",
    ),
    "takes_bush": ("It takes taper bush {bush}.", "Dùng bạc côn {bush}."),
}
