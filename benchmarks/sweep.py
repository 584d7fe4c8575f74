"""Builds every catalogue chain's solid at its fewest, a middle and its most teeth, at each strand count, and
every belt section's pulley at three diameters.

Each is written as STEP, read back, and checked in full by the kernel. Usage: python benchmarks/sweep.py
"""

import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor

import sprocketgen
from sprocketgen.catalog import belts
from sprocketgen.catalog.chain import Chain
from sprocketgen.catalog.chains import built_in
from sprocketgen.profiles.two_sided import is_two_sided

TEETH = {
    "roller": (9, 38, 150),
    "pulling": (4, 13, 25),
    "silent": (17, 45, 96),
    "two-sided": (22, 46, 96),
    "double cut": (15, 37, 150),
}


def cases() -> list[tuple[str, int, bool]]:
    """A name, teeth or a diameter, and whether the wheel is finished: those of the middle count are."""
    chains = [*built_in().chains, *(chain.double_cut for chain in built_in().chains if chain.double_cut)]
    sprockets = [
        (chain.designation(strands), teeth, index == 1)
        for chain in chains
        for strands in range(1, chain.most_strands + 1)
        for index, teeth in enumerate(TEETH[_kind(chain)])
    ]
    return sprockets + [(f"pulley {name}", times, times == 20) for name in belts.sections() for times in (12, 20, 40)]


def _kind(chain: Chain) -> str:
    return "double cut" if chain.is_double_cut else "two-sided" if is_two_sided(chain) else chain.form.family


def wheel_of(name: str, size: int, is_finished: bool) -> sprocketgen.Sprocket | sprocketgen.Pulley:
    if name.startswith("pulley "):
        section = belts.sections()[name.removeprefix("pulley ")]
        diameter = max(8 * size, round(size * section.pitch))
        return sprocketgen.pulley(section.name, diameter, 3, bore=diameter // 6, keyway=True, finished=is_finished)
    bore = round(sprocketgen.sprocket(name, size).dimensions["largest_hub_diameter"].value / 4, 1)
    return sprocketgen.sprocket(name, size, bore=bore, keyway=6 <= bore <= 500, finished=is_finished and bore <= 500)


def fault_of(case: tuple[str, int, bool]) -> str | None:
    import cadquery

    try:
        wheel = wheel_of(*case)
        with tempfile.TemporaryDirectory() as folder:
            solids = (
                cadquery.importers.importStep(str(sprocketgen.write(wheel, folder, "step").files[0])).solids().vals()
            )
    except sprocketgen.SprocketgenError as error:
        return str(error)
    if len(solids) != 1 or not solids[0].isValid():
        return "not one valid solid"
    error = solids[0].Volume() / wheel.volume - 1
    return f"volume off by {error:.1e}" if abs(error) > (2e-4 if case[2] else 1e-5) else None


def main() -> int:
    with ProcessPoolExecutor() as pool:
        faults = [(case, fault) for case, fault in zip(cases(), pool.map(fault_of, cases()), strict=True) if fault]
    for case, fault in faults:
        print(case, fault)
    print(f"{len(cases())} solids, {len(faults)} faults")
    return bool(faults)


if __name__ == "__main__":
    sys.exit(main())
