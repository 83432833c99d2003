"""Paging through patients in an order that another table gives, however many pass the filter."""

from collections.abc import Callable
from typing import Any, NamedTuple

from sqlalchemy import ColumnElement, Select, Subquery, exists, func, select
from sqlalchemy.orm import selectinload

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.patients.search import BY_NAME, PatientFilter, passes_filter
from betweenvisits.clinic.storage.paging import Page, exceeds
from betweenvisits.clinic.storage.transaction import Transaction

TOP_OF_RANKING = 3000
MOST_SORTED = 15_000


class Ranking(NamedTuple):
    rows: Subquery
    """At most one for each patient, with a `patient_id` that is never null."""
    order: dict[str, Callable[[Any], ColumnElement[Any]]]
    """`asc` or `desc` for each column to sort by. There must be no ties."""
    is_long: bool
    """Whether it can hold most patients. An index must then find each one's row."""

    def order_of(self, rows: Subquery) -> list[ColumnElement[Any]]:
        return [direction(rows.c[name]) for name, direction in self.order.items()]


def ranked_page(tx: Transaction, wanted: PatientFilter, ranking: Ranking) -> Page[Patient]:
    """A page of those who pass the filter: the ones in the ranking, and then the rest by name."""
    tx.audit("patients.listed")
    ids = _ranked_ids(tx, wanted, ranking)
    query = select(Patient).where(Patient.id.in_(ids)).options(selectinload(Patient.team))
    patients = {patient.id: patient for patient in tx.session.scalars(query)}
    found = [patients[each] for each in ids[: wanted.limit] if each in patients]
    return Page(found, wanted.page, has_next=len(ids) > wanted.limit)


def _ranked_ids(tx: Transaction, wanted: PatientFilter, ranking: Ranking) -> list[str]:
    """The page's patients and one more. The three ways give the same, and differ only in speed."""
    skip, size = (wanted.page - 1) * wanted.limit, wanted.limit + 1
    matching = select(Patient.id).where(passes_filter(tx, wanted))
    rows, order = ranking.rows, ranking.order_of(ranking.rows)

    def fetch(query: Select[str], skip: int, size: int) -> list[str]:
        return list(tx.session.scalars(query.offset(skip).limit(size)))

    def matching_in(some: Subquery) -> Select[str]:
        passes = exists(matching.where(Patient.id == some.c.patient_id))
        return select(some.c.patient_id).where(passes).order_by(*ranking.order_of(some))

    # Usually the top of the ranking fills the page.
    top = select(rows).order_by(*order).limit(TOP_OF_RANKING).subquery()
    if len(ids := fetch(matching_in(top), skip, size)) == size:
        return ids

    # If few pass the filter, sorting them is quicker than looking for them in a long ranking.
    if ranking.is_long:
        ids = fetch(_sorted_if_few(matching, ranking), skip, size)
        if ids or not exceeds(tx.session, matching, MOST_SORTED):
            return ids

    if len(ids := fetch(matching_in(rows), skip, size)) == size:
        return ids
    if not ids:
        ranked = matching_in(rows).order_by(None).subquery()
        skip -= tx.session.scalars(select(func.count()).select_from(ranked)).one()
    ranked_ids = select(rows.c.patient_id)
    is_ranked = (
        exists(ranked_ids.where(rows.c.patient_id == Patient.id))
        if ranking.is_long
        else Patient.id.in_(ranked_ids)
    )
    rest = matching.where(~is_ranked).order_by(*BY_NAME)
    return ids + fetch(rest, 0 if ids else skip, size - len(ids))


def _sorted_if_few(matching: Select[str], ranking: Ranking) -> Select[str]:
    """All of them in order, or none if they are too many to sort. The filter runs only once."""
    rows, few = ranking.rows, matching.add_columns(Patient.search_key).limit(MOST_SORTED + 1).cte()
    how_many = select(func.count()).select_from(few).correlate(None).scalar_subquery()
    return (
        select(few.c.id)
        .outerjoin(rows, rows.c.patient_id == few.c.id)
        .where(how_many <= MOST_SORTED)
        .order_by(rows.c.patient_id.is_(None), *ranking.order_of(rows), few.c.search_key, few.c.id)
    )
