"""The curves that a DXF's model space shows, whatever blocks hold them, and what had to be left out."""

import os
from collections import Counter
from typing import NamedTuple

from sprocketgen.errors import InputError
from sprocketgen.inspection.arrays import Points
from sprocketgen.inspection.dxf import codes
from sprocketgen.inspection.dxf.curves import CurveReader
from sprocketgen.inspection.dxf.document import UNREAD_KINDS, Document, Entity, is_switched_off, name_in
from sprocketgen.inspection.dxf.placement import Placement
from sprocketgen.inspection.dxf.records import Record, Tags
from sprocketgen.inspection.dxf.sampling import Curve, TooManyPointsError
from sprocketgen.inspection.dxf.values import ValueReader
from sprocketgen.words import Message

MOST_CURVES = 200_000
MOST_POINTS = 8_000_000
_DEEPEST_BLOCK = 50
_MOST_NAMED = 5
_LONGEST_NAME = 60  # characters that are shown
_EXTERNAL = 4  # a bit of a block's flags: its entities are in another file


class ModelSpace(NamedTuple):
    """The curves that a file shows, in its own units."""

    curves: list[Points]
    declared_unit: float | None  # in mm
    warnings: list[Message]


class _Content:
    """What model space or a block shows, counted before any copy of a block is made."""

    def __init__(self) -> None:
        self.curves: list[Curve] = []
        self.inserts: list[tuple[_Content, Placement]] = []
        self.curve_count = 0
        self.point_count = 0

    def add_curve(self, curve: Curve) -> None:
        if len(curve.points) > 1:
            self.curves.append(curve)
            self.curve_count += 1
            self.point_count += len(curve.points)

    def add_insert(self, block: "_Content", placement: Placement) -> None:
        if block.curve_count:
            self.inserts.append((block, placement))
            self.curve_count += block.curve_count * placement.columns * placement.rows
            self.point_count += block.point_count * placement.columns * placement.rows

    def expanded(self) -> list[Curve]:
        """Returns its own curves, and those of every copy of every block in it."""
        curves = list(self.curves)
        for block, placement in self.inserts:
            curves += placement.copies_of(block.expanded())
        return curves


class _Context(NamedTuple):
    """What entities take from the block references that lead to them."""

    blocks: tuple[str, ...] = ()  # the names of those blocks, the outermost first
    layer_is_on: bool = True  # whether the last reference's layer is
    is_tilted: bool = False  # whether any reference is, so that an entity's height moves it sideways


def read_model_space(path: str | os.PathLike[str], content: bytes) -> ModelSpace:
    """Returns what a CAD program would show: nothing that is frozen, switched off, invisible or in paper space."""
    try:
        document = Document(path, content, most_entities=2 * MOST_CURVES)
        reader = _ContentReader(document)
        shown = reader.content_of(document.model_space, _Context())
    except TooManyPointsError:
        raise InputError("dxf_too_busy", file=path, most=MOST_CURVES) from None
    if shown.curve_count > MOST_CURVES or shown.point_count > MOST_POINTS:
        raise InputError("dxf_too_busy", file=path, most=MOST_CURVES)
    curves = [curve.points for curve in shown.expanded()]
    return ModelSpace(curves, document.unit, reader.warnings())


class _ContentReader:
    """Reads the entities that a document shows, and keeps account of those that it leaves out."""

    def __init__(self, document: Document) -> None:
        self.document = document
        self.values = ValueReader()
        self.curves = CurveReader(self.values, MOST_POINTS)
        self.hidden: Counter[str] = Counter()  # by layer
        self.unread: Counter[str] = Counter()  # by kind
        self.skipped: list[Message] = []
        self._block_contents: dict[tuple[str, bool, bool], _Content] = {}

    def content_of(self, entities: list[Entity], context: _Context) -> _Content:
        """Returns what the entities of model space, or of a block, show."""
        content = _Content()
        for entity in entities:
            tags = dict(entity.record.tags)
            if _is_set(tags, codes.PAPER_SPACE):
                continue
            if self._is_hidden(entity.record.kind, tags, context):
                self.hidden[tags.get(codes.LAYER, "0").strip()] += 1
                continue
            try:
                self._add_entity(content, entity, tags, context)
            except ValueError:
                self.skipped.append(Message("damaged_entity", kind=entity.record.kind, line=entity.record.line))
        return content

    def _is_hidden(self, kind: str, tags: Tags, context: _Context) -> bool:
        layer = name_in(tags, codes.LAYER)
        is_frozen = layer in self.document.frozen_layers and not _is_inherited(layer, context)
        if is_frozen or _is_set(tags, codes.INVISIBLE):
            return True
        if kind == "INSERT":
            # Switching off a reference's layer leaves what its block holds on other layers; freezing hides it all.
            return False
        return not self._is_on(layer, context) or is_switched_off(tags)

    def _is_on(self, layer: str, context: _Context) -> bool:
        if _is_inherited(layer, context):
            return context.layer_is_on
        return layer not in self.document.layers_off

    def _add_entity(self, content: _Content, entity: Entity, tags: Tags, context: _Context) -> None:
        record, vertices = entity
        if record.kind == "INSERT":
            self._add_insert(content, record, tags, context)
        elif record.kind in UNREAD_KINDS or self.curves.is_mesh(record):
            self.unread[record.kind] += 1
        else:
            content.add_curve(self.curves.curve(record, vertices, with_heights=context.is_tilted))

    def _add_insert(self, content: _Content, insert: Record, tags: Tags, context: _Context) -> None:
        name = name_in(tags, codes.NAME)
        block = self.document.blocks.get(name)
        if block is None:
            self._warn_of_block("missing_block", insert, tags)
            return
        if name in context.blocks or len(context.blocks) > _DEEPEST_BLOCK:
            self._warn_of_block("looped_block", insert, tags)
            return
        if self.values.flags(block.tags) & _EXTERNAL:
            self._warn_of_block("missing_block", insert, tags)
        layer_is_on = self._is_on(name_in(tags, codes.LAYER), context)
        is_tilted = context.is_tilted or self._is_tilted(tags)
        key = (name, layer_is_on, is_tilted)
        if key not in self._block_contents:
            inner_context = _Context((*context.blocks, name), layer_is_on, is_tilted)
            self._block_contents[key] = self.content_of(block.entities, inner_context)
        placement = Placement(self.values, tags, block.tags, with_heights=context.is_tilted)
        content.add_insert(self._block_contents[key], placement)

    def _is_tilted(self, insert: Tags) -> bool:
        try:
            return self.values.plane(insert).is_tilted
        except ValueError:
            return False  # its block is still read for its own warnings, and then its placement fails

    def _warn_of_block(self, key: str, insert: Record, tags: Tags) -> None:
        name = tags.get(codes.NAME, "").strip()[:_LONGEST_NAME]
        self.skipped.append(Message(key, name=name, line=insert.line))

    def warnings(self) -> list[Message]:
        """Returns a warning for each kind of thing that was put right or left out."""
        warnings = []
        if self.values.saw_decimal_commas:
            warnings.append(Message("decimal_commas"))
        thinned = [Message("repeated_points", line=spline.line) for spline in self.curves.splines.thinned]
        if self.skipped or thinned:
            examples = list(dict.fromkeys([*self.skipped[:100], *thinned[:100]]))
            count = len(self.skipped) + len(thinned)
            warnings.append(Message("entities_skipped", count=count, which=examples[:_MOST_NAMED]))
        if self.unread:
            warnings.append(Message("unread_entities", count=self.unread.total(), kinds=list(self.unread)))
        if self.hidden:
            layers = [name[:_LONGEST_NAME] for name in self.hidden]
            warnings.append(Message("hidden_skipped", count=self.hidden.total(), layers=layers[:_MOST_NAMED]))
        if not self.document.is_whole:
            warnings.append(Message("dxf_cut_short"))
        return warnings


def _is_set(tags: Tags, code: int) -> bool:
    return tags.get(code, "").strip() == "1"


def _is_inherited(layer: str, context: _Context) -> bool:
    """Says whether a layer stands for that of the block's reference, as layer 0 does inside a block."""
    return layer == "0" and bool(context.blocks)
