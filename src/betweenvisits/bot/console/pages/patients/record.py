"""The patient's page."""

from dataclasses import dataclass

from flask import render_template, url_for
from flask.typing import ResponseReturnValue
from pydantic import BaseModel, Field

from betweenvisits import times
from betweenvisits.bot.console.charts import ScoreChart, score_chart
from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import query, reading, writing
from betweenvisits.clinic.enrolment import patient_care
from betweenvisits.clinic.enrolment.consent import consent_history
from betweenvisits.clinic.patients.record import Patient, get_patient, view_patient
from betweenvisits.clinic.results.answer_history import (
    Comparison,
    compare_answers,
    instruments_answered,
)
from betweenvisits.clinic.results.score_history import Series, score_series
from betweenvisits.clinic.staff_texting import staff_texts
from betweenvisits.clinic.staff_texting.free_texts import list_conversation, waiting_texts_of
from betweenvisits.clinic.storage.paging import PageRequest
from betweenvisits.clinic.storage.tables import new_id
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.flows.delivery_errors import handling_for
from betweenvisits.flows.segments import MAX_TEXT_LENGTH

TEXTS_SHOWN = 12
SURVEYS_BESIDE_CHARTS = 4
SURVEYS_ON_ANSWERS_PAGE = 6


class Paging(BaseModel):
    page: int = Field(1, ge=1, le=1_000_000)

    def of(self, size: int) -> PageRequest:
        return PageRequest(page=self.page, limit=size)


@dataclass(frozen=True)
class Results:
    """One instrument's part of the page."""

    comparison: Comparison
    leading: list[ScoreChart]
    others: list[ScoreChart]


def show(patient_id: str) -> ResponseReturnValue:
    """Show the patient's page. A POST sends a reply, and keeps its draft if it is refused."""
    form = Form(staff_texts.StaffText)
    if form.posted:
        with form.catching():
            return _reply(patient_id, form.details())
    with reading() as tx:
        patient = view_patient(tx, patient_id)
        instruments = tx.clinic.library.all()
        return form.render(
            "patients/show.html",
            patient=patient,
            why_unreachable=patient.line and handling_for(patient.line.unreachable_code).meaning,
            shares_phone=patient_care.shares_a_phone(tx, patient),
            held_for=patient_care.text_that_caused_hold(tx, patient),
            alerts=patient_care.unresolved_alerts(tx, patient),
            waiting=waiting_texts_of(tx, patient),
            results=_results(tx, patient),
            surveys=patient_care.latest_surveys(tx, patient),
            askable=[(each.id, each.title) for each in instruments if each.is_askable],
            scales={scale.id: scale for each in instruments for scale in each.scales},
            consents=consent_history(tx, patient),
            conversation=list_conversation(tx, patient.id, query(Paging).of(TEXTS_SHOWN)),
            why_no_reply=staff_texts.why_staff_cannot_text(tx, patient),
            reply_waits_until=staff_texts.staff_text_waits_until(tx, patient),
            reply_key=new_id(),
            longest_reply=MAX_TEXT_LENGTH,
        )


def answers(patient_id: str, instrument_id: str) -> str:
    wanted = query(Paging).of(SURVEYS_ON_ANSWERS_PAGE)
    with reading() as tx:
        return render_template(
            "patients/answers.html",
            comparison=compare_answers(tx, patient_id, instrument_id, wanted),
            patient=get_patient(tx, patient_id),
        )


def _reply(patient_id: str, text: staff_texts.StaffText) -> ResponseReturnValue:
    with writing() as tx:
        staff_texts.send_staff_text(tx, patient_id, text)
        patient = get_patient(tx, patient_id)
        waits_until = staff_texts.staff_text_waits_until(tx, patient)
    url = url_for("patients.show", patient_id=patient_id)
    if waits_until:
        return done(f"Your text will go on {times.moment(waits_until, patient.zone)}.", url)
    return done("Your text is on its way.", url)


def _results(tx: Transaction, patient: Patient) -> list[Results]:
    all_series, results = score_series(tx, patient), []
    for instrument_id in instruments_answered(tx, patient):
        comparison = compare_answers(
            tx, patient.id, instrument_id, PageRequest(limit=SURVEYS_BESIDE_CHARTS)
        )
        own = [series for series in all_series if series.instrument.id == instrument_id]
        results.append(Results(comparison, *_charts(comparison, own, patient)))
    return results


def _charts(
    comparison: Comparison, own: list[Series], patient: Patient
) -> tuple[list[ScoreChart], list[ScoreChart]]:
    """Chart each series, and split the charts into the leading ones and the rest.

    A scale also leads if it has alerted, or if the patient has their own threshold for it.
    """
    scored = {scale.id for scale, _ in comparison.scores}
    leading = comparison.instrument.leading_scales(scored) | patient.thresholds.keys()
    place = {scale.id: number for number, scale in enumerate(comparison.instrument.scales)}
    first: list[ScoreChart] = []
    rest: list[ScoreChart] = []
    for series in sorted(own, key=lambda s: (place.get(s.scale.id, len(place)), s.is_superseded)):
        leads = series.scale.id in leading or any(point.alerted for point in series.points)
        (first if leads else rest).append(score_chart(series))
    return first, rest
