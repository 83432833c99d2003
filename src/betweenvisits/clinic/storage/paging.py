"""Fetching a list one page at a time. No total is counted, since that grows slow with size."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

from pydantic import BaseModel, Field
from sqlalchemy import Select
from sqlalchemy.orm import Session

T = TypeVar("T")


class PageRequest(BaseModel):
    page: int = Field(1, ge=1, le=1_000_000)
    limit: int = Field(50, ge=1, le=500)


class Search(PageRequest):
    q: str = Field("", max_length=200)


@dataclass(frozen=True)
class Page(Generic[T]):
    items: Sequence[T]
    number: int
    has_next: bool


def fetch_page(session: Session, query: Select[T], request: PageRequest) -> Page[T]:
    """Fetch one page. The query's order must have no ties, or rows could repeat or be missed."""
    window = query.offset((request.page - 1) * request.limit).limit(request.limit + 1)
    rows = session.scalars(window).all()
    return Page(rows[: request.limit], request.page, has_next=len(rows) > request.limit)


def exceeds(session: Session, query: Select[*tuple[Any, ...]], rows: int) -> bool:
    """Whether the query has more than this many rows, found without reading any further."""
    return session.execute(query.offset(rows).limit(1)).first() is not None
