"""Scoring a sheet with an instrument that is given as the path of a calibration."""

from collections.abc import Iterable
from pathlib import Path

from betweenvisits.clinic.instruments.calibrations import read_scoring_file
from betweenvisits.errors import Invalid
from betweenvisits.scoring.calibrating import instrument_for
from betweenvisits.scoring.files import packaged_instruments, refusing_at
from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.irt import Calibration


def is_path(name: str, known: Iterable[Instrument]) -> bool:
    """Whether the name is meant as a file's path, and not as an instrument's id."""
    is_known = any(instrument.id == name for instrument in known)
    return not is_known and ("/" in name or "." in name or Path(name).is_file())


def instrument_from_calibration(path: Path, higher_is_worse: bool) -> Instrument:
    """An adaptive test that has the items of a calibration file."""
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
