"""A pulley: grooves on a solid or webbed body. One with teeth is made by `toothed_pulley`."""

import contextlib
from collections.abc import Iterable

from sprocketgen import reading
from sprocketgen.catalog import belts, stock, toothed_names
from sprocketgen.catalog.belts import Section, SectionFamily
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Callout, Detail, Length
from sprocketgen.figures.dimension import Dimension, plain
from sprocketgen.geometry import Contour, Line, Segment, merged
from sprocketgen.options import pulley as options
from sprocketgen.options.chain import TEETH
from sprocketgen.options.choices import PulleyBody
from sprocketgen.options.command_line import words_for
from sprocketgen.options.pulley import GROUPS
from sprocketgen.options.record import Values, documented
from sprocketgen.parts import pulley_details
from sprocketgen.parts.body import FLUSH, LEAST_WALL, Body, Room
from sprocketgen.parts.features import body_of, stock_body_of, stock_hub
from sprocketgen.parts.features.stock_hub import Shelf
from sprocketgen.parts.features.web import is_web_usual
from sprocketgen.parts.toothed_pulley import ToothedPulley, toothed_pulley
from sprocketgen.parts.wheel import Wheel
from sprocketgen.profiles import groove_limits
from sprocketgen.profiles.groove import Grooves
from sprocketgen.reading import Number
from sprocketgen.reading.file_names import file_stem
from sprocketgen.words import BareMeasure, Measure, Message

_LEAST_ROOT = 5.0  # mm, the diameter under the grooves; ours


class Pulley(Wheel):
    """A checked pulley, as `pulley()` makes it."""

    def __init__(self, grooves: Grooves, given: Values, warnings: Iterable[Message] = ()) -> None:
        section = grooves.section
        self.grooves = grooves
        self.body = _body(grooves, given)
        self.rim_width = self.body.room.width

        diameter = plain(grooves.diameter, 3)
        separator = "/" if section.is_inch else ""
        rim_name = f"{grooves.number}{separator}{section.name}"
        self.designation = f"{rim_name} {diameter}"
        self.marked_as = self.designation
        if section.is_inch:
            self.marked_as = Message("numbered", name=rim_name, number=BareMeasure(grooves.diameter))
        self.standard = section.standard
        self.name = file_stem(f"{section.name}-{grooves.number}_d{diameter}")
        self.title = Message(
            "pulley_title", section=section.name, diameter=BareMeasure(grooves.diameter), grooves=grooves.number
        )
        self.asked = given.typed | {"section": section.name, "diameter": grooves.diameter, "grooves": grooves.number}

        self.facts = (("belt_section", section.name), ("grooves", str(grooves.number)), ("groove_form", self.standard))
        self.own_labels = {
            "pitch_diameter": _diameter_label(section),
            "tip_diameter": "outside_diameter",
            "root_diameter": "groove_root_diameter",
            "overall_width": "rim_width",
        }
        self.off_the_sheet = set(self.body.off_the_sheet)
        if section.family == SectionFamily.INCH_NARROW:
            self.off_the_sheet.add("pitch_diameter")
        if section.family == SectionFamily.CLASSICAL:
            self.flank_finish = "Ra 2.5"

        marking = Message("pulley_marking", designation=self.marked_as)
        self.notes = (marking, *groove_limits.notes(grooves), *self.body.notes)
        self.conventions = (*self.body.origins, *groove_limits.conventions(grooves), Message("sheet_conventions"))
        self.warnings = (*self.body.warnings, *warnings)

    @property
    def command(self) -> tuple[str, ...]:
        return ("pulley", *words_for(GROUPS, self.asked))

    @property
    def rim_path(self) -> list[Segment]:
        return self.grooves.path()

    @property
    def section_callouts(self) -> list[Callout]:
        top = 1j * self.tip_radius
        return [*super().section_callouts, Length("overall_width", top, top + self.rim_width, outward=1j)]

    @property
    def cut_contours(self) -> list[Contour]:
        """The half section, with the axis along X: a pulley is turned, and not cut from plate."""
        bore = self.body.bore
        # A keyed or shaped bore is not in the section, so the largest circle inside it is turned.
        inner_radius = bore.contour.distance(0) if bore and not bore.opening.is_turned else 0.0
        segments = merged(self.half_section(inner_radius).segments)
        if bore and bore.as_cut:
            segments = _rebored(segments, bore.contour.distance(0), bore.as_cut.contour.distance(0))
        return [Contour(tuple(segments)).reversed()]

    @property
    def details(self) -> list[Detail]:
        return [pulley_details.groove(self.grooves, self.rim_width)]

    def _rim_dimensions(self) -> list[Dimension]:
        return groove_limits.toleranced(self.grooves)


def _rebored(section: list[Segment], radius: float, new_radius: float) -> list[Segment]:
    """Returns a half section whose corners on the bore are moved to another radius, in mm."""

    def moved(corner: complex) -> complex:
        return complex(corner.real, new_radius) if abs(corner.imag - radius) < FLUSH else corner

    return [Line(moved(edge.start), moved(edge.end)) if isinstance(edge, Line) else edge for edge in section]


def _diameter_label(section: Section) -> str:
    """Returns the key of what the trade calls the diameter that a pulley of this section is ordered by."""
    if section.family == SectionFamily.INCH_NARROW:
        return "effective_diameter"
    return "datum_diameter" if section.datum_width else "rib_tip_diameter"


def _root_radius(grooves: Grooves) -> float:
    return grooves.tip_radius - grooves.depth


def _body(grooves: Grooves, given: Values) -> Body:
    room = _room(grooves)
    if not stock_hub.is_wanted(given):
        return body_of(room, given)
    series = stock.pulley_series(grooves.section, grooves.number)
    if series is None:
        return stock_body_of(room, given, None)
    is_own_series = (series.name, series.rows) == (grooves.section.name, grooves.number)
    return stock_body_of(room, given, Shelf(series, grooves.diameter, is_own_series))


def _room(grooves: Grooves) -> Room:
    """Returns the room that the grooves leave to the body."""
    root = _root_radius(grooves)
    width = float(grooves.section.width(grooves.number))
    largest_hub = 2 * (root - LEAST_WALL)
    return Room(
        width=width,
        radius=root,
        boundary="the_grooves",
        usual_hub=largest_hub,
        largest_hub=largest_hub,
        hub_fault="reaches_the_grooves",
        shortest_hub=width,
        rim_thickness=max(5.0, 0.5 * grooves.depth),
        usual_fillet=float(min(5, max(1, round(grooves.diameter / 100)))),
        usual_material="usual_iron",
        hub_may_be_short=True,
        largest_boss=2 * (grooves.tip_radius - LEAST_WALL),
    )


@documented(*GROUPS)
def pulley(
    section: str,
    diameter: Number | None = None,
    grooves: Number | None = None,
    *,
    teeth: Number | None = None,
    belt_width: Number | None = None,
    flanges: Number | None = None,
    flange_form: str | None = None,
    flange_diameter: Number | None = None,
    face_width: Number | None = None,
    clearance: Number | None = None,
    split: bool = False,
    key_on_tooth: bool = False,
    body: str | None = None,
    web: Number | None = None,
    bore: Number | None = None,
    keyway: bool = False,
    hub: str | tuple[Number, Number] | None = None,
    hub_sides: Number | None = None,
    hub_offset: Number | None = None,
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
    material: str | None = None,
    density: Number | None = None,
) -> Pulley | ToothedPulley:
    """Returns a checked pulley for `write` or `solid`, with its sizes in `dimensions`.

    A V-belt's or a ribbed belt's takes a `diameter`, and a toothed belt's takes `teeth`. Bad input raises InputError.
    """
    given = Values(GROUPS, locals())
    has_only_teeth = TEETH in given and options.DIAMETER not in given
    if toothed_names.is_meant(given.needed(options.SECTION), has_only_teeth):
        return toothed_pulley(given)
    named = belts.find(given.needed(options.SECTION))
    _refuse_toothed_options(given, named.section)
    _check_grooves_agree(section, named.grooves, given[options.GROOVES])
    rim = _rim(named, given)
    warnings = [*named.warnings, *_diameter_warnings(rim, named.light, given)]
    if _is_usually_webbed(rim, given):
        # With no room for a web, or nothing to size its hub by, a solid body is always sound.
        with contextlib.suppress(InputError):
            return Pulley(rim, given.changed({options.BODY: PulleyBody.WEBBED.value}), warnings)
    return Pulley(rim, given, warnings)


def _refuse_toothed_options(given: Values, section: Section) -> None:
    flags = given.flags_among(options.TOOTHED.options)
    if flags:
        raise InputError("only_for_toothed_belts", options=flags, section=section.name)


def _check_grooves_agree(name: str, in_name: int | None, asked: int | None) -> None:
    if in_name and asked not in (None, in_name):
        raise InputError("grooves_disagree", section=name, named=in_name, option=options.GROOVES.flag, asked=asked)


def _rim(named: belts.NamedSection, given: Values) -> Grooves:
    """Returns the grooves that the options ask for. A diameter that leaves nothing under them is refused."""
    diameter = given.needed(options.DIAMETER)
    # A count that comes from the name has not been checked yet.
    number = options.GROOVES.read(given[options.GROOVES] or named.grooves or 1)
    rim = Grooves(named.section, diameter, number)
    root_diameter = 2 * _root_radius(rim)
    if root_diameter < _LEAST_ROOT:
        least = reading.round_up(rim.diameter + _LEAST_ROOT - root_diameter, 1)
        raise InputError("pulley_too_small", value=rim.diameter, section=named.section.name, least=least)
    return rim


def _diameter_warnings(rim: Grooves, light_belt: str, given: Values) -> list[Message]:
    """Warns of a diameter that is small for the section, and of one in inches that may mean an American sheave."""
    section = rim.section
    warnings = []
    if rim.diameter < section.least_diameter - 1e-6:
        least = Measure(section.least_diameter)
        if light_belt:
            warnings.append(Message("below_a_full_belts_least", section=section.name, least=least, light=light_belt))
        else:
            warnings.append(Message("below_least_diameter", section=section.name, least=least))
    _, unit = reading.split_unit(given.typed["diameter"])
    if unit == "in" and f"RMA-{section.name}" in belts.sections():
        warnings.append(Message("inch_sheave_meant", section=section.name))
    return warnings


def _is_usually_webbed(rim: Grooves, given: Values) -> bool:
    """Returns whether the body is left to us, and is large enough for a web."""
    is_the_catalogues = stock_hub.is_wanted(given) and stock_hub.is_hub_left_to_us(given)
    return is_web_usual(given, rim.diameter) and not is_the_catalogues
