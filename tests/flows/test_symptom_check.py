"""A branching survey by text, from Twilio's webhook to the record."""

from betweenvisits.clinic.surveys.record import Answer
from tests.clinic.entering.support import with_symptoms


def test_the_record_follows_a_changed_branch_and_a_lengthened_answer(make_world, tmp_path):
    world = with_symptoms(make_world, tmp_path)
    survey_id = world.start(world.enrol(), "symptoms")
    world.text("yes")
    assert "call 911" in world.text("10")
    assert [alert["is_urgent"] for alert in world.alerts()] == [True]

    for text in ("1 3", "6", "change 1 to no", "I sleep badly.", "Also my hip clicks."):
        world.text(text, after=30)
        world.work()
    rows = sorted(world.rows(Answer), key=lambda row: row.position)
    assert [(row.position, row.item, row.text) for row in rows] == [
        (1, "sore", "change 1 to no"),
        (2, "walks", "6"),
        (3, "more", "I sleep badly.\nAlso my hip clicks."),
    ]
    assert world.survey(survey_id)["status"] == "completed"
