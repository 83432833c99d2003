from datetime import timedelta

import pytest
from sqlalchemy import insert

from betweenvisits.clinic.access import COMMAND_LINE, Actor, Role
from betweenvisits.clinic.alerts.handling import acknowledge_alert
from betweenvisits.clinic.alerts.opening import open_alert
from betweenvisits.clinic.alerts.record import AlertKind
from betweenvisits.clinic.enrolment.enrolling import pause_patient
from betweenvisits.clinic.reports import overview
from betweenvisits.clinic.reports.overview import (
    Acknowledging,
    OverdueFilter,
    Period,
    Responses,
    Traffic,
)
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.flows.segments import count_segments
from tests.world import ANA, BEN

CY = "+12025550145"


def figures(world, days=30):
    with world.clinic.read() as tx:
        return overview.get_overview(tx, Period(days=days))


def overdue(world):
    with world.clinic.read() as tx:
        return [survey.patient.name for survey in overview.list_overdue(tx, OverdueFilter()).items]


def test_responses_and_segments_are_counted_within_the_period(world):
    ana, ben, cy = world.enrol(), world.enrol("Ben", BEN), world.enrol("Cy", CY)
    world.complete(ana, "2121")
    world.complete(ben, "21", phone=BEN)
    world.start(cy)
    world.wait(days=3)
    world.start(ana, "rand36")

    found = figures(world)

    assert found.responses == Responses(completed=1, partly_answered=1, unanswered=1, open=1)
    assert found.responses.rate == pytest.approx(1 / 3)
    assert found.responses_by_instrument["rand36"].rate is None
    received = [text for phone in (ANA, BEN, CY) for text in world.received(phone)]
    segments = sum(map(count_segments, received))
    assert found.traffic == Traffic(len(received), segments, failed=0, is_estimate=False)
    assert figures(world, days=1).responses == Responses(0, 0, 0, open=1)
    assert figures(world, days=1).traffic.texts == 1


def test_a_patient_is_overdue_once_until_they_complete_a_survey_or_are_paused(world):
    ana, ben = world.enrol(), world.enrol("Ben", BEN)
    for patient_id in (ana, ana, ben):
        world.start(patient_id)
    world.wait(days=3)
    world.wait(days=3)
    assert sorted(overdue(world)) == ["Ana Ruiz", "Ben"]

    world.complete(ana, "2121")
    assert overdue(world) == ["Ben"]
    with world.clinic.write() as tx:
        pause_patient(tx, ben)
    assert overdue(world) == []


@pytest.mark.parametrize("small_caseload", [0, 1000], ids=["large teams", "small teams"])
def test_a_clinicians_figures_cover_their_own_teams_only(world, monkeypatch, small_caseload):
    monkeypatch.setattr(overview, "SMALL_CASELOAD", small_caseload)
    other_team = world.post("/teams", name="Hearts", alert_phones=["+12025550198"])["id"]
    world.start(world.enrol())
    world.start(world.enrol("Ben", BEN, team_id=other_team))
    world.wait(days=3)

    with world.clinic.read(Actor("nurse", Role.CLINICIAN, frozenset({other_team}))) as tx:
        found = overview.get_overview(tx, Period())
        [survey] = overview.list_overdue(tx, OverdueFilter()).items

    assert survey.patient.name == "Ben"
    assert found.responses == Responses(unanswered=1)
    assert found.traffic.texts == len(world.received(BEN))


def test_time_to_acknowledge_leaves_out_alerts_that_still_wait(world):
    with world.clinic.write() as tx:
        alerts = [open_alert(tx, AlertKind.DELIVERY_PROBLEM, "Failing").id for _ in range(4)]
    for alert_id, minutes in zip(alerts, (5, 15, 100), strict=False):
        world.clock.advance(minutes=minutes)
        with world.clinic.write(COMMAND_LINE) as tx:
            acknowledge_alert(tx, alert_id)

    assert figures(world).acknowledging == Acknowledging(
        3, 1, timedelta(minutes=20), timedelta(minutes=120), is_sample=False
    )


def test_a_sample_of_surveys_spans_the_whole_period(world, monkeypatch):
    patient_id = world.enrol()
    world.start(patient_id)
    world.wait(days=20)
    for _ in range(2):
        world.complete(patient_id, "2121")
    monkeypatch.setattr(overview, "MOST_SURVEYS_READ", 2)
    monkeypatch.setattr(overview, "SAMPLED_STRETCHES", 2)

    sampled = figures(world)

    assert sampled.responses_are_sample
    assert sampled.responses == Responses(completed=1, partly_answered=0, unanswered=1, open=0)


def test_too_many_texts_to_count_are_estimated(world, monkeypatch):
    sent = {"phone": ANA, "body": "", "status": "delivered", "created_at": world.clock()}
    rows = [
        sent | {"id": str(n), "sid": "SM" if n % 2 else None, "segments": 3} for n in range(4000)
    ]
    with world.clinic.write() as tx:
        tx.session.connection().execute(insert(Message), rows)
    monkeypatch.setattr(overview, "MOST_TEXTS_READ", 1000)

    traffic = figures(world).traffic

    assert traffic.is_estimate
    assert (traffic.texts, traffic.segments) == pytest.approx((2000, 6000), rel=0.05)
