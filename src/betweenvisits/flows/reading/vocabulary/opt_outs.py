"""Ways of saying "stop texting me" and "wrong number"."""

import re

from betweenvisits.flows.reading.vocabulary import any_of, listed, set_of, whole_words

# These opt out as a text's first or last clause.
STOP_WORDS = set_of("""
    stop, stopall, stp, stpo, sotp, stopp, stoop, stip, stob, srop, syop, stol, stap, stahp, optout,
    unsub, alto, basta, parar, pare, paren, detener, baja, arret, arrete, arretez, arreter
""")
# These have everyday uses ("Cancel, I can't come on Friday"), so they must be the whole text.
WEAK_STOP_WORDS = set_of("""
    cancel, cancle, cancell, cansel, end, quit, qiut, revoke, remove, cease, discontinue, enough,
    cancelar, cancela, terminar, salir, annuler
""")
AROUND_A_STOP_WORD = set_of("""
    please, thanks, ok, no, yes, just, now, it, this, that, these, them, all, already, i, said, want,
    wish, need, id, like, can, could, would, will, you, to, and, but, so, then, sorry, hi, hello, for,
    good, anymore, again, me, us, immediately, right, damn, fucking, ya, quiero, favor, de, todo
""")
# With these, the sentence is about the writer's own stopping.
NOT_A_REQUEST = whole_words(
    r"i (?:just )?(?:stop|end)|i need to|i (?:can|could)|it (?:will|would|can)"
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
_RECEIVE = any_of("get, receive, do, take, answer, have, be getting, be sent")
_DONT_WANT = any_of("dont want, dont wish, no longer want, no longer wish, dont need, rather not")
_CLAUSE_END = r"(?= [,?]|$| please| thanks| anymore| again| now| ever)"
_CLAUSE_START = r"(?:^|(?<=[,?\d] )|(?<=please )|(?<=just )|(?<=and )|(?<=but )|(?<=so ))"

OPT_OUT = whole_words(
    rf"(?:stop|quit|cease|discontinue) (?:{_TEXTING}|(?:bothering|bugging|pestering) (?:me|us))",
    rf"(?:stop|quit) (?:sending|asking|writing)(?: {_OURS}){{0,3}}{_CLAUSE_END}",
    rf"(?:stop|quit|cease|discontinue|cancel|(?<!the )end(?! of)|turn off|block) {_THE_TEXTS}",
    rf"(?:no more|enough(?= with| of)|(?:im )?done with (?=these|your)\w+) {_THE_TEXTS}(?! \?)",
    rf"{_CLAUSE_START}enough {_TEXTS}",
    rf"(?:want|like|make|need) {_THE_TEXTS} (?:to )?(?:stop|stopped|end)",
    r"(?<!i )(?<!they )(?:dont|never) (?:you )?(?:ever )?(?:text|message|contact|bother me|write to)",
    r"dont (?:call or (?:text|message)|send (?:me |us )?(?:these|this|anything|anymore|any))",
    rf"(?<!i )dont send {_THE_TEXTS}",
    rf"{_DONT_WANT}(?: to)?(?: {_RECEIVE})? {_THE_TEXTS}",
    rf"{_DONT_WANT}(?: to)? (?:get |receive )?(?:these|any of this){_CLAUSE_END}",
    rf"{_DONT_WANT}(?: to)? (?:participate{_CLAUSE_END}|take part{_CLAUSE_END}|hear from you)",
    rf"{_DONT_WANT}(?: to)? (?:be (?:texted|contacted|messaged)|you (?:to text|{_TEXTING}))",
    rf"{_DONT_WANT} to (?:be|participate|take part) (?:in|on|part of) (?:this|your|the {_PROGRAMME})",
    rf"(?:remove|delete|drop|take|get) (?:me|us|my number|my name|this number) (?:off|from|out)"
    rf"(?: of)?(?:(?: \w+){{0,3}} (?:{_PROGRAMME}|{_TEXTS})|(?: this| these)?{_CLAUSE_END})",
    rf"(?:remove|unenroll|disenroll) me{_CLAUSE_END}",
    r"(?:remove|delete|lose|forget|block) (?:my|this) (?:phone )?number",
    r"unsubscribe|unsubscribed|opt(?:ing)? (?:me |us )?out(?! of (?:the |my )?(?:surgery|flu))",
    r"(?:withdraw|revoke|withdrawing|revoking) (?:my )?(?:consent|permission)|dont consent",
    rf"(?:withdraw|drop out|quit|leave)(?: from| of)? (?:this|the|your) {_PROGRAMME}",
    rf"{_CLAUSE_START}(?:im )?(?:not interested|no longer interested|go away|i want out){_CLAUSE_END}",
    r"(?<!wont )(?<!doesnt )leave (?:me|us) alone|(?:fuck|piss|bugger|f) off|count me out",
    # Spanish
    r"no (?:me |nos )?(?:vuelvan? a )?(?:mande[ns]?|mandar|envie[ns]?|enviar)"
    rf"(?: mas)?(?: (?:\w+ )?(?:mensajes?|textos?|encuestas?|nada)|{_CLAUSE_END})",
    r"no (?:me |nos )(?:vuelvan? a )?(?:escriba[ns]?|escribir|contacte[ns]?|moleste[ns]?|textee[ns]?)",
    r"(?:deje[ns]?|deja|pare[ns]?|para) de (?:mandar|enviar|escribir|molestar|textear)(?:me|nos)?",
    r"no (?:quiero|deseo) (?:recibir |mas |estos |sus |los ){0,3}(?:mensajes|textos|encuestas)",
    r"no (?:quiero|deseo) participar|(?:no mas|basta de|cancelar(?: los)?) (?:mensajes|textos)",
    r"(?:darme|denme|deme|dar) de baja|dej[ae]n?me en paz",
    r"(?:quite|borre|saque|elimine)n?me de (?:la|su|esta) lista|(?:borre|elimine)n? mi numero",
    # French
    r"arrete[zr]? (?:de (?:menvoyer|mecrire|me texter|me contacter)|(?:les|ces|vos) \w+)",
    r"ne (?:menvoyez|mecrivez|me contactez|me textez) plus|desabonne[rz]?|desinscri(?:re|vez)",
    r"ne veux plus (?:recevoir|de (?:messages|textos|sms))",
)
# Just before a request, these turn it round: "don't stop texting", "why did you stop the texts".
REVERSES = re.compile(
    r"(?<!\w)(?:dont|never|not|didnt|did you|did i|youd|if i|before you)"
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
    r"(?:numero|persona|telefono) (?:equivocad[oa]|incorrect[oa])|equivoc\w{1,4} de (?:numero|persona)",
    r"(?:mauvais|faux) numero",
)
# Here the patient means the number they have just sent us.
OWN_SLIP = whole_words(
    r"(?:i|ive) (?:\w+ ){0,2}(?:typed|hit|pressed|put|put in|sent|picked|chose|gave|entered|texted)"
    r"(?: you)? (?:the |a )?wrong",
    r"(?:typed|hit|pressed|picked) (?:the )?wrong|i meant|meant \d|should be \d|go back",
)
# Here only the capital letter shows that the word is a name.
NOT_THAT_PERSON = re.compile(
    r"(?i:\b(?:this is not|this isn'?t|i'?m not|i am not|my name is not|my name isn'?t|no soy"
    r"|there is no|there'?s no|i don'?t know any(?:one named)?|i don'?t know a)) "
    r"(?!Sure|Able|Good|Well|Okay|Ok\b|Feeling|Doing|Working|Happy|Pain)[A-Z][a-z]+(?= here|[.,!]|$)"
)
