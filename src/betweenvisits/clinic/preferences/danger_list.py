"""The danger list: its signs, the clinic's own phrases, the limits, and trying a sentence."""

from collections.abc import Iterator
from typing import Annotated, Literal

from pydantic import Field

from betweenvisits.clinic.preferences.saving import Draft, SettingsChange, Wanted, draft, save
from betweenvisits.clinic.settings import entries
from betweenvisits.clinic.settings.in_force import InForce
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.errors import Invalid
from betweenvisits.flows.reading import DEFAULT_DANGER_PHRASES, read_reply
from betweenvisits.flows.reading.danger import LIMITS, SIGNS
from betweenvisits.flows.reading.danger.limits import did_you_mean
from betweenvisits.flows.segments import MAX_TEXT_LENGTH

MOST_PHRASES = 500

# A name, and examples of what it looks for.
SIGN_NAMES = {
    "heart": ("Heart", "Pain or tightness in the chest; a racing heart"),
    "breathing": ("Breathing", "Trouble breathing; blue lips"),
    "allergy": ("Allergy", "A swollen face, tongue or throat"),
    "blood": ("Blood", "Blood in vomit, phlegm, stool or urine"),
    "stroke": ("Stroke", "One side weak or numb; a drooping face; garbled speech"),
    "confusion": ("Confusion", "Someone is confused or hard to wake"),
    "fever": ("Fever", "A high fever, or one with chills, a rash or cancer treatment"),
    "high_or_low": ("Very high or low", "Sugar that is very low; a meter that says HI"),
    "overdose": ("Overdose", "Too many pills; poison"),
    "clot": ("Clot", "A swollen or hot calf"),
    "belly": ("Belly", "Severe or sudden belly pain"),
    "fluids": ("Fluids", "Cannot keep anything down, or pass urine"),
    "injury": ("Injury", "A blow to the head; a deep wound"),
    "pregnancy": ("Pregnancy", "Pregnant, with fever, dizziness or leaking fluid"),
    "self_harm": ("Self-harm", "Wishing to die; no point in living"),
}
LIMIT_NAMES = {
    "fever_from": "Fever in a sign, from",
    "high_fever_from": "Fever alone, from",
    "oxygen_below": "Oxygen below",
    "sugar_below": "Blood sugar below",
    "sugar_from": "Blood sugar from",
    "systolic_below": "Systolic pressure below",
    "systolic_from": "Systolic pressure from",
    "diastolic_from": "Diastolic pressure from",
    "pulse_below": "Pulse below",
    "pulse_from": "Pulse from",
    "pills_from": "Pills taken, from",
}


class DangerChange(SettingsChange):
    """Whatever is left out stays as it is."""

    signs: dict[str, bool] = Field({}, description="Whether to look for each kind of sign.")
    limits: dict[str, Literal[False] | float | None] = Field(
        {}, description="False turns one off, and null is its default."
    )
    phrases: list[Annotated[str, Field(max_length=200)]] | None = Field(
        None, max_length=MOST_PHRASES, description="All of the clinic's own."
    )
    phrases_off: list[str] | None = Field(None, description="All the built-in ones to ignore.")


class DangerTrial(DangerChange):
    """A sentence to try, with any changes to try it on."""

    sentence: str = Field(min_length=1, max_length=MAX_TEXT_LENGTH)


def change_danger_list(tx: Transaction, change: DangerChange) -> InForce:
    return save(tx, _wanted(change), change, _risks).after


def would_alert(tx: Transaction, trial: DangerTrial) -> bool:
    """Whether this text from a patient would get the safety reply and open an urgent alert."""
    drafted = draft(tx, _wanted(trial), trial.model_copy(update={"overwrite": True}))
    return read_reply(trial.sentence, None, danger=drafted.after.danger_words).urgent


def phrase_lists(in_force: InForce) -> dict[str, list[str]]:
    """Each list of phrases, by its entry's name. A saved phrase that is refused is still listed."""
    return {
        name: (in_force.entries if name in in_force.fixed else in_force.saved.entries).get(name, [])
        for name in (entries.OWN_PHRASES, entries.PHRASES_OFF, entries.FILE_PHRASES)
    }


def _wanted(change: DangerChange) -> dict[str, Wanted]:
    for field, known in (("signs", SIGNS), ("limits", LIMITS)):
        for name in getattr(change, field).keys() - known.keys():
            message = f"{name[:60]} is not one of the {field}. {did_you_mean(name[:60], known)}"
            raise Invalid(message, field=field)
    wanted = {
        entries.sign(kind): Wanted(f"signs.{kind}", None if is_on else False)
        for kind, is_on in change.signs.items()
    }
    for name, value in change.limits.items():
        if isinstance(value, float) and value.is_integer():
            value = int(value)
        is_default = value == LIMITS[name].default
        wanted[entries.limit(name)] = Wanted(f"limits.{name}", None if is_default else value)
    if change.phrases is not None:
        phrases = list(dict.fromkeys(filter(None, change.phrases)))
        wanted[entries.OWN_PHRASES] = Wanted("phrases", phrases or None)
    if change.phrases_off is not None:
        for phrase in set(change.phrases_off).difference(DEFAULT_DANGER_PHRASES):
            raise Invalid(f"“{phrase[:60]}” is not a built-in phrase.", field="phrases_off")
        wanted[entries.PHRASES_OFF] = Wanted("phrases_off", sorted(set(change.phrases_off)) or None)
    return wanted


def _risks(drafted: Draft) -> Iterator[str]:
    before, after = drafted.before.danger_words, drafted.after.danger_words
    off = [SIGN_NAMES[kind][0] for kind in before.signs if kind not in after.signs]
    off += [
        f"{LIMIT_NAMES[name]} {value:g}"
        for name, value in before.limits.items()
        if name not in after.limits
    ]
    was_off, is_off = (
        phrase_lists(each)[entries.PHRASES_OFF] for each in (drafted.before, drafted.after)
    )
    off += [f"“{phrase}”" for phrase in is_off if phrase not in was_off]
    if off:
        yield (
            f"This turns off: {'; '.join(off)}. A patient who writes of that may get no safety "
            "reply, and open no urgent alert."
        )
