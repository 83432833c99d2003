"""Conversations written as transcripts, and played through the pure state machine.

    > 2            the patient writes, five seconds after the line before
    < (2/3) ...    we write; `...` stands for any text, and line ends count as spaces
    [wait 3 hours] something else happens: see `Phone` for the verbs

A text of ours with no `<` line fails the test. The state is saved and reloaded every turn, and
each of our texts is delivered, with its receipt, unless a verb says otherwise.
"""

import re
from dataclasses import replace
from datetime import timedelta
from itertools import count

from msgspec.json import encode

from betweenvisits.flows import events, inputs
from betweenvisits.flows.reading import DEFAULT_DANGER_PHRASES, DangerWords
from betweenvisits.flows.state import Conversation, Person, SurveyState
from betweenvisits.flows.step import step
from betweenvisits.flows.store import STATE, TURN, TurnRecord
from betweenvisits.flows.turn import Script
from betweenvisits.flows.wording import Wording
from betweenvisits.scoring.files import parse_instrument
from tests.scoring.builders import SYMPTOMS as SYMPTOMS_FILE
from tests.world import MONDAY_AT_TEN

CHORES_FILE = """
title = "Chores (made up for tests)"
patient_title = "chores"
items = [
    { id = "cook", text = "Can you cook?", options = "ease" },
    { id = "shop", text = "Can you shop?", options = "ease" },
    { id = "mop", text = "Can you mop?", options = "ease" },
]

[options]
ease = [
    { label = "Easily", value = 3 },
    { label = "With effort", value = 2 },
    { label = "Never", value = 1 },
]

[[scales]]
id = "raw"
title = "Chores"
method = "sum"
higher_is = "better"
"""
NOTICE = "We will pass your message to your care team. ...not be read right away...URGENT...911"
NURSE_ASKS = "How many tablets are left?"
CHORES = parse_instrument("chores", CHORES_FILE, banks={})
SYMPTOMS = parse_instrument("symptoms", SYMPTOMS_FILE, banks={})
SCRIPT = Script(
    Wording("Elm Clinic"),
    DangerWords(DEFAULT_DANGER_PHRASES),
    {CHORES.digest: CHORES}.__getitem__,
    timedelta(seconds=2),
)


class Phone:
    def __init__(self, instrument=CHORES, wording=SCRIPT.wording):
        self.instrument = instrument
        self.script = replace(SCRIPT, wording=wording, instrument=lambda digest: instrument)
        self.now = MONDAY_AT_TEN
        self.state = Conversation()
        self.events = []
        self.unread = []
        self.screen = []
        """Every text of ours or of staff's that has reached the phone."""
        self._ids = count()
        self._fate = "delivered"
        self._held = None

    def play(self, transcript):
        for line in filter(None, map(str.strip, transcript.splitlines())):
            if line.startswith("<"):
                assert self.unread, f"we sent nothing, instead of: {line}"
                text = " ".join(self.unread.pop(0).split())
                pattern = ".*".join(map(re.escape, line[2:].split("...")))
                assert re.fullmatch(pattern, text), f"we sent: {text}\ninstead of: {line}"
                continue
            assert not self.unread, f"before {line!r} we also sent: {self.unread}"
            if line.startswith(">"):
                self.write(line[2:])
            else:
                verb, *words = line.strip("[]").split()
                getattr(self, verb)(*words)
        assert not self.unread, f"we also sent: {self.unread}"
        return self

    def happened(self, kind):
        return [event for event in self.events if isinstance(event, kind)]

    @property
    def answers(self):
        """What the record now holds, by survey."""
        stored = {}
        for event in self.events:
            if isinstance(event, events.AnswerGiven):
                stored.setdefault(event.survey_id, {})[event.item] = event.choice
            elif isinstance(event, events.AnswerWithdrawn):
                del stored[event.survey_id][event.item]
        return stored

    @property
    def record(self):
        """A lone survey's texts by item, in the order of their positions, which have no gaps."""
        rows = {}
        for event in self.events:
            if isinstance(event, events.AnswerGiven):
                rows[event.item] = event.position, event.text
            elif isinstance(event, events.AnswerMoved):
                rows[event.item] = event.position, rows[event.item][1]
            elif isinstance(event, events.AnswerWithdrawn):
                del rows[event.item]
        assert sorted(at for at, _ in rows.values()) == list(range(1, len(rows) + 1))
        return {item: text for item, (_, text) in sorted(rows.items(), key=lambda row: row[1])}

    @property
    def endings(self):
        return {event.survey_id: event.ending for event in self.happened(events.SurveyEnded)}

    @property
    def shown_to_staff(self):
        received = self.happened(events.TextReceived)
        earlier_parts = {event.continues for event in received if event.for_staff}
        return [event.body for event in received if event.for_staff or event.sid in earlier_parts]

    # Verbs

    def enrol(self, name, consent="given"):
        self.apply(inputs.AddPerson(person=Person(name, name, consent), number_checked=True))

    def remove(self, name):
        self.apply(inputs.RemovePerson(patient_id=name))

    def start(self, survey_id, name="Ana", series=None):
        survey = SurveyState(
            survey_id,
            name,
            self.instrument.digest,
            expires_at=self.now + timedelta(days=7),
            window=timedelta(hours=24),
            reminders=(timedelta(hours=4), timedelta(hours=8)),
            series=series,
        )
        person = self.state.person(name) or Person(name, name, "given")
        self.apply(inputs.StartSurvey(person=person, survey=survey))

    def died(self, name):
        self.apply(inputs.RemovePerson(patient_id=name, has_died=True))

    def resume(self, name):
        self.apply(inputs.LiftHold(patient_id=name))

    def joins_a_team(self):
        self.apply(inputs.SetTeamPhone(is_team=True))

    def wait(self, amount, unit):
        self.now += timedelta(**{unit: float(amount)})
        if self.state.wake_at and self.state.wake_at <= self.now:
            self.apply(inputs.Tick())

    def instantly(self, *words):
        self.write(" ".join(words), after=0.5)

    def picture(self):
        self.write("", media_count=1)

    def twilio_handles(self, keyword, body):
        self.write(body, twilio_keyword=keyword)

    def next_text(self, fate):
        """`lost` (no receipt), `silent` (arrives, no receipt), `held`, or an error code."""
        self._fate = fate

    def release(self):
        """The outbox sends the text that it held, or tries again with the one that failed."""
        held, self._held = self._held, None
        if held:
            self._send(*held)

    def nurse_writes(self, name=None):
        departure = inputs.AboutToSend(message_id="n", attempt=1, purpose="staff", patient_id=name)
        if not self.apply(departure):
            self.screen.append(NURSE_ASKS)

    def write(self, body, after=5, **details):
        self.now += timedelta(seconds=after)
        self.apply(
            inputs.Text(id=f"SM{next(self._ids)}", body=body, written_at=self.now, **details)
        )

    def apply(self, input):
        outcome = step(self.state, input, self.now, self.script)
        self.state = STATE.decode(encode(outcome.state))
        turn = TurnRecord(input.id, "+12025550143", self.now, outcome.events, None)
        self.events += TURN.decode(encode(turn)).events
        for event in outcome.events:
            if isinstance(event, events.TextComposed):
                self._send(event)
        return outcome.events

    def _send(self, text, attempt=None):
        fate, self._fate = self._fate, "delivered"
        attempt = attempt or (0 if text.as_reply else 1)
        which, body = {"message_id": text.message_id, "attempt": attempt}, text.body
        if fate == "held" and attempt:
            self._held = text, attempt
            return
        if attempt:
            departure = inputs.AboutToSend(
                **which, purpose=text.purpose, can_drop_question=bool(text.without_question)
            )
            happened = {type(event) for event in self.apply(departure)}
            if events.TextWithheld in happened:
                return
            if events.QuestionDropped in happened:
                body = text.without_question
        if fate in ("delivered", "silent", "held"):
            self.unread.append(body)
            self.screen.append(body)
        if fate in ("delivered", "held"):
            self.apply(inputs.Receipt(**which, status="delivered", by_callback=True))
        elif fate.isdigit():
            self._held = text, attempt + 1
            self.apply(inputs.Receipt(**which, status="failed", error_code=int(fate)))


def play(transcript):
    return Phone().play(transcript)


def answered(*texts, instrument=SYMPTOMS, **options):
    """A phone that has sent these texts, half a minute apart, and read all our replies."""
    phone = Phone(instrument, **options)
    phone.start("s1")
    for text in texts:
        phone.write(text, after=30)
    phone.unread.clear()
    return phone


def at_first_question(transcript):
    return play("[start s1]\n< Hello Ana...(1/3)...").play(transcript)
