"""Which columns can rule a patient out, and whether their yes means "text" or "do not text".

A heading is read word by word, since every clinic words its own. It is trusted only if every word
is known: one more, as in "No objection to texts", can turn its meaning around.
"""

import re
from functools import cache

from betweenvisits.clinic.rosters.reading import exclusions
from betweenvisits.clinic.rosters.reading.columns import heading_words
from betweenvisits.clinic.rosters.reading.exclusions import ColumnRule

_LONGEST_HEADING = 200

# The words that have each sense.
_SENSES = {
    "text": "text texts texting texted txt sms",
    "contact": "contact contacted communication communications comm disturb",
    "call": "call calls",
    "not": "no not dont never cannot",
    "refuse": "optout optedout optsout unsubscribe unsubscribed dnc dnd dnt withdrawn withdrew "
    "withdraw withdrawal inactive inactivated deactivated archived",
    # Alone, or before other words, these are as likely to be about a drug or a claim.
    "stop": "stop stopped block blocked decline declined declines refuse refused refuses revoked "
    "suppress suppressed exclude excluded disable disabled deleted",
    "allow": "ok okay allow allows allowed permit permitted permission may can send receive "
    "accept accepts want wants wish like willing enable enabled subscribed authorized",
    "consent": "consent consents consented agree agrees agreed optin optedin",
    "death": "death deceased died dth",
    "dead": "dead",
    "alive": "alive living",
    "vital": "vital life mortality",
    "active": "active",
    "status": "status stat",
    "prefer": "prefer prefers preferred preference preferences pref",
    "method": "method mode channel means way delivery invitation",
    "date": "date dt dts datetime timestamp at on",
    "time": "time",
    "patient": "patient pat pt participant subject client",
    "enrolment": "study enrollment enrolment record chart participation registration account "
    "member membership program programme",
    "notes": "note notes comment comments remarks alert alerts flags tags disposition outcome",
    "phone": "phone mobile cell",
    "other channel": "email mail voice voicemail fax portal mychart letter",
    "other purpose": "billing lab marketing announcement newsletter hie sharing",
    "other subject": "spouse partner mother father parent sibling child family kin guardian "
    "guarantor emergency reason cause place location source thoughts risk free other explain "
    "specify count sent delivered language insurance donor",
    "": "is has have do does did to be by via for from of the a an we you your us me i this if "
    "would it s yn flag ind indicator boolean hipaa msg message messages messaging reminder "
    "reminders notification notifications appointment appt survey surveys choice yes given "
    "current currently still known applicable please check here 1",
}
_SENSE_OF = {word: sense for sense, words in _SENSES.items() for word in words.split()}
_UNKNOWN = "unknown"
_NEGATIVE = ("not", "refuse", "stop")

_USUAL_CODES = re.compile(
    r"(?i)\by(?:es)? ?(?:/|or) ?no?\b|\b1 ?= ?y(?:es)?\b|\b0 ?= ?no?\b|\(1/0\)|\(0/1\)"
)
_OTHER_CODES = re.compile(r"\d ?=|= ?\d")
_NUMBERED = re.compile(r"(?i)(?<=[a-z])[ _]no\.?$|^no\.? of\b")  # As in "Contact No."
_FORM_STATUS = re.compile(r"_complete$")  # REDCap's, named after the form
_JOINED = re.compile(r"(?i)(?<![a-z])(?:e-(?=mail)|don['’](?=t))")

# Headings whose words would mislead, or whose codes are known.
_BY_NAME = {
    "dod": exclusions.REFUSAL,  # Also "date of discharge", so it records no death.
    "expired": exclusions.REFUSAL,
    "patstatusc": exclusions.EPIC_STATUS_CODE,
    "patlivingstatc": exclusions.EPIC_STATUS_CODE,
    "patstatuscname": exclusions.STATUS,
    "patlivingstatcname": exclusions.VITAL_STATUS,
    "txtmsgok": exclusions.OPEN_DENTAL_TEXT_OK,
}


def rule_for(heading: str) -> ColumnRule | None:
    """How to read the column, if it may rule a patient out."""
    if _FORM_STATUS.search(heading):
        return None
    heading = _USUAL_CODES.sub("", heading[:_LONGEST_HEADING])
    heading = _JOINED.sub(lambda match: match[0][:-1], _NUMBERED.sub(" number", heading))
    words = heading_words(heading)
    if rule := _BY_NAME.get("".join(words)):
        return rule
    words = re.sub(r"\b(opt(?:ed|s)?) (?=out\b|in\b)", r"\1", " ".join(words)).split()
    senses = [sense for word in words for sense in _senses(word) or [_UNKNOWN] if sense]
    found = set(senses) | ({_UNKNOWN} if _OTHER_CODES.search(heading) else set())
    negatives = sum(sense in _NEGATIVE for sense in senses)
    if "other subject" in found:
        could_refuse = negatives and found & {"text", "contact"}
        return exclusions.PERHAPS_UNCLEAR if could_refuse else None
    if _is_about_other_messages(found, negatives):
        return None
    if _UNKNOWN in found or negatives > 1:
        return _unclear_rule(found, negatives)
    return _negative_rule(found) if negatives else _positive_rule(found)


@cache
def _senses(word: str) -> tuple[str, ...] | None:
    """The senses of a word, or of several joined, like "donotcallyn". None unless all are known."""
    if not word:
        return ()
    for end in range(len(word), 0, -1):
        if word[:end] in _SENSE_OF and (rest := _senses(word[end:])) is not None:
            return _SENSE_OF[word[:end]], *rest
    return None


def _is_about_other_messages(found: set[str], negatives: int) -> bool:
    if "text" in found:
        return "other purpose" in found and not negatives
    return bool(found & {"other channel", "other purpose"})


def _unclear_rule(found: set[str], negatives: int) -> ColumnRule | None:
    if "death" in found or ("text" in found and negatives) or {"not", "contact"} <= found:
        return exclusions.UNCLEAR
    if found & {"text", "refuse"} or ("contact" in found and found & {"allow", "consent", "stop"}):
        return exclusions.PERHAPS_UNCLEAR
    return exclusions.NOTES if found & {"notes", "status", "prefer"} else None


def _negative_rule(found: set[str]) -> ColumnRule | None:
    if found & {"death", "dead", "alive"}:
        return exclusions.UNCLEAR
    if found & {"text", "contact", "call", "refuse", "active"} or {"stop", "consent"} <= found:
        return exclusions.REFUSAL
    return exclusions.REFUSAL if found - {"patient"} == {"stop"} else None


def _positive_rule(found: set[str]) -> ColumnRule | None:
    about = found - {"patient"}
    if about & {"death", "dead"}:
        if about <= {"death", "dead", "date", "time", "status"}:
            return exclusions.DEATH
        return exclusions.VITAL_STATUS if "alive" in about else None
    if about & {"date", "time"}:
        return None
    if "text" in about:
        if "phone" in about and not about & {"consent", "allow"}:
            return exclusions.PERHAPS_PERMISSION
        if "consent" in about or "prefer" in about:
            return exclusions.TEXT_CONSENT
        return exclusions.PERMISSION if "allow" in about else exclusions.PERHAPS_PERMISSION
    if about & {"phone", "call"}:
        return None
    if "contact" in about and about & {"allow", "consent"}:
        return exclusions.PERMISSION if "allow" in about else exclusions.TEXT_CONSENT
    if sum(sense in about for sense in ("contact", "prefer", "method")) >= 2:
        return exclusions.PREFERENCE
    if about in ({"vital", "status"}, {"alive", "status"}):
        return exclusions.VITAL_STATUS
    if about == {"alive"}:
        return exclusions.ALIVE
    if about - {"status", "enrolment"} == {"active"}:
        return exclusions.PERMISSION
    if about - {"enrolment", "contact"} == {"status"}:
        return exclusions.STATUS if found == {"patient", "status"} else exclusions.PERHAPS_STATUS
    if about - {"status"} == {"consent"}:
        return exclusions.CONSENT_FIELD
    return exclusions.NOTES if "notes" in about else None
