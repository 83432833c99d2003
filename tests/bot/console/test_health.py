from betweenvisits.clinic.sync.recording.turns import ParkedTurn
from betweenvisits.flows.store import STREAM
from tests.bot.console.support import Staff, words
from tests.clinic.sync.test_parked_turns import text_that_is_parked
from tests.servers import RedisServer


def test_everyone_is_told_when_background_work_stops(world, clinician):
    world.work()
    assert "administrator" not in clinician.read("/")
    world.clock.advance(minutes=2)
    for path in ("/", "/patients", "/health/banner"):
        assert "Background work has stopped" in clinician.read(path)
    world.work()
    assert clinician.read("/health/banner") == ""


def test_the_banner_and_the_page_show_without_redis(make_world):
    with RedisServer() as server:
        admin = Staff(make_world(redis_url=server.url))
    assert "texts cannot be taken in" in admin.read("/")
    assert "Redis cannot be reached" in admin.read("/health")


def test_only_an_admin_sees_or_changes_parked_turns(coordinator):
    assert coordinator.get("/health").status_code == 403
    for path in ("retry", "1/discard"):
        assert coordinator.post(f"/health/parked/{path}").status_code == 403


def test_a_parked_text_keeps_a_links_secret(world, admin):
    world.enrol()
    text_that_is_parked(world, f"chest pain https://surveys.clinic.test/s/{'a' * 32}")
    world.work()
    assert "/s/[hidden]" in admin.read("/health")


def test_parked_turns_are_read_retried_and_discarded(world, admin, browse):
    world.enrol()
    text_that_is_parked(world, "chest pain <b>now</b>")
    world.services.redis.xadd(STREAM, {"turn": b"not a turn", "state": b""})
    world.work()
    tab = browse(world, "admin")
    shown = tab.visit("/health").inner_text("main")
    tab.check("health-parked")
    for expected in ("could not be saved", "Ana Ruiz", "chest pain <b>now</b>", "Unreadable"):
        assert expected in shown

    assert "1 of 2 could be saved" in words(admin.post("/health/parked/retry"))
    assert [alert["kind"] for alert in world.alerts()] == ["urgent_text"]
    [left] = world.rows(ParkedTurn)
    assert "not be saved" not in words(admin.post(f"/health/parked/{left.id}/discard"))

    page = tab.visit("/health")
    world.clock.advance(minutes=2)
    page.evaluate("document.dispatchEvent(new Event('visibilitychange'))")
    page.get_by_text("Background work has stopped").wait_for()
    tab.check("health-stopped")
