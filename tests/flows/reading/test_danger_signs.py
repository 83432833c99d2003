"""The built-in signs and limits, on our own wordings and on public texts."""

import csv
import tomllib
from collections import Counter
from importlib.resources import files
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from betweenvisits.errors import Invalid
from betweenvisits.flows.reading import (
    DEFAULT_DANGER,
    DEFAULT_DANGER_PHRASES,
    DangerWords,
    read_reply,
)
from betweenvisits.flows.reading.danger import LIMITS, SIGNS
from betweenvisits.flows.reading.danger.places import simplified
from betweenvisits.flows.reading.danger.signs import DANGEROUS_MEASUREMENTS
from betweenvisits.flows.reading.text import plain, words_of
from betweenvisits.flows.reading.vocabulary import listed
from betweenvisits.flows.wording import DEFAULT_CATALOGUE
from betweenvisits.scoring.base import digest_of
from tests.reference import shared_file

TABLE = Path(__file__).with_name("model_labelled_danger.txt").read_text("utf-8")
ROWS = [line.split(": ", 1) for line in TABLE.splitlines() if not line.startswith("#")]


def is_urgent(text, danger=DEFAULT_DANGER):
    return read_reply(text, None, danger=danger).urgent


def holds_danger(text):
    return DEFAULT_DANGER.found_in(words_of(plain(text)))


@pytest.mark.parametrize(("label", "texts"), ROWS, ids=[texts[:40] for _, texts in ROWS])
def test_each_kind_of_danger_and_its_harmless_neighbours(label, texts):
    assert [text for text in texts.split(" | ") if is_urgent(text) != (label == "urgent")] == []


def test_ordinary_texts_seldom_alarm():
    texts = shared_file("reference/ordinary_sms.txt").read_text("utf-8").splitlines()
    assert sum(map(holds_danger, texts)) / len(texts) < 0.007


def test_most_emergencies_alarm_and_self_care_does_not():
    with shared_file("reference/triage_vignettes.csv").open(encoding="utf-8") as file:
        alarms = Counter(row["label"] for row in csv.DictReader(file) if is_urgent(row["text"]))
    assert alarms["Emergent"] >= 10
    assert alarms["Self-care"] <= 1


def test_no_option_of_our_questionnaires_alarms():
    labels = {
        option["label"]
        for file in files("betweenvisits.scoring").joinpath("instruments").iterdir()
        for options in tomllib.loads(file.read_text("utf-8")).get("options", {}).values()
        if isinstance(options, list)
        for option in options
    }
    assert "Very severe" in labels
    assert list(filter(holds_danger, labels)) == []


def test_none_of_our_texts_alarms_when_it_is_quoted_back():
    for ours in tomllib.loads(DEFAULT_CATALOGUE).values():
        for quoted in (ours, f"Liked “{ours}”"):
            assert not read_reply(quoted, None, recent_texts=[ours]).urgent, quoted


def test_every_entry_of_a_term_is_spelt_as_texts_are():
    terms = DANGEROUS_MEASUREMENTS.terms.union(*(sign.terms for sign in SIGNS.values()))
    entries = [entry for term in terms for entry in listed(term)]
    assert [entry for entry in entries if simplified(words_of(entry)) != entry.split()] == []


AT_EACH_LIMIT = [
    ("fever_from", "temp {} on chemo", 100.4, 100.3),
    ("fever_from", "temp {} C on chemo", 38, 37.9),
    ("high_fever_from", "temp {}", 103, 102.9),
    ("high_fever_from", "{} de fiebre", "39,5", "39,4"),
    ("oxygen_below", "oxygen {}%", 92, 93),
    ("sugar_below", "sugar {}", 53, 54),
    ("sugar_below", "sugar {} mmol/L", 2.9, 3.0),
    ("sugar_from", "sugar {} mg/dL", 300, 299),
    ("sugar_from", "sugar {}", 16.7, 16.6),
    ("systolic_below", "bp {}/55", 89, 90),
    ("systolic_from", "bp {}/95", 180, 179),
    ("diastolic_from", "bp 160 over {}", 120, 119),
    ("pulse_below", "pulse {}", 39, 40),
    ("pulse_from", "pulse {}", 111, 110),
    ("pills_from", "I took {} pills", 9, 8),
]


@pytest.mark.parametrize(("name", "text", "passing", "within"), AT_EACH_LIMIT)
def test_a_reading_alarms_at_its_limit_unless_that_is_off(name, text, passing, within):
    assert is_urgent(text.format(passing))
    assert not is_urgent(text.format(within))
    without = DangerWords(["help"], signs=["fever"], limits={name: False})
    assert not is_urgent(text.format(passing), without)


def test_every_limit_is_tried():
    assert {name for name, *_ in AT_EACH_LIMIT} == set(LIMITS)


@pytest.mark.parametrize(
    ("limits", "complaint"),
    [
        ({"oxygen_bellow": 90}, "Did you mean oxygen_below"),
        ({"weight": 90}, "They are fever_from, "),
        ({"fever_from": 38}, "from 90 to 112 .degrees Fahrenheit"),
        ({"oxygen_below": "90"}, "must be a number"),
        ({"pills_from": True}, "or false to turn it off"),
        ({"pulse_from": float("nan")}, "must be a number"),
        ({"sugar_below": 400}, "less than sugar_from"),
    ],
)
def test_a_bad_limit_is_refused_with_its_cause(limits, complaint):
    with pytest.raises(Invalid, match=complaint):
        DangerWords(["help"], limits=limits)


def test_the_signs_go_with_the_default_phrases_unless_they_are_named():
    assert DangerWords([*DEFAULT_DANGER_PHRASES, "purple toes"]).signs == tuple(SIGNS)
    own = DangerWords(["purple toes"])
    assert [is_urgent(text, own) for text in ("fever and chills", "oxygen 84")] == [False, True]
    named = DangerWords(["purple toes"], signs=["fever"])
    assert [is_urgent(text, named) for text in ("fever and chills", "hot calf")] == [True, False]


def test_a_clinic_that_copied_the_first_releases_phrases_still_gets_the_signs():
    assert digest_of(sorted(DEFAULT_DANGER_PHRASES)) == "a7c174e150965d26"


PIECES = ["bp", "sugar", "temp", "o2", "took", "hr", "over", "/", ",", "no", "de", "pills", "mg"]
NUMBERS = ["0", "2", "38,5", "120", "1.2.3", ".5", "9" * 400]


@settings(derandomize=True, database=None, deadline=None, max_examples=100)
@given(st.lists(st.sampled_from(PIECES + NUMBERS), max_size=8))
def test_no_jumble_of_readings_hides_a_later_one(pieces):
    assert holds_danger(" ".join(pieces) + ". Her oxygen is 84")
