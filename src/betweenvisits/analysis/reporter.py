"""Collecting notes for the caller, since the API prints nothing."""

from betweenvisits.clinic.answer_sheets.reporter import Reporter


class CollectingReporter(Reporter):
    def __init__(self) -> None:
        self.notes: list[str] = []

    def note(self, text: str) -> None:
        self.notes.append(text)

    def option(self, name: str, value: str = "") -> str:
        return f'{name}="{value}"' if value else f"the {name} argument"
