"""A wheel's manufacturing drawing: chooses the sheet and the scales, and fills in the blocks."""

from collections.abc import Iterator
from functools import cached_property

from sprocketgen.errors import InputError
from sprocketgen.export.drawing import blocks, lettering, symbols
from sprocketgen.export.drawing.detail_view import enlarged
from sprocketgen.export.drawing.front_view import front
from sprocketgen.export.drawing.marks import Box
from sprocketgen.export.drawing.section_view import section
from sprocketgen.export.drawing.sheet import INCH_SHEETS, ISO_SHEETS, SCALES, Paper, Placed, Sheet, pack, scale_text
from sprocketgen.export.drawing.sketch import Sketch
from sprocketgen.export.drawing.view import Style, View, box_of
from sprocketgen.figures.callouts import Detail
from sprocketgen.options import files as options
from sprocketgen.options.record import Values
from sprocketgen.parts.wheel import Wheel
from sprocketgen.words import Message, in_language, say, with_mark

# The largest scale for which each sheet is worth taking; the smallest sheet that holds the largest scale wins.
_LARGEST_SCALES = {"A3": 5, "A2": 1 / 2, "A1": 1 / 5}
_DETAIL_ROOMS = (1.0, 0.7, 0.45)  # shares of the room below, tried in turn
_ROOM = {"gap_detail": 150 + 70j, "bore_detail": 50 + 55j, "shaped_bore_detail": 55 + 55j}
_OTHER_ROOM = 125 + 75j
_ALWAYS_TABULATED = ("pitch_diameter", "root_diameter", "tip_diameter")
_NEVER_TABULATED = ("mass", "overall_width")
_KG_PER_POUND = 0.45359237
_TITLE_OPTIONS = {
    "drawing_number": options.DRAWING_NUMBER,
    "company": options.COMPANY,
    "author": options.AUTHOR,
    "checker": options.CHECKED_BY,
    "approved_by": options.APPROVED_BY,
    "revision": options.REVISION,
    "date": options.DATE,
}


def compose(wheel: Wheel, settings: Values) -> tuple[Sheet, list[Message]]:
    """The sheet, and any warning about its lettering."""
    typed = (settings[option] for option in (options.TITLE, options.HEAT_TREATMENT, *_TITLE_OPTIONS.values()))
    missing = lettering.missing_letters("".join((*typed, str(wheel.body.material), wheel.designation)))
    return _Composer(wheel, settings).compose(), [Message("letters_missing", letters=missing)] if missing else []


def _projection(settings: Values) -> str:
    return settings[options.PROJECTION] or ("third" if settings[options.SHEET] in INCH_SHEETS else "first")


def _is_plate(wheel: Wheel) -> bool:
    """Its bore is too short to hold it square, so its mounting face is the first datum."""
    bore, length = wheel.body.bore, wheel.span[1] - wheel.span[0]
    if wheel.profile is None or bore is None or wheel.body.hub or "axial_runout" in wheel.off_the_sheet:
        return False
    return wheel.profile.rim.rows == 1 or length < bore.size / 2


def title_values(settings: Values, paper: Paper, scale: float, name: str) -> dict[str, str]:
    """What every sheet's title block holds. `name` stands in for a title that was not given."""
    return {key: settings[option] for key, option in _TITLE_OPTIONS.items()} | {
        "part_name": settings[options.TITLE] or name,
        "scale": with_mark(scale_text(scale), settings[options.LANG]),
        "sheet": f"{paper.name}, {settings[options.UNITS]}",
        "projection": _projection(settings),
    }


class _Composer:
    def __init__(self, wheel: Wheel, settings: Values) -> None:
        self.wheel, self.settings, self.lang = wheel, settings, settings[options.LANG]
        self.lettered = list(zip("CDFG", wheel.details, strict=False))
        self.details = [*self.lettered, *(("", detail) for detail in wheel.body.details)]
        self._drawn_mains: dict[float, Placed] = {}
        self._drawn_details: dict[tuple[int, float, float], Placed] = {}
        self._tables: dict[frozenset[str], Sketch] = {}
        self.style = Style(settings[options.UNITS], self.lang, "AB" if _is_plate(wheel) else "A")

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
            yield from ((name, scale) for name in ([sheet] if sheet else list(ISO_SHEETS)[1:]))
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
        title = self._title(paper, scale)
        hoped = {callout.key for _, detail in self.details for callout in detail.callouts}
        for share in _DETAIL_ROOMS:
            scales = [_detail_scale(letter, detail, scale, share, paper) for letter, detail in self.details]
            # Dimensioning a detail is slow, so its bare outline is tried for room first.
            outlines = [
                _outline(detail, step / paper.zoom) for (_, detail), step in zip(self.details, scales, strict=True)
            ]
            if pack(paper, title, self._notes, self._table(_shown([main]) | hoped), [main, *outlines]):
                views = [main, *(self._detail(index, step, paper) for index, step in enumerate(scales))]
                if placed := pack(paper, title, self._notes, self._table(_shown(views)), views):
                    return Sheet(paper, scale, placed, placed[0][1])
        return None

    def _main_views(self, drawn: float) -> Placed:
        if drawn not in self._drawn_mains:
            first = front(self.wheel, drawn, self.style, self.lettered)
            second = section(self.wheel, drawn, self.style, self.lettered)
            # The section is seen from the left: first-angle projection puts it on the right.
            beside = first.bounds.corners[1].real - second.bounds.corners[0].real + 6
            if _projection(self.settings) == "third":
                beside = first.bounds.corners[0].real - second.bounds.corners[1].real - 6
            self._drawn_mains[drawn] = [(first, 0), (second, beside)]
        return self._drawn_mains[drawn]

    def _detail(self, index: int, scale: float, paper: Paper) -> Placed:
        (letter, detail), key = self.details[index], (index, scale, paper.zoom)
        if key not in self._drawn_details:
            caption = f"{letter or say(detail.title, self.lang)} ({scale_text(scale)})"
            view = enlarged(self.wheel, detail, scale / paper.zoom, self.style, caption)
            self._drawn_details[key] = [(view, 0)]
        return self._drawn_details[key]

    def _title(self, paper: Paper, scale: float) -> Sketch:
        wheel, mass = self.wheel, self.wheel.dimensions["mass"]
        if self.style.units == "in":
            mass = mass._replace(value=mass.value / _KG_PER_POUND, unit="lb", decimals=min(2, mass.decimals))
        values = title_values(self.settings, paper, scale, wheel.title.text(self.lang)) | {
            "designation": wheel.designation,
            "standard": wheel.standard,
            "material": in_language(wheel.body.material, self.lang),
            "mass": f"{self.style.written(mass)} {mass.unit}",
        }
        return blocks.title_block(values, self.lang)

    def _table(self, shown: frozenset[str]) -> Sketch:
        """It holds the main diameters, and every size that no view shows."""
        if shown not in self._tables:
            wheel, lang = self.wheel, self.lang
            left_out = (shown - set(_ALWAYS_TABULATED)) | {*_NEVER_TABULATED, *wheel.off_the_sheet}
            sizes = [size for key, size in wheel.dimensions.items() if key not in left_out]
            rows: list[blocks.Row] = [(say(key, lang), None, in_language(fact, lang)) for key, fact in wheel.facts]
            rows += [(wheel.label(size.key, lang), size.symbol, self.style.written(size)) for size in sizes]
            self._tables[shown] = blocks.table(rows)
        return self._tables[shown]

    @cached_property
    def _notes(self) -> Sketch:
        wheel, treatment, notes = self.wheel, self.settings[options.HEAT_TREATMENT], list(self.wheel.notes)
        if treatment:
            notes.append(Message("heat_treatment", value=treatment))
        elif wheel.profile and wheel.body.is_hardenable:
            notes.append(Message("usual_hardening"))
        notes += [Message(f"general_tolerance_{self.style.units}"), Message("conventions_line")]
        texts = [in_language(note, self.lang, self.style.units) for note in notes]
        return blocks.notes(say("notes", self.lang), texts, symbols.GENERAL_FINISH, self.lang)


def _shown(groups: list[Placed]) -> frozenset[str]:
    return frozenset(key for group in groups for view, _ in group if isinstance(view, View) for key in view.shown)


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
