from tests.bot.api.support import call, listed, refusal
from tests.clinic.questionnaires.importing.support import WEEK


def test_checking_and_importing_a_file(world):
    checked = call(world, "POST", "/instruments/import/check?id=week", data=WEEK)
    assert (checked["extent"], checked["self_harm"][0]["setting"]) == ("part", "1")
    assert [gap["field"] for gap in checked["gaps"]] == ["record_id", "photo", "caption"]
    assert world.clinic.library.definition("week") is None

    path = "/instruments/import?id=week"
    call(world, "POST", f"{path}&higher_is=worse&self_harm=harm=off", data=WEEK)
    assert world.clinic.library.get("week").scales[0].higher_is == "worse"
    actions = set(listed(world, "/audit", "action"))
    assert {"questionnaire.imported", "questionnaire.urgent_alert_removed"} <= actions
    assert refusal(world, "POST", path, data=WEEK) == (409, "id")
    assert refusal(world, "POST", path, data=b"{") == (422, "file")
