import pytest

from betweenvisits.clinic.accounts import passwords
from tests.bot.console.support import CHEAP_HASHER, Staff
from tests.browser import browse  # noqa: F401


@pytest.fixture(autouse=True)
def _cheap_passwords(monkeypatch):
    monkeypatch.setattr(passwords, "hasher", CHEAP_HASHER)


@pytest.fixture
def admin(world):
    return Staff(world, "admin")


@pytest.fixture
def coordinator(world):
    return Staff(world, "coordinator")


@pytest.fixture
def clinician(world):
    return Staff(world, "clinician")
