"""Judging a scored survey, or a survey and its recheck, against the patient's earlier ones."""

from dataclasses import replace

from betweenvisits.clinic.alerts.record import AlertKind
from betweenvisits.clinic.programmes.listing import programmes_of
from betweenvisits.clinic.results.decline_alerts import ANSWER_CHANGED, alert_of, report_decline
from betweenvisits.clinic.results.recheck_sending import plan_recheck, schedule_that_sent
from betweenvisits.clinic.results.rechecks import (
    Recheck,
    RecheckOutcome,
    give_up,
    lock_recheck,
    pending_of,
    settle,
)
from betweenvisits.clinic.results.rule_inputs import results_of, thresholds_for
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import UNFINISHED, Survey, SurveySource
from betweenvisits.scoring.decline import Ruling, judge


def judge_survey(tx: Transaction, survey: Survey, staff_did: str | None = None) -> None:
    """Judge a survey against those before it, and open or revise its alert, or plan a recheck.

    One with no result, such as a voided one, shows no decline. Given either a survey or its
    recheck, it judges both, and the alert is the first's.

    `staff_did` says what staff changed, if that is the cause. Such a change never leads to a text.
    """
    if recheck := lock_recheck(tx, survey):
        _judge_with_recheck(tx, recheck, survey, staff_did)
        return
    _give_up_overtaken_rechecks(tx, survey)
    ruling, _ = _ruling(tx, survey, is_history_changed=bool(staff_did))
    is_held = ruling.borderline and not staff_did and plan_recheck(tx, survey, ruling)
    report_decline(tx, survey, None if is_held else ruling.decline, staff_did or ANSWER_CHANGED)


def _judge_with_recheck(
    tx: Transaction, recheck: Recheck, changed: Survey, staff_did: str | None
) -> None:
    first, repeat = recheck.survey, recheck.repeat
    why = staff_did or (
        "The patient answered the recheck." if changed is repeat else ANSWER_CHANGED
    )
    ruling, is_pair = _ruling(tx, first, is_history_changed=bool(staff_did))
    decline = ruling.decline
    if is_pair:
        recheck.outcome = RecheckOutcome.CONFIRMED if decline else RecheckOutcome.CLEARED
        is_about_recheck = decline is None or decline.is_confirmed
        report_decline(tx, first, decline, why, recheck.outcome if is_about_recheck else None)
    elif recheck.is_pending and changed is repeat:
        give_up(tx, recheck)
    elif not ruling.borderline:
        if recheck.is_pending:
            settle(tx, recheck, RecheckOutcome.WITHDRAWN)
        report_decline(tx, first, decline, why)
    elif recheck.is_pending:
        recheck.hold(ruling)
    else:
        if recheck.outcome in (RecheckOutcome.CONFIRMED, RecheckOutcome.CLEARED):
            recheck.outcome = RecheckOutcome.UNANSWERED
        elif recheck.outcome == RecheckOutcome.NOT_AWAITED:
            decline = ruling.borderline
        report_decline(tx, first, decline, why, recheck.outcome if decline else None)
    if repeat and repeat.status not in UNFINISHED:
        # Outside a pair it is an ordinary survey, so a partial one's best case can still alert.
        report_decline(tx, repeat, None if is_pair else _ruling(tx, repeat)[0].decline, why)


def _give_up_overtaken_rechecks(tx: Transaction, survey: Survey) -> None:
    """An earlier fall is settled first, or this survey could report it a second time."""
    if survey.taken_at is None:
        return
    metrics = {score.metric for score in survey.scores}
    earlier = pending_of(survey.patient_id).where(Survey.taken_at <= survey.taken_at)
    for recheck in tx.session.scalars(earlier).all():
        if any(score.metric in metrics for score in recheck.survey.scores):
            give_up(tx, recheck)


def _ruling(
    tx: Transaction, survey: Survey, *, is_history_changed: bool = False
) -> tuple[Ruling, bool]:
    """The ruling, and whether it is on the survey and its recheck together."""
    results = results_of(tx, survey.patient)
    if survey.id not in results:
        return Ruling(None), False
    current, earlier = results[survey.id], list(results.values())[: list(results).index(survey.id)]
    if is_history_changed:
        earlier = [
            each if each.is_imported else replace(each, is_unjudged=True) for each in earlier
        ]
    ruling = judge(
        earlier,
        current,
        thresholds_for(survey, current.instrument),
        alert_if_first_is_severe=_wants_severe_first_score(tx, survey),
    )
    return ruling, current.recheck is not None


def _wants_severe_first_score(tx: Transaction, survey: Survey) -> bool:
    """Whether its programme asks for that: the one that sent it, or else any that uses its form."""
    if survey.source == SurveySource.IMPORT:
        return False
    if (alert := alert_of(tx, survey)) and alert.kind == AlertKind.SEVERE_FIRST_SCORE:
        return True
    if schedule := schedule_that_sent(tx, survey):
        return schedule.programme.severe_first_score
    return any(
        each.severe_first_score and survey.instrument_id in each.instrument_ids
        for each in programmes_of(tx, survey.patient_id)
    )
