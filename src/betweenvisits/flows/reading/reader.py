"""Read one text from a patient."""

from collections.abc import Sequence

from betweenvisits.flows.reading.danger import DEFAULT_DANGER_PHRASES, DangerWords
from betweenvisits.flows.reading.meaning import Choices, Intent, NumberRange, Reading

_DEFAULT_DANGER = DangerWords(DEFAULT_DANGER_PHRASES)
_KEYWORDS = {
    **dict.fromkeys(
        ["stop", "stopall", "unsubscribe", "cancel", "end", "quit", "revoke", "optout"],
        Intent.OPT_OUT,
    ),
    **dict.fromkeys(["start", "unstop"], Intent.OPT_IN),
    **dict.fromkeys(["help", "info"], Intent.HELP),
}
_COMMANDS = {
    "back": Intent.BACK,
    "skip": Intent.SKIP,
    "later": Intent.LATER,
    "wrong number": Intent.WRONG_NUMBER,
    "please stop texting me": Intent.OPT_OUT,
}


def read_reply(
    text: str,
    expecting: Choices | NumberRange | None,
    *,
    recent_texts: Sequence[str] = (),
    danger: DangerWords = _DEFAULT_DANGER,
) -> Reading:
    if any(ours in text for ours in recent_texts):
        return Reading(Intent.IGNORE)
    text = text.strip().casefold()
    if text in _KEYWORDS:
        return Reading(_KEYWORDS[text], is_carrier_keyword=True)
    if text in _COMMANDS:
        return Reading(_COMMANDS[text])
    if isinstance(expecting, Choices):
        for number, label in enumerate(expecting.labels, start=1):
            if text in (str(number), label.casefold()):
                return Reading(Intent.ANSWER, number)
    elif expecting and text.isdecimal() and expecting.low <= float(text) <= expecting.high:
        return Reading(Intent.ANSWER, float(text))
    elif not expecting and text in ("thanks", "ok"):
        return Reading(Intent.PLEASANTRY)
    urgent = danger.found_in(text)
    return Reading(Intent.UNCLEAR, urgent=urgent, for_staff=urgent or " " in text)
