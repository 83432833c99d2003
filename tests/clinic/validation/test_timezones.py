from importlib.resources import files
from zoneinfo import ZoneInfo

import pytest

from betweenvisits.clinic.validation.timezones import COMMON_TIMEZONES, normalise_timezone
from betweenvisits.errors import Invalid

SPELLINGS = {
    "America/New_York": [
        *["america/new_york", " AMERICA/NEW YORK ", "New York", "Eastern", "EST", "edt", "ET"],
        *["US/Eastern", "Eastern Time", "Eastern Standard Time", "Eastern Time (ET)"],
        *["Eastern Daylight Time", "(UTC-05:00) Eastern Time (US & Canada)"],
    ],
    "America/Chicago": ["Central", "CST", "US Central"],
    "America/Denver": ["Mountain Standard Time", "MST"],
    "America/Phoenix": ["Arizona", "US/Arizona", "US Mountain Standard Time"],
    "America/Los_Angeles": ["Pacific", "PST8PDT"],
    "America/Mazatlan": ["Mountain Standard Time (Mexico)"],
    "Europe/London": ["GMT Standard Time", "london"],
    "Europe/Amsterdam": ["europe/amsterdam"],
    "Asia/Kolkata": ["India Standard Time", "Asia/Calcutta"],
    "Etc/GMT+5": ["etc/gmt+5"],
    "UTC": ["utc"],
}


@pytest.mark.parametrize(
    ("text", "zone"), [(text, zone) for zone, texts in SPELLINGS.items() for text in texts]
)
def test_spellings(text, zone):
    assert normalise_timezone(text) == zone


def test_every_place_keeps_its_own_name():
    lines = files("tzdata.zoneinfo").joinpath("zone.tab").read_text("utf-8").splitlines()
    places = [line.split()[2] for line in lines if not line.startswith("#")]
    assert [normalise_timezone(place.lower()) for place in places] == places


def test_the_menu_holds_real_zones_whose_labels_read_back():
    for zone, label in COMMON_TIMEZONES:
        assert ZoneInfo(normalise_timezone(label)).key == zone


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("", "missing"),
        ("UTC-5", "daylight saving"),
        ("-05:00", "daylight saving"),
        ("IST", "Asia/Kolkata"),
        ("Atlantic", "America/Puerto_Rico or America/Halifax"),
        ("America", "not one we know"),
        ("Eastern/Central", "not one we know"),
        ("../zone.tab", "not one we know"),
    ],
)
def test_a_refusal_names_the_cause(text, cause):
    with pytest.raises(Invalid, match=cause) as refusal:
        normalise_timezone(text)
    assert refusal.value.field == "timezone"
