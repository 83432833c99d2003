"""Running the decline rule over the past surveys in an answer sheet."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from betweenvisits.clinic.answer_sheets.histories import Histories, PastSurvey
from betweenvisits.clinic.answer_sheets.reporter import Reporter
from betweenvisits.scoring.decline import Decline, Result, Threshold, replay_declines
from betweenvisits.scoring.files import refusing_at
from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.scores import score

COLUMNS = ("patient", "date", "scales", "rules", "explanation", "worsened")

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
) -> list[ReplayedAlert]:
    """The alerts that the live rule would have raised, in order of date and then patient."""
    patients = histories.by_patient
    alerts = [
        ReplayedAlert(patient, survey, decline)
        for patient, surveys in reporter.with_progress("Replaying", patients.items(), len(patients))
        for survey, decline in _declines(instrument, surveys, thresholds)
    ]
    return sorted(alerts, key=lambda alert: (alert.survey.taken_at, alert.patient))


def summary(histories: Histories, alerts: Sequence[ReplayedAlert]) -> str:
    """The counts of patients, surveys and alerts, and the alert rate."""
    patients = histories.by_patient
    count = sum(map(len, patients.values()))
    rate = f" ({100 * len(alerts) / count:.1f} per 100 surveys)" if count else ""
    return f"Patients: {len(patients):,}. Surveys: {count:,}. Alerts: {len(alerts):,}{rate}."


def _declines(
    instrument: Instrument, surveys: list[PastSurvey], thresholds: Mapping[str, Threshold]
) -> Iterator[tuple[PastSurvey, Decline]]:
    surveys = sorted(surveys, key=lambda survey: survey.taken_at)
    results = [
        Result(taken_at, instrument, answers, score(instrument, answers))
        for taken_at, answers, _ in surveys
    ]
    for survey, decline in zip(surveys, replay_declines(results, thresholds), strict=True):
        if decline:
            yield survey, decline
