"""Finding the instrument that the caller names, without reading any settings."""

from pathlib import Path

from betweenvisits.clinic.answer_sheets.instruments import instrument_from_calibration, is_path
from betweenvisits.clinic.answer_sheets.reporter import Reporter
from betweenvisits.clinic.instruments import calibrations
from betweenvisits.clinic.instruments.library import InstrumentLibrary
from betweenvisits.clinic.spreadsheets import quoted
from betweenvisits.clinic.spreadsheets.table import read_file
from betweenvisits.errors import Invalid
from betweenvisits.scoring.files import packaged_instruments, parse_instrument, refusing_at
from betweenvisits.scoring.instrument import Instrument


def find_instrument(
    name: str,
    reporter: Reporter,
    *,
    calibration: Path | None,
    data_dir: Path | None,
    higher_is_worse: bool = False,
) -> Instrument:
    """`name` is an id, or the path of an instrument file or of a calibration."""
    if data_dir and not data_dir.is_dir():
        raise Invalid(f"data_dir must be a folder, and {data_dir} is not.")
    library = _library_in(data_dir) if data_dir else None
    is_file = is_path(name, library.all() if library else packaged_instruments().values())
    if is_file and not name.lower().endswith(".toml"):
        instrument = instrument_from_calibration(Path(name).expanduser(), higher_is_worse)
    elif higher_is_worse:
        raise Invalid("higher_is_worse is for a calibration that is given as the instrument.")
    elif is_file:
        instrument = _from_file(Path(name).expanduser())
    elif library:
        instrument = library.get(name)
        for problem in library.problems():
            reporter.note(problem)
    else:
        instrument = _packaged(name)
    if calibration:
        instrument = _calibrated(instrument, calibration)
    if instrument.missing_t_score:
        message = (
            f"{instrument.id} has no T-score without a licensed file from its publisher (for "
            "PROMIS, HealthMeasures). Give that file's path as the calibration argument."
        )
        if not instrument.is_askable:
            raise Invalid(message)
        reporter.note(message)
    return instrument


def _library_in(data_dir: Path) -> InstrumentLibrary:
    # Imported only here, since the storage package loads the settings' libraries.
    from betweenvisits.clinic.storage.offline_library import library_at

    return library_at(data_dir)


def _packaged(instrument_id: str) -> Instrument:
    packaged = packaged_instruments()
    if instrument_id not in packaged:
        raise Invalid(
            f"There is no instrument {quoted(instrument_id)}. Choose from: {', '.join(packaged)}. "
            "For a clinic's own, give the path of its .toml file, or the data_dir argument."
        )
    return packaged[instrument_id]


def _from_file(path: Path) -> Instrument:
    data = read_file(path)
    with refusing_at(str(path)):
        return parse_instrument(path.stem, data.decode("utf-8-sig"), banks=packaged_instruments())


def _calibrated(instrument: Instrument, path: Path) -> Instrument:
    with refusing_at(f"Calibration {path}"):
        if instrument.t_scale is None:
            raise Invalid(f"{instrument.id} has no T-score, so it takes no table or calibration.")
        calibrated = calibrations.apply(instrument, calibrations.read_scoring_file(path))
        if calibrated is instrument:
            raise Invalid(f"It has parameters for too few of the items of {instrument.id}.")
        return calibrated
