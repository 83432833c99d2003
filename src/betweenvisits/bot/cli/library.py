"""Finding the instrument that a command names."""

from pathlib import Path

import click

from betweenvisits.bot.cli.output import tell
from betweenvisits.clinic.answer_sheets.instruments import instrument_from_calibration, is_path
from betweenvisits.clinic.instruments.library import InstrumentLibrary
from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.clinic.storage.offline_library import library_at
from betweenvisits.errors import Invalid
from betweenvisits.scoring.instrument import Instrument


def open_library() -> InstrumentLibrary:
    settings = StorageSettings.load()
    return library_at(settings.data_dir, settings.database_url)


def open_instrument(name: str, *, higher_is_worse: bool = False) -> Instrument:
    """The instrument with this id, or one made from the calibration at this path."""
    library = open_library()
    if is_path(name, library.all()):
        return instrument_from_calibration(Path(name), higher_is_worse)
    if higher_is_worse:
        raise click.UsageError("--higher-is-worse is for a calibration. Instruments state theirs.")
    instrument = library.get(name)
    if instrument.missing_t_score and not instrument.is_askable:
        raise Invalid(instrument.missing_t_score)
    tell([*library.problems(), *filter(None, [instrument.missing_t_score])])
    return instrument
