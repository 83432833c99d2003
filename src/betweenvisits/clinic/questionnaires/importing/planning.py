"""Working out what importing a file would save, and saving it."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Annotated, Literal

from pydantic import Field

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.instruments.library import InstrumentLibrary
from betweenvisits.clinic.questionnaires.importing.converting import Converted, convert
from betweenvisits.clinic.questionnaires.importing.files import FormsFile
from betweenvisits.clinic.questionnaires.importing.languages import guess_language
from betweenvisits.clinic.questionnaires.importing.self_harm import (
    OFF,
    SelfHarmQuestion,
    as_self_harm_question,
)
from betweenvisits.clinic.questionnaires.importing.source import OWN, Gap, GapKind, SourceForm
from betweenvisits.clinic.questionnaires.importing.translating import is_same_form, with_translation
from betweenvisits.clinic.questionnaires.saving import (
    NO_VERSION,
    check_questionnaire,
    require_own_id,
    save_questionnaire,
)
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.validation.fields import Details, Label, checked_by
from betweenvisits.errors import Conflict, Invalid
from betweenvisits.flows.languages import language_name
from betweenvisits.scoring.base import Language
from betweenvisits.scoring.instrument import Instrument, Scale

Direction = Literal["better", "worse", "unknown"]
Action = Literal["new", "translation", "new_wording", "replacement", "unchanged"]

Extent = Literal["whole", "part", "none"]

ALL = "*"
_FORMS_NAMED = 100


def _check_id(instrument_id: str) -> str:
    if not re.fullmatch(r"[a-z0-9][a-z0-9_-]{0,39}", instrument_id):
        raise Invalid("use up to 40 lower-case letters, digits and hyphens, such as phq-9")
    require_own_id(instrument_id)
    return instrument_id


class WhatToImport(Details):
    id: Annotated[str, checked_by(_check_id)]
    form: str | None = Field(default=None, description="Needed if the file has several.")
    title: Label | None = None
    language: Language | None = Field(default=None, description="That of the file's wording.")
    replace: bool = Field(default=False, description="Overwrite a questionnaire with this id.")


class ImportOptions(WhatToImport):
    higher_is: dict[str, Direction] = Field(default_factory=dict)
    """By a score's id or field."""
    self_harm: dict[str, str] = Field(default_factory=dict)
    """By a question's id or field: `off`, `all`, or the number of the option that denies it."""
    ask_everyone: tuple[str, ...] = ()
    """Fields to ask though their conditions cannot be carried over."""


@dataclass(frozen=True)
class ConvertedForm:
    """What a form comes to, whatever is in the clinic's library."""

    options: ImportOptions
    form: str
    language: str
    converted: Converted
    instrument: Instrument | None
    """None if no question can be carried over."""
    self_harm: list[SelfHarmQuestion]
    gaps: list[Gap]
    notes: list[str]

    @property
    def summary(self) -> str:
        counts = {"question": len(self.converted.items), "score": len(self.converted.scales)}
        carried = " and ".join(f"{n} {noun}{'s' * (n != 1)}" for noun, n in counts.items())
        return f"{carried} carried over{', which is the whole form' * (self.extent == 'whole')}."

    def gaps_by_reason(self, kind: GapKind) -> dict[str, list[Gap]]:
        grouped: dict[str, list[Gap]] = {}
        for gap in self.gaps:
            if gap.kind == kind:
                grouped.setdefault(gap.reason, []).append(gap)
        return grouped

    @property
    def extent(self) -> Extent:
        if self.instrument is None:
            return "none"
        return "whole" if all(gap.kind == "no_question" for gap in self.gaps) else "part"


@dataclass(frozen=True)
class QuestionnairePlan(ConvertedForm):
    action: Action = "new"
    replacing: str = NO_VERSION

    @property
    def sets_rules(self) -> bool:
        """Whether the file's scores and alerts are saved. A translation brings only words."""
        return self.action in ("new", "replacement")

    @property
    def scales(self) -> tuple[Scale, ...]:
        return self.instrument.scales if self.instrument and self.sets_rules else ()

    @property
    def outcome(self) -> str:
        if self.action == "unchanged":
            return f"{self.options.id} already has all of this, so nothing changes."
        if self.sets_rules:
            return f"Saved as {self.options.id}."
        return f"Saved as the wording of {self.options.id} in {language_name(self.language)}."

    def refusal(self, how_to_replace: str = "choose `replace`") -> Invalid | Conflict | None:
        """Why it cannot be saved, if it cannot."""
        if self.instrument is None:
            reasons = self.gaps_by_reason("left_out")
            commonest = max(reasons, key=lambda reason: len(reasons[reason]), default="")
            cause = commonest and f" The commonest cause: {commonest}"
            return Invalid(f"No question of {self.form} can be carried over.{cause}", field="file")
        if self.options.replace or self.action not in ("replacement", "new_wording"):
            return None
        loss = f"wording in {language_name(self.language)}"
        if self.sets_rules:
            loss = "edits, alerts and translations"
        return Conflict(
            f"There is already a questionnaire {self.instrument.id}. Use another id, or "
            f"{how_to_replace} and lose its {loss}.",
            field="id",
        )


def read_form(
    file: FormsFile, options: ImportOptions, *, ignoring_unknown_names: bool = False
) -> ConvertedForm:
    """Convert one form of a file. It needs no database, so holds up nobody.

    A page ignores unknown names, since its settings may be left over from another form.
    """
    form = file.read(_chosen_form(file, options.form))
    language, notes = _language_of(form, options.language)
    converted = convert(form, language, options.ask_everyone)
    items = {item.id: item for item in converted.items.values()}
    self_harm = _self_harm_questions(converted, options, ignoring_unknown_names)
    for question in self_harm:
        if alert := question.alert:
            items[question.item.id] = question.item.changed(alerts=[alert])
    scale_ids = {name: scale.id for name, scale in converted.scales.items()}
    directions = _by_id(options.higher_is, scale_ids, "higher_is", ignoring_unknown_names)
    instrument = None
    if items:
        instrument = Instrument(
            id=options.id,
            title=options.title or form.title,
            citation=form.citation,
            licence=form.licence,
            loinc=form.loinc,
            language=language,
            items=tuple(items.values()),
            scales=tuple(
                scale.changed(higher_is=directions.get(scale.id, "unknown"))
                for scale in converted.scales.values()
            ),
        )
        check_questionnaire(instrument)
    notes += form.notes + converted.notes
    return ConvertedForm(
        options, form.name, language, converted, instrument, self_harm, converted.gaps, notes
    )


def plan_import(library: InstrumentLibrary, reading: ConvertedForm) -> QuestionnairePlan:
    """What saving it would do. The same form in a new language becomes a translation."""
    plan = QuestionnairePlan(**vars(reading))
    present = library.definition(reading.options.id)
    if present is None or reading.instrument is None:
        return plan
    plan = replace(plan, replacing=present.digest)
    if present == reading.instrument:
        return replace(plan, action="unchanged")
    items, language = reading.converted.items, reading.language
    if language == present.language or not is_same_form(present, items):
        return replace(plan, action="replacement")
    translated, gaps = with_translation(present, items, language)
    plan = replace(plan, instrument=translated, gaps=plan.gaps + gaps, self_harm=[])
    if translated == present:
        return replace(plan, action="unchanged")
    overwrites = any(
        old.translations.get(language, new.translations.get(language))
        != new.translations.get(language)
        for old, new in zip(present.items, translated.items, strict=True)
    )
    return replace(plan, action="new_wording" if overwrites else "translation")


def save_import(tx: Transaction, plan: QuestionnairePlan) -> Instrument:
    """Save what was planned, unless someone has changed that questionnaire since."""
    tx.actor.require(Role.COORDINATOR)
    if (refusal := plan.refusal()) or plan.instrument is None:
        raise refusal or Invalid("There is nothing to save.")
    if plan.action == "unchanged":
        return plan.instrument
    saved = save_questionnaire(tx, plan.instrument, replacing=plan.replacing)
    tx.audit("questionnaire.imported", saved.id)
    for question in plan.self_harm:
        if question.setting == OFF:
            tx.audit("questionnaire.urgent_alert_removed", f"{saved.id}/{question.item.id}")
    return saved


def _chosen_form(file: FormsFile, wanted: str | None) -> str:
    names = list(file.forms)
    if wanted is None and len(names) == 1:
        return names[0]
    spellings = {name.casefold(): name for name in names} | {name: name for name in names}
    if wanted and (name := spellings.get(wanted) or spellings.get(wanted.casefold())):
        return name
    problem = f"has no form {wanted[:80]!r}" if wanted else f"has {len(names)} forms"
    raise Invalid(
        f"The file {problem}. Choose one of: {', '.join(names[:_FORMS_NAMED])}.", field="form"
    )


def _language_of(form: SourceForm, chosen: str | None) -> tuple[str, list[str]]:
    if stated := chosen or form.language:
        return stated, []
    labels = (
        words for f in form.fields for words in (f.text, f.stem, *(c.label for c in f.choices))
    )
    guessed = guess_language(words.get(OWN, "") for words in labels)
    if guessed == "en":
        return guessed, []
    how = f"reads as {language_name(guessed)}" if guessed else "is taken to be English"
    return guessed or "en", [f"The file does not state its language, which {how}."]


def _self_harm_questions(
    converted: Converted, options: ImportOptions, lenient: bool
) -> list[SelfHarmQuestion]:
    found = {
        name: question
        for name, item in converted.items.items()
        if (question := as_self_harm_question(item))
    }
    ids = {name: question.item.id for name, question in found.items()}
    settings = _by_id(options.self_harm, ids, "self_harm", lenient)
    return [q.set_to(settings[q.item.id]) if q.item.id in settings else q for q in found.values()]


def _by_id(
    given: Mapping[str, str], ids: dict[str, str], option: str, lenient: bool
) -> dict[str, str]:
    """Settings by id, from settings by id or field, or for `ALL` of them."""
    settings = dict.fromkeys(ids.values(), given[ALL]) if ALL in given else {}
    for name, setting in given.items():
        if not lenient and name != ALL and ids.get(name, name) not in ids.values():
            what = "score" if option == "higher_is" else "question on self-harm"
            known = ", ".join(ids.values()) or "none"
            raise Invalid(f"There is no {what} {name[:80]!r}. It has: {known}.", field=option)
        settings[ids.get(name, name)] = setting
    return settings


def settings_from(pairs: Iterable[str]) -> dict[str, str]:
    """Read `NAME=SETTING`, where a setting with no name is for all."""
    return {name or ALL: setting for name, _, setting in (each.rpartition("=") for each in pairs)}
