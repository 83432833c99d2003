"""Routes for checking and importing a roster. The request's body is the file itself."""

import csv
from collections.abc import Callable

from pydantic import Field

from betweenvisits.bot.api.framework.requests import read_file_body
from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import View
from betweenvisits.bot.api.patients.languages import MissingLanguageView
from betweenvisits.bot.context import services
from betweenvisits.clinic.patients.record import IfUntranslated
from betweenvisits.clinic.rosters.importing.comparing import plan_import
from betweenvisits.clinic.rosters.importing.importer import run_import
from betweenvisits.clinic.rosters.importing.plan import Decisions, Defaults, ImportPlan
from betweenvisits.clinic.rosters.reading import Roster, RosterRow, read_roster
from betweenvisits.clinic.spreadsheets import DateOrder
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.validation.fields import Timezone
from betweenvisits.errors import Invalid

ROWS_SHOWN = 100
LONGEST_LIST = 20_000
_IDS = "Their ids, separated by commas. Put double quotes around an id that holds one."

routes = Routes("Rosters")


class RosterOptions(Defaults):
    timezone: Timezone | None = Field(None, description="For rows that give none.")
    date_order: DateOrder | None = Field(None, description="If the dates could be read both ways.")
    confirm: str | None = Field(
        None, max_length=LONGEST_LIST, description=f"Held rows to apply. {_IDS}"
    )
    overwrite: str | None = Field(
        None,
        max_length=LONGEST_LIST,
        description=f"Rows whose details are to be used even if they look out of date. {_IDS}",
    )
    if_untranslated: IfUntranslated | None = Field(
        None, description="For patients whose programme lacks their language. Else it is sent."
    )

    @property
    def decisions(self) -> Decisions:
        return Decisions(_ids(self.confirm), _ids(self.overwrite), self.if_untranslated)


class ImportView(View):
    """Counts alone, since a stored copy could not be erased with each of many patients."""

    new: int
    changed: int
    unchanged: int
    consent_requests: int = Field(description="New patients to be asked for consent by text.")
    held: int = Field(
        0,
        exclude_if=lambda count: count == 0,
        description="Rows left out until they are confirmed. Given only if there are any.",
    )
    ruled_out: int = Field(
        0,
        exclude_if=lambda count: count == 0,
        description="Patients whom the file says not to text. Given only if there are any.",
    )
    stopped: int = Field(
        0,
        exclude_if=lambda count: count == 0,
        description="Of those, enrolled ones whose texts stop. Given only if there are any.",
    )
    without_wording: int = Field(
        0,
        exclude_if=lambda count: count == 0,
        description="Rows in a language that we have no wording in. Given only if there are any.",
    )
    untranslated: MissingLanguageView | None = Field(
        None,
        exclude_if=lambda untranslated: untranslated is None,
        description="Given only if a programme's questionnaire lacks a patient's language.",
    )


class RosterProblemView(View):
    row: int
    column: str | None
    cause: str


class RowView(View):
    row: int
    external_id: str
    text: str


class RosterCheckView(ImportView):
    """Each list holds its first 100."""

    problem_count: int = Field(description="The roster can be imported only if this is 0.")
    problems: list[RosterProblemView]
    changes: list[RowView] = Field(description="What would change for patients already enrolled.")
    remarks: list[RowView] = Field(description="What the file asks for and would not get.")
    held_rows: list[RowView] = Field([], description="Rows that may be about the wrong person.")
    ruled_out_rows: list[RowView] = Field(
        [], description="Why each is ruled out, and what follows."
    )
    notes: list[str] = Field(description="How the file was understood.")


def _read(query: RosterOptions) -> Roster:
    content = read_file_body()
    try:
        return read_roster(
            content,
            default_timezone=query.timezone,
            date_order=query.date_order,
            today=services().clock().date(),
        )
    except Invalid as refusal:
        raise Invalid(refusal.message, field="file") from None


@routes.post("/rosters/check", read_file=_read, is_dry_run=True)
def check_roster(tx: Transaction, query: RosterOptions, body: Roster) -> RosterCheckView:
    """See what importing a CSV or Excel file would do. Nothing is stored."""
    plan = plan_import(tx, body, query, query.decisions)
    tx.audit("roster.previewed")
    changes = [_row(each.row, "; ".join(each.in_words)) for each in plan.changed[:ROWS_SHOWN]]
    remarks, ruled_out_rows = (
        [_row(each.row, each.text) for each in some[:ROWS_SHOWN]]
        for some in ([each for each in plan.remarks if not each.is_ruled_out], plan.ruled_out)
    )
    held_rows = [
        _row(each.row, f"{each.text} {each.confirming_means} with `confirm`.")
        for each in plan.held_rows[:ROWS_SHOWN]
    ]
    return RosterCheckView.of(
        plan.roster,
        changes=changes,
        remarks=remarks,
        held_rows=held_rows,
        ruled_out_rows=ruled_out_rows,
        **dict(_counts(plan)),
    )


@routes.post("/rosters/import", read_file=_read, commits_itself=True)
def import_roster(
    tx: Transaction,
    query: RosterOptions,
    body: Roster,
    keep: Callable[[Transaction, View], None] = lambda tx, view: None,
) -> ImportView:
    """Import a CSV or Excel file: all of it, or none if any row has a problem.

    Held rows are left out and counted. `/rosters/check` lists them.
    """
    plan = run_import(
        tx.clinic,
        tx.actor,
        lambda reading: plan_import(reading, body, query, query.decisions),
        on_commit=lambda writing, plan: keep(writing, _counts(plan)),
    )
    return _counts(plan)


def _counts(plan: ImportPlan) -> ImportView:
    return ImportView.of(
        plan,
        new=len(plan.new),
        changed=len(plan.changed),
        held=len(plan.held_rows),
        ruled_out=len(plan.roster.ruled_out),
        stopped=len(plan.stops),
    )


def _ids(listed: str | None) -> frozenset[str]:
    lines = csv.reader((listed or "").splitlines(), skipinitialspace=True)
    return frozenset(each.strip() for line in lines for each in line)


def _row(row: RosterRow, text: str) -> RowView:
    return RowView(row=row.number, external_id=row.external_id, text=text)
