"""Whom a team's notification goes to now, by its rota and its standing contacts."""

from dataclasses import dataclass

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.accounts.tables import User
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.calendar import has_shift_at
from betweenvisits.clinic.teams.contacts import Channel, Contact, unusable_contacts
from betweenvisits.clinic.teams.people import TeamPerson
from betweenvisits.clinic.teams.record import Team


@dataclass(frozen=True)
class Recipients:
    team: Team
    on_duty: list[TeamPerson]
    first: list[Contact]
    """Never empty, since the standing first contacts fill any gap in the rota."""
    backups: list[Contact]
    """The other standing contacts, who are told if the first do not respond."""

    @property
    def all(self) -> list[Contact]:
        return self.first + self.backups

    def name_at(self, address: str) -> str | None:
        """Whose address it is. A shared one, like an on-call phone, is with whoever is on duty."""
        owners = self.team.people_at(address)
        if len(owners) > 1:
            owners = [person for person in owners if person in self.on_duty]
        return " or ".join(person.name for person in owners) or None


def recipients_of(tx: Transaction, team: Team) -> Recipients:
    on_duty = [person for person in team.people if is_on_duty(tx, person)]
    first = [c for c in team.contacts if any(c.address in p.addresses for p in on_duty)]
    stands_alone = team.rota_replaces_contacts and len(unusable_contacts(tx, first)) < len(first)
    # A webhook feeds another system, which a person on duty does not replace.
    first += [
        contact
        for contact in team.primaries
        if contact not in first and (contact.channel == Channel.WEBHOOK or not stands_alone)
    ]
    backups = [c for c in team.contacts if c.is_standing and c not in first]
    return Recipients(team, on_duty, first, backups)


def is_on_duty(tx: Transaction, person: TeamPerson) -> bool:
    team = tx.session.get_one(Team, person.team_id)
    return has_shift_at(team, person, tx.now) and not has_lost_access(tx, person)


def has_lost_access(tx: Transaction, person: TeamPerson) -> bool:
    """Whether their console user could no longer open the team's alerts, as after leaving."""
    user = tx.session.get(User, person.user_id) if person.user_id else None
    return user is not None and not can_open_alerts(user, person.team_id)


def can_open_alerts(user: User, team_id: str) -> bool:
    return user.active and (user.actor.has(Role.COORDINATOR) or team_id in user.actor.team_ids)
