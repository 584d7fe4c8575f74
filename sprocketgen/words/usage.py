"""The command line's help, and its errors of usage. Each option's own words are in its record."""

WORDS: dict[str, tuple[str, str]] = {
    "usage": ("Usage", "Cách dùng"),
    "examples": ("Examples", "Ví dụ"),
    "commands": ("Commands", "Các lệnh"),
    "default_is": ("Default: {value}.", "Mặc định: {value}."),
    "may_be_repeated": ("May be repeated.", "Có thể cho nhiều lần."),
    "about_help": ("Show this help.", "Hiện hướng dẫn này."),
    "about_version": ("Show the version.", "Hiện số phiên bản."),
    "about_sprocketgen": (
        "Sprockets, pulleys and their drives: drawings, cutting files and STEP solids.\nLengths are millimetres, or "
        "as 2cm, 0.75in or 3/4in. A decimal comma is fine. Exit status: 0 done; 1 a check failed or no design "
        "exists; 2 bad input.",
        "Đĩa xích, bánh đai và bộ truyền: bản vẽ, tệp cắt và mô hình khối STEP.\nKích thước tính bằng milimét, hoặc "
        "ghi như 2cm, 0.75in hay 3/4in. Có thể dùng dấu phẩy thập phân. Mã thoát: 0 xong; 1 kiểm nghiệm không đạt "
        "hoặc không có phương án; 2 dữ liệu sai.",
    ),
    "about_chains": (
        "List the chains, or those whose name or standard holds PATTERN.\nOne chain's name also shows all its data.",
        "Liệt kê các loại xích, hoặc các xích có PATTERN trong tên hay tiêu chuẩn.\nNếu là tên một xích thì hiện cả "
        "mọi thông số của nó.",
    ),
    "about_info": ("Show a sprocket's dimensions and tolerances.", "Hiện kích thước và dung sai của một đĩa xích."),
    "about_make": (
        "Write a sprocket's drawing, cutting files and solid.",
        "Ghi bản vẽ, tệp cắt và mô hình khối của một đĩa xích.",
    ),
    "about_pulley": (
        "Write a pulley's drawing, lathe section and solid.",
        "Ghi bản vẽ, mặt cắt để tiện và mô hình khối của một bánh đai.",
    ),
    "about_design": (
        "Design a drive, or check an existing one.",
        "Thiết kế bộ truyền, hoặc kiểm nghiệm bộ truyền có sẵn.",
    ),
    "about_chain": (
        "Choose a chain, teeth, links and centre distance.\nWith --out come the report, both wheels, the layout and "
        "the assembly.",
        "Chọn xích, số răng, số mắt và khoảng cách trục.\nKhi có --out sẽ ghi thuyết minh, hai đĩa xích, sơ đồ và mô "
        "hình lắp.",
    ),
    "about_belt": (
        "Choose a belt section, pulleys, length and number of belts.\nWith --out come the report, both pulleys, the "
        "layout and the assembly.",
        "Chọn tiết diện đai, bánh đai, chiều dài và số đai.\nKhi có --out sẽ ghi thuyết minh, hai bánh đai, sơ đồ và "
        "mô hình lắp.",
    ),
    "about_batch": (
        "Make every part of a parts list: CSV, xlsx, xls or ods.\nColumns are named as the options of make and pulley "
        "(chain, teeth, bore, keyway, hub, ...) or in Vietnamese (xích, số răng, lỗ, rãnh then, moay ơ, ...). "
        "A row's cells win over the options given here.",
        "Tạo mọi chi tiết trong một danh sách CSV, xlsx, xls hoặc ods.\nTên cột viết bằng tiếng Việt (xích, số răng, "
        "lỗ, rãnh then, moay ơ, ...) hoặc theo các tùy chọn của make và pulley. Ô trong danh sách được ưu tiên hơn "
        "tùy chọn cho ở đây.",
    ),
    "about_check": (
        "Measure anyone's sprockets, in a DXF or STEP file, against the standard.",
        "Đo các đĩa xích trong một tệp DXF hoặc STEP và so với tiêu chuẩn.",
    ),
    "about_identify": (
        "Name a worn sprocket's chain from caliper readings.",
        "Nhận dạng xích của một đĩa xích cũ theo số đo bằng thước cặp.",
    ),
    "no_such_flag": ("There is no option {value}.", "Không có tùy chọn {value}."),
    "no_such_flag_near": (
        "There is no option {value}. Did you mean {nearest}?",
        "Không có tùy chọn {value}. Có phải là {nearest}?",
    ),
    "argument_missing": ("{value} is missing.", "Chưa cho {value}."),
    "flag_misused": (
        "{value} lacks its value, or has one that it does not take.",
        "{value} thiếu trị số, hoặc có trị số mà nó không nhận.",
    ),
    "see_help": ("'{value} -h' lists the options.", "Lệnh '{value} -h' liệt kê các tùy chọn."),
    "no_such_command": (
        "There is no command '{value}'. Choose from: {choices}.",
        "Không có lệnh '{value}'. Hãy chọn trong: {choices}.",
    ),
    "about_conveyor": (
        "Choose a TCVN 1789 chain and its head wheel for a conveyor.\nWith --out come the report and the wheel.",
        "Chọn xích TCVN 1789 và đĩa dẫn cho xích tải.\nKhi có --out sẽ ghi thuyết minh và đĩa xích.",
    ),
    "about_centres": (
        "Show the link counts either side of a centre distance, or the distance for given links.",
        "Cho các số mắt xích ngay dưới và ngay trên một khoảng cách trục, hoặc khoảng cách trục ứng với số mắt.",
    ),
    "about_layout": (
        "Solve a chain on several wheels, with idlers, from a TOML file.\nWith --out come the layout sheet, the "
        "report, a parts list, every wheel and the assembly.",
        "Tính bộ truyền xích nhiều đĩa, có đĩa căng, từ tệp TOML.\nKhi có --out sẽ ghi bản vẽ sơ đồ, thuyết minh, "
        "danh sách chi tiết, các đĩa xích và mô hình lắp.",
    ),
    "about_serve": (
        "Open a page in the browser that does all of this, with a live picture.\nIt is served to this computer only, "
        "until Ctrl-C.",
        "Mở một trang trong trình duyệt làm được mọi việc này, có hình xem trước.\nTrang chỉ chạy trên máy này, cho "
        "đến khi nhấn Ctrl-C.",
    ),
    "no_free_port": (
        "Ports {first} to {last} are all busy or closed to you. Choose another with --port.",
        "Các cổng từ {first} đến {last} đều bận hoặc không được phép. Hãy chọn cổng khác bằng --port.",
    ),
    "bad_request": (
        "The page sent a request that this release does not know. Reload it.",
        "Trang gửi một yêu cầu mà phiên bản này không hiểu. Hãy tải lại trang.",
    ),
    "upload_too_large": (
        "{file} is larger than {most} MB, the most that is read.",
        "{file} lớn hơn {most} MB, là mức tối đa đọc được.",
    ),
    "upload_gone": ("That file is no longer held. Drop it again.", "Tệp đó không còn được giữ. Hãy thả lại tệp."),
    "choose_a_format": ("Choose at least one format.", "Hãy chọn ít nhất một định dạng."),
    "job_too_slow": (
        "The work took over {seconds} s, and was stopped. The command line has no such limit.",
        "Công việc kéo dài quá {seconds} s nên đã bị dừng. Dòng lệnh không có giới hạn này.",
    ),
    "job_crashed": (
        "The process that did this work has crashed. Another has been started: try again.",
        "Tiến trình làm việc này đã bị lỗi. Một tiến trình khác đã được khởi động: hãy thử lại.",
    ),
    "job_abandoned": ("Nobody waits for this work any more.", "Không còn ai chờ công việc này."),
    "word_left_over": (
        "'{value}' belongs to no option. Put a name that has spaces in quotes.",
        "'{value}' không thuộc tùy chọn nào. Tên có dấu cách phải đặt trong ngoặc kép.",
    ),
}
