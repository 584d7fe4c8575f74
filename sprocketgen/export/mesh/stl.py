"""A watertight binary STL in millimetres."""

import struct
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sprocketgen.errors import KernelError
from sprocketgen.export.mesh.openings import opened
from sprocketgen.export.mesh.rings import triangles_of
from sprocketgen.parts.wheel import Wheel

_RECORD = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])


def render(wheel: Wheel, name: str, tolerance: float, command: str) -> bytes:
    """The file's bytes. The mesh lies within `tolerance` mm of the solid."""
    # Chords stray both along the section and round the axis.
    sagitta = 0.4 * tolerance
    corners = opened(triangles_of(wheel, sagitta), wheel, sagitta).astype("<f4") + np.float32(0)
    # Corners are told apart as a reader will: by their bytes.
    points, indices = np.unique(np.ascontiguousarray(corners).view("V12").ravel(), return_inverse=True)
    triangles = indices.reshape(-1, 3)
    has_area = (triangles != np.roll(triangles, 1, axis=1)).all(axis=1)
    if not (len(points) and _is_watertight(triangles[has_area], len(points))):
        raise KernelError("mesh_leaks", name=name)
    records = np.zeros(int(has_area.sum()), _RECORD)
    records["corners"] = kept = corners[has_area]
    normals = np.cross(kept[:, 1] - kept[:, 0], kept[:, 2] - kept[:, 0]).astype(float)
    records["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30)
    # The format has 80 bytes for text, and half a command would make another part.
    said = command if len(command.encode()) <= 80 else f"sprocketgen, mm, within {tolerance:g} mm: {name}"
    header = said.encode()[:80].ljust(80)
    return header + struct.pack("<I", len(records)) + records.tobytes()


def _is_watertight(triangles: NDArray[Any], points: int) -> bool:
    """Every edge is run once in each direction."""
    starts, ends = triangles.ravel().astype(np.int64), np.roll(triangles, -1, axis=1).ravel().astype(np.int64)
    forward = np.sort(starts * points + ends)
    return bool(np.array_equal(forward, np.sort(ends * points + starts)) and np.diff(forward).all())
