"""Working out what an import would do: which rows are new, already held, or to be left out."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime, time
from itertools import islice
from typing import Any
from zoneinfo import ZoneInfo

from sqlalchemy import Row, select

from betweenvisits import times
from betweenvisits.clinic.access import Role
from betweenvisits.clinic.answer_sheets.histories import PastSurvey
from betweenvisits.clinic.entering.history.held import (
    HeldSurvey,
    PatientDay,
    held_surveys,
    printed_values,
)
from betweenvisits.clinic.entering.history.reading import HistoryFile, LeftOutRow, WhyLeftOut
from betweenvisits.clinic.entering.storing import midday, why_not_taken_on
from betweenvisits.clinic.patients.record import Patient, present_record_numbers
from betweenvisits.clinic.spreadsheets import quoted
from betweenvisits.clinic.storage.bulk import in_batches
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.scoring.instrument import Instrument

# So that storing one batch takes under a tenth of a second.
MOST_DAYS_IN_A_BATCH = 200
MOST_ANSWERS_IN_A_BATCH = 2000


@dataclass(slots=True)
class DayPlan:
    """One patient's rows for one day. Those that are neither new nor left out are already held."""

    rows: list[PastSurvey] = field(default_factory=list)
    new: Sequence[PastSurvey] = ()
    left_out: Sequence[LeftOutRow] = ()


Days = Mapping[PatientDay, DayPlan]


@dataclass
class HistoryPlan:
    """What an import would do or, once it has run, what it did."""

    file: HistoryFile
    days: dict[PatientDay, DayPlan]
    unplaced: list[LeftOutRow]
    """The rows that have no known patient or no possible day."""
    import_id: str | None = None
    """Set once it has stored something."""

    @property
    def new(self) -> list[PastSurvey]:
        return [row for day in self.days.values() for row in day.new]

    @property
    def left_out(self) -> list[LeftOutRow]:
        return sorted(
            [*self.unplaced, *(row for day in self.days.values() for row in day.left_out)]
        )

    @property
    def already_held(self) -> int:
        return sum(len(day.rows) - len(day.new) - len(day.left_out) for day in self.days.values())

    @property
    def patient_count(self) -> int:
        return len({patient_id for (patient_id, _), day in self.days.items() if day.new})

    @property
    def stopping_rows(self) -> list[LeftOutRow]:
        """The bad rows, unless they are to be skipped. While there are any, nothing is stored."""
        bad = (each for each in self.unplaced if each.why is WhyLeftOut.BAD)
        return [] if self.file.skip_bad_rows else sorted(bad)

    @property
    def summary(self) -> str:
        left_out = len(self.left_out)
        return f"{len(self.new):,} new, {self.already_held:,} already held, {left_out:,} left out"


def plan_history(tx: Transaction, file: HistoryFile) -> HistoryPlan:
    """Compare the file with what we hold. It only reads."""
    tx.actor.require(Role.COORDINATOR)
    plan = _place_rows(tx, file)
    for batch in batches(file.instrument, plan.days):
        compare_with_held(tx, file.instrument, batch)
    tx.audit("history.checked")
    return plan


def batches(instrument: Instrument, days: Days) -> Iterator[Days]:
    size = min(MOST_DAYS_IN_A_BATCH, MOST_ANSWERS_IN_A_BATCH // instrument.max_questions + 1)
    pairs = iter(days.items())
    while batch := dict(islice(pairs, size)):
        yield batch


def compare_with_held(tx: Transaction, instrument: Instrument, days: Days) -> None:
    """Set which rows of these days are new, and which are left out."""
    held = held_surveys(tx, instrument.id, set(days))
    for key, day in days.items():
        day.new, day.left_out = _sort_out(instrument, day.rows, held.get(key, ()))


def _sort_out(
    instrument: Instrument, rows: Sequence[PastSurvey], held: Sequence[HeldSurvey]
) -> tuple[list[PastSurvey], list[LeftOutRow]]:
    """Of one patient's rows for one day, the new ones, and those that contradict something."""
    copies = defaultdict(list)
    for row in rows:
        values = printed_values(instrument, row.answers)
        copies[row.taken_at, values, tuple(row.words.items())].append(row)
    unmatched_surveys, unmatched_rows = list(held), []
    for (_, values, _), alike in copies.items():
        matching = (each for each in unmatched_surveys if each.matches(values, alike[0].words))
        if same := next(matching, None):
            unmatched_surveys.remove(same)
        else:
            unmatched_rows.append(alike)

    rows_at = Counter(taken_at for taken_at, *_ in copies)
    new, left_out = [], []
    for alike in unmatched_rows:
        day = times.day(alike[0].taken_at)
        if any(each.counts for each in unmatched_surveys):
            cause = (
                f"It differs from this patient's survey of {day}, which stays as it is. "
                "To change that survey, correct it or void it."
            )
        elif rows_at[alike[0].taken_at] > 1:
            cause = f"Another row gives this patient other answers for {day}."
        else:
            new.append(alike[0])
            continue
        left_out += [LeftOutRow.of(row.row_number, WhyLeftOut.DIFFERS, cause) for row in alike]
    return new, left_out


def _place_rows(tx: Transaction, file: HistoryFile) -> HistoryPlan:
    """Give each row its patient, and its time in their zone."""
    # A data tool writes 12 as 12.0 once its column has a gap.
    plain = {number: re.sub(r"^(\d+)\.0$", r"\1", number) for number in file.by_record_number}
    patients = _find_patients(tx, list({*plain, *plain.values()}))
    days: dict[PatientDay, DayPlan] = defaultdict(DayPlan)
    unplaced = list(file.left_out)
    for number, rows in file.by_record_number.items():
        patient = patients.get(number) or patients.get(plain[number])
        for row in rows:
            if patient is None:
                cause = f"No patient has the record number {quoted(number)}."
                unplaced.append(LeftOutRow.of(row.row_number, WhyLeftOut.UNKNOWN_PATIENT, cause))
                continue
            taken_at = _in_zone(row.taken_at, ZoneInfo(patient.timezone))
            if why_not := why_not_taken_on(taken_at.date(), patient, tx.now):
                unplaced.append(LeftOutRow.of(row.row_number, WhyLeftOut.BAD, why_not))
            else:
                days[patient.id, taken_at.date()].rows.append(row._replace(taken_at=taken_at))
    return HistoryPlan(file, days, unplaced)


def _find_patients(tx: Transaction, numbers: Sequence[str]) -> dict[str, Row[*tuple[Any, ...]]]:
    """By record number. The number of a merged record gives the one that was kept."""
    present = dict(zip(numbers, numbers, strict=True)) | present_record_numbers(tx, numbers)
    query = select(Patient.external_id, Patient.id, Patient.timezone)
    query = query.add_columns(Patient.date_of_birth, Patient.died_on)
    found = {
        row.external_id: row
        for some in in_batches(list(present.values()))
        for row in tx.session.execute(query.where(Patient.external_id.in_(some)))
    }
    return {number: found[present[number]] for number in numbers if present[number] in found}


def _in_zone(written: datetime, zone: ZoneInfo) -> datetime:
    """A file's time as the patient's own. Midnight, in any zone, is a date with no time."""
    if written.time() == time.min:
        return midday(written.date(), zone)
    return written.astimezone(zone) if written.tzinfo else written.replace(tzinfo=zone)
