"""Circles of holes, through the plate or the hub: plain, tapped, counterbored or countersunk."""

import cmath
import math
from collections.abc import Sequence
from itertools import combinations, product
from typing import NamedTuple

from sprocketgen import reading
from sprocketgen.catalog.threads import Thread, thread_named
from sprocketgen.errors import InputError
from sprocketgen.figures.callouts import Angle, Radius
from sprocketgen.figures.dimension import Dimension, Qualifier
from sprocketgen.geometry import Contour, Line, circle, unit
from sprocketgen.options.body import HOLES
from sprocketgen.options.record import Values
from sprocketgen.parts.body import BACK, FRONT, LEAST_WALL, ROUNDING, SIDES, Body, Ring
from sprocketgen.parts.features import split
from sprocketgen.parts.shapes import Lines, Opening, Recess, count_prefix
from sprocketgen.reading import notations, round_down, round_up, units
from sprocketgen.reading.mixed_sizes import MixedSizes
from sprocketgen.words import Message

MOST_HOLES = 100  # on one circle
MOST_CIRCLES = 6
_SMALLEST = 0.5  # mm
_LEAST_STEP = 0.2  # mm by which a head is wider than its hole
_LARGEST_BOLT = 33.0  # mm; a larger hole only lightens the wheel, and needs no tolerance on its position
_HEAD_SIZES = {"": 0, "csk": 1, "cbore": 2}  # how many sizes each kind of head is typed with
_MOST_CALLED_OUT = 6  # holes of a circle that its leader may choose among

# A bare size beyond these makes no sense in millimetres, if another size beside it has a unit. They are ours.
_LEAST_SENSIBLE_HOLE = 3.0
_LEAST_SENSIBLE_CIRCLE = 12.0
_MOST_SENSIBLE_CIRCLE_TO_HOLE = 40
_MOST_SENSIBLE_HEAD_TO_DEPTH = 12


class HoleCircle(NamedTuple):
    """Equal holes, evenly spaced. Lengths are mm. A head is sunk from the +Z side, unless it `is_at_back`."""

    number: int
    diameter: float  # of a tapped hole, its tap drill
    circle_diameter: float
    turn: float  # degrees counter-clockwise from +Y to the first hole
    typed: str
    thread: Thread | None = None
    head: float = 0.0  # the diameter of a counterbore or a countersink
    head_depth: float | None = None  # None for a countersink, which is 90°
    is_at_back: bool = False
    is_turn_typed: bool = False

    @property
    def centres(self) -> list[complex]:
        """The holes' centres, counter-clockwise from the first."""
        first = math.radians(90 + self.turn)
        return [cmath.rect(self.circle_diameter / 2, first + math.tau * i / self.number) for i in range(self.number)]

    @property
    def thread_diameter(self) -> float:
        """The diameter that the holes are tapped to, or 0."""
        return self.thread.diameter if self.thread else 0.0

    @property
    def widest(self) -> float:
        """A hole's diameter with its thread or its head."""
        return max(self.diameter, self.head, self.thread_diameter)

    @property
    def least_head(self) -> float:
        """The diameter of the smallest head that these holes can have."""
        return round_up(max(self.diameter, self.thread_diameter) + _LEAST_STEP)

    @property
    def is_countersunk(self) -> bool:
        return self.head > 0 and self.head_depth is None


def add(body: Body, given: Values) -> None:
    """Adds each circle of holes, and refuses one that leaves no wall to something else."""
    cuts = split.cuts(body, given)
    circles = [_clear_of_cuts(holes, cuts) for holes in _read_circles(body, given)]
    for holes in circles:
        _check_room(body, holes)
    for first, second in combinations(circles, 2):
        _check_apart(first, second)
    for number, holes in enumerate(circles, 1):
        _drill(body, holes)
        _describe(body, holes, _SizeList(body, number, is_one_of_several=len(circles) > 1))


def _read_circles(body: Body, given: Values) -> list[HoleCircle]:
    circles = []
    for typed in given[HOLES]:
        texts = notations.hole_circles(str(typed)) or [""]  # a value with no circle in it is refused as an empty one
        circles += [_read_circle(body, text) for text in texts]
    if len(circles) > MOST_CIRCLES:
        raise InputError("too_many_hole_circles", value=len(circles), most=MOST_CIRCLES)
    return circles


def _read_circle(body: Body, typed: str) -> HoleCircle:
    text = reading.line_of_text(HOLES.flag, typed)
    parts = notations.holes_text(text)
    if parts is None or len(parts.head_sizes) != _HEAD_SIZES[parts.head]:
        raise InputError("holes_syntax", value=typed)
    number = reading.count("--holes=N", parts.number, 1, MOST_HOLES)
    turn = reading.quantity("--holes=ANGLE", parts.angle or 0, units.DEGREE, -360, 360) % (360 / number)
    thread = thread_named("--holes=D", parts.size) if parts.is_tapped else None

    sizes = MixedSizes(HOLES.flag, text, ["" if thread else parts.size, *parts.head_sizes, parts.circle])
    least_sensible_circle = body.bore.size if body.bore else _LEAST_SENSIBLE_CIRCLE
    circle_diameter = sizes.length("PCD", parts.circle, least_sensible_circle)
    if thread:
        diameter = thread.tap_drill
    else:
        least_sensible_hole = min(_LEAST_SENSIBLE_HOLE, circle_diameter / _MOST_SENSIBLE_CIRCLE_TO_HOLE)
        diameter = sizes.length("D", parts.size, least_sensible_hole, _SMALLEST)
    holes = HoleCircle(number, diameter, circle_diameter, turn, text, thread, is_turn_typed=bool(parts.angle))
    if parts.head:
        holes = _with_head(holes, parts, sizes)
    body.warnings += sizes.warnings
    return holes


def _with_head(holes: HoleCircle, parts: notations.HolesText, sizes: MixedSizes) -> HoleCircle:
    diameter = sizes.length(parts.head, parts.head_sizes[0], 0.0, holes.least_head)
    depth = None
    if parts.head == "cbore":
        depth = sizes.length(parts.head, parts.head_sizes[1], diameter / _MOST_SENSIBLE_HEAD_TO_DEPTH)
    return holes._replace(head=diameter, head_depth=depth, is_at_back=parts.is_at_back)


def _clear_of_cuts(holes: HoleCircle, cuts: Sequence[Line]) -> HoleCircle:
    """Returns holes that the cuts of a split plate miss. They are turned for that, unless their angle is typed."""
    if not cuts or _metal_to_cuts(holes, cuts) >= split.CLEAR_OF_THE_CUT:
        return holes
    pitch = 360 / holes.number
    # An even number of holes is farthest from both cuts when it is turned by half a pitch, and an odd one by a quarter.
    turned = [holes._replace(turn=share * pitch) for share in (0.5, 0.25, 0.75)]
    best = max(turned, key=lambda candidate: round(_metal_to_cuts(candidate, cuts), 6))
    if _metal_to_cuts(best, cuts) < split.CLEAR_OF_THE_CUT:
        raise InputError("holes_break_in", value=holes.typed, into=Message("the_split"), remedy=Message("no_room"))
    if holes.is_turn_typed:
        remedy = Message("turn_holes", angle=best.turn)
        raise InputError("holes_break_in", value=holes.typed, into=Message("the_split"), remedy=remedy)
    return best


def _metal_to_cuts(holes: HoleCircle, cuts: Sequence[Line]) -> float:
    """Returns the least metal in mm between a hole and a cut."""
    return min(cut.distance(centre) for cut in cuts for centre in holes.centres) - holes.widest / 2


def _check_room(body: Body, holes: HoleCircle) -> None:
    """Refuses holes that break into a step, the bore or each other, with the sizes that would work."""
    steps = sorted({*body.steps(BACK), *body.steps(FRONT)})
    clearance, obstacle = _nearest_obstacle(body, holes, steps)
    most = 2 * (clearance - LEAST_WALL)
    if holes.widest <= most + ROUNDING:
        return
    smaller = _smaller_holes(holes, most)
    moved = _other_circle(holes, [Ring(0.0, body.bore_reach, "the_bore"), *steps])
    raise InputError("holes_break_in", value=holes.typed, into=Message(obstacle), remedy=_either(smaller, moved))


def _either(first: Message | None, second: Message | None) -> Message:
    """Returns the words that offer whichever of two remedies there are."""
    if first and second:
        return Message("either", a=first, b=second)
    if first:
        return first
    return second or Message("no_room")


def _nearest_obstacle(body: Body, holes: HoleCircle, steps: list[Ring]) -> tuple[float, str]:
    """Returns the distance in mm from a hole's centre to the nearest thing that it must clear, and that thing's key."""
    radius = holes.circle_diameter / 2
    obstacles = [(max(step.inner - radius, radius - step.outer), step.name) for step in steps]
    if body.bore:
        contour = body.bore.contour
        to_contour = min(0.0 if contour.encloses(centre) else contour.distance(centre) for centre in holes.centres)
        # Half holes whose places are known stand in the way only where they are.
        mouth = body.bore.size / 2 if body.drillings else body.bore.mouth
        obstacles.append((min(to_contour, radius - mouth), "the_bore"))
    else:
        obstacles.append((radius, "the_axis"))
    for half_hole, centre in product(body.drillings, holes.centres):
        half_width = max(half_hole.diameter, half_hole.thread) / 2
        obstacles.append((abs(centre - half_hole.centre) - half_width, "a_half_hole"))
    if holes.number > 1:
        # Two neighbours share the wall between them.
        obstacles.append((radius * math.sin(math.pi / holes.number) + LEAST_WALL / 2, "the_next_hole"))
    return min(obstacles, key=lambda obstacle: obstacle[0])


def _smaller_holes(holes: HoleCircle, most: float) -> Message | None:
    """Returns the remedy of making the holes, or their heads if they have any, no wider than `most`; if they can be."""
    largest = round_down(most)
    if holes.head:
        return Message("largest_head", most=largest) if largest >= holes.least_head else None
    return Message("largest_hole", most=largest) if most >= _SMALLEST else None


def _other_circle(holes: HoleCircle, steps: list[Ring]) -> Message | None:
    """Returns the remedy of moving the holes to the nearest flat ring that can take them, if there is one."""
    ranges = _circles_that_fit(holes, steps)
    if not ranges:
        return None

    def distance_to(diameters: tuple[float, float]) -> float:
        least, most = diameters
        return max(least - holes.circle_diameter, holes.circle_diameter - most)

    least, most = min(ranges, key=distance_to)
    return Message("hole_circle_range", least=least, most=most)


def _circles_that_fit(holes: HoleCircle, steps: list[Ring]) -> list[tuple[float, float]]:
    """Returns the least and the greatest circle diameter for each flat ring between steps that can take the holes."""
    least_apart = 0.0  # the circle on which the holes just clear each other
    if holes.number > 1:
        least_apart = (holes.widest + LEAST_WALL) / math.sin(math.pi / holes.number)
    ranges = []
    for index in range(1, len(steps)):
        inner = max(step.outer for step in steps[:index])
        outer = steps[index].inner
        least = max(least_apart, 2 * (inner + LEAST_WALL) + holes.widest)
        most = 2 * (outer - LEAST_WALL) - holes.widest
        if least <= most - 0.02:  # each end is rounded inward to 0.01
            ranges.append((round_up(least), round_down(most)))
    return ranges


def _check_apart(first: HoleCircle, second: HoleCircle) -> None:
    """Refuses the second circle if its holes leave no wall to those of the first."""
    distance = min(abs(a - b) for a, b in product(first.centres, second.centres))
    most = 2 * (distance - LEAST_WALL) - first.widest
    if second.widest > most + ROUNDING:
        remedy = _smaller_holes(second, most) or Message("move_holes")
        raise InputError("holes_meet_holes", value=second.typed, other=first.typed, remedy=remedy)


def _drill(body: Body, holes: HoleCircle) -> None:
    recess = _recess(body, holes) if holes.head else None
    for centre in holes.centres:
        contour = Contour((circle(centre, holes.diameter / 2),))
        body.holes.append(Opening(contour, "a_hole", holes.diameter, recess=recess, thread=holes.thread_diameter))


def _recess(body: Body, holes: HoleCircle) -> Recess:
    """Returns the counterbore or the countersink, and refuses one that breaks through the other face."""
    back, front = (body.face_at(side, holes.circle_diameter / 2) for side in SIDES)
    deepest = front - back - LEAST_WALL
    if holes.head_depth is None:
        depth = (holes.head - holes.diameter) / 2
        floor_radius = holes.diameter / 2
        remedy = Message("widest_countersink", most=round_down(holes.diameter + 2 * deepest))
    else:
        depth = holes.head_depth
        floor_radius = holes.head / 2
        remedy = Message("deepest_counterbore", most=round_down(deepest))
    if depth > deepest + ROUNDING:
        raise InputError("holes_break_in", value=holes.typed, into=Message("the_other_face"), remedy=remedy)
    if holes.is_at_back:
        return Recess(back, depth, holes.head / 2, floor_radius)
    return Recess(front, -depth, holes.head / 2, floor_radius)


class _SizeList:
    """Adds one circle's sizes to the body, under keys that end in the circle's number."""

    def __init__(self, body: Body, number: int, is_one_of_several: bool) -> None:
        self._body = body
        self._number = number
        self._is_one_of_several = is_one_of_several

    def add(self, size: Dimension, label: str = "") -> str:
        """Adds a size, and returns its numbered key. `label` is the key of its name, if that is not its own key."""
        key = f"{size.key}_{self._number}"
        name = Message(label or size.key)
        if self._is_one_of_several:
            name = Message("numbered", name=name, number=self._number)
        self._body.labels[key] = name
        self._body.dimensions.append(size._replace(key=key))
        return key


def _describe(body: Body, holes: HoleCircle, sizes: _SizeList) -> None:
    """Adds a circle's dimensions, its centre lines and its callouts."""
    pitch_circle = circle(0, holes.circle_diameter / 2)
    centres = holes.centres
    marks = tuple(Line(at - unit(at) * holes.widest / 2, at + unit(at) * holes.widest / 2) for at in centres)
    body.front.lines += [Lines("CENTRE", (pitch_circle,)), Lines("CENTRE", marks, overrun=2)]

    size_key = _add_hole_sizes(holes, sizes)
    head_sizes = _add_head_sizes(holes, sizes)
    is_bolted = holes.diameter <= _LARGEST_BOLT
    qualifier: Qualifier = "basic" if is_bolted else ""
    circle_key = sizes.add(Dimension("hole_circle", "", holes.circle_diameter, qualifier=qualifier))
    if holes.turn:
        angle_key = sizes.add(Dimension("hole_angle", "", holes.turn, unit="deg", qualifier=qualifier))
        body.front.callouts.append(Angle(angle_key, 0, 1j * pitch_circle.radius, centres[0]))
    position_key = ""
    if is_bolted:
        position_key = sizes.add(Dimension("hole_position", "Ø", _position_tolerance(holes), grade="ours"))

    diameter = holes.thread.diameter if holes.thread else holes.diameter
    stride = math.ceil(holes.number / _MOST_CALLED_OUT)
    edges = tuple(circle(centre, diameter / 2) for centre in centres[::stride])
    body.front.callouts += [
        Radius(size_key, edges, count_prefix(holes.number), position_key, head_sizes),
        Radius(circle_key, (pitch_circle,)),
    ]


def _add_hole_sizes(holes: HoleCircle, sizes: _SizeList) -> str:
    """Adds the drill's diameter and any thread, and returns the key of the one that the holes are called out by."""
    symbol = f"{holes.number}×"
    drill = Dimension("hole_diameter", symbol, holes.diameter)
    if holes.thread is None:
        return sizes.add(drill)
    sizes.add(drill, label="tap_drill")
    return sizes.add(Dimension("hole_thread", symbol, holes.thread.diameter, name=holes.thread.name))


def _add_head_sizes(holes: HoleCircle, sizes: _SizeList) -> tuple[tuple[str, str], ...]:
    """Adds any head's diameter and depth. For each, it returns the key of its words on the leader, and its own key."""
    if not holes.head:
        return ()
    kind = "countersink" if holes.is_countersunk else "counterbore"
    label = f"{kind}_at_back" if holes.is_at_back else kind
    diameter_key = sizes.add(Dimension(kind, "Ø", holes.head), label)
    on_leader = [(f"then_{label}", diameter_key)]
    if holes.head_depth:
        depth_key = sizes.add(Dimension("counterbore_depth", "", holes.head_depth))
        on_leader.append(("then_deep", depth_key))
    return tuple(on_leader)


def _position_tolerance(holes: HoleCircle) -> float:
    """Returns the diameter in mm of the zone in which a hole's centre must lie."""
    # A tapped or countersunk hole centres its screw, so it has half the play of a plain one.
    centres_its_screw = holes.thread is not None or holes.is_countersunk
    return 0.2 if centres_its_screw or holes.diameter < 6 else 0.4
