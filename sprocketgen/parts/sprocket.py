"""A sprocket: a tooth profile on a body."""

import math
from collections.abc import Iterable
from functools import cached_property

from sprocketgen import profiles, reading
from sprocketgen.callouts import Detail
from sprocketgen.catalog import chains, fits
from sprocketgen.catalog.chains import Catalog, CatalogFiles
from sprocketgen.dimension import Dimension
from sprocketgen.errors import InputError
from sprocketgen.file_names import file_stem
from sprocketgen.geometry import Contour, Line, Segment, cross, split_at_radius
from sprocketgen.geometry.contour import integral_along
from sprocketgen.parts import sprocket_details, walls
from sprocketgen.parts.body import Body, read_body
from sprocketgen.parts.wheel import Wheel
from sprocketgen.profiles import Profile
from sprocketgen.reading import Number
from sprocketgen.words import Message

MOST_CLEARANCE = 0.05  # of the pitch


class Sprocket(Wheel):
    profile: Profile

    def __init__(self, profile: Profile, body: Body, warnings: Iterable[Message] = ()) -> None:
        request, rim = profile.request, profile.rim
        self.profile, self.body, self.rim_width = profile, body, rim.width
        self.chain, self.teeth, self.strands = request.chain, request.teeth, request.strands
        self.designation = self.chain.designation(self.strands)
        self.standard = profile.form.standard
        self.name = file_stem(f"{self.designation}_z{self.teeth}")
        self.title = Message("sprocket_title", chain=self.designation, teeth=self.teeth)
        self.own_labels = profile.own_labels

        walls.check_hub(body, rim.largest_hub, rim.width + 0.1, "fouls_the_chain")
        if rim.rows > 1:
            wall_warnings = walls.check_openings(body, rim.spacer_diameter / 2, "the_space_between_rows")
        else:
            wall_warnings = walls.check_openings(body, min(profile.root_radius, rim.relief_radius), "the_teeth")
        marked = " ".join(filter(None, (self.designation, self.chain.standard)))
        self.facts = (
            ("chain", marked),
            ("teeth", str(self.teeth)),
            ("tooth_form", self.standard),
            *([profile.variant] if profile.variant else []),
        )
        departures = [Message("clearance_departs", value=request.clearance)] if request.clearance else []
        if 2 * rim.tip_radius > fits.LARGEST_SIZE:
            departures.append(Message("beyond_fit_table"))
        self.notes = (*departures, Message("marking", teeth=self.teeth, chain=marked), *profile.notes)
        self.warnings = (*profile.warnings, *departures, *wall_warnings, *warnings)

    @property
    def rim_path(self) -> list[Segment]:
        return self.profile.rim.path()

    @cached_property
    def outline(self) -> Contour:
        return self.profile.outline

    @property
    def details(self) -> list[Detail]:
        return [sprocket_details.gap(self.profile), sprocket_details.rim(self.profile)]

    def _rim_dimensions(self) -> list[Dimension]:
        return list(self.profile.dimensions.values())

    def _volume_before_openings(self) -> float:
        rim = self.profile.rim

        def relieved(at: complex, heading: complex) -> float:
            """What the relief takes from a thin wedge that reaches `at`, times the rate at which the wedge turns."""
            ray = Line(rim.relief_radius, abs(at))
            wedge = integral_along(ray, lambda radius, _: rim.cut_at(radius.real) * radius.real)
            return wedge * cross(at, heading) / abs(at) ** 2

        pieces = [piece for segment in self.profile.flank for piece in split_at_radius(segment, rim.relief_radius)]
        half_tooth = Contour.joining([Line(0, pieces[0].start), *pieces])
        relief = sum(integral_along(piece, relieved) for piece in pieces if abs(piece.at(0.5)) > rim.relief_radius)
        row = 2 * self.teeth * abs(half_tooth.area * rim.row_width - 2 * relief)
        spacers = math.pi / 4 * rim.spacer_diameter**2 * (rim.width - rim.rows * rim.row_width)
        hub = self.body.hub
        return rim.rows * row + spacers + (math.pi / 4 * hub.diameter**2 * (hub.length - rim.width) if hub else 0.0)


def sprocket(
    chain: str,
    teeth: Number,
    *,
    strands: Number | None = None,
    form: str | None = None,
    gap: str | None = None,
    angles: str | None = None,
    tip_diameter: Number | None = None,
    thickness: Number | None = None,
    clearance: Number | None = None,
    bore: Number | None = None,
    keyway: bool = False,
    hub: str | tuple[Number, Number] | None = None,
    hub_sides: Number | None = None,
    holes: str | Iterable[str] = (),
    material: str | None = None,
    density: Number | None = None,
    pitch: Number | None = None,
    roller: Number | None = None,
    inner_width: Number | None = None,
    plate_depth: Number | None = None,
    transverse_pitch: Number | None = None,
    catalog: CatalogFiles | Catalog | None = None,
) -> Sprocket:
    """A checked sprocket. The arguments are the options of `sprocketgen make`; a size may be a number or typed text."""
    found, rows, name_warnings = chains.resolve(
        chain, strands, catalog, pitch=pitch, roller=roller, inner_width=inner_width, plate_depth=plate_depth,
        transverse_pitch=transverse_pitch,
    )  # fmt: skip
    if teeth is None:
        raise InputError("teeth_missing")
    most_clearance = reading.round_down(MOST_CLEARANCE * found.pitch)
    request = profiles.Request(
        found,
        # The tooth form knows the fewest that work.
        reading.count("--teeth", teeth, -math.inf, profiles.MOST_TEETH),
        rows,
        gap,
        angles,
        reading.optional_length("--tip-diameter", tip_diameter),
        reading.optional_length("--thickness", thickness),
        0.0 if reading.is_blank(clearance) else reading.length("--clearance", clearance or 0, 0.0, most_clearance),
    )
    profile = profiles.build(request, form)
    body, body_warnings = read_body(bore, keyway, hub, hub_sides, holes, material, density)
    return Sprocket(profile, body, [*name_warnings, *body_warnings])
