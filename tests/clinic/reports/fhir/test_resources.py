"""fhir.resources has no R4 models. R4B is the nearest, so resources are validated against that."""

import random

import pytest
from fhir.resources.R4B.bundle import Bundle
from fhir.resources.R4B.questionnaire import Questionnaire

from betweenvisits.clinic.access import Actor, Role
from betweenvisits.clinic.reports.fhir import survey_bundle
from betweenvisits.clinic.storage.audit_entries import AuditEntry
from betweenvisits.errors import NotFound
from betweenvisits.scoring.items import item_key
from tests.bot.cli.scoring_commands import Terminal
from tests.clinic.reports.exports.support import random_answers, store_survey
from tests.reference import shared_file
from tests.scoring.builders import GARDEN, answering, made_up_calibration, packaged, read_csv
from tests.world import PUBLIC_URL

FORM = packaged("promis-pf-4a")


def objects_in(value):
    assert value not in (None, "", [], {}), "FHIR has no empty values"
    if isinstance(value, dict):
        yield value
    if isinstance(value, dict | list):
        for inner in value.values() if isinstance(value, dict) else value:
            yield from objects_in(inner)


def loinc_in(value):
    return [each["code"] for each in objects_in(value) if each.get("system") == "http://loinc.org"]


def fetch_bundle(world, survey_id):
    """The valid Bundle's response, observations and patient."""
    bundle = world.get(f"/surveys/{survey_id}/fhir")
    Bundle.model_validate(bundle)
    urls = [entry["fullUrl"] for entry in bundle["entry"]]
    assert len(set(urls)) == len(urls)
    assert {each["reference"] for each in objects_in(bundle) if "reference" in each} <= set(urls)
    response, *observations, patient = (entry["resource"] for entry in bundle["entry"])
    return response, observations, patient


def fetch_questionnaire(world, response):
    url, version = response["questionnaire"].split("|")
    found = world.get(f"{url.removeprefix(f'{PUBLIC_URL}/api/v1')}?version={version}")
    Questionnaire.model_validate(found)
    assert (found["url"], found["version"]) == (url, version)
    return found


def test_every_instrument_is_valid_and_its_answers_fit_its_questionnaire(make_world):
    world = make_world(demo=True)
    patient_id = world.enrol()
    assert len(world.clinic.library.all()) == 10
    for instrument in world.clinic.library.all():
        answers = random_answers(instrument, random.Random(0))
        survey_id = store_survey(world, patient_id, instrument.id, answers)
        response, observations, _ = fetch_bundle(world, survey_id)
        items = {item["linkId"]: item for item in fetch_questionnaire(world, response)["item"]}

        assert [item["linkId"] for item in response["item"]] == list(answers)
        for given, choice in zip(response["item"], answers.values(), strict=True):
            item, [answer] = items[given["linkId"]], given["answer"]
            assert given["text"] == item["text"]
            if item["type"] == "decimal":
                assert answer == {"valueDecimal": choice}
            else:
                option = item["answerOption"][choice - 1]
                assert answer == {"valueCoding": option["valueCoding"]}
                value = instrument.item(item["linkId"]).value_of(choice)
                assert option["extension"][0]["valueDecimal"] == value
        scores = world.get(f"/surveys/{survey_id}")["scores"].values()
        assert [each["valueQuantity"]["value"] for each in observations] == pytest.approx(
            [score["value"] for score in scores], abs=1e-4
        )
        assert {each["meta"]["tag"][0]["code"] for each in (response, *observations)} == {
            "synthetic"
        }


def test_every_loinc_code_is_the_reference_files_for_that_thing(world):
    reference = read_csv(shared_file("reference/promis_loinc.csv"))
    keys = {row["loinc"]: (row["kind"], row["key"]) for row in reference}
    patient_id, whole_forms = world.enrol(), {}
    for instrument in world.clinic.library.all():
        questionnaire = world.get(f"/instruments/{instrument.id}/fhir")
        survey_id = store_survey(world, patient_id, instrument.id, answering(instrument, 1))
        response, observations, _ = fetch_bundle(world, survey_id)

        assert set(loinc_in([questionnaire, response])) <= keys.keys()
        for item in questionnaire["item"]:
            for code in loinc_in(item["code"]):
                assert item_key(keys[code][1]) == item_key(item["linkId"])
        if codes := loinc_in([questionnaire["code"], *observations]):
            whole_forms[instrument.id] = [":".join(keys[code]) for code in codes]

    assert whole_forms == {
        "promis-pf-4a": ["panel:pf_4a_v1.0", "t_score:pf_v2.0"],
        "promis-pf-6b": ["panel:pf_6b_v1.2", "raw_score:pf_6b_v1.2", "t_score:pf_v2.0"],
        "promis-pf-8b": ["panel:pf_8b_v1.2"],
        "promis-pf-10a": ["panel:pf_10a_v1.0", "raw_score:pf_10a_v1.0"],
        "promis-pf-20a": ["t_score:pf_v2.0"],
    }


def test_a_score_has_its_error_method_and_patient(world):
    survey_id = world.complete(world.enrol(), "2121")["id"]

    response, [_, t], patient = fetch_bundle(world, survey_id)
    assert (response["status"], t["status"], loinc_in(t)) == ("completed", "final", ["91721-1"])
    assert (t["valueQuantity"]["value"], t["component"][0]["valueQuantity"]["value"]) == (45.5, 2.8)
    assert t["method"] == {"text": "raw sum to T, form 4a table"}
    assert t["effectiveDateTime"] == response["authored"] == "2027-01-04T10:00:20-05:00"
    assert t["subject"] == {"reference": f"urn:uuid:{patient['id']}"}
    assert patient["identifier"][0]["value"] == "MRN-1"
    assert not {"meta", "note"} & t.keys()
    assert world.api("GET", f"/surveys/{survey_id}/fhir").mimetype == "application/fhir+json"


def test_a_t_score_of_unknown_version_has_only_our_code(world):
    world.clinic.library.install(FORM.id, made_up_calibration(item.id for item in FORM.items))

    _, [_, t], _ = fetch_bundle(world, world.complete(world.enrol(), "2121")["id"])
    assert [coding["code"] for coding in t["code"]["coding"]] == ["promis-pf-4a/t"]


@pytest.mark.parametrize(
    ("status", "choices", "expected"),
    [
        ("waiting", [], ["in-progress"]),
        ("in_progress", [1], ["in-progress"]),
        ("cancelled", [1], ["stopped"]),
        ("expired", [1], ["stopped", "preliminary"]),
        # General health has one answer of five; health change is one item.
        ("completed", [1, 1, *[None] * 34], ["completed", "preliminary", "final"]),
    ],
)
def test_statuses(world, status, choices, expected):
    answers = answering(packaged("rand36"), choices)
    survey_id = store_survey(world, world.enrol(), "rand36", answers, status)

    response, observations, _ = fetch_bundle(world, survey_id)
    assert [each["status"] for each in (response, *observations)] == expected
    assert all(each["note"] for each in observations)
    assert ["answer" in item for item in response.get("item", [])] == list(map(bool, choices))


def test_a_response_names_the_version_that_was_asked(world, tmp_path):
    path = Terminal(tmp_path).file(GARDEN, "instruments/my_garden.toml")
    survey_id = store_survey(world, world.enrol(), "my_garden", {"dig": 1, "rake": 1})
    path.write_text(GARDEN.replace("raking", "mowing"))

    asked = fetch_questionnaire(world, fetch_bundle(world, survey_id)[0])
    assert asked["item"][1]["text"] == "How was raking?"
    assert world.get("/instruments/my_garden/fhir")["item"][1]["text"] == "How was mowing?"
    for missing in ("sf36/fhir", "mdhaq/fhir?version=0", f"mdhaq/fhir?version={asked['version']}"):
        assert world.api("GET", f"/instruments/{missing}").status_code == 404


def test_a_bundle_is_audited_and_kept_to_the_team(world):
    patient_id = world.enrol()
    survey_id = world.start(patient_id)
    fetch_bundle(world, survey_id)

    with world.clinic.read(Actor("nurse", Role.CLINICIAN)) as tx, pytest.raises(NotFound):
        survey_bundle(tx, survey_id)
    [entry] = world.rows(AuditEntry, action="survey.exported")
    assert (entry.subject_id, entry.patient_id) == (survey_id, patient_id)
