"""What the API's functions return."""

from collections.abc import Iterable
from typing import Any


class Rows(list[dict[str, Any]]):
    """A list with a dict for each row, which `pandas.DataFrame` takes as it is.

    `columns` lists the keys, even when there are no rows. `notes` says what was assumed or left
    out, as the commands do on standard error. Read them before you trust the rows.
    """

    def __init__(
        self,
        rows: Iterable[dict[str, Any]] = (),
        columns: Iterable[Any] = (),
        notes: Iterable[str] = (),
    ) -> None:
        super().__init__(rows)
        self.columns = list(columns)
        self.notes = list(notes)
