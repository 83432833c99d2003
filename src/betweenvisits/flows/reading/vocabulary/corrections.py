"""Ways to say that an answer already given was wrong. These run on `words_of`, joined by spaces."""

import re
from enum import Enum, auto

from betweenvisits.flows.reading.vocabulary import any_of, listed, set_of
from betweenvisits.flows.reading.vocabulary.answers import NUMBER_WORDS, UNITS

NAMED = "@"
"""Stands in a sentence for the words that name an earlier answer."""

_NUMBER = rf"(?:\d{{1,4}}(?:[.,]\d{{1,3}})?|\.\d|{any_of(','.join(NUMBER_WORDS))})"
_VALUE = rf"(?:(?:a|an|the|my|el|un|number) )?(?:{_NUMBER}|yes|no|si)\b"

_ENGLISH = listed("first, second, third, fourth, fifth, sixth, seventh, eighth, ninth, tenth")
_SPANISH = listed("primera, segunda, tercera, cuarta, quinta, sexta, septima, octava, novena")
ORDINALS = {word: n for words in (_ENGLISH, _SPANISH) for n, word in enumerate(words, start=1)}
_ORDINAL = any_of(",".join(ORDINALS))
_WHOLE = rf"(?:\d{{1,3}}|{any_of(','.join(NUMBER_WORDS))})"

EARLIER_ANSWER = re.compile(
    r"(?<!\S)(?:(?:my |the |mi |la )?(?:answer|response|reply|respuesta) (?:to|for|on|a|de) )?(?:"
    r"(?:the |my |that )?(?:last|previous|prior) (?:one|question|answer|response|reply|number|q)"
    r"|(?:the |my |(?<=change ))(?:last|previous)(?= should| to| was)"
    r"|the (?:one|question) before(?: this(?: one)?|$|(?= (?:,|should|was|to|i) ))"
    r"|(?:la |mi )?(?:(?:pregunta |respuesta )?anterior|ultima(?: pregunta| respuesta)?)"
    rf"|(?:the |la )?(?:question|q|pregunta) (?:number |numero |# )?(?P<number>{_WHOLE})"
    rf"|(?:number|answer|#) (?P<item>{_WHOLE})(?= should| to )"
    rf"|(?:the |my |la |mi )?(?:(?P<ordinal>{_ORDINAL})|(?P<nth>\d\d?) (?:st|nd|rd|th))"
    r" (?:one|question|answer|pregunta|respuesta)"
    r")\b"
)

_SENT = any_of("""
    typed, hit, pressed, pushed, clicked, tapped, put, sent, picked, chose, selected, gave, entered,
    said, wrote, texted
""")
_SEND = any_of("""
    say, put, type, send, press, push, hit, write, pick, choose, answer, text, enter, reply, select,
    put down
""")
_THAT = rf"(?:{NAMED}|that one|that|it|my answer|mi respuesta|eso|esa)"
_BY_MISTAKE = r"(?:by mistake|by accident|accidentally|in error|por error)"
_SLIP = (
    rf"(?:(?:i )?(?:accidentally )?(?:gave you|sent you|{_SENT}) (?:the |a )?"
    rf"|(?:{_THAT} (?:was|is)|thats) the )?wrong"
    r" (?:number|one|answer|button|key|option|choice|thing)"
    rf"|(?:(?:{_THAT}|{_VALUE}) (?:was|is)|thats) (?:wrong|incorrect|not right|a mistake|a typo"
    r"|an accident|an error|not what i meant)"
    rf"|(?:i )?(?:{_SENT} (?:{_VALUE}|{_THAT}) {_BY_MISTAKE}|accidentally {_SENT} {_VALUE})"
    rf"|(?:i )?didnt mean(?: to(?: {_SEND})?)?(?: {_VALUE}| {_THAT})?"
    rf"|(?:i )?(?:answered|got|read|did|typed) (?:{_THAT} |the question )?(?:wrong|backwards)"
    r"|(?:i )?(?:made a (?:mistake|typo)|messed up|goofed|mistyped|misread(?: it| the question)?)"
    rf"|(?:scratch|ignore|disregard) {_THAT}|o+ps+|w+h?oo+ps|oopsie|opps|ups|typo|correction"
    r"|(?:my )?(?:mistake|error)|my bad|fat fingers?|(?:my )?finger slipped"
    r"|me equivoque(?: de (?:numero|respuesta|boton|tecla))?|me confundi|fue un error|correccion"
    r"|corrijo"
)
_APOLOGY = any_of("""
    sorry, im sorry, so sorry, sorry about that, apologies, perdon, perdone, disculpe, disculpa,
    lo siento
""")
_SECOND_THOUGHTS = any_of("actually, wait, hold on, hang on, on second thought, espere, espera")
_ASKS_NICELY = any_of("can you, could you, can i, could i, can we, would you, puede, puedo")
_NOT_THE_OLD_ANSWER = rf"(?:not|instead of|rather than|y no|en vez de|en lugar de) {_VALUE}"
_ON_EITHER_SIDE = (
    _SLIP,
    _APOLOGY,
    _NOT_THE_OLD_ANSWER,
    rf"(?:(?:for|on|to|in|para|en) )?{NAMED}",
    rf"(?:i )?(?:{_SENT}|puse|dije) {_VALUE}",
    r"please|thanks|i think|lol|ok|actually|,|\*",
)


def _phrases(*patterns: str) -> re.Pattern[str]:
    """Like `whole_words`, for phrases that may begin or end with a digit or a mark."""
    return re.compile(rf"(?<!\S)(?:{'|'.join(patterns)})(?!\S)")


SLIP = _phrases(_SLIP)
APOLOGY = _phrases(_APOLOGY)
SECOND_THOUGHTS = _phrases(_SECOND_THOUGHTS)
ASKS_NICELY = _phrases(_ASKS_NICELY)
NOT_THE_OLD_ANSWER = _phrases(_NOT_THE_OLD_ANSWER)
# What may stand around a correction and say nothing that staff need to read.
IN_AN_OPENING = _phrases(
    *_ON_EITHER_SIDE,
    _SECOND_THOUGHTS,
    _ASKS_NICELY,
    any_of("""
        oh, um, uh, ah, ugh, dang, dang it, darn, darn it, damn, shoot, go back, back, hi, hey, no,
        but, and, id like to, i want to, i need to, its, it is, it was, ay, pero, es,
    """),
)
IN_A_CLOSING = _phrases(*_ON_EITHER_SIDE, rf"instead|there|no (?:el |la )?{_NUMBER}")

_SHOULD_HAVE_BEEN = (
    r"(?:should (?:have|of) been|shouldve been|was (?:meant|supposed) to be"
    r"|(?:debio|debia|deberia|tenia que) (?:ser|haber sido))"
)
_SHOULD_BE = r"(?:should (?:be|read|say)|needs to be|(?:is )?supposed to be|debe ser)"
_SHOULD_HAVE_SENT = rf"(?:i )?(?:should have|should of|shouldve) (?:{_SENT}|answered)"
_CHANGE = any_of("""
    change, correct, fix, switch, update, cambie, cambia, cambiar, cambiela, cambielo, corrija
""")
_BY_NOBODY_ELSE = "".join(
    rf"(?<!\b{word} )" for word in listed("you, he, she, they, we, it, that, was")
)
_MY_ANSWER = rf"(?:{NAMED}|my answer|mi respuesta)"
_NAMED_WAS = rf"{NAMED} (?:was|is|era|es|fue|=)(?: actually| really)?"
_WHAT_I_SENT = rf"(?:{_THAT}|(?:the|my|that) {_NUMBER})"
WISH_TO_CHANGE = _phrases(rf"(?:{_CHANGE}|redo|go back to|back to|volver a) {NAMED}")


class Frame(Enum):
    """The words just before the new answer."""

    PLAIN = auto()  # "I meant": any few words after it may be a label.
    PAST = auto()  # "That should have been": a correction if an answer follows.
    OPEN = auto()  # "Make that": may as well answer the open question.


def _frame(*patterns: str) -> re.Pattern[str]:
    return re.compile(rf"(?<!\S)(?:{'|'.join(patterns)})(?: ,)? (?=[^,])")


FRAMES = {
    Frame.PLAIN: _frame(
        rf"(?:what )?(?:i )?(?:really |actually )?{_BY_NOBODY_ELSE}mea?nt(?: to {_SEND})?(?: was)?",
        rf"{_MY_ANSWER} (?:{_SHOULD_HAVE_BEEN}|{_SHOULD_BE})",
        rf"{_CHANGE} {_MY_ANSWER}(?: from {_VALUE})? (?:to|a|por)",
        r"(?:quise|queria) (?:decir|poner|escribir|marcar)",
    ),
    Frame.PAST: _frame(
        rf"(?:{_WHAT_I_SENT} )?{_SHOULD_HAVE_BEEN}",
        rf"(?:that|that one|(?:the|my|that) {_NUMBER}) {_SHOULD_BE}(?= {_VALUE})",
        rf"{_CHANGE}(?: {_WHAT_I_SENT})?(?: from {_VALUE})? (?:to|a|por)",
        rf"{_SHOULD_HAVE_SENT}|i (?:wanted|was trying|tried) to {_SEND}",
        rf"{_NAMED_WAS}(?= {_VALUE})|make {NAMED}",
    ),
    Frame.OPEN: _frame(
        rf"(?:{_THAT} )?{_SHOULD_BE}|make (?:that|it)|(?:its|it is|it was) (?:actually|really)",
        rf"{_NAMED_WAS}(?! (?:wrong|incorrect|not right|the wrong|a mistake|a typo))",
        r"i mean|i wanted|era|mejor|en realidad(?: es)?|quiero decir|digo",
    ),
}

NEW_NUMBER = re.compile(
    rf"(?:(?:a|an|the|number|option|#|el|la|un|numero|opcion) ){{0,2}}"
    rf"(?P<number>(?:- |minus )?{_NUMBER}(?: and a half| y medio| ½| 1 / 2| point {_NUMBER})?"
    rf"(?: (?:/|out of|de) {_NUMBER})?)(?!\S)"
)
# The words of common response scales, for where any few words would be too loose a rule.
SCALE_LINKS = set_of("not, with, without, any, a, at, all, of, the, to, do, very, time") | {","}
SCALE_WORDS = SCALE_LINKS | set_of("""
    yes, no, si, none, never, rarely, sometimes, often, usually, always, little, bit, some,
    somewhat, much, lot, quite, slightly, moderately, extremely, most, difficulty, unable, cant,
    limited, excellent, good, fair, poor, mild, moderate, severe, better, worse, about, same,
    definitely, mostly, true, false,
""")
# No label begins so: "I meant to call", "I meant it".
NO_LABEL_BEGINS = set_of("""
    to, that, thats, it, its, what, when, if, how, why, where, you, your, he, she, we, they, im, my,
    this, for, by, in, on, is, like, que
""")
ANOTHER_ANSWER = _phrases(rf"{_NUMBER}(?! {any_of(','.join(UNITS))}\b)", r"^\?$")
# Beside a correction, these may point to an answer other than the last: "the stairs question".
ANOTHER_QUESTION = _phrases(
    r"^(?:for|on|about|re|regarding|para|en|sobre)",
    r"questions?|answers?|earlier|before|yesterday|survey|pregunta|antes|ayer",
)
# Elsewhere an opening "no" is a protest. Here it may be their first thought on the open question.
NO_THEN_YES = re.compile(r"no [^@]*\b(?:yes|si)\b[^@]*")
