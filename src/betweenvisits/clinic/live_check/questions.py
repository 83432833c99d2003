"""The live check's questionnaire. Each question says what to reply, so answers can be checked."""

from functools import cache

from betweenvisits.scoring.instrument import Instrument, Item, NumberRange
from betweenvisits.scoring.scales import SumScale
from betweenvisits.scoring.thresholds import Threshold

_DIGITS = NumberRange(low=1, high=9, low_label="lowest", high_label="highest")


def number_asked_for(position: int) -> int:
    """The digit that this question asks for.

    Neighbours differ, so an answer that is stored against the wrong question is noticed.
    """
    return position * 4 % 9 + 1


@cache
def questionnaire(length: int) -> Instrument:
    items = tuple(_item(position) for position in range(1, length + 1))
    # An instrument must have a scale. This one never alerts.
    total = SumScale(
        id="test",
        title="Test total (not a health score)",
        method="sum",
        higher_is="better",
        low=_DIGITS.low * length,
        high=_DIGITS.high * length,
        items=tuple(item.id for item in items),
        threshold=Threshold(enabled=False),
    )
    return Instrument(
        id="live-check",
        title="Test of the clinic's number",
        patient_title="texting, as a test",
        items=items,
        scales=(total,),
    )


def _item(position: int) -> Item:
    number = number_asked_for(position)
    # Curly quotes give Smart Encoding something to change, in a text that we start and in a reply.
    shown = f"“{number}”" if position <= 2 else number
    return Item(id=f"test{position}", text=f"Test: send {shown}.", number_range=_DIGITS)
