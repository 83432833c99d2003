"""Parsing the part of FHIRPath that questionnaires use for totals and conditions.

A path is followed through the form's items, not through anyone's answers, so that it ends as a
formula that names fields.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, replace
from types import MappingProxyType

from betweenvisits.clinic.questionnaires.importing.fhir_json import WEIGHTS
from betweenvisits.clinic.questionnaires.importing.formulas import (
    BLANK,
    ORDERINGS,
    TOO_COMPLEX,
    ZERO,
    Budget,
    CannotCarry,
    Formula,
    Parser,
    as_number,
    call,
    constant,
)
from betweenvisits.clinic.questionnaires.importing.link_ids import THIS, picker
from betweenvisits.clinic.questionnaires.importing.source import Field

ROOT = ""
_MAX_VARIABLE_NESTING = 6
_TYPED_VALUES = {
    "valueCoding": {"coding"},
    "valueBoolean": {"boolean"},
    "valueInteger": {"integer"},
    "valueDecimal": {"decimal"},
    "valueString": {"string", "text"},
}


@dataclass(frozen=True)
class Place:
    """An item's place in the form."""

    field: Field
    answer_type: str
    """`coding`, `integer` and so on, or `group`."""
    parent: str
    children: list[str]
    variables: Mapping[str, str]


class Places(dict[str, Place]):
    """A form's items by linkId."""

    def __init__(self) -> None:
        self.budget = Budget()


@dataclass(frozen=True)
class _Path:
    """Where a path has got to, in each of some items."""

    names: tuple[str, ...]
    at: str = "item"
    in_definition: bool = False


_Found = _Path | Formula


class _FhirPathParser(Parser):
    """Gives the syntax alone: a `step` has its subject, and a `function` its arguments too."""

    TOKEN = re.compile(
        r"//.*|/\*(?s:.*?)(?:\*/|\Z)|('(?:[^'\\]|\\.)*'|[0-9]+(?:\.[0-9]+)?|[%$]?\w+|[!<>]=|\S)"
    )
    PRECEDENCE = MappingProxyType(
        {"or": 1, "and": 2, "in": 3, "=": 3, "!=": 3, "|": 5, "+": 6, "-": 6, "*": 7, "/": 7}
        | dict.fromkeys(ORDERINGS, 4)
    )

    def operand(self) -> Formula:
        token = self.take()
        if token == "-":
            return call("-", ZERO, self.expression(self.PRECEDENCE["*"]))
        if token == "(":
            found = self.expression()
            self.expect(")")
        elif token == "{":
            self.expect("}")
            found = BLANK
        elif token.startswith("'") and len(token) > 1:
            found = constant(re.sub(r"\\(['\\/])", r"\1", token[1:-1]))
        elif token in ("true", "false"):
            found = constant(token == "true")
        elif (number := as_number(token)) is not None:
            found = constant(number)
        elif token[0] in "%$":
            found = Formula("variable", value=token)
        else:
            found = self._step(THIS, token)
        while self.accept("."):
            found = self._step(found, self.take())
        return found

    def _step(self, subject: Formula, name: str) -> Formula:
        if not name.isidentifier():
            raise self.unexpected(name)
        if self.accept("("):
            return Formula("function", (subject, *self.arguments()), name)
        return Formula("step", (subject,), name)


_ADDING_UP = [_FhirPathParser(text).parse() for text in ("$this + $total", "$total + $this")]
_CODES = {
    at: [_FhirPathParser(text).parse() for text in texts]
    for at, texts in {
        "answer": ("value.code", "valueCoding.code"),
        "value": ("code",),
        "code": ("$this",),
    }.items()
}
_ALL_WAYS_DOWN = [
    (),
    *(
        (_FhirPathParser(text).parse(),)
        for text in ("item", "item | answer.item", "answer.item | item", "item | answer")
    ),
]


def parse_fhirpath(text: str, places: Places, name: str) -> Formula:
    """The formula of an expression on the item with this name."""
    places.budget.spend(len(text) // 2)
    reader = _Reader(places, name)
    return reader.formula(_FhirPathParser(text).parse(), _Path((name,)))


class _Reader:
    def __init__(self, places: Places, name: str) -> None:
        self._places, self._name = places, name
        self._variable_depth = 0

    def formula(self, syntax: Formula, this: _Path) -> Formula:
        found = self._follow(syntax, this)
        if isinstance(found, Formula):
            return found
        values = self._values(found)
        if len(values) != 1:
            raise CannotCarry("takes several answers for one value")
        return values[0]

    def _follow(self, syntax: Formula, this: _Path) -> _Found:
        self._places.budget.spend(5)
        name = str(syntax.value)
        if syntax.op == "constant":
            return syntax
        if syntax.op == "variable":
            return self._variable(name, this)
        if syntax.op == "|":
            return self._joined(*(self._follow(part, this) for part in syntax.parts), unique=True)
        if syntax.op not in ("step", "function"):
            return _operation(syntax.op, [self.formula(part, this) for part in syntax.parts])
        subject, arguments = self._follow(syntax.parts[0], this), syntax.parts[1:]
        if name == "iif" and len(arguments) in (2, 3):
            return call("if", *[*(self.formula(each, this) for each in arguments), BLANK][:3])
        if name == "combine" and len(arguments) == 1:
            return self._joined(subject, self._follow(arguments[0], this), unique=False)
        if isinstance(subject, _Path) and (moved := self._move(subject, name, arguments)):
            if not moved.names:
                raise CannotCarry("looks for an item or answer that is not where it says")
            return moved
        if name in ("where", "exists") and (chose := _chosen_code(subject, arguments)):
            return call("matching", chose) if name == "where" else chose
        return self._summary(subject, name, arguments)

    def _variable(self, name: str, this: _Path) -> _Found:
        known = {
            "$this": this,
            "%context": _Path((self._name,)),
            "%resource": _Path((ROOT,)),
            "%questionnaire": _Path((ROOT,), in_definition=True),
        }
        if name in known:
            return known[name]
        owner = self._name
        while owner != ROOT and name[1:] not in self._places[owner].variables:
            owner = self._places[owner].parent
        if not (text := self._places[owner].variables.get(name[1:])):
            raise CannotCarry(f"uses {name[:40]}, which does not come from this form's answers")
        self._variable_depth += 1
        self._places.budget.spend(len(text) // 2)
        if self._variable_depth > _MAX_VARIABLE_NESTING:
            raise CannotCarry(TOO_COMPLEX)
        found = self._follow(_FhirPathParser(text).parse(), _Path((owner,)))
        self._variable_depth -= 1
        return found

    def _move(self, path: _Path, step: str, arguments: tuple[Formula, ...]) -> _Path | None:
        """The path one step on, or None if the step makes a value of it."""
        texts = [str(each.value) for each in arguments]
        types = {name: self._places[name].answer_type for name in path.names}
        match path.at, step, texts:
            case "item" | "answer", "item" | "children", []:
                # A response keeps the items within a question under its answer.
                parents = [
                    name
                    for name in path.names
                    if path.in_definition or (types[name] == "group") == (path.at == "item")
                ]
                within = (each for name in parents for each in self._places[name].children)
                return replace(path, names=tuple(within), at="item")
            case "item", "descendants" | "repeat", _ if arguments in _ALL_WAYS_DOWN:
                only_groups = texts == ["item"] and not path.in_definition
                return replace(path, names=self._below(path.names, only_groups))
            case "item", "answers", []:
                return self._move(_Path(self._below(path.names, False)), "answer", ())
            case "item", "where", [_]:
                return replace(path, names=self._where(path.names, arguments[0]))
            case "item", "answer", [] if not path.in_definition:
                # A total that adds up all the items has no answer of its own yet.
                unanswered = ("group", "display")
                names = [n for n in path.names if types[n] not in unanswered and n != self._name]
                return _Path(tuple(names), "answer")
            case "item", "answerOption", [] if path.in_definition:
                return replace(path, at="options")
            case "options", "where", [_] if self._picks_the_answer(path, arguments[0]):
                return _Path(path.names, "option")
            case ("answer", "value", []) | ("option", "valueCoding", []):
                return replace(path, at="value")
            case "answer", _, [] if step in _TYPED_VALUES:
                return _Path(tuple(n for n in types if types[n] in _TYPED_VALUES[step]), "value")
            case "value", "ofType", [kind]:
                return _Path(tuple(n for n in types if types[n] == kind.lower()), "value")
            case "value", "code", []:
                return _Path(tuple(n for n in types if types[n] == "coding"), "code")
            case (("answer" | "value"), ("ordinal" | "weight"), []) | (
                "weight extension",
                "value" | "valueDecimal",
                [],
            ):
                # Only options have weights.
                kinds = {name: self._places[name].field.kind for name in path.names}
                plain = ("number", "free_text")
                return _Path(tuple(name for name in kinds if kinds[name] not in plain), "weight")
            case "answer" | "value" | "option", "extension", []:
                return replace(path, at="extensions")
            case "answer" | "value" | "option", "extension", [url] if _is_weight(url):
                return replace(path, at="weight extension")
            case "extensions", "where", [_] if _asks_for_weight(arguments[0]):
                return replace(path, at="weight extension")
            case _, "select", [_] if isinstance(found := self._follow(arguments[0], path), _Path):
                return found
            case _, "first", [] if len(path.names) == 1 and not self._repeats(path):
                return path
        return None

    def _summary(self, subject: _Found, name: str, arguments: tuple[Formula, ...]) -> Formula:
        if isinstance(subject, _Path) and name in ("exists", "empty", "count") and not arguments:
            if subject.at == "item" or (name == "count" and self._repeats(subject)):
                raise CannotCarry(f"uses {name}() on items or on several answers")
            op = "weight" if subject.at.startswith("weight") else "answer"
            values = [Formula(op, field=each) for each in subject.names]
        elif isinstance(subject, _Path):
            values = self._values(subject, are_added=name in ("sum", "aggregate"), step=name)
        else:
            values = list(subject.parts) if subject.op == "list" else [subject]
        exist = [v.parts[0] if v.op == "matching" else call("exists", v) for v in values]
        match name, arguments:
            case "exists", ():
                return call("or", *exist) if exist[1:] else exist[0]
            case "empty", ():
                return call("not", call("or", *exist) if exist[1:] else exist[0])
            case "count", ():
                return call("count", *exist)
            case "sum" | "avg", ():
                return call("sum" if name == "sum" else "mean", *values)
            case "aggregate", (adding, start) if adding in _ADDING_UP and start == ZERO:
                return call("+", *(call("if", call("exists", each), each, ZERO) for each in values))
            case "not", () if len(values) == 1:
                return call("not", values[0])
            case "toInteger" | "toDecimal", () if len(values) == 1 and _is_code(subject):
                return call("number", values[0])
            case "toDecimal", () if len(values) == 1:
                return values[0]
            case "round", _ if len(values) == 1 and len(arguments) <= 1:
                return call("round", values[0], *arguments)
        raise CannotCarry(f"uses `{name[:30]}` in a way that we cannot express")

    def _values(self, path: _Path, *, are_added: bool = False, step: str = "") -> list[Formula]:
        codings = any(self._places[name].answer_type == "coding" for name in path.names)
        if path.at not in ("value", "code", "weight") or (path.at == "value" and codings):
            raise CannotCarry(
                f"uses {f'`{step[:30]}`' if step else 'a path'} that we cannot follow"
            )
        if self._repeats(path) and not (are_added and path.at == "weight"):
            raise CannotCarry("takes several answers for one value")
        op = "weight" if path.at == "weight" else "answer"
        return [Formula(op, field=name) for name in path.names]

    def _joined(self, *sides: _Found, unique: bool) -> _Found:
        paths = [side for side in sides if isinstance(side, _Path) and side.at == "item"]
        if len(paths) == len(sides):
            names = [name for path in paths for name in path.names]
            return replace(paths[0], names=tuple(dict.fromkeys(names) if unique else names))
        if unique:
            raise CannotCarry("joins answers with |, which drops equal ones")
        values: list[Formula] = []
        for side in sides:
            if isinstance(side, _Path):
                values += self._values(side)
            else:
                values += side.parts if side.op == "list" else [side]
        return call("list", *values)

    def _below(self, names: tuple[str, ...], only_groups: bool) -> tuple[str, ...]:
        found: dict[str, None] = {}
        for place in map(self._places.__getitem__, names):
            if place.answer_type == "group" or not only_groups:
                for name in place.children:
                    found |= dict.fromkeys((name, *self._below((name,), only_groups)))
        return tuple(found)

    def _where(self, names: tuple[str, ...], test: Formula) -> tuple[str, ...]:
        self._places.budget.spend(len(names) * test.size // 10)
        return tuple(filter(picker(test, self._places.budget), names))

    def _picks_the_answer(self, options: _Path, test: Formula) -> bool:
        """Whether it is `valueCoding.code = <the code of this same item's answer>`."""
        own_code = _FhirPathParser("valueCoding.code").parse()
        others = [side for side in test.parts if side != own_code]
        if test.op != "=" or len(others) != 1 or len(options.names) != 1:
            return False
        return self._follow(others[0], options) == _Path(options.names, "code")

    def _repeats(self, path: _Path) -> bool:
        return any(self._places[name].field.kind == "choose_all" for name in path.names)


def _operation(op: str, parts: list[Formula]) -> Formula:
    if op == "!=":
        return call("not", _operation("=", parts))
    if parts[0].op == "count" and parts[1].op == "constant":
        answered, number = parts[0].parts, parts[1].value
        if op in ("=", ">=") and number == len(answered):
            return call("and", *answered)
        if (op, number) in ((">", 0), (">=", 1)):
            return call("or", *answered)
    return call(op, *parts)


def _chosen_code(path: _Found, arguments: tuple[Formula, ...]) -> Formula | None:
    """The formula for `code = 'x'`, if that is the test put to one item's answers."""
    if (
        isinstance(path, _Path)
        and len(path.names) == len(arguments) == 1
        and arguments[0].op == "="
    ):
        code, wanted = arguments[0].parts
        if code in _CODES.get(path.at, ()) and wanted.op == "constant":
            return Formula("chose", value=wanted.value, field=path.names[0])
    return None


def _is_code(found: _Found) -> bool:
    return isinstance(found, _Path) and found.at == "code"


def _is_weight(url: object) -> bool:
    return str(url).rpartition("/")[2] in WEIGHTS


def _asks_for_weight(test: Formula) -> bool:
    return test.op == "=" and test.parts[0].value == "url" and _is_weight(test.parts[1].value)
