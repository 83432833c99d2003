"""Which patients meet which faults. Each case runs on a site of its own."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from random import Random

from chaos import kills
from chaos import twilio_faults as twilio
from chaos.habits import Habits, draw_habits, with_check_ins
from chaos.ledger import Question
from chaos.trial import Trial

Fault = Callable[[Trial], Iterator[None]]
"""Runs up to its `yield` before the product starts, and on from there while patients write."""

MOST_PATIENTS_IN_A_WIPE = 60


@dataclass(frozen=True)
class Case:
    title: str
    faults: tuple[Fault, ...]
    patients: list[Habits]
    arriving_for: float
    send_rate: float | None = 100
    """None leaves the default."""


def all_cases(patients: int, is_short: bool, seed: int) -> list[Case]:
    random = Random(seed)
    few = 12 if is_short else 36
    return [
        Case(
            "Kills",
            (kills.kills,),
            with_check_ins(draw_habits(patients, 7, random), random),
            arriving_for=min(kills.seconds_of_storms(patients), patients * 0.6),
        ),
        Case(
            "Wipe",
            (kills.wipe,),
            with_check_ins(draw_habits(min(patients, MOST_PATIENTS_IN_A_WIPE), 3, random), random),
            arriving_for=10,
        ),
        Case(
            "Busy number",
            (twilio.batch, twilio.daily_cap, twilio.clock_behind),
            _danger_amid_a_batch(random),
            arriving_for=1,
            send_rate=None,
        ),
        Case(
            "Stalled queue",
            (
                twilio.stalled_queue,
                twilio.lost_receipts,
                twilio.passing_errors,
                twilio.clock_ahead,
                twilio.advanced_opt_out,
            ),
            _impatient(few, 1 if is_short else 2, random),
            arriving_for=few * 0.8,
            send_rate=20,
        ),
        Case("Lagging list", (twilio.lagging_list,), _at_risk(few, random), arriving_for=few * 0.8),
    ]


def _danger_amid_a_batch(random: Random) -> list[Habits]:
    """Five are invited first, and take turns to answer while 80 more invitations go out."""
    drawn = draw_habits(85, None, random)
    answering = [
        replace(each, surveys=1, double_texts=False, danger_at=Question(0, 2), starts_after=n * 7)
        for n, each in enumerate(drawn[:5])
    ]
    return [*answering, *_silent(drawn[5:])]


def _impatient(count: int, surveys: int, random: Random) -> list[Habits]:
    drawn = draw_habits(count + 2, 7, random)
    answering = [
        replace(
            each,
            surveys=surveys,
            patience=(4, 8) if n % 4 != 3 else None,
            danger_at=Question(0, random.randrange(4)) if n % 3 == 1 else None,
            help_at=Question(0, random.randrange(4)) if n % 6 == 0 else None,
        )
        for n, each in enumerate(drawn[2:])
    ]
    return with_check_ins([*_silent(drawn[:2]), *answering], random)


def _at_risk(count: int, random: Random) -> list[Habits]:
    """One survey each: a handset cannot tell which of two a question asked again belongs to."""
    drawn = draw_habits(count + 6, 5, random)
    answering = [
        replace(each, surveys=1, danger_at=Question(0, random.randrange(2)) if n % 2 else None)
        for n, each in enumerate(drawn[:count])
    ]
    return [*answering, *_silent(drawn[count:])]


def _silent(patients: list[Habits]) -> list[Habits]:
    return [replace(each, surveys=0) for each in patients]
