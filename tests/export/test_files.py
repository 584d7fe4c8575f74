"""Files are written whole or not at all, under safe names, whatever else the host program is doing."""

import os
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import ezdxf
import pytest

from sprocketgen import OutputError, SprocketgenError, check, sprocket, write, write_overlay


def test_folder_that_is_a_file(run):
    Path("taken").write_text("mine")
    assert "taken is a file" in run("make 08B -z 19 -f cut -o taken/inside", status=2).stderr
    assert Path("taken").read_text() == "mine"


def test_one_unwritable_file_leaves_the_others_as_they_were():
    Path("08B-1_z19.cut.dxf").write_text("old")
    Path("08B-1_z19.svg").mkdir()
    with pytest.raises(OutputError):
        write(sprocket("08B", 19), ".", "cut,svg")
    assert Path("08B-1_z19.cut.dxf").read_text() == "old" and len(os.listdir()) == 2


def test_a_full_disk_leaves_no_part_of_a_file(monkeypatch):
    def fill(path, content):
        with open(path, "wb") as file:
            file.write(content[:10])
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(Path, "write_bytes", fill)
    with pytest.raises(SprocketgenError, match="No space left"):
        write(sprocket("08B", 19), ".", "cut")
    assert os.listdir() == []


@pytest.mark.parametrize(("name", "stem"), [("../../x", "x"), ("CON", "part-CON"), ('a:b*"c', "a-b-c"), ("链", "part")])
def test_names_are_safe_on_windows(name, stem):
    assert write(sprocket("08B", 19), ".", "svg", name=name).files == [Path(f"{stem}.svg")]


@pytest.mark.parametrize(
    ("name", "stem", "warned"),
    [("Звёздочка ведущая", "Zvyozdochka-vedushchaya", False), ("Đĩa xích", "Dia-xich", False), ("链轮 5", "5", True)],
)
def test_a_name_is_spelt_in_latin_letters_or_warned_of(name, stem, warned):
    files, warnings = write(sprocket("08B", 19), ".", "svg", name=name)
    assert files == [Path(f"{stem}.svg")] and bool(warnings) == warned


def test_replaced_and_left_over_files_are_named(run):
    assert "Replaced" not in run("make 08B -z 19 --bore 20 -f cut,svg").stdout
    again = run("make 08B -z 19 --bore 25 -f cut")
    assert "Replaced 08B-1_z19.cut.dxf" in again.stdout and "08B-1_z19.svg" in again.stderr
    assert run("make 08B -z 19 --bore 25 -f cut,svg").stderr == ""


@pytest.mark.parametrize("stop", [PermissionError(13, "in use"), KeyboardInterrupt()])
def test_a_move_that_fails_puts_the_old_files_back(stop, monkeypatch):
    write(sprocket("08B", 19, bore=20), ".", "cut,gcode")
    before, replace = {path: path.read_bytes() for path in Path().iterdir()}, os.replace

    def locked(source, target):
        if str(target).endswith(".nc"):
            raise stop
        replace(source, target)

    monkeypatch.setattr(os, "replace", locked)
    with pytest.raises((OutputError, KeyboardInterrupt)):
        write(sprocket("08B", 19, bore=25), ".", "cut,svg,gcode")
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


@pytest.mark.skipif(os.name != "nt", reason="only Windows refuses to replace a file that is open")
def test_a_file_that_is_held_open_leaves_nothing_behind():
    files = write(sprocket("08B", 19, bore=20), ".", "cut,svg").files
    before = {path: path.read_bytes() for path in files}
    with files[1].open("rb"), pytest.raises(OutputError, match="Close any program"):
        write(sprocket("08B", 19, bore=25), ".", "cut,svg")
    assert {path: path.read_bytes() for path in Path().iterdir()} == before


def test_a_tilde_is_the_home_folder(run, monkeypatch, tmp_path):
    for variable in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(tmp_path / "home"))
    run("make 08B -z 19 -f cut -o ~/out")
    run("check ~/out/08B-1_z19.cut.dxf --overlay ~/out/o.svg")
    assert os.listdir() == ["home"] and len(os.listdir("home/out")) == 2


def test_threads_write_what_one_would():
    formats = "cut,drawing,pdf,step"
    wheels = [sprocket("08B", 11, bore=bore) for bore in (10, 12)]
    alone = [[path.read_bytes() for path in write(wheel, "alone", formats).files] for wheel in wheels]
    with ThreadPoolExecutor(6) as threads:
        files = list(threads.map(lambda index: write(wheels[index % 2], "shared", formats).files, range(6)))
    assert [path.read_bytes() for path in files[0]] in alone and len(os.listdir("shared")) == 4
    assert not ezdxf.options.write_fixed_meta_data_for_testing


def test_the_hosts_settings_are_neither_picked_up_nor_changed(monkeypatch):
    import matplotlib
    from OCP.Interface import Interface_Static

    def written():
        files = write(sprocket("08B", 11), ".", "cut,step").files
        return [path.read_bytes() for path in (*files, write_overlay(check(files[1]), "o.svg"))]

    before = written()
    theirs = {"write.step.schema": "AP203", "write.step.unit": "INCH", "xstep.cascade.unit": "M"}
    usual = {name: Interface_Static.CVal_s(name) for name in theirs}
    monkeypatch.setitem(matplotlib.rcParams, "font.size", 30)
    try:
        assert all(Interface_Static.SetCVal_s(name, value) for name, value in theirs.items())
        assert written() == before
        assert {name: Interface_Static.CVal_s(name) for name in theirs} == theirs
    finally:
        for name, value in usual.items():
            Interface_Static.SetCVal_s(name, value)
    assert matplotlib.rcParams["font.size"] == 30
