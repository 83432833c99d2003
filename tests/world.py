"""The whole product in one process: real Redis and SQL, a stand-in for Twilio, a clock to move."""

from contextlib import ExitStack
from datetime import UTC, datetime, timedelta
from urllib.parse import urlsplit

from sqlalchemy import select

from betweenvisits.clinic.accounts.tokens import NewToken, create_token
from betweenvisits.clinic.settings.environment import Settings
from betweenvisits.demo.standins.twilio import StandIn
from betweenvisits.workers.chores import chores
from betweenvisits.workers.health.heartbeat import beat
from betweenvisits.workers.incoming.catch_up import catch_up
from betweenvisits.workers.outgoing.sender import Sender
from betweenvisits.workers.services import Services
from betweenvisits.workers.surveys.jobs import job_services
from betweenvisits.workers.sync.recorder import record_stream
from tests.shortcuts import borrowed_app, never_wait_for_the_disk, share_compiled_sql

ACCOUNT_SID = "AC" + "1" * 32
AUTH_TOKEN = "token-for-tests"
OUR_NUMBER = "+12025550100"
PUBLIC_URL = "https://surveys.clinic.test"
ANA, BEN, NURSE = "+12025550143", "+12025550144", "+12025550199"
MONDAY_AT_TEN = datetime(2027, 1, 4, 15, tzinfo=UTC)  # in New York
# The clock stands still during `work`, so these need not be asked again once they are idle.
DRIVEN_BY_TIME = (
    "catch_up_when_due",
    "check_older_answers",
    "bring_back_alerts",
    "share_opening_hours",
    "share_settings",
    "count_large_programmes",
    "look_up_unsettled",
    "requeue_stranded_scoring",
    "tidy",
)


class FakeClock:
    def __init__(self, now=MONDAY_AT_TEN):
        self.now = now

    def __call__(self):
        return self.now

    def advance(self, **duration):
        self.now += timedelta(**duration)


class World:
    """Nothing happens in the background: `work` runs the workers until they have nothing to do."""

    def __init__(self, **settings):
        self.clock = FakeClock()
        self.twilio = StandIn(
            ACCOUNT_SID,
            AUTH_TOKEN,
            OUR_NUMBER,
            clock=self.clock,
            auto_receipts=False,
            post=self._through_tls_proxy,
        )
        self.twilio.webhook_url = f"{PUBLIC_URL}/twilio/inbound"
        defaults = {
            "TWILIO_ACCOUNT_SID": ACCOUNT_SID,
            "TWILIO_AUTH_TOKEN": AUTH_TOKEN,
            "TWILIO_FROM_NUMBER": OUR_NUMBER,
            "public_url": PUBLIC_URL,
            "twilio_api_url": self.twilio.url,
            "send_rate": 10_000,
            "clinic_name": "Elm Clinic",
        }
        given = defaults | settings
        if given["clinic_name"] is None:
            del given["clinic_name"]
        self.settings = Settings(_env_file=None, **given)
        self.services = Services(self.settings, self.clock)
        self.clinic = self.services.clinic
        share_compiled_sql(self.clinic.database)
        never_wait_for_the_disk(self.clinic.database)
        self._borrowed = ExitStack()
        self.app = self._borrowed.enter_context(borrowed_app(self.services))
        self.sender = Sender(self.services)
        with self.clinic.write() as tx:
            self.token = create_token(tx, NewToken(name="tests"))
        self.team_id = self.post("/teams", name="Joints", alert_phones=[NURSE])["id"]
        self._enrolled = 0

    def close(self):
        self.twilio.close()
        self.services.close()
        self._borrowed.close()

    # The workers

    def work(self, receipts=True):
        to_run = chores(self.services, self.sender)
        for _ in range(200):
            busy = [chore.run() for chore in to_run]
            to_run = [
                chore
                for chore, was_busy in zip(to_run, busy, strict=True)
                if was_busy or chore.name not in DRIVEN_BY_TIME
            ]
            self.sender.finish_calls()
            if receipts:
                busy += self.twilio.flush_receipts()
            if not any([*busy, record_stream(self.services), self.run_jobs()]):
                beat(self.services)
                return
        raise AssertionError("the workers never ran out of work")

    def run_jobs(self):
        job_services.set(self.services)
        jobs = self.services.queue.get_jobs()
        for job in jobs:
            job.perform()
            job.delete()
        return bool(jobs)

    def wait(self, **duration):
        self.clock.advance(**duration)
        self.work()

    def catch_up(self):
        catch_up(self.services)
        self.work()

    # Staff, through the API

    def api(self, method, path, **options):
        headers = {"Authorization": f"Bearer {self.token}"} | options.pop("headers", {})
        return self.app.test_client().open(
            f"/api/v1{path}", method=method, headers=headers, **options
        )

    def get(self, path):
        response = self.api("GET", path)
        assert response.status_code == 200, response.text
        return response.json

    def post(self, path, **fields):
        response = self.api("POST", path, json=fields)
        assert response.status_code in (200, 201), response.text
        return response.json

    def enrol(self, name="Ana Ruiz", phone=ANA, **fields):
        self._enrolled += 1
        defaults = {
            "external_id": f"MRN-{self._enrolled}",
            "timezone": "America/New_York",
            "team_id": self.team_id,
            "consented": True,
        }
        return self.post("/patients", name=name, phone=phone, **defaults | fields)["id"]

    def start(self, patient_id, instrument="promis-pf-4a"):
        survey_id = self.post(f"/patients/{patient_id}/surveys", instrument=instrument)["id"]
        self.work()
        return survey_id

    def complete(self, patient_id, replies, instrument="promis-pf-4a", phone=ANA):
        """Run a whole survey, and return it as the API shows it."""
        survey_id = self.start(patient_id, instrument)
        for reply in replies:
            self.text(str(reply), phone)
        return self.survey(survey_id)

    def survey(self, survey_id):
        self.work()
        return self.get(f"/surveys/{survey_id}")

    def choices(self, survey_id):
        return [answer["choice"] for answer in self.survey(survey_id)["answers"]]

    def alerts(self):
        self.work()
        return self.get("/alerts")["data"][::-1]

    def texting(self, patient_id):
        self.work()
        return self.get(f"/patients/{patient_id}")["texting"]

    def rows(self, table, **conditions):
        with self.clinic.read() as tx:
            key = table.__mapper__.primary_key
            return tx.session.scalars(select(table).filter_by(**conditions).order_by(*key)).all()

    # The patient

    def text(self, body, phone=ANA, after=5, **options):
        """Send a text some seconds from now. Returns the webhook's reply, or None."""
        self.twilio.flush_receipts()
        self.clock.advance(seconds=after)
        message = self.twilio.text_in(phone, body, **options)
        assert message.webhook_status in (200, None), message.webhook_responses
        return next((reply.body for reply in message.replies if not reply.is_auto_reply), None)

    def received(self, phone=ANA):
        return self.twilio.received(phone)

    def _through_tls_proxy(self, url, form, headers):
        """Twilio signs the public https address; the app sees plain http on another host."""
        parts = urlsplit(url)
        response = self.app.test_client().post(
            parts.path, query_string=parts.query, data=form, headers=headers
        )
        return response.status_code, response.data
