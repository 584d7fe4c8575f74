"""The words of chain drives, and of the choice of a conveyor's chain. The Vietnamese terms are the textbooks'."""

WORDS: dict[str, tuple[str, str]] = {
    # Labels of steps and checks
    "breaking_load": ("Breaking load", "Tải trọng phá hỏng"),
    "chain_mass": ("Mass per metre", "Khối lượng một mét xích"),
    "chain_speed": ("Mean chain speed", "Vận tốc trung bình của xích"),
    "fewest_teeth": ("Fewest teeth", "Kiểm tra số răng tối thiểu"),
    "most_teeth": ("Most teeth", "Kiểm tra số răng tối đa"),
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
    "strand_factor": ("Strand factor", "Hệ số xét đến số dãy"),
    "rating_speed": ("Speed of the table's column", "Số vòng quay cơ sở"),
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
    "contact_factor": ("Tooth factor", "Hệ số kể đến ảnh hưởng của số răng"),
    "contact_stress": ("Contact stress", "Ứng suất tiếp xúc"),
    "allowed_contact_stress": ("Allowed contact stress", "Ứng suất tiếp xúc cho phép"),
    "d_of_chain": ("Pitch diameter", "Đường kính vòng chia"),
    "da_of_chain": ("Tip diameter", "Đường kính vòng đỉnh"),
    "df_of_chain": ("Root diameter", "Đường kính vòng chân"),
    "wrap_angle_of_chain": ("Wrap on the small sprocket", "Góc ôm trên đĩa xích nhỏ"),
    "wheel_1_name_of_chain_pair": ("small sprocket", "đĩa xích nhỏ"),
    "wheel_2_name_of_chain_pair": ("large sprocket", "đĩa xích lớn"),
    # The type of chain, and the method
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
    "chain_by_textbook": (
        "It is rated by the method of Trịnh Chất and Lê Văn Uyển, and of Nguyễn Hữu Lộc.",
        "Tính theo phương pháp của Trịnh Chất, Lê Văn Uyển và của Nguyễn Hữu Lộc.",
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
    "fell_back_on_catalogue": (
        "No ПР chain passes the textbook method, so this chain is chosen by catalogue ratings.",
        "Không xích ПР nào đạt theo giáo trình nên xích này được chọn theo catalô.",
    ),
    "fell_back_on_silent": (
        "No roller chain passes, so a silent chain is chosen.",
        "Không xích con lăn nào đạt nên chọn xích răng.",
    ),
    # Where the teeth and the links come from
    "chain_is": ("Chain {chain}.", "Xích {chain}."),
    "z1_roller_rule": (
        "29 − 2u, up to the next odd number (a design assumption), within the limits below and any on diameter.",
        "29 − 2u, làm tròn lên số lẻ (giả thiết tính toán), trong các giới hạn dưới đây và giới hạn đường kính.",
    ),
    "z1_silent_rule": (
        "By the ratio, after Nguyễn Hữu Lộc (table 8.2 of Chi tiết máy); lessened to meet the limit on chain speed "
        "and any on diameter.",
        "Tùy tỷ số truyền, theo Nguyễn Hữu Lộc (bảng 8.2 trong Chi tiết máy); giảm bớt nếu vượt giới hạn vận tốc "
        "xích hoặc đường kính.",
    ),
    "z1_from_z2": ("z2/u, rounded.", "z2/u, làm tròn."),
    "z2_rule": ("u·z1, with halves rounded up.", "u·z1, làm tròn (0,5 làm tròn lên)."),
    "z1_stocked": (
        "A count that is stocked, and with which the chain carries the load.",
        "Số răng có bán sẵn và đủ để xích truyền được tải.",
    ),
    "z2_stocked": ("The stocked count nearest to u·z1.", "Số răng có bán sẵn gần u·z1 nhất."),
    "even_for_two_sides": (
        "An even count, as a two-sided chain needs; the small wheel's is after Nguyễn Hữu Lộc (table 8.2 of Chi tiết "
        "máy).",
        "Lấy số chẵn vì xích ăn khớp hai phía; đĩa nhỏ theo Nguyễn Hữu Lộc (bảng 8.2 trong Chi tiết máy).",
    ),
    "a0_rule": ("40p, within the limits.", "Bằng 40p, trong các giới hạn cho phép."),
    "links_rule": (
        "The nearest even number that keeps the centre distance within its limits.",
        "Số chẵn gần nhất giữ được khoảng cách trục trong giới hạn.",
    ),
    "slack_rule": ("0.003 below 60° of incline; none from 60°.", "0,003 khi nghiêng dưới 60°; bằng 0 từ 60° trở lên."),
    # Where a factor or a rating comes from
    "kt_rule": (
        "1.15 up to 40° of incline; 1.05 if steeper.",
        "Bằng 1,15 khi góc nghiêng ≤ 40°; bằng 1,05 khi góc nghiêng lớn hơn.",
    ),
    "k0_rule": (
        "1 up to 60° of incline; 1.25 if steeper.",
        "Bằng 1 khi góc nghiêng ≤ 60°; bằng 1,25 khi góc nghiêng lớn hơn.",
    ),
    "kf_rule": (
        "6 if level; 4 up to 40° of incline; 2 if steeper; 1 if upright.",
        "Bằng 6 khi nằm ngang; bằng 4 khi góc nghiêng ≤ 40°; bằng 2 khi góc nghiêng lớn hơn; bằng 1 khi thẳng đứng.",
    ),
    "n01_rule": (
        "The first column at or above n1 (a design assumption).",
        "Cột đầu tiên không nhỏ hơn n1 (giả thiết tính toán).",
    ),
    "distance_in_pitches": ("The centre distance is {value} pitches.", "Khoảng cách trục bằng {value} bước xích."),
    "for_strands": ("Strands: {count}.", "Xích {count} dãy."),
    "adjustment_movable": ("A shaft can be moved.", "Trục điều chỉnh được."),
    "adjustment_idler": ("An idler takes up the slack.", "Dùng đĩa hoặc con lăn căng xích."),
    "adjustment_fixed": ("No adjustment.", "Trục không điều chỉnh được."),
    "lubrication_continuous": ("Continuous lubrication.", "Bôi trơn liên tục."),
    "lubrication_drip": ("Drip lubrication.", "Bôi trơn nhỏ giọt."),
    "lubrication_periodic": ("Periodic lubrication.", "Bôi trơn định kỳ."),
    "lubrication_bath": ("Oil bath.", "Bôi trơn ngâm dầu."),
    "lubrication_stream": ("Oil stream.", "Bôi trơn phun dầu."),
    "lubrication_untold": (
        "As for drip lubrication; better oiling only adds to the margin.",
        "Lấy như bôi trơn nhỏ giọt; bôi trơn tốt hơn chỉ làm tăng độ dự trữ.",
    ),
    "power_table": (
        "For one strand on 25 teeth, at n01, by Trịnh Chất and Lê Văn Uyển (table 8.4 of Chi tiết máy).",
        "Của xích một dãy, đĩa 25 răng, ở n01, theo Trịnh Chất, Lê Văn Uyển (bảng 8.4 trong Chi tiết máy).",
    ),
    "speed_table": (
        "By the pitch and the teeth, after Nguyễn Hữu Lộc (table 8.1 of Chi tiết máy).",
        "Tùy bước xích và số răng, theo Nguyễn Hữu Lộc (bảng 8.1 trong Chi tiết máy).",
    ),
    "pin_by_bush": ("Pin diameter times bush length.", "Đường kính chốt nhân chiều dài ống."),
    "pressure_rates_alone": (
        "The power table ends at 1600 rpm: above it only the hinge pressure rates the chain.",
        "Bảng công suất chỉ đến 1600 vg/ph: trên mức đó xích chỉ được tính theo áp suất bản lề.",
    ),
    "silent_above_table": (
        "Above 1600 rpm the chain keeps its 1600 rpm power, with no speed factor (a design assumption).",
        "Trên 1600 vg/ph vẫn dùng công suất ở 1600 vg/ph, không tính hệ số vòng quay (giả thiết tính toán).",
    ),
    "silent_width_inferred": (
        "From Nguyễn Hữu Lộc's table; that it is for 10 mm of width is inferred.",
        "Tra bảng của Nguyễn Hữu Lộc; chiều rộng 10 mm của bảng là trị số giả định.",
    ),
    "silent_safety": (
        "The least allowed rises in a line from 8 at rest to 15 at the speed limit (a design assumption).",
        "Trị số cho phép tăng tuyến tính từ 8 đến 15 tại số vòng quay giới hạn (giả thiết tính toán).",
    ),
    "mass_unknown": (
        "The chain's mass is not known, so its sag and whirling are left out.",
        "Chưa biết khối lượng xích nên bỏ qua lực căng do trọng lượng và lực ly tâm.",
    ),
    # The sprockets' materials
    "grey_iron": ("Grey iron СЧ 24-44", "Gang xám GX 24-44"),
    "grey_iron_treatment": ("quenched and tempered, HB 321-429", "tôi, ram, HB 321-429"),
    "improved_steel": ("Steel 45", "Thép 45"),
    "improved_steel_treatment": ("improved, HB 170-210", "tôi cải thiện, HB 170-210"),
    "hardened_steel": ("Steel 45", "Thép 45"),
    "hardened_steel_treatment": ("quenched and tempered, HRC 45-50", "tôi, ram, HRC 45-50"),
    "carburised_steel": ("Steel 20", "Thép 20"),
    "carburised_steel_treatment": ("carburised, quenched and tempered, HRC 55-60", "thấm cacbon, tôi, ram, HRC 55-60"),
    "kr_above_table": (
        "The table ends at 60 teeth; its last figure errs on the safe side.",
        "Bảng chỉ đến 60 răng; lấy trị số cuối là thiên về an toàn.",
    ),
    "iron_modulus": ("A steel roller on iron; inferred.", "Thép tiếp xúc với gang; trị số giả định."),
    "material_fits": ("{material}, {treatment}", "{material}, {treatment}"),
    "material_by_default": (
        "{material}, {treatment}. No listed use fits this wheel, so it is taken for its strength (a design "
        "assumption).",
        "{material}, {treatment}. Bảng không có trường hợp phù hợp nên chọn theo độ bền (giả thiết tính toán).",
    ),
    "material_at_its_limit": (
        "{material}, {treatment}. This is the top of the strongest material's range.",
        "{material}, {treatment}. Đây là cận trên của vật liệu bền nhất trong bảng.",
    ),
    # Advice
    "try_more_strands": ("Use more strands", "Hãy tăng số dãy xích"),
    "try_lubrication": ("Lubricate better", "Hãy bôi trơn tốt hơn"),
    "try_silent": ("Use a silent chain", "Hãy dùng xích răng"),
    "try_roller": ("Use a roller chain", "Hãy dùng xích con lăn"),
    "try_catalogue_chains": ("Use an ISO or ANSI chain", "Hãy dùng xích ISO hoặc ANSI"),
    "lighten_chain_duty": (
        "No other chain, more strands or better lubrication is enough. Share the power between two drives; or use a "
        "belt on a fast shaft, and gears on a slow one.",
        "Đổi loại xích, tăng số dãy hay bôi trơn tốt hơn đều chưa đủ. Hãy chia công suất cho hai bộ truyền; hoặc "
        "dùng đai cho trục quay nhanh, bánh răng cho trục quay chậm.",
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
    "teeth_will_wear": (
        "The chain carries the load, but by the textbook's formula the teeth of the {wheel} bear {stress} MPa, over "
        "the {most} allowed. Expect them to wear early, or take the next pitch.",
        "Xích chịu được tải, nhưng theo công thức giáo trình răng {wheel} chịu {stress} MPa, vượt mức cho phép "
        "{most}. Răng sẽ nhanh mòn; nên lấy bước lớn hơn.",
    ),
    # Errors
    "too_few_links": (
        "{value} links do not go round both sprockets. The fewest that works is {least}.",
        "{value} mắt xích không đủ quấn quanh hai đĩa. Số mắt ít nhất dùng được là {least}.",
    ),
    "conveyor_chain": (
        "{chain} is a conveyor chain, not a drive chain. The command design conveyor checks it.",
        "{chain} là xích tải, không phải xích truyền động. Hãy kiểm nghiệm bằng lệnh design conveyor.",
    ),
    "no_catalogue_rating": (
        "No catalogue rates {chain}. Leave out --method, or choose from --series=iso.",
        "Không có số liệu catalô cho {chain}. Hãy bỏ --method, hoặc chọn trong --series=iso.",
    ),
    # Conveyors
    "wheel_1_name_of_conveyor": ("head wheel", "đĩa dẫn"),
    "type_conveyor": (
        "A detachable pulling chain is chosen, on a wheel to TCVN 1789-76: it is cheap, and suits a slow, heavy pull. "
        "That standard gives no working loads, so the factors are one maker's, for conveyor chains in general.",
        "Chọn xích kéo tháo được, đĩa xích theo TCVN 1789-76: rẻ, thích hợp với lực kéo lớn và vận tốc thấp. Tiêu "
        "chuẩn này không cho tải làm việc nên các hệ số lấy theo một nhà sản xuất, dùng chung cho xích tải.",
    ),
    "from_tooth_form": ("By the tooth form's standard.", "Theo tiêu chuẩn prôfin răng."),
    "try_two_chains": ("Use two chains side by side", "Hãy dùng hai nhánh xích song song"),
    "lighten_conveyor": (
        "No TCVN 1789 chain is strong enough. Shorten the conveyor, or divide it in two.",
        "Không xích TCVN 1789 nào đủ bền. Hãy rút ngắn xích tải hoặc chia thành hai đoạn.",
    ),
    "not_a_conveyor_chain": (
        "{chain} is not a TCVN 1789 chain, such as KT1-100-150. Check a drive chain with design chain.",
        "{chain} không phải xích TCVN 1789 (như KT1-100-150). Với xích truyền động hãy dùng design chain.",
    ),
    "strength_unknown": (
        "The breaking load of {chain} is unknown. Give breaking_load in its --catalog file.",
        "Chưa biết tải trọng phá hỏng của {chain}. Hãy cho breaking_load trong tệp --catalog.",
    ),
    "z1_for_reserve": (
        "Two more than 29 − 2u gives, so that the chain has something to spare.",
        "Lấy nhiều hơn trị số 29 − 2u hai răng để xích có độ dự trữ.",
    ),
    "strands_beyond_series": (
        "--strands {value} is more than the {most} that --series={series} has. Choose from --series=iso or "
        "--series=ansi.",
        "--strands {value} nhiều hơn số dãy lớn nhất ({most}) của --series={series}. Hãy chọn trong --series=iso "
        "hoặc --series=ansi.",
    ),
    "try_strength": (
        "It is over its rating for a life of 15,000 h. If a short life will do, as on a kart, check it by its pull "
        "alone",
        "Xích vượt khả năng tải ứng với tuổi thọ 15.000 giờ. Nếu chấp nhận tuổi thọ ngắn, như trên xe kart, hãy chỉ "
        "kiểm nghiệm theo lực kéo",
    ),
    "try_other_links": ("Let the links be chosen", "Hãy để chương trình chọn số mắt xích"),
    "try_other_teeth": ("Let the teeth be chosen", "Hãy để chương trình chọn số răng"),
    "try_next_size": ("Use a larger chain", "Hãy dùng xích cỡ lớn hơn"),
    "try_other_series": ("Use another series", "Hãy dùng họ xích khác"),
}
