"""A watertight binary STL in millimetres."""

import struct

import numpy as np
from numpy.typing import NDArray

from sprocketgen.errors import KernelError
from sprocketgen.export.mesh.openings import cut_openings
from sprocketgen.export.mesh.rings import wheel_triangles
from sprocketgen.export.mesh.welding import has_three_corners, weld
from sprocketgen.parts.wheel import Wheel

_HEADER_BYTES = 80
_RECORD = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])


def render(wheel: Wheel, name: str, tolerance: float, command: str) -> bytes:
    """Returns the file's bytes. The mesh lies within `tolerance` mm of the solid."""
    # Chords stray both along the section and round the axis.
    sagitta = 0.4 * tolerance
    mesh = cut_openings(wheel_triangles(wheel, sagitta), wheel, sagitta)
    # Corners are told apart as a reader will: by their bytes in the file. Adding zero turns −0 into 0.
    triangles = mesh.astype("<f4") + np.float32(0)
    points, faces = weld(triangles)
    has_area = has_three_corners(faces)
    if len(points) == 0 or not _is_watertight(faces[has_area], len(points)):
        raise KernelError("mesh_leaks", name=name)
    records = _records(triangles[has_area])
    return _header(name, tolerance, command) + struct.pack("<I", len(records)) + records.tobytes()


def _is_watertight(faces: NDArray[np.intp], point_count: int) -> bool:
    """Returns whether every edge is run exactly once in each direction."""
    starts = faces.ravel().astype(np.int64)
    ends = np.roll(faces, -1, axis=1).ravel().astype(np.int64)
    # Each edge becomes one number.
    forward = np.sort(starts * point_count + ends)
    backward = np.sort(ends * point_count + starts)
    is_each_unique = np.diff(forward).all()
    return bool(np.array_equal(forward, backward) and is_each_unique)


def _records(triangles: NDArray[np.float32]) -> NDArray[np.void]:
    records = np.zeros(len(triangles), _RECORD)
    records["corners"] = triangles
    normals = np.cross(triangles[:, 1] - triangles[:, 0], triangles[:, 2] - triangles[:, 0]).astype(float)
    records["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30)
    return records


def _header(name: str, tolerance: float, command: str) -> bytes:
    """Returns the command if it fits whole, and otherwise a description: half a command would make another part."""
    text = command.encode()
    if len(text) > _HEADER_BYTES:
        text = f"sprocketgen, mm, within {tolerance:g} mm: {name}".encode()
    return text[:_HEADER_BYTES].ljust(_HEADER_BYTES)
