"""The six-digit codes of an authenticator app (TOTP, RFC 6238)."""

from typing import Annotated

from pydantic import AfterValidator, Field
from pyotp import TOTP
from pyotp.utils import strings_equal

from betweenvisits.clinic.accounts.tables import User
from betweenvisits.clinic.storage.transaction import Transaction

WRONG_CODE = "That code is wrong or has been used. Wait for the app's next one."

# Apps show a code with a space in the middle.
Code = Annotated[str, Field(max_length=20), AfterValidator(lambda code: "".join(code.split()))]


def matching_step(tx: Transaction, secret: str, code: str) -> int | None:
    """The 30-second step for which this code is right, or None.

    The step before and the step after count too, for slow typing and a phone's clock.
    """
    totp = TOTP(secret)
    now = totp.timecode(tx.now)
    steps = (now + 1, now, now - 1)
    return next((step for step in steps if strings_equal(code, totp.generate_otp(step))), None)


def use_code(tx: Transaction, user: User, code: str) -> bool:
    """Whether the code is right and unused. If so, it is marked as used."""
    # Locked, so that two requests cannot both use one code.
    tx.session.refresh(user, with_for_update=True)
    step = matching_step(tx, user.totp_secret, code) if user.totp_secret else None
    if step is None or step <= user.totp_last_step:
        return False
    user.totp_last_step = step
    return True
