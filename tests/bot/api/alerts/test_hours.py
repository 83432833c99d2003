from tests.bot.console.support import add_user, audited
from tests.clinic.teams.support import DANA, add_person, go_to, set_hours
from tests.world import NURSE, OUR_NUMBER


def test_hours_show_what_is_coming_and_can_be_cleared(world):
    path = f"/teams/{world.team_id}/hours"
    assert (world.get(path)["is_open"], world.get(path)["until"]) == (True, None)
    add_person(world, shifts=["Mon 9am-11am"])
    hours = set_hours(
        world,
        holiday_country="us",
        open_holidays=["Washington's Birthday", "Juneteenth National Independence Day"],
        closed_days=["2026-12-28", "2027-03-01 to 2027-03-02 Moving"],
    )
    assert (hours["until"], hours["on_duty"]) == ("2027-01-04T17:00:00+00:00", ["Dana Cole"])
    assert [(each["first_day"], each["name"]) for each in hours["coming_closures"][:4]] == [
        ("2027-01-18", "Martin Luther King Jr. Day"),
        ("2027-03-01", "Moving"),
        ("2027-05-31", "Memorial Day"),
        ("2027-07-05", "Independence Day"),
    ]
    assert set_hours(world, holiday_region="texas")["holiday_region"] == "TX"

    go_to(world, 18, 10)
    hours = world.get(path)
    assert (hours["is_open"], hours["until"][:10], hours["on_duty"]) == (False, "2027-01-20", [])
    assert set_hours(world, holiday_country=None, opening_hours=[])["is_open"]
    assert [action for _, action in audited(world, "team.hours")] == ["team.hours_changed"] * 3


def test_a_person_is_changed_field_by_field(world):
    path = f"/teams/{world.team_id}/people"
    person = add_person(world, shifts=["weekdays 9am-5pm"])
    changed = world.api("PATCH", f"{path}/{person['id']}", json={"phone": NURSE}).json
    assert world.get(path)["data"] == [changed] == [person | {"phone": NURSE}]
    [contact] = world.get(f"/teams/{world.team_id}")["contacts"]
    assert (contact["names"], contact["is_standing"]) == (["Dana Cole"], True)


def test_refusals_name_the_cause(world):
    add_person(world)
    add_user(world, "clinician", teams=[], username="elsewhere")
    zone, sam = {"timezone": "Eastern"}, {"name": "Sam", "phone": DANA}
    for part, fields, cause in [
        ("hours", {"opening_hours": ["Mon 8am-5pm"]}, "need a time zone"),
        ("hours", zone | {"opening_hours": ["2027-01-05 8am-5pm"]}, "weekly hours too"),
        ("hours", zone | {"holiday_country": "NYSE"}, "two-letter code"),
        ("hours", zone | {"holiday_country": "CA", "holiday_region": "TX"}, "one of AB, BC"),
        ("hours", zone | {"holiday_country": "US", "open_holidays": ["Xmas"]}, "Christmas Day"),
        ("people", {"name": "Sam"}, "a mobile number or an email"),
        ("people", sam | {"name": "dana cole"}, "already lists"),
        ("people", sam | {"phone": OUR_NUMBER}, "our own texts"),
        ("people", sam | {"username": "elsewhere"}, "can open this team's alerts"),
    ]:
        method = "PATCH" if part == "hours" else "POST"
        response = world.api(method, f"/teams/{world.team_id}/{part}", json=fields)
        assert cause in response.json["error"]["message"]
