"""A two-wheel chain's length against its centre distance. Lengths are mm, and index 1 is the small wheel."""

from sprocketgen.figures.formula import PI, sqrt


def links_for(distance: float, pitch: float, z1: float, z2: float) -> float:
    """X = 2a/p + (z1 + z2)/2 + (z2 − z1)²·p/(4π²a), as in the textbooks and ISO 10823."""
    return 2 * distance / pitch + (z1 + z2) / 2 + (z2 - z1) ** 2 * pitch / (4 * PI**2 * distance)


def free_links(links: float, z1: float, z2: float) -> float:
    """m = X − (z1 + z2)/2."""
    return links - (z1 + z2) / 2


def distance_for(free: float, pitch: float, z1: float, z2: float) -> float | None:
    """The inverse of `links_for`: a = p/4·(m + √(m² − 2((z2 − z1)/π)²)). None if the chain is too short."""
    square = free**2 - 2 * ((z2 - z1) / PI) ** 2
    return 0.25 * pitch * (free + sqrt(square)) if free > 0 and square >= 0 else None
