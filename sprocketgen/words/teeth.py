"""Errors and warnings about tooth forms."""

WORDS: dict[str, tuple[str, str]] = {
    "form_does_not_fit": (
        "--form {form} is not for chains like {chain}. Choose from: {choices}.",
        "--form {form} không dùng cho loại xích như {chain}. Hãy chọn trong: {choices}.",
    ),
    "option_not_for_form": (
        "{option} has no meaning for {standard}. Leave it out.",
        "{option} không áp dụng cho {standard}. Hãy bỏ tùy chọn này.",
    ),
    "too_few_to_form": ("the standard's formulas give no tooth", "các công thức của tiêu chuẩn không tạo được răng"),
    "needs_more_teeth": (
        "--teeth {value} is too few: {cause}. The fewest that works is {least}.",
        "--teeth {value} quá ít: {cause}. Số răng ít nhất dùng được là {least}.",
    ),
    "roller_cuts_tooth_cause": ("a roller would cut the tooth as it leaves", "con lăn sẽ cắt vào răng khi ra khớp"),
    "no_body_between_rows_cause": ("nothing is left between the rows", "không còn vật liệu giữa các dãy"),
    "roller_cuts_tooth": (
        "A {roller} mm roller at {pitch} mm pitch would cut the tooth as it leaves. Lower --tip-diameter, or try "
        "--gap=max or another --form.",
        "Con lăn {roller} mm với bước {pitch} mm sẽ cắt vào răng khi ra khớp. Hãy giảm --tip-diameter, hoặc thử --gap "
        "max hay --form khác.",
    ),
    "no_body_between_rows": (
        "With {teeth} teeth the chain's plates leave nothing between the rows. Check the plate depth.",
        "Với {teeth} răng, má xích không chừa vật liệu giữa các dãy. Hãy kiểm tra chiều cao má xích.",
    ),
    "no_tooth_left": (
        "These sizes leave no sound tooth on a wheel of {teeth} teeth. Check the chain's sizes, or lessen --clearance.",
        "Các kích thước này không tạo được răng cho đĩa {teeth} răng. Hãy kiểm tra kích thước xích hoặc giảm "
        "--clearance.",
    ),
    "tip_too_low": (
        "--tip-diameter {value} mm leaves no tooth above the chain's joints. The smallest that works is {least} mm.",
        "--tip-diameter {value} mm khiến răng không nhô qua bản lề xích. Trị số nhỏ nhất dùng được là {least} mm.",
    ),
    "too_thick": (
        "--thickness {value} mm does not enter the chain. The largest that does is {most} mm.",
        "--thickness {value} mm không lọt vào xích. Trị số lớn nhất dùng được là {most} mm.",
    ),
    "chain_too_narrow": (
        "An inner width of {value} mm leaves no tooth width. It must be at least 0.5 mm.",
        "Khoảng cách má trong {value} mm không đủ cho răng. Trị số này phải từ 0,5 mm trở lên.",
    ),
    "roller_too_small": (
        "GOST 591 needs a pitch of at most twice the roller, but {pitch} mm is more than twice {roller} mm. The "
        "smallest roller that works is {least} mm; or use --form=iso606.",
        "GOST 591 yêu cầu bước xích không quá hai lần con lăn, nhưng {pitch} mm lớn hơn hai lần {roller} mm. Con lăn "
        "nhỏ nhất dùng được là {least} mm; hoặc dùng --form=iso606.",
    ),
    "no_printed_angle": (
        "TCVN 1789 prints no angles for {teeth} teeth. Use --angles=exact, or one of: {choices}.",
        "TCVN 1789 không in các góc cho {teeth} răng. Hãy dùng --angles=exact, hoặc một trong: {choices}.",
    ),
    "type_ii_wheel": (
        "{chain} lacks {fields}, so it is taken as a two-sided (type II) silent chain; but GOST 13576 has those only "
        "in pitches of 25.4 and 31.75 mm.",
        "{chain} thiếu {fields} nên được coi là xích răng ăn khớp hai phía (kiểu II); nhưng GOST 13576 chỉ có kiểu "
        "này với bước 25,4 và 31,75 mm.",
    ),
    "teeth_outside_range": (
        "{teeth} teeth is outside the range of {least} to {most} for {standard}.",
        "{teeth} răng nằm ngoài khoảng {least} đến {most} của {standard}.",
    ),
    "teeth_not_listed": (
        "TCVN 1789 does not list {teeth} teeth; λ is taken from {listed} teeth.",
        "TCVN 1789 không có số răng {teeth}; λ được lấy theo {listed} răng.",
    ),
    "tip_lowered": (
        "The flanks meet at or below the usual tip diameter, {default} mm; it is lowered to {tip} mm to leave a land.",
        "Hai sườn răng gặp nhau trước vòng đỉnh thông thường {default} mm; vòng đỉnh được hạ xuống {tip} mm.",
    ),
    "teeth_pointed": (
        "The flanks meet below {asked} mm: the teeth are pointed, and the real tip diameter is {tip} mm.",
        "Hai sườn răng gặp nhau trước {asked} mm: răng bị nhọn, đường kính vòng đỉnh thực là {tip} mm.",
    ),
    "tip_out_of_reach": (
        "The flanks do not reach {asked} mm: the real tip diameter is {tip} mm.",
        "Sườn răng không vươn tới {asked} mm: đường kính vòng đỉnh thực là {tip} mm.",
    ),
    "tip_outside_limits": (
        "The tip diameter {tip} mm is outside the standard's limits, {least} to {most} mm.",
        "Đường kính vòng đỉnh {tip} mm nằm ngoài giới hạn tiêu chuẩn {least} đến {most} mm.",
    ),
    "fillet_reduced": (
        "The gap's floor is too narrow for the standard's fillet; its radius is cut to {value} mm.",
        "Đáy rãnh quá hẹp so với góc lượn tiêu chuẩn; bán kính lượn được giảm còn {value} mm.",
    ),
    "even_teeth": (
        "A two-sided silent chain engages on every second pitch, so --teeth {value} must be even: {fewer} or {more}. "
        "Half as many are cut.",
        "Xích răng hai phía ăn khớp cách một bước nên --teeth {value} phải là số chẵn: {fewer} hoặc {more}. Số răng "
        "thực cắt bằng một nửa.",
    ),
    "roller_cuts_tooth_in_a_drive": (
        "A {roller} mm roller at {pitch} mm pitch would cut the tooth as it leaves. Check the chain's sizes.",
        "Con lăn {roller} mm với bước {pitch} mm sẽ cắt vào răng khi ra khớp. Hãy kiểm tra kích thước của xích.",
    ),
    "no_tooth_left_in_a_drive": (
        "These sizes leave no sound tooth on a wheel of {teeth} teeth. Check the chain's sizes.",
        "Với các kích thước này, đĩa {teeth} răng không còn răng lành lặn. Hãy kiểm tra kích thước của xích.",
    ),
    "double_single_of_roller_chains": (
        "--double-single is for roller and bush chains, and {chain} is neither. Leave it out.",
        "--double-single chỉ dùng cho xích con lăn và xích ống, còn {chain} thì không phải. Hãy bỏ tùy chọn này.",
    ),
    "double_single_of_single_chains": (
        "--double-single carries two single chains. Name the single chain, {chain}, or leave it out for a chain of "
        "several strands.",
        "--double-single dùng cho hai sợi xích một dãy. Hãy ghi tên xích một dãy, {chain}, hoặc bỏ tùy chọn này nếu "
        "dùng xích nhiều dãy.",
    ),
}
