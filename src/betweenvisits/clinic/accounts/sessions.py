"""Opening, finding and ending the sessions of signed-in browsers."""

import secrets
from datetime import timedelta

from sqlalchemy import delete, select, update

from betweenvisits.clinic.accounts.tables import User, UserSession
from betweenvisits.clinic.accounts.tokens import hash_secret
from betweenvisits.clinic.storage.transaction import Transaction

IDLE_TIMEOUT = timedelta(minutes=30)
LONGEST_SESSION = timedelta(hours=12)


def open_session(tx: Transaction, user: User, *, awaiting_code: bool = False) -> str:
    """Start a session, and return the secret for the browser to hold."""
    tx.session.execute(delete(UserSession).where(UserSession.started_at < tx.now - LONGEST_SESSION))
    secret = secrets.token_urlsafe(32)
    tx.session.add(
        UserSession(
            secret_hash=hash_secret(secret),
            user_id=user.id,
            awaiting_code=awaiting_code,
            started_at=tx.now,
            last_active_at=tx.now,
        )
    )
    return secret


def find_session(tx: Transaction, secret: str) -> UserSession | None:
    found = tx.session.scalar(
        select(UserSession).where(
            UserSession.secret_hash == hash_secret(secret),
            UserSession.last_active_at > tx.now - IDLE_TIMEOUT,
            UserSession.started_at > tx.now - LONGEST_SESSION,
        )
    )
    return found if found and found.user.active else None


def note_activity(tx: Transaction, secret: str) -> None:
    tx.session.execute(
        update(UserSession).filter_by(secret_hash=hash_secret(secret)).values(last_active_at=tx.now)
    )


def end_session(tx: Transaction, secret: str) -> None:
    tx.session.execute(delete(UserSession).filter_by(secret_hash=hash_secret(secret)))


def end_all_sessions(tx: Transaction, user: User) -> None:
    tx.session.execute(delete(UserSession).filter_by(user_id=user.id))
