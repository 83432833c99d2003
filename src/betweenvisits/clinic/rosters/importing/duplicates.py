"""Finding a new row's person under another id, in the clinic's records or in the same file."""

import re
from collections import Counter, defaultdict
from collections.abc import Collection, Iterator, Sequence
from datetime import date
from functools import cache
from itertools import chain
from typing import NamedTuple

from sqlalchemy import select

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.rosters.importing.fetching import fetch_where_in
from betweenvisits.clinic.rosters.importing.names import Name
from betweenvisits.clinic.rosters.reading import RosterRow, RuledOutRow
from betweenvisits.clinic.spreadsheets import quoted
from betweenvisits.clinic.storage.transaction import Transaction

# More people than this on one phone are a ward or a placeholder, and only equal names match there.
_LARGEST_HOUSEHOLD = 20
# More than this is a placeholder for an unknown date.
_MOST_BORN_ON_A_DAY = 40
_PADDING = re.compile(r"\.0+$|[\s_-]|(?<!\d)0+(?=\d)")


class _Entry(NamedTuple):
    external_id: str
    name: str
    phone: str
    born: date | None
    row: int | None = None
    is_ruled_out: bool = False

    def __str__(self) -> str:
        place = f"on row {self.row}" if self.row else "already enrolled"
        place = f"ruled out {place}" if self.is_ruled_out else place
        return f"{self.name}, id {quoted(self.external_id)}, {place}"


class Duplicates:
    """Finds the enrolled patients and earlier rows that may be the same person as a row.

    Only those who share a phone, a date of birth or a similar id are compared, for speed.
    """

    def __init__(
        self, tx: Transaction, new_rows: Sequence[RosterRow], shared_phones: Collection[str]
    ) -> None:
        self._name = cache(Name.read)
        self._households: dict[str, list[_Entry]] = defaultdict(list)
        self._by_name: dict[tuple[str, ...], list[_Entry]] = {}
        self._by_id: dict[str, list[_Entry]] = defaultdict(list)
        self._by_birth: dict[date, list[_Entry]] = defaultdict(list)
        self._shared_phones = shared_phones
        births = {row.date_of_birth for row in new_rows if row.date_of_birth}
        self._id_keys = _ids_written_alike(tx, new_rows)
        query = select(Patient.external_id, Patient.name, Patient.phone, Patient.date_of_birth)
        enrolled = chain(
            fetch_where_in(tx, query, Patient.external_id, self._id_keys),
            fetch_where_in(tx, query, Patient.phone, shared_phones),
            fetch_where_in(tx, query, Patient.date_of_birth, births),
        )
        for entry in dict.fromkeys(map(tuple, enrolled)):
            self._add(_Entry(*entry))

    def add(self, row: RosterRow) -> None:
        details = row.external_id, row.name, row.phone, row.date_of_birth
        entry = _Entry(*details, row.number, isinstance(row, RuledOutRow))
        if row.phone in self._shared_phones or row.external_id in self._id_keys:
            self._add(entry)
        elif entry.born:
            self._by_birth[entry.born].append(entry)

    def reason_to_hold(self, row: RosterRow) -> str | None:
        for other, why in self._lookalikes(row):
            return f"This looks like {other}: {why}."
        return None

    def ids_like(self, row: RosterRow) -> list[str]:
        return list(dict.fromkeys(other.external_id for other, _ in self._lookalikes(row)))

    def _lookalikes(self, row: RosterRow) -> Iterator[tuple[_Entry, str]]:
        household = self._households.get(row.phone, [])
        if len(household) > _LARGEST_HOUSEHOLD:
            household = self._by_name.get(self._name_key(row.name, row.phone), [])
        for other in household:
            if self._is_same_name(row, other):
                yield other, "the name and phone match"
        born_that_day = self._by_birth[row.date_of_birth] if row.date_of_birth else []
        for other in born_that_day[:_MOST_BORN_ON_A_DAY]:
            # Many share a birthday, and most are told apart by this quicker test.
            shares_a_word = set(self._name(row.name).words).intersection(
                self._name(other.name).words
            )
            if shares_a_word and self._is_same_name(row, other):
                yield other, "the name and date of birth match"
        id_key = self._id_keys.get(row.external_id)
        for other in self._by_id[id_key][:_LARGEST_HOUSEHOLD] if id_key else ():
            if other.phone == row.phone or self._name(row.name).is_like(self._name(other.name)):
                yield other, "the id is only written differently"

    def _is_same_name(self, row: RosterRow, other: _Entry) -> bool:
        ours, theirs = self._name(row.name), self._name(other.name)
        return ours.is_like(theirs) and ours.generation == theirs.generation

    def _add(self, entry: _Entry) -> None:
        if entry.born:
            self._by_birth[entry.born].append(entry)
        self._households[entry.phone].append(entry)
        self._by_name.setdefault(self._name_key(entry.name, entry.phone), [entry])
        if id_key := self._id_keys.get(entry.external_id):
            self._by_id[id_key].append(entry)

    def _name_key(self, text: str, phone: str) -> tuple[str, ...]:
        name = self._name(text)
        return phone, name.generation, *sorted(name.words)


def _ids_written_alike(tx: Transaction, new_rows: Sequence[RosterRow]) -> dict[str, str]:
    """Map each id, new or enrolled, to its `_id_key`, if another id has the same key."""
    if not new_rows:
        return {}
    enrolled = tx.session.connection().scalars(select(Patient.external_id))
    keys = {each: _id_key(each) for each in chain(enrolled, (row.external_id for row in new_rows))}
    counts = Counter(keys.values())
    return {each: key for each, key in keys.items() if counts[key] > 1}


def _id_key(external_id: str) -> str:
    """The id without what typists and spreadsheets change: case, dashes, leading zeros and `.0`."""
    return _PADDING.sub("", external_id.casefold())
