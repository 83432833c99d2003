"""The form for one of a draft's questions, and moving or deleting one."""

from contextlib import suppress
from dataclasses import replace

from flask import redirect, request, url_for
from flask.typing import ResponseReturnValue

from betweenvisits.bot.console.pages.instruments.editing import back_to_outline, draft_of, edit
from betweenvisits.bot.console.pages.instruments.routing import blueprint, texts_in
from betweenvisits.bot.console.pages.instruments.rows import Inputs, RowsForm
from betweenvisits.bot.console.redirects import done
from betweenvisits.clinic.questionnaires.building import dependents, questions, translations
from betweenvisits.clinic.questionnaires.building.draft import InstrumentDraft
from betweenvisits.clinic.questionnaires.building.questions import QuestionDetails
from betweenvisits.clinic.questionnaires.building.rules import (
    COMPARISONS,
    THIS_QUESTION,
    Subject,
    condition_key,
)
from betweenvisits.clinic.questionnaires.costs import CostedText
from betweenvisits.errors import Refusal
from betweenvisits.scoring.instrument import Item

QuestionForm = RowsForm[QuestionDetails]
_BLANK = {
    "kind": "choice",
    "options": {f"new{row}": {"label": ""} for row in range(4)},
    "low": 0,
    "high": 10,
    "step": 1,
}
_ANSWERS = {"kind", "options", "low", "high", "step", "low_label", "high_label"}
_PATH = "/instruments/<instrument_id>/edit/question"


@blueprint.route(_PATH, methods=["GET", "POST"])
@blueprint.route(f"{_PATH}/<item_id>", methods=["GET", "POST"])
def question(instrument_id: str, item_id: str | None = None) -> ResponseReturnValue:
    draft = draft_of(instrument_id)
    old = next((item for item in draft.items if item.id == item_id), None)
    saved = _inputs_of(draft, old) if old else {}
    form = RowsForm(QuestionDetails, _BLANK | saved)
    earlier = questions.earlier_subjects(draft, old.id if old else None)
    previous = draft.items[len(earlier) - 1] if earlier else None
    if item_id and not old:
        form.errors[None] = "Someone has deleted this question. Saving adds it as a new one."
    elif form.is_saving or form.verb == "next":
        with form.catching():
            details = form.details()
            draft = edit(draft, lambda now: questions.with_question(now, item_id, details))
            if form.verb == "next":
                message = f"Question {len(draft.items)} is saved in the draft."
                return done(message, url_for(".question", instrument_id=instrument_id))
            return back_to_outline(draft, "Saved in the draft.", item_id or draft.items[-1].id)
        form.accept_overwriting(saved.get("seen", ""))
    else:
        _change_rows(form, draft, previous)
    return form.render(
        "instruments/question.html",
        draft=draft,
        item=old,
        number=len(earlier) + 1,
        previous=previous,
        earlier=earlier,
        this={THIS_QUESTION: _as_subject(form)},
        kept={condition_key(each): each for each in dependents.conditions_of(old)} if old else {},
        used_by=dependents.questions_looking_at(draft, old.id) if old else [],
        texts=_texts(draft, old, form),
    )


@blueprint.post(f"{_PATH}/<item_id>/move")
def move_question(instrument_id: str, item_id: str) -> ResponseReturnValue:
    number = request.form.get("to", 1, type=int)
    edit(draft_of(instrument_id), lambda now: questions.with_question_at(now, item_id, number))
    way = request.form.get("way")
    return redirect(url_for(".outline", instrument_id=instrument_id, at=item_id, way=way), 303)


@blueprint.post(f"{_PATH}/<item_id>/delete")
def delete_question(instrument_id: str, item_id: str) -> ResponseReturnValue:
    draft = edit(draft_of(instrument_id), lambda now: questions.without_question(now, item_id))
    return back_to_outline(draft, "The question is deleted from the draft.")


def _inputs_of(draft: InstrumentDraft, item: Item) -> Inputs:
    inputs = questions.details_of(draft, item).model_dump(exclude_none=True)
    return inputs | {"options": inputs["options"] or _BLANK["options"]}


def _change_rows(form: QuestionForm, draft: InstrumentDraft, previous: Item | None) -> None:
    about_this = {"when": {"rows": {"0": {"question": THIS_QUESTION}}}}
    match form.verb, form.path:
        case "add", "options":
            form.add_row("options", {"value": _next_value(form)})
        case "add", "alerts" | "advice":
            form.add_row(form.path, about_this)
        case "add", "show_if.rows":
            form.add_row(form.path, {"question": previous.id if previous else ""})
        case "add", _ if form.path.endswith(".when.rows"):
            form.add_row(form.path, {"question": THIS_QUESTION})
        case "forget", _:
            form.rows(form.path).clear()
            form.focus = f"{form.path}.rows"
        case "yes_no", _:
            yes, no = {"label": "Yes", "value": "1"}, {"label": "No", "value": "0"}
            form.fill({"kind": "choice", "options": {"yes": yes, "no": no}}, focus="options.yes")
        case "same", _ if previous:
            inputs = _inputs_of(draft, previous)
            first = next(iter(inputs["options"]))
            focus = f"options.{first}" if previous.options else "low"
            form.fill({name: inputs[name] for name in _ANSWERS & inputs.keys()}, focus=focus)
    form.rearrange()


def _next_value(form: QuestionForm) -> str:
    """One that carries on from the last two options' values. All that apply have no order."""
    values = [form.value(f"options.{key}.value") for key in form.rows("options")]
    if form.value("kind") == "choose_all":
        return "1" if any(values) else ""
    with suppress(ValueError):
        *_, before, last = map(float, values)
        return f"{2 * last - before:g}"
    return ""


def _as_subject(form: QuestionForm) -> Subject:
    labels = {key: form.value(f"options.{key}.label").strip() for key in form.rows("options")}
    subject = Subject(THIS_QUESTION, "choice", {key: text for key, text in labels.items() if text})
    kind = form.value("kind")
    return replace(subject, kind=kind) if kind in COMPARISONS else subject


def _texts(
    draft: InstrumentDraft, old: Item | None, form: QuestionForm
) -> dict[str, CostedText | str]:
    """The question's text in each language, as it is typed so far, or else why there is none."""
    if not form.value("text").strip():
        return {draft.language: "The text appears here as you type."}
    try:
        details = form.details_if_sound(without=("show_if", "alerts", "advice"))
        draft = questions.with_wording_only(draft, old.id if old else None, details)
    except Refusal as refusal:
        return {draft.language: refusal.message}
    place = draft.number_of(old.id) - 1 if old else len(draft.items) - 1
    plain = draft.with_translations({})
    if place >= plain.max_questions:
        return {draft.language: "An adaptive test numbers its questions as it goes."}
    texts: dict[str, CostedText | str] = {draft.language: texts_in(plain)[place]}
    for language in draft.phrasebooks:
        instrument, translated = translations.translated_so_far(draft, language)
        is_ready = draft.items[place].id in translated
        texts[language] = texts_in(instrument, language)[place] if is_ready else "To translate."
    return texts
