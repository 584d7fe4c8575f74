"""Times sprocketgen beside FreeCAD and bd_warehouse, and prints the tables of docs/speed.md. Linux only.

Usage: python benchmarks/speed.py [PYTHON_WITH_BD_WAREHOUSE]
A contender that is not installed is left out.
"""

import json
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path
from statistics import median
from typing import NamedTuple

import contenders

OURS = [str(Path(sys.executable).with_name("sprocketgen"))]


class Run(NamedTuple):
    seconds: float
    megabytes: float


def run(command: list[str], **environment: object) -> Run:
    variables = os.environ | {name: str(value) for name, value in environment.items()}
    start = time.perf_counter()
    quiet = subprocess.DEVNULL
    process = subprocess.Popen(command, env=variables, stdin=quiet, stdout=quiet, stderr=quiet)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"{command} failed")
    return Run(time.perf_counter() - start, usage.ru_maxrss / 1024)


def in_turns(commands: dict[str, list[str]], repeats: int) -> dict[str, Run]:
    """Medians. Taking turns spreads the machine's moods over all of them alike."""
    rounds = [{name: run(command) for name, command in commands.items()} for _ in range(repeats)]
    return {name: Run(*map(median, zip(*(each[name] for each in rounds), strict=True))) for name in commands}


def solids(interpreter: str, script: str, teeth: int, strands: int = 1, repeats: int = 1) -> tuple[float, Run]:
    """The median seconds a part, not counting the first of several, and the whole process."""
    Path("script.py").write_text(script)
    Path("times.json").unlink(missing_ok=True)  # freecadcmd exits 0 after an error
    whole = run([interpreter, "script.py"], teeth=teeth, strands=strands, repeats=repeats)
    times = json.loads(Path("times.json").read_text())
    return median(times[1:] or times), whole


def table(*rows: tuple[object, ...]) -> None:
    for row in (rows[0], ("---",) * len(rows[0]), *rows[1:]):
        print("| " + " | ".join(map(str, row)) + " |")
    print(flush=True)


def compare_solids(bd_python: str | None) -> None:
    generators = {
        "sprocketgen": (sys.executable, contenders.SPROCKETGEN),
        "sprocketgen, finished": (sys.executable, contenders.SPROCKETGEN_FINISHED),
        "FreeCAD": (shutil.which("freecadcmd"), contenders.FREECAD),
        "bd_warehouse": (bd_python, contenders.BD_WAREHOUSE),
    }
    installed = {name: generator for name, generator in generators.items() if generator[0]}

    def figures(interpreter: str, script: str, teeth: int) -> tuple[float, float, float]:
        each, _ = solids(interpreter, script, teeth, repeats=4)
        _, whole = solids(interpreter, script, teeth)
        return each, *whole

    rows = []
    for teeth in (25, 114):
        rounds = [{name: figures(*generator, teeth) for name, generator in installed.items()} for _ in range(7)]
        for name in installed:
            each, seconds, megabytes = map(median, zip(*(one[name] for one in rounds), strict=True))
            rows.append((teeth, name, f"{each:.3f}", f"{seconds:.2f}", f"{megabytes:.0f}"))
    table(("Teeth", "Generator", "Per part, s", "Whole process, s", "Peak memory, MB"), *rows)


def growth() -> None:
    import sprocketgen

    def per_tooth(chain: str, teeth: int, format: str) -> float:
        start = time.perf_counter()
        sprocketgen.write(sprocketgen.sprocket(chain, teeth, bore=20), ".", format)
        return 1000 * (time.perf_counter() - start) / teeth

    rows = []
    for chain, format in ((chain, format) for chain in ("40", "PZ-15.875-30") for format in ("step", "stl")):
        rounds = [(per_tooth(chain, 100, format), per_tooth(chain, 1000, format)) for _ in range(5)]
        few, many = map(median, zip(*rounds, strict=True))
        rows.append((chain, format, f"{few:.1f}", f"{many:.1f}", f"{many / few:.2f}"))
    table(("Chain", "Format", "100 teeth, ms a tooth", "1000 teeth", "Ratio"), *rows)


def start_up() -> None:
    lines = {
        "--help": "click",
        "info 40 -z 25": "click",
        "design chain --power 2.5 --speed 140 --ratio 2.5": "click",
        "design belt --power 6 --speed 968 --ratio 3.15": "click",
        "make 40 -z 25 -f cut": "ezdxf",
        "make 10B -z 21 --bore 30 --finished": "OCP",
    }
    commands = {
        f"import {library}": [sys.executable, "-c", f"import {library}"] for library in ("click", "ezdxf", "OCP")
    }
    commands |= {line: OURS + line.split() for line in lines}
    if freecad := shutil.which("freecadcmd"):
        Path("outline.py").write_text(contenders.FREECAD_DXF)
        commands["FreeCAD: outline as DXF"] = [freecad, "outline.py"]
    times = {name: result.seconds for name, result in in_turns(commands, 11).items()}
    rows = [
        (
            f"`{name}`",
            f"{seconds:.3f}",
            f"{seconds / times[f'import {lines[name]}']:.2f} × {lines[name]}" if name in lines else "",
        )
        for name, seconds in times.items()
    ]
    table(("Whole process", "Seconds", "Against a bare import"), *rows)


def after_imports() -> None:
    import sprocketgen

    def milliseconds(work: Callable[[], object]) -> str:
        times = []
        for _ in range(8):
            start = time.perf_counter()
            work()
            times.append(time.perf_counter() - start)
        return f"{1000 * median(times[1:]):.0f}"

    def drawing(*chain: object, **body: object) -> Callable[[], object]:
        return lambda: sprocketgen.write(sprocketgen.sprocket(*chain, **body), ".", "drawing")

    work = {
        "Chain design": lambda: sprocketgen.design_chain(power=2.5, speed=140, ratio=2.5),
        "Belt design": lambda: sprocketgen.design_belt(power=6, speed=968, ratio=3.15),
        "Toothed belt design": lambda: sprocketgen.design_belt(power=6, speed=968, ratio=3.15, type="toothed"),
        "Drawing DXF, 08B z19 with hub and keyway": drawing("08B", 19, bore=20, keyway=True, hub="45x30"),
        "Drawing DXF, 06C-3 z150 with holes": drawing("06C-3", 150, bore=40, keyway=True, holes="6x60@260"),
    }
    table(("After imports", "Milliseconds"), *((name, milliseconds(job)) for name, job in work.items()))


def finished() -> None:
    import sprocketgen

    def seconds(**body: object) -> float:
        start = time.perf_counter()
        sprocketgen.write(sprocketgen.sprocket("10B", 114, bore=50, **body), ".", "step")
        return time.perf_counter() - start

    rounds = [(seconds(), seconds(finished=True)) for _ in range(8)][1:]
    plain, whole = map(median, zip(*rounds, strict=True))
    table(("Plain, s", "Finished, s", "Ratio"), (f"{plain:.2f}", f"{whole:.2f}", f"{whole / plain:.2f}"))


def toothed() -> None:
    """A toothed pulley beside a sprocket of the same teeth, nearly the same pitch and the same body."""
    import sprocketgen

    def seconds(build: Callable[[], object], formats: str) -> float:
        start = time.perf_counter()
        sprocketgen.write(build(), ".", formats)
        return time.perf_counter() - start

    finished = {"bore": 25, "hub": "60x55", "finished": True}
    jobs = {
        "Plain bore": ({"bore": 20}, "step"),
        "Six bolt holes": ({"bore": 20, "holes": "6x9@90"}, "step"),
        "Four windows": ({"bore": 20, "windows": 4}, "step"),
        "Finished": (finished, "step"),
        "Finished, with its drawing": (finished, "step,drawing,pdf"),
    }
    rows = []
    for belt, chain in (("HTD8M", "05B"), ("T10", "06B")):
        for name, (body, formats) in jobs.items():
            pulley = partial(sprocketgen.pulley, belt, teeth=60, **body)
            sprocket = partial(sprocketgen.sprocket, chain, 60, **body)
            rounds = [(seconds(pulley, formats), seconds(sprocket, formats)) for _ in range(16)][1:]
            ours, theirs = map(median, zip(*rounds, strict=True))
            rows.append((f"{belt}, {chain}", name, f"{ours:.3f}", f"{theirs:.3f}", f"{ours / theirs:.2f}"))
    table(("Belt, chain", "Body", "Pulley, s", "Sprocket, s", "Ratio"), *rows)


def assembly() -> None:
    duty = "design chain --power 1 --speed 200 --chain 10B --z1 25 --z2 76 --links 200 -o assembly -f step"
    whole = in_turns({"all": OURS + duty.split()}, 3)["all"]
    size = Path("assembly/chain-drive.assembly.step").stat().st_size / 1e6
    table(("200 links, whole process, s", "Assembly, MB"), (f"{whole.seconds:.1f}", f"{size:.1f}"))


def batch() -> None:
    def command(rows: int, jobs: int) -> list[str]:
        Path(f"{rows}.csv").write_text(
            "chain,teeth,bore\n" + "".join(f"40,{15 + row % 50},20\n" for row in range(rows))
        )
        return [*OURS, "batch", f"{rows}.csv", "-o", "out", "-f", "step", "--jobs", str(jobs)]

    runs = in_turns({"100, 1": command(100, 1), "100, 2": command(100, 2)}, 3)
    runs |= in_turns({"50, 2": command(50, 2), "500, 2": command(500, 2)}, 1)
    rows = [(name, f"{result.seconds:.1f}", f"{result.megabytes:.0f}") for name, result in runs.items()]
    table(("Rows, jobs", "Seconds", "Largest process, MB"), *rows)


if __name__ == "__main__":
    other_python = os.path.abspath(sys.argv[1]) if sys.argv[1:] else None
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        compare_solids(other_python)
        start_up()
        batch()
        after_imports()
        finished()
        toothed()
        assembly()
        growth()  # last: a child's peak memory counts what this process holds
