"""A questionnaire's items as the texts that a patient sees."""

from betweenvisits.flows.several import option_for_none
from betweenvisits.flows.wording import Wording
from betweenvisits.scoring.branching import Branch
from betweenvisits.scoring.instrument import Answers, Instrument, Item, NumberRange

PARAGRAPH = "\n\n"
_LONGEST_QUOTED_LABELS = 160


def greeting(instrument: Instrument, name: str, wording: Wording) -> str:
    key = greeting_key("greeting", instrument)
    count = count_of_questions(instrument, wording)
    return wording(key, name=name, count=count, topic=wording.topic(instrument))


def greeting_key(key: str, instrument: Instrument) -> str:
    """A greeting's key, or that of its twin which does not say to answer each with a number."""
    return key if all(map(takes_one_number, instrument.items)) else f"{key}_any"


def takes_one_number(item: Item) -> bool:
    return not (item.choose_all or item.free_text)


def count_of_questions(instrument: Instrument, wording: Wording) -> str:
    """How many questions a survey has, as far as is known at its start: "5" or "up to 5"."""
    if instrument.is_adaptive or instrument.has_branches:
        return wording("count_up_to", count=instrument.max_questions)
    return str(instrument.max_questions)


def progress(
    instrument: Instrument, number: int, wording: Wording, answers: Answers | None = None
) -> str:
    if instrument.is_adaptive:
        return wording("progress_adaptive", number=number)
    if not instrument.has_branches:
        return wording("progress", number=number, count=instrument.max_questions)
    branch = instrument.branch(answers or {})
    is_settled = number == branch.most_questions or _is_settled(branch)
    key = "progress" if is_settled else "progress_up_to"
    return wording(key, number=number, count=branch.most_questions)


def _is_settled(branch: Branch) -> bool:
    """Whether no answer to come can change the count, even by ruling out one already given."""
    to_come = {item.id for item in branch.asked if item.id not in branch.answers}
    given = (item for item in branch.asked if item.id in branch.answers)
    return not branch.undecided and all(
        to_come.isdisjoint(item.show_if.item_ids) for item in given if item.show_if
    )


def question(
    instrument: Instrument,
    item: Item,
    number: int,
    wording: Wording,
    answers: Answers | None = None,
) -> str:
    """The text that asks an item. `answers` are those so far, which may settle the count."""
    lines = [f"{progress(instrument, number, wording, answers)} {item.prompt}"]
    for position, option in enumerate(item.options, start=1):
        lines.append(wording("option", number=position, label=option.label))
    if item.number_range:
        lines.append(_range(item.number_range, wording))
    elif item.choose_all:
        if option_for_none(item) is None:
            lines.append(wording("option", number=0, label=wording("none_of_these")))
        lines.append(wording("choose_all"))
    elif item.free_text:
        lines.append(wording("free_text"))
    return "\n".join(lines)


def _range(span: NumberRange, wording: Wording) -> str:
    low, high = digits(span.low), digits(span.high)
    if span.low_label and span.high_label:
        labels = {"low_label": span.low_label, "high_label": span.high_label}
        return wording("number_range", low=low, high=high, **labels)
    return wording(
        "number_range_plain",
        low=_labelled(low, span.low_label),
        high=_labelled(high, span.high_label),
    )


def digits(number: float) -> str:
    return f"{number:.10g}"


def typed(item: Item, choice: float) -> str:
    """What a patient would text to give this answer: "4", or "1 3" for several options."""
    if item.choose_all:
        return " ".join(map(str, item.chosen(choice))) or "0"
    return digits(choice)


def answer(item: Item, choice: float, wording: Wording | None = None) -> str:
    """An answer as we quote it: "4 (Quite a bit)", or the number alone for a number item."""
    label = "" if item.number_range else item.label_of(choice)
    if item.choose_all and not choice and wording:
        label = wording("none_of_these")
    elif item.choose_all and len(label) > _LONGEST_QUOTED_LABELS:
        label = ""
    return _labelled(typed(item, choice), label)


def _labelled(number: str, label: str) -> str:
    return f"{number} ({label})" if label else number


def preview(instrument: Instrument, wording: Wording, name: str = "Alex") -> list[str]:
    """Every text of one survey, in the wording's language, as if no question were ruled out.

    An adaptive test shows its first items in place of chosen ones. Advice is left out.
    """
    instrument = instrument.in_language(wording.language)
    items = instrument.items[: instrument.max_questions]
    texts = [question(instrument, item, n, wording) for n, item in enumerate(items, start=1)]
    texts[0] = greeting(instrument, name, wording) + PARAGRAPH + texts[0]
    return [*texts, wording("thanks")]
