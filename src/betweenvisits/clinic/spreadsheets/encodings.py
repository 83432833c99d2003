"""Which encoding a text file has, or why it is no text file."""

import codecs
import re
from collections.abc import Iterator

from betweenvisits.clinic.spreadsheets.cells import quoted
from betweenvisits.clinic.spreadsheets.limits import MB
from betweenvisits.errors import Invalid

WINDOWS_1252 = "cp1252"

_SAVE_AS_UTF8 = 'Save the file as "CSV UTF-8" or xlsx.'
# UTF-32 comes first, because its little-endian mark starts with UTF-16's.
_BYTE_ORDER_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8-sig",
}
_OTHER_FORMATS = {
    rb"\xd0\xcf\x11\xe0": "an old .xls workbook, or one locked with a password",
    rb"%PDF-": "a PDF",
    rb"\x1f\x8b": "compressed with gzip",
    rb"\{\\rtf": "a rich text document",
    rb"(?i)(?:\xef\xbb\xbf)?\s*<(?:\?xml|!doctype|html|table)": "a web page or XML",
}
_CONTROL_CHARACTER = re.compile(r"[\x00-\x08]")
_UTF8_LETTER = re.compile(rb"[\xc3-\xc5][\x80-\xbf]|\xe2\x80[\x80-\xbf]")
_HIGH_BYTES = re.compile(rb"[\x80-\xff]+")
# What letters of other code pages turn into, when read as Windows-1252.
_GARBLED = re.compile(
    r"[a-z][À-ÖØ-ÞŠŽŒŸ]"
    r"|[a-z]{2}’[a-ru-z]\b|[a-z][–—][a-z]|\b[A-Z][–—][a-z]"
    r"|[A-Za-z][‚ƒ„†‡ˆ‰‹›˜¡¢£¤¥¦§¨¬¯±³¶¸¹¼¾¿÷]|[‚ƒ†‡ˆ‰˜¢£¤¥¦¨¬¯¸][A-Za-z]"
    r"|[^\x00-\x7f\xa0]{4}|\ufffd"
)
_WORDS_TO_JUDGE = 1_000


def detect_encoding(data: bytes) -> str:
    """An encoding that decodes all of the data."""
    for signature, kind in _OTHER_FORMATS.items():
        if re.match(signature, data[:1_000]):
            raise Invalid(f"The file is {kind}. Save it as CSV or xlsx, with no password.")
    marked = _marked_encoding(data)
    encoding = marked or "utf-8"
    if _CONTROL_CHARACTER.search(data[:10_000].decode(encoding, "replace")):
        raise Invalid("The file is neither text nor a workbook. Save it as CSV or xlsx.")
    if _decodes(data, encoding):
        return encoding
    if marked:
        name = marked.removesuffix("-sig").upper()
        raise Invalid(f"The file starts as {name}, but is damaged or cut short. {_SAVE_AS_UTF8}")
    _refuse_other_code_pages(data)
    return WINDOWS_1252


def decoded_chunks(data: bytes, encoding: str) -> Iterator[str]:
    chunks = (data[start : start + MB] for start in range(0, len(data), MB))
    return codecs.iterdecode(chunks, encoding)


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS.items():
        if data.startswith(mark):
            return encoding
    # With no mark, UTF-16 shows by the zero byte that goes with each Latin letter.
    even, odd = data[0:200:2].count(0), data[1:200:2].count(0)
    if abs(even - odd) > len(data[:200]) / 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    return None


def _decodes(data: bytes, encoding: str) -> bool:
    try:
        for _ in decoded_chunks(data, encoding):
            pass
    except UnicodeError:
        return False
    return True


def _refuse_other_code_pages(data: bytes) -> None:
    """Nothing in a file names its code page, so the words must make sense as Windows-1252."""
    spans = zip(range(_WORDS_TO_JUDGE), _HIGH_BYTES.finditer(data), strict=False)
    words = [_word_around(data, match) for _, match in spans]
    garbled = [word for word in words if _GARBLED.search(word)]
    # A few odd words are no proof: a note may hold a dash or a symbol anywhere.
    if len(garbled) > len(words) / 4 or not _decodes(data, WINDOWS_1252):
        example = f": one word would read {quoted(garbled[0])}" if garbled else ""
        raise Invalid(f"The encoding is neither UTF-8 nor Windows-1252{example}. {_SAVE_AS_UTF8}")
    if match := _UTF8_LETTER.search(data):
        word = quoted(_word_around(data, match))
        raise Invalid(f"The file mixes encodings: one word would read {word}. {_SAVE_AS_UTF8}")


def _word_around(data: bytes, match: re.Match[bytes]) -> str:
    start = match.start()
    before = re.split(rb"[^A-Za-z\x80-\xff]", data[max(start - 20, 0) : start])[-1]
    after = re.split(rb"[^A-Za-z\x80-\xff]", data[start : start + 20])[0]
    return (before + after).decode(WINDOWS_1252, "replace")
