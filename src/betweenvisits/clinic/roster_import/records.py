"""What the clinic already knows of a roster's patients and phones, fetched in bulk."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from datetime import date
from typing import Any, NamedTuple

from sqlalchemy import Row, Select, select
from sqlalchemy.orm import QueryableAttribute

from betweenvisits.clinic.bulk import in_batches
from betweenvisits.clinic.consent import ConsentRecord
from betweenvisits.clinic.lines import Line
from betweenvisits.clinic.patients import Patient, PatientStatus
from betweenvisits.clinic.programmes.tables import Schedule
from betweenvisits.clinic.rosters import RosterRow
from betweenvisits.clinic.transaction import Transaction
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


class KnownSchedule(NamedTuple):
    id: str
    patient_id: str
    programme_id: str
    status: str
    anchor_date: date | None


class Records:
    def __init__(self, tx: Transaction, rows: Sequence[RosterRow]) -> None:
        self._tx = tx
        self.patients = self._find_patients([row.external_id for row in rows])
        self.schedules = self._find_schedules([each.id for each in self.patients.values()])
        self.lost_consent = self._find_lost_consent()
        """Patients who withdrew it, or whose consent did not carry over to a new number."""

        # Only the phones that would be new to their patient matter.
        arriving = Counter(
            row.phone
            for row in rows
            if (known := self.patients.get(row.external_id)) is None or known.phone != row.phone
        )
        self.known_phones = {phone for phone, count in arriving.items() if count > 1}
        self.wrong_numbers: set[str] = set()
        self.blocked_phones: set[str] = set()
        """Opted out, or unreachable."""
        self._look_up_phones(arriving)

    def _find_patients(self, external_ids: Collection[str]) -> dict[str, KnownPatient]:
        columns = [getattr(Patient, name) for name in KnownPatient._fields[:-1]]
        query = select(*columns, Line.opted_out).outerjoin(Line, Line.phone == Patient.phone)
        found = map(KnownPatient._make, self._fetch(query, Patient.external_id, external_ids))
        return {patient.external_id: patient for patient in found}

    def _find_schedules(self, patient_ids: Collection[str]) -> dict[tuple[str, str], KnownSchedule]:
        query = select(*(getattr(Schedule, name) for name in KnownSchedule._fields))
        found = map(KnownSchedule._make, self._fetch(query, Schedule.patient_id, patient_ids))
        return {(schedule.patient_id, schedule.programme_id): schedule for schedule in found}

    def _find_lost_consent(self) -> set[str]:
        without = [patient.id for patient in self.patients.values() if not patient.consented]
        query = select(ConsentRecord.patient_id).filter_by(given=False)
        return {found for (found,) in self._fetch(query, ConsentRecord.patient_id, without)}

    def _look_up_phones(self, phones: Collection[str]) -> None:
        for phone, status in self._fetch(
            select(Patient.phone, Patient.status), Patient.phone, phones
        ):
            self.known_phones.add(phone)
            if status == PatientStatus.WRONG_NUMBER:
                self.wrong_numbers.add(phone)
        lines = select(Line.phone, Line.opted_out, Line.unreachable_code, Line.conversation)
        for phone, opted_out, unreachable, conversation in self._fetch(lines, Line.phone, phones):
            self.known_phones.add(phone)
            if opted_out or unreachable:
                self.blocked_phones.add(phone)
            if conversation and STATE.decode(conversation).wrong_number:
                self.wrong_numbers.add(phone)

    def _fetch(
        self, query: Select[*tuple[Any, ...]], key: QueryableAttribute[str], wanted: Collection[str]
    ) -> Iterator[Row[*tuple[Any, ...]]]:
        for some in in_batches(sorted(wanted)):
            yield from self._tx.session.connection().execute(query.where(key.in_(some)))
