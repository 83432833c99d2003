import pytest

from betweenvisits.workers.health import heartbeat
from betweenvisits.workers.health.heartbeat import Heartbeat
from betweenvisits.workers.health.status import read_health
from betweenvisits.workers.sync.dispatcher import dispatch_instructions
from betweenvisits.workers.sync.recorder import record_stream
from tests.world import NURSE


def health(world):
    return read_health(world.services)


def test_the_heart_beats_only_while_every_task_and_the_job_runner_succeed(world):
    pulse = Heartbeat(world.services, {"send": 1, "tidy": 600}, lambda: world.clock().timestamp())

    def report():
        pulse.report()
        return health(world).has_working_worker, health(world).workers.failing_tasks

    assert report() == (False, ["send", "tidy", "run_jobs"])
    pulse.succeeded("send")
    pulse.succeeded("tidy")
    assert report() == (False, ["run_jobs"])
    assert world.services.queue.count == 1
    world.run_jobs()
    assert report() == (True, [])
    world.clock.advance(minutes=2)
    assert report() == (False, ["send"])
    assert "has stopped" in health(world).stoppage


def test_a_worker_that_never_came_is_noticed(world):
    assert health(world).stoppage is None
    world.clock.advance(minutes=2)
    assert "has stopped" in health(world).stoppage
    world.work()
    assert (health(world).stoppage, health(world).delays) == (None, [])


def test_a_text_that_waits_for_the_morning_is_not_late(world):
    world.wait(hours=11)
    world.start(world.enrol())
    world.wait(hours=11, minutes=59, seconds=30)
    assert world.received() == []
    assert health(world).waiting.unsent_text_since is None

    world.clock.advance(hours=2, seconds=30)
    assert health(world).age(health(world).waiting.unsent_text_since).seconds == 7200
    assert health(world).delays == ["Invitations are going out late."]


@pytest.mark.parametrize("fault", ["refused for now", "outcome unknown"])
def test_a_text_that_is_tried_again_and_again_grows_old(world, fault):
    world.enrol()
    world.work()
    world.text("chest pain")
    if fault == "refused for now":
        world.twilio.faults.reject(20429, times=100)
    else:
        world.twilio.faults.server_error(sent=False, times=100)
    raised_at = world.clock()
    for _ in range(9):
        world.work()
        world.clock.advance(seconds=40)

    assert world.received(NURSE) == []
    assert health(world).waiting.unsent_text_since == raised_at
    assert health(world).delays == [
        "An alert has not reached its care team.",
        "Texts are not going out.",
    ]


def test_surveys_that_are_not_scored_or_not_started_are_noticed(world):
    patient_id = world.enrol()
    world.start(patient_id)
    for reply in "2121":
        world.text(reply)
    record_stream(world.services)
    world.post(f"/patients/{patient_id}/surveys", instrument="promis-pf-4a")
    world.clock.advance(hours=2)

    assert health(world).waiting.unscored_surveys == 1
    assert health(world).delays == [
        "Finished surveys are not being scored.",
        "New surveys are starting late.",
    ]
    dispatch_instructions(world.services)
    assert health(world).workers.backlog > 0


def test_being_unable_to_read_twilios_log_is_noticed(world):
    world.work()
    world.services.redis.delete("bv:caught-up")
    world.clock.advance(minutes=6)
    heartbeat.beat(world.services)

    [delay] = health(world).delays
    assert "missed texts" in delay
