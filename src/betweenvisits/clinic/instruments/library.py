"""The instruments that a clinic can use: packaged, in its files or saved, with its calibrations."""

import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from betweenvisits.clinic.instruments import calibrations
from betweenvisits.clinic.instruments.calibrations import ScoringTable
from betweenvisits.errors import Invalid
from betweenvisits.scoring.calibrating import with_calibration
from betweenvisits.scoring.files import packaged_instruments, parse_instrument
from betweenvisits.scoring.instrument import Instrument
from betweenvisits.scoring.irt import Calibration
from betweenvisits.scoring.synthetic import synthetic_calibration

DEMO_ADAPTIVE_TEST = "promis-pf-cat"

Source = Literal["packaged", "file", "saved"]


@dataclass(frozen=True)
class SavedInstruments:
    """The questionnaires in the clinic's database."""

    in_use: tuple[Instrument, ...] = ()
    retired: tuple[Instrument, ...] = ()
    stamps: object = None
    """Changes when any of them does."""
    problem: str | None = None


@dataclass
class _LoadedFiles:
    """The instruments, and the problems found, from one reading of the clinic's files."""

    stamps: object
    saved: SavedInstruments = SavedInstruments()
    # As their files define them, and then with the clinic's tables and calibrations.
    defined: dict[str, Instrument] = field(default_factory=dict)
    ready: dict[str, Instrument] = field(default_factory=dict)
    sources: dict[str, Source] = field(default_factory=dict)
    problems: dict[Path, str] = field(default_factory=dict)
    replaced: dict[str, Path] = field(default_factory=dict)

    @contextmanager
    def noting_problem(self, path: Path) -> Iterator[None]:
        try:
            yield
        except Invalid as error:
            self.problems.setdefault(path, f"{path}: {error.message}")


class InstrumentLibrary:
    """Looks up instruments by id, loading them again whenever one has changed. Thread-safe.

    A saved questionnaire wins over a file with its id, since every host has the same database.
    """

    def __init__(
        self,
        data_dir: Path,
        *,
        demo: bool = False,
        read_saved: Callable[[], SavedInstruments] = SavedInstruments,
    ) -> None:
        self._read_saved = read_saved
        self._instruments_folder = data_dir / "instruments"
        self._calibrations_folder = data_dir / "calibrations"
        self._demo = demo
        self._lock = threading.Lock()
        self._files = _LoadedFiles(stamps=None)

    def get(self, instrument_id: str) -> Instrument:
        files = self._current()
        if instrument_id in files.ready:
            return files.ready[instrument_id]
        raise self._unknown(instrument_id, files)

    def all(self) -> list[Instrument]:
        return list(self._current().ready.values())

    def problems(self) -> list[str]:
        """A message for each of the clinic's files that is not in use."""
        files = self._current()
        return [*filter(None, [files.saved.problem]), *files.problems.values()]

    def retired(self) -> list[Instrument]:
        return list(self._current().saved.retired)

    def definition(self, instrument_id: str) -> Instrument | None:
        """The instrument as it was written, without the clinic's calibrations, even if retired."""
        files = self._current()
        retired = {each.id: each for each in files.saved.retired}
        return files.defined.get(instrument_id) or retired.get(instrument_id)

    def sources(self) -> dict[str, Source]:
        """Where each instrument comes from, by its id."""
        return self._current().sources

    def replaced_files(self) -> dict[str, Path]:
        """The files that are passed over because a saved questionnaire has their id."""
        return self._current().replaced

    def install(self, instrument_id: str, loaded: ScoringTable | Calibration) -> Path:
        """Save a table for this instrument, or a calibration for every form on its metric."""
        files = self._current()
        if (instrument := files.defined.get(instrument_id)) is None:
            raise self._unknown(instrument_id, files)
        if isinstance(loaded, Calibration):
            name = calibrations.calibration_name(instrument)
            for other in files.defined.values():
                if calibrations.calibration_name(other) == name:
                    calibrations.apply(other, loaded)
        return calibrations.install(self._calibrations_folder, instrument, loaded)

    def _unknown(self, instrument_id: str, files: _LoadedFiles) -> Invalid:
        if any(each.id == instrument_id for each in files.saved.retired):
            return Invalid(f"The questionnaire {instrument_id} is retired.", field="instrument")
        problem = files.saved.problem or files.problems.get(
            self._instruments_folder / f"{instrument_id}.toml"
        )
        known = ", ".join(files.ready)
        message = f"There is no instrument {instrument_id[:60]!r}. Choose from: {known}."
        return Invalid(problem or message, field="instrument")

    def _current(self) -> _LoadedFiles:
        own = _file_stamps(self._instruments_folder)
        scoring = _file_stamps(self._calibrations_folder)
        saved = self._read_saved()  # Outside the lock, since it may wait for the database.
        with self._lock:
            if self._files.stamps != (own, scoring, saved.stamps):
                files = _LoadedFiles((own, scoring, saved.stamps), saved)
                _load_instruments(files, sorted(own))
                _apply_calibrations(files, sorted(scoring))
                if self._demo and (bank := files.defined.get(DEMO_ADAPTIVE_TEST)):
                    files.ready[bank.id] = with_calibration(bank, synthetic_calibration(bank))
                self._files = files
            return self._files


def _file_stamps(folder: Path) -> dict[Path, object]:
    """For each file, a value that changes when it is edited. Skips hidden and backup files."""
    stamps: dict[Path, object] = {}
    try:
        paths = list(folder.iterdir())
    except FileNotFoundError:
        return {}
    except OSError as error:
        return {folder: error.errno}
    for path in paths:
        if not path.name.startswith((".", "~")) and not path.name.endswith("~"):
            stamps[path] = None
            with suppress(OSError):
                status = path.stat()
                stamps[path] = (status.st_ino, status.st_size, status.st_ctime_ns)
    return stamps


def _load_instruments(files: _LoadedFiles, paths: list[Path]) -> None:
    packaged = packaged_instruments()
    files.defined.update(packaged)
    files.sources.update(dict.fromkeys(packaged, "packaged"))
    saved_ids = {each.id for each in files.saved.in_use + files.saved.retired}
    for path in paths:
        if path.suffix == ".toml" and path.stem in saved_ids:
            files.replaced[path.stem] = path
            continue
        # Imported only when there is a file to check, since the reply reader is slow to load.
        from betweenvisits.clinic.instruments.sendable import check_sendable

        with files.noting_problem(path):
            if path.suffix != ".toml":
                raise Invalid("not read: instruments are files named ID.toml in a readable folder")
            if path.stem in packaged:
                raise Invalid("a packaged instrument has this id. Give the file another name")
            instrument = parse_instrument(path.stem, _read_text(path), banks=packaged)
            check_sendable(instrument)
            files.defined[instrument.id] = instrument
            files.sources[instrument.id] = "file"
    files.defined.update({each.id: each for each in files.saved.in_use})
    files.sources.update(dict.fromkeys(saved_ids, "saved"))


def _apply_calibrations(files: _LoadedFiles, paths: list[Path]) -> None:
    files.ready.update(files.defined)
    # Tables go first, since a calibration replaces one only if it covers the whole form.
    for path in sorted(paths, key=lambda path: not path.name.endswith(".table.csv")):
        with files.noting_problem(path):
            users = [
                each
                for each in files.ready.values()
                if path.name in (calibrations.table_name(each), calibrations.calibration_name(each))
            ]
            if not users:
                raise Invalid("not read: add files here with `betweenvisits calibration load`")
            loaded = calibrations.read_scoring_file(path)
            if isinstance(loaded, ScoringTable) != path.name.endswith(".table.csv"):
                raise Invalid("its name does not say what it holds. Load it again")
            for each in users:
                # A form that it does not fit must not cost the others their T-scores.
                with files.noting_problem(path):
                    files.ready[each.id] = calibrations.apply(each, loaded)


def _read_text(path: Path) -> str:
    try:
        return path.read_text("utf-8-sig")
    except UnicodeDecodeError:
        raise Invalid("not UTF-8 text. Save it again as UTF-8") from None
    except OSError as error:
        raise Invalid(f"cannot be read: {error.strerror}") from None
