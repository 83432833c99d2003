"""Rules for reading cells that can rule a patient out. An unclear value never means "may text"."""

import re
from collections.abc import Collection, Mapping
from dataclasses import dataclass

from betweenvisits.clinic.rosters.reading import values
from betweenvisits.clinic.rosters.reading.roster import Ground
from betweenvisits.clinic.spreadsheets import quoted, read_date, refuse_error_value
from betweenvisits.errors import Invalid

# What each value says: the ground on which it rules the patient out, or None if it does not.
Meanings = Mapping[str, Ground | None]

_PUNCTUATION = re.compile(r"['’]|\.0$|(?<=\w)[\s_.-]+(?=[a-z])|\.$")
# What databases hold in a date column that cannot be empty.
_NO_DATE = re.compile(r"(?:0000-00-00|0001-01-01|0?1/0?1/0001|00/00/0000)(?:[ T].*)?")
# These stand for "never" in some systems and for "on an unknown day" in others.
_DOUBTFUL_YEARS = (1900, 2099, 2100)


def _key(cell: str) -> str:
    return _PUNCTUATION.sub("", cell.casefold())


def _meaning(ground: Ground | None, listed: str) -> Meanings:
    return {_key(each): ground for each in listed.split(", ")}


_YES = "yes, y, true, t, 1, -1, x, checked, on, ✓, ✔, ☑"  # Access writes -1.
_NO = "no, n, false, f, 0, unchecked, off, ☐"
_FLAGS = frozenset(_meaning(None, f"{_YES}, {_NO}, 2"))
_AGREED = _meaning(None, "opted in, opt in, subscribed, consented, ok to text")
_ALIVE = _meaning(None, "alive, living, not deceased")
# These mean the same under any heading.
_PLAIN_WORDS = {
    **_meaning(Ground.DIED, "deceased, dead, died, patient deceased"),
    **_meaning(
        Ground.EXCLUDED,
        "opted out, opt out, unsubscribed, stop, stopped, declined, refused, denied, revoked, "
        "blocked, withdrawn, withdrew, withdrew consent, consent withdrawn, do not text, "
        "dont text, no text, no texts, no sms, do not contact, no contact, do not call, dnc, "
        "inactive, not active, expired",
    ),
}


@dataclass(frozen=True)
class ColumnRule:
    """How to read the cells of one column that can rule a patient out."""

    meanings: Meanings
    advice: str
    """What to tell the user about a value that cannot be read."""
    dates_mean: Ground | None = None
    is_certain: bool = True
    """False if the heading may be about something else, as "Status" may be marital."""

    def applies_to(self, cells: Collection[str]) -> bool:
        """Whether a column with these distinct cells is really one that this rule should read."""
        if self.is_certain:
            return True
        keys = {_key(cell) for cell in cells if not values.is_nothing(cell)}
        words = self.meanings.keys() - _FLAGS
        return bool(keys) and (keys <= _FLAGS or not keys.isdisjoint(words))

    def read(self, cell: str) -> Ground | None:
        """The ground on which the cell rules the patient out, if any. Raises if it is unclear."""
        if values.is_nothing(cell) or _NO_DATE.fullmatch(cell):
            return None
        refuse_error_value(cell)
        return self._read_filled(cell)

    def _read_filled(self, cell: str) -> Ground | None:
        if (key := _key(cell)) in self.meanings:
            return self.meanings[key]
        if self.dates_mean and _is_date(cell):
            return self.dates_mean
        raise Invalid(f"It is not clear from {quoted(cell)} if they may be texted. {self.advice}")


class _Choices(ColumnRule):
    """The rule for a list, such as "Email, Text", in which one that allows texts is enough."""

    def _read_filled(self, cell: str) -> Ground | None:
        choices = [_key(each.strip()) for each in re.split(r"(?i)[,;/|&+]| or | and ", cell)]
        if not all(choice in self.meanings for choice in choices):
            return super()._read_filled(cell)
        grounds = {self.meanings[choice] for choice in choices}
        if refusals := grounds - {None, Ground.NOT_AGREED}:
            return min(filter(None, refusals))
        return None if None in grounds else Ground.NOT_AGREED


class _Consent(ColumnRule):
    """The rule for the consent column. It leaves unclear values for `read_consent` to refuse."""

    def read(self, cell: str) -> Ground | None:
        return self.meanings.get(_key(cell))


class _Notes(ColumnRule):
    """The rule for free text. It never records a death, since the note may be about a relative."""

    _WARNING = re.compile(
        r"(?i)\b(?:(?:do ?not|don['’]?t|never) (?:text|sms|contact)|no (?:texts|texting|sms)"
        r"|opted[ -]out)\b|(?:^\W*|\b(?:pt|patient) (?:is |has )?)(?:deceased|died|passed away)\b"
    )

    def applies_to(self, cells: Collection[str]) -> bool:
        return any(map(self.read, cells))

    def read(self, cell: str) -> Ground | None:
        return Ground.EXCLUDED if self._WARNING.search(cell) else None


def _is_date(cell: str) -> bool:
    """Whether the cell is a date in either order of day and month, and not in a doubtful year."""
    try:
        return read_date(cell, "mdy").year not in _DOUBTFUL_YEARS
    except Invalid:
        try:
            return read_date(cell, "dmy").year not in _DOUBTFUL_YEARS
        except Invalid:
            return False


def _flag(yes: Ground | None, no: Ground | None) -> Meanings:
    return {**_PLAIN_WORDS, **_meaning(yes, _YES), **_meaning(no, _NO)}


_YES_OR_NO = "Write yes or no, or leave it empty."
_YES_NO_OR_DATE = "Write yes, no or a date, or leave it empty."
_ALLOWED = {**_AGREED, **_meaning(None, "ok, allow, allowed, agreed, granted, enabled, active")}

DEATH = ColumnRule({**_flag(Ground.DIED, None), **_ALIVE}, _YES_NO_OR_DATE, Ground.DIED)
ALIVE = ColumnRule({**_flag(None, Ground.DIED), **_ALIVE}, _YES_OR_NO)
REFUSAL = ColumnRule({**_flag(Ground.EXCLUDED, None), **_AGREED}, _YES_NO_OR_DATE, Ground.EXCLUDED)
PERMISSION = ColumnRule({**_flag(None, Ground.EXCLUDED), **_ALLOWED}, _YES_OR_NO)
PERHAPS_PERMISSION = ColumnRule(PERMISSION.meanings, _YES_OR_NO, is_certain=False)
TEXT_CONSENT = ColumnRule({**_flag(None, Ground.NOT_AGREED), **_ALLOWED}, _YES_OR_NO)
CONSENT_FIELD = _Consent(_PLAIN_WORDS, _YES_OR_NO)
TEXT_CONSENT_FIELD = _Consent({**_PLAIN_WORDS, **_meaning(Ground.NOT_AGREED, _NO)}, _YES_OR_NO)
NOTES = _Notes({}, "")

# A number is no answer under these headings, since each system has its own codes.
VITAL_STATUS = ColumnRule({**_PLAIN_WORDS, **_ALIVE}, "Write alive or deceased, or leave it empty.")
STATUS = ColumnRule(
    {
        **_PLAIN_WORDS,
        **_ALIVE,
        **_meaning(
            None,
            "active, a, current, enrolled, consented, randomized, randomised, on study, patient, "
            "new, new patient, established, inpatient, outpatient",
        ),
        **_meaning(
            Ground.EXCLUDED,
            "i, archived, deleted, merged, dismissed, transferred, moved, moved away, non-patient, "
            "prospective, lost to follow-up, ltfu, off study, ineligible, screen failure, excluded",
        ),
    },
    "Write active or inactive, or leave it empty.",
)
PERHAPS_STATUS = ColumnRule(STATUS.meanings, STATUS.advice, is_certain=False)
PREFERENCE = _Choices(
    {
        **_PLAIN_WORDS,
        **_meaning(
            None,
            "text, texts, texting, txt, text message, text messages, sms, sms text, mobile, "
            "mobile phone, cell, cell phone, wireless ph, any, all, both, either, no preference, "
            "sms_initiate, sms_invite_web",  # REDCap's
        ),
        **_meaning(
            Ground.NOT_AGREED,
            "email, mail, post, letter, us mail, postal mail, phone, telephone, call, phone call, "
            "voice, voice call, home, home phone, hm phone, work, work phone, wk phone, fax, "
            "portal, patient portal, mychart, in person, voice_initiate",
        ),
    },
    "Write text, email, phone or mail, or leave it empty.",
)
UNCLEAR = ColumnRule(
    # No death is recorded, since the column may be about someone else.
    {**dict.fromkeys(_PLAIN_WORDS, Ground.EXCLUDED), **_AGREED, **_ALIVE},
    'Rename the column to "Do Not Text", "OK to Text" or "Deceased", or remove it.',
)
PERHAPS_UNCLEAR = ColumnRule(UNCLEAR.meanings, UNCLEAR.advice, is_certain=False)

EPIC_STATUS_CODE = ColumnRule(
    {**VITAL_STATUS.meanings, "1": None, "2": Ground.DIED}, VITAL_STATUS.advice
)
OPEN_DENTAL_TEXT_OK = ColumnRule(  # 0 and ?? are its "unknown".
    {**PERMISSION.meanings, "0": None, "??": None, "unknown": None, "2": Ground.EXCLUDED},
    _YES_OR_NO,
)
