"""An instrument as a REDCap data dictionary, and as the zip that adds one form to a project."""

import csv
import io
import re
from collections.abc import Iterator
from zipfile import ZIP_DEFLATED, ZipFile

from betweenvisits.clinic.answer_sheets.option_codes import option_codes
from betweenvisits.clinic.reports.exports.columns import number
from betweenvisits.clinic.reports.fhir.questionnaires import find_version
from betweenvisits.clinic.spreadsheets import as_text_cell
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.errors import Invalid
from betweenvisits.scoring.conditions import Condition
from betweenvisits.scoring.instrument import Instrument, Item, Scale
from betweenvisits.scoring.scales import SumScale

_COLUMNS = {
    "name": "Variable / Field Name",
    "form": "Form Name",
    "section": "Section Header",
    "type": "Field Type",
    "label": "Field Label",
    "choices": "Choices, Calculations, OR Slider Labels",
    "note": "Field Note",
    "validation": "Text Validation Type OR Show Slider Number",
    "low": "Text Validation Min",
    "high": "Text Validation Max",
    "identifier": "Identifier?",
    "logic": "Branching Logic (Show field only if...)",
    "required": "Required Field?",
    "alignment": "Custom Alignment",
    "number": "Question Number (surveys only)",
    "matrix": "Matrix Group Name",
    "ranking": "Matrix Ranking?",
    "annotation": "Field Annotation",
}
_OPERATORS = {"at_least": ">=", "above": ">", "at_most": "<=", "below": "<"}
_OPPOSITES = {">=": "<", ">": "<=", "<=": ">", "<": ">="}

Field = dict[str, str]


def instrument_to_export(tx: Transaction, instrument_id: str) -> Instrument:
    instrument = find_version(tx, instrument_id)
    if instrument.is_adaptive:
        raise Invalid("An adaptive test has no fixed form to give REDCap.", field="instrument")
    tx.audit("instrument.exported", instrument.id)
    return instrument


def redcap_dictionary(instrument: Instrument) -> bytes:
    """A whole project's dictionary, which starts with its record id."""
    record_id = {"name": _free_name("record_id", instrument), "type": "text", "label": "Record ID"}
    return _as_csv(instrument, [record_id, *_fields(instrument)])


def redcap_zip(instrument: Instrument) -> bytes:
    data = io.BytesIO()
    with ZipFile(data, "w", ZIP_DEFLATED) as archive:
        archive.writestr("instrument.csv", _as_csv(instrument, list(_fields(instrument))))
        archive.writestr("OriginID.txt", "betweenvisits")
    return data.getvalue()


def _as_csv(instrument: Instrument, fields: list[Field]) -> bytes:
    text, form = io.StringIO(), re.sub(r"^(?=\d)", "form_", instrument.id.replace("-", "_"))
    writer = csv.DictWriter(text, _COLUMNS)
    writer.writerow(_COLUMNS)
    writer.writerows(field | {"form": form} for field in fields)
    return text.getvalue().encode()


def _fields(instrument: Instrument) -> Iterator[Field]:
    for item in instrument.items:
        logic = _logic(instrument, item.show_if) if item.show_if else ""
        label = as_text_cell(item.prompt)
        yield {"name": item.id.lower(), "label": label, "logic": logic, **_answers(item)}
    for scale in instrument.scales:
        if formula := _formula(instrument, scale):
            name, label = _free_name(f"score_{scale.id}", instrument), as_text_cell(scale.title)
            yield {"name": name, "type": "calc", "label": label, "choices": formula}


def _answers(item: Item) -> Field:
    if item.free_text:
        return {"type": "notes"}
    if span := item.number_range:
        ends = ((span.low, span.low_label), (span.high, span.high_label))
        return {
            "type": "text",
            "validation": "integer" if span.low % 1 == span.step % 1 == 0 else "number",
            "low": number(span.low),
            "high": number(span.high),
            "note": _unless_formula(
                ", ".join(f"{number(end)} = {label}" for end, label in ends if label)
            ),
        }
    options = list(zip(option_codes(item), item.options, strict=True))
    choices = " | ".join(f"{code}, {option.label.replace('|', '/')}" for code, option in options)
    alone = ",".join(code for code, option in options if option.exclusive)
    return {
        "type": "checkbox" if item.choose_all else "radio",
        "choices": _unless_formula(choices),
        # The space keeps a spreadsheet from running it. An apostrophe would spoil it for REDCap.
        "annotation": alone and f" @NONEOFTHEABOVE='{alone}'",
    }


def _unless_formula(cell: str) -> str:
    """A cell that starts with a negative number would be taken for a formula."""
    return f" {cell}" if cell.startswith("-") else cell


def _logic(instrument: Instrument, condition: Condition, *, negated: bool = False) -> str:
    """The condition, or its opposite. Negation is carried down to each test."""
    if not condition.parts:
        return _test(instrument, condition, negated)
    negated ^= bool(condition.none_of)
    parts = [_logic(instrument, part, negated=negated) for part in condition.parts]
    return _joined(parts, needs_all=bool(condition.all_of) != negated)


def _test(instrument: Instrument, test: Condition, negated: bool) -> str:
    items = [instrument.item(item_id) for item_id in test.item_ids]
    first = items[0]
    if test.answered is not None:
        return _is_answered(items, negated=test.answered == negated)
    if test.chose:
        return _chose(first, test.chose, negated)
    if test.item and first.kind == "choice" and not _codes_are_values(first):
        numbers = [n for n, each in enumerate(first.options, 1) if test.contains(each.value)]
        if numbers:
            return _chose(first, tuple(numbers), negated)
    value = _value(first) if test.item else f"sum({', '.join(map(_value, items))})"
    bounds = [
        f"{value} {_OPPOSITES[sign] if negated else sign} {number(end)}"
        for name, sign in _OPERATORS.items()
        if (end := getattr(test, name)) is not None
    ]
    # Nothing unanswered is within bounds, but REDCap may count it as 0.
    is_blank_safe = not negated and not test.contains(0)
    blank = [] if is_blank_safe else [_is_answered(items, negated=negated)]
    return _joined([*blank, *bounds], needs_all=not negated)


def _chose(item: Item, numbers: tuple[int, ...], negated: bool) -> str:
    name, codes = item.id.lower(), [option_codes(item)[number - 1] for number in numbers]
    if item.choose_all:
        tests = [f"[{name}({code})] = '{int(not negated)}'" for code in codes]
    else:
        tests = [f"[{name}] {'<>' if negated else '='} '{code}'" for code in codes]
    return _joined(tests, needs_all=negated)


def _is_answered(items: list[Item], *, negated: bool) -> str:
    """Whether any of them is answered."""
    tests = [
        _chose(item, tuple(range(1, len(item.options) + 1)), negated)
        if item.choose_all
        else f"[{item.id.lower()}] {'=' if negated else '<>'} ''"
        for item in items
    ]
    return _joined(tests, needs_all=negated)


def _joined(tests: list[str], *, needs_all: bool) -> str:
    if len(tests) == 1:
        return tests[0]
    return f"({(' and ' if needs_all else ' or ').join(tests)})"


def _value(item: Item) -> str:
    name = item.id.lower()
    if not item.choose_all and _codes_are_values(item):
        return f"[{name}]"
    terms = (
        f"if({_chose(item, (place,), negated=False)}, {number(option.value)}, 0)"
        for place, option in enumerate(item.options, start=1)
    )
    return f"({' + '.join(terms)})"


def _codes_are_values(item: Item) -> bool:
    return option_codes(item) == [number(option.value) for option in item.options]


def _formula(instrument: Instrument, scale: Scale) -> str | None:
    """The scale's calculation, only if REDCap would always reach our score by it."""
    items = [instrument.item(item_id) for item_id in scale.items]
    if not isinstance(scale, SumScale) or scale.recodes:
        return None
    # REDCap sees a blank either way, so it cannot treat a skip and a branch differently.
    has_branches = any(item.show_if for item in items)
    if has_branches and scale.not_asked != scale.skipped:
        return None
    if not all(_codes_are_values(item) and not item.choose_all for item in items):
        return None
    values = list(map(_value, items))
    total = f"sum({', '.join(values)})" if scale.skip_adds_nothing else " + ".join(values)
    is_whole = all(option.value % 1 == 0 for item in items for option in item.options)
    if scale.divide_by == 1:
        return total if is_whole else f"round({total}, {scale.decimals})"
    return f"round(({total}) / {number(scale.divide_by)}, {scale.decimals})"


def _free_name(name: str, instrument: Instrument) -> str:
    while instrument.find_item(name):
        name = f"bv_{name}"
    return name
