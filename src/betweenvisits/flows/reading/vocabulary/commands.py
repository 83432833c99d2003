"""Commands. Each counts only when it is the whole text, politeness aside."""

from betweenvisits.flows.reading.meaning import Intent
from betweenvisits.flows.reading.vocabulary import any_of, listed, whole_words

# Twilio answers these itself when one is the whole text. It lists YES too, but that is an answer.
CARRIER_KEYWORDS = {
    **dict.fromkeys(
        listed("stop, stopall, unsubscribe, cancel, end, quit, revoke, optout"), Intent.OPT_OUT
    ),
    **dict.fromkeys(listed("start, unstop"), Intent.OPT_IN),
    **dict.fromkeys(listed("help, info"), Intent.HELP),
}

POLITENESS = whole_words(
    any_of("""
        please, thanks, ok, oops, whoops, opps, sorry, im sorry, oh, um, wait, hi, hello, hey, just,
        can i, can we, can you, could i, could we, could you, may i, lets, let me, i want to,
        i need to, id like to, perdon, disculpe, hola, quiero, quisiera
    """)
)

_THIS = any_of("it, this, that, this one, that one, this question, that question, question, these")
_PREVIOUS = r"(?:the |my )?(?:last|previous|prior)(?: one| question| answer)?"
_SOME_TIME = any_of("""
    later, later on, later today, tomorrow, tonight, another time, some other time, in a bit,
    in a while, in an hour, this afternoon, this evening, after work, after lunch
""")
_PUT_OFF = any_of("""
    maybe, ask, ask me, ask again, ask me again, try, try me, try again, text, text me, remind me,
    do, ill do, finish, ill finish, answer, ill answer, continue, ill do the rest
""")
_BUSY = any_of("""
    not now, not right now, not today, not at the moment, busy, im busy, im at work, at work,
    cant now, i cant now, cant today, i cant today, cant right now, i cant right now,
    not a good time, now is not a good time, bad time, pause, snooze
""")
_ESTA = r"(?: (?:a )?(?:esta|esa|eso|esto|la))?(?: pregunta)?"
_MAS_TARDE = any_of("""
    luego, mas tarde, despues, manana, al rato, mas al rato, en un rato, otro dia, en otro momento
""")
_CONTESTO = r"(?:(?:le|les|lo|la) )?(?:contesto|respondo|sigo|seguimos|termino)"

COMMANDS = {
    Intent.BACK: whole_words(
        r"(?:go |going )?(?:back|bakc|bck)(?: one| a question| one question| up)?",
        rf"go back to {_PREVIOUS}|(?:change|fix|redo|undo|correct) (?:{_PREVIOUS}|my answer|that)",
        any_of("""
            undo, previous, previous question, wrong answer, i made a mistake, made a mistake,
            that was a mistake, that was wrong
        """),
        r"(?:(?:ir|volver|regresar|para|hacia) )?atras|volver|regres(?:ar|a|e)|retroceder",
        r"(?:(?:volver|regresar) a )?(?:la )?(?:pregunta )?anterior",
        r"(?:puedo )?(?:cambiar|corregir) (?:mi |la )?(?:ultima )?respuesta(?: anterior)?",
    ),
    Intent.SKIP: whole_words(
        rf"(?:ill )?(?:skip|skp|skpi|skipp|pass|pass on)(?: {_THIS})?",
        rf"(?:id |i )?(?:prefer not|rather not|dont want|decline)(?: to)?(?: answer| say)"
        rf"(?: {_THIS})?",
        any_of("""
            next, next question, next one, id rather not, rather not, no comment, n a, na,
            not applicable, doesnt apply, doesnt apply to me, paso, no aplica, sin comentarios
        """),
        rf"(?:saltar|omitir|omita|omite|(?:la )?siguiente){_ESTA}",
        rf"(?:prefiero no|no deseo) (?:responder|contestar|decir|decirlo){_ESTA}",
        # Politeness has taken the "quiero" out of "no quiero contestar".
        rf"no (?:responder|contestar){_ESTA}",
    ),
    Intent.LATER: whole_words(
        rf"(?:{_PUT_OFF} (?:{_THIS} )?)?{_SOME_TIME}",
        rf"{_BUSY}(?: right now| now)?",
        "latr",
        rf"(?:mejor )?(?:{_CONTESTO} )?{_MAS_TARDE}(?: {_CONTESTO})?",
        r"(?:ahora|ahorita) no(?: puedo)?|estoy (?:ocupad[oa]|trabajando)",
    ),
    Intent.RESUME: whole_words(
        r"(?:im )?ready(?: now| to go on| to continue)?",
        any_of("resume, continue, carry on, go on, go ahead, repeat"),
        r"(?:ya )?(?:estoy )?list[oa]|continuar|continuemos|seguir|sigamos|adelante",
        r"(?:repetir|repita)(?: la pregunta)?",
    ),
    Intent.HELP: whole_words(
        any_of("""
            help, hlep, halp, help me, i need help, need help, info, more info, ayuda, ayudame,
            necesito ayuda, instructions, options, how does this work, how do i answer,
            what do i do, what are the options, what are my options, i dont understand, ayudeme,
            no entiendo, no entendi, no entiendo la pregunta, como respondo, como contesto,
            que hago, informacion, instrucciones, opciones
        """)
    ),
    Intent.OPT_IN: whole_words(
        any_of("start, unstop, start again, opt in, opt me in, opt back in, resubscribe"),
        r"(?:start|resume|restart) (?:texting|the texts|texts|messages|the messages)"
        r"(?: me)?(?: again)?",
        r"comenzar|iniciar|empezar|reanudar|suscribirme",
        r"(?:volver a|seguir) recibi(?:r|endo) (?:los |sus )?mensajes",
        r"recibir (?:los |sus )?mensajes (?:otra vez|de nuevo)",
    ),
}
# HELP may be a call for a person rather than for instructions.
ASKS_FOR_A_PERSON = whole_words(
    any_of("help, hlep, halp, ayuda, ayudame, ayudeme, what do i do, que hago")
)
