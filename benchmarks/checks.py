"""Times `check` as a whole process, on ordinary files and on solids as makers model them.

python benchmarks/checks.py [--against CHECKOUT] [FILE ...]

With --against, another checkout of sprocketgen is timed in turns with this one. Any FILE is timed as well.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import sprocketgen

ROOT = Path(__file__).resolve().parent.parent
ROUNDS = 5
PATIENCE = 60  # seconds; a run that takes longer is ended, and not repeated


def made_files(folder):
    """Yields a name, a file and the options of each case."""
    sys.path.append(str(ROOT / "tests" / "inspection"))
    import models
    import outlines

    def written(wheel, kind):
        return sprocketgen.write(wheel, folder, kind).files[0]

    small = sprocketgen.sprocket("08B", 19, bore=20, finished=True)
    large = sprocketgen.sprocket("10B", 114, bore=30, finished=True)
    yield "08B z19, cutting file, as 08B", written(small, "cut"), ["--chain", "08B"]
    yield "08B z19, drawing", written(small, "drawing"), []
    yield "10B z114, drawing", written(large, "drawing"), []
    nest = [outlines.wheel("08B", 12 + index % 5) + 90 * index for index in range(40)]
    yield "A nest of 40 wheels", outlines.drawn(*nest, name=folder / "nest.dxf"), []
    yield "08B z19, solid", written(small, "step"), []
    yield "10B z114, solid", written(large, "step"), []
    design = sprocketgen.design_chain(power=2.5, speed=140, ratio=2.5)
    sprocketgen.write_design(design, folder, "step")
    yield "A chain drive's assembly", folder / "chain-drive.assembly.step", []
    models.makers_wheel().export(str(folder / "maker.step"))
    yield "A wheel with threads, a screw and lettering", folder / "maker.step", []


def seconds_of(checkout, path, options, folder):
    """Returns the time of one run, or None if it ran out of patience."""
    command = [sys.executable, "-m", "sprocketgen", "check", path, *options]
    environment = {**os.environ, "PYTHONPATH": str(checkout)}
    start = time.perf_counter()
    try:
        subprocess.run(command, capture_output=True, cwd=folder, env=environment, timeout=PATIENCE)
    except subprocess.TimeoutExpired:
        return None
    return time.perf_counter() - start


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--against", type=Path)
    parser.add_argument("files", nargs="*", type=Path)
    given = parser.parse_args()
    checkouts = [ROOT, given.against.resolve()] if given.against else [ROOT]
    with tempfile.TemporaryDirectory() as folder:
        cases = [*made_files(Path(folder)), *((path.name, path.resolve(), []) for path in given.files)]
        for name, path, options in cases:
            times = {checkout: [] for checkout in checkouts}
            for _ in range(ROUNDS):
                for checkout, runs in times.items():
                    if None not in runs:
                        runs.append(seconds_of(checkout, path, options, folder))
            cells = [
                f"over {PATIENCE}" if None in runs else f"{statistics.median(runs):.2f}" for runs in times.values()
            ]
            print("|", " | ".join([name, *cells]), "|", flush=True)


if __name__ == "__main__":
    main()
