"""Keep each patient's latest scores, and the tallies behind a large programme's figures."""

import sqlalchemy as sa
from alembic import op

revision = "0028"
down_revision = "0027"

_FILL_LATEST_SCORES = """
INSERT INTO latest_scores
    (patient_id, metric, scale, scoring_digest, value, taken_at, change, previous_at)
SELECT patient_id, metric, scale, scoring_digest, value, taken_at, change, previous_at
FROM (
    SELECT patient_id, metric, scale, scoring_digest, value, taken_at,
        CASE WHEN can_alert THEN value - lead(value) OVER comparable END AS change,
        CASE WHEN can_alert THEN lead(taken_at) OVER comparable END AS previous_at,
        row_number() OVER newest_first AS place
    FROM scores JOIN surveys ON surveys.id = scores.survey_id
    WINDOW newest_first AS (
        PARTITION BY patient_id, metric ORDER BY taken_at DESC, created_at DESC, id DESC
    ), comparable AS (
        PARTITION BY patient_id, metric, can_alert ORDER BY taken_at DESC, created_at DESC, id DESC
    )
) AS ranked
WHERE place = 1
"""


def upgrade() -> None:
    op.create_table(
        "latest_scores",
        sa.Column("patient_id", sa.Text(), nullable=False),
        sa.Column("metric", sa.Text(), nullable=False),
        sa.Column("scale", sa.Text(), nullable=False),
        sa.Column("scoring_digest", sa.Text(), nullable=False),
        sa.Column("value", sa.Double(), nullable=False),
        sa.Column("taken_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("change", sa.Double(), nullable=True),
        sa.Column("previous_at", sa.DateTime(timezone=True), nullable=True),
        sa.ForeignKeyConstraint(
            ["patient_id"], ["patients.id"], name="fk_latest_scores_patient_id", ondelete="CASCADE"
        ),
        sa.PrimaryKeyConstraint("patient_id", "metric", name="pk_latest_scores"),
    )
    op.execute(_FILL_LATEST_SCORES)
    for column in ("value", "change"):
        op.create_index(
            f"ix_latest_scores_metric_{column}_patient_id",
            "latest_scores",
            ["metric", column, "patient_id"],
        )
    op.create_table(
        "programme_tallies",
        sa.Column("programme_id", sa.Text(), nullable=False),
        sa.Column("due_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("counted_at", sa.DateTime(timezone=True), nullable=True),
        sa.Column("by_team", sa.LargeBinary(), nullable=True),
        sa.ForeignKeyConstraint(
            ["programme_id"],
            ["programmes.id"],
            name="fk_programme_tallies_programme_id",
            ondelete="CASCADE",
        ),
        sa.PrimaryKeyConstraint("programme_id", name="pk_programme_tallies"),
    )
