"""Code that a released migration imports, as it was at that release. It must never change.

Migration 0002 imports `clinic.patients.search_key`, which the table of moves leads here.
"""

import unicodedata


def search_key(name: str, external_id: str, phone: str) -> str:
    return f"{_fold(name)[:200]} {_fold(external_id)[:200]} {phone}"


def _fold(text: str) -> str:
    letters = unicodedata.normalize("NFKD", text.casefold()).replace("’", "'")
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
