"""A wheel's manufacturing drawing: chooses the sheet and the scales, and fills in the blocks."""

from collections.abc import Iterator

from ezdxf.document import Drawing

from sprocketgen.callouts import Detail
from sprocketgen.dimension import GRADE_MARKS
from sprocketgen.errors import InputError
from sprocketgen.export.drawing import blocks, lettering, part_views, sheet_dxf
from sprocketgen.export.drawing.marks import Box, Measured
from sprocketgen.export.drawing.sheet import SCALES, SHEETS, Paper, Placed, Sheet, pack, scale_text
from sprocketgen.export.drawing.sketch import Sketch
from sprocketgen.export.drawing.view import box_of
from sprocketgen.options import files as options
from sprocketgen.options.record import Values
from sprocketgen.parts.wheel import Wheel
from sprocketgen.words import Message, in_language, say

# The largest scale for which each sheet is worth taking; the smallest sheet that holds the largest scale wins.
_LARGEST_SCALES = {"A3": 5, "A2": 1 / 2, "A1": 1 / 5}
_DETAIL_ROOMS = (1.0, 0.7, 0.45)  # shares of the room below, tried in turn
_ROOM = {"gap_detail": 150 + 70j, "bore_detail": 50 + 55j}
_OTHER_ROOM = 125 + 75j
_ALWAYS_TABULATED = ("pitch_diameter", "root_diameter", "tip_diameter")
_NEVER_TABULATED = ("mass", "overall_width", "radial_runout", "axial_runout")


def draw(wheel: Wheel, settings: Values) -> tuple[Drawing, list[Message]]:
    """The sheet as a DXF document, and any warning about its lettering."""
    sheet = _Composer(wheel, settings).compose()
    return sheet_dxf.document(sheet, settings[options.UNITS]), _lettering_warnings(wheel, settings)


def _lettering_warnings(wheel: Wheel, settings: Values) -> list[Message]:
    typed = (
        settings[options.TITLE],
        settings[options.DRAWING_NUMBER],
        settings[options.COMPANY],
        settings[options.AUTHOR],
        settings[options.DATE],
    )
    missing = lettering.missing_letters(
        "".join((*typed, settings[options.HEAT_TREATMENT], wheel.body.material, wheel.designation))
    )
    return [Message("letters_missing", letters=missing)] if missing else []


def title_values(settings: Values, paper: Paper, scale: float, name: str) -> dict[str, str]:
    """What every sheet's title block holds. `name` stands in for a title that was not given."""
    return {
        "part_name": settings[options.TITLE] or name,
        "drawing_number": settings[options.DRAWING_NUMBER],
        "company": settings[options.COMPANY],
        "author": settings[options.AUTHOR],
        "date": settings[options.DATE],
        "scale": scale_text(scale),
        "sheet": f"{paper.name}, {settings[options.UNITS]}",
    }


class _Composer:
    def __init__(self, wheel: Wheel, settings: Values) -> None:
        self.wheel, self.settings, self.lang = wheel, settings, settings[options.LANG]
        self.lettered = list(zip("CDEF", wheel.details, strict=False))
        self.details = [*self.lettered, *(("", detail) for detail in wheel.body.details)]
        self._drawn_mains: dict[float, Placed] = {}
        self._drawn_details: dict[tuple[int, float, float], Placed] = {}
        self._written: tuple[Sketch, Sketch] | None = None

    def compose(self) -> Sheet:
        chosen_sheet, chosen_scale = self.settings[options.SHEET], self.settings[options.SCALE]
        for name, scale in self._attempts(chosen_sheet, chosen_scale):
            if sheet := self._fit(Paper(name), scale):
                return sheet
        name = chosen_sheet or "A0"
        for _, scale in self._attempts(name, None) if chosen_scale else ():
            if self._fit(Paper(name), scale):
                raise InputError(
                    "scale_too_large", value=scale_text(chosen_scale or 1), sheet=name, most=scale_text(scale)
                )
        raise InputError("sheet_too_small", sheet=name)

    @staticmethod
    def _attempts(sheet: str | None, scale: float | None) -> Iterator[tuple[str, float]]:
        if scale:
            yield from ((name, scale) for name in ([sheet] if sheet else list(SHEETS)[1:]))
            return
        sheets = {sheet: max(_LARGEST_SCALES.values())} if sheet else _LARGEST_SCALES
        yield from ((name, step) for step in SCALES for name, largest in sheets.items() if step <= largest)

    def _fit(self, paper: Paper, scale: float) -> Sheet | None:
        wheel, drawn = self.wheel, scale / paper.zoom
        low, high = paper.frame
        diameter, length = wheel.dimensions["tip_diameter"].value * drawn, (wheel.span[1] - wheel.span[0]) * drawn
        if diameter + 35 > (high - low).imag or diameter + length + 195 > (high - low).real:
            return None
        main = self._main_views(drawn)
        written = self._title(paper, scale), *self._notes_and_table(main)
        for share in _DETAIL_ROOMS:
            scales = [_detail_scale(letter, detail, scale, share, paper) for letter, detail in self.details]
            # Dimensioning a detail is slow, so its bare outline is tried for room first.
            outlines = [
                _outline(detail, step / paper.zoom) for (_, detail), step in zip(self.details, scales, strict=True)
            ]
            if pack(paper, *written, [main, *outlines]):
                views = [self._detail(index, step, paper) for index, step in enumerate(scales)]
                if placed := pack(paper, *written, [main, *views]):
                    return Sheet(paper, scale, placed, placed[0][1])
        return None

    def _main_views(self, drawn: float) -> Placed:
        if drawn not in self._drawn_mains:
            front = part_views.front(self.wheel, drawn, self.settings[options.UNITS], self.lettered)
            section = part_views.section(self.wheel, drawn, self.settings[options.UNITS], self.lettered)
            self._drawn_mains[drawn] = [
                (front, 0),
                (section, front.bounds.corners[1].real - section.bounds.corners[0].real + 6),
            ]
        return self._drawn_mains[drawn]

    def _detail(self, index: int, scale: float, paper: Paper) -> Placed:
        (letter, detail), key = self.details[index], (index, scale, paper.zoom)
        if key not in self._drawn_details:
            caption = f"{letter or say(detail.title, self.lang)} ({scale_text(scale)})"
            view = part_views.enlarged(self.wheel, detail, scale / paper.zoom, self.settings[options.UNITS], caption)
            self._drawn_details[key] = [(view, 0)]
        return self._drawn_details[key]

    def _title(self, paper: Paper, scale: float) -> Sketch:
        wheel = self.wheel
        values = title_values(self.settings, paper, scale, wheel.title.text(self.lang)) | {
            "designation": wheel.designation,
            "standard": wheel.standard,
            "material": wheel.body.material or say("default_material", self.lang),
            "mass": f"{wheel.dimensions['mass'].nominal()} kg",
        }
        return blocks.title_block(values, self.lang)

    def _notes_and_table(self, main: Placed) -> tuple[Sketch, Sketch]:
        """The table holds the main diameters, and every size that no view shows."""
        if self._written:
            return self._written
        wheel, lang, units = self.wheel, self.lang, self.settings[options.UNITS]
        shown = {mark.key for view, _ in main for mark in view.marks if isinstance(mark, Measured)}
        shown |= {callout.key for _, detail in self.details for callout in detail.callouts}
        sizes = [
            size
            for key, size in wheel.dimensions.items()
            if key in _ALWAYS_TABULATED or not (key in shown or key in _NEVER_TABULATED)
        ]
        rows: list[blocks.Row] = [(say(key, lang), None, in_language(fact, lang)) for key, fact in wheel.facts]
        rows += [(wheel.label(size.key, lang), size.symbol, size.text(units)) for size in sizes]
        notes = [note.text(lang) for note in wheel.notes]
        notes.append(say("heat_treatment", lang, value=self.settings[options.HEAT_TREATMENT] or Message("as_agreed")))
        notes.append(say(f"general_tolerance_{units}", lang))
        if wheel.body.bore is None:
            notes.append(say("bore_to_suit", lang))
        for grade in filter(None, GRADE_MARKS):
            if graded := [
                wheel.label(size.key, lang).lower() for size in wheel.dimensions.values() if size.grade == grade
            ]:
                notes.append(say(f"sizes_{grade}", lang, names=graded))
        self._written = blocks.notes(say("notes", lang), notes, part_views.GENERAL_FINISH), blocks.table(rows)
        return self._written


def _detail_scale(letter: str, detail: Detail, main_scale: float, share: float, paper: Paper) -> float:
    size, room = 2 * box_of(detail.edges).half, _ROOM.get(detail.title, _OTHER_ROOM) * share * paper.zoom
    largest = min(room.real / size.real, room.imag / size.imag)
    enlarged = min((step for step in SCALES if step > main_scale), default=main_scale)
    least = enlarged if letter and share > _DETAIL_ROOMS[-1] else main_scale
    return max(next((step for step in SCALES if step <= largest), SCALES[-1]), least)


def _outline(detail: Detail, drawn: float) -> Placed:
    """The room that it needs at the least, with its caption and one lane of dimensions."""
    sketch = Sketch()
    sketch.add(Box(0, box_of(detail.edges).half * drawn + 5 + 10j))
    return [(sketch, 0)]
