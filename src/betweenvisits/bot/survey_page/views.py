"""The survey page's routes. Each button posts and then redirects, so reloading is harmless."""

from flask import Blueprint, Response, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.context import services
from betweenvisits.bot.error_responses import failure_for
from betweenvisits.bot.survey_page.open_survey import OpenSurvey, open_survey
from betweenvisits.errors import Invalid, NotFound
from betweenvisits.flows.events import SurveyEnded
from betweenvisits.flows.inputs import PageAnswer, PageBack
from betweenvisits.flows.pages import offered_choices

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
_NOTICES = {"choose": "page_choose", "stale": "page_out_of_date"}


@blueprint.get("/", defaults={"secret": ""})
@blueprint.get("/<path:secret>")
def welcome(secret: str) -> str:
    """Show the start button.

    It takes any path, so that a damaged link still gets a helpful page.
    """
    open_survey(services(), secret)
    return _page("welcome", secret=secret)


@blueprint.post("/<secret>")
def start(secret: str) -> ResponseReturnValue:
    """Go to the first open question. It is a POST, which link previews and scanners never send."""
    return _to_question(secret)


@blueprint.get("/<secret>/question")
def question(secret: str) -> str:
    opened = open_survey(services(), secret)
    item = opened.item
    return _page(
        "question",
        secret=secret,
        instrument=opened.instrument,
        item=item,
        choices=offered_choices(item),
        number=len(opened.survey.answers) + 1,
        notice=_NOTICES.get(request.args.get("notice", "")),
    )


@blueprint.post("/<secret>/question")
def answer(secret: str) -> ResponseReturnValue:
    opened = open_survey(services(), secret)
    try:
        pressed = _read_button(opened)
        applied = services().conversations.apply(opened.phone, pressed)
    except Invalid:
        return _to_question(secret, notice="choose")
    if SurveyEnded(opened.survey.id, "completed") in applied.events:
        return redirect(url_for(".thanks"), 303)
    survey = applied.state.survey
    is_lost = isinstance(pressed, PageAnswer) and not (
        survey and (pressed.item, pressed.choice) in survey.answers.items()
    )
    return _to_question(secret, notice="stale" if is_lost else None)


@blueprint.get("/thanks")
def thanks() -> str:
    return _page("thanks")


@blueprint.errorhandler(Exception)
def explain(error: Exception) -> ResponseReturnValue:
    if isinstance(error, NotFound):
        return _page("closed"), 404
    return _page("trouble"), failure_for(error).status


@blueprint.after_request
def keep_private(response: Response) -> Response:
    if request.endpoint != "survey_page.static":
        response.headers.update(_HEADERS)
    return response


def _read_button(opened: OpenSurvey) -> PageAnswer | PageBack:
    """The posted form as an input. It names its own item, which may no longer be the open one."""
    survey_id, item = opened.survey.id, request.form.get("item", "")
    button = request.form.get("button")
    if button == "back":
        return PageBack(survey_id=survey_id, item=item)
    if button == "skip":
        return PageAnswer(survey_id=survey_id, item=item, choice=None)
    choice = request.form.get("choice", type=float)
    if choice is None:
        raise Invalid("No answer was chosen.", field="choice")
    return PageAnswer(survey_id=survey_id, item=item, choice=choice)


def _to_question(secret: str, notice: str | None = None) -> ResponseReturnValue:
    return redirect(url_for(".question", secret=secret, notice=notice), 303)


def _page(name: str, **fields: object) -> str:
    return render_template(f"survey_page/{name}.html", say=services().clinic.wording, **fields)
