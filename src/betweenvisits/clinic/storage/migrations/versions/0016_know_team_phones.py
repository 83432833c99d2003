"""Tell each team phone's conversation that it is one, which also lifts a wrong-number mark."""

import json
from datetime import UTC, datetime
from uuid import uuid4

import sqlalchemy as sa
from alembic import op

revision = "0016"
down_revision = "0015"

INSTRUCTIONS = sa.table(
    "instructions",
    sa.column("id", sa.Text()),
    sa.column("phone", sa.Text()),
    sa.column("content", sa.Text()),
    sa.column("created_at", sa.DateTime(timezone=True)),
    sa.column("due_at", sa.DateTime(timezone=True)),
)
# Due whatever a worker's clock says.
LONG_AGO = datetime(2000, 1, 1, tzinfo=UTC)


def upgrade() -> None:
    connection = op.get_bind()
    phones = sa.text("SELECT DISTINCT address FROM team_contacts WHERE channel = 'sms'")
    for phone in connection.scalars(phones).all():
        instruction = {"kind": "set_team_phone", "id": uuid4().hex, "is_team": True}
        connection.execute(
            INSTRUCTIONS.insert().values(
                id=instruction["id"],
                phone=phone,
                content=json.dumps(instruction),
                created_at=datetime.now(UTC),
                due_at=LONG_AGO,
            )
        )
