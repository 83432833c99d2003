"""The summary as plain text, to paste into a clinical note."""

from collections.abc import Iterator
from itertools import groupby

from betweenvisits.clinic.reports.visit_summary.alerts import AlertStory
from betweenvisits.clinic.reports.visit_summary.score_changes import ScoreChange
from betweenvisits.clinic.reports.visit_summary.summary import VisitSummary
from betweenvisits.clinic.results.score_history import ScorePoint, rounded
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.scoring.scales import Scale
from betweenvisits.times import day


def as_note(summary: VisitSummary) -> str:
    # One line each, so that no text of a patient's can pass for a line of ours.
    return "\n".join(" ".join(line.split()) for line in _lines(summary))


def _lines(summary: VisitSummary) -> Iterator[str]:
    patient = summary.patient
    born = f", born {day(patient.date_of_birth)}" if patient.date_of_birth else ""
    yield f"{patient.name}, record {patient.external_id}{born}"
    by = "or for " if summary.has_caregivers_answers else ""
    yield f"Reported by {by}the patient, {day(summary.since)} to {day(summary.today)}"

    yield from _heading("Scores", summary.scores)
    for title, changes in groupby(summary.scores, lambda change: change.series.instrument.title):
        yield f"{title}:"
        yield from map(_score_line, changes)

    if summary.pending_rechecks:
        yield from _heading("Pending rechecks", summary.pending_rechecks)
        yield from (f"- {recheck}" for recheck in summary.pending_rechecks)

    for title, stories in (
        ("Open alerts", summary.unresolved),
        ("Resolved alerts", summary.resolved),
    ):
        yield from _heading(title, stories)
        for story in stories:
            yield from _alert_lines(story, summary)

    if summary.written_answers:
        yield from _heading("Written answers", summary.written_answers)
        for each in summary.written_answers:
            about = ", ".join(filter(None, [day(each.given_at, patient.zone), _by(each.caregiver)]))
            yield f'- {about}: {each.question} "{each.words}"'

    yield from _heading("In the patient's words", summary.words)
    yield from (_text_line(text, summary) for text in summary.words)
    if summary.words_left_out:
        yield f"Older texts not included: {summary.words_left_out}."


def _heading(title: str, entries: object) -> tuple[str, str]:
    return "", title.upper() if entries else f"{title.upper()}: none"


def _score_line(change: ScoreChange) -> str:
    scale = change.series.scale
    scores, verdict = _reading(change.now, scale), change.verdict.label
    if change.then:
        scores = f"{_reading(change.then, scale)} to {scores}"
        verdict += f" ({change.difference:+g})" if change.difference else ""
    synthetic = " Synthetic: of no clinical use." if change.series.is_synthetic else ""
    verdict += ", with different people answering" if change.by_different_people else ""
    direction = f" (higher is {scale.higher_is})" if scale.has_direction else ""
    return f"- {scale.title}{direction}: {scores}. {verdict}.{synthetic}"


def _by(caregiver: str | None) -> str | None:
    return caregiver and f"answered by {caregiver}"


def _reading(point: ScorePoint, scale: Scale) -> str:
    remarks = [scale.band_of(point.value), "partly answered" if point.is_partial else None]
    aside = ", ".join(filter(None, [*remarks, _by(point.caregiver)]))
    return f"{rounded(point.value):g}{f' ({aside})' if aside else ''} on {day(point.taken_at)}"


def _alert_lines(story: AlertStory, summary: VisitSummary) -> Iterator[str]:
    opened = day(story.alert.created_at, summary.patient.zone)
    yield f"- {opened}{', URGENT' if story.alert.is_urgent else ''}: {story.headline}"
    yield f"-- {story.standing}"
    yield from (f"-- {note}" for note in story.notes)


def _text_line(text: Message, summary: VisitSummary) -> str:
    about = [
        day(text.created_at, summary.patient.zone),
        f"from {text.caregiver.label}" if text.caregiver else None,
        "URGENT" if text.is_urgent else None,
        "awaits a person" if text.awaits_staff_since else None,
        "with a picture" if text.media_count else None,
    ]
    return f'- {", ".join(filter(None, about))}: "{text.shown_body}"'
