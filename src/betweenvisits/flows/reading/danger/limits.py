"""The limits on a patient's own measurements. docs/danger.md links to each source."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass
from difflib import get_close_matches

from betweenvisits.errors import Invalid
from betweenvisits.flows.reading.vocabulary import measurements as names


@dataclass(frozen=True, eq=False)
class Measure:
    """Something that patients measure, such as pulse. `term` lists their names for it."""

    term: str
    unit: str
    # A number outside this range is taken to be about something else.
    least: float
    most: float


TEMPERATURE = Measure(names.TEMPERATURE, "degrees Fahrenheit", 90, 112)
OXYGEN = Measure(names.OXYGEN, "percent", 50, 100)
SUGAR = Measure(names.SUGAR, "mg/dL", 10, 1500)
SYSTOLIC = Measure(names.PRESSURE, "mm Hg", 50, 300)
DIASTOLIC = Measure(names.LOWER_PRESSURE, "mm Hg", 20, 200)
PULSE = Measure(names.PULSE, "beats a minute", 20, 300)
PILLS = Measure(names.TOOK, "pills", 2, 500)
MEASURES = (TEMPERATURE, OXYGEN, SUGAR, SYSTOLIC, DIASTOLIC, PULSE, PILLS)


@dataclass(frozen=True)
class Limit:
    """A value of a measure beyond which we alert."""

    measure: Measure
    default: float


# A limit named "_from" is passed by that number or more, and one named "_below" by anything less.
LIMITS = {
    # CDC, "Preventing infections" in cancer patients. It counts only beside another sign.
    "fever_from": Limit(TEMPERATURE, 100.4),
    # Cleveland Clinic, "Fever: when to call the doctor".
    "high_fever_from": Limit(TEMPERATURE, 103),
    # Durham student health practice, "Home saturation monitoring": 999 for 92% or less.
    "oxygen_below": Limit(OXYGEN, 93),
    # American Diabetes Association, "Classification of hypoglycemia", level 2.
    "sugar_below": Limit(SUGAR, 54),
    # MedStar Health, "When to call your doctor".
    "sugar_from": Limit(SUGAR, 300),
    # NHLBI, "What is hypotension?"
    "systolic_below": Limit(SYSTOLIC, 90),
    # American Heart Association, "Hypertensive crisis".
    "systolic_from": Limit(SYSTOLIC, 180),
    "diastolic_from": Limit(DIASTOLIC, 120),
    # Cleveland Clinic, "When you should go to the hospital for a dangerous heart rate".
    "pulse_below": Limit(PULSE, 40),
    # The Durham guide again: 999 for a resting pulse of 111 or more.
    "pulse_from": Limit(PULSE, 111),
    # North Tees and Hartlepool NHS, "Paracetamol safety for adults": call at more than 8 tablets.
    # We apply it to every medicine, though fewer of many are dangerous.
    "pills_from": Limit(PILLS, 9),
}


def is_past_limit(name: str, limit: float, value: float) -> bool:
    return value < limit if name.endswith("_below") else value >= limit


def limits_with(changes: Mapping[str, object]) -> dict[str, float]:
    """The limits in force after a clinic's changes, in which False turns one off."""
    limits = {name: limit.default for name, limit in LIMITS.items()}
    for name, value in changes.items():
        if name not in LIMITS:
            raise Invalid(f"{name} is not one of the danger limits. {did_you_mean(name, LIMITS)}")
        measure = LIMITS[name].measure
        if value is False:
            del limits[name]
        elif isinstance(value, int | float) and measure.least <= value <= measure.most:
            limits[name] = value
        else:
            raise Invalid(
                f"The danger limit {name} must be a number from {measure.least} to {measure.most} "
                f"({measure.unit}), or false to turn it off."
            )
    for low in limits:
        high = low.replace("_below", "_from")
        if high != low and high in limits and limits[low] >= limits[high]:
            raise Invalid(f"The danger limit {low} must be less than {high}, or all would alarm.")
    return limits


def did_you_mean(name: str, names: Collection[str]) -> str:
    near = get_close_matches(name, names, 1)
    return f"Did you mean {near[0]}?" if near else f"They are {', '.join(names)}."
