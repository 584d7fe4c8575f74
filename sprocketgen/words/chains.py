"""Errors and warnings about the names of chains and belts, and about users' chain files."""

WORDS: dict[str, tuple[str, str]] = {
    "unknown_chain": (
        "The chain '{value}' is unknown. Nearest: {nearest}; mind the pitch in brackets. 'sprocketgen chains' lists "
        "them all. {remedy}",
        "Không có xích '{value}'. Gần nhất: {nearest}; hãy chú ý bước xích trong ngoặc. Lệnh 'sprocketgen chains' "
        "liệt kê tất cả. {remedy}",
    ),
    "ambiguous_chain": (
        "'{value}' could be any of {choices}. Give the full name.",
        "'{value}' có thể là {choices}. Hãy ghi tên đầy đủ.",
    ),
    "strands_go_in_front": (
        "'{value}': a trailing number on a ПР chain is a width variant, and this chain has no such variant. Strands "
        "go in front: {strands}{chain}.",
        "'{value}': số ở cuối tên xích ПР chỉ loại chiều rộng, mà xích này không có loại đó. Số dãy được ghi phía "
        "trước: {strands}{chain}.",
    ),
    "strands_disagree": (
        "'{chain}' names {named} strand(s), but --strands is {asked}. Give one or the other.",
        "'{chain}' là xích {named} dãy nhưng --strands lại là {asked}. Chỉ nên cho một trong hai.",
    ),
    "too_many_strands": (
        "{chain} is not covered with {value} strands. Use from 1 to {most}.",
        "Không có {chain} với {value} dãy. Hãy dùng từ 1 đến {most}.",
    ),
    "custom_needs": ("This custom chain also needs {options}.", "Xích custom này cần thêm {options}."),
    "only_for_custom": (
        "{options}: only for the chain 'custom'; {chain} has its own sizes.",
        "{options}: chỉ dùng với xích 'custom'; {chain} đã có kích thước riêng.",
    ),
    "out_of_proportion": (
        "{field} {value} mm is too large for {other} {other_value} mm. The largest that works is {most} mm.",
        "{field} {value} mm quá lớn so với {other} {other_value} mm. Trị số lớn nhất dùng được là {most} mm.",
    ),
    "rows_overlap": (
        "transverse_pitch {value} mm leaves no room between the rows. It must be above the inner width, {width} mm.",
        "transverse_pitch {value} mm không chừa chỗ giữa các dãy. Trị số này phải lớn hơn {width} mm.",
    ),
    "in_chain_file": ("{file}, chain {chain}: {reason}", "{file}, xích {chain}: {reason}"),
    "no_chain_tables": (
        "no chain is defined. Start each chain with a line [[chain]].",
        "chưa có xích nào. Mỗi xích bắt đầu bằng dòng [[chain]].",
    ),
    "name_taken": (
        "{file}, chain {chain}: its name or an alias already means {other}. Choose another name.",
        "{file}, xích {chain}: tên (name) hoặc tên khác của nó đã được dùng cho {other}. Hãy đặt tên khác.",
    ),
    "section_k": (
        "Section 'K' is ambiguous: Soviet К is PJ, not PK. Write PJ or PK.",
        "Tiết diện 'K' không rõ nghĩa: К của Liên Xô là PJ, không phải PK. Hãy viết PJ hoặc PK.",
    ),
    "cyrillic_ve": (
        "Cyrillic В is section C. For section B type a Latin B or a Cyrillic Б.",
        "Chữ Nga В là tiết diện C. Muốn tiết diện B, hãy gõ chữ Latinh B hoặc chữ Nga Б.",
    ),
    "name_has_teeth": (
        "'{value}' names a sprocket, not a chain: {teeth} teeth for {chain}, of {pitch} mm pitch. Write the chain as "
        "{chain}, and give the teeth apart. This makes that sprocket: sprocketgen make {chain} -z {teeth}",
        "'{value}' là tên đĩa xích chứ không phải tên xích: {teeth} răng cho xích {chain}, bước {pitch} mm. Hãy ghi "
        "xích là {chain} và cho số răng riêng. Lệnh sau tạo đĩa xích đó: sprocketgen make {chain} -z {teeth}",
    ),
    "hub_style_in_name": (
        "There is no chain '{value}'. In American catalogues the {letter} is a hub style, and the chain is ANSI "
        "{number}, of {pitch} mm pitch: write {number}, and give any hub separately.",
        "Không có xích '{value}'. Trong catalô Mỹ, chữ {letter} chỉ kiểu moay ơ, còn xích là ANSI {number}, bước "
        "{pitch} mm: hãy ghi {number} và cho moay ơ riêng.",
    ),
    "letter_is_hub_style": (
        "'{value}' is read as the chain {chain}. The {letter} is a hub style (A none, B one side, C both), and is "
        "not used: give any hub separately.",
        "'{value}' được hiểu là xích {chain}. Chữ {letter} chỉ kiểu moay ơ (A không có, B một phía, C hai phía) và "
        "không được dùng: hãy cho moay ơ riêng.",
    ),
    "iso_not_ansi": (
        "'{value}' is read as ISO {chain}, of {pitch} mm pitch. If you meant ANSI {number}, of {other} mm pitch, "
        "write {number}. 'ISO {chain}' gives no warning.",
        "'{value}' được hiểu là ISO {chain}, bước {pitch} mm. Nếu cần ANSI {number}, bước {other} mm, hãy ghi "
        "{number}. Ghi 'ISO {chain}' thì không có cảnh báo này.",
    ),
    "named_by_size": (
        "'{value}' is read as {chain}, with a {roller} mm roller. Measure yours: {others} have this pitch and width "
        "too, but another roller.",
        "'{value}' được hiểu là {chain}, con lăn {roller} mm. Hãy đo con lăn: {others} cũng có bước và chiều rộng này "
        "nhưng con lăn khác.",
    ),
    "heavy_strands_unknown": (
        "'{value}' is a heavy chain, whose strands stand further apart than the plain one's. List it, with its "
        "transverse_pitch, in a --catalog file.",
        "'{value}' là xích hạng nặng, có bước ngang lớn hơn xích thường. Hãy khai báo nó, cùng transverse_pitch, "
        "trong tệp --catalog.",
    ),
    "section_m": (
        "Section M is read as the ribbed belt PM, of 9.4 mm rib pitch. Many shops call the 10 mm V-belt M: for that "
        "one write Z.",
        "Tiết diện M được hiểu là đai nhiều chêm PM, bước chêm 9,4 mm. Nhiều cửa hàng gọi đai thang 10 mm là bản M: "
        "với đai đó hãy ghi Z.",
    ),
    "section_l": (
        "Section L is read as the ribbed belt PL, of 4.7 mm rib pitch. For a toothed L belt, give --teeth.",
        "Tiết diện L được hiểu là đai nhiều chêm PL, bước chêm 4,7 mm. Với đai răng L, hãy cho --teeth.",
    ),
    "belt_length_in_name": (
        "'{value}' is read as section {section}. The {length} is taken for the belt's length, and is not used.",
        "'{value}' được hiểu là tiết diện {section}. Số {length} được coi là chiều dài đai và không được dùng.",
    ),
    "grooves_disagree": (
        "'{section}' names {named} grooves, but {option} is {asked}. Give one or the other.",
        "'{section}' có {named} rãnh nhưng {option} lại là {asked}. Chỉ nên cho một trong hai.",
    ),
    "no_double_cut": (
        "{chain} has no double-cut wheel: that is for double-pitch chains with small rollers, such as 2040. Leave out "
        "--double-cut.",
        "{chain} không có đĩa răng kép: loại này dành cho xích bước đôi con lăn nhỏ, như 2040. Hãy bỏ --double-cut.",
    ),
    "effective_teeth_here": (
        'A drive is worked on its effective teeth, half of those that are cut. Give those, and leave "double cut" out '
        "of {chain}.",
        'Bộ truyền được tính theo số răng làm việc, bằng nửa số răng được cắt. Hãy cho số đó, và bỏ "double cut" khỏi '
        "{chain}.",
    ),
    "by_strands": (
        "Several figures are for one, two and three strands.",
        "Nhiều trị số là ứng với một, hai và ba dãy.",
    ),
    # A chain's own data
    "fact_pitch": ("Pitch", "Bước xích"),
    "fact_roller": ("Roller diameter", "Đường kính con lăn"),
    "fact_bush": ("Bush diameter", "Đường kính bạc lót"),
    "fact_inner_width": ("Width between inner plates", "Khoảng cách hai má trong"),
    "fact_pin": ("Pin diameter", "Đường kính chốt"),
    "fact_bush_length": ("Bush length", "Chiều dài ống"),
    "fact_plate_depth": ("Inner plate depth", "Chiều cao má trong"),
    "fact_transverse_pitch": ("Transverse pitch", "Bước ngang"),
    "fact_width": ("Width", "Chiều rộng"),
    "fact_end_radius": ("End radius of a link", "Bán kính đầu mắt xích"),
    "fact_plate": ("Plate thickness", "Chiều dày má xích"),
    "fact_bush_bore": ("Bush bore, least", "Đường kính lỗ bạc, nhỏ nhất"),
    "fact_path_depth": ("Depth of the chain's path, least", "Chiều cao đường đi của xích, nhỏ nhất"),
    "fact_outer_depth": ("Outer plate depth", "Chiều cao má ngoài"),
    "fact_plates": ("Plate thickness, inner / outer", "Chiều dày má trong / má ngoài"),
    "fact_link_width": ("Width over an inner link", "Chiều rộng mắt trong"),
    "fact_outer_width": ("Width between outer plates, least", "Khoảng cách hai má ngoài, nhỏ nhất"),
    "fact_over_pins": ("Width over the pins", "Chiều dài chốt"),
    "fact_fastener": ("Extra width for a fastener", "Chiều rộng thêm cho khóa xích"),
    "fact_offset_inner": ("Offset link, narrow end", "Mắt khuỷu, đầu hẹp"),
    "fact_offset_outer": ("Offset link, wide end", "Mắt khuỷu, đầu rộng"),
    "fact_offset_clearance": ("Offset link, clearance", "Mắt khuỷu, khe hở"),
    "fact_breaking_load": ("Breaking load", "Tải trọng phá hỏng"),
    "fact_mean_load": ("One maker's mean breaking load", "Tải phá hỏng trung bình của một hãng"),
    "fact_proof_load": ("Proof load", "Tải trọng thử"),
    "fact_measuring_force": ("Measuring force", "Lực đo"),
    "fact_measured_length": ("Length that is measured, least", "Chiều dài đo, nhỏ nhất"),
    "fact_length_tolerance": ("It may be longer by", "Cho phép dài hơn"),
    "fact_mass": ("Mass", "Khối lượng"),
    "fact_attachment_hole": ("Attachment: hole, least", "Tai xích: lỗ, nhỏ nhất"),
    "fact_straight_plate_height": ("Straight plate (M): hole over the pins", "Tai thẳng (M): từ đường tâm chốt đến lỗ"),
    "fact_platform_height": ("Bent plate (K): platform over the pins", "Tai uốn (K): từ đường tâm chốt đến mặt tai"),
    "fact_platform_reach": ("Bent plate (K): hole from the chain's middle", "Tai uốn (K): từ mặt giữa xích đến lỗ"),
    "fact_attachment_thickness": ("Attachment: thickness", "Tai xích: chiều dày"),
    "fact_long_pin": ("Extended pin: diameter", "Chốt kéo dài: đường kính"),
    "fact_long_pin_reach": ("Extended pin: projection", "Chốt kéo dài: phần nhô"),
    "double_cut_too_few": (
        "--teeth {value} is too few for a double-cut wheel: its tips would catch the rollers. Use {least} or more, or "
        "cut it single.",
        "--teeth {value} quá ít cho đĩa cắt kép: đỉnh răng sẽ vướng con lăn. Hãy dùng từ {least} răng, hoặc cắt đơn.",
    ),
    "measure_your_chain": (
        "For any other, use the chain 'custom' with --pitch, --roller and --inner-width.",
        "Với xích khác, hãy dùng xích 'custom' cùng --pitch, --roller và --inner-width.",
    ),
    "list_your_chain": (
        "Any other can be listed in a --catalog file.",
        "Xích khác có thể được khai báo trong tệp --catalog.",
    ),
    "custom_not_here": (
        "The chain 'custom' cannot be used here. List your chain, with a name of its own, in a --catalog file.",
        "Không dùng được xích 'custom' ở đây. Hãy khai báo xích của bạn, với tên riêng, trong tệp --catalog.",
    ),
    "strands_named_twice": (
        "'{value}' names two different numbers of strands. Keep one.",
        "'{value}' ghi hai số dãy khác nhau. Hãy giữ một.",
    ),
    "light_belt": (
        "{light} is a light V-belt, which runs in the grooves of {section}: those are made. For a ribbed belt of "
        "section PL with {ribs} ribs, write {ribs}PL.",
        "{light} là đai thang hạng nhẹ, chạy trong rãnh của {section}: bánh đai được làm theo rãnh đó. Nếu cần đai "
        "nhiều chêm tiết diện PL có {ribs} chêm, hãy ghi {ribs}PL.",
    ),
    "light_belt_too_narrow": (
        "{light} is a light V-belt that is narrower than every inch groove covered here, and it would sink to the "
        "bottom of an RMA-A groove. For a ribbed belt of section PL with {ribs} ribs, write {ribs}PL.",
        "{light} là đai thang hạng nhẹ, hẹp hơn mọi rãnh hệ inch có ở đây và sẽ tụt xuống đáy rãnh RMA-A. Nếu cần "
        "đai nhiều chêm tiết diện PL có {ribs} chêm, hãy ghi {ribs}PL.",
    ),
    "light_belt_not_rated": (
        "{light} is a light V-belt, and we have no rating for it. The drive is designed for a full {section} belt, "
        "which runs in the same grooves: order that one, since a {light} carries less.",
        "{light} là đai thang hạng nhẹ, chưa có số liệu về khả năng tải. Bộ truyền được tính cho đai {section} "
        "thường, chạy trong cùng cỡ rãnh: hãy mua đai đó, vì đai {light} tải kém hơn.",
    ),
    "no_double_cut_in_name": (
        "{chain} has no double-cut wheel: that is for double-pitch chains with small rollers, such as 2040. Write "
        "only {chain}.",
        "{chain} không có đĩa răng kép: loại này dành cho xích bước đôi con lăn nhỏ, như 2040. Hãy chỉ ghi {chain}.",
    ),
}
