"""Forms for a team's opening hours and holidays, and for the people on its rota."""

from flask import request, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import reading, writing
from betweenvisits.clinic.alerts import rota_changes, team_changes
from betweenvisits.clinic.alerts.notifications.timing import likely_zone
from betweenvisits.clinic.alerts.rota_changes import PersonDetails
from betweenvisits.clinic.teams.calendar import holiday_names
from betweenvisits.clinic.teams.contacts import Channel
from betweenvisits.clinic.teams.hours import TeamHours, hours_of
from betweenvisits.clinic.teams.public_holidays import countries
from betweenvisits.clinic.teams.record import Team, get_team
from betweenvisits.clinic.validation.phones import format_phone
from betweenvisits.clinic.validation.timezones import COMMON_TIMEZONES


def edit_hours(team_id: str) -> ResponseReturnValue:
    with reading() as tx:
        team = get_team(tx, team_id)
        form = Form(TeamHours, hours_of(team) | {"timezone": likely_zone(tx, team)})
        holidays = holiday_names(team, tx.now)
    if form.posted:
        with form.catching():
            hours = form.details(
                opening_hours=form.lines("opening_hours"), closed_days=form.lines("closed_days")
            )
            with writing() as tx:
                team_changes.update_hours(tx, team_id, hours)
            return _back_to_team(team_id, "Hours saved.")
    return form.render(
        "teams/hours.html",
        team=team,
        zones=COMMON_TIMEZONES,
        countries=sorted(countries().items(), key=lambda each: (each[0] != "US", each[1])),
        holidays=[(name, name) for name in holidays],
    )


def person(team_id: str, person_id: str | None = None) -> ResponseReturnValue:
    with reading() as tx:
        team = get_team(tx, team_id)
        known = rota_changes.person_in(team, person_id) if person_id else None
        initial = rota_changes.details_of(tx, known) if known else _contact_to_name(team)
        users = rota_changes.users_to_choose_from(tx, team)
        zone = likely_zone(tx, team)
    if phone := initial.get("phone"):
        initial["phone"] = format_phone(str(phone))
    form = Form(PersonDetails, initial)
    if form.posted:
        with form.catching():
            details = form.details(shifts=form.lines("shifts"), days_away=form.lines("days_away"))
            with writing() as tx:
                if person_id:
                    rota_changes.change_person(tx, team_id, person_id, details)
                else:
                    rota_changes.add_person(tx, team_id, details)
            return _back_to_team(team_id, f"Saved {details.name}.")
    return form.render(
        "teams/person.html",
        team=team,
        person=known,
        users=[(user.username, f"{user.name} ({user.username})") for user in users],
        zone=dict(COMMON_TIMEZONES).get(zone or "", zone),
    )


def remove_person(team_id: str, person_id: str) -> ResponseReturnValue:
    with writing() as tx:
        rota_changes.remove_person(tx, team_id, person_id)
    return _back_to_team(team_id, "Removed from the team's people.")


def _contact_to_name(team: Team) -> dict[str, object]:
    return {
        "phone" if contact.channel == Channel.SMS else "email": contact.address
        for contact in team.contacts
        if contact.id == request.args.get("contact") and contact.channel != Channel.WEBHOOK
    }


def _back_to_team(team_id: str, message: str) -> ResponseReturnValue:
    return done(message, url_for("teams.show", team_id=team_id))
