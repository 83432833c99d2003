"""Ways of saying "stop texting me" and "wrong number"."""

import re

from betweenvisits.flows.reading.vocabulary import any_of, listed, set_of, whole_words

# These opt out as a text's first or last clause.
STOP_WORDS = set_of("""
    stop, stopall, stip, stob, srop, syop, stol, stap, stahp, optout, unsub, basta, parar, pare,
    paren, detener, arret, arrete, arretez, arreter, 🛑, ⛔, 🚫
""")
# These have everyday uses ("Cancel, I can't come on Friday"), so they must be the whole text.
WEAK_STOP_WORDS = set_of("""
    cancel, cancle, cancell, cansel, end, quit, qiut, revoke, remove, cease, discontinue, alto,
    baja, cancelar, cancela, terminar, salir, annuler
""")
AROUND_A_STOP_WORD = set_of("""
    please, thanks, ok, no, yes, just, now, it, this, that, these, them, all, already, i, said,
    want, wish, need, id, like, can, could, would, will, you, to, and, but, so, then, sorry, hi,
    hello, for, good, anymore, again, me, us, immediately, right, damn, fucking, ya, quiero, todo
""")
# These are about pain, life or an appointment, and go to staff instead.
NOT_A_REQUEST = whole_words(
    r"i (?:just )?(?:stop|end)|i (?:need to|can|could|will)",
    r"it (?:all |just )?(?:to|will|would|can)",
    r"(?:end|cancel|remove) (?:it|that)|to end|(?:will|can) (?:it|this)",
    r"(?:cant|dont|never|not|without|unable to|sometimes|usually|always|rarely) (?:stop|quit|end)",
)
OFTEN_MISSPELT = listed("""
    stop, unsubscribe, text, texts, texting, message, messages, messaging, sending, contacting,
    remove, wrong, number, person, survey, surveys, mensaje, mensajes, equivocado
""")
MISSPELLINGS = {
    "unsuscribe": "unsubscribe",
    "unsubcribe": "unsubscribe",
    "unscribe": "unsubscribe",
    "unsubscibe": "unsubscribe",
    "stp": "stop",
    "rong": "wrong",
    "numba": "number",
    "#": "number",
}

_TEXTS = any_of("""
    text, texts, texting, message, messages, messaging, sms, survey, surveys, questionnaire,
    questionnaires, questions, reminders, notifications, spam, contact, communication,
    communications, subscription, check ins
""")
_OURS = any_of("""
    all, of, the, these, this, those, your, my, me, us, any, more, anymore, further, future, with,
    such, damn, stupid, fucking, annoying, daily, weekly, automated, text, sending, getting,
    receiving, doing, asking
""")
_THE_TEXTS = rf"(?:{_OURS} ){{0,5}}{_TEXTS}"
_PROGRAMME = any_of("list, lists, program, programme, study, service, system, database")
_TEXTING = any_of("texting, messaging, contacting, spamming, harassing, writing to me")
_BOTHERING = "(?:bothering|bugging|pestering) (?:me|us)"
_RECEIVE = any_of("get, receive, do, take, answer, have, be getting, be sent")
_CLAUSE_END = r"(?= [,?]|$| please| thanks| anymore| again| now| ever)"
_CLAUSE_START = r"(?:^|(?<=[,?\d] )|(?<=please )|(?<=just )|(?<=and )|(?<=but )|(?<=so ))"

_UNWANTED = "|".join(
    (
        rf"(?:{_RECEIVE} )?{_THE_TEXTS}",
        rf"(?:(?:get |receive )?(?:these|any of this)|participate|take part){_CLAUSE_END}",
        rf"be (?:texted|contacted|messaged)|you (?:to text|{_TEXTING})|hear from you",
        rf"(?:be|participate|take part) (?:in|on|part of) (?:this|your|the {_PROGRAMME})",
    )
)
# Requests, under the words that they begin with. A leading \w+ stands for that first word.
_BY_OPENING = {
    "stop, quit, cease, discontinue": (
        rf"\w+ (?:{_TEXTING}|{_BOTHERING}|{_THE_TEXTS})",
        rf"\w+ (?:sending|asking|writing)(?: {_OURS}){{0,3}}{_CLAUSE_END}",
        rf"\w+ (?:getting|receiving|doing) (?:these|this|them){_CLAUSE_END}",
    ),
    "cancel, end, turn off, block": (rf"(?<!the )(?!end of)\w+(?: off)? {_THE_TEXTS}",),
    "no more, enough, done with": (
        rf"(?<!got )(?<!had )(?<!have )(?<!are )(?<!get )no more {_THE_TEXTS}(?! \?)",
        rf"(?:enough(?= with| of)|{_CLAUSE_START}enough) {_THE_TEXTS}",
        rf"done with (?:these|this|your) {_THE_TEXTS}",
    ),
    "want, like, make, need": (rf"\w+ {_THE_TEXTS} (?:to )?(?:stop|stopped|end)",),
    "dont, never": (
        r"(?<!i )(?<!they )\w+ (?:you )?(?:ever )?(?:text|message|contact|bother me|write to)",
        r"dont (?:call or (?:text|message)|send (?:me |us )?(?:these|this|anything|anymore|any))",
        rf"(?<!i )dont send {_THE_TEXTS}|dont consent",
    ),
    "dont want, dont wish, dont need, no longer want, no longer wish, rather not": (
        rf"(?:no )?\w+ \w+(?: to)? (?:{_UNWANTED})",
    ),
    "remove, delete, drop, take, get, unenroll, disenroll, lose, forget, block": (
        r"\w+ (?:me|us|my number|my name|this number) (?:off|from|out)(?: of)?"
        rf"(?:(?: \w+){{0,3}} (?:{_PROGRAMME}|{_TEXTS})|(?: this| these)?{_CLAUSE_END})",
        rf"(?:remove|delete|take) (?:from|off) (?:the |your |this )?{_PROGRAMME}",
        rf"(?:remove|unenroll|disenroll) me{_CLAUSE_END}",
        r"(?:remove|delete|lose|forget|block) (?:my|this) (?:phone )?number",
    ),
    "how, unsubscribe, unsubscribed, opt, opting, count me": (
        r"(?:how (?:do|can) i )?unsubscribed?|count me out",
        r"opt(?:ing)? (?:me |us )?out(?! of (?:the |my )?(?:surgery|flu))",
    ),
    "withdraw, withdrawing, revoke, revoking, drop out, quit, leave": (
        r"(?:withdraw|revok)\w* (?:my )?(?:consent|permission)",
        rf"\w+(?: out)?(?: from| of)? (?:this|the|your) {_PROGRAMME}",
        r"(?<!wont )(?<!doesnt )leave (?:me|us) alone",
    ),
    "im, not interested, no longer, go away, i want out": (
        rf"{_CLAUSE_START}(?:(?:im )?(?:not|no longer) interested|go away|i want out){_CLAUSE_END}",
    ),
    "fuck, piss, bugger, f": (r"\w+ off",),
    # Spanish
    "no": (
        r"no (?:me |nos )?(?:vuelvan? a )?(?:mande[ns]?|mandar|envie[ns]?|enviar)"
        rf"(?: mas)?(?: (?:\w+ )?(?:mensajes?|textos?|encuestas?|nada)|{_CLAUSE_END})",
        r"no (?:me|nos) (?:vuelvan? a )?(?:escriba[ns]?|escribir|(?:contacte|moleste|textee)[ns]?)",
        r"no (?:quiero|deseo) (?:recibir |mas |estos |sus |los ){0,3}(?:mensajes|textos|encuestas)",
        r"no (?:quiero|deseo) participar|no mas (?:mensajes|textos)",
    ),
    "deje, dejen, dejes, deja, pare, paren, pares, para de, basta, cancelar": (
        r"\w+ de (?:mandar|enviar|escribir|molestar|textear)(?:me|nos)?",
        r"\w+ (?:de |los )?(?:mensajes|textos)",
    ),
    "darme, denme, deme, dar, dejame, dejeme, dejenme": (r"\w+ (?:de baja|en paz)",),
    "quiteme, quitenme, borreme, borrenme, saqueme, saquenme, borre, borren, elimine, eliminen": (
        r"\w+ (?:de (?:la|su|esta) lista|mi numero)",
    ),
    # French
    "arrete, arretez, arreter": (
        r"\w+ (?:de (?:menvoyer|mecrire|me texter|me contacter)|(?:les|ces|vos) \w+)",
    ),
    "ne": (
        r"ne (?:menvoyez|mecrivez|me contactez|me textez) plus(?: de \w+)?",
        r"ne veux plus (?:recevoir|de (?:messages|textos|sms))",
    ),
    "desabonner, desabonnez, desinscrire, desinscrivez": (r"\w+",),
}
REQUESTS = [
    (listed(openings), re.compile(rf"(?:{'|'.join(patterns)})\b"))
    for openings, patterns in _BY_OPENING.items()
]
# These are requests only as the whole text.
WHOLE_REQUESTS = set_of("""
    enough, thats enough, enough already, enough is enough, no more, no more please,
    no more thanks, please no more, no texts, no texts please, no texting, no messages
""")
# Just before a request, these turn it round: "don't stop texting", "why did you stop the texts".
REVERSES = re.compile(
    r"(?<!\w)(?:dont|never|not|didnt|did you|did i|youd|if i|should i|had to|before you)"
    r"(?: (?:ever|want|wish|mean|trying|you|to|please)){0,3} $"
)
# Just after "don't text me", these make it a preference about timing.
ONLY_AT_TIMES = re.compile(
    r"(?: me| us)? (?:before|after|until|so early|so late|this early|this late|at night|during"
    r"|in the morning|on (?:weekends|\w+days?))"
)

_NUMBER = any_of("number, num, no, phone, phone number, person, patient, guy, lady, recipient")
WRONG_NUMBER = whole_words(
    rf"(?:wrong|incorrect) {_NUMBER}(?! of)|wrongnumber",
    r"(?:no one|nobody|noone) (?:here )?(?:by|with|of) that name|(?:no one|nobody) (?:here )?named",
    r"(?:im not|never been|never was) (?:a|your) patient(?! person| man| woman)",
    r"(?:not|no longer) (?:his|her|their|\w+s) (?:phone number|number|phone|cell)",
    r"(?:doesnt|no longer) (?:have|has|use|uses|own|owns) this (?:phone|number)",
    r"(?:number|phone) (?:doesnt belong|no longer belongs|belongs to someone)",
    r"just got this (?:phone )?number|not (?:the person|who) (?:you|youre)",
    r"you (?:must )?have me (?:confused|mixed up)",
    r"(?:numero|persona|telefono) (?:equivocad[oa]|incorrect[oa])",
    r"equivoc\w{1,4} de (?:numero|persona)",
    r"(?:mauvais|faux) numero",
)
# Here the patient means the number they have just sent us.
OWN_SLIP = whole_words(
    r"(?:i|ive) (?:\w+ ){0,2}(?:typed|hit|pressed|put|put in|sent|picked|chose|gave|entered|texted)"
    r"(?: you)? (?:the |a )?wrong",
    r"(?:typed|hit|pressed|picked) (?:the )?wrong|i meant|meant \d|should be \d|go back",
)
_NOT_A_NAME = any_of("""
    sure, able, good, bad, great, well, ok, okay, fine, better, worse, working, happy, pain, home,
    ready, true, right, fair, helping, sleeping, eating, change, limited, sick, difficulty, problem,
    improvement, swelling
""")
# Here only the capital letter shows that the word is a name.
NOT_THAT_PERSON = re.compile(
    r"(?i:\b(?:this is not|this isn'?t|i'?m not|i am not|my name is not|my name isn'?t|no soy"
    r"|there is no|there'?s no|i don'?t know any(?:one named)?|i don'?t know a)) "
    rf"(?!(?i:{_NOT_A_NAME})\b)[A-Z][a-z]+(?= here| at this|[.,!]|$)"
)
