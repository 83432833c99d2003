"""Remembering a request and its response, so that repeating it does the work only once."""

import hmac
from dataclasses import dataclass
from datetime import datetime, timedelta
from enum import StrEnum
from typing import Self

from sqlalchemy import ColumnElement, ForeignKey, delete, select
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.storage.database import upsert
from betweenvisits.clinic.storage.tables import Base, index_where
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.errors import Conflict, Invalid

KEY_FIELD = "Idempotency-Key"
KEY_LIFETIME = timedelta(hours=24)


class Part(StrEnum):
    REQUEST = "request"
    RESPONSE = "response"


class IdempotencyRecord(Base):
    """The stored request digest, or the stored response, for one idempotency key.

    Erasing a patient deletes the response and keeps the request, so a late retry cannot undo it.
    """

    __tablename__ = "idempotency_records"
    __table_args__ = (
        index_where("patient_id IS NOT NULL", "patient_id"),
        index_where("alert_id IS NOT NULL", "alert_id"),
    )

    key: Mapped[str] = mapped_column(primary_key=True)
    part: Mapped[str] = mapped_column(primary_key=True)
    content: Mapped[str]
    patient_id: Mapped[str | None] = mapped_column(ForeignKey("patients.id", ondelete="CASCADE"))
    alert_id: Mapped[str | None] = mapped_column(ForeignKey("alerts.id", ondelete="CASCADE"))
    """An alert about an unknown number is erased with the patient whose number it proves to be."""
    expires_at: Mapped[datetime] = mapped_column(index=True)


@dataclass(frozen=True)
class RequestDigests:
    """HMACs of an idempotency key and its request, keyed with the caller's token.

    We do not store the token, so nobody can test a guessed name or number against a row. It also
    gives each token its own keys.
    """

    key: str
    request: str

    @classmethod
    def of(cls, token_secret: str, key: str, request: bytes) -> Self:
        secret = token_secret.encode()
        return cls(*(hmac.digest(secret, part, "sha256").hex() for part in (key.encode(), request)))


def earlier_response(tx: Transaction, attempt: RequestDigests) -> str | None:
    """The stored response if this request is a repeat.

    Otherwise claim the key and return None. A simultaneous repeat waits here.
    """
    same_key = IdempotencyRecord.key == attempt.key
    connection = tx.session.connection()
    connection.execute(delete(IdempotencyRecord).where(same_key, _has_expired(tx)))
    claim = upsert(tx.session, IdempotencyRecord).on_conflict_do_nothing()
    row = {
        "key": attempt.key,
        "part": Part.REQUEST,
        "content": attempt.request,
        "expires_at": tx.now + KEY_LIFETIME,
    }
    if connection.scalar(claim.returning(IdempotencyRecord.key), row):
        return None

    kept = {r.part: r for r in tx.session.scalars(select(IdempotencyRecord).where(same_key))}
    if Part.REQUEST in kept and kept[Part.REQUEST].content != attempt.request:
        raise Invalid(f"This {KEY_FIELD} was used for a different request.", field=KEY_FIELD)
    if (response := kept.get(Part.RESPONSE)) is None:
        raise Conflict(
            "This request has already been carried out. Its response is not kept: "
            "it held a secret, or its patient has since been erased.",
            field=KEY_FIELD,
        )
    tx.audit("request.repeated", response.alert_id, patient_id=response.patient_id)
    return response.content


def keep_response(
    tx: Transaction,
    attempt: RequestDigests,
    content: str,
    *,
    patient_id: str | None = None,
    alert_id: str | None = None,
) -> None:
    """Store the response for repeats.

    Name its patient and alert, so that it is erased with them.
    """
    tx.session.flush()
    tx.session.add(
        IdempotencyRecord(
            key=attempt.key,
            part=Part.RESPONSE,
            content=content,
            patient_id=patient_id,
            alert_id=alert_id,
            expires_at=tx.now + KEY_LIFETIME,
        )
    )


def forget_old_keys(tx: Transaction, limit: int = 5000) -> bool:
    """Delete a batch of expired keys. Returns whether more may remain."""
    old = select(IdempotencyRecord.key).where(_has_expired(tx)).limit(limit)
    gone = delete(IdempotencyRecord).where(IdempotencyRecord.key.in_(old), _has_expired(tx))
    return tx.session.connection().execute(gone).rowcount >= limit


def _has_expired(tx: Transaction) -> ColumnElement[bool]:
    return IdempotencyRecord.expires_at <= tx.now
