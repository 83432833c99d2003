"""Applies pending instructions from SQL to the conversations, and wakes those that are due."""

from betweenvisits.clinic.lines.instructions import (
    PendingInstruction,
    due_instructions,
    postpone_instructions,
)
from betweenvisits.clinic.lines.record import claim_phones_to_wake
from betweenvisits.flows.inputs import StartSurvey, Tick
from betweenvisits.workers.failures import isolated
from betweenvisits.workers.incoming.catch_up import is_caught_up
from betweenvisits.workers.incoming.missed_texts import catch_up_phone
from betweenvisits.workers.services import Services

BATCH = 100


def dispatch_instructions(services: Services) -> bool:
    """Apply a batch of due instructions to their conversations.

    Several workers may do this at once: each goes in order, and an instruction counts only once.
    """
    with services.clinic.read() as tx:
        due = due_instructions(tx, BATCH)
    may_have_gaps, tried = True, []
    for row in due:
        may_have_gaps = may_have_gaps and not is_caught_up(services)
        with isolated(f"apply instruction {row.id}"):
            # An answer that we missed gets its chance first. The rest wait too, to keep order.
            if may_have_gaps and _ends_open_survey(services, row):
                break
            # Turns that Redis lost can be replayed only on the state that they were taken on.
            if may_have_gaps and services.conversations.current(row.phone).rebuilt_as_of:
                catch_up_phone(services, row.phone)
            instruction = row.instruction
            if isinstance(instruction, StartSurvey):
                services.conversations.share_instrument(instruction.survey.instrument)
            services.conversations.apply(row.phone, instruction)
        tried.append(row.id)
    if tried:
        with services.clinic.write() as tx:
            postpone_instructions(tx, tried)
    return bool(tried)


def _ends_open_survey(services: Services, row: PendingInstruction) -> bool:
    instruction = row.instruction
    if not isinstance(instruction, StartSurvey):
        return False
    survey, series = services.conversations.current(row.phone).survey, instruction.survey.series
    return survey is not None and (
        survey.expires_at <= services.clock() or (series is not None and survey.series == series)
    )


def wake_conversations(services: Services) -> bool:
    """Send a `Tick` to the conversations that are due a reminder or an expiry.

    It waits until we have caught up, so that an answer missed in an outage counts first.
    """
    if not is_caught_up(services):
        return False
    with services.clinic.write() as tx:
        phones = claim_phones_to_wake(tx, BATCH)
    for phone in phones:
        with isolated("wake a conversation"):
            services.conversations.apply(phone, Tick())
    return bool(phones)
