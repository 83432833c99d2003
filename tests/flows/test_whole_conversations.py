"""Seeded, random lives of two phones, and what must hold after everything that happens in them."""

import random
import re
from itertools import count

import pytest

from betweenvisits.flows import events, inputs
from betweenvisits.flows.segments import MAX_TEXT_LENGTH, is_gsm7
from tests.flows.transcripts import CHORES, NURSE_ASKS, SYMPTOMS, Phone

NAMES = ["Ana", "Ben"]
ANSWERS = ["1", "2", "3", "easily", "skip"]
CORRECTIONS = {"oops I meant 1": 1, "sorry that should be 3": 3}
COMMANDS = ["9", "back", "later", "ready", "?", "yes", "no", "to", "actually 2", "thanks"]
STOPS = ["STOP", "opt out", "wrong number", "START", "START", "START"]
FREE_TEXTS = [
    *["chest pain", "2 and my chest hurts", "URGENT", "what is this", "let me count them"],
    *["3 my knee is swollen", "Yes this is Dorothy", "leave me alone", "I cut my tablets down to "],
    *["Mom passed away on Tuesday", "I'm in the hospital right now"],
]
TEXTS = ANSWERS * 5 + [*CORRECTIONS, "2 and my chest hurts"] * 3 + COMMANDS + STOPS + FREE_TEXTS
FOR_SYMPTOMS = ["yes", "5", "10", "1 3", "and 2", "none", "change 1 to no", "change 1 to yes"] * 4
FATES = ["held", "30003", "30003", "30003", "30006", "21610"]
# Each asks the patient something, so that their next text may be meant for it.
OTHER_QUESTIONS = (NURSE_ASKS, "May we text you", "stop texting you?", "the wrong person?")


class Household:
    def __init__(self, seed, instrument):
        self.chance = random.Random(seed)
        self.phones = [Phone(instrument), Phone(instrument)]
        self.texts = TEXTS + FOR_SYMPTOMS * instrument.has_branches
        self.owners = {}
        self._survey_ids = count()

    def happen(self):
        """Returns the phone, and the text if it was the patient who wrote."""
        chance = self.chance
        phone, other = self.phones if chance.random() < 0.8 else self.phones[::-1]
        phone.now = max(phone.now, other.now)
        name = chance.choice(NAMES)
        verbs = {"write": 50, "start": 9, "next_text": 8, "release": 8, "nurse": 4, "wait": 3}
        verbs |= {"enrol": 3, "resume": 2, "move": 2, "remove": 1, "died": 0.3}
        match chance.choices(list(verbs), list(verbs.values()))[0]:
            case "write":
                text = chance.choice(self.texts)
                if text == "2 and my chest hurts" and chance.random() < 0.5:
                    phone.next_text("30003")
                phone.write(text, after=chance.choice([0.5, 5, 5, 5, 30]))
                return phone, text
            case "start" if not other.state.person(name):
                survey_id = f"s{next(self._survey_ids)}"
                self.owners[survey_id] = name
                phone.start(survey_id, name)
            case "next_text":
                phone.next_text(chance.choice(FATES))
            case "release":
                phone.release()
            case "nurse" if phone.state.person(name):
                phone.nurse_writes(name)
            case "wait":
                phone.wait(chance.choice([0.1, 1, 5, 30]), "hours")
            case "enrol" if not other.state.person(name):
                phone.enrol(name, chance.choice(["given", "to_ask"]))
            case "move" if phone.state.person(name):
                self._move(name, phone, other)
            case "resume" | "remove" | "died" as verb if phone.state.person(name):
                getattr(phone, verb)(name)
        return phone, None

    def _move(self, name, old, new):
        person, new.now = old.state.person(name), old.now
        left = old.apply(inputs.RemovePerson(patient_id=name, has_new_number=True))
        new.apply(inputs.AddPerson(person=person, number_checked=True))
        for event in left:
            if isinstance(event, events.SurveyLeftPhone):
                new.apply(inputs.StartSurvey(person=person, survey=event.survey))


def last_question_on(screen):
    asks = [item.text for item in CHORES.items + SYMPTOMS.items] + list(OTHER_QUESTIONS)
    return next((text for text in reversed(screen) if any(ask in text for ask in asks)), "")


def of_kind(kind, happened):
    return [event for event in happened if isinstance(event, kind)]


def check_state(state):
    assert bool(state.prompt) == bool(state.survey or state.consent_request)
    assert not (state.survey and state.consent_request)
    assert not (state.is_blocked and (state.prompt or state.waiting))
    assert not (state.hold and state.prompt)
    assert not (state.survey and state.person(state.survey.patient_id).consent != "given")


def check_question_is_open(phone, just_shown):
    survey, instrument = phone.state.survey, phone.instrument
    for item in instrument.items:
        if item.text in just_shown:
            assert item.id == (survey.returned_to or instrument.next_item(survey.answers).id)
            assert re.search(rf"\({len(survey.answers) + 1}(/| of up to )", just_shown)


def check_branch(phone):
    """No answer stands to a question that is ruled out, and a completed survey lacks none."""
    state, instrument = phone.state, phone.instrument
    for survey in filter(None, (state.survey, state.finished)):
        assert instrument.branch(survey.answers).answers == survey.answers
        assert (instrument.next_item(survey.answers) is None) == (survey is state.finished)


def check_answer(answer, text, shown, owner, answers_before, instrument):
    """It is for the last question that the phone was shown, or changes one that was answered."""
    this, item = (answer.survey_id, answer.item), instrument.item(answer.item)
    if text.startswith("change 1") and answer.position == 1:
        return
    if answers_before[-1:] == [this] and item.kind in ("choose_all", "free_text"):
        return
    if text in CORRECTIONS and answers_before[-1:] == [this]:
        assert answer.choice == CORRECTIONS[text]
        return
    assert item.text in shown
    assert not any(f"For {name}:" in shown for name in NAMES if name != owner)


@pytest.mark.parametrize("seed", range(12))
def test_whatever_happens_the_promises_hold(seed):
    for life in range(10):
        live(Household(f"{seed}-{life}", CHORES if seed < 8 else SYMPTOMS))


def live(household, steps=80):
    for _ in range(steps):
        before = {
            phone: (phone.state, len(phone.events), list(phone.screen))
            for phone in household.phones
        }
        phone, text = household.happen()
        was, seen, screen = before[phone]
        happened, arrived = phone.events[seen:], phone.screen[len(screen) :]
        check_state(phone.state)
        assert all(is_gsm7(body) and len(body) <= MAX_TEXT_LENGTH for body in arrived)
        check_branch(phone)
        check_question_is_open(phone, last_question_on(arrived))
        if was.opted_out and text != "START":
            assert arrived == []
        if was.sole_patient_died and phone.state.sole_patient_died:
            assert arrived == []
        if text is None:
            assert not of_kind(events.AnswerGiven, happened)
            continue

        received = happened[0]
        shown = last_question_on(screen)
        earlier = [(a.survey_id, a.item) for a in of_kind(events.AnswerGiven, phone.events[:seen])]
        for answer in of_kind(events.AnswerGiven, happened):
            owner = household.owners[answer.survey_id]
            assert received.patient_id == owner
            if not received.continues:
                check_answer(answer, text, shown, owner, earlier, phone.instrument)
        for consent in of_kind(events.ConsentGiven, happened):
            assert f"Hello {consent.patient_id}, this is Elm Clinic. May we text you" in shown
        if text in FREE_TEXTS:
            assert received.for_staff
            if not of_kind(events.DangerMentioned, happened) and not phone.state.is_blocked:
                assert all("reply URGENT" in body and "911" in body for body in arrived)
        if (
            screen[-1:] == [NURSE_ASKS]
            and was.staff_spoke_at
            and text not in (*STOPS, "thanks", "ready")
        ):
            assert received.for_staff

    # No survey is on two phones, and none has gone without a record.
    ended = {e.survey_id for p in household.phones for e in p.happened(events.SurveyEnded)}
    states = [phone.state for phone in household.phones]
    live_ids = [s.id for state in states for s in (state.survey, *state.waiting) if s]
    assert len(live_ids) == len(set(live_ids))
    assert ended | set(live_ids) == set(household.owners)
