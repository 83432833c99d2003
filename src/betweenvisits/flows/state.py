"""What we remember about one phone. This is a stored format: new fields need defaults."""

import re
from collections.abc import Collection
from datetime import datetime, timedelta
from hashlib import blake2b
from typing import Literal, Self

from msgspec import Struct, field
from msgspec.structs import replace

from betweenvisits.flows.segments import prefer_gsm7

_TITLES = frozenset({"mr", "mrs", "ms", "miss", "mx", "dr", "sr", "sra", "rev"})
_INITIALS = re.compile(r"[A-Z]J|[B-DF-HJ-NP-TV-XZ]{2,3}")

Hold = Literal["opt_out", "wrong_number", "death", "hospital"]
"""The reason for a hold: what a text seemed to say, until someone says otherwise."""


def _in_usual_case(name: str) -> str:
    """JOHN as John. Any other case, as in DeShawn, was chosen by someone."""
    return name.title() if name.isupper() and not _INITIALS.fullmatch(name) else name


def _given_name(name: str) -> str:
    family_first = name.split(",")[1:2]
    words = "".join(family_first).split() or name.split()
    first = words[0].rstrip(".,").lower()
    is_usable = len(first) > 1 and first not in _TITLES and first not in ("jr", "ii", "iii")
    return _in_usual_case(words[0].rstrip(",") if is_usable else name)


class Proxy(Struct, frozen=True):
    """The caregiver who answers for a patient."""

    id: str
    name: str

    @property
    def given_name(self) -> str:
        return _given_name(self.name)


class Person(Struct, frozen=True):
    """A patient who uses this phone, or whose caregiver does."""

    id: str
    name: str
    consent: Literal["to_ask", "asked", "given", "stopped"]
    """`stopped` is this person's own no, on a number that is open for someone else."""
    how_often: str | None = None
    hold: Hold | None = None
    joined_after_stop: bool = False
    """They were enrolled while the number was opted out, so that opt-out was not theirs."""
    team_id: str | None = None
    """None in a conversation stored before teams had hours, until a worker fills it in."""
    language: str = "en"
    language_set_at: datetime | None = None
    """When the language was last changed, so that an older instruction does not change it back."""
    caregiver: Proxy | None = None
    """Who answers on this phone, if not the patient. `consent` and `language` are then theirs."""

    @property
    def given_name(self) -> str:
        return _given_name(self.name)

    @property
    def caregiver_id(self) -> str | None:
        return self.caregiver.id if self.caregiver else None


class SurveyState(Struct, frozen=True):
    """One survey's progress in a conversation."""

    id: str
    patient_id: str
    instrument: str
    """The digest of the instrument version that this survey keeps to the end."""
    expires_at: datetime
    window: timedelta
    """How long the patient has to answer, from when the invitation is sent."""
    reminders: tuple[timedelta, ...] = ()
    """When to remind them, also counted from the invitation."""
    series: str | None = None
    """A newer survey of the same series replaces this one instead of queueing behind it."""
    link: str | None = None
    """Set when the questions are asked on a web page, not by text."""
    invited: bool = False
    remind_at: tuple[datetime, ...] = ()
    answers: dict[str, float | None] = field(default_factory=dict)
    was_reopened: bool = False
    is_recheck: bool = False
    """It repeats yesterday's survey, and its greeting says so."""
    returned_to: str | None = None
    """The item that BACK opened. After a correction, an earlier one may be unanswered too."""
    asked_as: dict[str, int] = field(default_factory=dict)
    """The number that a question had on the phone, if its answer has since changed position."""
    can_add_to: str | None = None
    """The item last answered by text, if it is choose-all or free text."""
    last_words: str = ""
    """All that they wrote in answer to that item."""
    mentioned_danger: bool = False

    def number_of(self, item_id: str) -> int:
        """The number by which the patient knows a question that they have answered."""
        return self.asked_as.get(item_id) or list(self.answers).index(item_id) + 1

    def item_numbered(self, number: int) -> str | None:
        """The answered item that the phone last showed with this number."""
        return next((i for i in reversed(self.answers) if self.number_of(i) == number), None)

    def without(self, item_ids: Collection[str]) -> Self:
        """The survey with these answers withdrawn."""
        kept = {item: choice for item, choice in self.answers.items() if item not in item_ids}
        numbers = {item: self.number_of(item) for item in kept}
        moved = {item: n for at, (item, n) in enumerate(numbers.items(), start=1) if n != at}
        return replace(
            self, answers=kept, asked_as=moved, returned_to=None, can_add_to=None, last_words=""
        )


def fingerprint(body: str) -> str:
    """A hash of a text's words. It ignores whitespace, which Twilio may trim or change."""
    return blake2b(" ".join(body.split()).encode(), digest_size=8).hexdigest()


QuestionMessageStatus = Literal["queued", "leaving", "replied", "accepted", "sent", "failed"]


class QuestionMessage(Struct, frozen=True):
    """One text that asked the open question, and how far its delivery has got.

    `replied` is a TwiML reply with no receipt yet. `accepted` may still be in Twilio's queue.
    """

    message_id: str
    status: QuestionMessageStatus
    left_at: datetime | None = None
    """When we handed it to Twilio. `FoundInTwilioLog` replaces this with the log's time."""
    attempt: int = 0
    composed_at: datetime | None = None
    fingerprint: str = ""
    """The hash of its words, by which it can be found in Twilio's log."""
    sent_by: datetime | None = None
    """The earliest time by which we know that Twilio had sent it."""


class Prompt(Struct, frozen=True):
    """The open question, and the evidence that the patient has seen it."""

    copies: tuple[QuestionMessage, ...] = ()
    """The texts that asked it, oldest first."""
    unreadable_replies: int = 0
    postponed: bool = False
    in_doubt: bool = False
    """The conversation was rebuilt from SQL, so the phone may show a later question."""
    suggested: float | None = None
    """The answer that we last asked them to confirm."""
    was_tried: bool = False
    """They have tried to answer it, or gone back to it, so "I meant 2" is about this question."""


class LastText(Struct, frozen=True):
    """The phone's last text, which the next may continue or correct."""

    sid: str
    body: str
    written_at: datetime
    answered_in: str | None
    """The survey whose last answer it gave, if any."""
    gave_consent: bool = False


class ConsentRequest(Struct, frozen=True):
    """An open request for one patient's consent to our texts."""

    patient_id: str
    yields_at: datetime
    """From then on it gives way to another patient on the same phone."""


class Conversation(Struct, frozen=True):
    """The state of one phone: its patients, the open question and the surveys that wait.

    At most one of `survey` and `consent_request` is set, and `prompt` is set with it.
    """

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
    """Our last few texts, so that a reply that quotes one can be recognised."""
    last_patient_id: str | None = None
    last_answer: str | None = None
    last_answer_at: datetime | None = None
    replies_get_receipts: bool = False
    """Whether Twilio's callbacks report on our TwiML replies, so a missing one hints at loss."""
    staff_spoke_last: bool = False
    """The last text on the phone is from staff, so whatever the patient writes may be for them.

    `QuestionOvertaken` also sets it, for a text of ours that the conversation does not know.
    """
    idle_replies: int = 0
    """How many replies since `idle_since` have moved nothing forward. See `Turn.may_reply_idly`."""
    idle_since: datetime | None = None
    rebuilt_as_of: datetime | None = None
    """If this was rebuilt from SQL, the time of that copy.

    Cleared once Twilio's log fills the gap.
    """

    last_text: LastText | None = None
    finished: SurveyState | None = None
    """The survey that holds the last answer, if that completed it. It can be reopened briefly."""
    staff_spoke_at: datetime | None = None
    """When staff last texted, or `QuestionOvertaken` reported an unknown text of ours.

    It is cleared by the next answer, or by a question that we send over a day later.
    """
    staff_wrote_to: str | None = None
    """The patient to whom staff last wrote, until the next answer or a question that we start."""
    held_at: datetime | None = None
    check: QuestionMessage | None = None
    """Our question about a hold, while it is the last text that we wrote."""
    is_team_phone: bool = False
    deceased_id: str | None = None
    """A patient who used this phone, and whose death staff have recorded."""
    told_closed_until: datetime | None = None
    """The opening that we last named, in saying that the team was closed."""
    language: str = "en"
    """The language for a text that is for none of `people`."""
    owner_id: str | None = None
    """A patient who may write from this phone, though a caregiver gets their surveys."""

    @property
    def has_patient(self) -> bool:
        return bool(self.people or self.owner_id)

    @property
    def is_blocked(self) -> bool:
        """Whether we may send no surveys or ordinary replies to this phone."""
        return self.is_number_blocked or self.sole_patient_died

    @property
    def is_number_blocked(self) -> bool:
        """Whether the number itself is blocked, even for a patient who is new to it."""
        return self.opted_out or self.wrong_number or self.unreachable

    @property
    def sole_patient_died(self) -> bool:
        """Whether a patient on this phone has died, and no other patient uses it."""
        return self.deceased_id is not None and not self.people

    @property
    def is_team_only(self) -> bool:
        """Whether a care team uses this phone and no patient does.

        Someone who is both is a patient.
        """
        return self.is_team_phone and not self.has_patient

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
        """The first waiting survey whose patient has consented and is not on hold."""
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

    def language_for(self, patient_id: str | None) -> str:
        person = self.person(patient_id)
        return person.language if person else self.language

    def name_for(self, patient_id: str) -> str:
        """The patient's given name, or their full name if another on this phone shares it."""
        person = self.person(patient_id)
        assert person is not None
        name = person.given_name
        is_shared = any(other.given_name == name for other in self.people if other is not person)
        name = person.name if is_shared else name
        return prefer_gsm7(name) if person.language == "en" else name

    def with_person(self, person: Person) -> Self:
        others = tuple(other for other in self.people if other.id != person.id)
        return replace(self, people=(*others, person))
