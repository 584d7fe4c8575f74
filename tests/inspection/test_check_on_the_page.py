"""The page's answer for files in which not everything is measured."""

import json
from pathlib import Path

from outlines import drawn, gear, lowered, wheel

from sprocketgen.page import jobs
from sprocketgen.page.submission import Submission
from sprocketgen.page.uploads import Upload


def answer_for(*outlines):
    upload = Upload(Path.cwd(), "x.dxf")
    upload.path.parent.mkdir()
    Path(drawn(*outlines)).rename(upload.path)
    answer = jobs.check(Submission("check", {}), upload)
    assert answer["image"].startswith("data:image/png") and not answer["verdict"]["passed"]
    return json.loads(json.dumps(answer))


def test_a_gear_gets_words_and_no_table():
    answer = answer_for(gear(2, 30))
    assert answer["title"] == "x.dxf: 30 teeth, 64 mm over the tips" and answer["tables"] == []
    assert answer["advice"][0].startswith("This is not a sprocket.")


def test_each_wheel_is_accounted_for():
    sound, broken, other = answer_for(wheel(), lowered(wheel(), 19, [3]) + 100, gear(1, 20) + 200)["tables"]
    assert all(sound["marks"]) and "NOT measured" in broken["rows"][0][0] and "not a sprocket" in other["rows"][0][0]
