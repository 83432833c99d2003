"""Finding the instrument that a command names."""

from pathlib import Path

import click

from betweenvisits.bot.cli.output import tell
from betweenvisits.clinic.instruments.calibrations import read_scoring_file
from betweenvisits.clinic.instruments.library import InstrumentLibrary
from betweenvisits.clinic.settings.environment import StorageSettings
from betweenvisits.errors import Invalid
from betweenvisits.scoring.calibrating import instrument_for
from betweenvisits.scoring.files import packaged_instruments, refusing_at
from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.irt import Calibration


def open_library() -> InstrumentLibrary:
    return InstrumentLibrary(StorageSettings.load().data_dir)


def open_instrument(name: str, *, higher_is_worse: bool = False) -> Instrument:
    """`name` is an instrument's id, or the path of a calibration."""
    library = open_library()
    is_known = any(instrument.id == name for instrument in library.all())
    if not is_known and ("/" in name or "." in name or Path(name).is_file()):
        return _from_calibration(Path(name), higher_is_worse)
    if higher_is_worse:
        raise click.UsageError("--higher-is-worse is for a calibration. Instruments state theirs.")
    instrument = library.get(name)
    if instrument.missing_t_score and not instrument.is_askable:
        raise Invalid(instrument.missing_t_score)
    tell([*library.problems(), *filter(None, [instrument.missing_t_score])])
    return instrument


def _from_calibration(path: Path, higher_is_worse: bool) -> Instrument:
    try:
        calibration = read_scoring_file(path)
        if not isinstance(calibration, Calibration):
            raise Invalid(
                "This is a table. Add it to a form with `betweenvisits calibration load`."
            )
        banks = [each for each in packaged_instruments().values() if each.is_adaptive]
        with refusing_at(""):
            return instrument_for(calibration, banks, higher_is_worse=higher_is_worse)
    except Invalid as error:
        raise Invalid(f"Calibration {path}: {error.message}") from None
