"""Add each patient's language, and who answered each survey and in which language."""

import sqlalchemy as sa
from alembic import op

revision = "0029"
down_revision = "0028"


def upgrade() -> None:
    op.add_column("patients", sa.Column("language", sa.Text(), server_default="en", nullable=False))
    for column in ("caregiver_name", "caregiver_relationship", "language"):
        op.add_column("surveys", sa.Column(column, sa.Text(), nullable=True))
