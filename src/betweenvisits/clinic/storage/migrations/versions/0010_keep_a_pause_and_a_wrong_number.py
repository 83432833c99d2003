"""Keep a pause and a wrong number apart from the status."""

import sqlalchemy as sa
from alembic import op

revision = "0010"
down_revision = "0009"


def upgrade() -> None:
    with op.batch_alter_table("patients", schema=None) as batch_op:
        batch_op.add_column(
            sa.Column("paused_by_staff", sa.Boolean(), server_default=sa.false(), nullable=False)
        )
        batch_op.add_column(
            sa.Column(
                "left_with_wrong_number", sa.Boolean(), server_default=sa.false(), nullable=False
            )
        )
