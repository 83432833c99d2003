import pytest

from betweenvisits.clinic.access import Actor, Role
from betweenvisits.clinic.alerts.team_changes import replace_webhook_secret, send_test, update_team
from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.clinic.teams.contacts import is_team_phone
from betweenvisits.clinic.teams.record import NewTeam, Team
from betweenvisits.errors import Forbidden, Invalid
from tests.clinic.alerts.notifications.support import (
    BACKUP,
    OTHER_NURSE,
    contact,
    raise_alert,
    set_team,
    text_counts,
)
from tests.world import NURSE, OUR_NUMBER


def refusal(world, **fields):
    response = world.api("POST", "/teams", json={"name": "Hips", **fields})
    assert response.status_code in (400, 422)
    return response.text


def test_a_team_with_no_working_contact_is_refused(world):
    world.text("STOP", BACKUP)
    world.twilio.faults.undeliverable(NURSE, 30006)
    raise_alert(world)
    world.work()

    for fields, cause in [
        ({}, "needs someone to alert"),
        ({"alert_phones": [], "backup_phones": [OTHER_NURSE]}, "needs someone to alert"),
        ({"alert_phones": ["duty nurse"]}, "duty nurse"),
        ({"alert_emails": ["nurse@clinic.test"]}, "BV_SMTP_HOST"),
        ({"alert_phones": [BACKUP]}, "opted out"),
        ({"alert_phones": [NURSE]}, "landline"),
        ({"alert_phones": [OTHER_NURSE, OUR_NUMBER]}, "our own texts"),
        ({"alert_phones": [OTHER_NURSE], "backup_phones": [OTHER_NURSE]}, "Already told first"),
        ({"alert_webhooks": ["https://127.0.0.1/hook"]}, "BV_WEBHOOK_NETWORKS"),
        ({"alert_webhooks": ["https://localhost/hook"]}, "BV_WEBHOOK_NETWORKS"),
    ]:
        assert cause in refusal(world, **fields), fields
    assert len(world.rows(Team)) == 1

    team = world.post("/teams", name="Hips", alert_phones=[BACKUP, OTHER_NURSE, "202-555-0197"])
    assert team["alert_phones"] == [OTHER_NURSE, BACKUP]


def test_a_contact_that_stays_keeps_its_record_and_one_that_goes_is_not_texted(world):
    set_team(world)
    with world.clinic.write() as tx:
        send_test(tx, world.team_id)
    world.work()
    assert text_counts(world) == (1, 1)

    raise_alert(world)
    assert set_team(world, alert_phones=[BACKUP], backup_phones=[]).alert_phones == [BACKUP]
    assert contact(world, BACKUP).last_reached_at == world.clock()
    world.work()
    assert text_counts(world) == (1, 2)


def test_first_contacts_and_backups_are_team_phones(world):
    set_team(world)
    with world.clinic.read() as tx:
        found = [is_team_phone(tx, phone) for phone in (NURSE, BACKUP, OTHER_NURSE)]
    assert found == [True, True, False]


def test_a_clinician_cannot_change_even_their_own_team(world):
    clinician = Actor("bo", Role.CLINICIAN, frozenset([world.team_id]))
    details = NewTeam(name="Mine", alert_phones=[BACKUP])
    for change in (send_test, replace_webhook_secret, lambda *team: update_team(*team, details)):
        with pytest.raises(Forbidden), world.clinic.write(clinician) as tx:
            change(tx, world.team_id)


@pytest.mark.parametrize(
    ("settings", "named"),
    [
        ({"BV_SMTP_HOST": "mail.clinic.test"}, "BV_SMTP_FROM: must be set"),
        ({"BV_SMTP_HOST": "smtp://mail:25"}, "BV_SMTP_HOST"),
        ({"BV_SMTP_FROM": "alerts"}, "BV_SMTP_FROM"),
        ({"BV_SMTP_SECURITY": "none"}, "BV_SMTP_SECURITY"),
        ({"BV_SMTP_USERNAME": "bv"}, "BV_SMTP_PASSWORD"),
        ({"BV_WEBHOOK_NETWORKS": "yes"}, "BV_WEBHOOK_NETWORKS"),
    ],
)
def test_a_bad_notification_setting_is_named(monkeypatch, settings, named):
    for name, value in settings.items():
        monkeypatch.setenv(name, value)
    with pytest.raises(Invalid, match=named):
        StorageSettings.load()
