"""Let alerts be snoozed, handed over and come back, and mark the texts that are urgent."""

from datetime import UTC, datetime, timedelta

import sqlalchemy as sa
from alembic import op

revision = "0022"
down_revision = "0021"

TIME = sa.DateTime(timezone=True)
FILL_IN = (
    "UPDATE alerts SET first_acknowledged_at = acknowledged_at WHERE acknowledged_at IS NOT NULL",
    "UPDATE alerts SET assigned_to = acknowledged_by WHERE status = 'acknowledged'",
    """UPDATE alert_events SET outcome = (
        SELECT outcome FROM alerts
        WHERE alerts.id = alert_events.alert_id AND alerts.resolved_at = alert_events.at
    ) WHERE happening = 'resolved'""",
    # Apart, since under an OR PostgreSQL may read the whole subquery again for each message.
    "UPDATE messages SET for_staff = true WHERE awaits_staff_since IS NOT NULL",
    """UPDATE messages SET for_staff = true
        WHERE id IN (SELECT subject_id FROM audit_entries WHERE action = 'text.handled')""",
    """UPDATE messages SET is_urgent = true WHERE status = 'received' AND alert_id IS NOT NULL
        AND alert_id IN (SELECT id FROM alerts WHERE kind = 'urgent_text')""",
)


def upgrade() -> None:
    for table, column in (
        ("alerts", _flag("awaits_opening")),
        ("alerts", sa.Column("first_acknowledged_at", TIME)),
        ("alerts", sa.Column("assigned_to", sa.Text())),
        ("alerts", sa.Column("comes_back_at", TIME)),
        ("alerts", sa.Column("comeback", sa.Text())),
        ("alerts", sa.Column("failed_attempts", sa.Integer(), server_default="0", nullable=False)),
        ("alerts", sa.Column("earlier_spells", sa.JSON())),
        ("alert_events", sa.Column("outcome", sa.Text())),
        ("alert_events", sa.Column("until", TIME)),
        ("alert_events", sa.Column("handed_to", sa.Text())),
        ("messages", _flag("for_staff")),
        ("messages", _flag("is_urgent")),
    ):
        op.add_column(table, column)
    for statement in FILL_IN:
        op.execute(statement)
    _schedule_recent_alerts()
    _index("alerts", "assigned_to", where_set="assigned_to")
    _index("alerts", "comes_back_at", where_set="comes_back_at")
    _index("messages", "is_urgent", where_set="awaits_staff_since")


def _index(table: str, column: str, *, where_set: str) -> None:
    rows = sa.text(f"{where_set} IS NOT NULL")
    op.create_index(
        f"ix_{table}_{column}", table, [column], sqlite_where=rows, postgresql_where=rows
    )


def _flag(name: str) -> sa.Column[bool]:
    return sa.Column(name, sa.Boolean(), server_default=sa.false(), nullable=False)


def _schedule_recent_alerts() -> None:
    """Bring back the last week's acknowledged alerts, as spread out as they were taken.

    Older ones would flood a team, so they stay acknowledged until someone next works on them.
    """
    alerts = sa.table(
        "alerts",
        *map(sa.column, ("id", "status", "urgency", "comeback")),
        sa.column("acknowledged_at", TIME),
        sa.column("comes_back_at", TIME),
    )
    now, day, week = datetime.now(UTC), timedelta(days=1), timedelta(weeks=1)
    recent = alerts.select().where(
        alerts.c.status == "acknowledged", alerts.c.acknowledged_at > now - week
    )
    for alert in op.get_bind().execute(recent).all():
        taken_at = alert.acknowledged_at.replace(tzinfo=alert.acknowledged_at.tzinfo or UTC)
        wait = day if alert.urgency == 0 and taken_at + day > now else week
        this_one = alerts.update().where(alerts.c.id == alert.id)
        op.execute(this_one.values(comes_back_at=taken_at + wait, comeback="left"))
