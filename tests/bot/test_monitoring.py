from prometheus_client.parser import text_string_to_metric_families
from sqlalchemy import text

from betweenvisits.clinic.accounts.tokens import NewToken, create_token
from tests.clinic.programmes.support import do
from tests.servers import RedisServer


def scrape(world):
    token = do(world, create_token, NewToken(name="monitor", read_only=True))
    response = world.app.test_client().get("/metrics", headers={"Authorization": f"Bearer {token}"})
    return {
        family.name.removeprefix("betweenvisits_"): family.samples[0].value
        for family in text_string_to_metric_families(response.text)
    }


def readiness(world):
    response = world.app.test_client().get("/readyz")
    return response.status_code, response.json["redis"], response.json["database"]


def test_metrics_need_a_token(world):
    for headers in ({}, {"Authorization": "Bearer bv_wrong"}):
        assert world.app.test_client().get("/metrics", headers=headers).status_code == 401


def test_metrics_show_work_piling_up_and_clearing(world):
    world.enrol()
    world.work()
    world.text("chest pain")
    world.twilio.faults.reject(20429)
    world.work()
    world.text("hello?", after=600)

    assert scrape(world) == {
        "stalled": 1,
        "redis_up": 1,
        "caught_up": 1,
        "backlog_turns": 1,
        "unscored_surveys": 0,
        "parked_turns": 0,
        "unfinished_erasures": 0,
        "oldest_unsent_text_age_seconds": 599,
        "oldest_unnotified_alert_age_seconds": 600,
        "worker_heartbeat_age_seconds": 600,
    }
    world.work()
    assert {name for name, value in scrape(world).items() if value} == {"redis_up", "caught_up"}


def test_readiness_names_the_store_that_is_down(make_world):
    with RedisServer() as server:
        world = make_world(redis_url=server.url)
        assert readiness(world) == (200, True, True)
    assert readiness(world) == (503, False, True)
    assert (scrape(world)["redis_up"], scrape(world)["stalled"]) == (0, 1)

    with world.clinic.write() as tx:
        tx.session.execute(text("DROP TABLE alembic_version"))
    assert readiness(world) == (503, False, False)
