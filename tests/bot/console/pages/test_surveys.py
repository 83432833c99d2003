"""A survey's own page, and putting it right there."""

from tests.bot.console.support import Staff, audited


def test_the_page_shows_the_score_and_what_was_typed_to_the_patients_team_alone(world, clinician):
    survey = world.complete(world.enrol(), ["1", "two", "skip", "1"])
    page = clinician.read(f"/surveys/{survey['id']}")
    for shown in ("Jan 4, 2027", "By text", "Typed two", "No answer Typed skip", "a score needs"):
        assert shown in page
    assert ("clinician", "survey.viewed") in audited(world)
    outsider = Staff(world, "clinician", teams=[], username="other")
    assert outsider.get(f"/surveys/{survey['id']}").status_code == 404
