import csv
from datetime import UTC, date, datetime
from decimal import Decimal
from types import SimpleNamespace

import numpy as np
import pytest

from betweenvisits import Invalid, replay, score
from betweenvisits.analysis import tables
from tests.bot.cli.scoring_commands import FILES

FORM, ITEMS = "promis-pf-4a", ["PFA11", "PFA21", "PFA23", "PFA53"]
BEST = dict.fromkeys(ITEMS, 5)


class NAType:
    """Like pandas.NA, whose comparisons are neither true nor false."""

    def __ne__(self, other):
        raise TypeError


class Column(list):
    """Like a pandas Series, which widens float32 values unless they are read from `array`."""

    def __init__(self, values):
        self.array = np.array(values)
        self.dtype = self.array.dtype
        super().__init__(self.array.tolist())


class Frame:
    """The parts of a DataFrame that we use, since pandas is no dependency."""

    itertuples = None

    def __init__(self, columns, index):
        self._columns, levels = columns, list(map(Column, index.values()))
        self.index = SimpleNamespace(names=list(index), get_level_values=levels.__getitem__)

    def __len__(self):
        return len(self.index.get_level_values(0))

    def items(self):
        return [(name, Column(values)) for name, values in self._columns.items()]


@pytest.mark.parametrize(
    "missing",
    [
        None,
        float("nan"),
        np.float32("nan"),
        Decimal("NaN"),
        np.datetime64("NaT"),
        np.ma.masked,
        NAType(),
    ],
    ids=lambda each: type(each).__name__,
)
def test_a_missing_value_is_never_an_answer(missing):
    rows = score(FORM, [BEST | {"id": missing, "PFA21": missing}])
    assert rows == [{"id": None, "raw": None, "t": None, "t_se": None}]


@pytest.mark.parametrize(
    "two", [2, 2.0, np.int8(2), np.float32(2), Decimal("2.0"), " 2 ", "With much difficulty"]
)
def test_an_answer_may_be_of_any_kind_of_number_or_a_label(two):
    assert score(FORM, [BEST | {"PFA21": two}])[0]["raw"] == 17


@pytest.mark.parametrize(
    "bad", [True, np.True_, 2.5, 0, float("inf"), "nan", [2], date(2026, 1, 2)]
)
def test_a_bad_value_is_refused_with_its_place(bad):
    with pytest.raises(
        Invalid, match=r"^Row 1 \(counting from 0\), column PFA21: .* not an answer"
    ):
        score(FORM, [BEST, BEST | {"PFA21": bad}])


def test_every_row_keeps_its_place_and_its_own_values():
    given = [BEST | {"id": np.int64(7)}, {}, {"id": " 007", "seen": date(2026, 1, 5)}, BEST]
    rows = score(FORM, iter(given))
    assert [(row["id"], row["seen"], row["raw"]) for row in rows] == [
        (7, None, 20),
        (None, None, None),
        (" 007", date(2026, 1, 5), None),
        (None, None, 20),
    ]
    assert type(rows[0]["id"]) is int


def test_qualtrics_header_rows_keep_their_places_too():
    with (FILES / "qualtrics-3-headers.csv").open(encoding="utf-8-sig") as file:
        assert [row["t"] for row in score(FORM, csv.DictReader(file))] == [None, None, 45.5]


def test_an_empty_list_gives_no_rows():
    assert score(FORM, []) == replay(FORM, []) == []


@pytest.mark.parametrize(
    "later",
    [date(2026, 1, 12), datetime(2026, 1, 12, 9, tzinfo=UTC), np.datetime64("2026-01-12", "ns")],
)
def test_a_float_id_is_the_same_patient_and_a_date_may_be_of_any_kind(later):
    before = BEST | {"patient": 7, "date": "2026-01-05"}
    [alert] = replay(FORM, [dict.fromkeys(ITEMS, 1) | {"patient": 7.0, "date": later}, before])
    assert (alert["patient"], alert["date"]) == (7, later)


@pytest.mark.parametrize(
    ("columns", "index", "kept"),
    [
        ({}, {None: [3]}, {}),
        ({}, {"id": [3], None: [0], "visit": ["a"]}, {"id": 3, "visit": "a"}),
        ({"id": [3]}, {"id": [3]}, {"id": 3}),
        ({"id": [4]}, {"id": [3]}, {"id": 3, "id.1": 4}),
    ],
)
def test_a_frames_named_index_is_kept(columns, index, kept):
    frame = Frame({item: [5] for item in ITEMS} | columns, index)
    assert score(FORM, frame) == [kept | {"raw": 20, "t": 57, "t_se": 6.6}]


def test_rounding_in_a_float_does_not_spoil_an_answer():
    frame = Frame({"q11": [np.float32(1.1)], "q12": [2.2], "q13": [3 * 1.1]}, {None: [0]})
    assert score("mdhaq", frame)[0]["ps"] == 6.6


@pytest.mark.parametrize(
    ("general_health", "pain", "is_noted"),
    [("Good", None, True), ("Good", "None", False), (3, None, False)],
)
def test_it_warns_that_pandas_may_have_lost_the_label_none(general_health, pain, is_noted):
    notes = score("rand36", [{"q1": general_health, "q21": pain}]).notes
    assert any("keep_default_na" in note for note in notes) is is_noted


@pytest.mark.parametrize(
    ("table", "cause"),
    [
        (BEST, "The table is of type dict"),
        (None, "The table is of type NoneType"),
        ([[5, 5, 5, 5]], "a row of type list"),
        ([{"a": 1, "b": 2}], "must name the items, such as PFA11.* It has: a, b"),
        (Frame({}, {None: [0]}), "It has: no columns"),
        ([BEST, BEST | {"pfa11": 1}], "Two columns hold item PFA11"),
        (csv.DictReader([",".join(ITEMS), "5,5,5,5,5"]), "A column is named None"),
        ([BEST] * 3, "more than 2 rows"),
    ],
)
def test_refusals(table, cause, monkeypatch):
    monkeypatch.setattr(tables, "MAX_ROWS", 2)
    with pytest.raises(Invalid, match=cause):
        score(FORM, table)
