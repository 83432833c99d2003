"""Reading a file of past answers for an import, listing every row that cannot be used."""

import re
from dataclasses import dataclass
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from pydantic import Field

from betweenvisits.clinic.answer_sheets import AnswerSheet, Numbers
from betweenvisits.clinic.answer_sheets.histories import PastSurvey, read_histories
from betweenvisits.clinic.answer_sheets.reporter import Reporter
from betweenvisits.clinic.instruments.library import InstrumentLibrary
from betweenvisits.clinic.spreadsheets import DateOrder
from betweenvisits.clinic.validation.fields import Details, Label
from betweenvisits.errors import Invalid
from betweenvisits.scoring.instrument import Instrument

# Tried before `replay`'s guesses, which would take another system's own ids for record numbers.
_RECORD_NUMBER_HEADINGS = ("patient", "mrn", "medicalrecordnumber", "recordnumber", "externalid")


class HistoryOptions(Details):
    instrument: Label
    patient_column: Label | None = Field(None, description="The column of record numbers.")
    date_column: Label | None = None
    date_order: DateOrder | None = Field(None, description="If the dates could be read both ways.")
    numbers: Numbers | None = Field(
        None,
        description="What a number is: the value printed on the form (the default), the option's "
        "position from 1, or its points after recoding.",
    )
    skip_bad_rows: bool = Field(False, description="Import the others though some rows are bad.")


class WhyLeftOut(StrEnum):
    BAD = "bad"
    """An answer or date is impossible. The rows that look sound may be misread in the same way."""
    INCOMPLETE = "incomplete"
    UNKNOWN_PATIENT = "unknown_patient"
    DIFFERS = "differs"


class LeftOutRow(NamedTuple):
    row: int
    why: WhyLeftOut
    message: str

    @classmethod
    def of(cls, row: int, why: WhyLeftOut, cause: str) -> "LeftOutRow":
        return cls(row, why, f"Row {row}: {cause}")


@dataclass(frozen=True)
class HistoryFile:
    instrument: Instrument
    by_record_number: dict[str, list[PastSurvey]]
    """A time with no zone is the patient's own."""
    left_out: list[LeftOutRow]
    notes: list[str]
    skip_bad_rows: bool


class LenientReporter(Reporter):
    """Keeps the notes, and carries on past a bad row. Each way in names its options in its way."""

    def __init__(self) -> None:
        self.notes: list[str] = []
        self.left_out: dict[int, LeftOutRow] = {}

    def note(self, text: str) -> None:
        self.notes.append(text)

    def bad_row(self, row_number: int, error: Invalid, *, is_blank: bool = False) -> None:
        why = WhyLeftOut.INCOMPLETE if is_blank else WhyLeftOut.BAD
        self.left_out[row_number] = LeftOutRow(row_number, why, error.message)


def read_history(
    library: InstrumentLibrary,
    source: Path | bytes,
    options: HistoryOptions,
    reporter: LenientReporter,
) -> HistoryFile:
    instrument = library.get(options.instrument)
    if not instrument.is_askable:
        raise Invalid(str(instrument.missing_t_score), field="instrument")
    try:
        sheet = AnswerSheet(instrument, source, options.numbers, reporter)
        patient_column = options.patient_column or _record_number_column(sheet)
        histories = read_histories(
            sheet, options.date_order, patient_column, options.date_column, zone=None
        )
    except Invalid as refusal:
        raise Invalid(refusal.message, field="file") from None

    answered = {
        number: [survey for survey in surveys if survey.has_answers]
        for number, surveys in histories.by_patient.items()
    }
    if blank := sum(map(len, histories.by_patient.values())) - sum(map(len, answered.values())):
        reporter.note(f"Rows left out, as they have no answers: {blank:,}.")
    if rechecks := len(histories.recheck_rows):
        reporter.note(f"Rows marked as rechecks, stored as ordinary surveys: {rechecks:,}.")
    left_out = list(reporter.left_out.values())
    return HistoryFile(instrument, answered, left_out, reporter.notes, options.skip_bad_rows)


def _record_number_column(sheet: AnswerSheet) -> str | None:
    columns = {re.sub(r"[\W_]", "", name.lower()): name for name in sheet.columns}
    return next((columns[each] for each in _RECORD_NUMBER_HEADINGS if each in columns), None)
