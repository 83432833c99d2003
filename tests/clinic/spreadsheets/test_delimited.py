import csv
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from betweenvisits.clinic.spreadsheets import Row
from betweenvisits.errors import Invalid
from tests.clinic.spreadsheets.files import cells_of, table_of

CLEAN = "id,name,note\n007,José Muñoz,\n8,Zoë O’Brien,a\n"
CELLS = [["007", "José Muñoz", ""], ["8", "Zoë O’Brien", "a"]]

SAVED_AS = {
    "no last line end": CLEAN.rstrip(),
    "CRLF": CLEAN.replace("\n", "\r\n"),
    "CR": CLEAN.replace("\n", "\r"),
    "semicolons": CLEAN.replace(",", ";"),
    "tabs": CLEAN.replace(",", "\t"),
    "pipes": CLEAN.replace(",", "|"),
    "sep line": "sep=^\n" + CLEAN.replace(",", "^"),
    "title": '"North" clinic, March\n\n' + CLEAN.replace(",", ";"),
    "empty rows": CLEAN.replace("\n", "\n\n,,\n"),
    "empty columns": CLEAN.replace("\n", ",,,\n"),
    "short row": CLEAN.replace("oz,", "oz"),
    "padding": CLEAN.replace(",", " , ").replace("007", ' "007"'),
    "odd spaces": CLEAN.replace(" ", "\xa0").replace("007", "\u200b007\xa0"),
    "split accents": CLEAN.replace("é", "e\u0301"),
    "text formula": CLEAN.replace("007", '="007"'),
    "quoted text formula": CLEAN.replace("007", '"=""007"""'),
    "apostrophe": CLEAN.replace("007", "'007"),
    "joined exports": CLEAN.replace("\n8", "\n\ufeffid,name,note\n8"),
    "DOS end mark": CLEAN + "\x1a",
}


@pytest.mark.parametrize("text", SAVED_AS.values(), ids=SAVED_AS)
def test_layouts_give_the_same_table(text):
    assert table_of(text.encode()).columns == ["id", "name", "note"]
    assert cells_of(text.encode()) == CELLS


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_give_the_same_table(encoding):
    assert cells_of(CLEAN.encode(encoding)) == CELLS
    assert bool(table_of(CLEAN.encode(encoding)).notes) == (encoding == "cp1252")


@pytest.mark.parametrize(
    "name", ["FRANÇOISE LEFÈVRE", "Conceição", "Günther Weiß", "Dell’Aquila", "Ann’s", "Šimon"]
)
def test_western_names_pass_as_windows_1252(name):
    assert cells_of(f"id\n{name}".encode("cp1252")) == [[name]]


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        *[(name, "mac_roman") for name in ("José", "Muñoz", "María", "López")],
        *[("José", "cp850"), ("Иванов", "cp1251"), ("Michał", "cp1250"), ("山田", "cp932")],
    ],
)
def test_other_code_pages_are_refused(name, encoding):
    with pytest.raises(Invalid, match=r"encoding.*line 2.*CSV UTF-8"):
        table_of(f"id\n{name}".encode(encoding))


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"", "empty"),
        (b"\xef\xbb\xbf\n \n", "empty"),
        (b"a,b\n1,2\n", "no header.*names an id"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1", r"old \.xls"),
        (b"%PDF-1.7", "PDF"),
        (b"<html><table>", "web page"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "binary"),
        (CLEAN.encode("utf-16")[:-1], "cut short"),
        (CLEAN.encode("cp1252") * 9 + CLEAN.encode(), "line 29 would read 'JosÃ©'"),
        (b"id,name\n1,Test, Ann\n", "Row 2: It has 3 cells, but the header has 2"),
        (b'id,name\n1,Ann\n2,"Bo\n3,Cy\n', "Row 3: A quote"),
        (b'id,name\n1,"Ann\n2,"Bo"\n', "Row 2: A quote"),
        (b'id,name,note\n1,"Ann,a\n2,Bo",b\n', "Row 2: .* takes in the row below"),
    ],
)
def test_a_refusal_names_the_cause(data, cause):
    with pytest.raises(Invalid, match=cause):
        cells_of(data)


def test_rows_are_numbered_as_a_spreadsheet_shows_them():
    table = table_of(b'sep=;\nTitle\n\nid;note\n1;"two\r\nlines"\n\n2;1,5\n')
    assert list(table) == [Row(4, ["1", "two\nlines"]), Row(6, ["2", "1,5"])]
    assert table.decimal_comma


@settings(derandomize=True, deadline=None)
@given(
    st.lists(st.text('aé,;"\t| ', max_size=6).map(str.strip), min_size=2, max_size=2),
    st.sampled_from(",;\t|"),
)
def test_what_a_csv_writer_wrote_is_read_back(cells, delimiter):
    csv.writer(text := io.StringIO(), delimiter=delimiter).writerows(
        [["id", "b", "c"], ["1", *cells]]
    )
    assert cells_of(text.getvalue().encode()) == [["1", *cells]]
