"""The words of drive design. The Vietnamese terms are the textbooks'."""

WORDS: dict[str, tuple[str, str]] = {
    # Headings
    "chain_drive": ("Chain drive layout", "Sơ đồ bộ truyền xích"),
    "belt_drive": ("Belt drive layout", "Sơ đồ bộ truyền đai"),
    "chain_report": ("Chain drive calculation", "Thuyết minh tính toán bộ truyền xích"),
    "belt_report": ("Belt drive calculation", "Thuyết minh tính toán bộ truyền đai"),
    "chapter_duty": ("Duty", "Số liệu ban đầu"),
    "chapter_chain": ("Pitch and chain", "Xác định bước xích"),
    "chapter_teeth": ("Teeth, speeds and torques", "Số răng đĩa xích, số vòng quay và mômen xoắn"),
    "chapter_distance": ("Links and centre distance", "Số mắt xích và khoảng cách trục"),
    "chapter_service": ("Service factor", "Hệ số điều kiện sử dụng"),
    "chapter_rating": ("Design power", "Công suất tính toán"),
    "chapter_forces": ("Forces and chordal action", "Lực và vận tốc tức thời"),
    "chapter_wear": ("Wear and impacts", "Độ bền mòn và số lần va đập"),
    "chapter_strength": ("Strength", "Kiểm nghiệm độ bền"),
    "chapter_material": ("Sprocket materials", "Vật liệu đĩa xích"),
    "chapter_pulleys": ("Pulleys and speeds", "Đường kính bánh đai và vận tốc"),
    "chapter_length": ("Length and centre distance", "Chiều dài đai và khoảng cách trục"),
    "chapter_belts": ("Number of belts", "Số đai"),
    "chapter_tension": ("Tension, shaft load and width", "Lực căng, lực tác dụng lên trục và chiều rộng"),
    "chapter_life": ("Stress and life", "Ứng suất và tuổi thọ"),
    "chordal_variation": ("Chordal variation of the chain's speed", "Biến thiên vận tốc tức thời của xích"),
    "sprocket_turn": ("Turn of the small sprocket", "Góc quay của đĩa xích nhỏ"),
    "alternatives": ("Alternatives", "Các phương án khác"),
    "drive": ("Drive", "Bộ truyền"),
    "least_margin": ("Least margin", "Độ dự trữ nhỏ nhất"),
    "off_table": ("(outside the table)", "(ngoài phạm vi bảng)"),
    "calculated_by": ("Calculated by, date", "Người tính, ngày"),
    "checked_by": ("Checked by, date", "Người kiểm tra, ngày"),
    "unit_rpm": ("rpm", "vg/ph"),
    "unit_h": ("h", "giờ"),
    # Steps that chains and belts share
    "power": ("Power", "Công suất"),
    "driving_speed": ("Speed of the driving shaft", "Số vòng quay trục dẫn"),
    "ratio": ("Ratio asked for", "Tỷ số truyền yêu cầu"),
    "real_ratio": ("Real ratio", "Tỷ số truyền thực"),
    "shifts": ("Shifts a day", "Số ca làm việc"),
    "first_centre_distance": ("First centre distance", "Khoảng cách trục sơ bộ"),
    "least_centre_distance": ("Least centre distance", "Khoảng cách trục nhỏ nhất"),
    "most_centre_distance": ("Greatest centre distance", "Khoảng cách trục lớn nhất"),
    "centre_distance": ("Centre distance", "Khoảng cách trục"),
    "wrap_angle": ("Wrap on the small pulley", "Góc ôm trên bánh đai nhỏ"),
    "tangential_force": ("Tangential force", "Lực vòng"),
    "shaft_load": ("Shaft load", "Lực tác dụng lên trục"),
    "rated_power": ("Rated power", "Công suất cho phép"),
    "least_distance": ("Centre distance, lower limit", "Khoảng cách trục, giới hạn dưới"),
    "most_distance": ("Centre distance, upper limit", "Khoảng cách trục, giới hạn trên"),
    "centre_distance_change": ("Change from the distance asked", "Sai khác với khoảng cách trục đã cho"),
    "room_least_distance": ("Least centre distance asked", "Khoảng cách trục nhỏ nhất đã cho"),
    "room_most_distance": ("Greatest centre distance asked", "Khoảng cách trục lớn nhất đã cho"),
    "room_diameter": ("Greatest outside diameter asked", "Đường kính ngoài lớn nhất đã cho"),
    # Chain steps
    "incline": ("Incline", "Góc nghiêng"),
    "breaking_load": ("Breaking load", "Tải trọng phá hỏng"),
    "chain_mass": ("Mass per metre", "Khối lượng một mét xích"),
    "chain_speed": ("Mean chain speed", "Vận tốc trung bình của xích"),
    "ratio_limit": ("Ratio", "Tỷ số truyền"),
    "fewest_teeth": ("Fewest teeth", "Số răng nhỏ nhất"),
    "most_teeth": ("Most teeth", "Số răng lớn nhất"),
    "chain_speed_limit": ("Chain speed", "Vận tốc xích"),
    "links_exact": ("Links, as calculated", "Số mắt xích tính toán"),
    "links": ("Links", "Số mắt xích"),
    "chain_length": ("Chain length", "Chiều dài xích"),
    "free_links": ("Links off the sprockets", "Số mắt xích ngoài cung ôm"),
    "centre_distance_exact": ("Exact centre distance", "Khoảng cách trục chính xác"),
    "slack": ("Shortening for slack", "Hệ số rút ngắn khoảng cách trục"),
    "dynamic_factor": ("Load factor", "Hệ số tải trọng động"),
    "distance_factor": ("Centre distance factor", "Hệ số xét đến chiều dài xích"),
    "incline_factor": ("Incline factor", "Hệ số xét đến cách bố trí"),
    "adjustment_factor": ("Adjustment factor", "Hệ số xét đến khả năng điều chỉnh"),
    "lubrication_factor": ("Lubrication factor", "Hệ số xét đến bôi trơn"),
    "shift_factor": ("Shift factor", "Hệ số xét đến số ca"),
    "service_factor": ("Service factor", "Hệ số điều kiện sử dụng"),
    "strand_factor": ("Strand factor", "Hệ số xét đến số dãy"),
    "rating_speed": ("Speed of the table's column", "Số vòng quay cơ sở"),
    "design_power": ("Design power", "Công suất tính toán"),
    "allowed_power": ("Allowed power", "Công suất cho phép"),
    "allowed_power_per_width": ("Allowed power per 10 mm", "Công suất cho phép trên 10 mm"),
    "least_width": ("Least chain width", "Chiều rộng xích cần thiết"),
    "highest_speed": ("Highest allowed speed", "Số vòng quay giới hạn"),
    "speed_limit": ("Speed limit", "Giới hạn số vòng quay"),
    "shaft_load_factor": ("Shaft load factor", "Hệ số xét đến trọng lượng xích"),
    "dynamic_load": ("Dynamic load", "Tải trọng động"),
    "chain_speed_max": ("Highest chain speed", "Vận tốc tức thời lớn nhất"),
    "chain_speed_min": ("Lowest chain speed", "Vận tốc tức thời nhỏ nhất"),
    "speed_variation": ("Speed variation", "Mức dao động vận tốc"),
    "ratio_min": ("Lowest instantaneous ratio", "Tỷ số truyền tức thời nhỏ nhất"),
    "ratio_max": ("Highest instantaneous ratio", "Tỷ số truyền tức thời lớn nhất"),
    "hinge_area": ("Hinge area, one strand", "Diện tích bản lề một dãy"),
    "hinge_pressure": ("Hinge pressure", "Áp suất trong bản lề"),
    "impacts": ("Impacts per second", "Số lần va đập trong một giây"),
    "safety_load_factor": ("Load factor for strength", "Hệ số tải trọng khi tính bền"),
    "sag_factor": ("Sag factor", "Hệ số độ võng"),
    "sag_force": ("Tension from sag", "Lực căng do trọng lượng xích"),
    "centrifugal_force": ("Centrifugal tension", "Lực căng do lực ly tâm"),
    "safety_factor": ("Safety factor", "Hệ số an toàn"),
    "impact_force": ("Impact force", "Lực va đập"),
    "modulus": ("Reduced modulus of elasticity", "Môđun đàn hồi tương đương"),
    "grey_iron": ("Grey iron СЧ 24-44", "Gang xám GX 24-44"),
    "grey_iron_treatment": ("quenched and tempered, HB 321-429", "tôi, ram, HB 321-429"),
    "improved_steel": ("Steel 45", "Thép 45"),
    "improved_steel_treatment": ("improved, HB 170-210", "tôi cải thiện, HB 170-210"),
    "hardened_steel": ("Steel 45", "Thép 45"),
    "hardened_steel_treatment": ("quenched and tempered, HRC 45-50", "tôi, ram, HRC 45-50"),
    "carburised_steel": ("Steel 20", "Thép 20"),
    "carburised_steel_treatment": ("carburised, quenched and tempered, HRC 55-60", "thấm cacbon, tôi, ram, HRC 55-60"),
    # Belt steps
    "slip": ("Slip", "Hệ số trượt"),
    "d2_exact": ("Large diameter, as calculated", "Đường kính bánh đai lớn tính toán"),
    "ratio_error": ("Ratio error", "Sai lệch tỷ số truyền"),
    "torque": ("Torque", "Mômen xoắn"),
    "first_diameter": ("First guess at d1", "Đường kính d1 sơ bộ"),
    "belt_speed": ("Belt speed", "Vận tốc đai"),
    "least_diameter": ("Least pulley diameter", "Đường kính bánh đai nhỏ nhất"),
    "length_exact": ("Length, as calculated", "Chiều dài đai tính toán"),
    "length": ("Belt length", "Chiều dài đai"),
    "free_length": ("Length off the pulleys", "Chiều dài ngoài cung ôm"),
    "runs_per_second": ("Runs per second", "Số vòng chạy trong một giây"),
    "shortest_belt": ("Shortest belt made", "Chiều dài đai nhỏ nhất"),
    "longest_belt": ("Longest belt made", "Chiều dài đai lớn nhất"),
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
    "most_belts": ("Most belts", "Số đai lớn nhất"),
    "initial_tension": ("Initial tension", "Lực căng ban đầu"),
    "no_slip": ("No slip", "Không trượt trơn"),
    "pulley_width": ("Pulley width", "Chiều rộng bánh đai"),
    "greatest_stress": ("Greatest stress", "Ứng suất lớn nhất"),
    "life": ("Belt life", "Tuổi thọ đai"),
    # Where a figure comes from
    "pinned": ("Pinned by the user.", "Do người dùng chọn."),
    "given": ("Given.", "Cho trước."),
    "from_tooth_form": ("By the tooth form's standard.", "Theo tiêu chuẩn prôfin răng."),
    "figure_inferred": ("Inferred; not seen in print.", "Trị số suy ra, chưa đối chiếu được với bản in."),
    "rounded_up": ("Rounded up.", "Làm tròn lên."),
    "raises_speed": (
        "The drive raises the speed: the large wheel drives, and the small, fast one is rated.",
        "Bộ truyền tăng tốc: bánh lớn là bánh dẫn, việc tính toán theo bánh nhỏ quay nhanh.",
    ),
    "chain_is": ("Chain {chain}.", "Xích {chain}."),
    "z1_roller_rule": (
        "29 − 2u, up to the next odd number (sprocketgen's convention), within the limits below and any on diameter.",
        "29 − 2u, làm tròn lên số lẻ (quy ước của sprocketgen), trong các giới hạn dưới đây và giới hạn đường kính.",
    ),
    "z1_silent_rule": (
        "By the ratio (Chi tiết máy, table 8.2), lessened to meet the limit on chain speed and any on diameter.",
        "Theo tỷ số truyền (Chi tiết máy, bảng 8.2), giảm bớt nếu vượt giới hạn vận tốc xích hoặc đường kính.",
    ),
    "z1_from_z2": ("z2/u, rounded.", "z2/u, làm tròn."),
    "z2_rule": ("u·z1, with halves rounded up.", "u·z1, làm tròn (0,5 làm tròn lên)."),
    "a0_rule": ("40p, within the limits.", "40p, trong các giới hạn cho phép."),
    "links_rule": (
        "The nearest even number that keeps the centre distance within its limits.",
        "Số chẵn gần nhất giữ được khoảng cách trục trong giới hạn.",
    ),
    "slack_rule": ("0.003 below 60° of incline; none from 60°.", "0,003 khi nghiêng dưới 60°; bằng 0 từ 60° trở lên."),
    "kt_rule": ("1.15 up to 40° of incline; 1.05 above.", "1,15 khi nghiêng đến 40°; 1,05 khi lớn hơn."),
    "k0_rule": ("1 up to 60° of incline; 1.25 above.", "1 khi nghiêng đến 60°; 1,25 khi lớn hơn."),
    "kf_rule": (
        "6 level; 4 up to 40°; 2 above; 1 upright.",
        "6 khi nằm ngang; 4 đến 40°; 2 khi lớn hơn; 1 khi thẳng đứng.",
    ),
    "n01_rule": (
        "The first column at or above n1 (sprocketgen's convention).",
        "Cột đầu tiên không nhỏ hơn n1 (quy ước của sprocketgen).",
    ),
    "distance_in_pitches": ("The centre distance is {value} pitches.", "Khoảng cách trục bằng {value} bước xích."),
    "load_smooth": ("Smooth load.", "Tải trọng êm."),
    "load_shock": ("Shock load.", "Tải trọng có va đập."),
    "load_heavy": ("Heavy shock.", "Va đập mạnh."),
    "load_steady": ("Steady load.", "Tải trọng tĩnh."),
    "load_light": ("Light swings of load.", "Tải trọng dao động nhẹ."),
    "load_strong": ("Strong swings of load.", "Tải trọng dao động mạnh."),
    "adjustment_movable": ("A shaft can be moved.", "Trục điều chỉnh được."),
    "adjustment_idler": ("An idler takes up the slack.", "Dùng đĩa hoặc con lăn căng xích."),
    "adjustment_fixed": ("No adjustment.", "Trục không điều chỉnh được."),
    "lubrication_continuous": ("Continuous lubrication.", "Bôi trơn liên tục."),
    "lubrication_drip": ("Drip lubrication.", "Bôi trơn nhỏ giọt."),
    "lubrication_periodic": ("Periodic lubrication.", "Bôi trơn định kỳ."),
    "pin_by_bush": ("Pin diameter times bush length.", "Đường kính chốt nhân chiều dài ống."),
    "pressure_rates_alone": (
        "The power table ends at 1600 rpm: above it only the hinge pressure rates the chain.",
        "Bảng công suất chỉ đến 1600 vg/ph: trên mức đó xích chỉ được tính theo áp suất bản lề.",
    ),
    "silent_above_table": (
        "Above 1600 rpm the chain keeps its 1600 rpm power, with no speed factor (sprocketgen's convention).",
        "Trên 1600 vg/ph vẫn dùng công suất ở 1600 vg/ph, không tính hệ số vòng quay (quy ước của sprocketgen).",
    ),
    "silent_width_inferred": (
        "From the table; that it is for 10 mm of width is inferred.",
        "Tra bảng; chiều rộng 10 mm của bảng là trị số suy ra.",
    ),
    "silent_safety": (
        "The least allowed rises in a line from 8 at rest to 15 at the speed limit (sprocketgen's convention).",
        "Trị số cho phép tăng tuyến tính từ 8 đến 15 tại số vòng quay giới hạn (quy ước của sprocketgen).",
    ),
    "kr_above_table": (
        "The table ends at 60 teeth; its last figure errs on the safe side.",
        "Bảng chỉ đến 60 răng; lấy trị số cuối là thiên về an toàn.",
    ),
    "material_fits": ("{material}, {treatment}", "{material}, {treatment}"),
    "material_by_default": (
        "{material}, {treatment}. No listed use fits this wheel, so it is taken for its strength (sprocketgen's "
        "convention).",
        "{material}, {treatment}. Bảng không có trường hợp phù hợp nên chọn theo độ bền (quy ước của sprocketgen).",
    ),
    "material_at_its_limit": (
        "{material}, {treatment}. This is the top of the strongest material's range.",
        "{material}, {treatment}. Đây là cận trên của vật liệu bền nhất trong bảng.",
    ),
    "d1_rule": ("Section {section}; from the standard series.", "Tiết diện {section}; lấy theo dãy tiêu chuẩn."),
    "d1_pinned": ("Section {section}; pinned by the user.", "Tiết diện {section}; do người dùng chọn."),
    "belt_a0_rule": ("From the table of a/d2 by ratio.", "Tra bảng a/d2 theo tỷ số truyền."),
    "length_rule": (
        "The nearest length that is sold and meets the limits below.",
        "Chiều dài có bán gần nhất thỏa các giới hạn dưới đây.",
    ),
    "no_test_length": (
        "The section's test length is not at hand, so no correction is made.",
        "Không có chiều dài thực nghiệm của tiết diện này nên không hiệu chỉnh.",
    ),
    "friction_inferred": ("The friction of 0.3 is inferred.", "Hệ số ma sát 0,3 là trị số suy ra."),
    "belts_for_grip": (
        "Raised until the initial tension prevents slip (sprocketgen's convention).",
        "Tăng thêm cho đến khi lực căng ban đầu đủ chống trượt trơn (quy ước của sprocketgen).",
    ),
    "ribs_rule": (
        "Ribs, rounded up; from 2 to 36 (sprocketgen's convention).",
        "Số chêm, làm tròn lên; từ 2 đến 36 (quy ước của sprocketgen).",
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
    "rating_carried_over": (
        "The rating is that of the Soviet section {soviet}, carried over to {section} by rib pitch (sprocketgen's "
        "convention).",
        "Khả năng tải là của tiết diện Liên Xô {soviet}, áp dụng cho {section} theo bước chêm (quy ước của "
        "sprocketgen).",
    ),
    "layout_path": (
        "The path is drawn taut on the pitch circles, and the wrap angles are measured on it.",
        "Đường xích được vẽ căng trên các vòng chia; góc ôm được đo trên đường này.",
    ),
    # Verdicts and advice
    "drive_passes": ("Every check is passed.", "Mọi điều kiện kiểm nghiệm đều đạt."),
    "drive_fails": ("FAILED: {checks}.", "KHÔNG ĐẠT: {checks}."),
    "no_design": ("No drive meets this duty.", "Không có bộ truyền nào đáp ứng yêu cầu này."),
    "closest_drive": (
        "No drive passes. The nearest, NOT to be built, is {drive}:",
        "Không phương án nào đạt. Gần nhất, KHÔNG dùng được, là {drive}:",
    ),
    "stopped_by": (
        "{check}: {value}, but {relation} {limit} is required.",
        "{check}: {value}, trong khi yêu cầu {relation} {limit}.",
    ),
    "stopped_off_table": (
        "{check}: the table has no figure for this pitch at this speed.",
        "{check}: bảng không có trị số cho bước xích này ở số vòng quay này.",
    ),
    "no_rating": (
        "No belt is rated on such pulleys at this speed.",
        "Không có đai nào còn khả năng tải với bánh đai và vận tốc như vậy.",
    ),
    "change_works": (
        "{change}: {how}. That gives {drive}, which passes.",
        "{change}: {how}. Khi đó chọn được {drive}, đạt yêu cầu.",
    ),
    "try_more_strands": ("Use more strands", "Hãy tăng số dãy xích"),
    "try_unpinned": ("Let the pinned sizes be chosen", "Hãy để chương trình chọn các kích thước đã ấn định"),
    "try_lubrication": ("Lubricate better", "Hãy bôi trơn tốt hơn"),
    "try_more_room": ("Relax the room that was asked for", "Hãy nới các yêu cầu về không gian lắp"),
    "try_silent": ("Use a silent chain", "Hãy dùng xích răng"),
    "try_roller": ("Use a roller chain", "Hãy dùng xích con lăn"),
    "try_classical": ("Use classical belts", "Hãy dùng đai thang thường"),
    "try_narrow": ("Use narrow belts", "Hãy dùng đai thang hẹp"),
    "try_ribbed": ("Use a ribbed belt", "Hãy dùng đai nhiều chêm"),
    "use_two_stages": (
        "Split the ratio over two stages of about {ratio} each.",
        "Hãy chia tỷ số truyền thành hai cấp, mỗi cấp khoảng {ratio}.",
    ),
    # Warnings
    "odd_links": (
        "An odd number of links, {links}, needs a cranked link, which is weaker and not for heavy duty.",
        "Số mắt xích lẻ ({links}) cần dùng mắt khuỷu, yếu hơn và không dùng cho chế độ làm việc nặng.",
    ),
    "ratio_differs": (
        "The teeth give a ratio of {real}, not the {asked} asked for.",
        "Số răng đã chọn cho tỷ số truyền {real}, khác trị số yêu cầu {asked}.",
    ),
    "low_rating_column": (
        "--rating-speed {value} is a column below the real {speed} rpm, which overrates the chain.",
        "--rating-speed {value} là cột thấp hơn số vòng quay thực {speed} vg/ph nên khả năng tải bị tính cao hơn.",
    ),
    "no_contact_factor": (
        "The contact stress table starts at 15 teeth, so the wheel of {teeth} is not checked; the hardest material "
        "open to it is taken.",
        "Bảng tính ứng suất tiếp xúc bắt đầu từ 15 răng nên đĩa {teeth} răng chưa được kiểm nghiệm; lấy vật liệu cứng "
        "nhất có thể.",
    ),
    "wheels_missing": (
        "A two-sided silent chain needs an even number of teeth, and a pitch of 25.4 or 31.75 mm. The calculation "
        "holds, but no wheels are made.",
        "Xích răng hai phía cần số răng chẵn và bước 25,4 hoặc 31,75 mm. Phần tính toán vẫn đúng nhưng không có đĩa "
        "xích.",
    ),
    "rated_power_needs_d1": (
        "--rated-power holds for one pulley size: check that it is for the d1 chosen, or pin --d1.",
        "--rated-power chỉ đúng với một cỡ bánh đai: hãy kiểm tra nó ứng với d1 đã chọn, hoặc ấn định --d1.",
    ),
    # Errors
    "in_wheel": ("Wheel {index}: {reason}", "Bánh {index}: {reason}"),
    "small_wheel_first": (
        "{first} {a} is larger than {second} {b}, but index 1 is the small wheel. Swap them; a ratio below 1 raises "
        "the speed.",
        "{first} {a} lớn hơn {second} {b}, nhưng chỉ số 1 là bánh nhỏ. Hãy đổi chỗ; tỷ số truyền dưới 1 là tăng tốc.",
    ),
    "type_disagrees": (
        "{name} is not of --type {type}. Leave --type out.",
        "{name} không thuộc --type {type}. Hãy bỏ --type.",
    ),
    "strength_unknown": (
        "The breaking load of {chain} is unknown. Give breaking_load in its --catalog file.",
        "Chưa biết tải trọng phá hỏng của {chain}. Hãy cho breaking_load trong tệp --catalog.",
    ),
    "too_few_links": (
        "{value} links do not go round both sprockets. The fewest that works is {least}.",
        "{value} mắt xích không đủ quấn quanh hai đĩa. Số mắt ít nhất dùng được là {least}.",
    ),
    "belt_too_short": (
        "--length {value} mm does not go round both pulleys. The shortest that works is {least} mm.",
        "--length {value} mm không đủ quấn quanh hai bánh đai. Chiều dài nhỏ nhất dùng được là {least} mm.",
    ),
    "conveyor_report": ("Conveyor chain calculation", "Thuyết minh tính toán xích tải"),
    "worked_by": ("Worked by sprocketgen {version}.", "Tính bằng sprocketgen {version}."),
    "chapter_type": ("Type of drive", "Chọn loại bộ truyền"),
    "chapter_type_of_chain": ("Type of chain", "Chọn loại xích"),
    "chapter_type_of_belt": ("Type and section of belt", "Chọn loại đai và tiết diện đai"),
    "chapter_rating_of_conveyor": ("Design pull", "Lực kéo tính toán"),
    "chapter_diameters": ("Diameters of the sprockets", "Đường kính đĩa xích"),
    "chapter_forces_of_conveyor": ("Speed, power and torque", "Số vòng quay, công suất và mômen xoắn"),
    "chapter_belts_of_ribbed": ("Number of ribs", "Số chêm"),
    "chapter_mounting": ("Hubs and keys", "Moay ơ và then"),
    "chapter_fitting": ("For the fitter", "Hướng dẫn lắp đặt"),
    "parameters": ("Parameters of the drive", "Bảng thông số bộ truyền"),
    "parameter": ("Parameter", "Thông số"),
    "symbol": ("Symbol", "Ký hiệu"),
    "compact": ("compact", "gọn nhất"),
    "not_rated": ("not rated", "chưa tính được khả năng tải"),
    "unit_m/min": ("m/min", "m/ph"),
    "for_wheel": ("{what}, {wheel}", "{what} {wheel}"),
    "wheel_numbered": ("wheel {index}", "đĩa {index}"),
    "wheel_1_name_of_chain_pair": ("small sprocket", "đĩa xích nhỏ"),
    "wheel_2_name_of_chain_pair": ("large sprocket", "đĩa xích lớn"),
    "wheel_1_name_of_belt": ("small pulley", "bánh đai nhỏ"),
    "wheel_2_name_of_belt": ("large pulley", "bánh đai lớn"),
    "wheel_1_name_of_conveyor": ("head wheel", "đĩa dẫn"),
    "n": ("Speed", "Số vòng quay"),
    "z": ("Teeth", "Số răng"),
    "d": ("Diameter", "Đường kính"),
    "d_of_chain": ("Pitch diameter", "Đường kính vòng chia"),
    "da": ("Outside diameter", "Đường kính ngoài"),
    "da_of_chain": ("Tip diameter", "Đường kính vòng đỉnh"),
    "df": ("Root diameter", "Đường kính đáy rãnh"),
    "df_of_chain": ("Root diameter", "Đường kính vòng chân"),
    "wrap_angle_of_chain": ("Wrap on the small sprocket", "Góc ôm trên đĩa xích nhỏ"),
    "check_rated_power": ("Rated power", "Điều kiện bền mòn"),
    "check_rated_power_of_catalogue": ("Rated power", "Điều kiện công suất"),
    "contact_factor": ("Tooth factor", "Hệ số kể đến ảnh hưởng của số răng"),
    "contact_stress": ("Contact stress", "Ứng suất tiếp xúc"),
    "allowed_contact_stress": ("Allowed contact stress", "Ứng suất tiếp xúc cho phép"),
    "belts_of_ribbed": ("Ribs", "Số chêm"),
    "belts_exact_of_ribbed": ("Ribs needed", "Số chêm cần thiết"),
    "enough_belts_of_ribbed": ("Enough ribs", "Điều kiện số chêm"),
    "most_belts_of_ribbed": ("Most ribs", "Số chêm lớn nhất"),
    "above_datum": ("Height of the groove over the datum", "Chiều cao rãnh trên đường kính tính toán"),
    "belt_height": ("Height of the belt", "Chiều cao đai"),
    "rim_speed": ("Rim speed", "Vận tốc vành bánh đai"),
    "driven_by_motor": ("The prime mover is an electric motor.", "Nguồn động lực là động cơ điện."),
    "driven_by_engine": ("The prime mover is an engine.", "Nguồn động lực là động cơ đốt trong."),
    "type_roller": (
        "A roller chain is chosen: it does not slip, it wears less than a bush chain, and it costs less than a silent "
        "chain.",
        "Chọn xích con lăn: không trượt, bền mòn hơn xích ống và rẻ hơn xích răng.",
    ),
    "type_bush": (
        "A bush chain is chosen: the load is light, and at so small a pitch chains have no rollers.",
        "Chọn xích bạc lót (xích ống): tải nhẹ, và ở bước nhỏ như vậy xích không có con lăn.",
    ),
    "type_silent": (
        "A silent chain is chosen: it carries more at high speed than a roller chain, and runs more quietly.",
        "Chọn xích răng: ở vận tốc cao nó truyền được tải lớn hơn và chạy êm hơn xích con lăn.",
    ),
    "type_conveyor": (
        "A detachable pulling chain is chosen, on a wheel to TCVN 1789-76: it is cheap, and suits a slow, heavy pull. "
        "That standard gives no working loads, so the factors are one maker's, for conveyor chains in general.",
        "Chọn xích kéo tháo được, đĩa xích theo TCVN 1789-76: rẻ, thích hợp với lực kéo lớn và vận tốc thấp. Tiêu "
        "chuẩn này không cho tải làm việc nên các hệ số lấy theo một nhà sản xuất, dùng chung cho xích tải.",
    ),
    "type_classical": (
        "Classical V-belts are chosen: they run smoothly, slip when overloaded, and are the easiest to buy. The "
        "sections that suit the torque were each worked, and {section} gave the best drive.",
        "Chọn đai thang thường: chạy êm, tự trượt khi quá tải và dễ mua nhất. Đã tính các tiết diện phù hợp với mômen "
        "xoắn; chọn tiết diện {section}.",
    ),
    "type_narrow": (
        "Narrow V-belts are chosen: they carry more than classical belts of the same width, and run faster. The "
        "sections that suit the torque were each worked, and {section} gave the best drive.",
        "Chọn đai thang hẹp: truyền được tải lớn hơn và chạy nhanh hơn đai thang thường cùng chiều rộng. Đã tính các "
        "tiết diện phù hợp với mômen xoắn; chọn tiết diện {section}.",
    ),
    "type_ribbed": (
        "A ribbed belt is chosen, of section {section}: it bends round small pulleys, and its ribs share the load "
        "evenly.",
        "Chọn đai nhiều chêm, tiết diện {section}: uốn được trên bánh đai nhỏ và tải phân bố đều trên các chêm.",
    ),
    "chain_by_textbook": (
        "It is rated by the textbook method: Trịnh Chất and Lê Văn Uyển, Tính toán thiết kế hệ dẫn động cơ khí; and "
        "Nguyễn Hữu Lộc, Cơ sở thiết kế máy. Table numbers are those of the course text Chi tiết máy, chapter 8.",
        "Tính theo giáo trình: Trịnh Chất, Lê Văn Uyển, Tính toán thiết kế hệ dẫn động cơ khí; Nguyễn Hữu Lộc, Cơ sở "
        "thiết kế máy. Số hiệu bảng lấy theo giáo trình Chi tiết máy, chương 8.",
    ),
    "chain_by_catalogue": (
        "It is rated as makers' catalogues rate it. The geometry, the forces and the wheels' materials follow Trịnh "
        "Chất and Lê Văn Uyển.",
        "Khả năng tải tính theo catalô của nhà sản xuất. Hình học, lực và vật liệu đĩa xích tính theo Trịnh Chất, Lê "
        "Văn Uyển.",
    ),
    "chain_by_unrated": (
        "No rating of this chain is at hand. The geometry and the forces follow Trịnh Chất and Lê Văn Uyển.",
        "Không có số liệu khả năng tải của xích này. Hình học và lực tính theo Trịnh Chất, Lê Văn Uyển.",
    ),
    "belt_by_textbook": (
        "The method is Nguyễn Hữu Lộc's, Cơ sở thiết kế máy.",
        "Tính theo Nguyễn Hữu Lộc, Cơ sở thiết kế máy.",
    ),
    "belt_by_catalogue": (
        "The rating is that of Optibelt's catalogue. The geometry follows Nguyễn Hữu Lộc, Cơ sở thiết kế máy.",
        "Khả năng tải tính theo catalô của Optibelt. Hình học tính theo Nguyễn Hữu Lộc, Cơ sở thiết kế máy.",
    ),
    "by_standard": ("By {standard}.", "Theo {standard}."),
    "for_strands": ("Strands: {count}.", "Xích {count} dãy."),
    "power_table": (
        "For one strand on 25 teeth, at n01: Chi tiết máy, table 8.4.",
        "Của xích một dãy, đĩa 25 răng, ở n01: Chi tiết máy, bảng 8.4.",
    ),
    "speed_table": (
        "By the pitch and the teeth: Chi tiết máy, table 8.1.",
        "Theo bước xích và số răng: Chi tiết máy, bảng 8.1.",
    ),
    "z1_stocked": (
        "A count that is stocked, and with which the chain carries the load.",
        "Số răng có bán sẵn và đủ để xích truyền được tải.",
    ),
    "z2_stocked": ("The stocked count nearest to u·z1.", "Số răng có bán sẵn gần u·z1 nhất."),
    "rating_narrow_formula": (
        "By Lộc's useful stress, which gives 0.62 to 1.05 times what Optibelt rates its own belts at.",
        "Theo ứng suất có ích của Nguyễn Hữu Lộc, bằng 0,62 đến 1,05 lần trị số Optibelt công bố cho đai của hãng.",
    ),
    "load_for_engine": (
        "{load} An engine makes it one class heavier (sprocketgen's convention).",
        "{load} Với động cơ đốt trong, tải được lấy nặng hơn một cấp (quy ước của sprocketgen).",
    ),
    "lubrication_bath": ("Oil bath.", "Bôi trơn ngâm dầu."),
    "lubrication_stream": ("Oil stream.", "Bôi trơn phun dầu."),
    "lubrication_untold": (
        "As for drip lubrication; better oiling only adds to the margin.",
        "Lấy như bôi trơn nhỏ giọt; bôi trơn tốt hơn chỉ làm tăng độ dự trữ.",
    ),
    "iron_modulus": ("A steel roller on iron; inferred.", "Thép tiếp xúc với gang; trị số suy ra."),
    "mass_unknown": (
        "The chain's mass is not known, so its sag and whirling are left out.",
        "Chưa biết khối lượng xích nên bỏ qua lực căng do trọng lượng và lực ly tâm.",
    ),
    "series_0": ("The nearest of the standard series, R20.", "Trị số gần nhất trong dãy tiêu chuẩn R20."),
    "series_1": (
        "No R20 size is near enough, so it is of the R40 series.",
        "Dãy R20 không có trị số đủ gần nên lấy theo dãy R40.",
    ),
    "series_2": (
        "Turned to size: no standard pulley is near enough.",
        "Tiện theo kích thước này: không có bánh đai tiêu chuẩn nào đủ gần.",
    ),
    "layout_path_of_belt": (
        "The belt is drawn on the datum circles, and the wrap angles are measured on it; the calculation approximates "
        "them.",
        "Đai được vẽ trên các đường kính tính toán; góc ôm được đo trên đó, còn phần tính toán dùng công thức gần "
        "đúng.",
    ),
    "try_catalogue_chains": ("Use an ISO or ANSI chain", "Hãy dùng xích ISO hoặc ANSI"),
    "try_catalogue": ("Use a maker's rating, and that maker's belts", "Hãy tính theo catalô và dùng đai của hãng đó"),
    "try_textbook": ("Rate it by the textbook", "Hãy tính theo giáo trình"),
    "try_more_belts": ("Use more belts", "Hãy tăng số đai"),
    "try_two_chains": ("Use two chains side by side", "Hãy dùng hai nhánh xích song song"),
    "lighten_chain_duty": (
        "No other chain, more strands or better lubrication is enough alone. Share the power between two drives, or "
        "use gears.",
        "Chỉ đổi loại xích, tăng số dãy hay bôi trơn tốt hơn đều chưa đủ. Hãy chia công suất cho hai bộ truyền, hoặc "
        "dùng bánh răng.",
    ),
    "lighten_belt_duty": (
        "No other belt is enough. Share the power between two drives; or, for a slow shaft with much torque, use a "
        "chain.",
        "Không loại đai nào đủ. Hãy chia công suất cho hai bộ truyền; hoặc với trục quay chậm, mômen lớn thì dùng "
        "xích.",
    ),
    "lighten_conveyor": (
        "No TCVN 1789 chain is strong enough. Shorten the conveyor, or divide it in two.",
        "Không xích TCVN 1789 nào đủ bền. Hãy rút ngắn xích tải hoặc chia thành hai đoạn.",
    ),
    "fell_back_on_catalogue": (
        "No ПР chain passes the textbook method, so this chain is chosen by catalogue ratings.",
        "Không xích ПР nào đạt theo giáo trình nên xích này được chọn theo catalô.",
    ),
    "fell_back_on_silent": (
        "No roller chain passes, so a silent chain is chosen.",
        "Không xích con lăn nào đạt nên chọn xích răng.",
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
    "no_power_row": (
        "The textbook's power table covers only ПР chains: {chain} is rated by its hinge pressure and strength.",
        "Bảng công suất của giáo trình chỉ có xích ПР: {chain} được tính theo áp suất bản lề và độ bền.",
    ),
    "material_not_rated": (
        "The contact stress of the {wheel} is not checked: the table has only grey iron and steels 45 and 20, heat "
        "treated.",
        "Chưa kiểm nghiệm ứng suất tiếp xúc của {wheel}: bảng chỉ có gang xám, thép 45 và thép 20 có nhiệt luyện.",
    ),
    "few_teeth": (
        "With {teeth} teeth the chain runs roughly and wears fast; 17 or more is usual.",
        "Với {teeth} răng xích chạy không êm và nhanh mòn; thường dùng từ 17 răng trở lên.",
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
    "conveyor_chain": (
        "{chain} is a conveyor chain, not a drive chain. The command design conveyor checks it.",
        "{chain} là xích tải, không phải xích truyền động. Hãy kiểm nghiệm bằng lệnh design conveyor.",
    ),
    "not_a_conveyor_chain": (
        "{chain} is not a TCVN 1789 chain, such as KT1-100-150. Check a drive chain with design chain.",
        "{chain} không phải xích TCVN 1789 (như KT1-100-150). Với xích truyền động hãy dùng design chain.",
    ),
    "no_catalogue_rating": (
        "No catalogue rates {chain}. Leave out --method, or choose from --series=iso.",
        "Không có số liệu catalô cho {chain}. Hãy bỏ --method, hoặc chọn trong --series=iso.",
    ),
    "no_catalogue_for_ribs": (
        "The catalogue method rates V-belts only. For a ribbed belt leave out {options}.",
        "Phương pháp catalô chỉ tính cho đai thang. Với đai nhiều chêm, hãy bỏ {options}.",
    ),
    "even_for_two_sides": (
        "An even count, as a two-sided chain needs; the small wheel's is from Chi tiết máy, table 8.2.",
        "Lấy số chẵn vì xích ăn khớp hai phía; đĩa nhỏ theo Chi tiết máy, bảng 8.2.",
    ),
    "teeth_will_wear": (
        "The chain carries the load, but by the textbook's formula the teeth of the {wheel} bear {stress} MPa, over "
        "the {most} allowed. Expect them to wear early, or take the next pitch.",
        "Xích chịu được tải, nhưng theo công thức giáo trình răng {wheel} chịu {stress} MPa, vượt mức cho phép "
        "{most}. Răng sẽ nhanh mòn; nên lấy bước lớn hơn.",
    ),
    "set_and_leave_out": ("{flags}, and leave out {others}", "{flags}, và bỏ {others}"),
    "leave_out": ("leave out {others}", "bỏ {others}"),
    "too_many_grooves": (
        "The drive needs {count} grooves, and a pulley has at most {limit}. The calculation holds, but no pulleys "
        "are made.",
        "Bộ truyền cần {count} rãnh, trong khi bánh đai chỉ có tối đa {limit} rãnh. Phần tính toán vẫn đúng nhưng "
        "không có bánh đai.",
    ),
    "distance_outside_room": (
        "--centre-distance {value} mm lies beyond {option} {limit} mm. Change one of the two.",
        "--centre-distance {value} mm nằm ngoài giới hạn {option} {limit} mm. Hãy sửa một trong hai.",
    ),
}
