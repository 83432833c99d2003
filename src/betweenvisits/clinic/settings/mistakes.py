"""Finding mistakes in the environment and `.env` that would silently leave a default in use.

They are reported but never refused, so that an upgrade cannot stop a clinic from starting. No
report quotes a value, or anything that could be one.
"""

import re
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from difflib import SequenceMatcher, get_close_matches
from io import StringIO
from pathlib import Path

from dotenv.parser import Binding, parse_stream

from betweenvisits.clinic.settings.environment import ENV_FILE, setting_names

_PREFIX = re.compile(r"(BV[_.-]|TWILIO[_.-]|BETWEEN_?VISITS_)+")
_READ_BY_TWILIOS_LIBRARY = ("TWILIO_EDGE", "TWILIO_REGION")
_VARIABLE = re.compile(r"\$\{([^}:]*)\}")
# Likeness runs from 0 to 1. A name without our prefix is more likely to be another program's.
_ALIKE, _NEARLY_THE_SAME = 0.7, 0.9


@dataclass(frozen=True)
class Mistake:
    problem: str
    fix: str
    loses_a_setting: bool = True
    """Whether a setting is probably lost. False if the mistake may be harmless or intended."""


def find_mistakes(environment: Mapping[str, str], env_file: Path = ENV_FILE) -> list[Mistake]:
    lines = _read(env_file)
    values = {line.key: line.value for line in lines.values() if line.key} | dict(environment)
    # The names of settings are not case-sensitive.
    given = {name.upper() for name, value in values.items() if value}
    mistakes = [_misnamed(name, "the environment", given) for name in sorted(environment)]
    set_on: dict[str, int] = {}
    for number, line in lines.items():
        place = f"line {number} of {env_file}"
        if line.error or (line.key and line.value is None):
            mistakes.append(_unreadable(line.original.string, place))
        elif line.key and line.value is not None:
            mistakes.append(_misnamed(line.key, place, given))
            mistakes.extend(_wrong_value(line.key.upper(), line.value, place, values))
            if (name := line.key.upper()) in set_on and name in setting_names():
                problem = f"{name} is set on lines {set_on[name]} and {number} of {env_file}."
                mistakes.append(
                    Mistake(problem, "Keep one: only one counts.", loses_a_setting=False)
                )
            set_on[name] = number
    return [mistake for mistake in mistakes if mistake]


def _read(env_file: Path) -> dict[int, Binding]:
    """The file's lines by number, parsed as the settings loader parses them."""
    try:
        # A pipe can be read only once, and that is for the settings themselves.
        text = env_file.read_text("utf-8-sig") if env_file.is_file() else ""
    except (OSError, UnicodeDecodeError):
        return {}  # Loading the settings refuses this.
    lines = {}
    for line in parse_stream(StringIO(text)):
        source, first = line.original
        blank_lines = source.removesuffix(source.lstrip()).count("\n")
        lines[first + blank_lines] = line
    return lines


def _misnamed(name: str, place: str, given: Collection[str]) -> Mistake | None:
    if name.upper() in (*setting_names(), *_READ_BY_TWILIOS_LIBRARY):
        return None
    has_our_prefix = _PREFIX.match(name.upper())
    if not (has_our_prefix or _resembles_a_setting(name.upper(), unless=given)):
        return None
    nearest, likeness = _nearest(name)
    # A host sets names like DATABASE_URL for whatever runs on it.
    may_be_anothers = place == "the environment" and not has_our_prefix
    return Mistake(
        f"{_shown(name)} ({place}) is not a setting, so it is ignored.",
        f"Correct or remove it. The nearest setting is {nearest}.",
        loses_a_setting=likeness >= _ALIKE and nearest not in given and not may_be_anothers,
    )


def _unreadable(source: str, place: str) -> Mistake:
    first, *swallowed = source.strip().splitlines()
    name = re.split(r"[=:\s]", re.sub(r"^(export|set)\s+", "", first))[0]
    nearest, likeness = _nearest(name)
    problem = f"{place[0].upper()}{place[1:]} cannot be read, so it is ignored."
    if named := _settings_in("\n".join(swallowed)):
        problem += f" A quote that it leaves open takes {named} with it."
    is_ours = likeness >= _ALIKE or _PREFIX.match(name.upper())
    fix = "Write it as NAME=value, with any quotes in pairs, or start it with #."
    return Mistake(problem, f"{fix} The nearest setting is {nearest}." if is_ours else fix)


def _wrong_value(name: str, value: str, place: str, defined: Collection[str]) -> Iterator[Mistake]:
    is_setting = name in setting_names()
    where = f"{name} ({place})" if is_setting else f"The value on {place}"
    if named := _settings_in(value):
        yield Mistake(
            f"{where} runs on into {named}, which is therefore not set there.",
            "Close its quotes, and give each setting a line of its own.",
        )
    if is_setting and any(variable not in defined for variable in _VARIABLE.findall(value)):
        yield Mistake(
            f"{where} holds a ${{...}} that names no variable, so that part is dropped.",
            "Set that variable, or set this one in the environment instead.",
        )


def _settings_in(text: str) -> str:
    """The names of the settings that this text assigns, joined by "and"."""
    return " and ".join(
        name for name in setting_names() if re.search(rf"(?im)^[^#\n]*{name}\s*=", text)
    )


def _clinics_settings() -> list[str]:
    return [name for name in setting_names() if name != "BV_DEMO"]  # Only `demo` sets that one.


def _resembles_a_setting(name: str, unless: Collection[str]) -> bool:
    unset = [setting for setting in _clinics_settings() if setting not in unless]
    return bool(get_close_matches(name, [*unset, *map(_unprefixed, unset)], 1, _NEARLY_THE_SAME))


def _nearest(name: str) -> tuple[str, float]:
    """The setting most like this name, and their likeness from 0 to 1."""

    def likeness(setting: str) -> float:
        if name.upper().startswith(setting):
            return 1
        # The prefix is shared by all, so the rest tells settings apart.
        pairs = [(name.upper(), setting), (_unprefixed(name.upper()), _unprefixed(setting))]
        scores = [SequenceMatcher(None, *pair).ratio() for pair in pairs]
        return scores[1] if _PREFIX.match(name.upper()) else max(scores)

    nearest = max(_clinics_settings(), key=likeness)
    return nearest, likeness(nearest)


def _unprefixed(name: str) -> str:
    prefix = _PREFIX.match(name)
    return name[prefix.end() :] if prefix else name


def _shown(name: str) -> str:
    """The name if it is safe to print, or else "A name".

    If the `=` was left out and the value holds one, part of the value is parsed as the name.
    """
    is_plain = re.fullmatch(r"[A-Z_.-]+[0-9]?|[a-z_.-]+[0-9]?", name)
    may_hold_a_value = any(
        re.fullmatch(rf"{setting}[^_].{{2,}}", name.upper()) for setting in setting_names()
    )
    return name if is_plain and not may_hold_a_value else "A name"
