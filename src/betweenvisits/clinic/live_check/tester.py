"""Enrolling and erasing the tester: the temporary patient whom `twilio check-live` texts.

No team hears of them (see `Patient.is_tester`), and they are erased when the check ends.
"""

from collections.abc import Sequence
from datetime import timedelta
from zoneinfo import ZoneInfo

from sqlalchemy import select

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.lines.instructions import instruct
from betweenvisits.clinic.lines.own_numbers import own_numbers
from betweenvisits.clinic.lines.record import ONLY_START_UNDOES_IT, Line
from betweenvisits.clinic.live_check.questions import questionnaire
from betweenvisits.clinic.patients.record import (
    TESTER_ID_PREFIX,
    Patient,
    PatientStatus,
    is_tester_id,
    patients_on,
)
from betweenvisits.clinic.privacy.erasure import erase_own_rows_only
from betweenvisits.clinic.storage.tables import new_id
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.instrument_versions import keep_version
from betweenvisits.clinic.surveys.record import Survey, SurveyPlan, queue_survey
from betweenvisits.clinic.teams.record import oldest_team
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.clinic.texts.writers import possible_writers
from betweenvisits.errors import Conflict
from betweenvisits.flows.inputs import AddPerson

LONGEST_CHECK = timedelta(hours=1)


def require_usable_phone(tx: Transaction, phone: str) -> None:
    """Raise `Conflict` if a live check cannot be run with this phone now."""
    if belongs_to_a_patient(tx, phone):
        raise Conflict("This number is, or was, a patient's. Use another mobile.")
    if (line := tx.session.get(Line, phone)) and line.opted_out:
        raise Conflict(ONLY_START_UNDOES_IT)
    if phone in own_numbers(tx):
        raise Conflict("The clinic's texts come from this number. Give your own mobile's.")
    if any(tester.phone != phone for tester in _testers(tx)):
        raise Conflict("A check with another phone is under way. It ends within an hour.")
    if oldest_team(tx) is None:
        raise Conflict("Create a care team in the console first. It will not be told of the check.")


def belongs_to_a_patient(tx: Transaction, phone: str) -> bool:
    """Whether a patient other than a tester has this number, or may still write from it."""
    people = [*patients_on(tx, phone, *PatientStatus), *possible_writers(tx, phone)]
    return not all(person.is_tester for person in people)


def start_test_survey(tx: Transaction, phone: str, length: int) -> Survey:
    """Enrol a tester on this phone, replacing any earlier one there, and queue their survey."""
    tx.actor.require(Role.ADMIN)
    for earlier in _testers(tx):
        if earlier.phone == phone:
            erase_own_rows_only(tx, earlier)
    require_usable_phone(tx, phone)
    tester_id = TESTER_ID_PREFIX + new_id()
    tester = Patient(
        id=tester_id,
        external_id=tester_id,
        name="Tester (not a patient)",
        phone=phone,
        timezone=_zone_in_texting_hours(tx).key,
        team=oldest_team(tx),
        consented=True,
        created_at=tx.now,
    )
    tx.session.add(tester)
    tx.session.flush()
    instrument = questionnaire(length)
    keep_version(tx, instrument)
    instruct(tx, phone, AddPerson(person=tester.as_person(), number_checked=True))
    tx.audit("live_check.started")
    return queue_survey(tx, tester, instrument, SurveyPlan(window=LONGEST_CHECK, reminders=()))


def texts_of(tx: Transaction, tester_id: str) -> Sequence[Message]:
    query = select(Message).filter_by(patient_id=tester_id).order_by(Message.position)
    return tx.session.scalars(query).all()


def erase_tester(tx: Transaction, tester_id: str) -> bool:
    """Erase a tester with their texts, answers and score, but keep any opt-out.

    Returns False if they had already been erased.
    """
    tester = tx.session.get(Patient, tester_id, with_for_update={"of": Patient})
    if tester is not None:
        erase_own_rows_only(tx, tester)
    return tester is not None


def abandoned_testers(tx: Transaction) -> list[str]:
    """The ids of testers whose command was killed before it could erase them."""
    return [tester.id for tester in _testers(tx) if tx.now - tester.created_at > LONGEST_CHECK]


def _testers(tx: Transaction) -> Sequence[Patient]:
    return tx.session.scalars(select(Patient).where(is_tester_id(Patient.id))).all()


def _zone_in_texting_hours(tx: Transaction) -> ZoneInfo:
    """The time zone with the most texting hours left, as a tester wants their texts at any hour."""
    hours = tx.clinic.settings.texting_hours
    zones = [ZoneInfo(f"Etc/GMT{offset:+}") for offset in range(-12, 12)]
    open_now = [zone for zone in zones if hours.next_open(tx.now, zone) == tx.now]
    return max(open_now or zones, key=lambda zone: hours.time_left(tx.now, zone) or timedelta(0))
