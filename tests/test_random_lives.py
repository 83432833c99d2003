"""Seeded, random lives through the whole product: real retries, staff, number changes and SQL.

`flows/test_whole_conversations.py` tries far more of them, on the state machine alone.
"""

import random

import pytest

from betweenvisits.clinic.surveys.record import UNFINISHED, Answer, Survey
from betweenvisits.clinic.sync.recording.turns import ParkedTurn
from betweenvisits.clinic.texts.messages import Message
from betweenvisits.scoring.files import packaged_instruments
from tests.flows.test_whole_conversations import FREE_TEXTS, OTHER_QUESTIONS, TEXTS
from tests.flows.transcripts import NURSE_ASKS
from tests.world import ANA, BEN, NURSE

FORM = packaged_instruments()["promis-pf-4a"]
STAFF_ACTS = ["pause", "resume", "resume", "resume", "consent", "discharge", "opt-out"]


def last_question_shown(world, phone):
    asks = [*(item.text for item in FORM.items), *OTHER_QUESTIONS]
    shown = [text for text in world.received(phone) if any(ask in text for ask in asks)]
    return shown[-1] if shown else ""


def write(world, phone, body):
    world.twilio.flush_receipts()
    shown = last_question_shown(world, phone)
    world.text(body, phone, after=30)
    world.work()
    for answer in world.rows(Answer, given_at=world.clock()):
        assert FORM.item(answer.item).text in shown or "meant" in body or "should be" in body


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(4))
def test_whatever_happens_the_record_is_true_and_staff_are_told(world, seed):
    chance = random.Random(seed)
    patients = [world.enrol("Ana Ruiz"), world.enrol("Ben Ruiz", consented=seed % 2 == 0)]
    world.work()
    for number in range(80):
        path, phone = f"/patients/{chance.choice(patients)}", chance.choice([ANA, ANA, ANA, BEN])
        verbs = {"write": 50, "start": 10, "fail": 4, "nurse": 4, "wait": 4, "move": 4, "act": 6}
        match chance.choices(list(verbs), list(verbs.values()))[0]:
            case "write":
                write(world, phone, chance.choice(TEXTS))
            case "start":
                world.api("POST", f"{path}/surveys", json={"instrument": FORM.id})
            case "fail":
                world.twilio.faults.undeliverable(phone, 30003, times=1)
            case "nurse":
                world.api("POST", f"{path}/texts", json={"body": f"{NURSE_ASKS} {number}"})
            case "wait":
                world.clock.advance(minutes=chance.choice([11, 61]))
            case "move":
                world.api("PATCH", path, json={"phone": phone})
            case "act":
                world.api("POST", f"{path}/{chance.choice(STAFF_ACTS)}")
        world.work()
        world.clock.advance(seconds=1)

    assert world.rows(ParkedTurn) == []
    free_texts = [
        text for text in world.rows(Message, status="received") if text.body in FREE_TEXTS
    ]
    assert free_texts
    assert all(text.awaits_staff_since for text in free_texts)
    world.wait(days=1)
    assert any("/texts" in text for text in world.received(NURSE))
    for _ in range(2):
        world.wait(days=8)
    assert [survey.id for survey in world.rows(Survey) if survey.status in UNFINISHED] == []
