"""An instrument as JSON, with an instrument file's keys."""

from collections.abc import Mapping, Sequence
from typing import Any

from betweenvisits.scoring.consistency import complete_scale
from betweenvisits.scoring.instrument import Instrument, Item, Scale
from betweenvisits.scoring.thresholds import default_size


def document_of(instrument: Instrument) -> dict[str, Any]:
    sheets = instrument.sheets.content()
    return instrument.content() | ({"sheets": sheets} if sheets else {})


def editable_document(instrument: Instrument) -> dict[str, Any]:
    """Without the figures that follow from the items, which an edit would leave out of date."""
    document = document_of(instrument)
    scales = {scale.id: scale for scale in instrument.scales}
    for scale, written in zip(instrument.scales, document.setdefault("scales", []), strict=True):
        if (scale.low, scale.high) == worked_out_range(scale, instrument.items, scales):
            del written["low"], written["high"]
        if scale.threshold.size == default_size(scale.low, scale.high):
            del written["threshold"]["size"]
    return document


def worked_out_range(
    scale: Scale, items: Sequence[Item], others: Mapping[str, Scale]
) -> tuple[float, float]:
    """The range that its items give it, whatever range it states."""
    completed = complete_scale(scale.changed(low=0, high=0), items, others)
    return completed.low, completed.high
