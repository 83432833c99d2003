"""The signs of `signs`, where Spanish puts them in a way that no word-for-word entry catches."""

from betweenvisits.flows.reading.danger.patterns import Either, InOrder, Near, Together
from betweenvisits.flows.reading.vocabulary import measurements as names
from betweenvisits.flows.reading.vocabulary.symptoms import (
    BELLY,
    BREATH,
    CHEST,
    DIZZY,
    FEVERISH,
    LIMB,
    PAIN,
)

_INTENDS = """
    quiero, quiere, quisiera, queria, voy a, va a, pienso, piensa, pensado, pensando, pense, ganas,
    intente, intento, intentado, trate, trato, planeo, deberia, decidi, decidido,
"""
_HARM = """
    matar, matarme, matarse, ahorcar, ahorcarse, colgarme, envenenar, envenenarme, lastimar,
    lastimarse, cortarme las munecas, hacer dano, hacerse dano, dejar de existir, dejar de vivir,
    dejar de sufrir, desvivir, autodesvivir,
"""

SPANISH_SIGNS = {
    "heart": Either(
        Near(CHEST, "arde, ardor, quema, un peso, pesadez, pesado, molestia, piquete", gap=1),
        Near("corazon", PAIN, gap=1),
        InOrder("dolor, duele", "mandibula, quijada", gap=0),
        Together("taquicardia, arritmia", Either(DIZZY, "sudando, sudor")),
        "ataque del corazon, ataque de corazon, preinfarto, infartando",
    ),
    "breathing": Either(
        InOrder("problema, batallo, batalla, dificultada, costando, duele al, dolor al", BREATH),
        InOrder("no", "respiro, respira", gap=0),
        InOrder("faltando, falto, faltaba", "aire, respiracion, oxigeno", gap=0),
        InOrder("puso, poniendo, puse", "morado, morada, azul", gap=0),
        "ahogarme, asfixiarme, sofocando, atraganto, disnea, se me va el aire, se le va el aire",
    ),
    "blood": Either(
        InOrder("perdi, perdio, perdido, escupo, escupiendo, echando, salio", "sangre"),
        "sangro, sangre por la boca, sangre por el recto, desangrando, desangro",
    ),
    "stroke": Either(
        InOrder("cant mover, cant sentir, no siento, no siente", LIMB, gap=0),
        InOrder("traba, trabo, trabando, enreda", "lengua, habla, palabras", gap=0),
        InOrder("cant", "hablar bien, pronunciar", gap=0),
        InOrder("dio, dando", "un ataque cerebral, un ataque epileptico", gap=0),
        "le dio un ataque, le esta dando un ataque, convulsiono, acv, accidente cerebrovascular",
    ),
    "fever": Together(FEVERISH, "pus, supura, supurando"),
    "overdose": InOrder(names.TOOK, "doble dosis, dosis doble, el doble, caja entera, bote entero"),
    "belly": Together(Near(BELLY, PAIN), "no aguanto, no soporto, no lo aguanto"),
    "injury": Either(
        InOrder("tirado, tirada, encontre, encontramos", "piso, suelo", gap=2),
        Together("en el piso, en el suelo", "no se levanta, cant levantar, cant parar"),
        InOrder("accidente", "carro, auto, coche, moto, transito, trafico", gap=0),
        InOrder("queme, quemo, quemadura", "feo, grave, fuerte", gap=1),
        InOrder("fracture, fracturo, quebro", "cadera", gap=0),
        "desvaneci, desvanecio, nos caimos, me acabo de caer, se acaba de caer, volvi a caer",
    ),
    "pregnancy": InOrder("rompio, rompi, revento", "fuente", gap=0),
    "self_harm": Either(
        InOrder(_INTENDS, _HARM, gap=1),
        InOrder("quitar, quito, quitarme, quitandome", "la vida", gap=0),
        InOrder("corte, corto, cortar, cortado, cortando", "las venas, las munecas", gap=0),
        InOrder("pegarme, pegar, darme, dar", "un tiro, un balazo", gap=0),
        InOrder("tirar, tirarme, aventar, aventarme, lanzarme, saltar", "puente, vias", gap=2),
        InOrder("voy a, va a", "morir, morirme, morirse", gap=0),
        """me quiero cortar, me estoy cortando, me mato, se esta muriendo, se muere, autolesion,
        autolesiono, autolesionarme, ya no quiero estar aqui, no quiero existir,
        no quiero estar vivo, no quiero estar viva, acabar conmigo, autoagresion, no hay salida,
        no veo salida, cant soportarlo mas, cant mas con mi vida, cant mas con esto""",
    ),
}
