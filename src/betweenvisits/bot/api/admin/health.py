"""Routes for the system's health, and for parked turns: those that could not be recorded."""

from pydantic import Field

from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import Listing, Moment, View, Words, listing, page_of
from betweenvisits.bot.context import services
from betweenvisits.clinic.storage.paging import PageRequest
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.sync.recording import parked
from betweenvisits.workers.health.status import read_health

routes = Routes("Health")


class WorkersView(View):
    last_beat: Moment | None
    failing_tasks: list[str]
    backlog: int = Field(description="Turns in Redis that are not yet in SQL.")
    is_caught_up: bool


class WaitingView(View):
    unsent_text_since: Moment | None
    unnotified_alert_since: Moment | None
    unscored_surveys: int
    parked_turns: int
    unfinished_erasures: int


class HealthView(View):
    is_stalled: bool = Field(description="True while the console shows its banner.")
    problems: list[str]
    unused_files: list[str] = Field(description="Instrument and calibration files with faults.")
    workers: WorkersView | None = Field(description="Null while Redis cannot be reached.")
    waiting: WaitingView


class ParkedTurnView(View):
    id: int
    parked_at: Moment
    error: str
    patient_ids: list[str]
    happenings: list[str]
    text: Words | None


class RetriedView(View):
    recorded: int
    tried: int


@routes.get("/health")
def show_health() -> HealthView:
    """Show whether background work has stalled. The status is 200 either way."""
    health = read_health(services())
    problems = [problem for problem in (health.stoppage, *health.delays) if problem]
    files = services().clinic.library.problems()
    return HealthView.of(health, problems=problems, unused_files=files)


@routes.get("/health/parked")
def list_parked_turns(tx: Transaction, query: PageRequest) -> Listing[ParkedTurnView]:
    """List the oldest 100 turns of conversation that could not be recorded."""
    return listing(page_of(parked.list_parked(tx), query), _parked_view)


@routes.post("/health/parked/retry")
def retry_parked_turns(tx: Transaction) -> RetriedView:
    """Try again to record every parked turn."""
    recorded, tried = parked.retry_parked(tx)
    return RetriedView(recorded=recorded, tried=tried)


@routes.post("/health/parked/<int(max=9223372036854775807):parked_id>/discard")
def discard_parked_turn(tx: Transaction, parked_id: int) -> None:
    """Give up on a parked turn, and lose what it held."""
    parked.discard_parked(tx, parked_id)


def _parked_view(turn: parked.ParkedView) -> ParkedTurnView:
    return ParkedTurnView.of(turn, patient_ids=[patient.id for patient in turn.patients])
