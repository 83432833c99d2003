"""Joins the parts of a long text, which some carriers deliver separately and in any order."""

from datetime import timedelta

from msgspec.structs import replace

from betweenvisits.flows.inputs import Text
from betweenvisits.flows.questions import read
from betweenvisits.flows.reading import Intent, Reading
from betweenvisits.flows.reading.vocabulary import set_of
from betweenvisits.flows.segments import MAX_TEXT_LENGTH, is_gsm7
from betweenvisits.flows.turn import Turn

# How long we allow for the other part to come: longer where the first is more clearly cut off.
AFTER_A_FULL_SEGMENT = timedelta(seconds=20)
AFTER_HALF_A_SENTENCE = timedelta(seconds=4)
# A wrong guess at danger costs little, so any two texts this close are tried together.
JOIN_FOR_DANGER_WITHIN = timedelta(minutes=1)
FEWEST_WORDS_IN_A_PART = 3
_SENTENCE_ENDS = ".!?"
_NEVER_ENDS_A_SENTENCE = set_of("""
    a, an, the, my, his, her, to, of, at, for, from, with, by, and, but, or, is, was, am, have, had,
    took, take, about, de, la, el, mi, con, en, y, por, que, tengo,
""")


def join_if_split(turn: Turn, text: Text) -> Text:
    """The text joined with the previous one if they look like parts of one; else `text`."""
    earlier = turn.state.last_text
    if earlier is None or text.twilio_keyword or earlier.body == text.body:
        return text
    gap = abs(text.written_at - earlier.written_at)
    orders = ((earlier.body, text.body), (text.body, earlier.body))
    allowed = {order: _longest_gap(*order, turn.script.min_reply_time) for order in orders}
    for first, second in sorted(orders, key=allowed.__getitem__, reverse=True):
        if gap < allowed[first, second]:
            opening, ending = read(turn, first), read(turn, second)
            # A short gap alone may be a late webhook, so it is no reason to join a danger text.
            is_apart = opening.urgent and gap >= _longest_gap(first, second, timedelta(0))
            stands_alone = ending.is_carrier_keyword or ending.cannot_wait
            if opening.for_staff and not (is_apart or stands_alone):
                return replace(text, body=_joined(first, second))
    return text


def adjust_joined_reading(turn: Turn, text: Text, reading: Reading) -> Reading:
    """Make a joined text's reading safe, in case its parts were really separate texts.

    Staff always see it, and a part that says "stop" by itself counts at least as a likely opt-out.
    """
    is_stop_alone = read(turn, text.body).intent in (Intent.OPT_OUT, Intent.MAYBE_OPT_OUT)
    if is_stop_alone and reading.intent is not Intent.OPT_OUT:
        return replace(reading, intent=Intent.MAYBE_OPT_OUT, choice=None, for_staff=True)
    return replace(reading, for_staff=True)


def danger_across_texts(turn: Turn, text: Text, whole: Text) -> str | None:
    """This text joined with the previous one, if together they newly report danger."""
    earlier = turn.state.last_text
    if earlier is None or abs(text.written_at - earlier.written_at) > JOIN_FOR_DANGER_WITHIN:
        return None
    first, second = earlier.body, text.body
    if whole is not text and read(turn, second).urgent:
        return whole.body
    # A bare number after "my sugar is fine" is an answer, not a measurement.
    is_bare = whole is text and min(len(first.strip()), len(second.strip())) <= 2
    if is_bare or read(turn, first).urgent:
        return None
    orders = ((first, second), (second, first))
    joins = (join for a, b in orders for join in (_joined(a, b), f"{a.rstrip()} {b.lstrip()}"))
    return next((join for join in dict.fromkeys(joins) if read(turn, join).urgent), None)


def _joined(first: str, second: str) -> str:
    # A full segment may end inside a word. Any other part has only lost its space.
    is_seamless = _fills_segments(first) or first[-1:].isspace() or second[:1].isspace()
    return (first + second if is_seamless else f"{first} {second}")[-MAX_TEXT_LENGTH:]


def _longest_gap(first: str, second: str, min_reply_time: timedelta) -> timedelta:
    """How far apart two texts may arrive and still count as parts of one, in this order."""
    words = first.split()
    if len(words) < FEWEST_WORDS_IN_A_PART or not second.strip():
        return timedelta(0)
    if _fills_segments(first) or _fills_segments(first + " "):
        return AFTER_A_FULL_SEGMENT
    if first.rstrip()[-1] in _SENTENCE_ENDS:
        return timedelta(0)
    if first[-1].isspace() or second[0].isspace() or words[-1].lower() in _NEVER_ENDS_A_SENTENCE:
        return AFTER_HALF_A_SENTENCE
    return min_reply_time  # Nobody types two texts that fast.


def _fills_segments(body: str) -> bool:
    """Whether the text is a whole number of segments long, as a first part would be.

    A segment of a split text holds less than a single text, unless the phone did the splitting.
    """
    sizes = (153, 160) if is_gsm7(body) else (67, 70)
    return any(len(body) % size == 0 for size in sizes)
