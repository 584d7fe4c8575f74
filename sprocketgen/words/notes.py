"""Warnings, and the notes on drawings."""

WORDS: dict[str, tuple[str, str]] = {
    # Notes on drawings
    "marking": (
        "Mark with the maker's name, z{teeth} and {chain}.",
        "Ghi nhãn: tên nhà chế tạo, z{teeth} và {chain}.",
    ),
    "pulley_marking": ("Mark with the maker's name and {designation}.", "Ghi nhãn: tên nhà chế tạo và {designation}."),
    "heat_treatment": ("Heat treatment: {value}.", "Nhiệt luyện: {value}."),
    "general_tolerance_mm": (
        "Sizes in millimetres, roughness in µm. General tolerances ISO 2768-m. Remove burrs.",
        "Kích thước tính bằng mm, độ nhám bằng µm. Sai lệch giới hạn không chỉ dẫn theo ISO 2768-m. Làm sạch ba via.",
    ),
    "general_tolerance_in": (
        "Sizes in inches, roughness in µm. General tolerances ISO 2768-m: ±0.004 up to 0.24, ±0.008 to 1.18, ±0.012 "
        "to 4.7, ±0.02 to 15.7, ±0.031 to 39. Remove burrs.",
        "Kích thước tính bằng inch, độ nhám bằng µm. Sai lệch giới hạn không chỉ dẫn theo ISO 2768-m: ±0,004 đến "
        "0,24; ±0,008 đến 1,18; ±0,012 đến 4,7; ±0,02 đến 15,7; ±0,031 đến 39. Làm sạch ba via.",
    ),
    "bore_to_suit": (
        "Bore to suit the shaft, H8. Its axis is datum A.",
        "Gia công lỗ theo trục, dung sai H8. Đường tâm lỗ là chuẩn A.",
    ),
    "gap_limits": (
        "Each gap must lie between the smallest form ({smallest}) and the largest ({largest}).",
        "Rãnh răng phải nằm giữa dạng nhỏ nhất ({smallest}) và dạng lớn nhất ({largest}).",
    ),
    "tolerances_borrowed": (
        "Tolerances and run-outs are those of ISO 606, not this standard's own.",
        "Dung sai và độ đảo lấy theo ISO 606, không theo bảng của tiêu chuẩn này.",
    ),
    "runouts_borrowed": (
        "The standard gives run-outs as grades, which the sheet prints. The figures here are those of ISO 606.",
        "Tiêu chuẩn cho độ đảo theo cấp, như ghi trên bản vẽ. Các trị số ở đây lấy theo ISO 606.",
    ),
    # Both warnings and notes
    "clearance_departs": (
        "The gaps are widened by {value} all round: this wheel departs from the standard.",
        "Rãnh răng được nới rộng đều {value}: đĩa xích này không theo đúng tiêu chuẩn.",
    ),
    "thickness_differs": (
        "The tooth width is {value}, not the standard's {standard}.",
        "Chiều rộng răng là {value}, khác trị số tiêu chuẩn {standard}.",
    ),
    "plate_depth_assumed": (
        "The chain's plate depth is unknown: hub clearance assumes 0.95 of the pitch, {value} mm.",
        "Chưa biết chiều cao má xích: đường kính vai được tính với 0,95 bước xích, tức {value} mm.",
    ),
    # Warnings
    "beyond_fit_table": (
        "ISO 286 gives no tolerance above 3150 mm, so the largest diameters have no limits: agree them with the maker.",
        "ISO 286 không có dung sai trên 3150 mm nên các đường kính lớn nhất chưa có sai lệch: hãy thỏa thuận với nhà "
        "chế tạo.",
    ),
    "letters_missing": (
        "The PDF's font lacks these letters, which will show as boxes: {letters}",
        "Phông chữ của PDF thiếu các ký tự sau, chúng sẽ hiện thành ô vuông: {letters}",
    ),
    "usual_hardening": (
        "Induction- or flame-harden the teeth to 35-50 HRC. Leave the body and the bore soft.",
        "Tôi cao tần hoặc tôi ngọn lửa phần răng đạt 35-50 HRC. Không tôi thân và lỗ.",
    ),
    "sheet_conventions": (
        "On the sheet, the roughness, the general tolerance and the usual material are sprocketgen's conventions, and "
        "the usual hardness is inferred.",
        "Trên bản vẽ, độ nhám, dung sai không chỉ dẫn và vật liệu mặc định là quy ước của sprocketgen; độ cứng mặc "
        "định là trị số giả định.",
    ),
    "gap_sizes": ("ri {seat}, re {flank}, α {angle}", "ri {seat}; re {flank}; α {angle}"),
    "caliper_governs": (
        "Inspect the gaps by the caliper diameter. The drawn seats lie {deeper} below its nominal size on each side, "
        "which is within its limits.",
        "Kiểm tra rãnh răng theo kích thước đo qua đáy răng. Đáy rãnh trên hình vẽ sâu hơn danh nghĩa {deeper} mỗi "
        "bên, vẫn nằm trong dung sai.",
    ),
    "ansi_runouts": (
        "B29.1's run-outs are not at hand: the radial one is a maker's, and the axial one is ISO 606's, within the "
        "chain's side play. The caliper limit is that of precision wheels, or of commercial wheels where the drawn "
        "seats lie below that.",
        "Không có bảng độ đảo của B29.1: độ đảo hướng tâm lấy theo một nhà sản xuất; độ đảo hướng trục theo ISO 606, "
        "không quá khe hở bên của xích. Dung sai đo qua đáy răng là của cấp chính xác, hoặc cấp thương mại nếu đáy "
        "rãnh trên hình vẽ sâu hơn giới hạn đó.",
    ),
    "silent_runouts": (
        "Class 2. Run-outs from A, to GOST 24643: radial, grade 10; face, grade 11.",
        "Cấp chính xác 2. Độ đảo so với A theo GOST 24643: hướng tâm cấp 10; mặt đầu cấp 11.",
    ),
    "flank_runout_note": (
        "The radial run-out holds for the groove flanks too.",
        "Độ đảo hướng tâm cũng áp dụng cho mặt côn của rãnh.",
    ),
    "static_balance": (
        "If it will run above {rpm} rpm, balance it on knife edges. The unbalance left (mass times radius) may be "
        "{steps}.",
        "Nếu quay trên {rpm} vg/ph thì phải cân bằng tĩnh. Lượng mất cân bằng còn lại (khối lượng nhân bán kính) cho "
        "phép: {steps}.",
    ),
    "graded_balance": (
        "Balance the pulley by itself: in one plane to G16, or in two planes to G6.3 if it will run above {rpm} rpm.",
        "Cân bằng riêng bánh đai: một mặt phẳng đạt G16; nếu quay trên {rpm} vg/ph thì hai mặt phẳng đạt G6,3.",
    ),
    "rib_pitches_sum": (
        "The errors of the groove pitches must not add up to more than ±{most}.",
        "Tổng sai lệch các bước rãnh không quá ±{most}.",
    ),
    "classical_limits": (
        "The run-outs are GOST 20889's for the flanks above 960 rpm, but at least 0.1 mm. It gives those of the rim "
        "only as grades.",
        "Độ đảo lấy theo trị số của GOST 20889 cho mặt côn khi trên 960 vg/ph, nhưng không dưới 0,1 mm. Độ đảo của "
        "vành chỉ được cho theo cấp.",
    ),
    "narrow_limits": (
        "DIN 2211's limits and the balance grades are taken from Optibelt's manual; the rollers are GOST 20889's.",
        "Dung sai theo DIN 2211 và cấp cân bằng lấy từ sổ tay của Optibelt; con lăn đo lấy theo GOST 20889.",
    ),
    "ribbed_limits": (
        "ISO 9982's tolerances were not seen: the limits are those of PK in ISO 9981, and the balance grades are "
        "Optibelt's.",
        "Chưa có bảng dung sai của ISO 9982: trị số lấy theo tiết diện PK trong ISO 9981, cấp cân bằng theo Optibelt.",
    ),
    "metric_key_note": (
        "Keyway for key {size} to DIN 6885-1; its corners R {least} to {most}.",
        "Rãnh cho then {size} theo TCVN 2261 (DIN 6885-1); góc rãnh lượn R từ {least} đến {most}.",
    ),
    "inch_key_note": (
        "Keyway for key {size} in to ASME B17.1, class 1; at most {offset} off centre.",
        "Rãnh cho then {size} in theo ASME B17.1, cấp 1; lệch so với tâm lỗ không quá {offset}.",
    ),
    "key_on_tooth_note": (
        "Cut the keyway on a tooth's centre line, within ±{limit}.",
        "Rãnh then nằm trên đường tâm của một răng, sai lệch ±{limit}.",
    ),
    "bush_note": (
        "The cone is for a {bush} taper bush. It may be checked by a plug gauge instead of its limits.",
        "Lỗ côn dùng cho bạc côn {bush}. Có thể kiểm tra bằng calip côn thay cho dung sai.",
    ),
    "trial_wheel": (
        "The standard's printed sizes conflict; this wheel keeps those that carry tolerances. Cut a trial wheel, and "
        "try the chain on it.",
        "Các kích thước in trong tiêu chuẩn mâu thuẫn nhau; đĩa này giữ các kích thước có dung sai. Hãy cắt một đĩa "
        "thử và ướm xích trước.",
    ),
    "body_stands_out": (
        "Below the grooves the standard's body stands out 1.5 beyond each outer row. That is not drawn or modelled.",
        "Dưới đáy rãnh, thân đĩa theo tiêu chuẩn nhô ra 1,5 ở mỗi bên. Phần này không được vẽ và dựng mô hình.",
    ),
    "inch_limits": (
        "The outside diameter's limits and the run-outs are two sheave makers', and the balance grades Optibelt's. No "
        "gauge ball's size is at hand.",
        "Dung sai đường kính ngoài và độ đảo theo hai nhà sản xuất bánh đai; cấp cân bằng theo Optibelt. Không có số "
        "liệu bi đo.",
    ),
    "double_pitch_inferred": (
        "A double-pitch wheel's pitch diameter is geometry; its gap, tip and width are inferred from the base chain's.",
        "Đường kính vòng chia của đĩa xích bước đôi tính theo hình học; rãnh răng, vòng đỉnh và chiều rộng được suy "
        "ra từ xích gốc.",
    ),
    "figure_lost": (
        "The standard's figure is lost. The outline is inferred from the formulas of its table 1, and the side taper "
        "is taken from Dc. The formulas do not place the recess l, so none is cut. Try the chain on the first "
        "wheel.",
        "Hình vẽ của tiêu chuẩn đã thất lạc. Prôfin được suy ra từ các công thức ở bảng 1; đoạn vát cạnh răng lấy từ "
        "Dc. Các công thức không cho vị trí phần lõm l nên không gia công phần này. Hãy ướm xích lên đĩa đầu tiên.",
    ),
    "inspecting_pulling_teeth": (
        "Measure H from the axis to each gap's flat floor, and tr between like flanks on Dc. The depth y is from the "
        "nominal tip: where De is under size, take half the difference off y.",
        "Đo H từ đường tâm đến đáy phẳng của từng rãnh; đo tr giữa hai sườn cùng phía trên Dc. Khoảng cách y tính từ "
        "đỉnh danh nghĩa: nếu De nhỏ hơn danh nghĩa thì bớt y đi một nửa lượng hụt.",
    ),
    "inferred_on_the_sheet": ("Inferred, in size or in limits: {sizes}.", "Trị số hoặc dung sai giả định: {sizes}."),
    "usual_practice": (
        "The roughness and the general tolerances are usual practice, not a standard's demand.",
        "Độ nhám và sai lệch không chỉ dẫn lấy theo thông lệ, không do tiêu chuẩn quy định.",
    ),
    "usual_practice_and_limits": (
        "The roughness and the general tolerances are usual practice, not a standard's demand. So are the limits of: "
        "{sizes}.",
        "Độ nhám và sai lệch không chỉ dẫn lấy theo thông lệ, không do tiêu chuẩn quy định. Dung sai của các mục sau "
        "cũng vậy: {sizes}.",
    ),
    "hardening_with_the_bore": (
        "Harden the teeth and the bore's driving faces to 35-50 HRC. The bore's limits hold after hardening.",
        "Tôi răng và các mặt truyền lực của lỗ đạt 35-50 HRC. Dung sai của lỗ tính sau khi tôi.",
    ),
    "unbalance_up_to": ("{unbalance} g·m up to {rpm} rpm", "{unbalance} g·m đến {rpm} vg/ph"),
    "rollers_govern": (
        "Cut the grooves to the size over two rollers. The outside diameter follows from the grooves.",
        "Tiện rãnh theo kích thước đo qua hai con lăn. Đường kính ngoài phụ thuộc vào rãnh.",
    ),
    "half_holes_note": (
        "Drill the half holes before boring the cone. Drill and tap the two threaded ones right through: {european} "
        "for a European bush, {american} for an American one.",
        "Khoan các nửa lỗ trước khi tiện lỗ côn. Hai nửa lỗ ren được khoan và tarô suốt: {european} với bạc châu Âu, "
        "{american} với bạc Mỹ.",
    ),
    "check_half_holes": (
        "Check the angles of the half holes against the bush.",
        "Đối chiếu góc của các nửa lỗ với bạc côn thực tế.",
    ),
    "spot_half_holes": (
        "The five half holes for the {screw} in screws are not drawn, as their angles are not known. Before boring "
        "the cone, lay the bush on the large end and spot them from it, on a circle of {circle}. Tap the three that "
        "face the bush's plain halves, and leave the other two plain.",
        "Năm nửa lỗ cho vít {screw} in không được vẽ vì chưa rõ góc. Trước khi tiện lỗ côn, đặt bạc lên phía đầu lớn "
        "và lấy dấu theo bạc, trên vòng {circle}. Tarô ba lỗ đối diện các nửa lỗ trơn của bạc; hai lỗ còn lại để "
        "trơn.",
    ),
    "hub_groove_note": (
        "The hub's groove clears the chain. Fit the connecting link with its clip away from the hub.",
        "Rãnh trên moay ơ để thoát xích. Lắp khóa xích sao cho lẫy khóa nằm ở phía không có moay ơ.",
    ),
    "keyway_meets_groove": (
        "The keyway may break into the hub's groove; the key drives on both sides of it. A smaller bore is stronger.",
        "Rãnh then có thể thủng ra rãnh thoát xích; then vẫn truyền lực ở hai bên rãnh. Lỗ nhỏ hơn sẽ bền hơn.",
    ),
    "screw_off_the_key": (
        "The first set screw stands opposite the keyway: over it, the hub is too thin for three threads.",
        "Vít chặn thứ nhất nằm đối diện rãnh then, vì phía trên rãnh then moay ơ không đủ dày cho ba vòng ren.",
    ),
    "thin_over_half_holes": (
        "Only {wall} of metal lies over the bush's screws at the slimmest place. They may break through there.",
        "Ở chỗ mỏng nhất chỉ còn {wall} kim loại phía trên vít của bạc côn. Lỗ vít có thể thủng ra tại đó.",
    ),
    "stock_row": (
        "The hub is that of {maker}'s stock wheel {series}, {row}.",
        "Moay ơ lấy theo bánh bán sẵn {series}, {row} của {maker}.",
    ),
    "stock_nearest": (
        "This very wheel is in no catalogue at hand. The hub follows the nearest: {maker}'s {series}, {row}.",
        "Không có đúng bánh này trong các catalô hiện có. Moay ơ lấy theo bánh gần nhất: {series}, {row} của {maker}.",
    ),
    "stock_between": (
        "This very wheel is in no catalogue at hand. The hub lies between those of {maker}'s {series}, {below} and "
        "{above}.",
        "Không có đúng bánh này trong các catalô hiện có. Moay ơ được nội suy giữa {series}, {below} và {above} của "
        "{maker}.",
    ),
    "stock_hub_turned_down": (
        "It is turned down to {diameter} mm for the chain.",
        "Moay ơ được giảm còn {diameter} mm để không chạm xích.",
    ),
    "stock_pilot_bore": (
        "The bore is a pilot, to be opened to suit the shaft.",
        "Lỗ là lỗ mồi, sẽ được khoét rộng theo trục.",
    ),
    "no_stock_row_fits": (
        "No hub of {maker}'s {series} suits this wheel and its bore, so the hub is in our own proportions.",
        "Không có moay ơ nào của {series} ({maker}) hợp với bánh và lỗ này, nên moay ơ được lấy theo tỷ lệ thông dụng.",
    ),
    "stock_bush": (
        "The bush {bush} is one that makers use for {series}.",
        "Bạc côn {bush} là cỡ mà các hãng dùng cho {series}.",
    ),
    "stock_hub_stands_out": (
        "The hub is changed to stand out for the set screws.",
        "Moay ơ được sửa cho nhô ra để bắt vít chặn.",
    ),
    "bearing_note": (
        "The seat is for a ball bearing {number}, {sizes} mm. Break its front edge, and press the bearing in by its "
        "outer ring.",
        "Lỗ dùng cho ổ bi {number}, {sizes} mm. Làm cùn mép trước của lỗ, và ép ổ vào bằng vòng ngoài.",
    ),
    "circlip_note": (
        "Circlip for a bore of {size} mm, DIN 472. Keep its groove's corners sharp.",
        "Vòng hãm cho lỗ {size} mm theo DIN 472. Giữ sắc các góc của rãnh.",
    ),
    "double_single_note": (
        "The two rows are for two separate single chains, not for a duplex chain. Cut their teeth in line.",
        "Hai vành dùng cho hai sợi xích một dãy riêng biệt, không dùng cho xích hai dãy. Răng của hai vành cắt thẳng "
        "hàng.",
    ),
    "split_note": (
        "Two halves, of {first} and {second} teeth, parted through the middle of two gaps. All sizes hold with both "
        "bolted to their carrier. Mark them as a pair, on the same face.",
        "Hai nửa có {first} và {second} răng, cắt qua giữa hai rãnh răng. Mọi kích thước tính khi cả hai đã bắt vào "
        "mặt bích. Đánh dấu thành cặp, trên cùng một mặt.",
    ),
}
