"""How files name an item's options. Exports write these, and answer sheets read them back."""

import re
from collections.abc import Sequence

from betweenvisits.scoring.instrument import Instrument, Item
from betweenvisits.scoring.scores import scorer_for

_CODE = re.compile(r"-?[A-Za-z0-9_.]+")


def option_codes(item: Item) -> list[str]:
    """A different code for each option: its value, its code where it came from, or one made up."""
    values = [f"{option.value:.12g}" for option in item.options]
    pairs = zip(item.options, values, strict=True)
    written = [option.also_written or value for option, value in pairs]
    # A checkbox's code is only a name, whereas REDCap calculates with a radio button's.
    for codes in (written, values) if item.choose_all else (values, written):
        if len(set(map(column_ending, codes))) == len(codes) and all(map(_CODE.fullmatch, codes)):
            return codes
    if item.choose_all:
        return [str(number) for number in range(1, len(values) + 1)]
    # A bare number would be read back as a value, and so as another option.
    return [
        f"{value}_{number}" if values.count(value) > 1 else value
        for number, value in enumerate(values, start=1)
    ]


def column_ending(code: str) -> str:
    """What follows `field___` in the name of a checkbox's column."""
    return re.sub(r"[^a-z0-9]", "_", code.lower())


def are_interchangeable(instrument: Instrument, item: Item, choices: Sequence[int]) -> bool:
    """Whether a value that these options share says all that matters about the answer."""
    if len(choices) <= 1:
        return True
    is_scored = any(item.id in scale.items for scale in instrument.scales)
    is_a_gate = any(each.show_if and item.id in each.show_if.item_ids for each in instrument.items)
    return is_scored and not is_a_gate and scorer_for(instrument).are_alike(item, choices)
