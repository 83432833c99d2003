from betweenvisits.clinic.access import Actor, Role
from betweenvisits.clinic.alerts.handling import acknowledge_alert
from betweenvisits.clinic.alerts.notifications.tracking import oldest_unnotified_alert_at
from betweenvisits.clinic.alerts.opening import open_alert
from betweenvisits.clinic.alerts.record import AlertKind
from betweenvisits.clinic.alerts.team_changes import update_team
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.teams.record import Contact, NewTeam
from tests.world import NURSE

BACKUP, OTHER_NURSE = "+12025550198", "+12025550197"
NIA, OMAR = Actor("nia", Role.COORDINATOR), Actor("omar", Role.COORDINATOR)
REASON = "Walking fell from 45.5 to 33.2."


def set_team(world, **fields):
    """The world's own team gets a backup, and whatever else is given."""
    defaults = {"name": "Joints", "alert_phones": [NURSE], "backup_phones": [BACKUP]}
    with world.clinic.write() as tx:
        return update_team(tx, world.team_id, NewTeam.checked(defaults | fields))


def raise_alert(world, patient_id=None, kind=AlertKind.DECLINE, reason=REASON, **columns):
    """Returns its id. The workers have not run yet."""
    with world.clinic.write() as tx:
        patient = patient_id and tx.session.get(Patient, patient_id)
        return open_alert(tx, kind, reason, patient=patient, **columns).id


def acknowledge(world, alert_id, actor=NIA):
    with world.clinic.write(actor) as tx:
        return acknowledge_alert(tx, alert_id)


def unnotified_since(world):
    with world.clinic.read() as tx:
        return oldest_unnotified_alert_at(tx)


def text_counts(world):
    return len(world.received(NURSE)), len(world.received(BACKUP))


def contact(world, address):
    [found] = world.rows(Contact, address=address)
    return found
