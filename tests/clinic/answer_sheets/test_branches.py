"""Files of answers to a form that branches and has every kind of item."""

import pytest

from betweenvisits.clinic.answer_sheets import AnswerSheet
from betweenvisits.errors import Invalid
from betweenvisits.scoring.items import WRITTEN, choice_of_several
from tests.clinic.entering.support import symptoms

FORM = symptoms()
RAW = "record_id,sore,how_sore,where___1,where___2,where___3,walks,more\n"
LABELS = (
    "Record ID,Are you sore?,How sore?,Where? (choice=Wrist),Where? (choice=Knee),"
    "Where? (choice=Hip),On how many days did you walk?,Anything else?\n"
)
ONE_COLUMN = "id,sore,how_sore,where,walks,more\n"


def read(text, form=FORM):
    sheet = AnswerSheet(form, text.encode())
    return [(answers, sheet.words(row, answers)) for row, answers in sheet]


@pytest.mark.parametrize(
    "text",
    [
        RAW + "1,1,5,1,0,1,2,n/a\n2,0,,0,0,0,7,",
        RAW.replace("walks", "where___unk,walks") + "1,1,5,1,0,1,0,2,n/a\n2,0,NASK,,,,0,7,NA",
        LABELS + "1,Yes,5,Checked,Checked,Unchecked,2,n/a\n2,No,,Unchecked,Unchecked,Unchecked,7,",
        ONE_COLUMN + "1,Yes,5,Wrist; knee,2,n/a\n2,No,,,7,",
    ],
)
def test_each_kind_is_read_and_a_blank_that_is_ruled_out_was_not_asked(text):
    where = choice_of_several([1, 3])
    assert read(text) == [
        ({"sore": 1, "how_sore": 5, "where": where, "walks": 2, "more": WRITTEN}, {"more": "n/a"}),
        ({"sore": 2, "walks": 7, "more": None}, {}),
    ]


def test_redcaps_row_of_zeros_is_no_answer():
    [(answers, _)] = read(RAW + "1,1,5,0,0,0,2,")
    assert answers["where"] is None


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (RAW + "1,0,5,0,0,0,2,", "Row 2, column how_sore: .* sore rules out how_sore"),
        (RAW + "1,1,5,0,2,0,2,", "Row 2, column where___2: .* takes 1 or 0"),
        (RAW + "1,1,5,0,1,0,2.5,", "a whole number from 0 to 7"),
        (RAW.replace("___3", "___0") + "1,1,5,1,0,0,2,", r"where___3 \(Wrist\)"),
        (RAW.replace("walks", "walks___1") + "1,1,5,1,0,0,1,", "walks___1 are checkboxes"),
        (ONE_COLUMN + "1,1,5,3,2,", "takes labels"),
    ],
)
def test_what_could_be_misread_is_refused(text, cause):
    with pytest.raises(Invalid, match=cause):
        read(text)


def test_a_shared_value_cannot_stand_for_options_that_lead_different_ways():
    form = symptoms('"Yes", value = 1', '"Yes", value = 0')
    with pytest.raises(Invalid, match="fits several options"):
        read(RAW + "1,0,,0,0,0,2,", form)
    [(answers, _)] = read(RAW + "1,0_2,,0,0,0,2,", form)
    assert answers["sore"] == 2
