"""An instrument's alerts and advice as sentences, for the command line and the API."""

from betweenvisits.clinic.questionnaires.building.rules import BOUNDS
from betweenvisits.clinic.surveys.condition_words import condition_in_words
from betweenvisits.scoring.conditions import Bounds, Condition
from betweenvisits.scoring.instrument import Instrument, Item, Scale


def score_in_words(bounds: Bounds) -> str:
    """Such as "a score that is at least 3 and below 7"."""
    ends = ((words, getattr(bounds, name)) for name, words in BOUNDS.items())
    limits = " and ".join(f"{words} {end:g}" for words, end in ends if end is not None)
    return f"a score that is {limits}" if limits else "any score"


def item_rules(instrument: Instrument, item: Item, language: str) -> list[str]:
    """When it is asked, and what its answer can bring on."""

    def words(lead: str, condition: Condition) -> str:
        return f"{lead} if {condition_in_words(instrument, condition)}"

    return [
        *([words("Asked only", item.show_if)] if item.show_if else []),
        *(words("Urgent alert" if each.urgent else "Alert", each.when) for each in item.alerts),
        *(f"{words('Advice', a.when)}: {a.in_language(language).text}" for a in item.advice),
    ]


def scale_advice(scale: Scale, language: str) -> list[str]:
    return [
        f"Advice after {score_in_words(each.when)}: {each.in_language(language).text}"
        for each in scale.advice
    ]
