"""What the page says in place of a message that shows a command, a file's syntax or a compound value.

Each key is that of the other message, followed by `_on_the_page`. It may use any of that message's values.
"""

_TWINS: dict[str, tuple[str, str]] = {
    # Chains
    "unknown_chain": (
        "The chain '{value}' is unknown. Pick one from the list; the nearest are {nearest}.",
        "Không có xích '{value}'. Hãy chọn trong danh sách; gần nhất là {nearest}.",
    ),
    "belt_is_no_chain": (
        "'{value}' is a toothed belt, and not a chain. Its wheel is made under Pulley.",
        "'{value}' là đai răng, không phải xích. Bánh của nó được tạo ở mục Bánh đai.",
    ),
    "name_has_teeth": (
        "'{value}' names a sprocket, not a chain: {teeth} teeth for {chain}, of {pitch} mm pitch.",
        "'{value}' là tên đĩa xích chứ không phải tên xích: {teeth} răng cho xích {chain}, bước {pitch} mm.",
    ),
    "heavy_strands_unknown": (
        "'{value}' is a heavy chain, whose strands stand further apart than the plain one's. Add it under --catalog.",
        "'{value}' là xích hạng nặng, có bước ngang lớn hơn xích thường. Hãy thêm nó ở mục --catalog.",
    ),
    "strength_unknown": (
        "The breaking load of {chain} is unknown. Add it to the file under --catalog.",
        "Chưa biết tải trọng phá hỏng của {chain}. Hãy ghi thêm vào tệp ở mục --catalog.",
    ),
    "custom_not_here": (
        "A measured chain cannot be used here. Add it, with a name of its own, under --catalog.",
        "Không dùng được xích tự đo ở đây. Hãy thêm nó, với tên riêng, ở mục --catalog.",
    ),
    "nothing_fits": (
        "No chain fits these readings, and no toothed belt does; the nearest are listed below. Count the teeth and "
        "measure again.",
        "Không có xích hay đai răng nào khớp các số đo này; bảng dưới liệt kê các loại gần nhất. Hãy đếm răng và đo "
        "lại.",
    ),
    "too_many_strands": (
        "--chain {chain} is not covered with {value} strands. Use from 1 to {most}.",
        "--chain {chain} chưa có số liệu với {value} dãy. Hãy dùng từ 1 đến {most} dãy.",
    ),
    "conveyor_chain": (
        "--chain {chain} is a conveyor chain, not a drive chain. Check it under Conveyor.",
        "--chain {chain} là xích tải, không phải xích truyền động. Hãy kiểm nghiệm ở mục Xích tải.",
    ),
    "not_a_conveyor_chain": (
        "--chain {chain} is not a conveyor chain of TCVN 1789. Pick one from the list.",
        "--chain {chain} không phải xích tải theo TCVN 1789. Hãy chọn trong danh sách.",
    ),
    "chain_too_narrow": (
        "--inner-width {value} mm leaves no tooth width. It must be at least 0.5 mm.",
        "--inner-width {value} mm không đủ chỗ cho răng. Phải từ 0,5 mm trở lên.",
    ),
    "rows_overlap": (
        "--transverse-pitch {value} mm leaves no room between the rows. It must be above the inner width, {width} mm.",
        "--transverse-pitch {value} mm không chừa chỗ giữa các dãy. Phải lớn hơn khoảng cách má trong, {width} mm.",
    ),
    "out_of_proportion": (
        "{value} mm is too large for the chain's other size, {other_value} mm. The largest that works is {most} mm.",
        "{value} mm là quá lớn so với kích thước {other_value} mm của cùng sợi xích. Lớn nhất dùng được là {most} mm.",
    ),
    "too_few_links": (
        "--links {value} do not go round both sprockets. The fewest that works is {least}.",
        "--links {value} không đủ để vòng qua hai đĩa. Ít nhất phải là {least}.",
    ),
    "pulley_too_small": (
        "--diameter {value} mm leaves no metal under grooves for {section}. The least that can be made is {least} mm.",
        "--diameter {value} mm không còn kim loại dưới đáy rãnh đai {section}. Nhỏ nhất làm được là {least} mm.",
    ),
    # Bores
    "bore_syntax": (
        "'{value}' cannot be read as --bore. Empty the field, and choose the kind of bore.",
        "Không đọc được '{value}' ở ô --bore. Hãy xóa ô này rồi chọn kiểu lỗ.",
    ),
    "flat_range": (
        "--bore: a D bore of {value} mm needs a size of {least} to {most} mm from its flat to the far side.",
        "--bore: lỗ chữ D {value} mm cần kích thước từ mặt vát tới phía đối diện, từ {least} đến {most} mm.",
    ),
    "two_flats_range": (
        "--bore: a bore of {value} mm with two flats must be {least} to {most} mm across them.",
        "--bore: lỗ {value} mm có hai mặt vát phải có kích thước qua hai mặt từ {least} đến {most} mm.",
    ),
    "spline_unknown": (
        "--bore: this spline is not in ISO 14, so the width of its slots must be given.",
        "--bore: then hoa này không có trong ISO 14, nên cần cho chiều rộng then.",
    ),
    "bush_meant": (
        "--bore {value} mm does not fit. {value} is also the number of a taper bush.",
        "--bore {value} mm không vừa. {value} cũng là số hiệu của một bạc côn.",
    ),
    "bearing_meant": (
        "--bore {value} mm does not fit. {value} is also the number of a ball bearing.",
        "--bore {value} mm không vừa. {value} cũng là số hiệu của một ổ bi.",
    ),
    "bearing_unknown": (
        "--bore: the bearing '{value}' is not covered. For a bearing that is not in the list, make a round bore of its "
        "outside diameter, with the fit N7.",
        "--bore: chưa có số liệu ổ '{value}'. Với ổ không có trong danh sách, hãy làm lỗ tròn bằng đường kính ngoài "
        "của ổ, miền dung sai N7.",
    ),
    "smaller_bearing": ("A smaller one fits: {number}.", "Ổ nhỏ hơn thì vừa: {number}."),
    "stop_without_bearing": (
        "--bearing-stop is only for a bearing's seat. Leave it out.",
        "--bearing-stop chỉ dành cho lỗ lắp ổ bi. Hãy bỏ đi.",
    ),
    "shaft_over_bush": (
        "--bore: a shaft of {shaft} mm is larger than the bush {bush} itself. Check both.",
        "--bore: trục {shaft} mm lớn hơn cả bạc côn {bush}. Hãy kiểm tra lại cả hai.",
    ),
    "bush_not_sold_for_shaft": (
        "The bush {bush} is sold for shafts of {least} to {most} mm, not {shaft} mm. Set the bush to automatic for one "
        "that takes it.",
        "Bạc côn {bush} chỉ có cho trục từ {least} đến {most} mm, không có cho trục {shaft} mm. Hãy để bạc côn ở chế "
        "độ tự động để chọn bạc phù hợp.",
    ),
    "bush_is_not_for_the_motor": (
        "Bush {bush} is not sold for the {shaft} shaft of motor {motor}. Set the bush to automatic for one that is.",
        "Bạc {bush} không có cỡ lỗ cho trục {shaft} của động cơ {motor}. Hãy để bạc côn ở chế độ tự động.",
    ),
    "half_holes_break_out": (
        "--bore: the screws of the bush {bush} would break out of this wheel. Use a smaller bush or a larger wheel.",
        "--bore: lỗ vít của bạc côn {bush} sẽ thủng ra ngoài bánh này. Hãy dùng bạc nhỏ hơn hoặc bánh lớn hơn.",
    ),
    "no_stock_bush": (
        "--bore: no catalogue at hand has such a wheel on a taper bush. Choose the bush's number yourself.",
        "--bore: các catalô hiện có không có loại bánh này với bạc côn. Hãy tự chọn số hiệu bạc.",
    ),
    "shaft_is_assumed": (
        "It is made for a shaft of {shaft}, which is only assumed. Measure the real one, and fill it in.",
        "Bánh được làm cho trục {shaft}, là trị số giả định. Hãy đo trục thật và nhập vào.",
    ),
    "keyway_waits": (
        "It has a pilot bore, so its keyway is not cut yet. For a finished bore, fill in its diameter.",
        "Bánh chỉ có lỗ mồi nên chưa xọc rãnh then. Muốn lỗ hoàn chỉnh, hãy nhập đường kính lỗ.",
    ),
    # Keys, hubs and holes
    "key_syntax": (
        "'{value}' cannot be read as --key. Empty the field, and choose the key.",
        "Không đọc được '{value}' ở ô --key. Hãy xóa ô này rồi chọn then.",
    ),
    "no_such_key": (
        "--key: neither DIN 6885 nor ASME B17.1 has this key. Choose a keyway of your own size.",
        "--key: DIN 6885 và ASME B17.1 đều không có cỡ then này. Hãy chọn rãnh then theo kích thước riêng.",
    ),
    "deep_keyway": (
        "The keyway is cut {depth} mm deep into the hub. Check that this is its depth, and not the key's height.",
        "Rãnh then sâu {depth} mm trên moay ơ. Hãy kiểm tra đây là chiều sâu rãnh chứ không phải chiều cao then.",
    ),
    "hub_syntax": (
        "'{value}' cannot be read as {name}. Empty the field, and give the diameter and the length.",
        "Không đọc được '{value}' ở ô {name}. Hãy xóa ô này rồi nhập đường kính và chiều dài.",
    ),
    "no_room_for_web": (
        "A {hub} mm hub leaves no room for a web. Leave out {option}, or make --hub at most {most} mm.",
        "Moay ơ {hub} mm không chừa chỗ cho phần đĩa mỏng. Hãy bỏ {option}, hoặc dùng --hub không quá {most} mm.",
    ),
    "no_stock_hub": (
        "--hub: no catalogue at hand has such a wheel. They cover roller chains of 9.525 to 50.8 mm pitch (to 31.75 on "
        "a bush), and V-belts up to C, SPC and 5V.",
        "--hub: các catalô hiện có không có loại bánh này. Chúng chỉ gồm xích con lăn bước 9,525 đến 50,8 mm (đến "
        "31,75 nếu dùng bạc côn), và đai thang đến C, SPC và 5V.",
    ),
    "holes_syntax": (
        "'{value}' cannot be read as --holes. Empty the field, and give their number, diameter and circle.",
        "Không đọc được '{value}' ở ô --holes. Hãy xóa ô này rồi nhập số lỗ, đường kính và vòng tâm.",
    ),
    "holes_break_in": ("--holes break into {into}. {remedy}", "--holes phạm vào {into}. {remedy}"),
    "holes_meet_holes": (
        "--holes break into those of another circle. {remedy}",
        "--holes phạm vào các lỗ của vòng khác. {remedy}",
    ),
    "the_axis": ("the wheel's centre", "tâm bánh"),
    "move_holes": ("Move them to another circle, or turn them.", "Hãy dời sang vòng tâm khác, hoặc xoay các lỗ."),
    "screws_meet_holes": (
        "--set-screws: a {thread} screw would break into the holes through the hub. Turn the holes, or use fewer.",
        "--set-screws: vít {thread} sẽ phạm vào các lỗ xuyên moay ơ. Hãy xoay các lỗ, hoặc giảm số lỗ.",
    ),
    "split_needs": (
        "--split needs {needed}: the halves sit on a carrier and are bolted to it.",
        "--split cần có {needed}: hai nửa tựa lên mặt bích và được bắt bu lông vào đó.",
    ),
    "inches_meant": (
        "{name} {value} is read as {value} mm. If you meant inches, switch to inch at the top, and type it again.",
        "{name} {value} được hiểu là {value} mm. Nếu đó là inch, hãy chuyển sang inch ở đầu trang rồi nhập lại.",
    ),
    # Drives
    "unknown_motor": (
        "{name} '{value}' is not a listed motor. Pick one from the list, or give its shaft as the wheel's bore.",
        "{name} '{value}' không có trong danh mục. Hãy chọn trong danh sách, hoặc nhập trục của nó làm lỗ của bánh.",
    ),
    "how_to_name_a_motor": (
        "The motor is assumed from the power and the speed. Name another, or none, under --motor.",
        "Động cơ được giả định theo công suất và số vòng quay. Có thể chọn loại khác ở ô --motor.",
    ),
    # Layouts
    "wheel_count": ("A layout takes {least} to {most} wheels.", "Một sơ đồ cần từ {least} đến {most} đĩa."),
    "two_movers": (
        "only one wheel can move, and wheel {first} does. Make one of the two fixed.",
        "chỉ một đĩa được dịch chuyển, và đó là đĩa {first}. Hãy cố định một trong hai đĩa.",
    ),
    "slot_syntax": ("a slot needs two different ends.", "rãnh trượt cần hai đầu khác nhau."),
    "arm_syntax": (
        "an arm must swing between two different angles, by a whole turn at most.",
        "tay đòn phải quay giữa hai góc khác nhau, nhiều nhất là một vòng.",
    ),
    "move_wheel": (
        "For {links} links, move wheel {wheel} by {distance} mm, to x {x} mm, y {y} mm.",
        "Để dùng {links} mắt xích, hãy dịch đĩa {wheel} một đoạn {distance} mm, đến x {x} mm; y {y} mm.",
    ),
    "slot_that_works": (
        "Put wheel {wheel} on another slot, with other teeth or on the other side if need be. {outcome}",
        "Hãy đặt đĩa {wheel} trên một rãnh trượt khác, đổi số răng hoặc phía nếu cần. {outcome}",
    ),
    "slot_for_arm": (
        "Put wheel {wheel} on a slot, in place of its arm. {outcome}",
        "Hãy đặt đĩa {wheel} trên rãnh trượt, thay cho tay đòn. {outcome}",
    ),
    "add_an_idler": (
        "Add an idler on a slot after wheel {after}. {outcome}",
        "Hãy thêm một đĩa căng trên rãnh trượt, sau đĩa {after}. {outcome}",
    ),
    "it_then_stands": (
        "It then stands at x {x} mm, y {y} mm, with {links} links, and the path passes.",
        "Khi đó đĩa ở x {x} mm; y {y} mm, xích có {links} mắt, và đường đi của xích đạt yêu cầu.",
    ),
    "chain_lost": (
        "wheel {wheel} has lost the chain. Move it past x {x} mm, y {y} mm; or change its side.",
        "đĩa {wheel} không còn chạm xích. Hãy dời nó qua điểm x {x} mm; y {y} mm, hoặc đổi phía của nó.",
    ),
    "and_free_links": ("{words} Leave --links empty, too.", "{words} Đồng thời hãy để trống --links."),
    "links_that_work": (
        "Leave --links empty. With {links} the path passes.",
        "Hãy để trống --links. Với {links} mắt, đường đi của xích đạt yêu cầu.",
    ),
    "chain_that_works": ("The chain {chain} carries the load.", "Xích {chain} sẽ đủ tải."),
    "bearing_that_works": (
        "Give wheel {wheel} a stronger bearing: {bearing}.",
        "Hãy dùng ổ lớn hơn cho đĩa {wheel}: {bearing}.",
    ),
    "power_without_speed": (
        "The wheels take power, but --speed is empty, so nothing is rated.",
        "Các đĩa có công suất nhưng ô --speed còn trống, nên chưa tính khả năng tải.",
    ),
}

SUFFIX = "_on_the_page"
WORDS = {key + SUFFIX: pair for key, pair in _TWINS.items()}
