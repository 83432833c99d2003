"""The list of patients: searching it by name, record number or phone, and filtering it."""

import re
from contextlib import suppress
from enum import StrEnum

from sqlalchemy import ColumnElement, and_, or_, select, true, union_all
from sqlalchemy.orm import selectinload

from betweenvisits.clinic.lines.record import Line
from betweenvisits.clinic.patients.record import OUT_OF_CARE, Patient, PatientStatus, fold
from betweenvisits.clinic.storage.paging import Page, Search, fetch_page
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.validation.phones import normalise_phone
from betweenvisits.errors import Invalid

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


class PatientFilter(Search):
    team_id: str | None = None
    standing: Standing | None = None
    """Without it, discharged and deceased patients are listed only by a search."""


def list_patients(tx: Transaction, wanted: PatientFilter) -> Page[Patient]:
    """A page of the patients that match the filter, in order of name."""
    query = select(Patient).where(tx.actor.sees(Patient.team_id), patient_matches(wanted.q))
    if wanted.team_id:
        query = query.where(Patient.team_id == wanted.team_id)
    if wanted.standing:
        query = query.where(has_standing(wanted.standing))
    elif not wanted.q.strip():
        query = query.where(Patient.status.not_in(OUT_OF_CARE))
    tx.audit("patients.listed")
    query = query.options(selectinload(Patient.team)).order_by(Patient.search_key, Patient.id)
    return fetch_page(tx.session, query, wanted)


def patient_matches(search: str) -> ColumnElement[bool]:
    """A SQL condition: the patient matches every word of the search, or the digits of a phone."""
    words = fold(search).replace(",", " ").split()
    if not words:
        return true()
    ways = [and_(*(Patient.search_key.contains(word, autoescape=True) for word in words))]
    if digits := phone_digits(search):
        ways.append(Patient.search_key.contains(digits))
    return or_(*ways)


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
    stopped_alone = select(Patient.id).where(Patient.stopped_at.is_not(None))
    stopped = union_all(stopped_alone, select(Patient.id).where(Patient.phone.in_(opted_out)))
    has_not_stopped = ~Patient.line.has(Line.opted_out) & Patient.id.not_in(stopped_alone)
    can_be_texted = is_active & ~Patient.line.has(
        Line.opted_out | Line.unreachable_code.is_not(None)
    )
    unreachable = union_all(
        select(Patient.id).where(Patient.status == PatientStatus.WRONG_NUMBER),
        select(Patient.id).where(is_active, Patient.phone.in_(undeliverable)),
    )
    return {
        Standing.ACTIVE: Patient.consented & can_be_texted,
        Standing.AWAITING_CONSENT: ~Patient.consented & can_be_texted & has_not_stopped,
        Standing.PAUSED: is_paused & Patient.hold.is_(None) & has_not_stopped,
        Standing.HELD: can_be_held & Patient.hold.is_not(None),
        Standing.OPTED_OUT: Patient.status.not_in(OUT_OF_CARE) & Patient.id.in_(stopped),
        Standing.UNREACHABLE: Patient.id.in_(unreachable) & has_not_stopped,
        Standing.DISCHARGED: Patient.status == PatientStatus.DISCHARGED,
        Standing.DECEASED: Patient.status == PatientStatus.DECEASED,
    }[standing]
