"""Saving a questionnaire in the database, retiring it and bringing it back."""

from sqlalchemy import select

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.instruments.sendable import check_sendable
from betweenvisits.clinic.programmes.tables import Programme
from betweenvisits.clinic.questionnaires.documents import document_of
from betweenvisits.clinic.storage.database import upsert
from betweenvisits.clinic.storage.saved_questionnaires import SavedQuestionnaire
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.errors import Conflict, Invalid, NotFound
from betweenvisits.scoring.base import digest_of
from betweenvisits.scoring.conditions import Condition
from betweenvisits.scoring.consistency import check_instrument
from betweenvisits.scoring.files import packaged_instruments, refusing_at
from betweenvisits.scoring.instrument import Instrument, Item

MAX_QUESTIONS = 500
NO_VERSION = ""
"""The `replacing` of a questionnaire that must be new."""


def save_questionnaire(
    tx: Transaction,
    instrument: Instrument,
    *,
    replacing: str | None = None,
    copy_of: Instrument | None = None,
) -> Instrument:
    """Make this the version that new surveys ask, and return it as the library now has it.

    If `replacing` is given, it is refused unless that is the digest of the version in use.
    A first version is audited for the urgent alerts that it lacks of `copy_of`.
    """
    tx.actor.require(Role.COORDINATOR)
    check_questionnaire(instrument)
    before = _lock(tx, instrument.id)
    if replacing is not None and replacing != (before.digest if before else NO_VERSION):
        if replacing == NO_VERSION:
            raise Conflict(f"There is already a questionnaire {instrument.id}.", field="id")
        raise Conflict(f"Someone else has changed {instrument.id} since you read it.")
    instrument = succeeding(before, instrument)
    _store(tx, instrument, is_new=before is None, is_retired=False)
    tx.audit("questionnaire.saved", instrument.id)
    if earlier := before or copy_of:
        for item_id, how in lost_urgent_alerts(earlier, instrument).items():
            tx.audit(f"questionnaire.urgent_alert_{how}", f"{instrument.id}/{item_id}")
    return tx.clinic.library.get(instrument.id)


def check_questionnaire(instrument: Instrument) -> None:
    """Raise `Invalid` if it could not be saved."""
    require_own_id(instrument.id)
    if len(instrument.items) > MAX_QUESTIONS:
        raise Invalid(f"A questionnaire can have at most {MAX_QUESTIONS} questions.")
    if instrument.t_scale and instrument.t_scale.calibration:
        raise Invalid("A calibration is loaded with `betweenvisits calibration load`.")
    with refusing_at(""):
        check_instrument(instrument)
    check_sendable(instrument)


def require_own_id(instrument_id: str) -> None:
    if instrument_id in packaged_instruments():
        raise Invalid(
            f"{instrument_id} comes with Between Visits, and cannot be changed. "
            "Save a copy under another id.",
            field="id",
        )


def retire_questionnaire(tx: Transaction, instrument_id: str) -> None:
    """Stop offering it. Surveys that have begun carry on, and its results stay."""
    tx.actor.require(Role.COORDINATOR)
    require_own_id(instrument_id)
    instrument = _lock_or_refuse(tx, instrument_id)
    if names := [programme.name for programme in programmes_using(tx, instrument_id)]:
        raise Conflict(f"It is still sent by {', '.join(names)}. Take it out of there first.")
    _store(tx, instrument, is_new=False, is_retired=True)
    tx.audit("questionnaire.retired", instrument_id)


def restore_questionnaire(tx: Transaction, instrument_id: str) -> None:
    """Offer a retired questionnaire again."""
    tx.actor.require(Role.COORDINATOR)
    require_own_id(instrument_id)
    _store(tx, _lock_or_refuse(tx, instrument_id), is_new=False, is_retired=False)
    tx.audit("questionnaire.restored", instrument_id)


def find_questionnaire(tx: Transaction, instrument_id: str) -> Instrument:
    """The instrument with this id, even if it is retired."""
    library = tx.clinic.library
    try:
        return library.get(instrument_id)
    except Invalid as refusal:
        if retired := library.definition(instrument_id):
            return retired
        raise NotFound(refusal.message) from None


def programmes_using(tx: Transaction, instrument_id: str) -> list[Programme]:
    running = select(Programme).where(Programme.archived_at.is_(None)).order_by(Programme.name)
    return [each for each in tx.session.scalars(running) if instrument_id in each.instrument_ids]


def lost_urgent_alerts(before: Instrument, after: Instrument) -> dict[str, str]:
    """For each item that loses an urgent alert, such as on self-harm: "removed" or "changed"."""
    kept = {item.id: _urgent_alerts(after, item) for item in after.items}
    return {
        item.id: "changed" if kept.get(item.id) else "removed"
        for item in before.items
        if any(alert not in kept.get(item.id, ()) for alert in _urgent_alerts(before, item))
    }


def _urgent_alerts(instrument: Instrument, item: Item) -> list[object]:
    return [_answers_meeting(instrument, each.when) for each in item.alerts if each.urgent]


def _answers_meeting(instrument: Instrument, condition: Condition) -> object:
    """The condition by its options' labels, since their places and values can change under it."""
    meaning = condition.content()
    for group in meaning.keys() & {"all_of", "any_of", "none_of"}:
        meaning[group] = [_answers_meeting(instrument, part) for part in condition.parts]
    items = map(instrument.item, condition.item_ids)
    if condition.chose:
        options = next(items).options
        meaning["chose"] = {options[number - 1].label for number in condition.chose}
    elif condition.is_bounded:
        meaning["values"] = [{each.label: each.value for each in item.options} for item in items]
    return meaning


def succeeding(before: Instrument | None, instrument: Instrument) -> Instrument:
    """The instrument, marked so that giving a scale its direction keeps that scale's history."""
    marked = {scale.id for scale in before.scales if scale.direction_was_unknown} if before else ()
    return instrument.changed(
        scales=[
            scale.changed(direction_was_unknown=True) if scale.id in marked else scale
            for scale in instrument.scales
        ]
    )


def _lock(tx: Transaction, instrument_id: str) -> Instrument | None:
    """Wait for anyone else who is saving it, and return it as they left it, retired or not."""
    row = select(SavedQuestionnaire.id).where(SavedQuestionnaire.id == instrument_id)
    tx.session.execute(row.with_for_update())
    tx.clinic.saved_questionnaires.read_again(tx.session)
    return tx.clinic.library.definition(instrument_id)


def _lock_or_refuse(tx: Transaction, instrument_id: str) -> Instrument:
    if instrument := _lock(tx, instrument_id):
        return instrument
    raise NotFound("There is no such questionnaire.")


def _store(tx: Transaction, instrument: Instrument, *, is_new: bool, is_retired: bool) -> None:
    definition = document_of(instrument)
    values = {
        "definition": definition,
        "stamp": digest_of(definition),
        "saved_at": tx.now,
        "saved_by": tx.actor.name,
        "is_retired": is_retired,
    }
    insert = upsert(tx.session, SavedQuestionnaire).values(id=instrument.id, **values)
    # A new one had no row to lock, so someone else may have made it first.
    statement = (
        insert.on_conflict_do_nothing()
        if is_new
        else insert.on_conflict_do_update(index_elements=["id"], set_=values)
    )
    if tx.session.scalar(statement.returning(SavedQuestionnaire.id)) is None:
        raise Conflict(f"There is already a questionnaire {instrument.id}.", field="id")
    tx.clinic.saved_questionnaires.read_again(tx.session)
