"""The survey page's routes. A form names its question, so posting it again is harmless."""

from flask import Blueprint, Response, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.context import services
from betweenvisits.bot.error_responses import failure_for
from betweenvisits.bot.survey_page.form import (
    posted_options,
    posted_words,
    read_button,
    tiles,
    what_was_wrong,
)
from betweenvisits.bot.survey_page.open_survey import OpenSurvey, open_survey
from betweenvisits.clinic.surveys.links import find_link
from betweenvisits.errors import Invalid, NotFound
from betweenvisits.flows import answer_effects, prompts, several
from betweenvisits.flows.events import SurveyEnded
from betweenvisits.flows.inputs import PageAnswer
from betweenvisits.flows.page_words import is_stored, reports_danger
from betweenvisits.flows.segments import MAX_TEXT_LENGTH
from betweenvisits.flows.wording import Wording
from betweenvisits.scoring.items import WRITTEN

blueprint = Blueprint(
    "survey_page", __name__, url_prefix="/s", template_folder="templates", static_folder="static"
)

_HEADERS = {
    "Cache-Control": "no-store",
    "Content-Security-Policy": (
        "default-src 'none'; style-src 'self'; form-action 'self'; base-uri 'none'; "
        "frame-ancestors 'none'"
    ),
    "Referrer-Policy": "no-referrer",
    "X-Content-Type-Options": "nosniff",
    "X-Robots-Tag": "noindex, nofollow",
}


@blueprint.get("/", defaults={"secret": ""})
@blueprint.get("/<path:secret>")
def welcome(secret: str) -> str:
    """Show the start button.

    It takes any path, so that a damaged link still gets a helpful page.
    """
    opened = open_survey(services(), secret)
    count = prompts.count_of_questions(opened.instrument, opened.wording)
    return _page("welcome", opened.wording, secret=secret, count=count)


@blueprint.post("/<secret>")
def start(secret: str) -> ResponseReturnValue:
    """Go to the first open question. It is a POST, which link previews and scanners never send."""
    return _to_question(secret)


@blueprint.get("/<secret>/question")
def question(secret: str) -> str:
    opened = open_survey(services(), secret)
    is_stale = request.args.get("notice") == "stale"
    return _question(opened, secret, opened.wording("page_out_of_date") if is_stale else None)


@blueprint.post("/<secret>/question")
def answer(secret: str) -> ResponseReturnValue:
    try:
        opened = open_survey(services(), secret, request.form.get("item"))
    except NotFound:
        _pass_on_late_words(secret)
        raise
    stale_url = url_for(".question", secret=secret, notice="stale")
    try:
        pressed = read_button(opened)
        applied = services().conversations.apply(opened.phone, pressed)
    except Invalid:
        item = opened.instrument.next_item(opened.survey.answers)
        if item is None or item.id != request.form.get("item"):
            return redirect(stale_url, 303)
        return _question(opened, secret, what_was_wrong(item, opened.wording))
    if not isinstance(pressed, PageAnswer):
        return _to_question(secret)
    # After a double tap the answer is there already, and only this second response is seen.
    state = applied.state
    is_last = SurveyEnded(opened.survey.id, "completed") in applied.events
    if state.hold or not (is_last or is_stored(state, pressed)):
        return (
            _safety(opened.wording, stale_url) if _wrote_of_danger() else redirect(stale_url, 303)
        )
    if is_last or state.survey is None:
        thanks_url = url_for(".thanks", language=opened.wording.language)
        return _after_answer(opened, pressed, thanks_url, is_last=True)
    return _after_answer(opened, pressed, url_for(".question", secret=secret), is_last=False)


@blueprint.get("/thanks")
def thanks() -> str:
    return _page("thanks", services().clinic.wording.in_language(request.args.get("language", "")))


@blueprint.errorhandler(Exception)
def explain(error: Exception) -> ResponseReturnValue:
    """We do not know whose link it is, so the page is in each of the clinic's languages."""
    wording = services().clinic.wording
    first = request.accept_languages.best_match(wording.languages)
    each = [
        wording.in_language(code) for code in sorted(wording.languages, key=lambda c: c != first)
    ]
    is_closed = isinstance(error, NotFound)
    key = "page_closed" if is_closed else "page_trouble"
    page = _page("problem", each[0], key=key, wordings=each, is_danger=_wrote_of_danger())
    return page, 404 if is_closed else failure_for(error).status


@blueprint.after_request
def keep_private(response: Response) -> Response:
    if request.endpoint != "survey_page.static":
        response.headers.update(_HEADERS)
    return response


def _question(opened: OpenSurvey, secret: str, notice: str | None) -> str:
    instrument, item, answers = opened.instrument, opened.item, opened.survey.answers
    branch = instrument.branch(answers)
    return _page(
        "question",
        opened.wording,
        secret=secret,
        about=opened.about,
        instrument=instrument,
        item=item,
        tiles=tiles(item),
        offers_none=item.choose_all and several.option_for_none(item) is None,
        ticked=posted_options() if item.choose_all else (),
        longest=MAX_TEXT_LENGTH,
        number=len(answers) + 1,
        count=min(branch.most_questions, instrument.max_questions),
        is_count_sure=not (instrument.is_adaptive or branch.undecided),
        notice=notice,
        digits=prompts.digits,
    )


def _pass_on_late_words(secret: str) -> None:
    """The survey ended while they wrote. Staff still see the words, and a STOP still counts."""
    with services().clinic.read() as tx:
        link = find_link(tx, secret, or_lately_ended=True)
    if link and (words := posted_words()):
        item_id = request.form.get("item", "")
        late = PageAnswer(survey_id=link.survey_id, item=item_id, choice=WRITTEN, text=words)
        services().conversations.apply(link.phone, late)


def _after_answer(
    opened: OpenSurvey, given: PageAnswer, next_url: str, *, is_last: bool
) -> ResponseReturnValue:
    """Go on, by way of a page of its own for a safety reply or the clinic's advice."""
    instrument, item = opened.instrument, opened.instrument.item(given.item)
    answers = opened.survey.answers | {item.id: given.choice}
    alert = answer_effects.alert_on(instrument, item, answers)
    if (alert and alert.urgent) or _wrote_of_danger():
        return _safety(opened.wording, next_url)
    advice = answer_effects.advice_on_answer(instrument, item, answers)
    if is_last:
        advice += answer_effects.advice_on_scores(instrument, answers)
    if advice and not opened.survey.mentioned_danger:
        return _page("advice", opened.wording, advice=advice, next_url=next_url)
    return redirect(next_url, 303)


def _safety(wording: Wording, next_url: str) -> str:
    return _page("safety", wording, next_url=next_url)


def _wrote_of_danger() -> bool:
    """Whether the posted words report danger. They get the safety reply even if not stored."""
    words = posted_words()
    return bool(words) and reports_danger(words, services().clinic.danger_words)


def _to_question(secret: str) -> ResponseReturnValue:
    return redirect(url_for(".question", secret=secret), 303)


def _page(name: str, wording: Wording, **fields: object) -> str:
    return render_template(f"survey_page/{name}.html", say=wording, **fields)
