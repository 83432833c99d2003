"""Parsing REDCap's branching logic and calculations."""

import re
from types import MappingProxyType

from betweenvisits.clinic.questionnaires.importing.formulas import (
    BLANK,
    ORDERINGS,
    ZERO,
    CannotCarry,
    Formula,
    Parser,
    Value,
    as_number,
    call,
    constant,
    or_unreadable,
)

_REFERENCE = re.compile(r"\[(\w+)(?:\(([^()]+)\))?(?::value)?\]")
_ARGUMENT_COUNTS = {"if": (3,), "round": (1, 2), "not": (1,)}
_CURLY_QUOTES = str.maketrans("‘’“”", "''\"\"")


def parse_logic(text: str) -> Formula:
    return or_unreadable(lambda: _RedcapParser(text.translate(_CURLY_QUOTES)).parse())


def key_of(code: str) -> Value:
    """REDCap takes '1' and 1 for the same."""
    number = as_number(code)
    return code or None if number is None else number


class _RedcapParser(Parser):
    TOKEN = re.compile(
        r"""(?m:^[ \t]*(?:#|//).*)|((?:\[[^\[\]]*\])+|'[^']*'|"[^"]*"|[0-9]*\.?[0-9]+|\w+"""
        r"|<>|[!<>=]=|&&|\|\||\S)"
    )
    PRECEDENCE = MappingProxyType(
        {"or": 1, "||": 1, "and": 2, "&&": 2, "+": 4, "-": 4, "*": 5, "/": 5, "^": 6}
        | dict.fromkeys(("=", "==", "<>", "!=", *ORDERINGS), 3)
    )

    def operand(self) -> Formula:
        token = self.take()
        if token == "(":
            inner = self.expression()
            self.expect(")")
            return inner
        if token == "-":
            return call("-", ZERO, self.expression(self.PRECEDENCE["*"]))
        if token.startswith("[") and len(token) > 1:
            return _reference(token)
        if token[0] in "'\"" and len(token) > 1:
            return BLANK if token[1:-1] == "NaN" else constant(key_of(token[1:-1]))
        if (number := as_number(token)) is not None:
            return constant(number)
        if token.lower() in ("true", "false"):
            return constant(token.lower() == "true")
        if token.isidentifier() and self.accept("("):
            return self._function(token.lower())
        raise self.unexpected(token)

    def join(self, op: str, left: Formula, right: Formula) -> Formula:
        if op in ORDERINGS:
            return call("is_true", call(op, left, right))
        if op in ("<>", "!="):
            return call("not", self.join("=", left, right))
        if op not in ("=", "=="):
            return call({"&&": "and", "||": "or"}.get(op, op), left, right)
        if BLANK in (left, right):
            return call("not", call("exists", left if right == BLANK else right))
        return call("is_true", call("=", left, right))

    def _function(self, name: str) -> Formula:
        if name not in ("sum", "mean", *_ARGUMENT_COUNTS):
            raise CannotCarry(f"uses {name[:30]}(), which we do not have")
        arguments = self.arguments()
        if not arguments or len(arguments) not in _ARGUMENT_COUNTS.get(name, [len(arguments)]):
            raise CannotCarry(f"gives {name}() the wrong number of values")
        return call(name, *arguments)


def _reference(token: str) -> Formula:
    if not (found := _REFERENCE.fullmatch(token)):
        raise CannotCarry(f"looks at {token[:80]}, which is outside this form's answers")
    name, code = found[1].lower(), found[2]
    if code is None:
        return Formula("answer", field=name)
    return call("if", Formula("chose", value=key_of(code.strip()), field=name), constant(1.0), ZERO)
