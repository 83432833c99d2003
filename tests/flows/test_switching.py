from msgspec.structs import replace

from betweenvisits.flows import inputs
from betweenvisits.flows.events import ConsentGiven, DangerMentioned, LanguageChosen
from betweenvisits.flows.state import Person, Proxy
from tests.flows.transcripts import NOTICE, Phone, answered, at_first_question, play

OFFER = "Para recibir nuestros mensajes en español, responda CAMBIAR."
CHANGED = "Desde ahora le escribiremos en español. For English, reply ENGLISH."


def chosen(phone):
    return [(event.patient_id, event.language) for event in phone.happened(LanguageChosen)]


def test_a_yes_to_the_offer_changes_the_language_and_is_not_consent():
    phone = play(f"""
        [enrol Ana to_ask]
        < Hello Ana...May we text you...
        > No hablo inglés
        < {OFFER}
        > sí
        < {CHANGED} Hola, Ana. Le escribe Elm Clinic. ¿Podemos...hasta una vez al día?...1. Sí 2. No
    """)
    assert (chosen(phone), phone.happened(ConsentGiven)) == ([("Ana", "es")], [])
    phone.play("> sí\n< Gracias. Su inscripción está lista.")
    assert len(phone.happened(ConsentGiven)) == 1
    assert phone.shown_to_staff == []


def test_a_questionnaire_with_no_spanish_says_so_and_english_is_the_way_back():
    phone = at_first_question(f"""
        > español
        < {OFFER}
        > CAMBIAR
        < {CHANGED} Lo sentimos, no tenemos estas preguntas en español. (1/3) Can you cook?...
        > English
        < To get our texts in English, reply SWITCH.
        > switch
        < We will write to you in English from now on. (1/3)...
        > 2
        < (2/3)...
    """)
    assert chosen(phone) == [("Ana", "es"), ("Ana", "en")]
    assert phone.answers == {"s1": {"cook": 2}}


def test_a_number_after_the_offer_is_neither_an_answer_nor_a_yes():
    phone = at_first_question(f"""
        > Spanish
        < {OFFER}
        > 1
        < ...(1/3) Can you cook?...
    """)
    assert (phone.answers, chosen(phone)) == ({}, [])
    phone.play(f"> cambiar\n< {CHANGED} ...(1/3)...")


def test_neither_a_request_nor_the_reply_to_the_offer_is_a_written_answer():
    phone = answered("1", "5", "1", "3", "Spanish", "no thanks", "no hablo inglés")
    phone.play(f"> CAMBIAR\n< {CHANGED} (5/5) ¿Algo más?...")
    assert "more" not in phone.record


def test_a_number_after_the_offer_adds_no_option_to_the_last_answer():
    phone = answered("1", "5", "2").play(f"> español\n< {OFFER}")
    phone.write("y 1")
    assert phone.record["where"] == "2"


def test_on_a_shared_phone_only_the_one_who_is_named_changes():
    phone = play(f"""
        [enrol Luis]
        [start s1]
        < Hello Ana...
        > en español por favor
        < Para Ana: {OFFER}
        > CAMBIAR
        < Para Ana: {CHANGED} ...
    """)
    assert {person.id: person.language for person in phone.state.people} == {
        "Ana": "es",
        "Luis": "en",
    }


def test_a_caregiver_changes_language_for_all_whom_they_answer_for():
    phone = Phone()
    for name in ("Ana", "Luis"):
        person = Person(name, name, "given", caregiver=Proxy(f"for {name}", "Rosa Gil"))
        phone.apply(inputs.AddPerson(person=person, number_checked=True))
    phone.play(f"> español\n< Para Rosa: {OFFER}\n> CAMBIAR\n< Para Rosa: {CHANGED}")
    assert {e.caregiver_id for e in phone.happened(LanguageChosen)} == {"for Ana", "for Luis"}


def test_a_yes_to_the_offer_does_not_settle_a_hold():
    phone = at_first_question(f"""
        > déjenme en paz
        < Do you want us to stop...¿Quiere que dejemos de escribirle?...
        > español
        < {OFFER}
        > sí
        < {CHANGED} ¿Quiere que dejemos de escribirle?...
    """)
    assert (phone.state.hold, phone.state.opted_out) == ("opt_out", False)


def test_an_opted_out_phone_gets_no_offer():
    phone = at_first_question("""
        > no me manden más mensajes
        < We understand...Entendido. No recibirá más mensajes...
        > español
    """)
    assert phone.shown_to_staff == ["español"]


def test_an_unknown_number_can_change_language():
    phone = play(f"> español\n< {OFFER}\n> CAMBIAR\n< {CHANGED} Este es un número automático...")
    assert (phone.state.language, chosen(phone)) == ("es", [])


def test_a_language_that_we_lack_goes_to_staff():
    phone = at_first_question(f"> Vietnamese please\n< Sorry, we cannot text in that...{NOTICE}...")
    assert (phone.shown_to_staff, phone.answers) == (["Vietnamese please"], {})


def test_the_safety_reply_is_also_in_the_language_that_they_wrote_in():
    phone = at_first_question("""
        > me duele el pecho
        < If this is an emergency, call 911...Si es una emergencia, llame al 911...24 horas.
    """)
    phone.state = phone.state.with_person(replace(phone.state.people[0], language="es"))
    phone.play("""
        > no puedo respirar
        < Si es una emergencia...24 horas.
        > she has chest pain
        < Si es una emergencia...If this is an emergency...
    """)
    assert len(phone.happened(DangerMentioned)) == 3
