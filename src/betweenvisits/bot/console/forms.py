"""An HTML form over a `Details` model: it keeps what was typed and says what is wrong with it."""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from types import NoneType, UnionType
from typing import Annotated, Any, Generic, TypeVar, Union, get_args, get_origin

from flask import render_template, request
from pydantic import BaseModel, ValidationError
from werkzeug.datastructures import MultiDict

from betweenvisits.errors import Forbidden, Invalid, Refusal

Model = TypeVar("Model", bound=BaseModel)

_COLLECTIONS = (list, set, frozenset, tuple)
_PLAIN_WORDS = {
    "missing": "This is needed.",
    "int_parsing": "Enter a whole number.",
    "float_parsing": "Enter a number.",
    "enum": "Choose one of the options.",
    "literal_error": "Choose one of the options.",
    "string_too_long": "Use at most {max_length} characters.",
    "too_short": "Choose at least {min_length}.",
    "too_long": "Choose at most {max_length}.",
    "greater_than": "Enter more than {gt}.",
    "greater_than_equal": "Enter {ge} or more.",
    "less_than_equal": "Enter {le} or less.",
}


class Form(Generic[Model]):
    """One form's inputs and errors.

    Inputs are named after the model's fields; `a.b` fills key `b` of field `a`. On a page with
    several forms, `posted` says whether this is the one that was sent.
    """

    def __init__(
        self,
        model: type[Model],
        initial: Mapping[str, Any] | None = None,
        *,
        posted: bool | None = None,
    ) -> None:
        self.model = model
        self.posted = request.method == "POST" if posted is None else posted
        self.errors: dict[str | None, str] = {}
        self._placed: set[str] = set()
        defaults = {
            name: field.get_default(call_default_factory=True, validated_data={})
            for name, field in model.model_fields.items()
            if not field.is_required()
        }
        self._typed = (
            request.form
            if self.posted
            else MultiDict(_as_form_inputs(defaults | dict(initial or {})))
        )

    def details(self, **known: Any) -> Model:
        """Validate the inputs into the model, or note their errors and raise `Invalid`.

        `known` gives the fields that come from elsewhere, such as the URL.
        """
        try:
            return self.model.model_validate(self._posted_values() | known)
        except ValidationError as error:
            for problem in error.errors():
                self.errors.setdefault(self._input_for(problem["loc"]), _explain(problem))
            field, message = next(iter(self.errors.items()))
            raise Invalid(message, field=field) from None

    @contextmanager
    def catching(self) -> Iterator[None]:
        """Catch a refusal as an error on the form. Use it outside the transaction, to roll back."""
        try:
            yield
        except Forbidden:
            raise
        except Refusal as refusal:
            message = refusal.message.removeprefix(f"{refusal.field}: ")
            self.errors.setdefault(refusal.field, _as_sentence(message))

    def render(self, template: str, **context: Any) -> tuple[str, int]:
        return render_template(template, form=self, **context), 422 if self.errors else 200

    def value(self, name: str) -> str:
        """An input's last value, since a ticked checkbox follows the hidden input for unticked."""
        return "".join(self.values(name)[-1:])

    def values(self, name: str) -> list[str]:
        return [value.replace("\r\n", "\n") for value in self._typed.getlist(name)]

    def lines(self, name: str) -> list[str]:
        """A list that is typed one to a line."""
        return [line.strip() for line in self.value(name).splitlines() if line.strip()]

    def place_error(self, name: str) -> str | None:
        """An input's error, if any, noting that the page has shown it."""
        self._placed.add(name)
        return self.errors.get(name)

    def unplaced_errors(self) -> list[str]:
        """The errors that no input on the page has shown, so that none is ever hidden."""
        return [
            f"{_as_sentence(name.replace('_', ' '))[:-1]}: {message}" if name else message
            for name, message in self.errors.items()
            if name not in self._placed
        ]

    def _posted_values(self) -> dict[str, Any]:
        given: dict[str, Any] = {}
        for name, field in self.model.model_fields.items():
            allowed = _types_in(field.annotation)
            if parts := [key for key in self._typed if key.startswith(f"{name}.")]:
                filled = [key for key in parts if self.value(key).strip()]
                given[name] = {key.removeprefix(f"{name}."): self.value(key) for key in filled}
            elif name not in self._typed:
                continue
            elif any(kind in _COLLECTIONS for kind in allowed):
                given[name] = [value for value in self.values(name) if value.strip()]
            elif self.value(name).strip():
                given[name] = self.value(name)
            elif NoneType in allowed:
                given[name] = None
        return given

    def _input_for(self, location: tuple[int | str, ...]) -> str | None:
        dotted = ".".join(map(str, location))
        return dotted if dotted in self._typed else next(map(str, location), None)


def _types_in(annotation: Any) -> list[Any]:
    origin = get_origin(annotation)
    if origin is Annotated:
        return _types_in(get_args(annotation)[0])
    if origin in (Union, UnionType):
        return [kind for member in get_args(annotation) for kind in _types_in(member)]
    return [origin or annotation]


def _as_form_inputs(values: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, str]]:
    for name, value in values.items():
        if isinstance(value, Mapping | BaseModel):
            yield from _as_form_inputs(dict(value), f"{prefix}{name}.")
            continue
        for one in value if isinstance(value, _COLLECTIONS) else [value]:
            if one is not None:
                yield f"{prefix}{name}", str(one).lower() if isinstance(one, bool) else str(one)


def _explain(problem: Any) -> str:
    if plain := _PLAIN_WORDS.get(problem["type"]):
        return plain.format(**problem.get("ctx", {}))
    return _as_sentence(problem["msg"].removeprefix("Value error, "))


def _as_sentence(message: str) -> str:
    return message[:1].upper() + message[1:] + ("" if message.endswith((".", "?", "!")) else ".")
