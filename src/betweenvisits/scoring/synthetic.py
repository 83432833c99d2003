"""Made-up item parameters, so that the demo can show an adaptive test without a licence."""

import random

from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.irt import Calibration, ItemParameters
from betweenvisits.scoring.items import item_key

DEMO_SEED = 0


def synthetic_calibration(bank: Instrument, seed: int = DEMO_SEED) -> Calibration:
    """Random parameters for each of the bank's items. They say nothing about the real items."""
    items = {item.id: _draw(item.id, len(item.options) - 1, seed) for item in bank.items}
    return Calibration.of(items, synthetic=True)


def looks_synthetic(calibration: Calibration) -> bool:
    """Whether it is labelled synthetic, or holds the demo's parameters without the label."""
    return calibration.synthetic or any(
        (parameters.a, parameters.b) == ((drawn := _draw(item_id, len(parameters.b))).a, drawn.b)
        for item_id, parameters in calibration.items.items()
    )


def _draw(item_id: str, thresholds: int, seed: int = DEMO_SEED) -> ItemParameters:
    generator = random.Random(f"{seed}:{item_key(item_id)}")
    slope, spacing = generator.uniform(1.8, 3.4), generator.uniform(0.5, 0.8)
    centre = generator.uniform(-2.6, 0.8)
    steps = (centre + spacing * (step - (thresholds - 1) / 2) for step in range(thresholds))
    return ItemParameters(a=round(slope, 3), b=tuple(round(b, 3) for b in steps))
