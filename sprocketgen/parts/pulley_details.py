"""The enlarged view of a pulley's grooves."""

from sprocketgen.figures.callouts import Detail
from sprocketgen.geometry import Contour, Line, Segment, polyline
from sprocketgen.geometry.crossing import split
from sprocketgen.profiles.groove import Grooves

_MOST_SHOWN = 2  # grooves


def groove(grooves: Grooves, rim_width: float) -> Detail:
    """Returns the section through the first two grooves. A rim with more is broken off after them."""
    shown = min(_MOST_SHOWN, grooves.number)
    is_whole = shown == grooves.number
    end = rim_width if is_whole else grooves.centre(shown) - grooves.section.pitch / 2
    bottom = grooves.tip_radius - 1.3 * grooves.depth

    path = _path_up_to(grooves, end)
    edges = [*polyline(1j * bottom, path[0].start), *path]
    far_side = polyline(path[-1].end, complex(end, bottom))
    material = Contour.joining([*edges, *far_side])
    if is_whole:
        edges += far_side
    return Detail(
        title="groove_detail",
        in_section=True,
        edges=tuple(edges),
        material=(material,),
        hatched=(material,),
        centre_lines=_centre_lines(grooves, shown, bottom, end),
        callouts=tuple(grooves.callouts()),
        finished=_flanks(grooves, shown),
    )


def _path_up_to(grooves: Grooves, end: float) -> list[Segment]:
    """Returns the rim's outer edge from its first face to z = `end`."""
    limit = Line(end, complex(end, 2 * grooves.tip_radius))
    pieces = [piece for segment in grooves.path() for piece in split(segment, [limit])]
    return [piece for piece in pieces if piece.at(0.5).real < end]


def _centre_lines(grooves: Grooves, shown: int, bottom: float, end: float) -> tuple[Segment, ...]:
    """Returns each groove's axis, and the datum line if the section has one."""
    top = grooves.tip_radius + 0.1 * grooves.depth
    middles = [grooves.centre(index) for index in range(shown)]
    lines = [Line(complex(middle, bottom), complex(middle, top)) for middle in middles]
    if grooves.section.datum_width:
        datum = grooves.diameter / 2
        lines.append(Line(complex(-0.05 * end, datum), complex(1.05 * end, datum)))
    return tuple(lines)


def _flanks(grooves: Grooves, shown: int) -> tuple[Segment, ...]:
    flank = grooves.wall[1]
    flanks = []
    for index in range(shown):
        middle = grooves.centre(index)
        flanks += [flank.reversed().placed(1, middle), flank.mirrored().placed(1, middle)]
    return tuple(flanks)
