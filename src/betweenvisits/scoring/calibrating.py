"""Giving an instrument its T-score, from a clinic's table or item calibration."""

from collections.abc import Sequence

from betweenvisits.scoring.base import digest_of
from betweenvisits.scoring.consistency import T_RANGE, check_table
from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.irt import MIN_ANSWERS, Calibration
from betweenvisits.scoring.items import item_key
from betweenvisits.scoring.scales import TableRow, TScale


def with_table(instrument: Instrument, table: Sequence[TableRow]) -> Instrument:
    """Raises ValueError if the table does not fit."""
    scale = instrument.t_scale
    if scale is None or instrument.is_adaptive:
        raise ValueError(f"{instrument.id} cannot be scored from a table of raw sums")
    check_table(table, [instrument.item(item_id) for item_id in scale.items])
    name = f"clinic's table {digest_of(table)}"
    scale = scale.changed(table=table, table_name=name, low=table[0].t, high=table[-1].t)
    return _with_t_scale(instrument, scale)


def with_calibration(instrument: Instrument, calibration: Calibration) -> Instrument:
    """The instrument scored by pattern, or unchanged if too few of its items have parameters.

    A table that uses every answer gives way only to a calibration that does too.
    Raises ValueError if an item's parameters do not fit its options.
    """
    scale = instrument.t_scale
    if scale is None:
        return instrument
    covered = [item_id for item_id in scale.items if calibration.covers(item_id)]
    if len(covered) < max(MIN_ANSWERS, len(scale.items) if scale.table else 0):
        return instrument
    for item_id in covered:
        calibration.items[item_key(item_id)].categories_for(instrument.item(item_id))
    low, high = T_RANGE
    scale = scale.changed(calibration=calibration.only(covered), table=(), low=low, high=high)
    if calibration.synthetic:
        scale = scale.changed(title=f"{scale.title} (synthetic)", loinc=None)
        instrument = instrument.changed(title=f"{instrument.title} (synthetic calibration)")
    return _with_t_scale(instrument, scale)


def _with_t_scale(instrument: Instrument, scale: TScale) -> Instrument:
    scales = [scale if each.id == scale.id else each for each in instrument.scales]
    return instrument.changed(scales=scales)
