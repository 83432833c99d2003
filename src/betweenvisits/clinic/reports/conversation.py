"""A patient's texts as staff read them, with each survey's questions and answers as one line."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import chain, pairwise
from typing import Any

from sqlalchemy import Row, func, select

from betweenvisits.clinic.patients.record import Patient, get_patient
from betweenvisits.clinic.storage.paging import Page, PageRequest
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.record import Survey, SurveyStatus
from betweenvisits.clinic.texts.messages import Message, MessageStatus
from betweenvisits.flows.reading import Intent
from betweenvisits.scoring.instrument import Instrument

_NOT_ENDED = datetime.max.replace(tzinfo=UTC)
_REPLIES_TO_A_QUESTION = (
    Intent.ANSWER,
    Intent.SKIP,
    Intent.BACK,
    Intent.CORRECTION,
    Intent.LATER,
    Intent.RESUME,
    Intent.UNCLEAR,
)
_IS_SURVEY_TEXT = Message.reading.in_(_REPLIES_TO_A_QUESTION) | Message.purpose.in_(
    ("prompt", "reply")
)
_MUST_BE_SEEN = (
    Message.for_staff
    | Message.is_urgent
    | (Message.media_count > 0)
    # "Not sure" is the patient's own words, though it needs no one. A mistyped "7" is not.
    | ((Message.reading == Intent.UNCLEAR) & (func.length(Message.body) > 2))
    | Message.status.in_((MessageStatus.FAILED, MessageStatus.WITHHELD))
    | Message.error_code.is_not(None)
)


@dataclass(frozen=True)
class ConversationLine:
    """One text or, if `survey` is set, all of that survey's, oldest first."""

    texts: list[Message]
    survey: Survey | None = None
    instrument: Instrument | None = None


def read_conversation(
    tx: Transaction, patient_id: str, request: PageRequest
) -> Page[ConversationLine]:
    """A page of a patient's conversation, newest line first.

    The patient's own words and a text that did not arrive always have a line of their own.
    """
    patient = get_patient(tx, patient_id)
    tx.audit("conversation.viewed", patient_id=patient.id)
    newest_first = (
        select(
            Message.position,
            Message.created_at,
            Message.purpose,
            _IS_SURVEY_TEXT.label("is_survey_text"),
            _MUST_BE_SEEN.label("must_be_seen"),
        )
        .filter_by(patient_id=patient.id)
        .order_by(Message.created_at.desc(), Message.position.desc())
    )
    end = request.page * request.limit
    with tx.session.execute(newest_first.execution_options(yield_per=200)) as texts:
        lines = _fold(texts, _SurveyTimes(tx, patient), enough=end)
    shown = _load(tx, lines[end - request.limit : end])
    return Page(shown, request.page, has_next=len(lines) > end)


class _SurveyTimes:
    """Finds a text's survey by its time, since a phone has one open at a time."""

    def __init__(self, tx: Transaction, patient: Patient) -> None:
        was_opened = Survey.invited_at.is_not(None) | (Survey.status == SurveyStatus.IN_PROGRESS)
        query = select(Survey.ended_at, Survey.created_at, Survey.id).where(
            Survey.patient_id == patient.id, was_opened
        )
        rows = tx.session.execute(query)
        self._spans = sorted((end or _NOT_ENDED, start, id_) for end, start, id_ in rows)
        self.started = {survey_id: start for _, start, survey_id in self._spans}

    def survey_of(self, text: Row[*tuple[Any, ...]]) -> str | None:
        """Of the surveys under way, the first to end. Any others were waiting behind it."""
        at = text.created_at
        for end, start, survey_id in self._spans[bisect_left(self._spans, (at,)) :]:
            # A question asked as one survey ends is the first of the next.
            if start <= at and not (end == at and text.purpose == "prompt"):
                return str(survey_id)
        return None


_Line = tuple[str | None, list[int]]
"""A survey's id, if it is folded, and the positions of its texts, newest first."""


def _fold(
    texts: Iterable[Row[*tuple[Any, ...]]], surveys: _SurveyTimes, enough: int
) -> list[_Line]:
    """Group texts into lines, reading back only until more than `enough` lines are whole."""
    lines: list[_Line] = []
    folds: dict[str, list[int]] = {}
    needed_from = _NOT_ENDED
    for text, previous in pairwise(chain(texts, [None])):
        assert text is not None
        if len(lines) > enough and text.created_at < needed_from:
            break
        survey_id = surveys.survey_of(text) if text.is_survey_text else None
        answers_own_words = text.purpose == "reply" and previous and previous.must_be_seen
        stands_alone = text.must_be_seen or answers_own_words or survey_id is None
        if stands_alone:
            lines.append((None, [text.position]))
        # An answer with a remark is in the fold too, or its question would look unanswered.
        if survey_id and not (stands_alone and text.purpose):
            if survey_id not in folds:
                lines.append((survey_id, folds.setdefault(survey_id, [])))
                if len(lines) <= enough:
                    needed_from = min(needed_from, surveys.started[survey_id])
            folds[survey_id].append(text.position)
    return lines


def _load(tx: Transaction, lines: Sequence[_Line]) -> list[ConversationLine]:
    wanted = Message.position.in_([position for _, positions in lines for position in positions])
    texts = {text.position: text for text in tx.session.scalars(select(Message).where(wanted))}
    loaded = []
    for survey_id, positions in lines:
        survey = tx.session.get_one(Survey, survey_id) if survey_id else None
        instrument = load_version(tx, survey.instrument_digest) if survey else None
        loaded.append(ConversationLine([texts[at] for at in positions[::-1]], survey, instrument))
    return loaded
