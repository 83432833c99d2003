"""What staff type into the builder, and the ids that are made from it."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from itertools import count
from textwrap import shorten
from typing import Annotated

from pydantic import AfterValidator, Field

from betweenvisits.clinic.questionnaires.building.phrases import AnyAdvice
from betweenvisits.errors import Invalid
from betweenvisits.scoring.base import digest_of
from betweenvisits.scoring.files import refusing_at

_PLAIN = str.maketrans(
    {"‘": "'", "’": "'", "“": '"', "”": '"', "–": "-", "—": "-", "…": "...", "\xa0": " ", "\t": " "}
)
_FILLER = re.compile(
    r"\b(a|an|and|any|are|at|been|can|did|do|does|has|have|how|in|is|it|many|much|of|on|or|the"
    r"|there|to|was|were|what|which|with|you|your)\b"
)


def _plain(text: str) -> str:
    """Without a word processor's punctuation, which would more than double a text's cost."""
    return unicodedata.normalize("NFC", text).translate(_PLAIN)


PatientText = Annotated[str, Field(max_length=1000), AfterValidator(_plain)]


def id_from(wording: str, is_taken: Callable[[str], bool], *, joiner: str = "_") -> str:
    """A free id that recalls the wording, since it will head a column in exports."""
    plain = unicodedata.normalize("NFKD", wording).encode("ascii", "ignore").decode().lower()
    words = re.findall(r"[a-z0-9]+", _FILLER.sub("", plain).lstrip("0123456789. "))[:4]
    if not words or words[0][0].isdigit():
        words.insert(0, "q")
    stem = shorten(" ".join(word[:26] for word in words), 26, placeholder="").replace(" ", joiner)
    names = (f"{stem}{joiner}{number}" if number > 1 else stem for number in count(1))
    return next(name for name in names if not is_taken(name))


@contextmanager
def refusing_field(field: str | None, place: str = "") -> Iterator[None]:
    """Turn any fault in what is being built into a refusal of this input."""
    try:
        with refusing_at(place):
            yield
    except Invalid as refusal:
        raise Invalid(refusal.message, field=field) from None


def advice_by_key(advice: Iterable[AnyAdvice]) -> dict[str, AnyAdvice]:
    """Each piece of advice, by the key of its row in a form."""
    return {digest_of([place, each.text]): each for place, each in enumerate(advice)}
