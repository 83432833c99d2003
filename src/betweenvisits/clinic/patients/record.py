"""The table of patients, and finding and locking one."""

import unicodedata
from collections.abc import Collection, Sequence
from datetime import date, datetime
from enum import StrEnum
from typing import Any, Literal, cast
from zoneinfo import ZoneInfo

from sqlalchemy import ColumnElement, ForeignKey, Index, between, false, func, select
from sqlalchemy.engine.default import DefaultExecutionContext
from sqlalchemy.orm import Mapped, mapped_column, relationship

from betweenvisits.clinic.lines.record import ONLY_START_UNDOES_IT, Line
from betweenvisits.clinic.patients.caregivers import IS_PRESENT, Caregiver
from betweenvisits.clinic.patients.merged_records import MergedRecord, kept_ids
from betweenvisits.clinic.storage.bulk import in_batches
from betweenvisits.clinic.storage.tables import Base, Id, index_where
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.record import Team
from betweenvisits.errors import NotFound
from betweenvisits.flows.state import Hold, Person, Proxy

Texting = Literal["awaiting_consent", "active", "paused", "opted_out", "unreachable", "landline"]
IfUntranslated = Literal["send", "ask_team"]
"""For a questionnaire that lacks their language: text it as it is, or have the team ask it."""
HAS_DIED = "This patient has died, and nothing more is sent."
SAID_STOP = "This patient said stop. If they have agreed again, record their consent first."
HAS_LANDLINE = "This patient has a landline, so gets no texts. Please call instead."
NO_CAREGIVER = "This patient has no caregiver."
CAREGIVER_SAID_STOP = "This patient's caregiver said stop, so cannot be texted. Please call."
PATIENT_STOPPED_CAREGIVER = (
    "This patient said stop. If they agree to their caregiver being asked, record that first."
)
TESTER_ID_PREFIX = "livecheck"


class PatientStatus(StrEnum):
    ACTIVE = "active"
    PAUSED = "paused"
    WRONG_NUMBER = "wrong_number"
    DISCHARGED = "discharged"
    DECEASED = "deceased"


IN_CARE = (PatientStatus.ACTIVE, PatientStatus.PAUSED)
OUT_OF_CARE = (PatientStatus.DISCHARGED, PatientStatus.DECEASED)


def fold(text: str) -> str:
    """The text without case, accents or curly apostrophes, which not every database can ignore."""
    if text.isascii():
        return text.lower()
    letters = unicodedata.normalize("NFKD", text.casefold()).replace("’", "'")
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def search_key(name: str, external_id: str, phone: str) -> str:
    # Cut short, since folding can lengthen a text and PostgreSQL limits an index entry's size.
    return f"{fold(name)[:200]} {fold(external_id)[:200]} {phone}"


def _first_search_key(context: DefaultExecutionContext) -> str:
    row = context.get_current_parameters()  # type: ignore[no-untyped-call]
    return search_key(row["name"], row["external_id"], row["phone"])


class Patient(Base):
    __tablename__ = "patients"
    __table_args__ = (
        # These hold all that the list filters on, so that a search reads only the rows it shows.
        Index("ix_patients_listed", "search_key", "id", "status", "consented"),
        Index("ix_patients_listed_by_team", "team_id", "search_key", "id", "status", "consented"),
        index_where("paused_until IS NOT NULL", "paused_until"),
        index_where("stopped_at IS NOT NULL", "stopped_at"),
        index_where("date_of_birth IS NOT NULL", "date_of_birth"),
        index_where("landline", "id"),
    )

    id: Mapped[Id]
    external_id: Mapped[str] = mapped_column(unique=True)
    name: Mapped[str]
    date_of_birth: Mapped[date | None]
    phone: Mapped[str] = mapped_column(index=True)
    landline: Mapped[bool] = mapped_column(default=False, server_default=false())
    """Their phone takes no texts, so none is sent, and staff enter their surveys."""
    timezone: Mapped[str]
    language: Mapped[str] = mapped_column(default="en", server_default="en")
    language_set_at: Mapped[datetime | None]
    """When they or staff last changed it, if anyone has since enrolment."""
    if_untranslated: Mapped[str | None]
    """See `IfUntranslated`. Until staff choose, such a questionnaire is sent."""
    team_id: Mapped[str] = mapped_column(ForeignKey("teams.id"))
    status: Mapped[str] = mapped_column(default=PatientStatus.ACTIVE)
    paused_by_staff: Mapped[bool] = mapped_column(default=False, server_default=false())
    """Kept apart from the status, so that correcting a wrong number does not end the pause."""
    pause_reason: Mapped[str | None]
    paused_until: Mapped[date | None]
    """The day on which a pause ends by itself, in the patient's zone."""
    hold: Mapped[str | None]
    """Why a text from their phone made us pause ours, if one did. See `flows.state.Hold`."""
    held_since: Mapped[datetime | None]
    died_on: Mapped[date | None]
    left_with_wrong_number: Mapped[bool] = mapped_column(default=False, server_default=false())
    """Their number is wrong, though we no longer text it: they left care, or have a caregiver."""
    consented: Mapped[bool]
    stopped_at: Mapped[datetime | None]
    """When they said stop, until they agree again. The number may be open for someone else."""
    by_link: Mapped[bool] = mapped_column(default=False)
    """Gets a link to a web page instead of questions by text."""
    thresholds: Mapped[dict[str, Any]] = mapped_column(default=dict)
    """This patient's own alert thresholds, by scale."""
    created_at: Mapped[datetime]
    search_key: Mapped[str] = mapped_column(default=_first_search_key, server_default="")
    """What a search looks in. It starts with the name, so it also orders the list."""

    team: Mapped[Team] = relationship()
    merged_records: Mapped[list[MergedRecord]] = relationship(
        order_by=MergedRecord.position, viewonly=True
    )
    line: Mapped[Line | None] = relationship(
        primaryjoin="foreign(Patient.phone) == Line.phone", viewonly=True, lazy="joined"
    )
    caregiver: Mapped[Caregiver | None] = relationship(
        primaryjoin=lambda: (Caregiver.patient_id == Patient.id) & IS_PRESENT,
        viewonly=True,
        lazy="joined",
    )
    all_caregivers: Mapped[list[Caregiver]] = relationship(
        order_by=(Caregiver.added_at, IS_PRESENT), viewonly=True
    )

    @property
    def respondent(self) -> "Patient | Caregiver":
        """Whoever is texted this patient's surveys. The patient is in that phone's conversation."""
        return self.caregiver or self

    def caregiver_on(self, phone: str, at: datetime) -> Caregiver | None:
        """The caregiver, present or past, with whom a text on this phone at this time was."""
        for each in reversed(self.all_caregivers):
            has_left = phone == self.phone and each.removed_at and each.removed_at <= at
            if each.phone == phone and each.added_at <= at and not has_left:
                return each
        return None

    @property
    def zone(self) -> ZoneInfo:
        return ZoneInfo(self.timezone)

    def zone_of(self, phone: str) -> ZoneInfo:
        """The zone whose texting hours apply to a text about them to this phone."""
        caregiver = self.caregiver
        if caregiver and caregiver.phone == phone and caregiver.timezone:
            return ZoneInfo(caregiver.timezone)
        return self.zone

    def age_at(self, now: datetime) -> int | None:
        """Their age in whole years, or their age at death. None if it is not known."""
        born, day = self.date_of_birth, self.died_on or now.astimezone(self.zone).date()
        if born is None or (self.status == PatientStatus.DECEASED and not self.died_on):
            return None
        return day.year - born.year - ((day.month, day.day) < (born.month, born.day))

    @property
    def is_tester(self) -> bool:
        """Whether this is the temporary record of whoever is running `twilio check-live`."""
        return self.id.startswith(TESTER_ID_PREFIX)

    @property
    def has_wrong_number(self) -> bool:
        return self.status == PatientStatus.WRONG_NUMBER or self.left_with_wrong_number

    @property
    def number_is_opted_out(self) -> bool:
        return bool(self.line and self.line.opted_out)

    @property
    def said_stop(self) -> bool:
        return bool(self.stopped_at) or self.number_is_opted_out

    @property
    def why_stopped(self) -> str | None:
        """Whose stop keeps surveys from being sent and what would undo it, in words for staff."""
        if self.caregiver and self.caregiver.patient_said_stop:
            return PATIENT_STOPPED_CAREGIVER
        if self.caregiver:
            return CAREGIVER_SAID_STOP if self.caregiver.said_stop else None
        if self.number_is_opted_out:
            return ONLY_START_UNDOES_IT
        return SAID_STOP if self.stopped_at else None

    @property
    def status_in_care(self) -> PatientStatus:
        """Their status when nothing is wrong with their number."""
        return PatientStatus.PAUSED if self.paused_by_staff or self.hold else PatientStatus.ACTIVE

    @property
    def texting(self) -> Texting:
        """Whether we may text their respondent and, if not, why.

        `paused` covers every status but active.
        """
        respondent, caregiver = self.respondent, self.caregiver
        if self.why_stopped:
            return "opted_out"
        if self.status != PatientStatus.ACTIVE:
            return "paused"
        if self.landline and not caregiver:
            return "landline"
        if caregiver and caregiver.wrong_number:
            return "unreachable"
        if respondent.line and respondent.line.unreachable_code:
            return "unreachable"
        return "active" if respondent.consented else "awaiting_consent"

    @property
    def is_in_conversation(self) -> bool:
        """Whether they belong in the conversation of their respondent's phone.

        A patient whom staff pause before consent is left out, so that they are not asked for it.
        """
        caregiver = self.caregiver
        if (caregiver.wrong_number or caregiver.patient_said_stop) if caregiver else self.landline:
            return False
        if self.status == PatientStatus.PAUSED:
            return self.respondent.consented or not self.paused_by_staff
        return self.status == PatientStatus.ACTIVE

    @property
    def keeps_own_phone(self) -> bool:
        """Whether they may write to us from one phone, while their surveys go to another."""
        is_usable = self.status in IN_CARE and not (self.landline or self.has_wrong_number)
        return is_usable and self.phone != self.respondent.phone

    def as_person(self, how_often: str | None = None) -> Person:
        hold, respondent = cast(Hold | None, self.hold), self.respondent
        consent: Literal["stopped", "given", "to_ask"] = (
            "stopped" if respondent.stopped_at else "given" if respondent.consented else "to_ask"
        )
        return Person(
            self.id,
            self.name,
            consent,
            how_often,
            hold,
            team_id=self.team_id,
            language=respondent.language,
            language_set_at=respondent.language_set_at,
            caregiver=Proxy(self.caregiver.id, self.caregiver.name) if self.caregiver else None,
        )


_CAREGIVER_PHONE = select(Caregiver.phone).where(Caregiver.patient_id == Patient.id, IS_PRESENT)
RESPONDENT_PHONE = func.coalesce(_CAREGIVER_PHONE.scalar_subquery(), Patient.phone).label("phone")
"""`Patient.respondent.phone`, as a column."""


def is_tester_id(patient_id: Any) -> ColumnElement[bool]:
    """`Patient.is_tester` for a patient id column. A range uses an index, where LIKE may not."""
    return between(patient_id, TESTER_ID_PREFIX, f"{TESTER_ID_PREFIX}z")


def sees_patient(tx: Transaction, patient_id: Any) -> ColumnElement[bool]:
    """`Actor.sees` for a patient id column.

    It is a subquery, checked row by row. Given a join, SQLite would start from all of the team's
    patients.
    """
    team_id = select(Patient.team_id).where(Patient.id == patient_id).correlate_except(Patient)
    return tx.actor.sees(team_id.scalar_subquery())


def get_patient(tx: Transaction, patient_id: str) -> Patient:
    """The patient with this id. A merged record's id gives the kept one, so use the result's."""
    query = select(Patient).where(Patient.id == patient_id, tx.actor.sees(Patient.team_id))
    if patient := tx.session.scalar(query):
        return patient
    if kept_id := kept_ids(tx, [patient_id]).get(patient_id):
        return get_patient(tx, kept_id)
    raise NotFound("There is no such patient.")


def present_record_numbers(tx: Transaction, record_numbers: Collection[str]) -> dict[str, str]:
    """For each of these numbers whose record was merged away, the number of the kept record."""
    query = select(MergedRecord.external_id, Patient.external_id).join(Patient)
    return {
        row[0]: row[1]
        for some in in_batches(sorted(record_numbers))
        for row in tx.session.execute(query.where(MergedRecord.external_id.in_(some)))
    }


def get_by_record_number(tx: Transaction, record_number: str) -> Patient:
    """The patient with this record number, or the one into whom that record was merged."""
    number = record_number.strip()
    number = present_record_numbers(tx, [number]).get(number, number)
    query = select(Patient).where(Patient.external_id == number, tx.actor.sees(Patient.team_id))
    if patient := tx.session.scalar(query):
        return patient
    raise NotFound("No patient has this record number.")


def lock_patient(tx: Transaction, patient_id: str) -> Patient:
    """Lock the patient's row and return them, so that simultaneous requests run in turn."""
    lock = select(Patient.id).filter_by(id=patient_id).with_for_update(key_share=True)
    if not tx.session.scalar(lock) and (kept_id := kept_ids(tx, [patient_id]).get(patient_id)):
        return lock_patient(tx, kept_id)
    return get_patient(tx, patient_id)


def lock_and_reload(tx: Transaction, patient: Patient) -> None:
    """As `lock_patient`, for a worker that has loaded them already."""
    tx.session.refresh(patient, with_for_update={"key_share": True, "of": Patient})


def view_patient(tx: Transaction, patient_id: str) -> Patient:
    patient = get_patient(tx, patient_id)
    tx.audit("patient.viewed", patient_id=patient.id)
    return patient


def patients_on(tx: Transaction, phone: str, *statuses: PatientStatus) -> Sequence[Patient]:
    """The patients with this phone, oldest first.

    Without statuses, those who are active or paused.
    """
    wanted = statuses or IN_CARE
    query = select(Patient).where(Patient.phone == phone, Patient.status.in_(wanted))
    return tx.session.scalars(query.order_by(Patient.created_at, Patient.id)).all()


def cared_for_from(tx: Transaction, phone: str, *statuses: PatientStatus) -> Sequence[Patient]:
    """As `patients_on`, for the patients whose caregiver has this phone."""
    theirs = select(Caregiver.patient_id).where(Caregiver.phone == phone, IS_PRESENT)
    query = select(Patient).where(Patient.id.in_(theirs), Patient.status.in_(statuses or IN_CARE))
    return tx.session.scalars(query.order_by(Patient.created_at, Patient.id)).all()


def answered_for_on(tx: Transaction, phone: str, *statuses: PatientStatus) -> list[Patient]:
    """As `patients_on`, for the patients whose respondent has this phone."""
    own = [patient for patient in patients_on(tx, phone, *statuses) if not patient.caregiver]
    return [*own, *cared_for_from(tx, phone, *statuses)]
