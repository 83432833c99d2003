"""What is waiting for the workers, and since when. Each query reads only a few index entries."""

from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from sqlalchemy import func, select, union_all

from betweenvisits.clinic.alerts.notifications.tracking import oldest_unnotified_alert_at
from betweenvisits.clinic.lines.instructions import PendingInstruction
from betweenvisits.clinic.storage.checkpoints import TEXTS_FETCHED, Checkpoint
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.clinic.surveys.record import Survey
from betweenvisits.clinic.sync.erasures import Erasure
from betweenvisits.clinic.sync.recording.turns import ParkedTurn
from betweenvisits.clinic.texts.lookup_times import LONGEST_GAP
from betweenvisits.clinic.texts.messages import Lane, Message, MessageStatus

_HEAD_OF_OUTBOX = 20
# A text that meets a transient fault, or stays in doubt, is put off again and again by up to this.
_NEXT_TRY_WITHIN = {MessageStatus.QUEUED: timedelta(minutes=1), MessageStatus.SENDING: LONGEST_GAP}
_TRIES_THAT_SHOW_A_FAULT = 3


@dataclass(frozen=True)
class WaitingWork:
    alert_or_reply_since: datetime | None
    invitation_since: datetime | None
    unnotified_alert_since: datetime | None
    instruction_since: datetime | None
    unscored_since: datetime | None
    unscored_surveys: int
    parked_turns: int
    unfinished_erasures: int
    texts_fetched_until: datetime | None

    @property
    def unsent_text_since(self) -> datetime | None:
        return min(filter(None, (self.alert_or_reply_since, self.invitation_since)), default=None)


def waiting_work(tx: Transaction) -> WaitingWork:
    unscored = select(Survey.ended_at).where(Survey.score_due_at.is_not(None)).subquery()
    instructions = select(PendingInstruction.created_at).order_by(PendingInstruction.position)
    figures: dict[str, Any] = {
        "instruction_since": instructions.limit(1),
        "unscored_since": select(func.min(unscored.c.ended_at)),
        "unscored_surveys": select(func.count()).select_from(unscored),
        "parked_turns": select(func.count()).select_from(ParkedTurn),
        "unfinished_erasures": select(func.count(Erasure.patient_id.distinct())),
        "texts_fetched_until": select(Checkpoint.at).filter_by(name=TEXTS_FETCHED),
    }
    columns = (query.scalar_subquery().label(name) for name, query in figures.items())
    unsent = _unsent_texts(tx)

    def oldest_in(*lanes: Lane) -> datetime | None:
        return min((since for lane, since in unsent if lane in lanes), default=None)

    return WaitingWork(
        alert_or_reply_since=oldest_in(Lane.ALERTS, Lane.REPLIES),
        invitation_since=oldest_in(Lane.INVITATIONS),
        unnotified_alert_since=oldest_unnotified_alert_at(tx),
        **tx.session.execute(select(*columns)).mappings().one(),
    )


def _unsent_texts(tx: Transaction) -> list[tuple[int, datetime]]:
    """The lane of each text at the head of the outbox, and since when it should have gone."""
    heads = (
        select(
            Message.lane,
            Message.status,
            Message.due_at,
            Message.left_at,
            Message.created_at,
            (Message.attempt - Message.failures).label("transient_faults"),
        )
        .where(Message.status == status, Message.lane == lane)
        .where(Message.due_at <= tx.now + within)
        .order_by(Message.due_at)
        .limit(_HEAD_OF_OUTBOX)
        .subquery()
        .select()
        for status, within in _NEXT_TRY_WITHIN.items()
        for lane in Lane
    )
    found = []
    for text in tx.session.execute(union_all(*heads)):
        since = text.left_at if text.status == MessageStatus.SENDING else text.due_at
        if text.transient_faults >= _TRIES_THAT_SHOW_A_FAULT:
            since = text.created_at
        if since <= tx.now:
            found.append((text.lane, since))
    return found
