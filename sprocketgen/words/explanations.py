"""What the constants in a report's formulas stand for, and where its limits are printed."""

WORDS: dict[str, tuple[str, str]] = {
    "why_torque": ("30000/π turns kW and rpm into N·m.", "30000/π đổi kW và vg/ph ra N·m."),
    "why_torque_of_conveyor": ("kN times mm gives N·m.", "kN nhân mm cho N·m."),
    "why_chain_speed": ("60000 turns mm a minute into m/s.", "60000 đổi mm/ph ra m/s."),
    "why_belt_speed": ("60000 turns mm a minute into m/s.", "60000 đổi mm/ph ra m/s."),
    "why_tangential_force": ("1000 turns kW into W.", "1000 đổi kW ra W."),
    "why_shift_factor": (
        "1, 1.25 or 1.45 for one, two or three shifts.",
        "Bằng 1; 1,25; 1,45 khi làm một, hai, ba ca.",
    ),
    "why_design_power_of_textbook": (
        "The power table is for 25 teeth at n01: the two ratios bring this drive to it.",
        "Bảng công suất ứng với đĩa 25 răng ở n01: hai tỷ số quy bộ truyền này về điều kiện đó.",
    ),
    "why_design_power_of_silent": (
        "The power table is for 25 teeth at n01: the two ratios bring this drive to it.",
        "Bảng công suất ứng với đĩa 25 răng ở n01: hai tỷ số quy bộ truyền này về điều kiện đó.",
    ),
    "why_pitch_of_textbook": (
        "Unless it is pinned: the chain that passes every check with the fewest strands, a small pitch and some "
        "reserve.",
        "Nếu không ấn định: chọn xích đạt mọi điều kiện kiểm nghiệm, ít dãy, bước nhỏ và còn độ dự trữ.",
    ),
    "why_least_centre_distance_of_chain": (
        "The first term keeps 120° of wrap; the second leaves 30 mm between the tips.",
        "Số hạng đầu giữ góc ôm 120°; số hạng sau chừa 30 mm giữa hai vòng đỉnh.",
    ),
    "why_most_centre_distance_of_chain": (
        "Past 80 pitches the slack span whips.",
        "Quá 80 bước xích thì nhánh chùng rung mạnh.",
    ),
    "why_least_centre_distance_of_belt": (
        "0.55 keeps the pulleys clear of each other.",
        "Hệ số 0,55 để hai bánh đai không chạm nhau.",
    ),
    "why_most_centre_distance_of_belt": (
        "A first choice, and no limit: a longer span may flap.",
        "Chỉ là trị số nên dùng: nhánh dài hơn có thể rung.",
    ),
    "why_hinge_area": (
        "Where the pin and bush are not listed, 0.28p² is usual.",
        "Khi không có kích thước chốt và ống, thường lấy 0,28p².",
    ),
    "why_check_hinge_pressure": (
        "After Nguyễn Hữu Lộc (table 8.3 of Chi tiết máy), interpolated by the speed.",
        "Theo Nguyễn Hữu Lộc (bảng 8.3 trong Chi tiết máy), nội suy theo số vòng quay.",
    ),
    "why_impacts": (
        "A link meets and leaves each wheel once a round, and a minute has 60 s: 4/60 = 1/15 on two wheels.",
        "Mỗi vòng, mắt xích vào và ra khớp mỗi đĩa một lần, và một phút có 60 s: với hai đĩa là 4/60 = 1/15.",
    ),
    "why_check_impacts": (
        "By Trịnh Chất and Lê Văn Uyển (table 8.5 of Chi tiết máy).",
        "Theo Trịnh Chất, Lê Văn Uyển (bảng 8.5 trong Chi tiết máy).",
    ),
    "why_sag_force": (
        "9.81 m/s² is gravity, and 1000 turns mm into m.",
        "9,81 m/s² là gia tốc trọng trường; 1000 đổi mm ra m.",
    ),
    "why_check_safety_factor_of_textbook": (
        "Trịnh Chất and Lê Văn Uyển, by the pitch and the speed.",
        "Theo Trịnh Chất, Lê Văn Uyển, tùy bước xích và số vòng quay.",
    ),
    "why_check_safety_factor_of_catalogue": (
        "A sixth of the breaking load is one maker's ceiling.",
        "Một phần sáu tải phá hỏng là mức trần của một nhà sản xuất.",
    ),
    "why_check_safety_factor_of_unrated": (
        "The least that the textbook allows any chain.",
        "Trị số nhỏ nhất mà giáo trình cho phép.",
    ),
    "why_impact_force": (
        "13·10⁻⁷ is Trịnh Chất's empirical constant, for rpm and mm.",
        "13·10⁻⁷ là hằng số thực nghiệm của Trịnh Chất, ứng với vg/ph và mm.",
    ),
    "why_contact_factor": (
        "From Trịnh Chất's table by the teeth, interpolated.",
        "Nội suy theo số răng từ bảng của Trịnh Chất.",
    ),
    "why_contact_stress": (
        "0.47 is the book's constant in Hertz's formula for a roller in its seat.",
        "0,47 là hằng số của sách trong công thức Héc cho con lăn nằm trong rãnh răng.",
    ),
    "why_dynamic_load": (
        "From the chain's chordal acceleration; 18·10⁷ gathers the units.",
        "Do gia tốc của xích khi vào khớp; 18·10⁷ gộp các hệ số đổi đơn vị.",
    ),
    "why_plate_limit": (
        "The constants are the standard's empirical ones, in these units.",
        "Các hằng số là trị số thực nghiệm của tiêu chuẩn, ứng với các đơn vị này.",
    ),
    "why_plate_area": (
        "2t·(0.99h2 − db), from the plates' thickness t and depth h2 and the bush db.",
        "2t·(0,99h2 − db), theo chiều dày t, chiều cao h2 của má xích và đường kính ống db.",
    ),
    "why_slow_factor": (
        "1 up to 15 m/min, 1.2 up to 30, and 1.4 up to 50.",
        "Bằng 1 đến 15 m/ph; 1,2 đến 30 m/ph; 1,4 đến 50 m/ph.",
    ),
    "why_strand_load": (
        "A premium maker's, or a sixth of the breaking load if that is less.",
        "Theo một hãng xích cao cấp, hoặc một phần sáu tải phá hỏng nếu nhỏ hơn.",
    ),
    "why_check_least_diameter_of_belt": (
        "Nguyễn Hữu Lộc, table 4.3; a drive is chosen from 1.2 times that.",
        "Nguyễn Hữu Lộc, bảng 4.3; khi chọn lấy từ 1,2 lần trị số này.",
    ),
    "why_check_least_diameter_of_rated_belt": (
        "The smallest that the maker rates and the groove's standard allows.",
        "Đường kính nhỏ nhất mà hãng và tiêu chuẩn rãnh đai cho phép.",
    ),
    "why_belt_height": ("Nguyễn Hữu Lộc, table 4.3.", "Nguyễn Hữu Lộc, bảng 4.3."),
    "why_belt_height_of_ribbed": ("The groove's depth stands in for it.", "Lấy bằng chiều sâu rãnh."),
    "why_belt_area": ("Nguyễn Hữu Lộc, table 4.3.", "Nguyễn Hữu Lộc, bảng 4.3."),
    "why_pulley_width": (
        "From the grooves' pitch and edge distance: Nguyễn Hữu Lộc, table 4.4.",
        "Theo bước rãnh và khoảng cách mép: Nguyễn Hữu Lộc, bảng 4.4.",
    ),
    "why_check_rim_speed": ("SKF's limit for grey iron.", "Giới hạn của SKF cho gang xám."),
    "why_wrap_angle_of_belt": ("57 is the degrees in a radian.", "57 là số độ của một radian."),
    "why_runs_per_second": ("1000 turns the length into metres.", "1000 đổi chiều dài ra mét."),
    "why_load_factor": (
        "The middle of Nguyễn Hữu Lộc's band, less 0.1 for each further shift.",
        "Trị số giữa của khoảng mà Nguyễn Hữu Lộc cho, giảm 0,1 cho mỗi ca thêm.",
    ),
    "why_wrap_factor_of_belt": (
        "An empirical fit, which is 1 at 180°.",
        "Công thức thực nghiệm, bằng 1 khi góc ôm 180°.",
    ),
    "why_wrap_factor_of_rated_belt": ("From Optibelt's table, by the wrap.", "Tra bảng của Optibelt theo góc ôm."),
    "why_speed_factor_of_belt": (
        "Empirical: it allows for the belt's whirling.",
        "Công thức thực nghiệm, xét đến lực ly tâm.",
    ),
    "why_ratio_factor": (
        "From Lộc's table by the ratio, interpolated.",
        "Nội suy theo tỷ số truyền từ bảng của Nguyễn Hữu Lộc.",
    ),
    "why_length_factor_of_belt": (
        "Against the length on which the section was tested.",
        "So với chiều dài đai thực nghiệm của tiết diện.",
    ),
    "why_share_factor": (
        "1 for one belt, 0.95 for two or three, 0.9 up to six. GOST 1284.3 is stricter: 0.75 to 0.85.",
        "Bằng 1 với một đai; 0,95 với hai, ba đai; 0,9 đến sáu đai. GOST 1284.3 chặt hơn: 0,75 đến 0,85.",
    ),
    "why_useful_stress": (
        "Lộc's empirical formula: fatigue, less bending, less whirling.",
        "Công thức thực nghiệm của Nguyễn Hữu Lộc: độ bền mỏi trừ ứng suất uốn và ứng suất ly tâm.",
    ),
    "why_equivalent_diameter": (
        "The equal pulleys that would tire the belt as much.",
        "Đường kính của hai bánh bằng nhau gây mỏi tương đương.",
    ),
    "why_initial_tension_of_belt": (
        "1.5 MPa is the book's initial stress.",
        "1,5 MPa là ứng suất căng ban đầu theo sách.",
    ),
    "why_initial_tension_of_ribbed": (
        "0.78 is the book's; the second term is the belt's whirling, from the mass of ten ribs.",
        "0,78 theo sách; số hạng sau là lực ly tâm, tính từ khối lượng của mười chêm.",
    ),
    "why_initial_tension_of_rated_belt": (
        "Optibelt's formula, for all the belts; 500 is half of 1000 W a kW.",
        "Công thức của Optibelt, cho cả bộ đai; 500 là một nửa của 1000 W mỗi kW.",
    ),
    "why_basic_power": (
        "The four constants are fitted to the maker's table for this section.",
        "Bốn hằng số được khớp theo bảng của hãng cho tiết diện này.",
    ),
    "why_life": (
        "9 MPa is the fatigue limit at 10⁷ cycles and 8 the curve's exponent; the belt bends twice a run, and an hour "
        "has 3600 s.",
        "9 MPa là giới hạn mỏi ở 10⁷ chu kỳ, 8 là bậc của đường cong mỏi; mỗi vòng đai uốn hai lần, một giờ có 3600 s.",
    ),
    "why_least_shaft": (
        "In torsion alone, with [τ] = 25 MPa to allow for bending; 0.2·d³ is the shaft's section modulus.",
        "Tính theo xoắn với [τ] = 25 MPa để kể đến uốn; 0,2·d³ là mômen chống xoắn của trục.",
    ),
    "why_key_bearing": ("h − t1.", "h − t1."),
    "why_key_working_length": ("The key's round ends do not bear.", "Hai đầu tròn của then không chịu tải."),
    "why_key_crushing": ("2000 is twice the torque, turned into N·mm.", "2000 là hai lần mômen, đổi ra N·mm."),
    "why_check_key_crushing": (
        "By the hub's material and the shock; all but 100 MPa are inferred.",
        "Theo vật liệu moay ơ và mức va đập; trừ 100 MPa, các trị số là giả định.",
    ),
    "why_slack_movement": (
        "4 % of the span; 2 % if it is upright, shocked or over a metre long. Move the shaft to reach it.",
        "4 % chiều dài nhánh; 2 % nếu thẳng đứng, có va đập hoặc dài trên một mét. Dịch trục để đạt trị số này.",
    ),
    "why_wear_limit": (
        "Past 200/z per cent the chain climbs the largest wheel's teeth.",
        "Quá 200/z phần trăm thì xích trèo lên răng đĩa lớn nhất.",
    ),
    "why_take_up_of_chain": (
        "Enough for that stretch, or for two pitches if that is more.",
        "Đủ cho độ giãn đó, hoặc cho hai bước xích nếu lớn hơn.",
    ),
    "why_take_up_of_belt": ("GOST 1284.3, as is the next.", "Theo GOST 1284.3; trị số sau cũng vậy."),
    "why_installation_tension": (
        "Of all the belts together. It includes the centrifugal term, which the running belt loses.",
        "Của cả bộ đai. Đã gồm lực ly tâm, là phần mất đi khi đai chạy.",
    ),
    "why_deflection": (
        "1/64 of the span, as tension gauges are made.",
        "Bằng 1/64 chiều dài nhánh, như các dụng cụ đo lực căng.",
    ),
    "why_deflection_force": (
        "By statics, on one belt; the belt's own stiffness adds a little.",
        "Theo tĩnh học, trên một đai; độ cứng của đai làm lực tăng thêm chút ít.",
    ),
    "why_span_frequency": (
        "As a string's; 500 is half of 1000 mm a metre.",
        "Như dây đàn; 500 là một nửa của 1000 mm mỗi mét.",
    ),
    "why_new_belt_tension": (
        "A new belt stretches as it beds in, so it is fitted 1.3 times as tight.",
        "Đai mới giãn khi chạy rà nên lắp căng gấp 1,3 lần.",
    ),
    "why_chain_share": (
        "Of two chains, each is taken to carry 0.6 of the pull.",
        "Với hai nhánh, mỗi nhánh được coi là chịu 0,6 lực kéo.",
    ),
    "why_least_safety": (
        "7 up to 30 m/min, and one more for each further 10.",
        "Bằng 7 đến 30 m/ph, tăng thêm 1 cho mỗi 10 m/ph.",
    ),
    "why_wheel_speed": (
        "A tooth spans two pitches, and 1000 turns m into mm.",
        "Mỗi răng ứng với hai bước xích; 1000 đổi m ra mm.",
    ),
    "why_power_of_conveyor": ("At the wheel; 60 turns minutes into seconds.", "Trên đĩa dẫn; 60 đổi phút ra giây."),
    "why_key_length": (
        "A stock length, of about 0.8 of the length over which hub and shaft overlap.",
        "Chiều dài tiêu chuẩn, bằng khoảng 0,8 chiều dài đoạn moay ơ lắp trên trục.",
    ),
    "why_check_runs_per_second": (
        "Nguyễn Hữu Lộc allows 10, and up to 20 in special cases.",
        "Theo Nguyễn Hữu Lộc, cho phép 10; trường hợp đặc biệt đến 20.",
    ),
    "why_hub_diameter": (
        "Unless it is given: about 1.6 times the shaft in steel and 1.8 in iron, as far as the rim allows.",
        "Nếu không cho trước: khoảng 1,6 lần đường kính trục với thép và 1,8 lần với gang, trong giới hạn của vành.",
    ),
}
