"""Comparing a roster with the clinic's records. Nothing is stored."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import replace
from typing import Generic, TypeVar

from sqlalchemy import select

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.patients import PatientStatus
from betweenvisits.clinic.programmes.definitions import name_key, programmes_in_use
from betweenvisits.clinic.programmes.planning import Planner
from betweenvisits.clinic.programmes.tables import Programme, ScheduleStatus
from betweenvisits.clinic.roster_import.plan import Addition, Change, Defaults, ImportPlan, Remark
from betweenvisits.clinic.roster_import.records import KnownPatient, Records
from betweenvisits.clinic.rosters import Problem, Roster, RosterRow
from betweenvisits.clinic.spreadsheets import quoted
from betweenvisits.clinic.teams import Team
from betweenvisits.clinic.transaction import Transaction
from betweenvisits.errors import Invalid

T = TypeVar("T", Team, Programme)


def plan_import(tx: Transaction, roster: Roster, defaults: Defaults) -> ImportPlan:
    tx.actor.require(Role.COORDINATOR)
    comparison = _Comparison(tx, roster, defaults)
    plan = comparison.plan
    for row in roster.rows:
        try:
            comparison.add(row)
        except Invalid as refusal:
            plan.roster.add_problem(Problem(row.number, None, refusal.message))
    plan.roster.problems.sort(key=lambda problem: problem.row)
    return plan


class _Named(Generic[T]):
    """Teams or programmes, by name in any case, or by id."""

    def __init__(self, kind: str, choices: Iterable[T]) -> None:
        self._kind = kind
        self._matches: dict[str, list[T]] = defaultdict(list)
        for choice in choices:
            self._matches[name_key(choice.name)].append(choice)
            self._matches[choice.id].append(choice)

    def find(self, name: str | None) -> T | None:
        if name is None:
            return None
        matches = self._matches.get(name_key(name), [])
        if len(matches) != 1:
            how_many = "more than one" if matches else "no"
            raise Invalid(
                f"There is {how_many} {self._kind} named {quoted(name)}.", field=self._kind
            )
        return matches[0]


class _Comparison:
    def __init__(self, tx: Transaction, roster: Roster, defaults: Defaults) -> None:
        teams, programmes = tx.session.scalars(select(Team)).all(), programmes_in_use(tx)
        self._teams, self._programmes = _Named("team", teams), _Named("programme", programmes)
        self._team_names = {team.id: team.name for team in teams}
        self._planners = {programme: Planner(tx, programme) for programme in programmes}
        only_team = teams[0] if len(teams) == 1 else None
        self._default_team = self._teams.find(defaults.team) or only_team
        self._default_programme = self._programmes.find(defaults.programme)
        self._records = Records(tx, roster.rows)
        self.plan = ImportPlan(replace(roster, problems=list(roster.problems)))

    def add(self, row: RosterRow) -> None:
        team = self._teams.find(row.team)
        programme = self._programmes.find(row.programme) or self._default_programme
        known = self._records.patients.get(row.external_id)
        if known is None:
            self.plan.new.append(self._addition(row, team or self._default_team, programme))
        elif known.status == PatientStatus.DISCHARGED:
            self._remark(row, "Discharged, so left as they are.")
            self.plan.unchanged += 1
        elif (change := self._change(row, known, team, programme)).in_words:
            self.plan.changed.append(change)
        else:
            self.plan.unchanged += 1

    def _addition(self, row: RosterRow, team: Team | None, programme: Programme | None) -> Addition:
        if team is None:
            raise Invalid("The team is missing. Add it, or give a default team.")
        if programme:
            self._check_dates(row, programme)
        addition = Addition(
            row,
            team,
            programme,
            is_wrong_number=row.phone in self._records.wrong_numbers,
            phone_is_known=row.phone in self._records.known_phones,
            phone_is_blocked=row.phone in self._records.blocked_phones,
        )
        if addition.is_wrong_number:
            self._remark(row, "Will not be texted: this phone was reported as a wrong number.")
        elif addition.phone_is_blocked:
            self._remark(row, "Will not be texted: this phone has opted out or is unreachable.")
        return addition

    def _change(
        self, row: RosterRow, known: KnownPatient, team: Team | None, programme: Programme | None
    ) -> Change:
        zone = known.timezone if row.zone_is_default else row.timezone
        change = Change(row, known.id, zone)
        phone = self._phone_for(row, known)
        team_id = team.id if team else known.team_id
        for field, label, before, after in (
            ("name", "Name", known.name, row.name),
            ("phone", "Phone", known.phone, phone),
            ("timezone", "Time zone", known.timezone, zone),
            ("team_id", "Team", known.team_id, team_id),
        ):
            if before != after:
                change.details[field] = after
                shown = [self._team_names.get(value, value) for value in (before, after)]
                change.in_words.append(f"{label}: {shown[0]} to {shown[1]}")

        is_stopped = known.opted_out or known.status == PatientStatus.WRONG_NUMBER
        may_consent = not (is_stopped or known.id in self._records.lost_consent)
        if row.consented and not known.consented:
            if may_consent:
                change.gives_consent = True
                change.in_words.append("Consent recorded")
            else:
                self._remark(row, "Consent is not recorded, as texting was stopped for them.")
        elif row.consented is False and known.consented:
            self._remark(row, "Has already consented. To stop their texts, use their page.")
        if programme:
            self._join_or_move(change, programme)
        return change

    def _phone_for(self, row: RosterRow, known: KnownPatient) -> str:
        """A new number would start the texts again, and a stale file may hold a corrected one."""
        records = self._records
        if row.phone == known.phone:
            return known.phone
        if known.opted_out or known.status == PatientStatus.WRONG_NUMBER:
            reason = "they have opted out" if known.opted_out else "theirs was a wrong number"
        elif row.phone in records.wrong_numbers or row.phone in records.blocked_phones:
            reason = "the file's number is opted out, wrong or unreachable"
        else:
            return row.phone
        self._remark(row, f"The phone is not changed, as {reason}. Change it on their page.")
        return known.phone

    def _join_or_move(self, change: Change, programme: Programme) -> None:
        row, event = change.row, self._planners[programme].timing.event
        schedule = self._records.schedules.get((change.patient_id, programme.id))
        if schedule is None:
            self._check_dates(row, programme)
            change.joins = programme
            change.in_words.append(f"Joins {programme.name}")
        elif schedule.status == ScheduleStatus.ENDED:
            self._remark(row, f"Was taken out of {programme.name}, and stays out.")
        elif event and row.anchor_date and row.anchor_date != schedule.anchor_date:
            self._check_dates(row, programme)
            change.moves = (schedule.id, row.anchor_date)
            change.in_words.append(f"Date of {event}: {schedule.anchor_date} to {row.anchor_date}")

    def _check_dates(self, row: RosterRow, programme: Programme) -> None:
        planner = self._planners[programme]
        if (event := planner.timing.event) and row.anchor_date is None:
            raise Invalid(
                f'{programme.name} needs the date of {event}, in a column named "Anchor date".'
            )
        starts_on = planner.usual_start(row.timezone)
        if not planner.next_up(row.timezone, starts_on, row.anchor_date).next_day:
            self._remark(row, f"All their dates in {programme.name} have passed.")

    def _remark(self, row: RosterRow, text: str) -> None:
        self.plan.remarks.append(Remark(row, text))
