"""Programs written against a release still run. Mend the code or its table, never the list."""

import ast
import subprocess
import sys
from functools import reduce
from importlib import import_module
from inspect import Parameter
from pathlib import Path
from unittest.mock import patch

import pytest

from betweenvisits.clinic.surveys.record import StoredScore
from betweenvisits.compatibility.moves import MOVES
from betweenvisits.workers.health.heartbeat import _PROBE_RAN
from betweenvisits.workers.sync.recorder import record_stream
from scripts.freeze_names import signature_of

RELEASES = sorted(Path(__file__).parent.glob("names/*.txt"))


def find(place):
    module, _, name = place.partition(":")
    names = name.split(".") if name else []
    return reduce(getattr, names, import_module(f"betweenvisits.{module}"))


def calls_allowed_by(arguments):
    """The calls that a released signature allowed: the shortest, and the longest two ways."""
    spec = ast.parse(f"def f({arguments}: ...").body[0].args
    positional = [each.arg for each in spec.posonlyargs + spec.args]
    keywords = dict(zip([each.arg for each in spec.kwonlyargs], spec.kw_defaults, strict=True))
    required = positional[: len(positional) - len(spec.defaults)]
    yield required, [name for name, default in keywords.items() if default is None]
    yield positional, list(keywords)
    yield positional[: len(spec.posonlyargs)], [*positional[len(spec.posonlyargs) :], *keywords]


def problem_with(line):
    place, _, arguments = line.partition("(")
    try:
        found = find(place)
        for by_position, by_name in calls_allowed_by(arguments) if arguments else ():
            now = signature_of(found)
            bound = now.bind(*by_position, **{name: name for name in by_name})
            for name, given in bound.arguments.items():
                is_rest = now.parameters[name].kind in (
                    Parameter.VAR_POSITIONAL,
                    Parameter.VAR_KEYWORD,
                )
                if given != name and not is_rest:
                    return f"{place}: {given} now goes to {name}"
    except (ImportError, AttributeError, TypeError) as error:
        return f"{place}: {error}"
    return None


@pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.stem)
def test_every_released_name_imports_and_takes_its_arguments(release):
    lines = release.read_text().splitlines()
    assert len(lines) > 2000
    assert list(filter(None, map(problem_with, lines))) == []


@pytest.mark.parametrize(
    "line",
    [
        "clinic.no_such_module",
        "clinic.patients:NoSuchClass",
        "clinic.patients:get_patient(patient_id, tx)",
        "clinic.patients:get_patient(tx)",
        "clinic.patients:get_patient(tx, patient_id=...)",
        "clinic.patients:get_patient(tx, patient_id, *, lock=...)",
    ],
)
def test_a_broken_promise_is_noticed(line):
    assert problem_with(line)


def test_an_old_name_is_the_very_same_thing_as_its_new_one():
    for old, new in MOVES.items():
        name, is_package_now = old.partition(":")[2], hasattr(find(old.split(":")[0]), "__path__")
        if "." not in name and (name or not is_package_now):
            assert find(old) is find(new), old


def test_a_star_import_brings_every_released_name():
    brought = {}
    for line in RELEASES[0].read_text().splitlines():
        module, _, name = line.partition("(")[0].partition(":")
        if not name:
            exec(f"from betweenvisits.{module} import *", brought := {})
        assert not name or name.partition(".")[0] in brought, line


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("clinic.bulk.insert_all", "clinic.storage.bulk:insert_all"),
        ("clinic.results.score_survey", "clinic.results.scoring:score_survey"),
        ("clinic.accounts.passwords.is_password", "clinic.accounts.passwords:verify_password"),
    ],
)
def test_a_mock_at_an_old_path_takes_effect_and_is_undone(old, new):
    real = find(new)
    with patch(f"betweenvisits.{old}") as mock:
        assert find(new) is mock
    assert find(new) is real
    with pytest.MonkeyPatch.context() as patcher:
        for replacement in (print, repr):
            patcher.setattr(f"betweenvisits.{old}", replacement)
            assert find(new) is replacement
    assert find(new) is real


def test_a_renamed_field_and_its_keyword_still_work(world):
    handling = find("flows.delivery_errors:Handling")("Busy", is_passing=True)
    assert (handling.is_passing, handling.is_transient) == (True, True)
    assert world.services.twilio_in_haste is world.services.twilio


@pytest.mark.slow
def test_every_way_of_importing_works_in_a_new_process():
    program = """
import time
from concurrent.futures import ThreadPoolExecutor

import betweenvisits

def import_while_another_thread_does(delay):
    time.sleep(delay)
    from betweenvisits.clinic.transaction import Transaction

list(ThreadPoolExecutor(4).map(import_while_another_thread_does, [0, 0.02, 0.04, 0.06]))

import betweenvisits.clinic.notifications.addresses
from betweenvisits.bot.standin.messages import Message
from betweenvisits.clinic import bulk, surveys
from betweenvisits.clinic.recording import turns
from betweenvisits.clinic.rosters import columns, read_roster
from betweenvisits.clinic.teams import *

print(betweenvisits.clinic.notifications.addresses.__name__, Message.__name__, bulk.__name__)
print(surveys.Survey.__module__, turns.__name__, columns.__name__, create_team.__module__)
"""
    printed = subprocess.check_output([sys.executable, "-W", "error", "-c", program], text=True)
    assert printed.replace("betweenvisits.", "").split() == [
        "clinic.validation.addresses",
        "TwilioMessage",
        "clinic.storage.bulk",
        "clinic.surveys.record",
        "clinic.sync.recording.turns",
        "clinic.rosters.reading.columns",
        "clinic.teams.record",
    ]


def test_jobs_that_a_release_left_in_the_queue_still_run(world):
    survey_id, queue = world.start(world.enrol()), world.services.queue
    for reply in "2121":
        world.text(reply)
    record_stream(world.services)
    world.clock.advance(minutes=1)
    queue.empty()
    assert world.rows(StoredScore) == []

    queue.enqueue("betweenvisits.workers.jobs.score_and_alert", survey_id)
    queue.enqueue("betweenvisits.workers.heartbeat.probe")
    world.run_jobs()

    assert world.rows(StoredScore, survey_id=survey_id)
    assert world.services.redis.exists(_PROBE_RAN)
