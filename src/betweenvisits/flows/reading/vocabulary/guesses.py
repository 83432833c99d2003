"""Wordings that point to an answer without giving it."""

from betweenvisits.flows.reading.vocabulary import any_of, listed, set_of, whole_words

# Words that dictation or a typo puts in place of a number.
_MISHEARD = {
    "0": "o, zeero, sero",
    "1": "won, l, obe, onr, juan",
    "2": "to, too, tow, teo, twoo",
    "3": "tree, free, thee, thre, threee, trhee",
    "4": "for, fore, fourr, foru, quatro",
    "5": "fiv, fife, hive, fice, sinco",
    "6": "sex, sics, sixx",
    "7": "sevin, sevn",
    "8": "ate, eigth, eigt",
    "9": "nein, nien",
    "10": "tin",
}
MISHEARD = {word: number for number, words in _MISHEARD.items() for word in listed(words)}

DIFFICULTY = whole_words(
    any_of("""
        trouble, bother, troubles, problem, problems, issue, issues, difficulties, dificultad,
        problema, problemas,
    """)
)
# Words that labels use, each with looser ways to say it. A question may have none or several.
_LOOSELY = {
    "no difficulty": """
        none, none at all, easy, easily, very easy, with ease, no sweat, piece of cake, not hard,
        not difficult, not a difficulty, not any difficulty, sin difficulty, sin ninguna difficulty,
        ninguna difficulty, ningun difficulty, ninguna, facil
    """,
    "a little": """
        slight, slightly, a tad, a tiny bit, a little hard, a little difficult, a bit of,
        a little bit of, minor, un poco, un poco de, poca, poco, un poquito, con poca
    """,
    "some": "somewhat, moderate, somewhat hard, somewhat difficult, alguna, algo, con alguna",
    "much": """
        very hard, very difficult, really hard, really difficult, great difficulty, a great deal,
        a great deal of, mucha, mucho, con mucha, muy dificil
    """,
    "cant": """
        impossible, not possible, i cant, i just cant, i cant do that anymore, i cant anymore,
        no can do, no puedo, no puedo hacerlo, imposible
    """,
    "not at all": "none, none at all, nada, para nada",
    "none": "nothing, not at all, no pain, never, nada, ninguno, ninguna",
    "never": "not ever, not once, not at all, nunca, jamas",
    "rarely": "seldom, hardly ever, almost never, not often, rara vez, casi nunca",
    "sometimes": "occasionally, now and then, once in a while, at times, a veces",
    "always": "all the time, constantly, siempre",
    "all of the time": "always, constantly, siempre",
    "some of the time": "sometimes, a veces",
    "same": "no change, unchanged, no different, igual",
    "excellent": "excelente",
    "very good": "really good, muy buena, muy bien",
    "good": "pretty good, buena, bien",
    "fair": "so so, regular",
    "poor": "bad, very bad, terrible, awful, poorly, mala, mal",
    "very well": "muy bien",
    "very poorly": "very poor, very badly, muy mal",
    "no pain": "nothing, nada, ninguno, it doesnt hurt, doesnt hurt, no me duele",
    "pain as bad as it could be": "worst pain ever, the worst pain ever, worst possible",
    "yes": """
        sure, sure do, sure did, certainly, definitely, indeed, uh huh, you bet, right, exactly,
        true, i think so, i guess so, i believe so, i do, i did, i have, yas, yed, tes, yse, ys
    """,
    "no": """
        not really, i dont think so, dont think so, probably not, negative, no way, never, i dont,
        i didnt, i havent, nunca
    """,
}
LOOSE_WORDINGS = {term: whole_words(any_of(wordings)) for term, wordings in _LOOSELY.items()}

# Before an answer that they are not sure of, or that they put in a sentence.
TENTATIVE = whole_words(
    any_of("""
        maybe, perhaps, possibly, might be, could be, it might be, it could be, must be,
        prolly, say, more like, closer to, close to, mostly, usually, sorry, im, im doing,
        im feeling, doing, feeling, i feel, i have, i had, ive had, i can, i can with, tal vez,
        quizas, a lo mejor, mas o menos, estoy, tengo, question mark,
    """)
)
# Before an answer that comes last. After the second kind, what went before must be about health.
SAYS_AN_ANSWER = set_of("id say, ill say, i say, id have to say, id go with, ill go with, diria")
BEFORE_A_LAST_ANSWER = set_of("so, a, an") | {","}
# Between a first thought and the answer that replaces it.
SECOND_THOUGHT = whole_words(
    any_of("""
        no, wait, oops, whoops, opps, sorry, actually, i mean, i meant, meant, make that, make it,
        scratch that, correction, typo, or rather, rather, change that to, digo, perdon,
        quise decir, mejor dicho,
    """)
)
BESIDE_A_SECOND_THOUGHT = set_of("a, its, should, be, to, say")
