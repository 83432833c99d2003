"""Copies teams' opening hours to Redis, so that a reply can say "we are closed" without SQL."""

from sqlalchemy import select

from betweenvisits.clinic.enrolment.introductions import introduce
from betweenvisits.clinic.patients.record import Patient, lock_and_reload
from betweenvisits.clinic.teams.calendar import opening_timetable
from betweenvisits.clinic.teams.record import Team
from betweenvisits.flows.store import STATE, ConversationStore
from betweenvisits.workers.failures import isolated
from betweenvisits.workers.services import Services

PATIENTS_A_RUN = 500


def share_opening_hours(services: Services) -> bool:
    """Copy them all afresh, which also mends a Redis that lost them and adds a new year's."""
    with services.clinic.read() as tx:
        teams = tx.session.scalars(select(Team))
        timetables = {team.id: opening_timetable(team, tx.now) for team in teams}
    services.store.save_opening_hours(timetables)
    if any(timetables.values()):
        _fill_in_teams(services)
    return False


def _fill_in_teams(services: Services) -> None:
    """Tell conversations from before teams had hours which team each patient is in.

    One batch a run, so that staff's own instructions never queue behind a whole clinic.
    """
    store = services.store
    query = select(Patient.id, Patient.phone).where(Patient.id > store.teams_filled_in_up_to())
    with services.clinic.read() as tx:
        batch = tx.session.execute(query.order_by(Patient.id).limit(PATIENTS_A_RUN)).all()
    for patient_id, phone in batch:
        with isolated(f"fill in the team of patient {patient_id}"):
            if _lacks_team(store, patient_id, phone):
                _add_again(services, patient_id)
    if batch:
        store.mark_teams_filled_in(batch[-1].id)


def _lacks_team(store: ConversationStore, patient_id: str, phone: str) -> bool:
    stored = store.load(phone).stored
    person = STATE.decode(stored).person(patient_id) if stored else None
    return person is not None and person.team_id is None


def _add_again(services: Services, patient_id: str) -> None:
    with services.clinic.write() as tx:
        if patient := tx.session.get(Patient, patient_id):
            lock_and_reload(tx, patient)
            introduce(tx, patient)
