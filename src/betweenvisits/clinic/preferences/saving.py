"""Saving a change to the settings: what is fixed, what a colleague changed, and what to confirm."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

from pydantic import Field
from sqlalchemy import select, text

from betweenvisits.clinic.access import Role
from betweenvisits.clinic.settings.entries import Entries
from betweenvisits.clinic.settings.in_force import InForce, Saved
from betweenvisits.clinic.storage.live_settings import SettingsRevision, latest_saved
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.validation.fields import Details
from betweenvisits.errors import Conflict, Invalid


class SettingsChange(Details):
    revision: int | None = Field(
        None,
        ge=0,
        lt=2**31,
        description="The one that you read. A value that you left as it was then is not saved, and "
        "one that someone else has changed since is refused.",
    )
    overwrite: bool = Field(False, description="Replace what someone else has changed since.")
    confirmed: bool = Field(False, description="Go ahead with a change that removes a safeguard.")


class ChangedMeanwhile(Conflict):
    """Someone else has saved the same entry since the revision that was read."""


class Wanted(NamedTuple):
    field: str
    """The input to blame for a refusal."""
    value: Any
    """None is the default."""


@dataclass(frozen=True)
class Draft:
    before: InForce
    after: InForce
    changed: list[str]


def read_settings(tx: Transaction) -> InForce:
    tx.actor.require(Role.ADMIN)
    live, saved = tx.clinic.live_settings, latest_saved(tx.session.connection())
    in_force = live.in_force
    return in_force if in_force.saved == saved else live.fixed.over(saved)


def draft(tx: Transaction, wanted: Mapping[str, Wanted], change: SettingsChange) -> Draft:
    """What these entries would put in force. Nothing is saved."""
    before = read_settings(tx)
    now = before.saved.entries
    seen = now if change.revision is None else _entries_at(tx, change.revision)
    changed = [
        name for name, (_, value) in wanted.items() if value not in (seen.get(name), now.get(name))
    ]
    for name, (field, _) in wanted.items():
        if place := before.fixed.get(name):
            raise Conflict(f"This is set by {place}. Change it there.", field=field)
    for name in changed:
        if seen.get(name) != now.get(name) and not change.overwrite:
            raise ChangedMeanwhile(_colleagues_change(tx, name, now), field=wanted[name].field)

    entries = now | {name: wanted[name].value for name in changed}
    entries = {name: value for name, value in entries.items() if value is not None}
    after = tx.clinic.live_settings.fixed.over(Saved(before.saved.revision + 1, entries))
    for name, why in after.refused.items():
        if name in changed or name not in before.refused:
            raise Invalid(why, field=wanted[name if name in changed else changed[0]].field)
    return Draft(before, after if changed else before, changed)


def save(
    tx: Transaction,
    wanted: Mapping[str, Wanted],
    change: SettingsChange,
    risks: Callable[[Draft], Iterable[str]] = lambda drafted: (),
) -> Draft:
    """Save these entries. If `risks` finds any, the change must be confirmed."""
    tx.actor.require(Role.ADMIN)
    if not tx.clinic.database.is_sqlite:
        # One save at a time, since each builds on the last. Readers do not wait.
        tx.session.execute(text("LOCK TABLE saved_settings IN EXCLUSIVE MODE"))
    drafted = draft(tx, wanted, change)
    if not drafted.changed:
        return drafted
    if not change.confirmed and (found := " ".join(risks(drafted))):
        raise Invalid(f"{found} Confirm this to save it.", field="confirmed")
    saved = drafted.after.saved
    tx.session.add(
        SettingsRevision(
            revision=saved.revision, entries=saved.entries, saved_at=tx.now, saved_by=tx.actor.name
        )
    )
    for name in drafted.changed:
        tx.audit("setting.changed" if name in saved.entries else "setting.reset", name)
    tx.after_commit.append(tx.clinic.live_settings.follow_save)
    return drafted


def _entries_at(tx: Transaction, revision: int) -> Entries:
    row = tx.session.get(SettingsRevision, revision)
    return row.entries if row else {}


def _colleagues_change(tx: Transaction, name: str, now: Entries) -> str:
    value, who = now.get(name), "Someone"
    for row in tx.session.scalars(
        select(SettingsRevision).order_by(SettingsRevision.revision.desc()).limit(50)
    ).all():
        if row.entries.get(name) != value:
            break
        who = row.saved_by
    if value is None or value is False:
        what = "put this back to its default" if value is None else "turned this off"
    else:
        what = f"changed this to “{', '.join(value) if isinstance(value, list) else value}”"
    return f"While you were editing, {who} {what}."
