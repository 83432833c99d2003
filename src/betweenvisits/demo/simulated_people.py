"""How the synthetic patients answer their surveys, and what the nurse does about alerts."""

from collections import Counter
from collections.abc import Callable
from datetime import datetime, timedelta
from functools import partial
from random import Random

from betweenvisits.clinic.access import Actor
from betweenvisits.clinic.alerts.handling import (
    AlertOutcome,
    Resolution,
    Snooze,
    acknowledge_alert,
    resolve_alert,
    snooze_alert,
)
from betweenvisits.clinic.alerts.record import Alert, AlertKind
from betweenvisits.demo.sample_data import SamplePatient
from betweenvisits.demo.simulation import Simulation
from betweenvisits.flows.inputs import PageAnswer
from betweenvisits.flows.pages import offered_choices
from betweenvisits.flows.state import SurveyState
from betweenvisits.scoring.instrument import Instrument, Item

ANSWERS_VARY_BY = 8
LEFT_OPEN_FOR = timedelta(hours=4)

_FIRST_TRY = Resolution(outcome=AlertOutcome.COULD_NOT_REACH, note="Left a message.")
_RESOLUTIONS = {
    AlertKind.DECLINE: Resolution(
        outcome=AlertOutcome.VISIT_ARRANGED, note="Spoke by phone. Booked in for later this week."
    ),
    AlertKind.SEVERE_FIRST_SCORE: Resolution(
        outcome=AlertOutcome.SPOKE_WITH_PATIENT, note="Just home from hospital. Has help each day."
    ),
    AlertKind.NEEDS_HELP: Resolution(
        outcome=AlertOutcome.PROBLEM_FIXED, note="Talked through how to answer."
    ),
}


class Patients:
    """Answers surveys as the sample patients. Randomness is seeded, so every demo is the same."""

    def __init__(self, past: Simulation, today: datetime) -> None:
        self._simulation, self._today = past, today
        self._patients: dict[str, SamplePatient] = {}
        self._seen: set[str] = set()
        self._surveys_had: Counter[str] = Counter()

    def play(self, patient_id: str, part: SamplePatient) -> None:
        """Answer this patient's surveys from now on, as `part` describes."""
        self._patients[patient_id] = part

    def look_at_phone(self, phone: str) -> None:
        """If the phone has a new survey that its patient would answer, schedule the answers."""
        survey = self._simulation.conversations[phone].survey
        if survey is None or survey.id in self._seen or survey.patient_id not in self._patients:
            return
        self._seen.add(survey.id)
        part, had = self._patients[survey.patient_id], self._surveys_had[survey.patient_id]
        self._surveys_had[survey.patient_id] += 1
        health = part.health[min(had, len(part.health) - 1)]
        if health is not None:
            rng = Random(f"{part.name} {had}")
            start = self._simulation.now + timedelta(minutes=rng.uniform(2, 15))
            if part.last_answered and had == len(part.health) - 1:
                start = self._today - part.last_answered
            self._simulation.at(start, partial(self._answer, part.phone, survey, health, rng))

    def _answer(self, phone: str, survey: SurveyState, health: int, rng: Random) -> None:
        simulation, instrument = self._simulation, self._simulation.instruments[survey.instrument]
        current = simulation.conversations[phone].survey
        item = current and current.id == survey.id and instrument.next_item(current.answers)
        if not item:
            return
        choices = _worst_first(instrument, item)
        noisy_health = min(max(rng.gauss(health, ANSWERS_VARY_BY), 0), 100)
        choice = choices[round(noisy_health / 100 * (len(choices) - 1))]
        if survey.link:
            simulation.apply(phone, PageAnswer(survey_id=survey.id, item=item.id, choice=choice))
        else:
            simulation.text(phone, f"{choice:g}")
        next_at = simulation.now + timedelta(seconds=rng.uniform(8, 30))
        simulation.at(next_at, partial(self._answer, phone, survey, health, rng))


def _worst_first(instrument: Instrument, item: Item) -> list[float]:
    scale = next(scale for scale in instrument.scales if item.id in scale.items)
    recoded = scale.recodes_of(item.id)
    choices = offered_choices(item)
    points = dict(zip(choices, recoded or map(item.value_of, choices), strict=True))
    return sorted(choices, key=lambda choice: scale.sign * points[choice])


class Nurse:
    """Resolves or snoozes old alerts, and leaves the newest to the visitor."""

    def __init__(self, past: Simulation, actor: Actor, today: datetime) -> None:
        self._simulation, self._actor, self._today = past, actor, today
        self._rng = Random("nurse")

    def hear_of(self, alert: Alert) -> None:
        """Schedule what the nurse does about a new alert."""
        if self._today - alert.created_at < LEFT_OPEN_FOR:
            return
        at = alert.created_at + timedelta(minutes=self._rng.uniform(5, 50))
        self._do(at, acknowledge_alert, alert.id)
        if resolution := _RESOLUTIONS.get(AlertKind(alert.kind)):
            self._do(at + timedelta(minutes=5), resolve_alert, alert.id, _FIRST_TRY)
            self._do(at + timedelta(minutes=90), resolve_alert, alert.id, resolution)
        else:
            later = Snooze(until=self._today + timedelta(days=2), note="Away. Call when back.")
            self._do(at + timedelta(minutes=5), snooze_alert, alert.id, later)

    def _do(self, at: datetime, operation: Callable[..., object], *arguments: object) -> None:
        self._simulation.act(at, self._actor, lambda tx: operation(tx, *arguments))
