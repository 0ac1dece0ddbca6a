import pytest

from tests.support.github import GitHub
from tests.support.hosting import Hosted


@pytest.fixture
def hosted(tmp_path):
    return Hosted(tmp_path)


@pytest.fixture
def github(tmp_path, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    server = GitHub(tmp_path / "server")
    yield server
    server.stop()
