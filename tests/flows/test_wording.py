import re
from datetime import date

import pytest

from betweenvisits.clinic.programmes.recurrence import EveryFewDays, Monthly, Offsets, Weekdays
from betweenvisits.errors import Invalid
from betweenvisits.flows.prompts import preview
from betweenvisits.flows.segments import count_segments, is_gsm7, prefer_gsm7
from betweenvisits.flows.state import Conversation, Person
from betweenvisits.flows.wording import DEFAULT_CATALOGUE, ESSENTIAL_KEYS, Wording, defaults
from betweenvisits.scoring.files import packaged_instruments, parse_instrument
from tests.scoring.builders import SYMPTOMS


def test_every_built_in_text_and_question_is_gsm7():
    assert is_gsm7(DEFAULT_CATALOGUE)
    for instrument in packaged_instruments().values():
        assert all(map(is_gsm7, preview(instrument, Wording())))


@pytest.mark.parametrize(
    ("text", "segments"),
    [
        ("a" * 160, 1),
        ("a" * 161, 2),
        ("a" * 306, 2),
        ("a" * 307, 3),
        ("[" * 81, 2),
        ("a" * 152 + "[" + "a" * 152, 3),
        ("’" + "a" * 69, 1),
        ("’" + "a" * 70, 2),
        ("🙂" * 36, 2),
    ],
)
def test_segments_are_counted_as_carriers_bill_them(text, segments):
    assert count_segments(text) == segments


@pytest.mark.parametrize(
    ("text", "sent"), [("Zoë O’Neil", "Zoe O'Neil"), ("José", "José"), ("美玲", "美玲")]
)
def test_a_name_is_made_cheap_to_send_only_where_it_stays_readable(text, sent):
    assert prefer_gsm7(text) == sent


@pytest.mark.parametrize(
    ("names", "greeted"),
    [
        (["Ana Ruiz"], "Ana"),
        (["Ruiz, Ana Maria"], "Ana"),
        (["Mrs. Ruiz"], "Mrs. Ruiz"),
        (["J. Ruiz"], "J. Ruiz"),
        (["Tom Lee, Jr."], "Tom Lee, Jr."),
        (["Tom Lee", "Tom Lee Jr"], "Tom Lee"),
        (["{link} Smith"], "{link}"),
    ],
)
def test_a_patient_is_greeted_by_no_more_of_their_name_than_is_needed(names, greeted):
    people = tuple(Person(str(n), name, "given") for n, name in enumerate(names))
    assert Conversation(people=people).name_for("0") == greeted


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"safty": "Call 112."}, "Did you mean safety"),
        ({"safety": ""}, "safety must be a quoted text"),
        ({"safety": 112}, "safety must be a quoted text"),
        ({"safety": "Call {"}, "safety has a {"),
        ({"thanks": "{name:>9999}"}, "thanks has a {"),
        ({"thanks": "{name.__class__}"}, "thanks cannot use"),
        ({"team_alert": "See {name} at {link}"}, "team_alert cannot use {name}"),
        ({"link": "Hello {name}"}, "link must keep {link}"),
    ],
)
def test_a_bad_change_is_refused_with_its_cause(changes, message):
    with pytest.raises(Invalid, match=message):
        Wording(changes=changes)


def test_every_text_for_a_patient_has_its_spanish():
    assert Wording().languages == ("en", "es")
    assert Wording().warnings() == []


def test_spanish_keeps_its_accents_and_those_of_the_clinics_name():
    wording = Wording("Clínica Ramón", translations={"es": {"back": "Aquí está, de {clinic}."}})
    assert wording.in_language("es")("back") == "Aquí está, de Clínica Ramón."
    assert wording("help").startswith("This is Clinica Ramon.")
    assert Wording().in_language("es")("help").startswith("Le escribe su clínica.")


def test_an_added_language_is_not_given_until_it_has_consent_and_safety():
    essentials = {key: defaults("en")[key] for key in ESSENTIAL_KEYS}
    assert Wording(translations={"vi": essentials}).languages == ("en", "es", "vi")
    assert "Vietnamese lacks" in Wording(translations={"vi": essentials}).warnings()[0]
    del essentials["safety"]
    draft = Wording(translations={"vi": essentials})
    assert draft.languages == ("en", "es")
    assert draft.warnings() == ["No patient gets texts in Vietnamese until it has: safety."]


def test_a_clinics_own_safety_reply_reaches_spanish_readers_until_it_is_translated():
    changes = {"safety": "Call 112."}
    wording = Wording(changes=changes)
    assert wording.in_language("es")("safety") == defaults("es")["safety"] + "\nCall 112."
    assert wording.warnings() == ["You changed these in English but not in Spanish: safety."]
    wording = Wording(changes=changes, translations={"es": {"safety": "Llame al 112."}})
    assert wording.in_language("es")("safety") == "Llame al 112."
    assert wording.warnings() == []


def test_a_clinic_is_told_of_twins_that_still_have_our_words():
    wording = Wording(changes={"greeting": "Hi.", "caregiver_greeting": "On {patient}."})
    assert wording.warnings()[0].endswith("our words: greeting_any.")
    with pytest.raises(Invalid, match="must keep"):
        Wording(changes={"caregiver_greeting": "Hi."})


@pytest.mark.parametrize(
    ("language", "count", "said"),
    [("en", "1", "1 question."), ("es", "1", "1 pregunta."), ("en", "21", "21 questions.")],
)
def test_one_question_is_singular(language, count, said):
    assert Wording().in_language(language)("page_count", count=count).endswith(said)


def test_our_spanish_uses_the_same_fields_as_the_english():
    fields = re.compile(r"{\w+}")
    for key, spanish in defaults("es").items():
        assert set(fields.findall(spanish)) == set(fields.findall(defaults("en")[key])), key


@pytest.mark.parametrize(
    ("recurrence", "spanish"),
    [
        (EveryFewDays(every=1), "todos los días"),
        (EveryFewDays(every=10), "cada 10 días"),
        (EveryFewDays(every=7), "cada semana"),
        (EveryFewDays(every=14), "cada 2 semanas"),
        (Weekdays(weekdays=(0,)), "una vez por semana"),
        (Weekdays(weekdays=(0, 3)), "2 veces por semana"),
        (Monthly(day=1), "una vez al mes"),
        (Offsets(offsets=(7,)), "una sola vez"),
        (Offsets(offsets=(7, 14, 30)), "3 veces en total"),
    ],
)
def test_how_often_we_text_is_said_in_the_patients_language(recurrence, spanish):
    assert Wording().how_often(recurrence.how_often()) == recurrence.how_often()
    assert Wording().in_language("es").how_often(recurrence.how_often()) == spanish


def test_a_topic_and_a_date_are_said_in_the_patients_language():
    spanish = Wording().in_language("es")
    assert spanish.topic(parse_instrument("s", SYMPTOMS, banks={}).in_language("es")) == "semana"
    assert spanish.topic(packaged_instruments()["rand36"]) == "salud"
    assert spanish.date(date(2026, 12, 23)) == "miércoles 23 de diciembre"
