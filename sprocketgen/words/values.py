"""Errors in typed numbers, choices and text. Each names the value, the cause and the remedy."""

WORDS: dict[str, tuple[str, str]] = {
    "not_a_number": (
        "{name} '{value}' is not a number. Write it like 1.5 or 1,5, with no unit.",
        "{name} '{value}' không phải là số. Hãy viết như 1,5 hoặc 1.5, không kèm đơn vị.",
    ),
    "ambiguous_mark": (
        "{name} '{value}' could be {whole} or {decimal}. Write one of those.",
        "{name} '{value}' có thể là {whole} hoặc {decimal}. Hãy viết theo một trong hai cách đó.",
    ),
    "not_whole": (
        "{name} {value} is not a whole number. Use {below} or {above}.",
        "{name} {value} không phải là số nguyên. Hãy dùng {below} hoặc {above}.",
    ),
    "too_small": (
        "{name} {value} is too small. The smallest allowed is {least}{unit}.",
        "{name} {value} quá nhỏ. Trị số nhỏ nhất cho phép là {least}{unit}.",
    ),
    "too_large": (
        "{name} {value} is too large. The largest allowed is {most}{unit}.",
        "{name} {value} quá lớn. Trị số lớn nhất cho phép là {most}{unit}.",
    ),
    "not_a_choice": (
        "{name} '{value}' is unknown. Choose from: {choices}.",
        "Không có {name} '{value}'. Hãy chọn trong: {choices}.",
    ),
    "text_too_long": (
        "{name} has {length} characters. Shorten it to {most}.",
        "{name} dài {length} ký tự. Hãy rút xuống {most} ký tự.",
    ),
    "option_needs": ("{option} needs {needed}.", "{option} cần có {needed}."),
    "give_one_of": ("Give exactly one of {options}.", "Hãy cho đúng một trong {options}."),
    "give_some_of": ("Give at least one of {options}.", "Hãy cho ít nhất một trong {options}."),
    "either": ("{a} Or: {b}", "{a} Hoặc: {b}"),
    "not_yes_or_no": (
        "{name} '{value}' is neither yes nor no. Write yes, no, có or không.",
        "{name} '{value}' không phải có hay không. Hãy viết có, không, yes hoặc no.",
    ),
    "not_a_count": (
        "{name} '{value}' is not a count. Write a whole number, like {example}.",
        "{name} '{value}' không phải là số đếm. Hãy viết một số nguyên, như {example}.",
    ),
    "fraction_needs_unit": (
        "{name} '{value}' is a fraction without its unit. For inches write {inches}; millimetres are written as "
        "decimals.",
        "{name} '{value}' là phân số không có đơn vị. Nếu là inch, hãy viết {inches}; milimét được viết bằng số thập "
        "phân.",
    ),
    "inches_meant": (
        "{name} {value} is read as {value} mm. If you meant inches, write {value}in.",
        "{name} {value} được hiểu là {value} mm. Nếu đó là inch, hãy viết {value}in.",
    ),
    "and_also": ("{first} {second}", "{first} {second}"),
    "option_missing": (
        "{option} is missing, and has no default. Give it.",
        "Chưa cho {option}, mà trị số này không có mặc định. Hãy bổ sung.",
    ),
    "not_a_quantity": (
        "{name} '{value}' is not {what}. Write it like {example}. The units that it takes are: {units}.",
        "{name} '{value}' không phải là {what}. Hãy viết như {example}. Các đơn vị dùng được: {units}.",
    ),
    "thousands_mark": (
        "{name} '{value}' has a mark that may be decimal or may group thousands, and as a decimal it is too small. "
        "If you mean {whole}, write that.",
        "{name} '{value}' có dấu có thể là dấu thập phân hoặc dấu phân cách hàng nghìn; nếu là số thập phân thì quá "
        "nhỏ. Nếu ý bạn là {whole}, hãy viết như vậy.",
    ),
    "not_a_ratio": (
        "{name} '{value}' is not a ratio. Write it like 3, 3:1 or 1/3.",
        "{name} '{value}' không phải là tỷ số truyền. Hãy viết như 3 hoặc 3:1 hoặc 1/3.",
    ),
    "which_is_faster": (
        "{name} '{value}' does not say which shaft is faster. Write {slower} if the driving shaft is faster, or "
        "{faster} if the driven shaft is.",
        "{name} '{value}' không cho biết trục nào quay nhanh hơn. Hãy viết {slower} nếu trục dẫn nhanh hơn, hoặc "
        "{faster} nếu trục bị dẫn nhanh hơn.",
    ),
    "ratio_raises_speed": (
        "--ratio {value} raises the speed: the driven shaft turns at about {speed} rpm. To lower the speed instead, "
        "write {slower}.",
        "--ratio {value} là tăng tốc: trục bị dẫn quay khoảng {speed} vg/ph. Nếu cần giảm tốc, hãy viết {slower}.",
    ),
    "fraction_needs_horsepower": (
        "{name} '{value}' is a fraction without its unit. For horsepower write {horsepower}; kilowatts are written "
        "as decimals.",
        "{name} '{value}' là phân số không có đơn vị. Nếu là mã lực, hãy viết {horsepower}; kilôoát được viết bằng "
        "số thập phân.",
    ),
    "bare_beside_unit": (
        "In {name} {value}, the {size} has no unit and is read as {size} mm. Write {size}mm or {size}{unit} to "
        "settle it.",
        "Trong {name} {value}, số {size} không ghi đơn vị nên được hiểu là {size} mm. Hãy viết rõ {size}mm hoặc "
        "{size}{unit}.",
    ),
    "also_in_units": ("May also be typed in {units}.", "Cũng có thể ghi bằng {units}."),
    "a_length": ("a length", "kích thước"),
    "like_a_length": ("20, 20,5, 0.75in or 3/4in", "20 hoặc 20,5 hoặc 0.75in hoặc 3/4in"),
    "a_power": ("a power", "công suất"),
    "like_a_power": ("2.2kW, 750W or 3hp", "2,2kW hoặc 750W hoặc 3hp (3 ngựa)"),
    "a_speed": ("a speed of rotation", "số vòng quay"),
    "like_a_speed": ("1450 or 1450rpm", "1450 hoặc 1450vg/ph"),
    "a_torque": ("a torque", "mômen xoắn"),
    "like_a_torque": ("170Nm or 125lb-ft", "170Nm hoặc 17kgf.m"),
    "a_force": ("a force", "lực"),
    "like_a_force": ("12kN or 2700lbf", "12kN hoặc 1200kgf"),
    "a_velocity": ("a speed along a line", "vận tốc dài"),
    "like_a_velocity": ("18m/min or 0.3m/s", "18m/ph hoặc 0,3m/s"),
    "a_angle": ("an angle", "góc"),
    "like_a_angle": ("30 or 30°", "30 hoặc 30°"),
    "a_share": ("a share", "tỷ lệ phần trăm"),
    "like_a_share": ("1%", "1%"),
    "a_density": ("a density", "khối lượng riêng"),
    "like_a_density": ("7850 or 7.85g/cm3", "7850 hoặc 7,85g/cm3"),
    "a_mass_per_length": ("a mass per length", "khối lượng trên một mét"),
    "like_a_mass_per_length": ("0.7 or 0.7kg/m", "0,7 hoặc 0,7kg/m"),
    "a_time": ("a time", "thời gian"),
    "like_a_time": ("0.5 or 500ms", "0,5 hoặc 500ms"),
    "bare_in_inch_work": (
        "{name} {value} is read in millimetres, even when inches are shown. If you meant inches, write {marked}.",
        "{name} {value} được hiểu là milimét, kể cả khi kết quả hiện bằng inch. Nếu đó là inch, hãy viết {marked}.",
    ),
    "per_second_meant": (
        "--chain-speed {value} is read as {value} m/min. If you meant metres a second, write {value}m/s.",
        "--chain-speed {value} được hiểu là {value} m/ph. Nếu đó là mét trên giây, hãy viết {value}m/s.",
    ),
}
