"""Opening the clinic from a command, whether or not `serve` is running."""

import click

from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.clinic.storage import data_folder
from betweenvisits.clinic.storage.database import Database
from betweenvisits.clinic.storage.schema import whole_schema
from betweenvisits.clinic.storage.transaction import Clinic
from betweenvisits.errors import NotFound


def open_clinic(*, create: bool = False) -> Clinic:
    """Open and migrate the clinic's database. If there is none, refuse, unless `create` is set.

    Only commands that set a clinic up pass `create`. Any other was just run in the wrong folder.
    """
    settings = StorageSettings.load()
    is_new = not _exists(settings)
    place = "BV_DATABASE_URL's database" if settings.database_url else settings.data_dir
    if is_new and not create:
        raise NotFound(
            f"There is no clinic in {place}. Run this from the server's folder, or set "
            "BV_DATA_DIR. To start a new one, run `betweenvisits serve` or `user create`."
        )
    whole_schema()
    clinic = Clinic(settings)
    clinic.database.migrate()
    if is_new:
        click.echo(f"There was no clinic in {place}, so a new one was made.", err=True)
    return clinic


def _exists(settings: StorageSettings) -> bool:
    if not settings.database_url:
        data_folder.require_writable(settings.data_dir, "clinic.sqlite3*")
    database = Database(settings.database_url or data_folder.sqlite_url(settings.data_dir))
    try:
        return database.has_schema()
    finally:
        database.engine.dispose()
