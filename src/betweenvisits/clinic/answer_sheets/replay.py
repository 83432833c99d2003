"""Running the decline rule over the past surveys in an answer sheet."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from datetime import timedelta
from typing import NamedTuple

from betweenvisits.clinic.answer_sheets.histories import Histories, PastSurvey
from betweenvisits.clinic.answer_sheets.reporter import Reporter
from betweenvisits.scoring.decline import (
    Decline,
    ReplayStep,
    Result,
    Threshold,
    replay_declines,
    replay_with_rechecks,
)
from betweenvisits.scoring.files import refusing_at
from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.rechecks import can_recheck
from betweenvisits.scoring.scores import score

COLUMNS = ("patient", "date", "scales", "rules", "explanation", "worsened")
# A live one goes the next day and has a day. A later row is of a survey that the file lacks.
LATEST_RECHECK = timedelta(days=3)

# Pairs of a scale's id and a number as it was typed. None stands for every scale that alerts.
ScaleNumbers = Sequence[tuple[str | None, str]]


class ReplayedAlert(NamedTuple):
    patient: str
    survey: PastSurvey
    decline: Decline

    @property
    def details(self) -> list[str]:
        """The text of each of `COLUMNS` after the patient and the date."""
        decline = self.decline
        return [
            " ".join(decline.scales),
            " ".join(decline.rules),
            decline.explanation,
            "; ".join(f"{each.item}: {each.before} -> {each.after}" for each in decline.worsened),
        ]


def read_thresholds(
    instrument: Instrument,
    numbers: Mapping[str, ScaleNumbers],
    *,
    on: Sequence[str],
    off: Sequence[str],
) -> dict[str, Threshold]:
    """The thresholds to try, by scale. The keys of `numbers` are size, floor and z."""
    by_default = instrument.alerting_scales(
        {scale.id for scale in instrument.scales if scale.is_available}
    )
    fields: dict[str, dict[str, object]] = defaultdict(dict)
    for scale_ids, enabled in ((on, True), (off, False)):
        for scale_id in scale_ids:
            fields[instrument.scale(scale_id).id]["enabled"] = enabled
    for field, pairs in numbers.items():
        # A number for one scale wins over a general one, in whichever order they were given.
        for named, number in sorted(pairs, key=lambda pair: pair[0] is not None):
            for scale_id in [named] if named else [*by_default, *on]:
                fields[instrument.scale(scale_id).id][field] = number
    thresholds = {}
    for scale_id, chosen in fields.items():
        with refusing_at(f"Scale {scale_id}"):
            thresholds[scale_id] = Threshold.model_validate(chosen)
        instrument.scale(scale_id).check_threshold(thresholds[scale_id])
    return thresholds


def replay_alerts(
    instrument: Instrument,
    histories: Histories,
    thresholds: Mapping[str, Threshold],
    reporter: Reporter,
    recheck: bool = False,
) -> list[ReplayedAlert]:
    """The alerts that the live rule would have raised, in order of date and then patient."""
    if unset := [scale.id for scale in instrument.scales if not scale.has_direction]:
        reporter.note(f"No alert is raised on {', '.join(unset)}: the direction is not set.")
    if any(item.alerts for item in instrument.items):
        reporter.note("Alerts on single answers are not replayed: only those on scores are.")
    patients, recheck_rows = histories.by_patient, histories.recheck_rows if recheck else None
    alerts, asked, answered = [], 0, 0
    for patient, surveys in reporter.with_progress("Replaying", patients.items(), len(patients)):
        for survey, step in _steps(instrument, surveys, thresholds, recheck_rows):
            asked += step.asked_for_recheck
            answered += step.asked_for_recheck and survey.row_number in histories.recheck_rows
            if step.decline:
                alerts.append(ReplayedAlert(patient, survey, step.decline))
    if recheck and not can_recheck(instrument):
        reporter.note(f"{instrument.id} is never rechecked: it is long, or has no known error.")
    elif recheck:
        reporter.note(f"Rechecks asked for: {asked:,}. Of those, whole in the file: {answered:,}.")
        if not histories.recheck_rows:
            reporter.note("No row has 1 in a column called recheck, so all are ordinary surveys.")
    elif histories.recheck_rows:
        option = reporter.option("recheck")
        reporter.note(f"Without {option}, the rows marked as rechecks count as ordinary surveys.")
    return sorted(alerts, key=lambda alert: (alert.survey.taken_at, alert.patient))


def summary(histories: Histories, alerts: Sequence[ReplayedAlert], recheck: bool = False) -> str:
    """The counts of patients, surveys and alerts, and the alert rate. Rechecks are not surveys."""
    patients = histories.by_patient
    count = sum(map(len, patients.values())) - (len(histories.recheck_rows) if recheck else 0)
    rate = f" ({100 * len(alerts) / count:.1f} per 100 surveys)" if count else ""
    return f"Patients: {len(patients):,}. Surveys: {count:,}. Alerts: {len(alerts):,}{rate}."


def _steps(
    instrument: Instrument,
    surveys: list[PastSurvey],
    thresholds: Mapping[str, Threshold],
    recheck_rows: frozenset[int] | None,
) -> Iterator[tuple[PastSurvey, ReplayStep]]:
    """The steps that alert or ask for a recheck. With None for `recheck_rows`, none asks."""
    rechecks = recheck_rows or frozenset()
    results: list[Result] = []
    for survey in sorted(surveys, key=lambda each: (each.taken_at, each.row_number in rechecks)):
        result = Result(
            survey.taken_at, instrument, survey.answers, score(instrument, survey.answers)
        )
        if survey.row_number not in rechecks:
            results.append(result)
        elif results and _can_be_recheck_of(results[-1], survey):
            results[-1] = replace(results[-1], recheck=result)
    steps: Iterator[ReplayStep] = (
        map(ReplayStep, results, replay_declines(results, thresholds))
        if recheck_rows is None
        else replay_with_rechecks(results, thresholds)
    )
    for step in steps:
        if not (step.decline or step.asked_for_recheck):
            continue
        answered = step.result.taken_at, step.result.answers
        yield next(survey for survey in surveys if survey[:2] == answered), step


def _can_be_recheck_of(first: Result, row: PastSurvey) -> bool:
    return first.recheck is None and row.taken_at - first.taken_at <= LATEST_RECHECK
