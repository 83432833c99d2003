"""Words in and around an answer."""

from betweenvisits.flows.reading.vocabulary import any_of, listed, set_of, whole_words

_TO_NINETEEN = listed("""
    zero, one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve, thirteen,
    fourteen, fifteen, sixteen, seventeen, eighteen, nineteen,
""")
_SPANISH = listed("cero, uno, dos, tres, cuatro, cinco, seis, siete, ocho, nueve, diez")
_TENS = listed("twenty, thirty, forty, fifty, sixty, seventy, eighty, ninety")
TENS = {word: 10 * number for number, word in enumerate(_TENS, start=2)}
NUMBER_WORDS = {
    **{word: number for number, word in enumerate(_TO_NINETEEN)},
    **{word: number for number, word in enumerate(_SPANISH)},
    **TENS,
}
AND_A_HALF = listed("and a half, and half, & a half, ½, 1 / 2, and 1 / 2, y medio, y media")
OUT_OF = listed("/, out of, out of a, of, de, sobre")

# May stand before or after an answer, and say nothing that staff need to read.
COURTESIES = listed("""
    thanks, thanks so much, thanks very much, thanks a lot, thanks again, many thanks,
    thanks for asking, thanks for checking, thanks for checking in, thanks for checking on me,
    muchas thanks, please, ok, hi, hello, hey, hola, good morning, good afternoon, good evening,
    good night, buenos dias, buenas tardes, bye, goodbye, cheers, regards, best regards, take care,
    god bless, god bless you, bless you, have a good day, have a nice day, have a great day,
    have a good one, doctor, doc, dr, nurse, sir, maam, dear, lol, haha, xx, xo, xoxo, um, umm, hmm,
    uh, oh, sorry for the delay, sorry for the late reply, sorry im late, i think, i guess, id say,
    i suppose, i believe, probably, for me, for sure, today, right now, this week, ish, creo,
    thank god, thank goodness, unfortunately, sadly, im afraid,
""")
# Courtesies beside an answer, but by themselves a call for a person.
PLEA_WORDS = set_of("doctor, doc, dr, nurse, please, im, afraid") | {","}
# May stand only before an answer.
LEAD_INS = listed("""
    option, number, num, choice, answer, my answer, the answer, is, its, it is, it was, thats,
    that would be, id be, im a, im at, im about, a, an, about, around, approximately, approx,
    roughly, like, say, i say, id have to say, ill say, ill go with, i pick, i choose, put, make it,
    id give it, id rate it, i rate it, level, well, so, still, just, only, definitely, #, ~,
    this is, this one is, a solid, i can do it, i can do that, opcion, numero, el, la, un, como, es,
    diria,
""")
# With no question open, these need neither a reply nor staff.
PLEASANTRIES = listed("""
    got it, will do, sounds good, great, perfect, alright, all right, cool, sure, no problem, np,
    youre welcome, your welcome, welcome, you too, same to you, and you, appreciate it,
    i appreciate it, much appreciated, noted, understood, done, all done, see you, see you then,
    see you soon, talk soon, talk to you later, see you next week, have a good weekend,
    have a nice weekend, you as well, merry christmas, happy holidays, happy new year, de nada,
    igualmente, vale, bueno,
""")
FRIENDLY_EMOJI = frozenset("👍👌🙏🙂😊😀😃😄😁☺❤♥💕💙💜💚🥰😘🤗👋✅✔🌹🌸🏻🏼🏽🏾🏿")

# A failed try at answering, made only of these, is nothing that staff need to read.
ATTEMPT_WORDS = set_of("""
    or, and, to, between, not, no, yes, y, n, si, maybe, either, both, of, out, the, with, i, im,
    idea, dont, know, sure, unsure, nothing, none, nan, null, half, point, very, quite, some, much,
    little, bit, lot, mild, moderate, severe, good, fine, same, sometimes, really, pretty, huh,
    what, sorry,
""")

# After a number these begin a comment. Any other word may be what is counted: "2 pills".
OPENS_A_COMMENT = set_of("""
    i, im, ive, id, ill, my, it, its, the, this, that, thats, there, theres, we, he, she, they, no,
    not, still, just, been, had, have, having, feeling, cant, can, could, call, also, me, mi, tengo,
""")
CONJUNCTIONS = set_of("and, but, because, since, due, though, although, pero, porque")
UNITS = set_of("""
    sec, secs, second, seconds, min, mins, minute, minutes, hr, hrs, hour, hours, day, days, night,
    nights, week, weeks, wks, month, months, year, years, yrs, times, x, am, pm, oclock, st, nd, rd,
    th, mg, ml, pill, pills, tablet, tablets, dose, doses, block, blocks, mile, miles, steps, feet,
    lb, lbs, pounds, kg, dias, semanas, meses, horas, veces,
""")
BEFORE_THE_PRONOUN_ONE = set_of("no, this, that, the, good, bad, new, left, right, each, every")
# A comment that begins with one of these qualifies the answer instead of adding to it.
QUALIFIERS = UNITS | set_of("""
    or, o, to, if, when, unless, except, only, sorry, yesterday, last, tomorrow, more, less, plus,
    almost, nearly, at, what, why, huh,
""")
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
DOUBTS = whole_words(
    *_SOMEONE_ELSES,
    any_of("""
        no wait, wait no, oops, whoops, opps, meant, i mean, actually, mistake, typo, wrong,
        scratch that, never mind, nevermind, ignore, disregard, correction, change that, change it,
        change my, make that, instead, kidding, jk, maybe, perhaps, possibly, not sure, unsure,
        dont know, no idea, dont understand, dont remember, not really, depends, varies, sometimes,
        some days, other days, in between, or so, or more, or less, or higher, or lower, or worse,
        or better, last question, last one, previous, other question, first question, other one,
        go back, skip, who is this, who are you, whos this, what is this, quise decir, tal vez,
        quizas, no se, take that back, take it back, not that one, no sorry, that was for,
        dont agree, guessing, random, randomly, whatever, made that up, lying about,
    """),
    r"wait(?= ,|$)",
    r"(?:no|not)$",
)
# "Can't, I'm at work" is about now, not about the question.
BUSY = whole_words(
    any_of("busy, driving, at work, in a meeting, later, not now, not right now, talk, tomorrow")
)
ECHOES = {
    "yes": set_of("i do, i did, i have, im, i was, i can, i agree, i consent, it does, it did"),
    "no": set_of("i dont, i didnt, i havent, im not, i wasnt, i cant, it doesnt, it didnt, never"),
}

# In option labels.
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
    # Idioms, whose words mean something else apart.
    "good bit": "good_bit",
    "quite a bit": "quite_a_bit",
    "dont know": "dont_know",
}
OTHER_NAMES = {
    "yes": listed("y, si, ya, yeh, yah, absolutely, of course"),
    "no": listed("n, not at all, absolutely not, definitely not, of course not"),
    "dont_know": listed("i dont know, not sure, im not sure, unsure, no idea"),
    "cant do": listed("""
        i cant, i cant do it, i cant do that, cant do it, cant do that, im unable,
        im unable to do it, im unable to do that,
    """),
}
# Words that a patient may leave out of a label, and that name no option by themselves.
MINOR_WORDS = set_of("""
    a, an, the, of, with, to, do, at, any, as, than, now, about, in, on, for, is, it, i, my, or,
    and, very, quite, bit,
""") | {","}
NEGATORS = set_of("no, not, never, none, without, cant, dont, doesnt, didnt, havent, hardly")
