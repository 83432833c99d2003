"""Finding the survey behind a link. Holding the link's secret is the only permission needed."""

from dataclasses import dataclass
from datetime import timedelta

from sqlalchemy import ColumnElement, func, select

from betweenvisits.clinic.accounts.tokens import hash_secret
from betweenvisits.clinic.patients.caregivers import Caregiver
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import UNFINISHED, Survey

PAGE_MAY_STAY_OPEN_FOR = timedelta(days=2)


@dataclass(frozen=True)
class Link:
    survey_id: str
    phone: str


def find_link(tx: Transaction, secret: str, *, or_lately_ended: bool = False) -> Link | None:
    """The unfinished survey with this link secret, and its phone.

    SQL can lag, so only the phone's conversation can say that the survey is still open.
    """
    is_wanted: ColumnElement[bool] = Survey.status.in_(UNFINISHED)
    if or_lately_ended:
        is_wanted |= Survey.ended_at > tx.now - PAGE_MAY_STAY_OPEN_FOR
    found = tx.session.execute(
        select(Survey.id, func.coalesce(Caregiver.phone, Patient.phone))
        .select_from(Survey)
        .join(Patient)
        .outerjoin(Patient.caregiver)
        # A link dies as soon as someone else is to answer.
        .where(Survey.caregiver_id.is_not_distinct_from(Caregiver.id))
        .where(Survey.link_hash == hash_secret(secret), is_wanted)
    ).first()
    return Link(*found) if found else None
