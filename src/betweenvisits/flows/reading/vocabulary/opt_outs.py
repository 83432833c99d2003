"""Ways of saying "stop texting me".

A request has three parts: what leads up to it, a verb with its object, and what follows. It is
plain only when the object is our texts and neither of the other parts points somewhere else.
"""

import re

from betweenvisits.flows.reading.vocabulary import any_of, listed, set_of, whole_words

OFTEN_MISSPELT = listed("""
    stop, unsubscribe, text, texts, texting, message, messages, messaging, sending, contacting,
    remove, wrong, number, person, survey, surveys, mensaje, mensajes, equivocado, interested,
    receive, receiving, participate, bothering
""")
_OTHER_SPELLINGS = {
    "unsubscribe": "unsuscribe, unsubcribe, unscribe, unsubscibe, unsub",
    "stop": "stp, stpp, sto, sotp",
    "stop all": "stopall",
    "stop all contact": "stopallcontact",
    "stop texting": "stoptexting",
    "please stop": "pleasestop",
    "quit": "quiting",
    "text": "tex",
    "texting": "txtn, textn, txtin, msging",
    "lose": "loose",
    "wrong": "rong",
    "number": "numba, #",
}
MISSPELLINGS = {slip: word for word, slips in _OTHER_SPELLINGS.items() for slip in listed(slips)}

# A stop word by itself.
STOP_WORDS = set_of("""
    stop, stip, stob, srop, syop, stol, stap, stahp, optout, basta, parar, pare, paren, detener,
    detengan, arret, arrete, arretez, arreter, 🛑, ⛔, 🚫, detente,
    detenganse, parale, parenle, estop,
""")
# These have everyday uses ("Cancel, I can't come on Friday"), so they must be the whole text.
WEAK_STOP_WORDS = set_of("""
    cancel, cancle, cancell, cansel, end, quit, qiut, revoke, remove, cease, desist, discontinue,
    delete, unenroll, disenroll, alto, baja, cancelar, cancela, terminar, salir, annuler, cancele,
    cancelen, suspender, fin,
""")
# These also mean "high" and "low".
ALSO_RATINGS = set_of("alto, baja")
AROUND_A_WEAK_STOP_WORD = set_of("please, kindly, thanks, now, all, it, ya, todo") | {","}
POLITENESS = set_of("""
    please, kindly, thanks, ok, no, yes, si, just, now, all, already, sorry, hi, hello, hola,
    anymore, again, immediately, asap, ya, todo, x, xx, omg, oh, ugh, dude, seriously, sir, maam
""")
# With these, a stop word is still all that a text says: "can you stop", "I said stop it".
AROUND_A_STOP_WORD = POLITENESS | set_of("""
    it, this, that, these, them, i, im, said, told, asked, want, wish, need, id, like, can, could,
    would, will, you, to, and, but, so, then, for, good, me, us, right, damn, fucking, quiero,
    reply, text, do, how
""")
# Where one of these stands, the stop word is about pain, life or an appointment.
NOT_A_REQUEST = whole_words(
    r"i (?:just )?(?:stop|end)|(?:yes|no) (?:, )?i quit|i (?:can|could|will)|no need"
    r"|need to cancel",
    r"it (?:all |just )?(?:to|will|would|can)",
    r"(?:end|cancel|remove|delete) (?:it|that)|to end|(?:will|can) (?:it|this)",
    r"(?:cant|dont|never|not|without|unable to|sometimes|usually|always|rarely) (?:stop|quit|end)",
)
# And where one of these does, it may be about anything that the writer is doing.
OF_ONESELF = re.compile(
    r"\b(?:i|id|quiero)\b(?! said| (?:want|need|like|told|asked) you)|^stop \?|\bthen\b"
)
# "Stop" at either end of a text that goes on to other things, but not "I walk, stop, and rest".
_STOP = any_of(",".join(STOP_WORDS))
_INSISTING = any_of("please, just, now, it, this, all, already, thanks, ok, ya, stop, con esto")
STOP_AT_THE_START = re.compile(
    rf"(?:(?:{any_of(','.join(POLITENESS))}|,|\d+) ){{0,4}}{_STOP}(?: {_INSISTING}){{0,4}}"
    r"(?:$| [,?]| (?:i|im|ive|you|youre|who|wrong|not|no|dont|this is|he|she|we)\b)"
)
STOP_AT_THE_END = re.compile(
    r"(?:[,?]|\b(?:please|just|so|now|said|you to|you|this|again|anymore|texts|messages"
    r"|texting me))"
    rf" (?P<stop>{_STOP})(?: {_INSISTING}| ,| \?){{0,5}}$"
)
# Beside such a "stop", these show what is to stop.
ABOUT_US = whole_words(
    r"(?:these|your|the|more|want) (?:texts|messages|surveys)|texting me|spam"
    r"|(?:estos|mas) mensajes",
    r"signed up|sign up|who (?:is this|are you|you are)",
)

# The objects of a request.
_TEXTS = any_of("""
    text, texts, texting, message, messages, messaging, sms, survey, surveys, questionnaire,
    questionnaires, reminders, notifications, alerts, spam, communication, communications,
    correspondence, subscription, check ins, checkins
""")
_OURS = any_of("""
    all, of, the, these, this, those, your, my, me, us, any, more, anymore, further, future, with,
    w, such, damn, dam, stupid, fucking, annoying, daily, weekly, monthly, automated, automatic,
    text, sms, health, survey, unwanted, unsolicited, constant, other, another, sending, getting,
    receiving, doing, asking, taking, answering
""")
_THE_TEXTS = rf"(?:{_OURS} ){{0,5}}(?:{_TEXTS}|(?:(?<=all )|(?<=further )|(?<=future ))contact)"
_LIST = any_of("list, lists, database, system, contacts, records, roster")
_PROGRAMME = any_of("program, programme, study, service")
KIND_OF_LIST = any_of("""
    text, texting, message, messaging, sms, survey, mailing, contact, call, calling, phone,
    distribution, automated, damn, stupid, fucking
""")
# "The program" and "the waiting list" may be the clinic's care. "This program" is us.
_OUR_LIST = (
    rf"(?:(?:all |any )?(?:of )?(?:the |your |this |these |that |you )?(?:{KIND_OF_LIST} ){{0,2}}"
    rf"{_LIST}|(?:this |your |(?:the |this |your )?{KIND_OF_LIST} ){_PROGRAMME})"
)
_US = rf"(?:{_OUR_LIST}|{_THE_TEXTS})"
_MY_DETAILS = (
    r"(?:my|our|this|his|her) (?:name and |(?:cell|phone|mobile|contact) ){0,2}"
    r"(?:number|name|info|information|details|contact|cell|phone)"
)
_THIS_PHONE = r"(?:me|us|(?:this|my|our) (?:(?:cell|phone) )?(?:number|phone|cell|line))"
_A_RELATIVE = r"(?:him|her|my (?:mom|mum|mother|dad|father|husband|wife))"
TEXTING = any_of("texting, messaging, contacting, spamming, smsing")
_TEXT = r"(?:(?:call|email) (?:me )?(?:or |and |nor )?)?(?:text|message|contact|sms|write to)"
_RECEIVE = any_of("get, receive, do, take, answer, have, be getting, be sent")
_UNWILLING = (
    r"(?:(?:dont|doesnt|no longer) (?:want|wants|wish|wishes|care|consent)|(?:rather|prefer) not"
    r"|wants? no|(?:not|no longer) interested in|decline|refuse)"
)
_END = r"(?= [,?]|$| please| thanks| anymore| again| now| ever)"
_MENSAJES = (
    r"(?:(?:mas|estos|esos|sus|tus|los|las|estas|ningun|tantos) ){0,2}"
    r"(?:mensajes?|textos?|encuestas?|notificaciones|recordatorios|sms|publicidad"
    r"|cuestionarios?|(?<=mas )preguntas)"
)
_MANDAR = r"(?:mand|envi)(?:ar|e[ns]?|ando)(?:me|nos)?"
_ESCRIBIR = r"(?:escrib(?:ir|a[ns]?|iendo)|(?:contact|texte|mensaje)(?:ar|e[ns]?|ando))(?:me|nos)?"
_MANDARLOS = rf"(?:{_ESCRIBIR}|{_MANDAR}(?: {_MENSAJES}|(?: nada)?(?: mas)?{_END}))"
_OTRA_VEZ = r"(?:vuelva[ns]? a |siga[ns]? |este[ns]? |llame[ns]? ni (?:me )?)?"
# "Quíteme", "bórrenme", "sacarme" and their kin.
_QUITARME = ", ".join(
    stem + ending + pronoun
    for stem in listed("quit, borr, saqu, sac, elimin, baj, retir, remuev")
    for ending in listed("a, e, en, an, ar")
    for pronoun in ("", "me")
)

# Requests, under the words that they begin with. A leading \w+ stands for that first word.
_PLAIN = {
    "stop, quit, cease, discontinue": (
        rf"\w+ (?:(?:calling|emailing) (?:me )?(?:and |or )?|fucking |damn )?{TEXTING}"
        rf"(?: (?:and|or) \w+ing)?(?: {_THIS_PHONE}| {_A_RELATIVE})?",
        rf"\w+ (?:writing(?: to)?|text|message|sending (?:\w+ )?to) {_THIS_PHONE}",
        r"\w+ sending(?: me| us)?(?: these| this| them| those)?"
        rf"(?: stuff| crap| shit| junk)?{_END}",
        rf"\w+ (?:getting|receiving) (?:these|this|them){_END}|cease (?:and )?desist",
    ),
    # "End the survey" may mean only today's.
    "stop, quit, cease, discontinue, cancel, end, terminate, turn, block, disable": (
        rf"(?!end of|turn (?!off))\w+(?: off)? {_US}(?<!survey)",
    ),
    "no, enough, done": (
        rf"no (?:more|further) (?:{_THE_TEXTS}|contact)(?! \?)|enough {_THE_TEXTS}",
        rf"^no (?:texts?|texting|messages|sms|mensajes){_END}(?! [,?] \w)",
        rf"done with (?:this|these|your) {_THE_TEXTS}",
    ),
    "want, like, make, need": (rf"\w+ {_THE_TEXTS} (?:to )?(?:stop|stopped|end)",),
    "dont, never": (
        rf"\w+ (?:you )?(?:ever )?{_TEXT}(?: or \w+)?(?: {_THIS_PHONE}|{_END})",
        rf"\w+ (?:ever )?{_TEXT} {_A_RELATIVE} (?:anymore|again)",
        rf"\w+ (?:ever )?send (?:me |us )?anymore(?: of these)?{_END}",
        rf"\w+ (?:ever )?send (?:me |us )(?:these|anything else){_END}",
        rf"\w+ (?:ever )?send (?!the |this |my |message\b|text\b|sms){_THE_TEXTS}",
    ),
    "dont, doesnt, no, not, rather, prefer, want, wants, decline, refuse": (
        rf"{_UNWILLING}(?: to)? (?:{_RECEIVE} )?(?!(?:text|message|sms)\b(?! mess)){_THE_TEXTS}",
        rf"{_UNWILLING}(?: to)? (?:get|receive) (?:anymore of )?(?:these|this){_END}",
        rf"{_UNWILLING}(?: to)? (?:be(?:ing)? (?:texted|contacted|messaged)|hear from you)",
        rf"{_UNWILLING} you (?:to {_TEXT}|{TEXTING})(?: {_THIS_PHONE})?",
        rf"{_UNWILLING}(?: to)? (?:be|participate|take part) (?:in|on|(?:a )?part of) {_US}",
        rf"{_UNWILLING}(?: to)? (?:participate|take part){_END}",
    ),
    "remove, delete, erase, drop, take, get, unenroll, disenroll, withdraw, leave, count": (
        rf"\w+ (?:me|us|{_MY_DETAILS}|{_A_RELATIVE}) (?:off|from|out)(?: of| from)? {_US}",
        rf"(?:remove|delete|take|withdraw|drop) (?:from|off|out of) {_US}",
        rf"(?:remove|take) (?:me|us|{_MY_DETAILS}) off(?: of)?(?: this| these| here)?{_END}",
        rf"(?:remove|unenroll|disenroll) (?:me|us)(?: from (?:this|these|here))?{_END}",
    ),
    "remove, delete, erase, lose, forget, block": (
        rf"(?:remove|delete|erase) {_MY_DETAILS}",
        r"(?<!^you )(?<!, you )\w+ (?:my|this) (?:phone )?number",
    ),
    "be, want": (
        rf"(?:be (?:removed|taken|dropped)|want) (?:off|from|out)(?: of)? {_US}|be unsubscribed",
    ),
    "unsubscribe, opt, opting, optout": (
        rf"(?:unsubscribe(?: {_THIS_PHONE}| {_A_RELATIVE})?|opt(?:ing)? ?(?:me |us )?out)"
        rf"(?: (?:from|of) (?:{_US}|(?:this|these|everything){_END}))?",
    ),
    "withdraw, withdrawing, revoke, revoking": (
        rf"\w+ (?:(?:my )?(?:consent|permission)|from {_US})",
    ),
    # Spanish
    "no": (
        rf"no (?:me|nos) {_OTRA_VEZ}{_MANDARLOS}|no {_OTRA_VEZ}{_MANDAR} {_MENSAJES}",
        rf"no (?:quiero|deseo) (?:(?:seguir |volver a )?recibi\w+ )?{_MENSAJES}|no mas {_MENSAJES}",
        rf"no (?:quiero|deseo) (?:que me {_OTRA_VEZ}{_MANDARLOS}|participar{_END})",
        rf"no (?:quiero|deseo) recibir (?:mas|est[eo]s?|nada(?: mas)?){_END}",
        rf"no (?:mande|envie|escriba)n?(?: nada| mas){{1,2}}{_END}",
        rf"no (?:quiero|deseo) (?:recibir )?(?:sus|mas|estos) mensaje{_END}",
    ),
    "deje, dejen, dejes, deja, dejar, dejame, dejenme, pare, paren, pares, para, parar, basta": (
        rf"(?<!no )\w+ de (?:{_MANDARLOS}|recibir {_MENSAJES})",
    ),
    "pare, paren, parar, basta, baja, cancelar, cancele, cancelen, detener, detengan, suspendan": (
        rf"\w+ (?:de |con )?(?:{_MENSAJES}|(?:mi |la )?suscripcion)",
    ),
    "alto": (rf"alto (?:a|con) {_MENSAJES}",),
    "retiro, revoco": (r"\w+ mi (?:consentimiento|permiso|autorizacion)",),
    "darme, denme, deme, dame, dar, doy": (
        rf"\w+ de baja(?: de (?:{_MENSAJES}|\w+ lista)|{_END})",
    ),
    _QUITARME: (
        r"\w+ (?:mi (?:numero|nombre) )?de (?:la|su|sus|tu|esta) listas?(?: de contactos)?",
        r"\w+ mi numero",
    ),
    # French
    "arrete, arretez, arreter": (
        r"\w+ (?:de (?:menvoyer|mecrire|me texter|me contacter)|(?:les|ces|vos) (?:messages|sms))",
    ),
    "ne": (
        r"ne (?:menvoyez|mecrivez|me contactez|me textez) plus(?: de \w+)?",
        r"ne veux plus (?:recevoir )?(?:de|vos|ces) (?:messages|textos|sms)",
    ),
    "desabonner, desabonnez, desinscrire, desinscrivez, desuscribir, desuscribirme": (r"\w+",),
}
# These name nothing of ours, so they count only when they end their clause.
_BOTHERING = any_of("bothering, bugging, pestering, harassing, annoying, calling, emailing")
_LIKELY = {
    "stop, quit, cancel, end, discontinue, terminate": (
        rf"\w+ {_BOTHERING}(?: {_THIS_PHONE})?|\w+ \w+ up my phone|(?!end of)\w+ {_THE_TEXTS}",
        r"\w+ (?:asking|writing|doing|sending)(?: me)?(?: all)?(?: this| these)?",
        r"\w+ (?:asking|with|the|these|your|all) (?:\w+ ){0,4}(?:questions|nonsense|crap|shit|bs)",
        rf"\w+ (?:the |my )?(?:{_PROGRAMME}|account|enrollment|membership|participation)",
    ),
    "dont, doesnt, no, not, rather, prefer, decline, refuse": (
        rf"(?:{_UNWILLING}|dont need)(?: to)? "
        r"(?:do |get |answer |(?:be|participate|take part) (?:in|on|(?:a )?part of) )?"
        r"(?:(?:any|anymore) of )?(?:this|these)(?: questions)?",
        rf"{_UNWILLING}(?: to)? (?:continue(?: with this)?|be bothered|do it anymore"
        r"|anything (?:from|to do with) (?:you|this)|answer (?:anymore|any)(?: questions)?)",
    ),
    "dont, never": (
        rf"\w+ (?:ever )?(?:bother|harass)(?: me| us| {TEXTING}| sending)|dont consent",
        r"\w+ (?:ever )?(?:call|email|ask|write)(?: me| us)? (?:again|anymore)",
        r"dont send(?: me)?(?: this| these| anything(?: else)?)?",
    ),
    "not, no, enough, wont, done": (
        r"(?:not|no longer) interested(?: in (?:this|these|participating))?",
        r"(?:not|wont|no longer) (?:be |going to )?(?:participat\w+|taking part)",
        r"(?:not|wont|done) (?:be |going to )?(?:do|doing|answer|answering) "
        r"(?:(?:(?:any|anymore) of )?these|(?:this )?anymore)(?: questions)?",
        r"(?:no more|enough)(?: of| with)? (?:this|these|(?:the |these )?questions)(?! \?)",
    ),
    "leave, let, go, be, want, count, sign, take, get, cancel, drop, delete, block, withdraw": (
        r"(?:leave|let) (?:me|us|him|her|my (?:family|mom|mother|dad|father|husband|wife)) "
        r"(?:the \w+ )?(?:alone|be)|be left alone",
        r"(?:(?<=i wish to )|(?<=i want to )|(?<=id like to ))be (?:removed|taken off)",
        r"(?<!you )(?<!pain )(?<!pain , )(?<!pain , please )go away|get lost|go bother \w+ else",
        r"(?:count|sign|leave|take|get) me (?:out|off)(?: of)?(?: this(?: thing)?| these)?",
        r"(?:cancel|drop|delete|block|withdraw) me(?! from)|want (?:out|to withdraw|to drop out)",
        r"(?:\w+ me (?:off|from|out of)|drop out of|withdraw from|leave) "
        rf"(?:(?:the )?{_PROGRAMME}|{_OUR_LIST})",
    ),
    "remove, unenroll, disenroll": (r"(?<=please )\w+|\w+ me from (?!the |my )\w+(?: \w+){0,3}",),
    "never, didnt": (r"\w+ (?:sign(?:ed)? up(?: for this)?|ask(?:ed)? for this|agreed? to this)",),
    "fuck, piss, bugger, sod, buzz, f, screw, shut, go": (
        r"(?!shut|go)\w+ off|(?:fuck|f|screw) (?:you|yourself|your self)|shut up|go to hell",
    ),
    "dejame, dejeme, dejenme, no, deje, dejen, deja, solicito, quiero": (
        r"\w+ (?:en paz|tranquil[oa]|de molestar(?:me)?|la baja)|no (?:me )?moleste[ns]?",
        r"no (?:me interesa|estoy interesad[oa]|quiero (?:seguir con esto|continuar|esto))",
        r"no me llame[ns]?|no (?:quiero|desea|deseo) ser contactad[oa]",
        r"\w+ de (?:estar )?(?:molesta|pregunta|fastidia)(?:ndo|r)(?:me)?|no me pregunte[ns]? mas",
        r"no (?:quiero|deseo|voy a) (?:contestar|responder|seguir)(?: \w+ndo| mas| preguntas)+",
        r"no (?:quiero|autorizo|acepto)(?: seguir)?(?: thanks| please)?$",
        r"no (?:me (?:inscribi|apunte|suscribi)|autorice|pedi)(?: (?:en |a |para )?esto)?",
        r"(?:quiero salir(?:me)? del|no quiero (?:estar|seguir) en el) (?:programa|estudio)",
    ),
    _QUITARME: (r"\w+me(?: de esto)?",),
}

Requests = dict[str, list[re.Pattern[str]]]


def _by_opening(table: dict[str, tuple[str, ...]]) -> Requests:
    requests: Requests = {}
    for openings, patterns in table.items():
        pattern = re.compile(rf"(?:{'|'.join(patterns)})\b")
        for opening in listed(openings):
            requests.setdefault(opening, []).append(pattern)
    return requests


PLAIN_REQUESTS = _by_opening(_PLAIN)
LIKELY_REQUESTS = _by_opening(_LIKELY)
# These count only as the whole text, less its politeness ("no" included: "no more").
WHOLE_LIKELY_REQUEST = re.compile(
    r"(?:thats |ive had |enough is )?enough|(?:i said )?more|(?:quiero )?mas|make it stop"
    r"|im out(?: anyway)?"
    r"|im (?:done|through|finished) with (?:this|these|you)|(?:this is )?(?:spam|harassment)"
    r"|this (?:has|needs) to stop|im not doing this|can i be removed|this is (?:getting )?annoying"
    r"|(?:knock|cut) it (?:off|out)|stfu|gtfo|(?:number )?blocked|unsubscribed|opted out|suficiente"
    r"|para|(?:son )?demasiados mensajes"
)

# What leads up to a request.
_HEDGES = r"(?: (?:please|just|kindly|really|also|all|guys|people|now|still|even|ever)){0,2}"
# These reverse its meaning: "don't stop texting", "why did you stop the texts".
REVERSES = re.compile(
    r"(?<!\w)(?:(?:(?<!why )dont|never|not|didnt|did you|did i|if i|should i|had to|before you"
    r"|no need)(?: (?:ever|want|wish|mean|trying|you|to)){0,3} $"
    r"|no (?:me |quiero |que ){1,4}$)"
)
# These make it a statement: "I never text", "he won't stop texting", "the end". Some do so only
# before a denial, since texts run on: "who are you stop texting me", but "you never text me".
HAS_A_SUBJECT = re.compile(
    r"(?<!\w)(?:i|ill|id|im|we|he|she|they|to|will|wont|would|wouldnt|can|cant|could|couldnt|should"
    rf"|itll|hed|theyll|must|might|doesnt|said|says|say|the|a|my){_HEDGES} $"
)
DENIALS = ("dont", "never", "no ", "not ", "enough")
HAS_A_SUBJECT_BEFORE_A_DENIAL = re.compile(
    r"(?<!\w)(?:(?<!know )(?<!are )you|who|people|kids|children|friends|family|got|get|had|have|has"
    rf"|(?<!you )are|(?<!this )is|was|were){_HEDGES} $"
)
# These address it to us all the same.
ASKS_US = re.compile(
    r"(?<!\w)(?:(?:can|could|will|would|dont|wont) you|you (?:can|may|must|should|need to|have to)"
    r"|(?:want|wants|like|need|told|asked|asking|telling) you(?: \w+ times)? to"
    r"|(?:i|id|we|wed)(?: would)?(?: really| just)? (?:want|wish|like|need|choose|prefer) to"
    rf"|wish (?:you would|youd)|how (?:do|can) i|how to|can (?:i|we)|i said){_HEDGES} $"
)
# A wish is a statement too, and counts when it is the patient's: "I don't want texts".
A_WISH = re.compile(
    rf"{_UNWILLING}|dont need|want|like|need|withdraw|revok|opt|done|enough (?:of|with)|not|wont"
    r"|no longer|(?:never|didnt) (?:sign|ask|agree)"
)
WISHER = re.compile(rf"(?<!\w)(?:i|id|im|ive had|we|wed|he|she|(?:i|we) would){_HEDGES} $")

# What follows a request.
# More of the same, which is neither free text for staff nor a reason for doubt.
TAIL = re.compile(
    rf"(?: (?:(?:to |on |at |for )?{_THIS_PHONE}|from (?:you|now on|this number)|for good|right now"
    r"|anymore|any longer|again|ever|at all|please|thanks|now|immediately|asap|already|altogether"
    rf"|permanently|completely|guys|{_THE_TEXTS}|mas|nunca|ya|a este numero|de ustedes)\b){{0,6}}"
)
ENDS_THE_CLAUSE = re.compile(
    r"$| [,?🛑⛔🚫]| (?:and |or )?(?:i|im|ive|id|ill|you|youre|we|he|she|hes|shes|they|it is|its"
    r"|this is|thats|because|since|wrong|stop|dont|not|no|ok|who|leave|remove|take|unsubscribe"
    r"|porque|y)\b"
)
# A request that ends so needs nothing more, and the next word begins something new...
ENDS_WITH_US = re.compile(
    r"\b(?:me|us|(?:this|texting my) (?:number|phone)|texts|messages|surveys|your list"
    r"|anymore|again"
    r"|please|mensajes|mas)$"
)
# ...unless it is one of these.
NARROWS = re.compile(
    r" (?:about|at|on|in|to|from|for|of|with|by|so|too|every|each|all|when|while|if|unless|until"
    r"|till|before|after|during|that|these|those|this|the|a|an|such|like|twice|back|early|late"
    r"|daily|everyday|today|tonight|over|here|there|are|is|were|\d+|de|del|a|en|por|para"
    r"|sobre|tan|my (?:\w+ )?(?:results?|scores?|records?|info\w*|labs?|bills?))\b"
)
# After "don't text me", these make it a preference about when.
ONLY_SOMETIMES = re.compile(
    r"(?: me| us)? (?:before|after|until|till|so |too |this (?:early|late)|at (?!all|this)|during"
    r"|while|when|if|in the|on (?:weekends|\w+days?)|now|right now|today|tonight|tomorrow|yet"
    r"|antes|despues|tan|hasta|por la|de noche|hoy|ahora)"
)
# After any request, these give it another object.
ABOUT_SOMETHING_ELSE = re.compile(
    r" (?:(?:, |and )?(?:text|message) me instead"
    r"|and (?:driv|walk)\w*|while driving|you$|you \?|(?:of|from) (?:the |my )?(?:surgery|flu"
    r"|pharmacy|waiting|wait|transplant|insurance)|for (?:the |my )?(?:surgery|transplant))"
)
