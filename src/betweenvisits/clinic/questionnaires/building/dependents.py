"""Keeping the conditions and totals that depend on a question true to it as it changes."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from betweenvisits.clinic.questionnaires.building.draft import InstrumentDraft
from betweenvisits.clinic.questionnaires.building.rules import can_be_met
from betweenvisits.errors import Conflict
from betweenvisits.scoring.conditions import Condition
from betweenvisits.scoring.instrument import Item, Scale
from betweenvisits.scoring.scales import RecodableScale, SummaryScale


@dataclass(frozen=True)
class QuestionChange:
    old: Item
    new: Item
    moved: Mapping[int, int]
    """The new number of each option that stays, by its old number."""

    def in_item(self, item: Item, number: int) -> Item:
        """A later question, with its conditions still meaning what they did."""
        if not looks_at(item, self.old.id):
            return item
        user = f"question {number}"
        return item.changed(
            show_if=item.show_if and self.in_condition(item.show_if, user),
            alerts=[each.changed(when=self.in_condition(each.when, user)) for each in item.alerts],
            advice=[each.changed(when=self.in_condition(each.when, user)) for each in item.advice],
        )

    def in_condition(self, condition: Condition, user: str) -> Condition:
        for group in ("all_of", "any_of", "none_of"):
            if parts := getattr(condition, group):
                return condition.changed(**{group: [self.in_condition(p, user) for p in parts]})
        if self.old.id not in condition.item_ids or condition.answered is not None:
            return condition
        if self.new.kind != self.old.kind:
            raise _in_the_way(user, "the kind of answer that this question has now")
        if gone := [number for number in condition.chose if number not in self.moved]:
            raise _in_the_way(user, f"the option “{self.old.options[gone[0] - 1].label}”")
        if condition.item and condition.is_bounded:
            could, can = (can_be_met(condition, each.value_range) for each in (self.old, self.new))
            if could and not can:
                raise _in_the_way(user, "a value that this question could no longer have")
        return condition.changed(chose=sorted(self.moved[number] for number in condition.chose))

    def in_scale(self, scale: Scale, draft: InstrumentDraft) -> Scale:
        old, new = self.old, self.new
        if old.id not in scale.items:
            return scale
        if new.free_text:
            raise Conflict(f"Words have no value to add up. Take it out of “{scale.title}” first.")
        has_same_values = old.kind == new.kind and old.value_range == new.value_range
        was = {after: before for before, after in self.moved.items()}
        keeps_options = all(
            number in was and option.value == old.options[was[number] - 1].value
            for number, option in enumerate(new.options, start=1)
        )
        if has_fixed_scoring(scale, draft):
            in_place = all(self.moved.get(n) == n for n in range(1, len(old.options) + 1))
            if not (has_same_values and keeps_options and in_place):
                raise fixed_by(scale)
        if isinstance(scale, RecodableScale) and (points := scale.recodes.get(old.id)):
            if new.kind != old.kind or not keeps_options:
                raise Conflict(
                    f"“{scale.title}” gives each of these options its own points, so none can be "
                    "added or given a new value. Take the question out of that total first."
                )
            reordered = [points[was[number] - 1] for number in sorted(was)]
            return scale.changed(recodes=scale.recodes | {old.id: reordered})
        return scale


def conditions_of(item: Item) -> Iterator[Condition]:
    if item.show_if:
        yield item.show_if
    yield from (alert.when for alert in item.alerts)
    yield from (advice.when for advice in item.advice)


def looks_at(item: Item, other_id: str) -> bool:
    return any(other_id in condition.item_ids for condition in conditions_of(item))


def questions_looking_at(draft: InstrumentDraft, item_id: str) -> list[int]:
    """The numbers of the other questions whose conditions, alerts or advice use its answer."""
    numbered = enumerate(draft.items, start=1)
    return [n for n, item in numbered if item.id != item_id and looks_at(item, item_id)]


def has_fixed_scoring(scale: Scale, draft: InstrumentDraft) -> bool:
    """Whether it rests on a publisher's table or norms, which hold only for the form as it is."""
    weighted = (each.weights for each in draft.scales if isinstance(each, SummaryScale))
    return scale.method in ("t", "ware") or any(scale.id in weights for weights in weighted)


def fixed_by(scale: Scale) -> Conflict:
    return Conflict(
        f"“{scale.title}” is scored by its publisher's rules, which need this question with the "
        "options, order and values that it has. You can reword it, or delete that total first."
    )


def _in_the_way(user: str, what: str) -> Conflict:
    return Conflict(f"A condition of {user} depends on {what}. Change that condition first.")
