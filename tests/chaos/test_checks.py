"""Each check is shown a sound run, and then that run with one thing wrong."""

from dataclasses import replace

import pytest

from chaos.checks import PROMISES, alerts, answers, find_violations, operation, texts, waits
from chaos.ledger import (
    ITEMS,
    NURSE,
    Attempt,
    Chart,
    Ledger,
    Outage,
    Question,
    Record,
    Shown,
    StoredAlert,
    StoredAnswer,
    StoredSurvey,
    Story,
    Written,
)

ANA, BEN = "+12125550101", "+12125550102"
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

    def send(self, at, phone, body="Hello", *, id=None, arrived=True, in_reply_to=None):
        self.ledger.attempts.append(Attempt(at, phone, body, id or str(at), arrived, in_reply_to))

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


def log(words):
    return lambda run: run.record.logs.update(web=f"failed on {words} today")


VIOLATIONS = {
    answers.lost: {
        "answer missing": lambda run: run.first.answers.pop("PFA53"),
        "survey missing": lambda run: run.chart.surveys.pop(),
        "text missing": lambda run: run.record.texts.pop("SM5"),
    },
    answers.misplaced: {
        "another choice": lambda run: change_answer(run, "PFA21", choice=3),
        "same choice, meant for the question before": lambda run: change_answer(
            run, "PFA21", text="4"
        ),
        "stored twice": lambda run: change_answer(run, "PFA21", writes=2),
    },
    answers.misscored: {
        "no score": lambda run: run.first.scores.clear(),
        "wrong score": lambda run: run.first.scores.update(t=43.5),
        "scored twice": lambda run: run.first.scored_at.append(30),
        "still open": lambda run: setattr(run.first, "status", "in_progress"),
        "never finished": lambda run: run.ana.shown.pop(),
    },
    alerts.mishandled: {
        "not opened": lambda run: run.chart.alerts.clear(),
        "opened twice": lambda run: run.chart.alerts.append(run.chart.alerts[0]),
        "not due": lambda run: setattr(run.ana, "declines", False),
        "danger missed": lambda run: run.write(run.ana, 7, "chest pain", "danger"),
        "not notified": lambda run: run.ledger.attempts.pop(-2),
        "notified twice": lambda run: run.send(90, NURSE, "See /alerts/a1"),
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
    },
    waits.stranded: {
        "slow": lambda run: score_late(run, 135),
        "slow after a restart": lambda run: score_late(run, 165, (72, 100)),
        "slow before a kill": lambda run: score_late(run, 150, (140, 149)),
        "no next question": lambda run: run.ana.shown.pop(),
        "no invitation": lambda run: run.ana.asked_at.append(490),
    },
    operation.blocked: {
        "poison not parked": lambda run: setattr(run.ledger, "poisoned_turns", 1),
        "a sound turn parked": lambda run: setattr(run.record, "parked_turns", 1),
        "jobs left": lambda run: run.record.backlog.update(jobs=3),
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
