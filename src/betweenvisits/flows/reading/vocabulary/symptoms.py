"""Terms that several signs of danger share. Each lists ways to say one thing, then in Spanish.

Regular English endings and Spanish plurals need no entry. Entries are spelt as
`danger.places.simplified` leaves them: "cant" for "no puedo", and "vomit" for "threw up".
"""

# Parts of the body
CHEST = "chest, breastbone, sternum, pecho, torax"
HEART = "heart, heartbeat, pulse, corazon"
FACE = "face, facial, cara, rostro"
MOUTH = "mouth, lip, tongue, boca, labio, lengua"
THROAT = "throat, airway, windpipe, garganta"
NECK = "neck, cuello, nuca"
HEAD = "head, cabeza"
BELLY = """
    stomach, belly, tummy, abdomen, abdominal, abdo, gut, flank, groin, estomago, barriga, panza,
    vientre,
"""
CALF = "calf, calves, lower leg, pantorrilla, chamorro"
LEG = CALF + ", leg, thigh, pierna, muslo"
LIMB = "arm, leg, hand, brazo, pierna, mano"
ONE_ARM = "left arm, right arm, one arm, brazo izquierdo, brazo derecho, un brazo"
ONE_SIDE = """
    left side, right side, one side, 1 side, half my, half of my, half his, half of his, half her,
    half of her, lado izquierdo, lado derecho, un lado, mitad de la, mitad del, medio cuerpo,
"""
SIGHT = "vision, sight, eyesight, vista"
SPEECH = "speech, speak, talk, words, hablar, habla, hablando, palabras"
AIR = "air, aire"
BREATH = "breath, respirar, respira, respiro, respiracion, respirando, aliento"

# What comes out of the body
BLOOD = "blood, bloody, sangre"
VOMIT = "vomit, sick bowl, vomito, vomitar, vomitando, vomitado"
STOOL = """
    stool, poop, poo, bowel movement, bm, diarrhea, diarrhoea, feces, heces, caca, popo, diarrea,
    excremento, evacuacion,
"""
URINE = """
    pee, peed, urine, urinate, wee, pass water, pass urine, empty my bladder, orinar, orina,
    orinado, orino, orinando, pipi,
"""

# How it feels or looks
PAIN = """
    pain, painful, hurt, ache, cramp, agony, killing me, dolor, duele, duelen, doliendo, dolorido,
    adolorido, adolorida, punzada, colico,
"""
PRESSING = """
    tight, tightness, tightening, heavy, heaviness, squeezing, crushing, discomfort, elephant,
    opresion, aprieta, apretado, oprime,
"""
SWOLLEN = """
    swollen, swell, puffy, bigger, puffed up, puffing up, ballooned, blew up, blown up, hinchado,
    hinchada, hinchando, hincho, hincha, hincharon, hinchazon, inflamado, inflamada, inflamando,
"""
HOT_OR_RED = "hot, warm, warmth, heat, red, redness, caliente, rojo, roja, enrojecida"
NUMB = """
    numb, numbness, weak, weakness, limp, paralyzed, paralysed, paralysis, dead, useless,
    no strength, lost strength, wont work, cant move, cant lift, cant raise, cant feel, no feeling,
    lost feeling, wont move, debil, debilidad, entumecido, entumecida, entumido, entumida,
    adormecido, adormecida, dormido, dormida, durmio, paralizado, paralizada, no siento, no siente,
    cant mover, sin fuerza, no tengo fuerza, no tiene fuerza, perdi la fuerza, perdio la fuerza,
"""
DIZZY = "dizzy, dizziness, lightheaded, light headed, mareado, mareada, mareo"
CONFUSED = "confused, confusion, muddled, confundido, confundida, confuso, confusa"
DROWSY = "drowsy, lethargic, listless, floppy, very sleepy, somnoliento, somnolienta"
RASH = "rash, purple spots, red spots, blotches, sarpullido, salpullido, erupcion, manchas"
CHILLS = """
    chills, shiver, shivery, shaking, shakes, rigors, teeth chattering, escalofrio, tiembla,
    temblor, temblando, tiritando,
"""
HEADACHE = "headache, head ache, jaqueca"
FEVERISH = "fever, feverish, burning up, a temperature, a temp, fiebre, calentura"

# How much, and when
SEVERE = """
    severe, severely, terrible, terribly, horrible, horrendous, awful, excruciating, unbearable,
    intense, extreme, extremely, agonizing, agonising, agony, worst, violent, blinding, really bad,
    very bad, so bad, real bad, so much, killing me, doubled over, 10 over 10, 10 out of 10, fuerte,
    fuertisimo, intenso, intensa, insoportable, severo, severa, espantoso, peor, muchisimo,
    no aguanto,
"""
SUDDEN = """
    sudden, suddenly, out of nowhere, de repente, de pronto, de golpe, repentino, repentina, subito,
"""
CANT = "cant, barely, hardly, apenas"
HARD = """
    hard, harder, hard time, trouble, difficult, difficulty, struggle, cuesta, dificil, dificultad,
    batallando,
"""

# Who
SOMEONE_ELSE = """
    he, hes, she, shes, dad, dads, daddy, father, mom, moms, mum, mother, husband, wife, partner,
    grandma, grandpa, grandmother, grandfather, son, daughter, brother, sister, baby, papa, padre,
    mama, madre, esposo, esposa, marido, abuelo, abuela, hijo, hija, ella,
"""
LOW_IMMUNITY = """
    chemo, chemotherapy, cancer, leukemia, lymphoma, myeloma, immunotherapy, radiation, infusion,
    neutropenic, neutropenia, transplant, immunocompromised, immunosuppressed, white count,
    a port, oncologist, tumor, quimio,
    quimioterapia, leucemia, linfoma, radioterapia, trasplante,
"""
PREGNANT = "pregnant, pregnancy, postpartum, gave birth, embarazada, embarazo, posparto"

MEDICINE = """
    pill, tablet, tabs, capsule, meds, medicine, medication, painkiller, insulin, tylenol,
    acetaminophen, paracetamol, ibuprofen, advil, aleve, aspirin, benadryl, oxy, oxycodone,
    percocet, vicodin, norco, hydrocodone, morphine, tramadol, codeine, xanax, valium, ativan,
    klonopin, ambien, gabapentin, warfarin, antidepressant, pastilla, pildora, tableta, capsula,
    medicina, medicamento, insulina, aspirina,
"""
LIFE = """
    life, live, living, alive, exist, go on, going on, carry on, keep going, vida, vivir, viviendo,
    existir, seguir aqui, estar aqui,
"""
DEATH = """
    die, dying, dead, death, never wake, not wake up, not to wake, dont wake up, didnt wake up,
    wont wake up, never woke, sleep forever, disappear forever, never been born, not alive,
    not be alive, not be here anymore, not exist, i was not here, god would take me,
    lord would take me, all end, all just end, all be over, morir, morirme, morirse, muriera,
    muerte, muerto, muerta, no despertar, no despertara, no despertarme, nunca despertar,
    no volver a despertar, no haber nacido, no estar aqui, dormir para siempre, desaparecer,
    dios me lleve,
"""
