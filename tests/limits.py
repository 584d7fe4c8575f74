"""Whether a sheet's limits can all hold, and whether the cut file lies within them. Nothing here knows the features."""

import math

import numpy as np
import shapely
from measuring import dxf_rings, radii

# ISO 2768-m: the ± of a size with no limits of its own, by the size up to.
GENERAL = ((6, 0.1), (30, 0.2), (120, 0.3), (400, 0.5), (1000, 0.8), (2000, 1.2), (math.inf, 2))


def play_of(size):
    """The least and the greatest deviation that the sheet allows, or None if the size only informs."""
    if size.qualifier in ("reference", "basic"):
        return None
    if size.qualifier:
        return (0, math.inf) if size.qualifier == "min" else (-math.inf, 0)
    if size.upper is not None:
        return size.lower, size.upper
    general = next(limit for up_to, limit in GENERAL if size.value <= up_to)
    return -general, general


def chains_of(wheel):
    """Sums of sizes that geometry makes zero, each as the factor of every size in it."""
    if "outside_diameter" in wheel.dimensions:
        chains = [
            {"outside_diameter": 1, "root_diameter": -1, "groove_depth": -2},
            {"overall_width": 1, "face_width": -1, "flange_thickness": -2},
        ]
    elif wheel.profile is None:
        chains = [
            {"tip_diameter": 1, "pitch_diameter": -1, "datum_depth": -2},
            {"tip_diameter": 1, "root_diameter": -1, "groove_depth": -2},
            {"over_rollers": 1, "pitch_diameter": -1},
        ]
        if "datum_width" not in wheel.dimensions:
            chains.append({"over_rollers": 1, "tip_diameter": -1})
    else:
        chains = [
            {"over_pins": 1, "root_diameter": -1},
            {"caliper_diameter": 1, "root_diameter": -1},
            {"root_diameter": 1, "root_radius": -2},
            {"tooth_thickness": 1, "tip_diameter": 0.32, "measuring_depth": -0.65},
            {"overall_width": 1, "transverse_pitch": 1 - wheel.profile.rim.rows, "tooth_width": -1},
        ]
    return [
        *chains,
        {"bore": 1, "bush_small_end": -1, "bush_length": -0.14},
        {"hub_length": 1, "hub_offset": 1, "hub_projection": -1, "overall_width": -1},
        {"hub_length": 1, "front_projection": -1, "hub_projection": -1, "overall_width": -1},
    ]


def contradictions(wheel):
    """The sizes whose limits reach further than the others of a closed chain let them."""
    on_sheet = {key: play_of(size) for key, size in wheel.dimensions.items() if key not in wheel.off_the_sheet}
    found = [key for key, play in on_sheet.items() if play and play[0] > play[1]]
    for chain in chains_of(wheel):
        if not all(on_sheet.get(key) for key in chain):
            continue
        for key, factor in chain.items():
            others = [sorted(-other / factor * end for end in on_sheet[k]) for k, other in chain.items() if k != key]
            low, high = np.sum(others, axis=0)
            if on_sheet[key][0] < low - 1e-6 or on_sheet[key][1] > high + 1e-6:
                found.append(f"{key} in {list(chain)}")
    return found


def caliper(outline, teeth):
    """From the bottom of the gap nearest +Y to that of the gap most nearly opposite, as a caliper finds it."""
    points = np.array(outline.segmentize(0.02).coords) @ [1, 1j]
    points = points[abs(points) < abs(points).min() + 0.5]
    first = points[np.argmin(abs(points) - 1e-4 * points.imag / abs(points))]
    opposite = first * np.exp(2j * math.pi * (teeth // 2) / teeth)
    near, far = (points[abs(np.angle(points / gap)) < math.pi / teeth] for gap in (first, opposite))
    return shapely.MultiPoint(np.c_[near.real, near.imag]).distance(shapely.MultiPoint(np.c_[far.real, far.imag]))


def measured(wheel, path):
    """The sizes that can be taken from a whole wheel's cut file."""
    *inner, outline = dxf_rings(path, 2e-4)
    least, most = radii(outline)
    if wheel.toothing is None:
        ends = np.array(outline.coords)
        is_plain = wheel.body.bore and wheel.body.bore.shape == "round"
        return {"tip_diameter": 2 * ends[:, 1].max()} | ({"bore": 2 * ends[:, 1].min()} if is_plain else {})
    sizes = {wheel.tip_key: 2 * most, "root_diameter": 2 * least, "root_radius": least}
    if "caliper_diameter" in wheel.dimensions:
        sizes["caliper_diameter"] = caliper(outline, wheel.profile.request.teeth)
    if wheel.body.bore is None or "bush" in wheel.dimensions:
        return sizes
    bore = inner[-1]
    nearest, farthest = radii(bore)
    _, bottom, _, top = bore.bounds
    key = "bearing_shoulder" if "bearing_shoulder" in wheel.dimensions else "bore"
    sizes[key] = 2 * (farthest if "bore_flat" in wheel.dimensions else nearest)
    sizes |= {"bore_flat": top - bottom, "keyway_height": top - bottom, "spline_diameter": 2 * farthest}
    sizes["keyway_width"] = np.ptp([x for x, y in bore.coords if y > top - 1e-6])
    return sizes


def outside_limits(wheel, path):
    """The sizes of the cut file that the sheet would reject."""
    found = []
    for key, value in measured(wheel, path).items():
        size = wheel.dimensions.get(key)
        play = size and key not in wheel.off_the_sheet and play_of(size)
        if play and not play[0] - 1e-3 <= value - size.value <= play[1] + 1e-3:
            found.append(f"{key} is {value:.4f}, against {size.text()}")
    return found
