"""What the sample clinic's staff do to records: enter, import, correct, void and hand over."""

from datetime import timedelta
from typing import Literal

from betweenvisits.clinic.access import Actor
from betweenvisits.clinic.alerts.colleagues import HandOver, hand_to_colleague
from betweenvisits.clinic.alerts.opening import AlertFilter, list_alerts
from betweenvisits.clinic.entering.by_hand import EnteredSurvey, enter_survey
from betweenvisits.clinic.entering.history.importing import import_history
from betweenvisits.clinic.entering.history.reading import (
    HistoryOptions,
    LenientReporter,
    read_history,
)
from betweenvisits.clinic.patients.record import get_patient
from betweenvisits.clinic.results.correcting import (
    AnswerCorrections,
    CorrectionReason,
    correct_answers,
    void_survey,
)
from betweenvisits.clinic.results.scoring import scored_surveys
from betweenvisits.clinic.storage.transaction import Clinic, Transaction
from betweenvisits.demo.sample_data import FIRST_INSTRUMENT


def enter(
    tx: Transaction,
    patient_id: str,
    choices: tuple[int, ...],
    source: Literal["phone", "visit"] = "visit",
) -> None:
    items = tx.clinic.library.get(FIRST_INSTRUMENT).items
    details = EnteredSurvey(
        instrument=FIRST_INSTRUMENT,
        taken_on=tx.now.astimezone(get_patient(tx, patient_id).zone).date(),
        source=source,
        answers={item.id: choice for item, choice in zip(items, choices, strict=True)},
    )
    enter_survey(tx, patient_id, details)


def import_past_answers(clinic: Clinic, actor: Actor, patient_id: str) -> None:
    with clinic.read(actor) as tx:
        record_number, today = get_patient(tx, patient_id).external_id, tx.now.date()
    items = clinic.library.get(FIRST_INSTRUMENT).items
    rows = [",".join(["patient", "date", *(item.id for item in items)])]
    for months, values in enumerate(("4,4,4,4", "4,3,4,4", "4,4,4,5", "4,4,3,4"), start=1):
        rows.append(f"{record_number},{today - timedelta(days=30 * months)},{values}")
    options = HistoryOptions(instrument=FIRST_INSTRUMENT)
    file = read_history(clinic.library, "\n".join(rows).encode(), options, LenientReporter())
    import_history(clinic, actor, file)


def correct_latest_survey(tx: Transaction, patient_id: str) -> None:
    survey = scored_surveys(tx, get_patient(tx, patient_id))[-1]
    answer = survey.answers[0]
    changes = AnswerCorrections(
        reason="Rang to say that the first answer was a slip.",
        answers={answer.item: 1 if answer.choice == 2 else 2},
    )
    correct_answers(tx, survey.id, changes)


def void_latest_survey(tx: Transaction, patient_id: str) -> None:
    survey = scored_surveys(tx, get_patient(tx, patient_id))[-1]
    void_survey(tx, survey.id, CorrectionReason(reason="Her daughter answered this one for her."))


def hand_alert_to_nurse(tx: Transaction, patient_id: str) -> None:
    alert = list_alerts(tx, AlertFilter(patient_id=patient_id)).items[0]
    hand_to_colleague(tx, alert.id, HandOver(to="nurse", note="You saw her last. Could you call?"))
