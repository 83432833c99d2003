"""Signing in and out.

Signing in takes the clinic, not a transaction: the slow hash must not hold the write lock,
and a failure must be committed to the audit log before it is raised.
"""

from pydantic import Field

from betweenvisits.clinic.access import Actor, Role
from betweenvisits.clinic.accounts.codes import WRONG_CODE, Code, use_code
from betweenvisits.clinic.accounts.passwords import (
    TypedPassword,
    hash_password,
    is_outdated,
    verify_password,
)
from betweenvisits.clinic.accounts.sessions import end_session, find_session, open_session
from betweenvisits.clinic.accounts.tables import User
from betweenvisits.clinic.accounts.users import find_user
from betweenvisits.clinic.storage.transaction import Clinic, Transaction
from betweenvisits.clinic.validation.fields import Details
from betweenvisits.errors import Invalid

# What was typed is not recorded: it is often a password, in the wrong box.
_UNKNOWN_USER = Actor("unknown username", Role.CLINICIAN)


class Credentials(Details):
    username: str = Field(max_length=200)
    password: TypedPassword


class SecondStep(Details):
    code: Code


def sign_in(clinic: Clinic, given: Credentials, address: str) -> str:
    """Check the credentials, and return the secret of a new session.

    The session awaits a code if the user has two-step sign-in.
    """
    with clinic.read() as tx:
        claimed = find_user(tx, given.username)
    checked_hash = claimed.password_hash if claimed else None
    is_right = verify_password(given.password, checked_hash)
    with clinic.write(claimed.actor if claimed else _UNKNOWN_USER) as tx:
        user = claimed and tx.session.get(User, claimed.id, with_for_update=True)
        if is_right and user and user.active and user.password_hash == checked_hash:
            if is_outdated(user.password_hash):
                user.password_hash = hash_password(given.password)
            if user.has_two_step:
                return open_session(tx, user, awaiting_code=True)
            return _finish_sign_in(tx, user, address)
        tx.audit("sign_in.failed", address)
    raise Invalid("The username or password is wrong.")


def confirm_code(clinic: Clinic, user: User, secret: str, given: SecondStep, address: str) -> str:
    """Check the two-step code, end the waiting session, and return the secret of a full one."""
    with clinic.write(user.actor) as tx:
        waiting = find_session(tx, secret)
        if waiting and use_code(tx, waiting.user, given.code):
            end_session(tx, secret)
            return _finish_sign_in(tx, waiting.user, address)
        tx.audit("sign_in.wrong_code", address)
    raise Invalid(WRONG_CODE, field="code")


def sign_out(tx: Transaction, secret: str) -> None:
    end_session(tx, secret)
    tx.audit("sign_in.ended")


def _finish_sign_in(tx: Transaction, user: User, address: str) -> str:
    user.last_signed_in_at = tx.now
    tx.audit("sign_in.succeeded", address)
    return open_session(tx, user)
