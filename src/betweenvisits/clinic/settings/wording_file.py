"""A clinic's own wording and danger settings, from `wording.toml` in its data folder."""

import tomllib
from typing import Any

from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.errors import Invalid
from betweenvisits.flows.reading import DEFAULT_DANGER, DEFAULT_DANGER_PHRASES, DangerWords
from betweenvisits.flows.wording import Wording


def load_wording(settings: StorageSettings) -> tuple[Wording, DangerWords]:
    path = settings.data_dir / "wording.toml"
    try:
        changes = tomllib.loads(_decode(path.read_bytes())) if path.exists() else {}
        danger = _take_danger(changes)
        return Wording(settings.clinic_name, changes), danger
    except (Invalid, tomllib.TOMLDecodeError, OSError) as error:
        raise Invalid(f"{path}: {error}") from None


def _decode(content: bytes) -> str:
    is_utf16 = content[:2] in (b"\xff\xfe", b"\xfe\xff")
    try:
        return content.decode("utf-16" if is_utf16 else "utf-8-sig")
    except UnicodeDecodeError:
        raise Invalid("save this file as UTF-8.") from None


def _take_danger(changes: dict[str, Any]) -> DangerWords:
    """Remove the danger settings from `changes`, leaving only wording, and return them."""
    own = _take_list(changes, "danger_phrases", '["chest pain", "high fever"]')
    more = _take_list(changes, "more_danger_phrases", '["chest pain", "high fever"]')
    signs = _take_list(changes, "danger_signs", '["fever", "stroke"]')
    limits = changes.pop("danger_limits", {})
    if not isinstance(limits, dict):
        raise Invalid("write each danger limit like this: danger_limits.oxygen_below = 90")
    if own is None and signs is None and not more and not limits:
        return DEFAULT_DANGER
    phrases = DEFAULT_DANGER_PHRASES if own is None else own
    return DangerWords([*phrases, *(more or ())], signs=signs, limits=limits)


def _take_list(changes: dict[str, Any], key: str, example: str) -> list[str] | None:
    entries = changes.pop(key, None)
    if entries is None or (isinstance(entries, list) and all(isinstance(e, str) for e in entries)):
        return entries
    raise Invalid(f"{key} must be a list, like {example}.")
