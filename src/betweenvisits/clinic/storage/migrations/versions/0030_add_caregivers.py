"""Add caregivers and their consent, and what happens when a questionnaire lacks a language."""

import sqlalchemy as sa
from alembic import op

revision = "0030"
down_revision = "0029"


def upgrade() -> None:
    moment, present = sa.DateTime(timezone=True), sa.text("removed_at IS NULL")
    op.add_column("patients", sa.Column("language_set_at", moment, nullable=True))
    op.add_column("patients", sa.Column("if_untranslated", sa.Text(), nullable=True))
    op.add_column("surveys", sa.Column("caregiver_id", sa.Text(), nullable=True))
    op.create_table(
        "caregivers",
        sa.Column("id", sa.Text(), nullable=False),
        sa.Column("patient_id", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("relationship", sa.Text(), nullable=False),
        sa.Column("phone", sa.Text(), nullable=False),
        sa.Column("timezone", sa.Text(), nullable=True),
        sa.Column("language", sa.Text(), nullable=False),
        sa.Column("language_set_at", moment, nullable=True),
        sa.Column("consented", sa.Boolean(), nullable=False),
        sa.Column("stopped_at", moment, nullable=True),
        sa.Column("wrong_number", sa.Boolean(), nullable=False),
        sa.Column("patient_said_stop", sa.Boolean(), nullable=False),
        sa.Column("added_at", moment, nullable=False),
        sa.Column("removed_at", moment, nullable=True),
        sa.ForeignKeyConstraint(
            ["patient_id"],
            ["patients.id"],
            name=op.f("fk_caregivers_patient_id"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_caregivers")),
    )
    op.create_index(op.f("ix_caregivers_patient_id"), "caregivers", ["patient_id"])
    op.create_index(op.f("ix_caregivers_phone"), "caregivers", ["phone"])
    op.create_index(
        "ix_caregivers_present",
        "caregivers",
        ["patient_id"],
        unique=True,
        sqlite_where=present,
        postgresql_where=present,
    )
    op.create_table(
        "caregiver_consents",
        sa.Column("id", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("caregiver_id", sa.Text(), nullable=False),
        sa.Column("given", sa.Boolean(), nullable=False),
        sa.Column("method", sa.Text(), nullable=False),
        sa.Column("detail", sa.Text(), nullable=True),
        sa.Column("at", moment, nullable=False),
        sa.ForeignKeyConstraint(
            ["caregiver_id"],
            ["caregivers.id"],
            name=op.f("fk_caregiver_consents_caregiver_id"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("id", name=op.f("pk_caregiver_consents")),
    )
    op.create_index(
        op.f("ix_caregiver_consents_caregiver_id"), "caregiver_consents", ["caregiver_id"]
    )
