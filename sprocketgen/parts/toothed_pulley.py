"""A pulley for a toothed belt: teeth, with up to two flanges, on the same body as any other wheel."""

import contextlib
import math

from sprocketgen.catalog import bushes, data
from sprocketgen.catalog.toothed_belts import ToothedBelt
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Callout, Detail, Length
from sprocketgen.figures.dimension import Dimension, plain
from sprocketgen.geometry import Segment
from sprocketgen.options import pulley as options
from sprocketgen.options.body import HOLES, HUB
from sprocketgen.options.chain import SPLIT
from sprocketgen.options.choices import FlangeForm, PulleyBody
from sprocketgen.options.command_line import words_for
from sprocketgen.options.record import Values
from sprocketgen.parts import flanges, toothed_details, toothed_rim
from sprocketgen.parts.body import BACK, FRONT, Body, Room
from sprocketgen.parts.features import body_of, first_body_that_fits, set_screws, stock_hub
from sprocketgen.parts.features.bush import THIN_HUB
from sprocketgen.parts.features.web import is_web_usual
from sprocketgen.parts.toothed_rim import ToothedRim
from sprocketgen.parts.wheel import Wheel
from sprocketgen.profiles import belt_groove_limits as limits
from sprocketgen.profiles.toothing import Toothing
from sprocketgen.reading.file_names import file_stem
from sprocketgen.words import Measure, Message

# These proportions are ours.
_COARSEST_IN_ALUMINIUM = 3.0  # mm of pitch
_BOSS_OVER_FLANGE = 10.0  # mm of diameter; a small pulley's hub is often the largest part of it
_FACE_LIMITS = ((30, 0.3), (math.inf, 0.5))  # a face in mm up to, and its plus; the makers give only its least
_LONGEST_OVERHANG = 0.5  # mm that a printer builds out with no support
_NARROWEST_WEBBED = 25.0  # mm of rim; a narrower pulley is made from plate
_BUSH_FACTOR = 3.2  # a bush's large end is at most this times √d·∛p


class ToothedPulley(Wheel):
    """A checked toothed pulley, as `pulley()` makes it. `belt`, `teeth` and `belt_width` say what it is for."""

    toothing: Toothing
    tip_key = runout_key = "outside_diameter"

    def __init__(self, rim: ToothedRim, given: Values) -> None:
        self._rim = rim
        self._is_flange_typed = options.FLANGE_DIAMETER in given
        self.belt = belt = rim.belt
        self.belt_width = rim.belt_width
        self.toothing = rim.toothing
        self.teeth = teeth = rim.toothing.teeth
        self.flanges = len([flange for flange in (rim.toothing.back_flange, rim.toothing.front_flange) if flange])
        self.body = _body(rim, given)
        self.rim_width = rim.toothing.width

        self.designation = self.marked_as = belt.pulley_name(teeth, rim.belt_width)
        self.standard = belt.standard
        self.name = file_stem(f"{belt.name}-{plain(rim.belt_width, 2)}_z{teeth}")
        title = "split_toothed_title" if given[SPLIT] else "toothed_title"
        self.title = Message(title, belt=belt.title, teeth=teeth)
        self.asked = given.typed | {"section": belt.name, "teeth": teeth, "belt_width": rim.belt_width}

        form = limits.form_name(belt, teeth)
        self.facts = (("belt_name", belt.title), ("teeth", str(teeth)), ("groove_form", form))
        self.own_labels = {
            "pitch": "belt_pitch",
            "root_diameter": "groove_root_diameter",
            "overall_width": "width_over_flanges" if self.flanges else "rim_width",
        }
        self.off_the_sheet = set(self.body.off_the_sheet)

        doubts = [*_departures(rim), *limits.doubts(belt, teeth)]
        self.notes = (*doubts, *self._rim_notes(given[SPLIT]), *self.body.notes, limits.origin(belt))
        self.conventions = (*self.body.origins, limits.origin(belt), Message("sheet_conventions"))
        self.warnings = (*doubts, *rim.warnings, *self.body.warnings)
        self.warnings_by_format = self._warnings_by_format()

    def _rim_notes(self, is_split: bool) -> list[Message]:
        notes = [Message("pulley_marking", designation=self.designation)]
        if is_split:
            notes.append(Message("split_note", first=self.teeth // 2, second=self.teeth - self.teeth // 2))
        if self.flanges:
            notes.append(Message(f"{self._rim.flange_form}_flanges_note"))
        return [*notes, *limits.notes(self.belt, self.teeth, self.toothing.rim.width)]

    def _warnings_by_format(self) -> dict[str, Message]:
        """Returns what a 3D printer cannot build without support, if anything, for whoever writes an STL."""
        flange = self.toothing.front_flange
        if flange is None:
            return {}
        if self._rim.flange_form == FlangeForm.FLARED:
            return {"stl": Message("flanges_need_support")}
        if self.reach > flange.radius + _LONGEST_OVERHANG:
            return {"stl": Message("hub_needs_support", diameter=2 * self.reach)}
        return {}

    @property
    def command(self) -> tuple[str, ...]:
        return ("pulley", *words_for(options.GROUPS, self.asked))

    @property
    def rim_path(self) -> list[Segment]:
        return self.toothing.path()

    @property
    def details(self) -> list[Detail]:
        details = [toothed_details.groove(self._rim, self.dimensions)]
        if self.toothing.front_flange:
            details.append(toothed_details.flange(self.toothing, self.toothing.front_flange))
        return details

    @property
    def section_callouts(self) -> list[Callout]:
        toothing = self.toothing
        top = 1j * self.tip_radius
        callouts = [*super().section_callouts, Length("face_width", top + toothing.start, top + toothing.end, 1j)]
        if self.flanges:
            path = self.rim_path
            callouts.append(Length("overall_width", path[0].start, path[-1].end, 1j))
            callouts += self._diameter_callout("flange_diameter", self.rim_width)
        return callouts

    def _rim_dimensions(self) -> list[Dimension]:
        belt, teeth, groove = self.belt, self.teeth, self._rim.groove
        face = self.toothing.rim.width
        sizes = [
            Dimension("pitch", "p", belt.pitch, decimals=3),
            Dimension("belt_width", "bs", self.belt_width),
            *limits.diameters(belt, teeth, groove),
            Dimension("face_width", "bf", face, data.up_to(_FACE_LIMITS, face), 0.0, grade="ours"),
            Dimension("overall_width", "B", self.rim_width, qualifier="reference"),
        ]
        if self.toothing.front_flange:
            sizes += flanges.dimensions_of(self.toothing.front_flange, self._rim.flange_form, self._is_flange_typed)
        return [*sizes, *limits.groove_sizes(belt, teeth, groove), *limits.accuracy(belt, teeth)]


def toothed_pulley(given: Values) -> ToothedPulley:
    """Returns the pulley that the options of `pulley()` ask for."""
    rim = toothed_rim.read(given)
    if set_screws.count_of(given) and given[HUB] is None and not given[SPLIT]:
        given = given.changed({HUB: "auto"})
    if _is_usually_webbed(rim.toothing, given):
        # With no room for a web, or nothing to size its hub by, a solid body is always sound.
        with contextlib.suppress(InputError):
            return ToothedPulley(rim, given.changed({options.BODY: PulleyBody.WEBBED.value}))
    return ToothedPulley(rim, given)


def _is_usually_webbed(toothing: Toothing, given: Values) -> bool:
    """Returns whether a web is ours to add. A pulley with bolt holes is clamped by its face, which must stay flat."""
    is_plate = HOLES in given or toothing.width < _NARROWEST_WEBBED
    return is_web_usual(given, 2 * toothing.rim.tip_radius) and not is_plate


def usual_material(belt: ToothedBelt) -> str:
    """Returns the key of the material that a pulley for this belt is made of, unless another is named."""
    return "usual_aluminium" if belt.pitch <= _COARSEST_IN_ALUMINIUM else "usual_steel"


def _departures(rim: ToothedRim) -> list[Message]:
    if not rim.clearance:
        return []
    return [Message("grooves_widened", value=Measure(rim.clearance))]


def _body(rim: ToothedRim, given: Values) -> Body:
    room = _room(rim)
    if not stock_hub.is_wanted(given):
        return body_of(room, given)
    return first_body_that_fits(stock_hub.attempts_of_our_own(room, given, _usual_bush(rim)), given)


def _usual_bush(rim: ToothedRim) -> int:
    """Returns the largest bush that is in proportion to the pulley and leaves a sound rim, or else the smallest one.

    A bush that is longer than the rim is wide would need a hub, so it is passed over if a shorter one has its cone.
    """
    toothing = rim.toothing
    in_proportion = _BUSH_FACTOR * math.sqrt(rim.belt.pitch_diameter(toothing.teeth)) * rim.belt.pitch ** (1 / 3)
    largest = min(in_proportion, 2 * toothing.root_radius / THIN_HUB)
    every_bush = [bushes.numbered(int(number)) for number in bushes.numbers()]
    cone = max((bush.large_end for bush in every_bush if bush.large_end <= largest), default=every_bush[0].large_end)
    shortest, *longer = [bush for bush in every_bush if bush.large_end == cone]
    within_the_rim = [bush for bush in longer if bush.length <= toothing.width]
    return int([shortest, *within_the_rim][-1].number)


def _room(rim: ToothedRim) -> Room:
    """Returns the room that the teeth leave to the body. Beside a flange, a hub may stand above the grooves."""
    toothing = rim.toothing
    by_side = {BACK: toothing.back_flange, FRONT: toothing.front_flange}
    front = toothing.front_flange
    return Room(
        width=toothing.width,
        radius=toothing.root_radius,
        boundary="the_grooves",
        usual_hub=toothing.rim.largest_hub,
        largest_hub=toothing.rim.largest_hub,
        hub_fault="reaches_the_grooves",
        shortest_hub=toothing.width + 0.1,
        rim_thickness=max(3.0, 0.75 * rim.belt.pitch),
        usual_fillet=float(min(5, max(0.5, round(toothing.root_radius / 50)))),
        usual_material=usual_material(rim.belt),
        hub_may_be_short=True,
        largest_boss=2 * front.radius + _BOSS_OVER_FLANGE if front else 0.0,
        boss_sides=tuple(side for side, flange in by_side.items() if flange),
        is_boss_usual=True,
        gaps_to_part=toothing.opposite_gaps,
    )
