"""Checks that an instrument's items, scales and tables agree. Each check raises ValueError."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

from betweenvisits.scoring.conditions import Condition
from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.items import Item, item_key, sum_range
from betweenvisits.scoring.scales import (
    MeanScale,
    RecodableScale,
    Scale,
    SummaryScale,
    SumScale,
    TableRow,
    TotalScale,
    TScale,
)
from betweenvisits.scoring.thresholds import DEFAULT_Z, Threshold, default_size

# The ends of the grid on which pattern scores are estimated.
T_RANGE = (10.0, 90.0)


def complete_scale(scale: Scale, items: Sequence[Item], earlier: Mapping[str, Scale]) -> Scale:
    """Check a scale's references, and work out the range and threshold that its file left out."""
    by_key = {item_key(item.id): item for item in items}
    item_ids = _item_ids(scale, earlier)
    if unknown := [each for each in item_ids if item_key(each) not in by_key]:
        raise ValueError(f"items: there is no item {unknown[0]}")
    own_items = [by_key[item_key(each)] for each in item_ids]
    if len({item.id for item in own_items}) < len(own_items):
        raise ValueError("items: one is listed twice")
    if written := [item.id for item in own_items if item.free_text]:
        raise ValueError(f"items: {written[0]} is free text, which has no value")
    if isinstance(scale, TScale) and (several := [i.id for i in own_items if i.choose_all]):
        raise ValueError(f"items: {several[0]} is choose-all, which a T-score cannot use")
    if isinstance(scale, RecodableScale):
        _check_recodes(scale, own_items)
    if isinstance(scale, TScale) and scale.table:
        check_table(scale.table, own_items)
    low, high = _range_of(scale, own_items, earlier)
    if low >= high or all(least == most for least, most in map(scale.points_range, own_items)):
        raise ValueError("every set of answers would get the same score")
    if scale.low < scale.high:
        low, high = scale.low, scale.high
    defaults = Threshold(size=default_size(low, high), z=DEFAULT_Z, enabled=True)
    return scale.changed(
        items=[item.id for item in own_items],
        low=low,
        high=high,
        direction_was_unknown=scale.direction_was_unknown or not scale.has_direction,
        threshold=scale.threshold.over(defaults),
    )


def check_table(table: Sequence[TableRow], items: Sequence[Item]) -> None:
    if any(item.number_range or any(each.value % 1 for each in item.options) for item in items):
        raise ValueError("a table needs items whose options all have whole values")
    low, high = (round(end) for end in sum_range(items))
    raws, expected = [row.raw for row in table], range(low, high + 1)
    if len(raws) != len(expected) or raws != list(expected):
        found = f"{len(raws)} rows, from {raws[0]} to {raws[-1]}"
        raise ValueError(
            f"the table needs one row for each raw sum from {low} to {high}, in order, "
            f"but has {found}"
        )
    for before, row in pairwise(table):
        if row.t < before.t:
            raise ValueError(f"the T-score falls at raw sum {row.raw}; it must rise with the sum")
    if not 0 < table[0].t < table[-1].t < 100:
        raise ValueError("the T-scores must rise, and lie between 0 and 100")


def check_instrument(instrument: Instrument) -> None:
    _check_conditions(instrument)
    scales = {scale.id: scale for scale in instrument.scales}
    for scale in instrument.scales:
        if unknown := [each for each in scale.backup_for if each not in scales or each == scale.id]:
            raise ValueError(f"scale {scale.id}: backup_for: there is no other scale {unknown[0]}")
        if isinstance(scale, SummaryScale):
            _check_ware(scale, instrument)
    if sum(isinstance(scale, TScale) for scale in instrument.scales) > 1:
        raise ValueError("scales: only one can have the method t")
    if instrument.adaptive and (instrument.t_scale is None or instrument.t_scale.table):
        raise ValueError("adaptive: needs a scale with the method t and no table")
    if instrument.adaptive and instrument.adaptive.min_answers > instrument.max_questions:
        raise ValueError("adaptive: min_answers is more than the questions that can be asked")


def _check_conditions(instrument: Instrument) -> None:
    if instrument.adaptive and instrument.has_branches:
        raise ValueError("adaptive: its items cannot have show_if")
    if instrument.ware and instrument.has_branches:
        raise ValueError("ware: its norms are for a form whose items have no show_if")
    earlier: dict[str, Item] = {}
    for number, item in enumerate(instrument.items, start=1):
        place = f"item {number} ({item.id})"
        if item.show_if:
            _check_condition(f"{place}: show_if", item.show_if, earlier)
        earlier[item.id] = item
        for alert in item.alerts:
            _check_condition(f"{place}: alerts", alert.when, earlier)
        for advice in item.advice:
            _check_condition(f"{place}: advice", advice.when, earlier)


def _check_condition(place: str, condition: Condition, earlier: Mapping[str, Item]) -> None:
    for test in condition.tests():
        for item_id in test.item_ids:
            if (item := earlier.get(item_id)) is None:
                raise ValueError(f"{place}: there is no item {item_id} before this one")
            if test.chose and max(test.chose) > len(item.options):
                raise ValueError(f"{place}: {item_id} has no option {max(test.chose)}")
            if test.is_bounded and item.free_text:
                raise ValueError(f"{place}: {item_id} is free text, which has no value")


def _item_ids(scale: Scale, earlier: Mapping[str, Scale]) -> Sequence[str]:
    """A scale's items.

    For one built from other scales, the items of those with a positive weight.
    """
    if isinstance(scale, TotalScale):
        weights = dict.fromkeys(scale.parts, 1.0)
    elif isinstance(scale, SummaryScale):
        weights = scale.weights
    else:
        return scale.items
    if unknown := [part for part in weights if part not in earlier]:
        raise ValueError(f"there is no scale {unknown[0]} before this one")
    raising = (earlier[part] for part, weight in weights.items() if weight > 0)
    return list(dict.fromkeys(item_id for part in raising for item_id in part.items))


def _check_recodes(scale: RecodableScale, items: Sequence[Item]) -> None:
    option_counts = {item.id: len(item.options) for item in items}
    for item_id, points in scale.recodes.items():
        if item_id not in option_counts:
            raise ValueError(f"recodes: {item_id} is not among this scale's items")
        if any(item.choose_all for item in items if item.id == item_id):
            raise ValueError(f"recodes: {item_id} is choose-all, so change its options' values")
        if len(points) != option_counts[item_id]:
            raise ValueError(f"recodes: {item_id} needs one number for each of its options")


def _check_ware(scale: SummaryScale, instrument: Instrument) -> None:
    ware = instrument.ware
    if ware is None or set(ware.norms) != set(scale.weights):
        raise ValueError(f"scale {scale.id}: [ware] must hold a norm for each of its weights")
    parts = {part: instrument.scale(part) for part in scale.weights}
    if not all(isinstance(part, MeanScale) for part in parts.values()):
        raise ValueError(f"scale {scale.id}: weights: each must be for a scale with method mean")
    pain = ware.pain
    for part, item_id, points in (
        (ware.rating.scale, ware.rating.item, ware.rating.points),
        (pain.scale, pain.severity_item, pain.severity),
        (pain.scale, pain.interference_item, pain.interference),
        (pain.scale, pain.interference_item, pain.interference_alone),
    ):
        if part not in parts or item_id not in parts[part].items:
            raise ValueError(f"ware: {item_id} is not an item of a weighted scale {part}")
        if len(points) != len(instrument.item(item_id).options):
            raise ValueError(f"ware: {item_id} needs one number for each of its options")


def _range_of_sum(scale: SumScale, items: Sequence[Item]) -> tuple[float, float]:
    lows, highs = zip(*map(scale.points_range, items), strict=True)
    ends = sum(lows), sum(highs)
    if scale.skip_adds_nothing:  # One answer is then enough for a score.
        ends = (
            sum(low for low in lows if low < 0) or min(lows),
            sum(high for high in highs if high > 0) or max(highs),
        )
    low, high = (round(end / scale.divide_by, scale.decimals) or 0 for end in ends)
    return low, high


def _range_of(
    scale: Scale, items: Sequence[Item], earlier: Mapping[str, Scale]
) -> tuple[float, float]:
    match scale:
        case SumScale():
            return _range_of_sum(scale, items)
        case MeanScale():
            points = [end for item in items for end in scale.points_range(item)]
            return min(points), max(points)
        case TotalScale():
            parts = [earlier[part] for part in scale.parts]
            return sum(part.low for part in parts), sum(part.high for part in parts)
        case TScale():
            return (scale.table[0].t, scale.table[-1].t) if scale.table else T_RANGE
        case _:
            return 0, 100
