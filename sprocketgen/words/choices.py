"""Other words that people type for a choice or a count. Case, accents, spaces and dashes do not matter in them."""

from sprocketgen.words import page_controls

_OTHER_NAMES = {
    "smooth": "steady, uniform, tĩnh, tải êm, làm việc êm, ổn định",
    "steady": "uniform, tải tĩnh, ổn định",
    "shock": "moderate shock, va đập vừa, va đập nhẹ",
    "heavy": "va đập nặng",
    "motor": "electric, điện, mô tơ",
    "engine": "diesel, petrol, gas, gasoline, máy nổ, máy dầu, máy xăng",
    "roller": "con lăn",
    "light": "nhẹ, light chains, xích nhẹ",
    "catalogue": "catalog",
    "strength": "độ bền, bền",
    "fixed": "không, cố định",
    "bath": "ngâm",
    "periodic": "manual, định kì, bằng tay",
    "classical": "v, v belt, đai thang, thường",
    "narrow": "wedge, hẹp",
    "ribbed": "poly v, multi rib, nhiều chêm, đai rãnh dọc",
    "toothed": "timing, timing belt, synchronous, răng",
    "printable": "print, printed, 3d, in 3d",
    "inside": "inner, bên trong, phía trong",
    "outside": "outer, bên ngoài, phía ngoài",
    "clockwise": "cw, thuận, thuận chiều, thuận chiều kim đồng hồ, cùng chiều kim đồng hồ, theo chiều kim đồng hồ",
    "counter-clockwise": "ccw, anticlockwise, acw, ngược, ngược chiều, ngược chiều kim đồng hồ",
    "first": "1st, 1, 1st angle",
    "third": "3rd, 3, 3rd angle",
    "mill": "milling, router",
    "in": "inch, inches, imperial, hệ inch",
    "mm": "metric, millimetres, millimeters, hệ mét",
}

# The number of strands that each word means. The words are written without accents and spaces.
STRAND_WORDS = {
    **dict.fromkeys(("simplex", "single", "singlestrand", "singlerow", "don", "xichdon", "motday"), 1),
    **dict.fromkeys(("duplex", "double", "doublestrand", "doublerow", "doi", "kep", "xichdoi", "xichkep", "haiday"), 2),
    **dict.fromkeys(("triplex", "triple", "triplestrand", "triplerow", "ba", "xichba", "baday"), 3),
    **dict.fromkeys(("quadruplex", "quad", "quadstrand", "bonday"), 4),
}


def names_of(choice: str) -> list[str]:
    """Returns the choice itself, what the page calls it in both languages, and the other words for it."""
    page_names = page_controls.WORDS.get(f"page_choice_{choice}", ())
    other_names = _OTHER_NAMES[choice].split(",") if choice in _OTHER_NAMES else []
    return [choice, *page_names, *other_names]


# How many flanges a squeezed word stands for.
FLANGE_WORDS = {
    **dict.fromkeys(("none", "no", "n", "without", "khong", "khongco"), 0),
    **dict.fromkeys(("one", "single", "mot"), 1),
    **dict.fromkeys(("two", "both", "double", "yes", "y", "co", "hai"), 2),
}
