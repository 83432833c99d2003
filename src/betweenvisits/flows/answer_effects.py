"""What an answer brings on: an alert, or the clinic's advice. The web page uses these too.

Each takes the instrument in the patient's language, and answers that include the new one.
"""

from collections.abc import Iterable, Iterator

from betweenvisits.scoring.advice import AnswerAlert
from betweenvisits.scoring.instrument import Answers, Instrument, Item
from betweenvisits.scoring.scores import score


def alert_on(instrument: Instrument, item: Item, answers: Answers) -> AnswerAlert | None:
    """The most urgent of the item's alerts that these answers meet."""
    if item.id not in answers:
        return None
    met = (alert for alert in item.alerts if instrument.holds(alert.when, answers))
    return max(met, key=lambda alert: alert.urgent, default=None)


def new_alerts(
    instrument: Instrument, before: Answers, answers: Answers, among: Iterable[Item] | None = None
) -> Iterator[tuple[Item, AnswerAlert]]:
    """The alerts that a changed answer meets, and those that it makes another answer meet."""
    for item in instrument.items if among is None else among:
        if item.alerts and (alert := alert_on(instrument, item, answers)):
            is_unchanged = item.id in before and before[item.id] == answers[item.id]
            if not (is_unchanged and alert == alert_on(instrument, item, before)):
                yield item, alert


def has_urgent_answer(instrument: Instrument, answers: Answers) -> bool:
    alerts = (alert_on(instrument, item, answers) for item in instrument.items if item.alerts)
    return any(alert and alert.urgent for alert in alerts)


def advice_on_answer(instrument: Instrument, item: Item, answers: Answers) -> list[str]:
    texts = [advice.text for advice in item.advice if instrument.holds(advice.when, answers)]
    return _unless_urgent(texts, instrument, answers)


def advice_on_scores(instrument: Instrument, answers: Answers) -> list[str]:
    """The advice that follows a completed survey. A score from too few answers brings none."""
    advising = [scale for scale in instrument.scales if scale.advice]
    if not advising:
        return []
    scores = score(instrument, answers)
    texts = [
        advice.text
        for scale in advising
        for advice in scale.advice
        if (found := scores.get(scale.id)) and found.can_alert and advice.when.contains(found.value)
    ]
    return _unless_urgent(texts, instrument, answers)


def _unless_urgent(advice: list[str], instrument: Instrument, answers: Answers) -> list[str]:
    """Advice could contradict a safety reply, even one that came a few questions earlier."""
    return [] if not advice or has_urgent_answer(instrument, answers) else [*dict.fromkeys(advice)]
