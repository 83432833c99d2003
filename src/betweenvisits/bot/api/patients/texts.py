"""Routes for a patient's texts, texts from staff, and texts that wait for staff to read them."""

from pydantic import Field

from betweenvisits.bot.api.framework.routing import Routes
from betweenvisits.bot.api.framework.views import Listing, Moment, View, Words, listing, page_of
from betweenvisits.clinic.alerts.opening import get_alert
from betweenvisits.clinic.staff_texting import alert_texts, free_texts
from betweenvisits.clinic.staff_texting.staff_texts import Recipient, StaffText, send_staff_text
from betweenvisits.clinic.storage.paging import PageRequest, Search
from betweenvisits.clinic.storage.tables import new_id
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.texts.messages import MessageStatus
from betweenvisits.clinic.validation.fields import Details

routes = Routes("Texts")


class NewText(Details):
    body: str
    # The console marks all by default. A program may send a text without anyone having read any.
    seen_up_to: int = Field(0, description="Mark waiting texts as handled, up to this `position`.")
    to: Recipient = "patient"


class TextView(View):
    id: str
    position: int = Field(description="Higher for a text that was recorded later.")
    patient_id: str | None
    phone: str
    is_inbound: bool
    body: Words
    media_count: int
    status: MessageStatus
    problem: str | None = Field(description="Why it has not arrived.")
    author: str | None = Field(description="Who on the staff wrote it.")
    awaits_staff_since: Moment | None
    created_at: Moment
    is_urgent: bool = False
    alert_id: str | None = Field(None, description="The alert that it opened.")
    caregiver_id: str | None = Field(None, description="Set if it is to or from a caregiver.")


@routes.get("/patients/<patient_id>/texts")
def list_conversation(tx: Transaction, patient_id: str, query: PageRequest) -> Listing[TextView]:
    """List every text to and from a patient, newest first."""
    return listing(free_texts.list_conversation(tx, patient_id, query), TextView.of)


@routes.post("/patients/<patient_id>/texts", creates=True)
def send_text(tx: Transaction, patient_id: str, body: NewText) -> TextView:
    """Text a patient or caregiver. It waits for texting hours, unless they have just written."""
    return TextView.of(send_staff_text(tx, patient_id, _with_new_key(body)))


@routes.get("/alerts/<alert_id>/texts")
def list_alert_texts(tx: Transaction, alert_id: str, query: PageRequest) -> Listing[TextView]:
    """List what an alert's patient wrote and was told lately, without surveys, oldest first."""
    texts = alert_texts.texts_beside(tx, get_alert(tx, alert_id))
    return listing(page_of(texts, query), TextView.of)


@routes.post("/alerts/<alert_id>/texts", creates=True)
def text_back(tx: Transaction, alert_id: str, body: NewText) -> TextView:
    """Text an alert's patient. It goes in the alert's history, and acknowledges an open one."""
    return TextView.of(alert_texts.text_back(tx, alert_id, _with_new_key(body)))


@routes.get("/texts/waiting")
def list_waiting_texts(tx: Transaction, query: Search) -> Listing[TextView]:
    """List the texts that await a person: urgent ones first, then the oldest."""
    return listing(free_texts.list_waiting_texts(tx, query), TextView.of)


@routes.post("/texts/<text_id>/handled")
def mark_text_handled(tx: Transaction, text_id: str) -> None:
    """Take one text off the waiting list."""
    free_texts.mark_handled(tx, text_id)


@routes.post("/patients/<patient_id>/texts/handled")
def mark_texts_handled(tx: Transaction, patient_id: str, body: free_texts.Seen) -> None:
    """Take a patient's texts off the waiting list: all, or those up to a `position`."""
    free_texts.mark_patient_handled(tx, patient_id, body)


def _with_new_key(text: NewText) -> StaffText:
    return StaffText.checked(text.model_dump() | {"key": new_id()})
