"""The clinic's instruments, for a command or a script that opens no clinic."""

from pathlib import Path

from betweenvisits.clinic.instruments.library import InstrumentLibrary, SavedInstruments
from betweenvisits.clinic.storage import data_folder
from betweenvisits.errors import Invalid


def library_at(data_dir: Path, database_url: str | None = None) -> InstrumentLibrary:
    """The library as it is now. It creates no database, and migrates none."""
    saved = SavedInstruments()
    if database_url or data_folder.has_sqlite(data_dir):
        saved = _read_saved(database_url or data_folder.sqlite_url(data_dir))
    return InstrumentLibrary(data_dir, read_saved=lambda: saved)


def _read_saved(url: str) -> SavedInstruments:
    # Imported only when there is a database, since SQLAlchemy is slow to load.
    from betweenvisits.clinic.storage.database import Database
    from betweenvisits.clinic.storage.saved_questionnaires import SavedQuestionnaires

    try:
        database = Database(url)
        try:
            return SavedQuestionnaires(database).current()
        finally:
            database.engine.dispose()
    except Invalid as refusal:
        problem = f"The clinic's saved questionnaires were not read. {refusal.message}"
        return SavedInstruments(problem=problem)
