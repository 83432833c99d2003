"""Keep the words to which staff corrected a free-text answer."""

import sqlalchemy as sa
from alembic import op

revision = "0034"
down_revision = "0033"


def upgrade() -> None:
    op.add_column("corrected_answers", sa.Column("text", sa.Text(), nullable=True))
