from datetime import UTC, date, datetime

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from sqlalchemy import JSON, MetaData, inspect, select, text
from sqlalchemy.exc import DBAPIError

from betweenvisits.clinic.storage.database import MIGRATIONS, Database
from betweenvisits.clinic.storage.schema import whole_schema
from betweenvisits.errors import Invalid

REVISIONS = sorted(path.name[:4] for path in (MIGRATIONS / "versions").glob("[0-9]*.py"))
# One value for each type, so that every foreign key finds its row.
SAMPLES = {
    str: "sample",
    int: 1_000,
    float: 1.5,
    bool: True,
    bytes: b"sample",
    date: date(2027, 1, 4),
    datetime: datetime(2027, 1, 4, 15, tzinfo=UTC),
}


@pytest.fixture
def migrated(database_url):
    database = Database(database_url)
    yield database
    database.engine.dispose()


def tables_of(connection):
    found = MetaData()
    found.reflect(connection)
    return [table for table in found.sorted_tables if table.name != "alembic_version"]


def sample_row(table):
    return {
        c.name: [] if isinstance(c.type, JSON) else SAMPLES[c.type.python_type] for c in table.c
    }


def test_each_migration_keeps_the_data_in_every_table(new_database):
    with new_database() as url:
        database, stored = Database(url), {}
        for revision in REVISIONS:
            database.migrate(revision)
            with database.engine.begin() as connection:
                for table in tables_of(connection):
                    if table.name not in stored and not connection.execute(table.select()).first():
                        connection.execute(table.insert(), sample_row(table))
                    keys = connection.execute(select(*table.primary_key)).all()
                    assert keys == stored.setdefault(table.name, keys), (revision, table.name)
        with database.engine.connect() as connection:
            assert connection.scalar(text("SELECT body FROM messages")) == "sample"
            if database.is_sqlite:
                assert connection.execute(text("PRAGMA foreign_key_check")).all() == []
            for change in ("DELETE FROM audit_entries", "UPDATE audit_entries SET actor = ''"):
                with pytest.raises(DBAPIError), connection.begin_nested():
                    connection.execute(text(change))
        assert set(stored) >= set(whole_schema().tables)
        database.engine.dispose()


def test_the_migrations_build_exactly_the_tables_in_code(migrated, new_database):
    def what_alembic_overlooks(engine):
        inspector = inspect(engine)
        return {
            name: (
                inspector.get_pk_constraint(name)["constrained_columns"],
                {
                    index["name"]: [str(where) for where in index["dialect_options"].values()]
                    for index in inspector.get_indexes(name)
                    if index.get("dialect_options")
                },
            )
            for name in whole_schema().tables
        }

    with migrated.engine.connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), whole_schema()) == []
    with new_database() as url:
        from_code = Database(url).engine
        whole_schema().create_all(from_code)
        assert what_alembic_overlooks(migrated.engine) == what_alembic_overlooks(from_code)
        from_code.dispose()


def test_a_database_from_a_newer_version_is_refused(migrated):
    assert migrated.migrations_to_run() == 0
    with migrated.engine.begin() as connection:
        connection.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    for attempt in (migrated.migrate, migrated.migrations_to_run):
        with pytest.raises(Invalid, match="newer Between Visits"):
            attempt()
