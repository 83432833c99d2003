"""Files of answers as the printed forms, REDCap and Qualtrics lay them out."""

import json
import random
from string import ascii_lowercase

import pytest

from betweenvisits.clinic.answer_sheets import AnswerSheet
from betweenvisits.errors import Invalid
from betweenvisits.scoring.files import packaged_instruments
from tests.bot.cli.scoring_commands import FILES, Terminal, csv_text
from tests.scoring.builders import packaged

RAND, MDHAQ, PF4 = map(packaged, ("rand36", "mdhaq", "promis-pf-4a"))
SOCIAL = packaged("promis-hf-social")
PARTS = {1: 0, 2: 0, 3: 10, 4: 4, 5: 3, 6: 0, 7: 0, 8: 0, 9: 9, 10: 0, 11: 4}
PRINTED = [f"{n}{part}" for n, count in PARTS.items() for part in ascii_lowercase[:count] or [""]]
MATRIX = [f"Q{n[:-1]}_{ord(n[-1]) - 96}" if n[-1].isalpha() else f"Q{n}" for n in PRINTED]
BY_SCALE = (
    "GH1 HT PF01 PF02 PF03 PF04 PF05 PF06 PF07 PF08 PF09 PF10 RP1 RP2 RP3 RP4 RE1 RE2 RE3 SF1 "
    "BP1 BP2 VT1 MH1 MH2 MH3 VT2 MH4 VT3 MH5 VT4 SF2 GH2 GH3 GH4 GH5"
)
LETTERS = ascii_lowercase[:13]
every_instrument = pytest.mark.parametrize(
    "instrument", packaged_instruments().values(), ids=lambda each: each.id
)


@pytest.fixture
def read(tmp_path):
    def read(instrument, *rows, numbers=None):
        path = tmp_path / "sheet.csv"
        path.write_text(csv_text(*rows), "utf-8")
        return [given for _, given in AnswerSheet(instrument, path, numbers)]

    return read


@pytest.fixture
def refusal(read):
    def refusal(instrument, *rows):
        with pytest.raises(Invalid) as refused:
            read(instrument, *rows)
        return refused.value.message

    return refusal


def some_answers(instrument):
    """They vary, so that two columns cannot change places unnoticed."""
    pick = random.Random(1).randint
    return {item.id: pick(1, min(len(item.options), 4) or 10) for item in instrument.items}


def values(instrument):
    return [instrument.item(id).value_of(n) for id, n in some_answers(instrument).items()]


def labels(instrument):
    return [instrument.item(id).label_of(n) for id, n in some_answers(instrument).items()]


def ids(instrument):
    return [item.id for item in instrument.items]


def texts(instrument):
    return [item.text for item in instrument.items]


def named(pattern, names):
    return [pattern.format(name) for name in names]


def qualtrics(names, questions, *rows, import_ids=True):
    third = [json.dumps({"ImportId": f"QID{n}"}) for n in range(len(names) + 2)]
    return [
        ["StartDate", "ResponseId", *names],
        ["Start Date", "Response ID", *questions],
        *([third] if import_ids else []),
        *(["2026-01-05 08:28:09", "R_1", *row] for row in rows),
    ]


@pytest.mark.parametrize(
    ("name", "file", "expected"),
    [
        ("rand36", "sf36-standard-numbering", {"pf": "100", "sf": "75", "pcs": "57.9566"}),
        ("rand36", "sf36-same-answers-q1-q36", {"pf": "100", "sf": "75", "pcs": "57.9566"}),
        ("rand36", "sf36-redcap-names", {"pf": "100", "pcs": "57.8724"}),
        ("promis-pf-4a", "redcap-raw", {"raw": "18", "t": "45.5", "record_id": "1"}),
        ("promis-pf-4a", "qualtrics-3-headers", {"raw": "18", "t": "45.5", "ResponseId": "R_1"}),
    ],
)
def test_exports_are_scored(tmp_path, name, file, expected):
    (row,) = Terminal(tmp_path).rows("score", name, FILES / f"{file}.csv")
    assert row.items() >= expected.items()


@pytest.mark.parametrize(
    ("instrument", "names"),
    [
        (RAND, PRINTED),
        (RAND, MATRIX),
        (RAND, named("SF-36 Q{}", PRINTED)),
        (RAND, named("sf36_{}_bl", PRINTED)),
        (RAND, named("sf36{}", PRINTED)),
        (RAND, named("rand36_{}", range(1, 37))),
        (RAND, named("Item {:02}", range(1, 37))),
        (RAND, named("qol{}", range(1, 37))),
        (RAND, named("sf{}", range(1, 37))),
        (RAND, BY_SCALE.split()),
        (MDHAQ, ["rapid3_3", "rapid3_2", *named("rapid3_1{}", LETTERS)]),
        (MDHAQ, ["Q3", "Q2", *named("Q1_{}", range(1, 14))]),
        (MDHAQ, ["PTGL", "pain_vas", *named("MDHAQ_{}", LETTERS)]),
        (MDHAQ, ["mdhaq_global", "mdhaq_pain", *named("mdhaq_{}", range(1, 14))]),
        (MDHAQ, ["global", "pain", *named("1{}", LETTERS)]),
        (SOCIAL, named("hf_social_{}", range(1, 18))),
        (PF4, named("promis_pf_{}", range(1, 5))),
        (PF4, ["promis_pfa11_db56e6", "promis_pfa21r1", "promis_pfa23", "pfa53"]),
        (PF4, named("promis_{}_bl", ids(PF4))),
    ],
    ids=lambda each: each[2] if isinstance(each, list) else each.id,
)
def test_other_numberings(read, instrument, names):
    rows = ["id", *names], ["a", *values(instrument)]
    assert read(instrument, *rows) == [some_answers(instrument)]


def test_it_says_which_columns_it_took(read, caplog):
    read(RAND, named("Q{}", PRINTED), values(RAND))
    assert "Q5c = q19, Q6 = q20," in caplog.text


@every_instrument
def test_a_redcap_export_of_labels(read, instrument):
    header = ["Record ID", "Event Name", *texts(instrument), "Race (choice=Other)", "Complete?"]
    row = ["1", "Baseline", *labels(instrument), "Unchecked", "Complete"]
    assert read(instrument, header, row) == [some_answers(instrument)]


@every_instrument
def test_qualtrics_is_read_by_wording_whatever_its_numbers(read, instrument):
    names = named("Q{}", range(1, len(instrument.items) + 2))
    questions = [f"{item.stem or 'Please answer.'} - {item.text}" for item in instrument.items]
    rows = qualtrics(names, ["Do you consent?", *questions], ["Yes", *labels(instrument)])
    assert read(instrument, *rows) == [some_answers(instrument)]


def test_an_item_is_not_taken_for_its_twin_when_those_between_are_missing(refusal):
    rows = [[*row[:14], *row[18:]] for row in (texts(RAND), labels(RAND))]
    assert "may be items that have no column" in refusal(RAND, *rows)


def test_redcaps_own_columns_are_not_items(read):
    extras = ["promis_pfa11_tscore", "promis_pfa11_qposition", "race___1", "promis_pf_complete"]
    header = ["redcap_repeat_instance", *named("promis_{}", ids(PF4)), *extras]
    assert read(PF4, header, [1, *values(PF4), 41.2, 1, 0, 2]) == [some_answers(PF4)]


def test_wording_may_have_a_number_markup_and_directions(read):
    forms = ["1. {}", "PFA21 {}", "<b>{}</b> Choose one.", "d) {} (today)"]
    header = list(map(str.format, forms, texts(PF4)))
    assert read(PF4, header, labels(PF4)) == [some_answers(PF4)]


def test_qualtrics_with_two_header_rows_or_in_its_older_format(read):
    rows = qualtrics(ids(PF4), "abcd", values(PF4), import_ids=False)
    assert read(PF4, *rows) == [some_answers(PF4)]
    older = ["V1", *named("Q1_{}", range(4))], ["ResponseID", *named("Today:-{}", texts(PF4))]
    assert read(PF4, *older, ["R_1", *labels(PF4)]) == [some_answers(PF4)]


def test_a_row_of_ids_is_the_header_above_or_below_the_wording(read):
    for header in ([ids(PF4), texts(PF4)], [texts(PF4), ids(PF4)]):
        assert read(PF4, *header, values(PF4)) == [some_answers(PF4)]


@pytest.mark.parametrize(
    ("instrument", "names", "expected"),
    [
        (RAND, named("q{}", range(3, 13)), ids(RAND)[2:12]),
        (RAND, named("Q{}", PRINTED[2:12]), ids(RAND)[2:12]),
        (RAND, ["q1", "q2", "q2_notes", "phq1", "phq2", "q3_bl", "q4_bl"], ["q1", "q2"]),
        (RAND, texts(RAND)[16:19], ["q17", "q18", "q19"]),
        (MDHAQ, ["pain", "q1", "doctor_global", "pain_meds"], ["pain", "q1"]),
        (PF4, ["PFA11", "PFA21", "PFA12", "PFA23_reversed"], ["PFA11", "PFA21"]),
    ],
)
def test_part_of_a_form_is_read(read, instrument, names, expected):
    assert read(instrument, names, [1] * len(names))[0].keys() == set(expected)


@pytest.mark.parametrize(
    ("instrument", "names", "cause"),
    [
        (RAND, named("Q{}", range(36)), "columns Q0 do not fit"),
        (RAND, named("Q{}", [*PRINTED[:31], "9j", "10a", "10b"]), "Q9j, Q10a, Q10b do not fit"),
        (RAND, named("Q{}", [1, 2, 6, 7, 8, 10]), "could be q6, q7, q8, q10 or q20, q21, q22, q32"),
        (RAND, named("sf36_{}", range(1, 38)), "sf36_37 do not fit"),
        (RAND, named("sf{}", range(1, 13)), "sf3, sf4, sf5, sf6, ..., sf12 do not fit"),
        (RAND, named("sf12_{}", range(1, 13)), "If sf12_1, sf12_2,"),
        (RAND, ["q1", "q2", *BY_SCALE.split()[2:12]], "q1, q2 may be items"),
        (RAND, named("sf36_{}_t1", PRINTED) + named("sf36_{}_t2", PRINTED[1:]), "Two sets"),
        (RAND, named("Q{}", [*PRINTED, "3_1"]), "Two columns hold item q3: Q3a, Q3_1"),
        (RAND, named("sf36v2_{}", PRINTED), "Version 2"),
        (RAND, [*named("sf36_{}", PRINTED), "sf36v2_pcs"], "rename the column sf36v2_pcs"),
        (RAND, [text.replace("pep", "life") for text in texts(RAND)], "no column (q23)"),
        (RAND, [*texts(RAND)[:13], texts(RAND)[19]], "may be items"),
        (MDHAQ, named("Q{}", range(1, 16)), "Q14, Q15 do not fit"),
        (MDHAQ, named("mdhaq_{}", [*named("1{}", LETTERS), 2, 3, 4]), "mdhaq_4 do not fit"),
        (SOCIAL, named("phq_{}", range(1, 18)), "If phq_1, phq_2,"),
        (PF4, named("promis_pf_{}", range(1, 9)), "promis_pf_5, promis_pf_6"),
        (PF4, named("promis_pf_6b_{}", range(1, 5)), "no header"),
        (PF4, [*ids(PF4)[:3], "pfa53___1", "pfa53___2"], "pfa53___1, pfa53___2 are checkboxes"),
        (PF4, [text.replace("15", "30") for text in texts(PF4)], "no column (PFA23)"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_columns_that_cannot_be_known_are_named(refusal, instrument, names, cause):
    assert cause in refusal(instrument, names, [1] * len(names))


def test_a_whole_form_may_have_a_further_question(read, caplog):
    assert read(RAND, [*ids(RAND), "q37"], [*values(RAND), 9]) == [some_answers(RAND)]
    assert "not items of rand36: q37" in caplog.text


def test_qualtrics_numbers_are_not_trusted_against_the_wording(refusal):
    shifted = qualtrics(named("Q{}", range(1, 19)), ["?"] * 18, [1] * 18)
    assert "Q18 do not fit" in refusal(SOCIAL, *shifted)
    swapped = qualtrics(ids(PF4), texts(PF4)[::-1], values(PF4))
    assert "ask other items than their names say" in refusal(PF4, *swapped)


def test_version_2_of_the_sf36_is_known_by_its_answers(read, refusal, caplog):
    names, row = named("sf36_{}", PRINTED), values(RAND)
    assert "Version 2" in refusal(RAND, names, [*row[:12], 5, *row[13:]])
    assert "Version 2" in refusal(RAND, names, [*row[:12], "Most of the time", *row[13:]])
    caplog.clear()
    read(RAND, names, row)
    assert "Check which version" in caplog.text
    caplog.clear()
    read(RAND, names, [*row[:23], 6, *row[24:]])
    assert "version" not in caplog.text


@pytest.mark.parametrize("instrument", [PF4, MDHAQ, SOCIAL], ids=lambda each: each.id)
def test_qualtrics_numbers_may_be_positions(read, instrument):
    names = named("Q1_{}", range(len(instrument.items)))
    best = {item.id: 1 for item in instrument.items}
    rows = qualtrics(names, texts(instrument), best.values())
    with pytest.raises(Invalid, match="--numbers positions or --numbers values"):
        read(instrument, *rows)
    assert read(instrument, *rows, numbers="positions") == [best]
    rows = qualtrics(names, texts(instrument), values(instrument))
    assert read(instrument, *rows, numbers="values") == [some_answers(instrument)]


def test_qualtrics_numbers_are_read_where_they_have_one_meaning(read):
    assert read(RAND, *qualtrics(MATRIX, texts(RAND), values(RAND))) == [some_answers(RAND)]
    rows = qualtrics(["Q1", "Q2", "Q3"], texts(MDHAQ)[2:5], [0, 1, -99])
    assert read(MDHAQ, *rows) == [{"q1": 1, "q2": 2, "q3": None}]


def test_codes_that_are_shifted_by_one_are_refused_or_pointed_out(read, refusal, caplog):
    assert "--numbers positions" in refusal(MDHAQ, ["q1", "q2"], [1, 4])
    assert "export it with labels" in refusal(RAND, ids(RAND), [0] * 36)
    read(MDHAQ, ["q1", "q2"], [1, 2])
    assert "if the options are counted from 1" in caplog.text
    read(PF4, ids(PF4), *[[4, 3, 2, 4]] * 20)
    assert "do not start at 0" in caplog.text


def test_redcaps_rand36_holds_points(read, refusal):
    names = named("rand36_{}", [1, 3, 13, 23])
    rows = [0, 0, 0, 0], [75, 50, 100, 80]
    assert read(RAND, names, *rows) == [
        {"q1": 5, "q3": 1, "q13": 1, "q23": 6},
        {"q1": 2, "q3": 2, "q13": 2, "q23": 2},
    ]
    assert "Row 4, column rand36_1" in refusal(RAND, names, *rows, [1, 1, 1, 1])


@pytest.mark.parametrize("spelling", ["3 - {}", "0: {}", "{} (3)", "(1) {}", "{}."])
def test_a_label_outranks_the_number_beside_it(read, spelling):
    cells = [spelling.format(label.replace(",", "")) for label in labels(RAND)]
    assert read(RAND, ids(RAND), cells) == [some_answers(RAND)]


def test_the_end_of_a_line_may_have_its_label_and_an_answer_may_be_unknown(read):
    end = f"10 ({MDHAQ.item('pain').number_range.high_label})"
    assert read(MDHAQ, ["pain", "global"], [end, "UNK"]) == [{"pain": 10, "global": None}]
