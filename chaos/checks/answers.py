"""Answers, and the scores made from them."""

from collections.abc import Iterator

from chaos.ledger import ITEMS, Ledger, Question, Record, StoredSurvey, Story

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
            if ITEMS[question.number] not in stored_survey(record, story, question.survey).answers:
                yield f"{story.name}: no answer is stored for {question}"


def misplaced(ledger: Ledger, record: Record) -> Iterator[str]:
    for story in ledger.stories:
        for index, survey in enumerate(record.charts[story.phone].surveys):
            for item, stored in survey.answers.items():
                question = Question(index, ITEMS.index(item))
                given = {(int(text.body), text.body) for text in story.answers_to(question)}
                if (stored.choice, stored.text) not in given:
                    yield f"{story.name}: {question} holds {stored.text!r}, not written for it"
                if stored.writes != 1:
                    yield f"{story.name}: {question} was stored {stored.writes} times"


def misscored(ledger: Ledger, record: Record) -> Iterator[str]:
    for story in ledger.stories:
        for index in range(len(story.asked_at)):
            survey = stored_survey(record, story, index)
            if story.finished_at(index) is None:
                if survey.scores:
                    yield f"{story.name}: survey {index} was scored, though never finished"
                continue
            given = [story.answers_to(Question(index, number)) for number in range(len(ITEMS))]
            # The first option is the best, and counts 5.
            raw = sum(6 - int(texts[0].body) for texts in given if texts)
            expected = ("completed", {"raw": raw, "t": T_SCORES.get(raw)}, 1)
            found = (survey.status, survey.scores, len(survey.scored_at))
            if found != expected:
                yield f"{story.name}: survey {index} has (status, scores, scorings) {found}"


def stored_survey(record: Record, story: Story, index: int) -> StoredSurvey:
    surveys = record.charts[story.phone].surveys
    return surveys[index] if index < len(surveys) else StoredSurvey("missing")
