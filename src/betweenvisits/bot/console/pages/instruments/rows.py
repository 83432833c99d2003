"""A form with rows that can be added, moved and removed before it is saved, with no script."""

import secrets
from collections.abc import Collection, Mapping
from typing import Any

from flask import request
from pydantic import ValidationError

from betweenvisits.bot.console.forms import Form, Model
from betweenvisits.clinic.validation.fields import refusal_for
from betweenvisits.errors import Invalid

Inputs = dict[str, Any]
"""Nested by the dots in their names. A list of rows is a dict, in order, by each row's key."""

_TICKED = "[]"
_DEEPEST = 6


class RowsForm(Form[Model]):
    """A button named `do` asks for something other than a save, such as `remove options.KEY`.

    A group of checkboxes has a name that ends in `[]`.
    """

    def __init__(self, model: type[Model], initial: Mapping[str, Any]) -> None:
        is_posted = request.method == "POST"
        self.inputs = _posted_inputs() if is_posted else _as_typed(initial)
        self.verb, _, self.path = request.form.get("do", "").partition(" ")
        self.focus = ""
        """The row or list that the keyboard should come back to."""
        super().__init__(model, posted=False)
        self.is_saving = is_posted and not self.verb

    def rows(self, path: str) -> Inputs:
        found = self.inputs
        for name in path.split("."):
            if not isinstance(found.get(name), dict):
                found[name] = {}
            found = found[name]
        return found

    def values(self, name: str) -> list[str]:
        found: Any = self.inputs
        for step in name.split("."):
            found = found.get(step) if isinstance(found, dict) else None
        return found if isinstance(found, list) else [found] if isinstance(found, str) else []

    def add_row(self, path: str, row: Inputs) -> None:
        self.rows(path)[key := secrets.token_hex(4)] = row
        self.focus = f"{path}.{key}"

    def fill(self, inputs: Inputs, *, focus: str) -> None:
        self.inputs |= _as_typed(inputs)
        self.focus = focus

    def accept_overwriting(self, seen: str) -> None:
        """Once someone has been told of another's change, let their next save replace it."""
        if "seen" in self.errors:
            self.inputs["seen"] = seen

    def details_if_sound(self, without: Collection[str] = ()) -> Model:
        """As `details`, for a preview: a fault is raised, but not marked on the form."""
        inputs = {name: value for name, value in self.inputs.items() if name not in without}
        try:
            return self.model.model_validate(_filled(inputs))
        except ValidationError as error:
            raise refusal_for(error) from None

    def rearrange(self) -> None:
        """Move or remove the row that was asked for, if any."""
        path, _, key = self.path.rpartition(".")
        if self.verb not in ("remove", "up", "down") or key not in (rows := self.rows(path)):
            return
        order = list(rows)
        place = order.index(key)
        order.remove(key)
        if self.verb == "remove":
            del rows[key]
            self.focus = path
        else:
            order.insert(max(place - 1, 0) if self.verb == "up" else place + 1, key)
            self.focus = f"{self.verb} {self.path}"
        for each in order:
            rows[each] = rows.pop(each)

    def _posted_values(self) -> Inputs:
        return _filled(self.inputs)

    def _input_for(self, location: tuple[int | str, ...]) -> str | None:
        return ".".join(map(str, location))

    def unplaced_errors(self) -> list[str]:
        return [message for name, message in self.errors.items() if name not in self._placed]


def _posted_inputs() -> Inputs:
    inputs: Inputs = {}
    for name, values in request.form.lists():
        *path, last = name.split(".")
        place = inputs
        for step in path:
            place = place.setdefault(step, {})
            if not isinstance(place, dict) or len(path) > _DEEPEST:
                raise Invalid("The form was not understood. Reload it and try again.")
        if last.endswith(_TICKED):
            place[last.removesuffix(_TICKED)] = values
        elif name not in ("do", "csrf_token"):
            place[last] = values[-1].replace("\r\n", "\n")
    return inputs


def _as_typed(value: Any) -> Any:
    match value:
        case Mapping():
            return {name: _as_typed(each) for name, each in value.items() if each is not None}
        case tuple():
            return list(value)
        case bool():
            return str(value).lower()
        case float():
            return repr(value).removesuffix(".0")
    return str(value)


def _filled(inputs: Inputs) -> Inputs:
    return {
        name: _filled(value) if isinstance(value, dict) else value
        for name, value in inputs.items()
        if not isinstance(value, str) or value.strip()
    }
