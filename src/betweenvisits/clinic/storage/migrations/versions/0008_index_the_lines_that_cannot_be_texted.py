"""Index the lines that cannot be texted."""

import sqlalchemy as sa
from alembic import op

revision = "0008"
down_revision = "0007"


def upgrade() -> None:
    with op.batch_alter_table("lines", schema=None) as batch_op:
        batch_op.create_index(
            batch_op.f("ix_lines_opted_out_phone"), ["opted_out", "phone"], unique=False
        )
        batch_op.create_index(
            batch_op.f("ix_lines_phone"),
            ["phone"],
            unique=False,
            sqlite_where=sa.text("unreachable_code IS NOT NULL"),
            postgresql_where=sa.text("unreachable_code IS NOT NULL"),
        )
