"""How other people's files of answers name an instrument's items and options."""

from collections.abc import Sequence

from pydantic import Field

from betweenvisits.scoring.base import Definition, Text
from betweenvisits.scoring.items import Item


class OtherVersion(Definition):
    """A form whose files look like this one's, but which is scored another way."""

    names: tuple[Text, ...]
    # The items to which it has more answers than this form, and those to which it has fewer.
    longer: tuple[str, ...] = ()
    shorter: tuple[str, ...] = ()
    warning: Text

    @property
    def items(self) -> tuple[str, ...]:
        return self.longer + self.shorter


class SheetHints(Definition):
    """The other names that files of answers may use for an instrument, its items and its labels."""

    # What columns call the form, besides its id: the sf36 of sf36_1.
    names: tuple[Text, ...] = ()
    # Other numberings of the items. Each names every item, in order, with spaces between.
    numberings: tuple[Text, ...] = ()
    other_ids: dict[str, tuple[Text, ...]] = Field(default_factory=dict)
    # A label as files have it -> the label as this form has it.
    other_labels: dict[Text, Text] = Field(default_factory=dict)
    other_version: OtherVersion | None = None

    def check(self, items: Sequence[Item]) -> None:
        for names in map(str.split, self.numberings):
            if not len(names) == len(set(names)) == len(items):
                raise ValueError(f"sheets numberings: each needs {len(items)} different names")
        ids = {item.id for item in items}
        labels = {option.label for item in items for option in item.options}
        named = {*self.other_ids, *(self.other_version.items if self.other_version else ())}
        if unknown := (named - ids) | (set(self.other_labels.values()) - labels):
            raise ValueError(f"sheets: there is no item or label {min(unknown)}")
