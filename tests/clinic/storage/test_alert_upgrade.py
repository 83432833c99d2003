from datetime import UTC, datetime, timedelta

from sqlalchemy import MetaData, select

from betweenvisits.clinic.alerts.record import Alert, AlertEvent
from betweenvisits.clinic.storage.database import Database

HOUR, DAY, WEEK = timedelta(hours=1), timedelta(days=1), timedelta(weeks=1)


def test_an_upgrade_brings_back_only_recent_alerts_and_keeps_outcomes(new_database):
    now = datetime.now(UTC)
    taken = {"urgent": (0, HOUR), "older": (0, 2 * DAY), "decline": (1, HOUR), "old": (0, 2 * WEEK)}
    alike = {"kind": "decline", "reason": "", "details": {}, "created_at": now}
    with new_database() as url:
        database, old = Database(url), MetaData()
        database.migrate("0021")
        with database.engine.begin() as connection:
            old.reflect(connection, only=["alerts", "alert_events"])
            alert = old.tables["alerts"].insert().values(**alike, acknowledged_by="nia")
            for name, (urgency, ago) in taken.items():
                row = {"id": name, "urgency": urgency, "acknowledged_at": now - ago}
                connection.execute(alert.values(**row, status="acknowledged"))
            closed = {"status": "resolved", "resolved_at": now, "outcome": "could_not_reach"}
            connection.execute(alert.values(id="closed", urgency=1, **closed))
            event = {"happening": "resolved", "author": "nia", "text": "", "at": now}
            connection.execute(old.tables["alert_events"].insert(), event | {"alert_id": "closed"})
        database.migrate()
        with database.reading() as session:
            found = {
                each.id: (each.assigned_to, each.comes_back_at)
                for each in session.scalars(select(Alert))
            }
            outcome = session.scalar(select(AlertEvent.outcome))
        database.engine.dispose()

    assert outcome == "could_not_reach"
    assert found == {
        "urgent": ("nia", now - HOUR + DAY),
        "older": ("nia", now - 2 * DAY + WEEK),
        "decline": ("nia", now - HOUR + WEEK),
        "old": ("nia", None),
        "closed": (None, None),
    }
