from flask import Blueprint

from betweenvisits.bot.api.requests import Json, body, paged, query, reading, writing
from betweenvisits.clinic import teams
from betweenvisits.clinic.paging import PageRequest

blueprint = Blueprint("teams", __name__)


@blueprint.post("/teams")
def create() -> tuple[Json, int]:
    details = body(teams.NewTeam)
    with writing() as tx:
        return describe(teams.create_team(tx, details)), 201


@blueprint.get("/teams")
def index() -> Json:
    with reading() as tx:
        return paged(teams.list_teams(tx, query(PageRequest)), describe)


def describe(team: teams.Team) -> Json:
    return {"id": team.id, "name": team.name, "alert_phones": team.alert_phones}
