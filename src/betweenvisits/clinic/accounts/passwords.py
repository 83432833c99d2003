"""Choosing, storing and checking passwords."""

import secrets
import threading
import unicodedata
from functools import cache
from typing import Annotated

from argon2 import PasswordHasher
from argon2.exceptions import VerificationError
from pydantic import AfterValidator, Field

SHORTEST = 12
hasher = PasswordHasher()
# Each hash takes 64 MiB, and anyone can ask for one by trying to sign in.
_hashing = threading.Semaphore(2)


def _hard_to_guess(password: str) -> str:
    if len(password) < SHORTEST:
        raise ValueError(f"must be at least {SHORTEST} characters; a few unrelated words work well")
    if len(set(password.casefold())) < 5:
        raise ValueError("repeats too few characters, so it is easy to guess")
    return password


TypedPassword = Annotated[str, Field(max_length=1000, repr=False)]
NewPassword = Annotated[TypedPassword, AfterValidator(_hard_to_guess)]


def temporary_password() -> str:
    """A random password that is easy to read out: no two of its characters look alike."""
    groups = ([secrets.choice("abcdefghjkmnpqrstuvwxyz23456789") for _ in range(4)] for _ in "1234")
    return "-".join(map("".join, groups))


def hash_password(password: str) -> str:
    with _hashing:
        return hasher.hash(_normalised(password))


def verify_password(password: str, password_hash: str | None) -> bool:
    """Whether the password matches the hash.

    With no hash it takes just as long, so that timing does not reveal who has an account.
    """
    decoy = _decoy_hash()
    try:
        with _hashing:
            return hasher.verify(password_hash or decoy, _normalised(password))
    except VerificationError:
        return False


def is_outdated(password_hash: str) -> bool:
    return hasher.check_needs_rehash(password_hash)


@cache
def _decoy_hash() -> str:
    return hash_password(secrets.token_urlsafe())


def _normalised(password: str) -> str:
    # Keyboards differ in how they compose an accented letter.
    return unicodedata.normalize("NFKC", password)
