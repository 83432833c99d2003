"""Ways of asking for another language, and words that show which one a text is written in."""

import re

from betweenvisits.flows.reading.vocabulary import any_of, set_of

NAMED = "@"
"""Stands in a sentence for the name of a language."""

# Besides the names in `flows.languages`.
OTHER_NAMES = {
    "es": "espaniol, espanyol, espanhol, espagnol, espanl, epanol, castellano, spansih, spanich",
    "en": "ingles, inglish, engles, englsih, inglez",
    "fa": "farsi",
    "fr": "frances",
    "ht": "creole, kreol, criollo",
    "pt": "portugues",
    "tl": "filipino",
    "zh": "mandarin, cantonese, chino",
}
KEYWORDS = {"cambiar": "es", "cambio": "es", "switch": "en"}
"""What accepts our offer, and the language of each word. An added language offers SWITCH."""
AGREES = set_of("yes, si, ok, please, claro, vale, dale, bueno, sure, que, quiero, esta, bien")

_USE = any_of("""
    speak, speaks, read, reads, understand, understands, know, hablo, habla, hablamos, ablo, abla,
    hablar, entiendo, entiende, entendemos, comprendo, se, sabe, leo, lee, leer
""")
_WELL = any_of("""
    much, any, good, very, really, the, mucho, muy, bien, el, en, nada, de, casi, a, idioma
""")
CANNOT_READ = re.compile(
    rf"\b(?:no|dont|doesnt|cant|not)(?: puedo| puede)?(?: {_USE}){{1,2}}(?: {_WELL}){{0,3}} {NAMED}"
    rf"|\b(?:{_USE} )(?:muy )?(?:poco|poquito) {NAMED}"
    rf"|\b(?:my|mi) {NAMED} (?:is not|is bad|is poor|no es|es (?:muy )?malo)"
    rf"|(?:^|(?<=, )|(?<=sorry ))(?:no|not)(?: in| en)? {NAMED}(?= ,|$| please| sorry)"
)
ASKS_FOR = re.compile(
    rf"\b(?:en|{_USE}|hablan|hablas|prefiero|prefiere|prefer|prefers|quiero|necesito|solo|only)"
    rf"(?: el| only)? {NAMED}"
    r"|\b(?:text|texts|write|send|questions|messages|survey|this|these|it|switch|change|cambi\w+)"
    rf"(?: \w+){{0,2}} (?:in|to|a|al) {NAMED}"
)
WISHES = set_of("""
    please, prefer, prefers, want, need, text, texts, write, send, questions, messages, survey,
    switch, change, prefiero, prefiere, quiero, necesito, mensajes, preguntas, cambiar
""")
# With only these beside a language's name, the text is a request and nothing more.
AROUND_A_NAME = set_of("""
    please, thanks, sorry, hi, hello, hola, perdon, disculpe, lo, siento, ok, in, en, only, solo,
    solamente, i, yo, you, do, can, could, we, me, my, mi, to, a, al, el, la, las, los, de, the,
    this, these, it, speak, read, understand, prefer, want, need, text, texts, write, send, have,
    get, questions, messages, switch, change, back, language, idioma, hablo, habla, hablan, hablas,
    ablo, entiendo, se, leo, prefiero, quiero, necesito, puede, pueden, escribir, escribirme,
    escriba, escriban, escribame, mandar, manden, enviar, mensajes, preguntas, cambiar, mejor, para,
    no, not, dont, cant, mucho, muy, bien, nada, much, buenos, buenas, dias, tardes, usted,
    si, yes
""") | {",", "?", NAMED}

# Each is common in one language, and rare in the other.
SPANISH_WORDS = set_of("""
    el, los, las, una, del, al, de, en, que, por, para, con, sin, pero, porque, muy, mas, mi, mis,
    su, sus, se, le, es, esta, este, esto, estos, estoy, tengo, tiene, hay, puedo, puede,
    quiero, quiere, necesito, siento, mucho, mucha, nada, todo, todas, hoy, ayer, bien, mal, hola,
    ayuda, ayudame, ayudenme, auxilio, socorro, urgente, dolor, duele, pecho, cabeza, corazon, aire,
    respirar, respira, respiro, ahogo, ahoga, asfixio, cai, cayo, caido, desmaye, desmayo, sangre,
    sangra, sangro, fiebre, infarto, derrame, convulsiones, inconsciente, morir, muero, matar,
    vivir, vida, suicidio, suicida, sobredosis, pastillas, azucar, presion, oxigeno, hemorragia,
    embolia, tome, murio, fallecio, mensajes, numero, alto, baja, basta, parar, pare, paren,
    cancelar, detener, terminar, salir, dejen, dejenme, quien, despierta, responde, reacciona
""")
SPANISH_ENDING = re.compile(r"[a-z]{3,}(?:ando|iendo|cion|encia|ancia|idad|[aei]r[ms]e|[ai]d[oa])")
ENGLISH_WORDS = set_of("""
    i, im, ive, my, the, is, are, was, and, to, of, in, on, it, its, this, that, you, your, she,
    his, her, have, had, not, cant, dont, wont, with, for, help, pain, hurts, chest, breathe, fell,
    bleeding, want, wrong, urgent, emergency, who
""")
