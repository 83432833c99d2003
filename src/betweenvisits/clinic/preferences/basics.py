"""The clinic's name, its call-back number and its texting hours."""

from datetime import timedelta
from typing import Annotated

from pydantic import AfterValidator, Field

from betweenvisits.clinic.preferences.retiming import retime_waiting_work
from betweenvisits.clinic.preferences.saving import SettingsChange, Wanted, save
from betweenvisits.clinic.programmes.definitions import programmes_in_use
from betweenvisits.clinic.programmes.tables import Programme
from betweenvisits.clinic.settings.entries import BASICS
from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.clinic.settings.in_force import InForce
from betweenvisits.clinic.settings.texting_hours import TextingHours
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.validation.call_back_numbers import call_back_number
from betweenvisits.clinic.validation.fields import Label, checked_by


def _usable_hours(typed: str) -> str:
    hours = TextingHours.parse(typed)
    if hours.closes - hours.opens < timedelta(hours=1):
        raise ValueError("must last an hour or more, or texts may never leave")
    return str(hours)


_Hours = Annotated[str, AfterValidator(_usable_hours)]


class BasicsChange(SettingsChange):
    """A field that is left out stays as it is, and null is the default."""

    clinic_name: Annotated[Label, Field(max_length=60)] | None = None
    clinic_phone: Annotated[str, Field(max_length=100), checked_by(call_back_number)] | None = None
    texting_hours: _Hours | None = Field(None, examples=["09:00-20:00"])


def change_basics(tx: Transaction, change: BasicsChange) -> InForce:
    given = change.model_dump(include=set(BASICS), exclude_unset=True)
    wanted = {
        name: Wanted(name, None if value == str(_default(name)) else value)
        for name, value in given.items()
    }
    drafted = save(tx, wanted, change)
    old, new = drafted.before.settings.texting_hours, drafted.after.settings.texting_hours
    if new != old:
        retime_waiting_work(tx, old, new)
    return drafted.after


def programmes_outside(tx: Transaction, hours: TextingHours) -> list[Programme]:
    """The programmes whose surveys go at another time than their own, to keep to these hours."""
    return [each for each in programmes_in_use(tx) if not each.timing.fits(hours)]


def _default(name: str) -> object:
    return StorageSettings.model_fields[name].default
