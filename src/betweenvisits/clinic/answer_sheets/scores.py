"""Scoring each row of an answer sheet."""

from collections.abc import Iterator, Sequence

from betweenvisits.clinic.answer_sheets.sheet import AnswerSheet
from betweenvisits.clinic.spreadsheets import Row
from betweenvisits.scoring.instrument import Answers, Instrument
from betweenvisits.scoring.scores import scorer_for

# Results are given to this many places.
DECIMALS = 4


class SheetScores:
    """The result of scoring a sheet: its other columns, then one per scale and standard error."""

    def __init__(self, sheet: AnswerSheet, *, adaptive: bool = False) -> None:
        self._sheet, self._adaptive = sheet, adaptive
        self._has_se = {
            scale.id: bool(scale.se) or scale.method == "t" for scale in sheet.instrument.scales
        }
        self.added_columns = [
            scale_id + suffix
            for scale_id, has_se in self._has_se.items()
            for suffix in (("", "_se") if has_se else ("",))
        ] + (["items_asked"] if adaptive else [])
        kept = [sheet.columns[position] for position in sheet.other_positions]
        self.kept_columns = _rename_clashes(kept, self.added_columns)

    def __iter__(self) -> Iterator[tuple[Row, list[float | str | None]]]:
        """Each row, with its values for the added columns."""
        instrument = self._sheet.instrument
        scorer = scorer_for(instrument)
        for row, given in self._sheet:
            answers = _adaptive_answers(instrument, given) if self._adaptive else given
            scores = scorer.score(answers)
            values: list[float | str | None] = []
            for scale_id, has_se in self._has_se.items():
                found = scores.get(scale_id)
                values.append(found.value if found else None)
                if has_se:
                    values.append(found.se if found else None)
            if self._adaptive:
                values.append(" ".join(answers))
            yield row, values


def _adaptive_answers(instrument: Instrument, given: Answers) -> Answers:
    """The answers to the items that the adaptive test would have asked. An empty cell is a skip."""
    answers: dict[str, float | None] = {}
    while item := instrument.next_item(answers):
        answers[item.id] = given.get(item.id)
    return answers


def _rename_clashes(kept: Sequence[str], added: Sequence[str]) -> list[str]:
    """Put `input_` before a kept column that is named like an added one."""
    taken = {name.lower() for name in (*added, *kept)}
    names = []
    for name in kept:
        if name.lower() in added:
            while name.lower() in taken:
                name = f"input_{name}"
            taken.add(name.lower())
        names.append(name)
    return names
