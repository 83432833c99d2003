"""Applies an input to a phone's conversation: load, step, commit, and retry on a write conflict."""

import dataclasses
import random
import time
from collections.abc import Callable
from datetime import datetime, timedelta

from msgspec import Struct, json
from msgspec.structs import replace

from betweenvisits.clinic.settings.in_force import InForce, Saved
from betweenvisits.clinic.storage.transaction import Clinic
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.sync import recovery
from betweenvisits.flows.events import Event
from betweenvisits.flows.inputs import Input, Text, counts_once
from betweenvisits.flows.state import Conversation
from betweenvisits.flows.step import step
from betweenvisits.flows.store import STATE, ConversationStore, Loaded, Reply, TurnRecord
from betweenvisits.flows.turn import Script
from betweenvisits.scoring.instrument import Instrument

MAX_TRIES = 100


class TooManyWriteConflicts(Exception):
    """Other turns kept changing the conversation first. Nothing of this one was stored."""


class Applied(Struct, frozen=True):
    """The result of one input: the conversation afterwards, its events, and any webhook reply."""

    state: Conversation
    events: tuple[Event, ...]
    reply: Reply | None


class Arrival(Struct, frozen=True):
    """From Twilio's log: the latest that a text was written, and the gap since the one before."""

    written_by: datetime
    silence: timedelta


class Conversations:
    def __init__(
        self,
        clinic: Clinic,
        store: ConversationStore,
        min_reply_seconds: float,
        twilio_answers_keywords: bool = True,
    ) -> None:
        self._clinic = clinic
        self._store = store
        self.script = Script(
            clinic.wording,
            clinic.danger_words,
            self._instrument,
            timedelta(seconds=min_reply_seconds),
            twilio_answers_keywords,
            store.load_opening_hours,
        )
        clinic.live_settings.watch(self._use_settings)

    def current(self, phone: str) -> Conversation:
        loaded = self._store.load(phone)
        self._follow_settings(loaded)
        return STATE.decode(loaded.stored) if loaded.stored else self._rebuild(phone)

    def apply(
        self,
        phone: str,
        input: Input,
        *,
        at: datetime | None = None,
        settle_doubt: Callable[[], Arrival | None] | None = None,
        defer: Callable[[], bool] | None = None,
    ) -> Applied:
        """Apply one input to a conversation, and return once the turn is stored.

        Two hooks are used only if the conversation was rebuilt from SQL, and so may be out of date.
        `defer` may store a text for later instead, and returns whether it did. `settle_doubt`
        catches up from Twilio's log, and is called at most once.
        """
        for tries in range(MAX_TRIES):
            state, loaded = self._load(phone, input)
            if loaded.is_repeat:
                return Applied(state, (), _still_sendable(loaded.first_reply, state))
            if state.rebuilt_as_of and defer and defer():
                return Applied(state, (), None)
            if state.rebuilt_as_of and settle_doubt and isinstance(input, Text):
                if arrival := settle_doubt():
                    written_at = min(input.written_at, arrival.written_by)
                    input = replace(input, written_at=written_at, after_silence=arrival.silence)
                settle_doubt = None
                continue

            now, is_counted_once = at or self._clinic.clock(), counts_once(input)
            result = step(state, input, now, self.script)
            after, events, text = result.state, result.events, result.reply
            reply = Reply(text.message_id, text.body, after.is_blocked) if text else None
            if not (is_counted_once or events) and loaded.stored and after == state:
                return Applied(state, (), None)
            turn = TurnRecord(input.id, phone, now, events, after.wake_at)
            if self._store.commit(loaded, after, turn, reply, counts_once=is_counted_once):
                return Applied(after, events, reply)
            time.sleep(random.uniform(0, 0.001 * tries))
        raise TooManyWriteConflicts

    def share_instrument(self, digest: str) -> None:
        """Copy an instrument version to Redis, so that any process can ask it while SQL is down."""
        if not self._store.has_instrument(digest):
            self._store.save_instrument(digest, self._instrument(digest).model_dump_json())

    def share_settings(self) -> None:
        """Copy the saved settings from SQL to Redis, where each process's next reply looks."""
        saved = self._clinic.live_settings.refresh()
        self._store.save_settings(saved.revision, json.encode(saved))

    def _follow_settings(self, loaded: Loaded) -> None:
        live = self._clinic.live_settings
        if loaded.settings_revision is None:
            # Redis has been emptied. Rebuilding needs SQL anyway, and after it no reply will.
            if not loaded.stored:
                self.share_settings()
        elif loaded.settings_revision > live.revision and (copy := self._store.load_settings()):
            live.use_if_newer(json.decode(copy, type=Saved))

    def _use_settings(self, in_force: InForce) -> None:
        self.script = dataclasses.replace(
            self.script, wording=in_force.wording, danger=in_force.danger_words
        )

    def _load(self, phone: str, input: Input) -> tuple[Conversation, Loaded]:
        loaded = self._store.load(phone, input.id)
        self._follow_settings(loaded)
        if loaded.stored:
            return STATE.decode(loaded.stored), loaded
        state = self._rebuild(phone)
        # Rebuilding recalls which texts were handled, and this may be one of them.
        loaded = self._store.load(phone, input.id)
        return STATE.decode(loaded.stored) if loaded.stored else state, loaded

    def _rebuild(self, phone: str) -> Conversation:
        with self._clinic.read() as tx:
            state = recovery.rebuild_conversation(tx, phone)
            handled = recovery.recent_inbound_sids(tx, phone)
        self._store.mark_handled(handled)
        return state

    def _instrument(self, digest: str) -> Instrument:
        cache = self._clinic.instrument_versions
        if digest not in cache:
            if definition := self._store.load_instrument(digest):
                cache[digest] = Instrument.model_validate_json(definition)
            else:
                with self._clinic.read() as tx:
                    load_version(tx, digest)
        return cache[digest]


def _still_sendable(reply: Reply | None, state: Conversation) -> Reply | None:
    """The reply to send again for a repeated webhook, unless the phone has said stop since."""
    return reply if reply and (reply.confirms_stop or not state.is_blocked) else None
