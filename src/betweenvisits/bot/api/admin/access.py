"""Routes for users, tokens and the audit log.

A token can take access away, but never grant it. Otherwise revoking one that had leaked would not
shut its holder out, and it would be a way round two-step sign-in.
"""

from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import Listing, Moment, View, listing
from betweenvisits.clinic.access import Role
from betweenvisits.clinic.accounts import tokens, users
from betweenvisits.clinic.accounts.tables import User
from betweenvisits.clinic.reports.audit_log import AuditFilter, search_audit_log
from betweenvisits.clinic.storage.paging import Search
from betweenvisits.clinic.storage.transaction import Transaction

routes = Routes("Access")


class UserView(View):
    id: str
    username: str
    name: str
    role: Role
    team_ids: list[str]
    active: bool
    has_two_step: bool
    created_at: Moment
    last_signed_in_at: Moment | None


class TokenView(View):
    id: str
    name: str
    read_only: bool
    created_at: Moment
    revoked_at: Moment | None


class AuditEntryView(View):
    id: int
    at: Moment
    actor: str
    action: str
    subject_id: str | None
    patient_id: str | None


@routes.get("/users")
def list_users(tx: Transaction, query: Search) -> Listing[UserView]:
    """List staff accounts, active ones first."""
    return listing(users.list_users(tx, query), _user_view)


@routes.get("/users/<user_id>")
def show_user(tx: Transaction, user_id: str) -> UserView:
    """Show a staff account."""
    return _user_view(users.get_user(tx, user_id))


@routes.post("/users/<user_id>/deactivate")
def deactivate_user(tx: Transaction, user_id: str) -> UserView:
    """Sign a user out everywhere, and keep them out. The last admin cannot be deactivated."""
    users.deactivate_user(tx, user_id)
    return show_user(tx, user_id)


@routes.get("/tokens")
def list_tokens(tx: Transaction, query: Search) -> Listing[TokenView]:
    """List API tokens, working ones first."""
    return listing(tokens.list_tokens(tx, query, query.q), TokenView.of)


@routes.post("/tokens/<token_id>/revoke")
def revoke_token(tx: Transaction, token_id: str) -> None:
    """Revoke a token, which may be the caller's own."""
    tokens.revoke_token(tx, token_id)


@routes.get("/audit")
def list_audit_entries(tx: Transaction, query: AuditFilter) -> Listing[AuditEntryView]:
    """List who viewed, changed or exported what, newest first.

    `q` is a whole username, external id or id. `until` is the last day wanted, in UTC.
    """
    return listing(search_audit_log(tx, query).page, AuditEntryView.of)


def _user_view(user: User) -> UserView:
    return UserView.of(user, team_ids=[team.id for team in user.teams])
