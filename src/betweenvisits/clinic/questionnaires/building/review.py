"""What publishing a draft would change, in words for the person about to do it."""

from collections.abc import Iterator
from dataclasses import dataclass

from betweenvisits.clinic.programmes.tables import Programme
from betweenvisits.clinic.questionnaires.building.drafts import OpenDraft
from betweenvisits.clinic.questionnaires.building.phrases import Phrasebook
from betweenvisits.clinic.questionnaires.saving import lost_urgent_alerts
from betweenvisits.clinic.surveys.condition_words import condition_in_words
from betweenvisits.flows.languages import language_name
from betweenvisits.scoring.conditions import Condition
from betweenvisits.scoring.instrument import Instrument, Item, Scale
from betweenvisits.scoring.scores import scorer_for


@dataclass(frozen=True)
class Consequence:
    words: str
    is_warning: bool = False


def consequences(opened: OpenDraft, programmes: list[Programme]) -> list[Consequence]:
    before, after = opened.published, opened.outcome
    found = [*_of_languages(opened), *_of_directions(after), *_of_branches(after)]
    if opened.is_overtaken:
        words = "Another version was saved after this draft began. Publishing replaces it."
        found.insert(0, Consequence(words, True))
    if earlier := before or opened.original:
        found += _of_urgent_alerts(earlier, after)
    if before:
        found += [*_of_details(before, after), *_of_questions(before, after)]
        found += _of_totals(before, after, programmes)
    return found


def _of_details(before: Instrument, after: Instrument) -> Iterator[Consequence]:
    if before.title != after.title:
        yield Consequence(f"Its title becomes “{after.title}”.")
    if before.patient_title != after.patient_title:
        yield Consequence(f"Texts will call it “your {after.patient_title}”.")
    if (before.citation, before.licence) != (after.citation, after.licence):
        yield Consequence("Its citation or licence changes.")


def _of_urgent_alerts(before: Instrument, after: Instrument) -> Iterator[Consequence]:
    for item_id, how in lost_urgent_alerts(before, after).items():
        what = "is turned off" if how == "removed" else "changes"
        words = f"The urgent alert on “{before.item(item_id).text}” {what}."
        yield Consequence(f"{words} The audit log will record this.", True)


def _of_questions(before: Instrument, after: Instrument) -> Iterator[Consequence]:
    old, new = ({item.id: item for item in each.items} for each in (before, after))
    for item in before.items:
        if item.id not in new:
            yield Consequence(f"“{item.text}” is no longer asked.")
    for number, item in enumerate(after.items, start=1):
        if item.id not in old:
            yield Consequence(f"Question {number} is new: “{item.text}”")
            continue
        was, now = _aspects(before, old[item.id]), _aspects(after, item)
        if changed := [name for name in now if was[name] != now[name]]:
            yield Consequence(f"Question {number}, “{item.text}”, changes: {', '.join(changed)}.")
    if [each for each in old if each in new] != [each for each in new if each in old]:
        yield Consequence("The questions are in a new order.")


def _aspects(instrument: Instrument, item: Item) -> dict[str, object]:
    def meaning(condition: Condition | None) -> object:
        """Its words, with questions so numbered that moving one changes nothing."""
        if condition is None:
            return None
        its_own = instrument.changed(items=[instrument.item(each) for each in condition.item_ids])
        return condition.item_ids, condition_in_words(its_own, condition)

    return {
        "wording": item.prompt,
        "answers": (item.kind, item.options, item.number_range),
        "when it is asked": meaning(item.show_if),
        "alerts": [(meaning(each.when), each.urgent) for each in item.alerts],
        "advice": [(meaning(each.when), each.text) for each in item.advice],
    }


def _of_totals(
    before: Instrument, after: Instrument, programmes: list[Programme]
) -> Iterator[Consequence]:
    old = {scale.id: scale for scale in before.scales}
    old_metrics, metrics = scorer_for(before).metrics, scorer_for(after).metrics
    for scale in before.scales:
        if scale.id not in metrics:
            words = f"“{scale.title}” is no longer scored, and raises no alerts. Past scores stay."
            yield Consequence(words, True)
    for scale in after.scales:
        name = f"“{scale.title}”"
        if scale.id not in old:
            yield Consequence(f"{name} is a new total. Past surveys get no score on it.")
            continue
        if metrics[scale.id] != old_metrics[scale.id]:
            yield Consequence(
                f"{name} starts a new history of scores, since it is worked out differently. "
                "No patient's next score is compared with their last, so it cannot show a decline.",
                True,
            )
        elif _has_swapped_values(before, after, scale):
            yield Consequence(
                f"Options in {name} have swapped values, but new scores would still be compared "
                "with old ones. To keep them apart, delete the total and add it again.",
                True,
            )
        else:
            yield Consequence(f"{name} keeps its history of scores.")
        yield from _of_figures(old[scale.id], scale, after.id, programmes)


def _has_swapped_values(before: Instrument, after: Instrument, scale: Scale) -> bool:
    for item in map(after.item, scale.items):
        was = before.find_item(item.id) or item
        values = {option.label: option.value for option in was.options}
        if any(values.get(option.label, option.value) != option.value for option in item.options):
            return True
    return False


def _of_figures(
    old: Scale, scale: Scale, instrument_id: str, programmes: list[Programme]
) -> Iterator[Consequence]:
    name = f"“{scale.title}”"
    if old.threshold != scale.threshold and scale.has_direction:
        rule = f"now alerts on a decline of {scale.threshold.size:g}"
        if scale.threshold.floor is not None:
            rule += f", or a score of {scale.threshold.floor:g} or worse"
        is_off = scale.threshold.enabled is False
        yield Consequence(f"{name} {'raises no alerts' if is_off else rule}.", is_off)
    if [(a.when, a.text) for a in old.advice] != [(a.when, a.text) for a in scale.advice]:
        yield Consequence(f"The advice after {name} changes.")
    if (old.low, old.high) != (scale.low, scale.high):
        figures = {
            "its bands": scale.bands,
            "its advice": scale.advice,
            "its measurement error": scale.se,
            "its alerting score": scale.threshold.floor is not None,
        } | {
            f"the thresholds in {each.name}": scale.id in each.thresholds.get(instrument_id, {})
            for each in programmes
        }
        stale = ", ".join(what for what, is_set in figures.items() if is_set)
        words = f"{name} now runs from {scale.low:g} to {scale.high:g}."
        if stale:
            words += f" Check what was set for {old.low:g} to {old.high:g}: {stale}."
        yield Consequence(words, bool(stale))


def _of_directions(instrument: Instrument) -> Iterator[Consequence]:
    for scale in instrument.scales:
        if not scale.has_direction:
            words = f"“{scale.title}” raises no alert until you say which way is worse."
            yield Consequence(words, True)


def _of_branches(instrument: Instrument) -> Iterator[Consequence]:
    """A total that needs questions from two opposite branches would never have a score."""
    for scale in instrument.scales:
        if scale.method in ("mean", "total") or scale.not_asked_adds_nothing:
            continue
        numbered = enumerate(instrument.items, start=1)
        if gated := [str(n) for n, item in numbered if item.show_if and item.id in scale.items]:
            words = f"“{scale.title}” has no score, and raises no alert, whenever question"
            yield Consequence(f"{words} {' or '.join(gated)} is not asked.", True)


def _of_languages(opened: OpenDraft) -> Iterator[Consequence]:
    draft, before = opened.draft, opened.published
    sent = before.languages[1:] if before else ()
    old_books = draft.of(before).phrasebooks if before else {}
    for code in dict.fromkeys([*sent, *draft.phrasebooks]):
        name = language_name(code)
        if code not in draft.phrasebooks:
            yield Consequence(f"It will no longer be sent in {name}.", True)
        elif left := len(draft.unfinished(code)):
            when = "no longer" if code in sent else "not"
            words = f"It will {when} be sent in {name}, with {left} left to translate or check."
            yield Consequence(f"{words} What has been typed is kept.", True)
        elif code not in sent:
            yield Consequence(f"It can now be sent in {name}.")
        elif code in old_books and _is_retranslated(old_books[code], draft.phrasebooks[code]):
            yield Consequence(f"Its {name} translation changes.")
        if code in draft.instrument.languages and code not in draft.instrument.patient_titles:
            yield Consequence(f"In {name}, texts will call it by a general word for health.")


def _is_retranslated(old: Phrasebook, new: Phrasebook) -> bool:
    return any(old.entries.get(key) != each for key, each in new.entries.items())
