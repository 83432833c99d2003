"""Questionnaires that lack a patient's language: choosing on joining, and telling the team."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Self

from sqlalchemy import false, func, or_, select, update

from betweenvisits.clinic.alerts.opening import open_alert_once
from betweenvisits.clinic.alerts.record import AlertKind
from betweenvisits.clinic.patients.caregivers import Caregiver
from betweenvisits.clinic.patients.record import IfUntranslated, Patient
from betweenvisits.clinic.programmes.faults import look_up_instruments
from betweenvisits.clinic.programmes.tables import RUNNING, Programme, Schedule
from betweenvisits.clinic.storage.bulk import audit_each, in_batches
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.languages import lacking, not_available_in
from betweenvisits.clinic.validation.fields import Details
from betweenvisits.scoring.instrument import Instrument


@dataclass(frozen=True)
class Untranslated:
    """What is missing for some patients, and what happens for how many of them."""

    missing: str
    sent_as_it_is: int
    asked_by_team: int
    undecided: int
    """Of those who are sent it, the ones for whom nobody has chosen."""

    @classmethod
    def of(cls, gaps: Mapping[str, Iterable[Instrument]], choices: Sequence[str | None]) -> Self:
        """From what is missing in each language, and each patient's `if_untranslated`."""
        missing = " ".join(not_available_in(gaps[language], language) for language in sorted(gaps))
        by_team = choices.count("ask_team")
        return cls(missing, len(choices) - by_team, by_team, choices.count(None))

    def __str__(self) -> str:
        counts = {
            "texted all the same": self.sent_as_it_is,
            "whom the team asks instead": self.asked_by_team,
        }
        told = [f"Patients {how}: {count:,}." for how, count in counts.items() if count]
        return " ".join([self.missing, *told])


class UntranslatedChoice(Details):
    if_untranslated: IfUntranslated | None = None
    """For those whose language a questionnaire lacks, unless staff have already chosen for them."""


def settle_untranslated(
    tx: Transaction, programme: Programme, joiners: Sequence[Any], choice: IfUntranslated | None
) -> Untranslated | None:
    """Store the choice for those who need one and have none. Returns None if nothing is missing.

    Each joiner has a `patient_id`, their respondent's `language`, and `if_untranslated`.
    """
    instruments = look_up_instruments(tx, programme)[0]
    gaps = {
        language: missing
        for language in {joiner.language for joiner in joiners}
        if (missing := lacking(instruments, language))
    }
    if not gaps:
        return None
    affected = [joiner for joiner in joiners if joiner.language in gaps]
    if choice:
        undecided = [joiner.patient_id for joiner in affected if not joiner.if_untranslated]
        for some in in_batches(undecided):
            setting = update(Patient).where(Patient.id.in_(some)).values(if_untranslated=choice)
            tx.session.execute(setting)
        audit_each(tx, "patient.changed", undecided)
    return Untranslated.of(gaps, [joiner.if_untranslated or choice for joiner in affected])


def settle_members(
    tx: Transaction, programme: Programme, choice: IfUntranslated | None
) -> Untranslated | None:
    """As `settle_untranslated`, for those who are already in a programme that has been edited."""
    language = func.coalesce(Caregiver.language, Patient.language)
    instruments = look_up_instruments(tx, programme)[0]
    is_lacking = or_(false(), *(language.not_in(each.languages) for each in instruments))
    members = (
        select(Patient.id.label("patient_id"), Patient.if_untranslated, language.label("language"))
        .select_from(Schedule)
        .join(Patient)
        .outerjoin(Patient.caregiver)
        .where(Schedule.programme_id == programme.id, Schedule.status.in_(RUNNING))
        .where(is_lacking, tx.actor.sees(Patient.team_id))
    )
    return settle_untranslated(tx, programme, tx.session.execute(members).all(), choice)


def hand_to_team(
    tx: Transaction, patient: Patient, instruments: Iterable[Instrument], what: str
) -> None:
    """Open an alert to ask these another way. `what` says what became of the survey."""
    cause = not_available_in(instruments, patient.respondent.language)
    open_alert_once(tx, AlertKind.UNTRANSLATED, f"{what} {cause}", patient=patient)
