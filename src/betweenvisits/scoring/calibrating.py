"""Giving an instrument its T-score, from a clinic's table or item calibration."""

from collections.abc import Sequence

from betweenvisits.scoring.base import digest_of
from betweenvisits.scoring.consistency import T_RANGE, check_table
from betweenvisits.scoring.instrument import Instrument, StoppingRule
from betweenvisits.scoring.irt import MIN_ANSWERS, Calibration
from betweenvisits.scoring.items import Item, Option
from betweenvisits.scoring.scales import TableRow, TScale
from betweenvisits.scoring.thresholds import Threshold

HALF_A_STANDARD_DEVIATION = 5


def with_table(instrument: Instrument, table: Sequence[TableRow]) -> Instrument:
    """The instrument with a table from raw sums to T-scores.

    Raises ValueError if it does not fit.
    """
    scale = instrument.t_scale
    if scale is None or instrument.is_adaptive:
        raise ValueError(f"{instrument.id} cannot be scored from a table of raw sums")
    check_table(table, [instrument.item(item_id) for item_id in scale.items])
    name = f"clinic's table {digest_of(table)}"
    scale = scale.changed(table=table, table_name=name, low=table[0].t, high=table[-1].t)
    return _with_t_scale(instrument, scale)


def with_calibration(instrument: Instrument, calibration: Calibration) -> Instrument:
    """The instrument scored by IRT, or unchanged if too few of its items have parameters.

    A table that uses every answer gives way only to a calibration that does too. Raises ValueError
    if an item's parameters do not fit its options.
    """
    scale = instrument.t_scale
    if scale is None:
        return instrument
    covered = [item_id for item_id in scale.items if calibration.covers(item_id)]
    if len(covered) < max(MIN_ANSWERS, len(scale.items) if scale.table else 0):
        return instrument
    for item_id in covered:
        calibration.parameters_of(item_id).categories_for(instrument.item(item_id))
    low, high = T_RANGE
    scale = scale.changed(calibration=calibration.only(covered), table=(), low=low, high=high)
    if calibration.synthetic:
        scale = scale.changed(title=f"{scale.title} (synthetic)", loinc=None)
        instrument = instrument.changed(title=f"{instrument.title} (synthetic calibration)")
    return _with_t_scale(instrument, scale)


def instrument_for(
    calibration: Calibration, known: Sequence[Instrument], *, higher_is_worse: bool = False
) -> Instrument:
    """An adaptive test made from a calibration alone, for scoring files.

    An item found in a `known` instrument keeps its options. Any other takes the values 1, 2, 3...
    """
    if len(calibration.items) < MIN_ANSWERS:
        raise ValueError(f"a calibration needs at least {MIN_ANSWERS} items")
    items = []
    for item_id, parameters in calibration.items.items():
        count = len(parameters.categories) or len(parameters.b) + 1
        options = tuple(Option(label=str(value), value=value) for value in range(1, count + 1))
        found = (item for instrument in known if (item := instrument.find_item(item_id)))
        items.append(next(found, Item(id=item_id, text=item_id, options=options)))
    scale = TScale(
        id="t",
        title="T-score",
        method="t",
        metric="file",
        higher_is="worse" if higher_is_worse else "better",
        low=T_RANGE[0],
        high=T_RANGE[1],
        items=tuple(item.id for item in items),
        threshold=Threshold(size=HALF_A_STANDARD_DEVIATION),
    )
    bank = Instrument(
        id="calibration",
        title="Calibration",
        items=tuple(items),
        scales=(scale,),
        adaptive=StoppingRule(),
    )
    return with_calibration(bank, calibration)


def _with_t_scale(instrument: Instrument, scale: TScale) -> Instrument:
    scales = [scale if each.id == scale.id else each for each in instrument.scales]
    return instrument.changed(scales=scales)
