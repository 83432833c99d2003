import pytest

from betweenvisits.clinic.spreadsheets import as_text_cell, read_number
from betweenvisits.clinic.spreadsheets.cells import tidy
from betweenvisits.errors import Invalid


@pytest.mark.parametrize(
    ("cell", "number"),
    [
        *[("3", 3), (" 3.5 ", 3.5), ("3,5", 3.5), ("\u22121,25", -1.25), (".5", 0.5)],
        *[("0,125", 0.125), ("3.142", 3.142), ("1E-03", 0.001), ("３", 3)],
    ],
)
def test_numbers(cell, number):
    assert read_number(cell) == number


@pytest.mark.parametrize("cell", ["", "nan", "inf", "1e999", "1_0", "1,234.5", "1 2", "5%", "2²"])
def test_what_is_no_plain_number_is_refused(cell):
    with pytest.raises(Invalid, match="number"):
        read_number(cell)


def test_a_comma_before_three_digits_needs_the_file_to_settle_it():
    with pytest.raises(Invalid, match=r"ambiguous\. Write 1234 or 1\.234"):
        read_number("1,234")
    assert read_number("1,234", decimal_comma=True) == 1.234


@pytest.mark.parametrize("text", ["=1+1", "+A1", "-1+2", "@SUM(A1)", " =A1", "\tx", "\u200b=A1"])
def test_a_formula_is_written_as_text(text):
    assert as_text_cell(text) == f"'{text}"


@pytest.mark.parametrize("value", [-3.5, "-3.5", "+12025550143", "Ann-Marie", 0, ""])
def test_other_values_are_written_unchanged(value):
    assert as_text_cell(value) == str(value)


@pytest.mark.parametrize("text", ["=1+1", "'t Hooft", "علی\u200cرضا"])
def test_what_we_write_reads_back(text):
    assert tidy(as_text_cell(text)) == text
