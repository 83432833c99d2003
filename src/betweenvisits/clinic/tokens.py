"""API tokens. Only a hash is stored, so a token is shown once."""

import secrets
from datetime import datetime
from hashlib import sha256

from sqlalchemy import select
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.access import Actor, Role
from betweenvisits.clinic.fields import Details, Label
from betweenvisits.clinic.tables import Base, Id
from betweenvisits.clinic.transaction import Transaction


class ApiToken(Base):
    __tablename__ = "api_tokens"

    id: Mapped[Id]
    name: Mapped[str]
    secret_hash: Mapped[str] = mapped_column(unique=True)
    read_only: Mapped[bool]
    created_at: Mapped[datetime]
    revoked_at: Mapped[datetime | None]

    @property
    def actor(self) -> Actor:
        return Actor(f"token {self.name}", Role.ADMIN)


class NewToken(Details):
    name: Label
    read_only: bool = False


def create_token(tx: Transaction, details: NewToken) -> str:
    tx.actor.require(Role.ADMIN)
    secret = f"bv_{secrets.token_urlsafe(32)}"
    token = ApiToken(**details.model_dump(), secret_hash=hash_secret(secret), created_at=tx.now)
    tx.session.add(token)
    tx.session.flush()
    tx.audit("token.created", token.id)
    return secret


def find_token(tx: Transaction, secret: str) -> ApiToken | None:
    return tx.session.scalar(
        select(ApiToken).filter_by(secret_hash=hash_secret(secret), revoked_at=None)
    )


def hash_secret(secret: str) -> str:
    """A quick hash is enough for a random secret, unlike for a password."""
    return sha256(secret.encode()).hexdigest()
