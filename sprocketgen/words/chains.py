"""Errors and warnings about the names of chains and belts, and about users' chain files."""

WORDS: dict[str, tuple[str, str]] = {
    "unknown_chain": (
        "The chain '{value}' is unknown. Nearest: {nearest}. 'sprocketgen chains' lists them all.",
        "Không có xích '{value}'. Gần nhất: {nearest}. Lệnh 'sprocketgen chains' liệt kê tất cả.",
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
}
