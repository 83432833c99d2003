"""What every console route needs: the user, a transaction, and a checked query string."""

from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from typing import TypeVar

from flask import g, request
from pydantic import BaseModel, ValidationError

from betweenvisits.bot.context import services
from betweenvisits.clinic.access import Actor
from betweenvisits.clinic.accounts.tables import User
from betweenvisits.clinic.reports.audit_log import drop_repeats
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.validation.fields import refusal_for

Model = TypeVar("Model", bound=BaseModel)


def current_user() -> User:
    user: User = g.user
    return user


def actor() -> Actor:
    return current_user().actor


def is_background() -> bool:
    """Whether a page's script made this request by itself, perhaps with nobody at the keyboard."""
    return request.method == "GET" and "X-Background" in request.headers


@contextmanager
def reading() -> Iterator[Transaction]:
    """Open a read transaction as the user.

    A background refresh adds no repeats to the audit log.
    """
    with services().clinic.read(actor()) as tx:
        yield tx
        # Anyone can send the header, so a first view is recorded even with it.
        if is_background():
            drop_repeats(tx, since=g.signed_in_at)


def writing() -> AbstractContextManager[Transaction]:
    return services().clinic.write(actor())


def query(model: type[Model]) -> Model:
    """Parse the query string. An empty value, as a search form sends, means no filter."""
    given = {
        name: value for name in model.model_fields if (value := request.args.get(name, "").strip())
    }
    try:
        return model.model_validate(given)
    except ValidationError as error:
        raise refusal_for(error) from None
