"""Lists of patients, from a clinic's spreadsheets."""

from betweenvisits.clinic.rosters.reading import read_roster
from betweenvisits.clinic.rosters.roster import Problem, Roster, RosterRow

__all__ = ["Problem", "Roster", "RosterRow", "read_roster"]
