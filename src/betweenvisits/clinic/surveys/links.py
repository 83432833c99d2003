"""Finding the survey behind a link. Holding the link's secret is the only permission needed."""

from dataclasses import dataclass

from sqlalchemy import select

from betweenvisits.clinic.accounts.tokens import hash_secret
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import UNFINISHED, Survey


@dataclass(frozen=True)
class Link:
    survey_id: str
    phone: str


def find_link(tx: Transaction, secret: str) -> Link | None:
    """The unfinished survey with this link secret, and its phone.

    SQL can lag, so only the phone's conversation can say that the survey is still open.
    """
    found = tx.session.execute(
        select(Survey.id, Patient.phone)
        .join(Patient)
        .where(Survey.link_hash == hash_secret(secret), Survey.status.in_(UNFINISHED))
    ).first()
    return Link(*found) if found else None
