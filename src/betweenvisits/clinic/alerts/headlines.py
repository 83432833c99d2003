"""The one line that an alert leads with. Its `reason` has the rest."""

import re
from collections.abc import Sequence
from datetime import UTC, date, datetime, timedelta
from zoneinfo import ZoneInfo

from betweenvisits.clinic.alerts.record import Alert, AlertKind
from betweenvisits.scoring.changes import ChangeFacts
from betweenvisits.times import day

MOST_CHARACTERS = 140
# A week, and the days that a patient may take to answer.
LAST_TIME_IS_RECENT = timedelta(days=9)

_AFTER_RECHECK = {
    "cleared": ", but a recheck did not confirm it",
    "unanswered": ", and the recheck went unanswered",
    "not_sent": ", and it could not be rechecked",
}
_QUOTES_THE_PATIENT = (AlertKind.URGENT_TEXT, AlertKind.LIFE_EVENT, AlertKind.TEXTS_HELD)
_DAY = r"[A-Z][a-z]{2} \d+, \d{4}"
_EXPLANATION = re.compile(
    r"(?:^|(?<=\. ))(?P<title>(?:(?!\. ).)+?) "
    r"(?:is|(?P<verb>fell|rose)(?P<slowly> slowly)? from (?:a baseline of )?(?P<before>-?[\d.]+) "
    rf"(?:on|(?P<mean>\(mean of \d+ scores,(?: {_DAY} to)?)) (?P<until>{_DAY})\)? to) "
    rf"(?P<best>at best )?(?P<score>-?[\d.]+)(?: \((?P<band>[^)]+)\))? on (?P<on>{_DAY})"
)


def headline(alert: Alert, now: datetime) -> str:
    """Such as `Function fell from 42 to 32 this week`. It is plain text, true as of `now`."""
    if alert.is_on_answer:
        answer, question = (" ".join(alert.details[key].split()) for key in ("answer", "question"))
        return f'Answered "{_shortened(answer)}" to "{_shortened(question, from_start=True)}"'
    if alert.survey_id and alert.patient:
        changes = [ChangeFacts(**facts) for facts in alert.details.get("changes", [])]
        recheck = alert.details.get("recheck") or ""
        if alert.details.get("levels") == {} and recheck != "cleared":
            return "This alert no longer holds, since its survey or an earlier one was changed"
        if changes := changes or _changes_in(alert.reason):
            line = describe_changes(changes, now, alert.patient.zone)
            return line + _AFTER_RECHECK.get(recheck, "")
    reason = " ".join(alert.reason.split())
    lead, _, rest = reason.partition(': "')
    words = rest.rpartition('"')[0]
    if words and alert.kind in _QUOTES_THE_PATIENT:
        quote = f'"{_shortened(words)}"'
        return quote if alert.kind == AlertKind.URGENT_TEXT else f"{lead}: {quote}"
    # Three small letters, so that the "St." in a programme's name ends no sentence.
    return _shortened(re.split(r"(?<=[a-z]{3})\. ", reason)[0].rstrip(".:"))


def describe_changes(changes: Sequence[ChangeFacts], now: datetime, zone: ZoneInfo) -> str:
    """The first scale in full, and any others in a word."""
    first, *others = changes
    line = _describe(first, now.astimezone(zone).date())
    if len(others) > 1:
        line += f" (also {len(others)} other scores)"
    elif others:
        line += f" (also {_name(others[0])})"
    return f"{line}, with different people answering" if first.by_different_people else line


def _describe(change: ChangeFacts, today: date) -> str:
    name, on = _name(change), date.fromisoformat(change.on)
    score = f"{change.score:g}{' or worse' if change.is_best_case else ''}"
    is_this_week = on.isocalendar()[:2] == today.isocalendar()[:2]
    when = "this week" if is_this_week else f"on {_day(on, today)}"
    if change.rule == "severe":
        return f"{name} was {score} ({change.band}) on a first survey {when}"
    if change.rule == "floor" or change.before_until is None:
        return f"{name} was {score} {when}, which is in the range set to alert"

    until = date.fromisoformat(change.before_until)
    before = f"{'a usual ' if change.before_is_mean else ''}{change.before:g}"
    if change.rule == "slide" or on - until > LAST_TIME_IS_RECENT:
        then = _day(until, today)
        before += f" (until {then})" if change.before_is_mean else f" on {then}"
    # "Function rose" would sound like good news.
    verb = "fell" if change.higher_is_better else "worsened"
    slowly = " slowly" if change.rule == "slide" else ""
    line = f"{name} {verb}{slowly} from {before} to {score} {when}"
    if change.recheck_score is None:
        return line
    return f"{line}, confirmed by a recheck at {change.recheck_score:g}"


def _name(change: ChangeFacts) -> str:
    return re.sub(r"^Physical function\b", "Function", change.title.removesuffix(" T-score"))


def _day(when: date, today: date) -> str:
    return day(when).removesuffix(f", {today.year}")


def _shortened(text: str, *, from_start: bool = False) -> str:
    """A question is cut `from_start`, where its stem is."""
    if len(text) <= MOST_CHARACTERS:
        return text
    kept = MOST_CHARACTERS - 1
    return f"…{text[-kept:].lstrip()}" if from_start else f"{text[:kept].rstrip()}…"


def _changes_in(explanation: str) -> list[ChangeFacts]:
    """Release 0.1.0 stored no facts, so they are read back from its sentences."""
    return [
        ChangeFacts(
            title=found["title"],
            rule="slide" if found["slowly"] else "fall" if found["verb"] else "floor",
            higher_is_better=found["verb"] != "rose",
            score=float(found["score"]),
            on=_iso(found["on"]),
            is_best_case=bool(found["best"]),
            band=found["band"],
            before=float(found["before"]) if found["before"] else None,
            before_until=_iso(found["until"]) if found["until"] else None,
            before_is_mean=bool(found["mean"]),
        )
        for found in _EXPLANATION.finditer(explanation)
    ]


def _iso(written: str) -> str:
    return datetime.strptime(written, "%b %d, %Y").replace(tzinfo=UTC).date().isoformat()
