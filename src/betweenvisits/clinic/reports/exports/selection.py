"""An export's request, and the query that selects its surveys."""

from dataclasses import dataclass
from datetime import UTC, date, datetime, time, timedelta
from enum import StrEnum
from typing import Annotated, Any
from urllib.parse import urlencode
from zoneinfo import ZoneInfo

from pydantic import Field
from sqlalchemy import ColumnElement, Select, func, or_, select

from betweenvisits.clinic.patients.record import Patient, is_tester_id
from betweenvisits.clinic.programmes.tables import Programme
from betweenvisits.clinic.reports.programme_surveys import in_programme
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import Survey, SurveyStatus
from betweenvisits.clinic.teams.record import Team
from betweenvisits.clinic.validation.fields import Details, Label
from betweenvisits.errors import Invalid

_Bound = Annotated[date, Field(ge=date(2000, 1, 1), le=date(2999, 12, 31))]


class Layout(StrEnum):
    LONG = "long"
    WIDE = "wide"


class ExportRequest(Details):
    layout: Layout
    dictionary: bool = Field(False, description="Describe the file's contents instead.")
    deidentified: bool = False
    instrument: Label | None = Field(
        None, description="The wide layout needs one, or a programme that has only one."
    )
    team: Label | None = Field(None, description="An id or a name.")
    patient: Label | None = Field(None, description="An id or a record number.")
    since: _Bound | None = Field(None, description="Created on or after, in the patient's zone.")
    until: _Bound | None = Field(None, description="Created on or before, in the patient's zone.")
    status: SurveyStatus | None = None
    programme: Label | None = Field(None, description="An id or a name.")


@dataclass(frozen=True)
class Selection:
    request: ExportRequest
    team_id: str | None
    patient_id: str | None
    programme: Programme | None = None

    def query(self, tx: Transaction, *columns: Any) -> Select[*tuple[Any, ...]]:
        """Select these columns of the requested surveys that the actor may see.

        The date range is a day too wide at each end. `covers` narrows it in each patient's time
        zone.
        """
        request = self.request
        conditions: list[ColumnElement[bool]] = [
            tx.actor.sees(Patient.team_id),
            ~is_tester_id(Survey.patient_id),
            Survey.voided_at.is_(None),
        ]
        if self.programme:
            conditions.append(in_programme(self.programme))
        if self.team_id:
            conditions.append(Patient.team_id == self.team_id)
        if self.patient_id:
            conditions.append(Survey.patient_id == self.patient_id)
        if request.instrument:
            conditions.append(Survey.instrument_id == request.instrument)
        if request.since:
            conditions.append(Survey.created_at >= _midnight(request.since, days=-1))
        if request.until:
            conditions.append(Survey.created_at < _midnight(request.until, days=2))
        if request.status:
            # One that is still being scored has no final status yet.
            conditions += [Survey.status == request.status, Survey.score_due_at.is_(None)]
        return select(*columns).select_from(Survey).join(Patient).where(*conditions)

    def covers(self, created_at: datetime, timezone: str) -> bool:
        day = created_at.astimezone(ZoneInfo(timezone)).date()
        return (self.request.since or day) <= day <= (self.request.until or day)

    @property
    def for_audit(self) -> str:
        """The request with ids in place of names and record numbers."""
        fields = self.request.model_dump(mode="json")
        fields |= {"team": self.team_id, "patient": self.patient_id}
        fields["programme"] = self.programme and self.programme.id
        return urlencode({name: value for name, value in fields.items() if value})


def select_surveys(tx: Transaction, request: ExportRequest) -> Selection:
    programme = _programme(tx, request.programme) if request.programme else None
    if request.layout is Layout.WIDE and not request.instrument:
        if programme is None or len(programme.instrument_ids) > 1:
            raise Invalid("The wide layout holds one instrument. Choose which.", field="instrument")
        request = request.model_copy(update={"instrument": programme.instrument_ids[0]})
    if request.since and request.until and request.since > request.until:
        raise Invalid("The last date is before the first.", field="until")
    if request.patient and request.deidentified:
        raise Invalid(
            "One patient's export cannot be de-identified: it would show whose pseudonym that is.",
            field="patient",
        )
    selection = Selection(
        request,
        team_id=request.team and _team_id(tx, request.team),
        patient_id=request.patient and _patient_id(tx, request.patient),
        programme=programme,
    )
    if request.instrument:
        try:
            tx.clinic.library.get(request.instrument)
        except Invalid:
            # An instrument whose file was removed still has its surveys.
            if tx.session.scalar(selection.query(tx, Survey.id).limit(1)) is None:
                raise
    return selection


def programme_choices(tx: Transaction) -> list[tuple[str, str]]:
    """Every programme's id and name. Archived ones come last, since they still have surveys."""
    order = Programme.archived_at.is_not(None), Programme.name
    return [(each.id, each.name) for each in tx.session.scalars(select(Programme).order_by(*order))]


def _team_id(tx: Transaction, team: str) -> str:
    matches = or_(Team.id == team, func.lower(Team.name) == func.lower(team))
    found = tx.session.scalars(select(Team.id).where(matches, tx.actor.sees(Team.id))).all()
    if len(found) > 1:
        raise Invalid(
            f"Several teams have that name. Use one of: {', '.join(found)}.", field="team"
        )
    if not found:
        raise Invalid("There is no team with that name or id.", field="team")
    return found[0]


def _programme(tx: Transaction, programme: str) -> Programme:
    """By its id or exact name, or else by its name in any case."""
    exact = or_(Programme.id == programme, Programme.name == programme)
    query = select(Programme).where(exact | (func.lower(Programme.name) == func.lower(programme)))
    found = tx.session.scalar(query.order_by(exact.desc(), Programme.name))
    if found is None:
        raise Invalid("There is no programme with that name or id.", field="programme")
    return found


def _patient_id(tx: Transaction, patient: str) -> str:
    matches = or_(Patient.id == patient, Patient.external_id == patient)
    found = tx.session.scalar(select(Patient.id).where(matches, tx.actor.sees(Patient.team_id)))
    if found is None:
        raise Invalid("There is no patient with that record number or id.", field="patient")
    return found


def _midnight(day: date, days: int) -> datetime:
    return datetime.combine(day + timedelta(days=days), time(), UTC)
