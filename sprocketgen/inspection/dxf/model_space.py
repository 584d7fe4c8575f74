"""The curves that a DXF's model space shows, whatever blocks hold them, and what had to be left out."""

import cmath
import math
import os
from collections import Counter
from typing import NamedTuple

from sprocketgen.errors import InputError
from sprocketgen.inspection.dxf.curves import KINDS, CurveReader, TooManyPointsError
from sprocketgen.inspection.dxf.records import Record, records
from sprocketgen.inspection.loops import Points
from sprocketgen.words import Message

MOST_CURVES = 200_000
MOST_POINTS = 8_000_000
_UNREAD = ("REGION", "3DSOLID", "BODY", "SURFACE", "MESH", "3DFACE")  # each of which may be a wheel
_DEEPEST_BLOCK = 50
_MOST_NAMED = 5
_MM_PER_UNIT = {1: 25.4, 2: 304.8, 4: 1.0, 5: 10.0, 6: 1000.0}  # by $INSUNITS


class ModelSpace(NamedTuple):
    """Curves in the file's own units, and the millimetres per unit that it declares, if any."""

    curves: list[Points]
    declared: float | None
    warnings: list[Message]


class _Entity(NamedTuple):
    record: Record
    vertices: list[Record]


class _Block(NamedTuple):
    base: dict[int, str]
    entities: list[_Entity]


class _Content(NamedTuple):
    """What a block shows, counted before any of its copies is made."""

    curves: list[Points]
    inserts: list[tuple["_Content", "_Placing"]]
    curve_count: int
    point_count: int


class _Placing(NamedTuple):
    """Where a block's base point, and its X and Y axes, land; and the steps between the copies of an array."""

    base: complex
    at: complex
    along_x: complex
    along_y: complex
    columns: int
    rows: int
    column_step: complex
    row_step: complex


def read_model_space(path: str | os.PathLike[str], content: bytes) -> ModelSpace:
    """What a CAD program would show: nothing that is frozen, switched off, invisible or in paper space."""
    try:
        file = _File(path, content)
        shown = file.content_of(file.model, True, ())
    except TooManyPointsError:
        raise InputError("dxf_too_busy", file=path, most=MOST_CURVES) from None
    if shown.curve_count > MOST_CURVES or shown.point_count > MOST_POINTS:
        raise InputError("dxf_too_busy", file=path, most=MOST_CURVES)
    return ModelSpace(_expanded(shown), file.declared, file.warnings())


def _expanded(content: _Content) -> list[Points]:
    curves = list(content.curves)
    for inner, to in content.inserts:
        placed = [to.at + (c - to.base).real * to.along_x + (c - to.base).imag * to.along_y for c in _expanded(inner)]
        shifts = (column * to.column_step + row * to.row_step for column in range(to.columns) for row in range(to.rows))
        curves += [curve + shift for shift in shifts for curve in placed]
    return curves


def _name(tags: dict[int, str], code: int) -> str:
    return tags.get(code, "0").strip().upper()


class _File:
    def __init__(self, path: str | os.PathLike[str], content: bytes) -> None:
        self.reader, self.is_whole = CurveReader(MOST_POINTS), False
        self.declared: float | None = None
        self.frozen: set[str] = set()
        self.switched_off: set[str] = set()
        self.blocks: dict[str, _Block] = {}
        self.model: list[_Entity] = []
        self.hidden: Counter[str] = Counter()
        self.unread: Counter[str] = Counter()
        self.skipped: list[Message] = []
        self._contents: dict[tuple[str, bool], _Content] = {}
        self._sort(path, content)

    def _sort(self, path: str | os.PathLike[str], content: bytes) -> None:
        entities: list[_Entity] = []
        kept = 0
        for record in records(path, content):
            if record.kind in KINDS or record.kind in _UNREAD or record.kind == "INSERT":
                entities.append(_Entity(record, []))
                if (kept := kept + 1) > 2 * MOST_CURVES:
                    raise TooManyPointsError
            elif record.kind == "VERTEX" and entities:
                entities[-1].vertices.append(record)
            elif record.kind == "SECTION":
                entities = self.model if _name(dict(record.tags[:1]), 2) == "ENTITIES" else []
                self._read_units(record)
            elif record.kind == "BLOCK":
                entities = []
                self.blocks[_name(dict(record.tags), 2)] = _Block(dict(record.tags), entities)
            elif record.kind == "LAYER":
                self._read_layer(dict(record.tags))
            elif record.kind in ("ENDSEC", "EOF"):
                self.is_whole = self.is_whole or entities is self.model
                entities = []

    def _read_units(self, section: Record) -> None:
        for (_, name), (_, value) in zip(section.tags, section.tags[1:], strict=False):
            if name.strip() == "$INSUNITS" and value.strip().isdecimal() and len(value) < 20:
                self.declared = _MM_PER_UNIT.get(int(value))

    def _read_layer(self, tags: dict[int, str]) -> None:
        if tags.get(70, "0").strip()[-1:] in tuple("13579"):
            self.frozen.add(_name(tags, 2))
        if tags.get(62, "").strip().startswith("-"):
            self.switched_off.add(_name(tags, 2))

    def content_of(self, entities: list[_Entity], layer_is_on: bool, within: tuple[str, ...]) -> _Content:
        """Inside a block, what is on layer 0 takes the layer of the block's reference: `layer_is_on` is that one's."""
        curves, inserts = [], []
        for record, vertices in entities:
            tags = dict(record.tags)
            if tags.get(67, "").strip() == "1":
                continue
            layer = _name(tags, 8)
            inherits = bool(within) and layer == "0"
            is_on = layer_is_on if inherits else layer not in self.switched_off
            is_gone = (layer in self.frozen and not inherits) or tags.get(60, "").strip() == "1"
            # Switching off a reference's layer leaves what its block holds on other layers; freezing hides it all.
            if is_gone or (record.kind != "INSERT" and (not is_on or tags.get(62, "").strip().startswith("-"))):
                self.hidden[tags.get(8, "0").strip()] += 1
                continue
            try:
                if record.kind == "INSERT":
                    inserts += self._insert(record, tags, is_on, within)
                elif record.kind in _UNREAD or self.reader.is_mesh(record):
                    self.unread[record.kind] += 1
                else:
                    points = self.reader.points(record, vertices)
                    curves += [points] if len(points) > 1 else []
            except ValueError:
                self.skipped.append(Message("damaged_entity", kind=record.kind, line=record.line))
        return _Content(
            curves,
            inserts,
            len(curves) + sum(inner.curve_count * to.columns * to.rows for inner, to in inserts),
            sum(map(len, curves)) + sum(inner.point_count * to.columns * to.rows for inner, to in inserts),
        )

    def _insert(
        self, record: Record, tags: dict[int, str], is_on: bool, within: tuple[str, ...]
    ) -> list[tuple[_Content, _Placing]]:
        name, read = _name(tags, 2), self.reader
        if name not in self.blocks or name in within or len(within) > _DEEPEST_BLOCK:
            fault = "looped_block" if name in self.blocks else "missing_block"
            self.skipped.append(Message(fault, name=tags.get(2, "").strip()[:60], line=record.line))
            return []
        block = self.blocks[name]
        if int(read.value(block.base, 70, 0)) & 4:
            self.skipped.append(Message("missing_block", name=tags[2].strip()[:60], line=record.line))  # another file
        if (name, is_on) not in self._contents:
            self._contents[name, is_on] = self.content_of(block.entities, is_on, (*within, name))
        x_axis, y_axis = read.plane(tags)
        turn = cmath.rect(1, math.radians(read.value(tags, 50, 0.0)))

        def seen(own: complex) -> complex:
            return own.real * x_axis + own.imag * y_axis

        placing = _Placing(
            read.point(block.base, 10),
            seen(read.point(tags, 10)) + read.lift(tags, 30),
            seen(turn * read.value(tags, 41, 1.0)),
            seen(1j * turn * read.value(tags, 42, 1.0)),
            max(1, int(read.value(tags, 70, 1))),
            max(1, int(read.value(tags, 71, 1))),
            seen(turn * read.value(tags, 44, 0.0)),
            seen(1j * turn * read.value(tags, 45, 0.0)),
        )
        content = self._contents[name, is_on]
        return [(content, placing)] if content.curve_count else []

    def warnings(self) -> list[Message]:
        thinned = [Message("repeated_points", line=record.line) for record in self.reader.thinned]
        skipped = list(dict.fromkeys([*self.skipped[:100], *thinned[:100]]))
        warnings = [Message("decimal_commas")] if self.reader.saw_decimal_commas else []
        if skipped:
            count = len(self.skipped) + len(thinned)
            warnings.append(Message("entities_skipped", count=count, which=skipped[:_MOST_NAMED]))
        if self.unread:
            warnings.append(Message("unread_entities", count=self.unread.total(), kinds=list(self.unread)))
        if self.hidden:
            layers = [name[:60] for name in self.hidden][:_MOST_NAMED]
            warnings.append(Message("hidden_skipped", count=self.hidden.total(), layers=layers))
        return warnings if self.is_whole else [*warnings, Message("dxf_cut_short")]
