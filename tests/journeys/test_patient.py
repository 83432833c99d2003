"""On the real `demo` command: nothing here moves a clock or runs a worker by hand."""

import pytest

from tests.journeys.running_demo import running_demo
from tests.journeys.support import answer_by_text, follow, press, sees
from tests.scoring.builders import packaged


@pytest.mark.slow
def test_a_visitor_plays_the_patient_by_text_and_by_link(open_address):
    with running_demo() as demo:
        tab = open_address(demo.address)
        page = tab.visit("/")
        scores, alerts, team_phone = (
            page.get_by_role("region", name=name)
            for name in ("Latest scores", "Alerts", "The care team's phone")
        )

        answer_by_text(page, "2121", out_of=4)
        sees(scores, "45.5")
        press(page, "Send by text")
        answer_by_text(page, "4434", out_of=4)
        sees(scores, "33.2")
        sees(alerts, "Function fell from 46 to 33")
        sees(team_phone, "an alert needs your review")
        tab.check("journey-phone")

        with page.expect_popup() as console:
            follow(team_phone, "/alerts/")
        press(console.value, "Nurse")
        sees(console.value, "Answers that worsened most")
        console.value.close()

        # Signing in has replaced the CSRF token, and this page has to have noticed.
        sees(page, "Back to the console")
        press(page, "Send a link")
        with page.expect_popup() as link:
            follow(page.get_by_role("log"), "/s/")
        press(link.value, "Start")
        for count, item in enumerate(packaged("promis-pf-4a").items, start=1):
            sees(link.value, f"Question {count} of 4")
            link.value.get_by_label(item.options[0].label).check()
            press(link.value, "Next")
        sees(link.value, "That was the last question")
        link.value.close()

        sees(scores.get_by_role("listitem").first, "57 Physical function")
        assert alerts.get_by_role("listitem").count() == 1
        assert team_phone.get_by_role("listitem").count() == 1
