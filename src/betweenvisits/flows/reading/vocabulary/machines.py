"""Reactions, auto-replies and boilerplate.

These patterns run on `text.plain`, before `words_of`.
"""

import re

from betweenvisits.flows.reading.vocabulary import any_of, set_of

_REACTED = any_of("""
    liked, loved, disliked, laughed at, emphasized, emphasised, questioned, le gusta, le gusto,
    le encanta, le encanto, no le gusta, no le gusto, le hizo gracia, le hace gracia, se rio de,
    enfatizo, exclamo por, cuestiono, dudo sobre, a aime, a adore, aime, adore, naime pas,
    n'aime pas, a ri de, a ri a, gras, interrogation, gefallt, gefallt mir, curtiu, amou,
    ha messo mi piace a, tykkasi, vind leuk, vindt leuk, gillade, gillar, likte, polubiono,
    gostou de, adorou
""")
_EMOJI = r"[^\w\s\"“„«]{1,8}"
_MARK = any_of("like, heart, dislike, laugh, exclamation, emphasis, question mark, sticker")
REACTION = (
    rf"(?:{_REACTED}|removed (?:an? {_MARK} |{_EMOJI} +)from|(?:reacted +)?{_EMOJI} +to"
    rf"|reacted (?:with )?(?:a sticker|{_EMOJI}) +to|(?:se ha )?reaccion(?:o|ado) con +{_EMOJI} +a"
    rf"|(?:a reagi avec|ha reagito con|reagiu com) +{_EMOJI} +a"
    rf"|(?:se )?(?:elimino|quito) (?:una? [a-z ]{{3,24}}|{_EMOJI} +)de)"
)
_ATTACHMENT = any_of("""
    an image, a photo, a picture, a movie, a video, an attachment, a message, your message,
    a link, a contact, a sticker, an audio message, una imagen, une image
""")
REACTION_VERB = re.compile(rf"{REACTION} *:?", re.IGNORECASE)
VERB_AFTER_THE_QUOTATION = re.compile(r"に「?いいね」?(?:しました)?")
REACTION_TO_ATTACHMENT = re.compile(rf"{REACTION} {_ATTACHMENT}\.?", re.IGNORECASE)
QUOTATION_MARKS = {"“": "”", '"': '"', "„": "“", "«": "»", "「": "」", "”": "”"}
# Only a service writes this, so a quotation that holds it is of one of our older texts...
SERVICE_WORDING = re.compile(
    r"\breply (?:stop|with|yes|help|start|urgent|ready|back|a number|\d)|\byour care team"
    r"|\bif (?:you|this) [^.]{0,60}call 911|\bin an emergency, call"
    r"|\bresponda (?:stop|start|con|urgente|listo|atras|cambiar|\d)|\bsu equipo medico"
    r"|\buna emergencia, llame",
    re.IGNORECASE,
)
# ...unless someone speaks of themselves in it.
SPEAKS_OF_ONESELF = re.compile(r"\b(?:i|im|ive|me|my|tengo|mi)\b", re.IGNORECASE)
# Beside a quotation of ours, these show a person writing, not a reaction in another language.
A_PERSON_WRITING = set_of("""
    im, my, me, you, your, what, why, how, who, when, is, it, its, this, that, the, and, but, not,
    dont, cant, please, yes, pain, hurts, call, feel, feeling, help, que, tengo, duele, ?
""")

_IF_URGENT = (
    r"(?:(?:if (?:this|it|your \w+)(?: is|'?s)|if you(?: are|'?re) (?:having|experiencing)"
    r"|if you have|if|for|in case of|in the event of|in an?(?= )|si (?:es|se trata de|tiene)"
    r"|en(?: caso de)?)"
    r" (?:an? |una )?(?:medical |life.threatening |true )?"
    r"(?:urgent|emergency|emergencies|urgente|emergencia)(?: matters?| needs| issues?| medica)?"
    r"|if (?:it|this|that|your \w+) (?:cannot|can not|can'?t) wait|si no puede esperar)"
)
_REPLY = r"(?:reply|respond|text|txt|send|responde|responda)(?: back)?(?: with| con)?(?: the word)?"
# Only these may follow, so that a person's own words are never taken for part of the advice.
_ADVICE = any_of("""
    911, al 911, urgent, urgente, or, go to, the, your, nearest, local, er, emergency room,
    emergency department, now, immediately, right away, to send a notification, through,
    with your original message, para enviar una notificacion, con tu mensaje original,
    junto con tu mensaje original, ahora,
""")
_REST_OF_ADVICE = rf"(?:[ ,\"“”'«»]{{1,3}}{_ADVICE}\b){{0,10}}"
# Stock sentences that mention urgency or stopping without meaning either.
BOILERPLATE_TOPICS = ("urgent", "emergenc", "stop")
_STOPPING = r"(?:opt.?out|unsubscribe|cancel|end|quit|stop)"
_THE_TEXTS = r"(?: (?:receiving|getting|these|all|texts|messages|them)){0,3}"
_STOCK_SENTENCES = (
    rf"(?:^|(?<=[.!(\n\"“])|(?<=[.!] )){_IF_URGENT},? (?:please )?(?:hang up and )?"
    rf"(?:{_REPLY}|call|dial|contact|go to|llame|marque)\b{_REST_OF_ADVICE}",
    rf"{_REPLY} [\"“'«]?urgente?[\"”'»]?(?:(?= (?:to|para) ){_REST_OF_ADVICE}| {_IF_URGENT})",
    rf"{_REPLY} [\"“']?stop[\"”']? (?:at any time |anytime )?(?:to|2) {_STOPPING}{_THE_TEXTS}"
    r"(?:,? or start to keep getting them)?",
    rf"to {_STOPPING}{_THE_TEXTS},? {_REPLY} [\"“']?stop\b",
    r"do you want us to stop texting you\b\??",
    rf"para no recibir (?:mas )?mensajes,? {_REPLY} stop\b",
    rf"{_REPLY} stop (?:cuando quiera )?para (?:no recibir(?:los|(?: mas)? mensajes)|cancelar)"
    r"(?:, o start para seguir recibiendolos)?",
    r"quiere que dejemos de escribirle\b\??",
)
# Looking first at the opening word lets a search pass over most of a text.
BOILERPLATE = re.compile(
    rf"\b(?=if |in |for |si |re|t[eox]|send |do |en |para |quiere )"
    rf"(?:{'|'.join(_STOCK_SENTENCES)})",
    re.IGNORECASE,
)
# No machine or signature holds these, so with one the text is a person's, whatever else it says.
OWN_HEALTH = set_of("""
    pain, hurt, hurts, hurting, sore, swollen, stiff, dizzy, sick, worse, feel, feeling, tired,
    meds, pills, medicine, dolor, duele, ache, aches, aching, achy, illness, unwell, weak, numb,
    fever, feverish, chills, flu, covid, pneumonia, infection, infected, cough, coughing, wheezing,
    breathless, nausea, nauseous, vomiting, diarrhea, constipated, cramps, rash, swelling, headache,
    migraine, flare, gout, broken, sprained, injured, injury, exhausted, depressed, anxious, scared,
    confused, hospital, hospitalized, surgery, chemo, fiebre, mareo, vomito, enfermo, enferma,
""")
AUTO_REPLY = re.compile(
    r"^\W{0,3}auto(?:matic|mated)?[ -]?(?:reply|response|message)\b"
    r"|\b(?:this is an auto(?:matic|mated)?[ -]?(?:reply|response|message|text)"
    r"|driving with (?:focus|do not disturb)|see your message when|not receiving notifications"
    r"|(?:has|have) notifications silenced"
    r"|(?:i'?m|i am)(?: currently)? out of (?:the )?office|our office is (?:currently |now )?closed"
    r"|(?:number|mailbox|inbox|line) is (?:not monitored|unmonitored)"
    r"|thank(?:s| you) for (?:contacting(?-i:(?: [A-Z][a-z']+){1,3}| us)|your message\W{1,3}we)"
    r"|msg ?(?:&|and) ?data rates|invalid (?:keyword|command)"
    r"|respuesta automatica|modo (?:de )?(?:concentracion|enfoque|no molestar)"
    r"|vere tu mensaje|no estoy recibiendo notificaciones|reponse automatique)",
    re.IGNORECASE,
)
SENT_BY_A_CAR = re.compile(r"(?i)\bsent from (?:my car|android auto|carplay|my \w+ vehicle)")
# An auto-reply, but one that staff need to see: our texts are not reaching anyone.
UNREACHABLE = re.compile(
    r"\b(?:(?:number|phone|line|subscriber|recipient)(?: you \w+(?: \w+)?)? "
    r"(?:can'?t|cannot|can not|does not|doesn'?t|is unable to|is not able to) "
    r"(?:receive|get|accept) (?:text|sms|messages)|is a landline|to a landline|landline #"
    r"|(?:no longer|not) in service|message blocking is active|unable to (?:send|deliver) message)",
    re.IGNORECASE,
)

# The rest are matched on `words_of`. A text goes unseen only if it is made wholly of these.
_DRIVING = any_of("""
    driving, im driving, im currently driving, estoy conduciendo, estoy manejando, conduciendo,
    manejando, je conduis, je suis au volant
""")
_WILL_REPLY = (
    r"(?:(?:and |we )?(?:will|ill) |well )(?:reply|respond|text|call|get back|talk|be back|return)"
    r"(?: to)?(?: you)?(?: back)?|(?:te|le) (?:llamo|respondo|respondere|escribo)"
)
_DAY = (
    r"(?:mon|tues|wednes|thurs|fri|satur|sun)day|tomorrow|today|next week|\d+(?: (?:st|nd|rd|th))?"
)
_MONTH = any_of("""
    january, february, march, april, may, june, july, august, september, october, november, december
""")
_STOCK = any_of("""
    later, soon, shortly, when i can, when i arrive, when i stop, when im done, as soon as i can,
    as soon as possible, asap, sorry, right now, now, at the moment, and, im, ill, thanks, hi,
    hello, cant text, i cant text, cant respond, i cant respond, cant reply, i cant reply, im away,
    turned on, while driving, i get where im going, may apply, please dont reply, dont reply, this,
    ahora, en este momento, lo siento, y, luego, despues, mas tarde, no puedo responder, con el,
    activado, cuando llegue, a mi destino
""")
DRIVING = re.compile(rf"\b{_DRIVING}\b")
WILL_REPLY = re.compile(rf"\b(?:{_WILL_REPLY})\b")
STOCK_PHRASE = re.compile(
    rf"\b(?:{_WILL_REPLY}|{_DRIVING}|{_STOCK}|(?:until|on)(?: (?:{_DAY}|{_MONTH}))+)\b"
)
# A phone offers these at a tap, but a person chose to send them, and "can't" here is no answer.
BUSY = re.compile(r"(?:sorry )?(?:i )?(?:cant|no puedo) (?:talk|text|hablar)(?: right now| now)?")
