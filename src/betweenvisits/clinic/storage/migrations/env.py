"""Alembic runs this on the connection that `Database.migrate` hands it."""

from typing import Any, Literal

from alembic import context

from betweenvisits.clinic.storage.tables import AnyText, Base, UtcDateTime


def _plain_types(kind: str, item: Any, autogen_context: Any) -> str | Literal[False]:
    """A migration must not depend on code that will change after it."""
    if kind == "type" and isinstance(item, AnyText):
        return "sa.Text()"
    if kind == "type" and isinstance(item, UtcDateTime):
        return "sa.DateTime(timezone=True)"
    return False


context.configure(
    connection=context.config.attributes["connection"],
    target_metadata=Base.metadata,
    render_as_batch=True,
    render_item=_plain_types,
)
context.run_migrations()
