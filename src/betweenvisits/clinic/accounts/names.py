"""People's names, for records that keep only a username."""

from sqlalchemy import select

from betweenvisits.clinic.accounts.tables import User
from betweenvisits.clinic.storage.transaction import Transaction


class Names(dict[str | None, str]):
    """By username. An actor who is no user, such as a token, goes by the name on record."""

    def __missing__(self, actor: str | None) -> str:
        return actor or "someone"


def staff_names(tx: Transaction) -> Names:
    return Names(tx.session.execute(select(User.username, User.name)).all())
