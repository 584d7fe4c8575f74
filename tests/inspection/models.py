"""Solids as a maker models them: with threads, screws, knurls and lettering."""

import cadquery as cq
import outlines

from sprocketgen import solid, sprocket


def prism(points, length, z=0.0):
    return cq.Workplane().workplane(offset=z).polyline([(p.real, p.imag) for p in points]).close().extrude(length)


def thread(diameter, pitch, length):
    """A ridge that winds about Z, and reaches a little inside the diameter of its core."""
    core = diameter / 2 - 0.6 * pitch
    profile = [(core - 0.1, -0.42 * pitch), (diameter / 2, -0.06 * pitch), (diameter / 2, 0.06 * pitch)]
    ridge = cq.Workplane("XZ").polyline([*profile, (core - 0.1, 0.42 * pitch)]).close()
    return ridge.sweep(cq.Workplane(obj=cq.Wire.makeHelix(pitch, length, core)), isFrenet=True)


def screw(diameter, pitch, length):
    core = cq.Workplane().workplane(offset=-pitch).circle(diameter / 2 - 0.6 * pitch).extrude(length + 2 * pitch)
    return core.union(thread(diameter, pitch, length), clean=False)


def makers_wheel():
    """An 08B wheel of 13 teeth with a tapped, lettered hub; its set screw, a knurled knob and a nut."""
    tap = screw(6, 1, 14).rotate((0, 0, 0), (0, 1, 0), 90).translate((7, 0.01, 16))
    set_screw = screw(6, 1, 5).cut(cq.Workplane().workplane(offset=3).polygon(6, 3.4).extrude(4))
    lettering = cq.Workplane().workplane(offset=24.7).center(0, 13).text("08B-13", 5, 1)
    wheel = solid(sprocket("08B", 13, bore=16, hub="36x25")).cut(tap.val()).cut(lettering.val())
    assembly = cq.Assembly().add(wheel).add(set_screw, loc=cq.Location((10, 0, 16), (0, 1, 0), 90))
    assembly.add(prism(outlines.knurl(20, 48), 8), loc=cq.Location((60, 0, 16), (0, 1, 0), 90))
    return assembly.add(cq.Workplane().polygon(6, 19).circle(5).extrude(8), loc=cq.Location((0, 0, 30)))
