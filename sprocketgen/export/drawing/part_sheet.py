"""A wheel's manufacturing drawing: chooses the sheet and the scales, and fills in the blocks."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

from sprocketgen.errors import InputError
from sprocketgen.export.drawing import blocks, lettering, symbols
from sprocketgen.export.drawing.detail_view import enlarged
from sprocketgen.export.drawing.front_view import front
from sprocketgen.export.drawing.marks import Box
from sprocketgen.export.drawing.part_notes import notes_of
from sprocketgen.export.drawing.section_view import section
from sprocketgen.export.drawing.sheet import SCALES, Group, Paper, Placed, Sheet, pack, scale_text
from sprocketgen.export.drawing.sketch import Sketch
from sprocketgen.export.drawing.title_block import TYPED_CELLS, projection_of, title_block
from sprocketgen.export.drawing.view import Style, View, box_of
from sprocketgen.figures.callouts import Detail
from sprocketgen.options import files as options
from sprocketgen.options.choices import Projection
from sprocketgen.options.record import Values
from sprocketgen.parts.wheel import Wheel
from sprocketgen.reading.units import POUND
from sprocketgen.words import Message, in_language, say

# The largest scale for which each sheet is worth taking; the smallest sheet that holds the largest scale wins.
_LARGEST_SCALES = {"A3": 5, "A2": 1 / 2, "A1": 1 / 5}
_NEVER_REDUCED = 100  # mm; a smaller wheel takes an A2 sheet rather than be drawn at half size
_SHEETS_FOR_A_GIVEN_SCALE = ("A3", "A2", "A1", "A0")
_SPARE_ROOM = 195 + 35j  # sheet mm, the least that the bare main views must leave across the frame and up it
_MAIN_VIEW_GAP = 6  # sheet mm

_DETAIL_LETTERS = "CDFG"  # A and B are datums, and E is the section
# The width and the height that a detail's outline may take, in sheet mm, by its title.
_DETAIL_ROOMS = {
    "gap_detail": 150 + 70j,
    "tooth_detail": 150 + 70j,
    "flange_detail": 45 + 55j,
    "bore_detail": 50 + 55j,
    "shaped_bore_detail": 55 + 55j,
    "bearing_detail": 70 + 105j,
    "half_hole_detail": 105 + 105j,
}
_OTHER_DETAIL_ROOM = 125 + 75j
_ROOM_SHARES = (1.0, 0.7, 0.45)  # of those rooms, tried in turn

_ALWAYS_TABULATED = frozenset({"pitch_diameter", "root_diameter"})  # and the diameter over the tips
_NEVER_TABULATED = frozenset({"mass", "overall_width"})


class _SheetDetail(NamedTuple):
    """A detail that the sheet shows."""

    detail: Detail
    letter: str = ""  # of its ring in a main view; one of the body has no ring, and goes by its title


def compose(wheel: Wheel, settings: Values) -> tuple[Sheet, list[Message]]:
    """Returns the wheel's sheet, and any warning about its lettering."""
    return _Composer(wheel, settings).compose(), _lettering_warnings(wheel, settings)


def _lettering_warnings(wheel: Wheel, settings: Values) -> list[Message]:
    texts = [settings[option] for option in (options.TITLE, options.HEAT_TREATMENT, *TYPED_CELLS.values())]
    texts += [str(wheel.body.material), wheel.designation]
    missing = lettering.missing_letters("".join(texts))
    return [Message("letters_missing", letters=missing)] if missing else []


def _is_plate(wheel: Wheel) -> bool:
    """Returns whether the bore is too short to hold the wheel square, so that its mounting face is the first datum."""
    bore = wheel.body.bore
    if wheel.toothing is None or bore is None or wheel.body.hub or "axial_runout" in wheel.off_the_sheet:
        return False
    start, end = wheel.span
    return wheel.toothing.rim.rows == 1 or end - start < bore.size / 2


def _attempts(sheet_name: str | None, scale: float | None, diameter: float) -> Iterator[tuple[Paper, float]]:
    """Yields each paper and scale to try, the best first. The user may have chosen the sheet, the scale or both."""
    if scale:
        names = (sheet_name,) if sheet_name else _SHEETS_FOR_A_GIVEN_SCALE
        for name in names:
            yield Paper(name), scale
        return
    largest_scales = _LARGEST_SCALES
    if sheet_name:
        largest_scales = {sheet_name: max(_LARGEST_SCALES.values())}
    elif diameter < _NEVER_REDUCED:
        largest_scales = _LARGEST_SCALES | {"A2": 1}
    for standard_scale in SCALES:
        for name, largest in largest_scales.items():
            if standard_scale <= largest:
                yield Paper(name), standard_scale


class _Composer:
    """Tries papers and scales for one wheel. It keeps each view and table that it draws, for the next try."""

    def __init__(self, wheel: Wheel, settings: Values) -> None:
        self._wheel = wheel
        self._settings = settings
        self._lang = settings[options.LANG]
        self._style = Style(settings[options.UNITS], self._lang, datums="AB" if _is_plate(wheel) else "A")
        self._lettered = dict(zip(_DETAIL_LETTERS, wheel.details, strict=False))
        self._details = [_SheetDetail(detail, letter) for letter, detail in self._lettered.items()]
        self._details += [_SheetDetail(detail) for detail in wheel.body.details]
        self._drawn_mains: dict[float, Group] = {}  # by scale in layout units
        self._drawn_details: dict[tuple[int, float, float], Group] = {}  # by index, scale and zoom
        self._tables: dict[frozenset[str], Sketch] = {}  # by the sizes that the views show

    def compose(self) -> Sheet:
        """Returns the best sheet, or raises an `InputError` that says what does not fit."""
        chosen_name = self._settings[options.SHEET]
        chosen_scale = self._settings[options.SCALE]
        sheet = self._first_fit(chosen_name, chosen_scale)
        if sheet:
            return sheet
        name = chosen_name or "A0"
        if chosen_scale:
            remedy = self._first_fit(name, None)
            if remedy:
                raise InputError(
                    "scale_too_large", value=scale_text(chosen_scale), sheet=name, most=scale_text(remedy.scale)
                )
        raise InputError("sheet_too_small", sheet=name)

    def _first_fit(self, chosen_name: str | None, chosen_scale: float | None) -> Sheet | None:
        diameter = 2 * self._wheel.reach
        for paper, scale in _attempts(chosen_name, chosen_scale, diameter):
            sheet = self._fit(paper, scale)
            if sheet:
                return sheet
        return None

    def _fit(self, paper: Paper, scale: float) -> Sheet | None:
        """Returns the sheet on this paper at this scale, with its details as large as fit, or None."""
        layout_scale = scale / paper.zoom
        if self._is_plainly_too_large(paper, layout_scale):
            return None
        main = self._main_views(layout_scale)
        title = self._title(paper, scale)
        for share in _ROOM_SHARES:
            detail_scales = [_detail_scale(detail, scale, share, paper) for detail in self._details]
            # Dimensioning a detail is slow, so its bare outline is tried for room first.
            if not self._outlines_fit(paper, title, main, detail_scales):
                continue
            views = [main]
            for index, detail_scale in enumerate(detail_scales):
                views.append(self._detail_view(index, detail_scale, paper))
            placed = pack(paper, title, self._notes, self._table(_sizes_shown(views)), views)
            if placed:
                return Sheet(paper, scale, placed)
        return None

    def _is_plainly_too_large(self, paper: Paper, layout_scale: float) -> bool:
        start, end = self._wheel.body.extent
        length = (end - start) * layout_scale
        diameter = 2 * self._wheel.reach * layout_scale
        return diameter + _SPARE_ROOM.imag > paper.room.imag or diameter + length + _SPARE_ROOM.real > paper.room.real

    def _outlines_fit(self, paper: Paper, title: Sketch, main: Group, detail_scales: Sequence[float]) -> bool:
        """Returns whether the details' bare outlines fit, with the short table that is left if they show every size."""
        views = [main]
        sizes = _sizes_shown(views)
        for (detail, _), scale in zip(self._details, detail_scales, strict=True):
            views.append(_least_room(detail, scale / paper.zoom))
            sizes |= {callout.key for callout in detail.callouts}
        return pack(paper, title, self._notes, self._table(sizes), views) is not None

    def _main_views(self, layout_scale: float) -> Group:
        """Returns the front view, with the section beside it."""
        if layout_scale not in self._drawn_mains:
            front_view = front(self._wheel, layout_scale, self._style, self._lettered)
            section_view = section(self._wheel, layout_scale, self._style, self._lettered)
            # The section is seen from the left: first-angle projection puts it on the right.
            if projection_of(self._settings) == Projection.FIRST:
                shift = front_view.bounds.lower_right.real - section_view.bounds.lower_left.real + _MAIN_VIEW_GAP
            else:
                shift = front_view.bounds.lower_left.real - section_view.bounds.lower_right.real - _MAIN_VIEW_GAP
            self._drawn_mains[layout_scale] = [Placed(front_view), Placed(section_view, shift)]
        return self._drawn_mains[layout_scale]

    def _detail_view(self, index: int, scale: float, paper: Paper) -> Group:
        key = (index, scale, paper.zoom)
        if key not in self._drawn_details:
            detail, letter = self._details[index]
            name = letter or say(detail.title, self._lang)
            view = enlarged(self._wheel, detail, scale / paper.zoom, self._style, f"{name} ({scale_text(scale)})")
            self._drawn_details[key] = [Placed(view)]
        return self._drawn_details[key]

    def _title(self, paper: Paper, scale: float) -> Sketch:
        wheel = self._wheel
        mass = wheel.dimensions["mass"]
        if self._style.units == "in":
            mass = mass._replace(value=mass.value / POUND, unit="lb", decimals=min(2, mass.decimals))
        facts = {
            "designation": in_language(wheel.marked_as, self._lang, self._style.units),
            "standard": wheel.standard,
            "material": in_language(wheel.body.material, self._lang),
            "mass": f"{self._style.written(mass)} {mass.unit}",
        }
        return title_block(self._settings, paper, scale, in_language(wheel.title, self._lang, self._style.units), facts)

    def _table(self, shown: frozenset[str]) -> Sketch:
        """Returns the table of the wheel's facts, its main diameters, and every size that is not among `shown`."""
        if shown not in self._tables:
            wheel = self._wheel
            lang = self._lang
            tabulated = {*_ALWAYS_TABULATED, wheel.tip_key, *wheel.tabulated}
            left_out = (shown - tabulated) | _NEVER_TABULATED | wheel.off_the_sheet
            rows = [blocks.Row(say(key, lang), None, in_language(fact, lang)) for key, fact in wheel.facts]
            for key, size in wheel.dimensions.items():
                if key not in left_out:
                    rows.append(blocks.Row(wheel.label(key, lang), size.symbol, self._style.written(size)))
            self._tables[shown] = blocks.table(rows)
        return self._tables[shown]

    @cached_property
    def _notes(self) -> Sketch:
        texts = notes_of(self._wheel, self._settings)
        return blocks.notes(texts, self._lang, symbols.GENERAL_FINISH)


def _sizes_shown(groups: Sequence[Group]) -> frozenset[str]:
    """Returns the keys of the sizes that found a place in any of the views."""
    keys: set[str] = set()
    for group in groups:
        for sketch, _ in group:
            if isinstance(sketch, View):
                keys |= sketch.shown
    return frozenset(keys)


def _detail_scale(sheet_detail: _SheetDetail, main_scale: float, share: float, paper: Paper) -> float:
    """Returns the largest standard scale at which a detail fits a share of its room, but never less than the main one.

    Until the last share is tried, a lettered detail is larger than in the main views even if it outgrows its room.
    """
    detail, letter = sheet_detail
    size = box_of(detail.edges).size
    room = _DETAIL_ROOMS.get(detail.title, _OTHER_DETAIL_ROOM) * share * paper.zoom
    largest = min(room.real / size.real, room.imag / size.imag)
    fitting_scale = max((scale for scale in SCALES if scale <= largest), default=SCALES[-1])
    if letter and share > _ROOM_SHARES[-1]:
        next_larger = min((scale for scale in SCALES if scale > main_scale), default=main_scale)
        return max(fitting_scale, next_larger)
    return max(fitting_scale, main_scale)


def _least_room(detail: Detail, layout_scale: float) -> Group:
    """Returns an empty stand-in for a detail, as large as its outline with its caption and one lane of dimensions."""
    sketch = Sketch()
    sketch.add(Box(0, box_of(detail.edges).half * layout_scale + 5 + 10j))
    return [Placed(sketch)]
