"""Surveys: starting and cancelling them, and the answers and scores that they hold."""

import secrets
from collections.abc import Mapping
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from enum import StrEnum
from typing import Any

from sqlalchemy import ForeignKey, Index, false, select
from sqlalchemy.orm import Mapped, mapped_column, relationship, selectinload

from betweenvisits.clinic.accounts.tokens import hash_secret
from betweenvisits.clinic.lines.instructions import instruct
from betweenvisits.clinic.patients.record import (
    HAS_DIED,
    HAS_LANDLINE,
    Patient,
    PatientStatus,
    get_patient,
    lock_patient,
)
from betweenvisits.clinic.storage.paging import Page, PageRequest, fetch_page
from betweenvisits.clinic.storage.tables import Base, Id, index_where, new_id
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.instrument_versions import keep_version
from betweenvisits.clinic.surveys.languages import asked_in, left_to_team, not_available_in
from betweenvisits.errors import Conflict, NotFound
from betweenvisits.flows import state
from betweenvisits.flows.inputs import CancelSurvey, StartSurvey
from betweenvisits.scoring.instrument import Instrument

LINK_SECRET_LENGTH = 32
LONGEST_WAIT_TO_OPEN = timedelta(days=7)

_WHY_CANNOT_START = {
    "landline": HAS_LANDLINE,
    "paused": "Texting is paused for this patient. Resume it first.",
    "unreachable": "Texts cannot reach this number. Correct it, or resume texting to try again.",
}


class SurveyStatus(StrEnum):
    WAITING = "waiting"
    IN_PROGRESS = "in_progress"
    COMPLETED = "completed"
    EXPIRED = "expired"
    CANCELLED = "cancelled"


UNFINISHED = (SurveyStatus.WAITING, SurveyStatus.IN_PROGRESS)


class SurveySource(StrEnum):
    """How a survey's answers reached us."""

    TEXT = "text"
    """We sent it, and the patient answered by text or on the survey page."""
    PHONE = "phone"
    PAPER = "paper"
    VISIT = "visit"
    IMPORT = "import"


def _survey_key() -> Mapped[str]:
    return mapped_column(ForeignKey("surveys.id", ondelete="CASCADE"), primary_key=True)


class Answer(Base):
    """One answer in a survey. A skipped item has a row with no choice."""

    __tablename__ = "answers"

    survey_id: Mapped[str] = _survey_key()
    item: Mapped[str] = mapped_column(primary_key=True)
    position: Mapped[int]
    choice: Mapped[float | None]
    value: Mapped[float | None]
    text: Mapped[str | None]
    """Exactly what the patient sent; None for a choice made on the web page.

    For a free-text item it is the answer, however that was given.
    """
    given_at: Mapped[datetime]


class StoredScore(Base):
    __tablename__ = "scores"

    survey_id: Mapped[str] = _survey_key()
    scale: Mapped[str] = mapped_column(primary_key=True)
    value: Mapped[float]
    se: Mapped[float | None]
    method: Mapped[str]
    metric: Mapped[str]
    can_alert: Mapped[bool]


class Survey(Base):
    __tablename__ = "surveys"
    __table_args__ = (
        Index(None, "patient_id", "created_at"),
        index_where("score_due_at IS NOT NULL", "score_due_at"),
        index_where("link_hash IS NOT NULL", "link_hash"),
    )

    id: Mapped[Id]
    patient_id: Mapped[str] = mapped_column(ForeignKey("patients.id", ondelete="CASCADE"))
    instrument_id: Mapped[str]
    instrument_digest: Mapped[str] = mapped_column(ForeignKey("instrument_versions.digest"))
    """The version that was asked."""
    scoring_digest: Mapped[str | None] = mapped_column(ForeignKey("instrument_versions.digest"))
    """The version that scored it: a later one, after rescoring with a new calibration."""
    status: Mapped[str] = mapped_column(default=SurveyStatus.WAITING)
    series: Mapped[str | None]
    """`SCHEDULE_ID/INSTRUMENT_ID`, if a schedule sent it. The next in its series expires it."""
    thresholds: Mapped[dict[str, Any]] = mapped_column(default=dict)
    link_hash: Mapped[str | None]
    created_at: Mapped[datetime] = mapped_column(index=True)
    invited_at: Mapped[datetime | None]
    expires_at: Mapped[datetime | None]
    ended_at: Mapped[datetime | None]
    score_due_at: Mapped[datetime | None]
    """Set from the survey's end until it is scored: when to queue the job again."""
    taken_at: Mapped[datetime | None]
    """When the last answer came. Set with the scores."""
    is_partial: Mapped[bool] = mapped_column(default=False)
    cancel_requested: Mapped[bool] = mapped_column(default=False, server_default=false())
    """Kept here so that a survey moving to a new number, in no conversation, is cancelled too."""
    alerted_scales: Mapped[list[str]] = mapped_column(default=list)
    source: Mapped[str] = mapped_column(default=SurveySource.TEXT, server_default="text")
    entered_by: Mapped[str | None]
    """Who typed it in or imported it, if we did not send it."""
    voided_at: Mapped[datetime | None]
    """Set while it counts for nothing. It then has no scores, and keeps its answers."""
    recheck_of: Mapped[str | None]
    """The id of the survey whose borderline fall this one was sent to check."""
    caregiver_id: Mapped[str | None]
    caregiver_name: Mapped[str | None]
    """Who answered for the patient. None if the patient answered."""
    caregiver_relationship: Mapped[str | None]
    language: Mapped[str | None]
    """The language in which its questions were asked, if that is known."""

    patient: Mapped[Patient] = relationship()
    answers: Mapped[list[Answer]] = relationship(
        order_by=Answer.position, cascade="all, delete-orphan", passive_deletes=True
    )
    scores: Mapped[list[StoredScore]] = relationship(
        order_by=StoredScore.scale, cascade="all, delete-orphan", passive_deletes=True
    )

    def address_to(self, patient: Patient, instrument: Instrument) -> None:
        """Note who is asked, and in which language. A later change of name does not alter it."""
        caregiver = patient.caregiver
        self.caregiver_id = caregiver.id if caregiver else None
        self.caregiver_name = caregiver.name if caregiver else None
        self.caregiver_relationship = caregiver.relationship if caregiver else None
        self.language = asked_in(instrument, patient.respondent.language)

    @property
    def has_lost_respondent(self) -> bool:
        """Whether a caregiver has been added, replaced or removed since it was sent."""
        caregiver = self.patient.caregiver
        return self.caregiver_id != (caregiver.id if caregiver else None)

    @property
    def schedule_id(self) -> str | None:
        """The schedule that sent it, if one did."""
        return self.series and self.series.partition("/")[0]

    @property
    def latest_digest(self) -> str:
        """The version that scored it or, until then, the one that was asked."""
        return self.scoring_digest or self.instrument_digest

    @property
    def counts(self) -> bool:
        """Whether it has ended with answers that are to be scored. Some cancelled ones have."""
        if self.voided_at:
            return False
        return self.status in (SurveyStatus.COMPLETED, SurveyStatus.EXPIRED) or bool(self.taken_at)

    @property
    def shown_status(self) -> str:
        """The status, or `scoring` until the scores are in, so that a final one has a result."""
        return "scoring" if self.score_due_at else self.status


@dataclass(frozen=True)
class SurveyPlan:
    """How a survey is run. The window and reminders count from when the invitation leaves."""

    window: timedelta = timedelta(hours=48)
    reminders: tuple[timedelta, ...] = (timedelta(hours=24),)
    by_link: bool = False
    thresholds: Mapping[str, Any] = field(default_factory=dict)
    series: str | None = None
    recheck_of: str | None = None
    send_untranslated: bool = False
    """Send it though it lacks their language, and staff chose to ask such ones another way."""


def start_survey(
    tx: Transaction, patient_id: str, instrument_id: str, plan: SurveyPlan | None = None
) -> Survey:
    """Check that the patient can be sent this instrument, and queue a survey of it.

    It opens after any consent request or other survey on the same phone.
    """
    patient = lock_patient(tx, patient_id)
    instrument = tx.clinic.library.get(instrument_id)
    instrument.require_askable()
    if reason := _why_cannot_start(patient):
        raise Conflict(reason)
    plan = plan or SurveyPlan()
    if left_to_team([instrument], patient) and not plan.send_untranslated:
        cause = not_available_in([instrument], patient.respondent.language)
        raise Conflict(
            f"{cause} Staff chose to ask it another way. To text it, set send_untranslated.",
            field="send_untranslated",
        )
    keep_version(tx, instrument)
    survey = queue_survey(tx, patient, instrument, plan)
    tx.session.flush()
    tx.audit("survey.started", survey.id, patient_id=patient.id)
    return survey


def _why_cannot_start(patient: Patient) -> str | None:
    if patient.status == PatientStatus.DECEASED:
        return HAS_DIED
    return patient.why_stopped or _WHY_CANNOT_START.get(patient.texting)


def queue_survey(
    tx: Transaction, patient: Patient, instrument: Instrument, plan: SurveyPlan
) -> Survey:
    """Add a survey and the instruction that starts it, without the checks of `start_survey`.

    It runs no query, so it suits a whole batch. Lock the patient first, or the survey may go to a
    phone that they are just leaving.
    """
    secret = new_link_secret() if plan.by_link or patient.by_link else None
    survey = Survey(
        id=new_id(),
        patient_id=patient.id,
        instrument_id=instrument.id,
        instrument_digest=instrument.digest,
        series=plan.series,
        thresholds=dict(plan.thresholds),
        link_hash=secret and hash_secret(secret),
        created_at=tx.now,
        recheck_of=plan.recheck_of,
    )
    survey.address_to(patient, instrument)
    tx.session.add(survey)
    in_conversation = state.SurveyState(
        id=survey.id,
        patient_id=patient.id,
        instrument=instrument.digest,
        expires_at=tx.now + LONGEST_WAIT_TO_OPEN,
        window=plan.window,
        reminders=plan.reminders,
        series=plan.series,
        link=secret and link_to_survey(tx, secret),
        is_recheck=plan.recheck_of is not None,
    )
    start = StartSurvey(person=patient.as_person(), survey=in_conversation)
    instruct(tx, patient.respondent.phone, start)
    return survey


def new_link_secret() -> str:
    return secrets.token_hex(LINK_SECRET_LENGTH // 2)


def link_to_survey(tx: Transaction, secret: str) -> str:
    return f"{tx.clinic.settings.public_url}/s/{secret}"


def get_survey(tx: Transaction, survey_id: str) -> Survey:
    visible = select(Survey).join(Patient).where(tx.actor.sees(Patient.team_id))
    survey = tx.session.scalar(visible.where(Survey.id == survey_id))
    if survey is None:
        raise NotFound("There is no such survey.")
    return survey


def view_survey(tx: Transaction, survey_id: str) -> Survey:
    survey = get_survey(tx, survey_id)
    tx.audit("survey.viewed", survey.id, patient_id=survey.patient_id)
    return survey


def list_surveys(tx: Transaction, patient_id: str, request: PageRequest) -> Page[Survey]:
    patient = get_patient(tx, patient_id)
    tx.audit("surveys.listed", patient_id=patient.id)
    query = (
        select(Survey)
        .filter_by(patient_id=patient.id)
        .options(selectinload(Survey.answers), selectinload(Survey.scores))
        .order_by(Survey.created_at.desc(), Survey.id)
    )
    return fetch_page(tx.session, query, request)


def cancel_survey(tx: Transaction, survey_id: str) -> Survey:
    """Ask the conversation to cancel a survey. The patient may still finish it first."""
    survey = get_survey(tx, survey_id)
    if survey.status not in UNFINISHED:
        raise Conflict(f"This survey has already ended: it is {survey.status}.")
    request_cancel(tx, survey)
    tx.audit("survey.cancelled", survey.id, patient_id=survey.patient_id)
    return survey


def cancel_unfinished(tx: Transaction, patient: Patient, *, is_scored: bool = False) -> None:
    """Ask to cancel all of a patient's unfinished surveys.

    `is_scored` scores their answers so far.
    """
    query = select(Survey).where(Survey.patient_id == patient.id, Survey.status.in_(UNFINISHED))
    # Waiting ones go first, or each would open as the one before it ended.
    for survey in tx.session.scalars(query.order_by(Survey.status.desc())).all():
        request_cancel(tx, survey, is_scored=is_scored)


def request_cancel(tx: Transaction, survey: Survey, *, is_scored: bool = False) -> None:
    survey.cancel_requested = True
    cancel = CancelSurvey(survey_id=survey.id, is_scored_anyway=is_scored)
    instruct(tx, survey.patient.respondent.phone, cancel)
