"""The rate limit, the lagging list, the skewed clock and the limits that pass by themselves."""

from datetime import timedelta
from email.utils import parsedate_to_datetime

import pytest
import requests

from tests.demo.standins.twilio.support import (
    ACCOUNT_SID,
    NUMBER,
    OTHER_PHONE,
    PHONE,
    POOL_NUMBER,
    TOKEN,
    MovableClock,
    stand_in,
)

TWO_SEGMENTS = "x" * 200


@pytest.fixture
def clock():
    return MovableClock()


@pytest.fixture
def receipts():
    return []


@pytest.fixture
def twilio(clock, receipts):
    def clinic(url, form, headers):
        if "MessageStatus" in form:
            receipts.append(f"{form['MessageStatus']} {form.get('ErrorCode', '')}".strip())
        return 200, "<Response><Message>reply</Message></Response>"

    with stand_in(clock=clock, post=clinic, pool=[POOL_NUMBER]) as twilio:
        twilio.webhook_url = "http://localhost/in"
        yield twilio


def call(twilio, method, path="", **options):
    url = f"{twilio.url}/2010-04-01/Accounts/{ACCOUNT_SID}/Messages{path}.json"
    with requests.Session() as session:
        session.trust_env = False
        return session.request(method, url, auth=(ACCOUNT_SID, TOKEN), **options)


def send(twilio, body="hello", to=PHONE, **form):
    form = {"From": NUMBER, "To": to, "Body": body, "StatusCallback": "http://localhost/s", **form}
    call(twilio, "POST", data=form).raise_for_status()
    return twilio.messages[-1]


def listed(twilio, field="body", **query):
    return [text[field] for text in call(twilio, "GET", params=query).json()["messages"]]


def test_texts_and_replies_share_one_queue_and_leave_in_order(twilio, clock, receipts):
    twilio.faults.segments_per_second = 1
    start = clock.now
    texts = [send(twilio, TWO_SEGMENTS), send(twilio), *twilio.text_in(OTHER_PHONE, "1").replies]
    twilio.flush_receipts()

    assert listed(twilio, "status", From=NUMBER) == ["queued", "queued", "delivered"]
    assert listed(twilio, "date_sent", From=NUMBER)[:2] == [None, None]
    assert (receipts, twilio.received(OTHER_PHONE)) == (["sent", "delivered"], [])
    assert send(twilio, From=POOL_NUMBER).status == "delivered"

    clock.advance(minutes=1)

    assert listed(twilio, "status", From=NUMBER) == ["delivered"] * 3
    assert [(text.sent_at - start).seconds for text in texts] == [0, 2, 3]


def test_a_text_that_expires_in_the_queue_fails_and_uses_no_turn(twilio, clock):
    twilio.faults.segments_per_second = 0.1
    _, expired, last = send(twilio), send(twilio, ValidityPeriod=5), send(twilio)

    clock.advance(seconds=10)
    twilio.flush_receipts()

    assert (expired.status, expired.error_code, last.status) == ("failed", 30036, "delivered")


def test_in_the_background_the_queue_moves_by_itself():
    with stand_in(auto_receipts=True) as twilio:
        twilio.faults.segments_per_second = 20
        texts = [send(twilio, StatusCallback="") for _ in range(3)]
        twilio.settle()

    assert [text.status for text in texts] == ["delivered"] * 3
    assert texts[2].sent_at - texts[0].created_at >= timedelta(seconds=0.1)


def test_the_list_lags_but_a_fetch_does_not(twilio, clock):
    twilio.faults.list_lag = 90
    twilio.faults.decide_list_lag = lambda text: 600 if text.body == "straggler" else 0
    straggler, _ = send(twilio, "straggler"), send(twilio, "usual")

    assert call(twilio, "GET", f"/{straggler.sid}").json()["body"] == "straggler"
    for seconds, expected in [(89, []), (1, ["usual"]), (510, ["usual", "straggler"])]:
        clock.advance(seconds=seconds)
        assert listed(twilio) == expected


def test_listing_is_counted(twilio):
    send(twilio)

    sizes = [len(call(twilio, "GET").content) for _ in range(2)]

    assert (twilio.list_calls, twilio.list_bytes) == (2, sum(sizes))


@pytest.mark.parametrize(
    ("hours", "day"), [(0, "2026-03-02"), (9, "2026-03-03"), (-16, "2026-03-01")]
)
def test_a_skewed_clock_moves_dates_filters_and_the_date_header(twilio, clock, hours, day):
    text = send(twilio)
    listed(twilio)
    twilio.faults.clock_skew = hours * 3600

    response = call(twilio, "GET", params={"DateSent": day})

    [shown] = response.json()["messages"]
    dates = [response.headers["Date"], shown["date_created"], shown["date_sent"]]
    assert set(map(parsedate_to_datetime, dates)) == {clock.now + timedelta(hours=hours)}
    assert text.sent_at == clock.now


def test_the_daily_cap_covers_one_carrier_until_midnight_pacific(twilio, clock, receipts):
    twilio.faults.daily_cap = 3
    twilio.faults.daily_cap_covers = lambda phone: phone == PHONE
    texts = [send(twilio, TWO_SEGMENTS), send(twilio, From=POOL_NUMBER), send(twilio)]
    texts.append(send(twilio, to=OTHER_PHONE))
    clock.advance(hours=16, minutes=59)  # From 07:00 Pacific.
    texts.append(send(twilio))
    clock.advance(minutes=1)
    texts.append(send(twilio))
    twilio.flush_receipts()

    assert [text.error_code for text in texts] == [None, None, 30023, None, 30023, None]
    assert receipts.count("undelivered 30023") == 2


@pytest.mark.parametrize(
    ("gap", "codes"), [(20, [None, None, 14107, 14107, None]), (30, [None] * 5)]
)
def test_a_brisk_exchange_is_blocked_for_thirty_seconds(twilio, clock, gap, codes):
    twilio.faults.reply_loop_limit = 2
    replies = []
    for _ in codes:
        replies += twilio.text_in(PHONE, "1").replies
        clock.advance(seconds=gap)

    assert [reply.error_code for reply in replies] == codes
