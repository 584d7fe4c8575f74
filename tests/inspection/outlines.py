"""Outlines of gears, pulleys, ratchets and spoiled sprockets, as arrays of points, and files that hold them."""

import math

import ezdxf
import numpy as np

from sprocketgen import sprocket

# Pitch, what the outside diameter lacks of the pitch diameter, then the groove: depth, half its flat floor, the
# floor's corner radius, the flank's angle and the tip's radius. They are near to real grooves, and no standard's.
BELTS = {
    "MXL": (2.032, 0.51, 0.69, 0.25, 0.25, 20, 0.13),
    "XL": (5.08, 0.51, 1.65, 0.4, 0.41, 25, 0.64),
    "L": (9.525, 0.76, 2.67, 0.69, 1.19, 20, 1.17),
    "H": (12.7, 1.37, 3.05, 0.97, 1.6, 20, 1.6),
    "T2.5": (2.5, 0.52, 0.75, 0.42, 0.2, 25, 0.3),
    "T5": (5, 0.84, 1.25, 0.68, 0.4, 25, 0.6),
    "T5 deep": (5, 0.84, 1.95, 0.52, 0.4, 25, 0.6),
    "T10": (10, 1.85, 2.6, 1.5, 0.6, 25, 0.8),
    "GT2": (2, 0.51, 0.75, 0.02, 0.56, 8, 0.15),
    "3M": (3, 0.76, 1.19, 0.03, 0.95, 12, 0.19),
    "5M": (5, 1.14, 2.01, 0.32, 1.27, 6, 0.51),
    "8M": (8, 1.37, 3.3, 0, 2.67, 11.3, 0.87),
    "14M": (14, 2.79, 6.2, 0, 4.74, 9.3, 1.65),
}


def repeated(period, teeth):
    """One tooth's points, counter-clockwise, copied round the wheel."""
    return np.concatenate([np.asarray(period) * np.exp(1j * math.tau * index / teeth) for index in range(teeth)])


def from_half_gap(half, teeth):
    """`half` runs from the bottom of the gap on +Y toward +X."""
    half = np.asarray(half)
    return repeated(np.concatenate([half[:0:-1], -half[:-1].conj()]), teeth)


def arc(centre, start, end, steps=12):
    return centre + (start - centre) * np.exp(1j * np.linspace(0, np.angle((end - centre) / (start - centre)), steps))


def gear(module, teeth, pressure_angle=20, shift=0.0, addendum=1.0, round_root=False):
    angle, pitch = math.radians(pressure_angle), module * teeth / 2
    base, root = pitch * math.cos(angle), pitch - module * (addendum + 0.25 - shift)
    radii = np.linspace(root, pitch + module * (addendum + shift), 16)
    rolled = np.arccos(np.minimum(1, base / radii))
    half_tooth = (math.pi / 2 + 2 * shift * math.tan(angle)) / teeth + math.tan(angle) - angle - np.tan(rolled) + rolled
    half_gap = np.clip(math.pi / teeth - half_tooth, 0.02 / teeth, 0.98 * math.pi / teeth)
    if round_root:
        half_gap *= np.sqrt(1 - np.maximum(0, 1 - (radii - root) / (0.6 * module)) ** 2) + 1e-3
    flank = 1j * radii * np.exp(-1j * half_gap)
    return from_half_gap([1j * root, *flank, 1j * radii[-1] * np.exp(-1j * math.pi / teeth)], teeth)


def belt_pulley(belt, teeth):
    pitch, lacking, depth, floor, corner, degrees, tip = BELTS[belt]
    outside = (teeth * pitch / math.pi - lacking) / 2
    along = 1j * np.exp(-1j * math.radians(degrees))
    centre = complex(floor, outside - depth + corner)
    foot = centre - 1j * along * corner
    beside = foot - 1j * along * tip
    ahead = (beside / along).real
    rise = max(1e-3, math.sqrt(ahead**2 - abs(beside) ** 2 + (outside - tip) ** 2) - ahead)
    knuckle = beside + rise * along
    top = knuckle * (1 + tip / abs(knuckle))
    middle = 1j * outside * np.exp(-1j * math.pi / teeth)
    groove = [*arc(centre, centre - 1j * corner, foot), *arc(knuckle, foot + rise * along, top)]
    return from_half_gap([1j * (outside - depth), *groove[floor == 0 :], middle], teeth)


def polar(teeth, *corners):
    """Each corner is a share of one pitch, and a radius."""
    return repeated([radius * np.exp(1j * math.tau * share / teeth) for share, radius in corners], teeth)


def ratchet(diameter, teeth, depth=0.4):
    return polar(teeth, (0, diameter / 2 * (1 - depth * min(0.9, math.tau / teeth))), (0.98, diameter / 2))


def knurl(diameter, teeth):
    return polar(teeth, (0, diameter / 2 * (1 - 2.5 / teeth)), (0.5, diameter / 2))


def splined_shaft(inner, outer, teeth, width):
    low, high = (math.asin(width / diameter) * teeth / math.tau for diameter in (inner, outer))
    floor = [(share, inner / 2) for share in np.linspace(low, 1 - low, 7)]
    return polar(teeth, (-high, outer / 2), (0, outer / 2), (high, outer / 2), *floor)


def saw_blade(diameter, teeth, gullet=0.2):
    """A hooked tooth, a round gullet and a long back."""
    pitch = math.pi * diameter / teeth
    hollow = gullet - 0.3j + gullet * np.exp(1j * np.radians(np.linspace(170, 320, 12)))
    flat = np.array([0.04, *hollow, 0.75 - 0.07j])
    return repeated((diameter / 2 + pitch * flat.imag) * np.exp(1j * math.tau * flat.real / teeth), teeth)


def wheel(chain="08B", teeth=19, **options):
    """Counter-clockwise, with a gap on +Y."""
    return np.array(sprocket(chain, teeth, **options).outline.points(0.001))


def tooth_numbers(points, teeth):
    """Of each point: 1 for the tooth that follows the gap on +Y."""
    return (np.angle(points / 1j) % math.tau * teeth / math.tau).astype(int) + 1


def lowered(points, teeth, which, left=0.0):
    """With some teeth cut down to the share `left` of their height."""
    radii = np.abs(points)
    stump = np.minimum(radii, radii.min() + left * np.ptp(radii))
    return np.where(np.isin(tooth_numbers(points, teeth), which), points * stump / radii, points)


def kept(points, teeth, count):
    """The open run of the first `count` teeth."""
    points = np.roll(points, -int((np.angle(points / 1j) % math.tau).argmin()))
    return points[tooth_numbers(points, teeth) <= count]


def worn(points, teeth, by):
    """With a hollow worn into one flank of each tooth, `by` of a pitch deep."""
    radii, pitch = np.abs(points), math.tau / teeth
    height = (radii - radii.min()) / np.ptp(radii)
    within = np.angle(points / 1j) % pitch / pitch
    hollow = by * np.sin(math.pi * height**0.7) * (within < 0.5)
    return points * np.exp(1j * pitch * np.minimum(hollow, np.abs(0.5 - within) * 0.8))


def drawn(*closed, runs=(), units=4, name="x.dxf"):
    """The name of a DXF of closed outlines and open runs. Its `units` are 4 for mm, 1 for inches and 0 for none."""
    document = ezdxf.new("R2010", units=units)
    for outlines, is_closed in ((closed, True), (runs, False)):
        for points in outlines:
            document.modelspace().add_lwpolyline([(point.real, point.imag) for point in points], close=is_closed)
    document.saveas(name)
    return name
