import shutil
import stat

import pytest

from betweenvisits.clinic.surveys.record import cancel_survey, start_survey
from betweenvisits.clinic.sync.recording.turns import ParkedTurn
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.flows.store import STREAM
from betweenvisits.workers.incoming.deferred_texts import apply_deferred_texts
from betweenvisits.workers.sync.dispatcher import dispatch_instructions
from betweenvisits.workers.sync.recorder import record_stream
from tests.clinic.backups.support import back_up, migrated_folder, restore
from tests.clinic.programmes.support import do
from tests.scoring.builders import GARDEN
from tests.world import ANA, BEN, NURSE


@pytest.fixture(scope="module")
def template(tmp_path_factory):
    return migrated_folder(tmp_path_factory.mktemp("template"))


@pytest.fixture
def world(make_world, template, tmp_path):
    return make_world(data_dir=shutil.copytree(template, tmp_path / "old"), database_url=None)


@pytest.fixture
def file(tmp_path):
    return tmp_path / "backup.zip"


@pytest.fixture
def new(tmp_path):
    return tmp_path / "new"


def test_a_half_done_survey_is_finished_after_a_restore(world, file, new):
    own = {"instruments/garden.toml": GARDEN, "wording.toml": 'thanks = "Done."'}
    (world.settings.data_dir / "instruments").mkdir()
    for name, text in own.items():
        (world.settings.data_dir / name).write_text(text)
    survey_id = world.start(world.enrol())
    world.text("2")
    world.work()
    world.text("1")  # Only Redis has this one.

    restore(world, back_up(world, file), new)

    assert stat.S_IMODE(file.stat().st_mode) == 0o600
    assert stat.S_IMODE(new.stat().st_mode) == 0o700
    assert {name: (new / name).read_text() for name in own} == own
    world.twilio.faults.list_is_down = True
    world.text("5")
    apply_deferred_texts(world.services)
    world.twilio.faults.clear()
    world.work()
    assert "(3/4)" in world.received()[-1], "with no word from Twilio, the question was in doubt"
    world.text("2")
    world.work()
    assert world.text("1") == "Done."
    assert world.choices(survey_id) == [2, 1, 2, 1]
    assert world.survey(survey_id)["scores"]["t"]["value"] == 45.5


@pytest.mark.parametrize("read_before_the_workers_run", [0, 1, 3])
def test_work_during_the_backup_loses_and_doubles_nothing(
    world, file, new, read_before_the_workers_run
):
    def turns():
        stream = world.services.store.all_turns()
        yield from (next(stream) for _ in range(read_before_the_workers_run))
        world.text("chest pain")
        world.work()
        yield from stream

    survey_id = world.start(world.enrol())
    for reply in "212":
        world.text(reply)
    restore(world, back_up(world, file, turns()), new)

    assert world.choices(survey_id) == [2, 1, 2]
    assert len(world.alerts()) == len(world.received(NURSE)) == 1
    assert len(world.services.conversations.current(ANA).survey.answers) == 3


def test_later_answers_come_back_from_twilio_and_a_later_stop_holds(world, file, new):
    survey_id, ben = world.start(world.enrol()), world.enrol("Ben Ode", BEN)
    world.start(ben)
    back_up(world, file)
    for reply in "212":
        world.text(reply)
    world.text("please stop texting me", BEN)
    world.wait(hours=2)
    to_ben = world.received(BEN)

    restore(world, file, new)
    world.work()
    world.text("1")
    world.wait(hours=23)

    assert world.choices(survey_id) == [2, 1, 2, 1]
    assert world.texting(ben) == "opted_out"
    assert world.received(BEN) == to_ben


@pytest.mark.parametrize("has_gone", [True, False])
def test_a_queued_text_is_sent_once(world, file, new, has_gone):
    world.post(f"/patients/{world.enrol()}/surveys", instrument="promis-pf-4a")
    dispatch_instructions(world.services)
    record_stream(world.services)
    assert [message.status for message in world.rows(Message)] == ["queued"]
    back_up(world, file)
    if has_gone:
        world.wait(minutes=10)
    world.clock.advance(hours=1)

    restore(world, file, new)
    world.work()
    world.wait(minutes=1)

    assert len(world.received()) == 1
    assert [message.status for message in world.rows(Message)] == ["delivered"]


@pytest.mark.parametrize("when", ["before the restore", "after it"])
def test_a_reply_to_a_survey_that_the_backup_lacks_answers_no_other(world, file, new, when):
    patient_id = world.enrol()
    survey_id = world.start(patient_id)
    back_up(world, file)
    world.clock.advance(hours=1)
    do(world, cancel_survey, survey_id)
    world.start(patient_id, "mdhaq")
    if when == "before the restore":
        world.text("3")

    world.clock.advance(hours=1)
    restore(world, file, new)
    world.work()
    if when == "after it":
        world.text("3")

    assert world.choices(survey_id) == []
    assert "(1/4)" in world.received()[-1]
    world.text("2")
    assert world.choices(survey_id) == [2]


def test_replies_to_a_text_that_was_still_queued_are_its_answers(world, file, new):
    survey_id = do(world, start_survey, world.enrol(), "promis-pf-4a").id
    dispatch_instructions(world.services)
    back_up(world, file)
    world.work()
    for reply in "21":
        world.text(reply)

    world.clock.advance(hours=1)
    restore(world, file, new)

    assert world.choices(survey_id) == [2, 1]


def test_a_turn_that_cannot_be_recorded_is_parked_and_stops_no_restore(world, file, new):
    survey_id = world.start(world.enrol())
    world.services.redis.xadd(STREAM, {"turn": b"\xff not a turn", "state": b""})
    world.text("2")

    restore(world, back_up(world, file), new)

    assert world.choices(survey_id) == [2]
    assert len(world.rows(ParkedTurn)) == 1
