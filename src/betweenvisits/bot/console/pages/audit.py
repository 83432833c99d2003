"""The audit log, for admins."""

from flask import Blueprint, render_template

from betweenvisits.bot.console.requests import query, reading
from betweenvisits.clinic.reports.audit_log import AuditFilter, recorded_actions, search_audit_log

blueprint = Blueprint("audit", __name__)


@blueprint.get("/audit")
def index() -> str:
    with reading() as tx:
        found = search_audit_log(tx, query(AuditFilter))
        actions = [(action, _in_words(action)) for action in recorded_actions(tx)]
        return render_template(
            "audit/index.html", page=found.page, names=found.names, actions=actions
        )


def _in_words(action: str) -> str:
    subject, _, verb = action.partition(".")
    subject = {"sign_in": "sign-in", "two_step": "two-step sign-in"}.get(subject, subject)
    return f"{subject} {verb}".replace("_", " ").capitalize()
