"""Errors and warnings about what lies inside the rim."""

WORDS: dict[str, tuple[str, str]] = {
    "no_key": (
        "{standard} has no key for a {bore} mm bore: it covers bores from {least} to {most} mm. Give the keyway's own "
        "size with --key.",
        "{standard} không có then cho lỗ {bore} mm: tiêu chuẩn chỉ áp dụng cho lỗ từ {least} đến {most} mm. Hãy cho "
        "kích thước rãnh then bằng --key.",
    ),
    "hub_syntax": (
        "{name} '{value}' is not a diameter and a length. Write it like 45x30, or auto.",
        "{name} '{value}' không phải đường kính và chiều dài. Hãy viết như 45x30, hoặc auto.",
    ),
    "holes_syntax": (
        "--holes '{value}' is not NxD@PCD. Write it like 6x8@60, 6x8@60:30 to turn them by 30°, 4xM8@60, "
        "4x9cbore15x6@60 or 4x9csk17@60.",
        "--holes '{value}' không đúng dạng NxD@PCD. Hãy viết như 6x8@60, 6x8@60:30 để xoay 30°, 4xM8@60, "
        "4x9cbore15x6@60 hoặc 4x9csk17@60.",
    ),
    "too_many_hole_circles": (
        "--holes is given {value} times. The most is {most}.",
        "--holes được cho {value} lần. Nhiều nhất là {most}.",
    ),
    "hub_too_large": (
        "{name}: a diameter of {value} mm {cause}. The largest that works is {most} mm.",
        "{name}: đường kính {value} mm {cause}. Trị số lớn nhất dùng được là {most} mm.",
    ),
    "fouls_the_chain": ("would foul the chain's plates", "sẽ chạm vào má xích"),
    "reaches_the_grooves": ("reaches the grooves", "chạm tới rãnh đai"),
    "hub_too_short": (
        "--hub: the length is taken through the bore, rim included, so {value} mm is too short. The shortest that "
        "works is {least} mm.",
        "--hub: chiều dài được tính suốt lỗ, kể cả vành, nên {value} mm là quá ngắn. Trị số nhỏ nhất dùng được là "
        "{least} mm.",
    ),
    "bore_too_large": ("{what} breaks into {into}. {remedy}", "{what} phạm vào {into}. {remedy}"),
    "plain_bore": ("--bore {value} mm", "--bore {value} mm"),
    "bore_with_keyway": ("--bore {value} mm with its keyway", "--bore {value} mm cùng rãnh then"),
    "largest_bore": ("The largest bore that works is {most} mm.", "Lỗ lớn nhất dùng được là {most} mm."),
    "no_bore_fits": (
        "No such bore fits: use a larger hub or wheel.",
        "Không có lỗ nào như vậy vừa: hãy dùng moay ơ hay bánh lớn hơn.",
    ),
    "holes_break_in": ("--holes {value} break into {into}. {remedy}", "--holes {value} phạm vào {into}. {remedy}"),
    "holes_meet_holes": (
        "--holes {value} break into the holes {other}. {remedy}",
        "--holes {value} phạm vào các lỗ {other}. {remedy}",
    ),
    "largest_hole": ("The largest hole that works there is {most} mm.", "Lỗ lớn nhất dùng được ở đó là {most} mm."),
    "hole_circle_range": (
        "Holes of this size fit on a circle of {least} to {most} mm.",
        "Các lỗ cỡ này vừa trên vòng tâm từ {least} đến {most} mm.",
    ),
    "move_holes": (
        "Move them to another circle, or turn them, as in 6x8@60:30.",
        "Hãy dời sang vòng tâm khác, hoặc xoay đi như 6x8@60:30.",
    ),
    "no_room": (
        "They fit on no circle: use fewer or smaller holes.",
        "Không vòng tâm nào đủ chỗ: hãy dùng ít lỗ hơn hoặc lỗ nhỏ hơn.",
    ),
    "the_teeth": ("the teeth", "răng"),
    "the_space_between_rows": ("the space between the rows of teeth", "khoảng trống giữa các dãy răng"),
    "the_hub_wall": ("the hub's wall", "thành moay ơ"),
    "the_bore": ("the bore", "lỗ trục"),
    "the_next_hole": ("one another", "nhau"),
    "the_axis": ("the wheel's centre, where only --bore may be", "tâm đĩa, nơi chỉ dành cho --bore"),
    "the_rim": ("the rim", "vành"),
    "the_grooves": ("the grooves", "rãnh đai"),
    "the_seat": ("the bottom of the tooth gap", "đáy rãnh răng"),
    "the_keyway": ("the keyway", "rãnh then"),
    "a_hole": ("a hole", "lỗ bu lông"),
    "pulley_too_small": (
        "A {section} pulley of {value} mm has no metal left under its grooves. The least that can be made is {least} "
        "mm.",
        "Bánh đai {section} đường kính {value} mm không còn kim loại dưới đáy rãnh. Nhỏ nhất làm được là {least} mm.",
    ),
    "no_room_for_web": (
        "A {hub} mm hub leaves no room for a web. Leave out {option}, or use a hub of at most {most} mm, as in "
        "--hub={most}xauto.",
        "Moay ơ {hub} mm không chừa chỗ cho phần đĩa mỏng. Hãy bỏ {option}, hoặc dùng moay ơ không quá {most} mm, "
        "như --hub={most}xauto.",
    ),
    "web_thickness_range": (
        "A web of {value} mm does not suit this rim. Give --web from 1 to {most} mm, or do without one.",
        "Đĩa dày {value} mm không hợp với vành này. Hãy cho --web từ 1 đến {most} mm, hoặc không làm mỏng thân.",
    ),
    "thin_wall": (
        "The wall round the bore is only {wall} mm thick at its thinnest.",
        "Thành quanh lỗ chỉ dày {wall} mm ở chỗ mỏng nhất.",
    ),
    "density_assumed": (
        "The density of '{material}' is unknown, so the mass is that of steel. Give --density in kg/m³.",
        "Chưa biết khối lượng riêng của '{material}' nên khối lượng được tính theo thép. Hãy cho --density (kg/m³).",
    ),
    "a_window": ("a window's corners", "góc của ô khoét"),
    "the_other_face": ("the other face", "mặt bên kia"),
    "bore_syntax": (
        "--bore '{value}' is not a bore. Write it like 20, 20H7, 3/4in, hex:1/2in, square:25, d:6x5.5, dd:10x8.5, "
        "spline:6x23x26, bush:1610 or bearing:6203.",
        "--bore '{value}' không đúng dạng. Hãy viết như 20, 20H7, 3/4in, hex:1/2in, square:25, d:6x5.5, dd:10x8.5, "
        "spline:6x23x26, bush:1610 hoặc bearing:6203.",
    ),
    "unknown_fit": (
        "--bore: the fit {value} is not covered at {size} mm. Choose from: {choices}.",
        "--bore: chưa có miền dung sai {value} cho kích thước {size} mm. Hãy chọn trong: {choices}.",
    ),
    "fit_in_capitals": (
        "The fit {value} is a shaft's; the bore is made {fit}.",
        "Miền dung sai {value} là của trục; lỗ được làm theo {fit}.",
    ),
    "flat_range": (
        "--bore: a D bore of {value} mm needs the size from its flat to the far side, from {least} to {most} mm, as "
        "in d:6x5.5.",
        "--bore: lỗ chữ D {value} mm cần kích thước từ mặt vát tới phía đối diện, trong khoảng {least} đến {most} mm, "
        "như d:6x5.5.",
    ),
    "spline_unknown": (
        "--bore: the spline {value} is not in ISO 14, whose nearest are {nearest}. For another, add its width, as in "
        "spline:6x17x20x4.",
        "--bore: then hoa {value} không có trong ISO 14; gần nhất là {nearest}. Với cỡ khác, hãy ghi thêm chiều rộng "
        "then, như spline:6x17x20x4.",
    ),
    "bush_needs_hub": (
        "--bore: this bush would split a hub of {value} mm; it needs at least {least} mm. Use a smaller bush, a "
        "larger hub or a larger wheel.",
        "--bore: bạc côn này sẽ làm nứt moay ơ {value} mm; cần ít nhất {least} mm. Hãy dùng bạc nhỏ hơn, hoặc moay ơ "
        "hay bánh lớn hơn.",
    ),
    "slim_bush_hub": (
        "The {value} mm of metal round this bush is slim, as on small stock wheels; {least} mm or more is usual. "
        "Keep to steel, and do not overtighten the screws.",
        "Phần kim loại {value} mm quanh bạc côn này khá mỏng, như ở các bánh nhỏ bán sẵn; thường lấy từ {least} mm "
        "trở lên. Hãy dùng thép và đừng siết vít quá chặt.",
    ),
    "bush_has_own_screws": (
        "A taper bush holds by its own screws. Leave out {options}.",
        "Bạc côn được giữ bằng vít của chính nó. Hãy bỏ {options}.",
    ),
    "needs_round_bore": (
        "{option} is for a round bore; this one drives by its shape or its bush. Leave it out.",
        "{option} chỉ dùng cho lỗ tròn; lỗ này truyền lực bằng hình dạng hoặc bạc côn. Hãy bỏ tùy chọn này.",
    ),
    "key_syntax": (
        "--key '{value}' is not a key. Write din, asme, rectangular, or the keyway's width and its depth in the hub, "
        "like 6x2.8.",
        "--key '{value}' không đúng dạng. Hãy viết din, asme, rectangular, hoặc chiều rộng và chiều sâu rãnh trên "
        "moay ơ, như 6x2.8.",
    ),
    "deep_keyway": (
        "--key {value} cuts the keyway {depth} mm deep into the hub. The second size is that depth, not the key's "
        "height; for a standard key write din or asme.",
        "--key {value} tạo rãnh sâu {depth} mm trên moay ơ. Số thứ hai là chiều sâu rãnh chứ không phải chiều cao "
        "then; với then tiêu chuẩn, hãy ghi din hoặc asme.",
    ),
    "metric_key_in_inch_bore": (
        "ASME B17.1 has no key for this bore, so the keyway is DIN 6885's, {width} mm wide. Give another with --key.",
        "ASME B17.1 không có then cho lỗ này nên rãnh then lấy theo DIN 6885, rộng {width} mm. Có thể cho cỡ khác "
        "bằng --key.",
    ),
    "hub_over_standard": (
        "A hub of {value} mm is over the standard's largest, {most} mm. It still clears the chain's plates, but not a "
        "guide or a connecting link's clip.",
        "Moay ơ {value} mm lớn hơn trị số tiêu chuẩn cho phép, {most} mm. Má xích vẫn không chạm, nhưng có thể vướng "
        "tấm dẫn hoặc khóa xích.",
    ),
    "hub_needs_waisted_plates": (
        "A hub of {value} mm is over the standard's largest, {most} mm. It clears only a chain with waisted plates: "
        "try yours on it.",
        "Moay ơ {value} mm lớn hơn trị số tiêu chuẩn cho phép, {most} mm. Chỉ xích có má thắt eo mới không chạm: hãy "
        "thử với xích thực tế.",
    ),
    "slim_hub": (
        "A hub of {value} mm is slim for its bore; {least} mm or more is usual.",
        "Moay ơ {value} mm là mỏng so với lỗ; thường lấy từ {least} mm trở lên.",
    ),
    "edge_too_large": (
        "{name} {value} mm would break into the next edge, or foul the chain. {remedy}",
        "{name} {value} mm sẽ phạm vào cạnh bên hoặc chạm xích. {remedy}",
    ),
    "largest_size": ("The largest that works is {most} mm.", "Trị số lớn nhất dùng được là {most} mm."),
    "leave_it_out": ("Or leave it out.", "Hoặc bỏ tùy chọn này."),
    "largest_screw": ("The largest screw that works is {thread}.", "Vít lớn nhất dùng được là {thread}."),
    "screw_too_wide": (
        "--set-screw-size {value} is too large for a bore of {bore} mm. {remedy}",
        "--set-screw-size {value} quá lớn so với lỗ {bore} mm. {remedy}",
    ),
    "hub_too_short_for_screws": (
        "--set-screws: the hub stands out too little for {thread}. The shortest {option} that works is {least} mm "
        "long. {remedy}",
        "--set-screws: phần nhô của moay ơ quá ngắn cho vít {thread}. Chiều dài nhỏ nhất dùng được của {option} là "
        "{least} mm. {remedy}",
    ),
    "screws_meet_holes": (
        "--set-screws: a {thread} screw would break into the holes through the hub. Turn those away from +Y and +X, "
        "as in 4x6@40:45, or use fewer.",
        "--set-screws: vít {thread} sẽ phạm vào các lỗ xuyên moay ơ. Hãy xoay các lỗ đó lệch khỏi +Y và +X, như "
        "4x6@40:45, hoặc giảm số lỗ.",
    ),
    "deepest_counterbore": (
        "The deepest counterbore that works is {most} mm.",
        "Chiều sâu lỗ bậc lớn nhất dùng được là {most} mm.",
    ),
    "widest_countersink": (
        "The widest countersink that works is {most} mm.",
        "Đường kính miệng côn lớn nhất dùng được là {most} mm.",
    ),
    "windows_do_not_fit": (
        "--windows {value} do not fit between the hub and the rim. {remedy}",
        "--windows {value} không vừa giữa moay ơ và vành. {remedy}",
    ),
    "most_windows": ("{most} do.", "Dùng {most} ô thì vừa."),
    "no_windows_fit": (
        "None do: use a smaller hub, narrower spokes, or plain holes.",
        "Không ô nào vừa: hãy dùng moay ơ nhỏ hơn, nan hoa hẹp hơn, hoặc lỗ tròn.",
    ),
    "below_least_diameter": (
        "The pulley is under the {least} that section {section} needs: the belt will carry less, and wear out sooner.",
        "Bánh đai nhỏ hơn mức {least} mà tiết diện {section} cần: đai sẽ truyền được ít hơn và nhanh hỏng hơn.",
    ),
    "inch_sheave_meant": (
        "Section {section} has GOST's metric grooves. An inch sheave's stand further apart: write RMA-{section}.",
        "Tiết diện {section} dùng rãnh hệ mét của GOST. Rãnh của bánh đai hệ inch cách xa nhau hơn: hãy ghi "
        "RMA-{section}.",
    ),
    "no_such_key": (
        "--key '{value}' is no key of DIN 6885 or ASME B17.1. Write din or asme, or give the keyway's width and its "
        "depth in the hub, like 6x2.8.",
        "--key '{value}' không phải cỡ then của DIN 6885 hay ASME B17.1. Hãy viết din hoặc asme, hoặc cho chiều rộng "
        "và chiều sâu rãnh trên moay ơ, như 6x2.8.",
    ),
    "unusual_key": (
        "The keyway is {width} mm wide, as asked. For this bore {standard} has a key of {usual} mm.",
        "Rãnh then rộng {width} mm như đã cho. Với lỗ này, {standard} dùng then rộng {usual} mm.",
    ),
    "shaft_over_bush": (
        "--bore: a shaft of {shaft} mm is larger than the bush {bush} itself. Check both, or write only bush:{bush}.",
        "--bore: trục {shaft} mm lớn hơn cả bạc côn {bush}. Hãy kiểm tra lại, hoặc chỉ ghi bush:{bush}.",
    ),
    "bush_for_shaft": (
        "Order the bush {bush} bored for a shaft of {shaft}.",
        "Đặt mua bạc côn {bush} có lỗ cho trục {shaft}.",
    ),
    "bush_meant": (
        "--bore {value} is read as {value} mm, which does not fit. For the taper bush of that number, write "
        "--bore=bush:{value}.",
        "--bore {value} được hiểu là {value} mm nên không vừa. Nếu đó là số hiệu bạc côn, hãy viết "
        "--bore=bush:{value}.",
    ),
    "density_assumed_in_a_drive": (
        "The density of '{material}' is unknown, so the mass is that of steel.",
        "Chưa biết khối lượng riêng của '{material}' nên khối lượng được tính theo thép.",
    ),
    "metric_key_in_inch_bore_in_a_drive": (
        "ASME B17.1 has no key for this bore, so the keyway is DIN 6885's, {width} mm wide.",
        "ASME B17.1 không có then cho lỗ này nên rãnh then lấy theo DIN 6885, rộng {width} mm.",
    ),
    "wheel_too_small_for_web": (
        "This wheel is too small to have a web. Leave out {option}.",
        "Bánh này quá nhỏ nên không làm mỏng thân được. Hãy bỏ {option}.",
    ),
    "largest_head": (
        "The widest head that works there is {most} mm.",
        "Miệng lỗ bậc hoặc lỗ côn lớn nhất dùng được ở đó là {most} mm.",
    ),
    "below_a_full_belts_least": (
        "The pulley is under the {least} that a full {section} belt needs. We have no such figure for {light}: ask "
        "its maker.",
        "Bánh đai nhỏ hơn mức {least} mà đai {section} thường cần. Chưa có số liệu này cho đai {light}: hãy hỏi nhà "
        "sản xuất.",
    ),
    "a_half_hole": ("the bush's half holes", "các nửa lỗ của bạc côn"),
    "bush_not_sold_for_shaft": (
        "The bush {bush} is sold for shafts of {least} to {most} mm, not {shaft} mm. Write --bore=bush:auto-{shaft} "
        "for one that takes it.",
        "Bạc côn {bush} chỉ có cho trục từ {least} đến {most} mm, không có cho trục {shaft} mm. Hãy ghi "
        "--bore=bush:auto-{shaft} để chọn bạc phù hợp.",
    ),
    "the_recess": ("the recess's wall", "thành hốc"),
    "the_hub_groove": ("the groove that the hub needs for the chain", "rãnh thoát xích của moay ơ"),
    "hub_placed_twice": (
        "--hub-offset and {option} both place the hub. Leave one out.",
        "--hub-offset và {option} cùng quy định vị trí moay ơ. Hãy bỏ một trong hai.",
    ),
    "hub_shorter_than_rim": (
        "The hub is {value} mm long through the bore, so it is sunk into the {width} mm rim. If you meant how far it "
        "stands out, add the rim's width.",
        "Moay ơ dài {value} mm tính suốt lỗ nên nằm thụt trong vành rộng {width} mm. Nếu ý bạn là phần nhô ra thì "
        "hãy cộng thêm chiều rộng vành.",
    ),
    "hides_the_teeth": (
        "stands above the bottom of the teeth, so that they could not be cut",
        "cao hơn đáy răng nên không cắt được răng",
    ),
    "too_short_to_groove": (
        "would foul the chain's plates, and a groove for them needs a hub that stands out {least} mm",
        "sẽ chạm vào má xích, mà muốn tiện rãnh thoát xích thì moay ơ phải nhô ra {least} mm",
    ),
    "recess_too_small": (
        "--hub: this hub is sunk into the rim, and its recess of {value} mm would cut into the bore. The least "
        "diameter that works is {least} mm.",
        "--hub: moay ơ này thụt trong vành, và hốc {value} mm sẽ phạm vào lỗ trục. Đường kính nhỏ nhất dùng được là "
        "{least} mm.",
    ),
    "half_holes_break_out": (
        "--bore: the screws of the bush {bush} would break out of this wheel. Use a smaller bush or a larger wheel; "
        "--bore=bush:auto chooses the bush.",
        "--bore: lỗ vít của bạc côn {bush} sẽ thủng ra ngoài bánh này. Hãy dùng bạc nhỏ hơn hoặc bánh lớn hơn; "
        "--bore=bush:auto sẽ tự chọn bạc.",
    ),
    "slim_iron_bush_hub": (
        "The {value} mm of metal round this bush is slim. Under {least} mm, iron may crack when the screws are "
        "tightened: steel is safer.",
        "Phần kim loại {value} mm quanh bạc côn này khá mỏng. Dưới {least} mm, gang có thể nứt khi siết vít: dùng "
        "thép sẽ an toàn hơn.",
    ),
    "slim_bush_hub_made_steel": (
        "The {value} mm of metal round this bush is under {least} mm, so the wheel is of steel instead of the usual "
        "cast metal. --material chooses another.",
        "Phần kim loại {value} mm quanh bạc côn này nhỏ hơn {least} mm nên bánh được làm bằng thép thay cho vật liệu "
        "đúc thường dùng. Có thể chọn loại khác bằng --material.",
    ),
    "screws_lack_threads": (
        "--set-screws: a hub of {hub} mm is too thin to give a {thread} screw three threads. {remedy}",
        "--set-screws: moay ơ {hub} mm quá mỏng, không đủ ba vòng ren cho vít {thread}. {remedy}",
    ),
    "least_hub_diameter": (
        "The least hub diameter that works is {least} mm.",
        "Đường kính moay ơ nhỏ nhất dùng được là {least} mm.",
    ),
    "no_hub_for_screws": (
        "Use a smaller bore or a larger wheel, or --set-screws=0.",
        "Hãy dùng lỗ nhỏ hơn, bánh lớn hơn, hoặc --set-screws=0.",
    ),
    "screws_in_a_sunk_hub": (
        "Set screws need a hub that stands out at the front, where they can be drilled and reached. Leave out "
        "--hub-offset, or give --set-screws=0.",
        "Vít chặn cần moay ơ nhô ra phía trước để khoan và vặn được. Hãy bỏ --hub-offset, hoặc cho --set-screws=0.",
    ),
    "no_stock_hub": (
        "--hub=stock: no catalogue at hand has such a wheel. They cover roller chains of 9.525 to 50.8 mm pitch (to "
        "31.75 on a bush), and V-belts up to C, SPC and 5V. Use --hub=auto.",
        "--hub=stock: các catalô hiện có không có loại bánh này. Chúng chỉ gồm xích con lăn bước 9,525 đến 50,8 mm "
        "(đến 31,75 nếu dùng bạc côn), và đai thang đến C, SPC và 5V. Hãy dùng --hub=auto.",
    ),
    "no_stock_bush": (
        "--bore: no catalogue at hand has such a wheel on a taper bush. Name the bush, as in --bore=bush:1610. The "
        "sizes are {choices}.",
        "--bore: các catalô hiện có không có loại bánh này với bạc côn. Hãy ghi rõ cỡ bạc, như --bore=bush:1610. Các "
        "cỡ hiện có: {choices}.",
    ),
    "no_bush_for_shaft": (
        "--bore: no taper bush is sold for a shaft of {shaft} mm. They take {least} to {most} mm.",
        "--bore: không có bạc côn cho trục {shaft} mm. Chỉ có cho trục từ {least} đến {most} mm.",
    ),
    "over_catalogues_bore": (
        "A bore of {value} mm is over the catalogue's largest for this hub, {most} mm. --hub=auto sizes the hub for "
        "the bore.",
        "Lỗ {value} mm lớn hơn lỗ lớn nhất mà catalô cho phép với moay ơ này, {most} mm. --hub=auto sẽ chọn moay ơ "
        "theo lỗ.",
    ),
    "over_usual_stock_bore": (
        "A bore of {value} mm is over the largest that is usual in this hub, {most} mm; the catalogue prints none. "
        "--hub=auto sizes the hub for the bore.",
        "Lỗ {value} mm lớn hơn lỗ lớn nhất thường dùng với moay ơ này, {most} mm; catalô không ghi trị số này. "
        "--hub=auto sẽ chọn moay ơ theo lỗ.",
    ),
    "stands_above_the_rim": ("stands above the pulley's rim", "cao hơn vành bánh đai"),
    "no_bush_fits": (
        "--bore: this wheel is too small for such a taper bush. {maker}'s smallest {series} on a bush is {row}. Use "
        "a larger wheel, or a bore with a keyway.",
        "--bore: bánh này quá nhỏ, không lắp được bạc côn như vậy. Bánh {series} nhỏ nhất dùng bạc côn của {maker} "
        "là {row}. Hãy dùng bánh lớn hơn, hoặc lỗ có rãnh then.",
    ),
    "two_flats_range": (
        "--bore: a bore of {value} mm with two flats must be {least} to {most} mm across them. The diameter comes "
        "first, as in dd:10x8.5.",
        "--bore: lỗ {value} mm có hai mặt vát phải có kích thước qua hai mặt từ {least} đến {most} mm. Ghi đường "
        "kính trước, như dd:10x8.5.",
    ),
    "bearing_meant": (
        "--bore {value} is read as {value} mm, which does not fit. For the bearing of that number, write "
        "--bore=bearing:{value}.",
        "--bore {value} được hiểu là {value} mm nên không vừa. Nếu đó là số hiệu ổ bi, hãy viết "
        "--bore=bearing:{value}.",
    ),
    "bearing_unknown": (
        "--bore: the bearing '{value}' is not covered. Those covered are 608, 625 to 627, 629, 6000 to 6010, 6200 to "
        "6212, 6300 to 6312, 6800 to 6806 and 6900 to 6908. For another, give its outside diameter and fit, as in "
        "--bore=40N7.",
        "--bore: chưa có số liệu ổ '{value}'. Hiện có các ổ 608, 625 đến 627, 629, 6000 đến 6010, 6200 đến 6212, "
        "6300 đến 6312, 6800 đến 6806 và 6900 đến 6908. Với ổ khác, hãy cho đường kính ngoài và miền dung sai, như "
        "--bore=40N7.",
    ),
    "bearing_fit_loose": (
        "The fit {fit} lets an idler's outer ring creep in its seat. M7, N7 or P7 is usual.",
        "Với miền dung sai {fit}, vòng ngoài của ổ sẽ trượt trong lỗ. Thường dùng M7, N7 hoặc P7.",
    ),
    "bearing_held_by_shoulder": (
        "This hub has room for a shoulder, but not for a circlip as well. Both need a length of {least} mm.",
        "Moay ơ này chỉ đủ chỗ cho vai chặn, không đủ cho vòng hãm. Muốn có cả hai thì phải dài {least} mm.",
    ),
    "bearing_held_by_none": (
        "This hub has no room for a shoulder or a circlip, so only the fit holds the bearing. Both need a length of "
        "{least} mm.",
        "Moay ơ này không đủ chỗ cho vai chặn hay vòng hãm nên ổ chỉ được giữ bằng độ dôi. Muốn có cả hai thì phải "
        "dài {least} mm.",
    ),
    "idler_turns_freely": (
        "An idler turns freely on its bearing. Leave out {options}.",
        "Bánh căng quay tự do trên ổ. Hãy bỏ {options}.",
    ),
    "seat_of_bearing": ("--bore: the seat for a {number} bearing", "--bore: lỗ lắp ổ {number}"),
    "smaller_bearing": ("A smaller one fits: --bore=bearing:{number}.", "Ổ nhỏ hơn thì vừa: --bore=bearing:{number}."),
    "the_split": ("the cut between the halves", "đường bổ giữa hai nửa"),
    "turn_holes": (
        "Leave out their angle, and they are turned by {angle}° to clear it.",
        "Hãy bỏ góc xoay đi; các lỗ sẽ được tự xoay {angle}° để tránh đường bổ.",
    ),
    "split_is_a_plate": (
        "--split is for a flat plate that is bolted to a carrier, with no hub or key of its own. Leave out {options}.",
        "--split chỉ dùng cho đĩa phẳng bắt bu lông vào mặt bích, không có moay ơ hay then riêng. Hãy bỏ {options}.",
    ),
    "split_needs": (
        "--split needs {needed}: the halves sit on a carrier and are bolted to it, as in --bore=116 --holes=6x6.6@133.",
        "--split cần có {needed}: hai nửa tựa lên mặt bích và được bắt bu lông vào đó, như --bore=116 "
        "--holes=6x6.6@133.",
    ),
    "split_has_one_row": (
        "--split is for a plate with one row of teeth. Use a single roller chain, or leave it out.",
        "--split chỉ dùng cho đĩa có một dãy răng. Hãy dùng xích con lăn một dãy, hoặc bỏ tùy chọn này.",
    ),
    "split_has_a_round_bore": (
        "--split needs a plain round --bore, which sits on the carrier's spigot.",
        "--split cần --bore là lỗ tròn trơn để tựa lên gờ của mặt bích.",
    ),
    "split_needs_bolts": (
        "--split needs two bolts in each half. Give --holes with {least} holes or more.",
        "--split cần hai bu lông ở mỗi nửa. Hãy cho --holes có từ {least} lỗ trở lên.",
    ),
    "split_meets_windows": (
        "--windows {value}: the cut between the halves would open a window. It must run along two spokes: use an "
        "even number of windows and a wider --spoke-width, or leave them out.",
        "--windows {value}: đường bổ giữa hai nửa sẽ cắt vào ô khoét. Đường bổ phải chạy dọc hai nan hoa: hãy dùng "
        "số ô chẵn và --spoke-width lớn hơn, hoặc bỏ các ô khoét.",
    ),
    "hub_is_grooved": (
        "The hub is over the standard's largest, {most} mm, so it has a groove beside the teeth for the chain.",
        "Moay ơ lớn hơn trị số tiêu chuẩn cho phép, {most} mm, nên được tiện một rãnh thoát xích sát vành răng.",
    ),
    "smaller_screws": (
        "The set screws are {thread}, since this hub is too thin or too short for the usual {usual}.",
        "Vít chặn được lấy cỡ {thread} vì moay ơ này quá mỏng hoặc quá ngắn cho cỡ {usual} thường dùng.",
    ),
    "stop_without_bearing": (
        "--bearing-stop is for an idler's seat, as in --bore=bearing:6203. Leave it out, or name the bearing.",
        "--bearing-stop chỉ dùng cho lỗ lắp ổ của bánh căng, như --bore=bearing:6203. Hãy bỏ đi, hoặc ghi số hiệu ổ.",
    ),
}
