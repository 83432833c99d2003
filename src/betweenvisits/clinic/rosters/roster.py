"""A roster as it was understood."""

from dataclasses import dataclass, field
from datetime import date

MAX_PROBLEMS_LISTED = 100


@dataclass(frozen=True, slots=True)
class RosterRow:
    """One patient. An extra is None where the file does not give it."""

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


@dataclass(frozen=True, slots=True)
class Problem:
    """`column` is the heading as the file has it, or None for the whole row."""

    row: int
    column: str | None
    cause: str

    def __str__(self) -> str:
        place = f"Row {self.row}, {self.column}" if self.column else f"Row {self.row}"
        return f"{place}: {self.cause}"


@dataclass
class Roster:
    """`rows` are the sound ones. `problems` lists the first of `problem_count`.

    `notes` tell of choices that need no fixing, such as which phone column was used.
    """

    rows: list[RosterRow] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    problem_count: int = 0
    notes: list[str] = field(default_factory=list)

    def add_problem(self, problem: Problem) -> None:
        self.problem_count += 1
        if len(self.problems) < MAX_PROBLEMS_LISTED:
            self.problems.append(problem)
