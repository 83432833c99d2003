import pytest

from betweenvisits.clinic.accounts.tables import User
from betweenvisits.clinic.accounts.users import deactivate_user
from betweenvisits.clinic.alerts.notifications.announcing import tell_person
from betweenvisits.clinic.alerts.notifications.table import Notification
from betweenvisits.clinic.alerts.record import Alert
from tests.bot.console.support import add_user
from tests.clinic.alerts.notifications.support import BACKUP, acknowledge, raise_alert, set_team
from tests.clinic.teams.support import DANA, SAM, add_person, go_to, set_hours
from tests.world import NURSE

MONDAYS = ["Mon 8am-5pm"]


def told(world, patient_id):
    """The name at each address that a new alert is sent to."""
    alert_id = raise_alert(world, patient_id)
    world.work()
    acknowledge(world, alert_id)
    return {each.address: each.told_name for each in world.rows(Notification, alert_id=alert_id)}


@pytest.fixture
def dana(world, ana):
    """On duty now, in place of the standing contacts."""
    set_hours(world, rota_replaces_contacts=True, holiday_country="US")
    add_user(world, "clinician", username="dana")
    return add_person(world, shifts=MONDAYS, username="dana")


def test_whoever_is_on_duty_is_told_too_and_their_name_is_kept(world, ana):
    dana = add_person(world, shifts=[*MONDAYS, "2027-01-04 to 2027-01-10 5pm-8am"])
    add_person(world, "Sam Ito", SAM, shifts=["Tue all day"])
    add_person(world, "Front desk", NURSE)
    set_team(world)
    assert told(world, ana) == {DANA: "Dana Cole", NURSE: "Front desk"}

    world.api("POST", f"/teams/{world.team_id}/people/{dana['id']}/remove")
    assert told(world, ana) == {NURSE: "Front desk"}
    assert world.rows(Notification, address=DANA)[0].told_name == "Dana Cole"


def test_standing_contacts_back_up_the_rota_and_fill_its_gaps(world, ana, dana):
    raise_alert(world, ana)
    world.work()
    assert [len(world.received(phone)) for phone in (DANA, NURSE, BACKUP)] == [1, 0, 0]
    world.wait(hours=1)
    assert [len(world.received(phone)) for phone in (DANA, NURSE, BACKUP)] == [2, 1, 1]
    go_to(world, 4, 17)
    assert told(world, ana) == {NURSE: None}


def test_a_failure_to_reach_the_person_on_duty_tells_everyone(world, ana, dana):
    world.twilio.faults.undeliverable(DANA, 30005)
    assert told(world, ana).keys() == {DANA, NURSE, BACKUP}


def test_a_rota_phone_is_a_teams_and_its_stop_leaves_no_gap(world, ana, dana):
    world.work()
    assert "replying does not take an alert" in world.text("On it, calling 911", DANA)
    world.text("STOP", DANA)
    assert world.alerts() == []
    assert NURSE in told(world, ana)
    assert not any("needs your review" in text for text in world.received(DANA))


def test_someone_who_has_left_is_not_on_duty(world, ana, dana):
    with world.clinic.write() as tx:
        deactivate_user(tx, tx.session.query(User).filter_by(username="dana").one().id)
    assert told(world, ana) == {NURSE: None}


def test_a_shared_phone_is_with_whoever_works_the_holiday(world, ana, dana):
    add_person(world, "Sam Ito", DANA, shifts=MONDAYS, works_closed_days=True)
    add_person(world, "Lee Wu", SAM, shifts=["2027-01-18 all day"], days_away=["2027-01-18"])
    go_to(world, 18, 10)
    assert told(world, ana) == {DANA: "Sam Ito"}


def test_a_colleague_is_told_of_a_hand_over_even_off_duty(world, ana, dana):
    go_to(world, 5, 10)
    alert_id = raise_alert(world, ana)
    acknowledge(world, alert_id)
    user_ids = add_user(world, "clinician", username="dana"), add_user(world, "clinician")
    with world.clinic.write() as tx:
        alert = tx.session.get(Alert, alert_id)
        reached = [tell_person(tx, alert, tx.session.get(User, each)) for each in user_ids]
    world.work()

    assert reached == [True, False]
    assert world.received(DANA) == [
        "Between Visits: a colleague has handed you an alert. "
        f"https://surveys.clinic.test/alerts/{alert_id}"
    ]
    assert world.rows(Notification, address=DANA)[0].told_name == "Dana Cole"
