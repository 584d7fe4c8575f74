"""What only a fresh process shows: imports, encodings, repeatable bytes, a missing library."""

import json
import multiprocessing
import os
import re
from functools import partial
from pathlib import Path

import pytest
from measuring import ROOT, python

LIST_IMPORTS = """
import atexit, sys
atexit.register(lambda: print(*{name.split(".")[0] for name in sys.modules}, file=sys.stderr))
from sprocketgen.cli import main
main()
"""
INTERRUPTED_IN = """
import sys
library = sys.argv.pop(1)
class Stopped:
    def find_spec(self, name, *_):
        if name == library:
            raise ImportError("initialization failed") from KeyboardInterrupt()
sys.meta_path.insert(0, Stopped())
from sprocketgen.cli import main
main()
"""
KERNEL = {"cadquery", "OCP", "matplotlib"}


@pytest.mark.parametrize(
    ("line", "unwanted"),
    [
        ("--help", {*KERNEL, "ezdxf", "numpy", "tomllib"}),
        ("info 08B -z 19 --bore 20", {*KERNEL, "ezdxf", "numpy"}),
        ("design chain --power 2 --speed 100 --ratio 2", {*KERNEL, "ezdxf", "numpy"}),
        ("design belt --power 2 --speed 1000 --ratio 2", {*KERNEL, "ezdxf", "numpy"}),
        ("make 08B -z 19 -f cut", {*KERNEL, "reportlab"}),
        ("make 08B -z 19 -f drawing,pdf,svg,stl,gcode", KERNEL),
    ],
)
def test_heavy_libraries_load_only_when_needed(line, unwanted):
    result = python("-c", LIST_IMPORTS, *line.split())
    loaded = set(result.stderr.decode().split())
    assert result.returncode == 0 and "click" in loaded and not loaded & unwanted


def test_the_same_command_gives_the_same_bytes():
    line = "design chain --power 1 --speed 300 --ratio 1 --bore1 20 --keyway -f cut,drawing,pdf,step,svg,stl,gcode -o"
    for seed in "12":
        assert python("-m", "sprocketgen", *line.split(), seed, PYTHONHASHSEED=seed, TZ=f"UTC+{seed}").returncode == 0
    first, second = ({path.name: path.read_bytes() for path in Path(folder).iterdir()} for folder in "12")
    assert len(first) == 18 and [name for name in first if first[name] != second[name]] == []


@pytest.mark.parametrize("encoding", ["cp1252", "cp1258", "ascii"])
def test_vietnamese_through_a_pipe_that_is_not_utf8(encoding):
    result = python("-m", "sprocketgen", "info", "08B", "-z", "8", "--lang", "vi", PYTHONIOENCODING=encoding)
    assert "Đường kính vòng chia" in result.stdout.decode() and "Cảnh báo" in result.stderr.decode()


def test_standard_output_is_json_alone_when_the_kernel_runs():
    result = python("-m", "sprocketgen", "make", "08B", "-z", "9", "-f", "step", "-o", "bản vẽ mới", "--json")
    assert Path(json.loads(result.stdout)["files"][0]).stat().st_size > 10_000


def test_without_libgl_only_solids_fail(tmp_path_factory):
    # It stands first on the path, so that the second process meets it too.
    broken = tmp_path_factory.mktemp("broken")
    (broken / "OCP.py").write_text("raise ImportError('libGL.so.1: cannot open shared object file')")
    without_libgl = partial(python, "-m", "sprocketgen", PYTHONPATH=f"{broken}{os.pathsep}{ROOT}")
    refused = without_libgl("make", "08B", "-z", "19")
    assert refused.returncode == 2 and b"libgl1" in refused.stderr and b"Traceback" not in refused.stderr
    assert list(Path().iterdir()) == []
    line = "design chain --power 2 --speed 100 --ratio 2 -o . -f cut,drawing,pdf,svg,gcode"
    assert without_libgl(*line.split()).returncode == 0


@pytest.mark.parametrize("library", ["OCP", "manifold3d", "sprocketgen.cli.parts"])
def test_ctrl_c_while_a_library_loads_is_no_fault_of_the_install(library):
    stopped = python(
        "-c", INTERRUPTED_IN, library, "make", "08B", "-z", "19", "--bore", "20", "--keyway", "-f", "step,stl"
    )
    assert stopped.returncode == 130 and stopped.stderr.startswith(b"Error: Stopped.") and list(Path().iterdir()) == []


def test_a_binding_that_we_do_not_test_is_named():
    newer = "import OCP; OCP.__version__ = '8.0.1'; from sprocketgen.cli import main; main()"
    refused = python("-c", newer, "make", "08B", "-z", "19")
    declared = re.search(r'"(cadquery-ocp.*)"', (ROOT / "pyproject.toml").read_text())[1]
    assert refused.returncode == 2 and declared in refused.stderr.decode() and b"Traceback" not in refused.stderr


@pytest.mark.parametrize("method", [method for method in multiprocessing.get_all_start_methods() if method != "fork"])
def test_an_unguarded_script_is_told_the_cause(method):
    Path("p.csv").write_text("chain,teeth\n08B,19\n08B,20\n")
    Path("script.py").write_text(
        f"import multiprocessing, sprocketgen\nmultiprocessing.set_start_method({method!r}, force=True)\n"
        "batch = sprocketgen.make_all('p.csv', 'out', 'svg', jobs=2)\n"
        "print(*batch.warnings, [outcome.error for outcome in batch.outcomes])"
    )
    said = python("script.py").stdout.decode()
    assert '__name__ == "__main__"' in said and "[None, None]" in said and "memory" not in said
