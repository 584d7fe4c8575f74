"""A pulley: grooves on a solid or webbed body."""

import contextlib
from collections.abc import Iterable

from sprocketgen import reading
from sprocketgen.catalog import belts
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Detail
from sprocketgen.figures.dimension import Dimension, plain
from sprocketgen.geometry import Contour, Line, Segment, circle, merged, polyline
from sprocketgen.geometry.crossing import split
from sprocketgen.options import pulley as options
from sprocketgen.options.body import BODY, WEB
from sprocketgen.options.command_line import words_for
from sprocketgen.options.record import Values, documented
from sprocketgen.parts.body import LEAST_WALL, Room
from sprocketgen.parts.features import body_of
from sprocketgen.parts.wheel import Wheel
from sprocketgen.profiles import groove_limits
from sprocketgen.profiles.groove import Grooves
from sprocketgen.reading import Number
from sprocketgen.reading.file_names import file_stem
from sprocketgen.words import Measure, Message

GROUPS = (options.PULLEY, BODY)
_LEAST_ROOT = 5.0  # the diameter under the grooves; ours
_WEBBED_FROM = 250.0  # ours


class Pulley(Wheel):
    """A checked pulley, as `pulley()` makes it."""

    def __init__(self, grooves: Grooves, given: Values, warnings: Iterable[Message] = ()) -> None:
        section, diameter = grooves.section, plain(grooves.diameter, 3)
        self.grooves, self.body = grooves, body_of(_room(grooves), given)
        self.rim_width, self.standard = float(section.width(grooves.number)), section.standard
        self.designation = f"{grooves.number}{'/' * section.family.startswith('inch')}{section.name} {diameter}"
        self.asked = {**given.typed, "section": section.name, "diameter": grooves.diameter, "grooves": grooves.number}
        self.name = file_stem(f"{section.name}-{grooves.number}_d{diameter}")
        self.title = Message(
            "pulley_title", section=section.name, diameter=round(grooves.diameter, 3), grooves=grooves.number
        )
        self.own_labels = {
            "pitch_diameter": "effective_diameter"
            if section.family == "inch_narrow"
            else "datum_diameter"
            if section.datum_width
            else "rib_tip_diameter",
            "tip_diameter": "outside_diameter",
            "root_diameter": "groove_root_diameter",
            "overall_width": "rim_width",
        }
        self.off_the_sheet = {"pitch_diameter"} if section.family == "inch_narrow" else set()
        self.warnings = (*self.body.warnings, *warnings)
        self.facts = (("belt_section", section.name), ("grooves", str(grooves.number)), ("groove_form", self.standard))
        marking = Message("pulley_marking", designation=self.designation)
        self.notes = (marking, *groove_limits.notes(grooves), *self.body.notes)
        self.conventions = (*groove_limits.conventions(grooves), Message("sheet_conventions"))
        self.flank_finish = "Ra 2.5" if section.family == "classical" else self.flank_finish

    @property
    def command(self) -> tuple[str, ...]:
        return ("pulley", *words_for(GROUPS, self.asked))

    @property
    def rim_path(self) -> list[Segment]:
        return self.grooves.path()

    @property
    def outline(self) -> Contour:
        return Contour((circle(0, self.grooves.tip_radius),))

    @property
    def cut_contours(self) -> list[Contour]:
        """A pulley is turned: its cutting file is the half section, with the axis along X."""
        bore = self.body.bore
        turned = bore.contour.distance(0) if bore and not bore.opening.is_turned else 0.0
        return [Contour(tuple(merged(self.half_section(turned).segments))).reversed()]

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
        return groove_limits.toleranced(self.grooves)

    def _rim_volume_lost(self) -> float:
        return 0.0


def _room(grooves: Grooves) -> Room:
    root, width = grooves.tip_radius - grooves.depth, float(grooves.section.width(grooves.number))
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
    )


@documented(*GROUPS)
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
    material: str | None = None,
    density: Number | None = None,
) -> Pulley:
    """A checked pulley, for `write` or `solid`; its sizes are in `dimensions`. Bad input raises InputError."""
    given = Values(GROUPS, locals())
    found, named, warnings, light = belts.find(given.needed(options.SECTION))
    if named and given[options.GROOVES] not in (None, named):
        raise InputError(
            "grooves_disagree", section=section, named=named, option=options.GROOVES.flag, asked=given[options.GROOVES]
        )
    rim = Grooves(found, given.needed(options.DIAMETER), options.GROOVES.read(given[options.GROOVES] or named or 1))
    if (root := 2 * (rim.tip_radius - rim.depth)) < _LEAST_ROOT:
        least = reading.round_up(rim.diameter + _LEAST_ROOT - root, 1)
        raise InputError("pulley_too_small", value=rim.diameter, section=found.name, least=least)
    if rim.diameter < found.least_diameter - 1e-6:
        usual = Measure(found.least_diameter)
        if light:
            warnings.append(Message("below_a_full_belts_least", section=found.name, least=usual, light=light))
        else:
            warnings.append(Message("below_least_diameter", section=found.name, least=usual))
    if reading.split_unit(given.typed["diameter"])[1] == "in" and f"RMA-{found.name}" in belts.sections():
        warnings.append(Message("inch_sheave_meant", section=found.name))
    if given[options.BODY] in (None, "auto") and given[WEB] is None and rim.diameter >= _WEBBED_FROM:
        # With no room for a web, or nothing to size its hub by, a solid body is always sound.
        with contextlib.suppress(InputError):
            return Pulley(rim, given.changed({options.BODY: "webbed"}), warnings)
    return Pulley(rim, given, warnings)
