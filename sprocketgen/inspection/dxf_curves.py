"""Every curve in a DXF's model space, as points in the XY plane, whatever entities and blocks hold it."""

import io
import logging
import math
import os
from collections.abc import Iterable, Iterator
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sprocketgen.errors import InputError
from sprocketgen.input_files import read_bytes

Points = NDArray[np.complex128]

LARGEST_FILE_MB = 50
MOST_CURVES = 200_000
_DEEPEST_BLOCK = 20
_ARC_STEP = math.radians(1)
_MM_PER_UNIT = {1: 25.4, 2: 304.8, 4: 1.0, 5: 10.0, 6: 1000.0}  # by $INSUNITS

# What ezdxf repairs or skips is of no concern to someone checking an outline.
logging.getLogger("ezdxf").addHandler(logging.NullHandler())


def read_curves(path: str | os.PathLike[str]) -> tuple[list[Points], float | None]:
    """The curves in the file's own units, and the millimetres per unit that it declares, if any."""
    content = read_bytes(path, LARGEST_FILE_MB)
    if b"SECTION" not in content[:100_000]:
        raise InputError("not_a_dxf", file=path, reason="DWG" if content.startswith(b"AC10") else "no SECTION")
    try:
        document = _document(path, content)
        curves = []
        for count, entity in enumerate(_expanded(document.modelspace(), 0)):
            if count >= MOST_CURVES:
                raise InputError("dxf_too_busy", file=path, most=MOST_CURVES)
            points = _points(entity)
            if points is not None and len(points) > 1 and np.abs(points).max() < 1e12:
                curves.append(points)
    except InputError:
        raise
    except Exception as error:  # a damaged file can fail anywhere inside the reader
        raise InputError("not_a_dxf", file=path, reason=str(error).strip()[:120] or type(error).__name__) from None
    return curves, _MM_PER_UNIT.get(document.units if document.loaded_dxfversion != "AC1009" else 0)


def _document(path: str | os.PathLike[str], content: bytes) -> Any:
    from ezdxf import recover
    from ezdxf.filemanagement import readfile
    from ezdxf.lldxf.const import DXFError

    try:
        return readfile(path)
    except (DXFError, OSError, UnicodeError):
        return recover.read(io.BytesIO(content.removeprefix(b"\xef\xbb\xbf")))[0]


def _expanded(entities: Iterable[Any], depth: int) -> Iterator[Any]:
    if depth > _DEEPEST_BLOCK:
        raise ValueError("a block contains itself")
    for entity in entities:
        yield entity
        if entity.dxftype() == "INSERT":
            for copy in entity.multi_insert() if entity.mcount > 1 else [entity]:
                yield None
                yield from _expanded(copy.virtual_entities(), depth + 1)


def _points(entity: Any) -> Points | None:
    kind = entity.dxftype() if entity is not None else ""
    if kind == "LINE":
        return _flat([entity.dxf.start, entity.dxf.end])
    if kind in ("ARC", "CIRCLE"):
        start, end = (entity.dxf.start_angle, entity.dxf.end_angle) if kind == "ARC" else (0, 360)
        angles = _angles(math.radians(start), math.radians((end - start) % 360 or 360 * (end != start)))
        return _in_world(entity, _flat([entity.dxf.center])[0] + entity.dxf.radius * np.exp(1j * angles))
    if kind == "LWPOLYLINE":
        return _in_world(entity, _bulged(entity.get_points("xyb"), entity.closed))
    if kind == "POLYLINE" and (entity.is_2d_polyline or entity.is_3d_polyline):
        # A spline-fitted polyline also stores its control frame, flagged 16.
        vertices = [(*v.dxf.location.vec2, v.dxf.bulge) for v in entity.vertices if not v.dxf.flags & 16]
        points = _bulged(vertices, entity.is_closed)
        return _in_world(entity, points) if entity.is_2d_polyline else points
    if kind == "ELLIPSE":
        return _flat(entity.flattening(2e-5 * entity.dxf.major_axis.magnitude, 16))
    if kind == "SPLINE":
        curve = entity.construction_tool()
        polygon = np.abs(np.diff(_flat(curve.control_points))).sum()
        return _flat(curve.flattening(1e-4 * polygon / min(200, curve.count), 8)) if polygon else None
    return None


def _flat(vectors: Iterable[Any]) -> Points:
    return np.array([complex(vector[0], vector[1]) for vector in vectors], dtype=complex)


def _angles(start: float, sweep: float) -> NDArray[np.float64]:
    return np.linspace(start, start + sweep, 1 + 2 * max(12, math.ceil(abs(sweep) / 2 / _ARC_STEP)))


def _bulged(vertices: list[Any], closed: bool) -> Points:
    ring = [*vertices, *vertices[:closed]]
    points = [complex(x, y) for x, y, _ in ring[:1]]
    for (_, _, bulge), (x, y, _) in pairwise(ring):
        start, end = points[-1], complex(x, y)
        if abs(bulge) > 1e-9:
            centre = (start + end) / 2 + 1j * (end - start) * (1 - bulge**2) / (4 * bulge)
            points.extend(centre + (start - centre) * np.exp(1j * _angles(0, 4 * math.atan(bulge))[1:-1]))
        points.append(end)
    return np.array(points, dtype=complex)


def _in_world(entity: Any, points: Points) -> Points:
    """A mirrored entity keeps its own coordinates, with the normal turned over."""
    axes = entity.ocs()
    if not axes.transform:
        return points
    along_x, along_y = _flat([axes.ux, axes.uy])
    turned: Points = points.real * along_x + points.imag * along_y
    return turned
