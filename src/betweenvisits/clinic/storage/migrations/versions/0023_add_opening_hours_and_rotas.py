"""Add teams' opening hours, holidays and named people, and the name of whoever was told."""

import sqlalchemy as sa
from alembic import op

revision = "0023"
down_revision = "0022"


def upgrade() -> None:
    for name in ("timezone", "holiday_country", "holiday_region"):
        op.add_column("teams", sa.Column(name, sa.Text(), nullable=True))
    for name in ("opening_hours", "open_holidays", "closed_days"):
        op.add_column("teams", sa.Column(name, sa.JSON(), server_default="[]", nullable=False))
    for name in ("declines_wait", "rota_replaces_contacts"):
        op.add_column(
            "teams", sa.Column(name, sa.Boolean(), server_default=sa.false(), nullable=False)
        )
    op.add_column(
        "team_contacts",
        sa.Column("is_standing", sa.Boolean(), server_default=sa.true(), nullable=False),
    )
    op.add_column("notifications", sa.Column("told_name", sa.Text(), nullable=True))
    op.create_table(
        "team_people",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("team_id", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("user_id", sa.Text(), nullable=True),
        sa.Column("phone", sa.Text(), nullable=True),
        sa.Column("email", sa.Text(), nullable=True),
        sa.Column("shifts", sa.JSON(), nullable=False),
        sa.Column("days_away", sa.JSON(), nullable=False),
        sa.Column("works_closed_days", sa.Boolean(), nullable=False),
        sa.ForeignKeyConstraint(
            ["team_id"], ["teams.id"], name="fk_team_people_team_id", ondelete="CASCADE"
        ),
        sa.ForeignKeyConstraint(["user_id"], ["users.id"], name="fk_team_people_user_id"),
        sa.PrimaryKeyConstraint("id", name="pk_team_people"),
    )
    op.create_index("ix_team_people_team_id", "team_people", ["team_id"])
    op.create_index("ix_team_people_user_id", "team_people", ["user_id"])
