"""Detecting a text file's encoding, and refusing a file that is not text."""

import codecs
import re
from collections.abc import Iterator
from itertools import islice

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
# Its unassigned bytes, and the commonest letters and punctuation of UTF-8.
_NEVER_WINDOWS_1252 = re.compile(rb"[\x81\x8d\x8f\x90\x9d]|[\xc3-\xc5][\x80-\xbf]|\xe2\x80")
_HIGH_BYTES = re.compile(rb"[\x80-\xff]+")
# What letters of other code pages turn into, when read as Windows-1252.
_GARBLED = re.compile(
    r"[a-z][À-ÖØ-ÞŠŽŒŸ]"
    r"|[a-z]{2}’[a-ru-z]\b|[A-Za-z][“”•][a-z]|[a-z][–—][a-z]|\b[A-Z][–—][a-z]"
    r"|[A-Za-z][‚ƒ„†‡ˆ‰‹›˜¡¢£¤¥¦§¨¬¯±³¶¸¹¼¾¿÷]|[‚ƒ†‡ˆ‰˜¢£¤¥¦¨¬¯¸][A-Za-z]"
    r"|[^\x00-\x7f\xa0]{4}|\ufffd"
)
_WORDS_TO_JUDGE = 1_000


def detect_encoding(data: bytes) -> str:
    """An encoding that decodes all of the data. Raises `Invalid` if none can be trusted."""
    for signature, kind in _OTHER_FORMATS.items():
        if re.match(signature, data[:1_000]):
            raise Invalid(f"The file is {kind}. Save it as CSV or xlsx, with no password.")
    marked = _marked_encoding(data)
    encoding = marked or "utf-8"
    start = data[:10_000].decode(encoding, "replace")
    if control := _CONTROL_CHARACTER.search(start):
        line = start.count("\n", 0, control.start()) + 1
        raise Invalid(
            f"The file is neither text nor a workbook: line {line} holds binary data. "
            "Save it as CSV or xlsx."
        )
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
    """Raise if words look garbled as Windows-1252, since no file names its code page."""
    sample = list(islice(_HIGH_BYTES.finditer(data), _WORDS_TO_JUDGE))
    garbled = [match for match in sample if _GARBLED.search(_word_around(data, match))]
    # A few odd words are no proof: a note may hold a dash or a symbol anywhere.
    is_garbled = len(garbled) > len(sample) / 4
    proof = garbled[0] if is_garbled else _NEVER_WINDOWS_1252.search(data)
    if proof:
        line = data.count(b"\n", 0, proof.start()) + 1
        raise Invalid(
            "The file's encoding is neither all UTF-8 nor all Windows-1252: line "
            f"{line} would read {quoted(_word_around(data, proof))}. {_SAVE_AS_UTF8}"
        )


def _word_around(data: bytes, match: re.Match[bytes]) -> str:
    start = match.start()
    before = re.split(rb"[^A-Za-z\x80-\xff]", data[max(start - 20, 0) : start])[-1]
    after = re.split(rb"[^A-Za-z\x80-\xff]", data[start : start + 20])[0]
    return (before + after).decode(WINDOWS_1252, "replace")
