"""Parses instrument files (TOML) into a checked `Instrument`. An error names the faulty place."""

import tomllib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import cache
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ConfigDict, TypeAdapter, ValidationError

from betweenvisits.errors import Invalid
from betweenvisits.scoring.consistency import check_instrument, complete_scale
from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.items import Item, Option, item_key
from betweenvisits.scoring.scales import Scale

PACKAGED_FOLDER = Path(__file__).with_name("instruments")
SCALE: TypeAdapter[Scale] = TypeAdapter(Scale)
# Pydantic's words for these speak of Python, not of a file.
CAUSES = {
    "missing": "is missing",
    "extra_forbidden": "is not a known key",
    "union_tag_not_found": "method: is missing",
    "union_tag_invalid": "method: must be one of {expected_tags}",
    "string_pattern_mismatch": "must be a short name with no spaces, matching {pattern}",
    "too_short": "must not be empty",
    "tuple_type": "must be a list",
    "model_type": "must be a table",
}


class Outline(BaseModel):
    """The parts of a file that refer to one another. The rest goes to `Instrument` as it is."""

    model_config = ConfigDict(extra="allow")

    bank: str | None = None
    options: dict[str, tuple[Option, ...]] = {}
    items: list[Any]
    # Written as an empty list, there are none. Left out, a short form gets its bank's.
    scales: list[dict[str, Any]] | None = None


@cache
def packaged_instruments() -> Mapping[str, Instrument]:
    return {
        path.stem: parse_instrument(path.stem, path.read_text("utf-8"), banks={})
        for path in sorted(PACKAGED_FOLDER.glob("*.toml"))
    }


def parse_instrument(instrument_id: str, text: str, banks: Mapping[str, Instrument]) -> Instrument:
    """Parse and check one instrument file. A short form may take its items from one of `banks`."""
    try:
        document = tomllib.loads(text)
    except tomllib.TOMLDecodeError as error:
        raise Invalid(f"not valid TOML: {error}") from None
    return build_instrument(instrument_id, document, banks)


def build_instrument(
    instrument_id: str, document: Mapping[str, Any], banks: Mapping[str, Instrument] = {}
) -> Instrument:
    """Check a document that has an instrument file's keys, and fill in what it leaves out."""
    with refusing_at(""):
        outline = Outline.model_validate(document)
    fields = dict(outline.model_extra or {})
    if fields.setdefault("id", instrument_id) != instrument_id:
        raise Invalid(f"id: must match the file's name, {instrument_id}")
    bank = None
    if outline.bank is not None:
        if (bank := banks.get(outline.bank)) is None:
            raise Invalid(f"bank: must be one of {', '.join(banks)}")
        inherited = {"patient_title", "citation", "licence"}
        fields = bank.model_dump(include=inherited) | fields
    items = _read_items(outline, bank)
    entries = outline.scales
    if entries is None or (bank and not entries):
        entries = _short_form_scales(outline, bank)
    scales = _read_scales(entries, items)
    with refusing_at(""):
        instrument = Instrument.model_validate(fields | {"items": items, "scales": scales})
        check_instrument(instrument)
        instrument.sheets.check(items)
    return instrument


@contextmanager
def refusing_at(place: str, *, tag: object = None) -> Iterator[None]:
    """Turn a validation error into an `Invalid` that names the place in the file.

    `tag` is a union's tag, which pydantic puts in an error's path and we leave out.
    """
    try:
        yield
    except ValidationError as error:
        problem = error.errors()[0]
        cause = problem["msg"].removeprefix("Value error, ")
        if problem["type"] in CAUSES:
            cause = CAUSES[problem["type"]].format_map(problem.get("ctx", {}))
        steps = problem["loc"][1:] if problem["loc"][:1] == (tag,) else problem["loc"]
        path = " ".join(str(step + 1 if isinstance(step, int) else step) for step in steps)
        raise Invalid(": ".join(filter(None, (place, path, cause)))) from None
    except (ValueError, Invalid) as error:
        raise Invalid(": ".join(filter(None, (place, str(error))))) from None


def _read_items(outline: Outline, bank: Instrument | None) -> list[Item]:
    items: dict[str, Item] = {}
    for number, entry in enumerate(outline.items, start=1):
        name = entry.get("id", "no id") if isinstance(entry, dict) else entry
        with refusing_at(f"item {number} ({name})"):
            item = _bank_item(entry, bank) if isinstance(entry, str) else _own_item(entry, outline)
            if item_key(item.id) in items:
                raise ValueError("is listed twice")
            items[item_key(item.id)] = item
    if not items:
        raise Invalid("items: must not be empty")
    return list(items.values())


def _bank_item(item_id: str, bank: Instrument | None) -> Item:
    if bank is None:
        raise ValueError("is only an id, so the file must name the bank that it comes from")
    if item_key(item_id) in map(item_key, bank.withdrawn):
        raise ValueError("was withdrawn from the bank over restrictions on its use")
    if item := bank.find_item(item_id):
        return item
    raise ValueError(f"is not in {bank.id}")


def _own_item(entry: Any, outline: Outline) -> Item:
    if isinstance(entry, dict) and isinstance(name := entry.get("options"), str):
        if name not in outline.options:
            raise ValueError(f"options: there is no list called {name} under [options]")
        entry = entry | {"options": outline.options[name]}
    return Item.model_validate(entry)


def _short_form_scales(outline: Outline, bank: Instrument | None) -> list[dict[str, Any]]:
    """The default scales of a form made only of bank items: a raw sum, and the bank's T-score."""
    all_from_bank = all(isinstance(entry, str) for entry in outline.items)
    if bank is None or bank.t_scale is None or not all_from_bank:
        raise Invalid("scales: is missing. For none, write scales = [] above the first table")
    t = bank.t_scale.model_dump(
        include={"id", "title", "method", "metric", "higher_is", "bands", "threshold"}
    )
    raw = {"id": "raw", "title": "Raw sum", "method": "sum", "higher_is": t["higher_is"]}
    return [raw | {"backup_for": [t["id"]]}, t]


def _read_scales(entries: list[dict[str, Any]], items: list[Item]) -> list[Scale]:
    scales: dict[str, Scale] = {}
    for number, entry in enumerate(entries, start=1):
        with refusing_at(f"scale {number} ({entry.get('id', 'no id')})", tag=entry.get("method")):
            if "calibration" in entry:
                raise ValueError("calibration: load it with `betweenvisits calibration load`")
            with_values = [item.id for item in items if not item.free_text]
            defaults = {"items": with_values, "low": 0, "high": 0}
            scale = complete_scale(SCALE.validate_python(defaults | entry), items, scales)
            scale.check_threshold(scale.threshold)
            if scales.setdefault(scale.id, scale) is not scale:
                raise ValueError("is listed twice")
    return list(scales.values())
