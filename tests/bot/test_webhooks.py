from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import pytest
from sqlalchemy import event
from twilio.request_validator import RequestValidator

from betweenvisits.bot.app import create_app
from betweenvisits.clinic.texts.messages import Message
from tests.servers import RedisServer
from tests.world import ANA, AUTH_TOKEN, OUR_NUMBER, PUBLIC_URL


def post(world, body="2", sid="SM1", *, path="/twilio/inbound", signed_for=None, **fields):
    form = {"MessageSid": sid, "From": ANA, "To": OUR_NUMBER, "Body": body} | fields
    signature = RequestValidator(AUTH_TOKEN).compute_signature(
        signed_for or PUBLIC_URL + path, form
    )
    return world.app.test_client().post(path, data=form, headers={"X-Twilio-Signature": signature})


@pytest.fixture
def survey_id(world):
    started = world.start(world.enrol())
    world.clock.advance(seconds=5)
    return started


@pytest.mark.parametrize("path", ["/twilio/inbound", "/twilio/status?message=a.0"])
@pytest.mark.parametrize("signature", [None, "", "bm90IGl0", "é"])
def test_a_webhook_without_a_valid_signature_is_refused(world, survey_id, path, signature):
    headers = {} if signature is None else {"X-Twilio-Signature": signature}
    form = {"MessageSid": "SM1", "From": ANA, "To": ANA, "Body": "2"}
    assert world.app.test_client().post(path, data=form, headers=headers).status_code == 403
    assert world.services.store.backlog() == 0


def test_a_new_webhook_is_checked_without_asking(world):
    world.app = create_app(world.services)
    world.app.add_url_rule("/twilio/voice", view_func=lambda: "Hello", methods=["POST"])
    assert post(world, path="/twilio/voice", signed_for=PUBLIC_URL).status_code == 403
    assert post(world, path="/twilio/voice").text == "Hello"


def test_the_signature_is_checked_against_the_public_address_with_its_query(world, survey_id):
    path = "/twilio/inbound?site=a%20b"
    assert post(world, path=path, signed_for=f"http://localhost{path}").status_code == 403
    assert post(world, path=path, signed_for=f"{PUBLIC_URL}/twilio/inbound").status_code == 403
    assert post(world, path=path, AFieldAddedLater="x").status_code == 200
    assert world.choices(survey_id) == [2]


@pytest.mark.parametrize("field", ["From", "MessageSid"])
def test_a_signed_webhook_that_lacks_a_field_names_it(world, field):
    response = post(world, **{field: ""})
    assert (response.status_code, field in response.text) == (400, True)


def test_one_message_counts_once_and_always_gets_the_same_reply(world, survey_id):
    with ThreadPoolExecutor(8) as pool:
        replies = list(pool.map(lambda _: post(world).text, range(8)))
    world.clock.advance(seconds=5)
    replies.append(post(world).text)

    assert len(set(replies)) == 1
    assert "(2/4)" in replies[0]
    assert world.choices(survey_id) == [2]


def test_a_repeated_webhook_does_not_repeat_its_question_after_stop(world, survey_id):
    post(world)
    world.text("STOP")
    assert "<Message" not in post(world).text


def test_racing_texts_give_one_answer_and_are_all_kept(world, survey_id):
    with ThreadPoolExecutor(8) as pool:
        responses = list(pool.map(lambda n: post(world, str(n % 5 + 1), f"SM{n}"), range(8)))

    assert {response.status_code for response in responses} == {200}
    assert len(world.choices(survey_id)) == 1
    assert len(world.rows(Message, status="received")) == 8


def test_without_redis_nothing_is_acknowledged(make_world):
    with RedisServer() as server:
        world = make_world(redis_url=server.url)
        world.start(world.enrol())
        server.kill()
        assert post(world).status_code == 503
        assert world.app.test_client().get("/healthz").status_code == 503


def test_a_whole_survey_is_answered_without_touching_sql(world, survey_id):
    world.clinic.instrument_versions.clear()  # As in a web process that has just started.
    uses = []
    event.listen(world.clinic.database.engine, "checkout", lambda *details: uses.append(details))
    replies = [world.text(reply) for reply in "2121"]

    assert "Thank you" in replies[-1]
    assert uses == []
    assert world.survey(survey_id)["scores"]["t"]["value"] == 45.5


def test_a_name_with_markup_stays_text_in_the_reply(world):
    world.start(world.enrol(name="<b>&amp;</Message> Ruiz"))
    world.enrol(name="Ben")
    world.wait(seconds=5)
    [message] = ElementTree.fromstring(post(world).text)
    assert message.text.startswith("For <b>&amp;</Message>: (2/4)")


def test_awkward_characters_are_stored(world, survey_id):
    post(world, "a\0b \u202e 🙂 '; DROP TABLE messages; --")
    world.work()
    [stored] = world.rows(Message, status="received")
    assert stored.body == "a\ufffdb \u202e 🙂 '; DROP TABLE messages; --"


def test_an_oversized_request_is_refused(world):
    assert post(world, "x" * 2_000_000).status_code == 413


@pytest.mark.parametrize(
    ("stored", "sender"), [("+525512345678", "+5215512345678"), ("+5491123456789", "+541123456789")]
)
def test_a_text_from_the_other_spelling_of_a_number_is_its_patients(world, stored, sender):
    patient_id = world.enrol(phone=stored)
    world.work()

    world.text("STOP", sender)

    assert world.texting(patient_id) == "opted_out"
