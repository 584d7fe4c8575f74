"""A pulley: grooves on a solid or webbed body."""

import math
from collections.abc import Iterable

from sprocketgen import reading
from sprocketgen.callouts import Detail
from sprocketgen.catalog import belts
from sprocketgen.catalog.fits import runouts
from sprocketgen.dimension import Dimension, plain
from sprocketgen.errors import InputError
from sprocketgen.file_names import file_stem
from sprocketgen.geometry import Contour, Line, Segment, circle, merged, polyline
from sprocketgen.geometry.crossing import split
from sprocketgen.parts import walls
from sprocketgen.parts.body import Body, Hub, read_body
from sprocketgen.parts.wheel import Web, Wheel
from sprocketgen.profiles.groove import Grooves
from sprocketgen.reading import Number
from sprocketgen.words import Message

BODIES = ("auto", "solid", "webbed")
LARGEST_DIAMETER = 5000.0
MOST_GROOVES = 60
# Our own proportions; the groove standards leave the body open.
_WEBBED_FROM = 250.0
_HUB_TO_BORE = 1.8
_LEAST_RECESS = 10.0


class Pulley(Wheel):
    def __init__(self, grooves: Grooves, body: Body, web: Web | None, warnings: Iterable[Message] = ()) -> None:
        section, diameter = grooves.section, plain(grooves.diameter, 3)
        self.grooves, self.body, self.web = grooves, body, web
        self.rim_width, self.standard = section.width(grooves.number), section.standard
        self.designation = f"{grooves.number}{section.name} {diameter}"
        self.name = file_stem(f"{section.name}-{grooves.number}_d{diameter}")
        self.title = Message("pulley_title", section=section.name, diameter=diameter, grooves=grooves.number)
        self.own_labels = {
            "pitch_diameter": "datum_diameter" if section.datum_width else "rib_tip_diameter",
            "tip_diameter": "outside_diameter",
            "root_diameter": "groove_root_diameter",
            "overall_width": "rim_width",
        }
        root = grooves.tip_radius - grooves.depth
        walls.check_hub(body, 2 * (root - walls.LEAST_WALL), self.rim_width, "reaches_the_grooves")
        reach, beyond = (web.rim_inner_diameter / 2, "the_rim") if web else (root, "the_grooves")
        self.warnings = (*walls.check_openings(body, reach, beyond), *warnings)
        self.facts = (("belt_section", section.name), ("grooves", str(grooves.number)), ("groove_form", self.standard))
        self.notes = (Message("pulley_marking", designation=self.designation), Message("pulley_tolerances"))

    @property
    def rim_path(self) -> list[Segment]:
        return self.grooves.path()

    @property
    def outline(self) -> Contour:
        return Contour((circle(0, self.grooves.tip_radius),))

    @property
    def cut_contours(self) -> list[Contour]:
        """A pulley is turned: its cutting file is the half section, with the axis along X."""
        return [Contour(tuple(merged(self.half_section((self.body.bore or 0.0) / 2).segments))).reversed()]

    @property
    def details(self) -> list[Detail]:
        grooves = self.grooves
        shown, top = min(2, grooves.number), grooves.tip_radius
        bottom = top - 1.3 * grooves.depth
        end = self.rim_width if grooves.number <= 2 else grooves.centre(2) - grooves.section.pitch / 2
        limit = Line(end, complex(end, 2 * top))
        path = [piece for s in self.rim_path for piece in split(s, [limit]) if piece.at(0.5).real < end]
        edges = [*polyline(1j * bottom, path[0].start), *path]
        side = polyline(path[-1].end, complex(end, bottom))
        piece = Contour.joining([*edges, *side])
        axes = [
            Line(complex(x, bottom), complex(x, top + 0.1 * grooves.depth)) for x in map(grooves.centre, range(shown))
        ]
        if grooves.section.datum_width:
            axes.append(Line(complex(-0.05 * end, grooves.diameter / 2), complex(1.05 * end, grooves.diameter / 2)))
        flank = grooves.wall[1]
        flanks = [s.placed(1, grooves.centre(i)) for i in range(shown) for s in (flank.reversed(), flank.mirrored())]
        edges += side * (grooves.number <= 2)
        callouts = tuple(grooves.callouts())
        return [Detail("groove_detail", True, tuple(edges), (piece,), (piece,), tuple(axes), callouts, tuple(flanks))]

    def _rim_dimensions(self) -> list[Dimension]:
        return [*self.grooves.dimensions, *runouts(self.grooves.diameter, "ours")]

    def _volume_before_openings(self) -> float:
        return self.half_section().revolved_volume


def pulley(
    section: str,
    diameter: Number,
    grooves: Number | None = None,
    *,
    body: str | None = None,
    web: Number | None = None,
    bore: Number | None = None,
    keyway: bool = False,
    hub: str | tuple[Number, Number] | None = None,
    hub_sides: Number | None = None,
    holes: str | Iterable[str] = (),
    material: str | None = None,
    density: Number | None = None,
) -> Pulley:
    """A checked pulley. The arguments are the options of `sprocketgen pulley`."""
    found, named, section_warnings = belts.find(section)
    asked = reading.optional_count("--grooves", grooves, 1, MOST_GROOVES)
    if named and asked not in (None, named):
        raise InputError("grooves_disagree", section=section, named=named, asked=asked)
    size = reading.length("--diameter", diameter, high=LARGEST_DIAMETER, may_be_thousands=True)
    found.groove_angle(size)
    rim = Grooves(found, size, reading.count("--grooves", asked or named or 1, 1, MOST_GROOVES))
    inside, warnings = read_body(bore, keyway, hub, hub_sides, holes, material, density)
    style = reading.choice("--body", body or ("auto" if web is None else "webbed"), BODIES)
    if web is not None and style != "webbed":
        raise InputError("option_needs", option="--web", needed="--body webbed")
    warnings += section_warnings
    if style == "webbed":
        return Pulley(rim, *_webbed(rim, inside, reading.optional_length("--web", web)), warnings)
    if style == "auto" and size >= _WEBBED_FROM:
        try:
            return Pulley(rim, *_webbed(rim, inside, None), warnings)
        except InputError:
            pass  # no room for a web, or nothing to size its hub by: a solid body is always sound
    return Pulley(rim, inside, None, warnings)


def _webbed(rim: Grooves, body: Body, thickness: float | None) -> tuple[Body, Web]:
    width = rim.section.width(rim.number)
    if body.hub is None:
        if body.bore is None:
            raise InputError("option_needs", option="--body webbed", needed="--bore / --hub")
        body = body._replace(hub=Hub(float(math.ceil(max(_HUB_TO_BORE * body.bore, body.bore + 12))), width))
    assert body.hub is not None
    inner = float(math.floor(2 * (rim.tip_radius - rim.depth - max(5.0, 0.5 * rim.depth))))
    if inner - body.hub.diameter < 2 * _LEAST_RECESS:
        raise InputError("no_room_for_web", hub=body.hub.diameter, most=inner - 2 * _LEAST_RECESS)
    thickness = thickness or float(round(max(8.0, 0.3 * width)))
    if not 1 <= thickness <= width - 1:
        raise InputError("web_thickness_range", value=thickness, most=reading.round_down(width - 1))
    return body, Web(thickness, inner)
