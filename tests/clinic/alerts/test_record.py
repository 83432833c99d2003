from betweenvisits.clinic.alerts.record import Alert, AlertKind
from betweenvisits.clinic.storage.schema import whole_schema


def test_every_kind_has_an_urgency_and_the_stored_ones_never_change():
    stored = {
        "urgent_text": 0,
        "decline": 1,
        "life_event": 1,
        "delivery_problem": 2,
        "needs_help": 3,
        "texts_held": 3,
        "wrong_number": 4,
        "unreachable": 5,
        "missed_surveys": 6,
    }
    urgencies = {kind.value: kind.urgency for kind in AlertKind}
    assert urgencies.items() >= stored.items()
    assert set(urgencies.values()) == set(stored.values())


def test_a_new_kind_with_the_highest_urgency_is_urgent():
    whole_schema()
    assert [Alert(kind="new", urgency=urgency).is_urgent for urgency in (0, 1)] == [True, False]
