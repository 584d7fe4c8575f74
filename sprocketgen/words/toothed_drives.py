"""The words of toothed belt drives."""

WORDS: dict[str, tuple[str, str]] = {
    # Labels of chapters, steps and checks
    "chapter_belts_of_toothed": ("Rating and width of the belt", "Khả năng tải và chiều rộng đai"),
    "chapter_tension_of_toothed": ("Tension and shaft load", "Lực căng và lực tác dụng lên trục"),
    "pitch_of_toothed": ("Pitch", "Bước đai"),
    "d_of_toothed": ("Pitch diameter", "Đường kính vòng chia"),
    "belt_teeth": ("Teeth of the belt", "Số răng của đai"),
    "length_of_toothed": ("Pitch length of the belt", "Chiều dài đai theo đường chia"),
    "fewest_teeth_of_toothed": ("Teeth for this speed", "Số răng tối thiểu ở tốc độ này"),
    "check_rated_power_of_toothed": ("Rated power", "Khả năng tải của đai"),
    "check_belt_width": ("Belt no wider than the small pulley", "Đai không rộng hơn đường kính bánh nhỏ"),
    "base_service_factor": ("Factor for the load", "Hệ số theo tải trọng"),
    "added_for_hours": ("Added for long hours", "Cộng thêm khi làm việc dài"),
    "added_for_speeding_up": ("Added for raising the speed", "Cộng thêm khi tăng tốc"),
    "table_power": ("Power by the maker", "Công suất theo hãng"),
    "width_factor": ("Width factor", "Hệ số chiều rộng đai"),
    "mesh_factor": ("Factor for the teeth in mesh", "Hệ số số răng ăn khớp"),
    "allowed_tension": ("Allowed tension, for 25.4 mm of width", "Lực căng cho phép của đai rộng 25,4 mm"),
    "rated_mass": ("Mass per metre, for 25.4 mm of width", "Khối lượng một mét đai rộng 25,4 mm"),
    "pull_per_tooth": ("Pull of one tooth, for 10 mm of width", "Lực vòng của một răng trên 10 mm chiều rộng"),
    "pull_of_teeth": ("Pull that the teeth allow", "Lực vòng cho phép theo răng đai"),
    "pull_of_cords": ("Pull that the cords allow", "Lực vòng cho phép theo lõi đai"),
    "span_tension_of_toothed": ("Tension to fit at, in each span", "Lực căng khi lắp trên mỗi nhánh"),
    "belt_mass_of_toothed": ("Mass per metre of the belt", "Khối lượng một mét đai"),
    "take_up_of_toothed": ("Shaft travel outward, to tension", "Hành trình dịch trục ra để căng đai"),
    "slackening_of_toothed": ("Shaft travel inward, to fit the belt", "Hành trình dịch trục vào để lắp đai"),
    "narrower": ("narrower belt", "đai hẹp hơn"),
    "layout_path_of_toothed": (
        "The belt is drawn on the pitch circles, where its cords run.",
        "Đai được vẽ trên các vòng chia, là nơi lõi đai chạy qua.",
    ),
    # Whose rating it is
    "type_toothed": (
        "A toothed belt is chosen: it does not slip, so it keeps the ratio exactly, and it needs no oil.",
        "Chọn đai răng: không trượt nên giữ đúng tỷ số truyền, và không cần bôi trơn.",
    ),
    "rates_htd": (
        "The rating is for Optibelt's OMEGA belts. Belts of other makers may carry less.",
        "Khả năng tải tính cho đai OMEGA của Optibelt. Đai của hãng khác có thể yếu hơn.",
    ),
    "rates_inch": (
        "The rating is for Optibelt's inch belts, by a formula whose constants are inferred from that maker's tables. "
        "Belts of other makers may carry less: SDP/SI allows up to a third less.",
        "Khả năng tải tính cho đai hệ inch của Optibelt, theo công thức có các hằng số suy ra từ bảng của hãng. Đai "
        "của hãng khác có thể yếu hơn: SDP/SI cho phép thấp hơn đến một phần ba.",
    ),
    "rates_mxl": (
        "The rating takes SDP/SI's allowed tension for MXL belts, which is half of what Optibelt's tables imply.",
        "Khả năng tải lấy theo lực căng cho phép của SDP/SI cho đai MXL, bằng một nửa trị số suy ra từ bảng của "
        "Optibelt.",
    ),
    "rates_t": (
        "The rating is for Synchroflex polyurethane belts with steel cords. Other T belts, and joined ones, may carry "
        "less.",
        "Khả năng tải tính cho đai PU lõi thép Synchroflex. Đai T của hãng khác, hoặc đai nối, có thể yếu hơn.",
    ),
    "rates_gt": (
        "No rating was found for GT belts, so only the geometry is worked out: the power is NOT checked. If the belt's "
        "maker gives a rating, pass it as --rated-power.",
        "Chưa có số liệu khả năng tải của đai GT nên chỉ tính hình học: công suất KHÔNG được kiểm nghiệm. Nếu hãng đai "
        "có cho công suất, hãy nhập vào --rated-power.",
    ),
    "rated_by_the_user": (
        "The belt's rating is the one that was given. Check that it is for this pulley, this speed and this length.",
        "Khả năng tải của đai do người dùng cho. Hãy kiểm tra nó ứng với bánh đai, tốc độ và chiều dài đai này.",
    ),
    "source_optibelt_of_toothed": (
        "Optibelt, technical manuals for its OMEGA and inch timing belts.",
        "Optibelt, sổ tay kỹ thuật về đai răng OMEGA và đai răng hệ inch.",
    ),
    # Where a figure comes from
    "sections_were_worked_of_toothed": (
        "The small pulley carries {torque} N·m. Each pitch that has a rating is worked on the usual pulleys, with the "
        "narrowest belt that carries the load.",
        "Bánh đai nhỏ chịu mômen {torque} N·m. Mỗi bước đai có số liệu đều được tính trên các bánh thông dụng, với đai "
        "hẹp nhất đủ tải.",
    ),
    "section_is_chosen_of_toothed": (
        "{section} is chosen: its drive has the best balance of small, usual pulleys that take their shafts, a narrow "
        "belt, and a fair reserve. HTD belts are preferred.",
        "Chọn {section}: phương án này cân đối nhất giữa bánh đai nhỏ, thông dụng, lắp vừa trục, đai hẹp và độ dự trữ "
        "hợp lý. Đai HTD được ưu tiên.",
    ),
    "toothed_z1_rule": (
        "A usual count, with which the belt carries the load and the pulley takes its shaft.",
        "Số răng thông dụng, đủ để đai chịu tải và bánh đai lắp vừa trục.",
    ),
    "toothed_z2_rule": (
        "Near u·z1; a usual count, if one is near enough.",
        "Gần với u·z1; lấy số răng thông dụng nếu đủ gần.",
    ),
    "belt_for_the_distance": (
        "The belt whose centre distance is nearest to the one asked for.",
        "Đai cho khoảng cách trục gần nhất với yêu cầu.",
    ),
    "belt_for_the_pulleys": (
        "The common belt whose centre distance is nearest to d1 + d2, as far as the motor and the room allow (a design "
        "assumption).",
        "Đai thông dụng cho khoảng cách trục gần d1 + d2 nhất, trong phạm vi động cơ và không gian cho phép (giả thiết "
        "tính toán).",
    ),
    "narrowest_that_carries": (
        "The narrowest stock belt that carries the design power with some reserve, or else the widest.",
        "Đai thông dụng hẹp nhất chịu được công suất tính toán và còn dự trữ; nếu không có thì lấy đai rộng nhất.",
    ),
    "commonest_width": ("The commonest width (a design assumption).", "Cỡ thông dụng nhất (giả thiết tính toán)."),
    "service_of_toothed_belts": (
        "{load} Optibelt's factor, for an electric motor and up to 16 hours a day.",
        "{load} Hệ số của Optibelt, với động cơ điện và đến 16 giờ mỗi ngày.",
    ),
    "htd_table_power": (
        "Interpolated in Optibelt's table by z1 and n1, for the width whose factor is 1.",
        "Nội suy từ bảng của Optibelt theo z1 và n1, cho chiều rộng có hệ số bằng 1.",
    ),
    "inch_table_power": (
        "ISO 5295's formula (inferred), for a belt 25.4 mm wide.",
        "Công thức của ISO 5295 (giả định), cho đai rộng 25,4 mm.",
    ),
    "small_is_flanged": (
        "The small pulley has two flanges, and the large one none. If the shafts are upright, flange both.",
        "Bánh nhỏ có hai vành chặn, bánh lớn không có. Nếu trục thẳng đứng thì cả hai bánh đều cần vành chặn.",
    ),
    "both_are_flanged": (
        "Both pulleys have two flanges, since the shafts are {diameters} small diameters or more apart.",
        "Cả hai bánh đều có hai vành chặn, vì khoảng cách trục từ {diameters} lần đường kính bánh nhỏ trở lên.",
    ),
    "why_da_of_toothed": (
        "The belt's cords run above the teeth, so it is less than the pitch diameter.",
        "Lõi đai chạy phía trên đỉnh răng nên đường kính ngoài nhỏ hơn đường kính vòng chia.",
    ),
    "why_check_fewest_teeth_of_toothed": (
        "Makers' advice: on fewer teeth, the belt bends too sharply for its speed.",
        "Theo khuyến nghị của các hãng: ít răng hơn thì đai bị uốn quá gắt ở tốc độ này.",
    ),
    "why_check_belt_speed_of_toothed": (
        "Above it, the pulleys must be balanced in two planes.",
        "Vượt mức này thì bánh đai phải được cân bằng động.",
    ),
    "why_centre_distance_of_toothed": (
        "Solved from L = 2a·sin β + β·d1 + (π − β)·d2, where cos β = (d2 − d1)/(2a).",
        "Giải từ L = 2a·sin β + β·d1 + (π − β)·d2, với cos β = (d2 − d1)/(2a).",
    ),
    "why_wrap_angle_of_toothed": ("It is 2β.", "Bằng 2β."),
    "why_teeth_in_mesh_of_toothed": ("It is z1·α1/360°, rounded down.", "Bằng z1·α1/360°, làm tròn xuống."),
    "why_check_teeth_in_mesh_of_toothed": (
        "With fewer, the belt carries less than its rating.",
        "Nếu ít hơn thì đai không đạt đủ khả năng tải.",
    ),
    "why_added_for_hours": ("Three shifts add 0.2.", "Làm ba ca thì cộng 0,2."),
    "why_added_for_speeding_up": (
        "A faster driven shaft adds up to 0.4.",
        "Trục bị dẫn quay nhanh hơn thì cộng đến 0,4.",
    ),
    "why_mesh_factor": (
        "Each tooth short of six in mesh takes off 0.2.",
        "Mỗi răng ăn khớp thiếu so với sáu thì giảm 0,2.",
    ),
    "why_length_factor_of_toothed": ("From the maker's table, by the length.", "Tra bảng của hãng theo chiều dài đai."),
    "why_pull_per_tooth": ("Interpolated in the maker's table by n1.", "Nội suy từ bảng của hãng theo n1."),
    "why_pull_of_teeth": ("No more than twelve teeth share the pull.", "Tối đa mười hai răng cùng chịu lực."),
    "why_check_belt_width": ("A wider belt tracks badly.", "Đai rộng hơn dễ chạy lệch."),
    "why_span_tension_of_toothed": (
        "Optibelt's rule for HTD belts, taken for all (a design assumption). P should be the motor's whole power.",
        "Theo Optibelt cho đai HTD, áp dụng cho mọi loại (giả thiết tính toán). P nên là toàn bộ công suất động cơ.",
    ),
    "why_take_up_of_toothed": ("A toothed belt hardly stretches.", "Đai răng hầu như không giãn."),
    "why_slackening_of_toothed": (
        "Optibelt's, for lifting the belt over the flanges; other pitches take that of the nearest HTD belt.",
        "Theo Optibelt, để đưa đai qua vành chặn; các bước đai khác lấy theo đai HTD gần nhất.",
    ),
    "toothed_fitting": (
        "Line the pulleys up with a straight edge. Never lever the belt over a flange, and never kink it. Turn the "
        "drive by hand a few times, then pluck the span and move the shaft until it sounds at that frequency.",
        "Dùng thước thẳng căn hai bánh đai. Không bẩy đai qua vành chặn, không bẻ gập đai. Quay tay vài vòng, rồi gảy "
        "nhánh đai và dịch trục cho đến khi đạt tần số trên.",
    ),
    "order_toothed_belt": (
        "Toothed belt {belt}: {profile}, {teeth} teeth, {length} long and {width} wide.",
        "Đai răng {belt}: {profile}, {teeth} răng, dài {length}, rộng {width}.",
    ),
    "order_as_rated": (
        "{order} Ask that it carry as much as the belt that it was rated as.",
        "{order} Cần loại có khả năng tải không kém loại đai đã dùng để tính.",
    ),
    # Advice and warnings
    "try_other_width": ("Let the belt's width be chosen", "Hãy để chương trình chọn chiều rộng đai"),
    "few_teeth_in_mesh": (
        "Only {teeth} teeth of the small pulley are in mesh. With fewer than {full}, the belt carries less and may "
        "jump: use more teeth, or set the shafts further apart.",
        "Bánh nhỏ chỉ có {teeth} răng ăn khớp. Dưới {full} răng thì đai chịu tải kém và dễ nhảy răng: hãy tăng số răng "
        "hoặc tăng khoảng cách trục.",
    ),
    "few_teeth_for_the_speed": (
        "The small pulley has {teeth} teeth, where makers advise at least {least} at this speed. The belt will not "
        "last as long.",
        "Bánh nhỏ có {teeth} răng, trong khi các hãng khuyên dùng ít nhất {least} răng ở tốc độ này. Đai sẽ mau hỏng "
        "hơn.",
    ),
    "off_the_makers_table": (
        "{covers} Nothing is assumed beyond that. If the belt's maker gives a rating for this drive, pass it as "
        "--rated-power.",
        "{covers} Chương trình không ngoại suy ngoài phạm vi đó. Nếu hãng đai có cho công suất ở chế độ này, hãy nhập "
        "vào --rated-power.",
    ),
    "table_covers": (
        "{belt} is rated for widths of {narrowest} to {widest} mm, {sizes}.",
        "Đai {belt} có số liệu cho chiều rộng {narrowest} đến {widest} mm, {sizes}.",
    ),
    "htd_table_covers": (
        "on a small pulley of {fewest} to {most} teeth, at {slowest} to {fastest} rpm",
        "bánh nhỏ {fewest} đến {most} răng, từ {slowest} đến {fastest} vg/ph",
    ),
    "t_table_covers": ("up to {fastest} rpm", "đến {fastest} vg/ph"),
    "inch_table_covers": ("up to {fastest} m/s", "đến {fastest} m/s"),
    "too_slow_for_htd": (
        "HTD belts were not tried, since their tables begin at {least} rpm. On so slow a shaft, a chain is usually "
        "smaller and cheaper.",
        "Đai HTD không được xét vì bảng của chúng bắt đầu từ {least} vg/ph. Với trục quay chậm như vậy, xích thường "
        "nhỏ gọn và rẻ hơn.",
    ),
    "balance_the_pulleys": (
        "The belt runs at over {most} m/s. Balance both pulleys in two planes, and expect noise.",
        "Đai chạy nhanh hơn {most} m/s. Phải cân bằng động cả hai bánh đai, và bộ truyền sẽ ồn.",
    ),
    "belt_wider_than_pulley": (
        "The belt is wider than the small pulley's diameter, so it will press hard on a flange. Use more teeth.",
        "Đai rộng hơn đường kính bánh nhỏ nên sẽ ép mạnh vào vành chặn. Hãy tăng số răng.",
    ),
    "gt_surely_overloaded": (
        "The design pull is {pull} N, but SDP/SI's working tension for a GT belt of this width is under {most} N. Use "
        "a larger pulley, a wider belt or a coarser pitch.",
        "Lực vòng tính toán là {pull} N, trong khi lực làm việc theo SDP/SI của đai GT rộng cỡ này dưới {most} N. Hãy "
        "dùng bánh đai lớn hơn, đai rộng hơn hoặc bước lớn hơn.",
    ),
    "belt_not_stocked": (
        "A belt of {teeth} teeth is not in our list of stock belts, so ask whether it can be had. The nearest in the "
        "list have {nearest} teeth.",
        "Đai {teeth} răng không có trong danh sách đai bán sẵn, nên cần hỏi nhà cung cấp. Các đai gần nhất trong danh "
        "sách có {nearest} răng.",
    ),
    "no_list_of_lengths": (
        "No list of stock lengths is at hand for {belt}. See which belts are sold before you fix the centres.",
        "Chưa có danh sách chiều dài bán sẵn của đai {belt}. Hãy xem loại nào có bán trước khi chốt khoảng cách trục.",
    ),
    # Errors
    "only_for_chains": (
        "{belt} is a toothed belt. Leave out what only a chain has: {options}.",
        "{belt} là đai răng. Hãy bỏ những tùy chọn chỉ dùng cho xích: {options}.",
    ),
    "too_few_belt_teeth": (
        "A belt of {value} teeth does not go round both pulleys. The fewest that works is {least}.",
        "Đai {value} răng không đủ quấn quanh hai bánh đai. Số răng ít nhất dùng được là {least}.",
    ),
    "pulleys_would_touch": (
        "--centre-distance {value} mm: the pulleys' flanges would touch. The least that works is {least} mm.",
        "--centre-distance {value} mm: vành chặn của hai bánh sẽ chạm nhau. Trị số nhỏ nhất dùng được là {least} mm.",
    ),
    "no_stock_belt_goes_round": (
        "No stock {belt} belt goes round such pulleys. Use fewer teeth, or give --belt-teeth of at least {least} for a "
        "belt that is made to order.",
        "Không đai {belt} bán sẵn nào đủ dài cho hai bánh này. Hãy giảm số răng, hoặc cho --belt-teeth ít nhất {least} "
        "nếu đặt làm đai riêng.",
    ),
    "no_belt_has_these_sizes": (
        "No rated toothed belt is stocked in this width and tabled for these teeth. Name the belt with --section.",
        "Không loại đai răng nào có số liệu với chiều rộng và số răng này. Hãy cho tên đai bằng --section.",
    ),
    "pins_of_a_toothed_belt": (
        "Only a toothed belt has teeth and a width to pin. Leave out {options}, or give --type=toothed.",
        "Chỉ đai răng mới ấn định được số răng và chiều rộng. Hãy bỏ {options}, hoặc cho --type=toothed.",
    ),
    "not_for_a_toothed_belt": (
        "A toothed drive has one belt, which does not slip, and its pulleys are given by --z1 and --z2. Leave out "
        "{options}.",
        "Bộ truyền đai răng có một đai, không trượt, và bánh đai được cho theo --z1 và --z2. Hãy bỏ {options}.",
    ),
    "toothed_by_catalogue": (
        "Toothed belts are rated by their makers' tables alone. Leave out --method.",
        "Đai răng chỉ được tính theo bảng của các hãng. Hãy bỏ --method.",
    ),
    "belt_lengths_disagree": (
        "{options} give different lengths of belt. Keep one of them.",
        "{options} cho các chiều dài đai khác nhau. Hãy giữ một.",
    ),
    "length_is_no_whole_teeth": (
        "--length {value} mm is no whole number of {belt} teeth. The nearest is {nearest} mm.",
        "--length {value} mm không ứng với số răng nguyên của đai {belt}. Trị số gần nhất là {nearest} mm.",
    ),
}
