"""Pages for care teams: their contacts and backups, and sending those a test."""

from flask import Blueprint, render_template, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import actor, query, reading, writing
from betweenvisits.bot.context import services
from betweenvisits.clinic.access import Role
from betweenvisits.clinic.alerts import team_changes
from betweenvisits.clinic.alerts.notifications.timing import LONGEST_URGENT_WAIT
from betweenvisits.clinic.storage.paging import Search
from betweenvisits.clinic.teams.contacts import OPTED_OUT, unusable_contacts
from betweenvisits.clinic.teams.record import (
    CONTACT_LISTS,
    NewTeam,
    create_team,
    get_team,
    list_teams,
    oldest_team,
)
from betweenvisits.clinic.validation.phones import format_phone

blueprint = Blueprint("teams", __name__, url_prefix="/teams")


@blueprint.before_request
def _coordinators_only() -> None:
    actor().require(Role.COORDINATOR)


@blueprint.context_processor
def _for_templates() -> dict[str, object]:
    return {
        "can_email": bool(services().settings.smtp_host),
        "OPTED_OUT": OPTED_OUT,
        "urgent_minutes": LONGEST_URGENT_WAIT.seconds // 60,
    }


@blueprint.get("")
def index() -> str:
    wanted = query(Search)
    with reading() as tx:
        page = list_teams(tx, wanted, wanted.q)
        contacts = [contact for team in page.items for contact in team.contacts]
        return render_template(
            "teams/index.html", page=page, unusable=unusable_contacts(tx, contacts)
        )


@blueprint.route("/new", methods=["GET", "POST"])
def new() -> ResponseReturnValue:
    form = Form(NewTeam)
    if form.posted:
        with form.catching():
            with writing() as tx:
                team = create_team(tx, _details(form))
            message = "Team created. Send a test to check that its contacts can be reached."
            return done(message, url_for(".show", team_id=team.id))
    return form.render("teams/form.html")


@blueprint.get("/<team_id>")
def show(team_id: str) -> str:
    with reading() as tx:
        team = get_team(tx, team_id)
        return render_template(
            "teams/show.html",
            team=team,
            unusable=unusable_contacts(tx, team.contacts),
            tests={test.address: test for test in team_changes.recent_test(tx, team)},
            is_default_team=team is oldest_team(tx),
        )


@blueprint.route("/<team_id>/edit", methods=["GET", "POST"])
def edit(team_id: str) -> ResponseReturnValue:
    with reading() as tx:
        team = get_team(tx, team_id)
        initial: dict[str, object] = {
            field: [format_phone(a) if field.endswith("phones") else a for a in addresses]
            for field, addresses in team.contact_lists.items()
        }
    initial |= {
        "name": team.name,
        "acknowledge_minutes": team.acknowledge_minutes,
        "text_wait_minutes": team.text_wait_minutes,
    }
    form = Form(NewTeam, initial)
    if form.posted:
        with form.catching():
            with writing() as tx:
                team_changes.update_team(tx, team_id, _details(form))
            return done("Team saved.", url_for(".show", team_id=team_id))
    return form.render("teams/form.html", team=team)


@blueprint.post("/<team_id>/test")
def test(team_id: str) -> ResponseReturnValue:
    with writing() as tx:
        team_changes.send_test(tx, team_id)
    return done("A test is on its way to every contact.", url_for(".show", team_id=team_id))


@blueprint.post("/<team_id>/secret")
def replace_secret(team_id: str) -> ResponseReturnValue:
    with writing() as tx:
        team_changes.replace_webhook_secret(tx, team_id)
    return done("Webhooks are now signed with a new secret.", url_for(".show", team_id=team_id))


def _details(form: Form[NewTeam]) -> NewTeam:
    return form.details(**{field: form.lines(field) for field in CONTACT_LISTS})
