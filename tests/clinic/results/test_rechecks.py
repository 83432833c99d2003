"""Rechecks in a weekly programme. From 2222, 3444 alerts without a recheck and 3344 does not."""

import pytest

from betweenvisits.clinic.programmes.tables import Schedule
from betweenvisits.clinic.surveys.record import Survey
from tests.bot.console.support import Staff, audited
from tests.browser import browse  # noqa: F401
from tests.clinic.entering.test_by_hand import enter
from tests.clinic.programmes.support import DAILY, WEEKLY, go_to, join, make_programme, recorded
from tests.clinic.teams.support import set_hours
from tests.world import ANA, BEN, NURSE

ASKED_AGAIN = "we sometimes ask again"


def answer(world, replies):
    for reply in replies.split() if " " in replies else replies:
        world.text(reply)
    world.work()


class Case:
    """A patient who answered 2222 by a survey sent by hand, and the programme's on 01-05."""

    def __init__(self, world, replies="3444", recurrence=WEEKLY, **settings):
        self.patient = world.enrol()
        self.earlier = world.complete(self.patient, "2222")["id"]
        settings = {"recheck": True, "misses_to_alert": 1} | settings
        self.programme = make_programme(world, recurrence, **settings)
        self.schedule = join(world, self.programme, self.patient)
        go_to(world, "01-05 09:00")
        answer(world, replies)
        self.first = world.get(f"/patients/{self.patient}/surveys")["data"][0]["id"]


def pending(world):
    return world.get("/rechecks")["data"]


def declines(world):
    return [alert for alert in world.alerts() if alert["kind"] == "decline"]


def rechecks_received(world):
    return [text for text in world.received(ANA) if ASKED_AGAIN in text]


def test_a_confirmed_fall_alerts_once_on_the_next_day(world):
    case = Case(world)
    [waiting] = pending(world)
    assert waiting["headline"] == "Function fell from 42 to 33 this week"
    assert (waiting["send_at"], waiting["deadline"]) == (
        "2027-01-06T14:00:00+00:00",
        "2027-01-07T14:00:00+00:00",
    )
    go_to(world, "01-06 08:59")
    assert (world.alerts(), rechecks_received(world)) == ([], [])

    go_to(world, "01-06 09:00")
    assert "(1/4)" in rechecks_received(world)[0]
    answer(world, "4444")
    [alert] = world.alerts()
    assert alert["headline"].endswith("42 to 33 this week, confirmed by a recheck at 32")
    assert (alert["survey_id"], alert["details"]["recheck"]) == (case.first, "confirmed")

    go_to(world, "01-12 09:00")
    answer(world, "4444")
    assert (len(world.alerts()), len(rechecks_received(world)), pending(world)) == (1, 1, [])


@pytest.mark.slow
def test_a_cleared_fall_alerts_only_if_its_recheck_is_voided(world):
    case = Case(world)
    go_to(world, "01-06 09:00")
    answer(world, "2222")
    go_to(world, "01-08 09:00")
    assert (world.alerts(), pending(world)) == ([], [])

    [repeat] = world.rows(Survey, recheck_of=case.first)
    world.post(f"/surveys/{repeat.id}/void", reason="Her son answered.")
    [alert] = world.alerts()
    assert (alert["survey_id"], alert["details"]["recheck"]) == (case.first, "unanswered")


@pytest.mark.parametrize(("replies", "alerts"), [("3444", 1), ("3344", 0)])
def test_unanswered_it_alerts_as_without_a_recheck_and_is_no_missed_survey(world, replies, alerts):
    case = Case(world, replies)
    go_to(world, "01-06 09:00", "01-07 08:59")
    assert world.alerts() == []
    go_to(world, "01-07 09:00", "01-08 09:00")
    assert [each["headline"] for each in world.alerts()] == alerts * [
        "Function fell from 42 to 33 this week, and the recheck went unanswered"
    ]
    assert recorded(world, case.schedule) == ["answered"]
    assert world.rows(Schedule)[0].unanswered_in_a_row == 0


@pytest.mark.slow
def test_a_partial_recheck_clears_nothing(world):
    Case(world)
    go_to(world, "01-06 09:00")
    answer(world, "1 1 1 SKIP")
    assert [alert["details"]["recheck"] for alert in world.alerts()] == ["unanswered"]


def merge_away(world, patient_id):
    kept = world.enrol(phone=BEN)
    world.post(f"/patients/{kept}/pause")
    world.post(f"/patients/{kept}/merge", duplicate_id=patient_id)


INTERRUPTIONS = {
    "stop": lambda world, case: world.text("STOP"),
    "hold": lambda world, case: world.text("She is in the hospital"),
    "wrong number": lambda world, case: world.text("wrong number"),
    "pause": lambda world, case: world.post(f"/patients/{case.patient}/pause"),
    "discharge": lambda world, case: world.post(f"/patients/{case.patient}/discharge"),
    "schedule paused": lambda world, case: world.post(f"/schedules/{case.schedule}/pause"),
    "archived": lambda world, case: world.post(f"/programmes/{case.programme}/archive"),
    "merge": lambda world, case: merge_away(world, case.patient),
    "newer survey": lambda world, case: world.post(f"/schedules/{case.schedule}/send"),
}


@pytest.mark.slow
@pytest.mark.parametrize(
    ("name", "was_sent"),
    [*((name, False) for name in INTERRUPTIONS), ("stop", True), ("archived", True)],
)
def test_whatever_stops_a_recheck_opens_the_alert(world, name, was_sent):
    case = Case(world)
    go_to(world, "01-06 09:00" if was_sent else "01-05 12:00")
    INTERRUPTIONS[name](world, case)
    world.work()
    world.wait(minutes=11)
    [alert] = declines(world)
    assert alert["details"]["recheck"] == ("unanswered" if was_sent else "not_sent")
    go_to(world, "01-06 12:00")
    assert (len(rechecks_received(world)), pending(world)) == (was_sent, [])


@pytest.mark.slow
def test_workers_that_were_down_open_the_alert_and_ask_nothing(world):
    Case(world)
    go_to(world, "01-08 10:00")
    [alert] = world.alerts()
    assert alert["headline"].endswith(", and it could not be rechecked")
    assert rechecks_received(world) == []


@pytest.mark.parametrize(
    "settings",
    [{"replies": "4555"}, {"recheck": False}, {"recurrence": DAILY}, {"ends_on": "2027-01-05"}],
)
@pytest.mark.slow
def test_it_alerts_at_once_where_no_recheck_is_due(world, settings):
    Case(world, **settings)
    assert ([each["details"]["recheck"] for each in world.alerts()], pending(world)) == ([None], [])


@pytest.mark.slow
def test_a_later_survey_settles_the_fall_first_so_it_is_reported_once(world):
    case = Case(world)
    world.complete(case.patient, "3444")
    assert ([each["survey_id"] for each in world.alerts()], pending(world)) == ([case.first], [])


@pytest.mark.parametrize(("last", "alerts", "waiting"), [("1", 0, 0), ("3", 0, 1), ("5", 1, 0)])
@pytest.mark.slow
def test_the_patient_changes_an_answer_while_it_is_pending(world, last, alerts, waiting):
    Case(world, "4444" if alerts else "3344")
    answer(world, f"BACK {last}")
    assert (len(world.alerts()), len(pending(world))) == (alerts, waiting)


@pytest.mark.slow
def test_a_recheck_that_is_reopened_and_left_loses_no_alert(world):
    Case(world)
    go_to(world, "01-06 09:00")
    answer(world, "2 2 2 2")
    world.text("BACK")
    world.work()
    assert len(pending(world)) == 1
    go_to(world, "01-07 09:00")
    assert len(declines(world)) == 1


@pytest.mark.slow
def test_voiding_the_first_withdraws_its_recheck(world):
    case = Case(world)
    go_to(world, "01-06 09:00")
    world.post(f"/surveys/{case.first}/void", reason="Answered backwards.")
    go_to(world, "01-06 09:01")
    assert world.rows(Survey, recheck_of=case.first)[0].status == "cancelled"
    go_to(world, "01-08 09:00")
    assert (world.alerts(), pending(world)) == ([], [])


@pytest.mark.slow
def test_a_baseline_entered_late_alerts_at_once_and_sends_no_recheck(world):
    patient_id = first_survey(world, "3444", recheck=True)
    enter(world, patient_id, (2, 2, 2, 2), "2027-01-01")
    go_to(world, "01-06 09:00")
    assert (len(declines(world)), rechecks_received(world)) == (1, [])


@pytest.mark.slow
@pytest.mark.parametrize("recheck", [True, False])
def test_an_earlier_survey_that_is_as_low_takes_no_alert_away(world, recheck):
    case = Case(world, recheck=recheck)
    enter(world, case.patient, (3, 4, 4, 4), "2027-01-04")
    go_to(world, "01-06 09:00")
    if recheck:
        answer(world, "4444")
    [alert] = declines(world)
    assert alert["headline"].startswith("Function fell from 42")


@pytest.mark.slow
@pytest.mark.parametrize("replies", ["2222", "2"])
def test_a_recheck_sent_while_merged_clears_nothing_once_the_merge_is_undone(world, replies):
    case, kept = Case(world), world.enrol(phone=BEN)
    world.post(f"/patients/{kept}/merge", duplicate_id=case.patient)
    go_to(world, "01-06 09:00")
    for reply in replies:
        world.text(reply, BEN)
    assert declines(world) == []

    world.post(f"/patients/{kept}/merge/undo", duplicate_id=case.patient)
    assert [each["patient_id"] for each in declines(world)] == [case.patient]
    assert [each.recheck_of for each in world.rows(Survey, patient_id=kept)] == [None]


def test_staff_can_alert_now_but_only_for_their_own_teams(world):
    case = Case(world, "3344")
    path = f"/rechecks/{case.first}/alert"
    other = Staff(
        world, "clinician", [world.post("/teams", name="Hearts", alert_phones=[NURSE])["id"]]
    )
    assert "No recheck is pending" in other.read("/rechecks")
    assert other.post(path).status_code == 404
    assert world.api("POST", f"/rechecks/{case.earlier}/alert").status_code == 404

    assert world.post(path)["id"] == world.post(path)["id"]
    go_to(world, "01-06 09:00")
    [alert] = world.alerts()
    assert "staff chose not to wait" in alert["reason"]
    assert (pending(world), rechecks_received(world)) == ([], [])
    assert audited(world, "recheck.alerted")


def first_survey(world, replies, **settings):
    patient_id = world.enrol()
    join(world, make_programme(world, WEEKLY, **settings), patient_id)
    go_to(world, "01-05 09:00")
    answer(world, replies)
    return patient_id


def test_the_worst_first_survey_raises_nothing_by_default(world):
    first_survey(world, "5555")
    assert world.alerts() == []


def test_a_severe_first_score_is_one_alert_of_its_own_kind_even_past_a_floor(world):
    floor = {"promis-pf-4a": {"t": {"floor": 30}}}
    first_survey(world, "4555", severe_first_score=True, thresholds=floor)
    go_to(world, "01-12 09:00")
    answer(world, "4555")
    [alert] = world.alerts()
    assert alert["kind"] == "severe_first_score"
    assert alert["headline"] == "Function was 27 (severe) on a first survey on Jan 5"
    assert "decline" not in Staff(world).read(f"/alerts/{alert['id']}").lower()


@pytest.mark.slow
def test_a_members_first_survey_sent_by_hand_can_be_severe_and_waits_for_opening(world):
    patient_id = world.enrol()
    join(world, make_programme(world, WEEKLY, severe_first_score=True), patient_id)
    set_hours(world, opening_hours=["Tue 8am-5pm"], declines_wait=True)
    world.complete(patient_id, "5555")
    [alert] = world.alerts()
    assert (alert["kind"], alert["awaits_opening"]) == ("severe_first_score", True)


@pytest.mark.slow
def test_in_a_browser(world, browse):  # noqa: F811
    case, tab = Case(world), browse(world, "admin")
    page = tab.visit("/programmes/new")
    assert page.get_by_label("Tell us of a severe first score").is_checked()
    page.get_by_label("Recheck a borderline fall").check()
    page.get_by_label("Name", exact=True).fill("Hips")
    for instrument in ("promis-pf-4a", "rand36"):
        page.check(f"[value={instrument}]")
    assert page.locator("p:visible", has_text="T-score below 30").count() == 1
    tab.check("recheck-form")
    page.get_by_role("button", name="Create programme").click()
    page.wait_for_load_state()
    hips = world.get("/programmes?q=Hips")["data"][0]
    assert (hips["recheck"], hips["severe_first_score"]) == (True, True)
    tab.visit(f"/programmes/{case.programme}/edit")
    assert not page.get_by_label("Tell us of a severe first score").is_checked()

    tab.visit(f"/patients/{case.patient}")
    assert page.get_by_text("Recheck pending.").is_visible()
    tab.check("recheck-patient")
    tab.visit("/").get_by_role("link", name="1 borderline fall is waiting").click()
    tab.check("recheck-list")
    page.get_by_role("button", name="Alert now").click()
    assert page.get_by_text("This is now an alert.").is_visible()
    tab.check("recheck-alert")
