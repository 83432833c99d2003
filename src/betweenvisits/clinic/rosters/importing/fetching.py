"""Running a query for a whole roster's ids or phones, in batches."""

from collections.abc import Collection, Iterator
from datetime import date
from typing import Any

from sqlalchemy import Row, Select
from sqlalchemy.orm import QueryableAttribute

from betweenvisits.clinic.storage.bulk import in_batches
from betweenvisits.clinic.storage.transaction import Transaction


def fetch_where_in(
    tx: Transaction,
    query: Select[*tuple[Any, ...]],
    key: QueryableAttribute[Any],
    wanted: Collection[str] | Collection[date],
) -> Iterator[Row[*tuple[Any, ...]]]:
    for some in in_batches(sorted(wanted)):
        yield from tx.session.connection().execute(query.where(key.in_(some)))
