"""Recording answers that were given, doubted, moved or withdrawn, in bulk."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import delete, select, update

from betweenvisits.clinic.storage.bulk import IfPresent, insert_all
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.answer_checks import AnswerCheck, answer_check_row
from betweenvisits.clinic.surveys.corrections import standing_corrections
from betweenvisits.clinic.surveys.instrument_versions import load_version
from betweenvisits.clinic.surveys.questions import renumber
from betweenvisits.clinic.surveys.record import Answer, Survey
from betweenvisits.flows.events import AnswerGiven, AnswerInDoubt, AnswerMoved, AnswerWithdrawn
from betweenvisits.flows.store import TurnRecord

_COLUMNS = ("survey_id", "item", "position", "choice", "value", "text")


def record_answers(tx: Transaction, turns: Sequence[TurnRecord]) -> None:
    given: dict[tuple[str, str], dict[str, Any]] = {}
    checks: list[dict[str, Any]] = []
    corrected = standing_corrections(tx, _survey_ids(turns))
    corrected_surveys = {survey_id for survey_id, _ in corrected}
    for turn in turns:
        for event in turn.events:
            if isinstance(event, AnswerGiven):
                # Of staff's word and the patient's, the later stands, whichever is recorded first.
                if by_staff := corrected.get((event.survey_id, event.item)):
                    if turn.at <= by_staff.correction.at:
                        continue
                    by_staff.is_standing = False
                    del corrected[event.survey_id, event.item]
                row = {column: getattr(event, column) for column in _COLUMNS}
                given[event.survey_id, event.item] = row | {"given_at": turn.at}
            elif isinstance(event, AnswerInDoubt):
                checks.append(answer_check_row(tx, turn, event))
            elif isinstance(event, AnswerMoved):
                if waiting := given.get((event.survey_id, event.item)):
                    waiting["position"] = event.position
                moved = update(Answer).filter_by(survey_id=event.survey_id, item=event.item)
                tx.session.connection().execute(moved.values(position=event.position))
            elif isinstance(event, AnswerWithdrawn):
                if (event.survey_id, event.item) in corrected:
                    continue
                given.pop((event.survey_id, event.item), None)
                tx.session.connection().execute(
                    delete(Answer).filter_by(survey_id=event.survey_id, item=event.item)
                )
    insert_all(tx, Answer, list(given.values()), IfPresent.UPDATE)
    insert_all(tx, AnswerCheck, checks, IfPresent.SKIP)
    for survey_id in corrected_surveys:
        _renumber(tx, tx.session.get_one(Survey, survey_id))


def _renumber(tx: Transaction, survey: Survey) -> None:
    """The conversation counted its positions without the answers that staff added."""
    query = select(Answer).filter_by(survey_id=survey.id).execution_options(populate_existing=True)
    renumber(load_version(tx, survey.instrument_digest), tx.session.scalars(query))
    tx.session.flush()


def _survey_ids(turns: Sequence[TurnRecord]) -> set[str]:
    events = (event for turn in turns for event in turn.events)
    return {each.survey_id for each in events if isinstance(each, AnswerGiven | AnswerWithdrawn)}
