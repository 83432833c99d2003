from redis import Redis

from betweenvisits.bot.api.framework import rate
from betweenvisits.bot.app import create_app
from tests.bot.api.support import new_token, refusal


def test_a_token_over_its_rate_is_told_how_long_to_wait(world, monkeypatch):
    monkeypatch.setattr(rate, "REQUESTS_A_MINUTE", 3)
    assert [world.api("GET", "/teams").status_code for _ in range(4)] == [200, 200, 200, 429]
    assert refusal(world, "GET", "/alerts") == (429, None)
    assert 1 <= int(world.api("GET", "/teams").headers["Retry-After"]) <= 61
    assert world.api("GET", "/teams", headers=new_token(world)).status_code == 200


def test_requests_go_uncounted_while_redis_is_down(world, monkeypatch, tmp_path, caplog):
    monkeypatch.setattr(rate, "REQUESTS_A_MINUTE", 1)
    monkeypatch.setattr(world.services, "redis", Redis.from_url(f"unix://{tmp_path}/none"))
    world.app = create_app(world.services)

    world.enrol()
    assert len(world.get("/patients")["data"]) == 1
    assert caplog.text.count("go uncounted") == 1
    world.clock.advance(seconds=30)
    world.get("/patients")
    assert caplog.text.count("go uncounted") == 2
