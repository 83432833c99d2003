import pytest

from betweenvisits.errors import Invalid
from betweenvisits.scoring.calibrating import with_calibration
from betweenvisits.scoring.files import PACKAGED_FOLDER, packaged_instruments, parse_instrument
from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.scores import Scorer, score
from betweenvisits.scoring.synthetic import synthetic_calibration
from tests.scoring.builders import GARDEN, answering, packaged, parsed, values

BANK = packaged("promis-pf-cat")
SHORT_FORM = 'title = "Mine"\nbank = "promis-pf-cat"\nitems = ["PFA01", "PFA16", "pfb9", "PFC36r1"]'
STORED = """{"format": 1, "id": "old", "title": "Old", "items": [{"id": "a", "text": "A?",
"options": [{"label": "Yes", "value": 1}, {"label": "No", "value": 0}]}], "scales": [{"id": "s",
"title": "S", "method": "sum", "higher_is": "better", "low": 0, "high": 1, "items": ["a"]}]}"""


@pytest.mark.parametrize(
    "instrument",
    [*packaged_instruments().values(), with_calibration(BANK, synthetic_calibration(BANK))],
    ids=lambda each: each.id,
)
def test_an_instrument_survives_storage(instrument):
    answers = answering(instrument, 2)
    scores = score(instrument, answers)
    restored = Instrument.model_validate_json(instrument.model_dump_json())
    assert (restored.model_dump(), restored.digest) == (instrument.model_dump(), instrument.digest)
    assert Scorer(restored).score(answers) == scores


def test_format_1_stays_readable_with_the_same_digest_and_metric():
    old = Instrument.model_validate_json(STORED)
    assert (old.digest, score(old, {"a": 1})["s"].metric) == (
        "ffe391e26ce9a9b2",
        "old/s:461946fd5dcc28cc",
    )


def test_each_packaged_file_stands_alone():
    for path in PACKAGED_FOLDER.iterdir():
        assert parse_instrument(path.stem, path.read_text("utf-8"), banks={}) == packaged(path.stem)


def test_a_clinics_instrument_is_asked_in_order_and_gets_defaults():
    garden = parsed(GARDEN)
    assert garden.next_item({}).prompt == "This week: How was digging?"
    assert garden.next_item({"dig": None}).id == "rake"
    assert garden.next_item({"dig": None, "rake": 1}) is None
    assert values(garden, {"dig": 1, "rake": 2}) == {"total": 3}
    scale = garden.scale("total")
    assert (scale.low, scale.high, scale.threshold.size, scale.threshold.enabled) == (0, 4, 2, True)


def test_any_edit_but_a_comment_is_a_new_version():
    assert parsed(GARDEN + "# A comment").digest == parsed(GARDEN).digest
    assert parsed(GARDEN.replace("raking", "hoeing")).digest != parsed(GARDEN).digest


def test_a_short_form_takes_bank_items_by_any_spelling():
    form = parsed(SHORT_FORM)
    assert [item.id for item in form.items] == ["PFA1", "PFA16r1", "PFB9", "PFC36r1"]
    assert form.licence == BANK.licence
    assert values(form, answering(form, 1)) == {"raw": 20}
    calibrated = with_calibration(form, synthetic_calibration(BANK))
    assert values(calibrated, answering(form, 1)).keys() == {"raw", "t"}


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("title = ", "not valid TOML"),
        (GARDEN.replace('"How was raking?"', "How"), "line 19"),
        (GARDEN.replace('title = "Gardening"\n\n', ""), "title: is missing"),
        ('titel = "x"' + GARDEN, "titel: is not a known key"),
        ('id = "other"' + GARDEN, "id: must match the file's name"),
        (GARDEN.replace('"rake"', '"DIG"'), "item 2 (DIG): is listed twice"),
        (GARDEN.replace('"rake"', '"a b"'), "item 2 (a b): id: must be a short name"),
        (GARDEN.replace('"How was raking?"', '" "'), "item 2 (rake): text:"),
        (GARDEN.replace("ease = [", "easy = ["), "item 1 (dig): options: there is no list"),
        (GARDEN.replace('"Hard"', '"easy"'), "item 1 (dig): two options have the same label"),
        (GARDEN.replace("value = 1", "value = nan"), "options ease 2 value:"),
        (GARDEN.replace('"sum"', '"median"'), "scale 1 (total): method: must be one of"),
        (GARDEN.replace('"better"', '"up"'), "scale 1 (total): higher_is:"),
        (GARDEN + 'items = ["mow"]', "scale 1 (total): items: there is no item mow"),
        (GARDEN + 'backup_for = ["t"]', "there is no other scale t"),
        (GARDEN + "threshold = { size = 0 }", "scale 1 (total): threshold size:"),
        (GARDEN + "threshold = { floor = 30 }", "its floor cannot be 30"),
        (GARDEN + 'bands = [{ label = "a", limit = 1 }]', "from best to worst"),
        (GARDEN.replace('"sum"', '"total"') + 'parts = ["x"]', "no scale x before this one"),
        (GARDEN.replace('"sum"', '"mean"') + "recodes.dig = [1]", "one number for each"),
        (GARDEN.replace('"sum"', '"t"') + 'metric = "m"\ntable = [[0, 9, 1]]', "from 0 to 4"),
        (GARDEN + "calibration = { synthetic = true }", "calibration load"),
        (GARDEN + "[adaptive]", "adaptive: needs a scale with the method t"),
        (GARDEN.split("[[scales]]")[0], "scales: is missing. For none, write scales = []"),
        (SHORT_FORM.replace("PFA01", "PFA07"), "item 1 (PFA07): was withdrawn"),
        (SHORT_FORM.replace("pfb9", "PFZ1"), "item 3 (PFZ1): is not in promis-pf-cat"),
        (SHORT_FORM.replace("pfb9", "PFA1"), "item 3 (PFA1): is listed twice"),
        (SHORT_FORM.replace("promis-pf-cat", "other"), "bank: must be one of"),
    ],
    ids=lambda each: each[-30:],
)
def test_a_bad_file_is_refused_with_place_and_cause(text, message):
    with pytest.raises(Invalid) as refusal:
        parsed(text)
    assert message in refusal.value.message


def test_hints_for_sheets_are_checked_and_make_no_new_version():
    hinted = parsed(GARDEN + '[sheets]\nnumberings = ["1a 1b"]')
    assert hinted.model_dump_json() == parsed(GARDEN).model_dump_json()
    with pytest.raises(Invalid, match="each needs 2 different names"):
        parsed(GARDEN + '[sheets]\nnumberings = ["1a 1b 2"]')
    with pytest.raises(Invalid, match="no item or label hoe"):
        parsed(GARDEN + '[sheets]\nother_ids.hoe = ["weed"]')
