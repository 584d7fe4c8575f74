"""Sorts a DXF file's records into its model space, its blocks, its layers and its unit."""

import os
from itertools import pairwise
from typing import NamedTuple

from sprocketgen.inspection.dxf import codes
from sprocketgen.inspection.dxf.curves import CURVE_KINDS
from sprocketgen.inspection.dxf.records import Record, Tags, records
from sprocketgen.inspection.dxf.sampling import TooManyPointsError

UNREAD_KINDS = ("REGION", "3DSOLID", "BODY", "SURFACE", "MESH", "3DFACE")  # each of which may be a wheel
_KEPT_KINDS = (*CURVE_KINDS, *UNREAD_KINDS, "INSERT")
_MM_PER_UNIT = {1: 25.4, 2: 304.8, 4: 1.0, 5: 10.0, 6: 1000.0}  # by $INSUNITS
_ODD_DIGITS = ("1", "3", "5", "7", "9")


class Entity(NamedTuple):
    """An entity's record and, for a POLYLINE, the VERTEX records that follow it."""

    record: Record
    vertices: list[Record]


class Block(NamedTuple):
    """A block's definition: the tags of its BLOCK record, and its entities."""

    tags: Tags
    entities: list[Entity]


def name_in(tags: Tags, code: int) -> str:
    """Returns the name under a group code in capitals, since a name's case does not count."""
    return tags.get(code, "0").strip().upper()


def is_switched_off(tags: Tags) -> bool:
    """Says whether a layer or an entity has a negative colour, which switches it off."""
    return tags.get(codes.COLOUR, "").strip().startswith("-")


class Document:
    """What a DXF file defines. None of its entities' numbers has been read yet."""

    def __init__(self, path: str | os.PathLike[str], content: bytes, most_entities: int) -> None:
        self.model_space: list[Entity] = []
        self.blocks: dict[str, Block] = {}
        self.frozen_layers: set[str] = set()
        self.layers_off: set[str] = set()
        self.unit: float | None = None  # in mm, if it declares one
        self.is_whole = False  # whether the end of its model space was reached
        self._read(path, content, most_entities)

    def _read(self, path: str | os.PathLike[str], content: bytes, most_entities: int) -> None:
        entities: list[Entity] = []  # of the section or the block that is being read
        count = 0
        for record in records(path, content):
            if record.kind in _KEPT_KINDS:
                entities.append(Entity(record, []))
                count += 1
                if count > most_entities:
                    raise TooManyPointsError
            elif record.kind == "VERTEX" and entities:
                entities[-1].vertices.append(record)
            elif record.kind == "SECTION":
                entities = self._start_section(record)
            elif record.kind == "BLOCK":
                entities = self._start_block(dict(record.tags))
            elif record.kind == "LAYER":
                self._read_layer(dict(record.tags))
            elif record.kind in ("ENDSEC", "EOF"):
                if entities is self.model_space:
                    self.is_whole = True
                entities = []

    def _start_section(self, section: Record) -> list[Entity]:
        """Reads the unit, if the section is the header. Returns the list that takes the section's entities."""
        for (_, variable), (_, value) in pairwise(section.tags):
            if variable.strip() == "$INSUNITS" and value.strip().isdecimal() and len(value) < 20:
                self.unit = _MM_PER_UNIT.get(int(value))
        name = name_in(dict(section.tags[:1]), codes.NAME)
        return self.model_space if name == "ENTITIES" else []

    def _start_block(self, tags: Tags) -> list[Entity]:
        """Returns the list that takes a new block's entities."""
        block = Block(tags, [])
        self.blocks[name_in(tags, codes.NAME)] = block
        return block.entities

    def _read_layer(self, tags: Tags) -> None:
        name = name_in(tags, codes.NAME)
        if tags.get(codes.FLAGS, "0").strip().endswith(_ODD_DIGITS):  # the lowest bit freezes it
            self.frozen_layers.add(name)
        if is_switched_off(tags):
            self.layers_off.add(name)
