"""Reading a language from its code or its name, as people and other systems write them."""

import re
import unicodedata
from typing import Annotated

from pydantic import AfterValidator, Field

from betweenvisits.flows.languages import NAMES

# Besides `NAMES`: three-letter codes (ISO 639-2), and other names that records use.
_OTHER_NAMES = {
    "en": "eng, inglés",
    "es": "spa, esp, sp, castilian, castellano",
    "am": "amh",
    "ar": "ara",
    "bn": "ben, bangla",
    "de": "deu, ger",
    "el": "ell, gre",
    "fa": "fas, per, farsi",
    "fr": "fra, fre",
    "gu": "guj",
    "he": "heb",
    "hi": "hin",
    "ht": "hat, haitian",
    "hy": "hye, arm",
    "it": "ita",
    "ja": "jpn",
    "km": "khm, cambodian",
    "ko": "kor",
    "ne": "nep",
    "nl": "nld, dut",
    "pa": "pan",
    "pl": "pol",
    "pt": "por",
    "ru": "rus",
    "so": "som",
    "sw": "swa",
    "th": "tha",
    "tl": "tgl, filipino",
    "tr": "tur",
    "uk": "ukr",
    "ur": "urd",
    "vi": "vie",
    "zh": "zho, chi, mandarin, cantonese",
}
_ASIDE = re.compile(r"\([^()]*\)")
_TAG = re.compile(r"([a-z]{2,3})(?:[-_](?:[a-z]{2}|[a-z]{4}|\d{3}))*")
_SEPARATOR = re.compile(r"[-,;/^|&+]| and | y | or ")


def _key(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.casefold())
    return "".join(each for each in letters if not unicodedata.combining(each)).strip()


_CODES = {
    _key(name): code
    for code, names in NAMES.items()
    for name in (code, *names, *_OTHER_NAMES.get(code, code).split(", "))
}


def language_code(written: str) -> str:
    """The code for "Spanish", "Español", "es-MX", "spa" or "Spanish (Mexico)".

    Anything that does not name exactly one language comes back as it is.
    """
    text = _key(_ASIDE.sub("", written))
    if tag := _TAG.fullmatch(text):
        return _CODES.get(tag[1], tag[1])
    named = {_CODES.get(part.strip()) for part in _SEPARATOR.split(text)}
    return (named.pop() if len(named) == 1 else None) or written


Language = Annotated[str, Field(min_length=1, max_length=50), AfterValidator(language_code)]
