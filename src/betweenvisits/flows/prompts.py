"""A questionnaire's items as the texts that a patient sees."""

from betweenvisits.flows.wording import Wording
from betweenvisits.scoring.instrument import Instrument, Item

PARAGRAPH = "\n\n"


def greeting(instrument: Instrument, name: str, wording: Wording) -> str:
    count = str(instrument.max_questions)
    if instrument.is_adaptive:
        count = wording("count_up_to", count=count)
    return wording("greeting", name=name, count=count, topic=wording.topic(instrument))


def progress(instrument: Instrument, number: int, wording: Wording) -> str:
    if instrument.is_adaptive:
        return wording("progress_adaptive", number=number)
    return wording("progress", number=number, count=instrument.max_questions)


def question(instrument: Instrument, item: Item, number: int, wording: Wording) -> str:
    lines = [f"{progress(instrument, number, wording)} {item.prompt}"]
    if span := item.number_range:
        lines.append(
            wording(
                "number_range",
                low=f"{span.low:g}",
                high=f"{span.high:g}",
                low_label=span.low_label,
                high_label=span.high_label,
            )
        )
    for position, option in enumerate(item.options, start=1):
        lines.append(wording("option", number=position, label=option.label))
    return "\n".join(lines)


def answer(item: Item, choice: float) -> str:
    """An answer as we quote it: "4 (Quite a bit)", or the number alone for a number item."""
    return f"{choice:g}" if item.number_range else f"{choice:g} ({item.label_of(choice)})"


def preview(instrument: Instrument, wording: Wording, name: str = "Alex") -> list[str]:
    """Every text of one survey. An adaptive test shows its first items in place of chosen ones."""
    items = instrument.items[: instrument.max_questions]
    texts = [question(instrument, item, n, wording) for n, item in enumerate(items, start=1)]
    texts[0] = greeting(instrument, name, wording) + PARAGRAPH + texts[0]
    return [*texts, wording("thanks")]
