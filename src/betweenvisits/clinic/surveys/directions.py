"""Showing old scores by a direction that staff have set since."""

from functools import lru_cache

from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.errors import Refusal
from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.scores import scorer_for


def load_with_direction(tx: Transaction, digest: str) -> Instrument:
    """A stored version, for showing only. The decline rule must not see old surveys this way."""
    stored = load_version(tx, digest)
    if not any(scale.direction_was_unknown for scale in stored.scales):
        return stored
    try:
        return _with_directions_of(tx.clinic.library.get(stored.id), stored)
    except Refusal:
        return stored


@lru_cache(maxsize=128)
def _with_directions_of(today: Instrument, stored: Instrument) -> Instrument:
    then, now = scorer_for(stored).metrics, scorer_for(today).metrics
    scales = [
        today.scale(scale.id) if now.get(scale.id) == then[scale.id] else scale
        for scale in stored.scales
    ]
    return stored.changed(scales=scales)
