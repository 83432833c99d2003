"""What the clinic already knows of a roster's patients and phones, fetched in bulk."""

from collections import Counter
from collections.abc import Collection, Sequence
from datetime import date, datetime
from typing import NamedTuple

from sqlalchemy import select

from betweenvisits.clinic.enrolment.consent import ConsentRecord
from betweenvisits.clinic.lines.own_numbers import own_numbers
from betweenvisits.clinic.lines.record import Line
from betweenvisits.clinic.patients.caregivers import IS_PRESENT, Caregiver
from betweenvisits.clinic.patients.record import Patient, PatientStatus
from betweenvisits.clinic.programmes.tables import Schedule
from betweenvisits.clinic.rosters.importing.fetching import fetch_where_in
from betweenvisits.clinic.rosters.importing.history import DetailHistories
from betweenvisits.clinic.rosters.reading import RosterRow
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.record import Team
from betweenvisits.flows.languages import ENGLISH
from betweenvisits.flows.store import STATE


class KnownPatient(NamedTuple):
    id: str
    external_id: str
    name: str
    phone: str
    timezone: str
    team_id: str
    status: str
    consented: bool
    opted_out: bool | None
    stopped_at: datetime | None = None
    hold: str | None = None
    date_of_birth: date | None = None
    landline: bool = False
    language: str = ENGLISH
    language_set_at: datetime | None = None
    if_untranslated: str | None = None


class KnownSchedule(NamedTuple):
    id: str
    patient_id: str
    programme_id: str
    status: str
    anchor_date: date | None


class KnownRecords:
    def __init__(self, tx: Transaction, rows: Sequence[RosterRow]) -> None:
        self._tx = tx
        self.teams = tx.session.scalars(select(Team)).all()
        self.team_names = {team.id: team.name for team in self.teams}
        self.own_numbers = own_numbers(tx)
        self.patients = self._find_patients([row.external_id for row in rows])
        patient_ids = [each.id for each in self.patients.values()]
        self.caregiver_languages = self._find_caregiver_languages()
        self.schedules = self._find_schedules(patient_ids)
        self.lost_consent = self._find_lost_consent()
        """Patients who withdrew it, or whose consent did not carry over to a new number."""

        # Only the phones that would be new to their patient matter.
        moving = [
            row
            for row in rows
            if (known := self.patients.get(row.external_id)) is None or known.phone != row.phone
        ]
        changing_phone = [
            known.id for row in moving if (known := self.patients.get(row.external_id))
        ]
        self.history = DetailHistories(tx, patient_ids, changing_phone)
        arriving = Counter(row.phone for row in moving)
        self.known_phones = {phone for phone, count in arriving.items() if count > 1}
        self.wrong_numbers: set[str] = set()
        self.blocked_phones: set[str] = set()
        """Opted out, or unreachable."""
        self._look_up_phones(arriving)

    def _find_patients(self, external_ids: Collection[str]) -> dict[str, KnownPatient]:
        columns = [getattr(Line if f == "opted_out" else Patient, f) for f in KnownPatient._fields]
        query = select(*columns).select_from(Patient).outerjoin(Line, Line.phone == Patient.phone)
        found = map(
            KnownPatient._make, fetch_where_in(self._tx, query, Patient.external_id, external_ids)
        )
        return {patient.external_id: patient for patient in found}

    def _find_schedules(self, patient_ids: Collection[str]) -> dict[tuple[str, str], KnownSchedule]:
        query = select(*(getattr(Schedule, name) for name in KnownSchedule._fields))
        found = map(
            KnownSchedule._make, fetch_where_in(self._tx, query, Schedule.patient_id, patient_ids)
        )
        return {(schedule.patient_id, schedule.programme_id): schedule for schedule in found}

    def _find_caregiver_languages(self) -> dict[str, str]:
        query = select(Caregiver.patient_id, Caregiver.language).where(IS_PRESENT)
        return {row.patient_id: row.language for row in self._tx.session.execute(query)}

    def _find_lost_consent(self) -> set[str]:
        without = [patient.id for patient in self.patients.values() if not patient.consented]
        query = select(ConsentRecord.patient_id).filter_by(given=False)
        found = fetch_where_in(self._tx, query, ConsentRecord.patient_id, without)
        return {patient_id for (patient_id,) in found}

    def _look_up_phones(self, phones: Collection[str]) -> None:
        patients = select(Patient.phone, Patient.status)
        for phone, status in fetch_where_in(self._tx, patients, Patient.phone, phones):
            self.known_phones.add(phone)
            if status == PatientStatus.WRONG_NUMBER:
                self.wrong_numbers.add(phone)
        caregivers = select(Caregiver.phone).where(IS_PRESENT)
        self.known_phones.update(self._tx.session.scalars(caregivers))
        lines = select(Line.phone, Line.opted_out, Line.unreachable_code, Line.conversation)
        found = fetch_where_in(self._tx, lines, Line.phone, phones)
        for phone, opted_out, unreachable, conversation in found:
            self.known_phones.add(phone)
            if opted_out or unreachable:
                self.blocked_phones.add(phone)
            if conversation and STATE.decode(conversation).wrong_number:
                self.wrong_numbers.add(phone)
