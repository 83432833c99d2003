"""What becomes of a file's wording, options and odd fields, and of a file that is broken."""

import io
import json
import zipfile

import pytest

from betweenvisits.clinic.questionnaires.importing.plain_text import plain_text
from betweenvisits.errors import Invalid
from tests.clinic.questionnaires.importing.support import (
    CORE,
    WEEK,
    choice,
    dictionary,
    field,
    questionnaire,
    read,
    reasons,
)


def zipped(content, name="instrument.csv"):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, content)
    return packed.getvalue()


@pytest.mark.parametrize("content", [WEEK, zipped(WEEK)], ids=["csv", "zip"])
def test_a_dictionary(content):
    reading = read(content)
    tired, harm, naps = reading.instrument.items
    assert tired.prompt == "In the last week: were you tired?"
    assert harm.stem == tired.stem
    assert (naps.stem, naps.value_range, naps.show_if.chose) == (None, (0, 9), (2, 3))
    assert reading.instrument.scales[0].higher_is == "unknown"
    assert list(reasons(reading)) == ["photo", "caption"]


@pytest.mark.parametrize(
    ("label", "plain"),
    [
        ("<p>One</p><p>t<i>w</i>o&nbsp;&amp; three</p><script>x()</script>", "One two & three"),
        ("“It’s” 1½ – 2…", '"It\'s" 1 1/2 - 2...'),
        ("<5 or >10, <once a day or >twice", "<5 or >10, <once a day or >twice"),
        ("¿Do\u0301nde? ≥ 3 😀", "¿Dónde? >= 3"),
    ],
)
def test_plain_text(label, plain):
    assert plain_text(label) == plain


def test_awkward_fields():
    long = "a_name_that_is_far_too_long_{}_for_one_of_our_item_ids"
    reading = read(
        dictionary(
            *map(field, ("q1", "q01", long.format(1), long.format(2))),
            field("labels", choices="a, Same | b, same | 7, | z, Quit"),
            field("tick", "checkbox", "1, I agree"),
            field("after", when="[q01] = 1 and [tick(1)] = 0"),
            field("piped", label="Is [q1] still so?"),
            field("hidden", tags="@HIDDEN"),
            field("printed", tags="@HIDDEN-PDF"),
            field("surname", "text", identifier="y"),
        )
    )
    items = reading.converted.items
    assert len({item.id for item in items.values()}) == 8
    assert items["after"].show_if.item_ids == ("q01_2", "tick")
    labels = [option.label for option in items["labels"].options]
    assert labels == ["Same (option 1)", "same (option 2)", "7", "Quit (option 4)"]
    assert list(reasons(reading)) == ["labels", "tick", "piped", "hidden", "surname"]


def test_an_instruction_goes_with_the_run_of_questions_that_it_leads():
    items = read(
        dictionary(
            field("clerk", "text", header="Office use", tags="@HIDDEN"),
            field("lead", "descriptive", label="Since Monday..."),
            field("a"),
            field("why", "notes", when="[a] = 2"),
            field("b"),
            field("c", "yesno"),
        )
    ).instrument.items
    assert [item.stem for item in items] == ["Since Monday...", None, "Since Monday...", None]


def test_a_period_goes_with_other_options_too_and_is_never_said_twice():
    reading = read(
        dictionary(
            field("a", header="In the past 7 days..."),
            field("b", choices="0, Good | 1, Bad | 99, Rather not say"),
            field("c", label="In the past 7 days I slept"),
            field("d", "yesno", label="Have you ever fallen?"),
            field("e", label="Falls risk"),
            field("by_hand", "text", label="Total score"),
            field("t", "calc", "[a] + [b]"),
        )
    )
    assert [bool(item.stem) for item in reading.instrument.items] == [True, True] + [False] * 3
    assert "no formula" in reasons(reading)["by_hand"]
    staffs, careless = reading.notes[-2:]
    assert staffs.startswith('e, "Falls risk", may be for staff')
    assert careless.startswith('t adds 99 for "Rather not say"')


def test_a_patient_reads_the_rendered_text_and_none_of_loincs_tags():
    shown = {"extension": [{"url": f"{CORE}rendering-xhtml", "valueString": "<p>Today</p>"}]}
    lead = {"linkId": "i", "type": "display", "text": "Placeholder", "_text": shown}
    content = questionnaire(lead, choice("/44259-0", text="Tired [Reported.PHQ]"))
    assert read(content).instrument.items[0].prompt == "Today: Tired"


def translated(text):
    parts = [{"url": "lang", "valueCode": "es-MX"}, {"url": "content", "valueString": text}]
    return {"extension": [{"url": f"{CORE}translation", "extension": parts}]}


def test_a_questionnaire_in_a_bundle_with_its_terminology_and_translation():
    concepts = [
        {
            "code": code,
            "display": english,
            "designation": [{"language": "es", "value": spanish}],
            "extension": [{"url": f"{CORE}itemWeight", "valueDecimal": weight}],
        }
        for code, english, spanish, weight in (("g", "Good", "Bien", 0), ("b", "Bad", "Mal", 4))
    ]
    items = [
        {"linkId": "i", "type": "display", "text": "Today", "_text": translated("Hoy")},
        {
            "linkId": "/1.1",
            "type": "choice",
            "text": "how is it?",
            "_text": translated("¿qué tal?"),
            "answerValueSet": "#set",
        },
        {"linkId": "far", "type": "choice", "text": "Far?", "answerValueSet": "urn:elsewhere"},
        {"linkId": "sum", "type": "decimal", "text": "Total score"},
    ]
    value_set = {"resourceType": "ValueSet", "id": "set", "compose": {"include": [{"system": "s"}]}}
    resources = [
        json.loads(questionnaire(*items, contained=[value_set], copyright="© Us")),
        {"resourceType": "CodeSystem", "url": "s", "concept": concepts},
    ]
    bundle = {"resourceType": "Bundle", "entry": [{"resource": each} for each in resources]}
    reading = read(json.dumps(bundle).encode())
    (item,) = reading.instrument.in_language("es").items
    assert (item.id, item.prompt) == ("q1_1", "Hoy: ¿qué tal?")
    assert [(each.label, each.value) for each in item.options] == [("Bien", 0), ("Mal", 4)]
    assert (reading.instrument.licence, reading.instrument.scales) == ("(c) Us", ())
    assert "not in the file" in reasons(reading)["far"]
    assert "no formula" in reasons(reading)["sum"]


@pytest.mark.parametrize(
    ("label", "choices", "alerting"),
    [
        ("Any thoughts of suicide?", "1, Yes | 0, No | 9, No answer", (1, 3)),
        ("¿Ha pensado en quitarse la vida?", "3, A diario | 0, Ningún día", (1,)),
        ("Wollten Sie sich selbst verletzen?", "0, Überhaupt nicht | 1, Oft", (2,)),
        ("Which is true?", "0, I do not think of killing myself | 1, I do | 2, Often", (2, 3)),
        ("Any of these?", "1, Cough | 2, Self-harm | 3, Rash", (2,)),
        ("Life wasn't worth living", "2, True | 0, Not true", (1,)),
        ("Talks of killing self", "0, No | 1, No, but hints at it | 2, Yes", (2, 3)),
        ("Could you resist harming yourself?", "1, Yes | 0, No", ()),  # Every answer.
        ("Do you take painkillers?", "1, Yes | 0, No", None),
        ("Did you hurt yourself in a fall?", "1, Yes | 0, No", None),
    ],
)
def test_self_harm_alerts_on_all_but_the_denial(label, choices, alerting):
    (item,) = read(dictionary(field("q", label=label, choices=choices))).instrument.items
    assert [(a.when.chose, a.urgent) for a in item.alerts] == [(alerting, True)] * (
        alerting is not None
    )


def test_self_harm_by_code_and_with_no_clear_denial():
    coded = choice("q", code=[{"system": "http://loinc.org", "code": "44260-8"}])
    items = read(questionnaire(coded, choice("/93269-9"))).instrument.items
    assert [item.alerts[0].when.chose for item in items] == [(2, 3), (2, 3)]
    content = dictionary(field("q", label="I feel suicidal", choices="1, Agree | 2, Disagree"))
    assert read(content).self_harm[0].is_unclear
    assert read(content).instrument.items[0].alerts[0].when.answered
    assert read(content, self_harm={"q": "2"}).instrument.items[0].alerts[0].when.chose == (1,)
    assert read(content, self_harm={"q": "off"}).instrument.items[0].alerts == ()


def nested(depth):
    return {"linkId": f"g{depth}", "type": "group", "item": [nested(depth - 1)] if depth else []}


BROKEN = {
    "is empty": b"",
    "has no header": b"a,b\n1,2\n",
    "larger than 5 MB": b" " * 5_000_001,
    "Unpacked": zipped(b" " * 5_000_001),
    "holds one instrument.csv": zipped(WEEK, "other.csv"),
    "damaged": zipped(WEEK)[:60],
    "there twice": dictionary(field("a"), field("a")),
    "Choose one of: week, other": dictionary(field("a", form="other")),
    "not valid JSON": b'{"resourceType": ',
    "nested too deeply": b"[" * 100_000,
    "a FHIR Patient": b'{"resourceType": "Patient"}',
    "must be an object": questionnaire("item"),
    "nested more than 20": questionnaire(nested(21)),
    "more than 1,000 fields": questionnaire(*({"type": "display"} for _ in range(1001))),
}


@pytest.mark.parametrize("cause", BROKEN)
def test_a_broken_or_oversized_file_is_refused_with_its_cause(cause):
    with pytest.raises(Invalid, match=cause):
        read(BROKEN[cause])
