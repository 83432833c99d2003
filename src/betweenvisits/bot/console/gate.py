"""The sign-in and CSRF checks on every console request. Routes need a user unless marked."""

from collections.abc import Callable
from datetime import timedelta
from typing import Any, TypeVar

from flask import abort, current_app, g, redirect, request, session, url_for
from flask_wtf.csrf import ValidationError, validate_csrf
from werkzeug import Response

from betweenvisits.bot.console.cookie import open_cookie, session_secret
from betweenvisits.bot.console.redirects import came_from, this_page
from betweenvisits.bot.console.requests import is_background
from betweenvisits.bot.context import services
from betweenvisits.clinic.accounts.policy import is_two_step_required
from betweenvisits.clinic.accounts.sessions import find_session, note_activity
from betweenvisits.clinic.accounts.tables import UserSession

View = TypeVar("View", bound=Callable[..., Any])

# Saves a write on most requests, and can shorten the idle timeout by no more than this.
_ACTIVITY_PRECISION = timedelta(seconds=30)
_SAFE_METHODS = ("GET", "HEAD", "OPTIONS")


def signed_out_too(view: View) -> View:
    """Mark a route as open to someone who is not signed in."""
    return _set_marks(view, signed_out_too=True)


def during_setup_too(view: View) -> View:
    """Mark a route as open to a user who must still set a password or two-step sign-in."""
    return _set_marks(view, during_setup_too=True)


def upload_limit(size_in_bytes: int) -> Callable[[View], View]:
    """Raise a route's size limit, for signed-in users only. It goes below the route decorator."""
    return lambda view: _set_marks(view, upload_limit=size_in_bytes)


def admit() -> Response | None:
    """Check the session and the CSRF token.

    Return a redirect if the user must go elsewhere first.
    """
    g.in_console = True
    open_cookie()
    if not _get_mark("signed_out_too") and (redirection := _require_user()):
        return redirection
    if limit := _get_mark("upload_limit"):
        request.max_content_length = request.max_form_memory_size = limit
    if request.method not in _SAFE_METHODS:
        _require_csrf_token()
    return None


def _require_user() -> Response | None:
    with services().clinic.read() as tx:
        found = find_session(tx, session_secret())
        if found is None or found.awaiting_code:
            return _redirect_to("sign_in.password")
        user = found.user
        lacks_two_step = not user.has_two_step and is_two_step_required(tx)
    g.user, g.signed_in_at = user, found.started_at
    g.in_setup = user.password_is_temporary or lacks_two_step
    _extend_session(found)
    if g.in_setup and not _get_mark("during_setup_too"):
        return _redirect_to(
            "account.password" if user.password_is_temporary else "account.two_step"
        )
    return None


def _redirect_to(endpoint: str) -> Response:
    if is_background():
        abort(401, "You are signed out.")
    # A form cannot be posted again by a redirect, so it leads back to the form's page.
    back_to = this_page() if request.method in _SAFE_METHODS else came_from()
    return redirect(url_for(endpoint, next=None if back_to == "/" else back_to), 303)


def _extend_session(found: UserSession) -> None:
    if not is_background() and services().clock() - found.last_active_at >= _ACTIVITY_PRECISION:
        with services().clinic.write() as tx:
            note_activity(tx, session_secret())


def _require_csrf_token() -> None:
    try:
        validate_csrf(request.headers.get("X-CSRF-Token") or request.form.get("csrf_token"))
    except ValidationError:
        if not session:
            address = services().settings.public_url
            abort(400, f"Your browser sent no cookie. Allow cookies, and start again at {address}.")
        abort(400, "This form is out of date, so nothing was changed. Reload it and try again.")


def _set_marks(view: View, **marks: object) -> View:
    vars(view).update(marks)
    return view


def _get_mark(name: str) -> Any:
    return getattr(current_app.view_functions[request.endpoint or ""], name, None)
