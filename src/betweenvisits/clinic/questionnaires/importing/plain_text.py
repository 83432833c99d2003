"""Turning a file's labels into text that can be sent."""

import html
import re
import unicodedata

from betweenvisits.clinic.questionnaires.importing.limits import MAX_LABEL_LENGTH
from betweenvisits.flows.segments import is_gsm7

_UNSEEN = re.compile(r"(?is)<!--.*?(?:-->|\Z)|<(script|style|head)\b.*?(?:</\1\s*>|\Z)")
_BREAK = re.compile(r"(?i)</?(?:br|p|div|li|ul|ol|tr|td|th|table|h[1-6]|hr|center)\b[^<>]*>")
# "<5 or >10" and "<once a week or >twice" are not tags.
_TAG = re.compile(
    r"(?i)</[a-z][\w:]*\s*>|<[a-z][\w:]*\s*/?>|<[a-z][\w:]*\s[^<>=]*=[^<>]*>"
    r"|<(?:font|span|[abiu])\s[^<>]*>"
)
_STAND_INS = {
    "‘’‚‛′`´ʼ": "'",
    "“”„‟″«»": '"',
    "‐‑‒–—―−•·●▪◦": "-",
    "⁄": "/",
    "×": "x",
    "≤": "<=",
    "≥": ">=",
    "±": "+/-",
    "→": "->",
    "°": " deg ",
    "©": "(c)",
    "µ": "mc",
    "®™\ufffd": "",
}
_TRANSLATION = {ord(each): plain for group, plain in _STAND_INS.items() for each in group}


def plain_text(label: str) -> str:
    """Without HTML, typographic characters or pictures. Letters keep their accents."""
    text = _TAG.sub("", _BREAK.sub(" ", _UNSEEN.sub(" ", label[:MAX_LABEL_LENGTH])))
    text = html.unescape(re.sub(r"(&#[0-9]{8})[0-9]+", r"\1", text))
    if not (text.isascii() and text.isprintable()):
        text = re.sub(r"(?<=[0-9])(?=[¼-¾⅐-⅞])", " ", unicodedata.normalize("NFC", text))
        text = "".join(map(_plain, text.translate(_TRANSLATION)))
    return " ".join(text.replace("`", "'").split())


def _plain(character: str) -> str:
    if character.isspace():
        return " "
    category = unicodedata.category(character)
    is_picture_style = "\ufe00" <= character <= "\ufe0f"
    if is_gsm7(character) or (category[0] in "LM" and not is_picture_style):
        return unicodedata.normalize("NFKC", character) if "ﬀ" <= character <= "ﬆ" else character
    simpler = unicodedata.normalize("NFKC", character).translate(_TRANSLATION)
    if is_gsm7(simpler):
        return simpler
    # Other scripts have their own digits and punctuation. Any other sign may carry meaning.
    is_decoration = category in ("So", "Sk") or category[0] in "CM" or character in "†‡"
    return "" if is_decoration else character
