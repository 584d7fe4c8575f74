"""Times `check` on DXF files of about 40 MB.

python benchmarks/large_files.py
"""

import os
import random
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import sprocketgen

SIZE = 40_000_000
OUTLINE = sprocketgen.sprocket("08B", 19).outline


def line(a, b, padding=""):
    return f"0\nLINE\n{padding}8\n0\n10\n{a.real:.12f}\n20\n{a.imag:.12f}\n11\n{b.real:.12f}\n21\n{b.imag:.12f}\n"


def polyline(points):
    return "0\nLWPOLYLINE\n70\n1\n" + "".join(f"10\n{p.real:.10f}\n20\n{p.imag:.10f}\n" for p in points)


def contents():
    rng, padding = random.Random(1), "999\n" + "x" * 115 + "\n"  # so that 40 MB stays under the limit on curves

    def anywhere():
        return complex(rng.uniform(100, 900), rng.uniform(0, 900))

    def filled(entity):
        first = entity()
        return polyline(OUTLINE.points(0.001)) + first + "".join(entity() for _ in range(SIZE // len(first)))

    fine = OUTLINE.points(1e-7)
    yield "loose lines", filled(lambda: line(anywhere(), anywhere()))
    yield "fewer loose lines", filled(lambda: line(anywhere(), anywhere(), padding))
    yield (
        "a grid of lines",
        filled(lambda: line(p := complex(rng.randint(99, 399), rng.randint(0, 300)), p + rng.choice([1, 1j]), padding)),
    )
    yield "one line many times", filled(lambda: line(100, 200, padding))
    yield (
        "arcs",
        filled(
            lambda: (
                f"0\nARC\n{padding * 2}10\n{rng.uniform(100, 900)}\n20\n{rng.uniform(0, 900)}\n40\n3\n50\n0\n51\n30\n"
            )
        ),
    )
    yield (
        "splines",
        filled(
            lambda: (
                f"0\nSPLINE\n{padding}"
                + "".join(f"11\n{p.real}\n21\n{p.imag}\n" for p in (anywhere() for _ in range(4)))
            )
        ),
    )
    yield (
        "a wheel of loose facets",
        "".join(line(a, b, padding) for a, b in zip(fine, [*fine[1:], fine[0]], strict=True)),
    )
    yield "a wheel of one polyline", polyline(OUTLINE.points(3e-9))
    yield "190 wheels", "".join(polyline(OUTLINE.placed(1, 90 * i).points(1e-4)) for i in range(190))


def main():
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "large.dxf")
        for name, entities in contents():
            path.write_text(f"0\nSECTION\n2\nENTITIES\n{entities}0\nENDSEC\n0\nEOF\n")
            start = time.perf_counter()
            command = [sys.executable, "-m", "sprocketgen", "check", path, "--chain", "08B"]
            process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
            _, status, usage = os.wait4(process.pid, 0)
            answer = ("passed", "failed", "refused")[os.waitstatus_to_exitcode(status)]
            seconds, size = time.perf_counter() - start, path.stat().st_size / 1e6
            print(f"| {name} | {size:.0f} | {answer} | {seconds:.1f} | {usage.ru_maxrss / 1000:.0f} |", flush=True)


if __name__ == "__main__":
    main()
