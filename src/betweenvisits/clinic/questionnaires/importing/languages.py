"""Telling a form's language, and the few words that a form leaves to us."""

import re
from collections import Counter
from collections.abc import Iterable

_COMMON_WORDS = {
    "en": "the you your of and to have how what with are is or not any feel that did my for at",
    "es": "el los las usted su sus que qué con por para y ha muy del una días siento estoy cómo",
    "de": "der die das und sie ich nicht ihre oder mit zu wie haben sich ist von bei mich ein",
    "fr": "le les vous votre vos et des du je pas est avez ou une dans pour au suis êtes",
    "it": "il che di per della sono ho gli nel suo sua giorni molto sento quanto è",
    "pt": "você não os em uma dias seu muito dos tem ou sinto estou às",
    "nl": "het een van ik niet uw hoe heeft voor zijn voel bent dagen",
    "da": "jeg og ikke har af på til med mig hvor føler dig",
}
_TWO_ANSWERS = {
    "en": ("Yes", "No", "True", "False"),
    "es": ("Sí", "No", "Verdadero", "Falso"),
    "de": ("Ja", "Nein", "Richtig", "Falsch"),
    "fr": ("Oui", "Non", "Vrai", "Faux"),
    "it": ("Sì", "No", "Vero", "Falso"),
    "pt": ("Sim", "Não", "Verdadeiro", "Falso"),
    "nl": ("Ja", "Nee", "Waar", "Niet waar"),
    "da": ("Ja", "Nej", "Sandt", "Falsk"),
}


def guess_language(texts: Iterable[str]) -> str | None:
    """The language whose common words these texts use most, if one stands out."""
    text = " ".join(texts).lower()
    counts = Counter(re.findall(r"\w+", text))
    scores = Counter(
        {code: sum(counts[word] for word in words.split()) for code, words in _COMMON_WORDS.items()}
    )
    scores["es"] += 2 * text.count("¿")
    (best, most), (_, next_most) = scores.most_common(2)
    return best if most >= 2 and most > 1.3 * next_most else None


def language_code(tag: str) -> str | None:
    """`es` for `es-MX`."""
    found = re.fullmatch(r"([a-z]{2,3})(?:[-_].*)?", tag.strip().lower())
    return found[1] if found else None


def two_answers(kind: str, language: str) -> tuple[str, ...]:
    """The labels of a `yesno` or a `truefalse` question."""
    words = _TWO_ANSWERS.get(language, _TWO_ANSWERS["en"])
    return words[:2] if kind == "yesno" else words[2:]
