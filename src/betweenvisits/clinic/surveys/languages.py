"""Which language a questionnaire is asked in. We never translate one."""

from collections.abc import Iterable

from betweenvisits.clinic.patients.record import Patient
from betweenvisits.flows.languages import language_name
from betweenvisits.scoring.instrument import Instrument


def asked_in(instrument: Instrument, language: str) -> str:
    """The language of the questions that someone with this language gets."""
    return language if language in instrument.languages else instrument.language


def lacking(instruments: Iterable[Instrument], language: str) -> list[Instrument]:
    return [instrument for instrument in instruments if language not in instrument.languages]


def left_to_team(instruments: Iterable[Instrument], patient: Patient) -> list[Instrument]:
    """Those that are not to be texted, since staff chose to ask them another way."""
    is_chosen = patient.if_untranslated == "ask_team"
    return lacking(instruments, patient.respondent.language) if is_chosen else []


def not_available_in(instruments: Iterable[Instrument], language: str) -> str:
    """A sentence for staff, such as "RAND-36 is not available in Spanish."."""
    titles = list(dict.fromkeys(instrument.title for instrument in instruments))
    verb = "is" if len(titles) == 1 else "are"
    return f"{' and '.join(titles)} {verb} not available in {language_name(language)}."
