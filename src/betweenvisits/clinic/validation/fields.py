"""Pydantic types that validate input, shared by the API, the console and imports."""

import unicodedata
from collections.abc import Callable
from typing import Annotated, Any, Self

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, ValidationError

from betweenvisits.clinic.validation.phones import normalise_phone
from betweenvisits.clinic.validation.timezones import normalise_timezone
from betweenvisits.errors import Invalid


class Details(BaseModel):
    """The base model for an operation's input. A misspelt field is refused, not ignored."""

    model_config = ConfigDict(
        extra="forbid", frozen=True, str_strip_whitespace=True, allow_inf_nan=False
    )

    @classmethod
    def checked(cls, values: Any) -> Self:
        """Validate the values, raising `Invalid` in place of pydantic's error."""
        try:
            return cls.model_validate(values)
        except ValidationError as error:
            raise refusal_for(error) from None


def refusal_for(error: ValidationError) -> Invalid:
    """A pydantic error as an `Invalid` that names up to ten problems."""
    problems = [
        (".".join(map(str, problem["loc"])), problem["msg"].removeprefix("Value error, "))
        for problem in error.errors()[:10]
    ]
    message = "; ".join(f"{field}: {cause}" if field else cause for field, cause in problems)
    return Invalid(message, field=problems[0][0].split(".")[0] or None)


def checked_by(normalise: Callable[[str], str]) -> AfterValidator:
    """A pydantic validator made from a function that cleans a value or raises `Invalid`."""

    def validate(value: str) -> str:
        try:
            return normalise(value)
        except Invalid as refusal:
            raise ValueError(refusal.message) from None

    return AfterValidator(validate)


def _one_line(value: str) -> str:
    if any(unicodedata.category(character) in ("Cc", "Zl", "Zp") for character in value):
        raise ValueError("must be one line, with no control characters")
    if not value.split():
        raise ValueError("must not be blank")
    return value


Label = Annotated[str, Field(min_length=1, max_length=200), AfterValidator(_one_line)]
Phone = Annotated[str, Field(max_length=100), checked_by(normalise_phone)]
Timezone = Annotated[str, Field(max_length=100), checked_by(normalise_timezone)]
