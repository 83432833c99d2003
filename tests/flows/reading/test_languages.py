import re

import pytest

from betweenvisits.flows.reading import (
    DEFAULT_DANGER_PHRASES,
    DangerWords,
    Intent,
    LifeEvent,
    read_reply,
)
from betweenvisits.flows.reading.languages import language_of, language_request
from betweenvisits.flows.wording import defaults


@pytest.mark.parametrize(
    ("language", "texts"),
    [
        ("es", "No hablo inglés | español | ESPANOL? | en español por favor | Spanish"),
        ("es", "no english | I don't speak English | no entiendo mucho ingles | ¿Hablan español?"),
        (
            "es",
            "Can you text me in Spanish? | no hablo inglés, solo español | my mom reads Spanish",
        ),
        ("en", "English | inglés | in English please | I don't speak Spanish | no hablo español"),
        ("vi", "Vietnamese please | Tiếng Việt | no English, Vietnamese"),
        ("zh", "中文 | I speak Mandarin"),
        (None, "my English class is at 3 | I ate Spanish rice | English or Spanish | 3 | hola"),
    ],
)
def test_a_request_for_a_language_is_read(language, texts):
    requests = {text: language_request(text) for text in texts.split(" | ")}
    found = {text: request and request.language for text, request in requests.items()}
    assert found == dict.fromkeys(requests, language)


@pytest.mark.parametrize(
    ("language", "texts"),
    [
        ("es", "me caí | sobredosis | sangrando | no puedo respirar | matarme | ambulancia | ALTO"),
        ("en", "chest pain | I fell | she took too many pills | help me"),
        (None, "911 | no | 3"),
    ],
)
def test_the_language_of_a_text_is_told_by_its_words(language, texts):
    found = {text: language_of(text) for text in texts.split(" | ")}
    assert found == dict.fromkeys(found, language)


def test_every_command_that_our_spanish_offers_is_understood():
    offered = set(re.findall(r"\b[A-ZÁÍ]{4,}\b", " ".join(defaults("es").values())))
    readings = {word: read_reply(word, None) for word in offered - {"CAMBIAR", "ENGLISH"}}
    assert readings.pop("URGENTE").cannot_wait
    assert {word: reading.intent for word, reading in readings.items()} == {
        "STOP": Intent.OPT_OUT,
        "START": Intent.OPT_IN,
        "ATRÁS": Intent.BACK,
        "OMITIR": Intent.SKIP,
        "LUEGO": Intent.LATER,
        "LISTO": Intent.RESUME,
    }


def test_spanish_signs_follow_the_clinics_choice_of_kinds():
    only_heart = DangerWords(DEFAULT_DANGER_PHRASES, signs=["heart"])
    assert read_reply("me arde el pecho", None, danger=only_heart).urgent
    assert not read_reply("tomé doble dosis", None, danger=only_heart).urgent


@pytest.mark.parametrize(
    ("text", "event"),
    [
        ("mi mamá acaba de fallecer", LifeEvent.DEATH),
        ("mi papá se nos fue el domingo", LifeEvent.DEATH),
        ("la tienen internada", LifeEvent.HOSPITAL),
        ("mi mamá está muerta de cansancio", None),
        ("se nos fue la luz", None),
    ],
)
def test_a_death_or_a_stay_is_read_in_spanish(text, event):
    assert read_reply(text, None).life_event == event
