"""Routes for the one queue of alerts and waiting texts, and its counts."""

from pydantic import Field

from betweenvisits.bot.api.alerts.inbox import AlertView
from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import Listing, Moment, View, Words, listing
from betweenvisits.clinic.alerts import queue
from betweenvisits.clinic.storage.transaction import Transaction

routes = Routes("Queue")


class WaitingTextView(View):
    id: str
    position: int
    phone: str
    body: Words
    media_count: int
    is_urgent: bool
    created_at: Moment


class QueueItemView(View):
    patient_id: str | None
    is_urgent: bool
    since: Moment
    alert: AlertView | None
    texts: list[WaitingTextView] = Field(description="If it is no alert: one writer's texts.")


class CountView(View):
    total: int
    urgent: int


class CountsView(View):
    open: CountView
    mine: CountView
    acknowledged: CountView
    snoozed: CountView
    waiting_texts: CountView = Field(description="Each text, including those that opened an alert.")


@routes.get("/queue")
def list_queue(tx: Transaction, query: queue.QueueFilter) -> Listing[QueueItemView]:
    """List alerts and waiting texts together, as the console's inbox does."""

    def show(item: queue.QueueItem) -> QueueItemView:
        alert = item.alert and AlertView.of(item.alert, now=tx.now)
        return QueueItemView.of(item, patient_id=item.patient and item.patient.id, alert=alert)

    return listing(queue.read_queue(tx, query), show)


@routes.get("/queue/counts")
def count_queue(tx: Transaction) -> CountsView:
    """Count what is waiting. Each count stops at 100."""
    counts = {"waiting_texts": queue.count_waiting_texts(tx), **queue.count_tabs(tx)}
    return CountsView.model_validate(counts)
