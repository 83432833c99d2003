"""Ways of reporting a death or a stay in hospital, and of saying whose it is."""

import re

from betweenvisits.flows.reading.vocabulary import any_of, set_of, whole_words
from betweenvisits.flows.reading.vocabulary.machines import OWN_HEALTH

_MONTH = any_of("""
    january, february, march, april, may, june, july, august, september, october, november,
    december, jan, feb, mar, apr, jun, jul, aug, sep, sept, oct, nov, dec
""")
_END = r"(?= [,?]|$)"
_WHEN = (
    rf"(?:(?:on|last|this|over|early|late) (?:the )?(?:\w+day|{_MONTH}|\d+|week|night|month|morning"
    rf"|afternoon|evening|past)|\w+day\b|{_MONTH} \d|in (?:{_MONTH}\b|h\w+ sleep)|at home|recently"
    r"|peacefully|suddenly|(?:\w+ ){1,3}(?:days?|weeks?|months?) ago|\d+ / \d)"
)

# A text with none of these words is passed over at once.
DEATH_WORDS = set_of("""
    died, dead, deceased, decease, passed, pased, past, passing, death, expired, longer, lost,
    buried, funeral, lord, heaven, fallecio, fallecido, fallecida, fallecimiento, murio, muerto,
    muerta, nosotros, passedaway, make, survive, rip, fallecer, morir, fue, vida, descansa,
""")
DEATH = whole_words(
    r"died(?! (?:laughing|down|out|off|on me|inside|my|her hair|his hair))",
    r"pas(?:sed|ed|t) ?away|deceased?|passed on" + _END,
    rf"(?:passed|(?:(?<=he )|(?<=patient )|(?<=has ))expired)(?:{_END}|(?= {_WHEN}))",
    rf"dead(?:{_END}|(?= (?:now|and|so|since|stop|please)\b))",
    r"no longer (?:with us|alive|living(?! (?:at|in|here|there|with|on|alone)))",
    r"(?:gone|went)(?: home)? to (?:be with the lord|heaven)|lost (?:his|her) (?:\w+ )?"
    r"(?:battle|fight)",
    r"(?:fallecio|murio)(?! (?:mi|su|el|la|un|una) "
    r"(?!\d|lunes|martes|miercoles|jueves|viernes|sabado|domingo|pasad|semana|mes|dia))",
    r"fallecid[oa]|(?<=ha )muerto|(?<=esta )muert[oa](?! de )|ya no esta con nosotros",
    r"(?<=acaba de )(?:fallecer|morir)|paso a mejor vida|descansa en paz",
    r"se nos fue(?= [,?]|$| (?:ayer|anoche|hoy|al cielo|el (?:lunes|martes|miercoles|jueves|viernes"
    r"|sabado|domingo)))",
    r"(?:(?<=\bhis )|(?<=\bher ))funeral (?:is|was|will be)",
    r"with the lord now|(?<!i )didnt (?:survive|make it through)",
    rf"(?:(?<=\bhe )|(?<=she )|(?<=dad )|(?<=mom ))didnt make it{_END}",
)
# The same news, with the person named after it: "we lost Dad on Sunday".
DEATH_OF = whole_words(
    r"(?:we|i) (?:\w+ )?(?:lost|buried)(?= (?:him|her|my \w+|our \w+|mom|mum|dad)(?: [,?]|$| to |"
    rf" {_WHEN}))",
    r"(?:you|report|announce)(?: of| about)? the (?:death|passing) of|fallecimiento de",
    r"(?:fallecio|murio|descansa en paz)(?= (?:mi|nuestr[oa]) )|^rip(?= (?:mom|mum|dad)\b)",
)

HOSPITAL_WORDS = set_of("""
    hospital, hosp, hospitol, hospitle, hosptial, hopital, hospitalized, hospitalised, admitted,
    admitting, icu, ccu, intensive, hospice, rehab, rehabilitation, inpatient, patient, ward, unit,
    nursing, keeping, kept, ventilator, support, internado, internada, internaron, hospitalizado,
    hospitalizada, hospitalizaron, ingresado, ingresada, ingresaron, uci, intensivos, intensiva
""")
_WARD = (
    r"(?:hospital|hosp|hospitol|hospitle|hosptial|hopital|icu|ccu|intensive care|hospice|ward"
    r"|(?:cardiac|stroke|burn|care) unit"
    r"|rehab(?:ilitation)? (?:facility|center|centre|hospital|unit)|in ?patient rehab"
    r"|(?:skilled )?nursing facility)"
)
_A_WARD = rf"(?:(?:the|a|an) )?(?:(?!(?:the|a|an|to|of|for|from|at|in|near) )\w+ ){{0,2}}{_WARD}"
# These hold for as long as the verb before them is in the present.
STAYING = whole_words(
    rf"in {_A_WARD}|(?:on|under) (?:hospice|a ventilator|life support)"
    r"|(?:an )?inpatient(?= at| in| now| ,|$)",
    rf"at {_A_WARD}(?= (?:since|overnight|(?:for|, been here) "
    rf"(?:\w+ ){{1,3}}(?:days|weeks?|nights)))",
    r"hospitali[sz]ed|in (?:a|the) nursing home for rehab",
    r"in rehab(?= (?:after|since|until|for (?:\w+ ){1,3}(?:days|weeks?)))",
    r"(?:internad|hospitalizad|ingresad)[oa]|en (?:el hospital|la uci|\w+ intensiv\w+)",
)
# These begin a stay, so they may be in the past.
ADMITTED = whole_words(
    rf"admitted(?:{_END}|(?= (?:in)?to (?!the |a |it\b|\w+ing\b)| (?:in)?to {_A_WARD}| "
    rf"(?:at|in) {_A_WARD}| {_WHEN}| "
    rf"(?:{_WHEN}|tonight|overnight"
    r"|again|with|for|and|so|since)))",
    rf"hospitali[sz]ed(?= (?:{_WHEN}|tonight|again))",
    rf"(?:taken|rushed|moved|transferred) to {_A_WARD}|(?:went|gone) into {_A_WARD}"
    rf"|ended up in {_A_WARD}(?= , still| (?:and|again|{_WHEN}))",
)
# The same, with the person named inside it: "they are keeping me overnight".
KEPT_IN = whole_words(
    r"(?:admitted|admitting) (?:me|him|her|mom|mum|dad)(?! \w+ (?:was|is))",
    rf"(?:keeping|kept) (?:me|him|her|mom|mum|dad) (?:in )?(?:overnight|for observation|{_A_WARD})",
    rf"put (?:me|him|her|mom|mum|dad) in {_A_WARD}",
    r"(?:from|in) my hospital (?:bed|room)",
    rf"im a patient (?:at|in) {_A_WARD} (?:right )?now|^at {_A_WARD} being admitted",
    r"(?:me|lo|la|le) (?:internaron|hospitalizaron|ingresaron)",
    r"(?:me|lo|la) tienen (?:internad|hospitalizad)[oa]",
)
NOT_A_STAY = whole_words(
    rf"{_WARD} (?:parking|car park|lobby|cafeteria|canteen|pharmacy|waiting|gift|lab|gym"
    r"|system|before)",
    r"(?:for|have|at|to) (?:\w+ ){0,2}(?:appointment|appt|check ?up|scan|x ray|xray|mri|blood ?work"
    r"|labs|infusion|follow up|interview|shift)",
    r"visit|visiting|to see (?:my|a)|work (?:in|at)|working|at work|on duty|volunteer\w*"
    r"|picking up",
    r"with my (?:husband|wife|mom|mum|mother|dad|father|son|daughter|sister|brother|friend)",
    r"cita|visitando|visitar|trabajo|trabajando|consulta",
)
STAY_IS_OVER = whole_words(
    r"(?:im|is|hes|shes|are|came|got|back|now) (?:back |at )?home|home (?:now|again)"
    r"|(?:im|is|got) out",
    r"(?:was|were|been|got|just|and) (?:discharged|released)|sent \w+ home|de alta|en casa",
    r"(?:weeks|months?) ago|last (?:month|spring|summer|fall|winter)|once|twice"
    r"|(?:was|were) \w+ for \d",
    rf"(?:in|last) {_MONTH}",
)

# Words that may stand between a person and what happened to them.
LINKS = set_of("""
    is, was, has, had, have, are, am, been, being, got, getting, just, now, still, currently, back,
    already, recently, sadly, unfortunately, suddenly, peacefully, finally, actually, since, stuck,
    here, laid, up, staying, lying, laying, presently, again, also, right, se, nos, me, ha, fue, ya,
    esta, estoy, sigo, sigue, encuentro, encuentra, todavia, ahora, lamentablemente, acaba, de
""")
PAST = set_of("was, had, fue")
# Without one of these, "in hospital" tells where something else happened.
BEING = set_of("is, are, am, been, im, hes, shes, esta, estoy, sigo, sigue, encuentro, encuentra")
THE_WRITER = set_of("i, im, ive")
# With no name or with one of these, the person is the one whom our text was for.
THE_PATIENT = set_of("""
    he, she, hes, shes, him, her, patient, pt, person, recipient, owner, el, ella, paciente,
    texting, contacting, messaging
""")
# A clause may begin after one of these, with its subject left out: "sorry, in hospital".
OPENERS = set_of("sorry, but, and, hi, hello, no, yes, cant, because, pero, y, que, stop") | {
    ",",
    "?",
}
# What a relative who has picked up the patient's phone most often calls the patient.
CARED_FOR = set_of("""
    husband, hubby, wife, spouse, partner, mother, mom, mum, momma, mama, mommy, father, dad, daddy,
    papa, grandmother, grandma, grandfather, grandpa, granny, nana, esposo, esposa, marido, mujer,
    madre, padre, mami, papi, abuela, abuelo, abuelita, abuelito, mamita, papito,
""")
CLOSE_FAMILY = set_of("son, daughter, brother, sister, hijo, hija, hermano, hermana")
OTHER_PEOPLE = set_of("""
    friend, neighbor, neighbour, cousin, aunt, uncle, niece, nephew, grandson, granddaughter, law,
    roommate, client, resident, boss, coworker, doctor, amigo, amiga, vecino, vecina, tio, tia,
    primo, prima
""")
PETS = set_of("""
    dog, cat, puppy, kitten, pet, bird, parrot, horse, fish, rabbit, hamster, vet, perro, perra,
    perrito, perrita, gato, gata, mascota
""")
OWNERS = set_of("my, our, mi, nuestro, nuestra")
# As in "her husband" or "my friend's mother".
ANOTHERS = re.compile(r"his|her|your|their|(?!thanks|news|precious)\w{3,}s")
DETERMINERS = OWNERS | set_of("dr, the, a, an, his, her, your, their, whose, su, la, un")
# Any other word with no "my" or "the" before it is taken for the patient's name.
NOT_A_NAME = (
    PETS
    | OWN_HEALTH
    | set_of("""
    you, youre, we, they, theyre, it, its, that, thats, this, who, which, what, someone, somebody,
    everyone, nobody, one, people, not, never, almost, nearly, be, to, of, or, all, both, half, so,
    would, could, should, will, ill, may, might, must, wont, didnt, doesnt, dont, havent, hasnt,
    wasnt, like, feel, feels, felt, feeling, drop, brain, were, better, off, went, gone, go, ever,
    appointment, clinic, office, aid, episode, attack, spell, phone, cell, battery, batt, batteries,
    car, truck, laptop, computer, tablet, internet, wifi, power, line, signal, charger, scooter,
    pump, machine, tv, plant, plants, time, pain, stone, gas, test, tests, inspection, storm, feet,
    foot, leg, legs, arm, hand, nerve, prescription, script, insurance, card, link, work, working,
    job, nurse, days, day, week, weeks, night, time, casi, telefono, celular, bateria, carro
""")
)

UNLIKE_A_NAME = re.compile(r"\w{3,}(?:ing|ness|tion|sion|ment|ator|itis|ache|chair|meter)$")
# "Dad's in hospital", once its apostrophe has gone.
SHORT_IS = re.compile(
    rf"\b({any_of(','.join(CARED_FOR))})s (?=(?:in|on|been|still|back|dead|died|passed)\b)"
)

NOT_A_FACT = re.compile(
    r"\b(?:if|wish|when|after|since|before|until|dream\w*|si|cuando|desde que)\b"
)
LONG_AGO = whole_words(
    r"(?:years?|yrs?) (?:ago|back)|last year|in (?:19|20)\d\d|long ago|long time ago|anniversary",
    r"died (?:of|from) (?:this|it|the same)|at (?:age |the age of )?[2-9]\d(?! ,? ?\d)"
    r"|when i was|hace (?:\w+ )?anos?|ano pasado",
)
# The writer is the patient, telling us how another's trouble touches them.
SPEAKS_AS_THE_PATIENT = re.compile(
    r"^\d+ (?![/-])|\b(?:(?:so|and|why) (?:i|im|ive)"
    r"(?! (?:am|wanted|thought|will|dont know|wont need|dont need)\b)"
    r"(?! (?:\w+ )?(?:letting|writing|texting|answering|replying|returning|using|his|her)\b)"
    r"|i live alone|(?:ive|i have) (?:not )?been|i havent|i missed|my "
    r"(?:pain|knee|back|hip|sleep|mood"
    r"|answers?|appointment|meds|pills)|vivo sol[oa])\b"
)
SPEAKS_FOR_THE_PATIENT = whole_words(
    r"(?:this is|im) (?:his|her|\w+s) "
    r"(?:wife|widow|husband|son|daughter|sister|brother|niece|nephew"
    r"|friend|neighbor|caregiver|carer|grand\w+|mother|father|partner)",
    r"(?:his|her) (?:phone|number|cell|behalf|appointments?|account)|your patient",
    r"(?:texting|text|contacting|remove|take) (?:him|her)|(?:he|she) (?:cant|wont) "
    r"(?:answer|reply)",
    r"soy su \w+|su (?:telefono|celular|paciente)",
)
