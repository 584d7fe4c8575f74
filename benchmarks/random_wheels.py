"""Seeded random wheels with any mixture of features: are their sheets clean, and their solids what `info` says?

Usage: python benchmarks/random_wheels.py sheets|solids [COUNT] [FIRST_SEED]. The checks are those of the tests.
Every third wheel is a large one, of up to 150 teeth and 1000 mm, with a web and fillets.
"""

import sys
import tempfile
import traceback
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))

import ezdxf
import numpy as np
from bodies import large_wheel, random_wheel

from sprocketgen import write


def check_sheet(wheel, seed, folder):
    from sheets import assert_is_complete, faults_of

    units = "in" if seed % 5 == 0 else "mm"
    options = {"lang": ("en", "vi")[seed % 2], "projection": "third" if seed % 3 == 0 else "first", "units": units}
    document = ezdxf.readfile(write(wheel, folder, "drawing", **options).files[0])
    faults = faults_of(document)
    assert not faults, faults
    assert_is_complete(document, wheel, units)


def check_solid(wheel, seed, folder):
    from solids import assert_measures_what_info_says, read_step, read_stl

    step, stl = write(wheel, folder, "step,stl").files
    assert_measures_what_info_says(read_step(step), wheel)
    error = np.linalg.det(read_stl(stl)).sum() / 6 / wheel.volume - 1
    assert abs(error) < 3e-3, f"the STL's volume is off by {error:.1e}"


def fault_of(check, seed):
    wheel, asked = large_wheel(seed) if seed % 3 == 2 else random_wheel(seed)
    try:
        with tempfile.TemporaryDirectory() as folder:
            check(wheel, seed, folder)
    except Exception as error:
        return f"{seed} {asked}\n    {traceback.extract_tb(error.__traceback__)[-1].line[:70]}: {error!r}"
    return None


def main(kind, count="500", first="0"):
    check = {"sheets": check_sheet, "solids": check_solid}[kind]
    with ProcessPoolExecutor() as pool:
        seeds = range(int(first), int(first) + int(count))
        faults = [fault for fault in pool.map(partial(fault_of, check), seeds) if fault]
    print(*faults, f"{count} {kind}, {len(faults)} with faults", sep="\n")
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
