import pytest
from flask import Flask
from jinja2 import FileSystemBytecodeCache

from betweenvisits.clinic.accounts import passwords
from tests.bot.console.support import CHEAP_HASHER, Staff
from tests.browser import browse  # noqa: F401


@pytest.fixture(autouse=True)
def _cheap_passwords(monkeypatch):
    monkeypatch.setattr(passwords, "hasher", CHEAP_HASHER)


@pytest.fixture(autouse=True)
def _templates_compiled_once(monkeypatch, tmp_path_factory):
    """Each world has an app of its own, which would compile them all again."""
    cache = FileSystemBytecodeCache(str(tmp_path_factory.getbasetemp()))
    monkeypatch.setattr(Flask, "jinja_options", {"bytecode_cache": cache})


@pytest.fixture
def admin(world):
    return Staff(world, "admin")


@pytest.fixture
def coordinator(world):
    return Staff(world, "coordinator")


@pytest.fixture
def clinician(world):
    return Staff(world, "clinician")
