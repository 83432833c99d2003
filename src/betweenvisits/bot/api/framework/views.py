"""The base class and field types of the API's responses, and paged lists of them."""

from collections.abc import Callable, Sequence
from datetime import datetime
from typing import Annotated, Any, ClassVar, Generic, Self, TypeVar

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, PlainSerializer, WithJsonSchema

from betweenvisits.clinic.storage.paging import Page, PageRequest
from betweenvisits.clinic.texts.messages import without_link_secrets

Moment = Annotated[
    datetime,
    PlainSerializer(datetime.isoformat),
    WithJsonSchema({"type": "string", "format": "date-time"}),
]
Number = Annotated[
    float,
    PlainSerializer(lambda number: int(number) if number.is_integer() else number),  # 2, not 2.0
    WithJsonSchema({"type": "number"}),
]
Words = Annotated[str, AfterValidator(without_link_secrets)]
"""Any text that a patient may have written or been sent."""


def _require_fields_always_sent(schema: dict[str, Any], view: type[BaseModel]) -> None:
    """Mark them required even if they have a default, which is only for Python callers."""
    schema["required"] = [name for name, field in view.model_fields.items() if not field.exclude_if]
    for name in schema["required"]:
        schema["properties"][name].pop("default", None)


class View(BaseModel):
    """A record as the API shows it."""

    model_config = ConfigDict(
        from_attributes=True, defer_build=True, json_schema_extra=_require_fields_always_sent
    )

    holds_secret: ClassVar[bool] = False
    """Whether it holds a secret, and so must not be stored under an idempotency key."""

    @classmethod
    def of(cls, record: object, **overrides: Any) -> Self:
        """Build the view from `overrides`, and from the record's attributes for other fields."""
        copied = {name: getattr(record, name) for name in cls.model_fields if name not in overrides}
        return cls.model_validate(copied | overrides)

    def erased_with(self) -> dict[str, str | None]:
        """The ids of the patient and the alert that a stored copy must not outlive."""
        return {"patient_id": getattr(self, "patient_id", None)}


Shown = TypeVar("Shown", bound=View)
Row = TypeVar("Row")


class Listing(View, Generic[Shown]):
    data: list[Shown]
    next_page: int | None = Field(description="Pass it as `page`. Null on the last page.")


def listing(page: Page[Row], show: Callable[[Row], Shown]) -> Listing[Shown]:
    next_page = page.number + 1 if page.has_next else None
    return Listing(data=[show(row) for row in page.items], next_page=next_page)


def page_of(rows: Sequence[Row], wanted: PageRequest) -> Page[Row]:
    """Cut one page from a short list that is already in memory."""
    end = wanted.page * wanted.limit
    return Page(rows[end - wanted.limit : end], wanted.page, has_next=len(rows) > end)
