"""Remember earlier phones."""

import sqlalchemy as sa
from alembic import op

revision = "0017"
down_revision = "0016"


def upgrade() -> None:
    op.create_table(
        "earlier_phones",
        sa.Column("patient_id", sa.Text(), nullable=False),
        sa.Column("phone", sa.Text(), nullable=False),
        sa.Column("was_wrong", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["patient_id"],
            ["patients.id"],
            name=op.f("fk_earlier_phones_patient_id"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("patient_id", "phone", name=op.f("pk_earlier_phones")),
    )
    op.create_index(op.f("ix_earlier_phones_phone"), "earlier_phones", ["phone"])
