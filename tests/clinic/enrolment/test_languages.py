from datetime import timedelta

import pytest
from msgspec.structs import replace

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.clinic.programmes.tables import Occurrence
from betweenvisits.clinic.questionnaires.saving import save_questionnaire
from betweenvisits.clinic.rosters.reading import read_roster
from betweenvisits.clinic.surveys.record import Survey
from betweenvisits.flows import instructions
from betweenvisits.flows.inputs import AddPerson
from betweenvisits.flows.state import Conversation, Person
from betweenvisits.flows.turn import Turn
from tests.bot.api.support import call, refusal
from tests.clinic.programmes.support import do, make_programme
from tests.scoring.builders import SYMPTOMS, parsed
from tests.world import ANA, BEN, MONDAY_AT_TEN


@pytest.mark.parametrize("heading", ["Language", "Patient's Preferred Language", "Idioma"])
def test_a_roster_gives_a_language_by_name_or_code(heading):
    written = {
        "es": ["Spanish", "ESPAÑOL", "espanol", "es-MX", "es_419", "spa", "Spanish; Castilian"],
        "en": ["English (US)", "Inglés", "eng"],
        "zh": ["Chinese - Mandarin"],
        "English/Spanish": ["English/Spanish"],
        "Sign language": ["Sign language"],
        None: ["", "Unknown"],
    }
    cells = [(cell, code) for code, some in written.items() for cell in some]
    rows = [f"{at},Al Berg,{ANA},Eastern,{cell}" for at, (cell, _) in enumerate(cells)]
    roster = read_roster("\n".join([f"mrn,name,phone,zone,{heading}", *rows]).encode())
    assert [row.language for row in roster.rows] == [code for _, code in cells]


@pytest.mark.parametrize(("seconds", "language"), [(None, "es"), (-1, "es"), (1, "en")])
def test_only_a_later_instruction_undoes_a_choice_by_text(seconds, language):
    chose = Person("1", "Ana", "given", language="es", language_set_at=MONDAY_AT_TEN)
    set_at = seconds and MONDAY_AT_TEN + timedelta(seconds=seconds)
    turn = Turn("turn", Conversation(people=(chose,)), MONDAY_AT_TEN, script=None)
    sent = replace(chose, language="en", language_set_at=set_at)
    instructions.add_person(turn, AddPerson(person=sent))
    assert turn.state.language_for("1") == language


def test_a_change_of_language_reaches_the_open_survey_and_outlasts_an_old_client(world):
    symptoms = do(world, save_questionnaire, parsed(SYMPTOMS))
    ana = world.enrol()
    world.start(ana, symptoms.id)
    world.start(ana)
    assert refusal(world, "PATCH", f"/patients/{ana}", {"language": "vi"}) == (422, "language")

    changed = call(world, "PATCH", f"/patients/{ana}", {"language": "Spanish"})
    assert changed["untranslated"] == [{"instrument": "promis-pf-4a", "sent_in": "en"}]
    assert call(world, "PATCH", f"/patients/{ana}", {"name": "Ana Paz"})["language"] == "es"
    world.work()
    assert symptoms.in_language("es").items[1].text in world.text("1")
    asked_in = {survey.instrument_id: survey.language for survey in world.rows(Survey)}
    assert asked_in == {symptoms.id: "es", "promis-pf-4a": "en"}

    call(world, "PATCH", f"/patients/{ana}", {"if_untranslated": "ask_team"})
    assert [alert["kind"] for alert in world.alerts()] == ["untranslated"]
    statuses = {survey.instrument_id: survey.status for survey in world.rows(Survey)}
    assert statuses == {symptoms.id: "in_progress", "promis-pf-4a": "cancelled"}


def test_staff_choose_what_happens_when_a_programme_lacks_a_language(world):
    programme = make_programme(world)
    roster = (
        "mrn,name,phone,zone,consent,language\n"
        f"1,Ana Ruiz,{ANA},Eastern,yes,Spanish\n2,Ben Ode,{BEN},Eastern,yes,Vietnamese\n"
    )
    checked = call(world, "POST", "/rosters/check?programme=Knees", data=roster)
    assert (checked["new"], checked["without_wording"]) == (2, 1)
    assert checked["untranslated"]["undecided"] == 1
    call(world, "POST", "/rosters/import?programme=Knees&if_untranslated=ask_team", data=roster)
    [ana], [ben] = (world.rows(Patient, external_id=number) for number in "12")

    world.wait(days=1)
    assert (world.received(ANA), len(world.received(BEN))) == ([], 1)
    assert [(a["patient_id"], a["kind"]) for a in world.alerts()] == [(ana.id, "untranslated")]
    assert {each.outcome for each in world.rows(Occurrence)} == {"open", "untranslated"}
    survey = {"instrument": "promis-pf-4a"}
    assert refusal(world, "POST", f"/patients/{ana.id}/surveys", survey)[0] == 409

    world.text("español", BEN)
    world.text("CAMBIAR", BEN)
    assert "asked for texts in Spanish" in world.alerts()[-1]["reason"]
    call(world, "POST", "/rosters/import", data=roster.replace("Vietnamese", "English"))
    assert world.get(f"/patients/{ben.id}")["language"] == "es"

    late = {"patient_ids": [world.enrol(external_id="3", language="es")]}
    told = call(world, "POST", f"/programmes/{programme}/schedules", late)["untranslated"]
    assert (told["sent_as_it_is"], told["undecided"]) == (1, 1)

    edit = {"name": "Knees", "instruments": ["mdhaq"]}
    edit["timing"] = world.get(f"/programmes/{programme}")["timing"]
    assert call(world, "PUT", f"/programmes/{programme}", edit)["untranslated"]["undecided"] == 2
    told = call(world, "PUT", f"/programmes/{programme}?if_untranslated=send", edit)["untranslated"]
    assert (told["sent_as_it_is"], told["asked_by_team"], told["undecided"]) == (2, 1, 0)
