"""A watertight binary STL in millimetres."""

import math
import struct
from typing import Any

import numpy as np
from numpy.typing import NDArray
from OCP.BRep import BRep_Tool
from OCP.BRepBuilderAPI import BRepBuilderAPI_Copy
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.Geom import Geom_ConicalSurface, Geom_ToroidalSurface
from OCP.TopAbs import TopAbs_Orientation
from OCP.TopLoc import TopLoc_Location

from sprocketgen.errors import KernelError
from sprocketgen.export.solid.kernel import Shape, parts_of

_RECORD = np.dtype([("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("attribute", "<u2")])
_GRID = 2.0**-16  # mm: corners that two faces work out alike to many digits must come out as one
_PROBES = np.array([[1, 1, 0], [0, 1, 1], [1, 0, 1], [2 / 3, 2 / 3, 2 / 3]]) / 2  # edges' middles and the centroid


def render(shape: Shape, name: str, tolerance: float) -> bytes:
    corners = np.round(_mesh(shape, name, tolerance).reshape(-1, 3) / _GRID) * _GRID + 0.0
    points, indices = np.unique(corners.astype("<f4"), axis=0, return_inverse=True)
    triangles = indices.reshape(-1, 3)
    triangles = triangles[(triangles != np.roll(triangles, 1, axis=1)).all(axis=1)]
    if not _is_watertight(triangles, len(points)):
        raise KernelError("mesh_leaks", name=name)
    records = np.zeros(len(triangles), _RECORD)
    records["corners"] = placed = points[triangles]
    normals = np.cross(placed[:, 1] - placed[:, 0], placed[:, 2] - placed[:, 0]).astype(float)
    records["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-30)
    header = f"sprocketgen, mm, within {tolerance:g} mm: {name}".encode()[:80].ljust(80)
    return header + struct.pack("<I", len(records)) + records.tobytes()


def _mesh(shape: Shape, name: str, tolerance: float) -> NDArray[Any]:
    """The kernel misses its deflection on tori and cones, so those are measured and it is asked again."""
    for fineness in (1.5, 3, 6, 12, 24):
        meshed = BRepBuilderAPI_Copy(shape).Shape()
        BRepMesh_IncrementalMesh(meshed, tolerance / fineness, False, 0.7 / math.sqrt(fineness), False)
        faces = [(face, _triangles(face, name)) for face in parts_of(meshed, "FACE")]
        if max(_straying(face, triangles) for face, triangles in faces) < 0.9 * tolerance:
            return np.concatenate([triangles for _, triangles in faces])
    raise KernelError("mesh_leaks", name=name)


def _triangles(face: Shape, name: str) -> NDArray[Any]:
    location = TopLoc_Location()
    mesh = BRep_Tool.Triangulation_s(face, location)
    if mesh is None:
        raise KernelError("mesh_leaks", name=name)
    move = location.Transformation()
    nodes = np.array([mesh.Node(i).Transformed(move).Coord() for i in range(1, mesh.NbNodes() + 1)])
    indices = np.array([mesh.Triangle(i).Get() for i in range(1, mesh.NbTriangles() + 1)]) - 1
    inside_out = face.Orientation() == TopAbs_Orientation.TopAbs_REVERSED
    corners: NDArray[Any] = nodes[indices[:, ::-1] if inside_out else indices]
    return corners


def _straying(face: Shape, triangles: NDArray[Any]) -> float:
    """How far the triangles lie from a torus or a cone, all of which stand on the Z axis."""
    surface = BRep_Tool.Surface_s(face)
    if not isinstance(surface, Geom_ToroidalSurface | Geom_ConicalSurface):
        return 0.0
    probes = (_PROBES @ triangles).reshape(-1, 3)
    radius = np.hypot(probes[:, 0], probes[:, 1])
    height = (probes[:, 2] - surface.Location().Z()) * surface.Axis().Direction().Z()
    if isinstance(surface, Geom_ToroidalSurface):
        off = np.hypot(radius - surface.MajorRadius(), height) - surface.MinorRadius()
    else:
        off = (radius - surface.RefRadius()) * math.cos(surface.SemiAngle()) - height * math.sin(surface.SemiAngle())
    return float(np.abs(off).max())


def _is_watertight(triangles: NDArray[Any], points: int) -> bool:
    """Every edge is run once in each direction."""
    starts, ends = triangles.ravel().astype(np.int64), np.roll(triangles, -1, axis=1).ravel().astype(np.int64)
    return bool(np.array_equal(np.sort(starts * points + ends), np.sort(ends * points + starts)))
