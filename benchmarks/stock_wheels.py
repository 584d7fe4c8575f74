"""Makes every row of the makers' catalogues, and lists those that do not come out as printed.

Usage: python benchmarks/stock_wheels.py [solids]. Each row is made twice: from its printed sizes, typed in, and by
`--hub stock`. With `solids`, its STEP file is written and checked too.
"""

import csv
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

from sprocketgen import InputError, pulley, sprocket, write
from sprocketgen.errors import KernelError

ROWS = list(csv.DictReader((Path(__file__).parent.parent / "tests/data/stock_wheels.csv").read_text().splitlines()))


def make(row, **options):
    if row["kind"] == "pulley-taper":
        return pulley(row["size"], row["teeth_or_datum"], row["rows"], **options)
    return sprocket(row["size"], row["teeth_or_datum"], strands=row["rows"], **options)


def typed(row):
    """The row's wheel, from the sizes that it prints."""
    options = {"bore": f"bush:{row['bush']}" if row["bush"] else row["pilot_bore"]}
    diameter = row["hub_dia"] or row["rim_inside"]
    if diameter or row["kind"] == "pulley-taper":
        options["hub"] = f"{diameter or 'auto'}x{row['length']}"
    if row["kind"] == "pulley-taper":
        options |= {"body": "solid" if row["body_inferred"] == "solid" else "webbed", "web": row["web"] or None}
        options["windows"] = 6 if row["body_inferred"] == "spokes" else None
        if row["offset_k"] and row["offset_m"]:
            options["hub_sides"] = 2
        elif row["hub_inferred"] == "recessed one side":
            options["hub_offset"] = 0
    return make(row, **options)


def from_stock(row):
    return make(row, hub="stock", bore="bush:auto" if row["bush"] else None)


def differences(row, wheel, is_stock):
    """The sizes that are not as printed. A length may differ by its rounding."""
    sizes = {key: size.value for key, size in wheel.dimensions.items()}
    start, end = wheel.span
    printed = {"bush": row["bush"], "hub_diameter": row["hub_dia"], "web_thickness": row["web"]}
    if is_stock and row["rim_inside"]:
        printed["hub_diameter" if row["body_inferred"] == "solid" else "rim_inner_diameter"] = row["rim_inside"]
    if not row["bush"]:
        printed["bore"] = row["pilot_bore"]
    wrong = [f"{key} {sizes.get(key)}" for key, size in printed.items() if size and sizes.get(key) != float(size)]
    if abs(end - start - float(row["length"])) > 0.5:
        wrong.append(f"length {end - start:.2f}")
    if row["kind"] == "pulley-taper":
        steps = sorted([abs(start), abs(end - wheel.rim_width)])
        printed_steps = sorted(float(row[key] or 0) for key in ("offset_k", "offset_m"))
        if max(abs(a - b) for a, b in zip(steps, printed_steps, strict=True)) > 0.5:
            wrong.append(f"steps {steps}")
        if ("windows" in sizes) != (row["body_inferred"] == "spokes"):
            wrong.append("spokes")
    return wrong


def fault_of(maker, with_solid, row):
    try:
        wheel = maker(row)
        wrong = differences(row, wheel, maker is from_stock)
        if with_solid:
            with tempfile.TemporaryDirectory() as folder:
                write(wheel, folder, "step")
    except (InputError, KernelError) as error:
        wrong = [str(error)]
    return f"{row['maker']} {row['size']}-{row['rows']} {row['teeth_or_datum']}: {'; '.join(wrong)}" if wrong else None


def main(*words):
    for maker in (typed, from_stock):
        with ProcessPoolExecutor() as pool:
            faults = [fault for fault in pool.map(partial(fault_of, maker, "solids" in words), ROWS) if fault]
        print(*faults, f"{maker.__name__}: {len(ROWS) - len(faults)} of {len(ROWS)} as printed", sep="\n")


if __name__ == "__main__":
    main(*sys.argv[1:])
