"""Toothed belts: their names, their pulleys, and what a pulley's sheet says."""

WORDS: dict[str, tuple[str, str]] = {
    # Names
    "toothed_belt": (
        "{name}: '{value}' is a toothed (timing) belt, but a V-belt or a ribbed belt is needed here.",
        "{name}: '{value}' là đai răng, nhưng ở đây cần đai thang hoặc đai nhiều chêm.",
    ),
    "toothed_not_covered": (
        "'{value}' is a toothed belt for whose pulleys we have no sound figures, so nothing is made for it. The "
        "toothed belts that are covered are {choices}.",
        "'{value}' là loại đai răng mà chương trình chưa có số liệu tin cậy về bánh đai, nên không tạo được. Các loại "
        "đai răng được hỗ trợ: {choices}.",
    ),
    "not_a_toothed_belt": (
        "{name}: '{value}' does not say which toothed belt it is. Choose from {choices}.",
        "{name}: '{value}' không cho biết là loại đai răng nào. Hãy chọn trong {choices}.",
    ),
    "toothed_name_unclear": (
        "In '{value}', it is not clear what '{part}' stands for. Give the belt's name alone, such as HTD5M or XL, and "
        "give its width and the teeth separately.",
        "Trong '{value}', không rõ '{part}' chỉ điều gì. Hãy ghi riêng tên đai, như HTD5M hoặc XL, rồi cho chiều rộng "
        "đai và số răng riêng.",
    ),
    "belt_is_no_chain": (
        "'{value}' is a toothed belt, and not a chain. Its wheel is a pulley: use the command pulley, or in a parts "
        "list the column 'belt'.",
        "'{value}' là đai răng, không phải xích. Hãy dùng lệnh pulley, hoặc cột 'đai' nếu là bảng kê.",
    ),
    "gt3_read_as_3mm": (
        "GT3 is read as the belt of 3 mm pitch. Gates also sells a GT3 of 2 mm pitch: for that one, write 2GT.",
        "GT3 được hiểu là đai bước 3 mm. Gates còn bán đai GT3 bước 2 mm: với đai đó hãy ghi 2GT.",
    ),
    "mxl_length_not_read": (
        "The {length} in '{value}' is not used, since makers number MXL belts in different ways.",
        "Số {length} trong '{value}' không được dùng, vì mỗi hãng ghi chiều dài đai MXL một cách.",
    ),
    "name_disagrees": (
        "'{value}' names {named}, but {option} is {asked}. Give one or the other.",
        "'{value}' ghi {named} nhưng {option} lại là {asked}. Chỉ nên cho một trong hai.",
    ),
    # What is refused
    "toothed_needs_teeth": (
        "'{value}' is a toothed belt, so its pulley needs --teeth.",
        "'{value}' là đai răng, nên bánh đai cần có --teeth.",
    ),
    "toothed_has_no_diameter": (
        "'{value}' is a toothed belt, so its pulley is given by its teeth: leave out --diameter. {remedy}",
        "'{value}' là đai răng, nên bánh đai được cho theo số răng: hãy bỏ --diameter. {remedy}",
    ),
    "nearest_teeth": (
        "The nearest is --teeth={teeth}, which is {outside} over the teeth.",
        "Gần nhất là --teeth={teeth}, có đường kính ngoài {outside}.",
    ),
    "nearest_teeth_or_ribs": (
        "{remedy} For a ribbed belt of section PM with {ribs} ribs, write {ribs}PM.",
        "{remedy} Nếu cần đai nhiều chêm tiết diện PM có {ribs} chêm, hãy ghi {ribs}PM.",
    ),
    "toothed_has_no_grooves": (
        "'{value}' is a toothed belt. Leave out --grooves, which counts a V-belt pulley's, and give --teeth.",
        "'{value}' là đai răng. Hãy bỏ --grooves, vốn là số rãnh của bánh đai thang, và cho --teeth.",
    ),
    "only_for_toothed_belts": (
        "{section} is not a toothed belt. Its pulley is given by --diameter and --grooves: leave out {options}.",
        "{section} không phải đai răng. Bánh đai của nó được cho theo --diameter và --grooves: hãy bỏ {options}.",
    ),
    "too_few_for_the_belt": (
        "{name}: no groove is tabled for {value} teeth. A pulley for {belt} has at least {least}.",
        "{name}: không có số liệu rãnh cho bánh {value} răng. Bánh đai {belt} có ít nhất {least} răng.",
    ),
    "clearance_leaves_no_teeth": (
        "--clearance: {value} mm would leave too little of the teeth. The largest that works is {most} mm.",
        "--clearance: {value} mm sẽ làm răng quá mỏng. Trị số lớn nhất dùng được là {most} mm.",
    ),
    "face_pinches_the_belt": (
        "--face-width: a belt of {width} mm has no play in {value} mm between flanges. It needs at least {least} mm.",
        "--face-width: đai rộng {width} mm không có khe hở trong {value} mm giữa hai vành chặn. Cần ít nhất {least} "
        "mm.",
    ),
    "split_has_no_flanges": (
        "--split is for a flat plate, which has no flanges. Leave out --flanges.",
        "--split chỉ dùng cho tấm phẳng, không có vành chặn. Hãy bỏ --flanges.",
    ),
    "there_are_no_flanges": (
        "This pulley has no flanges. Leave out {options}.",
        "Bánh đai này không có vành chặn. Hãy bỏ {options}.",
    ),
    # Warnings
    "width_assumed": (
        "No --belt-width was given, so the face is made for a belt of {width}. The stock widths are {widths} mm.",
        "Chưa cho --belt-width nên vành răng được làm cho đai rộng {width}. Các chiều rộng thông dụng: {widths} mm.",
    ),
    "width_not_stocked": (
        "{value} is not among the tabled widths of {belt}, which are {widths} mm. The face has the margin of the "
        "next wider one, or else of the widest.",
        "{value} không nằm trong các chiều rộng của đai {belt} theo bảng ({widths} mm). Vành răng lấy độ dư theo cỡ "
        "rộng hơn gần nhất, hoặc theo cỡ rộng nhất.",
    ),
    "width_may_be_a_code": (
        "The belt is taken to be {value} mm wide. If you meant the width code {code}, give --belt-width={width}.",
        "Đai được hiểu là rộng {value} mm. Nếu đó là mã chiều rộng {code}, hãy cho --belt-width={width}.",
    ),
    "cell_is_for_toothed_pulleys": (
        "{option} is read only for a toothed pulley, so its '{value}' does not shape this part.",
        "{option} chỉ dùng cho bánh đai răng, nên giá trị '{value}' không ảnh hưởng đến chi tiết này.",
    ),
    "narrow_face": (
        "A face of {value} is narrow for a belt of {width}: makers ask for at least {least}.",
        "Vành răng rộng {value} là hẹp so với đai {width}: các hãng yêu cầu ít nhất {least}.",
    ),
    "low_flanges": (
        "Flanges of {value} are low, and the belt may climb over them. The usual least is {least}.",
        "Vành chặn {value} là thấp, đai có thể trèo qua. Đường kính nhỏ nhất thường dùng là {least}.",
    ),
    "flanges_need_support": (
        "On a 3D printer, the upper flange needs support. With --flange-form=printable it needs none.",
        "Khi in 3D, vành chặn phía trên cần cột đỡ. Với --flange-form=printable thì không cần.",
    ),
    "hub_needs_support": (
        "The hub is wider than the flange under it, so a 3D printer needs support there. With "
        "--flange-diameter={diameter} it needs none.",
        "Moay ơ lớn hơn vành chặn bên dưới nên khi in 3D cần cột đỡ. Với --flange-diameter={diameter} thì không cần.",
    ),
    "grooves_widened": (
        "The grooves are widened and deepened by {value}, so they depart from the table. The outside diameter is kept.",
        "Rãnh được nới rộng và sâu thêm {value} nên khác với bảng. Đường kính ngoài được giữ nguyên.",
    ),
    "groove_unconfirmed": (
        "The {belt} groove comes from a single transcription of the standard, and was compared with no maker's pulley. "
        "Try a trial cut on the belt first.",
        "Rãnh {belt} chỉ dựa trên một bản chép lại của tiêu chuẩn, chưa được so với bánh đai của hãng nào. Hãy cắt thử "
        "và ướm với đai trước.",
    ),
    "groove_beyond_the_table": (
        "The {belt} groove is tabled up to {most} teeth. This pulley has the groove of the last row.",
        "Rãnh {belt} chỉ có số liệu đến {most} răng. Bánh đai này lấy rãnh theo hàng cuối của bảng.",
    ),
    # The sheet
    "toothed_title": ("Toothed pulley {belt}, {teeth} teeth", "Bánh đai răng {belt}, {teeth} răng"),
    "split_toothed_title": ("Split toothed pulley {belt}, {teeth} teeth", "Bánh đai răng bổ đôi {belt}, {teeth} răng"),
    "belt_name": ("Toothed belt", "Đai răng"),
    "belt_pitch": ("Pitch", "Bước đai"),
    "belt_width": ("Belt width", "Chiều rộng đai"),
    "face_width": ("Face width", "Chiều rộng vành răng"),
    "width_over_flanges": ("Width over flanges", "Chiều rộng cả vành chặn"),
    "flange_diameter": ("Flange diameter", "Đường kính vành chặn"),
    "flange_bend_diameter": ("Diameter of the flange's bend", "Đường kính chỗ loe vành chặn"),
    "flange_thickness": ("Flange thickness", "Chiều dày vành chặn"),
    "flange_angle": ("Slope of the flange", "Góc loe vành chặn"),
    "groove_floor_width": ("Groove width at the floor", "Chiều rộng đáy rãnh"),
    "groove_top_width": ("Groove width at the top", "Chiều rộng miệng rãnh"),
    "groove_flank_angle": ("Flank to the groove's axis", "Góc sườn so với tâm rãnh"),
    "groove_flat": ("Flat of the groove's floor", "Đoạn phẳng đáy rãnh"),
    "flank_centre_offset": ("Centre of r1, on da, past the axis", "Tâm r1 trên da, lệch tâm rãnh"),
    "tip_radius": ("Tip radius", "Bán kính lượn đỉnh răng"),
    "pitch_error_of_grooves": ("Pitch error, groove to groove", "Sai số bước giữa hai rãnh kề"),
    "summed_pitch_error": ("Pitch error, summed over 90°", "Sai số bước tích lũy trên 90°"),
    "groove_of_inch": ("ISO 5294, straight-sided", "ISO 5294, sườn thẳng"),
    "groove_of_t": ("DIN 7721-2, {form}", "DIN 7721-2, {form}"),
    "groove_of_htd": ("ISO 13050, H", "ISO 13050, H"),
    "groove_of_gt": ("belt-tooth form", "theo dạng răng đai"),
    "outside_sets_the_pitch": (
        "The outside diameter sets the belt's pitch. Hold it after any plating or anodising.",
        "Đường kính ngoài quyết định bước ăn khớp với đai. Phải đạt kích thước này sau khi mạ hoặc anốt hóa.",
    ),
    "groove_profile_limit": (
        "The groove's lines and arcs are tangent. It may lie up to {most} inside the metal, and nowhere outside it "
        "(sprocketgen's limit: the standard's was not seen).",
        "Các đoạn thẳng và cung của rãnh nối tiếp xúc. Rãnh được lấn vào vật liệu đến {most}, không được thiếu (giới "
        "hạn của sprocketgen, vì chưa có số liệu của tiêu chuẩn).",
    ),
    "grooves_parallel": (
        "Over the face, the grooves are parallel to the bore, and the outside is free of taper, within {most}.",
        "Trên chiều rộng vành răng, độ không song song của rãnh với lỗ và độ côn mặt ngoài không quá {most}.",
    ),
    "two_plane_balance": (
        "Above {rpm} rpm, balance in two planes.",
        "Trên {rpm} vg/ph phải cân bằng động trên hai mặt phẳng.",
    ),
    "flared_flanges_note": (
        "Each flange is drawn in one piece with the pulley. If the grooves are hobbed or milled, make it as a ring, "
        "and press or screw it on afterwards. Break its edge.",
        "Vành chặn được vẽ liền khối với bánh đai. Nếu phay rãnh, hãy làm vành chặn rời rồi ép hoặc bắt vít vào sau. "
        "Làm cùn mép vành chặn.",
    ),
    "printable_flanges_note": (
        "The flanges slope at 45° for 3D printing. Print with the axis upright and the hub on top: the upper flange "
        "bridges the grooves.",
        "Vành chặn nghiêng 45° để in 3D. In với trục thẳng đứng, moay ơ ở trên: vành chặn trên bắc cầu qua các rãnh.",
    ),
    "inch_groove_origin": (
        "The groove is from makers' tables of ISO 5294. Its flat floor, and its depth being taken on its axis, are "
        "inferred. Stock pulleys are hobbed to the standard's involute form, which for XL and above is narrower.",
        "Rãnh lấy theo bảng ISO 5294 của các hãng. Đáy phẳng và cách đo chiều sâu trên tâm rãnh là giả định. Bánh đai "
        "bán sẵn được phay theo dạng thân khai của tiêu chuẩn, từ cỡ XL trở lên có rãnh hẹp hơn.",
    ),
    "t_groove_origin": (
        "The groove is from makers' tables of DIN 7721-2. Its flat floor, and its depth being taken on its axis, are "
        "inferred. The outside diameter is fitted to a maker's table.",
        "Rãnh lấy theo bảng DIN 7721-2 của các hãng. Đáy phẳng và cách đo chiều sâu trên tâm rãnh là giả định. Đường "
        "kính ngoài được tính khớp theo bảng của một hãng.",
    ),
    "htd_groove_origin": (
        "The groove is from transcriptions of ISO 13050. The form of its floor, and its depth being taken on its axis, "
        "are inferred.",
        "Rãnh lấy theo các bản chép lại của ISO 13050. Dạng đáy rãnh và cách đo chiều sâu trên tâm rãnh là giả định.",
    ),
    "gt_groove_origin": (
        "The groove is the belt's own tooth form, with no play of its own. It is not Gates' licensed groove, which is "
        "not published. The face is that of HTD 3M.",
        "Rãnh lấy đúng theo dạng răng đai, không có khe hở. Đây không phải rãnh bản quyền của Gates, vốn không được "
        "công bố. Chiều rộng vành răng lấy theo HTD 3M.",
    ),
    # Checking a file, and identifying a worn pulley
    "pulley_check_heading": (
        "{file}: toothed pulley, {teeth} teeth, against the belt {belt}",
        "{file}: bánh đai răng, {teeth} răng, so với đai {belt}",
    ),
    "groove_too_tight": ("Metal in the groove, beyond our form", "Vật liệu lấn vào rãnh so với prôfin"),
    "groove_too_loose": ("Groove wider than our form by", "Rãnh rộng hơn prôfin"),
    "face_too_narrow": ("Face too narrow for the belt by", "Vành răng hẹp hơn mức đai cần"),
    "belt_runs": ("The belt {belt} will run on it.", "Đai {belt} chạy được trên bánh này."),
    "belt_does_not_run": (
        "The belt {belt} will NOT run properly on it.",
        "Đai {belt} KHÔNG chạy tốt được trên bánh này.",
    ),
    "pulley_within_limits": (
        "It is within the limits. Those of the groove are sprocketgen's, and allow for the ways in which makers "
        "differ.",
        "Bánh nằm trong các giới hạn. Giới hạn của rãnh do sprocketgen đặt ra, có kể đến khác biệt giữa các hãng.",
    ),
    "pulley_outside_limits": (
        "It is NOT within the limits. Those of the groove are sprocketgen's, and allow for the ways in which makers "
        "differ.",
        "Bánh KHÔNG nằm trong các giới hạn. Giới hạn của rãnh do sprocketgen đặt ra, có kể đến khác biệt giữa các "
        "hãng.",
    ),
    "belts_run_too": ("These belts run on it too: {belts}.", "Các đai sau cũng chạy được trên bánh này: {belts}."),
    "is_pulley_for": ("This is a toothed pulley for {belts}.", "Đây là bánh đai răng cho đai {belts}."),
    "face_takes_belts": (
        "Between flanges, its face takes a belt up to {width} mm wide.",
        "Giữa hai vành chặn, vành răng này lắp được đai rộng đến {width} mm.",
    ),
    "wheels_and_pulleys_total": (
        "{count} wheels: the chain or the belt runs on {running}, and {passed} are within their limits.",
        "{count} bánh: xích hoặc đai chạy được trên {running} bánh, {passed} bánh nằm trong giới hạn.",
    ),
    "chain_or_belt": ("Chain or belt", "Xích hoặc đai"),
    "same_pulley": (
        "Calipers cannot tell a pulley for {chain} from one for {others}. Read the name on the belt, or look at the "
        "grooves: those of HTD and GT are round, and those of T, MXL and XL have straight sides.",
        "Thước cặp không phân biệt được bánh đai {chain} với {others}. Hãy đọc ký hiệu in trên đai, hoặc xem dạng "
        "rãnh: rãnh HTD và GT tròn, còn rãnh T, MXL và XL có sườn thẳng.",
    ),
    "sprocket_or_pulley": (
        "These readings also fit {others}. A sprocket has tall, narrow teeth; a toothed pulley has a wide face with "
        "shallow grooves.",
        "Các số đo này cũng khớp với {others}. Đĩa xích có răng cao và mỏng; bánh đai răng có vành rộng với rãnh nông.",
    ),
    # A body of our choosing
    "no_catalogue_of_these": (
        "No maker's catalogue of toothed pulleys is at hand, so the hub and any bush are sprocketgen's choice.",
        "Chưa có catalô bánh đai răng của hãng nào, nên moay ơ và bạc côn (nếu có) do sprocketgen chọn.",
    ),
}
