"""A made-up Twilio account, and servers on loopback to point it at."""

import threading
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from betweenvisits.clinic.settings.environment import Settings
from betweenvisits.demo.standins.twilio import StandIn

ACCOUNT_SID = "AC" + "1" * 32
SERVICE_SID = "MG" + "2" * 32
TOKEN = "made-up-token"
NUMBER = "+12025550100"
POOL_NUMBER = "+12025550199"
PHONE = "+12025550111"
OTHER_PHONE = "+12025550122"


@dataclass
class MovableClock:
    now: datetime = datetime(2026, 3, 2, 15, tzinfo=UTC)

    def __call__(self):
        return self.now

    def advance(self, **duration):
        self.now += timedelta(**duration)


def stand_in(number=NUMBER, **options):
    return StandIn(ACCOUNT_SID, TOKEN, number, **{"auto_receipts": False, **options})


def settings_for(url, **overrides):
    return Settings.load(
        _env_file=None,
        public_url="http://localhost",
        twilio_api_url=url,
        **{
            "TWILIO_ACCOUNT_SID": ACCOUNT_SID,
            "TWILIO_AUTH_TOKEN": TOKEN,
            "TWILIO_FROM_NUMBER": NUMBER,
            "TWILIO_MESSAGING_SERVICE_SID": None,
            **overrides,
        },
    )


@contextmanager
def canned_server(*answers):
    """Gives each (status, body[, headers]) in turn, then the last again. Keeps what it was sent."""

    class Handler(BaseHTTPRequestHandler):
        def do_GET(self):
            self.body = self.rfile.read(int(self.headers.get("Content-Length", 0))).decode()
            server.requests.append(self)
            answer = answers[min(len(server.requests), len(answers)) - 1]
            status, body, *headers = answer() if callable(answer) else answer
            self.send_response(status)
            for name, value in dict(*headers).items():
                self.send_header(name, value)
            self.end_headers()
            self.wfile.write(body.encode())

        do_POST = do_GET

        def log_message(self, *args):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), Handler) as server:
        server.requests = []
        server.url = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, args=[0.005], daemon=True).start()
        try:
            yield server
        finally:
            server.shutdown()
