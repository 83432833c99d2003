"""A stray is a second answer to one question. It may be taken for a later one, then withdrawn."""

from itertools import pairwise

from chaos.ledger import ITEMS, TAKEN_BACK, Ledger, Question, Record, Story


def strays_before(story: Story, question: Question) -> int:
    meant = [text.meant for text in story.written if text.meant and text.meant < question]
    return len(meant) - len(set(meant))


def was_taken_back(ledger: Ledger, story: Story, question: Question) -> bool:
    """Whether the patient was, with reason, sent back to this question or an earlier one."""
    went_back = any(b.question < a.question for a, b in pairwise(story.shown))
    was_told = any(TAKEN_BACK.search(attempt.body) for attempt in ledger.attempts_to(story.phone))
    return bool(strays_before(story, question)) and (went_back or was_told)


def may_be_missing(ledger: Ledger, record: Record, story: Story, question: Question) -> bool:
    """A STOP may come before a withdrawn answer is given again, or before it can be asked for."""
    if not (story.stop and strays_before(story, question)):
        return False
    is_left_to_staff = any(each.kind == "needs_help" for each in record.charts[story.phone].alerts)
    return is_left_to_staff or was_taken_back(ledger, story, question)


def finished_at(ledger: Ledger, record: Record, story: Story, survey: int) -> float | None:
    """When the handset showed the thanks, unless the last answer was then withdrawn for good."""
    last = Question(survey, len(ITEMS) - 1)
    is_stored = story.items[-1] in record.survey(story, survey).answers
    if not is_stored and may_be_missing(ledger, record, story, last):
        return None
    return story.finished_at(survey)
