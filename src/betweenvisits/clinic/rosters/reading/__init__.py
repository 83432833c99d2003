"""Reading a roster file into rows and problems. Nothing is stored."""

from betweenvisits.clinic.rosters.reading.reader import read_roster
from betweenvisits.clinic.rosters.reading.roster import (
    Ground,
    Problem,
    Roster,
    RosterRow,
    RuledOutRow,
)

__all__ = ["Ground", "Problem", "Roster", "RosterRow", "RuledOutRow", "read_roster"]
