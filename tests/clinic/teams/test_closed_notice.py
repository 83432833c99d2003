import pytest

from betweenvisits.flows.inputs import AddPerson, RemovePerson
from betweenvisits.flows.state import Person
from tests.clinic.teams.support import go_to, set_hours
from tests.world import ANA, BEN, NURSE

QUESTION = "Can I move my appointment?"


@pytest.fixture
def ana(world):
    """Her team has closed for the day. Another never does."""
    world.post("/teams", name="Hearts", alert_phones=[NURSE])
    patient_id = world.enrol()
    set_hours(world)
    go_to(world, 4, 18)
    return patient_id


def test_it_is_said_once_in_each_closed_period_and_needs_no_sql(world, ana, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(world.clinic, "database", None)
        assert world.text(QUESTION) == (
            "Thank you.\n\nWe are closed until Tuesday, Jan 5, at 8:00 AM EST. We will pass your "
            "message to your care team. It may not be read right away. If it cannot wait, reply "
            "URGENT. In an emergency, call 911."
        )
    assert "closed" not in world.text("And I need a new parking permit", after=600)
    go_to(world, 5, 9)
    assert "closed" not in world.text(QUESTION)
    go_to(world, 5, 12, 10)
    assert "closed until Tuesday, Jan 5, at 1:00 PM EST" in world.text(QUESTION)


@pytest.mark.parametrize(
    "text", ["2", "I have chest pain", "URGENT", "She died last night", "Please stop texting me"]
)
def test_it_is_not_said_to_an_answer_danger_a_death_or_a_stop(world, ana, text):
    world.start(ana)
    assert "closed" not in world.text(text)


def test_it_follows_the_patients_team(world, ana):
    other = next(team["id"] for team in world.get("/teams")["data"] if team["name"] == "Hearts")
    world.enrol("Ben Lee", BEN, team_id=other)
    world.work()
    assert "closed" not in world.text(QUESTION, BEN)

    set_hours(world, other, timezone="Pacific", opening_hours=["Wed 9am-5pm"])
    world.api("PATCH", f"/patients/{ana}", json={"team_id": other})
    world.work()
    assert "Wednesday, Jan 6, at 9:00 AM PST" in world.text(QUESTION)


def test_a_conversation_from_before_teams_had_hours_learns_its_team(world):
    world.post("/teams", name="Hearts", alert_phones=[NURSE])
    person = Person(world.enrol(), "Ana Ruiz", "given")
    world.work()
    for input in (RemovePerson(patient_id=person.id), AddPerson(person=person)):
        world.services.conversations.apply(ANA, input)
    set_hours(world)
    go_to(world, 4, 18)

    assert world.received(ANA) == []
    assert "closed until Tuesday" in world.text(QUESTION)
