"""Which items a FHIRPath `where()` picks by their linkIds."""

import re
from collections.abc import Callable
from string import ascii_letters, digits

from betweenvisits.clinic.questionnaires.importing.formulas import TOO_COMPLEX, CannotCarry, Formula

THIS = Formula("variable", value="$this")

_LINK_ID = Formula("step", (THIS,), "linkId")
_MOST_NAMES = 2_000
_LONGEST_PATTERN = 200
# Innermost brackets come first, so each pass writes out one of them.
_ALTERNATIVES = re.compile(r"\[((?:\w-\w|\w)+)\]|\(([^()\[\]]*)\)")


def picker(test: Formula) -> Callable[[str], bool]:
    """Whether the syntax of a test holds of a linkId."""
    if test.op in ("and", "or"):
        parts, group = [picker(part) for part in test.parts], all if test.op == "and" else any
        return lambda name: group(part(name) for part in parts)
    if len(test.parts) == 2 and _LINK_ID in test.parts:
        texts = _texts(test.parts[test.parts[0] == _LINK_ID])
        how = test.value if test.op == "function" and test.parts[0] == _LINK_ID else test.op
        if how == "in" or (how in ("=", "!=") and len(texts) == 1):
            return lambda name: (name in texts) != (how == "!=")
        if how == "startsWith":
            return lambda name: name.startswith(tuple(texts))
        if how == "matches":
            return _written_out(min(texts)).__contains__
    raise CannotCarry("picks items by something other than their linkId")


def _texts(syntax: Formula) -> set[str]:
    if syntax.op == "|":
        return {text for part in syntax.parts for text in _texts(part)}
    if syntax.op != "constant" or not isinstance(syntax.value, str):
        raise CannotCarry("picks items by something other than their linkId")
    return {syntax.value}


def _written_out(pattern: str) -> set[str]:
    """The names that a pattern such as `^q(0[1-9]|10)$` matches. To run it could hang us."""
    if len(pattern) > _LONGEST_PATTERN:
        raise CannotCarry(TOO_COMPLEX)
    names = {pattern}
    while any(map(_ALTERNATIVES.search, names)):
        names = {each for name in names for each in _one_step(name)}
        if len(names) > _MOST_NAMES:
            raise CannotCarry(TOO_COMPLEX)
    if not all(re.fullmatch(r"\^(?:[\w/-]|\\\.)*\$", name) for name in names):
        raise CannotCarry("picks items by a pattern that we cannot read")
    return {name[1:-1].replace("\\", "") for name in names}


def _one_step(name: str) -> list[str]:
    if not (found := _ALTERNATIVES.search(name)):
        return [name]
    if found[1] is None:
        options = found[2].split("|")
    else:
        ranges = re.findall(r"(\w)(?:-(\w))?", found[1])
        options = [c for c in ascii_letters + digits for a, z in ranges if a <= c <= (z or a)]
    return [name[: found.start()] + option + name[found.end() :] for option in options]
