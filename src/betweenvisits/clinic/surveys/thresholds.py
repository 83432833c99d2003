"""Alert thresholds as staff set them, for a programme or for one patient."""

from collections.abc import Iterable, Mapping
from typing import Any

from pydantic import ValidationError

from betweenvisits.errors import Invalid
from betweenvisits.scoring.scales import BaseScale
from betweenvisits.scoring.thresholds import Threshold

_FAULTS = {
    "size": "the worsening must be a number above 0",
    "floor": "the score must be a number",
    "z": "z must be a number, 0 or more",
    "enabled": "choose whether it alerts",
}


def storable_thresholds(thresholds: Mapping[str, Threshold]) -> dict[str, Any]:
    """The thresholds as JSON, with only the fields that were set. The rest stay inherited."""
    return {scale: fields for scale, chosen in thresholds.items() if (fields := chosen.content())}


def thresholds_to_fields(stored: Mapping[str, Any], prefix: str) -> dict[str, str]:
    """Stored thresholds as a form's fields, named `PREFIX.SCALE.FIELD`."""
    return {
        f"{prefix}.{scale}.{name}": _as_text(value)
        for scale, fields in stored.items()
        for name, value in fields.items()
        if value is not None
    }


def thresholds_from_fields(
    fields: Mapping[str, str], scales: Iterable[BaseScale], prefix: str
) -> dict[str, Threshold]:
    """Read thresholds from a form's fields. A scale whose fields are all blank is left out."""
    thresholds = {}
    for scale in scales:
        place = f"{prefix}.{scale.id}"
        typed = {name: fields.get(f"{place}.{name}", "").strip() for name in _FAULTS}
        if given := {name: text for name, text in typed.items() if text}:
            thresholds[scale.id] = _read(given, scale)
    return thresholds


def _read(given: dict[str, str], scale: BaseScale) -> Threshold:
    try:
        threshold = Threshold.model_validate(given)
        scale.check_threshold(threshold)
    except ValidationError as error:
        name = str(error.errors()[0]["loc"][0])
        raise Invalid(f"{scale.title}: {_FAULTS[name]}.", field="thresholds") from None
    except Invalid as refusal:
        raise Invalid(refusal.message, field="thresholds") from None
    return threshold


def _as_text(value: float | bool) -> str:
    return str(value).lower().removesuffix(".0")
