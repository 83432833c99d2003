"""Changing one's own password and two-step sign-in.

Each change takes a session's secret, ends the user's sessions, and returns a new secret.
"""

from pydantic import ValidationInfo, field_validator
from pyotp import random_base32

from betweenvisits.clinic.accounts.codes import WRONG_CODE, Code, matching_step
from betweenvisits.clinic.accounts.passwords import (
    NewPassword,
    TypedPassword,
    hash_password,
    verify_password,
)
from betweenvisits.clinic.accounts.policy import is_two_step_required
from betweenvisits.clinic.accounts.sessions import end_all_sessions, find_session, open_session
from betweenvisits.clinic.accounts.tables import User, UserSession
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.validation.fields import Details
from betweenvisits.errors import Conflict, Forbidden, Invalid


class Proof(Details):
    """The current password, so that someone at an unlocked screen cannot take the account."""

    password: TypedPassword


class PasswordChange(Proof):
    new_password: NewPassword
    repeated: TypedPassword

    @field_validator("repeated")
    @classmethod
    def _same_twice(cls, repeated: str, info: ValidationInfo) -> str:
        if repeated != info.data.get("new_password", repeated):
            raise ValueError("The two new passwords differ")
        return repeated


class TwoStepSetup(Proof):
    code: Code


def change_password(tx: Transaction, secret: str, details: PasswordChange) -> str:
    user = _check_password(tx, secret, details).user
    if details.new_password == details.password:
        raise Invalid("Choose a password that differs from the current one.", field="new_password")
    user.password_hash, user.password_is_temporary = hash_password(details.new_password), False
    return _replace_sessions(tx, user, "password.changed")


def offer_two_step(tx: Transaction, secret: str) -> str:
    """The key for an authenticator app. It stays the same for the session, so a reload is safe."""
    current = _session(tx, secret)
    current.offered_totp_secret = current.offered_totp_secret or random_base32()
    return current.offered_totp_secret


def turn_on_two_step(tx: Transaction, secret: str, details: TwoStepSetup) -> str:
    user = _check_password(tx, secret, details).user
    key = offer_two_step(tx, secret)
    step = matching_step(tx, key, details.code)
    if step is None:
        raise Invalid(WRONG_CODE, field="code")
    user.totp_secret, user.totp_last_step = key, step
    return _replace_sessions(tx, user, "two_step.turned_on")


def turn_off_two_step(tx: Transaction, secret: str, details: Proof) -> str:
    user = _check_password(tx, secret, details).user
    if is_two_step_required(tx):
        raise Conflict("Your clinic requires two-step sign-in.")
    user.totp_secret = None
    return _replace_sessions(tx, user, "two_step.turned_off")


def _session(tx: Transaction, secret: str) -> UserSession:
    current = find_session(tx, secret)
    if current is None or current.awaiting_code:
        raise Forbidden("You are signed out.")
    return current


def _check_password(tx: Transaction, secret: str, proof: Proof) -> UserSession:
    """The signed-in session, if the password is its user's. Otherwise raises."""
    current = _session(tx, secret)
    if not verify_password(proof.password, current.user.password_hash):
        raise Invalid("That is not your password.", field="password")
    return current


def _replace_sessions(tx: Transaction, user: User, action: str) -> str:
    """Audit the change, end all of the user's sessions, and return the secret of a new one."""
    end_all_sessions(tx, user)
    tx.audit(action, user.id)
    return open_session(tx, user)
