"""Opening the clinic from a command, whether or not `serve` is running."""

from betweenvisits.clinic.schema import whole_schema
from betweenvisits.clinic.settings import StorageSettings
from betweenvisits.clinic.transaction import Clinic


def open_clinic() -> Clinic:
    whole_schema()
    clinic = Clinic(StorageSettings.load())
    clinic.database.migrate()
    return clinic
