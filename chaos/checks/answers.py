"""Answers, and the scores made from them."""

from collections.abc import Iterator

from chaos.checks.strays import finished_at, may_be_missing, strays_before, was_taken_back
from chaos.ledger import ITEMS, Ledger, Question, Record, Story

# Form 4a's raw sums 4 to 20, from the PROMIS Physical Function scoring manual (v2.0).
_T = "22.5 26.6 28.9 30.5 31.9 33.2 34.4 35.6 36.7 37.9 39.2 40.5 41.9 43.5 45.5 48.3 57.0"
T_SCORES = dict(enumerate(map(float, _T.split()), start=4))


def lost(ledger: Ledger, record: Record) -> Iterator[str]:
    """An answer is acknowledged once the handset shows a later question, or the thanks."""
    for story in ledger.stories:
        for text in story.written:
            if text.sid not in record.texts:
                yield f"{story.name}: the text {text.body!r} is not in the record"
        acknowledged = {
            Question(shown.question.survey, number)
            for shown in story.shown
            for number in range(shown.question.number)
        }
        for question in sorted(acknowledged):
            is_stored = (
                story.items[question.number] in record.survey(story, question.survey).answers
            )
            if not (is_stored or may_be_missing(ledger, record, story, question)):
                yield f"{story.name}: no answer is stored for {question}"


def misplaced(ledger: Ledger, record: Record) -> Iterator[str]:
    for story in ledger.stories:
        for index, survey in enumerate(record.charts[story.phone].surveys):
            for item, stored in survey.answers.items():
                if item not in story.items:
                    yield f"{story.name}: {item} holds an answer, and is not on their path"
                    continue
                question = Question(index, story.items.index(item))
                given = {(int(text.body), text.body) for text in story.answers_to(question)}
                if (stored.choice, stored.text) not in given:
                    yield f"{story.name}: {question} holds {stored.text!r}, not written for it"
                withdrawals = 0
                if stored.writes > 1 and was_taken_back(ledger, story, question):
                    withdrawals = strays_before(story, Question(index + 1, 0))
                if not 1 <= stored.writes <= 1 + withdrawals:
                    yield f"{story.name}: {question} was stored {stored.writes} times"


def asked_again(ledger: Ledger, record: Record) -> Iterator[str]:
    """The causes are a stray, a fault in this phone's texts, and one that everyone suffered."""
    for_everyone = [each.began_at for each in ledger.outages] + [at for at, _ in ledger.stalls]
    for story in ledger.stories:
        troubled_at = min(for_everyone + ledger.mishaps.get(story.phone, []), default=float("inf"))
        for shown in story.shown:
            meant = [text.meant for text in story.written if text.meant and text.at < shown.at]
            has_cause = troubled_at < shown.at or len(meant) > len(set(meant))
            if shown.question in meant and not has_cause:
                yield f"{story.name} had answered {shown.question}, and was asked it again"


def misscored(ledger: Ledger, record: Record) -> Iterator[str]:
    """Only a lagging list lets a stray into a score, and the survey must then be scored again."""
    for story in ledger.stories:
        for index in range(len(story.asked_at)):
            survey = record.survey(story, index)
            if finished_at(ledger, record, story, index) is None:
                if survey.scores:
                    yield f"{story.name}: survey {index} was scored, though never finished"
                continue
            given = [story.answers_to(Question(index, number)) for number in range(len(ITEMS))]
            choices = [int(texts[0].body) for texts in given if texts]
            scorings = 1
            if ledger.lag and was_taken_back(ledger, story, Question(index, len(ITEMS) - 1)):
                scorings = max(len(survey.scored_at), 1)
            expected = ("completed", _scores_of(story, choices), scorings)
            found = (survey.status, survey.scores, len(survey.scored_at))
            if found != expected:
                yield f"{story.name}: survey {index} has (status, scores, scorings) {found}"


def _scores_of(story: Story, choices: list[int]) -> dict[str, float | None]:
    if story.checks_in:
        return {"total": sum(choices)}
    # The first option is the best, and counts 5.
    raw = sum(6 - choice for choice in choices)
    return {"raw": raw, "t": T_SCORES.get(raw)}
