"""One patient's surveys of one instrument, side by side."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Literal

from sqlalchemy import func, select
from sqlalchemy.orm import selectinload

from betweenvisits.clinic.patients.record import Patient, get_patient
from betweenvisits.clinic.results.missing_scores import MissingScores, missing_scores
from betweenvisits.clinic.storage.paging import Page, PageRequest
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.corrections import standing_corrections
from betweenvisits.clinic.surveys.directions import load_with_direction
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.questions import questions_of
from betweenvisits.clinic.surveys.record import StoredScore, Survey
from betweenvisits.clinic.texts.messages import without_link_secrets
from betweenvisits.errors import NotFound
from betweenvisits.scoring.instrument import Instrument, Item, Scale
from betweenvisits.scoring.scores import scorer_for
from betweenvisits.scoring.trend import TOLERANCE

Change = Literal["worse", "better"]

# A rule for display, not a clinical one: an answer often moves one step with nothing behind it.
STEPS_THAT_MATTER = 2
SHARE_OF_RANGE_THAT_MATTERS = 1 / 5


@dataclass(frozen=True, slots=True)
class ShownAnswer:
    label: str | None
    """The chosen option's label or the words written, or None if skipped or not asked."""
    text: str | None
    """What the patient sent; None if they answered on the web page, or staff gave it."""
    change: Change | None
    """How it compares with their last answer to this item."""
    matters: bool = False
    """The change is large, or is for the worse in a survey that raised an alert."""
    is_corrected: bool = False
    is_asked: bool = True


@dataclass(frozen=True)
class Comparison:
    """A table of scores and answers, with a column for each survey.

    Each row maps a survey's id to its cell, and has none where it was not reached or scored.
    """

    instrument: Instrument
    surveys: Page[Survey]
    """Oldest first. The first page holds the newest."""
    scores: list[tuple[Scale, dict[str, StoredScore]]]
    answers: list[tuple[Item, dict[str, ShownAnswer]]]
    missing: dict[str, MissingScores] = field(default_factory=dict)
    """By survey id, for those with too few answers for some score."""


def instruments_answered(tx: Transaction, patient: Patient) -> Sequence[str]:
    """The ids of the instruments that the patient has answered, most recent first."""
    return tx.session.scalars(
        select(Survey.instrument_id)
        .where(Survey.patient_id == patient.id, Survey.taken_at.is_not(None))
        .group_by(Survey.instrument_id)
        .order_by(func.max(Survey.taken_at).desc(), Survey.instrument_id)
    ).all()


def compare_answers(
    tx: Transaction, patient_id: str, instrument_id: str, request: PageRequest
) -> Comparison:
    patient = get_patient(tx, patient_id)
    # One more than is shown, for the oldest column to be compared with.
    surveys = tx.session.scalars(
        select(Survey)
        .filter_by(patient_id=patient.id, instrument_id=instrument_id)
        .where(Survey.taken_at.is_not(None))
        .options(selectinload(Survey.answers), selectinload(Survey.scores))
        .order_by(Survey.taken_at.desc(), Survey.created_at.desc(), Survey.id)
        .offset((request.page - 1) * request.limit)
        .limit(request.limit + 1)
    ).all()[::-1]
    if not surveys:
        raise NotFound("There are no such answers.")
    tx.audit("answers.viewed", patient_id=patient.id)
    shown = surveys[-request.limit :]
    instrument = load_version(tx, shown[-1].latest_digest)
    return Comparison(
        instrument,
        Page(shown, request.page, has_next=len(surveys) > len(shown)),
        _score_rows(tx, instrument, shown),
        _answer_rows(tx, instrument, surveys, shown),
        {survey.id: why for survey in shown if (why := missing_scores(tx, survey))},
    )


def _score_rows(
    tx: Transaction, newest: Instrument, surveys: Sequence[Survey]
) -> list[tuple[Scale, dict[str, StoredScore]]]:
    """A row for each metric, so that reading along one never compares unlike scores."""
    rows: dict[str, tuple[Scale, dict[str, StoredScore]]] = {}
    for survey in surveys:
        for score in survey.scores:
            scale = load_version(tx, survey.latest_digest).scale(score.scale)
            rows.setdefault(score.metric, (scale, {}))[1][survey.id] = score
    place = {scale.id: number for number, scale in enumerate(newest.scales)}
    return sorted(rows.values(), key=lambda row: place.get(row[0].id, len(place)))


def _answer_rows(
    tx: Transaction, newest: Instrument, surveys: Sequence[Survey], shown: Sequence[Survey]
) -> list[tuple[Item, dict[str, ShownAnswer]]]:
    """A row for each item. One that was since reworded gets a row for each wording."""
    rows: dict[Hashable, tuple[Item, dict[str, ShownAnswer]]] = {}
    last: dict[Hashable, tuple[float, float]] = {}
    corrected = standing_corrections(tx, [survey.id for survey in shown])
    for survey in surveys:
        asked = load_with_direction(tx, survey.instrument_digest)
        signed = dict(_signed_points(asked, survey))
        for question in questions_of(asked, survey.answers):
            item, answer, key = question.item, question.answer, _as_asked(question.item)
            if question.outcome == "not_asked":
                cell = ShownAnswer(None, None, None, is_asked=False)
            elif answer is None:
                continue
            else:
                change, matters = None, False
                if answer.choice is not None and (points := signed.get(item.id)) is not None:
                    last_choice, last_points = last.get(key, (answer.choice, points))
                    last[key] = answer.choice, points
                    if change := _change(last_points, points):
                        is_behind_alert = change == "worse" and bool(survey.alerted_scales)
                        matters = is_behind_alert or _is_large(item, last_choice, answer.choice)
                text = answer.text and without_link_secrets(answer.text)
                label = _label(item, answer.choice, text)
                cell = ShownAnswer(label, text, change, matters, (survey.id, item.id) in corrected)
            if survey in shown:
                rows.setdefault(key, (item, {}))[1][survey.id] = cell
    place = {item.id: number for number, item in enumerate(newest.items)}
    return sorted(rows.values(), key=lambda row: place.get(row[0].id, len(place)))


def _as_asked(item: Item) -> Hashable:
    """What makes two versions' answers comparable. A translation, alert or condition does not."""
    options = tuple((option.label, option.value) for option in item.options)
    return item.id, item.prompt, item.kind, options, item.number_range


def _label(item: Item, choice: float | None, text: str | None) -> str | None:
    if choice is None:
        return None
    return text.strip() if item.free_text and text else item.label_of(choice)


def _signed_points(instrument: Instrument, survey: Survey) -> Iterator[tuple[str, float]]:
    """Each item's id and points, signed by its scale's direction so that higher is better."""
    choices = {answer.item: answer.choice for answer in survey.answers}
    for scale in instrument.scales:
        if scale.method not in ("ware", "total") and scale.has_direction:
            for item_id, points in scorer_for(instrument).points(scale.id, choices).items():
                yield item_id, scale.sign * points


def _is_large(item: Item, before: float, now: float) -> bool:
    """Whether two choices are far apart. With only two to choose from, they are."""
    if item.choose_all:
        return abs(len(item.chosen(now)) - len(item.chosen(before))) >= STEPS_THAT_MATTER
    span = item.number_range
    width, step = (span.high - span.low, span.step) if span else (len(item.options) - 1, 1)
    needed = max(STEPS_THAT_MATTER * step, SHARE_OF_RANGE_THAT_MATTERS * width)
    return abs(now - before) >= min(needed, width) - TOLERANCE


def _change(before: float, now: float) -> Change | None:
    if now == before:
        return None
    return "worse" if now < before else "better"
