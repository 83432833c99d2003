"""A clinic's own wording and danger settings, from `wording.toml` and `wording.CODE.toml`."""

import tomllib
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from betweenvisits.clinic.settings import entries as names
from betweenvisits.clinic.settings.entries import Entries, build_danger_words, build_wording
from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.errors import Invalid
from betweenvisits.flows.languages import ENGLISH, NAMES
from betweenvisits.flows.reading import DEFAULT_DANGER_PHRASES, DangerWords
from betweenvisits.flows.reading.danger import SIGNS
from betweenvisits.flows.wording import Wording

MAIN_FILE = "wording.toml"


def load_wording(settings: StorageSettings) -> tuple[Wording, DangerWords]:
    """What the environment and the files give, without anything saved on the settings page."""
    files = read_wording_files(settings.data_dir).values()
    entries = {name: value for file in files for name, value in file.items()}
    return build_wording(entries, settings), build_danger_words(entries)


def read_wording_files(folder: Path) -> dict[str, Entries]:
    """Each file's entries, by the file's name. A fault in any is refused."""
    found = {}
    for path in sorted(folder.glob("wording.*.toml")):
        code = path.suffixes[0].removeprefix(".")
        # A spare copy, such as wording.old.toml, is no language.
        if len(path.suffixes) == 2 and (len(code) == 2 or code in NAMES):
            with _read(path) as texts:
                found[path.name] = _text_entries(code, texts)
    with _read(folder / MAIN_FILE) as changes:
        found[MAIN_FILE] = _take_danger(changes) | _text_entries(ENGLISH, changes)
    return found


@contextmanager
def _read(path: Path) -> Iterator[dict[str, Any]]:
    """The file's contents. A refusal inside the block is given the file's name."""
    try:
        yield tomllib.loads(_decode(path.read_bytes())) if path.exists() else {}
    except (Invalid, tomllib.TOMLDecodeError, OSError) as error:
        raise Invalid(f"{path}: {error}") from None


def _decode(content: bytes) -> str:
    is_utf16 = content[:2] in (b"\xff\xfe", b"\xfe\xff")
    try:
        return content.decode("utf-16" if is_utf16 else "utf-8-sig")
    except UnicodeDecodeError:
        raise Invalid("save this file as UTF-8.") from None


def _text_entries(language: str, texts: dict[str, Any]) -> Entries:
    entries = {names.text(language, key): text for key, text in texts.items()}
    build_wording(entries)
    return entries


def _take_danger(changes: dict[str, Any]) -> Entries:
    """Remove the danger settings from `changes`, leaving only wording, and return them."""
    own = _take_list(changes, "danger_phrases", '["chest pain", "high fever"]')
    more = _take_list(changes, "more_danger_phrases", '["chest pain", "high fever"]')
    signs = _take_list(changes, "danger_signs", '["fever", "stroke"]')
    limits = changes.pop("danger_limits", {})
    if not isinstance(limits, dict):
        raise Invalid("write each danger limit like this: danger_limits.oxygen_below = 90")
    entries = {names.limit(name): value for name, value in limits.items()}
    if more:
        entries[names.FILE_PHRASES] = more
    if own is not None:
        off = [each for each in DEFAULT_DANGER_PHRASES if each not in (*own, *(more or ()))]
        entries[names.PHRASES_OFF] = off
        entries[names.OWN_PHRASES] = [each for each in own if each not in DEFAULT_DANGER_PHRASES]
        if signs is None and off:
            signs = []  # They would bring back what the clinic removed.
    if signs is not None:
        entries |= {names.sign(kind): kind in signs for kind in (*SIGNS, *signs)}
    build_danger_words(entries)
    return entries


def _take_list(changes: dict[str, Any], key: str, example: str) -> list[str] | None:
    entries = changes.pop(key, None)
    if entries is None or (isinstance(entries, list) and all(isinstance(e, str) for e in entries)):
        return entries
    raise Invalid(f"{key} must be a list, like {example}.")
