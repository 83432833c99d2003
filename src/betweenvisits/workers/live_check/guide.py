"""The steps of the live check. The running clinic sends the texts; this prompts and observes."""

import time
from collections.abc import Generator, Iterator
from contextlib import contextmanager, suppress
from datetime import timedelta
from typing import Protocol

from betweenvisits.clinic.access import COMMAND_LINE
from betweenvisits.clinic.lines.record import ONLY_START_UNDOES_IT
from betweenvisits.clinic.live_check import tester
from betweenvisits.clinic.surveys.record import cancel_survey
from betweenvisits.clinic.teams.contacts import is_team_phone
from betweenvisits.clinic.texts.messages import Message, MessageStatus
from betweenvisits.clinic.validation.phones import format_phone, normalise_phone
from betweenvisits.errors import Conflict
from betweenvisits.flows.state import Conversation
from betweenvisits.workers.doctor.checkup import Section
from betweenvisits.workers.doctor.findings import Finding, failed, warning
from betweenvisits.workers.live_check import findings, webhook_notes
from betweenvisits.workers.live_check.keyword_findings import (
    KEYWORDS,
    KeywordTrial,
    Route,
    judge_keyword,
)
from betweenvisits.workers.live_check.watch import Watch
from betweenvisits.workers.services import Services

QUESTIONS = findings.LOOP_REPLIES + 5
_YET_TO_LEAVE = (MessageStatus.QUEUED, MessageStatus.SENDING)
_NEVER_ARRIVED = (*_YET_TO_LEAVE, MessageStatus.FAILED, MessageStatus.WITHHELD)
_SKIPPED_FOR_TEAM_PHONE = Finding(
    "skipped", "Alerts go to this phone, and STOP would block them. Try these with another mobile."
)


class Operator(Protocol):
    """The person who runs the check, with the phone in their hand."""

    def tell(self, words: str) -> None: ...

    def ask_how_many(self, question: str) -> int: ...


class LiveCheck:
    """One check from one phone. Creating it refuses an unsuitable phone, and `run` starts it."""

    def __init__(self, services: Services, typed_phone: str, timeout: timedelta) -> None:
        self._services = services
        self._phone = normalise_phone(typed_phone)
        self._timeout = timeout
        self._may_be_blocked_by_twilio = False
        with services.clinic.read() as tx:
            tester.require_usable_phone(tx, self._phone)
        self._refuse_if_told_to_stop()

    def plan(self) -> str:
        """Describe what the check will do, for the person to confirm."""
        is_team = self._is_team_phone()
        words = ["HELP"] if is_team else list(KEYWORDS)
        plan = (
            f"This sends about {QUESTIONS + 1 + len(words)} texts to {format_phone(self._phone)}, "
            f"at Twilio's usual price, and takes about ten minutes. You answer {QUESTIONS} test "
            f"questions, then text {', '.join(words)}. The console shows a tester meanwhile, who "
            "is erased at the end. Whatever the texts say, no care team gets your answers, but a "
            "fault that would stop patients' texts too opens its usual alert."
        )
        if is_team:
            return (
                f"{plan}\n\nA care team's alerts go to this phone, so STOP and START are left out. "
                "Alerts still come, but Twilio may delay one by a minute if it takes the quick "
                "replies for a loop. Answer no alert by text until the check is over."
            )
        return f"{plan} So do words of danger and URGENT, as from any number."

    def run(self, person: Operator) -> Generator[Section, None, None]:
        """Run the check, yielding findings as they come. Close the iterator to erase the tester."""
        with self._tester() as (watch, survey_id):
            self._take_survey(person, watch, survey_id)
            yield "Survey", list(findings.judge_survey(watch, QUESTIONS))
            yield from self._try_keywords(person, watch)
            person.tell("That is all the texting. Waiting for receipts and Twilio's log.")
            watch.wait_until(
                lambda: not watch.unlisted and watch.replies_with_receipts >= watch.reply_count
            )
            watch.fetch_unlisted()
        yield "Webhook", list(findings.judge_webhook(watch))
        yield "Delivery", list(findings.judge_delivery(watch))
        yield "Receipts", list(findings.judge_receipts(watch))
        yield "Reply guard", list(findings.judge_reply_guard(watch))
        yield "Queue", list(findings.judge_queue(watch))
        yield "Message list", list(findings.judge_list(watch))
        yield "Logged texts", list(findings.judge_bodies(watch))

    def opt_out_finding(self) -> Finding | None:
        """A finding if the phone is or may be left opted out. Call it however the check ends."""
        effect = "It gets no texts from the clinic"
        if self._is_team_phone():
            effect += ", and so none of its team's alerts"
        fix = f"To undo that, text START to {self._our_number}."
        if self._conversation().opted_out:
            return failed(f"The phone is opted out. {effect}.", fix)
        if self._may_be_blocked_by_twilio:
            return warning(f"If you sent STOP, the phone may still be opted out. {effect}.", fix)
        return None

    @contextmanager
    def _tester(self) -> Iterator[tuple[Watch, str]]:
        """Enrol a temporary patient on the phone and start their survey. Erase them afterwards."""
        services = self._services
        webhook_notes.start_noting(services, self._phone)
        time.sleep(webhook_notes.NOTICED_WITHIN_SECONDS)
        self._refuse_if_told_to_stop()
        with services.clinic.write(COMMAND_LINE) as tx:
            survey = tester.start_test_survey(tx, self._phone, QUESTIONS)
        try:
            yield Watch(services, self._phone, survey, self._timeout), survey.id
        finally:
            with services.clinic.write(COMMAND_LINE) as tx:
                was_still_ours = tester.erase_tester(tx, survey.patient_id)
            if was_still_ours:
                webhook_notes.stop_noting(services)

    def _take_survey(self, person: Operator, watch: Watch, survey_id: str) -> None:
        person.tell(
            f"The first question is on its way from {self._our_number}. Read each one, and send "
            "the number that it asks for, within a few seconds. If one is slow to come, wait."
        )
        done = 0

        def has_moved_on() -> bool:
            return len(watch.answers) > done or not watch.is_survey_open

        while watch.wait_until(has_moved_on):
            if not watch.is_survey_open:
                return
            if len(watch.answers) // 10 > done // 10:
                person.tell(f"{len(watch.answers)} of {QUESTIONS} answered.")
            done = len(watch.answers)
        person.tell("No answer came in time. Leave the rest of the questions.")
        with suppress(Conflict), self._services.clinic.write() as tx:  # It may have just ended.
            cancel_survey(tx, survey_id)
        watch.wait_until(lambda: not watch.is_survey_open)

    def _try_keywords(self, person: Operator, watch: Watch) -> Iterator[Section]:
        for word in KEYWORDS:
            # A STOP that we did not ask for is meant, so we do not ask for START either.
            if word != "START" and self._has_told_us_to_stop():
                return
            if word == "STOP" and self._is_team_phone():
                yield "STOP, START", [_SKIPPED_FOR_TEAM_PHONE]
                return
            self._may_be_blocked_by_twilio |= word == "STOP"
            trial = self._try_keyword(person, watch, word)
            if word == "START" and trial.route != "nowhere":
                self._may_be_blocked_by_twilio = False
            yield word, list(judge_keyword(trial))

    def _try_keyword(self, person: Operator, watch: Watch, word: str) -> KeywordTrial:
        earlier = len(watch.texts)

        def theirs() -> Message | None:
            return next((t for t in watch.texts[earlier:] if t.reading == KEYWORDS[word]), None)

        def ours() -> list[Message]:
            text = theirs()
            later = watch.texts[watch.texts.index(text) :] if text else []
            return [each for each in later if not each.is_inbound]

        person.tell(f"Now text {word}")
        watch.wait_until(lambda: theirs() and all(t.status not in _YET_TO_LEAVE for t in ours()))
        count = person.ask_how_many(f"Wait ten seconds. How many texts came in reply to {word}?")
        watch.refresh()

        text = theirs()
        webhook = watch.webhooks.get(text.id) if text else None
        is_logged = any(each.body.strip().upper() == word for each in watch.logged.values())
        route: Route = "webhook" if webhook else "log" if text or is_logged else "nowhere"
        replies = [reply.body for reply in ours() if reply.status not in _NEVER_ARRIVED]
        return KeywordTrial(word, route, webhook.opt_out_type if webhook else None, replies, count)

    def _refuse_if_told_to_stop(self) -> None:
        """Refuse an opted-out or wrong number. The conversation knows of these before SQL does."""
        conversation = self._conversation()
        if conversation.opted_out:
            raise Conflict(ONLY_START_UNDOES_IT)
        if conversation.wrong_number:
            raise Conflict("This phone has told us that it is a wrong number. Use another mobile.")

    def _has_told_us_to_stop(self) -> bool:
        return self._conversation().opted_out or self._conversation().wrong_number

    def _conversation(self) -> Conversation:
        return self._services.conversations.current(self._phone)

    def _is_team_phone(self) -> bool:
        with self._services.clinic.read() as tx:
            return is_team_phone(tx, self._phone)

    @property
    def _our_number(self) -> str:
        return format_phone(self._services.settings.twilio_from_number)
