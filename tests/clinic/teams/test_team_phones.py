"""A team's phone is known as one, and only an opt-out stops its texts."""

from datetime import UTC, datetime

import pytest
from sqlalchemy import text

from betweenvisits.clinic.lines.instructions import PendingInstruction
from betweenvisits.clinic.lines.own_numbers import remember_own_numbers
from betweenvisits.clinic.storage.database import Database
from betweenvisits.flows.inputs import SetTeamPhone
from tests.bot.console.support import Staff
from tests.clinic.alerts.notifications.support import BACKUP, OTHER_NURSE, raise_alert, set_team
from tests.world import NURSE


def instructed(world):
    found = [(row.phone, row.instruction.is_team) for row in world.rows(PendingInstruction)]
    world.work()
    return found


def contacts(world):
    return world.get(f"/teams/{world.team_id}")["contacts"]


def test_a_phone_is_told_when_it_joins_its_first_team_and_leaves_its_last(world):
    assert instructed(world) == [(NURSE, True)]
    set_team(world, alert_emails=["nurse@clinic.test"])
    assert instructed(world) == [(BACKUP, True)]
    hips = world.post("/teams", name="Hips", alert_phones=[NURSE])["id"]
    set_team(world, alert_phones=[BACKUP], backup_phones=[])
    assert instructed(world) == []
    world.api("PATCH", f"/teams/{hips}", json={"alert_phones": [OTHER_NURSE]})
    assert instructed(world) == [(OTHER_NURSE, True), (NURSE, False)]


def test_a_nurses_replies_stop_no_alerts_open_none_and_page_nobody(world):
    world.work()
    for reply in ("wrong patient", "On it, calling 911"):
        world.text(reply, NURSE)
    world.wait(hours=3)
    assert world.alerts() == []
    assert "A team's phone" in Staff(world, "coordinator").read("/texts")
    alert_id = raise_alert(world)
    world.work()
    [notification] = [each for each in world.received(NURSE) if "https://" in each]
    assert notification.endswith(alert_id)


@pytest.mark.slow
def test_an_opt_out_is_shown_until_the_phone_sends_start(world):
    coordinator = Staff(world, "coordinator")
    world.text("STOP", NURSE)
    world.work()
    assert "Joints (202) 555-0199 opted out" in coordinator.read("/teams")
    page = coordinator.read(f"/teams/{world.team_id}")
    assert "(202) 555-0199 Opted out It gets no alerts" in page
    assert [contact["opted_out"] for contact in contacts(world)] == [True]

    world.text("START", NURSE)
    world.work()
    assert "opted out" not in coordinator.read("/teams")
    assert [contact["opted_out"] for contact in contacts(world)] == [False]


@pytest.mark.slow
def test_a_phone_that_was_unreachable_is_tried_again_and_then_counts_as_working(world):
    world.twilio.faults.undeliverable(NURSE, 30006, times=1)
    raise_alert(world)
    world.work()
    assert "landline" in contacts(world)[0]["problem"]

    world.wait(hours=1)
    assert len(world.received(NURSE)) == 1
    assert contacts(world)[0]["problem"] is None
    assert set_team(world, name="Knees").name == "Knees"


def test_a_number_in_the_clinics_own_pool_is_refused(world):
    with world.clinic.write() as tx:
        remember_own_numbers(tx, [OTHER_NURSE])
    response = world.api("POST", "/teams", json={"name": "Hips", "alert_phones": [OTHER_NURSE]})
    assert "our own texts" in response.text


@pytest.mark.slow
def test_an_upgrade_instructs_each_team_phone_once(new_database):
    with new_database() as url:
        database = Database(url)
        database.migrate("0010")
        with database.engine.begin() as connection:
            team = "INSERT INTO teams (id, name, created_at) VALUES ('t', 'Joints', '2027-01-04')"
            connection.execute(text(team))
            for row in (
                f"'1', 'sms', '{NURSE}'",
                f"'2', 'sms', '{NURSE}'",
                "'3', 'email', 'a@b.c'",
            ):
                columns = "team_contacts (team_id, id, channel, address)"
                connection.execute(text(f"INSERT INTO {columns} VALUES ('t', {row})"))
        database.migrate()
        with database.reading() as session:
            row = session.query(PendingInstruction).one()
        database.engine.dispose()
    assert (row.phone, row.instruction) == (NURSE, SetTeamPhone(id=row.id, is_team=True))
    assert row.due_at <= datetime.now(UTC)
