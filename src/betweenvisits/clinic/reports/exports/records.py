"""Reading the surveys for an export, in order and in constant memory."""

import sqlite3
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from typing import Any

from sqlalchemy import Row, select

from betweenvisits.clinic.access import Actor
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.programmes.tables import Programme, Schedule
from betweenvisits.clinic.reports.exports.pseudonyms import Pseudonyms
from betweenvisits.clinic.reports.exports.selection import Selection
from betweenvisits.clinic.reports.programme_surveys import in_programme
from betweenvisits.clinic.storage.transaction import Clinic, Transaction
from betweenvisits.clinic.surveys.corrections import standing_corrections
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.record import Answer, StoredScore, Survey
from betweenvisits.clinic.teams.record import Team
from betweenvisits.scoring.instrument import Instrument

BATCH = 500

# Plain rows: ORM objects would take most of an export's time.
Fields = Row[*tuple[Any, ...]]

_SURVEY_FIELDS = (
    Survey.id,
    Survey.patient_id,
    Survey.instrument_digest,
    Survey.scoring_digest,
    Survey.status,
    Survey.score_due_at,
    Survey.is_partial,
    Survey.created_at,
    Survey.taken_at,
    Survey.source,
    Survey.recheck_of,
    Survey.caregiver_name,
    Survey.caregiver_relationship,
    Survey.language,
    Patient.external_id,
    Patient.name,
    Patient.date_of_birth,
    Patient.timezone,
    Patient.created_at.label("enrolled_at"),
    Team.name.label("team"),
)
_ANSWER_FIELDS = (Answer.survey_id, Answer.item, Answer.position, Answer.choice, Answer.text)
_SCORE_FIELDS = (
    StoredScore.survey_id,
    StoredScore.scale,
    StoredScore.value,
    StoredScore.se,
    StoredScore.method,
)


@dataclass(frozen=True)
class Record:
    """One survey with its answers, its scores and the instrument versions behind them."""

    survey: Fields
    asked: Instrument
    scored_by: Instrument
    answers: Sequence[Fields]
    scores: Sequence[Fields]
    programmes: Sequence[str] = ()
    corrected: Sequence[str] = ()
    """The items whose answers staff set."""
    not_asked: Sequence[str] = ()
    """The items that the answers rule out. Any answer that they once had is not in `answers`."""

    @property
    def not_reached(self) -> list[str]:
        if self.asked.is_adaptive:
            return []
        settled = {*(answer[1] for answer in self.answers), *self.not_asked}
        return [item.id for item in self.asked.items if item.id not in settled]


@dataclass(frozen=True)
class Records:
    versions: Sequence[Instrument]
    """The instrument versions that asked or scored these surveys, latest used first."""
    batches: Iterator[list[Record]]


@contextmanager
def read_records(
    clinic: Clinic, actor: Actor, selection: Selection, pseudonyms: Pseudonyms | None
) -> Iterator[Records]:
    """Read the selected surveys in batches, ordered by patient and then by time.

    Each batch has its own transaction, so a slow reader keeps none open. A de-identified export is
    sorted by pseudonym, as any other order would hint at who or when. The clinic's database cannot
    compute those, so the ids are sorted in a temporary SQLite one.
    """
    with closing(sqlite3.connect("", check_same_thread=False)) as scratch:
        scratch.execute("CREATE TABLE listed (patient, created, id, asked, scored)")
        with clinic.read(actor) as tx:
            listing = _listing(tx, selection, pseudonyms)
            scratch.executemany("INSERT INTO listed VALUES (?, ?, ?, ?, ?)", listing)
            used = scratch.execute(
                "SELECT scored, asked FROM listed GROUP BY 1, 2 ORDER BY max(created) DESC"
            )
            digests = dict.fromkeys(digest for pair in used for digest in pair if digest)
            versions = [load_version(tx, digest) for digest in digests]

        def batches() -> Iterator[list[Record]]:
            ordered = scratch.execute("SELECT id FROM listed ORDER BY patient, created, id")
            while ids := [survey_id for (survey_id,) in ordered.fetchmany(BATCH)]:
                with clinic.read(actor) as tx:
                    batch = _fetch(tx, selection, ids)
                yield batch

        yield Records(versions, batches())


def _listing(
    tx: Transaction, selection: Selection, pseudonyms: Pseudonyms | None
) -> Iterator[tuple[object, ...]]:
    query = selection.query(
        tx,
        Survey.patient_id,
        Patient.external_id,
        Patient.timezone,
        Survey.created_at,
        Survey.id,
        Survey.instrument_digest,
        Survey.scoring_digest,
    )
    rows = tx.session.connection().execute(query.execution_options(yield_per=10 * BATCH))
    for patient_id, external_id, timezone, created_at, *rest in rows:
        if selection.covers(created_at, timezone):
            patient = pseudonyms.patient(patient_id) if pseudonyms else external_id
            yield patient, created_at.timestamp(), *rest


def _fetch(tx: Transaction, selection: Selection, ids: list[str]) -> list[Record]:
    """Load these surveys, except any that were erased or left the selection since being listed."""
    query = selection.query(tx, *_SURVEY_FIELDS).join(Team).where(Survey.id.in_(ids))
    surveys = {survey.id: survey for survey in tx.session.connection().execute(query)}
    answers = _by_survey(tx, ids, _ANSWER_FIELDS, Answer.position)
    scores = _by_survey(tx, ids, _SCORE_FIELDS, StoredScore.scale)
    programmes, corrected = _programme_names(tx, selection, ids), standing_corrections(tx, ids)
    records = []
    for survey in filter(None, map(surveys.get, ids)):
        asked, given = load_version(tx, survey.instrument_digest), answers[survey.id]
        not_asked = _not_asked(asked, given)
        records.append(
            Record(
                survey,
                asked,
                load_version(tx, survey.scoring_digest or survey.instrument_digest),
                [each for each in given if each.item not in not_asked] if not_asked else given,
                scores[survey.id],
                programmes[survey.id],
                [item for survey_id, item, *_ in given if (survey_id, item) in corrected],
                not_asked,
            )
        )
    return records


def _not_asked(asked: Instrument, answers: Sequence[Fields]) -> list[str]:
    if not asked.has_branches:
        return []
    not_asked = asked.branch({each.item: each.choice for each in answers}).not_asked
    return [item.id for item in asked.items if item.id in not_asked]


def _programme_names(
    tx: Transaction, selection: Selection, ids: list[str]
) -> Mapping[str, list[str]]:
    """By survey id, the programme that was asked for, or else each that the survey belongs to."""
    if selection.programme:
        return {survey_id: [selection.programme.name] for survey_id in ids}
    patient_ids = select(Survey.patient_id).where(Survey.id.in_(ids))
    joined = select(Schedule.programme_id).where(Schedule.patient_id.in_(patient_ids))
    programmes = select(Programme).where(Programme.id.in_(joined)).order_by(Programme.name)
    names = defaultdict(list)
    for programme in tx.session.scalars(programmes).all():
        its_own = select(Survey.id).where(Survey.id.in_(ids), in_programme(programme))
        for survey_id in tx.session.scalars(its_own):
            names[survey_id].append(programme.name)
    return names


def _by_survey(
    tx: Transaction, ids: list[str], fields: Sequence[Any], order: Any
) -> defaultdict[str, list[Fields]]:
    survey_id = fields[0]
    query = select(*fields).where(survey_id.in_(ids)).order_by(survey_id, order)
    found = defaultdict(list)
    for row in tx.session.connection().execute(query).all():
        found[row[0]].append(row)
    return found
