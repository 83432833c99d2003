"""Storing drafts, and publishing them. No patient is sent a draft."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from datetime import datetime
from typing import Any

from pydantic import Field
from sqlalchemy import delete, select
from sqlalchemy.orm import Mapped, mapped_column

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.instruments.sendable import check_text
from betweenvisits.clinic.questionnaires.building.draft import InstrumentDraft
from betweenvisits.clinic.questionnaires.building.typed import PatientText, id_from, refusing_field
from betweenvisits.clinic.questionnaires.saving import (
    NO_VERSION,
    check_questionnaire,
    require_own_id,
    save_questionnaire,
    succeeding,
)
from betweenvisits.clinic.storage.database import upsert
from betweenvisits.clinic.storage.tables import Base
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.validation.fields import Details, Label
from betweenvisits.errors import Conflict, Invalid, NotFound
from betweenvisits.scoring.base import digest_of
from betweenvisits.scoring.files import refusing_at
from betweenvisits.scoring.instrument import Instrument, Scale

_PUBLISHED = "published"


class QuestionnaireDraft(Base):
    __tablename__ = "questionnaire_drafts"

    id: Mapped[str] = mapped_column(primary_key=True)
    content: Mapped[dict[str, Any]]
    based_on: Mapped[str]
    """The digest of the version that it began as, `NO_VERSION`, or else `_PUBLISHED`.

    A published draft is kept for its unfinished translations and the ids that it has used up.
    """
    edited_at: Mapped[datetime]
    edited_by: Mapped[str]


@dataclass(frozen=True)
class OpenDraft:
    draft: InstrumentDraft
    published: Instrument | None
    row: QuestionnaireDraft | None
    """None if nothing has been edited since it was published."""
    original: Instrument | None = None
    """What it is a copy of, until it is first published."""

    @property
    def replacing(self) -> str:
        return self.published.digest if self.published else NO_VERSION

    @property
    def has_changes(self) -> bool:
        sent = self.published.languages if self.published else ()
        return self.row is not None or self.draft.instrument.languages != sent

    @property
    def is_overtaken(self) -> bool:
        """Whether another version was saved since the draft began, as by the API or in a file."""
        return self.row is not None and self.row.based_on != self.replacing

    @property
    def outcome(self) -> Instrument:
        return succeeding(self.published, self.draft.instrument)


class AboutQuestionnaire(Details):
    title: Label
    patient_title: PatientText = Field(max_length=100)
    citation: str = Field(default="", max_length=5000)
    licence: str = Field(default="", max_length=5000)
    seen: str = ""


def start_draft(
    tx: Transaction, details: AboutQuestionnaire, copy_of: str | None = None
) -> InstrumentDraft:
    """Begin a new questionnaire: an empty one, or a copy of the one with this id."""
    tx.actor.require(Role.COORDINATOR)
    taken = {*tx.clinic.library.sources(), *tx.session.scalars(select(QuestionnaireDraft.id))}
    draft = draft_to_copy(tx, copy_of)
    new_id = id_from(details.title, taken.__contains__, joiner="-")
    draft = _described(draft.changed(about=draft.about | {"id": new_id}, copy_of=copy_of), details)
    _require_free_title(tx, draft)
    if not _insert(tx, draft, based_on=NO_VERSION):
        raise Conflict("Someone has just begun a questionnaire with this title.", field="title")
    tx.audit("questionnaire.draft_edited", new_id)
    return draft


def draft_to_copy(tx: Transaction, instrument_id: str | None) -> InstrumentDraft:
    if instrument_id is None:
        return InstrumentDraft(about={"title": ""})
    if original := tx.clinic.library.definition(instrument_id):
        return InstrumentDraft.of(original)
    raise NotFound("There is no such questionnaire.")


def about_of(draft: InstrumentDraft) -> dict[str, str]:
    shown = {name: draft.about.get(name, "") for name in ("title", "citation", "licence")}
    shown["patient_title"] = draft.topic.original
    return shown | {"seen": digest_of(shown)}


def edit_about(tx: Transaction, instrument_id: str, details: AboutQuestionnaire) -> InstrumentDraft:
    def change(draft: InstrumentDraft) -> InstrumentDraft:
        require_unchanged(details.seen, about_of(draft)["seen"], "these details")
        described = _described(draft, details)
        if described.title != draft.title:
            _require_free_title(tx, described)
        return described

    return edit_draft(tx, instrument_id, change)


def open_draft(tx: Transaction, instrument_id: str, *, lock: bool = False) -> OpenDraft:
    """The questionnaire's draft. Until someone edits it, that is the published version."""
    tx.actor.require(Role.COORDINATOR)
    require_own_id(instrument_id)
    row = tx.session.get(QuestionnaireDraft, instrument_id, with_for_update=lock)
    if lock:
        tx.clinic.saved_questionnaires.read_again(tx.session)
    published = tx.clinic.library.definition(instrument_id)
    if row and row.based_on != _PUBLISHED:
        draft = InstrumentDraft.model_validate(row.content)
        if draft.copy_of and not published:
            return OpenDraft(draft, None, row, tx.clinic.library.definition(draft.copy_of))
        return OpenDraft(draft, published, row)
    if published is None:
        raise NotFound("There is no such questionnaire.")
    draft = InstrumentDraft.of(published)
    if row:
        last = InstrumentDraft.model_validate(row.content)
        waiting = {k: book for k, book in last.phrasebooks.items() if last.unfinished(k)}
        books = waiting | draft.phrasebooks
        draft = draft.changed(phrasebooks=books, removed_ids=last.removed_ids)
    return OpenDraft(draft, published, None)


def drafts_in_progress(tx: Transaction) -> dict[str, str]:
    """The title of each, by id."""
    table = QuestionnaireDraft
    titles = select(table.id, table.content["about"]["title"].as_string())
    return dict(tx.session.execute(titles.where(table.based_on != _PUBLISHED)).all())


def edit_draft(
    tx: Transaction, instrument_id: str, change: Callable[[InstrumentDraft], InstrumentDraft]
) -> InstrumentDraft:
    """Apply a change to the draft as it is now, so that edits to different parts all stand."""
    # There must be a row to lock.
    _insert(tx, open_draft(tx, instrument_id).draft, based_on=_PUBLISHED)
    tx.session.expire_all()
    opened = open_draft(tx, instrument_id, lock=True)
    draft = change(opened.draft)
    if draft.digest == opened.draft.digest:
        return draft
    if draft.items:
        with refusing_at(""):
            check_questionnaire(draft.instrument)
    in_use = [draft.topic, *draft.phrases]
    draft = draft.changed(phrasebooks={k: b.only(in_use) for k, b in draft.phrasebooks.items()})
    _update(tx, draft, based_on=opened.row.based_on if opened.row else opened.replacing)
    tx.audit("questionnaire.draft_edited", instrument_id)
    return draft


def require_unchanged(seen: str, now: str, what: str) -> None:
    if seen != now:
        raise Conflict(
            f"Someone else changed {what} while you were editing, so yours is not saved yet. "
            "Look at theirs in another tab. Saving again replaces it.",
            field="seen",
        )


def publish_draft(tx: Transaction, instrument_id: str, *, seen: str, replacing: str) -> Instrument:
    """Publish the draft with the digest `seen`, in place of the version that it was compared to."""
    opened = open_draft(tx, instrument_id, lock=True)
    if not opened.has_changes:
        raise Conflict("There is nothing new to publish.")
    if (seen, replacing) != (opened.draft.digest, opened.replacing):
        raise Conflict("Someone has just changed it, so nothing was published. Check it again.")
    _update(tx, opened.draft, based_on=_PUBLISHED)
    return save_questionnaire(
        tx, opened.draft.instrument, replacing=replacing, copy_of=opened.original
    )


def discard_draft(tx: Transaction, instrument_id: str, *, seen: str) -> None:
    opened = open_draft(tx, instrument_id, lock=True)
    if seen != opened.draft.digest:
        raise Conflict("Someone has just changed the draft, so it was kept. Check it again.")
    if opened.published is None:
        tx.session.execute(delete(QuestionnaireDraft).filter_by(id=instrument_id))
    else:
        books = opened.draft.phrasebooks
        waiting = {k: book for k, book in books.items() if k not in opened.published.languages}
        _update(tx, opened.draft.changed(phrasebooks=waiting), based_on=_PUBLISHED)
    tx.audit("questionnaire.draft_discarded", instrument_id)


def set_direction(tx: Transaction, instrument_id: str, scale_id: str, higher_is: str) -> None:
    """Say which way a published scale is worse. It changes no text, so it needs no draft."""
    opened = open_draft(tx, instrument_id, lock=True)
    if opened.published is None or opened.published.scale(scale_id).has_direction:
        raise Conflict("Its direction has already been set. To change it, edit the total.")
    if higher_is not in ("better", "worse"):
        raise Invalid("Say whether higher is better or worse.", field="higher_is")

    def directed(scales: Sequence[Scale]) -> list[Scale]:
        unset = (each for each in scales if each.id == scale_id and not each.has_direction)
        scale = next(unset, None)
        return [each.changed(higher_is=higher_is) if each is scale else each for each in scales]

    instrument = opened.published.changed(scales=directed(opened.published.scales))
    save_questionnaire(tx, instrument, replacing=opened.replacing)
    if opened.row:
        draft = opened.draft.changed(scales=directed(opened.draft.scales))
        _update(
            tx, draft, based_on=opened.row.based_on if opened.is_overtaken else instrument.digest
        )


def _described(draft: InstrumentDraft, details: AboutQuestionnaire) -> InstrumentDraft:
    with refusing_field("patient_title"):
        check_text("This text", details.patient_title)
    draft = draft.reworded(draft.topic.owner, [(draft.topic.original, details.patient_title)])
    about = draft.about | details.model_dump(exclude={"seen"})
    return draft.changed(about={name: value for name, value in about.items() if value != ""})


def _require_free_title(tx: Transaction, draft: InstrumentDraft) -> None:
    titles = {each.id: each.title for each in tx.clinic.library.all()} | drafts_in_progress(tx)
    titles.pop(draft.id, None)
    if draft.title.casefold() in map(str.casefold, titles.values()):
        raise Conflict("Another questionnaire has this title.", field="title")


def _insert(tx: Transaction, draft: InstrumentDraft, *, based_on: str) -> bool:
    """Store it unless there is one with its id, and say whether it was stored."""
    insert = upsert(tx.session, QuestionnaireDraft).values(
        id=draft.id, **_columns(tx, draft, based_on)
    )
    return bool(tx.session.scalar(insert.on_conflict_do_nothing().returning(QuestionnaireDraft.id)))


def _update(tx: Transaction, draft: InstrumentDraft, *, based_on: str) -> None:
    tx.session.merge(QuestionnaireDraft(id=draft.id, **_columns(tx, draft, based_on)))


def _columns(tx: Transaction, draft: InstrumentDraft, based_on: str) -> dict[str, Any]:
    edited = {"edited_at": tx.now, "edited_by": tx.actor.name}
    return {"content": draft.content(), "based_on": based_on} | edited
