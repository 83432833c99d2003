"""Index patients for search."""

import sqlalchemy as sa
from alembic import op

from betweenvisits.clinic.patients import search_key

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    with op.batch_alter_table("messages", schema=None) as batch_op:
        batch_op.create_index(batch_op.f("ix_messages_created_at"), ["created_at"], unique=False)

    with op.batch_alter_table("patients", schema=None) as batch_op:
        batch_op.add_column(sa.Column("search_key", sa.Text(), server_default="", nullable=False))
        batch_op.drop_index(batch_op.f("ix_patients_team_id"))
        batch_op.create_index(
            "ix_patients_listed", ["search_key", "id", "status", "consented"], unique=False
        )
        batch_op.create_index(
            "ix_patients_listed_by_team",
            ["team_id", "search_key", "id", "status", "consented"],
            unique=False,
        )

    connection = op.get_bind()
    patients = connection.execute(sa.text("SELECT id, name, external_id, phone FROM patients"))
    if keys := [{"id": id, "key": search_key(*details)} for id, *details in patients]:
        connection.execute(sa.text("UPDATE patients SET search_key = :key WHERE id = :id"), keys)
