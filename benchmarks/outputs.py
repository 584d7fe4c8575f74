"""Records what some hundreds of commands print and write, to show that a change to the code changed no output.

    PYTHONPATH=OLD_CHECKOUT python benchmarks/outputs.py before [GROUP ...]
    python benchmarks/outputs.py after [GROUP ...]
    diff -r before after

Each group gets a folder, with its files and with `printed.txt`. The groups are those of `GROUPS`, and `page`.
"""

import contextlib
import json
import re
import shlex
import shutil
import sys
import tempfile
from itertools import product
from pathlib import Path

sys.path.append(str(Path(__file__).resolve().parent.parent / "tests"))

import remedies
from bodies import large_wheel, random_wheel
from click.testing import CliRunner
from serving import Server

from sprocketgen.cli import cli

ROOT = Path(__file__).resolve().parent.parent
PROGRESS = re.compile(r".*…\n")  # a slow check prints these on a timer
WHEELS = [
    "make 08B -z 19 --bore 20 --keyway --hub 45x30",
    "make 10B -z 21 --bore 30 --finished --lang vi --title 'Đĩa xích dẫn'",
    "make 06C-2 -z 21 --bore 20 --gap min --lettering outlines",
    "make 'ANSI 60-2' -z 25 --bore 1-1/4in --finished --units in --projection third",
    "make 35 -z 60 --bore 1in --holes 4x1/4in@2.8125in --windows 4 --kerf 0.2 --dxf-version R12",
    "make 520 -z 45 --bore 110 --holes 6x10.5@140 --kerf 0.2 --clearance 0.1",
    "make 16B -z 38 --bore bush:2517 --hub auto",
    "make PR-19.05 -z 25 --bore 40 --keyway --key-on-tooth",
    "make 2040 -z 15 --bore hex:20 --double-cut",
    "make KT1-100-150 -z 8 --bore 80 --keyway",
    "make KT1-65-45 -z 15 --bore 40 --lang vi",
    "make PZ-12.7-22.5 -z 21 --bore 25",
    "make PZ-31.75-93 -z 20 --bore 60",
    "pulley B -d 180 --grooves 2 --bore 38 --keyway",
    "pulley SPA -d 400 --grooves 3 --bore bush:2517 --windows 6",
    "pulley PK -d 90 --grooves 6 --bore 20 --lang vi",
    "pulley 4L -d 3in --bore 5/8in --finished --units in",
]
PROGRAMS = [
    "make 428 -z 15 --bore spline:6x16x20 --process laser --kerf 0.2",
    "make 428 -z 42 --bore 58 --holes 4x10.5@90 --tool-diameter 3 --tabs 4",
    "make 40 -z 48 --bore 25 --windows 5 --process plasma --kerf 1.2 --units in",
]
DRIVES = [
    "design chain --power 2.5 --speed 140 --ratio 2.5 --incline 65 --bore1 35 --bore2 45",
    "design chain --power 7.5 --speed 960 --ratio 3 --series iso --lang vi",
    "design chain --hp 5 --speed 1150 --ratio 2 --series ansi --units in",
    "design chain --power 11 --speed 1450 --ratio 2 --type silent",
    "design belt --power 6 --speed 968 --ratio 3.15 --lang vi",
    "design belt --power 15 --speed 1450 --ratio 2 --type narrow --method catalogue --bore1 42",
    "design belt --power 1.5 --speed 2900 --ratio 4 --type ribbed",
    "design conveyor --pull 12 --chain-speed 18",
    "layout samples/layout.toml",
]


def random_commands(count):
    """The commands of seeded random wheels, a third of them large."""
    for seed in range(count):
        wheel, _ = large_wheel(seed) if seed % 3 == 2 else random_wheel(seed)
        yield shlex.join(wheel.command)


def into_own_folders(commands, flags):
    return [f"{command} {flags} -o {number}" for number, command in enumerate(commands)]


def sizes():
    yield from ("chains", "chains --json", "chains 08 --units in --lang vi")
    for command in [*WHEELS, *random_commands(90)]:
        yield f"{command} -f svg -o wheels --json"
    for chain in ("08B", "12A-2", "41", "PR-25.4", "KT1-100-150", "PZ-19.05-93", "2060", "custom"):
        for teeth, flags in product((9, 17, 24, 60), ("", "--lang vi --units in", "--json")):
            yield f"info {chain} -z {teeth} {flags}"


def sheets():
    return into_own_folders([*WHEELS, *random_commands(24)], "-f drawing,pdf")


def cutting():
    plates = [*PROGRAMS, *WHEELS, *random_commands(24)]
    return [*into_own_folders(plates, "-f cut,svg"), *into_own_folders(plates, "-f gcode")]


def solids():
    drives = [f"{drive} -f step -o drive{number}" for number, drive in enumerate(DRIVES[::4])]
    return [*into_own_folders([*WHEELS, *random_commands(24)], "-f step,stl"), *drives]


def drives():
    kinds = ["chain", "chain --series iso", "chain --type silent", "belt", "belt --type narrow --method catalogue"]
    for kind, power, speed, ratio in product(kinds, (0.37, 4, 37), (70, 960, 2900), (1, 3.15)):
        yield f"design {kind} --power {power} --speed {speed} --ratio {ratio} --json"
    for drive in DRIVES:
        yield from (drive, f"{drive} --json")
    yield "centres 08B --z1 19 --z2 38 --centre-distance 400"
    yield "centres 60 --z1 15 --z2 60 --links 110 --json"


def reports():
    return into_own_folders(DRIVES, "-f pdf,docx")


def lists():
    for name in ("samples/parts.csv", "data/kept.ods", "data/kept.xls"):
        yield f"batch {name} -f svg -j 1 -o {Path(name).suffix[1:]}"
    yield "batch samples/parts.csv -f cut -j 1 -o vi --lang vi --json"


def checks():
    for number, wheel in enumerate([WHEELS[0], WHEELS[3], WHEELS[5], WHEELS[9], WHEELS[13]]):
        yield f"{wheel} -f cut,drawing,step --name {number}"
        for ending, flags in product(("cut.dxf", "drawing.dxf", "step"), ("", "--json")):
            yield f"check {number}.{ending} {flags}"
    yield "check 0.cut.dxf --chain 40 --overlay overlay.png --lang vi"
    yield "check samples/drive/chain-drive.layout.dxf"
    yield "identify -z 19 --tip-diameter 81.5 --tooth-width 7.1"
    yield "identify -z 45 --root-diameter 217.2 --json"


def refusals():
    """Seeded input, most of it bad, and every command's help."""
    remedies.copy_samples()
    for command in remedies.COMMANDS:
        yield from (f"{command} --help", f"{command} --lang vi --help")
    for command, seed in product(("info", "pulley", "design chain", "design belt", "centres", "identify"), range(70)):
        given = remedies.bad_input(command, seed)
        yield shlex.join([*command.split(), *(word for pair in given.items() for word in remedies.words_of(*pair))])


GROUPS = {group.__name__: group for group in (sizes, sheets, cutting, solids, drives, reports, lists, checks, refusals)}


def record(group, folder):
    """Runs a group's commands in an emptied folder. Returns how many there were."""
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(ROOT / "samples", folder / "samples")
    shutil.copytree(ROOT / "tests" / "data", folder / "data")
    printed = []
    with contextlib.chdir(folder):
        for command in group():
            result = CliRunner().invoke(cli, shlex.split(command), catch_exceptions=False)
            errors = PROGRESS.sub("", result.stderr)
            printed.append(f"$ {command}\n{result.stdout}{errors}exit {result.exit_code}\n")
    shutil.rmtree(folder / "samples")
    shutil.rmtree(folder / "data")
    (folder / "printed.txt").write_text("\n".join(printed), "utf-8")
    return len(printed)


def page_replies(server):
    """The server's replies to each form's example, to that example with each field spoilt, and to dropped files."""
    for lang, units in (("en", "mm"), ("vi", "in")):
        described = server.request(f"/forms/{lang}")[1]
        yield json.dumps(json.loads(described)["forms"], ensure_ascii=False).encode()
        for name, form in json.loads(described)["forms"].items():
            example = form["example"]
            for path in ("/answer", "/mesh", "/sheet", "/report"):
                yield server.ask(path, name, example, lang=lang, units=units)
            for formats in (["svg"], ["cut", "pdf"], ["docx"], []):
                yield server.ask("/files", name, example, lang=lang, units=units, formats=formats)
            for key, text in product(list(example)[:7], ("", "3", "300", "abc")):
                yield server.ask("/answer", name, example | {key: text}, lang=lang, edited=key, before=example[key])
        for name in ("08B-1_z19.cut.dxf", "drive/chain-drive.layout.dxf", "parts.csv"):
            token = server.upload("check", name, (ROOT / "samples" / name).read_bytes())
            yield server.ask("/check", "check", {}, lang=lang, token=token)
        for name in ("samples/parts.csv", "tests/data/kept.ods", "samples/layout.toml"):
            token = server.upload("list", name, (ROOT / name).read_bytes())
            yield server.ask("/list", "list", {}, lang=lang, token=token, formats=["svg"])
        for kind, name in product(("layout", "catalog"), ("layout.toml", "chains.toml")):
            token = server.upload(kind, name, (ROOT / "samples" / name).read_bytes())
            yield server.ask("/opened", "layout", {}, lang=lang, token=token, kind=kind)


def record_page(folder):
    """Writes each reply of a server of its own into an emptied folder. Returns how many there were."""
    shutil.rmtree(folder, ignore_errors=True)
    folder.mkdir(parents=True)
    with tempfile.TemporaryDirectory() as scratch, contextlib.chdir(scratch):
        server = Server(scratch)
        try:
            replies = list(page_replies(server))
        finally:
            server.stop()
    for number, reply in enumerate(replies):
        (folder / str(number)).write_bytes(reply)
    return len(replies)


def main(top, *names):
    for name in names or [*GROUPS, "page"]:
        folder = Path(top, name).resolve()
        count = record_page(folder) if name == "page" else record(GROUPS[name], folder)
        print(f"{name}: {count} recorded", flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
