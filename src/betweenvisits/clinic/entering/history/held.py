"""The surveys that we already hold on the days that a file covers."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from itertools import starmap
from zoneinfo import ZoneInfo

from sqlalchemy import func, select

from betweenvisits.clinic.answer_sheets.option_codes import are_interchangeable
from betweenvisits.clinic.entering.history.tables import ImportedSurvey
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.corrections import CorrectedAnswer, SurveyCorrection
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.record import Answer, Survey
from betweenvisits.clinic.texts.messages import without_link_secrets
from betweenvisits.scoring.instrument import Answers, Instrument, Item
from betweenvisits.scoring.items import item_key

# A patient's id, and a day in their time zone.
PatientDay = tuple[str, date]
# Answers as a file holds them, which is alike for every version of a form.
PrintedValues = frozenset[tuple[str, float | str]]


@dataclass(frozen=True)
class HeldSurvey:
    versions: Sequence[PrintedValues]
    """Its answers now, and before each correction."""
    counts: bool
    words: set[tuple[str, str]]

    def matches(self, values: PrintedValues, words: Mapping[str, str]) -> bool:
        return values in self.versions and self.words.issuperset(starmap(_bare, words.items()))


def _bare(item_id: str, text: str) -> tuple[str, str]:
    """A written answer, without what an export or a spreadsheet may change."""
    return item_key(item_id), "".join(filter(str.isalnum, without_link_secrets(text)))


def printed_values(instrument: Instrument, answers: Answers) -> PrintedValues:
    return frozenset(
        (item_key(item_id), _as_printed(instrument, instrument.item(item_id), choice))
        for item_id, choice in instrument.counted(answers).items()
        if choice is not None
    )


@lru_cache(maxsize=8192)
def _as_printed(instrument: Instrument, item: Item, choice: float) -> float | str:
    """The value, or the labels where it would not tell two answers apart."""
    value = item.value_of(choice)
    alike = [number for number, option in enumerate(item.options, 1) if option.value == value]
    if item.choose_all or not are_interchangeable(instrument, item, alike):
        return "; ".join(sorted(item.options[number - 1].label for number in item.chosen(choice)))
    return value


def held_surveys(
    tx: Transaction, instrument_id: str, days: set[PatientDay]
) -> Mapping[PatientDay, list[HeldSurvey]]:
    """This instrument's surveys that were answered on these days, even void or unfinished ones."""
    answered_at = select(func.max(Answer.given_at)).where(Answer.survey_id == Survey.id)
    query = (
        select(Survey.id, Survey.patient_id, Survey.instrument_digest, Patient.timezone)
        .add_columns(Survey.taken_at, Survey.score_due_at, ImportedSurvey.day)
        .add_columns(func.coalesce(Survey.taken_at, answered_at.scalar_subquery()).label("at"))
        .join(Patient, Patient.id == Survey.patient_id)
        .outerjoin(ImportedSurvey)
        .where(Survey.patient_id.in_({patient_id for patient_id, _ in days}))
        .where(Survey.instrument_id == instrument_id)
    )
    found = [
        (key, row)
        for row in tx.session.execute(query)
        if row.at
        and (key := (row.patient_id, row.day or row.at.astimezone(ZoneInfo(row.timezone)).date()))
        in days
    ]
    versions = _answer_versions(tx, [row.id for _, row in found])
    forms = {row.id: load_version(tx, row.instrument_digest) for _, row in found}
    words = _wordings(tx, [id_ for id_ in forms if any(i.free_text for i in forms[id_].items)])
    held = defaultdict(list)
    for key, row in found:
        values = [printed_values(forms[row.id], answers) for answers in versions[row.id]]
        counts = bool(row.taken_at or row.score_due_at)
        held[key].append(HeldSurvey(values, counts, words[row.id]))
    return held


def _wordings(tx: Transaction, ids: Sequence[str]) -> Mapping[str, set[tuple[str, str]]]:
    """By survey, the words of its answers, now and before each correction."""
    now = select(Answer.survey_id, Answer.item, Answer.text).where(Answer.survey_id.in_(ids))
    before = (
        select(SurveyCorrection.survey_id, CorrectedAnswer.item, CorrectedAnswer.text_before)
        .join(CorrectedAnswer)
        .where(SurveyCorrection.survey_id.in_(ids))
    )
    words = defaultdict(set)
    for survey_id, item_id, text in tx.session.execute(now.union_all(before)) if ids else ():
        words[survey_id].add(_bare(item_id, text or ""))
    return words


def _answer_versions(tx: Transaction, ids: Sequence[str]) -> Mapping[str, list[Answers]]:
    """By survey, its answers now, and then before each correction from the newest back."""
    now: dict[str, dict[str, float | None]] = defaultdict(dict)
    answers = select(Answer.survey_id, Answer.item, Answer.choice).where(Answer.survey_id.in_(ids))
    for survey_id, item_id, choice in tx.session.execute(answers):
        now[survey_id][item_id] = choice

    undoings: dict[tuple[int, str], dict[str, float | None]] = defaultdict(dict)
    changes = (
        select(SurveyCorrection.id, SurveyCorrection.survey_id)
        .add_columns(CorrectedAnswer.item, CorrectedAnswer.choice_before)
        .join(CorrectedAnswer)
        .where(SurveyCorrection.survey_id.in_(ids))
    )
    for change in tx.session.execute(changes.order_by(SurveyCorrection.id.desc())):
        undoings[change.id, change.survey_id][change.item] = change.choice_before

    versions: dict[str, list[Answers]] = {survey_id: [now[survey_id]] for survey_id in ids}
    for (_, survey_id), before in undoings.items():
        versions[survey_id].append({**versions[survey_id][-1], **before})
    return versions
