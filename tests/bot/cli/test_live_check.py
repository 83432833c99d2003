from functools import partial
from types import SimpleNamespace

import pytest

from betweenvisits.bot.cli import live_check, twilio
from betweenvisits.clinic.alerts.record import Alert
from betweenvisits.clinic.live_check.tester import start_test_survey
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.surveys.record import Answer, StoredScore, Survey
from betweenvisits.clinic.sync.recording.turns import ParkedTurn
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.demo.standins.twilio.faults import WebhookFate
from betweenvisits.workers.live_check import guide, watch
from betweenvisits.workers.services import Services
from tests.bot.cli.live_checking import Tester, findings, troubles
from tests.bot.cli.operating import run
from tests.bot.console.support import Staff
from tests.world import ANA, BEN, NURSE, OUR_NUMBER

slow = pytest.mark.slow


@pytest.fixture
def tester(world, monkeypatch):
    """Each time that the command waits, the workers run, five seconds pass and the person acts."""
    tester = Tester(world.twilio)
    tester.meanwhile = lambda: None

    def sleep(seconds):
        world.clock.advance(seconds=5)
        world.twilio.flush_receipts()
        tester.act()
        with monkeypatch.context() as for_the_workers:
            for_the_workers.setattr(world.twilio.faults, "list_is_down", False)
            world.work()
        tester.meanwhile()

    for module in (guide, watch):
        monkeypatch.setattr(module, "time", SimpleNamespace(sleep=sleep))
    monkeypatch.setattr(twilio, "Services", partial(Services, clock=world.clock))
    monkeypatch.setattr(live_check.Terminal, "tell", lambda _, words: tester.hear(words))
    monkeypatch.setattr(live_check.Terminal, "ask_how_many", lambda *_: tester.count_replies())
    monkeypatch.setattr(guide, "QUESTIONS", 3)
    world.work()
    return tester


@pytest.fixture
def full_length(tester, monkeypatch):
    monkeypatch.setattr(guide, "QUESTIONS", 35)


@pytest.fixture
def polling(world, tester):
    """The workers' rest between readings of the log is timed by Redis, on the real clock."""
    tester.meanwhile = world.catch_up


def check(world, phone=BEN, answer="y"):
    result = run(world, "twilio", "check-live", phone, "--wait", "60", input=f"{answer}\n")
    result.found = findings(result.stdout)
    result.troubles = troubles(result.found)
    return result


def assert_nothing_is_left(world):
    world.wait(days=2)
    for table in (Patient, Survey, Answer, StoredScore, Alert, Message, ParkedTurn):
        assert world.rows(table) == []
    assert not any("Between Visits:" in text for text in world.received(NURSE))


def test_a_good_number_passes_at_any_hour_and_nothing_is_left(world, tester):
    world.wait(hours=14)

    result = check(world)

    assert (result.exit_code, result.troubles) == (0, {})
    assert result.found["Survey"] == ["ok: All 3 answers were stored as you gave them."]
    assert "Twilio replied, and so did we" in result.found["HELP"][1]
    assert result.found["STOP"] == [
        "ok: It reached the webhook, with no OptOutType.",
        "ok: Twilio replied, and we did not.",
    ]
    assert result.found["Reply guard"][0].startswith("skipped")
    assert "about 7 texts" in result.stdout
    assert len(world.received(BEN)) == 6
    assert not world.services.conversations.current(BEN).opted_out
    assert_nothing_is_left(world)


def test_an_unfit_phone_or_a_no_sends_nothing(world, tester):
    moved = world.enrol(phone="+12025550150")
    world.api("PATCH", f"/patients/{moved}", json={"phone": ANA})
    world.text("wrong number", "+12025550151")
    world.text("STOP", "+12025550152")
    world.work()
    world.text("STOP", "+12025550153")
    before = len(world.twilio.messages)

    for phone, words in [
        (ANA, "patient's"),
        ("+12025550150", "patient's"),
        ("+12025550151", "wrong number"),
        ("+12025550152", "opted out"),
        ("+12025550153", "opted out"),
        (OUR_NUMBER, "your own mobile"),
        ("555", "phone number"),
    ]:
        assert words in check(world, phone).stderr
    assert check(world, answer="n").exit_code == 1

    world.work()
    assert (len(world.twilio.messages), len(world.rows(Patient))) == (before, 1)


@slow
def test_ctrl_c_after_stop_erases_the_tester_and_says_that_the_phone_is_opted_out(world, tester):
    tester.instead["START"] = KeyboardInterrupt

    result = check(world)

    assert list(result.found) == ["Survey", "HELP", "STOP", "Your phone"]
    assert "text START to (202) 555-0100" in result.troubles["Your phone"]
    assert_nothing_is_left(world)
    assert world.services.conversations.current(BEN).opted_out


def test_a_tester_whose_command_was_killed_pages_nobody_and_goes_within_the_hour(world):
    with world.clinic.write() as tx:
        start_test_survey(tx, BEN, 3)
    world.work()
    for body in ("5", "what is this about", "he is in the hospital"):
        world.text(body, BEN)
    world.wait(minutes=59)
    assert (len(world.rows(Patient)), world.alerts(), world.received(NURSE)) == (1, [], [])

    world.wait(minutes=2)

    assert world.rows(Patient) == []
    assert_nothing_is_left(world)


@slow
@pytest.mark.parametrize("limit", [None, 30])
def test_a_brisk_long_survey_finds_the_reply_guard(world, tester, full_length, limit):
    world.twilio.faults.reply_loop_limit = limit

    result = check(world)

    assert result.found["Survey"] == ["ok: All 35 answers were stored as you gave them."]
    if limit:
        assert list(result.troubles) == ["Reply guard"]
    else:
        assert result.troubles == {}
        assert "quick replies through" in result.found["Reply guard"][0]
    assert_nothing_is_left(world)


def no_receipts(*directions):
    return lambda text, status: WebhookFate(copies=int(text.direction not in directions))


@slow
@pytest.mark.parametrize(
    ("faults", "expected"),
    [
        ({"decide_webhook": no_receipts("outbound-reply")}, {"Receipts": "for 0 of our"}),
        (
            {"decide_webhook": no_receipts("outbound-reply", "outbound-api")},
            {"Receipts": "failed: No receipt"},
        ),
        ({"list_lag": 45}, {"Message list": "at least 40 s"}),
        ({"list_lag": 9000}, {"Message list": "still not in"}),
        ({"list_is_down": True}, {"Message list": "cannot be read"}),
        ({"segments_per_second": 0.1}, {"Queue": "BV_SEND_RATE"}),
        ({"clock_skew": 300}, {}),
        ({"clock_skew": -300}, {}),
    ],
)
def test_each_bad_habit_of_twilios_is_found_and_no_other(world, tester, faults, expected):
    vars(world.twilio.faults).update(faults)

    result = check(world)

    assert result.troubles.keys() == expected.keys()
    assert all(words in result.troubles[subject] for subject, words in expected.items())
    world.twilio.faults.clear()
    world.catch_up()
    assert_nothing_is_left(world)


@slow
@pytest.mark.parametrize(
    ("change", "words"),
    [
        (lambda body: "", "redaction"),
        (lambda body: body.replace("“", '"').replace("”", '"'), "Smart Encoding"),
    ],
)
def test_a_log_that_changes_texts_is_found(world, tester, change, words):
    def rewrite_log():
        for text in world.twilio.messages[:-2]:
            text.body = change(text.body)

    tester.meanwhile = rewrite_log

    assert words in check(world).troubles["Logged texts"]


@slow
def test_advanced_opt_out_is_seen_by_its_marks(world, tester):
    world.twilio.advanced_opt_out = True

    found = check(world).found

    assert all(f"OptOutType={word}" in found[word][0] for word in ("HELP", "STOP", "START"))


@slow
def test_help_that_skips_the_webhook_is_reported(world, tester, polling):
    world.twilio.help_reaches_webhook = False

    result = check(world)

    assert list(result.troubles) == ["HELP"]
    assert "skipped the webhook" in result.troubles["HELP"]
    assert_nothing_is_left(world)


@slow
def test_a_dead_webhook_is_named_though_the_log_saves_the_survey(world, tester, polling):
    tester.uses_webhook = False

    result = check(world)

    assert result.exit_code == 1
    assert "did not get through the webhook" in result.troubles["Webhook"]
    assert result.found["Survey"][0].startswith("ok")
    assert_nothing_is_left(world)


@slow
@pytest.mark.parametrize(("code", "words"), [(30003, "is off"), (30006, "landline")])
def test_texts_that_fail_are_explained_and_the_check_goes_on(world, tester, code, words):
    world.twilio.faults.undeliverable(BEN, code)

    result = check(world)

    assert "0 of 3" in result.troubles["Survey"]
    assert words in result.troubles["Delivery"]
    assert "STOP" not in result.troubles
    assert_nothing_is_left(world)


@slow
def test_a_fault_that_stops_every_text_opens_its_true_alert(world, tester):
    world.twilio.faults.undeliverable(BEN, 30034)

    assert "10DLC" in check(world).troubles["Delivery"]
    assert [alert["kind"] for alert in world.alerts()] == ["delivery_problem"]


@slow
def test_meanwhile_the_console_shows_a_tester_and_exports_leave_them_out(world):
    with world.clinic.write() as tx:
        survey = start_test_survey(tx, BEN, 1)
    world.work()
    world.text("5", BEN)
    world.work()
    browser = Staff(world)

    assert "not a patient" in browser.get(f"/patients/{survey.patient_id}").text
    for page in ("/", "/patients", "/overview", "/exports"):
        assert browser.get(page, follow_redirects=True).status_code == 200
    assert world.survey(survey.id)["status"] == "completed"
    assert len(world.api("GET", "/exports/long.csv").text.splitlines()) == 1


@slow
def test_a_person_who_slips_and_then_walks_away_is_told_of_each(world, tester):
    tester.instead = {1: "2", 3: None, "HELP": None, "STOP": None, "START": None}

    result = check(world)

    assert "asked for: 1." in result.troubles["Survey"]
    assert "2 of 3" in result.troubles["Survey"]
    assert all("did not reach us" in result.troubles[word] for word in ("HELP", "STOP", "START"))
    assert "may still be opted out" in result.troubles["Your phone"]
    assert_nothing_is_left(world)


@slow
def test_a_stop_that_we_did_not_ask_for_ends_the_texting(world, tester):
    tester.instead[2] = "STOP"

    result = check(world)

    assert "START" not in result.found
    assert "is opted out" in result.troubles["Your phone"]
    assert len(world.received(BEN)) == 2
    assert_nothing_is_left(world)


@slow
def test_danger_from_the_phone_is_a_real_alert_that_outlasts_the_check(world, tester):
    tester.instead[2] = "I have chest pain"

    check(world)

    [alert] = world.alerts()
    assert "chest pain" in alert["reason"]
    assert (world.rows(Patient), len(world.received(NURSE))) == ([], 1)


@slow
def test_a_team_phone_is_never_opted_out_and_keeps_its_alerts_and_texts(world, tester):
    tester.phone, tester.instead[3] = NURSE, "calling 911 for her now"
    world.enrol()
    world.text("on it", NURSE)
    texts = iter(["I have chest pain"])
    tester.meanwhile = lambda: world.rows(Answer) and [world.text(text) for text in texts]

    result = check(world, NURSE)

    assert "STOP and START are left out" in " ".join(result.stdout.split())
    assert result.found["STOP, START"][0].startswith("skipped")
    assert len(world.alerts()) == 1
    assert any("URGENT. An alert" in text for text in world.received(NURSE))
    assert len(world.rows(Message, body="on it")) == 1
    assert "replying does not take an alert" in world.text("ok who is it", NURSE)


@slow
def test_a_patient_enrolled_on_the_phone_ends_the_check_and_is_kept(world, tester):
    names = iter(["Ben Ito"])
    tester.meanwhile = lambda: world.rows(Answer) and [world.enrol(name, BEN) for name in names]

    assert "patient has been enrolled" in check(world).stderr
    world.work()
    assert [patient.name for patient in world.rows(Patient)] == ["Ben Ito"]


@slow
def test_a_new_check_replaces_one_that_was_cut_off_but_waits_for_another_phones(world, tester):
    with world.clinic.write() as tx:
        start_test_survey(tx, BEN, 3)

    assert "another phone" in check(world, ANA).stderr
    tester.instead[1] = None
    check(world)

    assert_nothing_is_left(world)
