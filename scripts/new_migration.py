"""Draft a migration from the difference between the tables in code and the migrations so far.

Usage: python scripts/new_migration.py "Add programmes" [TABLE ...]
With tables named, the draft covers those alone. Read it before committing it.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

from alembic import command, config

from betweenvisits.clinic.storage.database import MIGRATIONS, Database
from betweenvisits.clinic.storage.schema import whole_schema


def main(message: str, *tables: str) -> None:
    def keep_named_tables(context, revision, directives):
        steps = directives[0].upgrade_ops
        steps.ops = [step for step in steps.ops if not tables or step.table_name in tables]

    whole_schema()
    number = len(list((MIGRATIONS / "versions").glob("*.py"))) + 1
    alembic = config.Config()
    alembic.set_main_option("script_location", str(MIGRATIONS))
    with tempfile.TemporaryDirectory() as folder:
        database = Database(f"sqlite:///{folder}/scratch.sqlite3")
        database.migrate()
        with database.engine.begin() as connection:
            alembic.attributes["connection"] = connection
            script = command.revision(
                alembic,
                message,
                autogenerate=True,
                rev_id=f"{number:04}",
                process_revision_directives=keep_named_tables,
            )
    path = Path(script.path)
    draft = re.sub(r" *# ###.*\n", "", path.read_text())
    # It was drafted on SQLite, and PostgreSQL refuses a number as a boolean's default.
    for number, word in (("0", "false"), ("1", "true")):
        boolean = "sa.Boolean(), server_default="
        draft = draft.replace(f"{boolean}sa.text('{number}')", f"{boolean}sa.{word}()")
    path.write_text(draft)
    subprocess.run([sys.executable, "-m", "ruff", "format", "-q", path], check=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
