"""Entities that lie off the XY plane are read where ezdxf says that a view from +Z shows them."""

from pathlib import Path

import ezdxf
import numpy as np
import pytest
from ezdxf.math import Matrix44
from ezdxf.path import make_path

from sprocketgen import check, sprocket
from sprocketgen.export import dxf
from sprocketgen.inspection.dxf.model_space import read_model_space

TILT = {"extrusion": (0.48, 0.36, 0.8)}
BULGED = [(1, 2, 0.5), (6, 4, 0), (3, 9, 0)]
IN_SPACE = [(1, 2, 10), (6, 4, 12), (7, 9, 15), (3, 12, 11)]


ENTITIES = {
    "arc": lambda space: space.add_arc((1, 2, 10), 3, 20, 200, dxfattribs=TILT),
    "level arc": lambda space: space.add_arc((1, 2, 10), 3, 20, 200),
    "lwpolyline": lambda space: space.add_lwpolyline(BULGED, "xyb", dxfattribs={**TILT, "elevation": 10}),
    "level lwpolyline": lambda space: space.add_lwpolyline(BULGED, "xyb", dxfattribs={"elevation": 10}),
    "polyline": lambda space: space.add_polyline2d(BULGED, "xyb", dxfattribs={**TILT, "elevation": (0, 0, 10)}),
    "polyline in space": lambda space: space.add_polyline3d(IN_SPACE, close=True),
    "line": lambda space: space.add_line(*IN_SPACE[:2]),
    "ellipse": lambda space: space.add_ellipse((1, 2, 10), (5, 0, -3), 0.5, 0.3, 4, dxfattribs=TILT),
    "spline": lambda space: space.add_rational_spline(IN_SPACE, [1, 2, 3, 1]),
}
# Each is the attributes of the block references that lead to the entity, the innermost first.
REFERENCES = {
    "in model space": [],
    "in a tilted block": [{**TILT, "rotation": 30, "xscale": 2, "yscale": 2, "zscale": -3}],
    "in a level block in a tilted one": [{"rotation": 50}, TILT],
    "in a tilted block in a level one": [TILT, {"extrusion": (0, 0, -1)}],
    "in a tilted array in a tilted block": [
        {"extrusion": (0, 1, 0), "rotation": 20, "row_count": 2, "row_spacing": 7},
        TILT,
    ],
}


def curves_in(document):
    document.saveas("x.dxf")
    return read_model_space("x.dxf", Path("x.dxf").read_bytes()).curves


def placed(add_entity, references):
    """Returns a document with the entity in nested blocks, the entity, and the matrix of each of its copies."""
    document = ezdxf.new("R2010")
    spaces = [document.blocks.new(f"b{depth}", base_point=(1, -1, 2)) for depth in range(len(references))]
    spaces.append(document.modelspace())
    add_entity(spaces[0])
    matrices = [Matrix44()]
    for depth, attributes in enumerate(references):
        reference = spaces[depth + 1].add_blockref(f"b{depth}", (4, 5, 6), attributes)
        matrices = [inner @ copy.matrix44() for copy in reference.multi_insert() for inner in matrices]
    return document, spaces[0][0], matrices


def distances(points, curve):
    """Returns how far each point lies from the sides of a curve."""
    starts, sides = curve[:-1] - points[:, None], np.diff(curve)
    shares = np.clip(-(starts / sides).real, 0, 1)
    return np.abs(starts + shares * sides).min(axis=1)


def seen(vertices, matrix):
    return np.array([complex(vertex.x, vertex.y) for vertex in matrix.transform_vertices(vertices)])


@pytest.mark.parametrize("where", REFERENCES)
@pytest.mark.parametrize("kind", ENTITIES)
def test_every_kind_of_entity_keeps_its_elevation(kind, where):
    document, entity, matrices = placed(ENTITIES[kind], REFERENCES[where])
    vertices = list(entity.flattening(1e-4) if kind == "spline" else make_path(entity).flattening(1e-4))
    for curve, matrix in zip(curves_in(document), matrices, strict=True):
        expected = seen(vertices, matrix)
        assert curve[[0, -1]] == pytest.approx(expected[[0, -1]])
        assert distances(curve, expected).max() < 0.01


@pytest.mark.parametrize("where", REFERENCES)
@pytest.mark.parametrize("ends", ["free", "closed", "tangents"])
def test_a_spline_passes_through_its_points(ends, where):
    tangents = {"start_tangent": (0, 0, 1), "end_tangent": (1, 0, 1)} if ends == "tangents" else {}
    attributes = {"flags": 1 if ends == "closed" else 0, **tangents}
    document, _, matrices = placed(lambda space: space.add_spline(IN_SPACE, dxfattribs=attributes), REFERENCES[where])
    for curve, matrix in zip(curves_in(document), matrices, strict=True):
        assert distances(seen(IN_SPACE, matrix), curve).max() < 1e-9


@pytest.mark.parametrize(
    "entity",
    [
        "ARC 38 10 10 1 20 2 40 3 50 0 51 90",
        "INSERT 2 B 38 10 10 4 20 2",
        "POLYLINE 66 1 NORMAL 0 VERTEX 10 4 20 2 30 10 0 VERTEX 10 5 20 5 30 10 0 SEQEND",
    ],
    ids=["arc", "block reference", "polyline"],
)
def test_an_elevation_as_old_files_hold_it(entity):
    normal = "210 0.6 220 0 230 0.8"
    entity = entity.replace("NORMAL", normal) if "NORMAL" in entity else f"{entity} {normal}"
    block = "0 BLOCK 2 B 10 0 20 0 0 LINE 10 0 20 0 11 1 21 0 0 ENDBLK"
    text = f"0 SECTION 2 BLOCKS {block} 0 ENDSEC 0 SECTION 2 ENTITIES 0 {entity} 0 ENDSEC 0 EOF "
    [curve] = read_model_space("x.dxf", text.replace(" ", "\n").encode()).curves
    start = ezdxf.math.OCS((0.6, 0, 0.8)).to_wcs((4, 2, 10))
    assert curve[0] == pytest.approx(complex(start.x, start.y))


def test_a_wheel_that_stands_upright_in_its_block_and_is_laid_flat():
    document = ezdxf.new("R2010", units=4)
    block = document.blocks.new("b")
    dxf.add_contour(block, sprocket("08B", 19).outline)
    block[0].transform(Matrix44.x_rotate(np.pi / 2))
    document.modelspace().add_blockref("b", (0, 0)).transform(Matrix44.x_rotate(-np.pi / 2))
    document.saveas("x.dxf")
    assert check("x.dxf", "08B").passed
