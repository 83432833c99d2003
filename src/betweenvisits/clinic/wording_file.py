"""A clinic's own wording and danger phrases, from `wording.toml` in its data folder."""

import tomllib
from typing import Any

from betweenvisits.clinic.settings import StorageSettings
from betweenvisits.errors import Invalid
from betweenvisits.flows.reading import DEFAULT_DANGER, DEFAULT_DANGER_PHRASES, DangerWords
from betweenvisits.flows.wording import Wording


def load_wording(settings: StorageSettings) -> tuple[Wording, DangerWords]:
    path = settings.data_dir / "wording.toml"
    try:
        changes = tomllib.loads(_decode(path.read_bytes())) if path.exists() else {}
        phrases = _phrases(changes, "danger_phrases", DEFAULT_DANGER_PHRASES)
        phrases += _phrases(changes, "more_danger_phrases", ())
        is_default = tuple(phrases) == DEFAULT_DANGER_PHRASES
        danger = DEFAULT_DANGER if is_default else DangerWords(phrases)
        return Wording(settings.clinic_name, changes), danger
    except (Invalid, tomllib.TOMLDecodeError, OSError) as error:
        raise Invalid(f"{path}: {error}") from None


def _decode(content: bytes) -> str:
    is_utf16 = content[:2] in (b"\xff\xfe", b"\xfe\xff")
    try:
        return content.decode("utf-16" if is_utf16 else "utf-8-sig")
    except UnicodeDecodeError:
        raise Invalid("save this file as UTF-8.") from None


def _phrases(changes: dict[str, Any], key: str, default: tuple[str, ...]) -> list[str]:
    phrases = changes.pop(key, list(default))
    if not isinstance(phrases, list) or not all(isinstance(phrase, str) for phrase in phrases):
        raise Invalid(f'{key} must be a list, like ["chest pain", "high fever"].')
    return phrases
