"""Seeded random wheels with any mixture of features: are their sheets, solids and programs sound?

Usage: python benchmarks/random_wheels.py sheets|solids|programs [COUNT] [FIRST_SEED] [toothed].
The checks are the tests' own. With `toothed`, every wheel is a toothed pulley. Otherwise half have a stock hub, a
groove, a bush, a bearing or the like, and a sixth are large, of up to 150 teeth and 1000 mm, with a web and fillets.
If STEP_CHECKER names a program, it is run on each STEP file, and must exit with 0.
"""

import os
import subprocess
import sys
import tempfile
import traceback
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

sys.path.insert(0, str(Path(__file__).parent.parent / "tests"))

import ezdxf
import numpy as np
from bodies import large_wheel, random_wheel, stock_wheel, toothed_wheel

from sprocketgen import write


def check_sheet(wheel, seed, folder):
    from limits import contradictions, outside_limits
    from sheets import assert_is_complete, faults_of

    units = "in" if seed % 5 == 0 else "mm"
    options = {"lang": ("en", "vi")[seed // 2 % 2], "projection": "third" if seed % 3 == 0 else "first", "units": units}
    drawing, cut = write(wheel, folder, "drawing,cut", **options).files
    document = ezdxf.readfile(drawing)
    faults = faults_of(document) + contradictions(wheel)
    if len(wheel.pieces) == 1:
        faults += outside_limits(wheel, cut)
    assert not faults, faults
    assert_is_complete(document, wheel, units)


def check_solid(wheel, seed, folder):
    from solids import assert_measures_what_info_says, read_step, read_stl

    step, stl = write(wheel, folder, "step,stl").files
    if "STEP_CHECKER" in os.environ:
        checked = subprocess.run([os.environ["STEP_CHECKER"], step], capture_output=True, text=True, check=False)
        assert checked.returncode == 0, checked.stdout
    assert_measures_what_info_says(read_step(step, len(wheel.pieces)), wheel)
    error = np.linalg.det(read_stl(stl)).sum() / 6 / wheel.volume - 1
    assert abs(error) < 3e-3, f"the STL's volume is off by {error:.1e}"


def check_program(wheel, seed, folder):
    """Mills a toothed wheel with the largest usual cutter that it takes. A grooved pulley has no program."""
    from milling import faults_of, largest_cutter

    if wheel.toothing:
        faults = faults_of(wheel, *largest_cutter(wheel, folder, (6, 4, 3, 2, 1.5, 1, 0.5, 0.3)[seed % 3 :]))
        assert not faults, faults


def fault_of(check, makers, seed):
    wheel, asked = makers[seed % len(makers)](seed)
    try:
        with tempfile.TemporaryDirectory() as folder:
            check(wheel, seed, folder)
    except Exception as error:
        return f"{seed} {asked}\n    {traceback.extract_tb(error.__traceback__)[-1].line[:70]}: {error!r}"
    return None


def main(kind, count="500", first="0", wheels="mixed"):
    mixed = (stock_wheel, random_wheel, stock_wheel, random_wheel, stock_wheel, large_wheel)
    makers = {"mixed": mixed, "toothed": (toothed_wheel,)}[wheels]
    check = {"sheets": check_sheet, "solids": check_solid, "programs": check_program}[kind]
    with ProcessPoolExecutor() as pool:
        seeds = range(int(first), int(first) + int(count))
        faults = [fault for fault in pool.map(partial(fault_of, check, makers), seeds) if fault]
    print(*faults, f"{count} {kind}, {len(faults)} with faults", sep="\n")
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
