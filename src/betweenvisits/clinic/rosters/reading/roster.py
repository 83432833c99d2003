"""The result of reading a roster file: its rows, ruled-out patients, problems and notes."""

from dataclasses import dataclass, field
from datetime import date
from enum import IntEnum, auto

MAX_PROBLEMS_LISTED = 100


@dataclass(frozen=True, slots=True)
class RosterRow:
    """One patient's row. An optional field is None where the file does not give it."""

    number: int = field(compare=False)
    external_id: str
    name: str
    phone: str
    timezone: str
    team: str | None = None
    consented: bool | None = None
    programme: str | None = None
    anchor_date: date | None = None
    zone_is_default: bool = field(default=False, compare=False)
    date_of_birth: date | None = field(default=None, compare=False)
    """Not compared, so that a slip in it does not make a repeated row a problem."""
    landline: bool = field(default=False, compare=False)
    language: str | None = field(default=None, compare=False)
    """A code, or the cell as it is if that names no language that we know."""
    if_untranslated: str | None = field(default=None, compare=False)
    """Not from the file: what staff chose, once the row is found to need a choice."""


class Ground(IntEnum):
    """Why a file rules a patient out, gravest first."""

    DIED = auto()
    EXCLUDED = auto()
    """They refuse texts, or are no longer a patient."""
    NOT_AGREED = auto()
    """They have not agreed to texts, or prefer another way. Their own yes outweighs it."""


@dataclass(frozen=True, slots=True, kw_only=True)
class RuledOutRow(RosterRow):
    """A patient whom the file says not to text. Only the id is sure to be there."""

    ground: Ground
    reason: str
    """The heading and the cell that say so."""
    died_on: date | None = None


@dataclass(frozen=True, slots=True)
class Problem:
    """An error in a row. `column` is the heading as the file has it, or None for the whole row."""

    row: int
    column: str | None
    cause: str

    def __str__(self) -> str:
        place = f"Row {self.row}, {self.column}" if self.column else f"Row {self.row}"
        return f"{place}: {self.cause}"


@dataclass
class Roster:
    """All that was read from a roster file. `rows` are the valid ones that may be texted.

    `problems` lists the first of `problem_count`. `notes` tell of choices that need no fixing, such
    as which columns were not used.
    """

    rows: list[RosterRow] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    problem_count: int = 0
    notes: list[str] = field(default_factory=list)
    ruled_out: list[RuledOutRow] = field(default_factory=list)
    extras: list[str] = field(default_factory=list)
    """The optional fields of `RosterRow` for which the file has a column."""

    def add_problem(self, problem: Problem) -> None:
        self.problem_count += 1
        if len(self.problems) < MAX_PROBLEMS_LISTED:
            self.problems.append(problem)
