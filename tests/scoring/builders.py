"""Instruments, answers and files for tests. Packaged wording is read, never quoted."""

import csv
from dataclasses import replace
from datetime import UTC, datetime, timedelta
from pathlib import Path

from betweenvisits.scoring.decline import Result, find_decline
from betweenvisits.scoring.files import packaged_instruments, parse_instrument
from betweenvisits.scoring.irt import Calibration, ItemParameters
from betweenvisits.scoring.scores import score

FIRST_DAY = datetime(2026, 1, 5, 10, tzinfo=UTC)

SYMPTOMS = Path(__file__).with_name("symptoms.toml").read_text("utf-8")

GARDEN = """
title = "Gardening"

[options]
ease = [
  { label = "Easy", value = 2 },
  { label = "Hard", value = 1 },
  { label = "Impossible", value = 0 },
]

[[items]]
id = "dig"
stem = "This week:"
text = "How was digging?"
options = "ease"

[[items]]
id = "rake"
text = "How was raking?"
options = "ease"

[[scales]]
id = "total"
title = "Gardening"
method = "sum"
higher_is = "better"
"""


def packaged(instrument_id):
    return packaged_instruments()[instrument_id]


def parsed(text, instrument_id="garden"):
    return parse_instrument(instrument_id, text, banks=packaged_instruments())


def answering(instrument, choices):
    """The same choice for every item, or one each from the first item on."""
    if isinstance(choices, int):
        choices = [choices] * len(instrument.items)
    return {item.id: choice for item, choice in zip(instrument.items, choices, strict=False)}


def values(instrument, answers):
    return {scale: found.value for scale, found in score(instrument, answers).items()}


def made_up_calibration(item_ids, a=2.0):
    parameters = ItemParameters(a=a, b=(-1.5, -0.5, 0.5, 1.5))
    return Calibration.of(dict.fromkeys(item_ids, parameters))


def calibration_csv(item_ids, a=2.0):
    rows = (f"{item_id},{a},-1.5,-0.5,0.5,1.5\n" for item_id in item_ids)
    return "item_id,a,b1,b2,b3,b4\n" + "".join(rows)


def table_csv(low, high):
    return "raw,t,se\n" + "".join(f"{raw},{raw + 15},2.5\n" for raw in range(low, high + 1))


def read_csv(path):
    with path.open(newline="") as file:
        return list(csv.DictReader(file))


class Patient:
    """Takes weekly surveys and remembers their alerts, as the live system does."""

    def __init__(self, **thresholds):
        self.thresholds = thresholds
        self.history = []

    def takes(self, instrument, answers):
        taken_at = FIRST_DAY + timedelta(weeks=len(self.history))
        result = Result(taken_at, instrument, answers, score(instrument, answers), frozenset())
        decline = find_decline(self.history, result, self.thresholds)
        self.history.append(replace(result, alerted=frozenset(decline.scales if decline else ())))
        return decline
