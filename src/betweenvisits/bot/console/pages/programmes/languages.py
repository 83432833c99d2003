"""Making staff choose what happens for patients whose language a programme lacks."""

from betweenvisits.clinic.programmes.translations import Untranslated


class MustChoose(Exception):
    """Rolls back a change, so that the page can ask first."""

    def __init__(self, untranslated: Untranslated) -> None:
        self.untranslated = untranslated


def require_choice(untranslated: Untranslated | None) -> None:
    if untranslated and untranslated.undecided:
        raise MustChoose(untranslated)
