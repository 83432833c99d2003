"""What importing a roster would do."""

from dataclasses import dataclass, field
from datetime import date

from betweenvisits.clinic.fields import Details, Label
from betweenvisits.clinic.programmes.tables import Programme
from betweenvisits.clinic.rosters import Roster, RosterRow
from betweenvisits.clinic.teams import Team


class Defaults(Details):
    """Each is a name or an id, for rows that give none. The team is for new patients only."""

    team: Label | None = None
    programme: Label | None = None


@dataclass(frozen=True, slots=True)
class Addition:
    row: RosterRow
    team: Team
    programme: Programme | None
    is_wrong_number: bool
    """The phone was reported as a wrong number, so texting waits for staff to check it."""
    phone_is_known: bool
    """It may have a conversation already, or be shared."""
    phone_is_blocked: bool
    """Opted out, or unreachable."""

    @property
    def is_asked_for_consent(self) -> bool:
        return not (self.row.consented or self.is_wrong_number or self.phone_is_blocked)


@dataclass(slots=True)
class Change:
    row: RosterRow
    patient_id: str
    timezone: str
    details: dict[str, str] = field(default_factory=dict)
    """Fields of `PatientChanges`."""
    gives_consent: bool = False
    joins: Programme | None = None
    moves: tuple[str, date] | None = None
    """A schedule's id, and the patient's new date in it."""
    in_words: list[str] = field(default_factory=list)


@dataclass(frozen=True, slots=True)
class Remark:
    """Something that the file asks for and will not get, which stops nothing else."""

    row: RosterRow
    text: str


@dataclass
class ImportPlan:
    roster: Roster
    """Its problems include those found against the clinic's records."""
    new: list[Addition] = field(default_factory=list)
    changed: list[Change] = field(default_factory=list)
    unchanged: int = 0
    remarks: list[Remark] = field(default_factory=list)

    @property
    def consent_requests(self) -> int:
        return sum(each.is_asked_for_consent for each in self.new)

    @property
    def summary(self) -> str:
        return f"{len(self.new):,} new, {len(self.changed):,} changed, {self.unchanged:,} unchanged"
