"""Comparing one row with the enrolled patient who has its id, to see what would change."""

from dataclasses import dataclass, field

from betweenvisits.clinic.patients.record import PatientStatus
from betweenvisits.clinic.programmes.tables import Programme
from betweenvisits.clinic.rosters.importing.history import SeenValues, ValueAge, anchor_field
from betweenvisits.clinic.rosters.importing.names import Name
from betweenvisits.clinic.rosters.importing.plan import Change, Decisions, Remark
from betweenvisits.clinic.rosters.importing.records import KnownPatient, KnownRecords, KnownSchedule
from betweenvisits.clinic.rosters.reading import RosterRow
from betweenvisits.clinic.teams.record import Team
from betweenvisits.flows.languages import language_name

_PERSONAL = {"name", "phone", "date_of_birth"}
_WHY_LEFT = {
    ValueAge.OLD: "which was known before and has been replaced",
    ValueAge.UNKNOWN: "but the record was edited, perhaps since the file was made",
}


def out_of_care_remark(row: RosterRow, known: KnownPatient) -> str:
    """The remark for a row whose patient is discharged or deceased.

    It names the patient if the row may be someone else's, who would go without surveys.
    """
    text = f"{known.status.capitalize()}, so left as they are."
    if row.name == known.name or Name.read(row.name).is_like(Name.read(known.name)):
        return text
    return f"{text} This id belongs to {known.name}: another person needs an id of their own."


@dataclass(slots=True)
class PatientComparison:
    """Builds one row's `Change` and remarks, which go into the plan unless the row is held."""

    records: KnownRecords
    row: RosterRow
    known: KnownPatient
    decisions: Decisions
    change: Change = field(init=False)
    remarks: list[Remark] = field(default_factory=list)
    outdated: list[str] = field(default_factory=list)
    newly_seen: SeenValues = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.change = Change(self.row, self.known.id, self.known.timezone)

    def compare_details(self, team: Team | None) -> None:
        row, known = self.row, self.known
        zone = known.timezone if row.zone_is_default else row.timezone
        for name, label, before, after in (
            ("name", "Name", known.name, row.name),
            ("phone", "Phone", known.phone, row.phone),
            ("timezone", "Time zone", known.timezone, zone),
            ("team_id", "Team", known.team_id, team.id if team else known.team_id),
        ):
            self._add_to_history(name, before, after)
            if before == after:
                continue
            if name == "phone" and (reason := self._why_phone_is_kept()):
                self.remark(f"The phone is not changed, as {reason}. Change it on their page.")
                continue
            age = self.records.history.age(known.id, name, after)
            if self._accept_change(label, before, after, age):
                self.change.details[name] = after
        self.change.timezone = self.change.details.get("timezone", known.timezone)
        self._compare_birth_date()
        self._compare_language()
        if row.landline and not known.landline:
            self.remark("The file says landline. If they take no texts, tick that on their page.")
        elif known.landline and not row.landline and "phone" in self.change.details:
            self.remark("Is still marked as a landline. To text them, untick that on their page.")

    def compare_consent(self) -> None:
        row, known, change = self.row, self.known, self.change
        is_surely_them = self._is_surely_their_name() and not self._has_other_birth_date()
        change.drops_consent = known.consented and "phone" in change.details and not is_surely_them
        has_consent = known.consented and not change.drops_consent
        if row.consented and not has_consent:
            if self._why_texts_stopped() or known.id in self.records.lost_consent:
                self.remark("Consent is not recorded, as texting was stopped for them.")
            else:
                change.gives_consent = True
                change.in_words.append("Consent recorded")
        elif row.consented is False and has_consent:
            self.remark("Has already consented. To stop their texts, use their page.")
        elif change.drops_consent:
            what = "date of birth" if self._is_surely_their_name() else "name"
            change.in_words.append(f"Asked for consent again, as {what} and phone both change")

    def compare_date(self, schedule: KnownSchedule, programme: Programme, event: str) -> None:
        self.change.programme_id = programme.id
        date, name = self.row.anchor_date, anchor_field(programme.id)
        before, after = str(schedule.anchor_date), str(date or schedule.anchor_date)
        self._add_to_history(name, before, after)
        if date and before != after:
            age = self.records.history.age(self.known.id, name, after, schedule.id)
            if self._accept_change(f"Date of {event}", before, after, age):
                self.change.moves = (schedule.id, date)

    def join(self, programme: Programme) -> None:
        self.change.joins, self.change.programme_id = programme, programme.id
        self.change.in_words.append(f"Joins {programme.name}")
        if date := self.row.anchor_date:
            self._add_to_history(anchor_field(programme.id), str(date), str(date))

    def reason_to_hold(self) -> str | None:
        row, known, change = self.row, self.known, self.change
        if self._has_other_birth_date():
            return (
                f"This id belongs to {known.name}, born {known.date_of_birth}, "
                f"and the row has {row.date_of_birth}."
            )
        if self._is_surely_their_name():
            return None
        ours, theirs = Name.read(known.name), Name.read(row.name)
        is_their_phone = row.phone == known.phone or self._had("phone", row.phone)
        if ours.is_like(theirs) or (is_their_phone and ours.has_other_surname_than(theirs)):
            return None
        changes_person = change.gives_consent or change.details.keys() & _PERSONAL
        if self._had("name", row.name) and not changes_person:
            return None
        reason = f"This id belongs to {known.name}, and the row has another name"
        if row.phone == known.phone:
            return f"{reason}."
        return f"{reason} and phone. The consent on record will not pass to that phone."

    def remark(self, text: str) -> None:
        self.remarks.append(Remark(self.row, text))

    def _compare_birth_date(self) -> None:
        """An empty cell clears nothing, and a date that staff have cleared is not brought back."""
        if self.row.date_of_birth is None:
            return
        name, known, after = "date_of_birth", self.known, str(self.row.date_of_birth)
        before = str(known.date_of_birth or "none")
        self._add_to_history(name, before, after)
        age = ValueAge.OLD if self._had(name, after) else ValueAge.NEW
        if before != after and self._accept_change("Date of birth", before, after, age):
            self.change.details[name] = after

    def _compare_language(self) -> None:
        """A language that was changed since enrolment may be the patient's own choice, by text."""
        before, after = self.known.language, self.row.language
        if after is None or after == before:
            return
        age = ValueAge.UNKNOWN if self.known.language_set_at else ValueAge.NEW
        if self._accept_change("Language", language_name(before), language_name(after), age):
            self.change.details["language"] = after

    def _has_other_birth_date(self) -> bool:
        """Whether the row's date of birth is not theirs, nor one that has since been corrected."""
        ours, theirs = self.known.date_of_birth, self.row.date_of_birth
        return bool(ours and theirs and ours != theirs) and not self._had(
            "date_of_birth", str(theirs)
        )

    def _is_surely_their_name(self) -> bool:
        """Whether the row has the name on record, or the one that staff have since corrected."""
        if self.row.name == self.known.name:
            return True
        ours, theirs = Name.read(self.known.name), Name.read(self.row.name)
        is_close = ours.is_like(theirs) or ours.has_other_surname_than(theirs)
        return ours.is_spelling_of(theirs) or (is_close and self._had("name", self.row.name))

    def _had(self, name: str, value: str) -> bool:
        return self.records.history.age(self.known.id, name, value) is ValueAge.OLD

    def _accept_change(self, label: str, before: str, after: str, age: ValueAge) -> bool:
        """Decide whether to use the file's value, and note the change or why it is not made."""
        before, after = (self.records.team_names.get(each, each) for each in (before, after))
        is_confirmed = age is ValueAge.UNKNOWN and self.row.external_id in self.decisions.confirm
        if age is ValueAge.NEW or is_confirmed or self.row.external_id in self.decisions.overwrite:
            self.change.in_words.append(f"{label}: {before} to {after}")
            return True
        self.outdated.append(f"{label} stays {before}. The file has {after}, {_WHY_LEFT[age]}.")
        return False

    def _add_to_history(self, name: str, before: str, after: str) -> None:
        seen = self.records.history.seen(self.known.id).get(name, [])
        if before not in seen or after not in seen:
            self.newly_seen[name] = list(dict.fromkeys([*seen, before, after]))

    def _why_phone_is_kept(self) -> str | None:
        """Why the file may not change this patient's phone, if it may not.

        A new number would start the texts again, and a stale file may hold one that was since
        corrected.
        """
        phone, records = self.row.phone, self.records
        if reason := self._why_texts_stopped():
            return reason
        if self.row.landline and not self.known.landline:
            return "the file's number is a landline"
        if phone in records.wrong_numbers or phone in records.blocked_phones:
            return "the file's number is opted out, wrong or unreachable"
        return None

    def _why_texts_stopped(self) -> str | None:
        if self.known.opted_out or self.known.stopped_at:
            return "they have opted out"
        if self.known.status == PatientStatus.WRONG_NUMBER:
            return "theirs was a wrong number"
        if self.known.hold:
            return "their texts are on hold"
        return None
