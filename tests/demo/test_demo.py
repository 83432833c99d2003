"""The `demo` command, and the sample clinic that it starts with."""

import re
import select
import socket
from collections import Counter
from datetime import UTC, datetime, timedelta
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from betweenvisits.clinic.alerts.record import Alert
from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.results.rechecks import Recheck
from betweenvisits.clinic.settings.texting_hours import TextingHours
from betweenvisits.clinic.surveys.corrections import SurveyCorrection
from betweenvisits.clinic.surveys.record import Survey
from betweenvisits.clinic.teams.contacts import Contact
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.demo.sample_clinic import create_sample_clinic
from betweenvisits.workers.health.status import read_health
from tests.bot.console.support import words
from tests.journeys.running_demo import running_demo
from tests.processes import loopback_session
from tests.servers import wait_until
from tests.world import ANA, NURSE

# A minute before the programmes' hour in New York, on the day that the clocks go forward.
AWKWARD_MOMENT = datetime(2027, 3, 14, 13, 59, tzinfo=UTC)


@pytest.mark.slow
def test_the_sample_clinic_is_lived_in_and_leaves_the_workers_nothing_to_do(make_world):
    world = make_world(demo=True, clinic_name=None, texting_hours=TextingHours.parse("00:00-24:00"))
    world.clock.now = AWKWARD_MOMENT
    create_sample_clinic(world.settings, AWKWARD_MOMENT)

    patients, surveys = world.rows(Patient), world.rows(Survey)
    assert len(patients) >= 30
    assert all(patient.name.endswith("(synthetic)") for patient in patients)
    phones = Counter(patient.phone for patient in patients)
    contacts = [contact.address for contact in world.rows(Contact)]
    assert all(re.fullmatch(r"\+120255501\d\d", phone) for phone in [*phones, *contacts])
    assert max(phones.values()) == 2
    assert {patient.texting for patient in patients} == {
        *("active", "paused", "opted_out", "unreachable", "awaiting_consent", "landline")
    }
    scored = [survey for survey in surveys if survey.taken_at]
    assert len({survey.instrument_id for survey in scored}) == 6
    assert {(survey.language, survey.caregiver_relationship) for survey in scored} >= {
        *(("en", None), ("es", None), ("en", "son"))
    }
    assert min(survey.taken_at for survey in scored) < AWKWARD_MOMENT - timedelta(days=100)
    assert Counter((alert.status, alert.kind) for alert in world.rows(Alert)) == {
        ("open", "urgent_text"): 1,
        ("open", "answer"): 1,
        ("open", "decline"): 3,
        ("open", "unreachable"): 1,
        ("acknowledged", "missed_surveys"): 1,
        ("resolved", "decline"): 3,
        ("resolved", "severe_first_score"): 1,
    }
    assert {recheck.outcome for recheck in world.rows(Recheck)} == {None, "cleared", "confirmed"}
    assert {survey.source for survey in surveys} == {"text", "phone", "visit", "import"}
    assert [each.kind for each in world.rows(SurveyCorrection)] == ["voided", "corrected"]
    texts = world.rows(Message)
    assert sum(bool(text.awaits_staff_since) for text in texts) == 4
    assert any("We are closed" in text.body for text in texts)
    assert max(text.created_at for text in texts) <= AWKWARD_MOMENT
    assert [text.phone for text in texts if text.phone in (ANA, NURSE)] == [ANA]

    world.work()
    world.wait(minutes=10)
    health = read_health(world.services)
    assert (world.twilio.messages, health.stoppage, health.delays) == ([], None, [])


class Browser:
    def __init__(self, address):
        self.address, self._session = address, loopback_session()
        self._session.headers["Connection"] = "close"

    def get(self, path, **options):
        return self._session.get(self.address + path, timeout=30, **options)

    def post(self, path, **fields):
        token = re.search(r'name="csrf_token" value="([^"]+)"', self.get("/demo").text)[1]
        data = {"csrf_token": token} | fields
        return self._session.post(self.address + path, data, timeout=30)

    def wait_for(self, path, expected):
        return wait_until(lambda: expected in (seen := words(self.get(path))) and seen)


@pytest.fixture
def real_clinic(tmp_path, monkeypatch):
    """Its settings are in .env and in the environment, and its servers are all one silent port."""
    with socket.create_server(("127.0.0.1", 0)) as server:
        there = f"127.0.0.1:{server.getsockname()[1]}"
        settings = {
            "BV_DATA_DIR": str(tmp_path / "data"),
            "BV_DATABASE_URL": f"sqlite:///{tmp_path}/clinic.sqlite3",
            "BV_REDIS_URL": f"redis://{there}",
            "BV_TWILIO_API_URL": f"http://{there}",
            "BV_CLINIC_NAME": "Real Clinic",
            "TWILIO_MESSAGING_SERVICE_SID": "not even valid",
            "http_proxy": f"http://{there}",
            "no_proxy": "",
        }
        (tmp_path / ".env").write_text("".join(f"{k}='{v}'\n" for k, v in settings.items()))
        monkeypatch.chdir(tmp_path)
        yield settings
        assert select.select([server], [], [], 0)[0] == []
        assert list(tmp_path.iterdir()) == [tmp_path / ".env"]


@pytest.mark.slow
def test_the_demo_keeps_to_itself_and_works_a_second_time(real_clinic):
    with running_demo(**real_clinic) as demo:
        browser = Browser(demo.address)
        welcome = browser.get("/")
        assert "this is Sample Clinic" in words(welcome)
        assert "adaptive test (synthetic calibration)" in words(welcome)
        assert "default-src 'none'" in welcome.headers["Content-Security-Policy"]
        assert browser.get("/demo", headers={"Host": "rebound.test"}).status_code == 421
        for path in ("/demo/text", "/demo/survey", "/demo/sign-in/admin"):
            assert browser.post(path, csrf_token="", body="2").status_code == 400
        assert "at most 1600 characters" in words(browser.post("/demo/text", body="2" * 1601))
        assert "<b>" not in browser.post("/demo/text", body="<b>bold</b>").text

        inbox = browser.post("/demo/sign-in/coordinator")
        assert "Open (9)" in words(inbox)
        assert "Open the simulated phone" in words(inbox)
        assert re.search(r'id="health-banner"[^>]*></div>', inbox.text)

        team_id = re.search(r'value="(\w+)">Rheumatology', browser.get("/patients/new").text)[1]
        newcomer = {"name": "Bo Sample", "external_id": "1", "phone": "202 555 0170"}
        record = browser.post("/patients/new", **newcomer, timezone="Eastern", team_id=team_id)
        whose = f"?patient={Path(urlsplit(record.url).path).name}"
        assert f"/demo{whose}" in record.text
        browser.wait_for(f"/demo{whose}", "Hello Bo, this is Sample Clinic. May we text you")
        browser.post(f"/demo/text{whose}", body="yes")
        browser.wait_for(f"/demo{whose}", "You are signed up")
        browser.post(f"/demo/survey{whose}", instrument="promis-pf-cat")
        browser.wait_for(f"/demo{whose}", "(Question 1)")

    assert re.findall(r"http\S+", demo.output) == [demo.address]
    assert not re.search("ERROR|Traceback", demo.output)

    with running_demo(urlsplit(demo.address).port, **real_clinic):
        assert "Bo Sample" not in words(browser.get("/"))
        browser.post("/demo/text", body="2")
        browser.wait_for("/demo", "(2/4)")
