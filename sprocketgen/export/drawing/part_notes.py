"""The numbered notes of a wheel's sheet. With them the sheet stands alone: it says which figures are no standard's."""

from collections.abc import Iterable

from sprocketgen.figures.dimension import Dimension
from sprocketgen.options import files as options
from sprocketgen.options.record import Values
from sprocketgen.parts.wheel import Wheel
from sprocketgen.words import Message, in_language

# The starts of the keys of sizes that are limits themselves.
_TOLERANCES = ("radial_runout", "axial_runout", "groove_to_groove", "hole_position", "pitch_error", "summed_pitch")


def notes_of(wheel: Wheel, settings: Values) -> list[str]:
    """Returns the text of each note, in the sheet's language and units."""
    lang = settings[options.LANG]
    units = settings[options.UNITS]
    notes = [
        *wheel.notes,
        *_heat_treatment(wheel, settings),
        Message(f"general_tolerance_{units}"),
        *_origins(wheel, lang),
    ]
    return [in_language(note, lang, units) for note in notes]


def _heat_treatment(wheel: Wheel, settings: Values) -> list[Message]:
    """Returns the treatment that was typed; or the usual one, for teeth of a steel that can be hardened."""
    treatment = settings[options.HEAT_TREATMENT]
    if treatment:
        return [Message("heat_treatment", value=treatment)]
    if not (wheel.has_hardened_teeth and wheel.body.is_hardenable):
        return []
    bore = wheel.body.bore
    if bore and bore.opening.needs_sharp_corners:
        return [Message("hardening_with_the_bore")]  # such a bore drives by its faces, and they wear as the teeth do
    return [Message("usual_hardening")]


def _origins(wheel: Wheel, lang: str) -> list[Message]:
    """Returns the notes that name what is inferred, and which limits are only usual practice."""
    sizes = [size for size in wheel.dimensions.values() if size.key not in wheel.off_the_sheet]
    inferred = _names(wheel, (size for size in sizes if size.grade == "inferred"), lang)
    ours = _names(wheel, (size for size in sizes if size.grade == "ours" and _sets_limits(size)), lang)
    notes = []
    if inferred:
        notes.append(Message("inferred_on_the_sheet", sizes=inferred))
    if ours:
        notes.append(Message("usual_practice_and_limits", sizes=ours))
    else:
        notes.append(Message("usual_practice"))
    return notes


def _sets_limits(size: Dimension) -> bool:
    return size.upper is not None or size.key.startswith(_TOLERANCES)


def _names(wheel: Wheel, sizes: Iterable[Dimension], lang: str) -> str:
    """Returns the sizes as a list in a sentence. One whose symbol is sure to be in the table goes by that symbol."""
    names = []
    for size in sizes:
        label = wheel.label(size.key, lang)
        if wheel.tabulated and size.symbol and size not in wheel.body.dimensions:
            names.append(size.symbol)
        else:
            names.append(label[0].lower() + label[1:])
    return "; ".join(names)
