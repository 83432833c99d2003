"""Simulates the workers in one thread, on a clock that jumps from one event to the next.

The state machine, recorder, scheduler, outbox and scorer are the product's own. Only Redis and
Twilio are left out, which lets months pass in seconds.
"""

import heapq
from collections.abc import Callable
from datetime import datetime, timedelta
from functools import partial
from itertools import count
from typing import cast

from msgspec.json import encode
from sqlalchemy import case, func, select

from betweenvisits.clinic.access import Actor
from betweenvisits.clinic.alerts.comebacks import bring_back, due_to_come_back
from betweenvisits.clinic.alerts.notifications import escalation, tracking
from betweenvisits.clinic.alerts.record import Alert
from betweenvisits.clinic.lines.instructions import due_instructions
from betweenvisits.clinic.programmes.due import SENDING, SETTLING
from betweenvisits.clinic.programmes.tables import Schedule
from betweenvisits.clinic.results.recheck_sending import advance_recheck, rechecks_due
from betweenvisits.clinic.results.rechecks import Recheck
from betweenvisits.clinic.results.scoring import score_survey
from betweenvisits.clinic.settings.environment import Settings
from betweenvisits.clinic.storage.transaction import Clinic, Transaction
from betweenvisits.clinic.sync.recording.turns import record_turns
from betweenvisits.clinic.texts import outbox
from betweenvisits.clinic.texts.messages import Lane, Message
from betweenvisits.flows.events import Purpose, SurveyEnded, TextComposed, TextWithheld
from betweenvisits.flows.inputs import AboutToSend, Input, Receipt, Text, Tick
from betweenvisits.flows.state import Conversation
from betweenvisits.flows.step import step
from betweenvisits.flows.store import StreamEntry, TurnRecord
from betweenvisits.flows.timetable import Timetable
from betweenvisits.flows.turn import Script, StepResult
from betweenvisits.scoring.instrument import Instrument

EVERYTHING = 1000
# Recording costs far less in a batch, so a morning's surveys wait for each other.
GATHER_FOR = timedelta(minutes=30)
Action = Callable[[], object]


class Simulation:
    def __init__(self, settings: Settings, start: datetime) -> None:
        self.now = start
        self.clinic = clinic = Clinic(settings, lambda: self.now, self._expect_work)
        clinic.database.migrate()
        self.conversations: dict[str, Conversation] = {}
        self.instruments: dict[str, Instrument] = {i.digest: i for i in clinic.library.all()}
        self.delivery_errors: dict[str, int] = {}
        self.opening_hours: dict[str | None, Timetable | None] = {}
        """By team id."""
        self.on_delivery: Callable[[str], None] = lambda phone: None
        self.on_alert: Callable[[Alert], None] = lambda alert: None
        self._scheduled: list[tuple[datetime, int, Action]] = []
        self._order = count()
        self._unrecorded: list[StreamEntry] = []
        self._known_alerts: set[str] = set()
        self._work_at: datetime | None = None

    def at(self, moment: datetime, action: Action) -> None:
        """Schedule an action for a simulated time."""
        heapq.heappush(self._scheduled, (moment, next(self._order), action))

    def act(self, at: datetime, actor: Actor, operation: Callable[[Transaction], object]) -> None:
        """Schedule something that a member of staff does."""

        def do() -> None:
            with self.clinic.write(actor) as tx:
                operation(tx)

        self.at(at, do)

    def run_until(self, end: datetime) -> None:
        """Run the scheduled actions and the workers up to `end`, leaving no due work undone."""
        while True:
            next_at = self._scheduled[0][0] if self._scheduled else end
            if self._work_at and self._work_at < min(next_at, end):
                self.now = self._work_at
                self._work()
            elif next_at < end:
                self.now, _, action = heapq.heappop(self._scheduled)
                action()
            else:
                self.now = end
                return self._work()

    def text(self, phone: str, body: str) -> None:
        self.apply(phone, Text(body=body, written_at=self.now))

    def apply(self, phone: str, input: Input) -> StepResult:
        before = self.conversations.get(phone, Conversation())
        result = step(before, input, self.now, self._script())
        self.conversations[phone] = state = result.state
        turn = TurnRecord(input.id, phone, self.now, result.events, state.wake_at)
        self._unrecorded.append(StreamEntry("", encode(turn), encode(state)))
        if state.wake_at and state.wake_at != before.wake_at:
            self.at(state.wake_at, partial(self._wake, phone))
        for event in result.events:
            if isinstance(event, TextComposed) and event.as_reply:
                self._deliver(phone, event.message_id, attempt=0)
            elif isinstance(event, TextComposed):
                self._expect_work()
            elif isinstance(event, SurveyEnded):
                self.at(self.now + GATHER_FOR, self.record)
        return result

    def record(self) -> None:
        if self._unrecorded:
            with self.clinic.write() as tx:
                self._record(tx)
                # Scoring may have planned a recheck.
                self._work_at = min(filter(None, (self._work_at, _next_due(tx))), default=None)

    def _script(self) -> Script:
        return Script(
            self.clinic.wording,
            self.clinic.danger_words,
            self.instruments.__getitem__,
            timedelta(0),
            opening_hours=self.opening_hours.get,
        )

    def _expect_work(self) -> None:
        self._work_at = self.now

    def _wake(self, phone: str) -> None:
        if self.conversations[phone].wake_at == self.now:
            self.apply(phone, Tick())

    def _work(self) -> None:
        with self.clinic.write() as tx:
            self._record(tx)
            for work in (SETTLING, SENDING):
                if due := work.find(tx, EVERYTHING):
                    work.do(tx, due)
            for survey_id in rechecks_due(tx, EVERYTHING):
                advance_recheck(tx, survey_id)
            for alert_id in due_to_come_back(tx, EVERYTHING):
                bring_back(tx, alert_id)
            for row in due_instructions(tx, EVERYTHING):
                self.apply(row.phone, row.instruction)
            self._record(tx)
            self._send_outbox(tx)
            for team_id in escalation.teams_to_remind(tx):
                escalation.remind_team(tx, team_id)
                self._send_outbox(tx)
            for notification_id in tracking.sms_notifications_to_update(tx, EVERYTHING):
                tracking.follow_text(tx, notification_id)
            for alert in tx.session.scalars(
                select(Alert).where(Alert.id.not_in(self._known_alerts))
            ):
                self._known_alerts.add(alert.id)
                self.on_alert(alert)
            next_due = _next_due(tx)
        self._work_at = next_due

    def _record(self, tx: Transaction) -> None:
        turns, self._unrecorded = self._unrecorded, []
        if turns:
            tx.session.flush()
            for survey_id in record_turns(tx, turns):
                score_survey(tx, survey_id)

    def _send_outbox(self, tx: Transaction) -> None:
        while outbox.has_texts_to_send(tx, list(Lane)):
            for claim in outbox.claim_to_send(tx, list(Lane), EVERYTHING):
                self._send(claim.message)
            self._record(tx)

    def _send(self, text: Message) -> None:
        purpose = cast(Purpose, text.purpose)
        about_to_send = AboutToSend(message_id=text.id, attempt=text.attempt, purpose=purpose)
        if not any(
            isinstance(e, TextWithheld) for e in self.apply(text.phone, about_to_send).events
        ):
            self._deliver(text.phone, text.id, text.attempt)

    def _deliver(self, phone: str, message_id: str, attempt: int) -> None:
        receipt = partial(
            Receipt, message_id=message_id, attempt=attempt, sid=f"SM{message_id}", by_callback=True
        )
        if error_code := self.delivery_errors.get(phone):
            self.apply(phone, receipt(status="failed", error_code=error_code))
        else:
            self.apply(phone, receipt(status="delivered"))
            self.on_delivery(phone)


def _next_due(tx: Transaction) -> datetime | None:
    # Looking at a recheck every few minutes, as a worker does, would only slow the simulation.
    next_step = case((Recheck.repeat_id.is_(None), Recheck.send_at), else_=Recheck.deadline)
    soonest = [
        *(select(func.min(at)) for at in (Schedule.due_at, Alert.notify_at, Alert.comes_back_at)),
        select(func.min(next_step)).where(Recheck.outcome.is_(None)),
    ]
    times = tx.session.execute(select(*(query.scalar_subquery() for query in soonest))).one()
    return min(filter(None, times), default=None)
