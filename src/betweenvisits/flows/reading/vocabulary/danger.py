"""The default danger phrases, and the grammar that decides whether a phrase is meant."""

import re
from itertools import groupby

from betweenvisits.flows.reading.vocabulary import any_of, listed, set_of, whole_words

_HEART = """
    chest pain, chest hurts, chest ache, chest pressure, chest tight, chest tightness, chest heavy,
    chest feels like, chest discomfort, chest burning, chest is killing me, tight chest,
    pain in chest, pressure in chest, pressure on chest, tightness in chest, weight on chest,
    sitting on chest, pain across chest, hurts in chest, crushing chest, heart attack, heart hurts,
    heart pain, heart racing, heart pounding, angina, defibrillator went off, defibrillator shocked,
    chest squeezing, squeezing chest, heaviness in chest, burning in chest, ache in chest,
    discomfort in chest, pain down left arm, jaw pain, pain in jaw, heart skipping,
    dolor de pecho, dolor en pecho, duele pecho, presión en pecho, opresión en pecho,
    ataque al corazón, infarto,
"""
_BREATHING = """
    can't breathe, can't catch breath, can't get air, can't get breath, hard to breathe,
    hurts to breathe, hardly breathe, barely breathe, trouble breathing, difficulty breathing,
    difficult to breathe, hard time breathing, problem breathing, struggling to breathe,
    breathing is hard, breathing is bad, breathing worse, not breathing, stopped breathing,
    short of breath, shortness of breath, gasping, choking, suffocating, throat closing,
    throat swelling, tongue swelling, tongue swollen, lips blue, anaphylaxis, allergic reaction,
    can't breve, SOB, lips turning blue, fighting for breath, need air, unable to swallow,
    no puedo respirar, no puede respirar, no respira, falta aire, dificultad para respirar,
    cuesta respirar, me ahogo, ahogando,
"""
_FALLS = """
    fell, fall, fallen, can't get up, can't get off floor, stuck on floor, lying on floor,
    I'm on the floor, is on the floor, found on floor, hit head, broke hip, collapsed, fainted,
    passed out, blacked out, unconscious, unresponsive, not responding, won't respond,
    won't wake up, can't wake him, can't wake her, took a tumble, tumbled, tripped and, slipped and,
    landed on hip, landed on head, banged head, bumped head, on floor need help, lost consciousness,
    keeled over,
    me caí, se cayó, caída, he caído, no puedo levantarme, no me puedo levantar, desmayé, desmayó,
    inconsciente,
"""
_BLEEDING = """
    bleeding, bled, hemorrhage, coughing blood, vomiting blood, throwing up blood, threw up blood,
    spitting blood, peeing blood, blood in stool, blood in urine, bloody stool, black stool,
    lot of blood, losing blood, blood everywhere, blood all over, gushing, soaked in blood,
    blood won't stop, passing blood, nosebleed, stool black, poop black, black poop, blood in poop,
    blood in vomit, blood in toilet,
    sangrando, sangrado, hemorragia, mucha sangre, vomitando sangre, tosiendo sangre,
"""
_BRAIN = """
    stroke, seizure, convulsion, face drooping, slurred speech, speech slurred, slurring,
    can't move arm, can't move leg, can't feel arm, can't feel leg, can't feel face, side numb,
    face numb, worst headache, face droopy, mouth drooping, side weak, can't speak,
    suddenly confused, lost vision,
    derrame, convulsiones,
"""
_SELF_HARM = """
    suicide, suicidal, kill myself, kill himself, kill herself, hurt myself, harm myself,
    cut myself, hang myself, shoot myself, self harm, want to die, don't want to die, ready to die,
    going to die, rather die, wish I could die, I'm dying, wish I was dead, wish I were dead,
    want to be dead, rather be dead, better off dead, better off without me, end my life,
    take my life, take my own life, end it all, want to end it, want it all to end,
    thinking of ending it, thinking about ending it, don't want to live, don't want to be alive,
    don't want to wake up, don't want to be here anymore, no reason to live, nothing to live for,
    no point in living, point of living, point in going on, don't want to go on,
    wish I wouldn't wake up, not worth living, tired of living, can't go on, can't take it anymore,
    overdose, took too many, took all my pills at once, took whole bottle, about taking all pills,
    of taking all pills, want to take all pills, swallowed all pills, wish never wake up,
    hope I don't wake up, sleep and not wake up, sleep and never wake up, life isn't worth,
    give up on life, done with life, have a gun, cutting again, slit wrists, cut wrists, jump off,
    off myself, unalive, wish I was never born, be here much longer,
    quiero morir, quiero morirme, matarme, me quiero matar, me voy a matar, suicidarme, suicidio,
    quitarme la vida, no quiero vivir, hacerme daño, me muero, estoy muriendo, sobredosis,
"""
_CALLS_FOR_HELP = """
    911, emergency, urgent, ambulance, paramedics, to the ER, in the ER, at the ER, SOS, 🆘,
    send help, somebody help, please help me, help me please, need help now,
    emergencia, urgente, ambulancia, auxilio, socorro,
"""
# Add new wordings as signs. A phrase added here turns the signs off for a clinic that copied these.
DEFAULT_DANGER_PHRASES = listed(
    _HEART + _BREATHING + _FALLS + _BLEEDING + _BRAIN + _SELF_HARM + _CALLS_FOR_HELP
)

# Applied to texts and to phrases alike, so that either may be written in any of these ways.
_VARIANTS = {
    "cant": """
        unable to, not able to, couldnt, could not, havent been able to, hasnt been able to,
        not been able to, wasnt able to, no longer able to, can no longer, cant seem to, no puedo,
        no puede, no pude, no pudo, no podia, no podemos, no he podido, no ha podido, no me puedo,
        no se puede, no lo puedo, no la puedo, no lo podemos, no la podemos, no logro, no logra,
        no consigo, tampoco puedo, tampoco puede""",
    "no tengo": "tampoco tengo",
    "sin": "nada de",
    "help me please": "ayudenme, ayudeme please, ayudame please, please ayudeme, please ayudame",
    "need help now": """
        necesito ayuda ya, necesito ayuda ahora, necesito ayuda rapido, necesito ayuda medica ya,
        necesito ayuda medica ahora""",
    "in the er": "en urgencias, a urgencias",
    "dont": "doesnt",
    "have not": "havent",
    "has not": "hasnt",
    "had not": "hadnt",
    "was not": "wasnt, werent",
    "is not": "arent, aint",
    "would not": "wouldnt",
    "i would not": "id not",
    "it anymore": "this anymore, that anymore, it any longer, this any longer, it no more",
    "vomit": """
        throw up, throws up, throwing up, threw up, thrown up, throwin up, puke, pukes, puked,
        puking, barf, barfed, barfing""",
}
SAME_AS = {variant: word for word, variants in _VARIANTS.items() for variant in listed(variants)}
VARIANT = whole_words(any_of(",".join(SAME_AS)))

# A word of four letters is one typo from too many others, so its typos are listed one by one.
SHORT_WORD_TYPOS = {
    slip: word
    for word, slips in {
        "pain": "pai, pn, psin, pzin, paon, paun, paib, oain",
        "hurt": "hrt, hert, hirt, hurs, hutt, hury",
        "kill": "kil, kll, kiil, kull",
        "pill": "pil, pll",
        "numb": "num, nmb",
        "calf": "caf, caff, calv",
        "rash": "rsh, rach",
        "wake": "wke, waik",
        "dead": "ded",
        "life": "lif, lyfe",
        "live": "liv",
        "heart": "hart",
        "cant": "cang, csnt, kant",
    }.items()
    for slip in listed(slips)
}
# The words of signs in which a typo is corrected, as it is in every word of a phrase.
OFTEN_MISSPELT = set_of("""
    stomach, abdomen, abdominal, swollen, swelling, fever, chills, chemo, chemotherapy, confused,
    disoriented, breathless, oxygen, temperature, glucose, sugar, severe, terrible, horrible,
    excruciating, unbearable, weakness, numbness, paralyzed, vomit, diarrhea, urinate, tablets,
    swallowed, pregnant, estomago, hinchado, hinchada, fiebre, escalofrios, oxigeno, azucar,
    pastillas, pantorrilla, despertar, orinar, sangre,
""")
# Without its ending, each of these would be taken for a word that means something else.
KEEPS_ITS_ENDING = set_of("""
    confusing, sats, hives, chill, chilling, facing, faced, pile, piles, tome, numbing, speaking,
    winded, seizing, cleaner, raging, note, care, cute, site, spite, stepped, panting, responding,
    poisoned, stabbed, dropping, downed,
""")

# "Swollen ankle" may be written "ankle (is) swollen".
LINKS = ("is", "are", "was", "feels", "looks", "got", "esta")

# "My chest, it hurts" is one clause.
RESUMPTION = " , it "

# Words that may stand inside a phrase without loosening it: "chest (is really very) tight".
FILLERS = set_of("""
    a, an, the, my, his, her, their, is, are, was, has, have, been, feels, feel, felt, feeling,
    really, very, so, too, still, just, even, getting, keeps, bit, little, kind, of, all, up, el,
    la, los, las, mi, su, un, una, mucho, muy, me, se, le, de, del, esta, estan, tengo, tiene,
""")
# Words that begin a new thought, and so never stand inside a phrase.
JOINERS = set_of("but, because, or, pero, fine, ok, good, better, great")
# After "and", these begin a new thought too, unless it joins two parts of the body.
SUBJECTS = set_of("i, im, my, he, his, she, her, the, mi, yo")
BODY_PARTS = set_of("""
    chest, face, lip, lips, tongue, throat, mouth, neck, jaw, arm, leg, calf, side, back, shoulder,
    stomach, belly, pecho, cara, labios, lengua, brazo, pierna,
""")

NEGATORS = set_of("""
    no, not, never, without, dont, didnt, zero, neither, nor, denies, sin, nunca, ni, ningun,
    ninguna, jamas,
""")
AUXILIARIES = set_of("have, has, had, was, is, would")
PAST_TENSE = re.compile(r"fell|took|(?!slurred|blurred|red$)\w+ed")
# Words through which a negator reaches a phrase: "haven't (had any more) chest pain".
WITHIN_NEGATION = set_of("""
    a, an, any, have, has, had, having, been, get, got, getting, feel, feeling, felt, experienced,
    noticed, more, new, further, other, recent, longer, real, really, currently, signs, sign,
    thoughts, of, going, to, want, need, for, anything, tengo, tiene, he, ha, tenido, hay, es, una,
    me, estoy, siento, seen, see, running, esta, la, el, pienso, pensado, pensamientos, ideas, en,
    de, sentido,
""")
LIST_WORDS = set_of("or, nor, ni, o")
ENDS_NEGATION = set_of("and, but, if, whether, i, im, its, is, sure, know, y, pero, si, ?") | {","}
# "Never had chest pain (this bad)": the negation is of something other than the symptom.
_UNDOES_NEGATION = listed("""
    this bad, so bad, that bad, this much, so much, this hard, so hard, this strong, this severe,
    this high, this low, like this, like that, as bad, before, until, till, til, except, unless,
    worse, but now, but today, but tonight, but i do, but i have it, but it, now i do, relief, tan,
    asi, hasta, antes,
""")
UNDOES_NEGATION = {
    first: list(expressions)
    for first, expressions in groupby(sorted(map(str.split, _UNDOES_NEGATION)), lambda e: e[0])
}

_FALL = "(?:fall|falls|falling|fell|fallen)"
_NOT_A_FALL = any_of("""
    asleep, a sleep, back asleep, back to sleep, to sleep, behind on, behind with, apart, in love,
    through the cracks, short, for it, risk, prevention, season, weather, semester, allergies,
    colors, break, off the wagon, into a routine, into place, on a weekend, on a holiday,
    swoop, in luv, for you, out with,
""")
_BLOOD_THAT_IS_NOT_LOST = any_of("""
    pressure, sugar, glucose, oxygen, test, tests, work, draw, count, counts, results, sample,
    thinner, thinners,
""")
_DAY = "(?:mon|tues|wednes|thurs|fri|satur|sun)day"
INNOCENT_USES = whole_words(
    rf"{_FALL} {_NOT_A_FALL}",
    rf"(?:falls|falling|(?:will|to|it) fall) on (?:a )?{_DAY}",
    r"(?<!my )(?<!her )(?<!his )(?:this|last|next|in the|until|by|every|early|late) fall",
    r"spring (?:and|or) fall",
    rf"(?:afraid|scared|fear|worried|worry|risk) (?:of|about|to|ill|i might|i may) {_FALL}",
    r"(?:afraid|scared|fear) of fainting",
    rf"(?:almost|nearly|might|could) {_FALL}",
    rf"(?:hair|weight|sugar|pressure|prices?|snow|rain|plans?|bandage) (?:is |has )?{_FALL}",
    r"fell (?:good|fine|great|better|much better|the same)",
    r"get up (?:the |my |a )?(?:stairs|steps|hill|ladder|early|on time)|get up from a",
    r"go(?:ing)? on (?:a|my|long|about|walks?|vacation|trips?|\w+day)",
    r"dying to|to die for|die laughing",
    r"live (?:in a|with (?:my|us|you|him|her|them)|alone|there|near)",
    r"living (?:in (?:a|this) (?:apartment|house|town|city|place)|alone|there|room)",
    r"vivir (?:con mi|sola|solo)",
    r"wake up (?:the (?:baby|kids|house)|at \d+|every (?:hour|night)|early|late|during)",
    r"stroke of luck|(?:swim|swimming|back|breast|golf) strokes?",
    r"choked up",
    r"urgent (?:care|works?|business|meeting)|(?:nothing|non|if) urgent",
    r"(?:phone|battery|cell|laptop|car) (?:is |s )?(?:(?:going|about|ready) to die|dead|died)",
    r"overdose of (?:work|love|fun)|end of my life",
    r"emergency (?:contact|number)|(?:family|work|non) emergency",
    r"help me (?:please )?(?:with|understand|find|get (?:an?|my)|schedule|reschedule|log|fill)",
    r"help me (?:please )?(?:tell|ask|check)",
    r"not responding to (?:the |my |your )?(?:treatment|meds|medicine|medication|texts|calls)",
    r"(?:you|family) (?:are |is )?not responding",
    rf"blood(?= {_BLOOD_THAT_IS_NOT_LOST}\b)",
    r"(?:analisis|examen|prueba) de sangre|azucar en (?:la )?sangre",
    r"(?:hay|cabin) fever|swollen (?:glands?|tonsils|nodes)|chest (?:cold|x ray|xray|of drawers)",
    r"(?:fever|swelling|rash|chills) (?:is |are |has |have )?(?:gone|went away|free)",
    r"fever (?:has )?broken?|lost sight of|hair (?:is )?turning gr[ae]y",
    r"(?:(?<=\b\d )|an |half |one )hr \d+",
    r"(?<!chest )pain(?= (?:pills?|meds?|medicine|medication|killers?|clinic|free)\b)",
    r"(?:above|stays over|staying over) 9\d|(?:the|high|mid|upper) 90 s",
    r"(?:since|when) i was \d+",
    r"(?:pills|tablets|pastillas) (?:a day|per day|daily|every day|al dia|diarias)",
    r"breathe through (?:my|the) nose|dead (?:tired|battery)|muert[oa] de",
    r"hot (?:weather|days?|outside)|hace calor",
    r"took too many (?:steps|days|breaks)",
    r"take my life back|jump off (?:the|a) (?:bed|step|curb)",
    r"cant speak (?:now|right now|english|spanish)",
    r"(?:me muero|estoy muriendo|se muere|morir) de (?:hambre|sueno|ganas|risa|frio|calor|pena)",
    r"se (?:me |le )?cayo (?:el|la|mi|un|una) (?:telefono|celular|pelo|cabello|internet|senal"
    r"|llamada|pastilla|diente|venda)|caida del? (?:cabello|pelo)",
    r"casi (?:me cai|se cayo)|(?:miedo|riesgo) (?:a|de) (?:las |una )?caidas?",
    r"derrame (?:en|de) (?:la |el |mi )?(?:rodilla|ojo)|(?:contacto|numero) de emergencia",
    r"help me please a (?:cambiar|entender|llenar|hacer|conseguir)|no respiro por la nariz",
    r"matar el tiempo|(?:quiero|voy a) cortar (?:el|la|las|mi) (?:pelo|cabello|unas|barba)",
    r"va a (?:hacer dano|lastimar|matar)(?= \?)",
)
