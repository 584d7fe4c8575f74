"""A sprocket: a tooth profile on a body."""

from collections.abc import Iterable
from functools import cached_property

from sprocketgen import profiles, reading
from sprocketgen.catalog import chains, fits, lookup
from sprocketgen.catalog.chains import Catalog, CatalogFiles
from sprocketgen.figures.callouts import Detail
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import Contour, Line, Segment, cross, polyline, split_at_radius
from sprocketgen.geometry.contour import integral_along
from sprocketgen.options import chain as options
from sprocketgen.options.body import BODY, TOOTHED
from sprocketgen.options.command_line import words_for
from sprocketgen.options.record import Values, documented
from sprocketgen.parts import sprocket_details
from sprocketgen.parts.body import Room
from sprocketgen.parts.features import body_of
from sprocketgen.parts.wheel import Wheel
from sprocketgen.profiles import Profile
from sprocketgen.profiles import rim as rims
from sprocketgen.reading import Number
from sprocketgen.reading.file_names import file_stem
from sprocketgen.words import Measure, Message

MOST_CLEARANCE = 0.05  # of the pitch
GROUPS = (options.SPROCKET, BODY, TOOTHED, options.MEASURED)


class Sprocket(Wheel):
    """A checked sprocket, as `sprocket()` makes it. `chain`, `teeth` and `strands` say what it is for."""

    profile: Profile

    def __init__(self, profile: Profile, given: Values, warnings: Iterable[Message] = ()) -> None:
        request, rim = profile.request, profile.rim
        self.profile, self.body, self.rim_width = profile, body_of(_room(profile), given), rim.width
        self.chain, self.teeth, self.strands = request.chain, profile.counted_teeth or request.teeth, request.strands
        self.designation = self.chain.designation(self.strands)
        self.asked = {**given.typed, "chain": self.designation, "teeth": self.teeth}
        self.asked = {key: value for key, value in self.asked.items() if key not in ("strands", "double_cut")}
        self.standard = profile.form.standard
        self.name = file_stem(f"{self.designation}_z{self.teeth}")
        self.title = Message("sprocket_title", chain=self.designation, teeth=self.teeth)
        self.own_labels = profile.own_labels

        marked = " ".join(filter(None, (self.designation, self.chain.standard)))
        self.facts = (
            ("chain", marked),
            ("teeth", str(self.teeth)),
            ("tooth_form", self.standard),
            *([profile.variant] if profile.variant else []),
        )
        departures = [Message("clearance_departs", value=Measure(request.clearance))] if request.clearance else []
        if 2 * rim.tip_radius > fits.LARGEST_SIZE:
            departures.append(Message("beyond_fit_table"))
        self.notes = (*departures, Message("marking", teeth=self.teeth, chain=marked), *profile.notes, *self.body.notes)
        self.conventions = (*profile.conventions, Message("sheet_conventions"))
        self.off_the_sheet = {*profile.off_the_sheet, *(["largest_hub_diameter"] if self.body.hub else [])}
        self.warnings = (*profile.warnings, *departures, *self.body.warnings, *warnings)

    @property
    def command(self) -> tuple[str, ...]:
        catalog = {"catalog": self.chain.file} if self.chain.file else {}
        return ("make", *words_for([*GROUPS, options.OWN_CHAINS], self.asked | catalog))

    @property
    def rim_path(self) -> list[Segment]:
        return self.profile.rim.path()

    @cached_property
    def outline(self) -> Contour:
        return self.profile.outline.placed(self.tooth_turn) if self.body.has_tooth_on_top else self.profile.outline

    @property
    def details(self) -> list[Detail]:
        return [sprocket_details.gap(self.profile), sprocket_details.rim(self.profile)]

    def _rim_dimensions(self) -> list[Dimension]:
        return list(self.profile.dimensions.values())

    def _rim_volume_lost(self) -> float:
        rim = self.profile.rim

        def relieved(at: complex, heading: complex) -> float:
            """What the relief takes from a thin wedge that reaches `at`, times the rate at which the wedge turns."""
            ray = Line(rim.relief_radius, abs(at))
            wedge = integral_along(ray, lambda radius, _: rim.cut_at(radius.real) * radius.real)
            return wedge * cross(at, heading) / abs(at) ** 2

        pieces = [piece for segment in self.profile.flank for piece in split_at_radius(segment, rim.relief_radius)]
        half_tooth = Contour.joining([Line(0, pieces[0].start), *pieces])
        relief = sum(integral_along(piece, relieved) for piece in pieces if abs(piece.at(0.5)) > rim.relief_radius)
        row = 2 * self.profile.request.teeth * abs(half_tooth.area * rim.row_width - 2 * relief)
        last = complex(rim.row_width, rim.relief_radius)
        disc = Contour.joining(
            [Line(0, rim.relief.start), *rim._replace(rows=1).path(), *polyline(last, rim.row_width)]
        )
        return rim.rows * (disc.revolved_volume - row)


def _room(profile: Profile) -> Room:
    rim = profile.rim
    radius, boundary = min(profile.root_radius, rim.relief_radius), "the_teeth"
    if rim.rows > 1:
        radius, boundary = rim.spacer_diameter / 2, "the_space_between_rows"
    pitch, gauge = profile.request.chain.pitch, profile.gauge
    largest = rims.body_under(rim.relief, 2 * profile.root_radius, gauge.plates_inside) if gauge else 0.0
    return Room(
        width=rim.width,
        radius=radius,
        boundary=boundary,
        usual_hub=rim.largest_hub,
        largest_hub=max(largest, rim.largest_hub),
        hub_fault="fouls_the_chain",
        shortest_hub=rim.width + 0.1,
        rim_thickness=max(3.0, 0.5 * min(pitch, 80.0)),
        usual_fillet=round(min(max(0.04 * pitch, 0.3), 4.0), 1),
        usual_material="usual_steel",
        straight_plates=gauge.straight_plates if gauge else None,
    )


@documented(*GROUPS, options.OWN_CHAINS)
def sprocket(
    chain: str,
    teeth: Number,
    *,
    strands: Number | None = None,
    double_cut: bool = False,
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
    finished: bool = False,
    key: str | tuple[Number, Number] | None = None,
    key_fit: str | None = None,
    back_hub: Number | tuple[Number, Number] | None = None,
    set_screws: Number | None = None,
    set_screw_size: str | None = None,
    chamfer: Number | None = None,
    fillet: Number | None = None,
    windows: Number | None = None,
    spoke_width: Number | None = None,
    key_on_tooth: bool = False,
    web: Number | None = None,
    material: str | None = None,
    density: Number | None = None,
    pitch: Number | None = None,
    roller: Number | None = None,
    inner_width: Number | None = None,
    plate_depth: Number | None = None,
    transverse_pitch: Number | None = None,
    catalog: CatalogFiles | Catalog | None = None,
) -> Sprocket:
    """A checked sprocket, for `write` or `solid`; its sizes are in `dimensions`. Bad input raises InputError."""
    given = Values(GROUPS, locals())
    name, sizes = given.needed(options.CHAIN), options.measured_sizes(given)
    found, rows, name_warnings = chains.resolve(name, given[options.STRANDS], catalog, sizes)
    found = lookup.double_cut(found) if given[options.DOUBLE_CUT] else found
    most_clearance = reading.round_down(MOST_CLEARANCE * found.pitch)
    request = profiles.Request(
        found,
        given.needed(options.TEETH),
        rows,
        given[options.GAP],
        given[options.ANGLES],
        given[options.TIP_DIAMETER],
        given[options.THICKNESS],
        reading.length(options.CLEARANCE.flag, given[options.CLEARANCE], 0.0, most_clearance),
    )
    return Sprocket(profiles.build(request, given[options.FORM]), given, name_warnings)
