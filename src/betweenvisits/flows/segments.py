"""How carriers encode and bill a text (3GPP TS 23.038)."""

import unicodedata
from math import ceil

_GSM_BASIC = frozenset(
    "@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞÆæßÉ !\"#¤%&'()*+,-./0123456789:;<=>?"
    "¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà"
)
_GSM_ESCAPED = frozenset("\f^{}\\[~]|€")
_GSM = _GSM_BASIC | _GSM_ESCAPED
_PLAIN_PUNCTUATION = str.maketrans("‘’“”–—", "''\"\"--")

MAX_TEXT_LENGTH = 1600


def is_gsm7(text: str) -> bool:
    return _GSM.issuperset(text)


def count_segments(text: str) -> int:
    if _GSM_BASIC.issuperset(text):  # Nearly every text, and far quicker.
        return 1 if len(text) <= 160 else ceil(len(text) / 153)
    if is_gsm7(text):
        widths = [2 if character in _GSM_ESCAPED else 1 for character in text]
        alone, when_split = 160, 153
    else:
        widths = [2 if ord(character) > 0xFFFF else 1 for character in text]
        alone, when_split = 70, 67
    if sum(widths) <= alone:
        return 1
    # A double-width character cannot straddle segments, so this is not a plain division.
    segments, used = 1, 0
    for width in widths:
        if used + width > when_split:
            segments, used = segments + 1, 0
        used += width
    return segments


def prefer_gsm7(text: str) -> str:
    """Swap curly punctuation and accents that GSM-7 lacks. Other scripts stay as they are."""
    if is_gsm7(text):
        return text
    composed = unicodedata.normalize("NFC", text).translate(_PLAIN_PUNCTUATION)
    plain = "".join(
        character if character in _GSM else unicodedata.normalize("NFKD", character)[0]
        for character in composed
    )
    return plain if is_gsm7(plain) else text
