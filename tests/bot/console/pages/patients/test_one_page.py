from types import SimpleNamespace as Some

from betweenvisits.bot.console.pages.patients.one_page import fit_one_page, text_lines
from betweenvisits.clinic.texts.messages import Message


def text(body="Call me", is_urgent=False):
    return Message(body=body, is_urgent=is_urgent)


def fit(scores=(), unresolved=0, resolved=0, words=0, rechecks=0):
    story = Some(alert=Some(is_urgent=False), headline="Fell", standing="With nia", notes=[])
    own = {"now": Some(caregiver=None), "by_different_people": False}
    page = fit_one_page(
        Some(
            scores=[
                Some(series=Some(instrument=Some(id="a")), verdict=each, **own) for each in scores
            ],
            written_answers=[],
            unresolved=[story] * unresolved,
            resolved=[story] * resolved,
            pending_rechecks=["Fell"] * rechecks,
            words=[text()] * words,
        )
    )
    return [change.verdict for change in page.scores], page.unresolved, page.resolved, page.words


def test_resolved_alerts_and_texts_share_the_room_that_the_other_leaves():
    assert fit(resolved=50, words=50) == ([], 0, 9, 17)
    assert fit(resolved=1, words=50) == ([], 0, 1, 31)
    assert fit(resolved=1, words=50, rechecks=1) == ([], 0, 1, 29)
    assert fit(resolved=50, words=1) == ([], 0, 18, 1)


def test_open_alerts_come_first_but_leave_the_worst_scores_and_a_few_texts():
    scores = ["little_change"] * 30 + ["worse"]

    assert fit(scores, unresolved=50, resolved=50, words=50) == (
        ["worse"] + ["little_change"] * 9,
        12,
        0,
        3,
    )


def test_badges_and_capitals_take_room_from_a_line():
    texts = text("a" * 80), text("A" * 80), text("a" * 80, is_urgent=True)

    assert [text_lines(each) for each in texts] == [1, 2, 2]
