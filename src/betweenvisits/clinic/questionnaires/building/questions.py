"""Adding, changing, moving and deleting a draft's questions."""

from typing import Any, Literal

from pydantic import Field

from betweenvisits.clinic.instruments.sendable import (
    check_advice_sendable,
    check_item_sendable,
    check_label,
)
from betweenvisits.clinic.questionnaires.building import dependents, rules
from betweenvisits.clinic.questionnaires.building.dependents import QuestionChange
from betweenvisits.clinic.questionnaires.building.draft import InstrumentDraft
from betweenvisits.clinic.questionnaires.building.drafts import require_unchanged
from betweenvisits.clinic.questionnaires.building.phrases import owner_of
from betweenvisits.clinic.questionnaires.building.rules import THIS_QUESTION, Rule, Subject
from betweenvisits.clinic.questionnaires.building.typed import (
    PatientText,
    advice_by_key,
    refusing_field,
)
from betweenvisits.clinic.validation.fields import Details
from betweenvisits.errors import Conflict, Invalid
from betweenvisits.scoring.advice import AnswerAdvice, AnswerAlert
from betweenvisits.scoring.base import digest_of
from betweenvisits.scoring.conditions import Condition
from betweenvisits.scoring.instrument import Item, NumberRange, Option
from betweenvisits.scoring.items import Value
from betweenvisits.scoring.scales import RecodableScale


class OptionRow(Details):
    label: PatientText = ""
    value: Value | None = None
    exclusive: bool = False


class AlertRow(Details):
    when: Rule = Rule()
    urgent: bool = False


class AnswerAdviceRow(Details):
    when: Rule = Rule()
    text: PatientText = ""


class QuestionDetails(Details):
    """A question as its form has it. A row keeps its key when it is moved or reworded."""

    text: PatientText
    stem: PatientText | None = None
    kind: Literal["choice", "choose_all", "number", "free_text"] = "choice"
    options: dict[str, OptionRow] = Field(default_factory=dict)
    low: Value | None = None
    high: Value | None = None
    step: float = Field(default=1, gt=0)
    low_label: PatientText = ""
    high_label: PatientText = ""
    show_if: Rule = Rule()
    alerts: dict[str, AlertRow] = Field(default_factory=dict)
    advice: dict[str, AnswerAdviceRow] = Field(default_factory=dict)
    seen: str = ""

    @property
    def filled_options(self) -> dict[str, OptionRow]:
        has_options = self.kind in ("choice", "choose_all")
        return {key: row for key, row in self.options.items() if row.label and has_options}


def details_of(draft: InstrumentDraft, item: Item) -> QuestionDetails:
    subjects = earlier_subjects(draft, item.id) | {THIS_QUESTION: Subject.of(item)}
    fields: dict[str, Any] = dict(item.number_range or {})
    if item.show_if:
        fields["show_if"] = rules.rule_of(item.show_if, subjects)
    return QuestionDetails(
        text=item.text,
        stem=item.stem,
        kind=item.kind,
        options={
            key: OptionRow(label=each.label, value=each.value, exclusive=each.exclusive)
            for key, each in _options_by_key(item).items()
        },
        alerts={
            str(n): AlertRow(when=rules.rule_of(each.when, subjects), urgent=each.urgent)
            for n, each in enumerate(item.alerts)
        },
        advice={
            key: AnswerAdviceRow(when=rules.rule_of(each.when, subjects), text=each.text)
            for key, each in advice_by_key(item.advice).items()
        },
        seen=digest_of(item.content()),
        **fields,
    )


def earlier_subjects(draft: InstrumentDraft, item_id: str | None) -> dict[str, Subject]:
    """The questions before this one. A new question comes after them all."""
    earlier = draft.items[: draft.number_of(item_id) - 1] if item_id else draft.items
    return {item.id: Subject.of(item) for item in earlier}


def with_question(
    draft: InstrumentDraft, item_id: str | None, details: QuestionDetails
) -> InstrumentDraft:
    """The draft with this question changed, or with a new one at its end."""
    old = draft.item(item_id) if item_id else None
    if old:
        require_unchanged(details.seen, digest_of(old.content()), "this question")
    new = _worded_item(draft, old, details)
    keys = list(details.filled_options)
    old_keys = enumerate(_options_by_key(old), start=1)
    moved = {number: keys.index(key) + 1 for number, key in old_keys if key in keys}
    change = QuestionChange(old or new, new, moved)
    new = _with_rules(change, details, earlier_subjects(draft, item_id))
    if old is None:
        # Saving again after the browser's Back would otherwise add it twice.
        if any(
            (last.prompt, last.show_if) == (new.prompt, new.show_if) for last in draft.items[-1:]
        ):
            problem = f"This is already saved, as question {len(draft.items)}. Edit it there."
            raise Conflict(problem, field="text")
        return draft.rebuilt([*draft.items, new], draft.scales)
    items = [
        new if item is old else change.in_item(item, number)
        for number, item in enumerate(draft.items, start=1)
    ]
    scales = [change.in_scale(scale, draft) for scale in draft.scales]
    return draft.reworded(owner_of(old), _rewordings(old, details)).rebuilt(items, scales)


def with_wording_only(
    draft: InstrumentDraft, item_id: str | None, details: QuestionDetails
) -> InstrumentDraft:
    """Enough of `with_question` to show the question's text, while its rules are half typed."""
    old = draft.item(item_id) if item_id else None
    new = _worded_item(draft, old, details)
    if old is None:
        return draft.changed(items=[*draft.items, new])
    items = [new if item is old else item for item in draft.items]
    return draft.reworded(owner_of(old), _rewordings(old, details)).changed(items=items)


def with_question_at(draft: InstrumentDraft, item_id: str, number: int) -> InstrumentDraft:
    moving = draft.item(item_id)
    items = [item for item in draft.items if item is not moving]
    items.insert(max(number, 1) - 1, moving)
    so_far = set()
    for item in items:
        so_far.add(item.id)
        for condition in dependents.conditions_of(item):
            if later := set(condition.item_ids) - so_far:
                raise Conflict(
                    f"Question {draft.number_of(item.id)} depends on the answer to question "
                    f"{draft.number_of(min(later))}, so it must come after it."
                )
    return draft.rebuilt(items, draft.scales)


def without_question(draft: InstrumentDraft, item_id: str) -> InstrumentDraft:
    """The question also leaves any total that it is in."""
    item = draft.item(item_id)
    if users := dependents.questions_looking_at(draft, item_id):
        raise Conflict(
            f"A condition of question {users[0]} depends on this one. Change that condition first."
        )
    scales = []
    for scale in draft.scales:
        if item_id in scale.items:
            if dependents.has_fixed_scoring(scale, draft):
                raise dependents.fixed_by(scale)
            if len(scale.items) == 1:
                raise Conflict(f"It is all that “{scale.title}” counts. Delete that total first.")
            scale = scale.changed(items=[each for each in scale.items if each != item_id])
        if isinstance(scale, RecodableScale):
            scale = scale.changed(recodes={k: v for k, v in scale.recodes.items() if k != item_id})
        scales.append(scale)
    return draft.rebuilt((each for each in draft.items if each is not item), scales)


def _worded_item(draft: InstrumentDraft, old: Item | None, details: QuestionDetails) -> Item:
    """The question with its new wording and answers, and all else as it was."""
    fields = {
        "text": details.text,
        "stem": details.stem,
        "options": _options(old, details),
        "number_range": _number_range(details) if details.kind == "number" else None,
        "choose_all": details.kind == "choose_all",
        "free_text": details.kind == "free_text",
    }
    with refusing_field("text", "This question"):
        item = Item.model_validate(dict(old or {"id": draft.new_id(details.text)}) | fields)
    labels = {f"options.{key}.label": row.label for key, row in details.filled_options.items()}
    if item.number_range:
        labels = {"low_label": details.low_label, "high_label": details.high_label}
    for field, label in labels.items():
        with refusing_field(field):
            if label:
                check_label("This answer", label, item)
    with refusing_field("text"):
        check_item_sendable(item, "This question")
    return item


def _options(old: Item | None, details: QuestionDetails) -> list[Option]:
    before, rows = _options_by_key(old), details.filled_options
    options: list[Option] = []
    has_values = any(row.value is not None for row in rows.values())
    for key, row in rows.items():
        if row.label.casefold() in (each.label.casefold() for each in options):
            raise Invalid("Another option says the same.", field=f"options.{key}.label")
        # Conditions and alerts stay with a row, so retyping would leave them on the wrong answer.
        if (owner := rules.option_key(row.label)) != key and owner in before.keys() & rows.keys():
            problem = "Another option had this wording. To change their order, use the arrows."
            raise Invalid(problem, field=f"options.{key}.label")
        if (value := row.value) is None:
            if has_values:
                raise Invalid(
                    "Enter a value, or leave them all blank.", field=f"options.{key}.value"
                )
            value = int(not row.exclusive) if details.kind == "choose_all" else len(options)
        fields = dict(before.get(key, {})) | dict(row) | {"value": value}
        options.append(Option.model_validate(fields))
    if details.kind in ("choice", "choose_all") and len(options) < 2:
        raise Invalid("Give at least two options.", field="options")
    if details.kind == "choice":
        return [option.changed(exclusive=False) for option in options]
    return options


def _number_range(details: QuestionDetails) -> NumberRange:
    if details.low is None:
        raise Invalid("Enter a number.", field="low")
    if details.high is None or details.high <= details.low:
        raise Invalid(f"Enter a number above {details.low:g}.", field="high")
    return NumberRange.model_validate(details.model_dump(include=set(NumberRange.model_fields)))


def _with_rules(
    change: QuestionChange, details: QuestionDetails, earlier: dict[str, Subject]
) -> Item:
    kept = {rules.condition_key(each): each for each in dependents.conditions_of(change.old)}
    with_this = {THIS_QUESTION: Subject.of(change.new, list(details.filled_options))} | earlier

    def condition(rule: Rule, subjects: dict[str, Subject], field: str) -> Condition | None:
        if not rule.kept:
            return rules.condition_of(rule, subjects, field)
        if rule.kept not in kept:
            problem = "Someone else has changed this. Remove it, or open the question again."
            raise Conflict(problem, field=f"{field}.kept")
        return change.in_condition(kept[rule.kept], "this question")

    def needed(rule: Rule, field: str) -> Condition:
        if found := condition(rule, with_this, field):
            return found
        raise Invalid("Say when, or remove this.", field=field)

    show_if = condition(details.show_if, earlier, "show_if")
    alerts = [
        AnswerAlert(when=needed(row.when, f"alerts.{key}.when"), urgent=row.urgent)
        for key, row in details.alerts.items()
    ]
    advice = []
    for key, row in details.advice.items():
        when = needed(row.when, f"advice.{key}.when")
        if not row.text:
            raise Invalid("Write the advice, or remove it.", field=f"advice.{key}.text")
        advice.append(AnswerAdvice(when=when, text=row.text))
        with refusing_field(f"advice.{key}.text"):
            check_advice_sendable(advice[-1:], "This")
    return change.new.changed(show_if=show_if, alerts=alerts, advice=advice)


def _rewordings(old: Item, details: QuestionDetails) -> list[tuple[str | None, str | None]]:
    pairs = [(old.stem, details.stem), (old.text, details.text)]
    if span := old.number_range:
        pairs += [(span.low_label, details.low_label), (span.high_label, details.high_label)]
    options, advice = _options_by_key(old), advice_by_key(old.advice)
    pairs += [(options[k].label, row.label) for k, row in details.options.items() if k in options]
    return pairs + [(advice[k].text, row.text) for k, row in details.advice.items() if k in advice]


def _options_by_key(item: Item | None) -> dict[str, Option]:
    return {rules.option_key(each.label): each for each in item.options} if item else {}
