"""Everything that can happen to a conversation. Each enters through `step`."""

from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Annotated, Literal
from uuid import uuid4

from pydantic import Field

from betweenvisits.flows.delivery_errors import ReceiptStatus
from betweenvisits.flows.events import Purpose
from betweenvisits.flows.state import Person, Survey


@dataclass(frozen=True, kw_only=True)
class _Input:
    id: str = field(default_factory=lambda: uuid4().hex)


@dataclass(frozen=True, kw_only=True)
class Text(_Input):
    """A text from the phone. Its id is Twilio's MessageSid."""

    body: str
    written_at: datetime
    media_count: int = 0
    twilio_keyword: str | None = None
    """STOP, START or HELP, when Twilio says that it has already acted on one."""
    source: Literal["webhook", "replayed", "missed"] = "webhook"
    """The last two come from Twilio's log. A `replayed` text did get its reply at the time."""
    before_opt_out: bool = False
    after_silence: timedelta = timedelta(0)
    """How long after the phone's last text it was written, if Twilio's log was asked."""


@dataclass(frozen=True, kw_only=True)
class PageAnswer(_Input):
    """A choice made on a survey's web page; None skips the item."""

    survey_id: str
    item: str
    choice: float | None


@dataclass(frozen=True, kw_only=True)
class PageBack(_Input):
    survey_id: str
    item: str


@dataclass(frozen=True, kw_only=True)
class Departure(_Input):
    """The outbox is about to send this text, unless the conversation withholds it."""

    message_id: str
    attempt: int
    purpose: Purpose


@dataclass(frozen=True, kw_only=True)
class Receipt(_Input):
    """News of a text of ours. Attempt 0 is a TwiML reply; the outbox counts from 1."""

    message_id: str
    attempt: int
    status: ReceiptStatus
    sid: str | None = None
    error_code: int | None = None
    by_callback: bool = False


@dataclass(frozen=True, kw_only=True)
class Sighting(_Input):
    """Twilio's log shows that this copy of the open question left, though we had not heard."""

    message_id: str
    left_at: datetime


@dataclass(frozen=True, kw_only=True)
class Tick(_Input):
    """Time has passed."""


@dataclass(frozen=True, kw_only=True)
class CaughtUp(_Input):
    """Every text from this phone in Twilio's log has now been applied."""


# Instructions come from staff or a schedule. They wait in SQL, so they are a stored format.


@dataclass(frozen=True, kw_only=True)
class AddPerson(_Input):
    """A patient is enrolled, changed or resumed."""

    kind: Literal["add_person"] = "add_person"
    person: Person
    number_checked: bool = False
    """Staff vouch for the number, which lifts a wrong-number or unreachable mark."""


@dataclass(frozen=True, kw_only=True)
class RemovePerson(_Input):
    kind: Literal["remove_person"] = "remove_person"
    patient_id: str
    is_erased: bool = False


@dataclass(frozen=True, kw_only=True)
class StartSurvey(_Input):
    kind: Literal["start_survey"] = "start_survey"
    person: Person
    survey: Survey


@dataclass(frozen=True, kw_only=True)
class CancelSurvey(_Input):
    kind: Literal["cancel_survey"] = "cancel_survey"
    survey_id: str


@dataclass(frozen=True, kw_only=True)
class StopTexting(_Input):
    """The patient told staff, by some other way than a text, to stop."""

    kind: Literal["stop_texting"] = "stop_texting"


Instruction = Annotated[
    AddPerson | RemovePerson | StartSurvey | CancelSurvey | StopTexting,
    Field(discriminator="kind"),
]
_HarmlessToRepeat = PageAnswer | PageBack | Departure | Receipt | Sighting | Tick | CaughtUp
Input = Text | Instruction | _HarmlessToRepeat


def counts_once(input: Input) -> bool:
    """Whether a repeat must be caught by its id."""
    return not isinstance(input, _HarmlessToRepeat)
