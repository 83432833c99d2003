"""API tokens. Only a hash is stored, so a token is shown once."""

import secrets
from collections.abc import Sequence
from datetime import datetime
from hashlib import sha256

from sqlalchemy import or_, select
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.access import Actor, Role
from betweenvisits.clinic.storage.paging import Page, PageRequest, fetch_page
from betweenvisits.clinic.storage.tables import Base, Id
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.validation.fields import Details, Label
from betweenvisits.errors import Conflict, NotFound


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
    """Create a token, and return its secret."""
    tx.actor.require(Role.ADMIN)
    secret = f"bv_{secrets.token_urlsafe(32)}"
    token = ApiToken(**details.model_dump(), secret_hash=hash_secret(secret), created_at=tx.now)
    tx.session.add(token)
    tx.session.flush()
    tx.audit("token.created", token.id)
    return secret


def list_tokens(tx: Transaction, request: PageRequest, search: str = "") -> Page[ApiToken]:
    """A page of tokens, newest first, with the revoked ones last."""
    tx.actor.require(Role.ADMIN)
    query = select(ApiToken).where(ApiToken.name.icontains(search, autoescape=True))
    order = (ApiToken.revoked_at.is_not(None), ApiToken.created_at.desc(), ApiToken.id)
    return fetch_page(tx.session, query.order_by(*order), request)


def all_tokens(tx: Transaction) -> Sequence[ApiToken]:
    tx.actor.require(Role.ADMIN)
    return tx.session.scalars(select(ApiToken).order_by(ApiToken.created_at, ApiToken.id)).all()


def revoke_token(tx: Transaction, id_or_name: str) -> None:
    tx.actor.require(Role.ADMIN)
    is_meant = or_(ApiToken.id == id_or_name, ApiToken.name == id_or_name)
    tokens = tx.session.scalars(select(ApiToken).where(is_meant).filter_by(revoked_at=None)).all()
    if not tokens:
        raise NotFound("There is no such token, or it is already revoked.")
    if len(tokens) > 1:
        raise Conflict("Several tokens have that name. Give the id of the one to revoke.")
    tokens[0].revoked_at = tx.now
    tx.audit("token.revoked", tokens[0].id)


def find_token(tx: Transaction, secret: str) -> ApiToken | None:
    return tx.session.scalar(
        select(ApiToken).filter_by(secret_hash=hash_secret(secret), revoked_at=None)
    )


def hash_secret(secret: str) -> str:
    """The SHA-256 of a random secret. A quick hash is enough for one, unlike for a password."""
    return sha256(secret.encode()).hexdigest()
