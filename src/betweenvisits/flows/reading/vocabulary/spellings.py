"""Different ways of writing the same thing."""

from betweenvisits.flows.reading.vocabulary import listed, set_of

_VARIANTS = {
    "cant": "cannot, can not, cnt, cann t, can t, canot",
    "dont": "do not, dnt, don t",
    "doesnt": "does not",
    "didnt": "did not",
    "havent": "have not",
    "wont": "will not",
    "is not": "isnt",
    "im": "i am",
    "id": "i would",
    "ill": "i will",
    "you": "u",
    "your": "ur",
    "please": "pls, plz, plse, pleas, plese, por favor, porfavor, porfa, svp, sil vous plait",
    "thanks": """
        thank you, thankyou, thank u, thx, thnx, thanx, thks, tks, ty, gracias, grasias, merci""",
    "ok": "okay, okey, k, kk",
    "yes": "yep, yeah, yea, yup, yess, yesss",
    "no": "nope, nop, nah, noo, nooo",
    "dont know": "dunno, idk, do not know",
    "want to": "wanna",
    "going to": "gonna",
    "myself": "my self",
    "anymore": "any more",
    "a lot": "alot",
    "somewhat": "some what",
    "because": "cuz, bc, becuase",
    "pain": "pein, payn, paine",
    "chest pain": "chest pan, chest pane, chest pin, chest paim",
    "stop": "s t o p, s.t.o.p",
    "text": "txt",
    "texts": "txts",
    "texting": "txting",
    "message": "msg",
    "messages": "msgs",
    "si": "sii, siii, siiii",
    "quiero": "kiero, qiero, quero",
    "mensaje": "msj, mensage",
    "mensajes": "msjs, msjes, mensages",
    "a veces": "aveces, aveses, a veses, a beses",
    "hospital": "ospital",
    "fallecio": "fallesio, fayecio",
}
STANDARD = {variant: word for word, variants in _VARIANTS.items() for variant in listed(variants)}

# Characters that Unicode's own decomposition leaves alone, or would turn into a misleading digit.
CHARACTERS = {
    "'": "’‘‛ʼ`´′",
    "-": "‐‑‒−➖",
    " - ": "–—―",
    "+": "➕",
    "?": "¿❓❔؟⁉",
    "!": "¡❗❕‼",
    ".": "。।٫",
    "..": "…",
    "\n": "\r\u2028\u2029",
    " ": "\t\u00a0\u2002\u2003\u2009\u200a\u202f\u3000",
    "": "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\u2068\u2069\u20e3\ufe0e\ufe0f\ufeff\ufffc",
    "^": "⁰¹²³⁴⁵⁶⁷⁸⁹₀₁₂₃₄₅₆₇₈₉¼¾⅓⅔",
    "10": "🔟",
}
EMOJI_WITH_A_MEANING = frozenset("🛑⛔🚫🆘")

SOUND_ALIKE = ("aeiou", "cs", "ck", "sz", "iy", "bv")
KEYBOARD_ROWS = ("qwertyuiop", "asdfghjkl", "zxcvbnm")

# Everyday words one typo away from a word that we look for. They mean what they say.
REAL_WORDS = set_of("""
    alice, back, backed, backs, batter, battle, bitter, block, blocked, blocks, brake, brakes,
    brave, breather, broker, brooke, butter, cada, coarse, cold, colds, contracting, crashing,
    cuida, curse, cushing, ding, door, doors, dropping, esto, estos, fallon, fees, flour, fond,
    fund, funds, gaping, hear, hears, hearty, heat, linger, loner, loving, massage, massages, much,
    paint, pedo, peering, perdon, pint, pissed, pulls, racking, read, remover, sagrado, sallow,
    seep, selling, sensing, setting, shirt, shoo, shout, sipping, slapped, soot, sort, spotting,
    stack, stepped, stick, stock, stoke, stokes, stoop, strike, strikes, struck, suck, sucks,
    tables, thanking, threat, three, tied, tipped, trapped, tried, tuning, unbeatable, whale, while,
    wong, wore, wright,
""")
