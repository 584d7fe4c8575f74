"""The words of catalogue ratings, and of conveyors."""

WORDS: dict[str, tuple[str, str]] = {
    "drive_rating": ("Rated power, all strands", "Công suất cho phép của cả bộ xích"),
    "strand_rating": ("Rated power, one strand", "Công suất cho phép của một dãy"),
    "pitch_in_inches": ("Pitch in inches", "Bước xích tính bằng inch"),
    "plate_area": ("Section of the inner plates at the bush", "Diện tích tiết diện má trong tại lỗ ống"),
    "plate_limit": ("Limit by fatigue of the plates", "Giới hạn theo độ bền mỏi của má xích"),
    "impact_limit": ("Limit by impact on rollers and bushes", "Giới hạn theo va đập trên con lăn và ống"),
    "galling_limit": ("Limit by galling of the pins", "Giới hạn theo dính giữa chốt và ống"),
    "slow_factor": ("Speed factor", "Hệ số vận tốc"),
    "design_pull": ("Design pull", "Lực kéo tính toán"),
    "strand_load": ("Allowable load, one strand", "Tải cho phép của một dãy"),
    "allowable_load": ("Allowable load", "Tải cho phép"),
    "steady_safety": ("Breaking load over the pull", "Tỷ số giữa tải phá hỏng và lực vòng"),
    "service_ansi": (
        "{load} From ANSI B29.1, by the load and the prime mover; it has no factor for the hours of work.",
        "{load} Theo ANSI B29.1, tùy tải trọng và nguồn động lực; tiêu chuẩn không có hệ số xét đến số ca.",
    ),
    "service_iso": (
        "{load} ISO 10823's f1, by the load and the prime mover (inferred); it has no factor for the hours of work.",
        "{load} Hệ số f1 của ISO 10823, tùy tải trọng và nguồn động lực (trị số giả định); không có hệ số xét đến số "
        "ca.",
    ),
    "service_optibelt": (
        "{load} Optibelt's, by the load, the prime mover and the hours a day.",
        "{load} Theo Optibelt, tùy tải trọng, nguồn động lực và số giờ mỗi ngày.",
    ),
    "offset_link": ("An offset link leaves 0.65 of it.", "Mắt khuỷu làm giảm còn 0,65."),
    "rating_ansi_current": (
        "ANSI B29.1, current edition; 1 hp is 0.7457 kW. Its plate and galling constants are fitted to its tables.",
        "ANSI B29.1, phiên bản hiện hành; 1 hp bằng 0,7457 kW. Các hằng số về mỏi và dính được khớp theo bảng của "
        "tiêu chuẩn.",
    ),
    "rating_ansi_1986": (
        "ANSI B29.1, edition of 1986; 1 hp is 0.7457 kW. Galling is not modelled.",
        "ANSI B29.1, phiên bản 1986; 1 hp bằng 0,7457 kW. Không xét hiện tượng dính.",
    ),
    "rating_iso_estimate": (
        "A B-series chain's rating is an estimate, by ISO 10823's formula: against the two printed figures at hand it "
        "is 19 and 30 % on the safe side.",
        "Khả năng tải của xích dãy B là ước tính theo công thức ISO 10823: so với hai trị số in có được, nó thiên về "
        "an toàn 19 và 30 %.",
    ),
    "rated_by_allowable_load": (
        "The drive is slow, so the chain is held to its allowable load. That needs few starts and a press-fit "
        "connecting link.",
        "Bộ truyền chạy chậm nên xích được tính theo tải cho phép. Điều này đòi hỏi ít khởi động và dùng mắt nối lắp "
        "chặt.",
    ),
    "may_gall": (
        "At this speed older tables have the pins galling sooner than the formula does. Ask the chain's maker.",
        "Ở vận tốc này các bảng cũ cho thấy chốt bị dính sớm hơn so với công thức. Nên hỏi nhà sản xuất xích.",
    ),
    "strength_only": (
        "Nothing here rates {chain} for wear or fatigue: only its geometry and its breaking strength are checked.",
        "Không có số liệu về mòn và mỏi của {chain}: chỉ kiểm nghiệm hình học và độ bền đứt.",
    ),
    "geometry_only": (
        "Nothing here rates {chain}, and its breaking load is unknown: only its geometry is checked, NOT whether it "
        "carries the load.",
        "Không có số liệu khả năng tải hay tải phá hỏng của {chain}: chỉ kiểm nghiệm hình học, CHƯA biết xích có chịu "
        "được tải hay không.",
    ),
    # Belts
    "service_factor_of_rated_belt": ("Service factor", "Hệ số chế độ làm việc"),
    "diameter_in_metres": ("Small pulley, in metres", "Đường kính bánh đai nhỏ tính bằng mét"),
    "speed_term": ("Speed term", "Thông số vận tốc"),
    "basic_power": ("Basic power of one belt", "Công suất cơ sở của một đai"),
    "ratio_power": ("Added for the ratio", "Công suất tăng thêm do tỷ số truyền"),
    "belt_mass": ("Mass per metre of one belt", "Khối lượng một mét đai"),
    "belt_mass_of_ribbed": ("Mass per metre of one rib", "Khối lượng một mét của một chêm"),
    "static_tension": ("Tension at rest", "Lực căng khi đứng yên"),
    "not_weaker": (
        "Raised so that the drive is no weaker than the textbook's strongest (a design assumption).",
        "Tăng thêm để không yếu hơn phương án mạnh nhất theo giáo trình (giả thiết tính toán).",
    ),
    "rates_optibelt": (
        "The rating is for Optibelt's SK and VB belts, by a formula fitted to that maker's tables. Belts of no known "
        "make may carry much less.",
        "Khả năng tải là của đai Optibelt SK và VB, theo công thức khớp với bảng của hãng. Đai không rõ nhãn hiệu có "
        "thể yếu hơn nhiều.",
    ),
    "beyond_fitted_pulleys": (
        "The rating's formula was fitted on small pulleys of up to {most} mm.",
        "Công thức khả năng tải chỉ được khớp với bánh đai nhỏ đến {most} mm.",
    ),
    # Conveyors
    "pull": ("Greatest pull", "Lực kéo lớn nhất"),
    "conveyor_speed": ("Chain speed", "Vận tốc xích"),
    "chains": ("Chains side by side", "Số nhánh xích song song"),
    "chain_share": ("Share of one chain", "Phần tải của một nhánh"),
    "use_factor": ("Use factor", "Hệ số sử dụng"),
    "least_safety": ("Least safety factor", "Hệ số an toàn cho phép"),
    "least_breaking_load": ("Breaking load needed", "Tải trọng phá hỏng cần thiết"),
    "wheel_speed": ("Speed of the wheel", "Số vòng quay của đĩa"),
    "half_angle": ("Larger half angle of the wheel", "Nửa góc lớn hơn của đĩa"),
    "conveyor_slat": ("Slat conveyor: the middle of 1.2 to 1.6.", "Băng tấm: trị số giữa của 1,2 đến 1,6."),
    "conveyor_flow": ("Flow conveyor: the middle of 1.3 to 1.7.", "Xích cào: trị số giữa của 1,3 đến 1,7."),
    "conveyor_bucket": ("Bucket elevator: the middle of 1.5 to 2.", "Gầu tải: trị số giữa của 1,5 đến 2."),
    "conveyor_teeth_rule": (
        "8, or the largest preferred count within a limit on diameter (a design assumption).",
        "8, hoặc số răng ưu tiên lớn nhất trong giới hạn đường kính (giả thiết tính toán).",
    ),
    "greatest_pull": ("Greatest pull in the chain", "Lực căng lớn nhất trong xích"),
    "chain_by_strength": (
        "It is checked by its pull alone, as the chains of karts, motorcycles and bicycles are. That promises no "
        "life. The geometry and the forces follow Trịnh Chất and Lê Văn Uyển.",
        "Xích chỉ được kiểm nghiệm theo lực kéo, như với xe kart, xe máy và xe đạp; cách tính này không bảo đảm tuổi "
        "thọ. Hình học và lực tính theo Trịnh Chất, Lê Văn Uyển.",
    ),
    "promises_no_life": (
        "Only the chain's pull is checked, at the power and speed given: give those of the lowest gear. This "
        "promises NO life. The chain may wear out in hours, so oil it and look at it often.",
        "Chỉ kiểm nghiệm lực kéo của xích, ở công suất và số vòng quay đã cho: hãy cho trị số ở số thấp nhất. Cách "
        "tính này KHÔNG bảo đảm tuổi thọ. Xích có thể mòn sau vài giờ, nên cần tra dầu và kiểm tra thường xuyên.",
    ),
    "breaking_load_needed": (
        "The breaking load of {chain} is not known, so it is NOT checked. It must be at least {least} kN: give its "
        "maker's figure as --breaking-load.",
        "Chưa biết tải trọng phá hỏng của {chain} nên CHƯA kiểm nghiệm. Nó phải đạt ít nhất {least} kN: hãy cho trị "
        "số của nhà sản xuất bằng --breaking-load.",
    ),
    "whirling_left_out": (
        "The chain's mass is not known, so its whirling is left out.",
        "Chưa biết khối lượng xích nên bỏ qua lực ly tâm.",
    ),
    "least_of_a_bicycle": (
        "The least that the United States allows a bicycle's chain; that this chain meets it is inferred.",
        "Trị số nhỏ nhất mà Hoa Kỳ cho phép với xích xe đạp; giả định xích này đạt mức đó.",
    ),
    "z1_usual": (
        "A count that karts and motorcycles use, and with which the chain holds.",
        "Số răng thường dùng trên xe kart, xe máy và đủ để xích chịu được lực kéo.",
    ),
    "why_check_safety_factor_of_strength": (
        "A design assumption. With an engine's factor, the steady pull is then a sixth of the breaking load.",
        "Giả thiết tính toán. Với hệ số của động cơ đốt trong, lực vòng khi đó bằng một phần sáu tải phá hỏng.",
    ),
}
