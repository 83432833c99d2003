"""Ways of saying "wrong number"."""

import re

from betweenvisits.flows.reading.vocabulary import any_of, whole_words

_PHONE = any_of("number, num, no, phone, phone number, cell, cell number, contact")
_PERSON = any_of("person, patient, guy, man, woman, lady, girl, gal, dude, individual, recipient")
# Anything can go to a wrong number or person, so these count only with the right lead-up.
WRONG = re.compile(
    rf"\b(?:(?:wrong|incorrect) ?(?:{_PHONE}|{_PERSON})\b(?! \w+ for my| of| for my| on (?:my|the))"
    r"|(?:numero|persona|telefono) (?:equivocad[oa]|incorrect[oa]|erroneo)|(?:mauvais|faux) numero)"
)
_MAYBE = any_of("""
    must, may, might, probably, definitely, clearly, still, have, got, are, be, been, keep, seem to,
    appear to, guys, people, all, just, really
""")
_REACHED = any_of("""
    have, got, has, reached, texted, texting, text, messaged, messaging, contacted, contacting,
    dialed, called, sent this to, sent it to, sent that to, sending this to, sending these to,
    sending to, sending texts to, sending messages to, talking to, asking, writing to
""")
# It is said of us or of this phone, or stands by itself.
LEADS_TO_WRONG = re.compile(
    r"(?:^|[,?] |(?<!\w)(?:sorry|oops|hi|hello|hey|no|ok|but|think|probably|lol|dude|stop|please"
    rf"|(?:you|youve|youre|yall)(?: {_MAYBE}){{0,3}}(?: {_REACHED})?|who is this|who dis|im"
    r"|(?:this|it)(?: is| must be| may be| might be)|its|must be|(?:^|(?<=, ))(?:got|have|texting)"
    r"|(?:this|text|texts|message|messages|these)(?: \w+)? (?:sent|went|going|came|coming) to"
    r"|tienen?|tienes|es|este es|siento|perdon|disculpe|escribiendo a|escribiendo al|avez|cest) )"
    r"(?:(?:the|a|an|da|el|la|un|le) )?$"
)
NOT_THEIR_PHONE = whole_words(
    r"(?:no one|nobody|noone) (?:here )?(?:(?:by|with|of) that name|named)",
    r"(?:im not|never been|never was) (?:a|your) patient(?! person| man| woman)",
    r"(?:this|it|its|number|phone)(?: is)? (?:not|no longer) (?:his|her|their|\w+s) "
    r"(?:phone number|number|phone|cell)",
    r"(?:doesnt|no longer) (?:have|has|use|uses|own|owns) this (?:phone|number)",
    r"(?:no longer|not) (?:at|on) this number",
    r"(?:number|phone) (?:doesnt belong|no longer belongs|(?:now )?belongs to "
    r"(?:someone|somebody))",
    r"(?:just|recently) got this (?:phone )?number|new owner of this (?:phone|number)",
    r"(?:this|that|it) is not (?:my name|me$)|(?:thats|its) not (?:my name|me$)|no such person",
    r"(?:^|(?<=, )|(?<=this is ))not the (?:right|correct) (?:number|person)(?! of| for)",
    r"(?:this|text|message)(?: is| was| must be)? (?:meant|intended) for (?:someone|somebody)",
    r"new (?:phone|number) (?:, )?who|never been to (?:your|this|that) (?:clinic|office|practice)",
    r"this (?:number|phone) is not \w+s|no es (?:el|su) (?:numero|telefono)|aqui no "
    r"(?:vive|hay ning\w+)",
    r"^(?:(?:usted )?estan? equivocad[oa]s?|equivocado)$",
    r"no soy (?:su paciente|paciente (?:suy[oa]|de (?:ustedes|esa|esta|su)))",
    r"se confundi(?:o|eron) de (?:numero|persona)",
    r"im not (?:the person|who) (?:you|youre)",
    r"you (?:must )?have me (?:confused|mixed up)",
    r"(?:se (?:han? )?equivoc\w+|te equivocaste|estan? equivocad[oa]s?) de (?:numero|persona)",
    r"no (?:soy|conozco a) esa persona|este (?:numero|telefono) (?:ya )?no es de",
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
    improvement, swelling, interested, urgent, normal, diabetic, monday, tuesday, wednesday,
    thursday, friday, saturday, sunday, christian, catholic, jewish, muslim, american, spanish,
    english, superman, covid, tylenol, very, so, too, really, feeling, doing, going, getting
""")
# Here only the capital letter shows that the word is a name.
_NAME = rf"(?!(?i:{_NOT_A_NAME}|dr|he|she|it)\b)[A-Z][a-z]+(?: [A-Z][a-z]+)?"
NOT_THAT_PERSON = re.compile(
    r"\b(?:(?i:this is not|this isn'?t|this ain'?t|i'?m not|i am not|my name is not|no soy"
    r"|no me llamo|no conozco a ningun[a]?"
    rf"|my name isn'?t|never heard of|i don'?t know (?:a|any|anyone named)) {_NAME}(?=[.,!\n]"
    r"|$| (?:you|stop|please))"
    rf"|(?i:you(?:'?ve)? (?:have|got) the wrong) {_NAME}|(?i:no) {_NAME} (?:here|at this)"
    rf"|(?i:don'?t know who) {_NAME} is)"
)
