import pytest

from betweenvisits.flows.state import Person


@pytest.mark.parametrize(
    ("name", "greeted_as"),
    [
        ("JOHN SMITH", "John"),
        ("SMITH, JOHN A", "John"),
        ("JOSÉ NÚÑEZ", "José"),
        ("MARY-JANE O'NEIL", "Mary-Jane"),
        ("ED KOCH", "Ed"),
        ("MRS O'NEIL", "Mrs O'Neil"),
        ("DeShawn SMITH", "DeShawn"),
        ("AJ SMITH", "AJ"),
        ("JD Salinger", "JD"),
        ("王 芳", "王 芳"),
    ],
)
def test_a_name_in_capitals_is_greeted_in_the_usual_case(name, greeted_as):
    assert Person("1", name, "given").given_name == greeted_as
