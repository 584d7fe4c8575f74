"""Errors in typed numbers, choices and text. Each names the value, the cause and the remedy."""

WORDS: dict[str, tuple[str, str]] = {
    "not_a_number": (
        "{name} '{value}' is not a finite number. Write it like 20 or 20,5.",
        "{name} '{value}' không phải là số hữu hạn. Hãy viết như 20 hoặc 20,5.",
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
    "not_a_length": (
        "{name} '{value}' is not a length. Write it like 20, 20,5, 0.75in or 3/4in.",
        "{name} '{value}' không phải là kích thước. Hãy viết như 20 hoặc 20,5 hoặc 0.75in hoặc 3/4in.",
    ),
    "not_a_count": (
        "{name} '{value}' is not a count. Write a whole number, like 19.",
        "{name} '{value}' không phải là số đếm. Hãy viết một số nguyên, như 19.",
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
}
