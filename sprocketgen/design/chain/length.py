"""A two-wheel chain's length against its centre distance. Lengths are mm, and index 1 is the small wheel."""

from sprocketgen.figures.formula import PI, sqrt


def links_for(distance: float, pitch: float, z1: float, z2: float) -> float:
    """Returns the links for a centre distance, as in the textbooks and ISO 10823.

    X = 2a/p + (z1 + z2)/2 + (z2 − z1)²·p/(4π²a).
    """
    return 2 * distance / pitch + (z1 + z2) / 2 + (z2 - z1) ** 2 * pitch / (4 * PI**2 * distance)


def free_links(links: float, z1: float, z2: float) -> float:
    """Returns the links that lie off the wheels: m = X − (z1 + z2)/2."""
    return links - (z1 + z2) / 2


def distance_for(free: float, pitch: float, z1: float, z2: float) -> float:
    """Returns the centre distance that so many free links give, or 0 if the chain is too short.

    It is the inverse of `links_for`: a = p/4·(m + √(m² − 2((z2 − z1)/π)²)).
    """
    square = free**2 - 2 * ((z2 - z1) / PI) ** 2
    if free <= 0 or square < 0:
        return 0.0
    return 0.25 * pitch * (free + sqrt(square))


def taut_distance(links: float, pitch: float, z1: float, z2: float) -> float:
    """Returns the centre distance that so many links give, or 0 if they are too few, as a number with no formula."""
    z1, z2 = float(z1), float(z2)
    return float(distance_for(free_links(float(links), z1, z2), float(pitch), z1, z2))
