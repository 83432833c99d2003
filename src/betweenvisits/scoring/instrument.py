"""One version of a questionnaire, with everything needed to ask it and score it."""

from collections.abc import Iterable
from functools import cached_property
from typing import Literal

from pydantic import Field

from betweenvisits.errors import Conflict, Invalid
from betweenvisits.scoring.base import Definition, Language, Text, digest_of
from betweenvisits.scoring.branching import Branch, follow, gates_of, holds
from betweenvisits.scoring.conditions import Condition
from betweenvisits.scoring.irt import MIN_ANSWERS, ResponseModel
from betweenvisits.scoring.items import Answers, Item, NumberRange, Option, item_key
from betweenvisits.scoring.scales import Scale, TScale
from betweenvisits.scoring.sheets import SheetHints
from betweenvisits.scoring.ware import WareRule

__all__ = ["Answers", "Instrument", "Item", "NumberRange", "Option", "Scale", "StoppingRule"]


class StoppingRule(Definition):
    """When an adaptive test ends. Skipped questions count towards the most, not the fewest."""

    min_answers: int = Field(default=MIN_ANSWERS, ge=MIN_ANSWERS)
    max_questions: int = Field(default=12, ge=MIN_ANSWERS)
    se_below: float = Field(default=3, gt=0)


class Instrument(Definition):
    """One version of a questionnaire: its items, its scales and any rule for adaptive testing.

    Its JSON is stored with each survey, so a change that old JSON fails needs a new format.
    """

    format: Literal[1] = 1
    id: str = Field(pattern=r"^[a-z0-9][a-z0-9_-]{0,39}$")
    title: Text
    # What a text may call it: a short plain phrase that gives away no diagnosis.
    patient_title: Text = "health"
    citation: str = ""
    licence: str = ""
    remarks: tuple[Text, ...] = ()
    loinc: Text | None = None
    items: tuple[Item, ...] = Field(min_length=1)
    # Ids that a bank no longer offers.
    withdrawn: tuple[str, ...] = ()
    scales: tuple[Scale, ...] = ()
    adaptive: StoppingRule | None = None
    ware: WareRule | None = None
    # The language of the items' own wording, and `patient_title` in that of each translation.
    language: Language = "en"
    patient_titles: dict[Language, Text] = Field(default_factory=dict)
    # Hints for reading files of answers. They change no question or score, so are not in a version.
    sheets: SheetHints = Field(default=SheetHints(), exclude=True)

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Instrument) and other.digest == self.digest

    def __hash__(self) -> int:
        return hash(self.digest)

    @cached_property
    def digest(self) -> str:
        """The hash of its content, which identifies this version."""
        return digest_of(self.content())

    @cached_property
    def t_scale(self) -> TScale | None:
        return next((scale for scale in self.scales if isinstance(scale, TScale)), None)

    @cached_property
    def response_model(self) -> ResponseModel | None:
        scale = self.t_scale
        if scale is None or scale.calibration is None:
            return None
        return ResponseModel([self.item(item_id) for item_id in scale.items], scale.calibration)

    @property
    def synthetic(self) -> bool:
        scale = self.t_scale
        return bool(scale and scale.calibration and scale.calibration.synthetic)

    @property
    def is_adaptive(self) -> bool:
        return self.adaptive is not None

    @cached_property
    def has_branches(self) -> bool:
        return any(item.show_if for item in self.items)

    @cached_property
    def languages(self) -> tuple[str, ...]:
        """Its own language, and then each in which every item has a translation."""
        shared = set.intersection(*(set(item.translations) for item in self.items))
        return (self.language, *sorted(shared - {self.language}))

    @property
    def is_askable(self) -> bool:
        """Whether it can be sent. An adaptive test cannot until it has a calibration."""
        return not self.is_adaptive or self.response_model is not None

    @property
    def max_questions(self) -> int:
        if self.adaptive is None:
            return len(self.items)
        return min(self.adaptive.max_questions, len((self.response_model or self).items))

    @property
    def missing_t_score(self) -> str | None:
        """Why a T-score is defined but cannot be given, and what to do about it."""
        if self.t_scale is None or self.t_scale.is_available:
            return None
        needed = "item calibration" if self.is_adaptive else "scoring table or item calibration"
        return (
            f"{self.id} has no T-score until a licensed {needed} is loaded. Ask the instrument's "
            "publisher for one (for PROMIS, HealthMeasures), then run: "
            f"betweenvisits calibration load {self.id} FILE"
        )

    @property
    def notes(self) -> tuple[str, ...]:
        """What someone reading this instrument's scores should know."""
        synthetic = "Its calibration is synthetic: the scores mean nothing clinically."
        state = synthetic if self.synthetic else self.missing_t_score
        return (state, *self.remarks) if state else self.remarks

    def find_item(self, spelling: str) -> Item | None:
        return self._items_by_key.get(item_key(spelling))

    def item(self, item_id: str) -> Item:
        if item := self.find_item(item_id):
            return item
        raise Invalid(f"{self.id} has no item {item_id}.", field="item")

    def scale(self, scale_id: str) -> Scale:
        for scale in self.scales:
            if scale.id == scale_id:
                return scale
        known = ", ".join(scale.id for scale in self.scales) or "none"
        raise Invalid(f"{self.id} has no scale {scale_id}. It has: {known}.", field="scale")

    def alerting_scales(self, scored: set[str]) -> list[str]:
        """Of the scales that have scores, those that alert by default, in the file's order."""
        return [
            scale.id
            for scale in self.scales
            if scale.id in scored
            and scale.has_direction
            and scale.threshold.enabled is not False
            and scored.isdisjoint(scale.backup_for)
        ]

    def leading_scales(self, scored: set[str]) -> set[str]:
        """The scales to show first: those that alert by default, or all if none does."""
        return set(self.alerting_scales(scored)) or scored

    def require_askable(self) -> None:
        if not self.is_askable:
            raise Conflict(
                f"The adaptive test cannot start. {self.missing_t_score}", field="instrument"
            )

    def in_language(self, language: str) -> "Instrument":
        """The instrument as it is worded for a patient: itself, if it lacks their language.

        It is for asking only. Answers are stored and scored under the original's digest.
        """
        if language not in self.languages[1:]:
            return self
        if language not in self._translated:
            self._translated[language] = self.changed(
                language=language,
                patient_title=self.patient_titles.get(language, "health"),
                items=[item.in_language(language) for item in self.items],
                scales=[
                    scale.changed(advice=[each.in_language(language) for each in scale.advice])
                    for scale in self.scales
                ],
            )
        return self._translated[language]

    def branch(self, answers: Answers) -> Branch:
        """Which items these answers lead to, and which they rule out."""
        return follow(self._items_by_id, answers)

    def counted(self, answers: Answers) -> Answers:
        """The answers that count: all but those on a branch that a correction has closed."""
        return self.branch(answers).answers if self.has_branches else answers

    def ruled_out(self, answers: Answers) -> frozenset[str]:
        """The items that do not apply to the patient.

        Unlike `Branch.not_asked`, it leaves out those that only a skip kept from being asked.
        Nothing is known of them, and to score them as nothing would pass for a recovery.
        """
        if not self.has_branches:
            return frozenset()
        branch = self.branch(answers)
        given = {item: choice for item, choice in branch.answers.items() if choice is not None}
        return branch.not_asked if given == branch.answers else self.branch(given).not_asked

    def gates_of(self, items: Iterable[Item]) -> list[Item]:
        """The items whose answers decide whether these are asked."""
        return gates_of(self._items_by_id, items)

    def is_partial(self, answers: Answers) -> bool:
        """Whether a question that applies lacks an answer. Having nothing to write is no gap."""
        if self.is_adaptive:
            return None in answers.values()
        asked = self.branch(answers).asked if self.has_branches else self.items
        return any(answers.get(item.id) is None and not item.free_text for item in asked)

    def holds(self, condition: Condition, answers: Answers) -> bool:
        """Whether these answers meet a condition, such as that of an alert."""
        not_asked = dict.fromkeys(self.branch(answers).not_asked)
        return bool(holds(condition, self._items_by_id, {**answers, **not_asked}))

    def next_item(self, answers: Answers) -> Item | None:
        """The question to ask now, or None when the survey is finished."""
        if self.adaptive is None:
            asked = self.branch(answers).asked if self.has_branches else self.items
            return next((item for item in asked if item.id not in answers), None)
        self.require_askable()
        model = self.response_model
        if model is None or len(answers) >= self.adaptive.max_questions:
            return None
        theta, error = model.estimate(answers)
        has_enough = model.count_answered(answers) >= self.adaptive.min_answers
        if has_enough and 10 * error < self.adaptive.se_below:
            return None
        return model.most_informative(theta, asked=answers)

    @cached_property
    def _translated(self) -> dict[str, "Instrument"]:
        return {}

    @cached_property
    def _items_by_id(self) -> dict[str, Item]:
        return {item.id: item for item in self.items}

    @cached_property
    def _items_by_key(self) -> dict[str, Item]:
        return {item_key(item.id): item for item in self.items}
