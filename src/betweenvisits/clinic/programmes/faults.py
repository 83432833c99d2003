"""Finding a programme's unavailable instruments, and alerting staff when it cannot send."""

from datetime import timedelta

from sqlalchemy import exists, select

from betweenvisits.clinic.alerts.opening import open_alert
from betweenvisits.clinic.alerts.record import Alert, AlertKind
from betweenvisits.clinic.programmes.tables import Programme
from betweenvisits.clinic.storage.transaction import Transaction
from betweenvisits.errors import Refusal
from betweenvisits.scoring.instrument import Instrument

TRY_AGAIN_AFTER = timedelta(minutes=15)
TELL_AGAIN_AFTER = timedelta(days=1)


def look_up_instruments(
    tx: Transaction, programme: Programme
) -> tuple[list[Instrument], list[str]]:
    """The programme's instruments that can be asked, and an error message for each other one."""
    available, problems = [], []
    for instrument_id in programme.instrument_ids:
        try:
            instrument = tx.clinic.library.get(instrument_id)
            instrument.require_askable()
            available.append(instrument)
        except Refusal as refusal:
            problems.append(refusal.message)
    return available, problems


def tell_staff(tx: Transaction, programme_name: str) -> None:
    """Open an alert that the programme could not send, at most once a day."""
    reason = (
        f"Some surveys in {programme_name} could not be sent. Its page under Programmes says why."
    )
    told = exists().where(Alert.created_at > tx.now - TELL_AGAIN_AFTER, Alert.reason == reason)
    if not tx.session.scalar(select(told)):
        open_alert(tx, AlertKind.DELIVERY_PROBLEM, reason)
