"""A form as its file defines it, whatever the file's format."""

import re
from dataclasses import dataclass, field
from typing import Literal

from betweenvisits.clinic.questionnaires.importing.formulas import TRUE, Formula, Value

OWN = ""
Words = dict[str, str]
"""Plain text by language. The key `OWN` is for the form's own language."""

GapKind = Literal["left_out", "changed", "no_question"]
GAP_HEADINGS: dict[GapKind, str] = {
    "left_out": "Not carried over",
    "changed": "Carried over with a change",
    "no_question": "Not questions for the patient",
}
Kind = Literal["choice", "choose_all", "number", "free_text", "display", "calculated", "other"]

NO_FORMULA = "It is a score with no formula in the file. Once imported, edit it to add a total."
_TOTAL = re.compile(
    r"(?i)\b(total|sum|raw|t)[ -]score\b|^total:?$|gesamt(wert|punkt|score)|puntuación total\b"
)


@dataclass(frozen=True)
class Gap:
    """Something about a field that is not carried over as the file has it."""

    field: str
    kind: GapKind
    reason: str
    can_ask_everyone: bool = False
    """Whether only its condition keeps it out."""


@dataclass
class Choice:
    code: str
    key: Value
    """What formulas compare it with."""
    label: Words
    weight: float | None = None
    system: str = ""
    exclusive: bool = False
    hidden: bool = False


@dataclass
class Field:
    name: str
    kind: Kind
    text: Words
    stem: Words = field(default_factory=dict)
    """The heading of its matrix or group."""
    lead_in: Words = field(default_factory=dict)
    """Instructions that come before it."""
    choices: list[Choice] = field(default_factory=list)
    low: float | None = None
    high: float | None = None
    step: float = 1
    low_label: Words = field(default_factory=dict)
    high_label: Words = field(default_factory=dict)
    loinc: str | None = None
    shown_if: Formula = TRUE
    formula: Formula | None = None
    gaps: list[Gap] = field(default_factory=list)

    @property
    def is_question(self) -> bool:
        return self.kind not in ("display", "calculated", "other")

    @property
    def is_called_a_total(self) -> bool:
        text = self.text.get(OWN, "")
        return "?" not in text and bool(_TOTAL.search(text))

    def leave_out(self, reason: str, kind: GapKind = "left_out") -> None:
        self.kind, self.gaps = "other", [Gap(self.name, kind, reason)]

    def note_change(self, reason: str) -> None:
        self.gaps.append(Gap(self.name, "changed", reason))


@dataclass
class SourceForm:
    name: str
    title: str
    fields: list[Field]
    language: str | None = None
    loinc: str | None = None
    licence: str = ""
    citation: str = ""
    notes: list[str] = field(default_factory=list)
