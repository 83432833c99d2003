"""Reading an answer sheet as past surveys: whose each row is, and when it was taken."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from datetime import UTC, datetime, tzinfo
from typing import NamedTuple

from betweenvisits.clinic.answer_sheets.headers import short_list
from betweenvisits.clinic.answer_sheets.sheet import AnswerSheet
from betweenvisits.clinic.spreadsheets import (
    BadDate,
    DateOrder,
    Row,
    find_date_order,
    read_date,
    refuse_error_value,
)
from betweenvisits.errors import Invalid
from betweenvisits.scoring.instrument import Answers

# Headings without their spaces and marks, the likeliest first. A Qualtrics ResponseId is not among
# them, since it is new for each survey.
_OUR_HEADINGS = {"patient": ("patient", "patientid"), "date": ("date", "surveydate")}
_OTHER_HEADINGS = {
    "patient": (
        "mrn|medicalrecordnumber",
        "(?:participant|subject)(?:id)?",
        "record(?:id)?",
        "studyid",
        "external(?:data)?reference",
        "id|pid",
        "recipientemail",
    ),
    "date": (
        "(?:assessment|completion|interview|questionnaire)date|datecompleted|dateofsurvey",
        "answeredat|taken(?:at|on)",
        ".*timestamp",
        "visitdate|dateofvisit",
        "recordeddate",
    ),
}
# Elsewhere these may be the dates of a treatment.
_QUALTRICS_HEADINGS = {"patient": (), "date": ("enddate", "startdate")}
# REDCap's timestamp for a survey that was begun and left.
_NOT_COMPLETED = "[not completed]"
# Our own export has these, beside answered_by.
_RESPONDENT_COLUMNS = ("caregiver_name", "caregiver_relationship", "language")
_YES = ("1", "1.0", "true", "yes", "y")


class PastSurvey(NamedTuple):
    taken_at: datetime
    answers: Answers
    row_number: int
    words: Mapping[str, str] = {}
    """By item, the free-text answers."""
    respondent: Mapping[str, str] = {}
    """Those of `_RESPONDENT_COLUMNS` that the row fills."""

    @property
    def has_answers(self) -> bool:
        return _has_answers(self.answers)


class Histories(NamedTuple):
    by_patient: dict[str, list[PastSurvey]]
    # Which of the sheet's columns held the patients, and which the dates.
    patient_position: int
    date_position: int
    # The numbers of the rows that have 1 or yes in a column called recheck.
    recheck_rows: frozenset[int] = frozenset()


def read_histories(
    sheet: AnswerSheet,
    order: DateOrder | None,
    patient_column: str | None = None,
    date_column: str | None = None,
    *,
    zone: tzinfo | None = UTC,
) -> Histories:
    """Group the sheet's surveys by patient, finding the patient and date columns if not named.

    `zone` is for the times that give none.
    """
    patient_groups = _candidates(sheet, "patient", patient_column)
    date_groups = _candidates(sheet, "date", date_column)
    flags = [at for at in sheet.other_positions if _plain(sheet.columns[at]) == "recheck"]
    respondent_columns = _respondent_columns(sheet)
    # Only these cells are kept, since a long file's rows would fill the memory.
    kept = [position for group in (*patient_groups, *date_groups, flags) for position in group]
    kept += respondent_columns.values()
    rows, words = [], {}
    for row, given in sheet:
        rows.append((_KeptCells(row, kept), given))
        if written := sheet.words(row, given):
            words[row.number] = written
    answered = [cells for cells, given in rows if _has_answers(given)]
    who = _choose(sheet, "patient", patient_groups, answered)
    when = _choose(sheet, "date", date_groups, answered)

    # REDCap writes a row for every event and repeat, whichever forms it had.
    surveys = [
        (cells, given)
        for cells, given in rows
        if cells[when] != _NOT_COMPLETED and (cells[when] or _has_answers(given))
    ]
    if left_out := len(rows) - len(surveys):
        sheet.reporter.note(
            f"Rows left out, as not completed or with neither date nor answers: {left_out:,}."
        )
    try:
        order = order or find_date_order(cells[when] for cells, _ in surveys)
    except BadDate as error:
        raise sheet.refusal(surveys[error.index][0].row_number, when, error.message) from None
    histories = defaultdict(list)
    for cells, given in surveys:
        position = who
        try:
            refuse_error_value(cells[who])
            if not cells[who]:
                raise Invalid("The patient is missing.")
            position = when
            taken_at = read_date(cells[when], order, zone)
        except Invalid as error:
            refusal = sheet.refusal(cells.row_number, position, error.message)
            sheet.reporter.bad_row(cells.row_number, refusal, is_blank=not cells[position])
        else:
            survey = PastSurvey(taken_at, given, cells.row_number)
            respondent = {name: cells[at] for name, at in respondent_columns.items() if cells[at]}
            # Most rows have neither, and share the empty defaults.
            if respondent or cells.row_number in words:
                survey = survey._replace(
                    words=words.get(cells.row_number, {}), respondent=respondent
                )
            histories[cells[who]].append(survey)
    rechecks = (row.row_number for row, _ in surveys for at in flags if row[at].lower() in _YES)
    return Histories(histories, who, when, frozenset(rechecks))


class _KeptCells(dict[int, str]):
    __slots__ = ("row_number",)

    def __init__(self, row: Row, positions: Sequence[int]) -> None:
        super().__init__((position, row.cells[position]) for position in positions)
        self.row_number = row.number


def _respondent_columns(sheet: AnswerSheet) -> dict[str, int]:
    positions = {sheet.columns[at].lstrip("_"): at for at in sheet.other_positions}
    if "answered_by" not in positions:
        return {}
    return {name: positions[name] for name in _RESPONDENT_COLUMNS if name in positions}


def _candidates(sheet: AnswerSheet, role: str, chosen: str | None) -> list[list[int]]:
    """The columns that could hold the patient or the date, in groups from the likeliest down."""

    def groups(patterns: Sequence[str]) -> list[list[int]]:
        headings = {at: _plain(sheet.columns[at]) for at in sheet.other_positions}
        found = ([at for at in headings if re.fullmatch(each, headings[at])] for each in patterns)
        return list(filter(None, found))

    if chosen is not None:
        if found := groups([re.escape(_plain(chosen))]):
            return found
        raise Invalid(f"The file has no column called {short_list([chosen])}.")
    others = _OTHER_HEADINGS[role] + (_QUALTRICS_HEADINGS[role] if sheet.is_qualtrics else ())
    if found := groups(_OUR_HEADINGS[role])[:1] or groups(others):
        return found
    option = sheet.reporter.option(f"{role}_column")
    raise Invalid(f"The file needs a column called {role}, or name another with {option}.")


def _choose(
    sheet: AnswerSheet, role: str, groups: list[list[int]], answered: Sequence[_KeptCells]
) -> int:
    """The likeliest column that every answered row fills. Qualtrics exports empty ones too."""
    filled = ([at for at in group if all(cells[at] for cells in answered)] for group in groups)
    positions = next(filter(None, filled), groups[0])
    names = short_list(sheet.columns[position] for position in positions)
    if len(positions) > 1:
        option = sheet.reporter.option(f"{role}_column")
        raise Invalid(f"Two columns hold the {role}: {names}. Remove one, or choose with {option}.")
    if _plain(sheet.columns[positions[0]]) not in _OUR_HEADINGS[role]:
        sheet.reporter.note(f"The {role} was read from the column {names}.")
    return positions[0]


def _has_answers(given: Answers) -> bool:
    return any(choice is not None for choice in given.values())


def _plain(heading: str) -> str:
    return re.sub(r"[\W_]", "", heading.lower())
