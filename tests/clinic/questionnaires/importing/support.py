"""Small REDCap and FHIR files, in our own words."""

import csv
import io
import json

from betweenvisits.clinic.questionnaires.importing.files import open_forms
from betweenvisits.clinic.questionnaires.importing.planning import ImportOptions, read_form

HEADINGS = {
    "name": "field_name",
    "form": "form_name",
    "header": "section_header",
    "type": "field_type",
    "label": "field_label",
    "choices": "select_choices_or_calculations",
    "check": "text_validation_type_or_show_slider_number",
    "min": "text_validation_min",
    "max": "text_validation_max",
    "identifier": "identifier",
    "when": "branching_logic",
    "matrix": "matrix_group_name",
    "tags": "field_annotation",
}
OFTEN = "0, Never | 1, Sometimes | 2, Often"
CORE = "http://hl7.org/fhir/StructureDefinition/"
SDC = "http://hl7.org/fhir/uv/sdc/StructureDefinition/sdc-questionnaire-"


def field(name, type="radio", choices=OFTEN, **cells):
    choices = choices if type in ("radio", "checkbox", "calc", "slider") else ""
    return {
        "name": name,
        "form": "week",
        "type": type,
        "label": f"{name}?",
        "choices": choices,
    } | cells


def dictionary(*fields):
    text = io.StringIO()
    writer = csv.DictWriter(text, list(HEADINGS))
    writer.writerows([HEADINGS, field("record_id", "text"), *fields])
    return text.getvalue().encode()


def choice(link_id, weights=(0, 1, 2), **more):
    options = [
        {
            "valueCoding": {
                "code": f"c{number}",
                "display": label,
                "extension": [{"url": f"{CORE}ordinalValue", "valueDecimal": weight}],
            }
        }
        for number, (label, weight) in enumerate(
            zip(("Never", "Sometimes", "Often"), weights, strict=True)
        )
    ]
    return {
        "linkId": link_id,
        "type": "choice",
        "text": f"{link_id}?",
        "answerOption": options,
    } | more


def expression(kind, text, **more):
    url = f"{CORE}variable" if kind == "variable" else f"{SDC}{kind}Expression"
    return {"url": url, "valueExpression": {"language": "text/fhirpath", "expression": text} | more}


def questionnaire(*items, **more):
    return json.dumps({"resourceType": "Questionnaire", "item": items} | more).encode()


def read(content, **options):
    return read_form(open_forms(content), ImportOptions(id="week", **options))


def reasons(reading):
    return {gap.field: gap.reason for gap in reading.gaps if gap.field != "record_id"}


WEEK = dictionary(
    field("tired", label="were you <b>tired</b>?", header="In the last week", matrix="m"),
    field("harm", label="did you think of harming yourself?", matrix="m"),
    field("naps", "text", label="How many naps?", check="integer", min=0, max=9, when="[tired]>0"),
    field("photo", "file"),
    field("caption", "notes", label="What does the photo show?", when="[photo] <> ''"),
    field("total", "calc", "[tired] + [harm]", label="Strain"),
)
SEMANA = dictionary(
    *(
        field(name, choices="0, Nunca | 1, A veces | 2, A menudo", label=label)
        for name, label in (("tired", "¿Se cansó?"), ("harm", "¿Pensó en hacerse daño?"))
    ),
    field("naps", "text", label="¿Cuántas siestas?", check="integer", min=0, max=9),
)
