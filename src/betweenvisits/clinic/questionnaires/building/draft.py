"""A questionnaire that is being edited. It is always sound, but may have no questions yet."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any, Self

from pydantic import Field

from betweenvisits.clinic.questionnaires.building import phrases
from betweenvisits.clinic.questionnaires.building.phrases import Phrase, Phrasebook
from betweenvisits.clinic.questionnaires.building.typed import id_from
from betweenvisits.clinic.questionnaires.documents import document_of, worked_out_range
from betweenvisits.errors import Invalid, NotFound
from betweenvisits.flows.languages import ENGLISH
from betweenvisits.scoring.base import Definition, digest_of
from betweenvisits.scoring.consistency import complete_scale
from betweenvisits.scoring.files import refusing_at
from betweenvisits.scoring.instrument import Instrument, Item, Scale
from betweenvisits.scoring.items import item_key
from betweenvisits.scoring.sheets import SheetHints
from betweenvisits.scoring.thresholds import default_size


class InstrumentDraft(Definition):
    """This is a stored format. Its items and scales hold no translations: the phrasebooks do."""

    about: dict[str, Any]
    """The instrument's other fields, whether or not the builder shows them."""
    items: tuple[Item, ...] = ()
    scales: tuple[Scale, ...] = ()
    phrasebooks: dict[str, Phrasebook] = Field(default_factory=dict)
    removed_ids: tuple[str, ...] = ()
    """A new question or total never gets one of these, or it would inherit the old one's past."""
    copy_of: str | None = None
    """The id of the questionnaire that it was copied from."""

    @classmethod
    def of(cls, instrument: Instrument) -> Self:
        apart = ("items", "scales", "patient_titles")
        return cls(
            about={k: value for k, value in document_of(instrument).items() if k not in apart},
            items=tuple(phrases.translated_item(item, {}) for item in instrument.items),
            scales=tuple(phrases.translated_scale(scale, {}) for scale in instrument.scales),
            phrasebooks=phrases.phrasebooks_of(instrument),
        )

    @property
    def id(self) -> str:
        return str(self.about["id"])

    @property
    def title(self) -> str:
        return str(self.about["title"])

    @property
    def language(self) -> str:
        return str(self.about.get("language", ENGLISH))

    @property
    def topic(self) -> Phrase:
        default = Instrument.model_fields["patient_title"].default
        return phrases.topic_phrase(self.about.get("patient_title", default))

    @property
    def digest(self) -> str:
        return digest_of(self.content())

    @cached_property
    def phrases(self) -> list[Phrase]:
        """All that a translation needs. The topic has a general word to fall back on."""
        parts: list[Item | Scale] = [*self.items, *self.scales]
        return [phrase for part in parts for phrase in phrases.phrases_of(part)]

    @cached_property
    def instrument(self) -> Instrument:
        """What publishing would give: the draft with those of its translations that are ready."""
        books = self.phrasebooks.items()
        return self.with_translations({k: book for k, book in books if not self.unfinished(k)})

    def with_translations(self, books: Mapping[str, Phrasebook]) -> Instrument:
        if not self.items:
            raise Invalid("Add a question first.")
        topic = self.topic
        parts = {
            "items": [phrases.translated_item(item, books) for item in self.items],
            "scales": [phrases.translated_scale(scale, books) for scale in self.scales],
            "patient_titles": {
                language: book.entries[topic.key].text
                for language, book in books.items()
                if book.is_ready(topic)
            },
        }
        return Instrument.model_validate(self.about | parts)

    def unfinished(self, language: str) -> list[Phrase]:
        """The phrases that lack a translation, or whose translation is to be checked."""
        return [each for each in self.phrases if not self.phrasebooks[language].is_ready(each)]

    def item(self, item_id: str) -> Item:
        return self.items[self.number_of(item_id) - 1]

    def number_of(self, item_id: str) -> int:
        for number, item in enumerate(self.items, start=1):
            if item.id == item_id:
                return number
        raise NotFound("That question is no longer in the draft.")

    def scale(self, scale_id: str) -> Scale:
        for scale in self.scales:
            if scale.id == scale_id:
                return scale
        raise NotFound("That total is no longer in the draft.")

    def new_id(self, wording: str) -> str:
        ids = (*self.removed_ids, *(i.id for i in self.items), *(s.id for s in self.scales))
        taken = set(map(item_key, ids))
        return id_from(wording, lambda name: item_key(name) in taken)

    def reworded(self, owner: str, changes: Sequence[tuple[str | None, str | None]]) -> Self:
        books = {k: book.reworded(owner, changes) for k, book in self.phrasebooks.items()}
        return self.changed(phrasebooks=books)

    def rebuilt(self, items: Iterable[Item], scales: Iterable[Scale]) -> Self:
        """The draft with these parts, and with all that follows from them worked out again."""
        items, scales = tuple(items), tuple(scales)
        gone = {each.id for each in self.items} - {each.id for each in items}
        gone |= {each.id for each in self.scales} - {each.id for each in scales}
        about = dict(self.about)
        if "sheets" in about:
            about["sheets"] = self._sheet_hints_for(items).content()
        if not any(scale.method == "ware" for scale in scales):
            about.pop("ware", None)
        return self.changed(
            about=about,
            items=items,
            scales=self._completed(scales, items),
            removed_ids=[*self.removed_ids, *sorted(gone)],
        )

    def _completed(self, scales: Sequence[Scale], items: Sequence[Item]) -> list[Scale]:
        """A scale keeps its stated range and default size of decline until its range moves."""
        before = {scale.id: scale for scale in self.scales}
        done: dict[str, Scale] = {}
        for scale in scales:
            with refusing_at(f"The total “{scale.title}”"):
                old, span = before.get(scale.id), worked_out_range(scale, items, done)
                if old is None or span != worked_out_range(old, self.items, before):
                    size = scale.threshold.size
                    if old and size == default_size(old.low, old.high):
                        size = None
                    threshold = scale.threshold.changed(size=size)
                    scale = scale.changed(low=0, high=0, threshold=threshold)
                done[scale.id] = scale = complete_scale(scale, items, done)
                scale.check_threshold(scale.threshold)
        return list(done.values())

    def _sheet_hints_for(self, items: Sequence[Item]) -> SheetHints:
        """The hints for reading files of answers, less any that would now mislead."""
        hints, ids = SheetHints.model_validate(self.about["sheets"]), [item.id for item in items]
        labels = {option.label for item in items for option in item.options}
        if ids != [item.id for item in self.items]:
            hints = hints.changed(numberings=(), other_version=None)
        return hints.changed(
            other_ids={k: names for k, names in hints.other_ids.items() if k in ids},
            other_labels={k: ours for k, ours in hints.other_labels.items() if ours in labels},
        )
