"""The number on which patients can call the clinic."""

import re

from betweenvisits.clinic.validation.phones import format_phone, normalise_phone
from betweenvisits.errors import Invalid

_EXTENSION = re.compile(r"(?:x|ext|extn|extension|#)[ .:]{0,3}([0-9]{1,6})$", re.IGNORECASE)


def call_back_number(text: str) -> str:
    """The number as a patient would dial it, such as "(202) 555-0123 ext. 4"."""
    number, *extension = _EXTENSION.split(text.strip())
    try:
        shown = format_phone(normalise_phone(number.rstrip(" ,;")))
    except Invalid:
        raise Invalid(
            "must be one whole phone number, like (202) 555-0123 or (202) 555-0123 ext. 4"
        ) from None
    return f"{shown} ext. {extension[0]}" if extension else shown
