"""A scored survey, as the decline rule sees it."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime

from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.items import Answers
from betweenvisits.scoring.scores import Score


@dataclass(frozen=True, slots=True)
class Result:
    taken_at: datetime
    instrument: Instrument
    answers: Answers
    scores: Mapping[str, Score]
    # The scales that an alert listed for this survey.
    alerted: frozenset[str] = frozenset()
    # Whether it is from a file of past answers, and so was never judged.
    is_imported: bool = False
    # Nobody may have heard of a fall that it shows, so that must not lower the reference.
    is_unjudged: bool = False
    # The same survey, answered again the next day. The two are judged, and remembered, as one.
    recheck: "Result | None" = None
    # Who answered for the patient, if anyone did.
    caregiver: str | None = None

    @property
    def with_recheck(self) -> tuple["Result", ...]:
        return (self, self.recheck) if self.recheck else (self,)

    @property
    def iso_date(self) -> str:
        return self.taken_at.date().isoformat()
