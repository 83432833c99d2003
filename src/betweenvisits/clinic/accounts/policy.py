"""The signing key and the two-step rule, kept in SQL so that every web process shares them."""

import secrets

from sqlalchemy import select, update
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.storage.database import upsert
from betweenvisits.clinic.storage.tables import Base
from betweenvisits.clinic.storage.transaction import Transaction


class AccessPolicy(Base):
    """One row, made when it is first needed."""

    __tablename__ = "access_policy"

    id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    secret_key: Mapped[str]
    two_step_required: Mapped[bool]


def secret_key(tx: Transaction) -> str:
    """The key that signs cookies and CSRF tokens. Knowing it is not enough to sign in."""
    _ensure_row(tx)
    return tx.session.scalars(select(AccessPolicy.secret_key)).one()


def is_two_step_required(tx: Transaction) -> bool:
    return bool(tx.session.scalar(select(AccessPolicy.two_step_required)))


def require_two_step(tx: Transaction, required: bool) -> None:
    tx.actor.require(Role.ADMIN)
    _ensure_row(tx)
    tx.session.execute(update(AccessPolicy).values(two_step_required=required))
    tx.audit("two_step.required" if required else "two_step.made_optional")


def _ensure_row(tx: Transaction) -> None:
    row = {"id": 1, "secret_key": secrets.token_urlsafe(32), "two_step_required": False}
    tx.session.execute(upsert(tx.session, AccessPolicy).values(row).on_conflict_do_nothing())
