"""The list of patients: searching by name, record number, phone or birth date, and filtering."""

import re
from collections.abc import Iterator
from contextlib import suppress
from datetime import date
from enum import StrEnum

from sqlalchemy import ColumnElement, and_, column, or_, select, true, union_all
from sqlalchemy.orm import selectinload

from betweenvisits.clinic.lines.record import Line
from betweenvisits.clinic.patients.caregivers import IS_PRESENT, Caregiver
from betweenvisits.clinic.patients.merged_records import MergedRecord
from betweenvisits.clinic.patients.record import OUT_OF_CARE, Patient, PatientStatus, fold
from betweenvisits.clinic.spreadsheets.dates import DATE_ORDERS, read_date
from betweenvisits.clinic.storage.paging import Page, Search, fetch_page
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.validation.phones import normalise_phone
from betweenvisits.errors import Invalid

BY_NAME = (Patient.search_key, Patient.id)

_MOST_WORDS_IN_A_DATE = 3
_PART_OF_A_PHONE = re.compile(r"[\d\s().+-]*\d[\d\s().+-]*")


class Standing(StrEnum):
    """A patient's state as the list filters on it, from their status, consent and number."""

    ACTIVE = "active"
    AWAITING_CONSENT = "awaiting_consent"
    PAUSED = "paused"
    HELD = "held"
    """Paused automatically, because of what a text seemed to say."""
    OPTED_OUT = "opted_out"
    """Their number has opted out, or this one patient on it said stop."""
    UNREACHABLE = "unreachable"
    """Texts cannot be delivered, or someone said that the number is wrong."""
    DISCHARGED = "discharged"
    DECEASED = "deceased"
    LANDLINE = "landline"
    """Their phone takes no texts, so staff call them."""


class PatientFilter(Search):
    team_id: str | None = None
    standing: Standing | None = None
    """Without it, discharged and deceased patients are listed only by a search."""


def list_patients(tx: Transaction, wanted: PatientFilter) -> Page[Patient]:
    """A page of the patients that match the filter, in order of name."""
    tx.audit("patients.listed")
    query = select(Patient).where(passes_filter(tx, wanted)).options(selectinload(Patient.team))
    return fetch_page(tx.session, query.order_by(*BY_NAME), wanted)


def passes_filter(tx: Transaction, wanted: PatientFilter) -> ColumnElement[bool]:
    """A SQL condition: the actor sees the patient, and the filter lets them through."""
    conditions = [tx.actor.sees(Patient.team_id), patient_matches(wanted.q)]
    if wanted.team_id:
        conditions.append(Patient.team_id == wanted.team_id)
    if wanted.standing:
        conditions.append(has_standing(wanted.standing))
    elif not wanted.q.strip():
        conditions.append(Patient.status.not_in(OUT_OF_CARE))
    return and_(*conditions)


def patient_matches(search: str) -> ColumnElement[bool]:
    """A SQL condition: the patient matches every word of the search, or the digits of a phone.

    A date at either end of the search can also be their date of birth, and the whole of it the
    number of a record that was merged into theirs.
    """
    words = fold(search).replace(",", " ").split()
    if not words:
        return true()
    had_number = select(MergedRecord.patient_id).filter_by(external_id=search.strip())
    ways = [_has_words(words), Patient.id.in_(had_number)]
    if digits := phone_digits(search):
        ways.append(Patient.search_key.contains(digits))
    for days, others in _dates_among(words):
        # As a subquery, so that the search still reads only the list's index.
        born_then = select(Patient.id).where(Patient.date_of_birth.in_(days)).correlate(None)
        ways.append(Patient.id.in_(born_then) & _has_words(others))
    return or_(*ways)


def _has_words(words: list[str]) -> ColumnElement[bool]:
    return and_(true(), *(Patient.search_key.contains(word, autoescape=True) for word in words))


def _dates_among(words: list[str]) -> Iterator[tuple[set[date], list[str]]]:
    """For a date that starts or ends the words, the days that it can mean, and the other words."""
    for length in range(1, min(len(words), _MOST_WORDS_IN_A_DATE) + 1):
        if days := _birth_dates(words[-length:]):
            yield days, words[:-length]
        elif days := _birth_dates(words[:length]):
            yield days, words[length:]


def _birth_dates(words: list[str]) -> set[date]:
    """Every reading, since the searcher sees the dates found: 3/4/56 is March or April of 1956."""
    days = set()
    for order in DATE_ORDERS:
        with suppress(Invalid, ValueError):
            day = read_date(" ".join(words), order).date()
            days.add(day)
            if str(day.year) not in "".join(words):
                days.add(day.replace(year=day.year - 100))
    return days


def phone_digits(search: str) -> str | None:
    """The digits to look for in stored numbers, if the search is all or part of a phone number."""
    with suppress(Invalid):
        return normalise_phone(search)
    return re.sub(r"\D", "", search) if _PART_OF_A_PHONE.fullmatch(search) else None


def has_standing(standing: Standing) -> ColumnElement[bool]:
    """A SQL condition: the patient has this standing.

    The rare standings are subqueries on their few rows, so that listing them reads no others.
    """
    opted_out = select(Line.phone).where(Line.opted_out)
    undeliverable = select(Line.phone).where(Line.unreachable_code.is_not(None))
    is_active = Patient.status == PatientStatus.ACTIVE
    is_paused = Patient.status == PatientStatus.PAUSED
    can_be_held = Patient.status.in_((PatientStatus.PAUSED, PatientStatus.WRONG_NUMBER))
    # A patient who has a caregiver stands as the caregiver does.
    cared_for = select(Caregiver.patient_id).where(IS_PRESENT)
    answers_alone = Patient.id.not_in(cared_for)
    is_halted = (
        Caregiver.patient_said_stop
        | Caregiver.stopped_at.is_not(None)
        | Caregiver.phone.in_(opted_out)
    )
    is_faulty = Caregiver.wrong_number | Caregiver.phone.in_(undeliverable)
    reachable = cared_for.where(~is_halted, ~is_faulty)
    stopped = union_all(
        select(Patient.id).where(Patient.stopped_at.is_not(None), answers_alone),
        select(Patient.id).where(Patient.phone.in_(opted_out), answers_alone),
        cared_for.where(is_halted),
    )
    has_not_stopped = Patient.id.not_in(stopped)
    # Untyped, since SQLite would not match "landline = 1" to the partial index.
    on_landline = select(Patient.id).where(column("landline")).correlate(None)
    takes_texts = is_active & ~Patient.landline & answers_alone
    can_be_texted = takes_texts & ~Patient.line.has(
        Line.opted_out | Line.unreachable_code.is_not(None)
    )
    unreachable = union_all(
        select(Patient.id).where(Patient.status == PatientStatus.WRONG_NUMBER),
        select(Patient.id).where(takes_texts, Patient.phone.in_(undeliverable)),
        select(Patient.id).where(is_active, Patient.id.in_(cared_for.where(is_faulty))),
    )
    caregiver_agreed = is_active & Patient.id.in_(reachable.where(Caregiver.consented))
    caregiver_asked = is_active & Patient.id.in_(reachable.where(~Caregiver.consented))
    return {
        Standing.ACTIVE: (Patient.consented & can_be_texted) | caregiver_agreed,
        Standing.AWAITING_CONSENT: (~Patient.consented & can_be_texted & has_not_stopped)
        | caregiver_asked,
        Standing.PAUSED: is_paused & Patient.hold.is_(None) & has_not_stopped,
        Standing.HELD: can_be_held & Patient.hold.is_not(None),
        Standing.OPTED_OUT: Patient.status.not_in(OUT_OF_CARE) & Patient.id.in_(stopped),
        Standing.UNREACHABLE: Patient.id.in_(unreachable) & has_not_stopped,
        Standing.DISCHARGED: Patient.status == PatientStatus.DISCHARGED,
        Standing.DECEASED: Patient.status == PatientStatus.DECEASED,
        Standing.LANDLINE: is_active
        & Patient.id.in_(on_landline)
        & answers_alone
        & has_not_stopped,
    }[standing]
