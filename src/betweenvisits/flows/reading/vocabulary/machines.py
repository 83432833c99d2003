"""What phones and other machines write. These patterns run on `text.plain`, before `words_of`."""

import re

from betweenvisits.flows.reading.vocabulary import any_of, set_of

_REACTED = any_of("""
    liked, loved, disliked, laughed at, emphasized, emphasised, questioned, le gusta, le gusto,
    le encanta, le encanto, no le gusta, no le gusto, le hizo gracia, le hace gracia, se rio de,
    enfatizo, exclamo por, cuestiono, dudo sobre, a aime, a adore, aime, adore, naime pas,
    n'aime pas, a ri de, gefallt, curtiu, amou, ha messo mi piace a
""")
_EMOJI = r"[^\w\s\"“„«]{1,8}"
REACTION = (
    rf"(?:{_REACTED}|removed (?:an? [a-z ]{{3,20}}|{_EMOJI} +)from|(?:reacted +)?{_EMOJI} +to"
    rf"|reacted (?:with )?(?:a sticker|{_EMOJI}) +to|(?:se ha )?reaccion(?:o|ado) con +{_EMOJI} +a"
    rf"|a reagi avec +{_EMOJI} +a|(?:se )?(?:elimino|quito) [^\n]{{1,30}} de)"
)
_ATTACHMENT = any_of("""
    an image, a photo, a picture, a movie, a video, an attachment, a message, your message,
    a link, a contact, a sticker, an audio message, una imagen, une image
""")
REACTION_VERB = re.compile(rf"{REACTION} *:?", re.IGNORECASE)
REACTION_TO_ATTACHMENT = re.compile(rf"{REACTION} {_ATTACHMENT}\.?", re.IGNORECASE)
QUOTATION_MARKS = {"“": "”", '"': '"', "„": "“", "«": "»", "「": "」", "”": "”"}
# Only a service writes this, so a quotation that holds it is of one of our texts.
SERVICE_WORDING = re.compile(r"\breply (?:stop|with|yes|help|start|a number|\d)", re.IGNORECASE)
# Beside a quotation of ours, these show a person writing, not a reaction in another language.
A_PERSON_WRITING = set_of("""
    im, my, me, you, your, what, why, how, who, when, is, it, its, this, that, the, and, but, not,
    dont, cant, please, yes, pain, hurts, call, feel, feeling, help, que, tengo, duele, ?
""")

_IF_URGENT = (
    r"(?:if (?:this|it|your \w+)(?: is|'?s)|if you(?: are|'?re) (?:having|experiencing)"
    r"|if you have|if|for|in case of|in the event of|in|si (?:es|se trata de|tiene))"
    r" (?:an? |una )?(?:medical |life.threatening |true )?"
    r"(?:urgent|emergency|emergencies|urgente|emergencia)"
)
_REST_OF_ADVICE = r"(?:, or|(?!\b(?:i|im|my)\b)[^.!,\n]){0,120}"
# Stock sentences that mention urgency or stopping without meaning either.
BOILERPLATE_TOPICS = ("urgent", "emergenc", "stop")
BOILERPLATE = re.compile(
    rf"(?:^|(?<=[.!(\n])|(?<=[.!] )){_IF_URGENT}(?: \w+){{0,3}}?,? (?:please )?(?:hang up and )?"
    rf"(?:call|dial|reply|text|send|contact|go to|llame|marque|responde)\b{_REST_OF_ADVICE}"
    r"|\b(?:reply|respond|text|txt|send|responde|responda) (?:with )?[\"“']?"
    rf"(?:urgente?[\"”']? (?:to|para) {_REST_OF_ADVICE}"
    r"|stop[\"”']? (?:at any time |anytime )?(?:to|2) "
    r"(?:opt.?out|unsubscribe|cancel|end|quit|stop)(?: (?:these |all )?(?:texts|messages))?)",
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
# Names seldom end so, and symptoms often do.
NOT_A_NAME = re.compile(r"(?<=\w{3})(?:ing|ness|less|itis|ache|ful)\b")
MY = set_of("my, mi")
FIRST_PERSON = MY | set_of("i, im, ive, me")
# A machine says when its owner is back. A person says why they are away.
GIVES_A_REASON = re.compile(r"(?i)\boffice,? (?:with|because|due to|after|since|having)\b")
AUTO_REPLY = re.compile(
    r"^\W{0,3}auto(?:matic|mated)?[ -]?(?:reply|response|message)\b"
    r"|\b(?:this is an auto(?:matic|mated)?[ -]?(?:reply|response|message|text)"
    r"|driving with (?:focus|do not disturb)|see your message when|not receiving notifications"
    r"|(?:has|have) notifications silenced|sent from (?:my car|android auto|carplay|my \w+ vehicle)"
    r"|(?:i'?m|i am)(?: currently)? out of (?:the )?office|our office is (?:currently |now )?closed"
    r"|(?:number|mailbox|inbox|line) is (?:not monitored|unmonitored)"
    r"|thank(?:s| you) for (?:(?:contacting|texting) (?!me\b)\w+|your message\W{1,3}we)"
    r"|msg ?(?:&|and) ?data rates|invalid (?:keyword|command)"
    r"|respuesta automatica|modo (?:de )?(?:concentracion|enfoque|no molestar)"
    r"|vere tu mensaje|no estoy recibiendo notificaciones|reponse automatique)",
    re.IGNORECASE,
)
# An auto-reply, but one that staff need to see: our texts are not reaching anyone.
UNREACHABLE = re.compile(
    r"\b(?:(?:number|phone|line|subscriber|recipient)(?: you \w+(?: \w+)?)? "
    r"(?:can'?t|cannot|can not|does not|doesn'?t|is unable to|is not able to) "
    r"(?:receive|get|accept) (?:text|sms|messages)|is a landline|landline (?:number|#)"
    r"|(?:no longer|not) in service|message blocking is active|unable to (?:send|deliver) message)",
    re.IGNORECASE,
)

# One-tap replies, matched on `words_of`. A person may begin the same way and go on, so a text
# counts only if it holds nothing else.
_AWAY = any_of("""
    driving, im driving, im currently driving, in a meeting, im in a meeting, cant talk,
    i cant talk, cant text, i cant text, cant respond, i cant respond, cant reply, i cant reply,
    on my way, im on my way, can i call you later, ill call you later, ill call you back,
    ill call you right back, call me later, estoy conduciendo, estoy manejando, conduciendo,
    manejando, no puedo hablar, no puedo responder, je conduis, je suis au volant
""")
_WILL_REPLY = any_of("""
    will, ill, and will, and ill, and, reply, respond, text, call, get back to, talk to, you, back,
    later, soon, shortly, when i can, when i arrive, when i stop, when im done, as soon as i can,
    asap, sorry, right now, now, at the moment, whats up, ahora, en este momento, lo siento, y, te,
    le, llamo, respondo, respondere, escribo, luego, despues, mas tarde
""")
AWAY = re.compile(rf"\b{_AWAY}\b")
AWAY_OR_FILLER = re.compile(rf"\b(?:{_AWAY}|{_WILL_REPLY})\b")

_NAME = r"[A-Z][a-z]{0,15}\.?(?: [A-Z][a-z]{0,15}\.?){0,2}"
SIGNATURE = re.compile(
    r"(?:(?i:\b(?:sent (?:from|via|using|with) (?:my |the )?(?:iphone|ipad|android|samsung|galaxy"
    r"|verizon|t-mobile|at&t|phone|mobile|car|apple watch|siri|jitterbug|yahoo|mail)"
    r"|enviado desde mi)(?: (?:\w+ ){0,3}(?:phone|smartphone|device|iphone|galaxy))?\.?)"
    rf"|\n(?:-+|~) ?{_NAME}|(?<= )[-~]{_NAME}"
    r"|\n([~*])+ ?[A-Za-z][^\n~*]{0,40}[~*]+"
    rf"|(?:(?<=[Tt]hanks)|(?<=[Tt]hank you)|(?<=[Rr]egards))[,.!]?[ \n]{_NAME})$"
)
