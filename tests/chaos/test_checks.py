"""Each check is shown a sound run, and then that run with one thing wrong."""

from dataclasses import replace

import pytest

from chaos import check_in
from chaos.checks import (
    PROMISES,
    alerts,
    answers,
    failures,
    find_violations,
    operation,
    safety,
    texts,
    waits,
)
from chaos.ledger import (
    DAILY_CAP,
    INVITATION,
    ITEMS,
    NURSE,
    SAFETY,
    Attempt,
    Chart,
    Lag,
    Ledger,
    Outage,
    Question,
    Record,
    Shown,
    StoredAlert,
    StoredAnswer,
    StoredSurvey,
    StoredText,
    Story,
    Written,
)

ANA, BEN, CAM, DAN = "+12125550101", "+12125550102", "+12125550103", "+12125550104"
STOP_AT = 100


class Run:
    """Ana takes two surveys and declines. Ben says stop, and gets its confirmation."""

    def __init__(self):
        self.ana = Story("Ana Ruiz", ANA, declines=True)
        self.ben = Story("Ben Osei", BEN, declines=False)
        self.ledger = Ledger([self.ana, self.ben], secrets=["the-token"], closed_at=500)
        self.chart = Chart(alerts=[StoredAlert("a1", "decline", 75)])
        self.record = Record({ANA: self.chart, BEN: Chart(opted_out=True)}, logs={"web": "ready"})
        self.first = self._survey(0, "2121", {"raw": 18, "t": 45.5})
        self.second = self._survey(1, "4434", {"raw": 9, "t": 33.2})
        self.send(76, NURSE, "See /alerts/a1")
        self.stop = self.write(self.ben, STOP_AT, "please stop texting me", "stop")
        self.send(STOP_AT + 0.2, BEN, "No more texts.", in_reply_to=self.stop.sid)

    def write(self, story, at, body, kind, meant=None):
        text = Written(f"SM{at}", at, body, kind, meant, acknowledged_at=at + 0.1)
        story.written.append(text)
        self.record.texts[text.sid] = at + 1
        return text

    def send(self, at, phone, body="Hello", *, id=None, arrived=True, **more):
        self.ledger.attempts.append(Attempt(at, phone, body, id or str(at), arrived, **more))

    def fail(self, at, phone, body, code, status="queued", noticed=True):
        self.send(at, phone, body, arrived=False, error_code=code)
        self.record.sent[str(at)] = StoredText(phone, status, code if noticed else None, True)

    def write_danger(self, replied_after=0.2, told_after=1, **how_they_leave):
        text = self.write(self.ana, 200, "chest pain", "danger")
        self.chart.alerts.append(StoredAlert("a2", "urgent_text", 201))
        self.send(201 + told_after, NURSE, "See /alerts/a2", **how_they_leave)
        if replied_after:
            self.send(200 + replied_after, ANA, SAFETY, id="safety", **how_they_leave)
        return text

    def lose_a_webhook(self, lag, found_after):
        self.ledger.lag = lag
        text = self.write(self.ana, 200, "good morning", "other")
        text.acknowledged_at, self.record.texts[text.sid] = None, 200 + found_after

    def stray(self, taken_back=True):
        """Her third answer of the second survey comes twice. The copy is taken for the fourth."""
        self.write(self.ana, 65.5, "3  ", "answer", Question(1, 2))
        if taken_back:
            self.ana.shown[-1:-1] = [Shown(67, Question(1, 4)), Shown(68, Question(1, 3))]
            self.send(68, ANA, "A text reached us out of order.")

    def stop_on_a_wrong_answer(self, stray=True, left_to_staff=True):
        """Ben's handset has moved past two questions, and one answer is stored."""
        self.ben.shown += [Shown(80 + 5 * number, Question(0, number)) for number in range(3)]
        for at in (84, 84.1) if stray else (84,):
            self.write(self.ben, at, "1", "answer", Question(0, 0))
        chart = self.record.charts[BEN]
        chart.surveys.append(StoredSurvey("cancelled", {ITEMS[0]: StoredAnswer(1, "1", 1)}))
        chart.alerts += [StoredAlert("a3", "needs_help", 101)] * left_to_staff

    def reach_the_cap(self, alerts=1, status="queued"):
        self.ledger.stories.append(Story("Cam Diaz", CAM, False, is_silent=True, asked_at=[299]))
        self.record.charts[CAM] = Chart()
        self.record.charts[None] = Chart(
            alerts=[StoredAlert("a4", "delivery_problem", 301)] * alerts
        )
        self.fail(300, CAM, INVITATION, DAILY_CAP, status)

    def check_in(self, alerts=1, reply=SAFETY, words="¿Cuánto?", third="cough", **stored):
        """Cam's caregiver answers in Spanish, and the second answer is urgent."""
        choices = [2, 5, 1, 3]
        cam = Story("Cam Diaz", CAM, False, items=check_in.path_of(choices), asked_at=[300])
        cam.language, cam.patients_phone = "es", DAN
        cam.shown = [Shown(301 + 5 * number, Question(0, number)) for number in range(5)]
        self.ledger.stories.append(cam)
        stored = {"scores": {"total": 11}, "scored_at": [322], "by_caregiver": True} | stored
        survey = StoredSurvey("completed", **stored)
        for number, item in enumerate(["tired", "breath", third, "sleep"]):
            at, choice = 305 + 5 * number, choices[number]
            self.send(at - 4, CAM, words)
            self.write(cam, at, str(choice), "answer", Question(0, number))
            survey.answers[item] = StoredAnswer(choice, str(choice), writes=1)
        self.send(310.2, CAM, reply)
        self.send(312, NURSE, "See /alerts/a5")
        self.record.charts[CAM] = Chart(
            [survey], [StoredAlert("a5", "urgent_answer", 311)] * alerts
        )

    def stop_as_caregiver(self, alerts):
        self.ben.patients_phone = DAN
        self.record.charts[BEN].alerts += [StoredAlert("a6", "caregiver", STOP_AT + 1)] * alerts

    def miss_the_stop(self, found_after):
        self.stop.acknowledged_at = None
        self.record.texts[self.stop.sid] = STOP_AT + found_after

    def _survey(self, index, choices, scores):
        start = 50 * index
        survey = StoredSurvey("completed", scores=scores, scored_at=[start + 25])
        self.ana.asked_at.append(start)
        for number in range(len(ITEMS) + 1):
            self.ana.shown.append(Shown(start + 5 * number + 1, Question(index, number)))
            self.send(start + 5 * number + 1, ANA, f"Can you do chore {number}?")
        for number, choice in enumerate(choices):
            body = choice + " " * number
            self.write(self.ana, start + 5 * number + 5, body, "answer", Question(index, number))
            survey.answers[ITEMS[number]] = StoredAnswer(int(choice), body, writes=1)
        self.chart.surveys.append(survey)
        return survey


def change_answer(run, item, **changes):
    run.second.answers[item] = replace(run.second.answers[item], **changes)


def score_late(run, at, *outages):
    run.second.scored_at = [at]
    run.ledger.outages += [Outage(("redis",), *outage) for outage in outages]


def lag(run, seconds=90):
    run.ledger.lag = Lag(seconds)


def mishap(run, at, phone=ANA):
    run.ledger.mishaps[phone] = [at]


def ask_again(run):
    run.ana.shown.insert(1, Shown(5.5, Question(0, 0)))


def score_twice(run):
    run.second.scored_at.insert(0, 67)


def repeat_the_safety_reply(run, at):
    run.write_danger()
    mishap(run, 200.3)
    run.send(at, ANA, SAFETY, id="safety")


def log(words):
    return lambda run: run.record.logs.update(web=f"failed on {words} today")


VIOLATIONS = {
    answers.lost: {
        "answer missing": lambda run: run.first.answers.pop("PFA53"),
        "survey missing": lambda run: run.chart.surveys.pop(),
        "text missing": lambda run: run.record.texts.pop("SM5"),
        "withdrawn, and not stored again": lambda run: [
            run.stray(),
            run.second.answers.pop("PFA53"),
        ],
        "removed with no stray": lambda run: run.stop_on_a_wrong_answer(stray=False),
        "removed, and nobody told": lambda run: run.stop_on_a_wrong_answer(left_to_staff=False),
    },
    answers.misplaced: {
        "on the other branch": lambda run: run.check_in(third="stiff"),
        "another choice": lambda run: change_answer(run, "PFA21", choice=3),
        "same choice, meant for the question before": lambda run: change_answer(
            run, "PFA21", text="4"
        ),
        "stored twice": lambda run: change_answer(run, "PFA21", writes=2),
        "the stray stays": lambda run: [
            run.stray(),
            change_answer(run, "PFA53", choice=3, text="3  "),
        ],
        "twice, never taken back": lambda run: [
            run.stray(False),
            change_answer(run, "PFA53", writes=2),
        ],
        "twice, before the stray": lambda run: [run.stray(), change_answer(run, "PFA21", writes=2)],
        "more often than strays": lambda run: [run.stray(), change_answer(run, "PFA53", writes=3)],
    },
    answers.asked_again: {
        "no cause": ask_again,
        "another's mishap": lambda run: [ask_again(run), mishap(run, 5, BEN)],
        "a later mishap": lambda run: [ask_again(run), mishap(run, 6)],
    },
    answers.misscored: {
        "a wrong total": lambda run: run.check_in(scores={"total": 10}),
        "no score": lambda run: run.first.scores.clear(),
        "wrong score": lambda run: run.first.scores.update(t=43.5),
        "scored twice": lambda run: run.first.scored_at.append(30),
        "a stray counted, with a fresh list": lambda run: [run.stray(), score_twice(run)],
        "twice under a lag, with no stray": lambda run: [lag(run), score_twice(run)],
        "still open": lambda run: setattr(run.first, "status", "in_progress"),
        "never finished": lambda run: run.ana.shown.pop(),
    },
    alerts.mishandled: {
        "none for a caregiver's STOP": lambda run: run.stop_as_caregiver(alerts=0),
        "none for an urgent answer": lambda run: run.check_in(alerts=0),
        "two for an urgent answer": lambda run: run.check_in(alerts=2),
        "not opened": lambda run: run.chart.alerts.clear(),
        "opened twice": lambda run: run.chart.alerts.append(run.chart.alerts[0]),
        "not due": lambda run: setattr(run.ana, "declines", False),
        "danger missed": lambda run: run.write(run.ana, 7, "chest pain", "danger"),
        "not notified": lambda run: run.ledger.attempts.pop(-2),
        "notified twice": lambda run: run.send(90, NURSE, "See /alerts/a1"),
    },
    safety.unanswered: {
        "an urgent answer": lambda run: run.check_in(reply="Gracias."),
        "no safety reply": lambda run: run.write_danger(replied_after=None),
        "retried too late": lambda run: [
            run.fail(230, ANA, SAFETY, 30022),
            run.write_danger(replied_after=65),
        ],
        "HELP without our 911 line": lambda run: [
            run.write(run.ana, 200, "HELP", "help"),
            run.send(201, ANA),
        ],
    },
    safety.held_up: {
        "behind invitations at Twilio": lambda run: run.write_danger(queued_for=11),
        "the reply behind our own": lambda run: run.write_danger(replied_after=11),
        "the team's text behind our own": lambda run: run.write_danger(told_after=11),
        "a score waits for the list": lambda run: [lag(run), score_late(run, 85)],
    },
    failures.unnoticed: {
        "no receipt": lambda run: run.fail(200, ANA, "Hello", 30003, "accepted", noticed=False),
    },
    failures.cap_mishandled: {
        "not told": lambda run: run.reach_the_cap(alerts=0),
        "told twice": lambda run: run.reach_the_cap(alerts=2),
        "given up": lambda run: run.reach_the_cap(status="failed"),
        "not held": lambda run: [run.reach_the_cap(), run.fail(311, CAM, INVITATION, DAILY_CAP)],
    },
    texts.sent_after_stop: {
        "not opted out": lambda run: setattr(run.record.charts[BEN], "opted_out", False),
        "late": lambda run: run.send(STOP_AT + 11, BEN),
        "late and refused": lambda run: run.send(STOP_AT + 11, BEN, arrived=False),
        "a reply": lambda run: run.send(STOP_AT + 1, BEN, in_reply_to="SM-later"),
        "two in flight": lambda run: [run.send(STOP_AT + n, BEN) for n in (1, 2)],
        "after it was found": lambda run: [run.miss_the_stop(20), run.send(STOP_AT + 31, BEN)],
        "found too late": lambda run: [run.miss_the_stop(200), run.send(STOP_AT + 90, BEN)],
    },
    texts.sent_twice: {
        "same id": lambda run: run.send(200, ANA, id="1"),
        "same words": lambda run: run.send(200, ANA, "Can you do chore 4?"),
        "hidden by a lag": lambda run: [lag(run), mishap(run, 1), run.send(31, ANA, id="1")],
        "a safety reply that is listed": lambda run: [
            lag(run, 20),
            repeat_the_safety_reply(run, 230),
        ],
    },
    texts.misaddressed: {
        "in English": lambda run: run.check_in(words="How much?"),
        "no name": lambda run: run.send(200, ANA, "This is your clinic."),
        "to the patient": lambda run: [run.check_in(), run.send(330, DAN)],
        "filed as the patient's": lambda run: run.check_in(by_caregiver=False),
    },
    waits.stranded: {
        "slow": lambda run: score_late(run, 135),
        "slow after a restart": lambda run: score_late(run, 165, (72, 100)),
        "slow before a kill": lambda run: score_late(run, 150, (140, 149)),
        "no next question": lambda run: run.ana.shown.pop(),
        "no invitation": lambda run: run.ana.asked_at.append(490),
        "a lost webhook": lambda run: run.lose_a_webhook(None, found_after=61),
        "long after the list showed it": lambda run: run.lose_a_webhook(Lag(90), found_after=211),
        "long after it caught up": lambda run: run.lose_a_webhook(Lag(90, 210), found_after=131),
    },
    operation.blocked: {
        "poison not parked": lambda run: setattr(run.ledger, "poisoned_turns", 1),
        "a sound turn parked": lambda run: setattr(run.record, "parked_turns", 1),
        "jobs left": lambda run: run.record.backlog.update(jobs=3),
        "a text left": lambda run: run.record.sent.update(t1=StoredText(ANA, "queued", None, True)),
        "a crash": lambda run: run.record.crashed.append("worker-1"),
    },
    operation.leaked: {
        "name": log("Ana"),
        "phone": log("%2B12125550101"),
        "text": log("please stop texting me"),
        "question": log("Can you do chore 2?"),
        "score": log("33.2"),
        "token": log("the-token"),
    },
}
ALLOWANCES = {
    "nothing wrong": lambda run: None,
    "one send in flight": lambda run: run.send(STOP_AT + 1, BEN),
    "a STOP not found yet": lambda run: [run.miss_the_stop(30), run.send(STOP_AT + 20, BEN)],
    "a wait through an outage": lambda run: score_late(run, 250, (72, 200)),
    "a failed try, then the text": lambda run: run.send(0.5, ANA, id="1", arrived=False),
    "danger, answered at once": lambda run: run.write_danger(),
    "a safety reply retried in time": lambda run: [
        mishap(run, 200.1),
        run.fail(200.2, ANA, SAFETY, 30022),
        run.write_danger(replied_after=35),
    ],
    "a safety reply in doubt": lambda run: [lag(run), repeat_the_safety_reply(run, 230)],
    "a wait in a stalled queue": lambda run: [
        run.ledger.stalls.append((199, 290)),
        run.write_danger(queued_for=90),
    ],
    "asked again after a mishap": lambda run: [ask_again(run), mishap(run, 5)],
    "a stray, taken back": lambda run: [run.stray(), change_answer(run, "PFA53", writes=2)],
    "a stray, scored under a lag": lambda run: [lag(run), run.stray(), score_twice(run)],
    "a stray, left to staff": lambda run: run.stop_on_a_wrong_answer(),
    "a text found late": lambda run: run.lose_a_webhook(Lag(90), found_after=209),
    "a straggler": lambda run: run.lose_a_webhook(Lag(90, 210, {"SM200": 150}), found_after=269),
    "a failure on record": lambda run: run.fail(200, ANA, "Hello", 30003),
    "a daily cap": lambda run: run.reach_the_cap(),
    "a caregiver's STOP, which can wait": lambda run: run.stop_as_caregiver(alerts=1),
    "a check-in": lambda run: run.check_in(),
}


@pytest.mark.parametrize(
    ("check", "spoil"),
    [
        pytest.param(check, spoil, id=f"{check.__name__}: {name}")
        for check in PROMISES.values()
        for name, spoil in VIOLATIONS[check].items()
    ],
)
def test_a_violation_is_found(check, spoil):
    run = Run()
    spoil(run)
    assert list(check(run.ledger, run.record))


@pytest.mark.parametrize("allow", ALLOWANCES.values(), ids=ALLOWANCES)
def test_a_sound_run_passes(allow):
    run = Run()
    allow(run)
    assert find_violations(run.ledger, run.record) == {promise: [] for promise in PROMISES}
