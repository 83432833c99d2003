"""Everything that can happen to a conversation. Each enters through `step`."""

from datetime import datetime, timedelta
from typing import Literal
from uuid import uuid4

from msgspec import Struct, field

from betweenvisits.flows.delivery_errors import ReceiptStatus
from betweenvisits.flows.events import Purpose
from betweenvisits.flows.state import Person, SurveyState


class _Input(Struct, frozen=True, kw_only=True, tag_field="kind"):
    id: str = field(default_factory=lambda: uuid4().hex)


class Text(_Input, frozen=True, kw_only=True):
    """A text from the phone. Its id is Twilio's MessageSid."""

    body: str
    written_at: datetime
    media_count: int = 0
    twilio_keyword: str | None = None
    """STOP, START or HELP, when Twilio says that it has already acted on one."""
    source: Literal["webhook", "deferred", "replayed", "missed"] = "webhook"
    """A `deferred` text came by webhook and waited for a worker. The last two come from Twilio's
    log, and a `replayed` one did get its reply at the time."""
    before_opt_out: bool = False
    """It was missed, and a later missed text opts out, so it gets no reply."""
    after_silence: timedelta = timedelta(0)
    """How long after the phone's last text it was written, if Twilio's log was asked."""

    @property
    def is_live(self) -> bool:
        """Whether it came by webhook, in which case `written_at` is only when it reached us."""
        return self.source in ("webhook", "deferred")


class PageAnswer(_Input, frozen=True, kw_only=True):
    """A choice made on a survey's web page; None skips the item."""

    survey_id: str
    item: str
    choice: float | None
    text: str | None = None
    """The words of a free-text answer."""


class PageBack(_Input, frozen=True, kw_only=True):
    """The Back button, pressed on a survey's web page while it showed `item`."""

    survey_id: str
    item: str


class AboutToSend(_Input, frozen=True, kw_only=True):
    """The outbox is about to send this text, unless the conversation withholds it."""

    message_id: str
    attempt: int
    purpose: Purpose
    patient_id: str | None = None
    composed_at: datetime | None = None
    can_drop_question: bool = False
    """It is a safety reply, which can be sent without its question if that is no longer open."""


class Receipt(_Input, frozen=True, kw_only=True):
    """The delivery status of a text of ours.

    Attempt 0 is a TwiML reply; the outbox counts from 1.
    """

    message_id: str
    attempt: int
    status: ReceiptStatus
    sid: str | None = None
    error_code: int | None = None
    by_callback: bool = False
    left_at: datetime | None = None
    """When it left Twilio, if the status is from Twilio's log."""


class FoundInTwilioLog(_Input, frozen=True, kw_only=True):
    """Twilio's log shows that a text with the open question was sent, though no receipt came."""

    message_id: str
    left_at: datetime


class QuestionOvertaken(_Input, frozen=True, kw_only=True):
    """Twilio's log shows a later text of ours, which the conversation knows nothing of."""


class EarlyAnswer(_Input, frozen=True, kw_only=True):
    """Twilio's log shows that this text was written before its question could be read."""

    sid: str
    patient_id: str
    survey_id: str | None
    """None if it was taken as consent."""
    item: str | None


class Tick(_Input, frozen=True, kw_only=True):
    """Time has passed, so surveys may expire and reminders fall due."""


class CaughtUp(_Input, frozen=True, kw_only=True):
    """Every text from this phone in Twilio's log has now been applied."""

    is_log_current: bool = True
    """False if Twilio's log may lag, in which case the open question stays in doubt."""


# Instructions come from staff or a schedule. They wait in SQL, so they are a stored format.


class AddPerson(_Input, frozen=True, kw_only=True, tag="add_person"):
    """A patient is enrolled, changed or resumed."""

    person: Person
    number_checked: bool = False
    """Staff vouch for the number, which lifts a wrong-number or unreachable mark."""


class RemovePerson(_Input, frozen=True, kw_only=True, tag="remove_person"):
    patient_id: str
    is_erased: bool = False
    has_died: bool = False
    has_new_number: bool = False


class StartSurvey(_Input, frozen=True, kw_only=True, tag="start_survey"):
    person: Person
    survey: SurveyState


class CancelSurvey(_Input, frozen=True, kw_only=True, tag="cancel_survey"):
    survey_id: str
    is_scored_anyway: bool = False


class StopTexting(_Input, frozen=True, kw_only=True, tag="stop_texting"):
    """The patient told staff, by some other way than a text, to stop."""


class LiftHold(_Input, frozen=True, kw_only=True, tag="lift_hold"):
    patient_id: str


class SetTeamPhone(_Input, frozen=True, kw_only=True, tag="set_team_phone"):
    """This phone has joined its first care team, or left its last."""

    is_team: bool


class SetOwner(_Input, frozen=True, kw_only=True, tag="set_owner"):
    """This is a patient's own phone, though a caregiver gets their surveys."""

    patient_id: str
    language: str


Instruction = (
    AddPerson
    | RemovePerson
    | StartSurvey
    | CancelSurvey
    | StopTexting
    | LiftHold
    | SetTeamPhone
    | SetOwner
)
_HarmlessToRepeat = (
    PageAnswer
    | PageBack
    | AboutToSend
    | Receipt
    | FoundInTwilioLog
    | QuestionOvertaken
    | Tick
    | CaughtUp
)
Input = Text | EarlyAnswer | Instruction | _HarmlessToRepeat


def counts_once(input: Input) -> bool:
    """Whether this input must not be applied twice, so that a repeat is caught by its id."""
    return not isinstance(input, _HarmlessToRepeat)
