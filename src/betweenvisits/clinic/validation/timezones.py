"""Turning the everyday name of a time zone into its IANA name, which is what we store."""

import re
from functools import cache
from importlib.resources import files

from tzlocal.windows_tz import win_tz

from betweenvisits.errors import Invalid

# For a form's menu: the IANA name, and its label.
COMMON_TIMEZONES = [
    ("America/New_York", "Eastern"),
    ("America/Chicago", "Central"),
    ("America/Denver", "Mountain"),
    ("America/Phoenix", "Arizona"),
    ("America/Los_Angeles", "Pacific"),
    ("America/Anchorage", "Alaska"),
    ("Pacific/Honolulu", "Hawaii"),
    ("America/Puerto_Rico", "Puerto Rico"),
    ("America/Halifax", "Atlantic (Canada)"),
    ("America/St_Johns", "Newfoundland"),
    ("Pacific/Guam", "Guam"),
    ("Pacific/Pago_Pago", "American Samoa"),
]

# Whoever writes EST means New York's clock all year, not IANA's fixed offset of that name.
_EVERYDAY_NAMES = {
    "America/New_York": ["ET", "EST", "EDT", "EST/EDT", "EST5EDT", "US Eastern"],
    "America/Chicago": ["CT", "CST", "CDT", "CST/CDT", "CST6CDT", "US Central"],
    "America/Denver": ["MT", "MST", "MDT", "MST/MDT", "MST7MDT", "US Mountain"],
    "America/Phoenix": ["AZ", "MST Arizona", "Mountain Arizona"],
    "America/Los_Angeles": ["PT", "PST", "PDT", "PST/PDT", "PST8PDT", "US Pacific"],
    "America/Anchorage": ["AKT", "AKST", "AKDT", "Alaskan"],
    "Pacific/Honolulu": ["HT", "HST", "Hawaiian"],
    "America/St_Johns": ["NST", "NDT"],
    "America/Indiana/Indianapolis": ["Indiana (East)"],
    "Pacific/Guam": ["ChST", "Chamorro"],
    "UTC": ["Z", "Coordinated Universal Time"],
}
_AMBIGUOUS_NAMES = {
    "ast": "America/Puerto_Rico or America/Halifax",
    "atlantic": "America/Puerto_Rico or America/Halifax",
    "bst": "Europe/London or Asia/Dhaka",
    "ist": "Asia/Kolkata, Europe/Dublin or Asia/Jerusalem",
}
_FILLER = frozenset({"standard", "daylight", "saving", "savings", "prevailing", "time", "zone"})
_MENU_OFFSET = re.compile(r"^\((?:utc|gmt)[^)]*\)(?=.)", re.IGNORECASE)
_BRACKETED_NOTE = re.compile(r"\((?:us|usa|us (?:&|and) canada|[ecmp][sd]?t)\)", re.IGNORECASE)
_OFFSET = re.compile(r"(?:utc|gmt)? ?[-+\u2212] ?\d[\d:.]*", re.IGNORECASE)


def normalise_timezone(text: str) -> str:
    """The zone's present IANA name."""
    written = text.strip()[:100]
    if not written:
        raise Invalid("The time zone is missing.", field="timezone")
    if _OFFSET.fullmatch(written):
        cause = "is an offset, which says nothing of daylight saving. Name the zone, like Eastern"
    elif zone := _find(written):
        return zone
    elif choices := _AMBIGUOUS_NAMES.get(_without_filler(written)):
        cause = f"could mean several places. Use {choices}"
    else:
        cause = "is not one we know. Use a name like Eastern or America/New_York"
    raise Invalid(f"The time zone {written!r} {cause}.", field="timezone")


def _find(written: str) -> str | None:
    zones = _zones_by_key()
    name = _BRACKETED_NOTE.sub("", _MENU_OFFSET.sub("", written))
    return zones.get(_key(name)) or zones.get(_without_filler(name))


def _key(name: str) -> str:
    # A sign counts only before a digit: Etc/GMT+5 is not Etc/GMT-5.
    return " ".join(re.findall(r"[^\W\d_]+|[-+]?\d+", name.casefold()))


def _without_filler(name: str) -> str:
    return " ".join(word for word in _key(name).split() if word not in _FILLER)


@cache
def _zones_by_key() -> dict[str, str]:
    """Every accepted name, as `_key` simplifies it, mapped to its IANA name."""
    places = {line[2] for line in _tzdata_lines("zone.tab")}
    source = _tzdata_lines("tzdata.zi")
    names = {line[1]: line[1] for line in source if line[0] == "Z" and line[1] != "Factory"}
    for _, target, link in (line for line in source if line[0] == "L"):
        is_old_name = target in places and link not in places
        names[link] = target if is_old_name else link
    # Later entries win.
    spellings = {
        **{place.rpartition("/")[2]: place for place in sorted(places)},
        **{windows: names.get(zone, zone) for windows, zone in win_tz.items()},
        **names,
        **{label: zone for zone, label in COMMON_TIMEZONES},
        **{name: zone for zone, everyday in _EVERYDAY_NAMES.items() for name in everyday},
    }
    return {_key(spelling): zone for spelling, zone in spellings.items()}


def _tzdata_lines(name: str) -> list[list[str]]:
    lines = files("tzdata.zoneinfo").joinpath(name).read_text(encoding="utf-8").splitlines()
    return [line.split() for line in lines if line and not line.startswith("#")]
