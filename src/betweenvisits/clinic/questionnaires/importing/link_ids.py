"""Which items a FHIRPath `where()` picks by their linkIds."""

import re
from collections.abc import Callable
from fnmatch import fnmatchcase
from string import ascii_letters, digits

from betweenvisits.clinic.questionnaires.importing.formulas import (
    TOO_COMPLEX,
    Budget,
    CannotCarry,
    Formula,
)

THIS = Formula("variable", value="$this")

_LINK_ID = Formula("step", (THIS,), "linkId")
_MOST_NAMES = 500
_WILDCARDS = {"\\.": ".", ".": "?", ".*": "*"}
_LONGEST_PATTERN = 200
# Innermost brackets come first, so each pass writes out one of them.
_ALTERNATIVES = re.compile(r"\[((?:\w-\w|\w)+)\]|\(([^()\[\]]*)\)")


def picker(test: Formula, budget: Budget) -> Callable[[str], bool]:
    """Whether the syntax of a test holds of a linkId."""
    if test.op in ("and", "or"):
        parts, group = (
            [picker(part, budget) for part in test.parts],
            all if test.op == "and" else any,
        )
        return lambda name: group(part(name) for part in parts)
    if len(test.parts) == 2 and _LINK_ID in test.parts:
        texts = _texts(test.parts[test.parts[0] == _LINK_ID])
        how = test.value if test.op == "function" and test.parts[0] == _LINK_ID else test.op
        if how == "in" or (how in ("=", "!=") and len(texts) == 1):
            return lambda name: (name in texts) != (how == "!=")
        if how == "startsWith":
            return lambda name: name.startswith(tuple(texts))
        if how == "matches":
            globs = _as_globs(min(texts), budget)

            def matches(name: str) -> bool:
                budget.spend(len(globs) // 10)
                return any(fnmatchcase(name, glob) for glob in globs)

            return matches
    raise CannotCarry("picks items by something other than their linkId")


def _texts(syntax: Formula) -> set[str]:
    if syntax.op == "|":
        return {text for part in syntax.parts for text in _texts(part)}
    if syntax.op != "constant" or not isinstance(syntax.value, str):
        raise CannotCarry("picks items by something other than their linkId")
    return {syntax.value}


def _as_globs(pattern: str, budget: Budget) -> set[str]:
    """A pattern such as `^q(0[1-9]|10)-` as globs, which cannot hang us as it could."""
    if len(pattern) > _LONGEST_PATTERN:
        raise CannotCarry(TOO_COMPLEX)
    names = {pattern.replace("\\d", "[0-9]")}
    while any(map(_ALTERNATIVES.search, names)):
        names = {each for name in names for each in _one_step(name)}
        if len(names) > _MOST_NAMES:
            raise CannotCarry(TOO_COMPLEX)
    budget.spend(20 * len(names))
    return set(map(_as_glob, names))


def _as_glob(pattern: str) -> str:
    if not (found := re.fullmatch(r"(\^?)((?:[\w/-]|\\\.|\.\*?)*)(\$?)", pattern)):
        raise CannotCarry("picks items by a pattern that we cannot read")
    start, middle, end = found.groups()
    middle = re.sub(r"\\\.|\.\*?", lambda wild: _WILDCARDS[wild[0]], middle)
    return f"{'' if start else '*'}{middle}{'' if end else '*'}"


def _one_step(name: str) -> list[str]:
    if not (found := _ALTERNATIVES.search(name)):
        return [name]
    if found[1] is None:
        options = found[2].split("|")
    else:
        ranges = re.findall(r"(\w)(?:-(\w))?", found[1])
        options = [c for c in ascii_letters + digits for a, z in ranges if a <= c <= (z or a)]
    return [name[: found.start()] + option + name[found.end() :] for option in options]
