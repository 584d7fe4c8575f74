"""The headings, chapter titles and table heads of a drive's report and layout sheet."""

WORDS: dict[str, tuple[str, str]] = {
    # Titles
    "chain_drive": ("Chain drive layout", "Sơ đồ bộ truyền xích"),
    "belt_drive": ("Belt drive layout", "Sơ đồ bộ truyền đai"),
    "chain_report": ("Chain drive calculation", "Thuyết minh tính toán bộ truyền xích"),
    "belt_report": ("Belt drive calculation", "Thuyết minh tính toán bộ truyền đai"),
    "conveyor_report": ("Conveyor chain calculation", "Thuyết minh tính toán xích tải"),
    # Chapters
    "chapter_duty": ("Duty", "Số liệu ban đầu"),
    "chapter_type": ("Type of drive", "Chọn loại bộ truyền"),
    "chapter_type_of_chain": ("Type of chain", "Chọn loại xích"),
    "chapter_type_of_belt": ("Type and section of belt", "Chọn loại đai và tiết diện đai"),
    "chapter_teeth": ("Teeth, speeds and torques", "Số răng đĩa xích, số vòng quay và mômen xoắn"),
    "chapter_pulleys": ("Pulleys and speeds", "Đường kính bánh đai và vận tốc"),
    "chapter_service": ("Service factor", "Hệ số điều kiện sử dụng"),
    "chapter_rating": ("Design power", "Công suất tính toán"),
    "chapter_rating_of_conveyor": ("Design pull", "Lực kéo tính toán"),
    "chapter_chain": ("Pitch and chain", "Xác định bước xích"),
    "chapter_diameters": ("Diameters of the sprockets", "Đường kính đĩa xích"),
    "chapter_distance": ("Links and centre distance", "Số mắt xích và khoảng cách trục"),
    "chapter_length": ("Length and centre distance", "Chiều dài đai và khoảng cách trục"),
    "chapter_belts": ("Number of belts", "Số đai"),
    "chapter_belts_of_ribbed": ("Number of ribs", "Số chêm"),
    "chapter_tension": ("Tension, shaft load and width", "Lực căng, lực tác dụng lên trục và chiều rộng"),
    "chapter_life": ("Stress and life", "Ứng suất và tuổi thọ"),
    "chapter_wear": ("Wear and impacts", "Độ bền mòn và số lần va đập"),
    "chapter_strength": ("Strength", "Kiểm nghiệm độ bền"),
    "chapter_material": ("Sprocket materials", "Vật liệu đĩa xích"),
    "chapter_forces": ("Forces and chordal action", "Lực và vận tốc tức thời"),
    "chapter_forces_of_conveyor": ("Speed, power and torque", "Số vòng quay, công suất và mômen xoắn"),
    "chapter_mounting": ("Hubs and keys", "Moay ơ và then"),
    "chapter_fitting": ("For the fitter", "Hướng dẫn lắp đặt"),
    # Tables and the plot
    "parameters": ("Parameters of the drive", "Bảng thông số bộ truyền"),
    "parameter": ("Parameter", "Thông số"),
    "symbol": ("Symbol", "Ký hiệu"),
    "compact": ("compact", "gọn hơn"),
    "fewer_strands": ("fewer strands", "ít dãy hơn"),
    "fewer_belts": ("fewer belts", "ít đai hơn"),
    "more_reserve": ("more to spare", "dự trữ nhiều hơn"),
    "nearer_ratio": ("nearer ratio", "tỷ số truyền sát hơn"),
    "other_series": ("other series", "họ xích khác"),
    "not_rated": ("not rated", "chưa tính được khả năng tải"),
    "alternatives": ("Alternatives", "Các phương án khác"),
    "drive": ("Drive", "Bộ truyền"),
    "least_margin": ("Least margin", "Độ dự trữ nhỏ nhất"),
    "off_table": ("(outside the table)", "(ngoài phạm vi bảng)"),
    "chordal_variation": ("Chordal variation of the chain's speed", "Biến thiên vận tốc tức thời của xích"),
    "sprocket_turn": ("Turn of the small sprocket", "Góc quay của đĩa xích nhỏ"),
    # Notes on the layout sheet
    "layout_path": (
        "The path is drawn taut on the pitch circles, and the wrap angles are measured on it.",
        "Đường xích được vẽ căng trên các vòng chia; góc ôm được đo trên đường này.",
    ),
    "layout_path_of_belt": (
        "The belt is drawn on the datum circles, and the wrap angles are measured on it; the calculation approximates "
        "them.",
        "Đai được vẽ trên các đường kính tính toán; góc ôm được đo trên đó, còn phần tính toán dùng công thức gần "
        "đúng.",
    ),
    # Signatures
    "worked_by": ("Worked by sprocketgen {version}.", "Tính bằng sprocketgen {version}."),
    "calculated_by": ("Calculated by, date", "Người tính, ngày"),
    "checked_by": ("Checked by, date", "Người kiểm tra, ngày"),
    # Units
    "unit_rpm": ("rpm", "vg/ph"),
    "unit_h": ("h", "giờ"),
    "unit_m/min": ("m/min", "m/ph"),
    "figure_caption": ("Figure {number}. {caption}", "Hình {number}. {caption}"),
    "table_caption": ("Table {number}. {caption}", "Bảng {number}. {caption}"),
    "references": ("References", "Tài liệu tham khảo"),
    "table_of_shafts": ("The wheels and their shafts", "Các đĩa xích và trục"),
    "sections_compared": ("The sections that were compared", "So sánh các tiết diện đai"),
    "usual_torque": ("Usual torque, N·m", "Mômen thường dùng, N·m"),
    "best_drive": ("Best drive", "Phương án tốt nhất"),
    "reserve": ("To spare", "Độ dự trữ"),
    "none_passes": ("none that comes near", "không có phương án sánh được"),
    "section_is_given": ("The section, {section}, is given.", "Tiết diện đai {section} đã cho trước."),
    "sections_were_worked": (
        "The small pulley carries {torque} N·m. Each section that suits that torque, and its neighbours, was worked "
        "on the standard pulleys, as the table shows.",
        "Mômen xoắn trên bánh đai nhỏ là {torque} N·m. Các tiết diện phù hợp với mômen này và các tiết diện kề bên "
        "đã được tính với các bánh đai tiêu chuẩn, kết quả ghi trong bảng.",
    ),
    "section_is_chosen": (
        "Section {section} is chosen: its drive has the best balance of small, standard pulleys, few belts, life and "
        "reserve.",
        "Chọn tiết diện {section}, vì phương án này cân đối nhất giữa các yêu cầu: bánh đai tiêu chuẩn và gọn, ít "
        "đai, tuổi thọ và độ dự trữ.",
    ),
    "source_chat": (
        "Trịnh Chất and Lê Văn Uyển, Tính toán thiết kế hệ dẫn động cơ khí, volume 1. Nhà xuất bản Giáo dục.",
        "Trịnh Chất, Lê Văn Uyển, Tính toán thiết kế hệ dẫn động cơ khí, tập 1. Nhà xuất bản Giáo dục.",
    ),
    "source_loc": (
        "Nguyễn Hữu Lộc, Cơ sở thiết kế máy. Nhà xuất bản Đại học Quốc gia TP. Hồ Chí Minh.",
        "Nguyễn Hữu Lộc, Cơ sở thiết kế máy. Nhà xuất bản Đại học Quốc gia TP. Hồ Chí Minh.",
    ),
    "source_course": (
        "Chi tiết máy, a course text; chapter 8, Truyền động xích.",
        "Giáo trình Chi tiết máy, chương 8: Truyền động xích.",
    ),
    "source_ansi": (
        "ANSI/ASME B29.1, Precision Power Transmission Roller Chains, Attachments, and Sprockets.",
        "ANSI/ASME B29.1, Precision Power Transmission Roller Chains, Attachments, and Sprockets.",
    ),
    "source_iso": (
        "ISO 10823:2004, Guidelines for the selection of roller chain drives.",
        "ISO 10823:2004, Guidelines for the selection of roller chain drives.",
    ),
    "source_iso606": (
        "ISO 606, Short-pitch transmission precision roller and bush chains, attachments and associated chain "
        "sprockets.",
        "ISO 606, Short-pitch transmission precision roller and bush chains, attachments and associated chain "
        "sprockets.",
    ),
    "source_gost591": (
        "GOST 591-69, on sprockets for roller and bush chains.",
        "GOST 591-69, về đĩa xích cho xích con lăn và xích ống.",
    ),
    "source_tcvn1789": (
        "TCVN 1789-76, on sprockets for detachable pulling chains.",
        "TCVN 1789-76, về đĩa xích cho xích kéo tháo được.",
    ),
    "source_optibelt": ("Optibelt, Technical Manual: V-Belt Drives.", "Optibelt, Technical Manual: V-Belt Drives."),
    "source_gost1284": (
        "GOST 1284.3-96, on the power that V-belts of normal sections carry.",
        "GOST 1284.3-96, về công suất truyền của đai thang tiết diện thường.",
    ),
    "source_nema": ("NEMA MG 1, Motors and Generators.", "NEMA MG 1, Motors and Generators."),
    "source_keys": (
        "DIN 6885-1, on parallel keys and their keyways.",
        "TCVN 2261 (DIN 6885-1), về then bằng và rãnh then.",
    ),
    "belts_name": ("Belt", "Ký hiệu đai"),
    "main_figures": ("The drive's main figures", "Các thông số chính của bộ truyền"),
}
