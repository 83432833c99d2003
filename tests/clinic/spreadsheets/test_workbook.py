import io
from datetime import date, datetime
from zipfile import ZipFile

import pytest

from betweenvisits.clinic.spreadsheets import Row, read_number
from betweenvisits.errors import Invalid
from tests.clinic.spreadsheets.files import cells_of, edited, table_of, xlsx

ROWS = [["id", "name"], [1, "Ann"], [2, "Bo"]]
CELLS = [["1", "Ann"], ["2", "Bo"]]


@pytest.mark.parametrize(
    ("value", "number_format", "text"),
    [
        (123, "00000", "00123"),
        (1234567, "00000", "1234567"),
        (123, r"000\-00\-0000", "000-00-0123"),
        (123, '"MR"00000', "MR00123"),
        (2025550143, "0.00E+00", "2025550143"),
        (2025550143.0, "[<=9999999]###-####;(###) ###-####", "2025550143"),
        (1001, "#,##0", "1001"),
        (0.1 + 0.2, "0.00", "0.3"),
        (12345678901234567, "0", "1.23456789012346E+16"),
        (True, "General", "TRUE"),
        (date(2025, 3, 4), "dd/mm/yy", "2025-03-04"),
        (datetime.fromisoformat("2025-03-04 09:30"), "m/d/yy h:mm", "2025-03-04 09:30:00"),
        ('="00123"', "General", "00123"),
        ("\xa0a_x000D_\nb ", "@", "a\nb"),
    ],
)
def test_a_cell_becomes_text(value, number_format, text):
    assert cells_of(xlsx([["id"], [value]], formats={"A2": number_format})) == [[text]]


def test_formulas_give_their_saved_results():
    data = xlsx([["id", "sum"], [1, "=1+1"], [], [2, 5], [3, "=T(0)"], [4, "=2+2"]])
    data = edited(data, b"<f>1+1</f><v />", b"<f>1+1</f><v>2</v>")
    data = edited(data, b"><f>T(0)</f>", b' t="str"><f>T(0)</f>')
    *calculated, (_, uncalculated) = cells_of(data)
    assert calculated == [["1", "2"], ["2", "5"], ["3", ""]]
    with pytest.raises(Invalid, match="formula was saved without its result"):
        read_number(uncalculated)


@pytest.mark.parametrize("first", [[], [["Notes"], ["Sent on Monday"]], ROWS[:1]])
def test_the_table_may_be_on_a_later_sheet(first):
    assert cells_of(xlsx(first, ROWS)) == CELLS


def test_two_sheets_that_fit_are_a_question_unless_one_is_hidden():
    with pytest.raises(Invalid, match="'Sheet 1', 'Sheet 2'"):
        table_of(xlsx(ROWS, ROWS))
    assert cells_of(xlsx(ROWS, [["id"], [9]], hidden=[2])) == CELLS


def test_rows_keep_their_numbers():
    table = table_of(xlsx([["Title"], [], ["id", "name"], [], [1]]))
    assert list(table) == [Row(5, ["1", ""])]


def test_dates_counted_from_1904():
    data = xlsx([["id"], [1]], formats={"A2": "yyyy-mm-dd"})
    data = edited(data, b"<workbookPr ", b'<workbookPr date1904="1" ', part="xl/workbook.xml")
    assert cells_of(data) == [["1904-01-02"]]


def test_rich_text_in_rows_and_cells_that_have_no_address():
    text = b"<is><r><t>An</t></r><r><t>n</t></r><rPh><t>an</t></rPh></is>"
    row = b'<row><c/><c t="inlineStr">' + text + b"</c></row></sheetData>"
    assert list(table_of(edited(xlsx(ROWS), b"</sheetData>", row)))[-1] == Row(4, ["", "Ann"])


def test_a_zero_is_no_result_in_a_workbook_that_awaits_calculation():
    data = edited(xlsx([["id"], ["=1-1"]]), b"<v />", b"<v>0</v>")
    assert cells_of(data) == [["#UNCALCULATED!"]]
    assert cells_of(edited(data, b'fullCalcOnLoad="1"', b"", part="xl/workbook.xml")) == [["0"]]


def test_shared_text_as_excel_saves_it():
    data = edited(xlsx([["id"], [1]]), b't="n"', b't="s"')
    link = b'<Relationship Id="s" Type="x/sharedStrings" Target="texts.xml"/></Relationships>'
    data = edited(data, b"</Relationships>", link, part="xl/_rels/workbook.xml.rels")
    with ZipFile(file := io.BytesIO(data), "a") as archive:
        archive.writestr("xl/texts.xml", "<sst><si><t/></si><si><t> A &amp; B</t></si></sst>")
    assert cells_of(file.getvalue()) == [["A & B"]]


def test_a_doctype_is_refused():
    with pytest.raises(Invalid, match="damaged"):
        table_of(edited(xlsx(ROWS), b"<worksheet", b'<!DOCTYPE w [<!ENTITY a "b">]><worksheet'))


def test_a_wrongly_declared_size_loses_no_rows():
    assert cells_of(edited(xlsx(ROWS), b'ref="A1:B3"', b'ref="A1"')) == CELLS


@pytest.mark.parametrize(
    "data", [xlsx(ROWS)[:-200], edited(xlsx(ROWS), b"<v>2</v>", b"<v>2")], ids=["zip", "xml"]
)
def test_damage_is_named(data):
    with pytest.raises(Invalid, match="damaged"):
        cells_of(data)
