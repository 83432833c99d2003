"""Public holidays. Their library is loaded only when a team needs it, since that is slow."""

import re
from datetime import date
from functools import cache

from betweenvisits.errors import Invalid


@cache
def countries() -> dict[str, str]:
    """Each country's name, by its ISO 3166-1 code."""
    from holidays.registry import COUNTRIES

    return {
        code: re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name) for name, code, *_ in COUNTRIES.values()
    }


def checked_country(text: str) -> str:
    if text.upper() not in countries():
        raise Invalid(f"We know no holidays for {text!r}. Give a two-letter code, like US")
    return text.upper()


def checked_region(country: str, text: str) -> str:
    """The code of a state or province, from its code or its name."""
    from holidays import country_holidays

    calendar = country_holidays(country)
    codes = {code: code for code in calendar.subdivisions} | calendar.subdivisions_aliases
    for spelling, code in codes.items():
        if spelling.casefold() == text.casefold():
            return code
    known = ", ".join(calendar.subdivisions)
    advice = f"Use one of {known}" if known else "Leave it empty"
    raise Invalid(
        f"holiday_region: {countries()[country]} has no holidays for {text!r}. {advice}.",
        field="holiday_region",
    )


@cache
def holidays_in(country: str, region: str | None, year: int) -> tuple[tuple[date, str], ...]:
    """Each holiday's date and name. The weekday that stands in for one has the same name."""
    from holidays import country_holidays

    # Without a language, the names would follow the server's locale.
    calendar = country_holidays(country, subdiv=region, years=year, language="en_US")
    return tuple(
        (day, re.sub(r" \((?:observed|estimated|observed, estimated)\)$", "", name))
        for day in sorted(calendar)
        for name in calendar.get_list(day)
    )
