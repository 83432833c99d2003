"""A branching questionnaire of our own, in two languages, which staff save in the database."""

from collections.abc import Sequence
from typing import Any

ID = "check-in"
URGENT_ITEM, URGENT_CHOICE = "breath", 5
_BREATHLESS_FROM = 4


def _item(id: str, english: str, spanish: str, **more: Any) -> dict[str, Any]:
    translations = {"es": {"text": spanish}}
    scale = {"low": 1, "high": 5}
    return {"id": id, "text": english, "number_range": scale, "translations": translations, **more}


_ITEMS = [
    _item("tired", "How tired are you?", "¿Cuánto cansancio tiene?"),
    _item(
        "breath",
        "How short of breath are you?",
        "¿Cuánto le falta el aire?",
        alerts=[{"when": {"item": URGENT_ITEM, "at_least": URGENT_CHOICE}, "urgent": True}],
    ),
    _item(
        "cough",
        "How much do you cough?",
        "¿Cuánto tose?",
        show_if={"item": "breath", "at_least": _BREATHLESS_FROM},
    ),
    _item(
        "stiff",
        "How stiff are you?",
        "¿Cuánta rigidez tiene?",
        show_if={"item": "breath", "below": _BREATHLESS_FROM},
    ),
    _item("sleep", "How badly did you sleep?", "¿Cuánto le costó dormir?"),
]
DEFINITION = {
    "title": "Check-in",
    "items": _ITEMS,
    "scales": [
        {
            "id": "total",
            "title": "Total",
            "method": "sum",
            "higher_is": "unknown",
            "items": [item["id"] for item in _ITEMS],
        }
    ],
}


def path_of(choices: Sequence[int]) -> tuple[str, ...]:
    """The four items that someone who makes these choices must be asked."""
    return ("tired", "breath", "cough" if choices[1] >= _BREATHLESS_FROM else "stiff", "sleep")
