"""Follows the tester's texts in SQL, in the notes on webhooks and in Twilio's log."""

import time
from collections.abc import Callable, Sequence
from contextlib import suppress
from datetime import datetime, timedelta

from betweenvisits.clinic.live_check.tester import belongs_to_a_patient, texts_of
from betweenvisits.clinic.surveys.record import UNFINISHED, Survey
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.errors import Conflict
from betweenvisits.workers.live_check.webhook_notes import ReceiptNote, TextNote, read_notes
from betweenvisits.workers.services import Services
from betweenvisits.workers.twilio.client import TwilioUnavailable
from betweenvisits.workers.twilio.gateway import LoggedText

LOOK_EVERY_SECONDS = 0.25
READ_LIST_EVERY = timedelta(seconds=3)


class Watch:
    """The latest known state of the tester's survey and texts. It only reads."""

    def __init__(self, services: Services, phone: str, survey: Survey, timeout: timedelta) -> None:
        self._services = services
        self._phone = phone
        self._survey = survey
        self._timeout = timeout
        self._list_read_at: datetime | None = None

        self.now = services.clock()
        self.answers: list[float | None] = []
        self.is_survey_open = True
        self.texts: Sequence[Message] = []
        self.webhooks: dict[str, TextNote] = {}
        self.receipts: list[ReceiptNote] = []
        self.error_codes: set[int] = set()
        self.logged: dict[str, LoggedText] = {}
        self.listed: set[str] = set()
        self.list_lag = timedelta(0)
        """The longest that a text was seen to be missing from the list."""
        self.list_error: str | None = None

    @property
    def by_sid(self) -> dict[str, Message]:
        """The texts that Twilio is known to have had."""
        return {
            sid: text for text in self.texts if (sid := text.id if text.is_inbound else text.sid)
        }

    @property
    def unlisted(self) -> set[str]:
        return self.by_sid.keys() - self.listed

    @property
    def reply_count(self) -> int:
        return sum(webhook.got_reply for webhook in self.webhooks.values())

    @property
    def replies_with_receipts(self) -> int:
        return len({receipt.sid for receipt in self.receipts if receipt.is_for_reply})

    def wait_until(self, has_happened: Callable[[], object]) -> bool:
        deadline = self._services.clock() + self._timeout
        self.refresh()
        while not has_happened():
            if self.now >= deadline:
                return False
            time.sleep(LOOK_EVERY_SECONDS)
            self.refresh()
        return True

    def fetch_unlisted(self) -> None:
        """Fetch by SID the texts that Twilio's list does not show yet."""
        with suppress(TwilioUnavailable):
            for sid in self.unlisted:
                if text := self._services.twilio.fetch(sid):
                    self.logged[sid] = text

    def refresh(self) -> None:
        self._read_database()
        notes = read_notes(self._services)
        self.webhooks = {note.sid: note for note in notes if isinstance(note, TextNote)}
        self.receipts = [note for note in notes if isinstance(note, ReceiptNote)]
        if self._list_read_at is None or self.now - self._list_read_at >= READ_LIST_EVERY:
            self._read_list()
        reports: list[Message | ReceiptNote] = [*self.texts, *self.receipts]
        self.error_codes.update(each.error_code for each in reports if each.error_code)

    def _read_database(self) -> None:
        with self._services.clinic.read() as tx:
            survey = tx.session.get(Survey, self._survey.id)
            if survey is None:
                raise Conflict("The check was ended: it ran for an hour, or was started again.")
            if belongs_to_a_patient(tx, self._phone):
                raise Conflict("The check was ended: a patient has been enrolled on this phone.")
            self.now = tx.now
            self.answers = [answer.choice for answer in survey.answers]
            self.is_survey_open = survey.status in UNFINISHED
            self.texts = texts_of(tx, survey.patient_id)

    def _read_list(self) -> None:
        twilio, phone, since = self._services.twilio, self._phone, self._survey.created_at
        self._list_read_at = self.now
        try:
            listed = [*twilio.texts_from(phone, since), *twilio.texts_to(phone, since)]
        except TwilioUnavailable as error:
            self.list_error = str(error)
            return
        self.list_error = None
        self.logged.update((text.sid, text) for text in listed)
        self.listed.update(text.sid for text in listed)
        for text in map(self.by_sid.__getitem__, self.unlisted):
            self.list_lag = max(self.list_lag, self.now - (text.left_at or text.created_at))
