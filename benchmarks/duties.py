"""Designs a grid of motor duties with nothing pinned: how many get a passing drive, how fast, and why the rest do not.

Usage: python benchmarks/duties.py [write]. With `write`, every distinct wheel's cutting file and solid are made too.
"""

import sys
import tempfile
import time
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from itertools import pairwise, product
from statistics import median

import sprocketgen

POWERS = (0.12, 0.25, 0.37, 0.75, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 22, 30, 37)
RATIOS = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5)
SPEEDS = {"chain": (12, 30, 70, 140, 350, 700, 960, 1450, 2900), "belt": (700, 960, 1450, 2900)}


def capacity(drive):
    """The power at which its rating runs out, by its own method."""
    rated = ("rated_power", "allowable_load", "hinge_pressure", "enough_belts")
    return drive.sheet.results["power"] * (1 + min(margin for key, margin in drive.margins.items() if key in rated))


def ladder(case):
    """Every power, at one speed and ratio."""
    kind, speed, ratio = case
    rows = []
    for power in POWERS:
        start = time.perf_counter()
        design = getattr(sprocketgen, f"design_{kind}")(power=power, speed=speed, ratio=ratio)
        seconds, drive = time.perf_counter() - start, design.drive
        if not design.passed:
            rows.append((power, seconds, None, " ".join(map(str, design.advice)), 0, 0))
            continue
        if "write" in sys.argv:
            with tempfile.TemporaryDirectory() as folder:
                for wheel in drive.built:
                    sprocketgen.write(wheel, folder, "cut,step")
        way = f"{design.results['method']} {design.results['type']}"
        rows.append((power, seconds, drive.name, way, capacity(drive), drive.strength))
    return rows


def main():
    for kind, speeds in SPEEDS.items():
        cases = list(product([kind], speeds, RATIOS))
        with ProcessPoolExecutor() as pool:
            ladders = dict(zip(cases, pool.map(ladder, cases), strict=True))
        rows = [row for each in ladders.values() for row in each]
        passing, times = (
            [row for row in rows if row[2]],
            sorted(row[1] for each in ladders.values() for row in each[1:]),
        )
        print(f"{kind}: {len(passing)} of {len(rows)} pass; {dict(Counter(row[3] for row in passing))}")
        print(f"  median {1000 * median(times):.0f} ms, slowest {1000 * times[-1]:.0f} ms")
        for case, each in ladders.items():
            for power, _, name, said, *_ in each:
                if not name:
                    print(f"  none: {power} kW, {case[1]} rpm, ratio {case[2]}: {said}")
            found = [row for row in each if row[2]]
            for less, more in pairwise(found):
                for what, column in (("rated lower", 4), ("weaker", 5)):
                    if more[column] < less[column] * (1 - 1e-6):
                        print(f"  {what}: {case[1:]} {less[0]} kW {less[2:4]}; {more[0]} kW {more[2:4]}")


if __name__ == "__main__":
    main()
