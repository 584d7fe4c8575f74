"""The words of layouts and of centre distances."""

WORDS: dict[str, tuple[str, str]] = {
    "layout_drive": ("Chain layout", "Sơ đồ bộ truyền xích"),
    "layout_report": ("Chain layout calculation", "Thuyết minh tính toán bộ truyền xích nhiều đĩa"),
    "chapter_distance_of_layout": ("Path and links", "Đường đi của xích và số mắt xích"),
    "chapter_forces_of_layout": ("Tensions and shaft loads", "Lực căng và lực tác dụng lên trục"),
    "as_said": ("{words}", "{words}"),
    "driver": ("driver", "đĩa dẫn"),
    "driver_of_belt": ("driver", "bánh dẫn"),
    "tight_span": ("tight span", "nhánh căng"),
    "slack_span": ("slack span", "nhánh chùng"),
    "counter_clockwise": ("CCW", "ngược kim"),
    "clockwise": ("CW", "thuận kim"),
    "column_wheel": ("Wheel", "Đĩa"),
    "column_teeth": ("Teeth", "Số răng"),
    "column_x": ("x, {unit}", "x, {unit}"),
    "column_y": ("y, {unit}", "y, {unit}"),
    "column_direction": ("Turns", "Chiều quay"),
    "column_speed": ("rpm", "vg/ph"),
    "column_wrap_angle": ("Wrap, °", "Góc ôm, °"),
    "column_teeth_in_mesh": ("In mesh", "Răng ăn khớp"),
    "column_span_length": ("Next span, {unit}", "Nhánh sau, {unit}"),
    "column_span_tension": ("Its pull, N", "Lực căng, N"),
    "column_shaft_load": ("Shaft load, N", "Lực lên trục, N"),
    "column_shaft_load_angle": ("Toward, °", "Hướng, °"),
    "mounted_distance": ("Mounted", "Khi lắp"),
    "slack_of_layout": ("Slack", "Độ chùng"),
    "links_exact_of_layout": ("Links of the taut path", "Số mắt xích khi căng thẳng"),
    "wrap_angle_of_layout": ("Wrap on the smallest loaded wheel", "Góc ôm trên đĩa chịu tải nhỏ nhất"),
    "teeth_in_mesh": ("Teeth in mesh", "Số răng ăn khớp"),
    "check_free_links_of_layout": ("Links in the next span", "Số mắt xích ở nhánh sau"),
    "span_tension": ("Tension in the next span", "Lực căng ở nhánh sau"),
    "whole_links": ("Distance from a whole number of links", "Sai lệch so với số mắt nguyên"),
    "take_up_left": ("Take-up left, as length of path", "Khả năng căng xích còn lại, theo chiều dài"),
    "take_up_needed": ("Take-up that wear needs", "Lượng căng xích cần để bù mòn"),
    "check_take_up": ("Take-up", "Khả năng căng xích"),
    "why_links_exact_of_layout": (
        "The spans in pitches, plus each wheel's teeth in mesh.",
        "Tổng các nhánh tính theo bước, cộng số răng ăn khớp của từng đĩa.",
    ),
    "why_slack_of_layout": (
        "The movement by hand, against the slack span.",
        "Dịch chuyển khi lắc tay, so với chiều dài nhánh chùng.",
    ),
    "why_take_up_needed": (
        "The wear limit of the whole chain, or two pitches if that is more.",
        "Độ giãn giới hạn của cả xích, hoặc hai bước xích nếu lớn hơn.",
    ),
    "why_check_teeth_in_mesh": (
        "Renold asks 6 of a driver; we ask it of every loaded wheel. 3 for an idler is inferred.",
        "Renold yêu cầu 6 với đĩa dẫn; ở đây áp dụng cho mọi đĩa chịu tải. Trị số 3 cho đĩa căng là giả định.",
    ),
    "why_check_wrap_angle_of_layout": (
        "Diamond's: 120°, or 90° where the tension is kept adjusted.",
        "Theo Diamond: 120°, hoặc 90° khi xích được căng thường xuyên.",
    ),
    "why_span_tension": (
        "The slackest span has only its whirling and its sag, taken as if level; each driven wheel adds its pull.",
        "Nhánh chùng nhất chỉ chịu lực ly tâm và lực do độ võng (coi như nằm ngang); mỗi đĩa bị dẫn cộng thêm lực "
        "vòng của nó.",
    ),
    "why_slack_movement_of_layout": ("Move the take-up to reach it.", "Điều chỉnh bộ căng để đạt trị số này."),
    "span_between": ("the span from wheel {first} to wheel {second}", "nhánh từ đĩa {first} đến đĩa {second}"),
    "slack_span_is": ("The slack is in {span}.", "Độ chùng nằm ở {span}."),
    "geometry_alone": (
        "With no speed or no power, only the geometry is worked.",
        "Không có số vòng quay hoặc công suất nên chỉ tính hình học.",
    ),
    "rated_at_wheel": (
        "The chain is rated at wheel {wheel}, the smallest that is loaded, with the whole power (a design assumption).",
        "Xích được tính tại đĩa {wheel}, đĩa chịu tải nhỏ nhất, với toàn bộ công suất (giả thiết tính toán).",
    ),
    "mover_stands": ("Wheel {wheel} is placed at x {x}, y {y}.", "Đĩa {wheel} được đặt tại x {x}; y {y}."),
    "mover_when_worn": (
        "As the chain wears, wheel {wheel} moves to x {x}, y {y} mm, shown dashed.",
        "Khi xích mòn, đĩa {wheel} dịch đến x {x}; y {y} mm, vẽ bằng nét đứt.",
    ),
    "other_links": (
        "With {links} links it would stand at x {x}, y {y}.",
        "Với {links} mắt xích, đĩa sẽ ở x {x}; y {y}.",
    ),
    "slack_note": (
        "The slack span must move {movement} in all, by hand at its middle.",
        "Lắc tay ở giữa nhánh chùng, tổng dịch chuyển phải là {movement}.",
    ),
    "take_up_note": (
        "One shaft must be able to move {travel} outward, to the dashed circle.",
        "Một trục phải dịch ra được {travel}, đến vòng nét đứt.",
    ),
    "move_wheel": (
        "For {links} links, move wheel {wheel} by {distance} mm, to [{x}, {y}].",
        "Để dùng {links} mắt xích, hãy dịch đĩa {wheel} một đoạn {distance} mm, đến x {x}; y {y}.",
    ),
    "chain_hangs_loose": (
        "No wheel moves, and {links} links are {spare} mm more than the path and its slack take.",
        "Không có đĩa nào dịch được, và {links} mắt xích dài hơn đường đi cùng độ chùng {spare} mm.",
    ),
    "keep_it_tensioned": (
        "Wheel {wheel} has under 120° of wrap: keep the chain well tensioned.",
        "Đĩa {wheel} có góc ôm dưới 120°: cần giữ xích luôn đủ căng.",
    ),
    "small_idlers": (
        "Idlers with fewer teeth than the smallest loaded wheel's {teeth} wear the chain faster: wheel {wheels}.",
        "Đĩa căng ít răng hơn đĩa chịu tải nhỏ nhất ({teeth} răng) làm xích nhanh mòn: đĩa {wheels}.",
    ),
    "idler_on_a_tight_span": (
        "Wheel {wheel}, which takes up the slack, is on a loaded span, where no spring can hold it: lock it in "
        "place. It belongs on the span that runs off the driver.",
        "Đĩa căng {wheel} nằm trên nhánh chịu tải, lò xo không giữ được: cần khóa cứng vị trí. Nên đặt nó trên nhánh "
        "đi ra khỏi đĩa dẫn.",
    ),
    "power_without_speed": (
        "The wheels have a power but the file has no speed, so nothing is rated.",
        "Các đĩa có công suất nhưng tệp không có speed nên chưa tính khả năng tải.",
    ),
    "speed_without_power": (
        "No wheel takes any power, so all are idlers and nothing is rated.",
        "Không đĩa nào nhận công suất nên tất cả là đĩa căng và chưa tính khả năng tải.",
    ),
    "no_silent_links": (
        "A silent chain's links are not modelled: the assembly holds its wheels only.",
        "Không dựng mô hình mắt xích răng: mô hình lắp chỉ có các đĩa xích.",
    ),
    "offset_link_derates": (
        "{links} links need an offset link, which leaves 0.65 of the allowed load and is not for heavy duty.",
        "{links} mắt xích cần một mắt khuỷu, làm tải cho phép chỉ còn 0,65 và không dùng cho tải nặng.",
    ),
    "little_wrap": (
        "The small wheel has only {wrap}° of wrap; 120° is the usual least.",
        "Góc ôm trên đĩa xích nhỏ chỉ {wrap}°; thường cần ít nhất 120°.",
    ),
    # Errors
    "at_line": ("{file}, line {line}: {reason}", "{file}, dòng {line}: {reason}"),
    "layout_fault": ("{fault}", "{fault}"),
    "wheels_touch": (
        "wheels {first} and {second} touch. Move them at least {distance} mm further apart.",
        "đĩa {first} và đĩa {second} chạm nhau. Hãy dịch chúng ra xa thêm ít nhất {distance} mm.",
    ),
    "spans_cross": (
        "{first} crosses {second}. List the wheels in the order that the chain meets them, and check each one's side.",
        "{first} cắt {second}. Hãy liệt kê các đĩa theo thứ tự xích đi qua, và kiểm tra side của từng đĩa.",
    ),
    "span_rubs": (
        "{span} rubs wheel {wheel}. Move that wheel at least {distance} mm away from it.",
        "{span} cọ vào đĩa {wheel}. Hãy dịch đĩa đó ra xa ít nhất {distance} mm.",
    ),
    "chain_lost": (
        "wheel {wheel} has lost the chain. Move it more than {distance} mm, past x {x}, y {y}; or change its side.",
        "đĩa {wheel} không chạm xích. Hãy dịch nó hơn {distance} mm, vượt qua x {x}; y {y}; hoặc đổi side.",
    ),
    "not_one_loop": (
        "the chain does not make one plain loop. List the wheels in the order that it meets them, and check each "
        "one's side.",
        "xích không tạo thành một vòng đơn. Hãy liệt kê các đĩa theo thứ tự xích đi qua, và kiểm tra side của từng "
        "đĩa.",
    ),
    "wheels_would_touch": (
        "At --centre-distance {value} mm the wheels would touch. The least that works is {least} mm, with {links} "
        "links.",
        "Với --centre-distance {value} mm hai đĩa sẽ chạm nhau. Nhỏ nhất dùng được là {least} mm, với {links} mắt "
        "xích.",
    ),
    "wheel_count": (
        "it has {count} [[wheel]] tables, but a layout takes {least} to {most}.",
        "tệp có {count} bảng [[wheel]], nhưng một sơ đồ cần từ {least} đến {most}.",
    ),
    "two_movers": (
        "only one wheel can move, and wheel {first} does. Give this one a fixed place, as at = [x, y].",
        "chỉ một đĩa được dịch chuyển, và đó là đĩa {first}. Hãy cho đĩa này vị trí cố định: at = [x, y].",
    ),
    "field_twice": (
        "the field '{field}' is given twice. Remove one.",
        "trường '{field}' được cho hai lần. Hãy bỏ bớt một.",
    ),
    "not_a_table": (
        "the field '{field}' takes a value, not a table.",
        "trường '{field}' cần một trị số, không phải một bảng.",
    ),
    "point_syntax": (
        '{field} = {value} is not a point. Write it like [250, -40] or ["10in", 0], with decimal points.',
        '{field} = {value} không phải là một điểm. Hãy viết như [250, -40] hoặc ["10in", 0], dùng dấu chấm thập phân.',
    ),
    "slot_syntax": (
        "a slot has two different ends, as slot = [[250, -40], [250, 120]], and no pivot.",
        "rãnh trượt có hai đầu khác nhau, như slot = [[250, -40], [250, 120]], và không có pivot.",
    ),
    "arm_syntax": (
        "an arm needs pivot = [x, y], its length as arm = 120, and two angles as swing = [20, 80].",
        "tay đòn cần pivot = [x, y], chiều dài như arm = 120, và hai góc như swing = [20, 80].",
    ),
    "driver_takes_no_power": (
        "the first wheel drives, and gives the {taken} kW that the others take. Put power on the driven wheels "
        "instead.",
        "đĩa đầu tiên là đĩa dẫn, cấp {taken} kW mà các đĩa khác nhận. Hãy ghi power ở các đĩa bị dẫn.",
    ),
    "no_unit_for_a_file": (
        "the field '{field}' cannot set the unit of the sizes. Remove it, and write the unit after each size that is "
        'not in mm, as in at = ["24in", 0].',
        "trường '{field}' không đặt được đơn vị cho các kích thước. Hãy bỏ nó, và ghi đơn vị sau mỗi kích thước "
        'không tính bằng mm, như at = ["24in", 0].',
    ),
    "runs_backward": (
        "The driver turns against the order of the list, so the chain runs backward, and meets the wheels in the "
        "order {order}.",
        "Đĩa dẫn quay ngược với thứ tự liệt kê nên xích chạy ngược lại, và gặp các đĩa theo thứ tự {order}.",
    ),
    "chapter_idlers": ("Idlers", "Đĩa căng"),
    "idler_load": ("Load on the bearing", "Lực tác dụng lên ổ của"),
    "bearing_rating_needed": ("Load rating that the bearing needs", "Khả năng tải động cần thiết của ổ"),
    "bearing_rating": ("Load rating of the bearing", "Khả năng tải động của ổ"),
    "idler_bearing": ("Bearing", "Ổ lăn"),
    "why_bearing_rating_needed": (
        "A ball bearing for 15,000 h; and at least 2.5 times the load, so that it is not dented at rest.",
        "Ổ bi, tuổi thọ 15.000 giờ; và ít nhất bằng 2,5 lần tải để ổ không bị lõm khi đứng yên.",
    ),
    "rating_of_bearing": (
        "The usual figure for a {bearing}; inferred.",
        "Trị số thông dụng của ổ {bearing}; là trị số giả định.",
    ),
    "order_bearing": ("Sealed ball bearing {bearing}, for wheel {wheel}.", "Ổ bi có phớt {bearing}, cho đĩa {wheel}."),
    "no_bearing_fits": (
        "Idler {wheel} bears {load} kN, and needs a bearing rated at {rating} kN. No single ball bearing that fits "
        "in it has that: use two, or key it to a shaft in bearings of its own.",
        "Đĩa căng {wheel} chịu {load} kN, cần ổ có khả năng tải động {rating} kN. Không có một ổ bi nào lắp vừa mà "
        "đạt mức đó: hãy dùng hai ổ, hoặc lắp đĩa trên trục có gối đỡ riêng.",
    ),
    "slot_that_works": ("Give wheel {wheel} this: {fields}. {outcome}", "Hãy cho đĩa {wheel}: {fields}. {outcome}"),
    "slot_for_arm": (
        "Give wheel {wheel} this in place of its arm: {fields}. {outcome}",
        "Hãy cho đĩa {wheel}, thay cho tay đòn: {fields}. {outcome}",
    ),
    "add_an_idler": (
        "Add an idler after wheel {after}, with this: {fields}. {outcome}",
        "Hãy thêm một đĩa căng sau đĩa {after}, với: {fields}. {outcome}",
    ),
    "it_then_stands": (
        "It then stands at x {x}, y {y}, with {links} links, and the path passes.",
        "Khi đó đĩa ở x {x}; y {y}, xích có {links} mắt, và đường đi của xích đạt yêu cầu.",
    ),
    "and_free_links": ("{words} Leave out links, too.", "{words} Đồng thời hãy bỏ links."),
    "links_that_work": (
        "Leave out links. With {links} the path passes.",
        "Hãy bỏ links. Với {links} mắt, đường đi của xích đạt yêu cầu.",
    ),
    "no_place_works": (
        "No longer slot and no place for an idler mends the path. Move the wheels further apart, or give the one "
        "that fails more teeth.",
        "Kéo dài rãnh hay đổi chỗ đĩa căng đều không khắc phục được. Hãy đặt các đĩa xa nhau hơn, hoặc tăng số răng "
        "của đĩa không đạt.",
    ),
    "chain_that_works": (
        'The chain carries the load with this: chain = "{chain}".',
        'Xích sẽ đủ tải với: chain = "{chain}".',
    ),
    "no_chain_works": (
        "Neither more strands nor the next sizes of chain carry the load on this path. Give the smallest loaded "
        "wheel more teeth, or design the drive afresh.",
        "Tăng số dãy hay dùng các cỡ xích kế tiếp đều không đủ tải trên đường đi này. Hãy tăng số răng đĩa chịu tải "
        "nhỏ nhất, hoặc thiết kế lại bộ truyền.",
    ),
    "bearing_that_works": (
        'Give wheel {wheel} a stronger bearing: bore = "bearing:{bearing}".',
        'Hãy dùng ổ lớn hơn cho đĩa {wheel}: bore = "bearing:{bearing}".',
    ),
    "no_bearing_works": (
        "No single ball bearing that fits in wheel {wheel} is strong enough. Give it more teeth, or key it to a "
        "shaft in bearings of its own.",
        "Không có một ổ bi nào lắp vừa đĩa {wheel} mà đủ tải. Hãy tăng số răng, hoặc lắp đĩa trên trục có gối đỡ "
        "riêng.",
    ),
}
