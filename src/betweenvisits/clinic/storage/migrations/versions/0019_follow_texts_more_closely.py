"""Keep what decides whether a text is sent again."""

import sqlalchemy as sa
from alembic import op

revision = "0019"
down_revision = "0018"


def upgrade() -> None:
    for column in (
        sa.Column("failed_with", sa.Integer(), nullable=True),
        sa.Column("receipt_was_late", sa.Boolean(), server_default=sa.false(), nullable=False),
        sa.Column("resend_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("blind_resends", sa.Integer(), server_default="0", nullable=False),
    ):
        op.add_column("messages", column)
    op.execute("UPDATE messages SET failed_with = error_code WHERE status = 'queued'")
