"""The words of a drive's hubs and keys, and of the fitter's page."""

WORDS: dict[str, tuple[str, str]] = {
    "hub": ("Hub", "Moay ơ"),
    "bored_hub": ("{hub}, bore {bore}", "{hub}, lỗ {bore}"),
    "piloted_hub": ("{hub}, pilot bore {bore}, for a shaft of {shaft}", "{hub}, lỗ mồi {bore}, cho trục {shaft}"),
    "least_shaft": ("Least shaft", "Đường kính trục nhỏ nhất cho"),
    "shaft_diameter": ("Shaft", "Đường kính trục lắp"),
    "pilot_bore": ("Pilot bore", "Lỗ mồi"),
    "key_width": ("Width of the key", "Chiều rộng then"),
    "key_bearing": ("Height of the key that bears", "Chiều cao chịu dập của then"),
    "key_working_length": ("Working length of the key", "Chiều dài làm việc của then"),
    "key_crushing": ("Crushing of the key", "Ứng suất dập then"),
    "key_shear": ("Shear of the key", "Ứng suất cắt then"),
    "steel_for_the_key": (
        "The {wheel} is of steel: in iron its keyway would be crushed.",
        "Chọn thép cho {wheel}: nếu bằng gang thì rãnh then sẽ bị dập.",
    ),
    "key_fails": ("The key does not carry the torque. {remedy}", "Then không truyền được mômen xoắn. {remedy}"),
    "hub_that_works": ("It does with --hub={hub}.", "Then sẽ đủ bền với --hub={hub}."),
    "bore_that_works": ("The smallest bore that works is --bore={bore}.", "Lỗ nhỏ nhất dùng được là --bore={bore}."),
    "bore_and_free_hub": (
        "The smallest bore that works is --bore={bore}, with --hub left out.",
        "Lỗ nhỏ nhất dùng được là --bore={bore}, và bỏ --hub.",
    ),
    "no_bore_works": (
        "No bore that fits this wheel is enough: use a larger wheel, a spline or a taper bush.",
        "Không lỗ nào vừa bánh này là đủ: hãy dùng bánh lớn hơn, then hoa hoặc bạc côn.",
    ),
    "no_room_for_shaft": (
        "The torque needs a shaft of {shaft} mm, but the largest keyed bore that this wheel takes is {most} mm. Give "
        "it more teeth, or a larger diameter.",
        "Mômen xoắn cần trục {shaft} mm, nhưng lỗ có then lớn nhất của bánh này là {most} mm. Hãy tăng số răng hoặc "
        "đường kính.",
    ),
    "pilot_bore_note": (
        "The bore is a pilot. Open it out, and cut its keyway, for a shaft of {shaft}.",
        "Lỗ trên bản vẽ là lỗ mồi. Khi lắp, doa rộng và xọc rãnh then cho trục {shaft}.",
    ),
    "key_as_in_iron": (
        "No allowed stress is at hand for this material: its key is checked as in grey iron, which is too bold for "
        "plastics and soft alloys.",
        "Không có ứng suất cho phép của vật liệu này: then được kiểm nghiệm như với gang xám, không đủ an toàn cho "
        "nhựa và hợp kim mềm.",
    ),
    "bore_not_checked": (
        "It has no parallel key, so its grip on the shaft is not checked.",
        "Bánh không dùng then bằng nên mối ghép với trục chưa được kiểm nghiệm.",
    ),
    "to_order": ("To order, and to make", "Cần mua và cần chế tạo"),
    "to_fit": ("To fit, and to look after", "Lắp đặt và bảo dưỡng"),
    "order_chain": (
        "Chain {chain}: {links} links, {metres} m, {joint}.",
        "Xích {chain}: {links} mắt, dài {metres} m, {joint}.",
    ),
    "order_connecting_link": ("one of them a connecting link", "trong đó có một mắt nối"),
    "order_offset_link": (
        "one of them a connecting link and one an offset link",
        "trong đó có một mắt nối và một mắt khuỷu",
    ),
    "order_conveyor_chain": (
        "{count} × chain {chain}, as long as the conveyor needs, in an even number of links.",
        "{count} nhánh xích {chain}, dài theo xích tải, số mắt chẵn.",
    ),
    "order_belts": (
        "{count} × V-belt {belt}, of datum length {length} mm; several must be a matched set. Makers' lengths for one "
        "name differ a little.",
        "{count} đai thang {belt}, chiều dài tính toán {length} mm; nhiều đai thì phải cùng một bộ. Cùng ký hiệu, "
        "chiều dài giữa các hãng hơi khác nhau.",
    ),
    "order_ribbed_belt": (
        "Ribbed belt {belt}. The length is of the standard series: ask for the nearest that is stocked.",
        "Đai nhiều chêm {belt}. Chiều dài theo dãy tiêu chuẩn: hãy hỏi chiều dài gần nhất có sẵn.",
    ),
    "nearest_belt": (
        "The nearest that is stocked by its trade name is {belt}, of {length} mm. With it, set the shafts {distance} "
        "mm apart.",
        "Đai gần nhất có bán theo ký hiệu thương mại là {belt}, dài {length} mm. Với đai này, đặt hai trục cách nhau "
        "{distance} mm.",
    ),
    "order_wheel": ("{wheel}; {material}.", "{wheel}; {material}."),
    "order_key": (
        "Key {width} × {height} × {length} mm, DIN 6885-1, for {wheel}.",
        "Then {width} × {height} × {length} mm, TCVN 2261 (DIN 6885-1), cho {wheel}.",
    ),
    "buy_instead": ("Sold in its place", "Xích tương đương trên thị trường"),
    "stand_in": (
        "Where ПР chain is not sold, {chain} runs on the same wheels. It breaks at {load} kN, against {own} kN.",
        "Nếu không có xích ПР, có thể dùng {chain} trên cùng đĩa xích. Tải phá hỏng của nó là {load} kN, so với {own} "
        "kN.",
    ),
    "stand_in_unrated": (
        "Where ПР chain is not sold, {chain} runs on the same wheels; ask that it be as strong.",
        "Nếu không có xích ПР, có thể dùng {chain} trên cùng đĩa xích; cần hỏi để chắc rằng nó bền tương đương.",
    ),
    "no_stand_in": (
        "No ISO or ANSI chain has this width. For one that is stocked everywhere, design again with --series=iso.",
        "Không có xích ISO hay ANSI nào cùng chiều rộng. Muốn loại dễ mua, hãy tính lại với --series=iso.",
    ),
    "set_centres": (
        "Set the shafts {distance} mm apart, level and parallel within 1 in 300.",
        "Đặt hai trục cách nhau {distance} mm, nằm ngang và song song trong phạm vi 1/300.",
    ),
    "lubrication_needed": ("Lubrication needed", "Cách bôi trơn cần dùng"),
    "needs_drip": ("by hand or drip (type A)", "bằng tay hoặc nhỏ giọt (kiểu A)"),
    "needs_bath": ("oil bath or slinger disc (type B)", "ngâm dầu hoặc đĩa vung dầu (kiểu B)"),
    "needs_stream": ("pumped oil stream (type C)", "bơm phun dầu (kiểu C)"),
    "lubricate_by": (
        "Lubrication: {needed}. At this pitch ANSI B29.1 allows drip up to {drip} m/s, and a bath up to {bath} m/s.",
        "Bôi trơn: {needed}. Với bước xích này ANSI B29.1 cho phép nhỏ giọt đến {drip} m/s và ngâm dầu đến {bath} m/s.",
    ),
    "lubricate_better": (
        "At {speed} m/s the chain needs {needed}; with --lubrication={told} it will wear much faster than it is rated "
        "to.",
        "Ở {speed} m/s xích cần bôi trơn {needed}; với --lubrication={told} xích sẽ mòn nhanh hơn nhiều so với tính "
        "toán.",
    ),
    "span": ("Free span", "Chiều dài nhánh tự do"),
    "slack_movement": (
        "Slack: the whole movement by hand at the middle of the slack span",
        "Độ chùng: toàn bộ dịch chuyển khi lắc tay ở giữa nhánh chùng",
    ),
    "alignment": ("Greatest offset between the wheels' faces", "Độ lệch lớn nhất giữa mặt bên các đĩa xích"),
    "wear_limit": ("Stretch at which the chain is worn out", "Độ giãn dài phải thay xích"),
    "worn_length": (
        "Replace the chain when 20 pitches, pulled taut, measure",
        "Thay xích khi 20 bước xích, kéo căng, dài tới",
    ),
    "take_up": ("Travel of the shaft outward, to take up wear", "Hành trình dịch trục ra để bù giãn dài"),
    "slackening": ("Travel of the shaft inward, to put the belts on", "Hành trình dịch trục vào để lắp đai"),
    "no_take_up": (
        "With fixed centres nothing takes up the wear: replace the chain sooner, once it whips.",
        "Trục cố định nên không bù được độ giãn: cần thay xích sớm hơn, khi xích bắt đầu đập.",
    ),
    "installation_tension": ("Tension to fit at, in each span", "Lực căng khi lắp, trên mỗi nhánh"),
    "static_shaft_load": ("Shaft load at rest", "Lực tác dụng lên trục khi đứng yên"),
    "belt_tension": ("Tension of one belt", "Lực căng của một đai"),
    "new_belt_tension": ("Tension of one new belt", "Lực căng của một đai mới"),
    "deflection": ("Deflection at the middle of the span", "Độ võng ở giữa nhánh"),
    "deflection_force": ("Force that gives that deflection", "Lực ấn gây ra độ võng đó"),
    "span_frequency": ("Frequency of the span when it is plucked", "Tần số dao động của nhánh khi gảy"),
    "belt_fitting": (
        "Line the grooves up with a straight edge. Never lever a belt over the rim, keep oil off it, check the "
        "tension again after the first hours, and replace the belts together.",
        "Dùng thước thẳng chỉnh cho các rãnh thẳng hàng. Không nạy đai qua vành, không để dính dầu, kiểm tra lại lực "
        "căng sau vài giờ đầu, và thay cả bộ đai cùng lúc.",
    ),
    "conveyor_fitting": (
        "Give the tail shaft a take-up of at least two pitches of chain. Two wheels on one shaft must be keyed with "
        "their teeth in line.",
        "Trục cuối cần hành trình căng ít nhất bằng hai bước xích. Hai đĩa trên cùng một trục phải lắp then sao cho "
        "răng thẳng hàng.",
    ),
    "hub_size": ("Ø{diameter} × {length}", "Ø{diameter} × {length}"),
    "key_length": ("Length of the key", "Chiều dài then"),
    "order_inch_key": ("Key {size}, {standard}, for {wheel}.", "Then {size}, {standard}, cho {wheel}."),
    "order_key_later": (
        "{order} Order it once the bore is opened to {shaft}.",
        "{order} Chỉ mua sau khi đã doa lỗ đến {shaft}.",
    ),
    "order_weak_key": (
        "{order} This key FAILS its check: do NOT order it.",
        "{order} Then này KHÔNG ĐẠT khi kiểm nghiệm: KHÔNG mua.",
    ),
    "driving_wheel_of_chain": ("the driving sprocket", "đĩa xích dẫn"),
    "driven_wheel_of_chain": ("the driven sprocket", "đĩa xích bị dẫn"),
    "driving_wheel_of_belt": ("the driving pulley", "bánh đai dẫn"),
    "driven_wheel_of_belt": ("the driven pulley", "bánh đai bị dẫn"),
    "hub_as_asked": ("As it was asked for.", "Theo yêu cầu đã cho."),
    "hub_for_bush": ("The length of the taper bush.", "Bằng chiều dài bạc côn."),
    "hub_for_bore": ("1.3 times the shaft's diameter.", "Bằng 1,3 lần đường kính trục."),
    "hub_for_rim": (
        "The width of the rim, and as much more as the hub must stand out.",
        "Bằng chiều rộng vành, cộng phần moay ơ cần nhô ra.",
    ),
    "hub_for_key": (
        "Lengthened for a stock key that holds, up to twice the shaft's diameter.",
        "Tăng để lắp được then tiêu chuẩn đủ bền, không quá hai lần đường kính trục.",
    ),
    "buy_instead_of_belt": ("Nearest belt by its trade name", "Đai tương đương trên thị trường"),
    "keyway_waits": (
        "It has a pilot bore, so its keyway is not cut yet. For a finished bore, give the shaft, such as "
        "--bore={shaft}.",
        "Bánh chỉ có lỗ mồi nên chưa xọc rãnh then. Muốn lỗ hoàn chỉnh, hãy cho đường kính trục, ví dụ --bore={shaft}.",
    ),
    "iron_under_shock": (
        "Grey iron cracks under shock, and the textbook allows it only without. Leave out --material, or name a steel.",
        "Gang xám dễ nứt khi có va đập, giáo trình chỉ cho dùng khi không có va đập. Hãy bỏ --material, hoặc chọn "
        "thép.",
    ),
    "steel_for_shock": (
        "The pulleys are of steel, since grey iron cracks under shock.",
        "Bánh đai làm bằng thép vì gang xám dễ nứt khi có va đập.",
    ),
    "bushed_hub": ("{hub}, for taper bush {bush}", "{hub}, lắp bạc côn {bush}"),
    "order_bush": (
        "Taper bush {bush}, bored for the shaft, with its key, for {wheel}.",
        "Bạc côn {bush}, lỗ theo trục, kèm then, cho {wheel}.",
    ),
    "order_bored_bush": (
        "Taper bush {bush}, bored {shaft}, with its key, for {wheel}.",
        "Bạc côn {bush}, lỗ {shaft}, kèm then, cho {wheel}.",
    ),
    "bush_not_checked": (
        "The grip of its taper bush is not checked: compare the torque with the figure of the bush's maker.",
        "Chưa kiểm nghiệm khả năng truyền mômen của bạc côn: hãy so mômen với trị số của nhà sản xuất bạc.",
    ),
    "plain_pilot_note": (
        "The bore is a pilot. Open it out for a shaft of {shaft}.",
        "Lỗ trên bản vẽ là lỗ mồi. Khi lắp, doa rộng cho trục {shaft}.",
    ),
    "shaft_is_assumed": (
        "It is made for a shaft of {shaft}, which is only assumed. Measure the real one and give it, as in "
        "--bore {typed}.",
        "Bánh được làm cho trục {shaft}, là trị số giả định. Hãy đo trục thật và nhập vào, ví dụ --bore {typed}.",
    ),
    "bore_for_assumed_shaft": (
        "The bore is for a shaft that is only assumed. Measure the real shaft before boring.",
        "Lỗ lấy theo đường kính trục giả định. Hãy đo trục thật trước khi doa.",
    ),
    "needs_hand": ("by hand, before each run", "bằng tay, trước mỗi lần chạy"),
    "lubricate_by_hand": (
        "Oil the chain by hand before each run, and look for stretch and cracked plates.",
        "Tra dầu cho xích trước mỗi lần chạy, và kiểm tra độ giãn cùng vết nứt trên má xích.",
    ),
    "wheel_of_failed_drive": (
        "Do NOT make this wheel yet: its drive FAILED: {checks}.",
        "CHƯA chế tạo chi tiết này: bộ truyền KHÔNG ĐẠT: {checks}.",
    ),
    "do_not_order": (
        "Do NOT order or build this yet. FAILED: {checks}.",
        "CHƯA mua và CHƯA chế tạo. KHÔNG ĐẠT: {checks}.",
    ),
    "order_inch_belts": (
        "{count} × V-belt {belt}, of outside length {length} mm; several must be a matched set.",
        "{count} đai thang {belt}, chiều dài ngoài {length} mm; nhiều đai thì phải cùng một bộ.",
    ),
}
