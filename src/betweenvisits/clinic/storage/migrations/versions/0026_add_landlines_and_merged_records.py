"""Add landlines and merged records, and index dates of birth."""

import sqlalchemy as sa
from alembic import op

revision = "0026"
down_revision = "0025"


def upgrade() -> None:
    op.add_column(
        "patients", sa.Column("landline", sa.Boolean(), server_default=sa.false(), nullable=False)
    )
    op.create_index(
        op.f("ix_patients_date_of_birth"),
        "patients",
        ["date_of_birth"],
        sqlite_where=sa.text("date_of_birth IS NOT NULL"),
        postgresql_where=sa.text("date_of_birth IS NOT NULL"),
    )
    op.create_index(
        op.f("ix_patients_id"),
        "patients",
        ["id"],
        sqlite_where=sa.text("landline"),
        postgresql_where=sa.text("landline"),
    )
    op.create_table(
        "merged_records",
        sa.Column("position", sa.BigInteger().with_variant(sa.Integer(), "sqlite"), nullable=False),
        sa.Column("patient_id", sa.Text(), nullable=False),
        sa.Column("former_id", sa.Text(), nullable=False),
        sa.Column("external_id", sa.Text(), nullable=False),
        sa.Column("name", sa.Text(), nullable=False),
        sa.Column("merged_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("merged_by", sa.Text(), nullable=False),
        sa.Column("journal", sa.JSON(), nullable=False),
        sa.ForeignKeyConstraint(
            ["patient_id"],
            ["patients.id"],
            name=op.f("fk_merged_records_patient_id"),
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("position", name=op.f("pk_merged_records")),
        sa.UniqueConstraint("former_id", name=op.f("uq_merged_records_former_id")),
        sa.UniqueConstraint("external_id", name=op.f("uq_merged_records_external_id")),
    )
    op.create_index(op.f("ix_merged_records_patient_id"), "merged_records", ["patient_id"])
