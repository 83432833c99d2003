"""The patient's page."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import timedelta
from typing import Any

from flask import render_template, url_for
from flask.typing import ResponseReturnValue
from pydantic import BaseModel, Field

from betweenvisits import times
from betweenvisits.bot.console.charts import ScoreChart, score_chart
from betweenvisits.bot.console.forms import Form
from betweenvisits.bot.console.pages.patients.one_page import alert_lines, fit_one_page, text_lines
from betweenvisits.bot.console.redirects import done
from betweenvisits.bot.console.requests import query, reading, writing
from betweenvisits.bot.console.templating import url_with
from betweenvisits.clinic.enrolment import patient_care
from betweenvisits.clinic.enrolment.caregiver_consent import caregiver_consent_history
from betweenvisits.clinic.enrolment.consent import consent_history
from betweenvisits.clinic.enrolment.languages import untranslated_for
from betweenvisits.clinic.patients.record import Patient, get_patient, view_patient
from betweenvisits.clinic.reports.conversation import read_conversation
from betweenvisits.clinic.reports.visit_summary.note import as_note
from betweenvisits.clinic.reports.visit_summary.summary import (
    EARLIEST_SINCE,
    SummaryPeriod,
    VisitSummary,
    summarise_for_visit,
)
from betweenvisits.clinic.results.answer_history import (
    Comparison,
    compare_answers,
    instruments_answered,
)
from betweenvisits.clinic.results.score_history import Series, in_form_order
from betweenvisits.clinic.results.survey_history import surveys_by_date
from betweenvisits.clinic.staff_texting import staff_texts
from betweenvisits.clinic.staff_texting.free_texts import waiting_texts_of
from betweenvisits.clinic.storage.paging import PageRequest
from betweenvisits.clinic.storage.tables import new_id
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.corrections import standing_corrections
from betweenvisits.clinic.surveys.record import Survey
from betweenvisits.flows.delivery_errors import handling_for
from betweenvisits.flows.segments import MAX_TEXT_LENGTH

CONVERSATION_LINES = 12
SURVEYS_IN_LIST = 25
SURVEYS_BESIDE_CHARTS = 4
SURVEYS_ON_ANSWERS_PAGE = 6
QUICK_SPANS = {"30 days": 30, "90 days": 90, "1 year": 365}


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
        summary = summarise_for_visit(tx, patient.id, query(SummaryPeriod))
        latest = patient_care.latest_surveys(tx, patient)
        conversation = read_conversation(tx, patient.id, query(Paging).of(CONVERSATION_LINES))
        listed = [survey for survey, _ in latest] + [line.survey for line in conversation.items]
        line = patient.respondent.line
        return form.render(
            "patients/show.html",
            patient=patient,
            why_unreachable=line and handling_for(line.unreachable_code).meaning,
            untranslated=untranslated_for(tx, patient),
            caregiver_consents=caregiver_consent_history(tx, patient),
            shares_phone=patient_care.shares_a_phone(tx, patient),
            held_for=patient_care.text_that_caused_hold(tx, patient),
            waiting=waiting_texts_of(tx, patient),
            results=_results(tx, patient, summary.history),
            surveys=latest,
            corrected=_corrected(tx, listed),
            askable=[(each.id, each.title) for each in instruments if each.is_askable],
            scales={scale.id: scale for each in instruments for scale in each.scales},
            consents=consent_history(tx, patient),
            conversation=conversation,
            why_no_reply=staff_texts.why_staff_cannot_text(tx, patient),
            reply_waits_until=staff_texts.staff_text_waits_until(tx, patient),
            reply_options=staff_texts.reply_options(tx, patient),
            reply_key=new_id(),
            longest_reply=MAX_TEXT_LENGTH,
            **_summary_context(summary),
        )


def answers(patient_id: str, instrument_id: str) -> str:
    wanted = query(Paging).of(SURVEYS_ON_ANSWERS_PAGE)
    with reading() as tx:
        return render_template(
            "patients/answers.html",
            comparison=compare_answers(tx, patient_id, instrument_id, wanted),
            patient=get_patient(tx, patient_id),
        )


def surveys(patient_id: str) -> str:
    with reading() as tx:
        page = surveys_by_date(tx, patient_id, query(Paging).of(SURVEYS_IN_LIST))
        return render_template(
            "patients/surveys.html",
            surveys=page,
            corrected=_corrected(tx, (survey for survey, _ in page.items)),
            patient=get_patient(tx, patient_id),
        )


def _reply(patient_id: str, text: staff_texts.StaffText) -> ResponseReturnValue:
    with writing() as tx:
        staff_texts.send_staff_text(tx, patient_id, text)
        patient = get_patient(tx, patient_id)
        waits_until = staff_texts.staff_text_waits_until(tx, patient, text.to)
    url = url_for("patients.show", patient_id=patient_id)
    if waits_until:
        return done(f"Your text will go on {times.moment(waits_until, patient.zone)}.", url)
    return done("Your text is on its way.", url)


def _summary_context(summary: VisitSummary) -> dict[str, Any]:
    spans = {label: summary.today - timedelta(days=days) for label, days in QUICK_SPANS.items()}
    quick_dates = [
        (label, url_with(since=day), day == summary.since) for label, day in spans.items()
    ]
    if summary.last_visit:
        is_chosen = summary.since == summary.last_visit
        quick_dates.insert(0, ("Last visit", url_with(since=None), is_chosen))
    return {
        "summary": summary,
        "note": as_note(summary),
        "on_paper": fit_one_page(summary),
        "alert_lines": alert_lines,
        "text_lines": text_lines,
        "quick_dates": quick_dates,
        "earliest_since": EARLIEST_SINCE,
    }


def _corrected(tx: Transaction, listed: Iterable[Survey | None]) -> set[str]:
    """The ids of those surveys that hold an answer corrected by staff."""
    corrections = standing_corrections(tx, [survey.id for survey in listed if survey])
    return {survey_id for survey_id, _ in corrections}


def _results(tx: Transaction, patient: Patient, history: list[Series]) -> list[Results]:
    all_series, results = sorted(history, key=in_form_order), []
    for instrument_id in instruments_answered(tx, patient):
        comparison = compare_answers(
            tx, patient.id, instrument_id, PageRequest(limit=SURVEYS_BESIDE_CHARTS)
        )
        own = [series for series in all_series if series.instrument.id == instrument_id]
        leading = [score_chart(series) for series in own if series.is_leading]
        others = [score_chart(series) for series in own if not series.is_leading]
        results.append(Results(comparison, leading, others))
    return results
