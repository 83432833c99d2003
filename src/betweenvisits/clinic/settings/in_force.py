"""The settings in force: the environment and the files, laid over what an admin has saved."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from msgspec import Struct

from betweenvisits.clinic.settings import entries as names
from betweenvisits.clinic.settings.entries import Entries
from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.clinic.settings.wording_file import read_wording_files
from betweenvisits.errors import Invalid
from betweenvisits.flows.reading import DangerWords
from betweenvisits.flows.reading.danger.limits import limits_with
from betweenvisits.flows.reading.danger.phrases import words_of_phrase
from betweenvisits.flows.wording import Wording


class Saved(Struct, frozen=True):
    """Everything saved on the settings page, as of one revision. This is a stored format."""

    revision: int = 0
    entries: Entries = {}


@dataclass(frozen=True)
class InForce:
    saved: Saved
    entries: Entries
    """Those in use, from any source."""
    fixed: dict[str, str]
    """The variable or file that sets each entry which cannot be changed by saving."""
    refused: dict[str, str]
    """Why each saved entry that is not in use was refused, as a later version may."""
    settings: StorageSettings
    wording: Wording
    danger_words: DangerWords

    @property
    def is_named(self) -> bool:
        return self.settings.clinic_name != names.UNNAMED

    @property
    def problems(self) -> list[str]:
        return [f"The saved {name} is not in use: {why}" for name, why in self.refused.items()]


class FixedSettings:
    """What this process's environment and files set. They are read once, as it starts."""

    def __init__(self, settings: StorageSettings) -> None:
        self._settings = settings
        self._entries: Entries = {}
        self._places = {
            name: f"BV_{name.upper()}" for name in names.BASICS if name in settings.model_fields_set
        }
        for file, entries in read_wording_files(settings.data_dir).items():
            self._entries |= entries
            self._places |= dict.fromkeys(entries, file)

    def over(self, saved: Saved) -> InForce:
        """The settings in force. A saved entry that cannot be used is left out, alone."""
        usable = {name: value for name, value in saved.entries.items() if name not in self._places}
        try:
            return self._build(saved, usable, {})
        except Invalid:
            return self._build(saved, *self._sort_out(usable))

    def _build(self, saved: Saved, usable: Entries, refused: dict[str, str]) -> InForce:
        entries = usable | self._entries
        settings = names.build_settings(entries, self._settings)
        wording, danger = names.build_wording(entries, settings), names.build_danger_words(entries)
        return InForce(saved, entries, self._places, refused, settings, wording, danger)

    def _sort_out(self, entries: Entries) -> tuple[Entries, dict[str, str]]:
        """The entries that can be used, and why each of the others cannot."""
        usable: Entries = {}
        refused: dict[str, str] = {}
        # A pair of limits can be right only together, so they are first tried all at once.
        limits_agree = not _refusal(partial(_check_limits, entries | self._entries))
        for name, value in entries.items():
            why = _refusal(partial(self._check, name, value))
            if name.startswith("limits.") and not limits_agree:
                why = _refusal(partial(_check_limits, usable | {name: value} | self._entries))
            if why is None:
                usable[name] = value
                continue
            refused[name] = why
            if name == names.OWN_PHRASES:
                usable[name] = [one for one in value if not _refusal(partial(words_of_phrase, one))]
        return usable, refused

    def _check(self, name: str, value: object) -> None:
        if name in names.BASICS:
            names.build_settings({name: value}, self._settings)
        elif name.startswith("texts."):
            names.build_wording({name: value})
        elif name == names.OWN_PHRASES and isinstance(value, list):
            for phrase in value:
                words_of_phrase(phrase)


def _check_limits(entries: Entries) -> None:
    limits_with(names.under("limits.", entries))


def _refusal(check: Callable[[], object]) -> str | None:
    try:
        check()
    except Invalid as refusal:
        return refusal.message
    return None
