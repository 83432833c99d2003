"""Reading a REDCap data dictionary."""

import re
from collections.abc import Container, Iterator, Sequence

from betweenvisits.clinic.questionnaires.importing import limits
from betweenvisits.clinic.questionnaires.importing.formulas import as_number, unreadable
from betweenvisits.clinic.questionnaires.importing.languages import guess_language, two_answers
from betweenvisits.clinic.questionnaires.importing.plain_text import plain_text
from betweenvisits.clinic.questionnaires.importing.redcap_logic import key_of, parse_logic
from betweenvisits.clinic.questionnaires.importing.source import (
    NO_FORMULA,
    OWN,
    Choice,
    Field,
    SourceForm,
    Words,
)
from betweenvisits.clinic.spreadsheets import read_table
from betweenvisits.errors import Invalid

Row = dict[str, str]

# How each heading starts, without its punctuation, in a download and from the API.
_COLUMNS = {
    "name": ("variable", "fieldname"),
    "form": ("formname",),
    "header": ("sectionheader",),
    "type": ("fieldtype",),
    "label": ("fieldlabel",),
    "choices": ("choices", "selectchoices"),
    "note": ("fieldnote",),
    "check": ("textvalidationtype",),
    "min": ("textvalidationmin",),
    "max": ("textvalidationmax",),
    "identifier": ("identifier",),
    "branching": ("branchinglogic",),
    "matrix": ("matrixgroup",),
    "ranking": ("matrixranking",),
    "tags": ("fieldannotation",),
}
_NOT_ASKED = {
    "file": "It is a file upload or a signature.",
    "sql": "Its options come from a query of REDCap's database.",
}
_NAME_OF_AN_ID = re.compile(r"(?i)(?:\b|_)(?:id|record|mrn)\b")
_PIPED = re.compile(r"\[([a-z][a-z0-9_-]*)(?:\([^()\[\]]*\))?(?::[^\[\]]*)?\]")
_SMART_VARIABLE = re.compile(r"(?:user|record|event|survey|form|project|instrument|arm)-[a-z-]+")
_EMBEDDED = re.compile(r"\{[a-z][a-z0-9_]*(?::icons)?\}")


class Dictionary:
    """A dictionary's rows. Only the form that is chosen is read any further."""

    def __init__(self, content: bytes, *, is_whole_project: bool) -> None:
        table = read_table(
            content,
            is_header=lambda cells: {"name", "type", "label"} <= set(_positions(cells)),
            expected="a REDCap dictionary's columns (Variable / Field Name, Field Type and Field "
            "Label). Nor is it a FHIR Questionnaire in JSON",
        )
        positions = _positions(table.columns)
        self._notes = list(table.notes)
        self._rows: dict[str, Row] = {}
        self.forms: dict[str, list[Row]] = {}
        for line in table:
            row = dict.fromkeys(_COLUMNS, "") | {k: line.cells[at] for k, at in positions.items()}
            name = row["name"] = row["name"].lower()
            if not name.isprintable() or not name:
                raise Invalid(
                    f"Row {line.number} has no field name, or one that is not plain text."
                )
            if self._rows.setdefault(name, row) is not row:
                raise Invalid(f"Row {line.number}: the field {name[:100]} is there twice.")
            if len(self._rows) > limits.MAX_FIELDS:
                raise Invalid(f"The file has more than {limits.MAX_FIELDS:,} fields.")
            self.forms.setdefault(plain_text(row["form"]) or "form", []).append(row)
        if not self._rows:
            raise Invalid("The dictionary has no fields.")
        self._record_id = _record_id(next(iter(self._rows.values())), is_whole_project)

    def read(self, name: str) -> SourceForm:
        rows = self.forms[name]
        limits.check_form_size(len(rows), limits.MAX_FIELDS_IN_A_FORM, "fields")
        length = sum(len(cell) for row in rows for cell in row.values())
        limits.check_form_size(length, limits.MAX_REDCAP_FORM_LENGTH, "characters")
        fields = list(self._fields(rows))
        options = sum(len(field.choices) for field in fields)
        limits.check_form_size(options, limits.MAX_OPTIONS_IN_A_FORM, "options")
        title = name.replace("_", " ").capitalize()
        return SourceForm(name, title, fields, notes=list(self._notes))

    def _fields(self, rows: list[Row]) -> Iterator[Field]:
        language = guess_language(plain_text(row["label"]) for row in rows) or "en"
        matrix, stem = "", _words("")
        for row in rows:
            header = _words(row["header"])
            if header and _piped_into(header[OWN], self._rows):
                yield (unusable := Field(f"{row['name']} (header)", "display", header))
                unusable.leave_out("REDCap fills in part of its wording.")
                header = {}
            if header or row["matrix"] != matrix:
                matrix, stem = row["matrix"], header if row["matrix"] else {}
            if header and not matrix:
                yield Field(f"{row['name']} (header)", "display", header)
            field = Field(row["name"], "other", _words(row["label"]), stem)
            _read_answers(field, row, language)
            if row["branching"]:
                field.shown_if = parse_logic(row["branching"])
            self._rule_out(field, row)
            yield field

    def _rule_out(self, field: Field, row: Row) -> None:
        tags = set(re.findall(r"@[A-Z][A-Z_-]*", row["tags"].upper()))
        if field.kind == "calculated":
            return
        labels = [field.text, *(choice.label for choice in field.choices)]
        if field.name == self._record_id:
            field.leave_out("It is the record's id.", "no_question")
        elif tags & {"@CALCTEXT", "@CALCDATE"}:
            field.leave_out("REDCap calculates it, as text or a date.")
        elif "@IF" in tags and any(tag.startswith(("@HID", "@READONLY")) for tag in tags):
            field.shown_if = unreadable("is in an @IF action tag")
        elif tags & {"@HIDDEN", "@HIDDEN-SURVEY"}:
            field.leave_out("It is hidden.", "no_question")
        elif tags & {"@READONLY", "@READONLY-SURVEY"}:
            field.leave_out("It is read-only.", "no_question")
        elif row["identifier"].lower() in ("y", "yes", "1", "true"):
            field.leave_out("It identifies the patient, who is already known.", "no_question")
        elif field.kind in ("number", "free_text") and field.is_called_a_total:
            field.leave_out(NO_FORMULA)
        elif row["ranking"].lower() == "y":
            field.leave_out("It is ranked against other rows.")
        elif "@MAXCHECKED" in tags:
            field.note_change("Any number of its options can be chosen.")
        piped = _piped_into(" ".join(each.get(OWN, "") for each in labels), self._rows)
        if piped and field.kind != "other":
            field.leave_out(f"REDCap fills in {piped} in its wording.")


def _read_answers(field: Field, row: Row, language: str) -> None:
    kind, check = row["type"].lower(), row["check"].lower()
    field.low, field.high = (as_number(row[end].replace(",", ".")) for end in ("min", "max"))
    if kind in ("radio", "dropdown", "select", "checkbox"):
        field.kind = "choose_all" if kind == "checkbox" else "choice"
        field.choices = list(_choices(row, is_checkbox=kind == "checkbox"))
    elif kind in ("yesno", "truefalse"):
        field.kind = "choice"
        for value, label in zip((1.0, 0.0), two_answers(kind, language), strict=True):
            field.choices.append(Choice(f"{value:g}", value, {OWN: label}, value))
    elif kind == "slider":
        field.kind = "number"
        field.low, field.high = field.low or 0, 100 if field.high is None else field.high
        first, *others = row["choices"].split("|")
        field.low_label, field.high_label = _words(first), _words("".join(others[-1:]))
        if len(others) > 1 and field.text and (middle := _words(others[0])):
            halfway = (field.low + field.high) / 2
            field.text = {OWN: f"{field.text[OWN]} ({halfway:g} = {middle[OWN]})"}
    elif kind == "text" and check.startswith(("int", "number", "float")):
        places = re.search(r"([1-4])dp", check)
        field.kind = "number"
        field.step = 1 if check.startswith("int") else 10 ** -int(places[1] if places else 2)
    elif kind == "text" and ":" in row["choices"]:
        field.leave_out("Its answers are looked up in an outside vocabulary.")
    elif kind in ("text", "notes", "textarea"):
        field.kind = "free_text"
        if check:
            field.note_change(f"It is asked as free text, with no check that it is {check[:30]}.")
    elif kind == "calc":
        field.kind, field.formula = "calculated", parse_logic(row["choices"])
    elif kind == "descriptive":
        field.kind = "display"
    else:
        field.leave_out(_NOT_ASKED.get(kind, f"Its type, {kind[:30]!r}, is not one that we know."))
    if field.is_question and field.text and (note := _words(row["note"])):
        field.text = {OWN: f"{field.text[OWN]} ({note[OWN].removeprefix('(').removesuffix(')')})"}


def _choices(row: Row, *, is_checkbox: bool) -> Iterator[Choice]:
    hidden, exclusive = (_tagged(row["tags"], tag) for tag in ("HIDECHOICE", "NONEOFTHEABOVE"))
    entries = re.split(r"\|" if "|" in row["choices"] else r"\n|\\n", row["choices"])
    for entry in filter(str.strip, entries[: limits.MAX_OPTIONS + 1]):
        code, _, label = (part.strip() for part in entry.partition(","))
        yield Choice(
            code,
            key_of(code),
            _words(label),
            # A ticked box is stored as 1, whatever its code.
            weight=1 if is_checkbox else as_number(code),
            exclusive=is_checkbox and code in exclusive,
            hidden=code in hidden,
        )


def _tagged(tags: str, tag: str) -> list[str]:
    found = re.search(rf"""@{tag}\s*=\s*(?:["']([^"']*)|(\S+))""", tags)
    return [code.strip() for code in (found[1] or found[2] or "").split(",")] if found else []


def _words(label: str) -> Words:
    text = plain_text(_EMBEDDED.sub("", label))
    return {OWN: text} if text else {}


def _piped_into(text: str, names: Container[str]) -> str | None:
    for found in _PIPED.finditer(text):
        # An instrument's zip lacks the fields of other forms, whose names seldom are plain words.
        if found[1] in names or "_" in found[1] or _SMART_VARIABLE.fullmatch(found[1]):
            return found[0][:80]
    return None


def _record_id(first: Row, is_whole_project: bool) -> str | None:
    """A project's first field is its record id, but one form's may be a question."""
    reads_as_question = "?" in first["label"] or first["max"] or not is_whole_project
    is_id = _NAME_OF_AN_ID.search(first["name"]) or not reads_as_question
    return first["name"] if is_id and first["type"].lower() == "text" else None


def _positions(headings: Sequence[str]) -> dict[str, int]:
    positions: dict[str, int] = {}
    for at, heading in enumerate(re.sub(r"[^a-z]", "", each.lower()) for each in headings):
        for column, starts in _COLUMNS.items():
            if heading.startswith(starts):
                positions.setdefault(column, at)
    return positions
