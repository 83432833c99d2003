import pytest

from betweenvisits.clinic.rosters.importing.names import Name

SPELLINGS = [
    ("Ana Ruiz", "RUIZ, ANA"),
    ("Ana Ruiz", "Ruiz Ana"),
    ("José Núñez", "jose  nunez"),
    ("Ana Ruiz", "Mrs. Ana M. Ruiz"),
    ("Mary Ann O\u2019Brien", "Maryann OBrien"),
    ("Ana de la Cruz", "Delacruz, Ana"),
    ("John Smith, Jr.", "Smith Jr, John"),
    ("?", "?"),
]
ALIKE = [
    ("Ana Ruiz", "A. Ruiz"),
    ("Ana Ruiz", "Ana R"),
    ("Ana Ruiz", "Ana"),
    ("Ana Ruiz", "Ana Maria Ruiz-Vega"),
    ("Ana Ruiz", "Anna Ruis"),
    ("Ana Ruiz", "Ana Riuz"),
    ("Robert Cole", "Cole, Rob"),
    ("John Smith", "Jon Smyth"),
    ("John Smith", "John Smith Jr"),
    ("Michael Ode", "Micheal Ode"),
    ("Margaret Ode", "Margret Ode"),
]
DIFFERENT = [
    ("Ana Ruiz", "Ben Cole"),
    ("Ana Ruiz", "Ana Cole"),
    ("Ana Ruiz", "Ben Ruiz"),
    ("Ana Ruiz", "Ben A Ruiz"),
    ("Maria Ruiz", "Mario Ruiz"),
    ("Maria Ruiz", "Ana Maria Ruiz"),
    ("Maria Elena Ruiz", "Maria Jose Ruiz"),
    ("Daniel Ruiz", "Daniela Ruiz"),
    ("Francisco Ruiz", "Francisca Ruiz"),
    ("Mark Cole", "Mary Cole"),
    ("Jayden Cole", "Kayden Cole"),
    ("John Smith Sr", "John Smith Jr"),
    ("Mr Smith", "Mrs Smith"),
    ("Patient 11", "Patient 12"),
    ("王 伟", "王 伟民"),
]


@pytest.mark.parametrize(("one", "other"), [*SPELLINGS, *ALIKE, *DIFFERENT])
def test_names_are_judged_alike_either_way_round(one, other):
    expected = ((one, other) in SPELLINGS, (one, other) not in DIFFERENT)
    for ours, theirs in (map(Name.read, (one, other)), map(Name.read, (other, one))):
        assert (ours.is_spelling_of(theirs), ours.is_like(theirs)) == expected


def test_a_changed_surname_is_not_a_relatives_name():
    ana = Name.read("Ana Maria Ruiz")

    assert ana.has_other_surname_than(Name.read("Cole, Ana"))
    assert not ana.has_other_surname_than(Name.read("Ruiz, Ben"))
    assert not ana.has_other_surname_than(Name.read("Ana Sofia Ruiz"))
