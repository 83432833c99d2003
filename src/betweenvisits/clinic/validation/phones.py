"""Parsing phone numbers into E.164, which is how we store them, and formatting them to show."""

import re
import unicodedata

import phonenumbers
from phonenumbers import NumberParseException, PhoneNumberFormat, ValidationResult

from betweenvisits.errors import Invalid

HOME_REGION = "US"
HOME_CODE = 1
LONGEST_SPELLING = 100

_LABEL = re.compile(r"\b(?:tel|sms|phone|cell|mobile|mob|m|c)\b[.:]?", re.IGNORECASE)
_EXPONENT = re.compile(r"\+?(\d)(?:[.,](\d+))?e\+?(\d{1,2})", re.IGNORECASE)
_ZERO_DECIMALS = re.compile(r"(\+?\d{10,})[.,]0{1,2}")
_EXTENSION = re.compile(r"\d[\s,;.(-]*(?:x|ext|extn|extension|#)[\s.:=]*\d", re.IGNORECASE)
_BETWEEN_NUMBERS = re.compile(r"[,;/|&\n]|\bor\b|\band\b", re.IGNORECASE)
_HOME_NUMBER = re.compile(r"(?:\+?1)?([2-9][0-9]{9})")
_USUAL_FORMAT = re.compile(r"(?:\+?1 ?)?\(?([2-9][0-9]{2})\)?[ -]?([0-9]{3})[ -]?([0-9]{4})")
_EXIT_CODE = re.compile(r"^(?:00|011)")
_TWO_HOME_NUMBERS = re.compile(r"(?:1?[2-9]\d{9}){2}")
_PUNCTUATED_DIGITS = re.compile(r"[\s('\"]*\+?[\d\s().,/'\"\[\]_·\u2010-\u2015\u2212-]+")
# Where a mobile is written with or without a digit after the country code, we store one form.
# Mexico has dropped its 1 (https://www.twilio.com/en-us/guidelines/mx/sms), and older records also
# have the prefixes dialled there. Argentina's 9 marks a mobile, and only a mobile takes texts.
_CANONICAL_FORMS = (
    (re.compile(r"\+52(?:1|01|04[45])([2-9][0-9]{9})"), r"+52\1"),
    (re.compile(r"\+54(?:90)?([1-3][0-9]{9})"), r"+549\1"),
)

_TOO_SHORT = "is too short. Give the whole number, with its area code"
_TOO_LONG = "is too long. A number outside the US and Canada starts with + and its country code"
_UNKNOWN_COUNTRY = "does not start with a known country code"
_PARSE_CAUSES = {
    NumberParseException.INVALID_COUNTRY_CODE: _UNKNOWN_COUNTRY,
    NumberParseException.TOO_LONG: _TOO_LONG,
}
_LENGTH_CAUSES = {
    ValidationResult.INVALID_COUNTRY_CODE: _UNKNOWN_COUNTRY,
    ValidationResult.TOO_LONG: _TOO_LONG,
    ValidationResult.INVALID_LENGTH: "has the wrong number of digits for its country",
}


def normalise_phone(text: str) -> str:
    """The number in E.164. It must be possible, but need not be assigned to anyone."""
    if len(text) > LONGEST_SPELLING:
        raise Invalid("The phone number is far too long.", field="phone")
    if not text.isascii():
        visible = (char for char in text if unicodedata.category(char) != "Cf")
        text = unicodedata.normalize("NFKC", "".join(visible))
    written = text.strip()
    if not written:
        raise Invalid("The phone number is missing.", field="phone")
    if usual := _USUAL_FORMAT.fullmatch(written):
        return f"+{HOME_CODE}{''.join(usual.groups())}"
    try:
        return _e164(_dialled_digits(_undo_spreadsheet_format(written)))
    except ValueError as cause:
        raise Invalid(f"The phone number {written!r} {cause}.", field="phone") from None


def canonical_number(address: str) -> str:
    """The form that we store of a Mexican or Argentine mobile. Any other address is unchanged."""
    for pattern, canonical in _CANONICAL_FORMS:
        if match := pattern.fullmatch(address):
            return match.expand(canonical)
    return address


def format_phone(e164: str) -> str:
    """For display: (202) 555-0143 at home, +44 20 7946 0958 abroad. A short code is unchanged."""
    try:
        number = phonenumbers.parse(e164)
    except NumberParseException:
        return e164
    is_home = number.country_code == HOME_CODE
    style = PhoneNumberFormat.NATIONAL if is_home else PhoneNumberFormat.INTERNATIONAL
    return phonenumbers.format_number(number, style)


def _undo_spreadsheet_format(text: str) -> str:
    """The digits of a phone that a spreadsheet wrote as a number: 2.025550143E+9, 2025550143.0."""
    if match := _EXPONENT.fullmatch(text):
        digits, length = match[1] + (match[2] or ""), int(match[3]) + 1
        if len(digits) < length or digits[length:].strip("0"):
            raise ValueError(
                "was rounded to scientific notation by a spreadsheet, and digits are lost. "
                "Format the column as Text and enter the numbers again, or use the original xlsx"
            )
        return digits[:length]
    match = _ZERO_DECIMALS.fullmatch(text)
    return match[1] if match else text


def _dialled_digits(text: str) -> str:
    """The digits alone, after a + if they include a country code. A ValueError gives the cause."""
    text = _LABEL.sub("", text)
    digits = _digits(text)
    if len(digits) >= 14 and _is_two_numbers(text):
        raise ValueError("holds two numbers. Keep the one that takes texts")
    if _EXTENSION.search(text):
        raise ValueError("has an extension, which a text cannot reach. Give a mobile number")
    if any(map(str.isalpha, text)):
        raise ValueError("has letters in it. Use digits only")
    if not _PUNCTUATED_DIGITS.fullmatch(text):
        raise ValueError("has symbols that are no part of a number")
    if "+" in text or digits.startswith(("00", "011")):
        return f"+{_EXIT_CODE.sub('', digits)}"
    return digits


def _is_two_numbers(text: str) -> bool:
    whole_numbers = [part for part in _BETWEEN_NUMBERS.split(text) if len(_digits(part)) >= 7]
    return len(whole_numbers) > 1 or bool(_TWO_HOME_NUMBERS.fullmatch(_digits(text)))


def _e164(digits: str) -> str:
    if home := _HOME_NUMBER.fullmatch(digits):  # Nearly every number, and far quicker.
        return f"+{HOME_CODE}{home[1]}"
    try:
        number = phonenumbers.parse(canonical_number(digits), HOME_REGION)
    except NumberParseException as error:
        raise ValueError(_PARSE_CAUSES.get(error.error_type, _TOO_SHORT)) from None
    length = phonenumbers.is_possible_number_with_reason(number)
    if length != ValidationResult.IS_POSSIBLE:
        raise ValueError(_LENGTH_CAUSES.get(length, _TOO_SHORT))
    if number.country_code == HOME_CODE:
        national = phonenumbers.national_significant_number(number)
        if len(national) < 10:
            raise ValueError(_TOO_SHORT)
        if national[0] in "01":
            raise ValueError(
                "has no US area code, since none starts with 0 or 1. "
                "A number outside the US and Canada starts with + and its country code"
            )
    return canonical_number(phonenumbers.format_number(number, PhoneNumberFormat.E164))


def _digits(text: str) -> str:
    return "".join(filter(str.isdecimal, text))
