"""The words that all kinds of drive share. The Vietnamese terms are the textbooks'."""

WORDS: dict[str, tuple[str, str]] = {
    # Labels of steps and checks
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
    "incline": ("Incline", "Góc nghiêng"),
    "ratio_error": ("Ratio error", "Sai lệch tỷ số truyền"),
    "ratio_limit": ("Ratio", "Tỷ số truyền"),
    "torque": ("Torque", "Mômen xoắn"),
    "service_factor": ("Service factor", "Hệ số điều kiện sử dụng"),
    "design_power": ("Design power", "Công suất tính toán"),
    "check_rated_power": ("Rated power", "Điều kiện bền mòn"),
    "check_rated_power_of_catalogue": ("Rated power", "Điều kiện công suất"),
    # Labels that take a wheel's name
    "for_wheel": ("{what}, {wheel}", "{what} {wheel}"),
    "wheel_numbered": ("wheel {index}", "đĩa {index}"),
    "n": ("Speed", "Số vòng quay"),
    "z": ("Teeth", "Số răng"),
    "d": ("Diameter", "Đường kính"),
    "da": ("Outside diameter", "Đường kính ngoài"),
    "df": ("Root diameter", "Đường kính đáy rãnh"),
    # Where a figure comes from
    "pinned": ("Pinned by the user.", "Do người dùng chọn."),
    "given": ("Given.", "Cho trước."),
    "figure_inferred": ("Inferred; not seen in print.", "Trị số giả định, chưa đối chiếu được với bản in."),
    "rounded_up": ("Rounded up.", "Làm tròn lên."),
    "by_standard": ("By {standard}.", "Theo {standard}."),
    "raises_speed": (
        "The drive raises the speed: the large wheel drives, and the small, fast one is rated.",
        "Bộ truyền tăng tốc: bánh lớn là bánh dẫn, việc tính toán theo bánh nhỏ quay nhanh.",
    ),
    "driven_by_motor": ("The prime mover is an electric motor.", "Nguồn động lực là động cơ điện."),
    "driven_by_engine": ("The prime mover is an engine.", "Nguồn động lực là động cơ đốt trong."),
    "load_smooth": ("Smooth load.", "Tải trọng êm."),
    "load_shock": ("Shock load.", "Tải trọng có va đập."),
    "load_heavy": ("Heavy shock.", "Va đập mạnh."),
    "load_steady": ("Steady load.", "Tải trọng tĩnh."),
    "load_light": ("Light swings of load.", "Tải trọng dao động nhẹ."),
    "load_strong": ("Strong swings of load.", "Tải trọng dao động mạnh."),
    "load_for_engine": (
        "{load} An engine makes it one class heavier (a design assumption).",
        "{load} Với động cơ đốt trong, tải được lấy nặng hơn một cấp (giả thiết tính toán).",
    ),
    # Verdicts
    "to_be_noted": ("to be noted", "cần lưu ý"),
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
    # Advice
    "change_works": (
        "{change}: {how}. That gives {drive}, which passes.",
        "{change}: {how}. Khi đó chọn được {drive}, đạt yêu cầu.",
    ),
    "set_and_leave_out": ("{flags}, and leave out {others}", "{flags}, và bỏ {others}"),
    "leave_out": ("leave out {others}", "bỏ {others}"),
    "try_unpinned": ("Let the pinned sizes be chosen", "Hãy để chương trình chọn các kích thước đã ấn định"),
    "try_more_room": ("Relax the room that was asked for", "Hãy nới các yêu cầu về không gian lắp"),
    "use_two_stages": (
        "Split the ratio over two stages of about {ratio} each.",
        "Hãy chia tỷ số truyền thành hai cấp, mỗi cấp khoảng {ratio}.",
    ),
    # Errors
    "in_wheel": ("{noun} {index}: {reason}", "{noun} {index}: {reason}"),
    "small_wheel_first": (
        "{first} {a} is larger than {second} {b}, but index 1 is the small wheel. Swap them; a ratio below 1 raises "
        "the speed.",
        "{first} {a} lớn hơn {second} {b}, nhưng chỉ số 1 là bánh nhỏ. Hãy đổi chỗ; tỷ số truyền dưới 1 là tăng tốc.",
    ),
    "type_disagrees": (
        "{name} is not of --type {type}. Leave --type out.",
        "{name} không thuộc --type {type}. Hãy bỏ --type.",
    ),
    "distance_outside_room": (
        "--centre-distance {value} mm lies beyond {option} {limit} mm. Change one of the two.",
        "--centre-distance {value} mm nằm ngoài giới hạn {option} {limit} mm. Hãy sửa một trong hai.",
    ),
    "wheels_run_into_each_other": (
        "The wheels cannot be drawn: {distance} mm apart, the small one lies within the large. Give a greater centre "
        "distance, or a smaller ratio.",
        "Không vẽ được bộ truyền: với khoảng cách trục {distance} mm, bánh nhỏ nằm lọt trong bánh lớn. Hãy tăng "
        "khoảng cách trục hoặc giảm tỷ số truyền.",
    ),
    "change_leaves_a_key": (
        "{change}: {how}. That gives {drive}, but a second obstacle remains. {key}",
        "{change}: {how}. Khi đó chọn được {drive}, nhưng còn một trở ngại nữa. {key}",
    ),
    "thin_reserve": ("It has only {reserve} % to spare.", "Độ dự trữ chỉ còn {reserve} %."),
    "thin_reserve_and_next": (
        "It has only {reserve} % to spare. The next size, {drive}, has {more} %.",
        "Độ dự trữ chỉ còn {reserve} %. Cỡ kế tiếp, {drive}, có {more} %.",
    ),
    "load_is": ("Character of the load: {load}", "Đặc tính làm việc: {load}"),
    "noun_of_sprocket": ("Wheel", "Đĩa xích"),
    "noun_of_pulley": ("Wheel", "Bánh đai"),
}
