"""Making an instrument of a form, with a list of all that it could not take."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Any

from betweenvisits.clinic.questionnaires.importing.conditions import condition_for
from betweenvisits.clinic.questionnaires.importing.formulas import CannotCarry, Formula
from betweenvisits.clinic.questionnaires.importing.items import item_of, short_id
from betweenvisits.clinic.questionnaires.importing.self_harm import mentions_self_harm
from betweenvisits.clinic.questionnaires.importing.source import OWN, Field, Gap, SourceForm
from betweenvisits.clinic.questionnaires.importing.stems import attach_instructions
from betweenvisits.clinic.questionnaires.importing.sums import Questions
from betweenvisits.clinic.questionnaires.importing.totals import scale_for
from betweenvisits.errors import Invalid
from betweenvisits.scoring.consistency import complete_scale
from betweenvisits.scoring.files import SCALE, refusing_at
from betweenvisits.scoring.items import Item, Option, item_key
from betweenvisits.scoring.scales import Scale

_A_STEP = "It is a step in other formulas, and has no score of its own."
_A_FINDING = re.compile(r"(?i)(?:[\w-]+ ){1,4}(?:risk|interpretation):?")
_NO_ANSWER_CODE = re.compile(r"-?(?:9+[789]|88+|77+)|-[789]")


@dataclass(frozen=True)
class Converted:
    """Each keyed by the name of its field."""

    items: dict[str, Item]
    scales: dict[str, Scale]
    gaps: list[Gap]
    notes: list[str]
    wording: dict[str, str]
    """Of every field, since a name such as /44261-6 tells staff nothing."""


def convert(form: SourceForm, language: str, ask_everyone: Collection[str] = ()) -> Converted:
    """Leaves out a question whose condition we cannot express, unless it is in `ask_everyone`."""
    attach_instructions(form.fields)
    questions = Questions({field.name: field for field in form.fields})
    taken: set[str] = set()
    for field in form.fields:
        if field.is_question:
            item_id = short_id(field.name, "q", taken, item_key)
            _carry_question(field, item_id, questions, language, field.name in ask_everyone)
    scales = _carry_totals(form, questions)
    _note_missing_translations(questions, language)
    gaps = [gap for field in form.fields for gap in dict.fromkeys(field.gaps)]
    wording = {field.name: field.text.get(OWN, "") for field in form.fields}
    return Converted(questions.items, scales, gaps, _notes(form, questions, scales), wording)


def _carry_question(
    field: Field, item_id: str, questions: Questions, language: str, ask_everyone: bool
) -> None:
    try:
        item = item_of(field, item_id, language)
    except Invalid as refusal:
        field.leave_out(f"It {refusal.message}.")
        return
    try:
        condition = condition_for(field.shown_if, questions)
        if condition is False:
            raise CannotCarry("can never hold")
    except CannotCarry as reason:
        if not ask_everyone:
            field.kind = "other"
            field.gaps = [Gap(field.name, "left_out", f"Its condition {reason}.", True)]
            return
        words = f"It is asked of everyone, as you chose. Its condition {reason}."
        field.gaps.append(Gap(field.name, "changed", words, True))
        condition = True
    questions.items[field.name] = item if condition is True else item.changed(show_if=condition)


def _carry_totals(form: SourceForm, questions: Questions) -> dict[str, Scale]:
    scales: dict[str, Scale] = {}
    taken: set[str] = set()
    formulas = {field.name: field.formula for field in form.fields if field.formula}
    used = set[str]().union(*(formula.fields for formula in formulas.values()))
    used.update(*(questions.fields[name].shown_if.fields for name in questions.items))
    for name, formula in formulas.items():
        field = questions.fields[name]
        is_a_step = name in used and formula.op not in ("+", "sum", "mean", "round", "/", "*")
        try:
            # Such as a reversed item, or a flag for one tick box.
            if (is_a_step or formula.op == "if") and len(questions.resolve(formula).fields) == 1:
                raise CannotCarry("only restates one answer")
            scales[name] = _scale(field, formula, questions, scales, taken)
        except (CannotCarry, Invalid) as reason:
            gap = Gap(name, "left_out", f"There is no score for it: its formula {reason}.")
            field.gaps.append(Gap(name, "no_question", _A_STEP) if is_a_step else gap)
    return scales


def _scale(
    field: Field, formula: Formula, questions: Questions, earlier: dict[str, Scale], taken: set[str]
) -> Scale:
    ids = {name: scale.id for name, scale in earlier.items()}
    entry: dict[str, Any] = {"items": ["none"], "low": 0, "high": 0, "higher_is": "unknown"}
    arithmetic = scale_for(formula, questions, ids)
    entry |= arithmetic.keys
    entry["id"] = short_id(field.name.lower(), "s", taken)
    entry["title"] = field.text.get(OWN, field.name)[:120].rstrip(": ") or entry["id"]
    with refusing_at("is not one that we can use"):
        scale = SCALE.validate_python(entry | {"loinc": field.loinc})
        by_id = {each.id: each for each in earlier.values()}
        scale = complete_scale(scale, list(questions.items.values()), by_id)
    if arithmetic.is_stricter:
        field.note_change("It has a score only when all its questions are answered.")
    return scale


def _note_missing_translations(questions: Questions, language: str) -> None:
    fields = [questions.fields[name] for name in questions.items]
    offered = {code for field in fields for code in field.text} - {OWN, language}
    for field in fields:
        if missing := ", ".join(sorted(offered - set(questions.items[field.name].translations))):
            field.note_change(f"It is not fully translated into {missing}, so that is not offered.")


def _notes(form: SourceForm, questions: Questions, scales: dict[str, Scale]) -> list[str]:
    notes = [
        f"{field.name} is about self-harm and is left out, so it raises no alert."
        for field in form.fields
        if any(gap.kind == "left_out" for gap in field.gaps)
        and (field.choices or field.text.get(OWN, "").endswith("?") or field.loinc)
        and any(map(mentions_self_harm, field.text.values()))
    ]
    notes += [
        f'{name}, "{item.text}", may be for staff to fill in. If so, delete it once imported.'
        for name, item in questions.items.items()
        if _A_FINDING.fullmatch(item.text)
    ]
    notes += [
        f'{name} adds {points:g} for "{option.label}", as the file does. Check that this is meant.'
        for name, scale in scales.items()
        for option, points in islice(_codes_for_no_answer(scale, questions), 1)
    ]
    added_up = {item_id for scale in scales.values() for item_id in scale.items}
    unscored = [
        name
        for name, item in questions.items.items()
        if item.kind == "choice"
        and item.id not in added_up
        and any(c.weight is None and isinstance(c.key, str) for c in questions.fields[name].choices)
    ]
    if unscored:
        notes.append(
            f"Some options of {', '.join(unscored[:5])}{' and others' if unscored[5:] else ''} "
            "have no score in the file. Check their values before adding them to a total."
        )
    return notes


def _codes_for_no_answer(scale: Scale, questions: Questions) -> Iterator[tuple[Option, float]]:
    """Such as 99 for "Prefer not to say", which a careless formula adds like any other."""
    for item in questions.items.values():
        if item.id in scale.items and item.options:
            points = scale.recodes_of(item.id) or [option.value for option in item.options]
            for option, each in zip(item.options, points, strict=True):
                if each == option.value and _NO_ANSWER_CODE.fullmatch(f"{each:g}"):
                    yield option, each
