"""What importing a roster would do."""

from dataclasses import dataclass, field
from datetime import date

from betweenvisits.clinic.patients.record import IfUntranslated
from betweenvisits.clinic.programmes.tables import Programme
from betweenvisits.clinic.programmes.translations import Untranslated
from betweenvisits.clinic.rosters.importing.history import SeenValues
from betweenvisits.clinic.rosters.reading import Roster, RosterRow, RuledOutRow
from betweenvisits.clinic.teams.record import Team
from betweenvisits.clinic.validation.fields import Details, Label


class Defaults(Details):
    """The team and programme, by name or id, for rows that give none.

    The team is for new patients only.
    """

    team: Label | None = None
    programme: Label | None = None


@dataclass(frozen=True)
class Decisions:
    """What staff decided after a preview. The sets hold ids from the file."""

    confirm: frozenset[str] = frozenset()
    """Held rows that are right as they are."""
    overwrite: frozenset[str] = frozenset()
    """Rows whose details are to be used even where they look out of date."""
    if_untranslated: IfUntranslated | None = None
    """For patients whose programme lacks their language, unless staff have chosen for them."""


NO_DECISIONS = Decisions()


@dataclass(frozen=True, slots=True)
class Addition:
    """A new patient to enrol."""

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
        cannot_be_texted = self.row.landline or self.is_wrong_number or self.phone_is_blocked
        return not (self.row.consented or cannot_be_texted)


@dataclass(slots=True)
class Change:
    """What a row changes for a patient who is already enrolled."""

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
    drops_consent: bool = False
    """The name and phone both change, so the consent on record may be another person's."""
    programme_id: str | None = None
    """The programme that they join, or whose date was compared."""

    @property
    def can_be_stored_in_bulk(self) -> bool:
        """Whether it does no more than join a programme and set a date of birth."""
        needs_own_work = self.gives_consent or self.drops_consent or self.moves
        return not needs_own_work and self.details.keys() <= {"date_of_birth"}


@dataclass(frozen=True, slots=True)
class Remark:
    """A note on why a row is ruled out, or what it asks for and will not get. It blocks nothing."""

    row: RosterRow
    text: str
    can_overwrite: bool = False

    @property
    def is_ruled_out(self) -> bool:
        return isinstance(self.row, RuledOutRow)


@dataclass(frozen=True, slots=True)
class PatientToStop:
    """An enrolled patient whom the file rules out. They are paused, unless it records a death."""

    row: RuledOutRow
    patient_id: str
    records_death: bool = False


@dataclass(frozen=True, slots=True)
class HeldRow:
    """A row that may be about the wrong person. None of it applies until someone confirms it."""

    row: RosterRow
    text: str
    is_new: bool
    """True if it may be one person entered twice; False if it may be one id for two people."""

    @property
    def confirming_means(self) -> str:
        return "Different people: add this one" if self.is_new else "Same person: apply it"


@dataclass
class ImportPlan:
    roster: Roster
    """Its problems include those found against the clinic's records."""
    new: list[Addition] = field(default_factory=list)
    changed: list[Change] = field(default_factory=list)
    unchanged: int = 0
    remarks: list[Remark] = field(default_factory=list)
    held_rows: list[HeldRow] = field(default_factory=list)
    seen: dict[str, SeenValues] = field(default_factory=dict)
    """By patient, the histories that this file adds to."""
    stops: list[PatientToStop] = field(default_factory=list)
    decisions: Decisions = NO_DECISIONS
    untranslated: Untranslated | None = None
    without_wording: int = 0
    """How many rows give a language that the clinic has no wording in."""

    @property
    def ruled_out(self) -> list[Remark]:
        """The remarks on ruled-out rows, with stops first, since a preview lists only so many."""
        stopped = {stop.row for stop in self.stops}
        remarks = [remark for remark in self.remarks if remark.is_ruled_out]
        return sorted(remarks, key=lambda remark: remark.row not in stopped)

    @property
    def outdated(self) -> list[Remark]:
        return [remark for remark in self.remarks if remark.can_overwrite]

    @property
    def consent_requests(self) -> int:
        return sum(each.is_asked_for_consent for each in self.new)

    @property
    def summary(self) -> str:
        held = f", {len(self.held_rows):,} held" if self.held_rows else ""
        changes = f"{len(self.new):,} new, {len(self.changed):,} changed"
        ruled_out = f", {len(self.roster.ruled_out):,} ruled out" if self.roster.ruled_out else ""
        stops = f" (texts stop for {len(self.stops):,} already enrolled)" if self.stops else ""
        return f"{changes}, {self.unchanged:,} unchanged{held}{ruled_out}{stops}"
