"""No text waits unseen: its team is told, and told again, until someone handles it."""

from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy import select

from betweenvisits.clinic.alerts.notifications.table import Notification
from betweenvisits.clinic.alerts.record import AlertKind
from betweenvisits.clinic.storage.database import Database
from betweenvisits.clinic.storage.tables import new_id
from betweenvisits.clinic.teams.record import Team
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.workers.notifications.notifier import escalate_alerts
from tests.bot.console.support import Staff
from tests.clinic.alerts.notifications.support import (
    BACKUP,
    OTHER_NURSE,
    acknowledge,
    raise_alert,
    set_team,
    text_counts,
    unnotified_since,
)
from tests.clinic.privacy.support import erase
from tests.clinic.storage.test_migrations import sample_row, tables_of
from tests.world import ANA, BEN, NURSE, PUBLIC_URL

QUESTION = "Can I shower with the dressing on"
FIRST = f"Between Visits: there are texts for your team to read. {PUBLIC_URL}/texts"
AGAIN = f"Between Visits: texts are still waiting for someone to read them. {PUBLIC_URL}/texts"


def leave_text(world, patient_id, body=QUESTION, phone=ANA):
    """As the recorder stores one, whatever the conversation would have made of it."""
    now, text_id = world.clock(), new_id()
    text = Message(id=text_id, phone=phone, patient_id=patient_id, body=body, status="received")
    text.created_at = text.awaits_staff_since = now
    with world.clinic.write() as tx:
        tx.session.add(text)
    return text_id


def handle(world, text_id):
    assert world.api("POST", f"/texts/{text_id}/handled").status_code < 300


def still_waiting(world):
    return [text["body"] for text in world.get("/texts/waiting")["data"]]


@pytest.mark.parametrize("body", ["HELP", QUESTION])
def test_the_team_is_told_then_reminded_with_its_backup_until_the_text_is_handled(world, ana, body):
    world.start(ana)
    world.text(body)
    world.wait(hours=2, seconds=-1)
    assert text_counts(world) == (0, 0)
    world.wait(seconds=1)
    assert text_counts(world) == (1, 0)
    world.wait(minutes=59)
    assert text_counts(world) == (1, 0)
    world.wait(minutes=1)
    world.wait(hours=1)
    assert world.received(NURSE) == [FIRST, AGAIN, AGAIN]
    assert world.received(BACKUP) == [AGAIN, AGAIN]
    assert world.alerts() == []

    world.api("POST", f"/patients/{ana}/texts/handled", json={})
    world.wait(days=1)
    assert text_counts(world) == (3, 2)


def test_a_text_handled_in_time_pages_nobody(world, ana):
    handle(world, leave_text(world, ana))
    world.wait(hours=3)
    assert text_counts(world) == (0, 0)


def test_the_team_sets_the_time_and_a_client_that_does_not_know_of_it_leaves_it(world, ana):
    path = f"/teams/{world.team_id}"
    assert world.get(path)["text_wait_minutes"] == 120
    leave_text(world, ana)
    assert "text_wait_minutes" in world.api("PATCH", path, json={"text_wait_minutes": 0}).text
    world.api("PATCH", path, json={"text_wait_minutes": 10})
    world.api("PATCH", path, json={"name": "Knees"})
    assert set_team(world).text_wait_minutes == world.get(path)["text_wait_minutes"] == 10
    world.wait(minutes=10)
    assert text_counts(world) == (1, 0)


@pytest.mark.slow
def test_telling_and_reminding_keep_to_the_patients_texting_hours(world, ana):
    world.clock.advance(hours=9)  # 19:00
    leave_text(world, ana)
    world.wait(hours=13, minutes=59)
    assert (text_counts(world), unnotified_since(world)) == ((0, 0), None)
    world.wait(minutes=1)
    assert text_counts(world) == (1, 0)
    world.wait(hours=10, minutes=30)  # 19:30
    world.wait(hours=13)
    assert text_counts(world) == (2, 1)
    world.wait(minutes=30)
    assert text_counts(world) == (3, 2)


@pytest.mark.slow
def test_a_backlog_after_an_outage_is_one_notification_however_many_workers_meet_it(world, ana):
    ben = world.enrol("Ben Okafor", BEN)
    for _ in range(5):
        leave_text(world, ana), leave_text(world, ben, phone=BEN)
        world.clock.advance(days=1)
    with ThreadPoolExecutor(3) as workers:
        list(workers.map(escalate_alerts, [world.services] * 3))
    world.work()
    assert text_counts(world) == (1, 0)


@pytest.mark.slow
def test_texts_that_trickle_in_add_no_notifications(world, ana):
    for _ in range(8):
        leave_text(world, ana)
        world.wait(minutes=30)
    assert text_counts(world) == (3, 2)


@pytest.mark.slow
def test_new_texts_are_told_on_time_and_do_not_put_off_the_backup(world, ana):
    set_team(world, text_wait_minutes=30, acknowledge_minutes=90)
    counts = []
    for _ in range(4):
        world.clock.advance(seconds=1)
        leave_text(world, ana)
        world.wait(minutes=30)
        counts.append(text_counts(world))
    assert counts == [(1, 0), (2, 0), (3, 0), (4, 1)]


@pytest.mark.slow
def test_a_text_left_behind_is_chased_by_its_own_clock(world, ana):
    first = leave_text(world, ana)
    world.clock.advance(minutes=90)
    leave_text(world, ana)
    world.wait(minutes=30)
    handle(world, first)
    world.wait(minutes=89)
    assert text_counts(world) == (1, 0)
    world.wait(minutes=1)
    assert text_counts(world) == (2, 0)


@pytest.mark.parametrize("is_replied_to", [True, False])
def test_notifications_that_have_not_left_are_dropped_with_the_last_text(world, ana, is_replied_to):
    set_team(world, alert_emails=["nurse@clinic.test"])
    text_id = leave_text(world, ana)
    world.clock.advance(hours=2)
    escalate_alerts(world.services)
    if is_replied_to:
        world.post(f"/patients/{ana}/texts", body="Yes, you can.", seen_up_to=1000)
    else:
        handle(world, text_id)
    assert [row.delivery for row in world.rows(Notification)] == ["dropped", "dropped"]
    assert unnotified_since(world) is None


@pytest.mark.slow
def test_reminders_do_not_pile_up_while_texts_cannot_leave(world, ana):
    leave_text(world, ana)
    for _ in range(4):
        world.clock.advance(hours=2)
        escalate_alerts(world.services)
    world.work()
    assert text_counts(world) == (1, 1)


def test_undelivered_notifications_bring_in_the_backup_at_once_and_once(world, ana):
    set_team(world, alert_phones=[NURSE, OTHER_NURSE])
    for phone in (NURSE, OTHER_NURSE):
        world.twilio.faults.undeliverable(phone, 30006)
    leave_text(world, ana)
    world.wait(hours=2)
    assert (text_counts(world), unnotified_since(world)) == ((0, 1), None)


@pytest.mark.slow
def test_monitoring_sees_texts_that_nobody_heard_of_until_the_team_is_mended(world, ana):
    set_team(world, backup_phones=[])
    world.twilio.faults.undeliverable(NURSE, 30006)
    leave_text(world, ana)
    world.wait(hours=2)
    assert unnotified_since(world) == world.clock()

    set_team(world, alert_phones=[OTHER_NURSE], backup_phones=[])
    world.work()
    assert (world.received(OTHER_NURSE), unnotified_since(world)) == ([FIRST], None)


@pytest.mark.slow
def test_taking_an_alert_does_not_silence_the_texts_nor_is_it_said_to_be_told_by_them(world, ana):
    leave_text(world, ana)
    alert_id = raise_alert(world, ana, AlertKind.DECLINE)
    world.clock.advance(hours=2)
    escalate_alerts(world.services)
    acknowledge(world, alert_id)
    world.work()
    assert world.received(NURSE) == [FIRST]
    told = world.get(f"/alerts/{alert_id}/notifications")["data"]
    assert {each["occasion"] for each in told} == {"alert.opened", "alert.waiting"}


def test_texts_follow_a_patient_to_a_new_team(world, ana):
    leave_text(world, ana)
    world.wait(hours=2)
    hips = world.post("/teams", name="Hips", alert_phones=[OTHER_NURSE])["id"]
    world.api("PATCH", f"/patients/{ana}", json={"team_id": hips})
    world.work()
    world.wait(hours=1)
    assert (text_counts(world), world.received(OTHER_NURSE)) == ((1, 0), [FIRST, AGAIN])


@pytest.mark.slow
def test_a_discharged_patients_text_is_still_chased_and_an_erased_ones_is_not(world, ana):
    set_team(world, backup_phones=[])
    world.twilio.faults.undeliverable(NURSE, 30003, times=1)
    leave_text(world, ana)
    world.post(f"/patients/{ana}/discharge")
    world.wait(hours=2)
    assert [row.delivery for row in world.rows(Notification)] == ["retrying"]

    erase(world, ana)
    world.work()
    world.wait(hours=3)
    assert (text_counts(world), unnotified_since(world)) == ((0, 0), None)


@pytest.mark.slow
def test_an_unknown_numbers_text_is_shown_to_the_oldest_team_when_it_is_told(world, ana):
    world.clock.advance(hours=9)  # 19:00
    hips = world.post("/teams", name="Hips", alert_phones=[OTHER_NURSE])["id"]
    ours, theirs = Staff(world, "clinician"), Staff(world, "clinician", [hips], "hips")
    text_id = leave_text(world, None, phone=BEN)
    leave_text(world, None, "Not one of mine", OTHER_NURSE)
    world.wait(hours=2)
    assert text_counts(world) == (0, 0)
    assert QUESTION not in ours.read("/texts")

    world.wait(hours=12)
    assert (text_counts(world), world.received(OTHER_NURSE)) == ((1, 0), [])
    assert QUESTION in ours.read("/texts")
    assert "Not one of mine" not in ours.read("/texts")
    assert QUESTION not in theirs.read("/texts")
    ours.post(f"/texts/{text_id}/handled")
    assert still_waiting(world) == ["Not one of mine"]


@pytest.mark.slow
def test_a_text_from_before_any_team_reaches_the_first_one_in_its_own_daytime(world):
    with world.clinic.write() as tx:
        tx.session.delete(tx.session.get(Team, world.team_id))
    handle(world, leave_text(world, None))
    leave_text(world, None)
    world.wait(hours=12)  # 22:00 where the nurse's number is from
    world.post("/teams", name="First", alert_phones=[NURSE])
    world.work()
    assert world.received(NURSE) == []
    world.wait(hours=11)
    assert world.received(NURSE) == [FIRST]


@pytest.mark.parametrize(
    "texts", [["I have chest pain"] * 2, [QUESTION, "URGENT"], ["I'm in the hospital right now"]]
)
def test_a_text_that_opened_an_alert_is_chased_through_it_and_resolved_with_it(world, ana, texts):
    world.work()
    for body in texts:
        world.text(body, after=60)
        world.work()
    [alert] = world.alerts()
    acknowledge(world, alert["id"])
    world.wait(hours=3)
    assert all(text.endswith(alert["id"]) for text in world.received(NURSE))
    assert len(still_waiting(world)) == len(texts)
    world.post(f"/alerts/{alert['id']}/resolve", outcome="spoke_with_patient")
    assert still_waiting(world) == []


def test_an_alert_stands_in_only_for_its_own_patients_texts_that_it_quotes(world, ana):
    ben = world.enrol("Ben Okafor", ANA)
    for body in ("no", "", "I cannot ", "breathe well"):
        leave_text(world, ana, body)
    leave_text(world, ben, "I cannot breathe well")
    reason = 'A text mentions possible danger: "I cannot breathe well"'
    alert_id = raise_alert(world, ana, AlertKind.URGENT_TEXT, reason)
    world.post(f"/alerts/{alert_id}/resolve", outcome="spoke_with_patient")
    assert still_waiting(world) == ["no", "", "I cannot breathe well"]
    world.wait(hours=2)
    assert world.received(NURSE) == [FIRST]


@pytest.mark.slow
def test_an_upgrade_leaves_an_old_urgent_text_to_its_alert(new_database):
    with new_database() as url:
        database = Database(url)
        database.migrate("0010")
        with database.engine.begin() as connection:
            tables = {table.name: table for table in tables_of(connection)}
            reason = 'A text mentions possible danger: "chest pain"'
            stranger = dict.fromkeys(("patient_id", "team_id", "survey_id"))
            alert = sample_row(tables["alerts"]) | {"kind": "urgent_text", "reason": reason}
            connection.execute(tables["alerts"].insert(), alert | stranger)
            for position, body in enumerate(["chest pain", "pain", ""]):
                own = {"position": position, "id": body, "body": body, "alert_id": None}
                text = sample_row(tables["messages"]) | own | {"patient_id": None}
                connection.execute(tables["messages"].insert(), text)
        database.migrate()
        with database.reading() as session:
            attached = session.scalars(select(Message.body).filter_by(alert_id="sample")).all()
        database.engine.dispose()
    assert attached == ["chest pain"]
