"""What we remember about one phone. This is a stored format: new fields need defaults."""

from datetime import datetime, timedelta
from hashlib import blake2b
from typing import Literal, Self

from msgspec import Struct, field
from msgspec.structs import replace

from betweenvisits.flows.segments import prefer_gsm7

_TITLES = frozenset({"mr", "mrs", "ms", "miss", "mx", "dr", "sr", "sra", "rev"})

Hold = Literal["opt_out", "wrong_number", "death", "hospital"]
"""What a text seemed to say, for which our own are held until someone says otherwise."""


class Person(Struct, frozen=True):
    """A patient who uses this phone."""

    id: str
    name: str
    consent: Literal["to_ask", "asked", "given", "stopped"]
    """`stopped` is this person's own no, on a number that is open for someone else."""
    how_often: str | None = None
    hold: Hold | None = None
    joined_after_stop: bool = False
    """The number's present opt-out was not theirs."""

    @property
    def given_name(self) -> str:
        family_first = self.name.split(",")[1:2]
        words = "".join(family_first).split() or self.name.split()
        first = words[0].rstrip(".,").lower()
        is_usable = len(first) > 1 and first not in _TITLES and first not in ("jr", "ii", "iii")
        return words[0].rstrip(",") if is_usable else self.name


class SurveyState(Struct, frozen=True):
    id: str
    patient_id: str
    instrument: str
    """The digest of the instrument version that this survey keeps to the end."""
    expires_at: datetime
    window: timedelta
    reminders: tuple[timedelta, ...] = ()
    """The window and the reminders both count from when the invitation leaves."""
    series: str | None = None
    """A newer survey of the same series replaces this one instead of queueing behind it."""
    link: str | None = None
    """Set when the questions are asked on a web page, not by text."""
    invited: bool = False
    remind_at: tuple[datetime, ...] = ()
    answers: dict[str, float | None] = field(default_factory=dict)
    was_reopened: bool = False


def fingerprint(body: str) -> str:
    """Twilio may trim a text or change its line ends."""
    return blake2b(" ".join(body.split()).encode(), digest_size=8).hexdigest()


QuestionMessageStatus = Literal["queued", "leaving", "replied", "accepted", "sent", "failed"]


class QuestionMessage(Struct, frozen=True):
    """One text that carried the open question.

    `replied` is a TwiML reply with no receipt yet. `accepted` may still be in Twilio's queue.
    """

    message_id: str
    status: QuestionMessageStatus
    left_at: datetime | None = None
    """When it left us, for Twilio."""
    attempt: int = 0
    composed_at: datetime | None = None
    fingerprint: str = ""
    """Of its words, by which it can be found in Twilio's log."""
    sent_by: datetime | None = None
    """By when it had left Twilio."""


class Prompt(Struct, frozen=True):
    """The open question, and the evidence that the patient has seen it."""

    copies: tuple[QuestionMessage, ...] = ()
    unreadable_replies: int = 0
    postponed: bool = False
    in_doubt: bool = False
    """Rebuilt from SQL, which may be behind what the phone shows."""
    suggested: float | None = None
    """The answer that we last asked them to confirm."""
    was_tried: bool = False
    """They have had a go at it, or come back to it, so "I meant 2" is about this question."""


class LastText(Struct, frozen=True):
    """The phone's last text, which the next may continue or correct."""

    sid: str
    body: str
    written_at: datetime
    answered_in: str | None
    """The survey whose last answer it gave, if any."""
    gave_consent: bool = False


class ConsentRequest(Struct, frozen=True):
    patient_id: str
    yields_at: datetime
    """From then on it gives way to another patient on the same phone."""


class Conversation(Struct, frozen=True):
    """At most one of `survey` and `consent_request` is set, and `prompt` is set with it."""

    format: Literal[1] = 1
    people: tuple[Person, ...] = ()
    survey: SurveyState | None = None
    consent_request: ConsentRequest | None = None
    prompt: Prompt | None = None
    waiting: tuple[SurveyState, ...] = ()

    opted_out: bool = False
    opt_changed_at: datetime | None = None
    wrong_number: bool = False
    unreachable: bool = False

    recent_texts: tuple[str, ...] = ()
    last_patient_id: str | None = None
    last_answer: str | None = None
    last_answer_at: datetime | None = None
    replies_get_receipts: bool = False
    staff_spoke_last: bool = False
    """Until the patient is back at our questions, whatever they write may be meant for staff."""
    idle_replies: int = 0
    idle_since: datetime | None = None
    rebuilt_as_of: datetime | None = None
    """The time of the copy in SQL that this came from, until Twilio's log has filled the gap."""

    last_text: LastText | None = None
    finished: SurveyState | None = None
    """The survey that holds the last answer, if that completed it. It can be reopened briefly."""
    staff_spoke_at: datetime | None = None
    """Kept until the next answer."""
    staff_wrote_to: str | None = None
    """Whom that text was for, until the next answer or a question that we start."""
    held_at: datetime | None = None
    check: QuestionMessage | None = None
    """Our question about a hold, while it is the last text that we wrote."""
    is_team_phone: bool = False
    deceased_id: str | None = None
    """A patient who used this phone, and whose death staff have recorded."""

    @property
    def is_blocked(self) -> bool:
        return self.is_number_blocked or self.sole_patient_died

    @property
    def is_number_blocked(self) -> bool:
        """For anyone, even a patient who is new to this phone."""
        return self.opted_out or self.wrong_number or self.unreachable

    @property
    def sole_patient_died(self) -> bool:
        """Its only patient has died."""
        return self.deceased_id is not None and not self.people

    @property
    def is_team_only(self) -> bool:
        """A nurse who is also a patient is read as a patient."""
        return self.is_team_phone and not self.people

    @property
    def hold(self) -> Hold | None:
        person = self.person(self.patient_id)
        return person.hold if person else None

    @property
    def patient_id(self) -> str | None:
        """Whom a text on this phone most likely concerns."""
        if current := self.survey or self.consent_request:
            return current.patient_id
        likeliest_first = sorted(
            self.people, key=lambda p: (p.consent == "stopped", p.id != self.last_patient_id)
        )
        if likeliest_first:
            return likeliest_first[0].id
        return None if self.wrong_number else self.deceased_id

    @property
    def next_survey(self) -> SurveyState | None:
        ready = {p.id for p in self.people if p.consent == "given" and not p.hold}
        return next((survey for survey in self.waiting if survey.patient_id in ready), None)

    @property
    def next_for_consent(self) -> Person | None:
        return next((p for p in self.people if p.consent == "to_ask" and not p.hold), None)

    @property
    def wake_at(self) -> datetime | None:
        """When time alone will next change this conversation."""
        moments = [survey.expires_at for survey in self.waiting]
        if self.survey:
            moments += [self.survey.expires_at, *self.survey.remind_at]
        if self.consent_request and (self.next_survey or self.next_for_consent):
            moments.append(self.consent_request.yields_at)
        return min(moments, default=None)

    def person(self, patient_id: str | None) -> Person | None:
        return next((person for person in self.people if person.id == patient_id), None)

    def name_for(self, patient_id: str) -> str:
        """The given name alone, unless two people on this phone share it."""
        person = self.person(patient_id)
        assert person is not None
        name = person.given_name
        is_shared = any(other.given_name == name for other in self.people if other is not person)
        return prefer_gsm7(person.name if is_shared else name)

    def with_person(self, person: Person) -> Self:
        others = tuple(other for other in self.people if other.id != person.id)
        return replace(self, people=(*others, person))
