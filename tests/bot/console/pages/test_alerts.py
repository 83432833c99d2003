import re
from datetime import date

import pytest

from betweenvisits.clinic.alerts.record import Alert, AlertEvent, AlertKind
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from tests.bot.console.support import Staff, words
from tests.clinic.alerts.notifications.support import OTHER_NURSE, raise_alert, set_team
from tests.clinic.teams.support import DANA, add_person, set_hours
from tests.world import ANA, BEN, NURSE

STRANGER = "+12025550177"


def listed(staff, path="/"):
    return re.findall(r'id="alert-(\w+)"', staff.get(path).text)


def decline(world):
    patient_id = world.enrol()
    for replies in ("1121", "2121", "4434"):
        world.complete(patient_id, replies)
    return world.alerts()[-1]


def test_the_inbox_is_most_urgent_first_then_longest_waiting(world, clinician):
    ana, ben = world.enrol(), world.enrol("Ben Okafor", BEN)
    opened = []
    for patient_id, kind in [
        (ana, AlertKind.MISSED_SURVEYS),
        (ben, AlertKind.DECLINE),
        (ana, AlertKind.DECLINE),
        (None, AlertKind.URGENT_TEXT),
    ]:
        opened.append(raise_alert(world, patient_id, kind, phone=None if patient_id else STRANGER))
        world.clock.advance(minutes=1)
    missed, older, newer, urgent = opened

    assert listed(clinician) == [urgent, older, newer, missed]
    assert listed(clinician, "/?limit=3&page=2") == [missed]
    assert listed(clinician, "/?q=okafor") == [older]
    assert listed(clinician, "/?q=(202) 555-0177") == [urgent]
    assert listed(clinician, "/?q=ana&kind=decline") == [newer]
    assert "Nothing here matches" in clinician.read("/?q=%25")

    clinician.post(f"/alerts/{older}/acknowledge")
    clinician.post(f"/alerts/{newer}", action="resolve", outcome="visit_arranged")
    assert listed(clinician) == [urgent, missed]
    assert listed(clinician, "/?status=acknowledged") == [older]
    assert listed(clinician, "/?status=resolved") == [newer]
    assert "Open (2) Mine (1) Acknowledged (1)" in clinician.read("/")


def test_a_decline_shows_why_whom_to_call_and_who_was_told(world, clinician):
    set_team(world)
    world.twilio.faults.undeliverable(NURSE, 30006)
    alert = decline(world)
    world.complete(alert["patient_id"], "1111")

    page = clinician.read(f"/alerts/{alert['id']}")
    worst = alert["details"]["worsened"][0]
    assert alert["headline"] == "Function fell from a usual 47 to 33 this week"
    assert f"{alert['headline']} {alert['reason']}" in page
    assert '{prompt} Now "{after}". Was "{before}" on Jan 4, 2027.'.format(**worst) in page
    assert "Call (202) 555-0143" in page
    assert "(202) 555-0199 Failed This is a landline" in page
    assert "(202) 555-0198 Delivered Text to a backup" in page
    assert "Backups told. A notification could not be delivered." in page
    assert re.search(r'"Oldest first: [\d.]+, 45.5, 33.2"', clinician.get("/").text)
    assert world.rows(AuditEntry, action="alert.viewed")[0].patient_id == alert["patient_id"]


def test_every_kind_shows_with_or_without_a_patient_and_text_stays_text(world, coordinator):
    patient_id = world.enrol("<b>Ana</b>")
    alert_ids = [raise_alert(world, patient_id, kind, "<b>why</b>") for kind in AlertKind]
    alert_ids.append(raise_alert(world, None, AlertKind.DELIVERY_PROBLEM, "<b>why</b>"))
    alert_ids.append(raise_alert(world, None, AlertKind.URGENT_TEXT, "<b>why</b>", phone=STRANGER))
    coordinator.post(f"/alerts/{alert_ids[0]}", action="note", note="<b>called</b>")

    for path in ["/", *(f"/alerts/{alert_id}" for alert_id in alert_ids)]:
        response = coordinator.get(path)
        assert "<b>why</b>" in words(response)
        assert "<b>" not in response.text
    assert "Call (202) 555-0177" in words(response)


def test_a_digest_is_listed_on_each_alert_that_it_spoke_for(world, clinician):
    covered = [raise_alert(world), raise_alert(world)]
    world.wait(hours=1)
    world.clock.advance(minutes=1)
    later = raise_alert(world)
    pages = [clinician.read(f"/alerts/{alert_id}") for alert_id in (*covered, later)]
    assert ["Text reminder" in page for page in pages] == [True, True, False]

    path = f"/alerts/{covered[0]}"
    world.post(f"{path}/snooze", until="2027-01-04T13:30-05:00")
    for _ in range(2):
        world.wait(minutes=75)
    assert clinician.read(path).count("Text reminder") == 2  # Not the one during its snooze.


def test_a_clinician_sees_nothing_of_another_team(world):
    alert_id = raise_alert(world, world.enrol())
    hips = world.post("/teams", name="Hips", alert_phones=[OTHER_NURSE])["id"]
    outsider = Staff(world, "clinician", teams=[hips])

    assert listed(outsider) == listed(outsider, f"/?team_id={world.team_id}&q=ana") == []
    assert "Open (1)" not in outsider.read("/")
    assert outsider.get(f"/alerts/{alert_id}").status_code == 404
    assert outsider.post(f"/alerts/{alert_id}/acknowledge").status_code == 404
    assert outsider.post(f"/alerts/{alert_id}", action="note", note="Hello").status_code == 404
    assert world.rows(AlertEvent) == []


def test_the_second_nurse_is_told_who_was_first_and_keeps_her_note(world, clinician, coordinator):
    path = f"/alerts/{raise_alert(world, world.enrol())}"
    coordinator.post(f"{path}/acknowledge")
    second = words(clinician.post(f"{path}/acknowledge", note="Calling now"))
    assert "Test Coordinator has already acknowledged" in second
    assert "Note from Test Clinician Calling now" in second

    for _ in range(2):
        assert "With Test Clinician" in words(clinician.post(path, action="take_over"))
    assert [len(listed(each, "/?status=mine")) for each in (clinician, coordinator)] == [1, 0]
    assert len(world.rows(AuditEntry, action="alert.taken_over")) == 1
    assert world.post(f"{path}/take-over")["assigned_to"] == "token tests"

    forgot = words(clinician.post(path, action="resolve", outcome="", note="Rang twice"))
    assert "This is needed" in forgot
    assert "Rang twice" in forgot

    coordinator.post(path, action="resolve", outcome="visit_arranged")
    late = words(clinician.post(path, action="resolve", outcome="other", note="Rang twice"))
    assert "has already resolved" in late
    assert "Rang twice" in late
    assert world.rows(Alert)[0].outcome == "visit_arranged"


def test_the_menu_counts_only_the_readers_work_and_is_not_audited(world, clinician):
    world.enrol()
    world.enrol("Ben Okafor", BEN)
    world.text("Can I drive to work yet?")
    world.text("I have chest pain", BEN)
    world.work()
    outsider, entries = Staff(world, "clinician", [], "outsider"), len(world.rows(AuditEntry))

    assert "Inbox 1 urgent 2 waiting Patients" in clinician.read("/account")
    assert "Inbox Patients" in outsider.read("/menu")
    assert len(world.rows(AuditEntry)) == entries
    assert "Can I drive" not in outsider.read("/")


def test_marking_all_of_a_patients_texts_leaves_one_on_the_next_page(world, clinician):
    world.enrol()
    for body in ("Can I drive to work yet?", "When is my next appointment?", "I have chest pain"):
        world.text(body, after=600)
    world.work()
    shown = re.findall(r'name="text_id" value="(\w+)"', clinician.get("/texts?limit=2").text)
    clinician.post("/texts/handled", text_id=shown)
    [waiting] = world.get("/texts/waiting")["data"]
    assert waiting["body"] == "When is my next appointment?"


def test_nothing_typed_on_an_alerts_page_is_lost(world, clinician):
    path = f"/alerts/{raise_alert(world, world.enrol())}"
    typed = {"note": "Rang twice", "body": "Please call us", "key": "one"}
    unsent = words(clinician.post(path, typed, action="resolve", outcome="visit_arranged"))
    assert "Please call us This text has not been sent" in unsent
    assert "Rang twice" in unsent
    assert "Please call us" in words(clinician.post(path, action="acknowledge", body=typed["body"]))
    for until, cause in [("", "Pick a day and a time"), ("2027-03-01T09:00", "at most 30 days")]:
        refused = words(clinician.post(path, action="snooze", until=until, note="Rang twice"))
        assert cause in refused
        assert "Rang twice" in refused

    clinician.post(path, typed, action="text")
    clinician.post(path, typed | {"note": ""}, action="text")
    world.work()
    assert len(world.received(ANA)) == 1
    history = [(event.happening, event.text) for event in world.rows(AlertEvent)]
    assert history == [("acknowledged", ""), ("texted", "Please call us"), ("noted", "Rang twice")]


def test_a_colleague_who_can_be_reached_is_told_of_a_hand_over_and_named(world, clinician):
    path = f"/alerts/{raise_alert(world, world.enrol())}"
    dana = Staff(world, "clinician", username="dana")
    add_person(world, username="dana")
    assert "who is being told" in words(clinician.post(path, action="hand_over", to="dana"))
    world.work()

    assert world.received(DANA)[0].endswith(path)
    assert "Dana Cole Delivered Text about the hand-over" in clinician.read(path)
    assert (len(listed(dana, "/?status=mine")), listed(clinician, "/?status=mine")) == (1, [])


def test_a_decline_says_when_it_waits_for_opening(world, clinician):
    patient_id = world.enrol()
    set_hours(world, declines_wait=True)
    world.clock.advance(hours=12)
    path = f"/alerts/{raise_alert(world, patient_id)}"
    assert "will be told when it opens, on Jan 5, 2027, 8:00 AM EST" in clinician.read(path)
    assert "Waits for opening" in clinician.read("/")


def test_a_snooze_is_picked_in_the_patients_zone(world, clinician):
    path = f"/alerts/{raise_alert(world, world.enrol(timezone='America/Denver'))}"
    picked = words(clinician.post(path, action="snooze", until="2027-01-06T14:30"))
    assert "Snoozed until Jan 6, 2027, 2:30 PM MST" in picked
    assert "until Jan 5, 2027, 9:00 AM MST" in words(clinician.post(path, quick="Tomorrow, 9 AM"))


@pytest.mark.slow
def test_a_nurse_works_through_the_queue(world, browse):
    tab = browse(world, "clinician", username="nia")
    omar = browse(world, "clinician", username="omar")
    ana = decline(world)["patient_id"]
    with world.clinic.write() as tx:
        tx.session.get(Patient, ana).date_of_birth = date(1951, 1, 5)
    world.enrol("Ben Okafor", BEN)
    world.text("Can I drive to work yet?", BEN)
    world.text("Also when is my next appointment?", BEN, after=600)
    world.work()
    tab.page.clock.install()
    page = tab.visit("/patients")
    world.text("I have chest pain and feel dizzy")
    world.work()
    page.clock.fast_forward(15_000)
    page.get_by_role("link", name="Inbox 1 urgent 3 waiting").click()
    tab.check("queue")
    tab.visit("/texts")
    tab.check("texts")

    def press(name, then):
        page.get_by_role("button", name=name, exact=True).click()
        page.get_by_text(then).first.wait_for()

    tab.visit("/").get_by_role("link", name="Ana Ruiz").first.click()
    page.get_by_text("Born Jan 5, 1951 (age 75)").wait_for()
    page.get_by_label("Text the patient").fill("This is Nia. I am calling you now.")
    press("Send text", "Your text is on its way")
    world.work()
    page.get_by_label("Outcome").select_option("could_not_reach")
    press("Resolve", "Not reached once")
    press("Wake now", "Woken early by Test Nia")
    page.get_by_text("Snooze it").click()
    page.get_by_text("Hand it to a colleague").click()
    tab.check("urgent-alert")
    press("30 minutes", "Snoozed by Test Nia")
    omar.visit(page.url)
    omar.check("colleagues-alert")
    omar.page.get_by_role("button", name="Take over").click()
    omar.page.get_by_text("Taken over by Test Omar").wait_for()
    page.get_by_text("Hand it to a colleague").click()
    page.get_by_label("Colleague").select_option("omar")
    press("Hand over", "they were not told")
    tab.visit("/")
    press("Mark as handled: Ben Okafor", "Marked as handled")
    assert page.get_by_text("Can I drive").count() == 0

    page = omar.visit("/?status=mine")
    omar.check("mine")
    page.get_by_role("link", name="Ana Ruiz").click()
    page.get_by_label("Outcome").select_option("Sent to emergency care")
    press("Resolve", "Alert resolved")
    press("Reopen", "Reopened by Test Omar")
    page.get_by_text("Resolved by Test Omar: sent to emergency care").wait_for()


def test_a_nurse_sees_an_alert_arrive_and_deals_with_it(world, browse):
    tab = browse(world, "clinician")
    alert = decline(world)
    tab.page.clock.install()
    page = tab.visit("/")
    raise_alert(world, None, AlertKind.URGENT_TEXT, phone=STRANGER)
    page.clock.fast_forward(10_000)
    page.get_by_role("link", name="Unknown number").wait_for()
    tab.check("inbox")

    page.get_by_role("link", name="Ana Ruiz").click()
    page.get_by_role("button", name="Acknowledge", exact=True).click()
    page.get_by_text("This alert is yours").wait_for()
    page.get_by_label("Note").fill("Knee is swollen. Coming in on Tuesday.")
    page.get_by_label("Outcome").select_option("Visit arranged")
    tab.check("alert")
    page.get_by_role("button", name="Resolve").click()
    page.get_by_text("Alert resolved.").wait_for()
    assert [row.outcome for row in world.rows(Alert, id=alert["id"])] == ["visit_arranged"]
