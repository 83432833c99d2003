"""A question's condition, in words for staff."""

from betweenvisits.scoring.conditions import Condition
from betweenvisits.scoring.instrument import Instrument

_BOUNDS = {
    "at_least": "{:g} or more",
    "above": "above {:g}",
    "at_most": "{:g} or less",
    "below": "below {:g}",
}


def condition_in_words(instrument: Instrument, condition: Condition) -> str:
    """A clause that can follow "if", such as: question 1 is “Yes”."""
    if not condition.parts:
        return _test_in_words(instrument, condition)
    clauses = [
        ("({})" if len(part.parts) > 1 else "{}").format(condition_in_words(instrument, part))
        for part in condition.parts
    ]
    joined = (" and " if condition.all_of else " or ").join(clauses)
    return f"not ({joined})" if condition.none_of else joined


def _test_in_words(instrument: Instrument, test: Condition) -> str:
    items = [instrument.item(item_id) for item_id in test.item_ids]
    numbers = ", ".join(str(instrument.items.index(item) + 1) for item in items)
    if test.answered is not None:
        return f"question {numbers} is {'answered' if test.answered else 'unanswered'}"
    if test.chose:
        labels = " or ".join(f"“{items[0].options[number - 1].label}”" for number in test.chose)
        return f"question {numbers} {'includes' if items[0].choose_all else 'is'} {labels}"
    ends = ((words, getattr(test, name)) for name, words in _BOUNDS.items())
    bounds = " and ".join(words.format(end) for words, end in ends if end is not None)
    if test.sum_of:
        return f"the sum of questions {numbers} is {bounds}"
    return f"question {numbers} {'scores' if items[0].options else 'is'} {bounds}"
