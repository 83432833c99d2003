"""The default danger phrases, and the grammar that decides whether a phrase is meant."""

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
DEFAULT_DANGER_PHRASES = listed(
    _HEART + _BREATHING + _FALLS + _BLEEDING + _BRAIN + _SELF_HARM + _CALLS_FOR_HELP
)

MEANS_CANT = whole_words(any_of("unable to, not able to, couldnt, could not"))

# "My chest, it hurts" is one clause.
RESUMPTION = " , it "

# Words that may stand inside a phrase without loosening it: "chest (is really very) tight".
FILLERS = set_of("""
    a, an, the, my, his, her, their, is, are, was, has, have, been, feels, feel, felt, feeling,
    really, very, so, too, still, just, even, getting, keeps, bit, little, kind, of, all, up, el,
    la, mi, un, una, mucho, muy,
""")
# Words that begin a new thought, and so never stand inside a phrase.
JOINERS = set_of("but, because, or, pero, fine, ok, good, better, great")

NEGATORS = set_of("""
    no, not, never, without, dont, doesnt, didnt, havent, hasnt, hadnt, wasnt, arent, aint, zero,
    neither, nor, denies, sin, nunca, ni, ningun, ninguna,
""")
# Words through which a negator reaches a phrase: "haven't (had any more) chest pain".
WITHIN_NEGATION = set_of("""
    a, an, any, have, has, had, having, been, get, got, getting, feel, feeling, felt, experienced,
    noticed, more, new, further, other, recent, longer, real, really, currently, signs, sign,
    thoughts, of, going, to, want, need, for, anything, tengo, tiene, he, ha, tenido, hay, es, una,
    me, estoy, siento,
""")
LIST_WORDS = set_of("or, nor, ni, o")
ENDS_NEGATION = set_of("and, but, if, whether, i, im, its, is, sure, know, y, pero, si, ?") | {","}
# "Never had chest pain (this bad)": the negation is of something other than the symptom.
UNDOES_NEGATION = whole_words(
    any_of("""
        this bad, so bad, that bad, this much, so much, this hard, so hard, this strong,
        this severe, like this, like that, as bad, before, until, till, til, except, unless, worse,
        but now, but today, but tonight, but i do, but i have it, but it, now i do, relief, tan,
        asi, hasta, antes,
    """)
)

_FALL = "(?:fall|falls|falling|fell|fallen)"
_NOT_A_FALL = any_of("""
    asleep, a sleep, back asleep, back to sleep, to sleep, behind on, behind with, apart, in love,
    through the cracks, short, for it, risk, prevention, season, weather, semester, allergies,
    colors, break, off the wagon, into a routine, into place, on a weekend, on a holiday,
""")
_DAY = "(?:mon|tues|wednes|thurs|fri|satur|sun)day"
INNOCENT_USES = whole_words(
    rf"{_FALL} {_NOT_A_FALL}",
    rf"(?:falls?|falling) on (?:a )?{_DAY}",
    r"(?<!my )(?<!her )(?<!his )(?:this|last|next|in the|until|by|every|early|late) fall",
    r"spring (?:and|or) fall",
    rf"(?:afraid|scared|fear|worried|worry|risk) (?:of|about|to|ill|i might|i may) {_FALL}",
    rf"(?:almost|nearly|might|could) {_FALL}",
    rf"(?:hair|weight|sugar|pressure|prices?|snow|rain|plans?|bandage) (?:is |has )?{_FALL}",
    r"fell (?:good|fine|great|better|much better|the same)",
    r"get up (?:the |my |a )?(?:stairs|steps|hill|ladder|early|on time)|get up from a",
    r"go on (?:a|my|long|walks?|vacation|trips?|\w+day)",
    r"dying to|to die for|die laughing",
    r"live (?:in a|with my|alone|there|near)",
    r"stroke of luck|(?:swim|swimming|back|breast|golf) strokes?",
    r"choked up",
    r"urgent care|nothing urgent|non urgent",
    r"emergency (?:contact|number)|(?:family|work|non) emergency",
    r"help me (?:please )?(?:with|understand|find|get (?:an?|my)|schedule|reschedule|log|fill)",
    r"not responding to (?:the |my |your )?(?:treatment|meds|medicine|medication|texts|calls)",
    r"took too many (?:steps|days|breaks)",
    r"take my life back|jump off (?:the|a) (?:bed|step|curb)",
    r"cant speak (?:now|right now|english|spanish)",
)
