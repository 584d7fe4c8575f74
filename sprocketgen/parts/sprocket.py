"""A sprocket: a tooth profile on a body."""

from collections.abc import Iterable

from sprocketgen import profiles, reading
from sprocketgen.catalog import chains, fits, links, lookup, stock
from sprocketgen.catalog.chain import Chain, ChainFamily
from sprocketgen.catalog.chains import Catalog, CatalogFiles
from sprocketgen.figures.callouts import Callout, Detail, Length
from sprocketgen.figures.dimension import Dimension
from sprocketgen.geometry import Segment
from sprocketgen.options import chain as options
from sprocketgen.options.body import BODY, TOOTHED
from sprocketgen.options.command_line import words_for
from sprocketgen.options.record import Values, documented
from sprocketgen.parts import double_single, sprocket_details
from sprocketgen.parts.body import Body, Groove, Room
from sprocketgen.parts.features import body_of, stock_body_of, stock_hub
from sprocketgen.parts.features.stock_hub import Shelf
from sprocketgen.parts.wheel import Wheel
from sprocketgen.profiles import Profile
from sprocketgen.profiles import rim as rims
from sprocketgen.reading import Number
from sprocketgen.reading.file_names import file_stem
from sprocketgen.words import Measure, Message

MOST_CLEARANCE = 0.05  # of the pitch
_GROOVE_CLEARANCE = 1.0  # mm beside the pins; ours
_ANY_TEETH = 19  # a rim is as wide with any number
GROUPS = (options.SPROCKET, BODY, TOOTHED, options.MEASURED)
_IN_THE_DESIGNATION = ("strands", "double_cut")  # options that a chain's full name settles


class Sprocket(Wheel):
    """A checked sprocket, as `sprocket()` makes it. `chain`, `teeth` and `strands` say what it is for."""

    profile: Profile
    runout_key = "root_diameter"
    has_hardened_teeth = True

    def __init__(self, profile: Profile, given: Values, warnings: Iterable[Message] = ()) -> None:
        self.profile = profile
        self.toothing = profile.toothing
        self.body = _body(profile, given)
        self.rim_width = profile.rim.width
        self.chain = profile.request.chain
        self.teeth = profile.counted_teeth or profile.request.teeth
        self.strands = profile.request.strands

        self.designation = self.chain.designation(self.strands)
        self.standard = profile.form.standard
        self.name = file_stem(f"{self.designation}_z{self.teeth}")
        chain_name = profile.chain_name or self.designation
        self.marked_as = chain_name
        self.title = Message("sprocket_title", chain=chain_name, teeth=self.teeth)
        if given[options.DOUBLE_SINGLE]:
            self.name += "_double-single"
            self.title = Message("double_single_title", chain=chain_name, teeth=self.teeth)
        elif given[options.SPLIT]:
            self.title = Message("split_title", chain=chain_name, teeth=self.teeth)
        self.asked = {key: value for key, value in given.typed.items() if key not in _IN_THE_DESIGNATION}
        self.asked |= {"chain": self.designation, "teeth": self.teeth}

        full_name = f"{chain_name} {self.chain.standard}".strip()
        self.facts = (("chain", full_name), ("teeth", str(self.teeth)), ("tooth_form", self.standard))
        if profile.variant:
            self.facts += (profile.variant,)
        self.own_labels = profile.own_labels
        self.off_the_sheet = {*profile.off_the_sheet, *self.body.off_the_sheet}
        self.tabulated = set(profile.tabulated)
        if self.body.hub and "largest_hub_diameter" not in self.tabulated:
            self.off_the_sheet.add("largest_hub_diameter")

        departures = _departures(profile)
        marking = [Message("marking", teeth=self.teeth, chain=full_name)]
        if given[options.SPLIT]:
            marking.append(Message("split_note", first=self.teeth // 2, second=self.teeth - self.teeth // 2))
        self.notes = (*departures, *marking, *profile.notes, *self.body.notes)
        self.conventions = (*self.body.origins, *profile.conventions, Message("sheet_conventions"))
        self.warnings = (*profile.warnings, *departures, *self.body.warnings, *warnings)

    @property
    def command(self) -> tuple[str, ...]:
        catalog = {"catalog": self.chain.file} if self.chain.file else {}
        return ("make", *words_for([*GROUPS, options.OWN_CHAINS], self.asked | catalog))

    @property
    def rim_path(self) -> list[Segment]:
        return self.profile.toothing.path()

    @property
    def details(self) -> list[Detail]:
        enlarge = sprocket_details.tooth if self.profile.tooth_callouts else sprocket_details.gap
        return [enlarge(self.profile), sprocket_details.rim(self.profile)]

    @property
    def front_callouts(self) -> list[Callout]:
        turn = self.tooth_turn
        return [
            length._replace(a=length.a * turn, b=length.b * turn, outward=length.outward * turn)
            for length in self.profile.front_callouts
        ]

    @property
    def section_callouts(self) -> list[Callout]:
        rim = self.profile.rim
        callouts = super().section_callouts
        if "root_radius" in self.dimensions:
            _, axis_end = self.span
            root = complex(rim.width, self.dimensions["root_radius"].value)
            callouts.append(Length("root_radius", axis_end, root, outward=1, prefix="H = "))
        else:
            callouts += self._diameter_callout("root_diameter", rim.width)
        if rim.rows > 1:
            callouts += self._diameter_callout("spacer_diameter", rim.width - rim.row_width)
        return callouts

    def _rim_dimensions(self) -> list[Dimension]:
        return list(self.profile.dimensions.values())


def _departures(profile: Profile) -> list[Message]:
    """Returns the ways in which the wheel departs from its standard. They are both notes and warnings."""
    departures = []
    if profile.request.clearance:
        departures.append(Message("clearance_departs", value=Measure(profile.request.clearance)))
    if 2 * profile.rim.tip_radius > fits.LARGEST_SIZE:
        departures.append(Message("beyond_fit_table"))
    return departures


def _body(profile: Profile, given: Values) -> Body:
    room = _room(profile)
    if stock_hub.is_wanted(given):
        return stock_body_of(room, given, _shelf(profile, stock_hub.has_bush(given)))
    return body_of(room, given)


def _shelf(profile: Profile, has_bush: bool) -> Shelf | None:
    """Returns the stock wheels that are nearest to this one, or None if no catalogue has a chain of its pitch."""
    chain, teeth = profile.request.chain, profile.request.teeth
    rows = profile.rim.rows
    series = stock.sprocket_series(chain, rows, has_bush)
    if series is None:
        return None
    listed = stock.listed_chain(series.name)
    is_same_chain = (listed.base or listed.name) == (chain.base or chain.name)
    their_rim = profiles.build(profiles.Request(listed, _ANY_TEETH, series.rows), None).rim
    return Shelf(
        series,
        teeth,
        is_own_series=is_same_chain and series.rows == profile.request.strands == rows,
        extra_width=max(0.0, round(profile.rim.width - their_rim.width)),
        usual_bush=stock.bush_by_teeth(chain, rows, teeth),
    )


def _room(profile: Profile) -> Room:
    """Returns the room that the teeth and the chain leave to the body."""
    rim, gauge = profile.rim, profile.gauge
    pitch = profile.request.chain.pitch
    if rim.rows > 1:
        radius = rim.spacer_diameter / 2
        boundary = "the_space_between_rows"
    else:
        radius = min(profile.root_radius, rim.relief_radius)
        boundary = "the_teeth"
    under_the_plates = rims.body_under(rim.relief, 2 * profile.root_radius, gauge.plates_inside) if gauge else 0.0
    room = Room(
        width=rim.width,
        radius=radius,
        boundary=boundary,
        usual_hub=rim.largest_hub,
        largest_hub=max(under_the_plates, rim.largest_hub),
        hub_fault="fouls_the_chain",
        shortest_hub=rim.width + 0.1,
        rim_thickness=max(3.0, 0.5 * min(pitch, 80.0)),
        usual_fillet=round(min(max(0.04 * pitch, 0.3), 4.0), 1),
        usual_material="usual_steel",
        straight_plates=gauge.straight_plates if gauge else None,
    )
    if rim.rows == 1:
        room = room._replace(gaps_to_part=profile.toothing.opposite_gaps)
    return _with_groove(room, profile)


def _with_groove(room: Room, profile: Profile) -> Room:
    """Returns the room with the groove that a roller chain needs beside a hub that its plates would touch."""
    chain = profile.request.chain
    if chain.form.family != ChainFamily.ROLLER or room.straight_plates is None:
        return room
    stands_out = (links.width_over_pins(chain) - profile.rim.row_width) / 2
    return room._replace(
        groove=Groove(room.usual_hub, stands_out + _GROOVE_CLEARANCE),
        grooved_from=min(max(room.usual_hub, room.straight_plates), room.largest_hub),
        largest_grooved_hub=2 * profile.root_radius,  # a larger hub would be in the way of the tooth cutter
    )


@documented(*GROUPS, options.OWN_CHAINS)
def sprocket(
    chain: str,
    teeth: Number,
    *,
    strands: Number | None = None,
    double_cut: bool = False,
    double_single: bool = False,
    split: bool = False,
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
    bearing_stop: str | None = None,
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
    """Returns a checked sprocket for `write` or `solid`, with its sizes in `dimensions`.

    Bad input raises InputError.
    """
    given = Values(GROUPS, locals())
    name = given.needed(options.CHAIN)
    chosen = chains.resolve(name, given[options.STRANDS], catalog, options.measured_sizes(given))
    return Sprocket(_profile(_request(chosen.chain, chosen.strands, given), given), given, chosen.warnings)


def _profile(request: profiles.Request, given: Values) -> Profile:
    if not given[options.DOUBLE_SINGLE]:
        return profiles.build(request, given[options.FORM])
    has_bush = stock_hub.has_bush(given)
    profile = profiles.build(double_single.with_second_row(request, has_bush), given[options.FORM])
    return double_single.described(profile, has_bush)


def _request(chain: Chain, strands: int, given: Values) -> profiles.Request:
    """Returns what the options ask of the tooth form."""
    if given[options.DOUBLE_CUT]:
        chain = lookup.double_cut(chain)
    most_clearance = reading.round_down(MOST_CLEARANCE * chain.pitch)
    return profiles.Request(
        chain=chain,
        teeth=given.needed(options.TEETH),
        strands=strands,
        gap=given[options.GAP],
        angles=given[options.ANGLES],
        tip_diameter=given[options.TIP_DIAMETER],
        thickness=given[options.THICKNESS],
        clearance=reading.length(options.CLEARANCE.flag, given[options.CLEARANCE], 0.0, most_clearance),
    )
