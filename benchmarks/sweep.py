"""Builds every catalogue chain's solid at its fewest, a middle and its most teeth, at each strand count.

Each is written as STEP, read back, and checked in full by the kernel. Usage: python benchmarks/sweep.py
"""

import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor

import sprocketgen
from sprocketgen.catalog.chains import built_in

TEETH = {"roller": (9, 38, 150), "pulling": (4, 13, 25), "silent": (17, 45, 96)}


def cases() -> list[tuple[str, int]]:
    return [
        (chain.designation(strands), teeth)
        for chain in built_in().chains
        if chain.form.family != "silent" or "plate" in chain.sizes
        for strands in range(1, chain.most_strands + 1)
        for teeth in TEETH[chain.form.family]
    ]


def fault_of(case: tuple[str, int]) -> str | None:
    import cadquery

    try:
        bore = round(sprocketgen.sprocket(*case).dimensions["largest_hub_diameter"].value / 4, 1)
        wheel = sprocketgen.sprocket(*case, bore=bore, keyway=6 <= bore <= 500)
        with tempfile.TemporaryDirectory() as folder:
            solids = (
                cadquery.importers.importStep(str(sprocketgen.write(wheel, folder, "step").files[0])).solids().vals()
            )
    except sprocketgen.SprocketgenError as error:
        return str(error)
    if len(solids) != 1 or not solids[0].isValid():
        return "not one valid solid"
    error = solids[0].Volume() / wheel.volume - 1
    return f"volume off by {error:.1e}" if abs(error) > 1e-5 else None


def main() -> int:
    with ProcessPoolExecutor() as pool:
        faults = [(case, fault) for case, fault in zip(cases(), pool.map(fault_of, cases()), strict=True) if fault]
    for case, fault in faults:
        print(case, fault)
    print(f"{len(cases())} solids, {len(faults)} faults")
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main())
