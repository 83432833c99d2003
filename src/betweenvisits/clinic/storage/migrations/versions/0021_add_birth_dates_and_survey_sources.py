"""Add patients' dates of birth, and each survey's source, voiding and recheck."""

import sqlalchemy as sa
from alembic import op

revision = "0021"
down_revision = "0020"


def upgrade() -> None:
    op.add_column("patients", sa.Column("date_of_birth", sa.Date(), nullable=True))
    op.add_column("surveys", sa.Column("source", sa.Text(), server_default="text", nullable=False))
    op.add_column("surveys", sa.Column("entered_by", sa.Text(), nullable=True))
    op.add_column("surveys", sa.Column("voided_at", sa.DateTime(timezone=True), nullable=True))
    op.add_column("surveys", sa.Column("recheck_of", sa.Text(), nullable=True))
