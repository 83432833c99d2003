import pytest

from betweenvisits.clinic.spreadsheets import limits
from betweenvisits.errors import Invalid
from tests.clinic.spreadsheets.files import cells_of, edited, table_of, xlsx


def csv(rows):
    return "\n".join(",".join(row) for row in rows).encode()


@pytest.mark.parametrize("save", [csv, xlsx])
def test_too_many_rows_are_refused_before_any_is_given(save, monkeypatch):
    monkeypatch.setattr(limits, "MAX_ROWS", 3)
    rows = [["Title"], ["id"], ["1"], [], [], ["2"], ["3"]]
    assert len(cells_of(save(rows))) == 3
    for extra in (1, 200):
        with pytest.raises(Invalid, match="more than 3 rows"):
            table_of(save(rows + [["4"]] * extra))


@pytest.mark.parametrize(
    ("limit", "cause"),
    [
        ("MAX_FILE_BYTES", "The file is larger"),
        ("MAX_UNPACKED_BYTES", "Unpacked"),
        ("MAX_SETTINGS_BYTES", "formatting"),
    ],
)
def test_workbook_limits(limit, cause, monkeypatch):
    monkeypatch.setattr(limits, limit, 1)
    with pytest.raises(Invalid, match=cause):
        cells_of(xlsx([["id"], ["1"]]))


def test_a_huge_workbook_row_is_refused_unparsed():
    data = edited(xlsx([["id"]]), b"</row>", b"<c/>" * 2_000_000 + b"</row>")
    with pytest.raises(Invalid, match="One row"):
        table_of(data)


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("x" * 40_000, "cell is longer"),
        ("x" * 200_000, "cell is longer"),
        ("x," * 1_001, "1,000 columns"),
        ("," * 1_000_001, "longer than 1,000,000"),
        ("\n" * 2_000_000, "rows"),
    ],
    ids=["cell", "cell past the parser's limit", "columns", "row", "empty lines"],
)
def test_csv_limits(row, cause):
    with pytest.raises(Invalid, match=cause):
        cells_of(f"id,name\n{row}".encode())


def test_a_missing_file_is_named(tmp_path):
    with pytest.raises(Invalid, match=r"gone\.csv cannot be read"):
        table_of(tmp_path / "gone.csv")
