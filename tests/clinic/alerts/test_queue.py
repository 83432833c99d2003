from betweenvisits.clinic.alerts.record import AlertKind
from tests.clinic.alerts.notifications.support import OTHER_NURSE, raise_alert
from tests.world import BEN

CAL, STRANGER = "+12025550145", "+12025550177"
QUESTION, ANOTHER = "Can I drive to work yet?", "Also when is my next appointment?"


def queue(world, query=""):
    """An alert's kind, or the words of a row of texts."""
    return [
        item["alert"]["kind"] if item["alert"] else [text["body"] for text in item["texts"]]
        for item in world.get(f"/queue?{query}")["data"]
    ]


def test_alerts_and_texts_are_one_list_to_page_search_and_count(world):
    world.clock.advance(seconds=1)
    hips = world.post("/teams", name="Hips", alert_phones=[OTHER_NURSE])["id"]
    ana = world.enrol()
    world.enrol("Ben Okafor", BEN, team_id=hips)
    world.enrol("Cal Young", CAL)
    raise_alert(world, ana, AlertKind.MISSED_SURVEYS)
    world.text(QUESTION, BEN)
    world.text("Is this the knee clinic?", STRANGER)
    world.text(ANOTHER, BEN, after=600)
    raise_alert(world, ana)
    world.text("I have chest pain", CAL)
    world.work()

    bens, strangers = [QUESTION, ANOTHER], ["Is this the knee clinic?"]
    everything = ["urgent_text", "decline", bens, strangers, "missed_surveys"]
    assert queue(world) == everything
    assert [row for page in "123" for row in queue(world, f"limit=2&page={page}")] == everything
    assert [world.get(f"/queue?limit={limit}")["next_page"] for limit in (4, 5)] == [2, None]
    assert queue(world, "q=okafor") == queue(world, "q=drive") == [bens]
    assert queue(world, "q=chest") == ["urgent_text"]
    assert queue(world, f"team_id={hips}") == [bens]
    assert queue(world, "kind=text") == [bens, strangers]
    assert len(world.get("/inbox")["data"]) == 3

    counts = world.get("/queue/counts")
    assert counts["open"] == {"total": 5, "urgent": 1}
    assert counts["waiting_texts"] == {"total": 4, "urgent": 1}
    waiting = world.get("/texts/waiting")["data"]
    assert [text["is_urgent"] for text in waiting] == [True, False, False, False]


def test_an_alert_stands_for_its_text_in_whichever_tab_it_is(world):
    world.enrol()
    world.text("I have chest pain")
    path = f"/alerts/{world.alerts()[0]['id']}"

    def tabs():
        names = ("open", "mine", "acknowledged", "snoozed", "resolved")
        return {name: len(rows) for name in names if (rows := queue(world, f"status={name}"))}

    world.post(f"{path}/acknowledge")
    assert tabs() == {"mine": 1, "acknowledged": 1}
    world.post(f"{path}/resolve", outcome="could_not_reach")
    assert tabs() == {"snoozed": 1}
    world.wait(minutes=15)
    assert tabs() == {"open": 1, "mine": 1}
    world.post(f"{path}/resolve", outcome="spoke_with_patient")
    assert tabs() == {"resolved": 1}


def test_a_text_of_both_danger_and_a_hospital_stay_is_urgent(world):
    world.enrol()
    world.text("I am in the hospital and I have chest pain")
    alerts = {alert["kind"]: alert["id"] for alert in world.alerts()}
    [text] = world.get("/texts/waiting")["data"]
    assert set(alerts) == {"urgent_text", "life_event"}
    assert (text["is_urgent"], text["alert_id"]) == (True, alerts["urgent_text"])
