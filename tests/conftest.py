import json

import pytest
from click.testing import CliRunner

from sprocketgen.cli import cli


@pytest.fixture(autouse=True)
def scratch_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("SPROCKETGEN_LANG", raising=False)


@pytest.fixture
def run():
    """Runs a command line in this process. Words after the first argument are passed whole."""

    def invoke(line, *more, status=0):
        result = CliRunner().invoke(cli, [*line.split(), *map(str, more)], catch_exceptions=False)
        assert result.exit_code == status, result.output
        return result

    return invoke


@pytest.fixture
def run_json(run):
    return lambda line, *more, status=0: json.loads(run(line, *more, "--json", status=status).stdout)
