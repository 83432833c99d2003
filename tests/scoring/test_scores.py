"""Cases worked out by hand, for every scorer."""

import pytest
from pytest import approx  # noqa: PT013

from betweenvisits.errors import Invalid
from betweenvisits.scoring.calibrating import with_calibration, with_table
from betweenvisits.scoring.scales import TableRow
from betweenvisits.scoring.scores import score
from tests.scoring.builders import GARDEN, answering, made_up_calibration, packaged, parsed, values

RAND, MDHAQ = packaged("rand36"), packaged("mdhaq")
RAND_BEST = answering(
    RAND, [1, 1, *[3] * 10, *[2] * 7, 1, 1, 1, 1, 6, 6, 1, 1, 6, 6, 1, 6, 5, 5, 1, 5, 1]
)


@pytest.mark.parametrize(
    ("name", "choices", "raw", "t", "se"),
    [
        ("4a", [2, 1, 2, 1], 18, 45.5, 2.8),
        ("4a", [4, 4, 3, 4], 9, 33.2, 2.3),
        ("4a", 5, 4, 22.5, 4.0),
        ("6b", 3, 18, 37.6, 2.3),
        ("6b", 1, 30, 59.0, 6.6),
        ("20a", 1, 99, 62.7, 5.7),
        ("20a", 4, 39, 24.1, 1.5),
        ("20a", 5, 20, 9.2, 3.2),
    ],
)
def test_tables(name, choices, raw, t, se):
    form = packaged(f"promis-pf-{name}")
    scores = score(form, answering(form, choices))
    assert (scores["raw"].value, scores["t"].value, scores["t"].se) == (raw, t, se)


@pytest.mark.parametrize("choices", [[1, 1, 1], [1, None, 1, 1], []])
def test_a_table_needs_every_answer(choices):
    form = packaged("promis-pf-4a")
    assert score(form, answering(form, choices)) == {}


@pytest.mark.parametrize(("name", "raw"), [("8b", 32), ("10a", 40), ("10b", 40)])
def test_a_form_without_a_table_gives_its_raw_sum_and_says_why(name, raw):
    form = packaged(f"promis-pf-{name}")
    assert values(form, answering(form, 2)) == {"raw": raw}
    assert f"calibration load {form.id}" in form.notes[0]


@pytest.mark.parametrize("choice", [0, 6, 1.5, -1, float("nan")])
def test_an_impossible_choice_is_never_scored(choice):
    form = packaged("promis-pf-4a")
    with pytest.raises(Invalid, match="PFA11"):
        score(form, answering(form, [choice, 1, 1, 1]))


def test_rand36_at_its_best():
    found = values(RAND, RAND_BEST)
    # The eight z-scores of 100 against the 1990 norms, times each summary's weights.
    assert (found.pop("pcs"), found.pop("mcs")) == approx((57.87, 62.14), abs=0.01)
    assert found == dict.fromkeys(["pf", "rp", "re", "vt", "mh", "sf", "bp", "gh", "hc"], 100)


@pytest.mark.parametrize(
    ("changes", "scale", "rand_value", "ware_value"),
    [
        ({"q21": 3, "q22": 2}, "bp", 67.5, 62),  # (4.2 + 4 - 2) / 10
        ({"q21": 2, "q22": 1}, "bp", 90, 84),  # (5.4 + 5 - 2) / 10
        ({"q21": None, "q22": 2}, "bp", 75, 75),  # (2 * 4.75 - 2) / 10
        ({"q21": 4, "q22": None}, "bp", 40, 42),  # (2 * 3.1 - 2) / 10
        ({"q1": 2}, "gh", 95, 97),  # (4.4 + 20 - 5) / 20
    ],
)
def test_ware_scores_pain_and_general_health_his_own_way(changes, scale, rand_value, ware_value):
    weight, sd = {"bp": (0.31754, 23.55879), "gh": (0.24954, 20.16964)}[scale]
    found = values(RAND, RAND_BEST | changes)
    assert found[scale] == rand_value
    fall = values(RAND, RAND_BEST)["pcs"] - found["pcs"]
    assert fall == approx(10 * weight * (100 - ware_value) / sd)


def test_a_rand36_scale_under_half_answered_is_reported_but_cannot_alert():
    half = score(RAND, RAND_BEST | {"q3": 1} | dict.fromkeys(["q4", "q5", "q6", "q7", "q8"]))
    assert (half["pf"].value, half["pf"].can_alert, "pcs" in half) == (80, True, True)
    fewer = score(RAND, RAND_BEST | dict.fromkeys(["q3", "q4", "q5", "q6", "q7", "q8"]))
    assert (fewer["pf"].value, fewer["pf"].can_alert, "pcs" in fewer) == (100, False, False)


def test_mdhaq():
    answers = answering(MDHAQ, [2.5, 7, 4, 3, 1, 1, 1, 1, 1, 1, 1, 1, 2, 3, 4])
    assert values(MDHAQ, answers) == {"gl": 2.5, "pn": 7, "fn": 1.67, "ps": 6.6, "rapid3": 11.2}
    assert values(MDHAQ, answers | {"q12": None}).keys() == {"gl", "pn", "fn", "rapid3"}
    assert values(MDHAQ, answers | {"q10": None}).keys() == {"gl", "pn", "ps"}
    assert "rapid3" not in values(MDHAQ, answers | {"pain": None})


def test_zero_is_an_answer():
    assert values(MDHAQ, answering(MDHAQ, [0, 0, *[1] * 13]))["rapid3"] == 0


@pytest.mark.parametrize(
    ("name", "scale", "by_value"),
    [
        ("mdhaq", "rapid3", {3: 0, 3.1: 1, 6: 1, 6.1: 2, 12: 2, 12.1: 3}),
        ("promis-pf-4a", "t", {45: 0, 44.9: 1, 40: 1, 39.9: 2, 30: 2, 29.9: 3}),
    ],
)
def test_a_boundary_belongs_to_the_better_band(name, scale, by_value):
    scale = packaged(name).scale(scale)
    for value, position in by_value.items():
        assert scale.band_of(value) == scale.bands[position].label


def test_band_spans_cover_the_range():
    spans = MDHAQ.scale("rapid3").band_spans()
    assert [span[1:] for span in spans] == [(0, 3), (3, 6), (6, 12), (12, 30)]


def test_social_items_do_not_all_run_the_same_way():
    social = packaged("promis-hf-social")
    sums = {"ability": 30, "independence": 11, "satisfaction": 6, "isolation": 2}
    percents = {"ability": 100, "independence": 800 / 12, "satisfaction": 0, "isolation": 0}
    expected = sums | {f"{scale}_100": value for scale, value in percents.items()}
    assert values(social, answering(social, 1)) == approx(expected)
    assert not social.scale("isolation").higher_is_better


def metric(form, scale):
    return score(form, answering(form, 1))[scale].metric


def test_tables_share_a_metric_but_raw_sums_and_calibrations_do_not():
    short, long = packaged("promis-pf-4a"), packaged("promis-pf-20a")
    loaded = with_table(packaged("promis-pf-8b"), [TableRow(n, n + 15, 2) for n in range(8, 41)])
    assert metric(short, "t") == metric(long, "t") == metric(loaded, "t")
    assert metric(packaged("promis-pf-10a"), "raw") != metric(packaged("promis-pf-10b"), "raw")
    ids = [item.id for item in packaged("promis-pf-cat").items]
    first, second = made_up_calibration(ids), made_up_calibration(ids, a=3)
    calibrated = metric(with_calibration(short, first), "t")
    assert calibrated == metric(with_calibration(long, first), "t")
    assert calibrated not in (metric(short, "t"), metric(with_calibration(short, second), "t"))


def test_only_an_edit_to_the_arithmetic_starts_a_new_metric():
    original = metric(parsed(GARDEN), "total")
    assert metric(parsed(GARDEN.replace("digging", "spade work")), "total") == original
    assert metric(parsed(GARDEN.replace("value = 2", "value = 3")), "total") != original
