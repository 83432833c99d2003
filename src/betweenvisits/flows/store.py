"""Conversations in Redis. One script commits the state, the input's id and the events."""

import threading
from collections.abc import Iterable, Iterator, Mapping
from datetime import datetime, timedelta
from functools import cached_property
from typing import Any, Literal, cast

from msgspec import Struct
from msgspec.json import Decoder, encode
from redis import Redis

from betweenvisits.flows.events import Event
from betweenvisits.flows.inputs import Text
from betweenvisits.flows.state import Conversation
from betweenvisits.flows.timetable import Timetable

STREAM = "bv:turns"
_DEFERRED = "bv:deferred-texts"
_OPENING_HOURS = "bv:opening-hours"
_SETTINGS = "bv:settings"
_SETTINGS_REVISION = "bv:settings-revision"
_TEAMS_FILLED_IN = "bv:teams-filled-in"
REMEMBER_INPUTS_FOR = timedelta(days=3)
_PAGE = 1000

# KEYS: conversation, stream, and the input's own key if it counts once.
# ARGV: the state that was read, the new state ('' if unchanged), the turn, the reply, its lifetime.
_COMMIT = """
if (redis.call('GET', KEYS[1]) or '') ~= ARGV[1] then return 0 end
if KEYS[3] and redis.call('EXISTS', KEYS[3]) == 1 then return 0 end
redis.call('XADD', KEYS[2], '*', 'turn', ARGV[3], 'state', ARGV[2])
if ARGV[2] ~= '' then redis.call('SET', KEYS[1], ARGV[2]) end
if KEYS[3] then redis.call('SET', KEYS[3], ARGV[4], 'EX', ARGV[5]) end
return 1
"""
_DELETE_IF_UNCHANGED = """
if (redis.call('GET', KEYS[1]) or '') ~= ARGV[1] then return 0 end
redis.call('DEL', KEYS[1])
return 1
"""


class TurnRecord(Struct, frozen=True):
    """One turn's events, queued in the Redis stream for SQL. This is a stored format."""

    id: str
    phone: str
    at: datetime
    events: tuple[Event, ...]
    wake_at: datetime | None
    format: Literal[1] = 1


class StreamEntry(Struct, frozen=True):
    """An entry of the stream, unparsed so that an unreadable one can be set aside alone."""

    position: str
    turn: bytes
    state: bytes


class Reply(Struct, frozen=True):
    """Our reply to a text, kept so that a repeated webhook can be given the same one."""

    message_id: str
    body: str
    confirms_stop: bool = False


class Loaded(Struct, frozen=True):
    """A conversation as read from Redis, and whether the input has been handled before."""

    stored: bytes
    """The state as Redis holds it; empty on a miss."""
    is_repeat: bool
    first_reply: Reply | None
    settings_revision: int | None = None
    """Of the clinic's saved settings, if Redis has a copy. Reading it here saves a round trip."""


STATE = Decoder(Conversation)
TURN = Decoder(TurnRecord)
_TEXT = Decoder(Text)
_TIMETABLE = Decoder(Timetable)
_REPLY: Decoder[Reply | None] = Decoder(Reply | None)


class _PerThreadClient(threading.local):
    """A Redis client for each thread."""

    def __init__(self, redis: Redis) -> None:
        self._redis = redis

    @cached_property
    def client(self) -> Redis:
        """A client that keeps its connection: borrowing one is a third of the cost of a command."""
        return cast(Redis, self._redis.client())  # type: ignore[no-untyped-call]


class ConversationStore:
    """Redis storage for conversations, turns that await SQL, and whatever a reply needs."""

    def __init__(self, redis: Redis) -> None:
        self._redis = redis
        self._this_thread = _PerThreadClient(redis)
        self._commit = redis.register_script(_COMMIT)
        self._delete_if_unchanged = redis.register_script(_DELETE_IF_UNCHANGED)

    def load(self, phone: str, input_id: str = "") -> Loaded:
        keys = _conversation_key(phone), _input_key(input_id), _SETTINGS_REVISION
        stored, reply, revision = cast(list[bytes | None], self._this_thread.client.mget(keys))
        first_reply = _REPLY.decode(reply) if reply else None
        return Loaded(
            stored or b"", reply is not None, first_reply, int(revision) if revision else None
        )

    def commit(
        self,
        loaded: Loaded,
        state: Conversation,
        turn: TurnRecord,
        reply: Reply | None,
        *,
        counts_once: bool,
    ) -> bool:
        """Store the whole turn atomically.

        Returns False, storing nothing, if another got there first.
        """
        keys = [_conversation_key(turn.phone), STREAM]
        if counts_once:
            keys.append(_input_key(turn.id))
        stored = encode(state)
        changed = b"" if stored == loaded.stored else stored
        if not (changed or counts_once):
            # Nothing is overwritten, so there is no conflict to check for.
            self._this_thread.client.xadd(STREAM, {"turn": encode(turn)})
            return True
        lifetime = int(REMEMBER_INPUTS_FOR.total_seconds())
        values = (loaded.stored, changed, encode(turn), encode(reply), lifetime)
        return bool(self._commit(keys, values, self._this_thread.client))

    def mark_handled(self, input_ids: Iterable[str]) -> None:
        with self._redis.pipeline(transaction=False) as pipeline:
            for input_id in input_ids:
                pipeline.set(_input_key(input_id), b"null", ex=REMEMBER_INPUTS_FOR, nx=True)
            pipeline.execute()

    def forget_replies(self, input_ids: Iterable[str]) -> None:
        """Erase the stored replies to these inputs. They still count as handled."""
        with self._redis.pipeline(transaction=False) as pipeline:
            for input_id in input_ids:
                pipeline.set(_input_key(input_id), b"null", ex=REMEMBER_INPUTS_FOR)
            pipeline.execute()

    def forget_conversation(self, phone: str, loaded: Loaded) -> bool:
        """Delete a conversation, unless it has changed since it was loaded.

        Returns whether it did.
        """
        return bool(self._delete_if_unchanged([_conversation_key(phone)], [loaded.stored]))

    def defer(self, phone: str, text: Text) -> None:
        """Queue a text for a worker to apply later."""
        self._redis.xadd(_DEFERRED, {"phone": phone, "text": encode(text)})

    def deferred(self, count: int) -> dict[bytes, tuple[str, Text]]:
        """The oldest deferred texts and their phones. Each stays until it is discarded by key."""
        return {
            position: (fields[b"phone"].decode(), _TEXT.decode(fields[b"text"]))
            for position, fields in cast(Any, self._redis.xrange(_DEFERRED, count=count))
        }

    def discard_deferred(self, positions: list[bytes]) -> None:
        self._redis.xdel(_DEFERRED, *positions)

    def has_instrument(self, digest: str) -> bool:
        return bool(self._redis.exists(_instrument_key(digest)))

    def save_instrument(self, digest: str, definition: str) -> None:
        self._redis.set(_instrument_key(digest), definition)

    def load_instrument(self, digest: str) -> bytes | None:
        return cast(bytes | None, self._redis.get(_instrument_key(digest)))

    def save_opening_hours(self, by_team: Mapping[str, Timetable | None]) -> None:
        """Replace every team's hours. None is a team that is always open."""
        wanted = {team.encode(): encode(hours) for team, hours in by_team.items() if hours}
        if self._redis.hgetall(_OPENING_HOURS) != wanted:
            with self._redis.pipeline() as pipeline:
                pipeline.delete(_OPENING_HOURS)
                if wanted:
                    pipeline.hset(_OPENING_HOURS, mapping=cast(Any, wanted))
                pipeline.execute()

    def load_opening_hours(self, team_id: str) -> Timetable | None:
        stored = cast(bytes | None, self._redis.hget(_OPENING_HOURS, team_id))
        return _TIMETABLE.decode(stored) if stored else None

    def save_settings(self, revision: int, saved: bytes) -> None:
        if self._redis.get(_SETTINGS) != saved:
            self._redis.mset({_SETTINGS: saved, _SETTINGS_REVISION: revision})

    def load_settings(self) -> bytes | None:
        return cast(bytes | None, self._redis.get(_SETTINGS))

    def teams_filled_in_up_to(self) -> str:
        """The id of the last patient whose conversation was checked to know their team."""
        return cast(bytes, self._redis.get(_TEAMS_FILLED_IN) or b"").decode()

    def mark_teams_filled_in(self, up_to: str) -> None:
        self._redis.set(_TEAMS_FILLED_IN, up_to)

    def wait_for_turns(self, longest: timedelta) -> None:
        self._redis.xread({STREAM: "0"}, count=1, block=longest // timedelta(milliseconds=1))

    def oldest_turns(self, count: int) -> list[StreamEntry]:
        """The head of the stream. Entries stay there until `discard`, so a crash loses none."""
        return _entries(self._redis.xrange(STREAM, count=count))

    def all_turns(self) -> Iterator[StreamEntry]:
        """Every entry that is in the stream now, but for those discarded while we read."""
        for newest in _entries(self._redis.xrevrange(STREAM, count=1)):
            start = "-"
            while page := _entries(self._redis.xrange(STREAM, start, newest.position, _PAGE)):
                yield from page
                start = f"({page[-1].position}"

    def discard(self, entries: list[StreamEntry]) -> None:
        self._redis.xdel(STREAM, *(entry.position for entry in entries))

    def backlog(self) -> int:
        """How many turns are waiting to be copied to SQL."""
        return int(self._redis.xlen(STREAM))


def _entries(found: Any) -> list[StreamEntry]:
    return [
        StreamEntry(position.decode(), fields.get(b"turn", b""), fields.get(b"state", b""))
        for position, fields in found
    ]


def _conversation_key(phone: str) -> str:
    return f"bv:conversation:{phone}"


def _input_key(input_id: str) -> str:
    return f"bv:input:{input_id}"


def _instrument_key(digest: str) -> str:
    return f"bv:instrument:{digest}"
