"""Tell teams of waiting texts."""

import sqlalchemy as sa
from alembic import op

revision = "0012"
down_revision = "0011"

ATTACH_URGENT_TEXTS_TO_THEIR_ALERTS = """
    UPDATE messages SET alert_id = (
        SELECT alerts.id FROM alerts
        WHERE (
            alerts.patient_id = messages.patient_id
            OR alerts.patient_id IS NULL AND messages.patient_id IS NULL
                AND alerts.phone = messages.phone
        )
        AND alerts.kind = 'urgent_text'
        AND replace(alerts.reason, ': "' || messages.body || '"', '') <> alerts.reason
        ORDER BY alerts.created_at DESC LIMIT 1
    )
    WHERE awaits_staff_since IS NOT NULL AND alert_id IS NULL
"""


def upgrade() -> None:
    with op.batch_alter_table("teams", schema=None) as batch_op:
        batch_op.add_column(
            sa.Column("text_wait_minutes", sa.Integer(), server_default="120", nullable=False)
        )
        batch_op.add_column(sa.Column("texts_told_at", sa.DateTime(timezone=True), nullable=True))
        batch_op.add_column(
            sa.Column("texts_unnotified_since", sa.DateTime(timezone=True), nullable=True)
        )
    op.execute(ATTACH_URGENT_TEXTS_TO_THEIR_ALERTS)
