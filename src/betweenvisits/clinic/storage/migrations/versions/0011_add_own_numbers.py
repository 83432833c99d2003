"""Add the clinic's own numbers."""

import sqlalchemy as sa
from alembic import op

revision = "0011"
down_revision = "0010"


def upgrade() -> None:
    op.create_table(
        "own_numbers",
        sa.Column("phone", sa.Text(), nullable=False),
        sa.PrimaryKeyConstraint("phone", name=op.f("pk_own_numbers")),
    )
