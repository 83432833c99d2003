import pytest

from betweenvisits.clinic.surveys.thresholds import (
    storable_thresholds,
    thresholds_from_fields,
    thresholds_to_fields,
)
from betweenvisits.errors import Invalid
from betweenvisits.scoring.files import packaged_instruments

SCALES = packaged_instruments()["promis-pf-4a"].scales


def test_thresholds_survive_a_form_and_blanks_set_nothing():
    stored = {"t": {"size": 7.5, "floor": 30, "z": 0, "enabled": False}}

    fields = thresholds_to_fields(stored, "own") | {"own.raw.size": " "}

    assert fields["own.t.size"] == "7.5"
    assert storable_thresholds(thresholds_from_fields(fields, SCALES, "own")) == stored


@pytest.mark.parametrize(
    ("name", "typed", "cause"),
    [
        ("size", "0", "above 0"),
        ("size", "1,5", "above 0"),
        ("size", "17", "cannot decline by 17"),
        ("floor", "nan", "must be a number"),
        ("floor", "3", "floor cannot be 3"),
    ],
)
def test_a_threshold_that_could_never_alert_is_refused(name, typed, cause):
    with pytest.raises(Invalid, match=cause):
        thresholds_from_fields({f"own.raw.{name}": typed}, SCALES, "own")
