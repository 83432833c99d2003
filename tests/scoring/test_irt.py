import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from betweenvisits.errors import Conflict
from betweenvisits.scoring.calibrating import instrument_for, with_calibration
from betweenvisits.scoring.irt import Calibration, ItemParameters
from betweenvisits.scoring.scores import score
from betweenvisits.scoring.synthetic import synthetic_calibration
from tests.scoring.builders import answering, made_up_calibration, packaged

BANK = packaged("promis-pf-cat")
TEST = with_calibration(BANK, synthetic_calibration(BANK))


def yes_or_no_bank(**slopes_and_thresholds):
    items = {name: ItemParameters(a=a, b=(b,)) for name, (a, b) in slopes_and_thresholds.items()}
    return instrument_for(Calibration.of(items), known=[])


def take(test, replies):
    answers, replies = {}, iter(replies)
    while item := test.next_item(answers):
        assert item.id not in answers
        answers[item.id] = next(replies)
    return answers


def test_eap_agrees_with_the_integral_written_out():
    bank = yes_or_no_bank(w=(1, -1), x=(2, 0), y=(1.5, 0.5), z=(1, 2))

    def posterior(theta):
        w, x, y, z = (
            1 / (1 + math.exp(-a * (theta - b))) for a, b in [(1, -1), (2, 0), (1.5, 0.5), (1, 2)]
        )
        return math.exp(-theta * theta / 2) * w * x * y * (1 - z)

    grid = [step / 100 for step in range(-400, 401)]
    area, first, second = (sum(posterior(t) * t**power for t in grid) for power in range(3))
    found = score(bank, {"w": 2, "x": 2, "y": 2, "z": 1})["t"]
    assert found.value == pytest.approx(50 + 10 * first / area, abs=0.005)
    assert found.se == pytest.approx(10 * math.sqrt(second / area - (first / area) ** 2), abs=0.005)


def test_information_at_an_items_threshold_is_a_quarter_of_its_slope_squared():
    bank = yes_or_no_bank(w=(1, 0), x=(2, 0), y=(3, 0), z=(4, 3))
    assert bank.response_model.information(0)[:3] == pytest.approx([0.25, 1, 2.25])
    assert bank.next_item({}).id == "y"
    assert bank.next_item({"y": None}).id == "x"


def test_pattern_scoring_replaces_the_table_and_needs_four_answers():
    form = packaged("promis-pf-6b")
    form = with_calibration(form, made_up_calibration(item.id for item in form.items))
    assert score(form, answering(form, 3))["t"].value == 50  # The parameters are symmetrical.
    assert score(form, answering(form, [3, None, 3, 3, 3]))["t"].value == 50
    assert score(form, answering(form, 1))["t"].value > 65  # Reply 1 is the best function.
    assert score(form, answering(form, [3, None, 3, 3])) == {}


def test_a_table_stays_when_the_calibration_misses_an_item():
    form = packaged("promis-pf-6b")
    assert with_calibration(form, made_up_calibration(item.id for item in form.items[:5])) is form


@pytest.mark.parametrize(
    ("categories", "by_choice"), [((), [4, 3, 2, 1, 1]), ((1, 2, 3, 4, 4), [4, 4, 3, 2, 1])]
)
@pytest.mark.parametrize("form", ["promis-pf-cat", "promis-pf-20a"])
def test_merged_options(form, categories, by_choice):
    parameters = ItemParameters(a=2, b=(-1, 0, 1), categories=categories)
    found = parameters.categories_for(packaged(form).item("PFB19"))
    assert [found[choice] for choice in range(1, 6)] == by_choice


def test_the_adaptive_test_is_refused_without_a_calibration():
    with pytest.raises(Conflict, match=r"HealthMeasures.*calibration load promis-pf-cat"):
        BANK.require_askable()


def test_items_without_parameters_are_never_asked():
    ids = [item.id for item in BANK.items[50:55]]
    test = with_calibration(BANK, made_up_calibration(ids, a=0.5))
    assert (test.max_questions, list(take(test, [3] * 12))) == (5, ids)


@settings(derandomize=True, max_examples=60, deadline=None, database=None)
@given(st.lists(st.sampled_from([1, 2, 3, 4, 5, None]), min_size=12, max_size=12))
def test_the_adaptive_test_stops_as_soon_as_it_is_precise_or_at_twelve(replies):
    def is_precise(answers):
        return "t" in score(TEST, answers) and TEST.response_model.estimate(answers)[1] < 0.3

    answers = take(TEST, replies)
    assert len(answers) == 12 or is_precise(answers)
    assert not is_precise(dict(list(answers.items())[:-1]))


def test_synthetic_is_said_wherever_it_shows():
    found = score(TEST, take(TEST, [3] * 12))["t"]
    assert TEST.synthetic
    for text in (TEST.title, TEST.scale("t").title, TEST.notes[0], found.method):
        assert "synthetic" in text
    assert TEST.scale("t").loinc is None


def test_a_seed_fixes_the_synthetic_calibration():
    assert (
        synthetic_calibration(BANK) == synthetic_calibration(BANK) != synthetic_calibration(BANK, 1)
    )
