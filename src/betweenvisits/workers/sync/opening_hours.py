"""Copies teams' opening hours to Redis, so that a reply can say "we are closed" without SQL."""

from sqlalchemy import select

from betweenvisits.clinic.teams.calendar import opening_timetable
from betweenvisits.clinic.teams.record import Team
from betweenvisits.workers.services import Services


def share_opening_hours(services: Services) -> bool:
    """Copy them all afresh, which also mends a Redis that lost them and adds a new year's."""
    with services.clinic.read() as tx:
        teams = tx.session.scalars(select(Team))
        timetables = {team.id: opening_timetable(team, tx.now) for team in teams}
    services.store.save_opening_hours(timetables)
    return False
