"""Which column holds what, judged by its heading."""

import re
from collections import defaultdict
from collections.abc import Collection, Sequence

from betweenvisits.clinic.spreadsheets import quoted
from betweenvisits.errors import Invalid

# Each field's headings, best first. Those in one string are equally good, so a file with two of
# them is refused as ambiguous. Headings are compared as `_key` reduces them.
_HEADINGS = {
    "external_id": [
        "external id",
        "pubpid",  # OpenEMR's record number. Its id and pid are internal.
        "id, identifier, mrn, mr, medical record, medical record id, record, record id, chart, "
        "chart id, study id, hospital id, account, acct, ehr id, emr id, mrn id",
        "person id, enterprise id, external reference, external data reference, usubjid, subjid",
        "pid",
    ],
    "name": ["name, full name, legal name", "display name, name full formatted"],
    "first_name": [
        "first name, first, given name, given names, forename, fname, name first, legal first name",
        "first nm, recipient first name",
    ],
    "last_name": [
        "last name, last, family name, surname, lname, name last, legal last name",
        "last nm, recipient last name",
    ],
    "phone": [
        "mobile, mobile phone, phone mobile, mobile telephone, cell, cell phone, phone cell, "
        "cellular, cellular phone, cell mobile, mobile cell, sms, sms phone, text phone, mob",
        "wireless, wireless phone, cell ph, mobile ph, mobile tel, cell telephone, mobile 1, "
        "mobile phone 1, cell 1, cell phone 1, mobile cell phone, cell mobile phone",
        "phone, telephone, tel, ph, contact phone, primary phone, preferred phone, phone 1, "
        "phone primary, main phone",
        "home phone, phone home, home telephone, contact",
        "telephone 1, tel 1, primary telephone, best phone, best contact phone, hm phone",
    ],
    "timezone": ["time zone, tz, iana time zone, local time zone, time zone name", "zone"],
    "team": ["team, care team, team name, care team name"],
    "consented": [
        "consented",
        "consent, consent given, sms consent, text consent, texting consent, consent to text, "
        "consented to text, consented to texts, sms opt in",
    ],
    "programme": ["programme, program, programme name, program name"],
    "anchor_date": [
        "anchor date",
        "surgery date, date of surgery, procedure date, date of procedure, operation date, "
        "date of operation, index date, treatment start date",
    ],
    "date_of_birth": [
        "date of birth",
        "dob, birth date, birth dt, date birth, birth dttm, birth datetime, brthdtc, brthdat",
        "birthday, bdate, born, born on, date born, dob date, date of birth dob",
    ],
    "landline": ["landline only, is landline", "landline, landline phone"],
    "language": [
        "language",
        "preferred language, language preferred, language preference, pref language, pref lang, "
        "preferred lang, idioma preferido, idioma de preferencia, communication language",
        "preferred written language, written language, language written",
        "primary language, main language, idioma, idioma principal, lengua, lenguaje",
        "spoken language, language spoken, preferred spoken language, home language",
        "lang, language code, language cd, lang code, locale",
    ],
}
_PERSON = frozenset({"patient", "pt", "pat", "participant", "subject", "client", "s"})
_NUMBER = frozenset({"number", "num", "no", "nbr", "nr"})
# Only these asides are dropped. Any other, as in "Mobile (spouse)", changes whose column it is.
_HINT = re.compile(
    r"\((?:required|optional|mrn|iana|us|e\.?164|y(?:es)?/no?|last, ?first|[-/.dmy]+|[-+ x#]+"
    r"|(?:include|including|with) area code)\)|^(?:what is )?your\b",
    re.IGNORECASE,
)
_WORD = re.compile(r"[A-Z]?[a-z]+|[A-Z]+(?![a-z])|[^\W_a-zA-Z]+|#")
_RUN_TOGETHER = re.compile(r"^patient(?=.)|(?<=.)number$")
_REQUIRED = {
    "external_id": 'an id, such as "MRN"',
    "name": 'a name, such as "Name", or "First Name" and "Last Name"',
    "phone": 'a phone, such as "Mobile Phone"',
}
_BEST_HEADING = {"phone": "mobile"}
# A file is of use without these, so two rival columns are left unused, and stop no import.
_DISPENSABLE = ("date_of_birth", "landline", "language")
EXTRAS = ("team", "consented", "programme", "anchor_date", *_DISPENSABLE)

EXPECTED = "at least two of an id (MRN), a name, a phone and a time zone"


def is_header(cells: Sequence[str]) -> bool:
    return len(set(map(field_of, cells)) - {None, *EXTRAS}) >= 2


def field_of(heading: str) -> str | None:
    return meaning[0] if (meaning := _meaning(heading)) else None


def match_columns(headings: Sequence[str], taken: Collection[int] = ()) -> dict[str, int]:
    """Find each field's column, ignoring the positions in `taken`.

    The patient's name is in `name`, or in `first_name` and any `last_name`.
    """
    candidates: dict[str, dict[int, list[int]]] = defaultdict(lambda: defaultdict(list))
    for position, heading in enumerate(headings):
        if position not in taken and (meaning := _meaning(heading)):
            field, rank = meaning
            candidates[field][rank].append(position)
    best = {field: ranked[min(ranked)] for field, ranked in candidates.items()}
    positions = {
        field: _only(field, rivals, headings)
        for field, rivals in best.items()
        if len(rivals) == 1 or field not in _DISPENSABLE
    }
    _settle_name(positions, headings)
    found = positions.keys() | ({"name"} if "first_name" in positions else set())
    if missing := [wanted for field, wanted in _REQUIRED.items() if field not in found]:
        raise Invalid(f"The header has no column for {'; nor for '.join(missing)}.")
    return positions


def _only(field: str, positions: list[int], headings: Sequence[str]) -> int:
    if len(positions) == 1:
        return positions[0]
    rivals = " or ".join(quoted(headings[position]) for position in positions)
    best = _BEST_HEADING.get(field, field)
    can_outrank = _meaning(headings[positions[0]]) != _meaning(best)
    fix = f"Rename that one to {best}" if can_outrank else "Remove or rename the others"
    raise Invalid(f"Which column is the patient's {field.replace('_', ' ')}: {rivals}? {fix}.")


def _settle_name(positions: dict[str, int], headings: Sequence[str]) -> None:
    """Keep either the full name's column or its parts' columns, where the file has both."""
    if "name" not in positions:
        return
    parts = {"first_name", "last_name"} & positions.keys()
    heading = headings[positions["name"]].casefold()
    if parts == {"last_name"} and heading == "name":  # Name, Surname
        positions["first_name"] = positions.pop("name")
    elif len(parts) == 2 and not _key(heading):  # "Patient" may as well be an id.
        del positions["name"]
    else:
        for part in parts:
            del positions[part]


def _meaning(heading: str) -> tuple[str, int] | None:
    """The field that a heading names, and its rank among that field's headings (0 is best)."""
    if len(heading) > 100:
        return None
    words = heading_words(heading)
    if key := _key(heading):
        is_unnumbered_contact = key == "contact" and not _is_numbered(words)
        return None if is_unnumbered_contact else _MEANINGS.get(key)
    if _PERSON.intersection(words):
        return _MEANINGS["id"] if _is_numbered(words) else ("name", 2)
    return None


def heading_words(heading: str) -> list[str]:
    return [word.casefold() for word in _WORD.findall(_HINT.sub("", heading))]


def _is_numbered(words: list[str]) -> bool:
    return "#" in words or bool(_NUMBER.intersection(words))


def _key(heading: str) -> str:
    """Reduces "Patient's Cell-Phone No. (required)" to "cellphone"."""
    words = (word for word in heading_words(heading) if word not in _PERSON | _NUMBER | {"#"})
    return _RUN_TOGETHER.sub("", "".join(words))


_MEANINGS = {
    _key(heading): (field, rank)
    for field, ranks in _HEADINGS.items()
    for rank, headings in enumerate(ranks)
    for heading in headings.split(", ")
}
