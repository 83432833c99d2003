"""Words in and around an answer."""

import re
from itertools import product

from betweenvisits.flows.reading.vocabulary import any_of, listed, set_of, whole_words

_TO_NINETEEN = listed("""
    zero, one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve, thirteen,
    fourteen, fifteen, sixteen, seventeen, eighteen, nineteen,
""")
_SPANISH = listed("""
    cero, uno, dos, tres, cuatro, cinco, seis, siete, ocho, nueve, diez, once, doce, trece, catorce,
    quince, dieciseis, diecisiete, dieciocho, diecinueve, veinte, veintiuno, veintidos, veintitres,
    veinticuatro, veinticinco, veintiseis, veintisiete, veintiocho, veintinueve,
""")
_SPANISH_TENS = listed("treinta, cuarenta, cincuenta, sesenta, setenta, ochenta, noventa")
_TENS = listed("twenty, thirty, forty, fifty, sixty, seventy, eighty, ninety")
TENS = {word: 10 * number for number, word in enumerate(_TENS, start=2)} | {
    word: 10 * number for number, word in enumerate(_SPANISH_TENS, start=3)
}
NUMBER_WORDS = {
    **{word: number for number, word in enumerate(_TO_NINETEEN)},
    # "Once" is 11 in Spanish and 1 in English, so it is read as neither.
    **{word: number for number, word in enumerate(_SPANISH) if word != "once"},
    **TENS,
    "cien": 100,
}
AND_A_HALF = listed("and a half, and half, & a half, ½, 1 / 2, and 1 / 2, y medio, y media")
OUT_OF = listed("/, out of, out of a, of, de, sobre")


def _each(*parts: str) -> tuple[str, ...]:
    """Every phrase made of one entry from each list."""
    return tuple(map(" ".join, product(*map(listed, parts))))


_GOOD_WISHES = _each(
    "have a, you have a",
    "good, nice, great, lovely, wonderful, blessed",
    "day, evening, night, week, weekend, one",
)
_CHOOSING = _each(
    "id, ill, lets, im going to, i have to, id have to",
    "say, put, put down, pick, choose, go with, give it, rate, rate it",
)
# May stand before or after an answer, and say nothing that staff need to read.
COURTESIES = _GOOD_WISHES + listed("""
    thanks, thanks so much, thanks very much, thanks a lot, thanks again, many thanks,
    thanks kindly, thanks for asking, thanks for checking, thanks for checking in,
    thanks for checking on me, thanks for your help, thanks for your time, thanks for caring,
    and thanks, thanks and, kindest regards, muchas thanks, mil thanks, thanks por preguntar,
    muy amable, ok, hi, hello, hey, hi there, hello there, hola, good morning, good afternoon,
    good evening, good day, greetings, good night, goodnight, buenos dias, buen dia, buenas tardes,
    buenas noches, buenas, bye, bye for now, goodbye, adios, hasta luego, cheers, regards,
    best regards, kind regards, warm regards, best wishes, all the best, sincerely, sincerely yours,
    yours sincerely, yours truly, respectfully, saludos, atentamente, take care, god bless,
    god bless you, god bless you all, bless you, blessings, bendiciones, dios le bendiga,
    dios te bendiga, dios los bendiga, que tenga buen dia, lol, haha, xx, xo, xoxo,
    sorry for the delay, sorry for the late reply, sorry im late, sorry for the wait,
    perdon por la demora, thank god, thank goodness, thanks a dios, muchisimas thanks,
    thanks a usted, thanks a ustedes, thanks por todo, thanks por su ayuda, thanks por su atencion,
    se lo agradezco, le agradezco, feliz dia, feliz tarde, feliz noche, buena tarde, buena noche,
    que tenga un buen dia, que dios los bendiga, que dios le bendiga, dios la bendiga,
    dios lo bendiga, hasta pronto, cuidese, chao, chau,
""")
# Polite beside an answer or a courtesy, but by themselves a call for a person.
TITLES = listed("doctor, doc, dr, nurse, sir, maam, dear, doctora, enfermera, senor, senora")
# Mean nothing beside an answer, but may without one: "nurse today please".
FILLERS = listed("""
    please, comma, um, umm, hmm, uh, oh, i think, i guess, id say, i suppose, i believe, i reckon,
    probably, for me, for sure, today, right now, this week, this time, as usual, as always, ish,
    unfortunately, sadly, im afraid, honestly, to be honest, definitely, lets see, let me see,
    for this one, on this one, for that one, on that one, on a scale of 0 to 10,
    on a scale of 1 to 10, for this question, creo, creo que, yo creo, hoy, esta semana, pues,
    para mi, la verdad,
""")
# May stand only after an answer. Dictation spells out its punctuation and its commands.
CLOSINGS = listed("""
    period, full stop, dot, exclamation point, exclamation mark, new line, new paragraph,
    smiley face, send, send message, send text, end of message, punto, punto final, coma, enviar,
    is my answer, is the answer, is my choice, is correct, final answer, it is, thats my answer,
    thats all, thats it, es mi respuesta, indeed, indeedy, again, overall, on average,
""")
# Say outright that an answer follows, so that it counts wherever in the text it stands.
DECLARATIONS = listed("""
    my answer is, my answer would be, my answer will be, my reply is, my response is, my choice is,
    my answer to this one is, my answer to this question is, my answer to your question is,
    the answer to your question is, mi respuesta es, mi respuesta seria,
""")
# May stand only before an answer.
LEAD_INS = _CHOOSING + listed("""
    option, number, num, choice, answer, my answer, the answer, is, its, it is, it was, thats,
    that would be, thatd be, it would be, it would have to be, mark me as, id be, im a, im at,
    im about, a, an, about, around, approximately, approx, roughly, like, i say, im going with,
    i pick, i choose, i select, put, put down, i rate, put me down for, put me down as, i give it,
    i rate it, level, well, so, still, just, only, #, ~, this is, this one is, a solid, i can do it,
    i can do that, opcion, numero, el, la, un, como, es, seria, diria, yo diria, diria que,
    yo diria que, elijo, escojo, respuesta, la respuesta, ill take number, mine is, its been,
    it has been, solo, solamente, nomas, le doy, fijese que,
""")
# Phrases that contain a yes, a no or a label, but mean something else.
IDIOMS = listed("""
    oh no, ay no, yes hello, yes hi, no nurse, no doctor, no dr, no doc, oh good, thats good,
    that would be good, thats excellent, thats fair, well i never, como no, como si, de nada,
    mucho gusto, nada mas, algo mas,
""")
# Around the thing asked about, in "my pain level today is 8".
BEFORE_A_SUBJECT = set_of("my, the, on, overall, average, current, mi, el, la, nivel, de")
AFTER_A_SUBJECT = set_of("""
    level, scale, score, rating, number, today, now, this, week, is, was, has, been, would, be,
    esta, es, fue, ha, sido, hoy, de, en, =
""")

# With no question open, these need neither a reply nor staff.
PLEASANTRIES = listed("""
    got it, will do, sounds good, great, perfect, alright, all right, cool, sure, no problem, np,
    youre welcome, your welcome, welcome, you too, same to you, and you, appreciate it,
    i appreciate it, much appreciated, noted, understood, done, all done, see you, see you then,
    see you soon, talk soon, talk to you later, see you next week, you as well, merry christmas,
    happy holidays, happy new year, de nada, igualmente, vale, bueno, esta bien, de acuerdo,
    perfecto, entendido, nos vemos, feliz navidad, feliz ano nuevo, amen, a usted, con gusto,
""")
FRIENDLY_EMOJI = frozenset("👍👌🙏🙂😊😀😃😄😁☺❤♥💕💙💜💚🥰😘🤗👋✅✔🌹🌸🏻🏼🏽🏾🏿")

# A failed try at answering, made only of these, is nothing that staff need to read.
ATTEMPT_WORDS = set_of("""
    or, o, and, to, between, entre, not, no, yes, y, n, si, maybe, either, both, of, out, the, with,
    idea, dont_know, sure, unsure, nothing, none, nan, null, half, point, very, quite, some, much,
    little, bit, pretty, huh, what, sorry,
""")
# A try at answering if it is the whole text, but free text in a sentence: "it's still severe".
RATINGS = set_of("mild, moderate, severe, good, fine, same, sometimes")

# After a number these begin a comment. Any other word may be what is counted: "2 pills".
OPENS_A_COMMENT = set_of("""
    i, im, ive, id, ill, my, it, its, the, this, that, thats, there, theres, no,
    not, still, just, been, had, have, having, feeling, cant, can, could, call, also, me, mi, tengo,
    estoy, todavia,
""")
# After these, a "1" may be a mistyped "I".
VERBS_AFTER_I = set_of("have, had, cant, can, could, just, still, also")
CONJUNCTIONS = set_of("and, but, because, since, due, though, although, y, pero, porque, aunque")
UNITS = set_of("""
    sec, secs, second, seconds, min, mins, minute, minutes, hr, hrs, hour, hours, day, days, night,
    nights, week, weeks, wks, month, months, year, years, yrs, times, x, am, pm, oclock, st, nd, rd,
    th, mg, ml, pill, pills, tablet, tablets, dose, doses, block, blocks, mile, miles, steps, feet,
    lb, lbs, pounds, kg, dias, semanas, meses, horas, veces, minutos, pastillas, dia, semana, mes,
    hora, vez, anos, noches, cuadras, libras, kilos, pasos,
""")
BEFORE_THE_PRONOUN_ONE = set_of("no, this, that, the, good, bad, new, left, right, each, every")
# A comment that begins with one of these makes the number a count, a time or half of a pair.
QUALIFIERS = UNITS | set_of("""
    or, o, to, sorry, yesterday, last, tomorrow, tonight, more, less, plus, almost, nearly, at,
    what, why, huh, ayer, anoche, manana,
""")
WEEKDAYS = set_of("""
    monday, tuesday, wednesday, thursday, friday, saturday, sunday, lunes, martes, miercoles,
    jueves, viernes, sabado
""")
# Opens a comment and makes the number an hour, a dose or a "for": "10 this morning I took it".
HOUR_OR_DOSE = re.compile(
    r"(?:(?:this|that|in the|esta|de la|por la) (?:morning|afternoon|evening|am|pm|manana|tarde"
    r"|noche)|(?:thats|that is|that was|it was|it is|is|was|its)"
    r" (?:when|at|the time|what time|how many|how much)"
    r"|(?:i|ive|i have|i just|me) (?:took|take|taken|left|tome|tomo)"
    r"|me(?! duel| sient| cuest| cai| mare| cans| falt))\b"
)
# Making arrangements, which is what most texts that begin with an hour, a yes or a no are doing.
PLANS = whole_words(
    any_of(",".join(WEEKDAYS)),
    any_of("""
        ill, well be, will be, see you, come, coming, meet, pick up, appointment, appt, schedule,
        reschedule, works for, is fine, be there, tomorrow, tonight, later, busy, driving, at work,
        talk, cita, nos vemos, voy,
    """),
)
# Opens a comment that makes the answer hold only sometimes, or only just.
CONDITION = re.compile(
    r"(?:(?:but|pero) )?(?:only |just |solo )?(?:with|without|using|con|sin|on (?:a )?(?:good|bad)"
    r"|most|usually|at (?:best|worst|most|least|times|night|rest)|after|before|while|when"
    r"|if|once|si|cuando|only|solo)\b"
    r"|(?:a little|a bit|much|somewhat|kind of|sort of|mostly|un poco|\?(?: \?)*)$"
)
# Makes the answer hold only sometimes, wherever in the comment it stands.
HEDGES = whole_words(
    any_of("""
        as long as, so long as, provided, providing, assuming, unless, except, only if, only when,
        only with, if i, if im, if my, if its, if someone, depends, depending, varies, sometimes,
        some days, other days, maybe, perhaps, possibly, not sure, unsure, or so, more or less,
        give or take, siempre que, siempre y cuando, a menos que, depende, a veces, tal vez, quizas,
        mas o menos,
    """)
)
_RELATIVE = any_of("""
    husband, wife, partner, mom, mum, mother, dad, father, son, daughter, brother, sister, grandma,
    grandpa, caregiver, carer, aide, friend
""")
# The number is about someone else, or was chosen by them.
_SOMEONE_ELSES = (
    rf"(?:{_RELATIVE}s|his|her|their) (?:answer|reply|number|score|guess)",
    rf"(?:^|(?<=thats )|(?<=is )|(?<=its ))(?:for|from) (?:my {_RELATIVE}|him|her)",
    rf"this is (?:his|her|their|\w+s) {_RELATIVE}",
    r"(?:answering|replying|texting|responding) for|on (?:\w+ ){0,2}behalf",
    r"(?:respondo|contesto) por|de parte de",
)
# Takes the answer back, or says that it was never one.
DOUBTS = whole_words(
    *_SOMEONE_ELSES,
    any_of("""
        no wait, wait no, oops, whoops, opps, meant, i mean, actually, mistake, typo, wrong,
        scratch that, never mind, nevermind, ignore, disregard, correction, change that, change it,
        change my, make that, instead, kidding, jk, dont_know, no idea, dont understand,
        dont remember, not really, in between, or more, or less, or higher, or lower, or worse,
        or better, last question, last one, previous, other question, first question, other one,
        go back, skip, who is this, who are you, whos this, what is this, quise decir, no se,
        take that back, take it back, not that one, no sorry, that was for, dont agree, guessing,
        random, randomly, whatever, made that up, lying about, is that the, is this the,
        do you mean, you mean, no estoy seguro, no estoy segura, no recuerdo, no me acuerdo,
        no entiendo, me equivoque, mejor dicho, por error, quien es, quien eres, es broma,
    """),
    r"wait(?= ,|$)",
    r"(?:no|not)$",
)
_WHO = r"(?:i|it|we|they|that) (?:(?:sure|certainly|really|definitely|still) )?"
_RESTATED_YES = (
    rf"{_WHO}(?:do|did|does|have|has|had|is|are|was|were|can|could|will|would|am|agree|consent)"
    r"|im|id|sure (?:do|did|have|can)|very much(?: so)?|certainly"
    r"|thats (?:fine|it|what i meant)"
    r"|acepto|autorizo|(?:estoy )?de acuerdo|asi es|esta bien|con gusto|adelante|quiero|pueden"
    r"|he tenido|tuve"
)
_RESTATED_NO = (
    rf"{_WHO}(?:dont|didnt|doesnt|havent|hasnt|hadnt|wasnt|werent|arent|cant|couldnt|wont"
    r"|(?:is|was|has|had|am) not)|(?:im|its|ive) not|never|none(?: at all)?|not once"
    r"|nunca|jamas|nada"
)
# Says a yes or a no over again: "yes I did".
RESTATED_YES_OR_NO = {"yes": re.compile(_RESTATED_YES), "no": re.compile(_RESTATED_NO)}

# Synonyms in option labels, each with the one spelling that stands for it.
SAME_MEANING = {
    "a lot of": "much",
    "a lot": "much",
    "lots of": "much",
    "lots": "much",
    "little bit": "little",
    "unable to": "cant",
    "unable": "cant",
    "not able to": "cant",
    "not able": "cant",
    "one year": "a year",
    "poquito": "poco",
    "ningun": "ninguno",
    # A Spanish answer may not have the gender of its label. "Bueno" is left out: it is also "OK".
    **{
        f"{root}a": f"{root}o"
        for root in listed("alt, baj, moderad, sever, intens, liger, mal, much, poc, ningun")
    },
    # Idioms, whose words mean something else apart.
    "good bit": "good_bit",
    "quite a bit": "quite_a_bit",
    "dont know": "dont_know",
}
OTHER_NAMES = {
    "yes": listed("""
        y, si, ya, yessir, why yes, yeh, yah, absolutely, of course, affirmative, correct,
        thats correct, that is correct, thats right, that is right, claro, claro que si,
        por supuesto, correcto, sip, afirmativo,
    """),
    "si": listed("yes, sip, claro, claro que si, por supuesto, correcto, afirmativo, asi es"),
    "no se": listed("no lo se, no estoy seguro, no estoy segura"),
    "de acuerdo": listed("estoy de acuerdo"),
    "no puedo hacerlo": listed("no puedo"),
    "sin dolor": listed("no tengo dolor, ningun dolor, nada de dolor, no me duele"),
    "no": listed("""
        n, not at all, absolutely not, definitely not, certainly not, im afraid not, of course not,
        claro que no, para nada, negativo,
    """),
    "dont_know": listed("i dont know, not sure, im not sure, unsure, no idea"),
    "cant do": listed("""
        i cant, i cant do it, i cant do that, cant do it, cant do that, im unable,
        im unable to do it, im unable to do that,
    """),
    "no pain": listed("""
        none, none at all, no pain at all, zero pain, pain free, i have no pain, i had no pain,
        ive had no pain, i have had no pain, im in no pain, sin dolor, ningun dolor, nada de dolor,
        no tengo dolor,
    """),
    "pain as bad as it could be": listed("as bad as it could be, as bad as it can be"),
}
# Words that a patient may leave out of a label, and that name no option by themselves.
MINOR_WORDS = set_of("""
    a, an, the, of, with, to, do, at, any, as, than, now, about, in, on, for, is, it, i, my, or,
    and, very, quite, bit, un, una, el, la, los, las, de, del, al, con, en, que, mi, o, y, muy,
""") | {","}
NEGATORS = set_of("""
    no, not, never, none, without, cant, dont, doesnt, didnt, havent, hardly, sin, nunca, nada,
    ninguno, ni
""")
