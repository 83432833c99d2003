"""Give one spelling to the Argentine and Mexican mobiles that had two."""

from alembic import op

revision = "0015"
down_revision = "0014"

_ARGENTINE = "phone LIKE '+54__________' AND substr(phone, 4, 1) IN ('1', '2', '3')"
_WITH_ITS_NINE = "'+549' || substr(phone, 4)"
_MEXICAN = "phone LIKE '+521__________'"
_WITHOUT_ITS_ONE = "'+52' || substr(phone, 5)"
_MOVE = (
    """'{"kind": "remove_person", "has_new_number": true, """
    """"id": "respelt-' || id || '", "patient_id": "' || id || '"}'"""
)


def upgrade() -> None:
    # As on any change of number, a survey under way goes on under the new spelling.
    op.execute(
        "INSERT INTO instructions (id, phone, content, created_at, due_at) "
        f"SELECT 'respelt-' || id, phone, {_MOVE}, CURRENT_TIMESTAMP, created_at "
        f"FROM patients WHERE {_ARGENTINE}"
    )
    op.execute(
        f"UPDATE patients SET phone = {_WITH_ITS_NINE}, "
        f"search_key = replace(search_key, phone, {_WITH_ITS_NINE}) WHERE {_ARGENTINE}"
    )
    # An opt-out under the old spelling holds under the new one.
    for is_old, respelt in ((_ARGENTINE, _WITH_ITS_NINE), (_MEXICAN, _WITHOUT_ITS_ONE)):
        op.execute(
            f"INSERT INTO lines (phone, opted_out) SELECT {respelt}, opted_out FROM lines "
            f"WHERE opted_out AND {is_old} "
            "ON CONFLICT (phone) DO UPDATE SET opted_out = excluded.opted_out, conversation = NULL"
        )
