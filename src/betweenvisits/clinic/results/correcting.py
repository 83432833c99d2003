"""Putting a survey right: correcting its answers, voiding it, and undoing a void."""

from collections.abc import Mapping, Sequence
from typing import Annotated

from pydantic import Field

from betweenvisits.clinic.alerts.answers import alert_on_answers
from betweenvisits.clinic.results.later_surveys import judge_after_change
from betweenvisits.clinic.results.latest_scores import refresh_latest_scores
from betweenvisits.clinic.results.locking import lock_results_around
from betweenvisits.clinic.results.scoring import store_result
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.corrections import (
    CorrectedAnswer,
    CorrectionKind,
    SurveyCorrection,
    standing_corrections,
)
from betweenvisits.clinic.surveys.given_answers import (
    HOW_TO_GIVE_ANSWERS,
    GivenAnswer,
    as_stored,
    refuse_ruled_out,
)
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.questions import renumber
from betweenvisits.clinic.surveys.record import UNFINISHED, Answer, Survey, get_survey
from betweenvisits.clinic.validation.fields import Details
from betweenvisits.errors import Conflict, Invalid
from betweenvisits.scoring.instrument import Instrument, Item

LONGEST_REASON = 1000

_WHAT_STAFF_DID = {
    CorrectionKind.CORRECTED: "corrected",
    CorrectionKind.VOIDED: "voided",
    CorrectionKind.UNVOIDED: "undid the void of",
}


class CorrectionReason(Details):
    reason: str = Field(min_length=1, max_length=LONGEST_REASON)


class AnswerCorrections(CorrectionReason):
    answers: Annotated[
        dict[str, GivenAnswer], Field(description=f"{HOW_TO_GIVE_ANSWERS} Null is no answer.")
    ]


def correct_answers(tx: Transaction, survey_id: str, details: AnswerCorrections) -> Survey:
    """Change some of an ended survey's answers, and score it again. Its date stays.

    Answers in a branch that this closes are kept, and count again if it is opened again.
    """
    survey = _lock(tx, survey_id)
    if why_not := why_cannot_change(survey):
        raise Conflict(why_not)
    instrument = load_version(tx, survey.instrument_digest)
    changes = _changes(survey, instrument, details.answers)
    for (_, item_id), earlier in standing_corrections(tx, [survey.id]).items():
        earlier.is_standing = all(change.item != item_id for change in changes)
    correction = _record(tx, survey, CorrectionKind.CORRECTED, details, changes)
    before = {answer.item: answer.choice for answer in survey.answers}
    for change in changes:
        _set_answer(survey, instrument.item(change.item), change)
    renumber(instrument, survey.answers)
    survey.answers.sort(key=lambda answer: answer.position)
    _follow(tx, survey, correction)
    alert_on_answers(tx, survey, before)
    return survey


def void_survey(tx: Transaction, survey_id: str, details: CorrectionReason) -> Survey:
    """Make an ended survey count for nothing. It keeps its answers."""
    survey = _lock(tx, survey_id)
    if why_not := why_cannot_change(survey):
        raise Conflict(why_not)
    correction = _record(tx, survey, CorrectionKind.VOIDED, details)
    if survey.score_due_at:
        # `scoring_digest` tells an undo that it is to be scored, and by which version.
        survey.scoring_digest, survey.score_due_at = survey.latest_digest, None
    survey.voided_at, survey.taken_at, survey.scores = tx.now, None, []
    survey.alerted_scales = []
    _follow(tx, survey, correction)
    return survey


def unvoid_survey(tx: Transaction, survey_id: str, details: CorrectionReason) -> Survey:
    """Make a voided survey count again."""
    survey = _lock(tx, survey_id)
    if survey.voided_at is None:
        raise Conflict("This survey is not void.")
    correction = _record(tx, survey, CorrectionKind.UNVOIDED, details)
    survey.voided_at = None
    _follow(tx, survey, correction)
    return survey


def why_cannot_change(survey: Survey) -> str | None:
    """Why this survey can be neither corrected nor voided now, if so."""
    if survey.voided_at:
        return "This survey is void. To change it, undo that first."
    if survey.status in UNFINISHED:
        return "The patient can still answer this survey. Wait until it ends, or cancel it."
    if not survey.answers:
        return "This survey has no answers."
    return None


def _lock(tx: Transaction, survey_id: str) -> Survey:
    lock_results_around(tx, survey_id)
    survey = get_survey(tx, survey_id)
    tx.session.refresh(survey, with_for_update=True)
    return survey


def _changes(
    survey: Survey, instrument: Instrument, given: Mapping[str, GivenAnswer]
) -> list[CorrectedAnswer]:
    """The answers that differ from the survey's, checked, in the order asked."""
    answers = {answer.item: answer for answer in survey.answers}
    changes: dict[str, CorrectedAnswer] = {}
    for spelling, answer in given.items():
        field, item = f"answers.{spelling}", instrument.find_item(spelling)
        if item is None or (instrument.is_adaptive and item.id not in answers):
            raise Invalid(f"This survey did not ask {spelling}.", field=field)
        if item.id in changes:
            raise Invalid(f"{item.id} is given twice.", field=field)
        choice, words = as_stored(item, answer, field)
        before = answers.get(item.id)
        changes[item.id] = CorrectedAnswer(
            item=item.id,
            position=(
                answers[item.id].position
                if instrument.is_adaptive
                else instrument.items.index(item) + 1
            ),
            choice_before=before and before.choice,
            text_before=before and before.text,
            choice=choice,
            text=words,
        )
    differing = [change for change in changes.values() if _differs(change)]
    if not differing:
        raise Invalid("No answer differs from what the survey already holds.")
    after = {each.item: each.choice for each in survey.answers}
    after |= {change.item: change.choice for change in differing}
    refuse_ruled_out(
        instrument, after, (each.item for each in differing if each.choice is not None)
    )
    return sorted(differing, key=lambda change: change.position)


def _differs(change: CorrectedAnswer) -> bool:
    if change.text is not None and change.choice_before is not None:
        return change.text.split() != (change.text_before or "").split()
    return change.choice != change.choice_before


def _set_answer(survey: Survey, item: Item, change: CorrectedAnswer) -> None:
    answer = next((each for each in survey.answers if each.item == item.id), None)
    if answer is None:
        given_at = max(each.given_at for each in survey.answers)
        answer = Answer(item=item.id, position=change.position, given_at=given_at)
        survey.answers.append(answer)
    answer.choice, answer.text = change.choice, change.text
    answer.value = item.stored_value(change.choice)


def _record(
    tx: Transaction,
    survey: Survey,
    kind: CorrectionKind,
    details: CorrectionReason,
    changes: Sequence[CorrectedAnswer] = (),
) -> SurveyCorrection:
    correction = SurveyCorrection(
        survey_id=survey.id,
        kind=kind,
        author=tx.actor.name,
        at=tx.now,
        reason=details.reason,
        scores_before={score.scale: score.value for score in survey.scores},
        answers=list(changes),
    )
    tx.session.add(correction)
    tx.audit(f"survey.{kind}", survey.id, patient_id=survey.patient_id)
    return correction


def _follow(tx: Transaction, survey: Survey, correction: SurveyCorrection) -> None:
    """Bring the survey's scores, and all that rests on them, in line with the correction."""
    is_left_to_a_worker = survey.score_due_at or survey.status in UNFINISHED
    is_scored = (survey.counts or survey.scoring_digest) and not survey.voided_at
    if is_scored and survey.answers and not is_left_to_a_worker:
        store_result(tx, survey)
    else:
        refresh_latest_scores(tx, [survey.patient_id])
    judge_after_change(tx, survey, f"Staff {_WHAT_STAFF_DID[CorrectionKind(correction.kind)]}")
