from flask import Blueprint

from betweenvisits.bot.api.requests import Json, paged, query, reading
from betweenvisits.clinic import alerts

blueprint = Blueprint("alerts", __name__)


@blueprint.get("/alerts")
def index() -> Json:
    with reading() as tx:
        return paged(alerts.list_alerts(tx, query(alerts.AlertFilter)), describe)


def describe(alert: alerts.Alert) -> Json:
    fields = ("id", "patient_id", "survey_id", "team_id", "kind", "status", "reason", "details")
    described = {field: getattr(alert, field) for field in fields}
    return described | {"created_at": alert.created_at.isoformat()}
