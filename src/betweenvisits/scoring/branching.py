"""Which of an instrument's items a patient is asked, given their answers."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from betweenvisits.scoring.conditions import Condition
from betweenvisits.scoring.items import Answers, Item


@dataclass(frozen=True, slots=True)
class Branch:
    """A patient's way through an instrument, as far as their answers settle it."""

    asked: tuple[Item, ...]
    """The items that they have been asked, or are sure to be."""
    undecided: tuple[Item, ...]
    """Those that depend on an answer still to come."""
    not_asked: frozenset[str]
    """The ids of those that their answers rule out."""
    answers: Answers
    """The answers, less any to an item that is ruled out, as after a correction."""

    @property
    def most_questions(self) -> int:
        return len(self.asked) + len(self.undecided)


def follow(items: Mapping[str, Item], answers: Answers) -> Branch:
    asked: list[Item] = []
    undecided: list[Item] = []
    not_asked = set()
    settled: dict[str, float | None] = {}
    for item in items.values():
        is_asked = item.show_if is None or holds(item.show_if, items, settled)
        if is_asked is False:
            not_asked.add(item.id)
            settled[item.id] = None
        elif item.id in answers:
            asked.append(item)
            settled[item.id] = answers[item.id]
        else:
            (asked if is_asked else undecided).append(item)
    kept = {item_id: choice for item_id, choice in answers.items() if item_id not in not_asked}
    return Branch(tuple(asked), tuple(undecided), frozenset(not_asked), kept)


def gates_of(items: Mapping[str, Item], gated: Iterable[Item]) -> list[Item]:
    """The items whose answers decide, however indirectly, whether these are asked. In order."""
    wanted = {item.id for item in gated}
    gates: set[str] = set()
    for item in reversed(list(items.values())):
        if item.show_if and (item.id in wanted or item.id in gates):
            gates.update(item.show_if.item_ids)
    return [item for item in items.values() if item.id in gates]


def holds(condition: Condition, items: Mapping[str, Item], answers: Answers) -> bool | None:
    """Whether the condition holds, or None if that depends on an item missing from `answers`."""
    if condition.parts:
        outcomes = (holds(part, items, answers) for part in condition.parts)
        if condition.any_of:
            return _any(outcomes)
        return _not(_any(outcomes if condition.none_of else map(_not, outcomes)))
    item_ids = condition.sum_of or (str(condition.item),)
    if not all(item_id in answers for item_id in item_ids):
        return None
    given = [(items[each], choice) for each in item_ids if (choice := answers[each]) is not None]
    if condition.answered is not None:
        return bool(given) == condition.answered
    if condition.chose:
        return any(n in condition.chose for item, choice in given for n in item.chosen(choice))
    # Rounded, since in binary 0.1 + 0.2 is above 0.3.
    total = round(sum(item.value_of(choice) for item, choice in given), 9)
    return bool(given) and condition.contains(total)


def _any(outcomes: Iterable[bool | None]) -> bool | None:
    found = set(outcomes)
    return True if True in found else None if None in found else False


def _not(outcome: bool | None) -> bool | None:
    return None if outcome is None else not outcome
