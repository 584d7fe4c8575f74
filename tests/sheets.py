"""What a draughtsman would look for on a sheet, found from its DXF with ezdxf's own text rendering."""

import math
import re
from itertools import combinations

import numpy as np
import pytest
import shapely
from ezdxf.addons.drawing import Frontend, RenderContext
from ezdxf.addons.drawing.recorder import Recorder
from ezdxf.fonts import fonts
from measuring import ROOT, entity_points


def use_the_shipped_font():
    """Stands in for Arial, whose widths it has, so that the result does not hang on the machine's fonts."""
    fonts.font_manager.build([str(ROOT / "sprocketgen" / "export" / "drawing")], support_dirs=False)
    fonts.font_manager.add_synonyms({"Arimo-Regular.ttf": "arial.ttf"}, reverse=False)


def exploded(document):
    for entity in document.modelspace():
        yield from entity.get_geometry_block() if entity.dxftype() == "DIMENSION" else [entity]


def texts_of(document):
    """Each text, and the hull of its glyphs as drawn."""
    use_the_shipped_font()
    context, found = RenderContext(document), []
    for entity in exploded(document):
        if entity.dxftype() == "MTEXT":
            recorder = Recorder()
            Frontend(context, recorder).draw_entities([entity])
            paths = [path for record, _ in recorder.player().recordings() for path in getattr(record, "paths", [])]
            points = [vertex for path in paths for vertex in path.vertices()]
            found.append((entity.plain_text(), shapely.MultiPoint(points).convex_hull))
    return found


def words_of(document):
    return " ".join(" ".join(text for text, _ in texts_of(document)).split())


def faults_of(document):
    strokes = [
        (entity.dxf.layer, shapely.LineString(entity_points(entity, 0.01 * document.header["$LTSCALE"])))
        for entity in exploded(document)
        if entity.dxftype() in ("LINE", "ARC", "CIRCLE", "LWPOLYLINE")
    ]
    frame = max(
        (shapely.Polygon(line) for layer, line in strokes if layer == "FRAME" and line.is_closed), key=lambda p: p.area
    )
    metal = [
        shapely.Polygon([v[:2] for v in hatch.paths[0].vertices]) for hatch in document.modelspace().query("HATCH")
    ]
    wheels = [line for layer, line in strokes if layer == "OUTLINE" and line.is_closed and len(line.coords) > 5]
    metal += [shapely.Polygon(line) for line in wheels if shapely.Polygon(line).contains(shapely.Point(0, 0))]
    texts, tree = texts_of(document), shapely.STRtree([line for _, line in strokes])
    faults = [f"{a!r} overlaps {b!r}" for (a, first), (b, second) in combinations(texts, 2) if first.intersects(second)]
    for text, hull in texts:
        faults += [f"{text!r} is crossed by a line of {strokes[i][0]}" for i in tree.query(hull, "intersects")]
        faults += [f"{text!r} lies on the part"] * any(hull.intersects(region) for region in metal)
        faults += [f"{text!r} is outside the frame"] * (not frame.contains(hull))
    inside = frame.buffer(1e-6)
    return faults + [
        f"{layer} is outside the frame" for layer, line in strokes if layer != "FRAME" and not inside.contains(line)
    ]


def with_points(text):
    return re.sub(r"(?<=\d),(?=\d)", ".", text)


def printed_value(text):
    text = with_points(text)
    if found := re.search(r"^[^Ø]*?(\d+)°(?:(\d+)')?", text):
        return int(found[1]) + int(found[2] or 0) / 60
    return float(re.search(r"\d+(?:\.\d+)?", re.sub(r"^\d+× ", "", text))[0])


def measured_value(dimension):
    points = dimension.dxf
    if dimension.dimtype == 0:
        along = (points.defpoint3 - points.defpoint2).rotate_deg(-points.angle).x
    elif dimension.dimtype in (3, 4):
        along = points.defpoint.distance(points.defpoint4)
    else:
        first, second = (
            (points.defpoint3, points.defpoint) if dimension.dimtype == 2 else (points.defpoint2, points.defpoint3)
        )
        return math.degrees((second - points.defpoint4).angle - (first - points.defpoint4).angle) % 360
    return abs(along) * dimension.override().get("dimlfac")


def assert_dimensions_are_true(document, wheel, units="mm"):
    """Returns the keys that are dimensioned."""
    pieces = []
    for entity in document.modelspace().query('LINE ARC CIRCLE LWPOLYLINE[layer?"OUTLINE|CENTRE|THIN"]'):
        pieces += entity.virtual_entities() if entity.dxftype() == "LWPOLYLINE" else [entity]
    on_paper = document.header["$LTSCALE"]
    drawn = shapely.MultiLineString([entity_points(piece, 1e-3 * on_paper) for piece in pieces])
    # A size is taken to the corner that a chamfer or a fillet has cut away.
    rounded_off, keys = max(wheel.body.chamfer, wheel.body.fillet) * 0.71, []
    for dimension in document.modelspace().query("DIMENSION"):
        told = wheel.dimensions[dimension.get_xdata("SPROCKETGEN")[0].value]
        per_unit = 25.4 if units == "in" and told.unit == "mm" else 1
        (shown,) = dimension.get_geometry_block().query("MTEXT")
        assert measured_value(dimension) == pytest.approx(told.value / per_unit, abs=1e-5), told.key
        half_digit = 1 / 120 if told.unit == "deg" else 0.5 * 10 ** -told.places(units)
        for text in (dimension.dxf.text, shown.plain_text()):
            value = pytest.approx(told.value / per_unit, abs=half_digit + 1e-8)
            assert told.name in text if told.name else printed_value(text) == value, told.key
            assert told.fit in text and all(limit in with_points(text) for limit in told.deviations(units)), told.key
        ends = {0: ("defpoint2", "defpoint3"), 3: ("defpoint", "defpoint4"), 4: ("defpoint4",)}.get(
            dimension.dimtype, ()
        )
        for end in (shapely.Point(dimension.dxf.get(name).vec2) for name in ends):
            # Where the relief reaches below the root, the root line ends a hair inside the face.
            assert drawn.distance(end) < 0.2 * on_paper + rounded_off, f"{told.key} points at nothing"
        if dimension.dimtype == 4:
            point = dimension.dxf.defpoint4
            arcs = [
                p for p in pieces if p.dxftype() == "ARC" and abs(p.dxf.center.distance(point) - p.dxf.radius) < 1e-5
            ]
            aims = [
                abs((arc.dxf.center - point).normalize().dot((dimension.dxf.defpoint - point).normalize()))
                for arc in arcs
            ]
            assert np.isclose(aims, 1).any(), f"{told.key} is not along a radius of its arc"
        keys.append(told.key)
    return keys


def assert_is_complete(document, wheel, units="mm"):
    """Every size is dimensioned, on a leader or in the table, but for those that say nothing to a machinist."""
    dimensioned = assert_dimensions_are_true(document, wheel, units)
    texts = [with_points(e.plain_text()) for e in exploded(document) if e.dxftype() == "MTEXT"]
    for key, size in wheel.dimensions.items():
        if key not in (*dimensioned, "overall_width", "mass", *wheel.off_the_sheet):
            figure = rf"(?<![\d.]){re.escape(size.text(units))}(?![\d.])"
            assert any(re.search(figure, text) for text in texts), f"{key} is nowhere on the sheet"
    return dimensioned
