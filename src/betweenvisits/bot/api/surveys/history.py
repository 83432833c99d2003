"""Routes for importing past answers, and undoing that. The request's body is the file itself."""

from collections.abc import Callable

from pydantic import Field

from betweenvisits.bot.api.framework.requests import read_file_body
from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import Listing, Moment, View, listing
from betweenvisits.bot.context import services
from betweenvisits.clinic.entering.history import importing, tables, undoing
from betweenvisits.clinic.entering.history.planning import HistoryPlan, plan_history
from betweenvisits.clinic.entering.history.reading import (
    HistoryFile,
    HistoryOptions,
    LenientReporter,
    WhyLeftOut,
    read_history,
)
from betweenvisits.clinic.entering.history.tables import HistoryImport, ImportStatus
from betweenvisits.clinic.storage.paging import PageRequest
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.errors import Invalid

ROWS_SHOWN = 1000
BAD_ROWS_IN_A_REFUSAL = 5

Keep = Callable[[Transaction, View], None]

routes = Routes("Past answers")


class LeftOutView(View):
    row: int
    why: WhyLeftOut


class ExplainedLeftOutView(LeftOutView):
    message: str


class HistoryCountsView(View):
    new: int
    already_held: int
    left_out: int
    notes: list[str] = Field(description="How the file was understood.")


class HistoryCheckView(HistoryCountsView):
    can_import: bool = Field(description="False if it has bad rows that are not to be skipped.")
    left_out_rows: list[ExplainedLeftOutView] = Field(description="The first 1,000.")


class HistoryImportedView(HistoryCountsView):
    """It quotes no row, since a stored copy could not be erased with each of many patients."""

    import_id: str | None = Field(description="Null if nothing was new.")
    left_out_rows: list[LeftOutView] = Field(description="The first 1,000.")


class HistoryImportView(View):
    id: str
    instrument: str
    imported_by: str
    imported_at: Moment
    survey_count: int
    status: ImportStatus


class _QueryReporter(LenientReporter):
    def option(self, name: str, value: str = "") -> str:
        return f"`{name}={value}`" if value else f"`{name}`"


def _read(query: HistoryOptions) -> HistoryFile:
    return read_history(services().clinic.library, read_file_body(), query, _QueryReporter())


@routes.post("/history/check", read_file=_read, is_dry_run=True)
def check_history(tx: Transaction, query: HistoryOptions, body: HistoryFile) -> HistoryCheckView:
    """See what importing a CSV or Excel file of past answers would do. Nothing is stored."""
    plan = plan_history(tx, body)
    return HistoryCheckView.of(plan, can_import=not plan.stopping_rows, **_counts(plan))


@routes.post("/history/import", read_file=_read, commits_itself=True)
def import_history(
    tx: Transaction, query: HistoryOptions, body: HistoryFile, keep: Keep
) -> HistoryImportedView:
    """Import past answers. No alert is raised, and no text is sent.

    Sending the file again stores only what is new. `/history/check` explains each row left out.
    """
    plan = importing.import_history(tx.clinic, tx.actor, body)
    if bad := plan.stopping_rows:
        first = " ".join(each.message for each in bad[:BAD_ROWS_IN_A_REFUSAL])
        raise Invalid(f"Nothing was imported. Bad rows: {len(bad):,}. {first}", field="file")
    view = HistoryImportedView.of(plan, **_counts(plan))
    with tx.clinic.write(tx.actor) as writing:
        keep(writing, view)
    return view


@routes.get("/history/imports")
def list_history_imports(tx: Transaction, query: PageRequest) -> Listing[HistoryImportView]:
    """List the imports of past answers, newest first."""
    return listing(tables.list_imports(tx, query), _import_view)


@routes.post("/history/imports/<import_id>/undo", commits_itself=True)
def undo_history_import(tx: Transaction, import_id: str, keep: Keep) -> HistoryImportView:
    """Delete the surveys that an import stored. Any that staff have changed are voided instead."""
    view = _import_view(undoing.undo_import(tx.clinic, tx.actor, import_id))
    with tx.clinic.write(tx.actor) as writing:
        keep(writing, view)
    return view


def _counts(plan: HistoryPlan) -> dict[str, object]:
    return {
        "new": len(plan.new),
        "left_out": len(plan.left_out),
        "left_out_rows": plan.left_out[:ROWS_SHOWN],
        "notes": plan.file.notes,
    }


def _import_view(record: HistoryImport) -> HistoryImportView:
    return HistoryImportView.of(record, instrument=record.instrument_id)
