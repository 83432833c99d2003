"""FHIR for a form that branches and has every kind of item. fhirpathpy checks the expressions."""

from itertools import product
from types import SimpleNamespace

import fhirpathpy
import pytest
from fhirpathpy.models import models

from betweenvisits.clinic.reports.fhir.branching import enabling
from betweenvisits.clinic.reports.fhir.questionnaires import as_questionnaire
from betweenvisits.clinic.reports.fhir.vocabulary import Vocabulary
from betweenvisits.scoring.conditions import Condition
from betweenvisits.scoring.items import choice_of_several
from tests.clinic.entering.support import CAREGIVER, SORE, WORDS, enter, symptoms, with_symptoms
from tests.clinic.reports.fhir.test_resources import fetch_bundle, fetch_questionnaire

SYMPTOM_FORM = symptoms('"Hip", value = 0', '"Hip", value = 2')
FORM = SYMPTOM_FORM.changed(items=[item.changed(show_if=None) for item in SYMPTOM_FORM.items])
CODES = Vocabulary(SimpleNamespace(public_url="https://example.org", demo=False), FORM)
QUESTIONNAIRE = as_questionnaire(CODES)
IS_SORE, RESTS = {"item": "sore", "chose": [1]}, {"item": "walks", "at_most": 2}


def test_a_caregivers_response_and_its_questionnaire(make_world, tmp_path):
    world = with_symptoms(make_world, tmp_path)
    ana = world.enrol()
    response, [score, patient], caregiver = fetch_bundle(
        world, enter(world, ana, SORE, **CAREGIVER)["id"]
    )
    assert (
        [response["source"]] == score["performer"] == [{"reference": f"urn:uuid:{caregiver['id']}"}]
    )
    assert (caregiver["name"], caregiver["patient"]) == (
        [{"text": "Rosa Vega"}],
        response["subject"],
    )
    assert (response["language"], response["item"][0]["text"]) == ("es", "¿Está dolorido?")
    _, _, where, walks, more = (item["answer"] for item in response["item"])
    assert [each["valueCoding"]["display"] for each in where] == ["Knee", "Wrist"]
    assert (walks, more) == ([{"valueDecimal": 2}], [{"valueString": WORDS}])

    items = fetch_questionnaire(world, response)["item"]
    assert [item["type"] for item in items] == ["choice", "decimal", "choice", "decimal", "text"]
    assert items[2]["enableWhen"] == [{"question": "how_sore", "operator": ">", "answerDecimal": 2}]
    assert items[2]["repeats"] is True
    [translation] = items[4]["_text"]["extension"]
    assert translation["extension"][1] == {"url": "content", "valueString": "¿Algo más?"}

    response, [score], patient = fetch_bundle(world, enter(world, ana, {"sore": 2})["id"])
    listed = {item["linkId"]: "answer" in item for item in response["item"]}
    assert listed == {"sore": True, "walks": False, "more": False}
    assert response["source"] == {"reference": f"urn:uuid:{patient['id']}"}


@pytest.mark.parametrize(
    ("condition", "behaviour", "operators"),
    [
        ({"item": "where", "chose": [1, 2]}, "any", ["=", "="]),
        ({"item": "sore", "at_least": 1}, None, ["="]),
        ({"all_of": [IS_SORE, RESTS | {"above": 0}]}, "all", ["=", ">", "<="]),
        ({"any_of": [RESTS, {"item": "more", "answered": False}]}, "any", ["<=", "exists"]),
    ],
)
def test_enable_when_says_a_flat_condition(condition, behaviour, operators):
    found = enabling(CODES, Condition(**condition))
    assert found.get("enableBehavior") == behaviour
    assert [each["operator"] for each in found["enableWhen"]] == operators


@pytest.mark.parametrize(
    "condition",
    [
        {"none_of": [IS_SORE, RESTS]},
        {"sum_of": ["sore", "walks"], "below": 2.5},
        {
            "any_of": [
                {"item": "where", "above": 1},
                {"all_of": [IS_SORE, {"item": "walks", "answered": False}]},
            ]
        },
    ],
)
def test_an_expression_agrees_with_our_own_branching(condition):
    condition = Condition(**condition)
    [extension] = enabling(CODES, condition)["extension"]
    evaluate = fhirpathpy.compile(extension["valueExpression"]["expression"], models["r4"])
    for sore, where, walks in product((None, 1, 2), ((), (1,), (1, 2)), (None, 0, 2, 3)):
        answers = {
            "sore": [{"valueCoding": CODES.option(FORM.item("sore"), sore)}] if sore else [],
            "where": [{"valueCoding": CODES.option(FORM.item("where"), each)} for each in where],
            "walks": [] if walks is None else [{"valueDecimal": walks}],
        }
        items = [{"linkId": item_id, "answer": answer} for item_id, answer in answers.items()]
        response = {"resourceType": "QuestionnaireResponse", "item": items}
        choices = {"sore": sore, "where": choice_of_several(where) or None, "walks": walks}
        assert evaluate(response, {"resource": response, "questionnaire": QUESTIONNAIRE}) == [
            FORM.holds(condition, choices)
        ]
