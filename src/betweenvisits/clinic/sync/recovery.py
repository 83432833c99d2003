"""Reading from SQL what Redis may have lost: conversations, and which texts have come in."""

from collections.abc import Sequence

from msgspec.structs import replace
from sqlalchemy import select

from betweenvisits.clinic.lines.record import Line
from betweenvisits.clinic.patients.record import PatientStatus, answered_for_on, patients_on
from betweenvisits.clinic.storage.bulk import in_batches
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.sync.recording.turns import RecordedTurn
from betweenvisits.clinic.teams.contacts import is_team_phone
from betweenvisits.clinic.texts.messages import Message, MessageStatus
from betweenvisits.flows.languages import ENGLISH
from betweenvisits.flows.state import Conversation
from betweenvisits.flows.store import REMEMBER_INPUTS_FOR, STATE


def rebuild_conversation(tx: Transaction, phone: str) -> Conversation:
    """Rebuild a phone's conversation from its copy in SQL, or else from its patients."""
    line = tx.session.get(Line, phone)
    if line and line.conversation:
        state = STATE.decode(line.conversation)
        prompt = state.prompt and replace(state.prompt, in_doubt=True)
        return replace(
            state,
            prompt=prompt,
            opted_out=state.opted_out or line.opted_out,
            rebuilt_as_of=state.rebuilt_as_of or line.saved_at,
        )
    patients = answered_for_on(tx, phone, *PatientStatus)
    deceased = (p for p in patients if p.status == PatientStatus.DECEASED)
    owners = patients_on(tx, phone, *PatientStatus)
    return Conversation(
        people=tuple(patient.as_person() for patient in patients if patient.is_in_conversation),
        opted_out=bool(line and line.opted_out),
        is_team_phone=is_team_phone(tx, phone),
        language=owners[0].language if owners else ENGLISH,
        owner_id=next((p.id for p in owners if p.keeps_own_phone), None),
        deceased_id=next((p.id for p in deceased if not p.has_wrong_number), None),
    )


def recent_inbound_sids(tx: Transaction, phone: str) -> Sequence[str]:
    return tx.session.scalars(
        select(Message.id).where(
            Message.phone == phone,
            Message.status == MessageStatus.RECEIVED,
            Message.created_at > tx.now - REMEMBER_INPUTS_FOR,
        )
    ).all()


def unrecorded(tx: Transaction, sids: Sequence[str]) -> set[str]:
    """Those of these Twilio message ids that SQL has no record of."""
    missing = set(sids)
    for some in in_batches(sids):
        # An erased patient's texts are gone, but their turns are still known to be recorded.
        for known in (Message.id, RecordedTurn.id):
            missing.difference_update(tx.session.scalars(select(known).where(known.in_(some))))
    return missing
