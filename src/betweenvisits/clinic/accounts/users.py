"""Creating, finding, changing and deactivating staff accounts, which is for admins."""

import re
from collections.abc import Sequence
from typing import Annotated

from pydantic import AfterValidator, Field
from sqlalchemy import func, select

from betweenvisits.clinic.access import SYSTEM, Role
from betweenvisits.clinic.accounts.passwords import hash_password
from betweenvisits.clinic.accounts.sessions import end_all_sessions
from betweenvisits.clinic.accounts.tables import User
from betweenvisits.clinic.storage.database import upsert
from betweenvisits.clinic.storage.paging import Page, Search, fetch_page
from betweenvisits.clinic.storage.tables import new_id
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.record import Team
from betweenvisits.clinic.validation.fields import Details, Label
from betweenvisits.errors import Conflict, Invalid, NotFound


def _username(value: str) -> str:
    # Spaces are refused, so that the audit log cannot confuse it with "token X" or "command line".
    if not re.fullmatch(r"[\w.@+'-]+", value, re.ASCII):
        raise ValueError("may hold only letters, digits and . _ - + ' @, with no spaces")
    if value.lower() == SYSTEM.name:
        raise ValueError("is reserved; choose another")
    return value.lower()


class Profile(Details):
    name: Label
    role: Role
    team_ids: list[str] = Field(default_factory=list, max_length=500)


class NewUser(Profile):
    username: Annotated[str, Field(max_length=100), AfterValidator(_username)]


def create_user(tx: Transaction, details: NewUser, password: str, *, is_temporary: bool) -> User:
    tx.actor.require(Role.ADMIN)
    new = upsert(tx.session, User).values(
        id=new_id(),
        **details.model_dump(exclude={"team_ids"}),
        password_hash=hash_password(password),
        password_is_temporary=is_temporary,
        created_at=tx.now,
    )
    user: User | None = tx.session.scalar(new.on_conflict_do_nothing().returning(User))
    if user is None:
        raise Conflict(f"The username {details.username} is taken.", field="username")
    user.teams = _teams_for(tx, details)
    tx.audit("user.created", user.id)
    return user


def change_profile(tx: Transaction, user_id: str, details: Profile) -> None:
    """Change a user's name, role and teams. It takes effect from their next request."""
    user = get_user(tx, user_id)
    if details.role != Role.ADMIN:
        _refuse_if_last_admin(tx, user)
    if details.role != user.role:
        tx.audit(f"user.made_{details.role}", user.id)
    user.name, user.role, user.teams = details.name, details.role, _teams_for(tx, details)
    tx.audit("user.changed", user.id)


def deactivate_user(tx: Transaction, user_id: str) -> None:
    user = get_user(tx, user_id)
    _refuse_if_last_admin(tx, user)
    user.active = False
    end_all_sessions(tx, user)
    tx.audit("user.deactivated", user.id)


def reactivate_user(tx: Transaction, user_id: str) -> None:
    user = get_user(tx, user_id)
    user.active = True
    tx.audit("user.reactivated", user.id)


def reset_password(tx: Transaction, user_id: str, password: str, *, is_temporary: bool) -> User:
    user = _get_other_user(tx, user_id)
    user.password_hash, user.password_is_temporary = hash_password(password), is_temporary
    end_all_sessions(tx, user)
    tx.audit("password.reset", user.id)
    return user


def reset_two_step(tx: Transaction, user_id: str) -> None:
    user = _get_other_user(tx, user_id)
    user.totp_secret = None
    end_all_sessions(tx, user)
    tx.audit("two_step.reset", user.id)


def get_user(tx: Transaction, user_id: str) -> User:
    tx.actor.require(Role.ADMIN)
    user = tx.session.get(User, user_id)
    if user is None:
        raise NotFound("There is no such user.")
    return user


def user_named(tx: Transaction, username: str) -> User:
    tx.actor.require(Role.ADMIN)
    user = find_user(tx, username)
    if user is None:
        raise NotFound(f"There is no user {username}.")
    return user


def find_user(tx: Transaction, username: str) -> User | None:
    return tx.session.scalar(select(User).filter_by(username=username.lower()))


def has_users(tx: Transaction) -> bool:
    return tx.session.scalar(select(User.id).limit(1)) is not None


def list_users(tx: Transaction, wanted: Search) -> Page[User]:
    tx.actor.require(Role.ADMIN)
    query = select(User).where(
        (User.name + " " + User.username).icontains(wanted.q, autoescape=True)
    )
    order = (User.active.desc(), func.lower(User.name), User.id)
    return fetch_page(tx.session, query.order_by(*order), wanted)


def all_users(tx: Transaction) -> Sequence[User]:
    tx.actor.require(Role.ADMIN)
    return tx.session.scalars(select(User).order_by(User.username)).all()


def _teams_for(tx: Transaction, details: Profile) -> list[Team]:
    if details.role != Role.CLINICIAN:
        return []
    teams = list(tx.session.scalars(select(Team).where(Team.id.in_(details.team_ids))))
    if len(teams) < len(set(details.team_ids)):
        raise Invalid("One of those teams no longer exists.", field="team_ids")
    if not teams:
        raise Invalid("A clinician needs a team, or would see no patients.", field="team_ids")
    return teams


def _refuse_if_last_admin(tx: Transaction, user: User) -> None:
    # Locked, so that two admins cannot remove each other at the same moment.
    admins = select(User.id).filter_by(role=Role.ADMIN, active=True).order_by(User.id)
    if tx.session.scalars(admins.with_for_update()).all() == [user.id]:
        raise Conflict("This is the last admin. Make someone else an admin first.")


def _get_other_user(tx: Transaction, user_id: str) -> User:
    user = get_user(tx, user_id)
    if user.username == tx.actor.name:
        raise Conflict("Change your own sign-in under Your account.")
    return user
