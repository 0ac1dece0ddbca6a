import pytest

from tests.support.small_study import BACKWARDS, write_small_study


@pytest.fixture
def untidy(repo):
    write_small_study(repo, BACKWARDS)
    repo.commit()
    return repo
