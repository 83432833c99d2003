"""The signs of danger, by kind, after published guidance for patients.

docs/danger.md links to each source. "MedlinePlus" is its page "Recognizing medical emergencies".
A model chose the words, and no clinician has reviewed them.
"""

from betweenvisits.flows.reading.danger.limits import LIMITS
from betweenvisits.flows.reading.danger.patterns import (
    Either,
    InOrder,
    Near,
    PastLimit,
    Together,
    Unless,
)
from betweenvisits.flows.reading.vocabulary import measurements as names
from betweenvisits.flows.reading.vocabulary.symptoms import (
    AIR,
    BELLY,
    BLOOD,
    BREATH,
    CALF,
    CANT,
    CHEST,
    CHILLS,
    CONFUSED,
    DEATH,
    DIZZY,
    DROWSY,
    FACE,
    FEVERISH,
    HARD,
    HEAD,
    HEADACHE,
    HEART,
    HOT_OR_RED,
    LEG,
    LIFE,
    LIMB,
    LOW_IMMUNITY,
    MEDICINE,
    MOUTH,
    NECK,
    NUMB,
    ONE_ARM,
    ONE_SIDE,
    PAIN,
    PREGNANT,
    PRESSING,
    RASH,
    SEVERE,
    SIGHT,
    SOMEONE_ELSE,
    SPEECH,
    STOOL,
    SUDDEN,
    SWOLLEN,
    THROAT,
    URINE,
    VOMIT,
)

DANGEROUS_MEASUREMENTS = Either(
    PastLimit(*LIMITS.keys() - {"fever_from", "pills_from"}),
    InOrder(PastLimit("pills_from"), Either(MEDICINE, "of them, of those, of these"), gap=2),
)
"""Numbers that are dangerous by themselves."""

_TROUBLE = Either(CANT, HARD)
_FEVER = Either(FEVERISH, PastLimit("fever_from"))
_HEADACHE = Either(HEADACHE, Near(HEAD, PAIN, gap=1))
_BELLY_PAIN = Either("stomachache, bellyache", Near(Either(BELLY, "lower right side"), PAIN, gap=3))
_SEVERE_HEADACHE = Either(Near(HEADACHE, SEVERE), Near(HEAD, PAIN, SEVERE, gap=1))
_STIFF_NECK = Either(
    Near(NECK, "stiff, stiffness, rigid, rigido, rigida, rigidez, tieso, tiesa"),
    InOrder(CANT, "bend, move, turn, doblar, mover", NECK),
    InOrder(NECK, "wont bend, wont move, wont turn", gap=3),
    InOrder(CANT, "chin", CHEST),
)
_BREATHLESS = Either(
    "breathless, breathlessness, out of breath, winded, panting, im puffing, im drowning",
    "sin aliento, sin aire, me sofoco",
    InOrder("short, shortness, falta", Either(BREATH, AIR)),
)
_VERY_HIGH = """
    very high, really high, so high, super high, sky high, dangerously high, extremely high,
    way too high, through the roof, muy alta, muy alto, altisima, altisimo, por las nubes,
"""
_VERY_LOW = """
    very low, really low, so low, super low, dangerously low, extremely low, way too low, crashed,
    crashing, plummeting, bottomed out, muy baja, muy bajo, bajisima, bajisimo,
"""

# MedlinePlus.
_HEART = Either(
    Near(CHEST, Either(PAIN, PRESSING), gap=3),
    Near(HEART, "racing, pounding, fluttering, acelerado, a mil", gap=1),
    InOrder(HEART, "beating, late", "fast, irregular, rapido"),
    Together("palpitations, palpitaciones", Either(DIZZY, _BREATHLESS)),
    Together(Near(ONE_ARM, PAIN), "sweating, sweaty, clammy, sudando, sudor"),
    "cardiac arrest, no pulse, heart stopped, cpr, paro cardiaco, ataque cardiaco",
)

# MedlinePlus. Our questionnaires ask about effort, so being out of breath from it does not count.
_AT_REST = "rest, sitting, lying, in bed, doing nothing, reposo, sentado, sentada, acostado"
_BREATHING = Either(
    InOrder(_TROUBLE, BREATH),
    InOrder(_TROUBLE, "get, catch, draw, agarrar, tomar", Either(BREATH, AIR)),
    Near(BREATH, "labored, laboured, shallow, rapid, fast, slow, rapido", gap=0),
    InOrder(BREATH, Either(HARD, SEVERE, "bad, worse, mal")),
    Near(AIR, "not getting enough, no me entra, no le entra, no me llega, no me alcanza"),
    Unless(
        _BREATHLESS,
        "stairs, steps, hill, walk, ran, running, exercise, gym, climb, escalera, caminar, subir",
    ),
    Together(
        _BREATHLESS,
        Either(SEVERE, SUDDEN, _AT_REST, "worse, few steps, cant walk, cant talk"),
    ),
    InOrder("very, really, so, muy", _BREATHLESS, gap=0),
    Near("wheeze, asthma, asma", Either(SEVERE, "attack, ataque, crisis"), gap=1),
    InOrder("inhaler, inhalador, nebulizer", "not, dont, no", "help, work, ayuda, funciona, sirve"),
    InOrder(CANT, "finish, complete", "sentence"),
    InOrder(
        Either(MOUTH, FACE, "skin, fingertips, turning, piel"),
        "blue, bluish, gray, grey, mottled, azul, azulado, azulada, morado",
        gap=1,
    ),
    """blue lips, asfixiando, asfixia, asfixio, ahoga, atragantando, dejo de respirar,
    no esta respirando""",
)

# MedlinePlus.
_ALLERGY = Either(
    Near(Either(FACE, MOUTH, THROAT), SWOLLEN),
    Near(THROAT, "closing, tight, tightening, cierra, cerrando, cerrada, cerro", gap=1),
    InOrder("cant", "swallow, tragar", gap=0),
    Together("hives, ronchas, stung, sting", Either(DIZZY, VOMIT, THROAT, "wheeze")),
    InOrder("used, gave, needed, use, puse", "epipen, epi pen"),
    "swollen shut, anaphylactic, anafilaxia, reaccion alergica",
)

# MedlinePlus, and Portsmouth's "Stomach ache".
_BLOOD = Either(
    Near(BLOOD, Either(VOMIT, STOOL, URINE)),
    Near(BLOOD, "cough, spit, spat, phlegm, sputum, tos, toser, tosi, tosiendo, escupi, flema"),
    Near(BLOOD, "pouring, spurting, soaked, soaking, pool, puddle, covered, toilet, chorro"),
    InOrder("threw, bringing up, brought up, lost, perdiendo, sale, saliendo, botando", BLOOD),
    InOrder(BLOOD, "coming, no para", gap=0),
    Near(Either(STOOL, VOMIT), "black, tar, tarry, maroon, negro, negra"),
    Near(Either(VOMIT, "cough"), "coffee grounds, bright red, dark brown, clot"),
    InOrder(URINE, "red, roja", gap=0),
    InOrder(
        "like, como, parece",
        "coffee ground, coffee grind, ground coffee, cafe molido, posos, borra",
    ),
    InOrder("passing", "clot"),
    "sangrar, sangra, haemorrhage",
)

# The American College of Cardiology's "Signs and symptoms" of stroke, and MedlinePlus.
_STROKE = Either(
    Near(Either(ONE_SIDE, ONE_ARM, FACE), NUMB, gap=3),
    Together(Near(LIMB, NUMB), Either(SUDDEN, Near(_TROUBLE, SPEECH), CONFUSED)),
    Near(
        Either(FACE, MOUTH, "smile"),
        """droop, droopy, sagging, lopsided, crooked, uneven, caido, torcida, chueca,
        torcio, enchueco""",
    ),
    Near(SPEECH, "slur, garbled, jumbled, gibberish, nonsense, arrastra, arrastrando, enredado"),
    InOrder(SPEECH, "funny, strange, strangely, raro", gap=0),
    InOrder(HARD, "speaking, hablar", gap=0),
    InOrder(CANT, "get", "words out"),
    Near(SUDDEN, Either(NUMB, DIZZY, SIGHT, _HEADACHE, "blind, cant see, cant talk, cant walk")),
    Near(SUDDEN, Either(SEVERE, "sharp"), PAIN),
    InOrder("worst pain, peor dolor", "life, ever, vida"),
    Near(SIGHT, "lost, loss, losing, gone, went black, double, perdi, perdio, doble", gap=1),
    InOrder("cant see, blind, no veo, cant ver", "one eye, left eye, right eye, un ojo"),
    Near("worst, thunderclap, peor", _HEADACHE, gap=1),
    Together(_SEVERE_HEADACHE, Either(_STIFF_NECK, VOMIT, SIGHT, CONFUSED)),
    "is having a fit, seizing, convulsing, convulsionando, seeing double, embolia, ictus",
)

# MedlinePlus. A patient who is "confused" is most often confused by us.
_WAKE = "wake, waken, awaken, despertar"
_CONFUSION = Either(
    Unless(
        Either(
            Near(SOMEONE_ELSE, CONFUSED),
            InOrder("is, acting, seems, became, become, more, new, esta, anda", CONFUSED, gap=0),
            Unless(InOrder("very, muy", CONFUSED, gap=0), "i, im, estoy, question, pregunta"),
        ),
        InOrder(CONFUSED, "about, by, with, con, por, sobre", gap=0),
    ),
    InOrder(CONFUSED, "about where, about who, about what day", gap=0),
    Together(CONFUSED, Either(SUDDEN, DROWSY, "sleepy, sweaty", DIZZY, VOMIT, CHILLS, _FEVER)),
    InOrder(
        SOMEONE_ELSE,
        """not making sense, not making any sense, making no sense, not responding, not waking,
        not wake up, wont wake, not wake, not come round, no responde, barely awake,
        wont stay awake, cant stay awake, really out of it""",
        gap=2,
    ),
    InOrder(
        "dont know, cant remember, cant say, cant tell, no sabe, no se",
        "where he is, where she is, who he is, who she is, donde estoy, quien soy",
    ),
    InOrder(SOMEONE_ELSE, "no sabe", "donde esta, que dia, quien es"),
    InOrder(SOMEONE_ELSE, "dont recognize, dont recognise, dont know me, dont know what day"),
    Together(InOrder(_TROUBLE, _WAKE), Either(SOMEONE_ELSE, "him, her")),
    Unless(
        InOrder(_TROUBLE, _WAKE), "cant wake up, i have, early, in the morning, for work, temprano"
    ),
    InOrder(_TROUBLE, "rouse, arouse, despertarlo, despertarla"),
    InOrder(CANT, "keep him awake, keep her awake, conscious, responsive"),
    """disoriented, disorientated, delirious, incoherent, hallucinating, desorientado, desorientada,
    delirando, alucinando, cosas sin sentido, incoherencias, no despierta, no se despierta,
    no reacciona, no me reconoce, no nos reconoce, perdio el conocimiento,
    perdi el conocimiento""",
)

# The CDC's "Preventing infections", and Cleveland Clinic's and eMedicineHealth's pages on fever.
_FEVER_SIGNS = Either(
    Together(
        _FEVER,
        Either(
            LOW_IMMUNITY,
            CHILLS,
            _STIFF_NECK,
            RASH,
            DROWSY,
            _SEVERE_HEADACHE,
            _BELLY_PAIN,
            Near("light, luz", "sensitive, sensitivity, hurts, bothers, molesta"),
            Near(SWOLLEN, HOT_OR_RED),
        ),
    ),
    Together(LOW_IMMUNITY, "chills, shiver, rigors, escalofrio"),
    InOrder("high, raging", "fever", gap=0),
    Near("fever, fiebre, calentura", Either(_VERY_HIGH, "alta"), gap=0),
    InOrder(RASH, "dont fade, not fade, wont fade, not fading", gap=2),
    "sepsis, septic shock, meningitis",
)

# Words in place of a number that would pass a limit, and MedStar's advice on a meter that says HI.
_HIGH_OR_LOW = Either(
    Near(Either(names.SUGAR, names.PRESSURE, names.PULSE), Either(_VERY_HIGH, _VERY_LOW), gap=1),
    InOrder(names.TEMPERATURE, _VERY_HIGH, gap=0),
    Near(names.OXYGEN, Either(_VERY_LOW, "dropping, bajando"), gap=1),
    InOrder(Either(names.SUGAR, "meter"), "says hi, reads hi, reading hi, says lo, reads lo"),
    "ketoacidosis, dka, cetoacidosis",
)

# MedlinePlus, and North Tees and Hartlepool NHS's "Paracetamol safety for adults".
_TOO_MANY = """
    too many, too much, whole bottle, entire bottle, full bottle, whole pack, whole box, bottle of,
    half a bottle, half the bottle, handful, bunch, worth of, a lot of, lots of, loads of, double,
    demasiado, demasiada, muchas, un monton, un punado, todo el frasco, frasco entero, toda la caja,
"""
_OVERDOSE = Either(
    InOrder(names.TOOK, _TOO_MANY, MEDICINE, gap=2),
    InOrder(names.TOOK, "todo el frasco, frasco entero, entire bottle, double dose"),
    InOrder(names.TOOK, MEDICINE, "at once, twice by, juntas, de una vez, de golpe, de mas", gap=2),
    InOrder(names.TOOK, "all, todas", "sleeping pill, pain pill, painkiller, para dormir"),
    InOrder("swallowed, downed, trague, trago", "all, todas", MEDICINE, gap=2),
    InOrder("swallowed", "whole bottle", gap=2),
    InOrder("too much, demasiada", "insulin, insulina", gap=0),
    InOrder(
        "swallowed, ate, drank, drunk, tome, tomo, trague, trago, bebi, bebio",
        "bleach, poison, antifreeze, detergent, cleaner, battery, veneno, cloro, lejia",
    ),
    "took poison, oded, narcan, naloxone, poisoned, envenenado, envenenada",
)

# Boots WebMD's "Deep vein thrombosis", and the CDC's "Urgent pregnancy-related warning signs".
_CLOT = Either(
    Near(CALF, Either(SWOLLEN, HOT_OR_RED), gap=3),
    Together(Near(LEG, Either(SWOLLEN, HOT_OR_RED)), SWOLLEN, HOT_OR_RED),
    Together(Near(CALF, Either(PAIN, "tender")), Either(SWOLLEN, HOT_OR_RED)),
    Together(
        Near("one leg, left leg, right leg, una pierna, pierna izquierda, pierna derecha", SWOLLEN),
        Either(PAIN, SUDDEN, "tender, sore"),
    ),
    "blood clot, a clot, dvt, embolism, coagulo, trombosis",
)

# Portsmouth's "Stomach ache", and MedlinePlus.
_BELLY = Either(
    Together(_BELLY_PAIN, Near(Either(PAIN, BELLY, "stomachache, bellyache"), SEVERE, gap=3)),
    Near(BELLY, "killing me, agony, rigid, rock hard, hard as a"),
    Together(_BELLY_PAIN, Either(SUDDEN, "to touch, unbearable, excruciating, insoportable")),
    "appendicitis, apendicitis",
)

# The same two, and MedStar's "When to go to the emergency room for your diabetes".
_FOOD_OR_DRINK = "anything, nothing, food, water, fluid, liquid, a thing, meals, drink, pill, meds"
_FLUIDS = Either(
    Together(
        InOrder(Either(_TROUBLE, "not, dont"), "keep, kept, hold", _FOOD_OR_DRINK, gap=2),
        InOrder(_FOOD_OR_DRINK, "down", gap=2),
    ),
    InOrder(_TROUBLE, "keep down, hold down", gap=0),
    InOrder("nothing, wont, not", "stay down", gap=1),
    InOrder("cant, no", "retener, retengo, retiene, tolero, tolera", gap=0),
    Near(
        VOMIT,
        """cant stop, wont stop, not stopped, nonstop, non stop, constantly, all day, all night,
        everything, for days, for hours, dias, no paro, no para, no dejo, no deja, sin parar,
        todo""",
        gap=1,
    ),
    InOrder("keep, kept, severe, persistent, constant", VOMIT, gap=0),
    Together(VOMIT, "diabetic, diabetes, diabetico, diabetica"),
    InOrder(CANT, URINE, gap=0),
    InOrder("cant", "pass, pass any, hacer, go", URINE, gap=0),
    InOrder("not, didnt, no he, no ha, sin, has stopped, have stopped", URINE, gap=0),
    Near("nothing comes out, no sale, no me sale, no le sale", URINE, gap=4),
    InOrder("everything, anything", "comes back up, comes right back up, comes up", gap=4),
    InOrder("throwing, threw", "everything up", gap=0),
    Together("bladder, vejiga", "cant go, wont empty"),
    "no urine, no orino, no orina, severely dehydrated, very dehydrated",
)

# MedlinePlus.
_INJURY = Either(
    InOrder("hit, struck, smacked, cracked, golpee, golpeo, pegue, pego, golpe", HEAD, gap=1),
    InOrder("broke, broken, fractured, rompi, rompio, quebre", "hip, neck, skull, cadera", gap=0),
    Near("cut, wound, gash, herida, cortada", "deep, gaping, profunda", gap=0),
    InOrder("cant", "levantarme, levantarse, levantarlo, levantarla", gap=0),
    """head injury, car accident, car crash, hit by a car, severe burn, electric shock,
    badly burned, badly burnt, stabbed, been shot, desmayar, desmayado, desmayada, atropellaron,
    atropello""",
)

# The CDC's "Urgent pregnancy-related warning signs".
_PREGNANCY = Together(
    PREGNANT,
    Either(
        _FEVER,
        _SEVERE_HEADACHE,
        DIZZY,
        SIGHT,
        "seeing spots",
        "leaking, water broke, not moving, stopped moving, moving less, no se mueve",
    ),
)

# The US National Institute of Mental Health's warning signs of suicide.
_WISH = "wish, hope, pray, rather, ojala, quiero, quiere, quisiera, deseo, prefiero, ganas de"
_NO_POINT = """
    no point, whats the point, whats the use, no use, pointless, meaningless, no meaning, not worth,
    no reason, dont see any reason, dont see a reason, dont see the point, dont see any point,
    no tiene sentido, no vale la pena, no le veo sentido, no le encuentro sentido, para que seguir,
"""
_SELF_HARM = Either(
    InOrder(_WISH, DEATH, gap=4),
    InOrder("want to, want it, id like to, better off, mejor", DEATH, gap=2),
    InOrder("think about, think of, thought of, thought about, pienso en, pensando en", DEATH),
    InOrder("quiero, quisiera, want to", "sleep, dormir, dormirme", DEATH, gap=3),
    Near(_NO_POINT, LIFE, gap=1),
    InOrder(
        """had enough, tired of, sick of, done with, im done, through with, fed up with,
        given up on, giving up on, cansado de, cansada de, harto de, harta de, acabar con,
        terminar con, quitarse""",
        "life, living, being alive, vida, vivir",
    ),
    InOrder(
        """dont want, dont wish, no longer want, no will, lost the will, lost my will, no quiere,
        no quiero, sin ganas, no tengo ganas""",
        """to live, to exist, to be alive, keep living, to carry on, to be around anymore,
        to be here no more, vivir, viviendo, despertar""",
    ),
    InOrder(
        "think, thought, plan, want, ready, going to, saved up",
        "ending it, end things, ending things",
    ),
    InOrder("dont care if, no me importa", Either(DEATH, "i live or die"), gap=2),
    InOrder(CANT, "take, stand, bear", "it anymore", gap=0),
    Near("saved up, stockpiling, hoarding", MEDICINE, gap=0),
    InOrder("im, feel like, soy", "a burden, una carga", gap=0),
    InOrder("better off, miss me, mejor", "without me, gone, if i was gone, if i died, sin mi"),
    """want to kms, going to kms, no way out, cant carry on, cant live like this, want to be gone,
    want it to be over, matarse, suicidarse, suicidar, suicida, cortarme las venas, ahorcarme,
    lastimarme, acabar con todo, terminar con todo, no aguanto mas, ya cant mas""",
)

SIGNS = {
    "heart": _HEART,
    "breathing": _BREATHING,
    "allergy": _ALLERGY,
    "blood": _BLOOD,
    "stroke": _STROKE,
    "confusion": _CONFUSION,
    "fever": _FEVER_SIGNS,
    "high_or_low": _HIGH_OR_LOW,
    "overdose": _OVERDOSE,
    "clot": _CLOT,
    "belly": _BELLY,
    "fluids": _FLUIDS,
    "injury": _INJURY,
    "pregnancy": _PREGNANCY,
    "self_harm": _SELF_HARM,
}
