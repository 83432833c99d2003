"""Who the synthetic patients are, drawn from the seed."""

from dataclasses import dataclass, replace
from random import Random

from chaos import check_in
from chaos.ledger import ITEMS, Question

MOST_PATIENTS = 2000
STOP_TEXTS = ("STOP", "please stop texting me")
DANGER_TEXT = "I have chest pain and feel faint"
HELP_TEXT = "HELP"
TEXT_AFTER_STOP = "is anybody reading these"

# Far enough apart that any sound rule alerts on a fall from the first to the second.
_WELL = ((1, 1, 2, 2), (1, 2, 2, 2), (1, 1, 1, 3))
_POORLY = ((4, 4, 3, 4), (5, 4, 3, 4), (5, 5, 4, 3))


@dataclass(frozen=True)
class Habits:
    name: str
    phone: str
    choices: tuple[list[int], list[int]]
    declines: bool
    double_texts: bool
    patience: tuple[float, float] | None
    """The seconds after which they repeat an answer that got no reply, if they ever do."""
    danger_at: Question | None
    stop_at: Question | None
    stop_text: str
    help_at: Question | None = None
    surveys: int = 2
    """How many they answer. With none, they are still invited once."""
    starts_after: float = 0
    items: tuple[str, ...] = ITEMS
    language: str = "en"
    patients_phone: str | None = None


def draw_habits(count: int, stops_one_in: int | None, random: Random) -> list[Habits]:
    """Habits go round in turn, so that even a few patients show them all."""
    stoppers = range(0, count, stops_one_in) if stops_one_in else ()
    return [_draw(number, number in stoppers, random) for number in range(count)]


def with_check_ins(patients: list[Habits], random: Random) -> list[Habits]:
    """One in four takes the check-in instead. They are never those who decline."""
    return [
        _checking_in(each, number // 4, random) if number % 4 == 2 and each.surveys else each
        for number, each in enumerate(patients)
    ]


def _checking_in(habits: Habits, turn: int, random: Random) -> Habits:
    # The first choice is never the urgent one, so a stray copy of it cannot raise an alert.
    choices = [random.randrange(1, check_in.URGENT_CHOICE) for _ in ITEMS]
    if turn % 3 != 1:
        choices[1] = check_in.URGENT_CHOICE
    own_phone = f"+1{312 + turn // 100}55501{turn % 100:02}"
    return replace(
        habits,
        surveys=1,
        choices=(choices, choices),
        items=check_in.path_of(choices),
        language="es" if turn % 2 else "en",
        patients_phone=own_phone if turn % 4 >= 2 else None,
    )


def _draw(number: int, stops: bool, random: Random) -> Habits:
    declines = number % 4 == 1
    first = list(random.choice(_WELL)) if declines else [random.randint(1, 5) for _ in ITEMS]
    second = random.choice(_POORLY) if declines else first
    # STOP may also follow the first survey's thanks, when no question is open.
    stop_at = random.choice([Question(0, 1), Question(0, 3), Question(0, 4), Question(1, 1)])
    return Habits(
        name=f"Synthetic{number:04} Patient",
        phone=f"+1{212 + number // 100}55501{number % 100:02}",
        choices=(random.sample(first, len(ITEMS)), random.sample(second, len(ITEMS))),
        declines=declines,
        double_texts=number % 3 == 2,
        patience=(12, 30) if number % 5 < 2 else None,
        danger_at=Question(random.randrange(2), random.randrange(4)) if number % 11 == 3 else None,
        stop_at=stop_at if stops else None,
        stop_text=STOP_TEXTS[number % 2],
    )
