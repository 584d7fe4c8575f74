"""Designs a grid of motor duties with nothing pinned: how many get a drive, how fast, and whether it can be built.

Usage: python benchmarks/duties.py [shock] [write]. With `shock` the load has shocks. With `write`, every distinct
wheel's cutting file and solid are made too.
"""

import sys
import time
from collections import Counter
from concurrent.futures import ProcessPoolExecutor
from itertools import pairwise, product
from statistics import median
from typing import NamedTuple

import buildable

import sprocketgen

POWERS = (0.12, 0.25, 0.37, 0.75, 1.5, 2.2, 3, 4, 5.5, 7.5, 11, 15, 22, 30, 37)
RATIOS = (1, 1.25, 1.5, 2, 2.5, 3, 4, 5)
SPEEDS = {"chain": (12, 30, 70, 140, 350, 700, 960, 1450, 2900), "belt": (700, 960, 1450, 2900)}
LOAD = "shock" if "shock" in sys.argv else "smooth"


class Answer(NamedTuple):
    duty: str
    seconds: float
    name: str = ""  # empty if nothing passes
    way: str = ""  # the method and the type
    capacity: float = 0.0  # kW
    reserve: float = 0.0
    faults: tuple = ()
    wheels: tuple = ()


def answer_to(kind, power, speed, ratio):
    duty = f"{power} kW, {speed} rpm, ratio {ratio}"
    start = time.perf_counter()
    design = getattr(sprocketgen, f"design_{kind}")(power=power, speed=speed, ratio=ratio, load=LOAD)
    seconds, drive = time.perf_counter() - start, design.drive
    if not design.passed:
        return Answer(duty, seconds)
    way = f"{design.results['method']} {design.results['type']}"
    faults = tuple(buildable.faults_of(design, power, speed, LOAD))
    wheels = tuple(map(buildable.recipe, drive.built))
    return Answer(duty, seconds, drive.name, way, power * (1 + drive.reserve), drive.reserve, faults, wheels)


def report(kind, ladders):
    answers = [answer for ladder in ladders for answer in ladder]
    passing = [answer for answer in answers if answer.name]
    times = sorted(1000 * answer.seconds for answer in passing)
    print(f"{kind}: {len(passing)} of {len(answers)} pass; {dict(Counter(answer.way for answer in passing))}")
    print(
        f"  median {median(times):.0f} ms, 99 in 100 under {times[len(times) * 99 // 100]:.0f}, slowest {times[-1]:.0f}"
    )
    print(f"  {sum(not answer.faults for answer in passing)} can be built")
    print(f"  {sum(answer.reserve < 0.05 for answer in passing)} have under 5 % to spare")
    for answer in answers:
        if not answer.name:
            print(f"  none: {answer.duty}")
        elif answer.faults:
            print(f"  not to be built: {answer.duty}: {answer.name}: {'; '.join(answer.faults)}")
    for ladder in ladders:
        for less, more in pairwise(answer for answer in ladder if answer.name):
            if more.capacity < less.capacity * (1 - 1e-6):
                print(f"  rated lower: {less.duty}: {less.name}; {more.duty}: {more.name}")


def main():
    wheels = set()
    for kind, speeds in SPEEDS.items():
        answer_to(kind, 1, 1450, 2)  # loads the modules and the tables
        ladders = [[answer_to(kind, power, *case) for power in POWERS] for case in product(speeds, RATIOS)]
        report(kind, ladders)
        wheels |= {wheel for ladder in ladders for answer in ladder for wheel in answer.wheels}
    if "write" in sys.argv:
        with ProcessPoolExecutor() as pool:
            faults = list(filter(None, pool.map(buildable.fault_in_writing, sorted(wheels, key=str))))
        print(f"{len(wheels) - len(faults)} of {len(wheels)} distinct wheels are written", *faults, sep="\n  ")


if __name__ == "__main__":
    main()
