"""Pages for care teams: their contacts, hours and people, and sending them a test."""

from flask import Blueprint, render_template, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.pages.teams import hours
from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import actor, query, reading, writing
from betweenvisits.bot.context import services
from betweenvisits.clinic.access import Role
from betweenvisits.clinic.alerts import team_changes
from betweenvisits.clinic.alerts.notifications.recipients import has_lost_access, is_on_duty
from betweenvisits.clinic.alerts.notifications.timing import LONGEST_URGENT_WAIT
from betweenvisits.clinic.storage.paging import Search
from betweenvisits.clinic.teams.calendar import coming_closures, opening_status
from betweenvisits.clinic.teams.contacts import OPTED_OUT, unusable_contacts
from betweenvisits.clinic.teams.public_holidays import countries
from betweenvisits.clinic.teams.record import (
    CONTACT_LISTS,
    NewTeam,
    create_team,
    get_team,
    list_teams,
    oldest_team,
)
from betweenvisits.clinic.validation.phones import format_phone
from betweenvisits.clinic.validation.timezones import COMMON_TIMEZONES

blueprint = Blueprint("teams", __name__, url_prefix="/teams")
blueprint.route("/<team_id>/hours", methods=["GET", "POST"])(hours.edit_hours)
blueprint.route("/<team_id>/people/new", methods=["GET", "POST"])(hours.person)
blueprint.route("/<team_id>/people/<person_id>", methods=["GET", "POST"])(hours.person)
blueprint.post("/<team_id>/people/<person_id>/remove")(hours.remove_person)


@blueprint.before_request
def _coordinators_only() -> None:
    actor().require(Role.COORDINATOR)


@blueprint.context_processor
def _for_templates() -> dict[str, object]:
    return {
        "can_email": bool(services().settings.smtp_host),
        "OPTED_OUT": OPTED_OUT,
        "opening_status": opening_status,
        "urgent_minutes": LONGEST_URGENT_WAIT.seconds // 60,
    }


@blueprint.get("")
def index() -> str:
    wanted = query(Search)
    with reading() as tx:
        page = list_teams(tx, wanted, wanted.q)
        contacts = [contact for team in page.items for contact in team.contacts]
        return render_template(
            "teams/index.html",
            page=page,
            unusable=unusable_contacts(tx, contacts),
            on_duty=[p for team in page.items for p in team.people if is_on_duty(tx, p)],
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
            closures=coming_closures(team, tx.now),
            zone=dict(COMMON_TIMEZONES).get(team.timezone or "", team.timezone),
            country=team.holiday_country and countries()[team.holiday_country],
            on_duty=[person for person in team.people if is_on_duty(tx, person)],
            without_access=[person for person in team.people if has_lost_access(tx, person)],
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
