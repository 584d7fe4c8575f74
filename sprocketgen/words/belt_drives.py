"""The words of belt drives. The Vietnamese terms are the textbooks'."""

WORDS: dict[str, tuple[str, str]] = {
    # Labels of steps and checks
    "slip": ("Slip", "Hệ số trượt"),
    "d2_exact": ("Large diameter, as calculated", "Đường kính bánh đai lớn tính toán"),
    "first_diameter": ("First guess at d1", "Đường kính d1 sơ bộ"),
    "belt_speed": ("Belt speed", "Vận tốc đai"),
    "least_diameter": ("Least pulley diameter", "Kiểm tra đường kính bánh đai nhỏ"),
    "length_exact": ("Length, as calculated", "Chiều dài đai tính toán"),
    "length": ("Belt length", "Chiều dài đai"),
    "free_length": ("Length off the pulleys", "Chiều dài ngoài cung ôm"),
    "runs_per_second": ("Runs per second", "Số vòng chạy trong một giây"),
    "shortest_belt": ("Belt length, lower limit", "Kiểm tra chiều dài đai, giới hạn dưới"),
    "longest_belt": ("Belt length, upper limit", "Kiểm tra chiều dài đai, giới hạn trên"),
    "load_factor": ("Load factor", "Hệ số chế độ tải trọng"),
    "belt_area": ("Area of the section", "Diện tích tiết diện đai"),
    "wrap_factor": ("Wrap factor", "Hệ số xét đến góc ôm"),
    "speed_factor": ("Speed factor", "Hệ số xét đến vận tốc"),
    "ratio_factor": ("Ratio factor", "Hệ số xét đến tỷ số truyền"),
    "length_factor": ("Length factor", "Hệ số xét đến chiều dài đai"),
    "size_factor": ("Diameter factor", "Hệ số xét đến đường kính"),
    "share_factor": ("Load sharing factor", "Hệ số phân bố không đều tải trọng"),
    "equivalent_diameter": ("Equivalent diameter", "Đường kính tương đương"),
    "useful_stress": ("Allowed useful stress", "Ứng suất có ích cho phép"),
    "power_per_belt": ("Power per belt in this drive", "Công suất một đai truyền được"),
    "rib_force": ("Allowed force per rib", "Lực vòng cho phép trên một chêm"),
    "force_per_rib": ("Force per rib in this drive", "Lực vòng một chêm truyền được"),
    "friction": ("Equivalent friction", "Hệ số ma sát tương đương"),
    "least_tension": ("Least tension against slip", "Lực căng tối thiểu để không trượt trơn"),
    "belts_exact": ("Belts needed", "Số đai cần thiết"),
    "belts": ("Belts", "Số đai"),
    "enough_belts": ("Enough belts", "Điều kiện số đai"),
    "most_belts": ("Most belts", "Kiểm tra số đai tối đa"),
    "initial_tension": ("Initial tension", "Lực căng ban đầu"),
    "no_slip": ("No slip", "Không trượt trơn"),
    "pulley_width": ("Pulley width", "Chiều rộng bánh đai"),
    "greatest_stress": ("Greatest stress", "Ứng suất lớn nhất"),
    "life": ("Belt life", "Tuổi thọ đai"),
    "belts_of_ribbed": ("Ribs", "Số chêm"),
    "belts_exact_of_ribbed": ("Ribs needed", "Số chêm cần thiết"),
    "enough_belts_of_ribbed": ("Enough ribs", "Điều kiện số chêm"),
    "most_belts_of_ribbed": ("Most ribs", "Kiểm tra số chêm tối đa"),
    "above_datum": ("Height of the groove over the datum", "Chiều cao rãnh trên đường kính tính toán"),
    "belt_height": ("Height of the belt", "Chiều cao đai"),
    "rim_speed": ("Rim speed", "Vận tốc vành bánh đai"),
    "wheel_1_name_of_belt": ("small pulley", "bánh đai nhỏ"),
    "wheel_2_name_of_belt": ("large pulley", "bánh đai lớn"),
    # The type of belt, and the method
    "type_classical": (
        "Classical V-belts are chosen: they run smoothly, slip when overloaded, and are the easiest to buy.",
        "Chọn đai thang thường: chạy êm, tự trượt khi quá tải và dễ mua nhất.",
    ),
    "type_narrow": (
        "Narrow V-belts are chosen: they carry more than classical belts of the same width, and run faster.",
        "Chọn đai thang hẹp: truyền được tải lớn hơn và chạy nhanh hơn đai thang thường cùng chiều rộng.",
    ),
    "type_ribbed": (
        "A ribbed belt is chosen: it bends round small pulleys, and its ribs share the load evenly.",
        "Chọn đai nhiều chêm: uốn được trên bánh đai nhỏ và tải phân bố đều trên các chêm.",
    ),
    "belt_by_textbook": ("The method is Nguyễn Hữu Lộc's.", "Tính theo phương pháp của Nguyễn Hữu Lộc."),
    "belt_by_catalogue": (
        "The rating is that of Optibelt's catalogue. The geometry follows Nguyễn Hữu Lộc.",
        "Khả năng tải tính theo catalô của Optibelt. Hình học tính theo Nguyễn Hữu Lộc.",
    ),
    "fell_back_on_belts": (
        "No drive of the usual type passes by the usual method, so {belts} are chosen, {method}.",
        "Loại đai và phương pháp mặc định không cho phương án nào đạt nên chọn {belts}, tính {method}.",
    ),
    "classical_belts": ("classical V-belts", "đai thang thường"),
    "narrow_belts": ("narrow V-belts", "đai thang hẹp"),
    "ribbed_belts": ("ribbed belts", "đai nhiều chêm"),
    "by_textbook": ("by the textbook", "theo giáo trình"),
    "by_catalogue": ("by a maker's rating", "theo catalô"),
    # Where a figure comes from
    "d1_rule": ("Section {section}; from the standard series.", "Tiết diện {section}; lấy theo dãy tiêu chuẩn."),
    "d1_pinned": ("Section {section}; pinned by the user.", "Tiết diện {section}; do người dùng chọn."),
    "series_0": ("The nearest of the standard series, R20.", "Trị số gần nhất trong dãy tiêu chuẩn R20."),
    "series_1": (
        "No R20 size is near enough, so it is of the R40 series.",
        "Dãy R20 không có trị số đủ gần nên lấy theo dãy R40.",
    ),
    "series_2": (
        "Turned to size: no standard pulley is near enough.",
        "Tiện theo kích thước này: không có bánh đai tiêu chuẩn nào đủ gần.",
    ),
    "belt_a0_rule": (
        "From Nguyễn Hữu Lộc's table of a/d2 by ratio.",
        "Tra bảng a/d2 của Nguyễn Hữu Lộc theo tỷ số truyền.",
    ),
    "length_rule": (
        "The nearest length that is sold and meets the limits below.",
        "Chiều dài có bán gần nhất thỏa các giới hạn dưới đây.",
    ),
    "no_test_length": (
        "The section's test length is not at hand, so no correction is made.",
        "Không có chiều dài thực nghiệm của tiết diện này nên không hiệu chỉnh.",
    ),
    "friction_inferred": ("The friction of 0.3 is inferred.", "Hệ số ma sát 0,3 là trị số giả định."),
    "belts_for_grip": (
        "Raised until the initial tension prevents slip (a design assumption).",
        "Tăng thêm cho đến khi lực căng ban đầu đủ chống trượt trơn (giả thiết tính toán).",
    ),
    "ribs_rule": (
        "Ribs, rounded up; from 2 to 36 (a design assumption).",
        "Số chêm, làm tròn lên; từ 2 đến 36 (giả thiết tính toán).",
    ),
    "stress_terms": ("With ρ = 1200 kg/m³ and E = 100 MPa.", "Với ρ = 1200 kg/m³ và E = 100 MPa."),
    "rating_given": ("Given by the user; not checked.", "Do người dùng cho; chưa được kiểm tra."),
    "rating_table": (
        "Interpolated in Trịnh Chất's table 4.19: a printed rating.",
        "Nội suy từ bảng 4.19 của Trịnh Chất: trị số in trong sách.",
    ),
    "rating_doubtful": (
        "The belt's rating is interpolated in Trịnh Chất's table 4.19 from a cell that lies off its row's trend. "
        "Check it against a maker's catalogue.",
        "Công suất cho phép được nội suy từ một ô lệch quy luật trong bảng 4.19 của Trịnh Chất. Nên đối chiếu với "
        "catalô của nhà sản xuất.",
    ),
    "rating_classical_formula": (
        "Outside Trịnh Chất's table, so by Lộc's useful stress, which gives 0.85 to 1.15 times the table where both "
        "apply.",
        "Ngoài phạm vi bảng của Trịnh Chất nên tính theo ứng suất có ích của Nguyễn Hữu Lộc, bằng 0,85 đến 1,15 lần "
        "trị số bảng ở vùng chung.",
    ),
    "rating_narrow_formula": (
        "By Lộc's useful stress, which gives 0.62 to 1.05 times what Optibelt rates its own belts at.",
        "Theo ứng suất có ích của Nguyễn Hữu Lộc, bằng 0,62 đến 1,05 lần trị số Optibelt công bố cho đai của hãng.",
    ),
    "rating_carried_over": (
        "The rating is that of the Soviet section {soviet}, carried over to {section} by rib pitch (a design "
        "assumption).",
        "Khả năng tải là của tiết diện Liên Xô {soviet}, áp dụng cho {section} theo bước chêm (giả thiết tính toán).",
    ),
    # Advice
    "try_classical": ("Use classical belts", "Hãy dùng đai thang thường"),
    "try_narrow": ("Use narrow belts", "Hãy dùng đai thang hẹp"),
    "try_ribbed": ("Use a ribbed belt", "Hãy dùng đai nhiều chêm"),
    "try_catalogue": ("Use a maker's rating, and that maker's belts", "Hãy tính theo catalô và dùng đai của hãng đó"),
    "try_textbook": ("Rate it by the textbook", "Hãy tính theo giáo trình"),
    "try_more_belts": ("Use more belts", "Hãy tăng số đai"),
    "lighten_belt_duty": (
        "No other belt is enough. Share the power between two drives; or, for a slow shaft with much torque, use a "
        "chain.",
        "Không loại đai nào đủ. Hãy chia công suất cho hai bộ truyền; hoặc với trục quay chậm, mômen lớn thì dùng "
        "xích.",
    ),
    # Warnings
    "rated_power_needs_d1": (
        "--rated-power holds for one pulley size: check that it is for the d1 chosen, or pin --d1.",
        "--rated-power chỉ đúng với một cỡ bánh đai: hãy kiểm tra nó ứng với d1 đã chọn, hoặc ấn định --d1.",
    ),
    "pulley_to_be_turned": (
        "No standard pulley gives the ratio, so the large one is turned to {diameter} mm.",
        "Không bánh đai tiêu chuẩn nào cho đúng tỷ số truyền nên bánh lớn được tiện theo {diameter} mm.",
    ),
    "steel_for_the_rim": (
        "The rims run at {speed} m/s, above the {most} m/s that grey iron allows, so the pulleys are of steel. No "
        "limit for steel is at hand.",
        "Vận tốc vành {speed} m/s vượt mức {most} m/s của gang xám nên bánh đai làm bằng thép. Không có số liệu giới "
        "hạn cho thép.",
    ),
    "too_many_grooves": (
        "The drive needs {count} grooves, and a pulley has at most {limit}. The calculation holds, but no pulleys "
        "are made.",
        "Bộ truyền cần {count} rãnh, trong khi bánh đai chỉ có tối đa {limit} rãnh. Phần tính toán vẫn đúng nhưng "
        "không có bánh đai.",
    ),
    # Errors
    "belt_too_short": (
        "--length {value} mm does not go round both pulleys. The shortest that works is {least} mm.",
        "--length {value} mm không đủ quấn quanh hai bánh đai. Chiều dài nhỏ nhất dùng được là {least} mm.",
    ),
    "no_catalogue_for_ribs": (
        "The catalogue method rates V-belts only. For a ribbed belt leave out {options}.",
        "Phương pháp catalô chỉ tính cho đai thang. Với đai nhiều chêm, hãy bỏ {options}.",
    ),
    "length_standard": (
        "The nearest of the standard series that meets the limits below.",
        "Chiều dài tiêu chuẩn gần nhất thỏa các giới hạn dưới đây.",
    ),
    "long_belt_span": (
        "The shafts are more than the usual {most} apart, which is twice the two diameters. So long a span may flap: "
        "keep the belts well tensioned, or use an idler.",
        "Khoảng cách trục vượt mức thông thường {most} (hai lần tổng hai đường kính). Nhánh đai dài dễ rung: cần giữ "
        "đai đủ căng, hoặc dùng bánh căng.",
    ),
    "many_runs": (
        "The belt goes round {runs} times a second. The textbook allows 10, and up to 20 in special cases; a longer "
        "belt would last longer.",
        "Đai chạy {runs} vòng trong một giây. Giáo trình cho phép 10, trường hợp đặc biệt đến 20; đai dài hơn sẽ bền "
        "hơn.",
    ),
    "try_other_length": ("Let the belt's length be chosen", "Hãy để chương trình chọn chiều dài đai"),
    "try_other_large_pulley": ("Let the large pulley be chosen", "Hãy để chương trình chọn bánh đai lớn"),
    "inch_belt_by_catalogue": (
        "The textbook has no figures for --section '{value}'. Leave out --method, and it is rated by catalogue.",
        "Giáo trình không có số liệu cho --section '{value}'. Hãy bỏ --method để tính theo catalô.",
    ),
    "try_other_pulleys": ("Let the pulleys be chosen", "Hãy để chương trình chọn các bánh đai"),
}
