"""What the page's server lets in, what it answers, and how it ends."""

import json
import os
import shlex
import signal
import socket
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest
from measuring import ROOT, python
from serving import Server

from sprocketgen.page.form_layouts import page_layout
from sprocketgen.page.forms import FORMS

reads_proc = pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
WHEEL = {"chain": "08B", "teeth": "19", "bore": "20"}

# Serves until a file has been uploaded, and then closes its own terminal.
CLOSING_THE_TERMINAL = """
import ctypes, os, signal, threading, urllib.request
from sprocketgen.page.server import serve

def upload_and_close(address):
    opener = urllib.request.build_opener(urllib.request.ProxyHandler({}))
    print(opener.open(f"{address}upload/list?name=left.csv", b"chain,teeth").status, flush=True)
    if os.name == "nt":
        ctypes.WinDLL("kernel32").CtrlRoutine(2)  # what Windows runs in a new thread for CTRL_CLOSE_EVENT
        os._exit(1)
    os.kill(os.getpid(), signal.SIGHUP)

if __name__ == "__main__":
    if os.name != "nt":
        signal.signal(signal.SIGHUP, signal.SIG_DFL)  # in case the tests run under nohup
    serve(0, lambda address: threading.Thread(target=upload_and_close, args=[address], daemon=True).start())
"""


@pytest.fixture(scope="module")
def server(tmp_path_factory):
    running = Server(tmp_path_factory.mktemp("server"))
    yield running
    running.stop()


def answer(server, form, values, **more):
    return json.loads(server.ask("/answer", form, values, **more))


def children(server):
    return [
        int(pid) for pid in Path(f"/proc/{server.process.pid}/task/{server.process.pid}/children").read_text().split()
    ]


@pytest.mark.parametrize("lang", ["en", "vi"])
@pytest.mark.parametrize("form", [name for name in FORMS if FORMS[name].example])
def test_each_example_is_finished_and_its_command_runs(server, run, form, lang):
    found = answer(server, form, FORMS[form].example, lang=lang)
    assert found["picture"].startswith("<svg") and found["tables"] and found.get("verdict", {"passed": True})["passed"]
    Path("layout.toml").write_bytes(server.ask("/layout-file", "layout", FORMS["layout"].example))
    words = shlex.split(found["command"])[1:]
    assert run("", *words, *["-f", "cut"] * bool(FORMS[form].formats)).stdout


@pytest.mark.parametrize(
    ("form", "changes", "field"),
    [
        ("sprocket", {"teeth": "3"}, "teeth"),
        ("sprocket", {"teeth": ""}, "teeth"),
        ("sprocket", {"teeth": "2x"}, "teeth"),
        ("sprocket", {"chain": "10Q"}, "chain"),
        ("sprocket", {"bore": "300"}, "bore"),
        ("sprocket", {"hub": "200x40"}, "hub"),
        ("pulley", {"grooves": "0"}, "grooves"),
        ("chain", {"power": "-1"}, "power"),
        ("belt", {"speed": "fast"}, "speed"),
        ("layout", {"3.teeth": "2"}, "3.teeth"),
    ],
)
def test_a_bad_value_marks_its_field_and_offers_one_that_works(server, form, changes, field):
    values = FORMS[form].example | changes
    error = answer(server, form, values, edited=field, before=FORMS[form].example.get(field, ""))["error"]
    assert error["field"] == field and "--" not in error["text"]
    assert "error" not in answer(server, form, values | {error["fix"]["field"]: error["fix"]["value"]})


@pytest.mark.parametrize(
    "headers",
    [
        {"Host": "elsewhere.test"},
        {"Origin": "http://elsewhere.test"},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:1"},
    ],
)
def test_a_foreign_host_or_origin_is_refused(server, headers):
    assert server.request("/", **headers)[0] == server.request("/answer", {"form": "sprocket"}, **headers)[0] == 403
    assert server.request("/", Origin=server.address.rstrip("/"))[0] == 200


def test_no_socket_is_opened(server):
    upgrade = {"Connection": "Upgrade", "Upgrade": "websocket", "Sec_WebSocket_Version": "13"}
    key = "MDEyMzQ1Njc4OWFiY2RlZg=="
    assert server.request("/", Origin="http://elsewhere.test", Sec_WebSocket_Key=key, **upgrade)[0] == 403


@reads_proc
def test_it_listens_on_loopback_only(server):
    listening = [line.split()[1] for line in Path("/proc/net/tcp").read_text().splitlines() if line.split()[3] == "0A"]
    assert [each for each in listening if each.endswith(f":{server.port:04X}")] == [f"0100007F:{server.port:04X}"]


def test_no_path_is_taken_from_the_browser(server):
    assert {server.request(path)[0] for path in ("/../server.py", "/%2e%2e/routes.py", "/made/..")} == {404}
    for key in ("catalog", "out", "output"):
        assert server.request("/answer", {"form": "sprocket", "values": WHEEL | {key: "chains.toml"}})[0] == 400
    assert "error" in json.loads(server.ask("/check", "check", {}, token=str(ROOT / "samples/parts.csv")))
    token = server.upload("list", "../../up.csv", b"chain,teeth\n40,19\n")
    assert [path.parent.parent.name for path in server.folder.rglob("up.csv")] == [token]


def test_uploads_are_limited_as_the_commands_are(server):
    status, body = server.request("/upload/list?name=big.csv", b"", Content_Length=str(10**9))
    assert status == 413 and b"big.csv" in body and not list(server.folder.rglob("big.csv"))


@pytest.mark.parametrize("body", [b"{", b"[]", b'{"form": "sprocket", "values": {"teeth": 19}}', b"[" * 100_000])
def test_a_malformed_request_is_refused(server, body):
    assert server.request("/answer", body)[0] == 400


def test_many_tabs_get_their_own_answers(server):
    def title(teeth):
        return answer(server, "sprocket", WHEEL | {"teeth": str(teeth)})["title"]

    with ThreadPoolExecutor(20) as pool:
        assert list(pool.map(title, range(17, 77))) == [f"Sprocket 08B-1, {teeth} teeth" for teeth in range(17, 77)]


def test_every_choice_that_a_form_offers_is_taken():
    for name, form in page_layout("en")["forms"].items():
        fields = [*form["first"], *(field for fold in form["folds"] for field in fold["fields"])]
        offered = {field["key"]: [value for value, _ in field["choices"]] for field in fields if "choices" in field}
        for key, values in offered.items():
            assert [str(FORMS[name].options[key].read(value)) for value in values] == values
        assert offered.get("sheet", ["A4", "A3", "A2", "A1", "A0"])[:5] == ["A4", "A3", "A2", "A1", "A0"]


def test_a_light_chain_and_a_light_load_are_told_apart():
    labels = {}
    for name in ("chain", "belt"):
        form = page_layout("en")["forms"][name]
        for field in (*form["first"], *(field for fold in form["folds"] for field in fold["fields"])):
            labels[name, field["key"]] = dict(field.get("choices", ())).get("light")
    assert (labels["chain", "series"], labels["belt", "load"]) == ("light chains", "light swings")


def test_a_layout_file_opens_whole(server, run_json):
    token = server.upload("layout", "mine.toml", (ROOT / "samples/layout.toml").read_bytes())
    values = json.loads(server.ask("/opened", "layout", {}, token=token, kind="layout"))["values"]
    Path("again.toml").write_bytes(server.ask("/layout-file", "layout", values))
    again, first = (run_json("layout", str(path)) for path in ("again.toml", ROOT / "samples/layout.toml"))
    assert again["results"] == first["results"]


@reads_proc
def test_a_busy_port_a_crash_and_ctrl_c(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as busy:
        server = Server(tmp_path, busy.getsockname()[1])
        assert server.port > busy.getsockname()[1]
    try:
        server.upload("list", "left.csv", b"chain,teeth\n")
        workers = [pid for pid in children(server) if b"spawn_main" in Path(f"/proc/{pid}/cmdline").read_bytes()]
        assert len(workers) == 4
        for pid in workers[:2]:
            os.kill(pid, signal.SIGKILL)
        assert len([server.ask("/mesh", "sprocket", WHEEL) for _ in range(3)][-1]) > 10_000
        workers = [pid for pid in children(server) if b"spawn_main" in Path(f"/proc/{pid}/cmdline").read_bytes()]
    finally:
        errors = server.stop()
    assert (server.process.returncode, errors) == (0, "")
    assert list(tmp_path.iterdir()) == [] and not any(Path(f"/proc/{pid}").exists() for pid in workers)


def test_closing_the_terminal_leaves_no_upload(tmp_path):
    Path("script.py").write_text(CLOSING_THE_TERMINAL)
    Path("temporary").mkdir()
    closed = python("script.py", TMPDIR=str(tmp_path / "temporary"))
    assert closed.stdout.strip() == b"200" and closed.stderr == b""
    assert list(Path("temporary").iterdir()) == []
