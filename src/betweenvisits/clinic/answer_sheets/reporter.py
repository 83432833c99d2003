"""How notes and progress reach whoever asked for a sheet to be read."""

import logging
from collections.abc import Iterable, Iterator
from typing import TypeVar

from betweenvisits.errors import Invalid

T = TypeVar("T")

log = logging.getLogger(__name__)


class Reporter:
    """Logs the notes and shows no progress. The commands and the Python API each subclass it."""

    def note(self, text: str) -> None:
        """Pass on something that was assumed or left out, for the sheet's owner to check."""
        log.warning(text)

    def bad_row(self, row_number: int, error: Invalid, *, is_blank: bool = False) -> None:
        """Refuse the sheet for one row. If a subclass returns instead, the row is left out.

        `is_blank` says that a cell is only empty.
        """
        raise error from None

    def with_progress(self, label: str, items: Iterable[T], expected_count: int) -> Iterator[T]:
        return iter(items)

    def option(self, name: str, value: str = "") -> str:
        """An option as the caller would type it, for a message that suggests it."""
        return f"--{name.replace('_', '-')} {value}".rstrip()
