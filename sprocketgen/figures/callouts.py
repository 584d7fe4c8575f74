"""Callouts, by which a part tells a drawing where its dimensions belong.

Each names its `Dimension` by `key`. Points are in the part's own millimetres.
"""

from typing import NamedTuple

from sprocketgen.geometry import Arc, Contour, Segment


class Length(NamedTuple):
    """A length from `a` to `b`. It is measured square to `outward`, which points to its dimension line."""

    key: str
    a: complex
    b: complex
    outward: complex
    prefix: str = ""
    in_place: bool = False  # the dimension line goes straight across, with no extension lines


class Radius(NamedTuple):
    """The radius of several equal arcs, shown on any one of them. A whole circle is dimensioned by its diameter."""

    key: str
    arcs: tuple[Arc, ...]
    prefix: str = ""
    position: str = ""  # the key of a tolerance on where the circles stand
    then: tuple[tuple[str, str], ...] = ()  # further sizes on the same leader, each as (key of words, key of size)


class Angle(NamedTuple):
    """An angle that runs counter-clockwise about `vertex`, from the ray through `a` to the ray through `b`."""

    key: str
    vertex: complex
    a: complex
    b: complex
    prefix: str = ""
    between_edges: bool = False  # the rays are the part's own edges, so no lines are drawn from the vertex


class Label(NamedTuple):
    """A size written on a leader to any one of `points`, such as a thread or a chamfer."""

    key: str
    points: tuple[complex, ...]
    prefix: str = ""
    suffix: str = ""
    then: tuple[tuple[str, str], ...] = ()  # as `Radius.then`


Callout = Length | Radius | Angle | Label


class Detail(NamedTuple):
    """An enlarged piece of the front view or of the section."""

    title: str  # a key in the words
    in_section: bool
    edges: tuple[Segment, ...]
    material: tuple[Contour, ...]  # kept clear of text
    hatched: tuple[Contour, ...]
    centre_lines: tuple[Segment, ...]
    callouts: tuple[Callout, ...]
    finished: tuple[Segment, ...] = ()  # any one of these working faces takes the finish symbol
    thin_lines: tuple[Segment, ...] = ()  # such as the crests of a thread
    turn: complex = 1  # the factor that takes it to its place in the front view, if it is drawn upright
