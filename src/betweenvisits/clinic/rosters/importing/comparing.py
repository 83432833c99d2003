"""Comparing a roster with the clinic's records. Nothing is stored."""

from collections import defaultdict
from collections.abc import Iterable
from typing import Generic, TypeVar

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.lines.own_numbers import OWN_NUMBER_REFUSAL
from betweenvisits.clinic.patients.record import OUT_OF_CARE
from betweenvisits.clinic.programmes.definitions import name_key, programmes_in_use
from betweenvisits.clinic.programmes.planning import Planner
from betweenvisits.clinic.programmes.tables import Programme, ScheduleStatus
from betweenvisits.clinic.rosters.importing.duplicates import Duplicates
from betweenvisits.clinic.rosters.importing.languages import (
    TranslationCheck,
    drop_unknown_languages,
)
from betweenvisits.clinic.rosters.importing.merged_numbers import start_plan
from betweenvisits.clinic.rosters.importing.plan import (
    NO_DECISIONS,
    Addition,
    Decisions,
    Defaults,
    HeldRow,
    ImportPlan,
    Remark,
)
from betweenvisits.clinic.rosters.importing.records import KnownPatient, KnownRecords
from betweenvisits.clinic.rosters.importing.ruling_out import plan_stops
from betweenvisits.clinic.rosters.importing.updating import PatientComparison, out_of_care_remark
from betweenvisits.clinic.rosters.reading import Problem, Roster, RosterRow
from betweenvisits.clinic.spreadsheets import quoted
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.teams.record import Team
from betweenvisits.errors import Invalid

T = TypeVar("T", Team, Programme)

_WRONG_NUMBER = "was reported as a wrong number"
_BLOCKED = "has opted out or is unreachable"


def plan_import(
    tx: Transaction, roster: Roster, defaults: Defaults, decisions: Decisions = NO_DECISIONS
) -> ImportPlan:
    tx.actor.require(Role.COORDINATOR)
    plan = start_plan(tx, roster, decisions)
    _check_ids(plan.roster, plan.decisions)
    drop_unknown_languages(tx, plan)
    comparison = _RosterComparison(tx, plan, defaults)
    # Known patients go first, so that a new row is compared with their new details too.
    for row in sorted(plan.roster.rows, key=comparison.is_new):
        try:
            comparison.add(row)
        except Invalid as refusal:
            plan.roster.add_problem(Problem(row.number, None, refusal.message))
    comparison.translations.apply(plan)
    plan.roster.problems.sort(key=lambda problem: problem.row)
    plan.remarks.sort(key=lambda remark: remark.row.number)
    plan.held_rows.sort(key=lambda held: held.row.number)
    return plan


def _check_ids(roster: Roster, decisions: Decisions) -> None:
    for field, ids in (("confirm", decisions.confirm), ("overwrite", decisions.overwrite)):
        missing = ids and ids - {
            row.external_id for rows in (roster.rows, roster.ruled_out) for row in rows
        }
        # A row with a problem is not among the rows, so report the problem instead.
        if missing and not roster.problem_count:
            raise Invalid(f"{field}: no row has the id {quoted(min(missing))}.", field=field)


class _NameLookup(Generic[T]):
    """Finds a team or a programme by its name in any case, or by its id."""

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


class _RosterComparison:
    """Fills in an `ImportPlan` by comparing each row with the clinic's records."""

    def __init__(self, tx: Transaction, plan: ImportPlan, defaults: Defaults) -> None:
        self.plan, roster = plan, plan.roster
        self._records = KnownRecords(tx, roster.rows)
        teams, programmes = self._records.teams, programmes_in_use(tx)
        self._teams = _NameLookup("team", teams)
        self._programmes = _NameLookup("programme", programmes)
        self._planners = {programme: Planner(tx, programme) for programme in programmes}
        self.translations = TranslationCheck(tx, self._records, programmes)
        only_team = teams[0] if len(teams) == 1 else None
        self._default_team = self._teams.find(defaults.team) or only_team
        self._default_programme = self._programmes.find(defaults.programme)
        self._decisions = plan.decisions
        new_rows = list(filter(self.is_new, roster.rows))
        self._ruled_out_on = {row.phone: row.number for row in roster.ruled_out if row.phone}
        phones = self._records.known_phones.union(self._ruled_out_on)
        self._duplicates = Duplicates(tx, [*new_rows, *roster.ruled_out], phones)
        plan_stops(tx, self.plan, self._duplicates)
        for ruled_out in roster.ruled_out:
            self._duplicates.add(ruled_out)

    def is_new(self, row: RosterRow) -> bool:
        return row.external_id not in self._records.patients

    def add(self, row: RosterRow) -> None:
        team = self._teams.find(row.team)
        programme = self._programmes.find(row.programme) or self._default_programme
        known = self._records.patients.get(row.external_id)
        if known is None:
            self._enrol(row, team or self._default_team, programme)
        elif known.status in OUT_OF_CARE:
            self.plan.remarks.append(Remark(row, out_of_care_remark(row, known)))
            self.plan.unchanged += 1
        else:
            self._update(row, known, team, programme)

    def _enrol(self, row: RosterRow, team: Team | None, programme: Programme | None) -> None:
        if team is None:
            raise Invalid("The team is missing. Add it, or give a default team.")
        self._check_phone(row.phone)
        remarks = self._check_dates(row, programme) if programme else []
        if self._hold_unless_confirmed(row, self._duplicates.reason_to_hold(row)):
            return
        addition = Addition(
            row,
            team,
            programme,
            is_wrong_number=row.phone in self._records.wrong_numbers,
            phone_is_known=row.phone in self._records.known_phones,
            phone_is_blocked=row.phone in self._records.blocked_phones,
        )
        if addition.is_wrong_number or addition.phone_is_blocked:
            why = _WRONG_NUMBER if addition.is_wrong_number else _BLOCKED
            remarks.append(Remark(row, f"Will not be texted: this phone {why}."))
        elif other := self._ruled_out_on.get(row.phone):
            remarks.append(Remark(row, f"Will be texted on the phone of ruled-out row {other}."))
        self._duplicates.add(row)
        self.plan.new.append(addition)
        self.plan.remarks += remarks

    def _update(
        self, row: RosterRow, known: KnownPatient, team: Team | None, programme: Programme | None
    ) -> None:
        patient = PatientComparison(self._records, row, known, self._decisions)
        patient.compare_details(team)
        patient.compare_consent()
        if programme:
            self._join_or_move(patient, programme)
        change = patient.change
        if row.phone == change.details.get("phone", known.phone):
            self._check_phone(row.phone)
        if self._hold_unless_confirmed(row, patient.reason_to_hold()):
            return
        if change.in_words:
            self._duplicates.add(row)
            self.plan.changed.append(change)
        else:
            self.plan.unchanged += 1
        if patient.outdated:
            self.plan.remarks.append(Remark(row, " ".join(patient.outdated), can_overwrite=True))
        self.plan.remarks += patient.remarks
        if patient.newly_seen:
            self.plan.seen[known.id] = self._records.history.seen(known.id) | patient.newly_seen

    def _hold_unless_confirmed(self, row: RosterRow, reason: str | None) -> bool:
        if reason is None or row.external_id in self._decisions.confirm:
            return False
        self.plan.held_rows.append(HeldRow(row, reason, self.is_new(row)))
        return True

    def _join_or_move(self, patient: PatientComparison, programme: Programme) -> None:
        schedule = self._records.schedules.get((patient.known.id, programme.id))
        if schedule is None:
            patient.join(programme)
        elif schedule.status == ScheduleStatus.ENDED:
            patient.remark(f"Was taken out of {programme.name}, and stays out.")
        elif event := self._planners[programme].timing.event:
            patient.compare_date(schedule, programme, event)
        if patient.change.joins or patient.change.moves:
            patient.remarks += self._check_dates(patient.row, programme)

    def _check_phone(self, phone: str) -> None:
        if phone in self._records.own_numbers:
            raise Invalid(OWN_NUMBER_REFUSAL, field="phone")

    def _check_dates(self, row: RosterRow, programme: Programme) -> list[Remark]:
        planner = self._planners[programme]
        if (event := planner.timing.event) and row.anchor_date is None:
            raise Invalid(
                f'{programme.name} needs the date of {event}, in a column named "Anchor date".'
            )
        starts_on = planner.usual_start(row.timezone)
        if planner.next_up(row.timezone, starts_on, row.anchor_date).next_day:
            return []
        return [Remark(row, f"All their dates in {programme.name} have passed.")]
