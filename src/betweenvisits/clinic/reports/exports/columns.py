"""What both export layouts share: the columns that identify a survey, and number formats."""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from datetime import datetime
from typing import Protocol
from zoneinfo import ZoneInfo

from betweenvisits.clinic.reports.exports.pseudonyms import Pseudonyms
from betweenvisits.clinic.reports.exports.records import Record
from betweenvisits.clinic.spreadsheets import as_text_cell
from betweenvisits.clinic.texts.messages import without_link_secrets
from betweenvisits.scoring.instrument import Item


@dataclass(frozen=True)
class Column:
    name: str
    meaning: str
    read: Callable[[Record], object]


class CsvSheet(Protocol):
    """An export layout, long or wide. No cell of its rows would run as a spreadsheet formula."""

    header: list[str]
    meanings: dict[str, str]
    """By name, a description of each column that is not an item's or a score's."""

    def rows(self, record: Record) -> Iterator[list[str]]: ...

    def item_name(self, item_id: str) -> str: ...

    def option_names(self, item: Item) -> list[str]:
        """The column of each option, if the item has one for each."""

    def score_name(self, scale_id: str) -> str: ...


def survey_columns(pseudonyms: Pseudonyms | None) -> list[Column]:
    return [
        *(_deidentified(pseudonyms) if pseudonyms else _IDENTIFIED),
        Column("instrument", "The instrument's id", lambda r: r.asked.id),
        Column("version", "The version that was asked", lambda r: version_name(r.asked.digest)),
        Column(
            "status",
            "waiting, in_progress, scoring, completed, expired or cancelled. "
            "Only completed and expired surveys have scores",
            lambda r: "scoring" if r.survey.score_due_at else r.survey.status,
        ),
        Column(
            "partial",
            "1 if it was scored with questions skipped or left unanswered",
            lambda r: int(r.survey.is_partial),
        ),
    ]


def last_columns(*, is_identified: bool) -> list[Column]:
    """The columns that end each row, so that a program which reads by position need not change."""
    columns = [
        Column(
            "programme",
            "The programme that the survey belongs to. Several are separated by semicolons",
            lambda r: "; ".join(r.programmes),
        ),
        Column(
            "source",
            "text (we sent it, by text or link), phone, paper, visit or import",
            lambda r: r.survey.source,
        ),
        Column(
            "recheck",
            "1 if it was sent to check a borderline fall in the survey before it",
            lambda r: int(r.survey.recheck_of is not None),
        ),
        Column("corrected", "1 if staff corrected an answer", lambda r: int(bool(r.corrected))),
        Column(
            "corrected_items",
            "The items whose answers staff set. The file holds the corrected answers and scores",
            lambda r: " ".join(r.corrected),
        ),
    ]
    if is_identified:
        return [*columns, _DATE_OF_BIRTH, _ANSWERED_BY, _RELATIONSHIP, _LANGUAGE, _CAREGIVER_NAME]
    return [*columns, _ANSWERED_BY, _COMMON_RELATIONSHIP, _LANGUAGE]


def cells(columns: Iterable[Column], record: Record) -> list[str]:
    return [as_text_cell(column.read(record)) for column in columns]


def written(text: str | None) -> str:
    """A free-text answer's cell."""
    return as_text_cell(without_link_secrets(text or "").strip())


def version_name(digest: str) -> str:
    """The digest after a "v", since a spreadsheet would take some digests for numbers."""
    return f"v{digest}"


def number(value: float | None) -> str:
    return "" if value is None else f"{value:.12g}"


def rounded(score: float | None) -> str:
    """The score as text, to four decimals, as `betweenvisits score` prints it."""
    return "" if score is None else number(round(score, 4))


def _local(record: Record, moment: datetime) -> datetime:
    return moment.astimezone(ZoneInfo(record.survey.timezone))


def _time(record: Record, moment: datetime | None) -> str | None:
    return _local(record, moment).isoformat(timespec="seconds") if moment else None


def _day(record: Record, moment: datetime | None) -> int | None:
    enrolled = _local(record, record.survey.enrolled_at).date()
    return (_local(record, moment).date() - enrolled).days if moment else None


def _without_names(relationship: str | None) -> str | None:
    """Staff type it freely, so anything but a common word could name someone."""
    if not relationship:
        return None
    return relationship.lower() if _COMMON_WORD.fullmatch(relationship.lower()) else "other"


_COMMON_WORD = re.compile(
    r"(?:grand|step)?(?:mother|father|parent|daughter|son|child|sister|brother)(?:-in-law)?"
    r"|wife|husband|spouse|partner|aunt|uncle|niece|nephew|cousin"
    r"|friend|neighbou?r|guardian|aide|nurse|carer|caregiver"
)
_IDENTIFIED = (
    Column("patient_id", "The patient's id in the API", lambda r: r.survey.patient_id),
    Column("external_id", "The patient's record number", lambda r: r.survey.external_id),
    Column("name", "The patient's name", lambda r: r.survey.name),
    Column("team", "The patient's care team today", lambda r: r.survey.team),
    Column("survey_id", "The survey's id in the API", lambda r: r.survey.id),
    Column(
        "created_at",
        "When the survey was created, in the patient's time zone (ISO 8601)",
        lambda r: _time(r, r.survey.created_at),
    ),
    Column(
        "answered_at",
        "When a scored survey's last answer came, in the patient's time zone (ISO 8601)",
        lambda r: _time(r, r.survey.taken_at),
    ),
)
_DATE_OF_BIRTH = Column(
    "date_of_birth", "The patient's, if known (YYYY-MM-DD)", lambda r: r.survey.date_of_birth
)
_ANSWERED_BY = Column(
    "answered_by",
    "patient or caregiver",
    lambda r: "caregiver" if r.survey.caregiver_name else "patient",
)
_RELATIONSHIP = Column(
    "caregiver_relationship",
    "What a caregiver who answered is to the patient",
    lambda r: r.survey.caregiver_relationship,
)
_COMMON_RELATIONSHIP = Column(
    _RELATIONSHIP.name,
    f"{_RELATIONSHIP.meaning}: a common word, or other",
    lambda r: _without_names(r.survey.caregiver_relationship),
)
_LANGUAGE = Column(
    "language", "The language of the questions, if known (ISO 639)", lambda r: r.survey.language
)
_CAREGIVER_NAME = Column(
    "caregiver_name", "Who answered, if not the patient", lambda r: r.survey.caregiver_name
)


def _deidentified(pseudonyms: Pseudonyms) -> list[Column]:
    return [
        Column(
            "patient",
            "A pseudonym, the same in every de-identified file from this clinic",
            lambda r: pseudonyms.patient(r.survey.patient_id),
        ),
        Column("survey", "Likewise, for the survey", lambda r: pseudonyms.survey(r.survey.id)),
        Column(
            "created_day",
            "Calendar days from the patient's enrolment (day 0) to the survey's creation",
            lambda r: _day(r, r.survey.created_at),
        ),
        Column(
            "answered_day",
            "Calendar days from the patient's enrolment to a scored survey's last answer",
            lambda r: _day(r, r.survey.taken_at),
        ),
    ]
